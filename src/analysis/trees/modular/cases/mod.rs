//! Solves a module from the top down, case by case: one atom occurs or does not, and what is left is simplified.
//!
//! This needs no order and builds nothing for a gate that has ceased to matter, so it is quick on some trees on which
//! every diagram is slow.

mod formulas;
mod survey;

use self::{
    formulas::{Formulas, Term},
    survey::Survey,
};
use super::{chance::Chance, module::Module};

/// How a formula's chance follows from those of smaller ones.
enum Breakdown {
    /// An AND of parts that share no atom.
    Independent(Vec<Term>),
    /// What is left if the atom does not occur, and if it does.
    OnAtom(usize, [Term; 2]),
}

impl Breakdown {
    fn parts(&self) -> &[Term] {
        match self {
            Self::Independent(parts) => parts,
            Self::OnAtom(_, cases) => cases,
        }
    }
}

/// Work that is waiting, in place of a recursive call.
enum Step {
    BreakDown(usize),
    AddUp(usize, Breakdown),
}

/// A solution by cases that is under way.
pub struct Cases {
    formulas: Formulas,
    top: Term,
    /// Of each formula that has been solved.
    chances: Vec<Option<Chance>>,
    steps: Vec<Step>,
    survey: Survey,
}

impl Cases {
    pub fn new(module: &Module, of_atoms: &[Chance]) -> Self {
        let mut formulas = Formulas::over(of_atoms.len());
        let mut terms: Vec<Term> = (1..=of_atoms.len()).map(Term::of).collect();
        let mut top = Term::FALSE;
        for (kind, inputs) in &module.gates {
            top = formulas.gate(*kind, inputs.iter().map(|input| terms[*input]).collect());
            terms.push(top);
        }
        let solved = [Chance::NEVER].iter().chain(of_atoms).copied();
        Self {
            formulas,
            top,
            chances: solved.map(Some).collect(),
            steps: vec![Step::BreakDown(top.formula())],
            survey: Survey::default(),
        }
    }

    /// Comparable with a diagram's work: following two inputs takes about as long as combining a pair of nodes.
    pub fn work(&self) -> usize {
        self.survey.work / 2
    }

    /// What its memory grows with.
    pub fn size(&self) -> usize {
        self.formulas.size()
    }

    /// `None` while there is work left.
    pub fn result(&self) -> Option<Chance> {
        self.chance_of(self.top)
    }

    fn chance_of(&self, term: Term) -> Option<Chance> {
        let chance = (*self.chances.get(term.formula())?)?;
        Some(if term.is_negated() { !chance } else { chance })
    }

    pub fn run(&mut self, stretch: usize) {
        let end = self.work() + stretch;
        while self.work() < end
            && let Some(step) = self.steps.pop()
        {
            match step {
                Step::BreakDown(formula) if self.chance_of(Term::of(formula)).is_some() => {}
                Step::BreakDown(formula) => self.break_down(formula),
                Step::AddUp(formula, breakdown) => {
                    self.chances.resize(self.formulas.count(), None);
                    self.chances[formula] = self.sum(&breakdown);
                }
            }
        }
    }

    fn break_down(&mut self, formula: usize) {
        let Self {
            formulas, survey, ..
        } = self;
        survey.walk(formulas, formula);
        let breakdown = match survey.independent_parts(formulas) {
            Some(parts) => Breakdown::Independent(parts),
            None => {
                let Some(atom) = survey.weightiest_atom(formulas) else {
                    return;
                };
                let cases = [Term::FALSE, Term::TRUE];
                Breakdown::OnAtom(atom, cases.map(|value| survey.given(formulas, atom, value)))
            }
        };
        let beneath_its_parts = self.steps.len();
        let parts = breakdown.parts().iter();
        self.steps
            .extend(parts.map(|part| Step::BreakDown(part.formula())));
        self.steps
            .insert(beneath_its_parts, Step::AddUp(formula, breakdown));
    }

    fn sum(&self, breakdown: &Breakdown) -> Option<Chance> {
        match breakdown {
            Breakdown::Independent(parts) => parts.iter().try_fold(Chance::ALWAYS, |all, part| {
                Some(all.choose(Chance::NEVER, self.chance_of(*part)?))
            }),
            Breakdown::OnAtom(atom, [without, with]) => {
                let own = self.chance_of(Term::of(*atom))?;
                Some(own.choose(self.chance_of(*without)?, self.chance_of(*with)?))
            }
        }
    }
}

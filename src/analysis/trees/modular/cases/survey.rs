//! One walk through a formula, which shows how to break it into smaller ones.

use super::formulas::{Formulas, Term};

/// What the latest walk to reach a formula noted.
#[derive(Clone, Copy)]
struct Notes {
    walk: u32,
    /// Which of the top's inputs led here first.
    through: u32,
    weight: f32,
    /// What it becomes in the case that is being worked out.
    settled: Term,
}

impl Notes {
    const NONE: Self = Self {
        walk: 0,
        through: 0,
        weight: 0.0,
        settled: Term::FALSE,
    };
}

/// Kept from one walk to the next, so that a walk takes time only for the formulas that it meets.
#[derive(Default)]
pub struct Survey {
    /// How many inputs all walks have followed.
    pub work: usize,
    walks: u32,
    notes: Vec<Notes>,
    /// The top and everything below it, each after its inputs.
    met: Vec<usize>,
    /// For each of the top's inputs, itself or an earlier one that it shares something with.
    tied_to: Vec<usize>,
    trail: Vec<(usize, usize)>,
    inputs: Vec<Term>,
}

impl Survey {
    pub fn walk(&mut self, formulas: &Formulas, top: usize) {
        self.walks += 1;
        self.notes.resize(formulas.count(), Notes::NONE);
        self.met.clear();
        self.tied_to.clear();
        for (through, input) in formulas.inputs(top).iter().enumerate() {
            self.tied_to.push(through);
            self.meet(input.formula(), through);
            while let Some((formula, followed)) = self.trail.pop() {
                if let Some(next) = formulas.inputs(formula).get(followed) {
                    self.trail.push((formula, followed + 1));
                    self.meet(next.formula(), through);
                } else {
                    self.met.push(formula);
                }
            }
        }
        self.met.push(top);
    }

    fn meet(&mut self, formula: usize, through: usize) {
        self.work += 1;
        let notes = self.notes[formula];
        if notes.walk != self.walks {
            self.notes[formula] = Notes {
                walk: self.walks,
                through: through as u32,
                ..Notes::NONE
            };
            self.trail.push((formula, 0));
        } else if notes.through as usize != through {
            let one = self.first_tied_to(through);
            let other = self.first_tied_to(notes.through as usize);
            self.tied_to[one.max(other)] = one.min(other);
        }
    }

    fn first_tied_to(&mut self, mut input: usize) -> usize {
        while self.tied_to[input] != input {
            self.tied_to[input] = self.tied_to[self.tied_to[input]];
            input = self.tied_to[input];
        }
        input
    }

    /// The walked formula as an AND of parts that share no atom. `None` if it is no such thing.
    pub fn independent_parts(&mut self, formulas: &mut Formulas) -> Option<Vec<Term>> {
        let top = *self.met.last()?;
        let is_whole = (0..self.tied_to.len()).all(|input| self.first_tied_to(input) == 0);
        if is_whole || !formulas.is_and(top) {
            return None;
        }
        let mut inputs: Vec<(usize, Term)> = (0..self.tied_to.len())
            .map(|input| self.first_tied_to(input))
            .zip(formulas.inputs(top).iter().copied())
            .collect();
        inputs.sort_unstable();
        let joined = |part: &[(usize, Term)]| {
            self.inputs.clear();
            self.inputs.extend(part.iter().map(|(_, input)| input));
            formulas.at_least(part.len(), &mut self.inputs)
        };
        Some(
            inputs
                .chunk_by(|one, other| one.0 == other.0)
                .map(joined)
                .collect(),
        )
    }

    /// The atom that has most say in the walked formula (after Minato and others, 1990).
    pub fn weightiest_atom(&mut self, formulas: &Formulas) -> Option<usize> {
        let top = *self.met.last()?;
        let is_atom = |formula: &usize| formulas.inputs(*formula).is_empty();
        // One case of such an atom is settled at once.
        let first = formulas.inputs(top).first()?.formula();
        if formulas.is_and(top) && is_atom(&first) {
            return Some(first);
        }
        self.notes[top].weight = 1.0;
        for formula in self.met.iter().rev() {
            let inputs = formulas.inputs(*formula);
            // Ours. The root favours shared atoms more than an even split does.
            let share = self.notes[*formula].weight / (inputs.len() as f32).sqrt();
            for input in inputs {
                self.notes[input.formula()].weight += share;
            }
        }
        let weight = |atom: &usize| self.notes[*atom].weight;
        self.met
            .iter()
            .copied()
            .filter(is_atom)
            .max_by(|one, other| weight(one).total_cmp(&weight(other)))
    }

    /// What is left of the walked formula once the atom has this value.
    pub fn given(&mut self, formulas: &mut Formulas, atom: usize, value: Term) -> Term {
        let mut latest = value;
        for formula in self.met.iter().copied() {
            let settled = |input: &Term| {
                self.notes[input.formula()]
                    .settled
                    .negated_if(input.is_negated())
            };
            let inputs = formulas.inputs(formula);
            latest = if formula == atom {
                value
            } else if inputs.iter().all(|input| settled(input) == *input) {
                Term::of(formula)
            } else {
                self.inputs.clear();
                self.inputs.extend(inputs.iter().map(settled));
                formulas.at_least(formulas.needed(formula), &mut self.inputs)
            };
            self.notes[formula].settled = latest;
        }
        latest
    }
}

//! Formulas over a module's atoms, each held once, so that a case that has come up before is recognised.

use std::{hash::BuildHasher, ops::Not};

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

use crate::model::GateKind;

/// Ours. An AND with more inputs is not copied into the ANDs above it, which would grow a long chain quadratically.
const MOST_TAKEN_IN: usize = 64;

/// A formula or its negation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Term(u32);

impl Term {
    pub const FALSE: Self = Self(0);
    pub const TRUE: Self = Self(1);

    pub fn of(formula: usize) -> Self {
        Self(2 * formula as u32)
    }

    pub fn formula(self) -> usize {
        self.0 as usize / 2
    }

    pub fn is_negated(self) -> bool {
        self.0 % 2 == 1
    }

    pub fn negated_if(self, is_negated: bool) -> Self {
        Self(self.0 ^ u32::from(is_negated))
    }
}

impl Not for Term {
    type Output = Self;

    fn not(self) -> Self {
        self.negated_if(true)
    }
}

/// At least `needed` of the inputs from `start` to `end`. An OR is held as a negated AND of negations.
#[derive(Clone, Copy, Default)]
struct Formula {
    needed: u32,
    start: u32,
    end: u32,
}

impl Formula {
    fn parts(self, all: &[Term]) -> (usize, &[Term]) {
        let inputs = &all[self.start as usize..self.end as usize];
        (self.needed as usize, inputs)
    }
}

/// The first is false and the next are the atoms, none of which has inputs. Any other comes after its inputs.
pub struct Formulas {
    formulas: Vec<Formula>,
    inputs: Vec<Term>,
    places: HashTable<u32>,
}

impl Formulas {
    pub fn over(atoms: usize) -> Self {
        Self {
            formulas: vec![Formula::default(); atoms + 1],
            inputs: Vec::new(),
            places: HashTable::new(),
        }
    }

    pub fn count(&self) -> usize {
        self.formulas.len()
    }

    /// How many inputs they have together.
    pub fn size(&self) -> usize {
        self.inputs.len()
    }

    pub fn needed(&self, formula: usize) -> usize {
        self.formulas[formula].needed as usize
    }

    pub fn inputs(&self, formula: usize) -> &[Term] {
        self.formulas[formula].parts(&self.inputs).1
    }

    pub fn is_and(&self, formula: usize) -> bool {
        self.needed(formula) > 0 && self.needed(formula) == self.inputs(formula).len()
    }

    pub fn gate(&mut self, kind: GateKind, mut inputs: Vec<Term>) -> Term {
        match kind {
            GateKind::All => self.at_least(inputs.len(), &mut inputs),
            GateKind::Any => self.at_least(1, &mut inputs),
            GateKind::AtLeast(count) => self.at_least(count as usize, &mut inputs),
            GateKind::Not => !self.at_least(1, &mut inputs),
            GateKind::Constant(value) => Term::FALSE.negated_if(value),
            GateKind::Xor => inputs.into_iter().fold(Term::FALSE, |odd, input| {
                let both = self.gate(GateKind::All, vec![odd, input]);
                let either = self.gate(GateKind::Any, vec![odd, input]);
                self.gate(GateKind::All, vec![either, !both])
            }),
        }
    }

    /// `inputs` is used as room to work in, since this is called millions of times.
    pub fn at_least(&mut self, needed: usize, inputs: &mut Vec<Term>) -> Term {
        let certain = inputs.iter().filter(|input| **input == Term::TRUE).count();
        inputs.retain(|input| ![Term::FALSE, Term::TRUE].contains(input));
        match needed.saturating_sub(certain) {
            0 => Term::TRUE,
            needed if needed > inputs.len() => Term::FALSE,
            needed if needed == inputs.len() => self.all(inputs),
            1 => {
                for input in inputs.iter_mut() {
                    *input = !*input;
                }
                !self.all(inputs)
            }
            needed => {
                inputs.sort_unstable();
                self.intern(needed, inputs)
            }
        }
    }

    fn all(&mut self, inputs: &mut Vec<Term>) -> Term {
        if let [only] = inputs[..] {
            return only;
        }
        for at in (0..inputs.len()).rev() {
            let inner = inputs[at].formula();
            let is_and = !inputs[at].is_negated() && self.is_and(inner);
            if is_and && self.needed(inner) <= MOST_TAKEN_IN {
                inputs.swap_remove(at);
                inputs.extend(self.inputs(inner));
            }
        }
        inputs.sort_unstable();
        inputs.dedup();
        match inputs[..] {
            [only] => only,
            _ if inputs.windows(2).any(|pair| pair[0] == !pair[1]) => Term::FALSE,
            _ => self.intern(inputs.len(), inputs),
        }
    }

    fn intern(&mut self, needed: usize, inputs: &[Term]) -> Term {
        let parts_at = |place: &u32| self.formulas[*place as usize].parts(&self.inputs);
        let entry = self.places.entry(
            FxBuildHasher.hash_one((needed, inputs)),
            |place| parts_at(place) == (needed, inputs),
            |place| FxBuildHasher.hash_one(parts_at(place)),
        );
        let new = self.formulas.len();
        let place = *entry.or_insert(new as u32).get() as usize;
        if place == new {
            self.formulas.push(Formula {
                needed: needed as u32,
                start: self.inputs.len() as u32,
                end: (self.inputs.len() + inputs.len()) as u32,
            });
            self.inputs.extend(inputs);
        }
        Term::of(place)
    }
}

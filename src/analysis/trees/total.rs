//! The scenario's failure probability: what it rests on, and what it would be with other inputs.

use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use super::{
    branches::{Placed, Usage},
    compile::{MISSING, PROVISIONAL, QUALIFIED, Variables, counted_twice},
    diagram::{Diagram, Settled, known},
    logic::Logic,
};
use crate::methods::Quantity;

/// The scenario's failure as a diagram, to be evaluated again with other probabilities.
#[derive(Clone, Debug)]
pub struct Total {
    diagram: Diagram,
    chances: Vec<f64>,
    /// The variable of each leaf that the total depends on.
    variables: FxHashMap<usize, usize>,
    /// How many of those have no probability.
    unknown: usize,
    probability: f64,
    settled: OnceLock<Vec<Settled>>,
}

/// The total, with the probabilities of its events open to change.
pub struct Evaluator<'a> {
    total: &'a Total,
    chances: Vec<f64>,
}

impl Evaluator<'_> {
    /// Each event that the total depends on, in order: its place in the scenario, and its number for `set`.
    pub fn events(&self) -> Vec<(usize, usize)> {
        let mut events: Vec<(usize, usize)> = self
            .total
            .variables
            .iter()
            .map(|(event, number)| (*event, *number))
            .collect();
        events.sort_unstable();
        events
    }

    pub fn set(&mut self, number: usize, probability: f64) {
        self.chances[number] = probability;
    }

    pub fn probability(&self) -> f64 {
        self.total
            .diagram
            .probability(&self.chances)
            .clamp(0.0, 1.0)
    }

    /// The steps that one evaluation takes.
    pub fn size(&self) -> usize {
        self.total.diagram.nodes.len()
    }
}

impl Total {
    pub fn evaluator(&self) -> Evaluator<'_> {
        Evaluator {
            total: self,
            chances: self.chances.clone(),
        }
    }

    pub fn new(diagram: Diagram, Variables { chances, elements }: Variables) -> Self {
        let support = diagram
            .support()
            .into_iter()
            .map(|variable| variable as usize);
        let variables: FxHashMap<usize, usize> = support
            .filter_map(|variable| Some((elements[variable]?, variable)))
            .collect();
        let unknown = variables
            .values()
            .filter(|variable| chances[**variable].is_nan())
            .count();
        let probability = diagram.probability(&chances);
        Self {
            diagram,
            chances,
            variables,
            unknown,
            probability,
            settled: OnceLock::new(),
        }
    }

    /// With these leaves' probabilities replaced.
    pub fn with(&self, changes: &[(usize, f64)]) -> Option<f64> {
        let changes: Vec<(usize, f64)> = changes
            .iter()
            .filter_map(|(element, chance)| Some((*self.variables.get(element)?, *chance)))
            .collect();
        let filled = changes
            .iter()
            .filter(|(variable, _)| self.chances[*variable].is_nan());
        known(match changes[..] {
            _ if filled.count() < self.unknown => return None,
            [] => self.probability,
            [(variable, chance)] if chance == self.chances[variable] => self.probability,
            [(variable, chance)] if self.unknown == 0 => {
                let settled = self
                    .settled
                    .get_or_init(|| self.diagram.settle_each(&self.chances));
                chance * settled[variable].always + (1.0 - chance) * settled[variable].never
            }
            _ => {
                let mut chances = self.chances.clone();
                for (variable, chance) in &changes {
                    chances[*variable] = *chance;
                }
                self.diagram.probability(&chances)
            }
        })
    }

    pub fn gaps(&self, logic: &Logic) -> Vec<String> {
        let unsure = |leaf: &Quantity| leaf.value.is_some() && leaf.is_provisional();
        let missing = self.leaves(logic, MISSING, |leaf| leaf.value.is_none());
        missing
            .into_iter()
            .chain(self.leaves(logic, PROVISIONAL, unsure))
            .collect()
    }

    pub fn pointer_to_caveats(&self, logic: &Logic) -> Option<String> {
        self.leaves(logic, QUALIFIED, |leaf| !leaf.caveats().is_empty())
    }

    /// Those of the trees, and not of the events in them.
    pub fn caveats(logic: &Logic, placed: &[Placed], usage: &Usage) -> Vec<String> {
        let branches = |what: &str, chosen: &dyn Fn(&Placed) -> bool| {
            naming(
                logic,
                what,
                placed
                    .iter()
                    .filter(|one| chosen(one))
                    .map(|one| one.element),
            )
        };
        let modelled = logic
            .elements
            .iter()
            .zip(&usage.modelled)
            .filter(|(_, used)| **used);
        let twice = modelled
            .map(|(element, _)| element)
            .find(|one| one.counts_an_input_twice());
        let caveats = [
            branches(
                "dependence is not stated, and by our default zero before any floor, for",
                &|one| one.lacks_dependence(),
            ),
            branches(
                "dependence needs a human event after a human failure, so it is not applied to",
                &|one| one.ignores_stated_dependence(),
            ),
            branches(
                "by our rule a repeated event's own failure counts once, while dependence acts only on the branch that has it:",
                &|one| one.coupling().is_some() && usage.repeated[one.element],
            ),
            twice.map(|gate| counted_twice(&gate.label)),
        ];
        caveats.into_iter().flatten().collect()
    }

    fn leaves(&self, logic: &Logic, what: &str, marked: fn(&Quantity) -> bool) -> Option<String> {
        let is_marked = |element: &usize| logic.elements[*element].leaf().is_some_and(marked);
        naming(
            logic,
            what,
            self.variables.keys().copied().filter(is_marked),
        )
    }
}

/// `what`, followed by the first few of the elements; `None` if there are none.
fn naming(logic: &Logic, what: &str, elements: impl Iterator<Item = usize>) -> Option<String> {
    const NAMED: usize = 3;
    let mut elements: Vec<usize> = elements.collect();
    elements.sort_unstable();
    elements.dedup();
    let quoted = |element: &usize| format!("\"{}\"", logic.elements[*element].label);
    let names = elements
        .iter()
        .take(NAMED)
        .map(quoted)
        .collect::<Vec<_>>()
        .join(", ");
    match elements.len() {
        0 => None,
        1..=NAMED => Some(format!("{what} {names}")),
        count => Some(format!("{what} {names} and {} more", count - NAMED)),
    }
}

//! How unlikely the human failures are that one sequence needs together.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::{BranchResult, Solution, logic::Definition};
use crate::model::{GateKind, Id, Leg, Scenario};

/// Human events that fail together, and how likely that is.
pub struct HumanFailures {
    pub events: Vec<Id>,
    pub probability: f64,
}

/// Probabilities by element, so that an event which is met twice counts once.
type Failures = BTreeMap<usize, f64>;

fn product(failures: &Failures) -> f64 {
    failures.values().product()
}

impl Solution {
    /// For each element, the least likely set of human failures that its gates call for. It follows the gates as they
    /// are drawn, so it can name a set that a smaller one makes needless.
    fn least_likely_by_element(&self, scenario: &Scenario) -> Vec<Failures> {
        let logic = &self.trees.logic;
        let mut sets = vec![Failures::new(); logic.elements.len()];
        for element in logic.below(0..sets.len()) {
            let is_human = scenario
                .events
                .at(element)
                .is_some_and(|event| !event.hardware);
            sets[element] = match &logic.elements[element].definition {
                Definition::Leaf(own) => own
                    .value
                    .filter(|_| is_human)
                    .map(|hep| (element, hep))
                    .into_iter()
                    .collect(),
                Definition::Gate(kind, inputs) => {
                    let needed = match kind {
                        GateKind::All => inputs.len(),
                        GateKind::Any | GateKind::Xor => 1,
                        GateKind::AtLeast(count) => *count as usize,
                        GateKind::Not | GateKind::Constant(_) => 0,
                    };
                    let mut below: Vec<(f64, &Failures)> = inputs
                        .iter()
                        .map(|input| (product(&sets[*input]), &sets[*input]))
                        .collect();
                    below.sort_by(|one, other| one.0.total_cmp(&other.0));
                    below
                        .into_iter()
                        .take(needed)
                        .flat_map(|(_, set)| set.clone())
                        .collect()
                }
            };
        }
        sets
    }

    /// One set for each failed end state that needs two or more human failures, with their dependence counted.
    pub fn least_likely_human_failures(&self, scenario: &Scenario) -> Vec<HumanFailures> {
        let logic = &self.trees.logic;
        let sets = self.least_likely_by_element(scenario);
        let by_path: FxHashMap<&[Leg], &BranchResult> = self
            .branches
            .iter()
            .map(|one| (&one.path[..], one))
            .collect();
        let of_branch = |branch: &BranchResult| {
            let element = logic.position_or_undefined(&branch.event);
            let raised = branch
                .probability
                .filter(|_| branch.follows_human_failure && !sets[element].is_empty());
            match raised.filter(|raised| {
                Some(*raised) != self.events.get(element).and_then(|own| own.value)
            }) {
                Some(raised) => Failures::from([(element, raised)]),
                None => sets[element].clone(),
            }
        };
        let of_sequence = |path: &Vec<Leg>| {
            let mut failures = Failures::new();
            for fork in (1..=path.len()).map(|length| &path[..length]) {
                let recoveries = (0..).map_while(|place| {
                    by_path
                        .get(&[fork, &[Leg::Recovery(place)]].concat()[..])
                        .copied()
                });
                for (element, hep) in by_path
                    .get(fork)
                    .copied()
                    .into_iter()
                    .chain(recoveries)
                    .flat_map(of_branch)
                {
                    failures.entry(element).or_insert(hep);
                }
            }
            let events = failures
                .keys()
                .map(|element| logic.elements[*element].id.clone())
                .collect();
            (failures.len() > 1).then(|| HumanFailures {
                events,
                probability: product(&failures),
            })
        };
        self.end_states
            .iter()
            .filter(|end| end.failed)
            .filter_map(|end| of_sequence(end.path.as_ref()?))
            .collect()
    }
}

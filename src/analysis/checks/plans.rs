//! A rule about the task analysis.

use super::{Finding, Rule, Spot};
use crate::model::Scenario;

pub fn check(scenario: &Scenario) -> Option<Finding> {
    let wrong = scenario.plans_pointing_nowhere();
    let listed =
        wrong.iter().map(|(plan, number)| format!("plan {plan} names {number}")).collect::<Vec<_>>().join(", ");
    let message = format!("A plan names a step that does not exist: {listed}. Correct the plan");
    (!wrong.is_empty()).then(|| Finding::new(Rule::Incomplete, "plans", Spot::Tasks, listed, message))
}

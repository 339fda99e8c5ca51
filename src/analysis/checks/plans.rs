//! Rules about the task analysis.

use super::{Finding, Rule, Spot};
use crate::model::Scenario;

fn finding(matter: &str, lead: &str, verb: &str, plans: &[(String, String)]) -> Option<Finding> {
    let listed =
        plans.iter().map(|(plan, number)| format!("plan {plan} {verb} {number}")).collect::<Vec<_>>().join(", ");
    let message = format!("{lead}: {listed}. Correct the plan");
    (!plans.is_empty()).then(|| Finding::new(Rule::Incomplete, matter, Spot::Tasks, listed, message))
}

pub fn check(scenario: &Scenario) -> impl Iterator<Item = Finding> {
    let wrong =
        finding("plans", "A plan names a step that does not exist", "names", &scenario.plans_pointing_nowhere());
    let short = finding("plans-short", "A step is in no plan", "leaves out", &scenario.plans_falling_short());
    wrong.into_iter().chain(short.map(|finding| finding.hint_if(true)))
}

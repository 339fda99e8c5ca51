//! Rules about the task analysis.

use super::{Finding, Rule, Spot, Wording};
use crate::model::Scenario;

fn finding(
    scenario: &Scenario,
    matter: &str,
    lead: &str,
    verb: &str,
    plans: &[(String, String)],
) -> Option<Finding> {
    let listed = plans
        .iter()
        .map(|(plan, number)| format!("plan {plan} {verb} {number}"))
        .collect::<Vec<_>>()
        .join(", ");
    let message = Wording::with_advice(format!("{lead}: {listed}"), "Correct the plan");
    let (first, _) = plans.first()?;
    let step = scenario
        .outline()
        .into_iter()
        .find(|step| step.number == *first);
    let spot = step.map_or(Spot::Tasks, |step| Spot::Task(step.task.id.clone()));
    Some(Finding::new(
        Rule::Incomplete,
        matter,
        spot,
        listed,
        message,
    ))
}

pub fn check(scenario: &Scenario) -> impl Iterator<Item = Finding> {
    let wrong = finding(
        scenario,
        "plans",
        "A plan names a step that does not exist",
        "names",
        &scenario.plans_pointing_nowhere(),
    );
    let lost = finding(
        scenario,
        "plans-lost",
        "A plan names a step that was deleted",
        "lost",
        &scenario.plans_that_lost_a_step(),
    );
    let lead = "A plan may no longer mean what it did";
    let reshaped = finding(
        scenario,
        "plans-reshaped",
        lead,
        "names a step that was",
        &scenario.plans_to_revise(),
    );
    let short = finding(
        scenario,
        "plans-short",
        "A step is in no plan",
        "leaves out",
        &scenario.plans_falling_short(),
    );
    lost.into_iter()
        .chain(reshaped)
        .chain(wrong)
        .chain(short.map(|finding| finding.hint_if(true)))
}

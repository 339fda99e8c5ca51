//! Which audited facility a scenario is set in.

use crate::model::{Method, Scenario, Session, methods::Audit};

/// The audit that the scenario names, or else the only one.
pub fn of_scenario<'a>(session: &'a Session, scenario: &Scenario) -> Result<&'a Audit, String> {
    let audits = &session.methods.audits;
    match &scenario.methods.audit {
        Some(id) => audits
            .get(id)
            .ok_or_else(|| format!("there is no audit `{id}`")),
        None if audits.len() > 1 => {
            Err("say which of the audited facilities this scenario is set in".into())
        }
        None => audits.at(0).ok_or_else(|| "the plant has no audit".into()),
    }
}

pub(super) fn bears_on(scenario: &Scenario) -> bool {
    scenario
        .events
        .iter()
        .any(|event| event.has(Method::HumanFactors))
}

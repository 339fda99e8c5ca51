//! Which audited facility a scenario is set in.

use crate::model::{Id, Method, Scenario, Session, methods::Audit};

/// Why a scenario has no audit to go by.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum FacilityError {
    #[error("there is no audit `{id}`")]
    UnknownAudit { id: Id },
    #[error("say which of the audited facilities this scenario is set in")]
    NotChosen,
    #[error("the plant has no audit")]
    NoAudit,
}

/// The audit that the scenario names, or else the only one.
pub fn of_scenario<'a>(
    session: &'a Session,
    scenario: &Scenario,
) -> Result<&'a Audit, FacilityError> {
    let audits = &session.methods.audits;
    match &scenario.methods.audit {
        Some(id) => audits
            .get(id)
            .ok_or_else(|| FacilityError::UnknownAudit { id: id.clone() }),
        None if audits.len() > 1 => Err(FacilityError::NotChosen),
        None => audits.at(0).ok_or(FacilityError::NoAudit),
    }
}

pub(super) fn bears_on(scenario: &Scenario) -> bool {
    scenario
        .events
        .iter()
        .any(|event| event.has(Method::HumanFactors))
}

//! An event's probability with measures in place.

use super::{Quantity, quantify, rerating::around, sheet::Sheet};
use crate::model::{Event, Measure, Scenario, Session};

/// The event's probability with a measure in place, if the measure re-rates the method that gives it.
pub fn what_if(
    session: &Session,
    scenario: &Scenario,
    event: &Event,
    measure: &Measure,
) -> Option<Quantity> {
    what_if_all(session, scenario, event, &[measure])
}

/// The same for several measures. Where two re-rate one judgement, the later stands.
pub fn what_if_all(
    session: &Session,
    scenario: &Scenario,
    event: &Event,
    measures: &[&Measure],
) -> Option<Quantity> {
    let method = event.governing();
    Sheet::of(method)?;
    let (setting, changed) = around(session, scenario, event, measures)?;
    let after = quantify(&setting.session, &setting.scenario, &changed, method)?;
    (Some(&after) != quantify(session, scenario, event, method).as_ref()).then_some(after)
}

//! The study as it would be judged with measures in place. The baseline is never touched.

use super::facility;
use crate::model::{
    Event, Id, Measure, Scenario, Session, is_default,
    methods::{Overlay, Rerating},
};

/// Copies that share everything but what the measures change.
pub struct Rerated {
    pub session: Session,
    pub scenario: Scenario,
}

impl Rerated {
    /// With the changes that reach every event: the audit and the emergency.
    fn setting(session: &Session, scenario: &Scenario, reratings: &[&Rerating]) -> Self {
        let audit = facility::of_scenario(session, scenario)
            .ok()
            .map(|audit| &audit.id);
        let mut session = session.clone();
        let mut scenario = scenario.clone();
        for rerating in reratings {
            scenario.methods.emergency.overlay(&rerating.emergency);
            let audit = audit.filter(|_| !rerating.audit.is_empty());
            if let Some(audit) = audit.and_then(|id| session.methods.audits.get_mut(id)) {
                audit.ratings.overlay(&rerating.audit);
            }
        }
        Self { session, scenario }
    }

    pub fn new(session: &Session, scenario: &Scenario, measure: &Measure) -> Self {
        let Some(rerating) = scenario.methods.with_measure.get(&measure.id) else {
            return Self::setting(session, scenario, &[]);
        };
        let mut rerated = Self::setting(session, scenario, &[rerating]);
        for (index, event) in scenario.events.iter().enumerate() {
            if let Some(changes) = rerating.events.get(&event.id)
                && let Some(event) = rerated.scenario.events.at_mut(index)
            {
                changes.rerate(event);
            }
        }
        rerated
    }
}

fn reaches_every_event(rerating: &Rerating) -> bool {
    !rerating.audit.is_empty() || !is_default(&rerating.emergency)
}

/// The events whose assessments a measure may change. Ask `what_if` whether it does.
pub fn rerated_events<'a>(scenario: &'a Scenario, measure: &Measure) -> Vec<&'a Id> {
    match scenario.methods.with_measure.get(&measure.id) {
        Some(all) if reaches_every_event(all) => {
            scenario.events.iter().map(|event| &event.id).collect()
        }
        Some(rerating) => rerating.events.iter().map(|(id, _)| id).collect(),
        None => Vec::new(),
    }
}

/// One event and its setting with these measures in place, unless none of them reaches it.
pub(super) fn around(
    session: &Session,
    scenario: &Scenario,
    event: &Event,
    measures: &[&Measure],
) -> Option<(Rerated, Event)> {
    let stored = |measure: &&Measure| scenario.methods.with_measure.get(&measure.id);
    let reaches = |rerating: &&Rerating| {
        rerating.events.get(&event.id).is_some() || reaches_every_event(rerating)
    };
    let reratings: Vec<&Rerating> = measures.iter().filter_map(stored).filter(reaches).collect();
    reratings.first()?;
    let mut changed = event.clone();
    let changes = reratings
        .iter()
        .filter_map(|rerating| rerating.events.get(&event.id));
    for changes in changes {
        changes.rerate(&mut changed);
    }
    Some((Rerated::setting(session, scenario, &reratings), changed))
}

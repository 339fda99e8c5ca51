//! Views of a solved scenario that several analyses share.

use rustc_hash::FxHashMap;

use super::trees::Solution;
use crate::{
    methods::{Quantity, petro_hra},
    model::{Event, HumanError, Id, Level, Measure, MeasureStatus, Psf, Scenario, YesNo},
};

/// The events that reach the result, with their own probabilities.
pub fn modelled<'a>(
    scenario: &'a Scenario,
    solution: &'a Solution,
) -> impl Iterator<Item = (&'a Event, &'a Quantity)> {
    scenario
        .events
        .iter()
        .zip(&solution.events)
        .filter(|(event, _)| solution.is_modelled(&event.id))
}

pub fn events_by_id(scenario: &Scenario) -> FxHashMap<&Id, &Event> {
    scenario
        .events
        .iter()
        .map(|event| (&event.id, event))
        .collect()
}

/// The errors that feed the event and have not been screened out.
pub fn errors_behind<'a>(scenario: &'a Scenario, event: &Id) -> Vec<&'a HumanError> {
    scenario
        .errors
        .iter()
        .filter(|error| error.events.contains(event) && error.analyse != Some(YesNo::No))
        .collect()
}

/// The first standing measure that re-scores the event or targets one of its errors.
pub fn measure_against<'a>(scenario: &'a Scenario, event: &Id) -> Option<&'a Measure> {
    let feeds = |id: &Id| {
        scenario
            .errors
            .get(id)
            .is_some_and(|error| error.events.contains(event))
    };
    let mut standing = scenario
        .measures
        .iter()
        .filter(|measure| measure.status != MeasureStatus::Rejected);
    standing
        .find(|measure| measure.what_if.get(event).is_some() || measure.errors.iter().any(feeds))
}

/// What raises the event's probability, or where it comes from.
pub fn main_drivers(event: &Event) -> String {
    match event
        .worksheet()
        .map(|sheet| petro_hra::drivers_text(&sheet))
    {
        Some(drivers) if drivers.is_empty() => "no negative PSF".into(),
        Some(drivers) => drivers,
        None => event.governing().to_string(),
    }
}

/// The actions that the time margin bears on: those marked so, or else the last human event that success depends on.
pub fn final_actions(scenario: &Scenario) -> Vec<&Event> {
    let marked: Vec<&Event> = scenario
        .events
        .iter()
        .filter(|event| event.final_action)
        .collect();
    if !marked.is_empty() {
        return marked;
    }
    let events = events_by_id(scenario);
    let main_line = scenario.main_line();
    let backwards = main_line
        .iter()
        .rev()
        .flat_map(|branch| std::iter::once(branch).chain(branch.recovery.iter()));
    backwards
        .filter_map(|branch| events.get(&branch.event).copied())
        .find(|event| !event.hardware)
        .into_iter()
        .collect()
}

pub fn is_final_action(scenario: &Scenario, event: &Id) -> bool {
    final_actions(scenario).iter().any(|last| last.id == *event)
}

pub fn time_level(event: &Event) -> Option<Level> {
    event.worksheet()?.level(Psf::Time)
}

/// The final action that carries the Time level: the one scored worst on it, or else the last.
pub fn timed_action(scenario: &Scenario) -> Option<(&Event, Option<Level>)> {
    let finals = final_actions(scenario).into_iter().rev();
    let levels = finals.filter_map(|event| Some((event, event.worksheet()?.level(Psf::Time))));
    levels.min_by_key(|(_, level)| {
        (
            level.map_or(Level::Nominal, Level::standing),
            level.is_none(),
        )
    })
}

/// Each main-line event's share of the total, counting the failed end states that begin with its failure.
pub fn shares(scenario: &Scenario, solution: &Solution) -> FxHashMap<Id, f64> {
    let main_line = scenario.main_line();
    let mut shares = FxHashMap::default();
    let Some(total) = solution.failure.value.filter(|total| *total > 0.0) else {
        return shares;
    };
    for outcome in solution.end_states.iter().filter(|outcome| outcome.failed) {
        if let Some(branch) = outcome
            .path
            .as_ref()
            .and_then(|path| main_line.at(path.first()?.index()))
        {
            *shares.entry(branch.event.clone()).or_default() +=
                outcome.probability.unwrap_or(0.0) / total;
        }
    }
    shares
}

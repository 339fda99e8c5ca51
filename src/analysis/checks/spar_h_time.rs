//! Holds SPAR-H's available time against the timeline (§20.1).

use super::{Finding, Rule, Wording};
use crate::{
    analysis::timeline::Schedule,
    methods::spar_h::{TimeCriterion, time_levels},
    model::{Choice, Event, Method, Scenario, Seconds, significant},
};

/// The likely time of the event's own steps, or else of the whole timeline.
fn time_taken(scenario: &Scenario, schedule: &Schedule, event: &Event) -> Option<Seconds> {
    let family = event
        .task
        .as_ref()
        .and_then(|id| scenario.task(id))
        .map(|task| task.family())
        .unwrap_or_default();
    let steps = scenario.timeline.steps.iter().zip(&schedule.bars);
    let own = steps.filter(|(step, _)| {
        family
            .iter()
            .any(|task| step.task.as_ref() == Some(&task.id))
    });
    let spans = own.map(|(_, bar)| (bar.start.likely(), bar.end.likely()));
    let span = spans.reduce(|(start, end), (other_start, other_end)| {
        (start.min(other_start), end.max(other_end))
    });
    let taken = span
        .map(|(start, end)| end.saturating_sub(start))
        .filter(|taken| taken.millis() > 0);
    taken.or(schedule.required.map(|required| required.likely()))
}

/// What the timeline lacks for the level. By our default the event has its own time and all of the margin.
fn shortfall(
    scenario: &Scenario,
    schedule: &Schedule,
    event: &Event,
    needed: TimeCriterion,
) -> Option<String> {
    let available = schedule.available?;
    let taken = time_taken(scenario, schedule, event);
    let required = schedule
        .required
        .map(|required| required.likely())
        .unwrap_or_default();
    let left = (available + taken.unwrap_or_default()).saturating_sub(required);
    if let Some(minutes) = needed
        .over_minutes
        .filter(|minutes| left.get() <= minutes * 60.0)
    {
        return Some(format!(
            "over {minutes} minutes, and the timeline leaves it {left}"
        ));
    }
    let taken = taken.filter(|taken| left.get() < needed.times * taken.get())?;
    Some(format!(
        "{} times the {taken} that it takes, and the timeline leaves it {left}",
        significant(needed.times, 2)
    ))
}

pub fn check(scenario: &Scenario, schedule: &Schedule, found: &mut Vec<Finding>) {
    for event in scenario.events.iter() {
        for (part, level, needed) in event.spar_h.iter().flat_map(time_levels) {
            let lead = format!(
                "SPAR-H's {} time for the {part} needs",
                level.replace('-', " ")
            );
            let is_a_credit = needed.times > 1.0 || needed.over_minutes.is_some();
            let (message, is_mild) = match shortfall(scenario, schedule, event, needed) {
                Some(lack) => (
                    Wording::with_advice(format!("{lead} {lack}"), "Change the level or the times"),
                    false,
                ),
                None if schedule.available.is_none() && is_a_credit => (
                    format!("{lead} a time available to rest on, and the timeline has none").into(),
                    true,
                ),
                None => continue,
            };
            let available = schedule.available.unwrap_or_default();
            let facts = format!(
                "time {level}, required {}, available {available}",
                schedule.required_text()
            );
            let finding = Finding::on(event, Rule::SparHTime, part.key(), facts, message);
            found.push(finding.hint_if(is_mild || event.governing() != Method::SparH));
        }
    }
}

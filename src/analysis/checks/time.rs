//! Rules that hold the Time level against the timeline.

use super::{Finding, Rule, Spot};
use crate::{
    analysis::{
        overview::timed_action,
        time_level::{SHORT_TIME, suggest},
        timeline::Schedule,
    },
    model::{Choice, Estimate, Level, Psf, Scenario},
};

pub fn check(scenario: &Scenario, schedule: &Schedule, found: &mut Vec<Finding>) {
    if !scenario.timeline.confirmed.is_empty() && scenario.timeline.confirmed != scenario.tasks_fingerprint() {
        let message = "The task steps changed after the timeline was confirmed. Go over it and confirm it again";
        found.push(Finding::new(Rule::StaleTimeline, "", Spot::Timeline, scenario.tasks_fingerprint(), message));
    }
    if !schedule.gaps.is_empty() {
        let message = format!("The time required is provisional: {}", schedule.gaps.join("; "));
        found.push(Finding::new(
            Rule::Incomplete,
            "timeline",
            Spot::Timeline,
            format!("{} gaps", schedule.gaps.len()),
            message,
        ));
    }
    let (Some((event, Some(level))), Some(available)) = (timed_action(scenario), schedule.available) else {
        return;
    };
    let facts = format!("time {}, required {}, available {available}", level.key(), schedule.required_text());
    // What is missing from the time required can only make the suggestion worse.
    let at_best = schedule.required.map(|required| suggest(required, available));
    if let Some(suggestion) = at_best.filter(|suggestion| level.standing() > suggestion.level) {
        let message =
            format!("Time is {level}, but the timeline suggests {}. Change the level or the times", suggestion.level);
        found.push(Finding::on(event, Rule::TimeMismatch, "", facts.as_str(), message).at(Psf::Time));
    }
    if level.is_positive() && schedule.required.is_some_and(Estimate::is_exact) {
        let message = format!(
            "Time is {level}, but the time required is a single figure. Time more runs, or give low, likely and high times"
        );
        found.push(
            Finding::on(event, Rule::TimeMismatch, "spread", facts.as_str(), message).at(Psf::Time).hint_if(true),
        );
    }
    if available < SHORT_TIME && level.standing() > Level::VeryHighNegative {
        let message = format!(
            "Time is {level} with only {available} available. Under 2 minutes, anything better than very high negative \
             needs accurate times or a strong argument"
        );
        found.push(Finding::on(event, Rule::ShortTime, "", facts, message).at(Psf::Time));
    }
}

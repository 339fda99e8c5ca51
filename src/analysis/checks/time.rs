//! Rules that hold the Time level against the timeline.

use super::{Finding, Rule, Spot, Wording, wording::and_more};
use crate::{
    analysis::{
        overview::{final_actions, timed_action},
        time_level::{SHORT_TIME, suggest},
        timeline::{Schedule, steps_left_off},
    },
    model::{Choice, Estimate, Id, Level, Psf, Scenario},
};

pub fn check(scenario: &Scenario, schedule: &Schedule, found: &mut Vec<Finding>) {
    if !scenario.timeline.confirmed.is_empty()
        && scenario.timeline.confirmed.text != scenario.tasks_fingerprint()
    {
        let message = Wording::with_advice(
            "The task steps changed after the timeline was confirmed",
            "Go over it and confirm it again",
        );
        found.push(Finding::new(
            Rule::StaleTimeline,
            "",
            Spot::Timeline,
            scenario.tasks_fingerprint(),
            message,
        ));
    }
    if !schedule.gaps.is_empty() {
        let message = format!(
            "The time required is provisional: {}",
            schedule.gaps.join("; ")
        );
        found.push(Finding::new(
            Rule::Incomplete,
            "timeline",
            Spot::Timeline,
            format!("{} gaps", schedule.gaps.len()),
            message,
        ));
    }
    found.extend(left_off(scenario));
    found.extend(runs_on(scenario, schedule));
    let (Some((event, Some(level))), Some(available)) =
        (timed_action(scenario), schedule.available)
    else {
        return;
    };
    let facts = format!(
        "time {}, required {}, available {available}",
        level.key(),
        schedule.required_text()
    );
    // What is missing from the time required can only make the suggestion worse.
    let at_best = schedule
        .required
        .map(|required| suggest(required, available));
    if let Some(suggestion) = at_best.filter(|suggestion| level.standing() > suggestion.level) {
        let message = Wording::with_advice(
            format!(
                "Time is {level}, but the timeline suggests {}",
                suggestion.level
            ),
            "Change the level or the times",
        );
        found.push(
            Finding::on(event, Rule::TimeMismatch, "", facts.as_str(), message).at(Psf::Time),
        );
    }
    if level.is_positive() && schedule.required.is_some_and(Estimate::is_exact) {
        let message = Wording::with_advice(
            format!("Time is {level}, but the time required is a single figure"),
            "Time more runs, or give low, likely and high times",
        );
        found.push(
            Finding::on(event, Rule::TimeMismatch, "spread", facts.as_str(), message)
                .at(Psf::Time)
                .hint_if(true),
        );
    }
    if available < SHORT_TIME && level.standing() > Level::VeryHighNegative {
        let message = Wording::with_advice(
            format!("Time is {level} with only {available} available"),
            "Under 2 minutes, anything better than very high negative needs accurate times or a strong argument",
        );
        found.push(Finding::on(event, Rule::ShortTime, "", facts, message).at(Psf::Time));
    }
}

/// The time required should end with the action that decides the outcome.
fn runs_on(scenario: &Scenario, schedule: &Schedule) -> Option<Finding> {
    let finals = final_actions(scenario);
    let outline = scenario.outline_index();
    let tasks: Option<Vec<_>> = finals
        .iter()
        .map(|event| outline.get(event.task.as_ref()?))
        .collect();
    let family: Vec<&Id> = tasks?
        .iter()
        .flat_map(|step| step.task.family())
        .map(|task| &task.id)
        .collect();
    let steps = scenario.timeline.steps.iter().zip(&schedule.bars);
    let own = steps.filter(|(step, _)| {
        step.task
            .as_ref()
            .is_some_and(|task| family.contains(&task))
    });
    let done = own.map(|(_, bar)| bar.end.high()).max()?;
    let later = schedule
        .bars
        .iter()
        .find(|bar| bar.critical && bar.start.high() >= done && bar.end.high() > done)?;
    let message = Wording::with_advice(
        format!(
            "the time required goes on after this final action, with \"{}\"",
            later.title
        ),
        "If success does not wait for that step, say so in the timeline",
    );
    let finding = Finding::on(
        finals.last()?,
        Rule::TimeMismatch,
        "runs-on",
        later.id.to_string(),
        message,
    );
    Some(finding.at(Psf::Time).hint_if(true))
}

/// Steps may be left off on purpose, but only confirming the timeline says that they are.
fn left_off(scenario: &Scenario) -> Option<Finding> {
    let timeline = &scenario.timeline;
    let holds_task_steps = timeline.steps.iter().any(|step| step.task.is_some());
    if !holds_task_steps || !timeline.confirmed.is_empty() {
        return None;
    }
    let steps = steps_left_off(scenario);
    let more = and_more(steps.len());
    let message = Wording::with_advice(
        format!(
            "The time required leaves out \"{}\"{more}",
            steps.first()?.label()
        ),
        "Put every step that success needs on the timeline, and confirm it",
    );
    let facts = format!("{} steps", steps.len());
    Some(Finding::new(
        Rule::Incomplete,
        "left-off",
        Spot::Timeline,
        facts,
        message,
    ))
}

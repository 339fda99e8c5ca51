//! First drafts of the analyst's own parts of the report, worded from the results as they stand.

use super::contents::words::{enumerated, sentence};
use crate::{
    analysis::{
        acceptance::Acceptance,
        methods_used::MethodsUsed,
        overview::main_drivers,
        reduction::{Appraiser, priorities},
        timeline::schedule,
        tools::tool_results,
        trees::solve,
        uncertainty::JudgedRange,
    },
    methods::Quantity,
    model::{AssumptionStatus, MeasureStatus, Scenario, Session, percent},
};

/// How many events a draft names.
const LEADING_EVENTS: usize = 2;

fn paragraph(sentences: impl IntoIterator<Item = Option<String>>) -> String {
    sentences
        .into_iter()
        .flatten()
        .collect::<Vec<String>>()
        .join(" ")
}

fn quoted(title: &str) -> String {
    format!("\"{title}\"")
}

pub fn introduction(session: &Session) -> String {
    let after = |word: &str, name: &str| {
        if name.is_empty() {
            String::new()
        } else {
            format!(" {word} {name}")
        }
    };
    let scenarios = enumerated(
        session
            .scenarios
            .iter()
            .map(|scenario| quoted(scenario.label())),
    )
    .plain();
    paragraph([
        Some(format!("This report gives the human reliability analysis made{}{}.", after("for", &session.client), after("at", &session.facility))),
        Some(format!("It covers {scenarios}, by {}.", MethodsUsed::of(session).named("Petro-HRA"))),
        Some("Its purpose is to give the quantitative risk assessment a probability of human failure, and to show how that can be lowered.".into()),
    ])
}

/// One paragraph for each scenario, under its name if there are several.
pub fn of_all(session: &Session, draft: fn(&Session, &Scenario) -> String) -> String {
    let named = |scenario: &Scenario| match session.scenarios.len() {
        1 => draft(session, scenario),
        _ => format!("{}: {}", scenario.label(), draft(session, scenario)),
    };
    session
        .scenarios
        .iter()
        .map(named)
        .collect::<Vec<String>>()
        .join("\n")
}

pub fn discussion(session: &Session, scenario: &Scenario) -> String {
    let solution = solve(session, scenario);
    let leading = priorities(scenario, &solution)
        .into_iter()
        .take(LEADING_EVENTS)
        .map(|one| {
            let drivers = main_drivers(one.event);
            let drivers = if drivers.is_empty() {
                drivers
            } else {
                format!(" It is driven by {drivers}.")
            };
            Some(format!(
                "{} puts {} of the result at stake.{drivers}",
                quoted(one.event.label()),
                percent(one.stake?)
            ))
        });
    let times = schedule(scenario);
    let margin = times.required.and(times.available).map(|available| {
        format!(
            "The response takes {} of the {available} available.",
            times.required_range()
        )
    });
    let range = JudgedRange::of_total(scenario, &solution);
    let range = range.ends().map(|_| {
        format!(
            "Other levels that the team could defend give {}.",
            range.shown(false)
        )
    });
    let open = scenario
        .assumptions
        .iter()
        .filter(|one| one.status == AssumptionStatus::Open);
    let open = open.map(|one| Some(format!("Still to be confirmed: {}", sentence(&one.text))));
    paragraph(leading.chain([margin, range]).chain(open))
}

pub fn conclusions(session: &Session, scenario: &Scenario) -> String {
    let solution = solve(session, scenario);
    let total = &solution.failure;
    let frequency = solution.failure_frequency.map(|frequency| {
        format!(
            ", or {} a year",
            Quantity::show(Some(frequency), total.is_provisional())
        )
    });
    let result = total.value.map(|_| {
        format!(
            "The probability of failure is {}{}.",
            total.shown(),
            frequency.unwrap_or_default()
        )
    });
    let others = tool_results(session, scenario)
        .into_iter()
        .map(|tool| Some(format!("{}: {}.", tool.name, tool.quantity.shown())));
    let first = priorities(scenario, &solution).first().map(|one| {
        format!(
            "The failure that matters most is {}.",
            quoted(one.event.label())
        )
    });
    let chosen = Appraiser::new(session, scenario, &solution).chosen();
    let measures = scenario
        .measures
        .iter()
        .filter(|measure| measure.chosen && measure.status != MeasureStatus::Rejected);
    let measures = enumerated(measures.map(|measure| quoted(measure.label()))).plain();
    let gain = chosen
        .as_ref()
        .filter(|gain| gain.after.is_some())
        .map(|gain| {
            format!(
                "We recommend {measures}, which would bring it to {}.",
                Quantity::show(gain.after, gain.provisional)
            )
        });
    let criterion =
        Acceptance::of(scenario, &solution, chosen.as_ref()).map(|held| held.in_a_sentence());
    paragraph([result, first, gain, criterion].into_iter().chain(others))
}

//! Rules about how the events stand to each other.

use super::{Finding, Rule, Spot, Subject, Wording, worksheets::HIGH_HEP};
use crate::{
    analysis::{
        magnitude::far_apart,
        overview::{events_by_id, is_final_action, modelled, shares, time_level},
    },
    model::{Choice, Event, Id, Level, Psf, YesNo, figure, percent},
};

/// With fewer events one always stands out. Our default.
const ENOUGH_TO_COMPARE: usize = 3;
/// Events in which one factor may be negative before it looks counted twice. Our default.
const REPEATS: usize = 3;

pub fn check(subject: &Subject<'_>, found: &mut Vec<Finding>) {
    high_total(subject, found);
    stands_out(subject, found);
    found.extend(Psf::ALL.iter().filter_map(|psf| repeated(subject, *psf)));
    found.extend(time_credit(subject));
    dependence(subject, found);
    for error in subject
        .scenario
        .errors
        .iter()
        .filter(|error| error.analyse == Some(YesNo::Yes) && error.events.len() != 1)
    {
        let (problem, advice) = match error.events.len() {
            0 => (
                "is marked for further analysis but feeds no event".to_owned(),
                "Link it to one",
            ),
            count => (
                format!("feeds {count} events"),
                "Keep one, or it is counted more than once",
            ),
        };
        let spot = Spot::Error(error.id.clone());
        let message =
            Wording::with_advice(format!("The error \"{}\" {problem}", error.label()), advice);
        let finding = Finding::new(
            Rule::ErrorUnmodelled,
            &error.id,
            spot,
            format!("feeds {}", ids(error.events.iter())),
            message,
        );
        found.push(Finding {
            events: error.events.to_vec(),
            ..finding
        });
    }
}

fn ids<'a>(ids: impl Iterator<Item = &'a Id>) -> String {
    ids.map(Id::to_string).collect::<Vec<_>>().join(", ")
}

/// Only when no single event has raised the matter already.
fn high_total(subject: &Subject<'_>, found: &mut Vec<Finding>) {
    let Subject {
        scenario, solution, ..
    } = subject;
    let humans = modelled(scenario, solution).filter(|(event, _)| !event.hardware);
    let highest = humans
        .filter_map(|(_, quantity)| quantity.value)
        .reduce(f64::max);
    if let Some(total) = solution
        .failure
        .value
        .filter(|total| *total >= HIGH_HEP && highest.is_some_and(|hep| hep < HIGH_HEP))
    {
        let message = Wording::with_advice(
            format!("The total, {}, is 0.1 or more", solution.failure.shown()),
            "Do an error reduction analysis",
        );
        found.push(Finding::new(
            Rule::HighHep,
            "",
            Spot::Measures,
            format!("total {}", figure(total)),
            message,
        ));
    }
}

/// The median of the sorted values without one that equals `own`.
fn median_without(sorted: &[f64], own: f64) -> Option<f64> {
    let left_out = sorted.partition_point(|value| *value < own);
    let count = sorted.len().checked_sub(1)?;
    let other = |index: usize| sorted.get(index + usize::from(index >= left_out));
    Some((other(count.checked_sub(1)? / 2)? + other(count / 2)?) / 2.0)
}

fn stands_out(subject: &Subject<'_>, found: &mut Vec<Finding>) {
    let Subject {
        scenario, solution, ..
    } = subject;
    let events: Vec<(&Event, f64)> = modelled(scenario, solution)
        .filter_map(|(event, quantity)| Some((event, quantity.value?)))
        .collect();
    // A fault tree's top is no more comparable with its own inputs than hardware is.
    let is_a_hep = |event: &Event| !event.hardware && solution.is_leaf(&event.id);
    let mut heps: Vec<f64> = events
        .iter()
        .filter(|(event, _)| is_a_hep(event))
        .map(|(_, hep)| *hep)
        .collect();
    heps.sort_by(f64::total_cmp);
    let shares = shares(scenario, solution);
    let stakes = crate::analysis::reduction::stakes(scenario, solution);
    for &(event, own) in events.iter().filter(|_| events.len() >= ENOUGH_TO_COMPARE) {
        let share = shares.get(&event.id).filter(|_| shares.len() > 1);
        let weight = stakes
            .get(&event.id)
            .filter(|stake| **stake > 0.5 + 1e-9)
            .zip(share);
        let median = median_without(&heps, own)
            .filter(|_| is_a_hep(event) && heps.len() >= ENOUGH_TO_COMPARE);
        let apart = median
            .filter(|median| far_apart(own, *median))
            .map(|median| {
                format!(
                    "is {} the others' median, {}",
                    if own > median {
                        "over 10 times"
                    } else {
                        "under a tenth of"
                    },
                    figure(median)
                )
            });
        let with_apart = |weight: Option<String>| {
            weight
                .into_iter()
                .chain(apart.clone())
                .collect::<Vec<_>>()
                .join(" and ")
        };
        let reasons = with_apart(
            weight.map(|(stake, _)| format!("puts {} of the total at stake", percent(*stake))),
        );
        // Answers in released files rest on this spelling.
        let facts =
            with_apart(weight.map(|(_, share)| format!("gives {} of the total", percent(*share))));
        if !reasons.is_empty() {
            let message = Wording::with_advice(
                format!("this event {reasons}, which by our default stands out"),
                "Go over its drivers with an expert",
            );
            found.push(Finding::on(
                event,
                Rule::StandsOut,
                "",
                format!("{} {facts}", figure(own)),
                message,
            ));
        }
    }
}

fn repeated(subject: &Subject<'_>, psf: Psf) -> Option<Finding> {
    let Subject {
        scenario, solution, ..
    } = subject;
    let negative = |event: &&Event| {
        event
            .worksheet()
            .and_then(|sheet| sheet.level(psf))
            .is_some_and(Level::is_negative)
    };
    let events: Vec<&Event> = modelled(scenario, solution)
        .map(|(event, _)| event)
        .filter(negative)
        .collect();
    let name = psf.short();
    let count = events.len();
    let titles = titles(&events);
    let message = match (psf, &events[..]) {
        (Psf::Time, [only]) if !is_final_action(scenario, &only.id) => Wording::with_advice(
            format!("Time is negative in {titles}, which is not a final action"),
            "Score it where the margin decides the outcome",
        ),
        (Psf::Time, [_, _, ..]) => Wording::with_advice(
            format!("Time is negative in {count} events: {titles}"),
            "Count one margin once, on the final action",
        ),
        _ if count >= REPEATS => Wording::with_advice(
            format!("{name} is negative in {count} events: {titles}"),
            format!(
                "From {REPEATS}, by our default, check that it is scored only where it drives performance"
            ),
        ),
        _ => return None,
    };
    Some(counted_twice(psf.key(), psf, &events, message))
}

/// One generous margin is easily credited to every action, each time dividing its HEP.
fn time_credit(subject: &Subject<'_>) -> Option<Finding> {
    let Subject {
        scenario, solution, ..
    } = subject;
    let credited = |event: &&Event| time_level(event).is_some_and(Level::is_positive);
    let events: Vec<&Event> = modelled(scenario, solution)
        .map(|(event, _)| event)
        .filter(credited)
        .collect();
    let place = match events[..] {
        [only] if !is_final_action(scenario, &only.id) => ", which is not a final action",
        [_, _, ..] => "",
        _ => return None,
    };
    let message = Wording::with_advice(
        format!("Time is positive in {}{place}", titles(&events)),
        "By our default one margin earns credit once, on the final action",
    );
    Some(counted_twice("time-credit", Psf::Time, &events, message))
}

fn titles(events: &[&Event]) -> String {
    let titles = events
        .iter()
        .take(5)
        .map(|event| format!("\"{}\"", event.label()));
    titles
        .chain((events.len() > 5).then(|| "and more".into()))
        .collect::<Vec<_>>()
        .join(", ")
}

fn counted_twice(matter: &str, psf: Psf, events: &[&Event], message: Wording) -> Finding {
    let facts = ids(events.iter().map(|event| &event.id));
    let finding = Finding::new(Rule::DoubleCountEvents, matter, Spot::Tree, facts, message);
    Finding {
        events: events.iter().map(|event| event.id.clone()).collect(),
        ..finding
    }
    .at(psf)
    .counting_twice(&[psf])
}

fn dependence(subject: &Subject<'_>, found: &mut Vec<Finding>) {
    let main_line = subject.scenario.main_line();
    let events = events_by_id(subject.scenario);
    let branches = main_line.flatten();
    let mut said = rustc_hash::FxHashSet::default();
    for (index, ((path, branch), result)) in
        branches.iter().zip(&subject.solution.branches).enumerate()
    {
        let missing = result.follows_human_failure && branch.stated_dependence().is_none();
        let parent = || {
            branches[..index]
                .iter()
                .rfind(|(above, _)| above.len() < path.len())
                .map(|(_, parent)| &parent.event)
        };
        let Some((event, parent)) = events
            .get(&branch.event)
            .filter(|_| missing)
            .and_then(|event| Some((event, parent()?)))
        else {
            continue;
        };
        if said.insert((&event.id, parent)) {
            let message = Wording::with_advice(
                "it follows a human failure but has no dependence level, so our default starts from zero",
                "Answer the four questions",
            );
            let finding = Finding::on(
                event,
                Rule::DependenceMissing,
                parent,
                format!("after {parent}"),
                message,
            );
            found.push(Finding {
                spot: Spot::Branch(path.clone()),
                ..finding
            });
        }
    }
}

//! A scenario as a company starter: its structure, without names, notes or scores.

use super::reuse::standing_alone;
use crate::model::{
    Assumption, Branch, Event, EventTree, HumanError, Id, Item, List, Method, Scenario, Session,
    Task, Text, Texts, Timeline, TimelineStep, privacy,
};

fn each<T>(list: &List<T>, bare: impl Fn(&T) -> T) -> List<T> {
    list.iter().map(bare).collect()
}

fn task(task: &Task) -> Task {
    let (notes, difficulties) = Default::default();
    Task {
        notes,
        difficulties,
        steps: each(&task.steps, self::task),
        ..task.clone()
    }
}

fn branch(branch: &Branch) -> Branch {
    Branch {
        recovery: each(&branch.recovery, self::branch),
        then: each(&branch.then, self::branch),
        end_state: branch.end_state.clone(),
        ..Branch::of(&branch.event)
    }
}

fn event(event: &Event) -> Event {
    let Event {
        id,
        title,
        description,
        hardware,
        task,
        final_action,
        ..
    } = event.clone();
    let fault_tree = event
        .fault_tree
        .clone()
        .filter(|_| event.governing() == Method::FaultTree);
    Event {
        title,
        description,
        hardware,
        task,
        final_action,
        fault_tree,
        ..Event::with_id(id)
    }
}

fn step(step: &TimelineStep) -> TimelineStep {
    let TimelineStep {
        id,
        title,
        task,
        who,
        after,
        effect,
        optional,
        ..
    } = step.clone();
    TimelineStep {
        title,
        task,
        who,
        after,
        effect,
        optional,
        ..TimelineStep::with_id(id)
    }
}

/// Lists what is taken, so that a field added later is left out until someone has thought about it.
fn structure(whole: &Scenario) -> Scenario {
    let Scenario {
        id,
        title,
        summary,
        success,
        failure,
        questions,
        goal,
        plan,
        ..
    } = whole.clone();
    let tree = &whole.event_tree;
    Scenario {
        title,
        summary,
        success,
        failure,
        questions,
        goal,
        plan,
        assumptions: each(&whole.assumptions, |one| Assumption {
            text: one.text.clone(),
            ..Assumption::with_id(one.id.clone())
        }),
        tasks: each(&whole.tasks, task),
        timeline: Timeline {
            cue: whole.timeline.cue.clone(),
            steps: each(&whole.timeline.steps, step),
            ..Timeline::default()
        },
        taxonomy: whole.taxonomy,
        errors: each(&whole.errors, |error| {
            let (note, psfs, recovery_potential) = Default::default();
            HumanError {
                note,
                psfs,
                recovery_potential,
                ..error.clone()
            }
        }),
        events: each(&whole.events, event),
        gates: whole.gates.clone(),
        event_tree: EventTree {
            frequency: None,
            branches: each(&tree.branches, branch),
            ..tree.clone()
        },
        ..Scenario::with_id(id)
    }
}

/// The text with each whole-word use of the name, in any letter case, replaced.
fn without(text: &str, name: &str, stand_in: &str) -> String {
    let (name, length) = (name.to_lowercase(), name.chars().count());
    let mut result = String::new();
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let end = rest
            .char_indices()
            .nth(length)
            .map_or(rest.len(), |(at, _)| at);
        let is_name = !result.ends_with(char::is_alphanumeric)
            && !rest[end..].starts_with(char::is_alphanumeric)
            && rest[..end].to_lowercase() == name;
        let used = if is_name { end } else { first.len_utf8() };
        result.push_str(if is_name { stand_in } else { &rest[..used] });
        rest = &rest[used..];
    }
    result
}

pub fn starter(session: &Session, scenario: &Id) -> Option<Session> {
    let mut private = session.clone();
    // A permission to be named was given for that study's report only.
    for one in private.participants.iter_mut() {
        one.may_name = false;
    }
    let mut bare = standing_alone(structure(
        privacy::for_publication(&private).scenarios.get(scenario)?,
    ));
    let scorers = session
        .scenarios
        .iter()
        .flat_map(|one| one.scorings.iter().map(|one| &*one.analyst));
    let analysts = session
        .analysts
        .split([',', ';', '&', '\n'])
        .flat_map(|part| part.split(" and "));
    let names = [
        (&*session.facility, "the facility"),
        (&*session.client, "the client"),
    ]
    .into_iter()
    .chain(
        analysts
            .chain(scorers)
            .map(|name| (name.trim(), "an analyst")),
    );
    // A single letter is an analyst's tag, and also a word.
    for (name, stand_in) in names.filter(|(name, _)| name.chars().count() > 1) {
        bare.each_text(&mut |text| *text = without(text, name, stand_in).into());
    }
    let title = bare.label().into();
    let guideline = Text::default();
    Some(Session {
        title,
        guideline,
        scenarios: [bare].into_iter().collect(),
        ..Session::new()
    })
}

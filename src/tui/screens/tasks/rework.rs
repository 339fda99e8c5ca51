//! Second thoughts about the steps: merging, splitting, and copying a branch to another scenario.

use crate::{
    analysis::team::reuse::Source,
    model::{AnyError, Gone, Id, Scenario, Text},
    tui::{
        command::Command,
        page::{Action, Field, InputError, Pick, Picker, Workshop},
        screen::{Place, Screen},
    },
};

/// Typed in a title where the second step begins.
const DIVIDER: char = '|';

/// How many steps of the timeline stand for a task step.
fn linked_bars(scenario: &Scenario) -> usize {
    scenario
        .timeline
        .steps
        .iter()
        .filter(|step| step.task.is_some())
        .count()
}

fn merge(workshop: &mut dyn Workshop, id: &Id) {
    let scenario = workshop.context().scenario_slot().at;
    let bars_before = linked_bars(workshop.scenario());
    let mut kept = Id::default();
    if workshop.edit("merge two steps", |session| {
        kept = scenario.get(session)?.merge_task_upwards(id)?;
        Ok(())
    }) {
        workshop.select(&kept);
        workshop.say(if linked_bars(workshop.scenario()) < bars_before && workshop.scenario().timeline.place_of(&kept).is_none() {
"Merged. On the timeline its parts keep their old titles and times, so do not time them again. Check its title and the plan above it."
} else { "Merged, with the times, errors, notes and events of both. Check its title and the plan above it." });
    }
}

fn split(workshop: &mut dyn Workshop, id: &Id, typed: &str) -> Result<(), AnyError> {
    let titles = typed
        .split_once(DIVIDER)
        .map(|(first, second)| [first, second].map(Text::from));
    let titles = titles.filter(|titles| {
        titles
            .iter()
            .all(|title| !title.is_empty() && !title.contains(DIVIDER))
    });
    let titles = titles.ok_or(InputError::NotTwoTitles { divider: DIVIDER })?;
    let mut scenario = workshop.scenario().clone();
    let new = scenario
        .split_task(id, titles, &mut |kind| workshop.fresh_id(kind))
        .ok_or(Gone("step"))?;
    let is_timed = scenario
        .runs
        .iter()
        .any(|run| run.mark_of(Some(&new)).is_some());
    if workshop.change_scenario("split a step", |held| *held = scenario) {
        workshop.select(&new);
        let time = if is_timed {
            " It has the measured time too, until you move the new mark in each run."
        } else {
            ""
        };
        workshop.say(format!(
            "Split. The first keeps the errors, notes and events.{time} Check the plan above it."
        ));
    }
    Ok(())
}

fn ask_where_to_split(workshop: &mut dyn Workshop, id: &Id) {
    let title = workshop
        .scenario()
        .task(id)
        .map(|task| task.title.clone())
        .unwrap_or_default();
    let id = id.clone();
    let name = format!("The two titles, with {DIVIDER} between them");
    workshop.ask(Field::command(name, "", move |workshop, typed| {
        split(workshop, &id, typed)
    }));
    workshop.type_text(&format!("{title} {DIVIDER} "), false);
}

fn copy_to(workshop: &mut dyn Workshop, id: &Id, target: &Id) -> Result<(), AnyError> {
    let session = workshop.session().clone();
    let from = workshop.scenario().id.clone();
    let mut scenario = session
        .scenarios
        .get(target)
        .cloned()
        .ok_or(Gone("scenario"))?;
    let source = Source {
        session: &session,
        scenario: &from,
        file: "this study",
        today: workshop.now().date(),
    };
    let copy = source.branch(id, &mut scenario, &mut |kind| workshop.fresh_id(kind))?;
    if workshop.edit("copy a branch", |session| {
        if let Some(held) = session.scenarios.entry(target) {
            *held = scenario.clone();
        }
        Ok(())
    }) {
        workshop.jump(
            Place {
                scenario: target.clone(),
                screen: Screen::Tasks,
            },
            &copy,
        );
        workshop
            .say("Copied with its errors and events; you are now in that scenario. Any scores wait to be confirmed.");
    }
    Ok(())
}

fn ask_where_to_copy(workshop: &mut dyn Workshop, id: &Id) {
    let others = workshop
        .session()
        .scenarios
        .iter()
        .filter(|scenario| scenario.id != workshop.scenario().id);
    let picks = others.map(|scenario| {
        let id = id.clone();
        let target = scenario.id.clone();
        Pick::new(scenario.label(), move |workshop| {
            copy_to(workshop, &id, &target).unwrap_or_else(|error| workshop.complain(error))
        })
    });
    let picker = Picker::new("Copy it to which scenario?", picks);
    match picker.picks.is_empty() {
        true => workshop.say("There is no other scenario yet. Add one under 1l."),
        false => workshop.pick(picker),
    }
}

pub fn actions(id: &Id) -> [Action; 3] {
    let with_id = |command: Command, run: fn(&mut dyn Workshop, &Id)| {
        let id = id.clone();
        Action::new(command, move |workshop| run(workshop, &id))
    };
    [
        with_id(Command::MergeUp, merge),
        with_id(Command::Split, ask_where_to_split),
        with_id(Command::CopyBranch, ask_where_to_copy),
    ]
}

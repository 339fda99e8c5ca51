//! Going through the steps with the operators (§2.2).

use crate::{
    model::{Id, Task},
    templates::prompts,
    tui::{
        command::Command,
        page::{Action, Context, Page, Para, Row, Tone, Workshop},
        screen::Screen,
        screens::tasks::table,
    },
};

/// How many of the walk-through's five fields are filled in.
fn recorded(task: &Task) -> usize {
    [
        &task.cue,
        &task.feedback,
        &task.hmi,
        &task.who,
        &task.difficulties,
    ]
    .iter()
    .filter(|text| !text.is_empty())
    .count()
}

/// A cue alone does not count, since the starters come with those.
pub fn is_walked(task: &Task) -> bool {
    recorded(task) > usize::from(!task.cue.is_empty())
}

/// They belong to the scenario, and are at hand on every step. In blind mode what was written there stays hidden.
fn topics(context: &Context<'_>) -> Vec<Row> {
    let scenario = context.scenario_slot();
    let observations = part!(scenario.observations);
    let rows = prompts()
        .walkthrough
        .iter()
        .map(|topic| Row::prompt(topic, observations.under(&topic.id)));
    [Row::gap(), Row::heading("Topics to watch throughout")]
        .into_iter()
        .chain(rows)
        .filter(|_| !context.preferences.blind)
        .collect()
}

pub fn steps(context: &Context<'_>) -> Page {
    let outline = context.scenario.outline();
    let rows = outline.iter().filter(|step| !step.screened).map(|step| {
        let row = if step.is_active_leaf() {
            Row::link(
                step.label(),
                format!("{} of 5 fields", recorded(step.task)),
                Screen::Walk(step.task.id.clone()),
            )
            .key(&step.task.id)
            .value_tone(if is_walked(step.task) {
                Tone::Done
            } else {
                Tone::Open
            })
        } else {
            Row::heading(step.label())
        };
        row.prefix("  ".repeat(step.depth))
    });
    let first_open = outline
        .iter()
        .find(|step| step.is_active_leaf() && !is_walked(step.task));
    Page::list(
        "Walk-through",
        "Have the operators show each step. What you record fills the task table.",
    )
    .rows(rows)
    .rows(outline.is_empty().then(|| {
        Row::link(
            "There are no task steps yet: outline them first",
            "",
            Screen::Tasks,
        )
    }))
    .rows(topics(context))
    .action(Action::general(Command::Runs))
    .starting_at(first_open.map(|step| step.task.id.to_string()))
}

pub fn step(context: &Context<'_>, id: &Id) -> Option<Page> {
    let outline = context.scenario.outline();
    let walked: Vec<_> = outline
        .iter()
        .filter(|step| step.is_active_leaf())
        .collect();
    let index = walked.iter().position(|step| step.task.id == *id)?;
    let step = walked[index];
    let mut fields = table::walked_rows(context, step.task);
    let onward = match walked.get(index + 1) {
        Some(next) => {
            let screen = Screen::Walk(next.task.id.clone());
            let blank = !is_walked(next.task);
            // A starter comes with the cues, so the typing begins on the field after.
            let skipped = isize::from(blank && !next.task.cue.is_empty());
            let go = move |workshop: &mut dyn Workshop| {
                workshop.replace(screen.clone());
                workshop.step_cursor(isize::MIN);
                workshop.step_cursor(skipped);
                if blank {
                    workshop.edit_row();
                }
            };
            if let Some(last) = fields.last_mut().and_then(|row| row.field.as_mut()) {
                last.actions
                    .push(Action::keep_and("next task step", go.clone()));
            }
            Row::button(
                "Next step",
                &Action::new(Command::Done, go).on("the next task step"),
            )
            .showing(next.label())
        }
        None => Row::link("Last step", "time a run with the stopwatch", Screen::Runs),
    };
    let notes = context
        .dossier()
        .items
        .iter()
        .filter(|item| item.steps.contains(id) && !context.preferences.blind);
    let screens = walked.iter().map(|step| Screen::Walk(step.task.id.clone()));
    let page = Page::form(
        step.label(),
        "Record how the operators know to do this step, how they know it worked, and what gets in the way.",
    )
    .summary(format!("Walk-through, step {} of {}", index + 1, walked.len()))
    .rows(fields)
    .row(onward.tone(Tone::Strong))
    .rows(topics(context))
    .footer(notes.map(|note| Para::faint(format!("{}: {}", note.source, note.text)).on_one_line()))
    .actions(Action::neighbours("step", screens, &Screen::Walk(id.clone())));
    Some(page)
}

//! A run that was timed on paper, typed in from top to bottom.

use crate::{
    model::{AnyError, Id, Run, Seconds},
    tui::{
        page::{Context, Field, InputError, Page, Para, Row, Slot},
        screen::Screen,
    },
};

/// A row whose time `set` stores, with a fresh id for any mark that it makes.
fn time_row(
    label: &str,
    shown: Option<String>,
    run: &Slot<Run>,
    parse: fn(&str) -> Result<Seconds, AnyError>,
    set: impl Fn(&mut Run, Seconds, &Id) -> Result<(), AnyError> + 'static,
) -> Row {
    let at = run.at.clone();
    let field = Field::checked(label, shown.unwrap_or_default(), move |session, typed| {
        if typed.text.trim().is_empty() {
            return Err(InputError::EmptyTime.into());
        }
        set(at.get(session)?, parse(typed.text.trim())?, typed.id)
    });
    Row::of_field(field.creating("mark").offering_units())
}

fn duration_rows(run: &Slot<Run>, steps: &[(Id, String)]) -> Vec<Row> {
    let shown = |time: Option<Seconds>| time.map(|time| time.to_string());
    let lead_in = time_row(
        "Before the first step",
        shown(run.lead_in()),
        run,
        duration,
        |run, time, id| {
            run.set_lead_in(time, id);
            Ok(())
        },
    );
    let step_row = |(place, (task, label)): (usize, &(Id, String))| {
        let later: Vec<Id> = steps[place + 1..]
            .iter()
            .map(|(id, _)| id.clone())
            .collect();
        let own = task.clone();
        let row = time_row(
            label,
            shown(run.duration_of(task)),
            run,
            duration,
            move |run, took, id| {
                run.set_duration(&own, took, &later, id);
                Ok(())
            },
        );
        row.key(task)
            .help("How long it took, such as 45 s, 1:30 or 2 min.")
    };
    let lead_in = lead_in.help("From the start of the event until the operators began.");
    std::iter::once(lead_in)
        .chain(steps.iter().enumerate().map(step_row))
        .collect()
}

/// 10:30 could be hours and minutes, or minutes and seconds.
fn duration(typed: &str) -> Result<Seconds, AnyError> {
    Ok(typed.parse()?)
}

fn time_of_day(typed: &str) -> Result<Seconds, AnyError> {
    let is_whole = typed.matches(':').count() == 2;
    if is_whole {
        Ok(typed.parse()?)
    } else {
        Err(InputError::NotATimeOfDay {
            typed: typed.into(),
        }
        .into())
    }
}

fn start_row(run: &Slot<Run>) -> Row {
    let at = run.at.clone();
    let field = Field::parsed(
        "Clock at the event",
        run.clock_at_start
            .map(Seconds::time_of_day)
            .unwrap_or_default(),
        move |session, typed| {
            let start = Some(typed.trim())
                .filter(|typed| !typed.is_empty())
                .map(time_of_day)
                .transpose()?;
            at.get(session).map(|run| run.clock_at_start = start)
        },
    );
    Row::of_field(field)
        .help("Such as 10:30:00. Leave it empty for a stopwatch that was started at the event.")
}

fn clock_rows(run: &Slot<Run>, steps: &[(Id, String)]) -> Vec<Row> {
    let example = if run.clock_at_start.is_some() {
        "10:31:30"
    } else {
        "1:30 for a minute and a half"
    };
    let row = |task: Option<&Id>, label: &str| {
        let own = task.cloned();
        let parse = if run.clock_at_start.is_some() {
            time_of_day
        } else {
            duration
        };
        let row = time_row(
            label,
            run.clock_time_of(task),
            run,
            parse,
            move |run, read, id| Ok(run.set_clock_time(own.as_ref(), read, id)?),
        );
        let took = task
            .and_then(|task| run.duration_of(task))
            .map(|took| format!(" It took {took}."));
        row.help(format!(
            "What the clock read then, such as {example}.{}",
            took.unwrap_or_default()
        ))
    };
    let steps = steps
        .iter()
        .map(|(task, label)| row(Some(task), label).key(task));
    std::iter::once(start_row(run))
        .chain(steps)
        .chain([row(None, "Finished")])
        .collect()
}

pub fn page(context: &Context<'_>, id: &Id, by_duration: bool) -> Option<Page> {
    let scenario = context.scenario_slot();
    let run = part!(scenario.runs)
        .item(id)
        .filter(|run| run.running_since.is_none())?;
    let outline = context.scenario.outline();
    let leaves = outline.iter().filter(|step| step.is_active_leaf());
    let steps: Vec<(Id, String)> = leaves
        .map(|step| (step.task.id.clone(), step.label()))
        .collect();
    let (title, rows) = match by_duration {
        true => ("durations", duration_rows(&run, &steps)),
        false => ("when each step began", clock_rows(&run, &steps)),
    };
    let page = Page::form(
        format!("{}: {title}", run.label()),
        "Type the times from the paper. Leave out a step that was not timed.",
    )
    .summary(format!("Total {}", run.elapsed))
    .rows(rows)
    .rows([
        Row::gap(),
        Row::link("See the run", "", Screen::Run(id.clone())),
    ])
    .footer(
        (!run.is_finished() && !run.marks.is_empty())
            .then(|| Para::warning("The run has no end yet.")),
    );
    Some(page)
}

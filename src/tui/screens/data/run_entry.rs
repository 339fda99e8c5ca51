//! A run that was timed on paper, typed in from top to bottom.

use crate::{
    model::{Id, Run, Seconds},
    tui::{
        page::{Context, Field, Page, Para, Row, Slot},
        screen::Screen,
    },
};

/// A row whose time `set` stores, with a fresh id for any mark that it makes.
fn time_row(
    label: &str,
    shown: Option<String>,
    run: &Slot<Run>,
    set: impl Fn(&mut Run, Seconds, &Id) -> Result<(), String> + 'static,
) -> Row {
    let at = run.at.clone();
    let field = Field::checked(label, shown.unwrap_or_default(), move |session, typed| {
        if typed.text.trim().is_empty() {
            return Err("A time cannot be emptied here. Delete its mark in the run".into());
        }
        set(at.get(session)?, typed.text.trim().parse()?, typed.id)
    });
    Row::of_field(field.creating("mark").offering_units())
}

fn duration_rows(run: &Slot<Run>, steps: &[(Id, String)]) -> Vec<Row> {
    let shown = |time: Option<Seconds>| time.map(|time| time.to_string());
    let lead_in = time_row("Before the first step", shown(run.lead_in()), run, |run, time, id| {
        run.set_lead_in(time, id);
        Ok(())
    });
    let step_row = |(place, (task, label)): (usize, &(Id, String))| {
        let later: Vec<Id> = steps[place + 1..].iter().map(|(id, _)| id.clone()).collect();
        let own = task.clone();
        let row = time_row(label, shown(run.duration_of(task)), run, move |run, took, id| {
            run.set_duration(&own, took, &later, id);
            Ok(())
        });
        row.key(task).help("How long it took, such as 45 s, 1:30 or 2 min.")
    };
    let lead_in = lead_in.help("From the start of the event until the operators began.");
    std::iter::once(lead_in).chain(steps.iter().enumerate().map(step_row)).collect()
}

fn start_row(run: &Slot<Run>) -> Row {
    let at = run.at.clone();
    let field = Field::parsed(
        "Clock at the event",
        run.clock_at_start.map(Seconds::clock).unwrap_or_default(),
        move |session, typed| {
            let start: Option<Seconds> =
                Some(typed.trim()).filter(|typed| !typed.is_empty()).map(str::parse).transpose()?;
            // 10:30 could be hours and minutes, or minutes and seconds.
            if start.is_some_and(|start| start > Seconds::default()) && typed.matches(':').count() != 2 {
                return Err(format!("`{}` needs hours, minutes and seconds, such as 10:30:00", typed.trim()));
            }
            at.get(session).map(|run| run.clock_at_start = start)
        },
    );
    Row::of_field(field).help("Such as 10:30:00. Leave it empty for a stopwatch that was started at the event.")
}

fn clock_rows(run: &Slot<Run>, steps: &[(Id, String)]) -> Vec<Row> {
    let row = |task: Option<&Id>, label: &str| {
        let own = task.cloned();
        let shown = run.clock_time_of(task).map(Seconds::clock);
        let row = time_row(label, shown, run, move |run, read, id| run.set_clock_time(own.as_ref(), read, id));
        let took = task.and_then(|task| run.duration_of(task)).map(|took| format!(" It took {took}."));
        row.help(format!("What the clock read then. 1:30 is minutes and seconds.{}", took.unwrap_or_default()))
    };
    let steps = steps.iter().map(|(task, label)| row(Some(task), label).key(task));
    std::iter::once(start_row(run)).chain(steps).chain([row(None, "Finished")]).collect()
}

pub fn page(context: &Context<'_>, id: &Id, by_duration: bool) -> Option<Page> {
    let scenario = context.scenario_slot();
    let run = part!(scenario.runs).item(id).filter(|run| run.running_since.is_none())?;
    let outline = context.scenario.outline();
    let leaves = outline.iter().filter(|step| step.is_active_leaf());
    let steps: Vec<(Id, String)> = leaves.map(|step| (step.task.id.clone(), step.label())).collect();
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
    .rows([Row::gap(), Row::link("See the run", "", Screen::Run(id.clone()))])
    .footer((!run.is_finished() && !run.marks.is_empty()).then(|| Para::warning("The run has no end yet.")));
    Some(page)
}

//! The timeline: the chart and its steps.

use super::Screen;
use crate::{
    analysis::timeline::{Bar, Measured},
    model::{Id, Item, TimelineStep},
    sketch::{
        gantt::Gantt,
        text::{count, fit},
    },
    templates::prompts,
    tui::{
        App,
        page::{Action, Collection, Context, Field, Layout, Page, Para, Row, Slot, Tone, names},
        terminal::Key,
    },
};

const TIMES: &str =
    "One time (45, 45 s, 1:30, 1m30s, 1,5 min) or low/likely/high (18/20/25 s), for an average operator.";

fn steps(context: &Context<'_>) -> Collection<TimelineStep> {
    let scenario = context.scenario_slot();
    Collection::new(part!(scenario.timeline.steps), "timeline step", Screen::TimelineStep)
}

fn from_tasks(key: char, hint: &'static str, help: &'static str, lowest: bool) -> Action {
    Action::new(key, hint, help, move |app| {
        let tasks = app.scenario().tasks_off_the_timeline(lowest);
        let new: Vec<_> = tasks
            .iter()
            .map(|task| TimelineStep { task: Some(task.id.clone()), ..TimelineStep::with_id(app.fresh_id("time")) })
            .collect();
        let Some(first) = new.first().map(|step| step.id.clone()) else {
            return app.say(if app.scenario().tasks.is_empty() {
                "Outline the steps under 3 Tasks first."
            } else {
                "Every task step is on the timeline."
            });
        };
        if app.change_scenario("add the task steps", |scenario| {
            new.into_iter().for_each(|step| scenario.append_to_timeline(step))
        }) {
            app.select(&first);
            app.say(format!("Added {} in series. t types the durations.", count(tasks.len(), "step")));
        }
    })
}

fn add_step(key: char, hint: &'static str, help: &'static str, effect: bool) -> Action {
    Action::new(key, hint, help, move |app| {
        let id = app.fresh_id("time");
        if app.change_scenario("add a timeline step", |scenario| {
            scenario.append_to_timeline(TimelineStep { effect, ..TimelineStep::with_id(id.clone()) })
        }) {
            app.select(&id);
            app.open_new_item(Screen::TimelineStep(id.clone()), move |scenario| scenario.timeline.steps.take(&id));
        }
    })
}

fn bar_row(
    context: &Context<'_>,
    step: &Slot<TimelineStep>,
    bar: &Bar,
    line: String,
    before: Option<&TimelineStep>,
) -> Row {
    let onward = Action::new(Key::Enter, "next step", "Keep it and go to the next step", |app| {
        if app.finish_draft()
            && app.step_cursor(1)
            && app.selected_row().is_some_and(|row| matches!(row.link, Some(Screen::TimelineStep(_))))
        {
            app.edit_row();
        }
    });
    let (id, scenario) = (step.id.clone(), context.scenario_slot().at);
    let delete = Action::delete(move |app| {
        app.delete("timeline step", |session| {
            scenario.get(session).map(|scenario| _ = crate::model::links::remove_timeline_step(scenario, &id))
        });
    });
    let parallel = before.map(|before| {
        let (at, start, after) = (step.at.clone(), before.start, before.after.clone());
        let (scenario, this, other) = (context.scenario_slot().at, step.id.clone(), before.id.clone());
        Action::new(
            'p',
            "parallel",
            "Start it together with the step above; what waits for it then waits for both",
            move |app| {
                app.edit("make steps parallel", |session| {
                    at.get(session).map(|step| (step.start, step.after) = (start, after.clone()))?;
                    let waiting = scenario
                        .get(session)?
                        .timeline
                        .steps
                        .iter_mut()
                        .filter(|step| step.after.contains(&this) && !step.after.contains(&other));
                    waiting.for_each(|step| step.after.toggle(&other));
                    Ok(())
                });
            },
        )
    });
    let role = if bar.effect {
        "the effect, not part of the time required"
    } else if bar.optional {
        "not needed for success"
    } else if bar.critical {
        "on the critical path"
    } else {
        "has slack"
    };
    let who = if bar.who.is_empty() { String::new() } else { format!(" ({})", bar.who) };
    let times = format!("From {} to {}: {role}. Duration: {}.", bar.start, bar.end, bar.duration.origin());
    let duration = Field::value(format!("Duration of {} (45 s, 1:30 or 18/20/25 s)", bar.title), part!(step.duration))
        .offering_units()
        .action(onward);
    Row { field: Some(duration), ..Row::link(line, "", Screen::TimelineStep(step.id.clone())) }
        .key(&step.id)
        .action(Action::new('t', "time", "Type its duration", App::edit_row))
        .actions(parallel)
        .action(delete)
        .actions(steps(context).moves(&step.id).map(|action| Action { hint: "", ..action }))
        .detail([Para::strong(format!("{}{who}", bar.title)).on_one_line(), Para::plain(times)])
}

/// What the margin means, or what is missing to say so.
pub fn verdict(context: &Context<'_>) -> Vec<Para> {
    let schedule = context.schedule();
    match &schedule.suggestion {
        _ if !schedule.gaps.is_empty() => {
            vec![Para::warning(format!("Provisional: {}.", schedule.gaps.join("; ")))]
        }
        _ if context.preferences.blind => {
            vec![Para::plain("Ask each operator in turn, before any discussion, about an average operator.")]
        }
        Some(suggestion) => {
            vec![Para::strong(format!("Suggested Time level: {}", suggestion.level)), Para::plain(&suggestion.why)]
        }
        None => Vec::new(),
    }
}

pub fn chart(context: &Context<'_>) -> Page {
    let (schedule, scenario, blind) = (context.schedule(), context.scenario_slot(), context.preferences.blind);
    let estimates = schedule
        .bars
        .iter()
        .map(|bar| bar.duration.estimate())
        .chain([schedule.first_cue.estimate(), schedule.required]);
    let times = estimates.flatten().map(|estimate| estimate.to_string().len()).fold(11, usize::max);
    let labels = context.width * 3 / 10;
    let gantt = Gantt::new(schedule, context.width.saturating_sub(labels + times + 2), blind);
    let line = |label: &str, time: &str, bar: &str| format!("{} {} {bar}", fit(label, labels), fit(time, times));
    let shown = |measured: Measured| measured.estimate().map_or("?".into(), |estimate| estimate.to_string());
    let slots = part!(scenario.timeline.steps);
    let bars = slots.items().zip(&schedule.bars).enumerate().map(|(index, (step, bar))| {
        let before = index.checked_sub(1).and_then(|index| slots.at(index));
        bar_row(context, &step, bar, line(&bar.title, &shown(bar.duration), &gantt.bar(bar)), before)
    });
    let first_cue = Row::new(
        line(
            if matches!(schedule.first_cue, Measured::Timed(_)) { "First step at" } else { "First cue at" },
            &schedule.first_cue.estimate().unwrap_or_default().to_string(),
            if blind { "" } else { &scenario.timeline.cue },
        ),
        "",
    )
    .key("first cue")
    .editing(
        Field::value("First cue, counted from the start of the event", part!(scenario.timeline.first_cue))
            .offering_units(),
    )
    .help(format!(
        "Counted from the physical start of the event. Steps that wait for nothing begin here ({}).",
        schedule.first_cue.origin()
    ));
    let available = schedule.available.map_or("not set".into(), |time| time.to_string());
    let available = Row::link(line("Time available", &available, &scenario.timeline.basis), "", Screen::TimeAvailable)
        .key("available");
    let enter = Action::new(Key::Enter, "time and basis", "Enter the time available and its basis", |app| {
        app.go_to_row(Screen::TimeAvailable, "Time available");
        app.edit_row();
    });
    let available = if blind {
        let (time, advice) =
            if schedule.available.is_some() { ("hidden", "b shows it") } else { ("not set", "b ends blind mode") };
        Row::new(line("Time available", time, advice), "").key("available")
    } else {
        let field = Field::value("Time available (90 s or 5 min)", part!(scenario.timeline.available)).offering_units();
        let actions = vec![enter, Action::new('t', "time", "Type the time available", App::edit_row)];
        Row { actions, field: Some(field), ..available }
    };
    let required = Row::new(
        line("Time required", &schedule.required.map_or("?".into(), |time| time.to_string()), &gantt.total()),
        "",
    )
    .key("required");
    let confirmed = scenario.timeline.confirmed == scenario.tasks_fingerprint();
    let confirm = Action::new('c', "confirm", "Confirm the timeline for the task steps as they are", |app| {
        if app.change_scenario("confirm the timeline", |scenario| {
            scenario.timeline.confirmed = scenario.tasks_fingerprint()
        }) {
            app.say("Confirmed. If the task steps change, the check will say so.");
        }
    });
    let make = from_tasks('m', "from tasks", "Add the top-level task steps, in series", false);
    let make_lowest = from_tasks('M', "", "Add the lowest-level task steps, in series", true);
    let add = add_step('a', "add", "Add a step that is not a task step", false);
    let effect = add_step('f', "", "Add the effect, such as the valve closing", true);
    let missing = !scenario.tasks_off_the_timeline(false).is_empty() || slots.is_empty();
    let about = "When each step starts and ends, counted from the start of the event. The critical path is that of the conservative times (§18.1.3).";
    Page::new(Layout::Figure, if confirmed { "Timeline (confirmed)" } else { "Timeline" }, about)
        .summary(format!("Required {}", schedule.required_spaced()))
        .heading(line("", "", &gantt.axis()))
        .row(first_cue)
        .rows(bars)
        .rows(
            schedule.required.map(|_| {
                required.tone(Tone::Strong).help("Low, likely and high end of the last needed operator action.")
            }),
        )
        .row(available.help("From the start of the event to the point of no return."))
        .rows(
            missing.then(|| Row::button("+ Add the task steps", &make).help("M adds the lowest-level steps instead.")),
        )
        .rows(schedule.effect.is_none().then(|| {
            Row::button("+ Add the effect", &Action { hint: "add", ..effect.clone() })
                .help("The plant's response, such as the valve closing. It is marked but not counted.")
        }))
        .footer(schedule.required.map(|_| Para::faint(gantt.legend()).on_one_line()))
        .footer(verdict(context))
        .actions([
            Action::new(
                'b',
                if blind { "show" } else { "blind" },
                "Hide or show the time available",
                App::toggle_blind,
            ),
            confirm,
            add,
            make,
            make_lowest,
            effect,
        ])
        .starting_at(slots.is_empty().then(|| "+ Add the task steps".into()))
}

pub fn step(context: &Context<'_>, id: &Id) -> Option<Page> {
    let (list, schedule) = (steps(context), context.schedule());
    let (step, bar) = (list.item(id)?, schedule.bars.iter().find(|bar| bar.id == *id)?);
    let others = names(schedule.bars.iter().filter(|bar| bar.id != *id).map(|bar| (&bar.id, &bar.title)));
    let mut duration = Row::time("Duration", part!(step.duration)).help(TIMES);
    if let Measured::Timed(timed) = bar.duration {
        duration = duration.showing(format!("{} ({})", timed.estimate, bar.duration.origin()));
    }
    let ask: Vec<&str> = prompts().timing.iter().map(|prompt| &*prompt.title).collect();
    let page = Page::form(
        if bar.title == **id { "Timeline step" } else { &bar.title },
        "One step of the timeline. It begins at the later of its fixed start and the end of all it waits for.",
    )
    .summary(format!("From {} to {}", bar.start, bar.end))
    .rows([
        Row::text("Title", part!(step.title)).help("Leave it empty to show the task step's title."),
        duration.help(format!("Consider: {}.", ask.join("; "))),
        Row::of_field(Field::text("Who acts", part!(step.who)).suggesting(context.performers())).showing(&bar.who),
        Row::many_of("Waits for", part!(step.after), others)
            .help("Steps that wait for the same thing run in parallel."),
        Row::time("Starts no earlier than", part!(step.start)).help("Counted from the start of the event."),
        Row::one_of("Task step", part!(step.task), context.tasks())
            .help("Its timed runs give the duration, unless one is typed."),
        Row::flag("Is the effect", part!(step.effect))
            .help("The plant's response: marked, but not part of the time required."),
        Row::flag("Not needed for success", part!(step.optional)).help("The time required does not wait for it."),
    ])
    .rows((!context.preferences.blind).then(|| Row::text("Note", part!(step.note))));
    Some(page.actions(list.neighbours(id)))
}

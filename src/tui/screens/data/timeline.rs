//! The timeline: the chart and its steps.

use crate::{
    analysis::timeline::{Bar, Measured},
    model::{Id, Item, TimelineStep},
    templates::prompts,
    text_layout::text::count,
    tui::{
        command::Command,
        page::{
            Action, Cell, Collection, Context, Field, Layout, Page, Para, Row, Slot, TextGoes,
            Tone, Toned, names,
        },
        screen::Screen,
        screens::{charts::TimelineChart, tasks::details},
    },
};

/// The key of the first row of its form.
pub const TIME_AVAILABLE: &str = "Time available";
const TIMES: &str = "One time (45, 45 s, 1:30, 1m30s, 1,5 min) or low/likely/high (18/20/25 s), for an average operator.";

fn steps(context: &Context<'_>) -> Collection<TimelineStep> {
    let scenario = context.scenario_slot();
    Collection::new(
        part!(scenario.timeline.steps),
        "timeline step",
        Screen::TimelineStep,
    )
}

fn from_tasks(lowest: bool) -> Action {
    Action::new(
        if lowest {
            Command::MakeLowest
        } else {
            Command::Make
        },
        move |workshop| {
            let tasks = workshop.scenario().tasks_off_the_timeline(lowest);
            let new: Vec<_> = tasks
                .iter()
                .map(|task| TimelineStep {
                    task: Some(task.id.clone()),
                    ..TimelineStep::with_id(workshop.fresh_id("time"))
                })
                .collect();
            let Some(first) = new.first().map(|step| step.id.clone()) else {
                return workshop.say(if workshop.scenario().tasks.is_empty() {
                    "Outline the steps under 3 Tasks first."
                } else {
                    "Every task step is on the timeline."
                });
            };
            if workshop.change_scenario("add the task steps", |scenario| {
                new.into_iter()
                    .for_each(|step| scenario.insert_on_timeline(step))
            }) {
                workshop.select(&first);
                workshop.say(format!(
                    "Added {} in series. A time typed on a step is its duration.",
                    count(tasks.len(), "step")
                ));
            }
        },
    )
    .on("timeline steps")
}

fn add_step(effect: bool) -> Action {
    Action::new(
        if effect {
            Command::AddEffect
        } else {
            Command::Add
        },
        move |workshop| {
            let id = workshop.fresh_id("time");
            if workshop.change_scenario("add a timeline step", |scenario| {
                scenario.append_to_timeline(TimelineStep {
                    effect,
                    ..TimelineStep::with_id(id.clone())
                })
            }) {
                workshop.select(&id);
                workshop.open_new_item(Screen::TimelineStep(id.clone()), move |scenario| {
                    scenario.timeline.steps.take(&id)
                });
            }
        },
    )
}

fn bar_row(
    context: &Context<'_>,
    step: &Slot<TimelineStep>,
    bar: &Bar,
    cells: [Cell; 3],
    before: Option<&TimelineStep>,
    next_is_open: bool,
) -> Row {
    let onward = Action::keep_and("next step", move |workshop| {
        if workshop.step_cursor(1) && next_is_open {
            workshop.edit_row();
        }
    });
    let id = step.id.clone();
    let scenario = context.scenario_slot().at;
    let delete = Action::delete(move |workshop| {
        workshop.delete("timeline step", |session| {
            scenario
                .get(session)
                .map(|scenario| _ = crate::model::links::remove_timeline_step(scenario, &id))
        });
    });
    let parallel = before.map(|before| {
        let at = step.at.clone();
        let start = before.start;
        let after = before.after.clone();
        let scenario = context.scenario_slot().at;
        let this = step.id.clone();
        let other = before.id.clone();
        Action::new(Command::Parallel, move |workshop| {
            workshop.edit("make steps parallel", |session| {
                at.get(session)
                    .map(|step| (step.start, step.after) = (start, after.clone()))?;
                let waiting = scenario
                    .get(session)?
                    .timeline
                    .steps
                    .iter_mut()
                    .filter(|step| step.after.contains(&this) && !step.after.contains(&other));
                for step in waiting {
                    step.after.toggle(&other);
                }
                Ok(())
            });
        })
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
    let task = step.task.clone();
    let who = if bar.who.is_empty() {
        String::new()
    } else {
        format!(" ({})", bar.who)
    };
    let times = format!(
        "From {:#} to {:#}: {role}. Duration: {}.",
        bar.start,
        bar.end,
        bar.duration.origin()
    );
    let duration = Field::value(format!("Duration of {} ", bar.title), part!(step.duration))
        .offering_units()
        .action(onward);
    Row {
        field: Some(duration),
        ..Row::of_cells(cells).opens(Screen::TimelineStep(step.id.clone()))
    }
    .key(&step.id)
    .about(&bar.title)
    .actions(parallel)
    .action(delete.on("this timeline step"))
    .actions(
        steps(context)
            .moves(&step.id)
            .map(|action| action.quiet_if(true)),
    )
    .detail([
        Para::strong(format!("{}{who}", bar.title)).on_one_line(),
        Para::plain(times),
    ])
    .describe(move |context| {
        task.iter()
            .filter(|_| context.is_wide())
            .flat_map(|task| details::beside_its_time(context, task))
            .collect()
    })
}

/// What the margin means, or what is missing to say so.
pub fn verdict(context: &Context<'_>) -> Vec<Para> {
    let schedule = context.schedule();
    match &schedule.suggestion {
        _ if !schedule.gaps.is_empty() => {
            vec![Para::new(
                Tone::Provisional,
                format!("! Provisional: {}.", schedule.gaps.join("; ")),
            )]
        }
        _ if context.preferences.blind => {
            vec![Para::plain(
                "Ask each operator in turn, before any discussion, about an average operator.",
            )]
        }
        Some(suggestion) => {
            let level = Toned::new(Tone::Strong, "Suggested Time level: ")
                .then(Tone::of_level(Some(suggestion.level)), suggestion.level);
            vec![level.into(), Para::plain(&suggestion.why)]
        }
        None => Vec::new(),
    }
}

pub fn chart(context: &Context<'_>) -> Page {
    let schedule = context.schedule();
    let scenario = context.scenario_slot();
    let blind = context.preferences.blind;
    let chart = TimelineChart::new(schedule, context.width, blind);
    let slots = part!(scenario.timeline.steps);
    let bars = slots
        .items()
        .zip(&schedule.bars)
        .enumerate()
        .map(|(index, (step, bar))| {
            let before = index.checked_sub(1).and_then(|index| slots.at(index));
            let next_is_open = schedule
                .bars
                .get(index + 1)
                .is_some_and(|next| next.duration.estimate().is_none());
            bar_row(context, &step, bar, chart.bar(bar), before, next_is_open)
        });
    let first_cue = Row::of_cells(chart.first_cue(&scenario.timeline.cue))
        .key("first cue")
        .about("First cue")
        .editing(Field::value("First cue", part!(scenario.timeline.first_cue)).offering_units())
        .help(format!(
            "Counted from the physical start of the event. Steps that wait for nothing begin here ({}).",
            schedule.first_cue.origin()
        ));

    let enter = Action::new(Command::Open, |workshop| {
        workshop.go_to_row(Screen::TimeAvailable, TIME_AVAILABLE);
        workshop.edit_row();
    });
    let available = if blind {
        let advice = if schedule.available.is_some() {
            "Ctrl-B shows it"
        } else {
            "Ctrl-B ends blind mode"
        };
        Row::of_cells(chart.available(advice)).key("available")
    } else {
        let available = Row::of_cells(chart.available(&scenario.timeline.basis))
            .key("available")
            .opens(Screen::TimeAvailable);
        let field =
            Field::value(TIME_AVAILABLE, part!(scenario.timeline.available)).offering_units();
        let actions = vec![enter.on("the time available and its basis")];
        Row {
            actions,
            field: Some(field),
            ..available
        }
    };
    let required = chart.required().map(|cells| {
        Row::of_cells(cells)
            .key("required")
            .about("Time required")
            .help("When the last needed operator action ends.")
    });
    let confirmed = scenario.timeline.confirmed.text == scenario.tasks_fingerprint();
    let confirm = Action::new(Command::Yes, |workshop| {
        if workshop.change_scenario("confirm the timeline", |scenario| {
            scenario.timeline.confirmed.text = scenario.tasks_fingerprint()
        }) {
            workshop.say("Confirmed. If the task steps change, the check will say so.");
        }
    });
    let make = from_tasks(false);
    let effect = add_step(true);
    let missing = !scenario.tasks_off_the_timeline(false).is_empty() || slots.is_empty();
    let about = "When each step starts and ends, counted from the start of the event. The critical path is that of the conservative times (§18.1.3).";
    Page::new(
        Layout::Figure,
        if confirmed {
            "Timeline (confirmed)"
        } else {
            "Timeline"
        },
        about,
    )
    .summary(format!("Required {}", schedule.required_range()))
    .heading(chart.axis())
    .row(first_cue)
    .rows(bars)
    .rows(required)
    .row(
        available
            .about(TIME_AVAILABLE)
            .help("From the start of the event to the point of no return."),
    )
    .rows(missing.then(|| {
        Row::button("+ Add the task steps", &make)
            .help("M and Enter add the lowest-level steps instead.")
    }))
    .rows(schedule.effect.is_none().then(|| {
        Row::button("+ Add the effect", &effect)
            .help("The plant's response, such as the valve closing. It is marked but not counted.")
    }))
    .footer(
        schedule
            .required
            .map(|_| Para::from(chart.legend()).on_one_line()),
    )
    .footer(verdict(context))
    .actions([
        Action::general(Command::Blind),
        confirm.on("confirm").quiet_if(confirmed),
        add_step(false).on("a step that is not a task step"),
        make.quiet_if(!missing),
        from_tasks(true),
        effect,
    ])
    .starting_at(slots.is_empty().then(|| "+ Add the task steps".into()))
}

pub fn step(context: &Context<'_>, id: &Id) -> Option<Page> {
    let list = steps(context);
    let schedule = context.schedule();
    let step = list.item(id)?;
    let bar = schedule.bars.iter().find(|bar| bar.id == *id)?;
    let others = names(
        schedule
            .bars
            .iter()
            .filter(|bar| bar.id != *id)
            .map(|bar| (&bar.id, &bar.title)),
    );
    let mut duration = Row::time("Duration", part!(step.duration)).help(TIMES);
    if let Measured::Timed(timed) = bar.duration {
        duration = duration.showing(format!("{:#}, {}", timed.estimate, bar.duration.origin()));
    }
    let ask: Vec<&str> = prompts()
        .timing
        .iter()
        .map(|prompt| &*prompt.title)
        .collect();
    let page = Page::form(
        if bar.title == **id { "Timeline step" } else { &bar.title },
        "One step of the timeline. It begins at the later of its fixed start and the end of all it waits for.",
    )
    .summary(format!("From {:#} to {:#}", bar.start, bar.end))
    .rows([
        Row::text("Title", part!(step.title))
            .text_goes(if step.task.is_some() { TextGoes::ToNote } else { TextGoes::ToEmptyField })
            .help("Leave it empty to show the task step's title."),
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

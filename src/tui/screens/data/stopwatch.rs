//! Timed runs: one key as each step begins.

use crate::{
    model::{
        AnyError, Estimate, Id, Item, Mark, MarkKind, Run, Seconds, Stamp, Text, TimeUnit,
        evidence::Citation,
    },
    text_layout::{digits, text::count},
    tui::{
        command::Command,
        page::{
            Action, At, Collection, Context, Field, Named, Page, Panel, Para, Pick, Picker, Row,
            Slot, Tone, Toned, Workshop, is_numbered_title, numbered_title,
        },
        screen::Screen,
        screens::data::note_text,
    },
};

const NOUN: &str = "Run";
/// The row that the cursor goes to when a run ends.
const ANOTHER: &str = "+ Time another run";
const SECOND: Seconds = Seconds::from_millis(1000);

fn collection(context: &Context<'_>) -> Collection<Run> {
    let scenario = context.scenario_slot();
    let number = context.scenario.runs.len() + 1;
    Collection::new(part!(scenario.runs), "run", Screen::Run)
        .preparing(move |run, _| run.title = numbered_title(NOUN, number))
        .only_added_by_command()
}

choice! {
    /// Where a timed run stands.
    pub enum RunState {
        Ready = "ready", "ready";
        Running = "running", "running";
        Paused = "paused", "paused";
        Finished = "finished", "finished";
        LeftOut = "left-out", "left out";
    }
}

pub fn state(run: &Run) -> RunState {
    match (run.running_since, run.started) {
        _ if run.excluded => RunState::LeftOut,
        (Some(_), _) => RunState::Running,
        _ if run.is_finished() => RunState::Finished,
        (None, None) if run.marks.is_empty() => RunState::Ready,
        _ => RunState::Paused,
    }
}

/// The reading in large digits, whose colour repeats the state that the title gives.
pub fn large_clock(run: &Run, now: Stamp, columns: usize, lines: usize) -> Vec<Toned> {
    let tone = match state(run) {
        RunState::Running => Tone::Done,
        RunState::Paused => Tone::Open,
        RunState::Ready | RunState::Finished | RunState::LeftOut => Tone::Faint,
    };
    digits::large(&run.reading(now).clock(), columns, lines)
        .into_iter()
        .map(|line| Toned::new(tone, line))
        .collect()
}

pub fn runs(context: &Context<'_>) -> Page {
    let rows = collection(context).rows(|run| {
        let excluded = part!(run.excluded).at;
        let counting = Action::yes_and_no(
            ["count it", "leave out"],
            Some(!run.excluded),
            move |workshop, counts| {
                workshop.change(&excluded, "which runs count", |excluded| {
                    *excluded = !counts
                });
            },
        );
        Row::new(
            run.label(),
            format!("{}  {}", run.reading(context.now).clock(), state(run)),
        )
        .tone_if(run.clock_doubted, Tone::Warning)
        .holding(
            Field::text("Title", part!(run.title)).proposed_if(is_numbered_title(&run.title, NOUN)),
        )
        .actions(counting)
        .action(Action::new(Command::Rename, |workshop| workshop.edit_row()).on("this run"))
    });
    let note = "By our default the shortest, median and longest run give each step its low, likely and high time. A time typed into the timeline wins.";
    let page = Page::list(
        "Timed runs",
        "Time the operators as they go through the steps. Several runs show the spread.",
    )
    .rows(rows)
    .row(Row::link(
        "Timeline",
        format!("time required {}", context.schedule().required_range()),
        Screen::Timeline,
    ))
    .footer([Para::faint(note)]);
    Page { live: true, ..page }
}

/// Adds a mark at the present reading, and puts the cursor on it.
fn mark(workshop: &mut dyn Workshop, run: &At<Run>, kind: MarkKind, task: Option<Id>) {
    let id = workshop.fresh_id("mark");
    let now = workshop.now();
    let marked = workshop.edit(format!("mark {kind}"), |session| {
        let run = run.get(session)?;
        run.marks.push(Mark {
            at: run.reading(now),
            kind,
            task,
            ..Mark::with_id(id.clone())
        });
        if kind == MarkKind::End {
            run.pause(now);
        }
        Ok(())
    });
    if marked {
        workshop.select(if kind == MarkKind::End { ANOTHER } else { &id });
    }
}

fn start_or_pause(run: &At<Run>) -> impl Fn(&mut dyn Workshop) + use<> {
    let run = run.clone();
    move |workshop| {
        let now = workshop.now();
        workshop.change(&run, "the stopwatch", |run| match run.running_since {
            Some(_) => run.pause(now),
            None => {
                (run.running_since, run.started) =
                    (Some(now), run.started.or(Some(now.to_the_second())))
            }
        });
    }
}

/// The keys that apply while the run is going on.
fn timing_actions(context: &Context<'_>, run: &Slot<Run>, next: Option<&Named>) -> Vec<Action> {
    let marking = |command: Command, kind: MarkKind, task: Option<Id>| {
        let at = run.at.clone();
        Action::new(command, move |workshop| {
            mark(workshop, &at, kind, task.clone())
        })
    };
    let next = next.map(|step| step.id.clone());
    let is_ready = state(run) == RunState::Ready;
    let advance = match (run.running_since, &next) {
        (None, _) => Action::new(Command::Mark, start_or_pause(&run.at)).on(if is_ready {
            "start"
        } else {
            "resume"
        }),
        (_, Some(_)) => marking(Command::Mark, MarkKind::Step, next.clone()).on("next step"),
        (_, None) => marking(Command::Mark, MarkKind::End, None).on("finish"),
    };
    if is_ready {
        return vec![advance];
    }
    let at = run.at.clone();
    let tasks = context.tasks();
    let other = Action::new(Command::MarkOtherStep, move |workshop| {
        let picks = tasks.iter().map(|step| {
            let at = at.clone();
            let id = step.id.clone();
            Pick::new(&step.label, move |workshop| {
                mark(workshop, &at, MarkKind::Step, Some(id.clone()))
            })
        });
        workshop.pick(Picker::new("Which step begins now?", picks));
    });
    let hold = Action::new(Command::Hold, start_or_pause(&run.at));
    let mut actions = vec![
        advance,
        marking(Command::MarkCue, MarkKind::Cue, None),
        hold,
    ];
    if next.is_some() {
        actions.push(marking(Command::Skip, MarkKind::Skipped, next).on("the next step"));
    }
    actions.extend([
        marking(Command::Finish, MarkKind::End, None).on("the run now"),
        other,
    ]);
    actions
}

/// What is typed during a run is marked at the moment when the typing began.
fn remark_field(context: &Context<'_>, run: &Slot<Run>) -> Field {
    let at = run.at.clone();
    let numbering = context.numbering();
    let field = Field::prose("Remark", Text::default(), move |session, typed| {
        let run = at.get(session)?;
        let remark = Mark {
            at: run.reading(typed.at),
            kind: MarkKind::Remark,
            text: numbering.store(typed.text),
            ..Mark::with_id(typed.id.clone())
        };
        run.marks.push(remark);
        Ok(())
    });
    let onward = Action::keep_and("run", |workshop| _ = workshop.step_cursor(isize::MAX));
    note_text::completing_tags(context, field.creating("mark").action(onward))
}

fn edit_text(workshop: &mut dyn Workshop) {
    if let Some(field) = workshop.selected_row().and_then(|row| row.field) {
        workshop.ask(field);
    }
}

/// For a mark whose step was deleted, or was not the one that began.
fn reassigning(mark: &Slot<Mark>) -> Action {
    let at = mark.at.clone();
    Action::new(Command::Reassign, move |workshop| {
        let tasks = workshop.context().tasks();
        let picks = tasks.iter().map(|step| {
            let at = at.clone();
            let id = step.id.clone();
            let assign = move |mark: &mut Mark| {
                *mark = Mark {
                    task: Some(id.clone()),
                    timeline_step: None,
                    ..mark.clone()
                }
            };
            Pick::new(&step.label, move |workshop| {
                workshop.change(&at, "the step of a mark", &assign)
            })
        });
        workshop.pick(Picker::new("Which step began then?", picks));
    })
}

/// The rows that lead to typing in a run which was timed on paper.
fn paper_rows(run: &Run) -> [Row; 2] {
    [
        ("Type it in as clock times", false),
        ("Type it in as durations", true),
    ]
    .map(|(label, by_duration)| {
        Row::link(
            label,
            "",
            Screen::RunEntry {
                run: run.id.clone(),
                by_duration,
            },
        )
    })
}

fn mark_row(
    context: &Context<'_>,
    run: &Slot<Run>,
    mark: &Slot<Mark>,
    tasks: &[Named],
    took: Option<String>,
) -> Row {
    let step = mark.task.as_ref().map(|id| Named::label_of(tasks, id));
    let what = match mark.kind {
        MarkKind::Step => step.unwrap_or("(deleted step)").to_owned(),
        MarkKind::End => "Finished".into(),
        MarkKind::Skipped => format!("(skipped) {}", step.unwrap_or_default()),
        kind => format!("({kind})"),
    };
    let retime = {
        let at = run.at.clone();
        let id = mark.id.clone();
        move |session: &mut crate::model::Session, time: Seconds| -> Result<(), AnyError> {
            Ok(at.get(session)?.retime(&id, time)?)
        }
    };
    let nudge = |command: Command, time: Seconds| {
        let retime = retime.clone();
        Action::new(command, move |workshop| {
            _ = workshop.edit("correct a mark", |session| retime(session, time))
        })
    };
    let nudges = [
        nudge(Command::Earlier, mark.value.at.saturating_sub(SECOND)),
        nudge(Command::Later, mark.value.at + SECOND),
    ];
    let time = Field::parsed(
        "Time of the mark",
        mark.value.at.to_string(),
        move |session, typed| retime(session, typed.parse()?),
    );
    let marks = Collection::new(part!(run.marks), "mark", Screen::Run);
    Row {
        said: Some(context.said(Citation::of_mark(run, mark))).filter(|_| !mark.text.is_empty()),
        field: Some(note_text::tagged_field(context, "Remark", part!(mark.text))),
        ..Row::new(
            format!("{what} {}", context.numbering().show(&mark.text)),
            took.unwrap_or_default(),
        )
    }
    .key(&mark.id)
    .prefix(format!(
        "{:>6}.{}  ",
        mark.value.at.clock(),
        mark.value.at.millis() % 1000 / 100
    ))
    .actions(nudges)
    .about(what)
    .action(
        Action::new(Command::Retime, move |workshop| workshop.ask(time.clone()))
            .by_enter()
            .quiet_if(!run.is_finished()),
    )
    .action(
        Action::new(Command::OpenDetails, edit_text)
            .on("its text")
            .quiet_if(!run.is_finished()),
    )
    .action(marks.delete(&mark.id).quiet_if(!run.is_finished()))
    .actions((mark.kind == MarkKind::Step).then(|| reassigning(mark)))
}

pub fn run(context: &Context<'_>, id: &Id) -> Option<Page> {
    let run = collection(context).item(id)?;
    let tasks = context.tasks();
    let outline = context.scenario.outline();
    // The next step is the first not yet marked after the one marked last, or else the first left out earlier.
    let marked = |task: &Id| {
        run.marks
            .iter()
            .any(|mark| mark.task.as_ref() == Some(task))
    };
    let latest = run.marks.iter().rev().find_map(|mark| {
        outline
            .iter()
            .position(|step| Some(&step.task.id) == mark.task.as_ref())
    });
    let waiting: Vec<usize> = (0..outline.len())
        .filter(|index| outline[*index].is_active_leaf() && !marked(&outline[*index].task.id))
        .collect();
    let (passed, ahead): (Vec<usize>, Vec<usize>) = waiting
        .into_iter()
        .partition(|index| Some(*index) <= latest);
    let mut coming = ahead
        .into_iter()
        .chain(passed)
        .filter_map(|index| tasks.get(index));
    let next = coming.next();
    let first = next.filter(|_| state(&run) == RunState::Ready);
    let later: Vec<&str> = first
        .into_iter()
        .chain(coming)
        .take(40)
        .map(|step| step.label.as_str())
        .filter(|_| !run.is_finished())
        .collect();
    let to_come = Panel::new(
        "Then",
        later.iter().filter(|_| context.is_wide()).map(Para::plain),
    );
    let later = (!later.is_empty() && !context.is_wide())
        .then(|| Para::faint(format!("Then: {}", later.join("; "))).on_one_line());
    let actions = if run.is_finished() {
        Vec::new()
    } else {
        timing_actions(context, &run, next)
    };
    let laps = run.laps();
    let unit = TimeUnit::fitting(
        laps.iter()
            .filter_map(|(_, took)| took.map(Estimate::exactly)),
    );
    let took = |id: &Id| {
        laps.iter()
            .find(|(mark, _)| mark.id == *id)
            .and_then(|(_, took)| took.map(|took| unit.time(took)))
    };
    let rows = part!(run.marks)
        .items()
        .map(|mark| {
            let mut row = mark_row(context, &run, &mark, &tasks, took(&mark.id));
            row.actions.splice(0..0, actions.iter().cloned());
            row
        })
        .collect::<Vec<_>>();
    let prompt = match (state(&run), next) {
        _ if run.is_finished() => {
            "Finished. Add the task steps to the timeline, and they take these times.".to_owned()
        }
        _ if outline.is_empty() => {
            "There are no task steps to time yet: outline them under 3 Tasks.".into()
        }
        (RunState::Ready, _) => {
            "Press Space when the event begins (time zero), before the operators notice it.".into()
        }
        (RunState::Paused, _) => "Paused. Space resumes.".into(),
        (_, Some(step)) => format!("Space when this begins: {}", step.label),
        (_, None) => "Space when the last step is done.".into(),
    };
    let doubted = part!(run.clock_doubted).at;
    let trust = Action::new(Command::Yes, move |workshop| {
        workshop.change(&doubted, "the trust in a run", |doubted| *doubted = false)
    });
    let add = collection(context).add();
    let again = Action::new(Command::Add, move |workshop| {
        workshop.perform(Command::Back);
        (add.run)(workshop);
    });
    let onward = [
        Row::gap(),
        Row::button(ANOTHER, &again.on("another run")),
        Row::link("Timeline", "", Screen::Timeline),
    ];
    let about = "Space marks the moment each step begins, and what you type is a remark. The clock keeps running on other screens, and through a dropped link.";
    let page = Page::list(run.label(), about)
        .summary(format!(
            "{}  {}  {}",
            count(laps.len(), "step"),
            state(&run),
            run.reading(context.now).clock()
        ))
        .rows(rows)
        .rows(onward.into_iter().filter(|_| run.is_finished()))
        .rows(
            paper_rows(&run)
                .into_iter()
                .filter(|_| state(&run) == RunState::Ready || run.is_finished()),
        )
        .footer(
            run.clock_doubted
                .then(|| Para::warning("The clock jumped during this run. y confirms its times.")),
        )
        .actions(run.clock_doubted.then_some(trust.on("confirm the times")))
        .footer([Para::strong(prompt)])
        .footer(later)
        .panel(to_come)
        .actions(actions);
    let columns = if context.is_wide() {
        context.width * 2 / 5
    } else {
        context.width
    };
    let clock = large_clock(&run, context.now, columns, context.lines / 4)
        .into_iter()
        .chain([Toned::default()]);
    let page = Page {
        banner: clock.filter(|_| !run.is_finished()).collect(),
        ..page
    };
    let is_under_way = matches!(state(&run), RunState::Running | RunState::Paused);
    Some(Page {
        live: true,
        takes_text: is_under_way.then(|| ("remark", remark_field(context, &run))),
        ..page
    })
}

//! Timed runs: one key as each step begins.

use super::Screen;
use crate::{
    model::{Id, Item, Mark, MarkKind, Run, Seconds},
    sketch::text::count,
    tui::{
        App,
        page::{Action, At, Collection, Context, Field, Named, Page, Para, Pick, Picker, Row, Slot},
        terminal::Key,
    },
};

const SECOND: Seconds = Seconds::from_millis(1000);

fn collection(context: &Context<'_>) -> Collection<Run> {
    let (scenario, number) = (context.scenario_slot(), context.scenario.runs.len() + 1);
    Collection::new(part!(scenario.runs), "run", Screen::Run)
        .preparing(move |run, _| run.title = format!("Run {number}").into())
}

fn state(run: &Run) -> &'static str {
    match (run.running_since, run.started) {
        _ if run.excluded => "left out",
        (Some(_), _) => "running",
        _ if run.is_finished() => "finished",
        (None, None) if run.marks.is_empty() => "ready",
        _ => "paused",
    }
}

pub fn runs(context: &Context<'_>) -> Page {
    let rows = collection(context).rows(|run| {
        let (excluded, title) = (part!(run.excluded).at, Field::text("Title", part!(run.title)));
        let exclude = Action::new('x', "leave out", "Leave it out of the timeline, or take it in again", move |app| {
            app.change(&excluded, "which runs count", |excluded| *excluded = !*excluded);
        });
        let rename = Action::new('e', "rename", "Rename it", App::edit_row);
        Row {
            field: Some(title),
            ..Row::new(run.label(), format!("{}  {}", run.reading(context.now).clock(), state(run)))
        }
        .actions([exclude, rename])
    });
    let note = "By our default the shortest, median and longest run give each step its low, likely and high time. A time typed into the timeline wins.";
    let page =
        Page::list("Timed runs", "Time the operators as they go through the steps. Several runs show the spread.")
            .rows(rows)
            .row(Row::link(
                "Timeline",
                format!("time required {}", context.schedule().required_spaced()),
                Screen::Timeline,
            ))
            .footer([Para::faint(note)]);
    Page { live: true, ..page }
}

/// Adds a mark at the present reading, and puts the cursor on it.
fn mark(app: &mut App, run: &At<Run>, kind: MarkKind, task: Option<Id>) -> Id {
    let (id, now) = (app.fresh_id("mark"), app.now());
    let marked = app.edit(format!("mark {kind}"), |session| {
        let run = run.get(session)?;
        run.marks.push(Mark { at: run.reading(now), kind, task, ..Mark::with_id(id.clone()) });
        if kind == MarkKind::End {
            run.pause(now);
        }
        Ok(())
    });
    if marked {
        app.select(&id);
    }
    id
}

fn start_or_pause(run: &At<Run>) -> impl Fn(&mut App) + use<> {
    let run = run.clone();
    move |app| {
        let now = app.now();
        app.change(&run, "the stopwatch", |run| match run.running_since {
            Some(_) => run.pause(now),
            None => (run.running_since, run.started) = (Some(now), run.started.or(Some(now.to_the_second()))),
        });
    }
}

/// The keys that apply while the run is going on.
fn timing_actions(context: &Context<'_>, run: &Slot<Run>, next: Option<&Named>) -> Vec<Action> {
    let marking = |key: char, hint: &'static str, help: &'static str, kind: MarkKind, task: Option<Id>| {
        let at = run.at.clone();
        Action::new(key, hint, help, move |app| drop(mark(app, &at, kind, task.clone())))
    };
    let next = next.map(|step| step.id.clone());
    let advance = match (run.running_since, &next) {
        (None, _) => Action::new(
            ' ',
            if state(run) == "ready" { "start" } else { "resume" },
            "Start the clock",
            start_or_pause(&run.at),
        ),
        (_, Some(_)) => marking(' ', "next step", "Mark that the next step begins", MarkKind::Step, next.clone()),
        (_, None) => marking(' ', "finish", "Mark that the last step is done", MarkKind::End, None),
    };
    if state(run) == "ready" {
        return vec![advance];
    }
    let at = run.at.clone();
    let remark = Action::new('r', "remark", "Mark a remark, and type it while the clock runs", move |app| {
        mark(app, &at, MarkKind::Remark, None);
        edit_text(app);
    });
    let (at, tasks) = (run.at.clone(), context.tasks());
    let other = Action::new('o', "", "Mark that another step begins, out of order", move |app| {
        let picks = tasks.iter().map(|step| {
            let (at, id) = (at.clone(), step.id.clone());
            Pick::new(&step.label, move |app| drop(mark(app, &at, MarkKind::Step, Some(id.clone()))))
        });
        app.pick(Picker::new("Which step begins now?", picks));
    });
    let mut actions = vec![advance, marking('c', "cue", "Mark a cue, such as an alarm", MarkKind::Cue, None), remark];
    actions.push(Action::new('p', "pause", "Pause or resume the clock", start_or_pause(&run.at)));
    actions.extend(
        next.is_some()
            .then(|| marking('s', "skip", "Skip the next step: it is not done in this run", MarkKind::Skipped, next)),
    );
    actions.extend([marking('f', "", "Finish the run now", MarkKind::End, None), other]);
    actions
}

fn edit_text(app: &mut App) {
    if let Some(field) = app.selected_row().and_then(|row| row.field) {
        app.ask(field);
    }
}

fn mark_row(run: &Slot<Run>, mark: &Slot<Mark>, tasks: &[Named], took: Option<Seconds>) -> Row {
    let step = mark.task.as_ref().map(|id| Named::label_of(tasks, id));
    let what = match mark.kind {
        MarkKind::Step => step.unwrap_or("Deleted step").to_owned(),
        MarkKind::End => "Finished".into(),
        MarkKind::Skipped => format!("(skipped) {}", step.unwrap_or_default()),
        kind => format!("({kind})"),
    };
    let retime = {
        let (at, id) = (run.at.clone(), mark.id.clone());
        move |session: &mut crate::model::Session, time: Seconds| at.get(session)?.retime(&id, time)
    };
    let nudge = |key: char, help: &'static str, time: Seconds| {
        let retime = retime.clone();
        Action::new(key, "correct by 1 s", help, move |app| {
            _ = app.edit("correct a mark", |session| retime(session, time))
        })
    };
    let nudges = [
        nudge('-', "Correct a late press: one second earlier", mark.value.at.saturating_sub(SECOND)),
        nudge('+', "One second later", mark.value.at + SECOND),
    ];
    let time = Field::parsed("Time of the mark", mark.value.at.to_string(), move |session, typed| {
        retime(session, typed.parse()?)
    });
    let marks = Collection::new(part!(run.marks), "mark", Screen::Run);
    Row {
        field: Some(Field::text("Remark", part!(mark.text))),
        ..Row::new(format!("{what} {}", mark.text), took.map(|took| took.to_string()).unwrap_or_default())
    }
    .key(&mark.id)
    .prefix(format!("{:>6}.{}  ", mark.value.at.clock(), mark.value.at.millis() % 1000 / 100))
    .actions(nudges)
    .action(Action::new(
        Key::Enter,
        if run.is_finished() { "type time" } else { "" },
        "Type the right time",
        move |app| app.ask(time.clone()),
    ))
    .action(Action::new('e', if run.is_finished() { "remark" } else { "" }, "Edit its text", edit_text))
    .action(Action { hint: if run.is_finished() { "delete" } else { "" }, ..marks.delete(&mark.id) })
}

pub fn run(context: &Context<'_>, id: &Id) -> Option<Page> {
    let (run, tasks, outline) = (collection(context).item(id)?, context.tasks(), context.scenario.outline());
    // The next step is the first not yet marked after the one marked last, or else the first left out earlier.
    let marked = |task: &Id| run.marks.iter().any(|mark| mark.task.as_ref() == Some(task));
    let latest = run
        .marks
        .iter()
        .rev()
        .find_map(|mark| outline.iter().position(|step| Some(&step.task.id) == mark.task.as_ref()));
    let waiting: Vec<usize> = (0..outline.len())
        .filter(|index| outline[*index].is_active_leaf() && !marked(&outline[*index].task.id))
        .collect();
    let (passed, ahead): (Vec<usize>, Vec<usize>) = waiting.into_iter().partition(|index| Some(*index) <= latest);
    let mut coming = ahead.into_iter().chain(passed).filter_map(|index| tasks.get(index));
    let next = coming.next();
    let first = next.filter(|_| state(&run) == "ready");
    let later: Vec<&str> = first.into_iter().chain(coming).take(8).map(|step| step.label.as_str()).collect();
    let later = (!later.is_empty() && !run.is_finished())
        .then(|| Para::faint(format!("Then: {}", later.join("; "))).on_one_line());
    let actions = if run.is_finished() { Vec::new() } else { timing_actions(context, &run, next) };
    let laps = run.laps();
    let took = |id: &Id| laps.iter().find(|(mark, _)| mark.id == *id).and_then(|(_, took)| *took);
    let rows = part!(run.marks)
        .items()
        .map(|mark| {
            let mut row = mark_row(&run, &mark, &tasks, took(&mark.id));
            row.actions.splice(0..0, actions.iter().cloned());
            row
        })
        .collect::<Vec<_>>();
    let prompt = match (state(&run), next) {
        _ if run.is_finished() => "Finished. Add the task steps to the timeline, and they take these times.".to_owned(),
        _ if outline.is_empty() => "There are no task steps to time yet: outline them under 3 Tasks.".into(),
        ("ready", _) => "Press Space when the event begins (time zero), before the operators notice it.".into(),
        ("paused", _) => "Paused. Space resumes.".into(),
        (_, Some(step)) => format!("Space when this begins: {}", step.label),
        (_, None) => "Space when the last step is done.".into(),
    };
    let page = Page::list(run.label(), "Space marks the moment each step begins. The clock keeps running on other screens, and through a dropped link.")
        .summary(format!("{}  {}  {}", count(laps.len(), "step"), state(&run), run.reading(context.now).clock()))
        .rows(rows)
        .footer([Para::strong(prompt)])
.footer(later)
        .actions(actions);
    Some(Page { live: true, ..page })
}

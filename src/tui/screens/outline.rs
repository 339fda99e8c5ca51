//! Step 3: the task hierarchy, typed as a list.

use super::{Screen, import};
use crate::{
    model::{DEEPEST_TASK, Id, Item, Numbered, Scenario, Task, links},
    sketch::text::count,
    tui::{
        App,
        page::{Action, Context, Field, Page, Para, Row, Tone},
        terminal::Key,
    },
};

/// Where a new step goes, from the step under the cursor.
#[derive(Clone, Copy, PartialEq)]
enum Position {
    After,
    FirstChild,
}

fn add_step(app: &mut App, anchor: Option<&Id>, position: Position) {
    let (id, scenario) = (app.fresh_id("step"), app.place().scenario.clone());
    let task = Task::with_id(id.clone());
    let added = app.edit_scenario("add a step", |scenario| {
        match (anchor, position) {
            (None, Position::After) => scenario.tasks.push(task),
            (None, Position::FirstChild) => scenario.tasks.insert(0, task),
            (Some(anchor), Position::After) => {
                scenario.siblings_mut(anchor).map(|(siblings, index)| siblings.insert(index + 1, task))?
            }
            (Some(anchor), Position::FirstChild) => {
                scenario.outline().iter().find(|step| step.task.id == *anchor && step.depth + 1 < DEEPEST_TASK)?;
                scenario.task_mut(anchor)?.steps.insert(0, task);
            }
        }
        Some(())
    });
    if added {
        reveal(app, &id);
        app.edit_new_row(move |session| {
            let held = session.scenarios.get_mut(&scenario).and_then(|scenario| scenario.siblings_mut(&id));
            held.into_iter().for_each(|(siblings, index)| drop(siblings.take_at(index)));
            Ok(())
        });
    }
}

/// Unfolds what hides the step, and puts the cursor on it.
fn reveal(app: &mut App, id: &Id) {
    let outline = app.scenario().outline();
    let above =
        outline.iter().filter(|step| step.task.id != *id && step.task.family().iter().any(|task| task.id == *id));
    let above: Vec<Id> = above.map(|step| step.task.id.clone()).collect();
    app.prefer(|preferences| preferences.folded.retain(|folded| !above.contains(folded)));
    app.select(id);
}

fn reshape(
    key: impl Into<Key>,
    hint: &'static str,
    help: &'static str,
    id: &Id,
    edit: fn(&mut Scenario, &Id) -> Option<()>,
) -> Action {
    let id = id.clone();
    Action::new(key, hint, help, move |app| {
        app.edit_while_typing(|app| _ = app.edit_scenario(&help.to_lowercase(), |scenario| edit(scenario, &id)));
        reveal(app, &id);
    })
}

/// Enter on a title starts the next step, as in any list; on an empty one it ends the list.
fn next_step(key: Key, anchor: Option<Id>, position: Position) -> Action {
    let (hint, help) = if key == Key::Enter {
        ("next step", "Keep it and start the next step")
    } else {
        ("", "Keep it and end the list")
    };
    Action::new(key, hint, help, move |app| {
        let is_new =
            key == Key::Enter && app.draft().is_some_and(|draft| draft.field.text.is_empty() && !draft.is_blank());
        let blank = app.draft().is_some_and(|draft| draft.is_blank());
        if app.finish_draft() && is_new {
            add_step(app, anchor.as_ref(), position);
        } else if blank && app.selected_row().is_some_and(|row| anchor.as_ref().is_some_and(|gone| row.key != **gone)) {
            // The empty step is gone, so go back to the last one that was typed.
            app.step_cursor(-1);
        }
    })
}

pub fn delete_step(context: &Context<'_>, id: &Id) -> Action {
    let (scenario, id) = (context.scenario_slot().at, id.clone());
    Action::delete(move |app| {
        let below = app
            .scenario()
            .outline()
            .iter()
            .find(|step| step.task.id == id)
            .map_or(0, |step| step.task.family().len() - 1);
        let noun = if below == 0 { "step".into() } else { format!("step and its {}", count(below, "sub-step")) };
        app.delete_with_links(&noun, |session| {
            let notes = links::remove_task(scenario.get(session)?, &id).unwrap_or(0);
            Ok((notes > 0).then(|| count(notes, "note")).into_iter().collect())
        });
    })
}

fn write_plan(app: &mut App, id: &Id) {
    let context = app.context();
    let (outline, scenario) = (context.scenario.outline(), context.scenario_slot());
    let has_plan = |step: &&Numbered<'_>| !step.task.steps.is_empty() || !step.task.plan.is_empty();
    let owner = outline.iter().filter(has_plan).rfind(|step| step.task.family().iter().any(|task| task.id == *id));
    let field = match owner.map(|step| (&step.number, context.task_slot(step.task))) {
        Some((number, task)) => Field::text(format!("Plan {number}"), part!(task.plan)),
        None => Field::text("Plan 0", part!(scenario.plan)),
    };
    app.ask(field);
}

fn step_row(context: &Context<'_>, step: &Numbered<'_>) -> Row {
    let (task, id) = (context.task_slot(step.task), &step.task.id);
    let folded = context.preferences.folded.contains(id) && !task.steps.is_empty();
    let with_id = |key: char, hint: &'static str, help: &'static str, run: fn(&mut App, &Id)| {
        let id = id.clone();
        Action::new(key, hint, help, move |app| run(app, &id))
    };
    let asking = |key: char, hint: &'static str, help: &'static str, field: Field| {
        Action::new(key, hint, help, move |app| app.ask(field.clone()))
    };
    let title = Field::text("Step", part!(task.title))
        .action(next_step(Key::Enter, Some(id.clone()), Position::After))
        .action(next_step(Key::Esc, Some(id.clone()), Position::After))
        .action(reshape(Key::Tab, "indent", "Indent the step", id, Scenario::indent_task))
        .action(reshape(Key::BackTab, "outdent", "Outdent the step", id, Scenario::outdent_task));
    let moved = id.clone();
    let moves = Action::moves(move |app, by| {
        app.edit_scenario("move the step further", |scenario| {
            scenario.siblings_mut(&moved).and_then(|(list, index)| list.shift(index, by)).map(drop)
        });
    });
    let state = match (task.screened_out.is_empty(), folded) {
        (false, _) => "screened out".into(),
        (_, true) => format!("+{} folded", task.family().len() - 1),
        _ if task.plan.is_empty() && task.steps.len() > 1 && !step.screened => "no plan yet".into(),
        _ => task.plan.to_string(),
    };
    let facts = [("Plan", &task.plan), ("Screened out", &task.screened_out), ("Cue", &task.cue), ("Who", &task.who)];
    let row = Row::new(&task.title, crate::sketch::text::clip(&state, context.width / 3))
        .key(id)
        .prefix(format!("{}{} ", "  ".repeat(step.depth), step.number))
        .tone_if(step.screened, Tone::Faint)
        .editing(title)
        .actions([
            with_id('a', "add", "Add a step after it", |app, id| add_step(app, Some(id), Position::After)),
            with_id('s', "sub-step", "Add a sub-step to it", |app, id| add_step(app, Some(id), Position::FirstChild)),
            reshape('<', "indent", "Outdent the step", id, Scenario::outdent_task),
            reshape('>', "indent", "Indent the step", id, Scenario::indent_task),
        ])
        .actions(moves)
        .actions([
            with_id('p', "plan", "Write the plan for its sub-steps or, with none, the plan it is part of", write_plan),
            delete_step(context, id),
            with_id(' ', "fold", "Fold or unfold its sub-steps", |app, id| {
                app.prefer(|view| _ = view.folded.remove(id) || view.folded.insert(id.clone()))
            }),
            asking(
                'x',
                "screen out",
                "Screen it out, with the reason",
                Field::text("Why it is screened out (empty takes it back in)", part!(task.screened_out)),
            ),
            Action::go('o', "open", "Open all its fields", Screen::Task(id.clone())),
            with_id('e', "event", "Make a failure event of it", super::events::make_for_task),
        ])
        .detail(
            facts
                .into_iter()
                .filter_map(|(label, text)| Para::labelled(label, text))
                .filter(|_| !context.preferences.blind),
        );
    Row { link: Some(Screen::Task(id.clone())), ..row }
}

pub fn page(context: &Context<'_>) -> Page {
    let (scenario, outline) = (context.scenario_slot(), context.scenario.outline());
    let mut folded_at: Option<usize> = None;
    let visible = outline.iter().filter(|step| {
        folded_at = folded_at.filter(|depth| step.depth > *depth);
        let shown = folded_at.is_none();
        folded_at = folded_at.or(context.preferences.folded.contains(&step.task.id).then_some(step.depth));
        shown
    });
    let mut goal = Field::text("Goal", part!(scenario.goal));
    goal.actions.extend(outline.is_empty().then(|| next_step(Key::Enter, None, Position::After)));
    let add = Action::new('a', "add", "Add a step at the end", |app| add_step(app, None, Position::After));
    let first = Action::new('s', "", "Add a step at the top", |app| add_step(app, None, Position::FirstChild));
    let about = "Type the steps as a list: Enter starts the next, Tab indents, Shift-Tab outdents, Enter on an empty step ends. \
        Begin from detect, diagnose, decide, act (§3.1.2).";
    let heads = [
        Row::new(&scenario.goal, "")
            .key("goal")
            .prefix("Goal: ")
            .tone(Tone::Strong)
            .editing(goal)
            .help("What the operators must achieve, such as: Blow down the leaking segment."),
        Row::new(&scenario.plan, "")
            .key("plan")
            .prefix("Plan: ")
            .editing(Field::text("Plan 0", part!(scenario.plan)))
            .help("The order of the top-level steps, such as: Do 1 to 4 in order."),
    ];
    let page =
        Page::list("Task hierarchy", about)
            .summary(count(outline.len(), "step"))
            // There is nothing to plan before there are steps.
            .rows(
                heads
                    .into_iter()
                    .take(if outline.is_empty() && scenario.plan.is_empty() { 1 } else { 2 })
                    .filter(|_| !context.preferences.blind),
            )
            .rows(visible.map(|step| step_row(context, step)))
            .row(Row::button("+ Add a step", &add).help(
                "Then type the list: Enter starts the next step, Tab indents. You can also paste a whole outline.",
            ))
            .row(Row::link("Table with the TTA columns", "", Screen::TaskTable))
            .actions([add, first, Action::go('t', "table", "Show the steps as a table", Screen::TaskTable)]);
    import::extend_outline(page)
}

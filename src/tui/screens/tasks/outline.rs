//! Step 3: the task hierarchy, typed as a list.

use std::rc::Rc;

use crate::{
    model::{DEEPEST_TASK, Id, Item, Numbered, Scenario, Task, links},
    text_layout::text::count,
    tui::{
        command::Command,
        page::{Action, Context, Field, Finished, Page, Previews, Row, Tone, Workshop},
        screen::Screen,
        screens::{import, model::events},
    },
};

/// Where a new step goes, from the step under the cursor.
#[derive(Clone, Copy, PartialEq)]
enum Position {
    After,
    FirstChild,
}

fn add_step(workshop: &mut dyn Workshop, anchor: Option<&Id>, position: Position) {
    let id = workshop.fresh_id("step");
    let scenario = workshop.place().scenario.clone();
    let task = Task::with_id(id.clone());
    let added = workshop.edit_scenario("add a step", |scenario| {
        match (anchor, position) {
            (None, Position::After) => scenario.tasks.push(task),
            (None, Position::FirstChild) => scenario.tasks.insert(0, task),
            (Some(anchor), Position::After) => scenario
                .siblings_mut(anchor)
                .map(|(siblings, index)| siblings.insert(index + 1, task))?,
            (Some(anchor), Position::FirstChild) => {
                scenario
                    .outline()
                    .iter()
                    .find(|step| step.task.id == *anchor && step.depth + 1 < DEEPEST_TASK)?;
                scenario.task_mut(anchor)?.steps.insert(0, task);
            }
        }
        Some(())
    });
    if added {
        reveal(workshop, &id);
        workshop.edit_new_row(Rc::new(move |session| {
            let held = session
                .scenarios
                .get_mut(&scenario)
                .and_then(|scenario| scenario.siblings_mut(&id));
            if let Some((siblings, index)) = held {
                drop(siblings.take_at(index));
            }
            Ok(())
        }));
    }
}

/// Unfolds what hides the step, and puts the cursor on it.
fn reveal(workshop: &mut dyn Workshop, id: &Id) {
    let outline = workshop.scenario().outline();
    let above = outline
        .iter()
        .filter(|step| step.task.id != *id && step.task.family().iter().any(|task| task.id == *id));
    let above: Vec<Id> = above.map(|step| step.task.id.clone()).collect();
    workshop
        .preferences_mut()
        .folded
        .retain(|folded| !above.contains(folded));
    workshop.select(id);
}

fn reshape(
    command: Command,
    id: &Id,
    label: &'static str,
    edit: fn(&mut Scenario, &Id) -> Option<()>,
) -> Action {
    let id = id.clone();
    Action::new(command, move |workshop| {
        workshop.edit_while_typing(&|workshop| {
            _ = workshop.edit_scenario(label, |scenario| edit(scenario, &id))
        });
        reveal(workshop, &id);
    })
}

fn indenting(command: Command, id: &Id) -> Action {
    reshape(command, id, "indent the step", Scenario::indent_task)
}

fn outdenting(command: Command, id: &Id) -> Action {
    reshape(command, id, "outdent the step", Scenario::outdent_task)
}

/// Enter on a new title starts the next step, as in any list. On an empty one it ends the list, as Esc does on any.
fn ending_title(command: Command, anchor: Option<Id>) -> Action {
    let end = move |workshop: &mut dyn Workshop| match workshop.finish_typing() {
        Finished::Filled if command == Command::KeepAndGoOn => {
            add_step(workshop, anchor.as_ref(), Position::After)
        }
        // The empty step is gone, so go back to the last one that was typed.
        Finished::Blank
            if workshop
                .selected_row()
                .is_some_and(|row| anchor.as_ref().is_some_and(|gone| row.key != **gone)) =>
        {
            workshop.step_cursor(-1);
        }
        _ => {}
    };
    Action::new(command, end).on("next step")
}

pub fn delete_step(context: &Context<'_>, id: &Id) -> Action {
    let scenario = context.scenario_slot().at;
    let id = id.clone();
    Action::delete(move |workshop| {
        let family = workshop
            .scenario()
            .task(&id)
            .map(Task::family)
            .unwrap_or_default();
        let was_timed = workshop.scenario().runs.iter().any(|run| {
            family
                .iter()
                .any(|task| run.duration_of(&task.id).is_some())
        });
        let below = family.len().saturating_sub(1);
        let noun = if below == 0 {
            "step".into()
        } else {
            format!("step and its {}", count(below, "sub-step"))
        };
        workshop.remove(
            &noun,
            Box::new(|session| {
                let notes = links::remove_task(scenario.get(session)?, &id).unwrap_or(0);
                Ok((notes > 0)
                    .then(|| count(notes, "note"))
                    .into_iter()
                    .collect())
            }),
        );
        if was_timed {
            workshop.add_to_message(
                "Its measured time stays with its timeline step, or with the step above it.",
            );
        }
    })
    .on("this step")
}

fn write_plan(workshop: &mut dyn Workshop, id: &Id) {
    let context = workshop.context();
    let outline = context.scenario.outline();
    let scenario = context.scenario_slot();
    let has_plan = |step: &&Numbered<'_>| !step.task.steps.is_empty() || !step.task.plan.is_empty();
    let owner = outline
        .iter()
        .filter(has_plan)
        .rfind(|step| step.task.family().iter().any(|task| task.id == *id));
    let field = match owner.map(|step| (&step.number, context.task_slot(step.task))) {
        Some((number, task)) => Field::text(format!("Plan {number}"), part!(task.plan)),
        None => Field::text("Plan 0", part!(scenario.plan)),
    };
    workshop.ask(field);
}

fn fold_or_unfold(workshop: &mut dyn Workshop, id: &Id) {
    let folded = &mut workshop.preferences_mut().folded;
    if !folded.remove(id) {
        folded.insert(id.clone());
    }
}

fn step_row(context: &Context<'_>, step: &Numbered<'_>) -> Row {
    let task = context.task_slot(step.task);
    let id = &step.task.id;
    let folded = context.preferences.folded.contains(id) && !task.steps.is_empty();
    let with_id = |command: Command, run: fn(&mut dyn Workshop, &Id)| {
        let id = id.clone();
        Action::new(command, move |workshop| run(workshop, &id))
    };
    let why_screened = Field::text(
        "Why it is screened out (empty takes it back in)",
        part!(task.screened_out.text),
    );
    let title = Field::text("Step", part!(task.title))
        .action(ending_title(Command::KeepAndGoOn, Some(id.clone())))
        .action(ending_title(Command::EndList, Some(id.clone())))
        .action(indenting(Command::IndentTitle, id))
        .action(outdenting(Command::OutdentTitle, id));
    let moved = id.clone();
    let moves = Action::moves(move |workshop, by| {
        workshop.edit_scenario("move the step further", |scenario| {
            scenario
                .siblings_mut(&moved)
                .and_then(|(list, index)| list.shift(index, by))
                .map(drop)
        });
    });
    let (state, state_tone) = match (task.screened_out.is_empty(), folded) {
        (false, _) => ("screened out".into(), Tone::Faint),
        (_, true) => (format!("+{} folded", task.family().len() - 1), Tone::Faint),
        _ if task.plan.is_empty() && task.steps.len() > 1 && !step.screened => {
            ("no plan yet".into(), Tone::Open)
        }
        _ if context.preferences.blind => (String::new(), Tone::Plain),
        _ => (task.plan.to_string(), Tone::Bar),
    };
    let described = id.clone();
    let row = Row::new(&task.title, state)
        .value_tone(state_tone)
        .key(id)
        .prefix(format!("{}{} ", "  ".repeat(step.depth), step.number))
        .tone_if(step.screened, Tone::Faint)
        .editing(title)
        .actions([
            with_id(Command::Add, |workshop, id| {
                add_step(workshop, Some(id), Position::After)
            })
            .on("a step after it"),
            with_id(Command::AddBeneath, |workshop, id| {
                add_step(workshop, Some(id), Position::FirstChild)
            })
            .on("a sub-step"),
            with_id(Command::Plan, write_plan),
            outdenting(Command::Outdent, id),
            indenting(Command::Indent, id),
        ])
        .actions(moves)
        .actions([
            delete_step(context, id),
            with_id(Command::Fold, fold_or_unfold),
            Action::new(Command::ScreenOut, move |workshop| {
                workshop.ask(why_screened.clone())
            }),
            Action::go(Command::OpenDetails, Screen::Task(id.clone())),
            with_id(Command::MakeEvent, events::make_for_task),
        ])
        .actions(super::rework::actions(id))
        .previewing(Previews::Nothing)
        .describe(move |context| super::details::describe(context, &described));
    Row {
        link: Some(Screen::Task(id.clone())),
        ..row
    }
}

/// A step that is found after the timeline was confirmed makes the time required provisional, so no sentence adds one.
fn add_row(context: &Context<'_>, add: &Action) -> Row {
    const LABEL: &str = "+ Add a step";
    match context.scenario.timeline.confirmed.is_empty() {
        true => Row::adding(LABEL, add)
            .help("Type the list here: Enter starts the next step, Tab indents. You can also paste a whole outline."),
        false => Row::button(LABEL, add).help("Enter adds one. The timeline must then be confirmed again."),
    }
}

pub fn page(context: &Context<'_>) -> Page {
    let scenario = context.scenario_slot();
    let outline = context.scenario.outline();
    let mut folded_at: Option<usize> = None;
    let visible = outline.iter().filter(|step| {
        folded_at = folded_at.filter(|depth| step.depth > *depth);
        let shown = folded_at.is_none();
        folded_at = folded_at.or(context
            .preferences
            .folded
            .contains(&step.task.id)
            .then_some(step.depth));
        shown
    });
    let mut goal = Field::text("Goal", part!(scenario.goal));
    if outline.is_empty() {
        goal.actions.push(ending_title(Command::KeepAndGoOn, None));
    }
    let add = Action::new(Command::Add, |workshop| {
        add_step(workshop, None, Position::After)
    })
    .on("a step at the end");
    let first = Action::new(Command::AddBeneath, |workshop| {
        add_step(workshop, None, Position::FirstChild)
    })
    .on("a first step");
    let about = "Type the steps as a list: Enter starts the next, Tab indents, Shift-Tab outdents, Enter on an empty step ends. \
        Begin from detect, diagnose, decide, act (§3.1.2).";
    let heads = [
        Row::new(&scenario.goal, "")
            .key("goal")
            .about("Goal")
            .prefix("Goal: ")
            .tone(Tone::Strong)
            .editing(goal)
            .help("What the operators must achieve, such as: Blow down the leaking segment."),
        Row::new(&scenario.plan, "")
            .key("plan")
            .about("Plan 0")
            .prefix("Plan: ")
            .editing(Field::text("Plan 0", part!(scenario.plan)))
            .action(Action::new(Command::Plan, |workshop| workshop.edit_row()).quiet_if(true))
            .help("The order of the top-level steps, such as: Do 1 to 4 in order."),
    ];
    let page = Page::list("Task hierarchy", about)
        .summary(count(outline.len(), "step"))
        // There is nothing to plan before there are steps.
        .rows(
            heads
                .into_iter()
                .take(if outline.is_empty() && scenario.plan.is_empty() {
                    1
                } else {
                    2
                })
                .filter(|_| !context.preferences.blind),
        )
        .rows(visible.map(|step| step_row(context, step)))
        .row(add_row(context, &add))
        .row(Row::link(
            "Table with the TTA columns",
            "",
            Screen::TaskTable,
        ))
        .row(Row::link("Diagram with the plans", "", Screen::TaskDiagram))
        .actions([
            add,
            first.quiet_if(true),
            Action::general(Command::TaskTable),
            Action::general(Command::TaskDiagram),
        ]);
    import::extend_outline(context, page)
}

//! The tabular task analysis (§3.1.3): the same steps as a table, and one step as a form.

use std::ops::Range;

use crate::{
    model::{Id, Numbered, Task, Text},
    text_layout::text::{count, width},
    tui::{
        command::Command,
        page::{Action, Cell, Context, Field, Layout, Page, Para, Row, Slot, Tone, Workshop},
        screen::Screen,
        screens::tasks::outline,
    },
};

/// One column of the task table.
struct Column {
    name: &'static str,
    help: &'static str,
    slot: fn(&Slot<Task>) -> Slot<Text>,
}

/// The walk-through fills the first `WALKED`.
const COLUMNS: [Column; 8] = [
    Column {
        name: "Cue",
        help: "What tells the operator to do this step?",
        slot: |task| part!(task.cue),
    },
    Column {
        name: "Feedback",
        help: "How does the operator know that it worked?",
        slot: |task| part!(task.feedback),
    },
    Column {
        name: "HMI",
        help: "Which displays and controls are used?",
        slot: |task| part!(task.hmi),
    },
    Column {
        name: "Who",
        help: "Which role performs it?",
        slot: |task| part!(task.who),
    },
    Column {
        name: "Difficulties",
        help: "What makes it hard, slow or easy to get wrong?",
        slot: |task| part!(task.difficulties),
    },
    Column {
        name: "Procedure",
        help: "Document and step number, if there is one.",
        slot: |task| part!(task.procedure),
    },
    Column {
        name: "Assumptions",
        help: "What is taken for granted about this step.",
        slot: |task| part!(task.assumptions),
    },
    Column {
        name: "Notes",
        help: "Anything else worth keeping.",
        slot: |task| part!(task.notes),
    },
];
const WALKED: usize = 5;
/// The column that offers the roles named so far.
const WHO: usize = 3;

fn cell_field(context: &Context<'_>, task: &Slot<Task>, column: usize) -> Field {
    let field = Field::text(COLUMNS[column].name, (COLUMNS[column].slot)(task));
    if column == WHO {
        field.suggesting(context.performers())
    } else {
        field
    }
}

fn cell_row(context: &Context<'_>, task: &Slot<Task>, column: usize) -> Row {
    Row::of_field(cell_field(context, task, column)).help(COLUMNS[column].help)
}

pub fn walked_rows(context: &Context<'_>, task: &Task) -> Vec<Row> {
    let task = context.task_slot(task);
    (0..WALKED)
        .map(|column| cell_row(context, &task, column))
        .collect()
}

pub fn form(context: &Context<'_>, id: &Id) -> Option<Page> {
    let steps = context.scenario.outline();
    let step = steps.iter().find(|step| step.task.id == *id)?;
    let task = context.task_slot(step.task);
    let notes = context
        .dossier()
        .items
        .iter()
        .filter(|item| item.steps.contains(id));
    let page = Page::form(format!("Step {}", step.number), "Every field of one task step.")
        .row(Row::text("Step", part!(task.title)))
        .rows((0..COLUMNS.len()).map(|column| cell_row(context, &task, column)))
        .row(Row::text("Plan", part!(task.plan)).help("The order of its sub-steps."))
        .row(
            Row::text("Screened out because", part!(task.screened_out.text))
                .only_when_opened()
                .help("With a reason here (Enter opens it), the step and its sub-steps are not analysed further."),
        )
        .footer(notes.map(|note| Para::faint(format!("{}: {}", note.source, note.text))))
        .actions(Action::neighbours(
            "step",
            steps.iter().map(|step| Screen::Task(step.task.id.clone())),
            &Screen::Task(id.clone()),
        ));
    Some(page)
}

fn shift_column(workshop: &mut dyn Workshop, by: isize) {
    let preferences = workshop.preferences_mut();
    preferences.column = preferences
        .column
        .saturating_add_signed(by)
        .min(COLUMNS.len() - 1);
}

/// Keeps the cell and goes on typing in a neighbouring one.
fn to_cell(command: Command, rows: isize, columns: isize) -> Action {
    Action::new(command, move |workshop| {
        if workshop.finish_typing().is_kept() && (rows == 0 || workshop.step_cursor(rows)) {
            shift_column(workshop, columns);
            workshop.edit_row();
        }
    })
}

/// The columns around `here` that fit, each with its width. One that is empty or short leaves its room to the others.
fn column_widths(context: &Context<'_>, room: usize, here: usize) -> Vec<(usize, usize)> {
    const NARROWEST_WITH_PROSE: usize = 17;
    let tasks: Vec<Slot<Task>> = context
        .scenario
        .outline()
        .iter()
        .map(|step| context.task_slot(step.task))
        .collect();
    let longest = |column: &Column| {
        tasks
            .iter()
            .map(|task| width(&(column.slot)(task)))
            .max()
            .unwrap_or(0)
    };
    let wanted: Vec<usize> = COLUMNS
        .iter()
        .map(|column| longest(column).max(column.name.len() + 2))
        .collect();
    let least = |index: usize| wanted[index].min(NARROWEST_WITH_PROSE);
    let needed = |shown: Range<usize>| shown.map(|index| least(index) + 1).sum::<usize>();
    let first = (0..here)
        .find(|first| needed(*first..(here + 2).min(COLUMNS.len())) <= room)
        .unwrap_or(here);
    let end = (here + 1..=COLUMNS.len())
        .rfind(|end| needed(first..*end) <= room)
        .unwrap_or(here + 1);
    let mut widths: Vec<(usize, usize)> = (first..end).map(|index| (index, least(index))).collect();
    for _ in needed(first..end)..room {
        let neediest = widths
            .iter_mut()
            .min_by_key(|(index, width)| (*width >= wanted[*index], *width));
        if let Some((_, width)) = neediest {
            *width += 1;
        }
    }
    widths
}

pub fn table(context: &Context<'_>) -> Page {
    let steps = context.scenario.outline();
    let here = context.preferences.column.min(COLUMNS.len() - 1);
    let labels = (context.width / 4).min(30);
    let widths = column_widths(context, context.width - labels, here);
    let line = |label: Cell, tone: Tone, text: &dyn Fn(usize) -> String| {
        let cell = |&(index, width): &(usize, usize)| Cell {
            takes_focus: index == here,
            ..Cell::new(width, tone, text(index))
        };
        std::iter::once(label)
            .chain(widths.iter().map(cell))
            .collect::<Vec<Cell>>()
    };
    let row = |step: &Numbered<'_>| {
        let task = context.task_slot(step.task);
        let column = &COLUMNS[here];
        let field = Field {
            name: format!("{} of {}", column.name, step.label()),
            ..cell_field(context, &task, here)
        }
        .action(to_cell(Command::KeepAndGoOn, 1, 0).on("cell below"))
        .action(to_cell(Command::NextCell, 0, 1))
        .action(to_cell(Command::PreviousCell, 0, -1));
        let text = field.text.or(column.help).to_owned();
        let tone = if step.screened {
            Tone::Faint
        } else {
            Tone::Plain
        };
        let label = Cell::new(labels, tone, step.task.label()).led_by(format!("{} ", step.number));
        Row::of_cells(line(label, tone, &|index| {
            (COLUMNS[index].slot)(&task).to_string()
        }))
        .key(&task.id)
        .about(step.label())
        .editing(field)
        .actions([
            Action::go(Command::OpenDetails, Screen::Task(task.id.clone())),
            outline::delete_step(context, &task.id),
        ])
        .detail([
            Para::strong(format!("{}: {}", step.label(), column.name)).on_one_line(),
            Para::plain(text),
        ])
    };
    let name = |index: usize| {
        if index == here {
            format!("[{}]", COLUMNS[index].name)
        } else {
            COLUMNS[index].name.into()
        }
    };
    let page = Page::new(
        Layout::Figure,
        "Task table",
        "The task steps with the columns of the tabular task analysis. Left and Right change the column.",
    )
    .summary(format!("{}, column {} of {}", count(steps.len(), "step"), here + 1, COLUMNS.len()))
    .heading(line(Cell::new(labels, Tone::Strong, "Step"), Tone::Strong, &name))
    .rows(steps.iter().map(row))
    .actions([
        Action::new(Command::PreviousColumn, |workshop| shift_column(workshop, -1)),
        Action::new(Command::NextColumn, |workshop| shift_column(workshop, 1)),
        Action::general(Command::TasksStep),
    ]);
    Page {
        lines_a_row: if context.is_wide() { 4 } else { 2 },
        ..page
    }
}

//! The task hierarchy as a diagram.

use crate::{
    text_layout::text::count,
    tui::{
        command::Command,
        page::{Action, Context, Layout, Page, Row, Toned},
        screens::charts::task_diagram,
    },
};

pub fn page(context: &Context<'_>) -> Page {
    let lines = task_diagram(
        context.scenario,
        context.width,
        context.preferences.blind,
        None,
    );
    let row = |(place, line): (usize, Toned)| Row::toned(line, "").key(place).about("");
    Page::new(
        Layout::Reader,
        "Task diagram",
        "The goal, the steps and their plans, as the report draws them.",
    )
    .summary(count(context.scenario.outline().len(), "step"))
    .rows(lines.into_iter().enumerate().map(row))
    .actions([
        Action::general(Command::TasksStep),
        Action::general(Command::TaskTable),
    ])
}

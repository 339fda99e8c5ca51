//! The task steps: for operators to confirm, and for timing them.

use super::{BOX, Handout, blanks, heading};
use crate::{
    model::{Numbered, Scenario, mentions::spelled_out},
    report::{
        contents::words::{lines, named},
        document::Block,
        figures::hierarchy,
        table::{Column, Table, TableRow, row},
        text::Text,
    },
};

/// A few for steps that are found late, or a page of them where there are no steps yet.
fn spare_rows(scenario: &Scenario, room: usize) -> impl Iterator<Item = TableRow> {
    std::iter::repeat_n(
        TableRow::default().with_room(room),
        if scenario.tasks.is_empty() { 12 } else { 2 },
    )
}

/// It holds only what the screens show in blind mode too.
pub fn to_confirm(scenario: &Scenario) -> Vec<Block> {
    let row = |step: &Numbered<'_>| {
        let task = step.task;
        let title = if step.depth == 0 {
            Text::bold(task.label())
        } else {
            task.label().into()
        };
        let title = lines([title, named("Plan", &task.plan)]);
        row![
            &step.number,
            title,
            &task.who,
            spelled_out(&task.cue),
            spelled_out(&task.feedback),
            BOX
        ]
        .with_room(3)
    };
    let columns = [
        ("Step", 0.8),
        ("Task", 3.2),
        ("Who", 1.4),
        ("Cue", 2.0),
        ("Feedback", 2.0),
        ("OK", 0.7),
        ("Corrections", 3.2),
    ];
    let outline = scenario.outline();
    let mut blocks = vec![
        heading(Handout::Tasks, scenario),
        blanks([("Confirmed by (role or alias)", 7.0), ("Date", 3.0)]),
    ];
    if !outline.is_empty() {
        blocks.push(hierarchy::figure(scenario).into());
    }
    blocks.extend([
        Block::small("Is this how it is really done? Tick what is right, correct the rest and add what is missing."),
        Table::form(Column::texts(columns), outline.iter().map(row).chain(spare_rows(scenario, 3))).into(),
    ]);
    blocks
}

/// The time available is never on it, since the operators may see it.
pub fn to_time(scenario: &Scenario) -> Vec<Block> {
    let outline = scenario.outline();
    let leaves = outline.iter().filter(|step| step.is_active_leaf());
    let steps =
        leaves.map(|step| row![&step.number, step.task.label(), &step.task.who].with_room(2));
    let moment = |name: &str| row!["", Text::bold(name)].with_room(2);
    let rows = [moment("The event begins")]
        .into_iter()
        .chain(steps)
        .chain(spare_rows(scenario, 2))
        .chain([moment("Finished")]);
    let columns = [
        ("Step", 0.8),
        ("Task", 3.8),
        ("Who", 1.9),
        ("Run 1", 1.4),
        ("Run 2", 1.4),
        ("Run 3", 1.4),
        ("Remarks", 3.0),
    ];
    vec![
        heading(Handout::Timing, scenario),
        blanks([
            ("With (roles or aliases)", 5.0),
            ("Timed by", 3.0),
            ("Date and time", 3.0),
        ]),
        Block::small(format!(
            "For each step write either {BOX} the clock time at which it begins, with seconds, or {BOX} how long it takes. Tick which."
        )),
        Table::form(Column::texts(columns), rows).into(),
    ]
}

//! Steps 3 and 4: the task analysis and the errors found in it.

use std::ops::Range;

use super::{
    Case,
    words::{lines, named, required_section, shown},
};
use crate::{
    model::{HumanError, Numbered, mentions::spelled_out},
    report::{
        document::Block,
        figures::hierarchy,
        table::{Column, Table, TableRow, row},
        text::Text,
    },
    templates::error_mode,
};

pub fn hierarchy(case: &Case) -> Vec<Block> {
    required_section(
        Block::heading_at(2, "Task analysis", case.part("tasks")),
        [hierarchy::figure(case.scenario).into()],
    )
}

/// Turning the page would leave the one before it half blank.
fn upright_for_the_client(
    case: &Case,
    caption: &str,
    columns: Vec<Column>,
    rows: Vec<TableRow>,
    folds: &[(Range<usize>, &str)],
) -> Table {
    match case.study.is_for_client() {
        true => Table::folded(caption, columns, rows, folds),
        false => Table::new(caption, columns, rows).wide(),
    }
}

pub fn table(case: &Case) -> Vec<Block> {
    let row = |step: &Numbered| {
        let task = step.task;
        let title = if step.depth == 0 {
            Text::bold(task.label())
        } else {
            task.label().into()
        };
        let title = lines([
            title,
            named("Plan", &task.plan),
            named("Screened out", &task.screened_out.text),
        ]);
        let remarks = lines([
            Text::from(spelled_out(&task.notes)),
            named("Assumed", &task.assumptions),
        ]);
        let mut row = row![
            &step.number,
            title,
            &task.who,
            spelled_out(&task.cue),
            spelled_out(&task.feedback),
            spelled_out(&task.hmi),
            spelled_out(&task.procedure),
            spelled_out(&task.difficulties),
            remarks
        ];
        row.shaded = step.depth == 0 && !task.steps.is_empty();
        row.at(case.anchor("task", &task.id))
    };
    let columns = [
        ("Step", 0.5),
        ("Task", 4.2),
        ("Who", 1.6),
        ("Cue", 2.5),
        ("Feedback", 2.5),
        ("HMI", 2.2),
        ("Procedure", 2.0),
        ("Difficulties", 2.7),
        ("Notes", 2.7),
    ];
    let goal = lines([
        Text::bold(&*case.scenario.goal),
        named("Plan", &case.scenario.plan),
    ]);
    let goal = (!goal.is_blank()).then(|| row!["0", goal]);
    let outline = case.scenario.outline();
    let rows: Vec<TableRow> = goal.into_iter().chain(outline.iter().map(row)).collect();
    let folds = [(3..7, "What the operator has to go by"), (7..9, "Remarks")];
    let table = upright_for_the_client(
        case,
        "Tabular task analysis",
        Column::texts(columns).into(),
        rows,
        &folds,
    );
    Block::section(Block::heading(2, "Task steps in detail"), [table.into()])
}

pub fn errors(case: &Case) -> Vec<Block> {
    let row = |(error, number): (&HumanError, usize)| {
        let mode = error
            .mode
            .as_ref()
            .map(|id| error_mode(id).map_or(&**id, |mode| &mode.title));
        row![
            format!("H{number}"),
            error
                .task
                .as_ref()
                .map(|id| case.task_link(id))
                .unwrap_or_default(),
            lines([
                error.label().into(),
                named("Guideword", shown(mode)),
                named("Note", &error.note)
            ]),
            lines([
                Text::from(&error.consequence),
                named("Effect", shown(error.effect))
            ]),
            lines([
                Text::from(&error.recovery),
                named("Recovery potential", shown(error.recovery_potential))
            ]),
            error.influences(),
            Text::from(shown(error.analyse)).or("not decided"),
            Text::join(error.events.iter().map(|id| case.event_tag(id)), ", "),
        ]
        .at(case.anchor("error", &error.id))
    };
    let columns = [
        ("No.", 0.5),
        ("Step", 2.5),
        ("Potential error", 4.6),
        ("Consequence", 3.0),
        ("Recovery", 3.0),
        ("PSFs", 2.0),
        ("Analysed further", 0.9),
        ("Event", 0.6),
    ];
    let caption = format!("Potential errors, prompted by {}", case.scenario.taxonomy);
    let rows: Vec<TableRow> = case.scenario.errors.iter().zip(1..).map(row).collect();
    let table = upright_for_the_client(
        case,
        &caption,
        Column::texts(columns).into(),
        rows,
        &[(3..5, "What follows"), (5..8, "In the analysis")],
    );
    Block::section(Block::heading(2, "Error identification"), [table.into()])
}

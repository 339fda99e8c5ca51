//! The hierarchical task analysis: the goal, a column for each main step, and its sub-steps below.

use super::{BOX, text_box};
use crate::{
    model::{Numbered, Scenario},
    report::{
        diagram::{Diagram, Figure, Pen, Type, even_parts},
        look::Colour,
    },
};

const COLUMNS: usize = 4;
const GUTTER: f32 = 10.0;
const SPACING: f32 = 6.0;
const INDENT: f32 = 10.0;
/// Deeper steps are told apart by their numbers alone, so that their boxes stay readable.
const DEEPEST_INDENT: usize = 4;
const GOAL_WIDTH: f32 = 260.0;
/// Room for the goal and its plan above the columns.
const GOAL_ROOM: f32 = 100.0;

/// A task step to draw.
struct Step {
    depth: usize,
    screened: bool,
    title: Vec<String>,
    plan: Vec<String>,
}

impl Step {
    fn new(step: &Numbered, suffix: &str, column_width: f32) -> Self {
        let depth = step.depth.min(DEEPEST_INDENT);
        let room = column_width - depth as f32 * INDENT - 8.0;
        let style = Type {
            bold: depth == 0,
            ..BOX
        };
        let plan = if step.screened {
            "Screened out".to_owned()
        } else {
            plan(&step.number, &step.task.plan)
        };
        let title = style.fit(&(step.label() + suffix), room, 5);
        Self {
            depth,
            screened: step.screened,
            title,
            plan: small_print(&plan, room),
        }
    }

    fn height(&self) -> f32 {
        (self.title.len() + self.plan.len()) as f32 * BOX.leading() + 8.0
    }
}

fn plan(number: &str, plan: &str) -> String {
    if plan.is_empty() {
        String::new()
    } else {
        format!("Plan {number}: {plan}")
    }
}

fn small_print(text: &str, room: f32) -> Vec<String> {
    if text.is_empty() {
        Vec::new()
    } else {
        Type::FAINT.fit(text, room, 4)
    }
}

pub fn figure(scenario: &Scenario) -> Figure {
    let outline = scenario.outline();
    let across = even_parts(&vec![(); scenario.tasks.len()], COLUMNS)
        .next()
        .map_or(1, <[()]>::len)
        .max(3);
    let width = (Diagram::WIDTH - 2.0 + GUTTER) / across as f32 - GUTTER;
    let mut columns: Vec<Vec<Step>> = Vec::new();
    for family in outline.chunk_by(|_, next| next.depth > 0) {
        let mut used = f32::INFINITY;
        for step in family
            .iter()
            .skip(1)
            .map(|step| Step::new(step, "", width))
            .map(Some)
            .chain([None])
        {
            let height = step.as_ref().map_or(0.0, |step| step.height() + SPACING);
            if used + height > Diagram::TALLEST - GOAL_ROOM {
                let head = Step::new(
                    &family[0],
                    if used.is_finite() { " (continued)" } else { "" },
                    width,
                );
                used = head.height();
                columns.push(vec![head]);
            }
            used += height;
            for (column, step) in columns.last_mut().into_iter().zip(step) {
                column.push(step);
            }
        }
    }
    let parts = columns
        .chunks(across)
        .map(|columns| draw(scenario, columns, width));
    Figure::new(
        "Hierarchical task analysis",
        parts.collect(),
        plain(scenario, &outline),
    )
}

fn goal(scenario: &Scenario) -> String {
    format!("0 {}", scenario.goal.or(scenario.label()))
}

fn draw(scenario: &Scenario, columns: &[Vec<Step>], width: f32) -> Diagram {
    let mut diagram = Diagram::default();
    let middle = Diagram::WIDTH / 2.0;
    let style = BOX.bold().coloured(Colour::WHITE).centred();
    let title = style.fit(&goal(scenario), GOAL_WIDTH - 12.0, 3);
    let foot = title.len() as f32 * style.leading() + 12.0;
    text_box(
        &mut diagram,
        (middle - GOAL_WIDTH / 2.0, 0.0),
        (GOAL_WIDTH, foot),
        Colour::NAVY,
        &title,
        style,
    );
    let plan = small_print(&plan("0", &scenario.plan), middle - 10.0);
    let bus = foot + 10.0 + plan.len() as f32 * Type::FAINT.leading();
    diagram.labels((middle + 6.0, (foot + bus) / 2.0), &plan, Type::FAINT);
    let start = middle - (columns.len() as f32 * (width + GUTTER) - GUTTER) / 2.0;
    for (index, column) in columns.iter().enumerate() {
        let left = start + index as f32 * (width + GUTTER);
        let centre = left + width / 2.0;
        diagram.line(
            [
                (middle, foot),
                (middle, bus),
                (centre, bus),
                (centre, bus + 9.0),
            ],
            Pen::LINE,
        );
        draw_column(&mut diagram, column, (left, bus + 9.0), width);
    }
    diagram
}

fn draw_column(diagram: &mut Diagram, column: &[Step], (left, mut top): (f32, f32), width: f32) {
    // The foot of the latest box at each depth, where the line to its sub-steps begins.
    let mut feet = [top + column.first().map_or(0.0, Step::height); DEEPEST_INDENT + 1];
    for step in column {
        let x = left + step.depth as f32 * INDENT;
        let height = step.height();
        if let Some(parent) = step.depth.checked_sub(1) {
            let stem = x - INDENT / 2.0;
            let y = top + height / 2.0;
            diagram.line([(stem, feet[parent]), (stem, y), (x, y)], Pen::LINE);
        }
        let fill = if step.depth == 0 {
            Colour::MIST
        } else {
            Colour::WHITE
        };
        let pen = Pen {
            dashed: step.screened,
            ..Pen::LINE
        };
        diagram.rectangle((x, top), (left + width - x, height), fill, Some(pen));
        let title = Type {
            bold: step.depth == 0,
            ..BOX
        };
        let lines = step
            .title
            .iter()
            .map(|line| (line, title))
            .chain(step.plan.iter().map(|line| (line, Type::FAINT)));
        for (index, (line, style)) in lines.enumerate() {
            diagram.label(
                (x + 4.0, top + 4.0 + (index as f32 + 0.5) * BOX.leading()),
                line,
                style,
            );
        }
        feet[step.depth] = top + height;
        diagram.height = diagram.height.max(top + height + 1.0);
        top += height + SPACING;
    }
}

fn plain(scenario: &Scenario, outline: &[Numbered]) -> Vec<String> {
    let mut lines = vec![goal(scenario)];
    if !scenario.plan.is_empty() {
        lines.push(format!("  {}", plan("0", &scenario.plan)));
    }
    for step in outline {
        let indent = "  ".repeat(step.depth + 1);
        lines.push(format!(
            "{indent}{}{}",
            step.label(),
            if step.screened { " (screened out)" } else { "" }
        ));
        if !step.task.plan.is_empty() {
            lines.push(format!("{indent}  {}", plan(&step.number, &step.task.plan)));
        }
    }
    lines
}

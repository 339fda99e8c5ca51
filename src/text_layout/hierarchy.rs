//! The task hierarchy as boxes and lines: the goal, a column for each main step, and its sub-steps below.

use super::text::{fit, width, wrap};
use crate::model::{Id, Numbered, Scenario};

const NARROWEST_COLUMN: usize = 23;
const WIDEST_COLUMN: usize = 48;
/// Deeper steps are told apart by their numbers alone, so that their titles stay readable.
const DEEPEST_INDENT: usize = 4;

/// What a piece of the drawing is.
#[derive(Clone, Debug, PartialEq)]
pub enum Part {
    Line,
    Goal,
    Plan,
    Step {
        id: Id,
        is_main: bool,
        is_screened: bool,
    },
}

pub type Line = Vec<(Part, String)>;

fn ruled(text: impl ToString) -> (Part, String) {
    (Part::Line, text.to_string())
}

fn boxed(part: &Part, text: &str, cells: usize, joints: [&str; 2]) -> Vec<Line> {
    let inner = cells.saturating_sub(4).max(1);
    let rule = "─".repeat(inner + 1);
    let line = |text: String| vec![ruled("│ "), (part.clone(), fit(&text, inner)), ruled(" │")];
    let mut lines = vec![vec![ruled(format!("┌{}{rule}┐", joints[0]))]];
    lines.extend(wrap(text, inner).into_iter().map(line));
    lines.push(vec![ruled(format!("└{}{rule}┘", joints[1]))]);
    lines
}

/// `text` wrapped behind `lead` on its first line and `hang` on the others.
fn hanging(lead: &str, hang: &str, part: &Part, text: &str, cells: usize) -> Vec<Line> {
    let lines = wrap(text, cells.saturating_sub(width(lead)).max(1))
        .into_iter()
        .enumerate();
    lines
        .map(|(place, text)| {
            vec![
                ruled(if place == 0 { lead } else { hang }),
                (part.clone(), text),
            ]
        })
        .collect()
}

/// A task hierarchy that is being drawn.
struct Drawing {
    with_plans: bool,
    column: usize,
}

impl Drawing {
    fn plan(&self, trunk: &str, number: &str, plan: &str, cells: usize) -> Vec<Line> {
        if plan.is_empty() || !self.with_plans {
            return Vec::new();
        }
        hanging(
            trunk,
            trunk,
            &Part::Plan,
            &format!("Plan {number}: {plan}"),
            cells,
        )
    }

    fn family(&self, family: &[Numbered<'_>]) -> Vec<Line> {
        let mut lines: Vec<Line> = Vec::new();
        // What is drawn at each depth above the step: a line that goes on down, or a blank.
        let mut trunks: Vec<&str> = Vec::new();
        for (place, step) in family.iter().enumerate() {
            let part = Part::Step {
                id: step.task.id.clone(),
                is_main: step.depth == 0,
                is_screened: step.screened,
            };
            let label = step.label()
                + if step.task.screened_out.is_empty() {
                    ""
                } else {
                    " (screened out)"
                };
            let has_steps = !step.task.steps.is_empty();
            let indent = |trunks: &[&str]| {
                format!(
                    " {}",
                    trunks[trunks.len().saturating_sub(DEEPEST_INDENT)..].concat()
                )
            };
            if step.depth == 0 {
                lines.extend(boxed(
                    &part,
                    &label,
                    self.column,
                    ["┴", if has_steps { "┬" } else { "─" }],
                ));
            } else {
                let next = family[place + 1..]
                    .iter()
                    .find(|later| later.depth <= step.depth);
                let goes_on = next.is_some_and(|next| next.depth == step.depth);
                trunks.truncate(step.depth - 1);
                trunks.push(if goes_on { "├ " } else { "└ " });
                let lead = indent(&trunks);
                trunks[step.depth - 1] = if goes_on { "│ " } else { "  " };
                lines.extend(hanging(&lead, &indent(&trunks), &part, &label, self.column));
            }
            let trunk = indent(&trunks) + if has_steps { "│ " } else { "  " };
            lines.extend(self.plan(&trunk, &step.number, &step.task.plan, self.column));
        }
        lines
    }

    /// Columns side by side, under the line that joins them to the goal.
    fn band(&self, columns: &[Vec<Line>], is_last: bool) -> Vec<Line> {
        let joints = vec!["┬"; columns.len() - 1]
            .into_iter()
            .chain(["┐"])
            .collect::<Vec<_>>();
        let bus = format!(
            " {}─{}",
            if is_last { '└' } else { '├' },
            joints.join(&"─".repeat(self.column))
        );
        let line = |place: usize| {
            let mut line = vec![ruled(if is_last { "  " } else { " │" })];
            for column in columns {
                let pieces = column.get(place).cloned().unwrap_or_default();
                let used: usize = pieces.iter().map(|(_, text)| width(text)).sum();
                line.extend(pieces);
                line.push(ruled(" ".repeat((self.column + 1).saturating_sub(used))));
            }
            line
        };
        let height = columns.iter().map(Vec::len).max().unwrap_or(0);
        std::iter::once(vec![ruled(bus)])
            .chain((0..height).map(line))
            .collect()
    }
}

/// Without plans, the goal is left out too: either could give away the time available.
pub fn draw(scenario: &Scenario, cells: usize, with_plans: bool) -> Vec<Line> {
    let outline = scenario.outline();
    let families: Vec<&[Numbered<'_>]> = outline.chunk_by(|_, next| next.depth > 0).collect();
    let room = cells.saturating_sub(1);
    let bands = families
        .len()
        .div_ceil((room / (NARROWEST_COLUMN + 1)).max(1))
        .max(1);
    let across = families.len().div_ceil(bands).max(1);
    let drawing = Drawing {
        with_plans,
        column: (room / across).saturating_sub(1).min(WIDEST_COLUMN),
    };

    let goal = format!(
        "0 {}",
        if with_plans {
            scenario.goal.or(scenario.label())
        } else {
            scenario.label()
        }
    );
    let joint = if families.is_empty() { "─" } else { "┬" };
    let mut lines = boxed(
        &Part::Goal,
        &goal,
        cells.min(width(&goal) + 4),
        ["─", joint],
    );
    lines.extend(drawing.plan(" │ ", "0", &scenario.plan, cells));
    let columns: Vec<Vec<Line>> = families
        .iter()
        .map(|family| drawing.family(family))
        .collect();
    for (place, band) in columns.chunks(across).enumerate() {
        lines.extend(drawing.band(band, (place + 1) * across >= columns.len()));
    }
    lines
}

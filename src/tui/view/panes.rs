//! The panes beside or below the rows, which share their height between them.

use std::rc::Rc;

use super::{
    canvas::{Canvas, Region, first_lines_of, lines_of},
    grid::Grid,
};
use crate::{
    text_layout::text::{clip, width},
    tui::{
        app::App,
        command::Command,
        page::{Page, Panel, Para, Row, Tone, Toned},
    },
};

/// With its rule. Fewer would show nothing worth reading.
const FEWEST_LINES: usize = 3;

/// What the side pane shows.
pub enum Pane {
    /// About the row under the cursor.
    Detail(Vec<Toned>),
    Panel {
        title: String,
        lines: Vec<Toned>,
    },
    /// The page that the row leads to.
    Preview(Rc<Page>),
    /// What the screen is for, and the keys of this row.
    Help(Vec<Toned>),
}

impl Pane {
    pub fn detail(paras: &[Para], region: Region) -> Option<Self> {
        (!paras.is_empty()).then(|| Self::Detail(lines_of(paras, region.inset().width)))
    }

    pub fn panel(panel: &Panel, region: Region) -> Self {
        let lines = first_lines_of(&panel.paras, region.inset().width, region.height);
        Self::Panel {
            title: panel.title.clone(),
            lines,
        }
    }

    pub fn preview(app: &App, region: Region) -> Option<Self> {
        // It is only built if it can be seen.
        let screen = app.previewed().filter(|_| region.height >= FEWEST_LINES)?;
        app.preview(&screen, region.inset().width)
            .map(Self::Preview)
    }

    /// The list that the form on screen is an item of, or the menu that leads to it.
    pub fn surroundings(app: &App, region: Region) -> Option<Self> {
        let above = app.place().screen.above();
        let is_shown =
            app.previewed().is_none() && above.step().is_some() && above.is_quick_to_build();
        let page = is_shown
            .then(|| app.preview(&above, region.inset().width))
            .flatten();
        page.map(Self::Preview)
    }

    pub fn help(app: &App, page: &Page, region: Region) -> Self {
        let mut paras = vec![Para::faint(page.about), Para::default()];
        for action in app.local_actions() {
            let Some(key) = action.key_names().into_iter().next() else {
                continue;
            };
            paras.push(
                Toned::new(Tone::Key, format!("{key:<6}  "))
                    .then(Tone::Plain, action.help())
                    .into(),
            );
        }
        Self::Help(lines_of(&paras, region.inset().width))
    }

    /// With its rule.
    pub fn wanted_lines(&self, region: Region) -> usize {
        1 + match self {
            Self::Detail(lines) | Self::Help(lines) | Self::Panel { lines, .. } => lines.len(),
            Self::Preview(page) => {
                let grid = Grid::new(page, region.inset().width, region.height);
                let rows: usize = page
                    .rows
                    .iter()
                    .take(region.height)
                    .map(|row| grid.height(row))
                    .sum();
                rows + usize::from(page.heading.is_some())
            }
        }
    }

    fn draw(&self, canvas: &mut Canvas<'_>, mut rule: Region, region: Region) {
        match self {
            Self::Detail(lines) => {
                canvas.rule(rule, "");
                canvas.cut_lines(region, lines, ": = shows all");
            }
            Self::Help(lines) => {
                canvas.rule(rule, "On this screen");
                canvas.lines(region, lines);
            }
            Self::Panel { title, lines } => {
                canvas.rule(rule, title);
                canvas.lines(region, lines);
            }
            Self::Preview(page) => {
                let has_summary =
                    !page.summary.is_empty() && width(&page.summary) < rule.width * 2 / 3;
                let summary = if has_summary {
                    format!(" {} ", page.summary)
                } else {
                    String::new()
                };
                canvas.rule(
                    rule,
                    &clip(&page.title, rule.width.saturating_sub(width(&summary) + 5)),
                );
                rule.take_right(1);
                canvas.right(
                    &mut rule,
                    &summary,
                    page.summary_tone.unwrap_or(Tone::Plain),
                );
                draw_preview(canvas, region, page);
            }
        }
    }
}

fn draw_preview(canvas: &mut Canvas<'_>, mut region: Region, page: &Page) {
    if let Some(heading) = &page.heading {
        canvas.toned(region.take_top(1), heading);
    }
    let grid = Grid::new(page, region.width, region.height);
    // Its buttons say nothing of what it holds.
    let is_button = |row: &Row| match row.enter_command() {
        Some(Command::Add) => !row.has_detail(),
        command => command == Some(Command::Done),
    };
    let rows: Vec<&Row> = page.rows.iter().filter(|row| !is_button(row)).collect();
    let tells_the_rest = region.height > FEWEST_LINES;
    for (shown, row) in rows.iter().enumerate() {
        let left = rows.len() - shown;
        let kept = usize::from(tells_the_rest && left > 1);
        if region.height <= kept {
            return canvas.text(region, &format!("… and {left} more"), Tone::Faint);
        }
        grid.draw(
            canvas,
            region.take_top(grid.height(row).min(region.height - kept)),
            row,
            false,
        );
    }
}

/// Each gets what it wants, or an even share of what the more modest leave.
fn shares(wanted: &[usize], mut lines: usize) -> Vec<usize> {
    let mut order: Vec<usize> = (0..wanted.len()).collect();
    order.sort_by_key(|place| wanted[*place]);
    let mut given = vec![0; wanted.len()];
    for (served, place) in order.into_iter().enumerate() {
        given[place] = wanted[place].min(lines / (wanted.len() - served));
        lines -= given[place];
    }
    given
}

/// From the top down. The row's own detail is served first, and the last panes go if they would be too small.
pub fn stack(canvas: &mut Canvas<'_>, mut region: Region, panes: &[Pane]) {
    let mut wanted: Vec<usize> = panes.iter().map(|pane| pane.wanted_lines(region)).collect();
    let mut given: Vec<usize> = Vec::new();
    if matches!(panes.first(), Some(Pane::Detail(_))) {
        given.push(wanted.remove(0).min(region.height));
    }
    let left = region.height - given.iter().sum::<usize>();
    wanted.truncate(left / FEWEST_LINES);
    given.extend(shares(&wanted, left));
    let mut spare = region.height - given.iter().sum::<usize>();
    for (pane, lines) in panes.iter().zip(given) {
        let breath = spare.min(1);
        spare -= breath;
        let mut own = region.take_top(lines + breath);
        pane.draw(canvas, own.take_top(1), own.inset());
    }
}

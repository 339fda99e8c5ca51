//! Every row is drawn as cells side by side, each wrapped to as many lines as the page has room for.

use std::borrow::Cow;

use super::canvas::{Canvas, Region};
use crate::{
    text_layout::text::width,
    tui::{
        command::Command,
        page::{Cell, Layout, Page, Row, Tone, Toned},
    },
};

/// A form's value may take this many lines even when that makes the form scroll.
const LEAST_VALUE_LINES: usize = 3;
const MOST_LINES: usize = 12;
/// Between a label and its value.
const GAP: usize = 2;

/// Rows of cells fitted to a width.
pub struct Grid {
    layout: Layout,
    /// The width of the labels of rows that have a value.
    labels: usize,
    all: usize,
    /// The lines that a row may take.
    most_lines: usize,
}

fn has_value(row: &Row, layout: Layout) -> bool {
    // A choice counts while it is empty too, so that the column stands still as the form fills.
    let is_choice = row.choices.is_some() || row.enter_command() == Some(Command::Choose);
    let is_in_a_form = layout == Layout::Form && (row.field.is_some() || is_choice);
    !row.value.is_empty() || row.choices.is_some() || is_in_a_form
}

/// The widest label that has a value, and the widest value.
fn widest(page: &Page) -> (usize, usize) {
    let paired = page.rows.iter().filter(|row| has_value(row, page.layout));
    let labels = paired
        .clone()
        .map(|row| width(&row.prefix) + width(&row.label) + GAP)
        .max();
    let values = paired
        .map(|row| width(&row.value[..row.value.floor_char_boundary(400)]))
        .max();
    (labels.unwrap_or(0), values.unwrap_or(0))
}

/// The width at which no row would wrap.
pub fn wanted_width(page: &Page) -> usize {
    let (labels, values) = widest(page);
    page.rows
        .iter()
        .map(|row| width(&row.prefix) + width(&row.label))
        .fold(labels + values, usize::max)
}

impl Grid {
    /// Rows wrap as far as lets them all fit in `lines`.
    pub fn new(page: &Page, all: usize, lines: usize) -> Self {
        let (labels, values) = widest(page);
        let labels = match page.layout {
            Layout::Form => labels.min((all * 2 / 5).max(all.saturating_sub(values.max(30)))),
            _ => labels.min((all / 2).max(all.saturating_sub(values))),
        };
        let least = page.lines_a_row.max(if page.layout == Layout::Form {
            LEAST_VALUE_LINES
        } else {
            1
        });
        let mut grid = Self {
            layout: page.layout,
            labels,
            all,
            most_lines: least,
        };
        if page.rows.len() < lines && page.layout != Layout::Reader {
            grid.most_lines = MOST_LINES;
            let wanted: Vec<usize> = page.rows.iter().map(|row| grid.height(row)).collect();
            let fits =
                |most: &usize| wanted.iter().map(|wanted| wanted.min(most)).sum::<usize>() <= lines;
            grid.most_lines = (least..=MOST_LINES).rfind(fits).unwrap_or(least);
        }
        grid
    }

    /// Where a row's text is typed: its offset and width.
    pub fn typing(&self, row: &Row) -> (usize, usize) {
        let offset = if self.layout == Layout::Form {
            self.labels
        } else {
            width(&row.prefix)
        }
        .min(self.all);
        (offset, (self.all - offset).max(1))
    }

    fn cells<'a>(&self, row: &'a Row) -> Cow<'a, [Cell]> {
        if !row.cells.is_empty() {
            return Cow::Borrowed(&row.cells);
        }
        let label = Toned {
            text: row.label.clone(),
            tone: row.tone,
            accents: row.accents.clone(),
        };
        if !has_value(row, self.layout) {
            return vec![Cell::of(self.all, label).led_by(&row.prefix)].into();
        }
        let value = Cell::new(
            self.all.saturating_sub(self.labels),
            row.value_tone.unwrap_or(row.tone),
            &row.value,
        );
        vec![
            Cell::of(self.labels.saturating_sub(1), label).led_by(&row.prefix),
            value,
        ]
        .into()
    }

    pub fn height(&self, row: &Row) -> usize {
        if self.most_lines == 1 {
            return 1;
        }
        self.cells(row)
            .iter()
            .map(|cell| cell.lines(self.most_lines).len())
            .fold(1, usize::max)
    }

    pub fn draw(&self, canvas: &mut Canvas<'_>, mut region: Region, row: &Row, has_focus: bool) {
        let cells = self.cells(row);
        let focus = cells.iter().position(|cell| cell.takes_focus).unwrap_or(0);
        for (place, cell) in cells.iter().enumerate() {
            draw_cell(
                canvas,
                region.take_left(cell.width),
                cell,
                has_focus && place == focus,
            );
            region.take_left(1);
        }
    }
}

fn draw_cell(canvas: &mut Canvas<'_>, mut region: Region, cell: &Cell, has_focus: bool) {
    let lines = cell.lines(region.height);
    for place in 0..region.height {
        let mut rest = region.take_top(1);
        let lead = if place == 0 { &cell.lead } else { &cell.hang };
        canvas.text(rest.take_left(width(lead)), lead, cell.text.tone);
        let Some(line) = lines.get(place) else {
            continue;
        };
        canvas.toned(rest, line);
        let written = rest.take_left(width(&line.text).max(usize::from(has_focus)));
        if cell.is_ruled && place == 0 {
            rest.take_left(1);
            canvas.text(rest, &"─".repeat(rest.width), Tone::Faint);
        }
        if has_focus {
            canvas.tint(written, Tone::Focus);
            canvas.tint(
                if cell.is_ruled {
                    Region::default()
                } else {
                    rest
                },
                Tone::Focus,
            );
        }
    }
}

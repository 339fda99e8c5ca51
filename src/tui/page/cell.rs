//! One cell of a row of a table or a chart.

use super::{Tone, Toned};
use crate::text_layout::text::width;

/// The screen gives it a width, and the view wraps it to as many lines as there is room for.
#[derive(Clone, Debug, Default)]
pub struct Cell {
    pub text: Toned,
    /// With its lead, and without the space that follows it.
    pub width: usize,
    /// Stands before the text on the first line.
    pub lead: String,
    /// Stands before it on the others, and is as wide.
    pub hang: String,
    /// A rule fills what the first line leaves, to lead the eye to the next cell.
    pub is_ruled: bool,
    /// The cursor shows here. Otherwise it shows in the row's first cell.
    pub takes_focus: bool,
}

impl Cell {
    pub fn of(width: usize, text: Toned) -> Self {
        Self {
            text,
            width,
            ..Self::default()
        }
    }

    pub fn new(width: usize, tone: Tone, text: impl ToString) -> Self {
        Self::of(width, Toned::new(tone, text))
    }

    pub fn plain(width: usize, text: impl ToString) -> Self {
        Self::new(width, Tone::Plain, text)
    }

    /// Such as a step's number, which further lines are indented past.
    pub fn led_by(self, lead: impl ToString) -> Self {
        let lead = lead.to_string();
        Self {
            hang: " ".repeat(width(&lead)),
            lead,
            ..self
        }
    }

    pub fn lines(&self, most: usize) -> Vec<Toned> {
        self.text
            .wrapped(self.width.saturating_sub(width(&self.lead)), most)
    }

    /// The cells on one line, as for a heading.
    pub fn joined(cells: impl IntoIterator<Item = Self>) -> Toned {
        let add = |line: Toned, cell: Self| {
            let text = Toned::plain(&cell.lead).followed_by(cell.text);
            line.followed_by(text.fitted(cell.width))
                .then(Tone::Plain, " ")
        };
        let line = cells.into_iter().fold(Toned::default(), add);
        line.part(0..line.text.trim_end().len())
    }
}

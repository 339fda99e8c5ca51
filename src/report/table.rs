//! Tables of the document model.

use super::font;
use super::look::{Align, CELL_PADDING, Style};
use super::text::{Anchor, Text, one_line};
use super::wrap::{Claim, share};

#[derive(Debug, Clone, PartialEq)]
pub struct Column {
    pub title: String,
    /// Width relative to the other columns.
    pub weight: f32,
    pub align: Align,
}

impl Column {
    pub fn text(title: impl AsRef<str>, weight: f32) -> Self {
        Self { title: one_line(title.as_ref()), weight, align: Align::Left }
    }

    /// Columns of text, from their titles and weights.
    pub fn texts<const N: usize>(columns: [(&str, f32); N]) -> [Self; N] {
        columns.map(|(title, weight)| Self::text(title, weight))
    }

    pub fn number(title: impl AsRef<str>, weight: f32) -> Self {
        Self { align: Align::Right, ..Self::text(title, weight) }
    }
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Row {
    pub cells: Vec<Text>,
    pub anchor: Option<Anchor>,
    pub shaded: bool,
}

impl Row {
    pub fn new(cells: impl IntoIterator<Item = impl Into<Text>>) -> Self {
        let cells = cells.into_iter().map(|cell| cell.into().trimmed()).collect();
        Self { cells, ..Self::default() }
    }

    /// Makes the row a place that links can point to.
    #[must_use]
    pub fn at(self, anchor: Anchor) -> Self {
        Self { anchor: Some(anchor), ..self }
    }

    /// Bold and shaded when `strong`, as for a total.
    #[must_use]
    pub fn strong_if(self, strong: bool) -> Self {
        if !strong {
            return self;
        }
        Self { cells: self.cells.into_iter().map(Text::emboldened).collect(), shaded: true, ..self }
    }
}

/// A row from cells of mixed types: `row!["Total", Text::bold(value), name]`.
macro_rules! row {
    ($($cell:expr),+ $(,)?) => {
        $crate::report::table::Row::new([$($crate::report::text::Text::from($cell)),+])
    };
}
pub(crate) use row;

/// A table. One without rows is left out of the document, and so is a column without content.
#[derive(Debug, Clone, PartialEq)]
pub struct Table {
    /// Empty for a table that needs neither caption nor number.
    pub caption: String,
    pub number: usize,
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
    /// Asks for landscape pages.
    pub wide: bool,
}

impl Table {
    /// As many columns of prose as an upright page can hold.
    const UPRIGHT_COLUMNS: usize = 6;
    /// A word longer than this is broken sooner than its column widened.
    const LONGEST_WORD: f32 = 78.0;

    pub fn new(
        caption: impl AsRef<str>,
        columns: impl IntoIterator<Item = Column>,
        rows: impl IntoIterator<Item = Row>,
    ) -> Self {
        let mut columns: Vec<Column> = columns.into_iter().collect();
        let mut rows: Vec<Row> = rows.into_iter().collect();
        rows.iter_mut().for_each(|row| row.cells.resize(columns.len(), Text::default()));
        for index in (0..columns.len()).rev() {
            if rows.iter().all(|row| row.cells[index].is_blank()) {
                columns.remove(index);
                rows.iter_mut().for_each(|row| drop(row.cells.remove(index)));
            }
        }
        Self { caption: one_line(caption.as_ref()), number: 0, columns, rows, wide: false }
    }

    /// Turns the page if the columns that have content are too many for an upright one.
    #[must_use]
    pub fn wide(self) -> Self {
        Self { wide: self.columns.len() > Self::UPRIGHT_COLUMNS, ..self }
    }

    pub fn header(&self) -> Option<Row> {
        let titles = self.columns.iter().map(|column| Text::bold(&column.title));
        self.columns.iter().any(|column| !column.title.is_empty()).then(|| Row::new(titles))
    }

    /// The widest piece of each column, header included, when its cells are split at `separators`.
    pub fn widest(&self, separators: &[char], measure: impl Fn(&str, bool) -> f32) -> Vec<f32> {
        let mut widest = vec![0.0_f32; self.columns.len()];
        for row in self.header().iter().chain(&self.rows) {
            for (cell, widest) in row.cells.iter().zip(&mut widest) {
                let bold = cell.spans().iter().any(|span| span.bold);
                let pieces = cell.plain();
                let widths = pieces.split(separators).map(|piece| measure(piece, bold));
                *widest = widths.fold(*widest, f32::max);
            }
        }
        widest
    }

    /// Column widths in points: by weight, but never so narrow that a number or short word breaks.
    pub fn widths(&self, total: f32) -> Vec<f32> {
        let words =
            self.widest(&[' ', '\n'], |word, bold| font::width(word, Style::CELL.size, bold));
        let claim = |(column, word): (&Column, f32)| Claim {
            weight: column.weight,
            least: word.min(Self::LONGEST_WORD) + 2.0 * CELL_PADDING.0 + 1.0,
            most: total,
        };
        share(total, &self.columns.iter().zip(words).map(claim).collect::<Vec<_>>())
    }
}

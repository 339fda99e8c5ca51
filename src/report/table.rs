//! Tables of the document model.

use std::ops::Range;

use super::{
    font,
    look::{Align, CELL_PADDING, Style},
    text::{Anchor, Text, one_line},
    wrap::{Claim, share},
};

/// A column's heading and its claim to the width.
#[derive(Debug, Clone, PartialEq)]
pub struct Column {
    pub title: String,
    /// Width relative to the other columns.
    pub weight: f32,
    pub align: Align,
    /// Extra room before text that would otherwise run into the numbers on its left.
    pub(super) indent: f32,
}

impl Column {
    pub fn text(title: impl AsRef<str>, weight: f32) -> Self {
        Self {
            title: one_line(title.as_ref()),
            weight,
            align: Align::Left,
            indent: 0.0,
        }
    }

    /// Columns of text, from their titles and weights.
    pub fn texts<const N: usize>(columns: [(&str, f32); N]) -> [Self; N] {
        columns.map(|(title, weight)| Self::text(title, weight))
    }

    pub fn number(title: impl AsRef<str>, weight: f32) -> Self {
        Self {
            align: Align::Right,
            ..Self::text(title, weight)
        }
    }
}

/// One row of a table.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct TableRow {
    pub cells: Vec<Text>,
    pub anchor: Option<Anchor>,
    pub shaded: bool,
    /// The fewest lines that it is high, as room to write in.
    pub room: usize,
}

impl TableRow {
    pub fn new(cells: impl IntoIterator<Item = impl Into<Text>>) -> Self {
        let cells = cells
            .into_iter()
            .map(|cell| cell.into().trimmed())
            .collect();
        Self {
            cells,
            ..Self::default()
        }
    }

    /// Makes the row a place that links can point to.
    #[must_use]
    pub fn at(self, anchor: Anchor) -> Self {
        Self {
            anchor: Some(anchor),
            ..self
        }
    }

    #[must_use]
    pub fn with_room(self, room: usize) -> Self {
        Self { room, ..self }
    }

    /// Bold and shaded when `strong`, as for a total.
    #[must_use]
    pub fn strong_if(self, strong: bool) -> Self {
        if !strong {
            return self;
        }
        Self {
            cells: self.cells.into_iter().map(Text::emboldened).collect(),
            shaded: true,
            ..self
        }
    }
}

/// A row from cells of mixed types: `row!["Total", Text::bold(value), name]`.
macro_rules! row {
    ($($cell:expr),+ $(,)?) => {
        $crate::report::table::TableRow::new([$($crate::report::text::Text::from($cell)),+])
    };
}
pub(crate) use row;

/// A table. One without rows is left out of the document, and so is a column without content.
#[derive(Debug, Clone, PartialEq)]
pub struct Table {
    /// Empty for a table that needs neither caption nor number.
    pub caption: String,
    pub number: usize,
    pub anchor: Option<Anchor>,
    pub columns: Vec<Column>,
    pub rows: Vec<TableRow>,
    /// Asks for landscape pages.
    pub wide: bool,
    /// To be filled in by hand: every column stays, as wide as its weight, with a rule beside it.
    pub is_form: bool,
    /// Stays with the text in the client's edition, where the other tables go to an appendix.
    pub is_a_finding: bool,
}

impl Table {
    /// As many columns of prose as an upright page can hold.
    const UPRIGHT_COLUMNS: usize = 6;
    /// A word longer than this is broken sooner than its column widened.
    const LONGEST_WORD: f32 = 80.0;
    /// A column whose lines are all shorter than this is never wrapped.
    const SHORT_LINE: f32 = 66.0;
    const AFTER_NUMBERS: f32 = 8.0;

    pub fn new(
        caption: impl AsRef<str>,
        columns: impl IntoIterator<Item = Column>,
        rows: impl IntoIterator<Item = TableRow>,
    ) -> Self {
        let mut columns: Vec<Column> = columns.into_iter().collect();
        let mut rows: Vec<TableRow> = rows.into_iter().collect();
        for row in &mut rows {
            row.cells.resize(columns.len(), Text::default());
        }
        for index in (0..columns.len()).rev() {
            if rows.iter().all(|row| row.cells[index].is_blank()) {
                columns.remove(index);
                for row in &mut rows {
                    drop(row.cells.remove(index));
                }
            }
        }
        for index in 1..columns.len() {
            let meets =
                columns[index - 1].align == Align::Right && columns[index].align == Align::Left;
            columns[index].indent = if meets { Self::AFTER_NUMBERS } else { 0.0 };
        }
        Self {
            caption: one_line(caption.as_ref()),
            number: 0,
            anchor: None,
            columns,
            rows,
            wide: false,
            is_form: false,
            is_a_finding: false,
        }
    }

    pub fn form(
        columns: impl IntoIterator<Item = Column>,
        rows: impl IntoIterator<Item = TableRow>,
    ) -> Self {
        let columns: Vec<Column> = columns.into_iter().collect();
        let mut rows: Vec<TableRow> = rows.into_iter().collect();
        for row in &mut rows {
            row.cells.resize(columns.len(), Text::default());
        }
        Self {
            caption: String::new(),
            number: 0,
            anchor: None,
            columns,
            rows,
            wide: false,
            is_form: true,
            is_a_finding: false,
        }
    }

    /// By weight alone, but no narrower than a word. `least` gives the room for a word of that width.
    pub fn form_widths(
        &self,
        total: f32,
        extents: &[(f32, f32)],
        least: impl Fn(f32) -> f32,
    ) -> Vec<f32> {
        let claim = |(column, (word, _)): (&Column, &(f32, f32))| Claim {
            weight: column.weight,
            least: least(*word),
            most: total,
        };
        share(
            total,
            &self
                .columns
                .iter()
                .zip(extents)
                .map(claim)
                .collect::<Vec<Claim>>(),
        )
    }

    #[must_use]
    pub fn among_the_findings(self) -> Self {
        Self {
            is_a_finding: true,
            ..self
        }
    }

    /// Turns the page if the columns that have content are too many for an upright one.
    #[must_use]
    pub fn wide(self) -> Self {
        Self {
            wide: self.columns.len() > Self::UPRIGHT_COLUMNS,
            ..self
        }
    }

    /// Without the words that stand where something is missing, and without the columns that held only those.
    #[must_use]
    pub fn without_placeholders(mut self) -> Self {
        let cells = self.rows.iter_mut().flat_map(|row| &mut row.cells);
        for cell in cells.filter(|cell| cell.is_placeholder()) {
            *cell = Text::default();
        }
        Self {
            anchor: self.anchor,
            wide: self.wide,
            is_a_finding: self.is_a_finding,
            ..Self::new(self.caption, self.columns, self.rows)
        }
    }

    /// Puts the columns of each range into its first, as named lines, so that the table fits an upright page.
    #[must_use]
    pub fn folded(
        caption: impl AsRef<str>,
        mut columns: Vec<Column>,
        mut rows: Vec<TableRow>,
        folds: &[(Range<usize>, &str)],
    ) -> Self {
        for (range, title) in folds.iter().rev() {
            for row in &mut rows {
                row.cells.resize(columns.len(), Text::default());
                let filled = columns[range.clone()]
                    .iter()
                    .zip(&row.cells[range.clone()])
                    .filter(|(_, cell)| !cell.is_blank());
                let lines = filled.map(|(column, cell)| {
                    match cell.spans().first().is_some_and(|first| first.bold) {
                        true => cell.clone(),
                        false => Text::bold(format!("{}:", column.title))
                            .then(" ")
                            .then(cell.clone()),
                    }
                });
                let cell = Text::join(lines, "\n");
                row.cells.splice(range.clone(), [cell]);
            }
            let weight = columns[range.clone()]
                .iter()
                .map(|column| column.weight)
                .sum::<f32>()
                * 0.7;
            columns.splice(range.clone(), [Column::text(title, weight)]);
        }
        Self::new(caption, columns, rows)
    }

    pub fn header(&self) -> Option<TableRow> {
        let titles = self.columns.iter().map(|column| Text::bold(&column.title));
        self.columns
            .iter()
            .any(|column| !column.title.is_empty())
            .then(|| TableRow::new(titles))
    }

    /// For each column, its widest word, header included, and its widest line.
    pub fn extents(&self, measure: impl Fn(&str, bool) -> f32) -> Vec<(f32, f32)> {
        let mut widest = vec![(0.0_f32, 0.0_f32); self.columns.len()];
        let header = self.header();
        let rows = self
            .rows
            .iter()
            .map(|row| (row, true))
            .chain(header.iter().map(|row| (row, false)));
        for (row, in_body) in rows {
            for (cell, widest) in row.cells.iter().zip(&mut widest) {
                let bold = cell.spans().iter().any(|span| span.bold);
                for line in cell.plain().lines() {
                    widest.0 = line
                        .split(' ')
                        .map(|word| measure(word, bold))
                        .fold(widest.0, f32::max);
                    widest.1 = widest.1.max(if in_body {
                        measure(line, bold)
                    } else {
                        widest.0
                    });
                }
            }
        }
        widest
    }

    /// Column widths in points: by weight, but no narrower than a word, nor wider than the content while
    /// another column is short of room.
    pub fn widths(&self, total: f32) -> Vec<f32> {
        self.widths_for_a_font(total, 1.0)
    }

    /// The same for a font that is `stretch` times as wide as ours.
    pub fn widths_for_a_font(&self, total: f32, stretch: f32) -> Vec<f32> {
        let extents =
            self.extents(|text, bold| font::width(text, Style::CELL.size, bold) * stretch);
        if self.is_form {
            return self.form_widths(total, &extents, |word| {
                word.min(Self::LONGEST_WORD) + 3.0 * CELL_PADDING.0
            });
        }
        // Lists of facts line up with one another whatever they hold.
        let fitted = self.header().is_some();
        let claim = |(column, (word, line)): (&Column, (f32, f32))| {
            let padding = 2.0 * CELL_PADDING.0 + column.indent + 1.0;
            let least = if line <= Self::SHORT_LINE {
                line
            } else {
                word.min(Self::LONGEST_WORD * stretch)
            };
            Claim {
                weight: column.weight,
                least: least + padding,
                most: if fitted { line + padding } else { total },
            }
        };
        let mut claims: Vec<Claim> = self.columns.iter().zip(extents).map(claim).collect();
        if claims.iter().map(|claim| claim.most).sum::<f32>() < total {
            for claim in &mut claims {
                claim.least = claim.most;
                claim.most = total;
            }
        }
        share(total, &claims)
    }

    /// The lines of each cell of a row.
    pub fn wrapped(&self, row: &TableRow, widths: &[f32]) -> impl Iterator<Item = Vec<Text>> {
        row.cells
            .iter()
            .zip(widths)
            .zip(&self.columns)
            .map(|((cell, width), column)| {
                font::lines(
                    cell,
                    Style::CELL.size,
                    width - 2.0 * CELL_PADDING.0 - column.indent,
                )
            })
    }
}

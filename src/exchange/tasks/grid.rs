//! A table as it stands in a file, before anything is made of it.

use std::collections::{BTreeMap, BTreeSet};

use crate::model::Text;

/// A sheet or another table, without its empty rows and cells.
#[derive(Clone, Debug, Default)]
pub struct Grid {
    pub name: String,
    pub hidden: bool,
    pub rows: Vec<GridRow>,
    /// What was left out of it, as sentences.
    pub remarks: Vec<String>,
    /// The row and the column of each formula that was saved without its result.
    pub unworked_formulas: Vec<(usize, usize)>,
}

/// The filled cells of one row.
#[derive(Clone, Debug, Default)]
pub struct GridRow {
    /// As the user's editor counts, from 1.
    pub number: usize,
    /// By column, from 0. Leading spaces are kept, as they may be an indent.
    pub cells: BTreeMap<usize, String>,
    /// The columns whose `1:30` is formatted as hours and minutes.
    pub in_hours: BTreeSet<usize>,
}

impl GridRow {
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(&column).map_or("", |text| text.trim())
    }

    pub fn text(&self) -> String {
        self.cells
            .values()
            .map(|cell| cell.trim())
            .collect::<Vec<&str>>()
            .join(", ")
    }
}

/// Why a table cannot be read.
pub struct Fault {
    pub row: Option<usize>,
    pub message: String,
}

/// One short, harmless line of the user's text, for a remark.
pub fn brief(text: &str) -> String {
    const LONGEST: usize = 60;
    let text = Text::from(text).replace('\n', " ");
    match text.char_indices().nth(LONGEST) {
        Some((cut, _)) => format!("{}...", &text[..cut]),
        None => text,
    }
}

/// `A` for column 0.
pub fn column_letters(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    (column / 26)
        .checked_sub(1)
        .map_or(last.to_string(), |before| {
            format!("{}{last}", column_letters(before))
        })
}

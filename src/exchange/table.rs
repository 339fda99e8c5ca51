//! Rows of typed cells, which CSV files and Excel sheets are both written from.

use crate::model::{Id, Text};

/// One value of an exported table.
#[derive(Clone, Debug, PartialEq)]
pub enum Cell {
    Empty,
    Text(String),
    Number(f64),
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        if text.is_empty() {
            Self::Empty
        } else {
            Self::Text(text.into())
        }
    }
}

macro_rules! cell_from_text {
    ($($name:ty),*) => {$(
        impl From<$name> for Cell {
            fn from(text: $name) -> Self {
                Self::from(&text[..])
            }
        }
    )*};
}

cell_from_text!(String, &String, &Text, &Id);

impl From<f64> for Cell {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

impl From<bool> for Cell {
    fn from(value: bool) -> Self {
        Self::from(if value { "yes" } else { "no" })
    }
}

impl<T: Into<Cell>> From<Option<T>> for Cell {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Empty, Into::into)
    }
}

macro_rules! cells {
    ($($cell:expr),* $(,)?) => { vec![$($crate::exchange::table::Cell::from($cell)),*] };
}
pub(super) use cells;

pub type Rows = Vec<Vec<Cell>>;

pub fn csv(headings: &[&str], rows: &Rows) -> Result<Vec<u8>, csv::Error> {
    let mut writer = csv::WriterBuilder::new()
        .terminator(csv::Terminator::CRLF)
        .from_writer(Vec::new());
    writer.write_record(headings)?;
    for row in rows {
        writer.write_record(row.iter().map(|cell| match cell {
            Cell::Empty => String::new(),
            Cell::Number(number) => format!("{number:?}"),
            Cell::Text(text) => inert(text),
        }))?;
    }
    let bytes = writer.into_inner().map_err(|error| error.into_error())?;
    // Excel takes a file for UTF-8 only with this mark; other readers prefer none.
    Ok(if bytes.is_ascii() {
        bytes
    } else {
        [&b"\xef\xbb\xbf"[..], &bytes].concat()
    })
}

/// Keeps a spreadsheet from running text as a formula, also one that splits the row at semicolons.
fn inert(text: &str) -> String {
    let guard = |piece: &str| {
        let mark = if piece.trim_start().starts_with(['=', '+', '-', '@']) {
            "'"
        } else {
            ""
        };
        format!("{mark}{piece}")
    };
    text.split_inclusive([';', '\n']).map(guard).collect()
}

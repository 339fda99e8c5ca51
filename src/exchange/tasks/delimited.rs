//! Text tables, whatever separates their cells.

use super::{
    columns::Header,
    grid::{Fault, Grid, GridRow, brief},
    number,
};

const SEPARATORS: [u8; 4] = [b'\t', b';', b',', b'|'];

/// `None` if the text is an outline. A file that is not `tabular` by its name needs headings to be a table.
pub fn read(text: &str, tabular: bool) -> Result<Option<Grid>, Fault> {
    let first_line = text.lines().next().unwrap_or_default();
    if let Some(&[separator, ..]) = first_line
        .trim_start_matches('"')
        .strip_prefix("sep=")
        .map(str::as_bytes)
    {
        return split(&text[first_line.len()..], separator).map(Some);
    }
    let merit = |separator: &u8| {
        const SAMPLED: usize = 200;
        let mut rows = records(text, *separator).take(SAMPLED).collect::<Vec<_>>();
        rows.retain(|row| !row.cells.is_empty());
        let headings = Header::find(&rows)
            .filter(|header| header.is_wide() || (tabular && header.row.cells.len() > 1));
        let numbered = |row: &&GridRow| row.cells.len() > 1 && number::parse(row.cell(0)).is_some();
        let split_up = |row: &&GridRow| row.cells.keys().any(|column| *column > 0);
        // A comma in a sentence is followed by a space; one between cells is not.
        let is_prose =
            |row: &&GridRow| row.cells.values().skip(1).any(|cell| cell.starts_with(' '));
        let columns = rows
            .iter()
            .filter(split_up)
            .filter(|row| *separator != b',' || !is_prose(row))
            .count();
        let numbered = rows.iter().filter(numbered).count();
        (
            headings.map_or(0, |header| header.merit()),
            if numbered * 2 >= rows.len() {
                numbered
            } else {
                0
            },
            columns,
        )
    };
    let best = SEPARATORS
        .iter()
        .rev()
        .map(|separator| (merit(separator), *separator))
        .max_by_key(|(merit, _)| *merit);
    match best {
        Some(((1.., ..), separator)) => split(text, separator).map(Some),
        _ if !tabular => Ok(None),
        Some(((_, 1.., _) | (.., 1..), separator)) => split(text, separator).map(Some),
        // One column, in which a comma is part of the text.
        _ => split(text, 0).map(Some),
    }
}

fn records(text: &str, separator: u8) -> impl Iterator<Item = GridRow> {
    let mut builder = csv::ReaderBuilder::new();
    let reader = builder
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    // Reading valid text from memory, with rows of any length, cannot fail.
    reader.into_records().flatten().map(move |record| {
        let (line, byte) = record
            .position()
            .map_or((1, 0), |at| (at.line() as usize, at.byte() as usize));
        let blank_lines = text
            .as_bytes()
            .iter()
            .skip(byte)
            .take_while(|byte| **byte == b'\n')
            .count();
        let cells = record
            .iter()
            .enumerate()
            .filter(|(_, cell)| !cell.trim().is_empty());
        GridRow {
            number: line + blank_lines,
            cells: cells.map(|(column, cell)| (column, cell.into())).collect(),
            ..GridRow::default()
        }
    })
}

pub fn split(text: &str, separator: u8) -> Result<Grid, Fault> {
    // An open quotation mark swallows the rows after it, and so this last one.
    const END: &str = "\u{1}end";
    let text = close_up(text, char::from(separator))? + "\n" + END;
    let mut rows: Vec<GridRow> = records(&text, separator)
        .filter(|row| !row.cells.is_empty())
        .collect();
    let starts_a_row = |line: &str| {
        let first = line
            .split_once(char::from(separator))
            .filter(|(_, rest)| !rest.starts_with(' '));
        first.is_some_and(|(first, _)| {
            (separator != b',' || first.contains('.')) && number::parse(first).is_some()
        })
    };
    let swallows = |cell: &&String| {
        cell.ends_with(&format!("\n{END}")) || cell.lines().skip(1).any(starts_a_row)
    };
    if let Some((row, cell)) = rows
        .iter()
        .find_map(|row| Some((row, row.cells.values().find(swallows)?)))
    {
        return Err(not_closed(row.number, cell));
    }
    rows.pop();
    Ok(Grid {
        rows,
        ..Grid::default()
    })
}

fn not_closed(row: usize, cell: &str) -> Fault {
    let start = brief(cell.lines().next().unwrap_or_default());
    Fault {
        row: Some(row),
        message: format!(
            "the quotation mark before `{start}` is not closed. Close it, or remove it"
        ),
    }
}

/// Drops the spaces between a separator and an opening quotation mark, which would keep it from quoting.
fn close_up(text: &str, separator: char) -> Result<String, Fault> {
    let mut opened: usize = 0;
    let mut result = String::with_capacity(text.len());
    let mut quoted = false;
    let mut last = '\n';
    for (at, c) in text.char_indices() {
        // A mark in the middle of a later line, such as an inch mark, only seems to close the cell.
        let ends_no_cell = || {
            !text[at + 1..]
                .trim_start_matches(' ')
                .chars()
                .next()
                .is_none_or(|next| [separator, '"', '\n', '\r'].contains(&next))
        };
        if c == '"' && quoted && ends_no_cell() && text[opened..at].contains('\n') {
            return Err(not_closed(
                text[..opened].matches('\n').count() + 1,
                &text[opened..],
            ));
        }
        if c == '"' && (quoted || last == '"') {
            quoted = !quoted;
        } else if c == '"' && (last == separator || last == '\n') {
            result.truncate(result.trim_end_matches(' ').len());
            quoted = true;
            opened = at + 1;
        } else if c == '"' {
            // An inch mark in an unquoted cell.
            result.push(c);
            continue;
        }
        result.push(c);
        last = if c == ' ' && last != '"' { last } else { c };
    }
    Ok(result)
}

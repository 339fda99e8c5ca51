//! The sheets of an Excel workbook, as the text that Excel shows.

use std::{collections::BTreeMap, io::Cursor};

use calamine::{DataRef, Reader, SheetType, SheetVisible, Style, Xlsx};

use super::{
    error::ReadError,
    excel_marks::{self, Marks, Run},
    grid::{Grid, GridRow, brief, column_letters},
    package::{Package, PackageError},
};

/// Counted in bytes of text, plus a charge for each cell.
const MOST_TEXT: usize = 128 << 20;

fn unreadable(why: impl Into<PackageError>) -> ReadError {
    ReadError::Excel(why.into())
}

pub fn read(bytes: &[u8]) -> Result<Vec<Grid>, ReadError> {
    let mut marks =
        excel_marks::read(&mut Package::open(bytes).map_err(unreadable)?).map_err(unreadable)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(unreadable)?;
    let mut grids: Vec<Grid> = Vec::new();
    let mut room = MOST_TEXT;
    for sheet in workbook.sheets_metadata().to_vec() {
        if sheet.typ == SheetType::WorkSheet {
            let marks = marks.remove(&sheet.name).unwrap_or_default();
            let mut grid = Grid {
                name: brief(&sheet.name),
                hidden: sheet.visible != SheetVisible::Visible,
                ..Grid::default()
            };
            grid.rows = rows(
                &mut workbook,
                &sheet.name,
                &marks,
                &mut grid.remarks,
                &mut room,
            )?;
            leave_out_hidden(&mut grid, marks);
            grids.push(grid);
        }
    }
    Ok(grids)
}

fn rows(
    workbook: &mut Xlsx<Cursor<&[u8]>>,
    sheet: &str,
    marks: &Marks,
    remarks: &mut Vec<String>,
    room: &mut usize,
) -> Result<Vec<GridRow>, ReadError> {
    let mut spend = |text: &str| {
        room.checked_sub(text.len() + 64)
            .map(|left| *room = left)
            .ok_or(ReadError::Package(PackageError::TooLarge))
    };
    let merges = workbook
        .merge_cells_by_sheet_name(sheet)
        .map_err(unreadable)?;
    let mut reader = workbook.worksheet_cells_reader(sheet).map_err(unreadable)?;
    let mut rows: BTreeMap<usize, GridRow> = BTreeMap::new();
    let mut first_struck: BTreeMap<usize, usize> = BTreeMap::new();
    let mut struck_rows: BTreeMap<usize, Vec<String>> = BTreeMap::new();
    while let Some((cell, style)) = reader.next_cell_with_style_id().map_err(unreadable)? {
        let style = reader.styles().get(style);
        let number = cell.get_position().0 as usize + 1;
        let column = cell.get_position().1 as usize;
        let (text, struck) = without_struck(
            shown(cell.get_value(), style),
            marks.runs.get(&(number, column)),
            style,
        );
        spend(&struck)?;
        if !struck.trim().is_empty() {
            struck_rows
                .entry(number)
                .or_default()
                .push(struck.trim().into());
            if text.trim().is_empty() && struck.contains(char::is_alphabetic) {
                first_struck.entry(number).or_insert(column);
            }
        }
        if !text.trim().is_empty() {
            spend(&text)?;
            let indent = style
                .and_then(|style| style.alignment.as_ref()?.indent)
                .unwrap_or(0);
            let held = rows.entry(number).or_insert_with(|| GridRow {
                number,
                ..GridRow::default()
            });
            held.cells
                .insert(column, "  ".repeat(indent.into()) + &text);
            if ["h:", "h]:"]
                .iter()
                .any(|hours| format_code(style).contains(hours))
            {
                held.in_hours.insert(column);
            }
        }
    }
    for (number, mut struck) in struck_rows {
        // People strike out a step's title and leave its number and the rest of its row.
        let first_words = rows.get(&number).and_then(|row| {
            row.cells.iter().find(|(_, text)| {
                text.contains(char::is_alphabetic) && super::number::parse(text).is_none()
            })
        });
        let is_withdrawn = first_struck
            .get(&number)
            .is_some_and(|struck| first_words.is_none_or(|(column, _)| struck < column));
        if is_withdrawn {
            struck.extend(rows.remove(&number).map(|row| row.text()));
        }
        remarks.push(format!(
            "Left out of row {number}, as it is struck through: `{}`.",
            brief(&struck.join(", "))
        ));
    }
    // A cell merged downwards speaks for each of its rows.
    for merge in merges.iter().filter(|merge| merge.start.0 < merge.end.0) {
        let column = merge.start.1 as usize;
        let first = merge.start.0 as usize + 1;
        let Some(text) = rows
            .get(&first)
            .and_then(|row| row.cells.get(&column))
            .cloned()
        else {
            continue;
        };
        for (_, row) in rows.range_mut(first..=merge.end.0 as usize + 1) {
            spend(&text)?;
            row.cells.insert(column, text.clone());
        }
    }
    Ok(rows.into_values().collect())
}

/// The text that stands, and the text that is struck through.
fn without_struck(
    text: String,
    runs: Option<&Vec<Run>>,
    style: Option<&Style>,
) -> (String, String) {
    let cell_is_struck = style
        .and_then(|style| style.font.as_ref())
        .is_some_and(|font| font.strikethrough);
    let Some(runs) = runs else {
        return if cell_is_struck {
            (String::new(), text)
        } else {
            (text, String::new())
        };
    };
    let (struck, kept): (Vec<&Run>, Vec<&Run>) = runs
        .iter()
        .partition(|run| run.is_struck.unwrap_or(cell_is_struck));
    if struck.is_empty() {
        return (text, String::new());
    }
    let kept: String = kept.iter().map(|run| &*run.text).collect();
    let struck: Vec<&str> = struck.iter().map(|run| run.text.trim()).collect();
    (kept.trim().replace("  ", " "), struck.join(" "))
}

fn leave_out_hidden(grid: &mut Grid, marks: Marks) {
    let is_hidden = |column: &usize| {
        marks
            .hidden_columns
            .iter()
            .any(|span| span.contains(column))
    };
    for row in grid
        .rows
        .extract_if(.., |row| marks.hidden_rows.contains(&row.number))
    {
        grid.remarks.push(format!(
            "Left out row {}, which is hidden or filtered out: `{}`.",
            row.number,
            brief(&row.text())
        ));
    }
    let mut first_cells: BTreeMap<usize, String> = BTreeMap::new();
    for (column, text) in grid
        .rows
        .iter_mut()
        .flat_map(|row| row.cells.extract_if(.., |column, _| is_hidden(column)))
    {
        first_cells.entry(column).or_insert(text);
    }
    for (column, text) in first_cells {
        grid.remarks.push(format!(
            "Left out column {}, which is hidden: `{}`.",
            column_letters(column),
            brief(&text)
        ));
    }
    grid.rows.retain(|row| !row.cells.is_empty());
    let is_shown =
        |(row, column): &(usize, usize)| !marks.hidden_rows.contains(row) && !is_hidden(column);
    grid.unworked_formulas = marks
        .unworked_formulas
        .iter()
        .copied()
        .filter(is_shown)
        .collect();
}

fn format_code(style: Option<&Style>) -> &str {
    let Some(format) = style.and_then(|style| style.number_format.as_ref()) else {
        return "";
    };
    format
        .format_id
        .and_then(ssfmt::format_code_from_id)
        .unwrap_or(&format.format_code)
}

fn shown(value: &DataRef, style: Option<&Style>) -> String {
    let code = format_code(style);
    match value {
        DataRef::Empty => String::new(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            text.clone()
        }
        DataRef::SharedString(text) => (*text).into(),
        DataRef::Int(number) => formatted(*number as f64, code),
        DataRef::Float(number) => formatted(*number, code),
        DataRef::Bool(value) => value.to_string().to_uppercase(),
        DataRef::Error(error) => error.to_string(),
        DataRef::DateTime(stamp) if stamp.is_duration() || stamp.as_f64() < 1.0 => {
            formatted(stamp.as_f64(), code)
        }
        // Excel shows a date in each reader's own way, and `d.m` would pass for a step number.
        DataRef::DateTime(stamp) => {
            let (year, month, day, hour, minute, ..) = stamp.to_ymd_hms_milli();
            let time = if code.contains('h') {
                format!(" {hour:02}:{minute:02}")
            } else {
                String::new()
            };
            format!("{year}-{month:02}-{day:02}{time}")
        }
    }
}

fn formatted(number: f64, code: &str) -> String {
    // Excel keeps 15 digits, which hides the error in a sum such as 1.1 + 0.1.
    let plain = || crate::model::significant(number, 15);
    if code.is_empty() || code == "@" || code.eq_ignore_ascii_case("general") {
        return plain();
    }
    ssfmt::format_default(number, code).map_or_else(|_| plain(), |text| text.trim().into())
}

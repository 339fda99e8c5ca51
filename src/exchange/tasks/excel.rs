//! The sheets of an Excel workbook, as the text that Excel shows.

use std::{collections::BTreeMap, io::Cursor};

use calamine::{DataRef, Reader, SheetType, SheetVisible, Style, Xlsx};

use super::{Grid, Row};

const LARGEST_UNPACKED: u64 = 256 << 20;
/// Counted in bytes of text, plus a charge for each cell.
const MOST_TEXT: usize = 128 << 20;
const TOO_LARGE: &str = "the workbook is too large. Copy the task table to a workbook of its own";

/// A zip archive, or the container of older and of encrypted Office files.
pub fn is_binary(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0")
}

fn unreadable(error: impl std::fmt::Display) -> String {
    format!("it cannot be read as an Excel workbook ({error}). Save it as .xlsx with no password, or as CSV")
}

pub fn read(bytes: &[u8]) -> Result<Vec<Grid>, String> {
    let archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(unreadable)?;
    if archive.decompressed_size().is_some_and(|size| size > u128::from(LARGEST_UNPACKED)) {
        return Err(TOO_LARGE.into());
    }
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(unreadable)?;
    let (mut grids, mut room) = (Vec::new(), MOST_TEXT);
    for sheet in workbook.sheets_metadata().to_vec() {
        if sheet.typ == SheetType::WorkSheet {
            let rows = rows(&mut workbook, &sheet.name, &mut room)?;
            grids.push(Grid { name: super::brief(&sheet.name), hidden: sheet.visible != SheetVisible::Visible, rows });
        }
    }
    Ok(grids)
}

fn rows(workbook: &mut Xlsx<Cursor<&[u8]>>, sheet: &str, room: &mut usize) -> Result<Vec<Row>, String> {
    let mut spend = |text: &str| room.checked_sub(text.len() + 64).map(|left| *room = left).ok_or(TOO_LARGE);
    let merges = workbook.merge_cells_by_sheet_name(sheet).map_err(unreadable)?;
    let mut reader = workbook.worksheet_cells_reader(sheet).map_err(unreadable)?;
    let mut rows: BTreeMap<u32, Row> = BTreeMap::new();
    while let Some((cell, style)) = reader.next_cell_with_style_id().map_err(unreadable)? {
        let (text, (row, column)) = (shown(cell.get_value(), reader.styles().get(style)), cell.get_position());
        if !text.trim().is_empty() {
            spend(&text)?;
            let held = rows.entry(row).or_insert_with(|| Row { number: row as usize + 1, ..Row::default() });
            held.cells.insert(column as usize, text);
        }
    }
    // A cell merged downwards speaks for each of its rows.
    for merge in merges.iter().filter(|merge| merge.start.0 < merge.end.0) {
        let column = merge.start.1 as usize;
        let Some(text) = rows.get(&merge.start.0).and_then(|row| row.cells.get(&column)).cloned() else {
            continue;
        };
        for (_, row) in rows.range_mut(merge.start.0..=merge.end.0) {
            spend(&text)?;
            row.cells.insert(column, text.clone());
        }
    }
    Ok(rows.into_values().collect())
}

fn shown(value: &DataRef, style: Option<&Style>) -> String {
    let indent = style.and_then(|style| style.alignment.as_ref()?.indent).unwrap_or(0);
    // The number 1.1 in the format `0.00` is how step 1.10 is often made to look right.
    let format = style.and_then(|style| style.number_format.as_ref()).map(|format| &format.format_code);
    let zeros = format
        .and_then(|code| code.strip_prefix("0."))
        .filter(|zeros| zeros.len() < 5 && zeros.bytes().all(|digit| digit == b'0'));
    let text = match value {
        DataRef::Empty => String::new(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text.clone(),
        DataRef::SharedString(text) => (*text).into(),
        DataRef::Int(number) => number.to_string(),
        DataRef::Float(number) => match zeros {
            Some(zeros) => format!("{number:.*}", zeros.len()),
            // Excel shows 15 digits, which hides the error in a sum such as 1.1 + 0.1.
            None => crate::model::significant(*number, 15),
        },
        DataRef::Bool(value) => value.to_string().to_uppercase(),
        DataRef::Error(error) => error.to_string(),
        DataRef::DateTime(stamp) => {
            let (year, month, day, hour, minute, second, _) = stamp.to_ymd_hms_milli();
            if stamp.as_f64() < 1.0 {
                format!("{hour:02}:{minute:02}:{second:02}")
            } else {
                format!("{year}-{month:02}-{day:02}")
            }
        }
    };
    "  ".repeat(indent.into()) + &text
}

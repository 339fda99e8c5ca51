//! The study as an Excel workbook.

mod sheets;

use rust_xlsxwriter::{
    DocProperties, Format, FormatAlign, FormatBorder, Workbook, Worksheet, XlsxError,
};

use super::table::{Cell, Rows};
use crate::{
    analysis::status::Status,
    model::{Session, privacy::for_publication},
    text_layout::text::wrap,
};

/// Excel counts these in UTF-16 units.
const LONGEST_CELL: usize = 32_767;
/// Added to each column, in characters, since letters differ in width.
const MARGIN: usize = 3;

/// One worksheet to write.
struct WorkbookTab {
    name: &'static str,
    headings: Vec<String>,
    rows: Rows,
}

pub fn write(session: &Session) -> Result<Vec<u8>, XlsxError> {
    let status = Status::of(session);
    let session = &for_publication(session);
    let mut workbook = Workbook::new();
    let title: String = session.title.replace('\n', " ").chars().take(200).collect();
    workbook.set_properties(&DocProperties::new().set_title(title));
    for sheet in sheets::all(session, &status) {
        fill(workbook.add_worksheet(), &sheet)?;
    }
    workbook.save_to_buffer()
}

fn fill(worksheet: &mut Worksheet, sheet: &WorkbookTab) -> Result<(), XlsxError> {
    let plain = Format::new()
        .set_align(FormatAlign::Top)
        .set_border(FormatBorder::Thin)
        .set_border_color("#D0D0D0");
    // The text format keeps 1.10 and =A1 as they are, also when the cell is edited.
    let text = plain.clone().set_text_wrap().set_num_format("@");
    let small = plain.clone().set_num_format("0.00E+00");
    let heading = text
        .clone()
        .set_bold()
        .set_background_color("#DDE6EE")
        .set_border_bottom(FormatBorder::Thin);
    let widths: Vec<usize> = (0..sheet.headings.len())
        .map(|column| width(sheet, column))
        .collect();
    for ((column, title), width) in (0..).zip(&sheet.headings).zip(&widths) {
        worksheet.write_string_with_format(0, column, title, &heading)?;
        worksheet.set_column_width(column, (width + MARGIN) as f64)?;
    }
    worksheet.set_row_height(
        0,
        height(sheet.headings.iter().map(String::as_str), &widths),
    )?;
    let mut row = 1;
    for cells in &sheet.rows {
        let texts = cells.iter().map(|cell| {
            if let Cell::Text(text) = cell {
                text
            } else {
                ""
            }
        });
        let tall = height(texts, &widths);
        let mut rows = 1;
        for (column, cell) in (0..).zip(cells) {
            match cell {
                Cell::Empty => {}
                Cell::Number(number) => {
                    let format = if *number != 0.0 && number.abs() < 1e-3 {
                        &small
                    } else {
                        &plain
                    };
                    worksheet.write_number_with_format(row, column, *number, format)?;
                }
                Cell::Text(words) => {
                    for (below, piece) in (0..).zip(pieces(words)) {
                        worksheet.write_string_with_format(row + below, column, piece, &text)?;
                        rows = rows.max(below + 1);
                    }
                }
            }
        }
        for _ in 0..rows {
            worksheet.set_row_height(row, tall)?;
            row += 1;
        }
    }
    let last_column = sheet.headings.len().saturating_sub(1) as u16;
    worksheet
        .set_name(sheet.name)?
        .set_freeze_panes(1, 0)?
        .autofilter(0, 0, row - 1, last_column)?;
    worksheet
        .set_landscape()
        .set_paper_size(9)
        .set_print_fit_to_pages(1, 0)
        .set_repeat_rows(0, 0)?;
    Ok(())
}

/// In characters: what the longest cell needs, within reason, and room for the filter's button.
fn width(sheet: &WorkbookTab, column: usize) -> usize {
    const WIDEST: usize = 48;
    let needs = |cell: &Cell| match cell {
        Cell::Empty => 0,
        Cell::Number(_) => 12,
        Cell::Text(text) => text.chars().take(WIDEST).count(),
    };
    let heading = sheet.headings[column]
        .split(' ')
        .map(str::len)
        .max()
        .unwrap_or(0)
        + 2;
    let cells = sheet
        .rows
        .iter()
        .filter_map(|row| row.get(column))
        .map(needs);
    cells.fold(heading, usize::max)
}

/// In points. LibreOffice does not fit a row to its wrapped text on opening.
fn height<'a>(texts: impl Iterator<Item = &'a str>, widths: &[usize]) -> f64 {
    const LINE: f64 = 15.0;
    const TALLEST: f64 = 409.0;
    let lines = texts
        .zip(widths)
        .map(|(text, width)| wrap(text, *width).len());
    (lines.fold(1, usize::max) as f64 * LINE).min(TALLEST)
}

/// A text too long for one cell carries on in the cells below.
fn pieces(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let mut units = 0;
        let overflow = text.char_indices().find(|(_, c)| {
            units += c.len_utf16();
            units > LONGEST_CELL
        });
        let at_a_space = |(end, _)| {
            text[..end]
                .rfind(char::is_whitespace)
                .filter(|at| *at > 0)
                .unwrap_or(end)
        };
        let piece;
        (piece, text) = text.split_at(overflow.map_or(text.len(), at_a_space));
        (!piece.is_empty()).then_some(piece)
    })
}

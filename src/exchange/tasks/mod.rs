//! Task steps from the spreadsheets and outlines that analysts already have.

mod columns;
mod delimited;
mod excel;
mod hierarchy;
mod number;
mod outline;
mod rows;
mod steps;

use std::{borrow::Cow, collections::BTreeMap};

pub use columns::{FIELDS, Field};
pub use steps::Steps;

use self::columns::Header;
use super::listing;
use crate::{
    model::{Scenario, Text, squash},
    store::{self, Error},
    yaml,
};

/// Reads a numbered, bulleted or indented outline, or rows copied from a spreadsheet with their headings.
/// Every line of an outline ends up in a step, a plan or the goal.
pub fn from_outline(text: &str) -> Steps {
    let grid = text.contains('\t').then(|| delimited::split(text, b'\t').ok()).flatten();
    let table = grid.and_then(|grid| rows::read(&grid.rows, &Header::find(&grid.rows).filter(Header::is_wide)?).ok());
    table.unwrap_or_else(|| outline::read(text))
}

/// One table of task steps in a file: a sheet, or one scenario's rows of it.
#[derive(Clone, Debug)]
pub struct Part {
    /// Empty if the file has just this one.
    pub name: String,
    pub steps: Result<Steps, Error>,
    /// How much it looks like a task table.
    merit: usize,
}

/// The tables in a file, the likeliest first. `encoding` overrides what a text file seems to be in.
pub fn read(bytes: &[u8], name: &str, encoding: Option<&'static encoding_rs::Encoding>) -> Result<Vec<Part>, Error> {
    let located = |Fault { row, message }| Error::within(name, yaml::Error::new(row, message));
    let extension = name.rsplit_once('.').map(|(_, extension)| extension.to_lowercase());
    let mut remarks = Vec::new();
    let mut parts = if excel::is_binary(bytes) || extension.as_deref() == Some("xlsx") {
        let sheets = excel::read(bytes).map_err(|why| Error::new(name, why))?;
        sheets.iter().flat_map(|sheet| parts_of(sheet, name)).collect()
    } else {
        let text = decode(bytes, encoding, &mut remarks).map_err(|why| Error::new(name, why))?;
        let tabular = matches!(extension.as_deref(), Some("csv" | "tsv" | "tab"));
        match delimited::read(&text, tabular).map_err(located)? {
            Some(grid) => parts_of(&grid, name),
            None => vec![Part { name: String::new(), steps: Ok(outline::read(&text)), merit: 0 }],
        }
    };
    parts.retain(|part| !part.steps.as_ref().is_ok_and(|steps| !steps.has_titles()));
    parts.sort_by_key(|part| std::cmp::Reverse(part.merit));
    for steps in parts.iter_mut().filter_map(|part| part.steps.as_mut().ok()) {
        steps.remarks.splice(..0, remarks.iter().cloned());
    }
    if parts.is_empty() {
        return Err(Error::new(name, format!("no task steps were found. {}", columns::EXPECTED)));
    }
    Ok(parts)
}

/// The part of that name, or else the one that is clearly meant for this scenario.
pub fn choose(parts: &[Part], wanted: Option<&str>, scenario: &Scenario) -> Result<usize, String> {
    let named = |name: &str| parts.iter().position(|part| squash(&part.name) == squash(name));
    let names = || listing(&parts.iter().map(|part| &part.name).collect::<Vec<_>>());
    match (wanted, parts) {
        (Some(wanted), _) => {
            named(wanted).ok_or_else(|| format!("there is no sheet `{wanted}` with task steps. Use one of {}", names()))
        }
        (None, [first, second, ..]) if first.merit == second.merit => named(scenario.label())
            .ok_or_else(|| format!("it has several task tables. Choose one with --sheet: {}", names())),
        _ => Ok(0),
    }
}

fn decode<'a>(
    bytes: &'a [u8],
    encoding: Option<&'static encoding_rs::Encoding>,
    remarks: &mut Vec<String>,
) -> Result<Cow<'a, str>, String> {
    let text = match encoding.map(|encoding| encoding.decode(bytes)) {
        Some((_, encoding, true)) => {
            return Err(format!("it is not {} text. Check --encoding", encoding.name()));
        }
        Some((text, ..)) => text,
        None => store::decode(bytes)?,
    };
    if encoding.is_none() && !bytes.contains(&0) && std::str::from_utf8(bytes).is_err() {
        let word = text.split([' ', ',', ';', '\t', '\r', '\n']).find(|word| !word.is_ascii());
        remarks.push(format!(
            "The file is not UTF-8, so it was read as Windows-1252. If `{}` looks wrong, save it as UTF-8 or use `hra import --encoding`.",
            brief(word.unwrap_or_default())
        ));
    }
    Ok(if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n").into() } else { text })
}

fn parts_of(grid: &Grid, file: &str) -> Vec<Part> {
    let Some(header) = Header::find(&grid.rows).or_else(|| Header::guess(&grid.rows)) else {
        return Vec::new();
    };
    let title = squash(&grid.name);
    let is_named_so = ["task", "hta", "tta", "oppgave", "step"].iter().any(|word| title.contains(word));
    let merit = if grid.hidden { 0 } else { header.merit() + if is_named_so { 100 } else { 0 } };
    let groups = header.by_scenario(&grid.rows);
    let part = |(scenario, rows): &(String, Vec<Row>)| {
        let located = |Fault { row, message }| match (row, &*grid.name) {
            (Some(row), sheet) if !sheet.is_empty() => {
                Error::new(file, format!("sheet `{sheet}`, row {row}: {message}"))
            }
            _ => Error::within(file, yaml::Error::new(row, message)),
        };
        let name = if groups.len() > 1 { scenario } else { &grid.name };
        Part { name: name.clone(), steps: rows::read(rows, &header).map_err(located), merit }
    };
    groups.iter().map(part).collect()
}

/// A sheet or a text table, without its empty rows and cells.
#[derive(Default)]
struct Grid {
    name: String,
    hidden: bool,
    rows: Vec<Row>,
}

#[derive(Clone, Default)]
struct Row {
    /// As the user's editor counts, from 1.
    number: usize,
    /// By column, from 0. Leading spaces are kept, as they may be an indent.
    cells: BTreeMap<usize, String>,
}

impl Row {
    fn cell(&self, column: usize) -> &str {
        self.cells.get(&column).map_or("", |text| text.trim())
    }
}

struct Fault {
    row: Option<usize>,
    message: String,
}

/// One short, harmless line of the user's text, for a remark.
fn brief(text: &str) -> String {
    const LONGEST: usize = 60;
    let text = Text::from(text).replace('\n', " ");
    match text.char_indices().nth(LONGEST) {
        Some((cut, _)) => format!("{}...", &text[..cut]),
        None => text,
    }
}

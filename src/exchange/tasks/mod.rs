//! Task steps from the procedures, spreadsheets and outlines that analysts already have.

mod columns;
mod delimited;
mod document;
mod durations;
mod error;
mod excel;
mod excel_marks;
mod grid;
mod hierarchy;
mod markdown;
mod markers;
mod number;
mod outline;
mod outliners;
mod package;
mod part;
mod roles;
mod rows;
mod steps;
mod word;
mod word_lists;

use std::borrow::Cow;

pub use error::ChoiceError;
pub use outliners::is_one as is_an_outliners_file;
pub use part::{Column, Part};
pub use roles::{FIELDS, Role};
pub use steps::Steps;

use self::{columns::Header, error::ReadError, grid::brief};
use super::listing;
use crate::{
    model::{Scenario, squash},
    store::{self, Error},
};

/// Reads a numbered, bulleted or indented outline, or rows copied from a spreadsheet with their headings.
/// Every line of an outline ends up in a step, a plan or the goal.
pub fn from_outline(text: &str) -> Steps {
    let grid = text
        .contains('\t')
        .then(|| delimited::split(text, b'\t').ok())
        .flatten();
    let table = grid.and_then(|grid| {
        rows::read(
            &grid.rows,
            &Header::find(&grid.rows).filter(Header::is_wide)?,
        )
        .ok()
    });
    let marked_up = || {
        markdown::is_likely(text)
            .then(|| markdown::read(text).steps().ok())
            .flatten()
    };
    // Only a table can be at fault, and plain text has none.
    table
        .or_else(marked_up)
        .or_else(|| outline::read(text).steps().ok())
        .unwrap_or_default()
}

/// The tables in a file, the likeliest first. `encoding` overrides what a text file seems to be in.
pub fn read(
    bytes: &[u8],
    name: &str,
    encoding: Option<&'static encoding_rs::Encoding>,
) -> Result<Vec<Part>, Error> {
    let refuse = |why: ReadError| Error::new(name, why);
    let extension = name
        .rsplit_once('.')
        .map(|(_, extension)| extension.to_lowercase())
        .unwrap_or_default();
    let mut remarks: Vec<String> = Vec::new();
    let mut parts = if extension == "docx" || word::is_one(bytes) {
        Part::of_document(word::read(bytes).map_err(refuse)?, name)
    } else if extension == "xlsx" || package::is_binary(bytes) {
        excel::read(bytes)
            .map_err(refuse)?
            .iter()
            .flat_map(|sheet| Part::of_grid(sheet, name))
            .collect()
    } else {
        parts_of_text(
            &decode(bytes, encoding, &mut remarks).map_err(refuse)?,
            name,
            &extension,
        )?
    };
    let empty = parts.extract_if(.., |part| {
        part.steps.as_ref().is_ok_and(|steps| !steps.has_titles())
    });
    let empty: Vec<String> = empty
        .filter(|part| !part.is_in_the_document)
        .map(|part| part.name)
        .collect();
    if !empty.is_empty() {
        remarks.push(format!("No task steps were found in {}.", listing(&empty)));
    }
    parts.sort_by_key(|part| std::cmp::Reverse(part.merit));
    for steps in parts.iter_mut().filter_map(|part| part.steps.as_mut().ok()) {
        steps.remarks.splice(..0, remarks.iter().cloned());
    }
    if parts.is_empty() {
        return Err(refuse(ReadError::NoSteps));
    }
    Ok(parts)
}

fn parts_of_text(text: &str, name: &str, extension: &str) -> Result<Vec<Part>, Error> {
    if ["opml", "mm"].contains(&extension) || outliners::is_one(text) {
        return Ok(Part::of_document(
            outliners::read(text).map_err(|why| Error::new(name, why))?,
            name,
        ));
    }
    if ["md", "markdown"].contains(&extension) {
        return Ok(Part::of_document(markdown::read(text), name));
    }
    let tabular = ["csv", "tsv", "tab"].contains(&extension);
    Ok(
        match delimited::read(text, tabular).map_err(|fault| part::located(name, "", fault))? {
            Some(grid) => Part::of_grid(&grid, name),
            None if markdown::is_likely(text) => Part::of_document(markdown::read(text), name),
            None => Part::of_document(outline::read(text), name),
        },
    )
}

/// The part of that name, or else the one that is clearly meant for this scenario.
pub fn choose(
    parts: &[Part],
    wanted: Option<&str>,
    scenario: &Scenario,
) -> Result<usize, ChoiceError> {
    let named = |name: &str| {
        parts
            .iter()
            .position(|part| squash(&part.name) == squash(name))
    };
    let names = || parts.iter().map(|part| part.name.clone()).collect();
    match (wanted, parts) {
        (Some(wanted), _) => named(wanted).ok_or_else(|| ChoiceError::UnknownSheet {
            wanted: wanted.into(),
            sheets: names(),
        }),
        (None, [first, second, ..]) if first.merit == second.merit => {
            named(scenario.label()).ok_or_else(|| ChoiceError::SeveralTables { sheets: names() })
        }
        _ => Ok(0),
    }
}

fn decode<'a>(
    bytes: &'a [u8],
    encoding: Option<&'static encoding_rs::Encoding>,
    remarks: &mut Vec<String>,
) -> Result<Cow<'a, str>, ReadError> {
    let text = match encoding.map(|encoding| encoding.decode(bytes)) {
        Some((_, encoding, true)) => {
            return Err(ReadError::OtherEncoding {
                wanted: encoding.name(),
            });
        }
        Some((text, ..)) => text,
        None => store::decode(bytes)?,
    };
    if encoding.is_none() && !bytes.contains(&0) && std::str::from_utf8(bytes).is_err() {
        let word = text
            .split([' ', ',', ';', '\t', '\r', '\n'])
            .find(|word| !word.is_ascii());
        remarks.push(format!(
            "The file is not UTF-8, so it was read as Windows-1252. If `{}` looks wrong, save it as UTF-8 or use `hra import --encoding`.",
            brief(word.unwrap_or_default())
        ));
    }
    Ok(if text.contains('\r') {
        text.replace("\r\n", "\n").replace('\r', "\n").into()
    } else {
        text
    })
}

#[cfg(test)]
mod tests;

//! Other people's formats.

pub mod import;
pub mod open_psa;
pub mod results;
mod table;
pub(crate) mod tasks;
pub(crate) mod workbook;

use std::fmt::Display;

pub use import::Imported;

use crate::model::{PROGRAM, Session};

/// Why a file for the QRA team was not made.
#[derive(Debug, thiserror::Error)]
pub enum ExportError {
    #[error("the CSV could not be made: {0}")]
    Csv(#[from] csv::Error),
    #[error("the workbook could not be made: {0}")]
    Workbook(#[from] rust_xlsxwriter::XlsxError),
    #[error(
        "`.{extension}` is not an export format. End the name in .csv, .json, .xml (Open-PSA) or .xlsx"
    )]
    UnknownFormat { extension: String },
}

const ILLUSTRATIVE: &str = "Illustrative example: these numbers must not enter a decision";

/// The extensions that `export` knows.
pub const EXPORTS: [&str; 4] = ["csv", "json", "xml", "xlsx"];

/// The bytes of a file for the QRA team. The extension may be in any letter case, with or without the dot.
pub fn export(session: &Session, extension: &str) -> Result<Vec<u8>, ExportError> {
    match extension.trim_start_matches('.').to_lowercase().as_str() {
        "csv" => Ok(results::csv(session)?),
        "json" => Ok(format!("{:#}\n", results::json(session, true)).into_bytes()),
        "xml" => Ok(open_psa::write(session, open_psa::Values::Points).into_bytes()),
        "xlsx" => Ok(workbook::write(session)?),
        other => Err(ExportError::UnknownFormat {
            extension: other.into(),
        }),
    }
}

/// The first few items, and how many more there are.
fn listing(items: &[impl Display]) -> String {
    const SHOWN: usize = 8;
    let shown: Vec<String> = items
        .iter()
        .take(SHOWN)
        .map(|item| format!("`{item}`"))
        .collect();
    match items.len().saturating_sub(SHOWN) {
        0 => shown.join(", "),
        more => format!("{} and {more} more", shown.join(", ")),
    }
}

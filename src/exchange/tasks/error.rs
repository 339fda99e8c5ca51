//! What stops an import of task steps.

use super::{columns::EXPECTED, package::PackageError};
use crate::{exchange::listing, store::EncodingError};

/// Why no task steps can be read from a file.
#[derive(Debug, thiserror::Error)]
pub enum ReadError {
    #[error(transparent)]
    Encoding(#[from] EncodingError),
    #[error("it cannot be read as a Word document ({0}). Save it as .docx with no password")]
    Word(PackageError),
    #[error(
        "it cannot be read as an Excel workbook ({0}). Save it as .xlsx with no password, or as CSV"
    )]
    Excel(PackageError),
    #[error("this is not well-formed XML: {0}. Export it again")]
    Outline(PackageError),
    #[error(transparent)]
    Package(PackageError),
    #[error("it is not {wanted} text. Check --encoding")]
    OtherEncoding { wanted: &'static str },
    #[error("no task steps were found. {EXPECTED}")]
    NoSteps,
}

/// Why a name does not pick one of a file's tables or columns.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum ChoiceError {
    #[error(
        "there is no sheet `{wanted}` with task steps. Use one of {}",
        listing(sheets)
    )]
    UnknownSheet { wanted: String, sheets: Vec<String> },
    #[error(
        "it has several task tables. Choose one with --sheet: {}",
        listing(sheets)
    )]
    SeveralTables { sheets: Vec<String> },
    #[error("--column needs a table. Choose one with --sheet")]
    NoTable,
    #[error("--column is for tables of task steps")]
    NotTaskSteps,
    #[error(
        "there is no column `{name}`. Use a letter, or one of {}",
        listing(columns)
    )]
    UnknownColumn { name: String, columns: Vec<String> },
}

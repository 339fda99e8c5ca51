//! Writes a session out in the format that a file name asks for, for the command line and the workshop alike.

use std::path::Path;

use crate::{
    analysis::abbreviations,
    exchange,
    model::{Session, privacy},
    report::{
        self, Edition,
        handouts::{self, Order},
    },
    store,
};

/// A kind of file that a session can be written as.
#[derive(Clone, Copy)]
pub struct FileFormat {
    pub extension: &'static str,
    pub name: &'static str,
    /// What the export menu says of it.
    pub contents: &'static str,
}

impl FileFormat {
    const fn new(extension: &'static str, name: &'static str, contents: &'static str) -> Self {
        Self {
            extension,
            name,
            contents,
        }
    }
}

/// In the order they are offered.
pub const FORMATS: [FileFormat; 9] = [
    FileFormat::new("pdf", "PDF", "PDF report, in full"),
    FileFormat::new("docx", "Word", "Word report, in full"),
    FileFormat::new("html", "HTML", "HTML report, in full"),
    FileFormat::new("md", "Markdown", "Markdown report, in full"),
    FileFormat::new("txt", "Text", "Text report, in full"),
    FileFormat::new("xlsx", "Excel", "Excel workbook"),
    FileFormat::new("csv", "CSV", "CSV of results"),
    FileFormat::new("json", "JSON", "JSON of results"),
    FileFormat::new("xml", "Open-PSA", "Open-PSA trees"),
];

/// Those of the report.
pub fn document_formats() -> Vec<FileFormat> {
    FORMATS
        .into_iter()
        .filter(|format| report::Format::from_extension(format.extension).is_some())
        .collect()
}

fn extension_of(path: &Path, source: Option<&Path>) -> Result<String, store::Error> {
    if path
        .canonicalize()
        .is_ok_and(|path| source.and_then(|source| source.canonicalize().ok()) == Some(path))
    {
        return Err(store::Error::new(
            path.display(),
            "this is the session file itself. Choose another name",
        ));
    }
    Ok(path
        .extension()
        .unwrap_or_default()
        .to_string_lossy()
        .to_lowercase())
}

fn unknown_format(path: &Path, extension: &str, known: &[FileFormat]) -> store::Error {
    let known: Vec<String> = known
        .iter()
        .map(|format| format!(".{}", format.extension))
        .collect();
    let why = format!(
        "`.{extension}` is not a format that can be written. End the name in one of {}",
        known.join(" ")
    );
    store::Error::new(path.display(), why)
}

/// As `to_file`, for a sheet to print.
pub fn handout(
    session: &Session,
    order: &Order,
    source: Option<&Path>,
    path: &Path,
) -> Result<Vec<String>, store::Error> {
    let extension = extension_of(path, source)?;
    let format = report::Format::from_extension(&extension);
    let format = format.ok_or_else(|| unknown_format(path, &extension, &document_formats()))?;
    let document =
        handouts::document(session, order).map_err(|why| store::Error::new(path.display(), why))?;
    let rendered =
        report::write(&document, format).map_err(|why| store::Error::new(path.display(), why))?;
    store::write_atomically(path, &rendered.bytes)?;
    Ok(rendered.warnings)
}

/// The Open-PSA trees, with each probability as the distribution that the percentiles take it from.
pub fn with_deviates(
    session: &Session,
    source: Option<&Path>,
    path: &Path,
) -> Result<Vec<String>, store::Error> {
    if extension_of(path, source)? != "xml" {
        return Err(store::Error::new(
            path.display(),
            "only Open-PSA holds deviates. End the name in .xml",
        ));
    }
    store::write_atomically(
        path,
        exchange::open_psa::write(session, exchange::open_psa::Values::Deviates).as_bytes(),
    )?;
    Ok(privacy::warnings(session))
}

/// Gives what the user should know about the file. `source` is the session's own file, which is never written over.
pub fn to_file(
    session: &Session,
    source: Option<&Path>,
    path: &Path,
) -> Result<Vec<String>, store::Error> {
    edition_to_file(session, Edition::Full, source, path)
}

pub fn edition_to_file(
    session: &Session,
    edition: Edition,
    source: Option<&Path>,
    path: &Path,
) -> Result<Vec<String>, store::Error> {
    let extension = extension_of(path, source)?;
    let rendered = match report::Format::from_extension(&extension) {
        Some(format) => report::render_as(session, &report::Order::new(edition, source), format)
            .map_err(|why| store::Error::new(path.display(), why))?,
        None if edition == Edition::Client => {
            return Err(unknown_format(path, &extension, &document_formats()));
        }
        None if exchange::EXPORTS.contains(&extension.as_str()) => report::Rendered {
            bytes: exchange::export(session, &extension)
                .map_err(|why| store::Error::new(path.display(), why))?,
            warnings: Vec::new(),
        },
        None => return Err(unknown_format(path, &extension, &FORMATS)),
    };
    store::write_atomically(path, &rendered.bytes)?;
    let mut warnings = [rendered.warnings, privacy::warnings(session)].concat();
    let unexplained = if edition == Edition::Client {
        abbreviations::unexplained(session)
    } else {
        Vec::new()
    };
    if !unexplained.is_empty() {
        warnings.push(format!(
            "Abbreviations that are not explained: {}.",
            unexplained.join(", ")
        ));
    }
    Ok(warnings)
}

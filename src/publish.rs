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

/// Extensions with what they are, in the order they are offered.
pub const FORMATS: [(&str, &str); 9] = [
    ("pdf", "PDF report, in full"),
    ("docx", "Word report, in full"),
    ("html", "HTML report, in full"),
    ("md", "Markdown report, in full"),
    ("txt", "Text report, in full"),
    ("xlsx", "Excel workbook"),
    ("csv", "CSV of results"),
    ("json", "JSON of results"),
    ("xml", "Open-PSA trees"),
];

/// Those of the report.
pub fn document_formats() -> Vec<(&'static str, &'static str)> {
    FORMATS
        .into_iter()
        .filter(|(extension, _)| report::Format::from_extension(extension).is_some())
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

fn unknown_format(path: &Path, extension: &str, known: &[(&str, &str)]) -> store::Error {
    let known: Vec<String> = known
        .iter()
        .map(|(extension, _)| format!(".{extension}"))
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
    let refuse = |why: String| store::Error::new(path.display(), why);
    let format = report::Format::from_extension(&extension);
    let format = format.ok_or_else(|| unknown_format(path, &extension, &document_formats()))?;
    let document = handouts::document(session, order).map_err(refuse)?;
    let rendered = report::write(&document, format).map_err(|error| refuse(error.to_string()))?;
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
    let refuse = |why: String| store::Error::new(path.display(), why);
    let rendered = match report::Format::from_extension(&extension) {
        Some(format) => report::render_as(session, &report::Order::new(edition, source), format)
            .map_err(|error| refuse(error.to_string()))?,
        None if edition == Edition::Client => {
            return Err(unknown_format(path, &extension, &document_formats()));
        }
        None if exchange::EXPORTS.contains(&extension.as_str()) => report::Rendered {
            bytes: exchange::export(session, &extension).map_err(refuse)?,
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

//! Writes a session out in the format that a file name asks for, for the command line and the workshop alike.

use std::path::Path;

use crate::{
    exchange,
    model::{Session, privacy},
    report, store,
};

/// Extensions with what they are, in the order they are offered.
pub const FORMATS: [(&str, &str); 9] = [
    ("pdf", "PDF report"),
    ("docx", "Word report"),
    ("html", "HTML report"),
    ("md", "Markdown report"),
    ("txt", "Text report"),
    ("xlsx", "Excel workbook"),
    ("csv", "CSV of results"),
    ("json", "JSON of results"),
    ("xml", "Open-PSA trees"),
];

/// Gives what the user should know about the file. `source` is the session's own file, which is never written over.
pub fn to_file(session: &Session, source: Option<&Path>, path: &Path) -> Result<Vec<String>, store::Error> {
    let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    let refuse = |why: String| store::Error::new(path.display(), why);
    if path.canonicalize().is_ok_and(|path| source.and_then(|source| source.canonicalize().ok()) == Some(path)) {
        return Err(refuse("this is the session file itself. Choose another name".into()));
    }
    let rendered = match report::Format::from_extension(&extension) {
        Some(format) => report::render(session, format).map_err(|error| refuse(error.to_string()))?,
        None if exchange::EXPORTS.contains(&extension.as_str()) => {
            report::Rendered { bytes: exchange::export(session, &extension).map_err(refuse)?, warnings: Vec::new() }
        }
        None => {
            let known = FORMATS.map(|(extension, _)| format!(".{extension}")).join(" ");
            return Err(refuse(format!(
                "`.{extension}` is not a format that can be written. End the name in one of {known}"
            )));
        }
    };
    store::write_atomically(path, &rendered.bytes)?;
    Ok([rendered.warnings, privacy::warnings(session)].concat())
}

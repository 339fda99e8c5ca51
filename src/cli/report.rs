//! `hra report`.

use std::{io::Write, path::PathBuf};

use super::warn;
use crate::{
    model::{AnyError, Choice},
    publish,
    report::{self, Edition, Order, TextOptions},
    store,
};

/// The arguments of `hra report`.
#[derive(clap::Args)]
pub struct Args {
    /// The session file
    file: PathBuf,
    /// Where to write: .txt .md .html .pdf .docx or .xlsx. Without it, text is printed
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    /// `client` is the one to hand in. `full` also holds the workshop's record and every finding of the check
    #[arg(long, default_value = Edition::Full.key(), value_name = "full|client")]
    edition: Edition,
}

pub fn run(
    Args {
        file,
        output,
        edition,
    }: Args,
    ascii: bool,
    out: &mut dyn Write,
) -> Result<(), AnyError> {
    let session = store::load(&file)?;
    if store::has_waiting_contributions(&file) {
        warn(
            "a scribe's latest words are not in the file yet. Opening it in the workshop takes them in",
        );
    }
    let Some(output) = output else {
        for warning in &crate::model::privacy::warnings(&session) {
            warn(warning);
        }
        let options = TextOptions {
            ascii,
            ..TextOptions::default()
        };
        let document =
            report::document_as(&session, &Order::new(edition, Some(&file)), options.width);
        return Ok(out.write_all(report::write_text(&document, options).as_bytes())?);
    };
    for warning in &publish::edition_to_file(&session, edition, Some(&file), &output)? {
        warn(warning);
    }
    Ok(writeln!(out, "Wrote {}", output.display())?)
}

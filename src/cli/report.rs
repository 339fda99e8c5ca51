//! `hra report`.

use std::{io::Write, path::PathBuf};

use super::{Failure, warn};
use crate::{
    publish,
    report::{TextOptions, render_text},
    store,
};

#[derive(clap::Args)]
pub struct Args {
    /// The session file
    file: PathBuf,
    /// Where to write: .txt .md .html .pdf .docx or .xlsx. Without it, text is printed
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
}

pub fn run(Args { file, output }: Args, ascii: bool, out: &mut dyn Write) -> Result<(), Failure> {
    let session = store::load(&file)?;
    if store::has_waiting_contributions(&file) {
        warn("a scribe's latest words are not in the file yet. Opening it in the workshop takes them in");
    }
    let Some(output) = output else {
        crate::model::privacy::warnings(&session).iter().for_each(|warning| warn(warning));
        return Ok(out.write_all(render_text(&session, TextOptions { ascii, ..TextOptions::default() }).as_bytes())?);
    };
    publish::to_file(&session, Some(&file), &output)?.iter().for_each(|warning| warn(warning));
    Ok(writeln!(out, "Wrote {}", output.display())?)
}

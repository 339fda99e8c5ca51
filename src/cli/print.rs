//! `hra print`.

use std::{io::Write, path::PathBuf};

use super::{scenario, warn};
use crate::{
    model::AnyError,
    publish,
    report::{
        TextOptions,
        handouts::{self, Handout, Order},
        write_text,
    },
    store, tui,
};

/// The arguments of `hra print`.
#[derive(clap::Args)]
pub struct Args {
    /// The session file
    file: PathBuf,
    /// guide, worksheets, tasks, timing or actions
    sheet: Handout,
    /// Where to write: .txt .md .html .pdf or .docx. Without it, text is printed
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    /// The id or title of one scenario [default: all]
    #[arg(long)]
    scenario: Option<String>,
    /// Leave out all that could give away the time available [default: as the workshop was left]
    #[arg(long)]
    blind: bool,
    /// Print it all, although the workshop was left in blind mode
    #[arg(long, conflicts_with = "blind")]
    not_blind: bool,
}

pub fn run(args: Args, ascii: bool, out: &mut dyn Write) -> Result<(), AnyError> {
    let mut session = store::load(&args.file)?;
    let named = args
        .scenario
        .map(|name| scenario::named(&mut session, Some(&name)).map(|one| one.id.clone()));
    let was_left_blind = !args.blind && !args.not_blind && tui::was_left_blind(&args.file);
    if was_left_blind {
        warn(
            "the workshop was left in blind mode, so this is blind too. --not-blind prints it all",
        );
    }
    let order = Order {
        handout: args.sheet,
        scenario: named.transpose()?,
        blind: args.blind || was_left_blind,
    };
    let Some(output) = args.output else {
        let text = write_text(
            &handouts::document(&session, &order)?,
            TextOptions {
                ascii,
                ..TextOptions::default()
            },
        );
        return Ok(out.write_all(text.as_bytes())?);
    };
    for warning in &publish::handout(&session, &order, Some(&args.file), &output)? {
        warn(warning);
    }
    Ok(writeln!(out, "Wrote {}", output.display())?)
}

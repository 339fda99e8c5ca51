//! `hra new`.

use std::{io::Write, path::PathBuf};

use crate::{
    model::{AnyError, Ids, Stamp, not_among, squash},
    store::{self, starters},
};

/// Why no session was created.
#[derive(Debug, thiserror::Error)]
enum NewError {
    #[error("there is no template `{template}`. {advice}")]
    UnknownTemplate { advice: String, template: String },
}

/// The arguments of `hra new`.
#[derive(clap::Args)]
pub struct Args {
    /// The session file to write
    file: PathBuf,
    /// The starter: blank, gas-leak, drive-off, well-kick, ballast-failure and more; a wrong name lists them all
    #[arg(long, value_name = "NAME", default_value = "blank")]
    template: String,
}

pub fn run(Args { file, template }: Args, out: &mut dyn Write) -> Result<(), AnyError> {
    let starters = starters::all();
    let Some(starter) = starters
        .iter()
        .find(|starter| squash(&starter.name) == squash(&template))
    else {
        let names: Vec<&str> = starters
            .iter()
            .map(|starter| starter.name.as_str())
            .collect();
        return Err(NewError::UnknownTemplate {
            advice: not_among(&template, &names),
            template,
        }
        .into());
    };
    store::create(
        &file,
        &starter
            .session
            .begun(Stamp::now().date(), &mut Ids::default()),
    )?;
    Ok(writeln!(
        out,
        "Wrote {0}. Open it with: hra {0}",
        file.display()
    )?)
}

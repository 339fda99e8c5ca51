//! `hra new`.

use std::{io::Write, path::PathBuf};

use super::Failure;
use crate::{
    model::{Ids, Stamp, nearest, squash},
    store::{self, starters},
};

#[derive(clap::Args)]
pub struct Args {
    /// The session file to write
    file: PathBuf,
    /// The starter: blank, gas-leak, drive-off, well-kick, ballast-failure and more; a wrong name lists them all
    #[arg(long, value_name = "NAME", default_value = "blank")]
    template: String,
}

pub fn run(Args { file, template }: Args, out: &mut dyn Write) -> Result<(), Failure> {
    let starters = starters::all();
    let Some(starter) = starters.iter().find(|starter| squash(&starter.name) == squash(&template)) else {
        let names: Vec<&str> = starters.iter().map(|starter| starter.name.as_str()).collect();
        let guess = nearest(&template, names.iter().copied())
            .map(|name| format!(" Did you mean `{name}`?"))
            .unwrap_or_default();
        return Err(format!("there is no template `{template}`.{guess} Use one of: {}", names.join(", ")).into());
    };
    store::create(&file, &starter.session.begun(Stamp::now().date(), &mut Ids::default()))?;
    Ok(writeln!(out, "Wrote {0}. Open it with: hra {0}", file.display())?)
}

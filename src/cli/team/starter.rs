//! `hra starter`.

use std::{io::Write, path::PathBuf};

use super::error::TeamError;
use crate::{
    model::AnyError,
    store::{self, library},
};

/// The arguments of `hra starter`.
#[derive(clap::Args)]
pub struct Args {
    /// The session file
    file: PathBuf,
    /// What `hra new --template` will call it. It goes into starters/ of the --templates folder
    name: String,
    /// The scenario's id or title, if the session has several
    #[arg(long)]
    scenario: Option<String>,
}

pub fn run(
    Args {
        file,
        name,
        scenario,
    }: Args,
    out: &mut dyn Write,
) -> Result<(), AnyError> {
    let session = store::load(&file)?;
    let fitting = session.scenarios.iter().filter(|one| {
        scenario
            .as_deref()
            .is_none_or(|wanted| wanted == &*one.id || wanted == &*one.title)
    });
    let [chosen] = fitting.collect::<Vec<_>>()[..] else {
        let ids: Vec<&str> = session.scenarios.iter().map(|one| &*one.id).collect();
        let why = format!(
            "choose one scenario with --scenario. Its ids are: {}",
            ids.join(", ")
        );
        return Err(store::Error::new(file.display(), why).into());
    };
    let folder = store::starters::company_folder().ok_or(TeamError::NoCompanyFolder)?;
    let path = library::save_starter(&session, &chosen.id, folder, &name)?;
    Ok(writeln!(
        out,
        "Wrote {}. Read it through before sharing: {}",
        path.display(),
        library::STARTER_CAUTION
    )?)
}

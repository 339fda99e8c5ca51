//! `hra export`: results and trees for the QRA team.

use std::{io::Write, path::PathBuf};

use crate::{analysis::trees::solve, exchange, model::AnyError, publish, store};

/// The arguments of `hra export`.
#[derive(Debug, Default, clap::Args)]
pub struct Args {
    /// The session file
    pub file: PathBuf,
    /// Where to write: .csv or .json (results), .xml (Open-PSA trees) or .xlsx (workbook)
    #[arg(short, long, value_name = "OUT")]
    pub output: PathBuf,
    /// In Open-PSA, write each probability as a beta or lognormal deviate with the same mean
    #[arg(long)]
    pub uncertainty: bool,
}

pub fn run(
    Args {
        file,
        output,
        uncertainty,
    }: Args,
    out: &mut dyn Write,
) -> Result<(), AnyError> {
    let session = store::load(&file)?;
    let extension = output
        .extension()
        .unwrap_or_default()
        .to_string_lossy()
        .to_lowercase();
    if !exchange::EXPORTS.contains(&&*extension) {
        return Err(store::Error::new(
            output.display(),
            exchange::ExportError::UnknownFormat { extension },
        )
        .into());
    }
    let write = if uncertainty && extension == "xml" {
        publish::with_deviates
    } else {
        publish::to_file
    };
    for warning in &write(&session, Some(&file), &output)? {
        super::warn(warning);
    }
    writeln!(out, "Wrote {}", output.display())?;
    for scenario in session.scenarios.iter() {
        let failure = solve(&session, scenario).failure;
        if failure.is_provisional() {
            writeln!(
                out,
                "{}: {} ({})",
                scenario.label(),
                failure.shown(),
                failure.flags.gaps.join("; ")
            )?;
        }
    }
    Ok(())
}

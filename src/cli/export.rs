//! `hra export`: results and trees for the QRA team.

use std::{error::Error, io::Write, path::PathBuf};

use crate::{analysis::trees::solve, exchange, store};

#[derive(Debug, Default, clap::Args)]
pub struct Args {
    /// The session file
    pub file: PathBuf,
    /// Where to write: .csv or .json (results), .xml (Open-PSA trees) or .xlsx (workbook)
    #[arg(short, long, value_name = "OUT")]
    pub output: PathBuf,
}

pub fn run(Args { file, output }: Args, out: &mut dyn Write) -> Result<(), Box<dyn Error>> {
    let session = store::load(&file)?;
    let refuse = |why| store::Error::new(output.display(), why);
    if output
        .canonicalize()
        .is_ok_and(|output| file.canonicalize().is_ok_and(|file| file == output))
    {
        return Err(refuse("this is the session file itself. Choose another name".into()).into());
    }
    let extension = output.extension().unwrap_or_default().to_string_lossy();
    store::write_atomically(&output, &exchange::export(&session, &extension).map_err(refuse)?)?;
    writeln!(out, "Wrote {}", output.display())?;
    for scenario in session.scenarios.iter() {
        let failure = solve(&session, scenario).failure;
        if failure.is_provisional() {
            writeln!(
                out,
                "{}: {} ({})",
                scenario.label(),
                failure.shown(),
                failure.gaps.join("; ")
            )?;
        }
    }
    Ok(())
}

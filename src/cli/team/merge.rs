//! `hra merge`.

use std::{
    io::Write,
    path::{Path, PathBuf},
};

use super::{Failure, Verdict, quoted};
use crate::{
    analysis::team::merge::merge,
    model::{Session, privacy},
    sketch::text::count,
    store,
};

#[derive(clap::Args)]
#[command(override_usage = "hra merge [BASE] OURS THEIRS -o OUT")]
pub struct Args {
    /// The study that both copies began from, if you have it, then our copy and theirs
    #[arg(num_args = 2..=3, required = true, value_name = "FILES")]
    files: Vec<PathBuf>,
    /// Where the result goes: a new file, or OURS itself. Needed with two files [default: OURS, as git expects]
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
}

/// Git gives an empty file for a base that does not exist.
fn base(path: &Path) -> Result<Option<Session>, store::Error> {
    let bytes = store::read(path)?;
    let is_empty = bytes.trim_ascii().is_empty();
    (!is_empty).then(|| store::parse(&bytes, &path.display().to_string())).transpose()
}

fn is_same(one: &Path, other: &Path) -> bool {
    one.canonicalize().is_ok_and(|one| other.canonicalize().is_ok_and(|other| one == other))
}

pub fn run(Args { files, output }: Args, out: &mut dyn Write) -> Result<Verdict, Failure> {
    let (common, ours, theirs, target) = match (&files[..], &output) {
        ([common, ours, theirs], _) => {
            (base(common)?, ours, theirs, output.as_ref().unwrap_or(ours))
        }
        ([ours, theirs], Some(output)) => (None, ours, theirs, output),
        _ => return Err("say where the result goes: hra merge [BASE] OURS THEIRS -o OUT".into()),
    };
    let (mine, other) = (store::load(ours)?, store::load(theirs)?);
    let merged = merge(common.as_ref(), &mine, &other)?;
    // What the result holds all of may be replaced: either copy, or the outcome of the same merge.
    let is_copy = is_same(target, ours) || is_same(target, theirs);
    let held = store::load(target).ok();
    let is_blank = target.metadata().is_ok_and(|file| file.len() == 0);
    if held.as_ref() != Some(&merged) {
        if target.exists() && !is_copy && !is_blank {
            let why =
                "it exists and is neither of the two copies. Choose another name, or delete it";
            return Err(store::Error::new(target.display(), why).into());
        }
        store::write_atomically(target, store::to_yaml(&merged).as_bytes())?;
    }
    let public = privacy::for_publication(&merged);
    let conflicts = public.all_conflicts().count();
    match conflicts {
        0 => writeln!(out, "Merged with no conflict.")?,
        _ => writeln!(out, "Merged with {} to settle:", count(conflicts, "conflict"))?,
    }
    for (scenario, conflict) in public.all_conflicts() {
        let within = scenario.map(|one| format!("{}: ", one.label())).unwrap_or_default();
        writeln!(out, "  {within}{}: {}", conflict.place, conflict.kind)?;
        if !conflict.is_deletion() {
            writeln!(
                out,
                "    kept {}, other {}",
                quoted(&conflict.kept),
                quoted(&conflict.other)
            )?;
        }
    }
    if common.is_none() {
        writeln!(
            out,
            "There was no base, so whatever either copy holds is kept, even if the other deleted it."
        )?;
    }
    if conflicts == 0 {
        return Ok(Verdict::Done);
    }
    writeln!(
        out,
        "Both sides are in the file. Open it and choose \"Merge conflicts\"; until then what depends on them is provisional."
    )?;
    Ok(Verdict::NeedsAttention)
}

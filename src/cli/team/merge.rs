//! `hra merge`.

use std::{
    io::Write,
    path::{Path, PathBuf},
};

use super::{
    Verdict,
    error::{MERGE_USAGE, TeamError},
    git, quoted,
};
use crate::{
    analysis::team::merge::merge,
    model::{AnyError, Session, privacy},
    store,
    text_layout::text::count,
};

/// The arguments of `hra merge`.
#[derive(clap::Args)]
#[command(override_usage = MERGE_USAGE)]
pub struct Args {
    /// The study that both copies began from, if you have it, then our copy and theirs
    #[arg(num_args = 2..=3, required_unless_present = "set_up_git", value_name = "FILES")]
    files: Vec<PathBuf>,
    /// Where the result goes: a new file, or OURS itself
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    /// Have git merge the sessions in the current folder with this command
    #[arg(long, conflicts_with_all = ["files", "output"])]
    set_up_git: bool,
}

/// Git gives an empty file for a base that does not exist.
fn base(path: &Path) -> Result<Option<Session>, store::Error> {
    let bytes = store::read(path)?;
    let is_empty = bytes.trim_ascii().is_empty();
    (!is_empty)
        .then(|| store::parse(&bytes, &path.display().to_string()))
        .transpose()
}

fn is_same(one: &Path, other: &Path) -> bool {
    one.canonicalize()
        .is_ok_and(|one| other.canonicalize().is_ok_and(|other| one == other))
}

/// An earlier result may hold conflicts that someone has settled since.
fn set_aside(file: &Path, contents: &[u8]) -> Result<PathBuf, store::Error> {
    let mut names = (1_u32..).map(|number| file.with_added_extension(format!("before-{number}")));
    let unused = names
        .find(|name| name.symlink_metadata().is_err())
        .unwrap_or_default();
    store::write_atomically(&unused, contents).map(|()| unused)
}

pub fn run(
    Args {
        files,
        output,
        set_up_git,
    }: Args,
    out: &mut dyn Write,
) -> Result<Verdict, AnyError> {
    if set_up_git {
        return git::set_up(out);
    }
    let (common, ours, theirs) = match &files[..] {
        [common, ours, theirs] => (Some(common), ours, theirs),
        [ours, theirs] => (None, ours, theirs),
        _ => return Err(TeamError::MergeUsage.into()),
    };
    // Git's temporary files have no extension. A person's own file is only written over when they say so.
    let for_git = Some(ours).filter(|ours| files.len() == 3 && ours.extension().is_none());
    let target = output.as_ref().or(for_git).ok_or(TeamError::NoOutput)?;
    let attempt = || -> Result<(bool, Session, [Session; 2]), AnyError> {
        let common = common.map(|path| base(path)).transpose()?.flatten();
        let copies = [store::load(ours)?, store::load(theirs)?];
        Ok((
            common.is_some(),
            merge(common.as_ref(), &copies[0], &copies[1])?,
            copies,
        ))
    };
    let (has_base, mut merged, copies) = match (
        attempt(),
        common.filter(|_| for_git.is_some_and(|ours| is_same(ours, target))),
    ) {
        (Ok(merged), _) => merged,
        (Err(why), Some(common)) => {
            return git::merge_lines([common, ours, theirs], &why.to_string(), out);
        }
        (Err(why), None) => return Err(why),
    };
    let folder = |file: &Path| store::StudyFolder::of(Some(file));
    folder(target).fetch_all(
        &mut merged,
        &[(&copies[0], folder(ours)), (&copies[1], folder(theirs))],
    )?;
    let held = target
        .is_file()
        .then(|| store::read(target))
        .transpose()?
        .unwrap_or_default();
    if store::parse(&held, "").ok().as_ref() != Some(&merged) {
        if !held.is_empty() && !is_same(target, ours) && !is_same(target, theirs) {
            writeln!(
                out,
                "What {} held is now in {}.",
                target.display(),
                set_aside(target, &held)?.display()
            )?;
        }
        store::write_atomically(target, store::to_yaml(&merged).as_bytes())?;
    }
    let public = privacy::for_publication(&merged);
    let conflicts = public.all_conflicts().count();
    match conflicts {
        0 => writeln!(out, "Merged with no conflict.")?,
        _ => writeln!(
            out,
            "Merged with {} to settle:",
            count(conflicts, "conflict")
        )?,
    }
    for (scenario, conflict) in public.all_conflicts() {
        let within = scenario
            .map(|one| format!("{}: ", one.label()))
            .unwrap_or_default();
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
    if !has_base {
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

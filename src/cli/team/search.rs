//! `hra search`.

use std::{
    io::{self, IsTerminal, Write},
    path::{Path, PathBuf},
    sync::mpsc::{self, RecvTimeoutError},
    thread,
    time::Duration,
};

use super::error::TeamError;
use crate::{
    analysis::team::search::Query,
    model::AnyError,
    store::library::{self, Progress, Results},
    text_layout::text::{clip, count},
};

const HITS_SHOWN: usize = 8;

/// The arguments of `hra search`.
#[derive(clap::Args)]
pub struct Args {
    /// What to look for; put several words in quotes. "" lists every study
    words: String,
    /// The folder of sessions, with those below it [default: $HRA_LIBRARY, or the current folder]
    dir: Option<PathBuf>,
    /// Print every match in full, not only the first 8 of each study
    #[arg(long)]
    all: bool,
}

/// A terminal is told how far a long search has come.
fn find(folder: &Path, query: &Query) -> Result<Results, crate::store::Error> {
    const PAUSE: Duration = Duration::from_millis(250);
    let progress = &Progress::default();
    let (running, ended) = mpsc::channel::<()>();
    thread::scope(|scope| {
        if io::stderr().is_terminal() {
            scope.spawn(move || {
                let mut shown = String::new();
                while ended.recv_timeout(PAUSE) == Err(RecvTimeoutError::Timeout) {
                    shown = progress.shown();
                    write!(io::stderr(), "\r{shown}").ok();
                }
                write!(io::stderr(), "\r{}\r", " ".repeat(shown.len())).ok();
            });
        }
        let results = library::find(folder, query, progress);
        drop(running);
        results
    })
}

pub fn run(Args { words, dir, all }: Args, out: &mut dyn Write) -> Result<(), AnyError> {
    let folder = dir.or_else(library::chosen_folder).unwrap_or(".".into());
    if !folder.is_dir() {
        return Err(TeamError::NoSuchFolder { folder, words }.into());
    }
    let query = Query::words(&words);
    let results = find(&folder, &query)?;
    for (path, found) in &results.studies {
        writeln!(out, "{}: {}", path.display(), found.title)?;
        if !found.index.is_empty() {
            writeln!(out, "  {}", found.index)?;
        }
        let shown = if all { usize::MAX } else { HITS_SHOWN };
        for hit in found.hits.iter().take(shown) {
            let result = if hit.result.is_empty() {
                String::new()
            } else {
                format!("  [{}]", hit.result)
            };
            writeln!(
                out,
                "  {:<10} {}{result}",
                hit.kind,
                if all {
                    hit.text.replace('\n', " ")
                } else {
                    clip(&hit.excerpt(&query), 120)
                }
            )?;
        }
        if found.hits.len() > shown {
            writeln!(
                out,
                "  and {} more (--all prints them)",
                found.hits.len() - shown
            )?;
        }
        writeln!(out)?;
    }
    writeln!(
        out,
        "Found in {} of {}.",
        results.studies.len(),
        count(results.searched, "session")
    )?;
    if !results.unreadable.is_empty() {
        writeln!(
            out,
            "Could not read {}:",
            count(results.unreadable.len(), "file")
        )?;
    }
    Ok(results
        .unreadable
        .iter()
        .try_for_each(|error| writeln!(out, "  {error}"))?)
}

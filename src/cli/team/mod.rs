//! The commands for team work and reuse.

mod compare;
mod error;
mod git;
mod merge;
mod search;
mod starter;

use std::io::Write;

use super::Verdict;
use crate::model::AnyError;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Set two analysts' scores side by side, or say what changed between two revisions
    Compare(compare::Args),
    /// Merge two copies of a study; also a git merge driver
    Merge(merge::Args),
    /// Find studies, events and notes in a folder of sessions
    Search(search::Args),
    /// Save a scenario as a company starter, without names, notes or scores
    Starter(starter::Args),
}

pub fn run(command: Command, out: &mut dyn Write) -> Result<Verdict, AnyError> {
    match command {
        Command::Compare(args) => compare::run(args, out)?,
        Command::Merge(args) => return merge::run(args, out),
        Command::Search(args) => search::run(args, out)?,
        Command::Starter(args) => starter::run(args, out)?,
    }
    Ok(Verdict::Done)
}

/// A side of a difference on one line.
fn quoted(text: &str) -> String {
    const LONGEST: usize = 300;
    match text {
        "" => "(not set)".into(),
        _ => format!("\"{}\"", crate::text_layout::text::clip(text, LONGEST)),
    }
}

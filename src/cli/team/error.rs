//! What stops the commands for team work.

use std::{io, path::PathBuf};

pub const MERGE_USAGE: &str = "hra merge [BASE] OURS THEIRS -o OUT";

/// Why a command for team work cannot be carried out.
#[derive(Debug, thiserror::Error)]
pub enum TeamError {
    #[error("{name}: no scenario has two analysts' scores. Name a second file to compare it with")]
    NothingToCompare { name: String },
    #[error("git cannot be run: {error}")]
    NoGit { error: io::Error },
    #[error("git said: {said}. Run this inside the repository")]
    GitRefused { said: String },
    #[error("say where the result goes: {MERGE_USAGE}")]
    NoOutput,
    #[error("{MERGE_USAGE}")]
    MergeUsage,
    #[error(
        "name the company's folder with --templates DIR or HRA_TEMPLATES. It must hold a folder `starters`"
    )]
    NoCompanyFolder,
    #[error("{0}: there is no such folder. Check the name, or put several words in quotes: \"{words} {0}\"", folder.display())]
    NoSuchFolder { folder: PathBuf, words: String },
}

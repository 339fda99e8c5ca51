//! What stops an answer to a prompt.

use std::path::PathBuf;

/// Why a screen does not take what was typed or asked for.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum InputError {
    #[error("`{typed}` is not a whole number")]
    NotWhole { typed: String },
    #[error("Nothing was replaced: {0}")]
    ReplacementBreaksTheFile(crate::store::Error),
    #[error("No text holds \"{wanted}\".")]
    NoTextHolds { wanted: String },
    #[error("Cannot {label} here.")]
    NotHere { label: String },
    #[error("A time cannot be emptied here. Delete its mark in the run")]
    EmptyTime,
    #[error("`{typed}` needs hours, minutes and seconds, such as 10:30:00")]
    NotATimeOfDay { typed: String },
    #[error("Type two titles with one {divider} between them. Ctrl-U clears the line.")]
    NotTwoTitles { divider: char },
    #[error("Type a name, or press Esc.")]
    NoName,
    #[error("That file does not have this scenario.")]
    ScenarioNotInFile,
    #[error("That file has no new scores for this scenario's events.")]
    NoNewScores,
    #[error("There is no folder `{}`.", path.display())]
    NoSuchFolder { path: PathBuf },
    #[error("{name} is a workbook. Save its sheet as CSV")]
    Workbook { name: String },
}

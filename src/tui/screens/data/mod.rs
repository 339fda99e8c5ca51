//! Step 2: what the operators say, show and estimate.

pub(crate) mod aids;
pub(crate) mod answers;
pub(crate) mod day;
pub(crate) mod interviews;
pub(crate) mod note_text;
pub(crate) mod notes;
pub mod pictures;
pub(crate) mod questions;
pub(crate) mod run_entry;
pub(crate) mod stopwatch;
pub(crate) mod time_available;
pub mod timeline;
mod turning;
pub(crate) mod walkthrough;

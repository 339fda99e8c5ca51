//! Step 2: what the operators say, show and estimate.

pub mod aids;
pub mod answers;
pub mod day;
pub mod interviews;
pub mod note_text;
pub mod notes;
pub mod pictures;
pub mod questions;
pub mod run_entry;
pub mod stopwatch;
pub mod time_available;
pub mod timeline;
mod turning;
pub mod walkthrough;

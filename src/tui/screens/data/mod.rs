//! Step 2: what the operators say, show and estimate.

pub mod aids;
pub mod interviews;
pub mod note_text;
pub mod notes;
pub mod run_entry;
pub mod stopwatch;
pub mod time_available;
pub mod timeline;
pub mod walkthrough;

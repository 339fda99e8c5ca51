//! The report, read back from every format.

mod client;
mod contents;
mod formats;
mod handouts;
mod layout;
mod pictures;
mod privacy;
mod reading;
mod studies;
mod validators;

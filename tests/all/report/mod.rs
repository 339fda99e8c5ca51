//! The report, read back from every format.

mod contents;
mod formats;
mod handouts;
mod layout;
mod privacy;
mod reading;
mod studies;

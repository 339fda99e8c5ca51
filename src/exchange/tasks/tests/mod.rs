//! Task steps from each kind of source.

mod documents;
mod outlines;
mod tables;

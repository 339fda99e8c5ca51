//! Merging, by example and by its laws.

mod merging;
mod properties;

//! Work by several analysts and across studies: consensus, comparison, merging, search and reuse.

pub mod changes;
mod combine;
pub mod consensus;

pub mod merge;
mod order;
pub mod reuse;
pub mod search;
pub mod settle;
pub mod starter;

//! Work by several analysts and across studies: consensus, comparison, merging, search and reuse.

pub(crate) mod changes;
mod combine;
pub(crate) mod consensus;

pub mod merge;
mod order;
pub mod reuse;
pub mod search;
pub(crate) mod settle;
pub(crate) mod starter;

#[cfg(test)]
mod tests;

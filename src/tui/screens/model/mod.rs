//! Step 5: the failure events and their trees.

pub(crate) mod about_event;
pub(crate) mod branch;
pub(crate) mod events;
pub(crate) mod fault_trees;
pub mod tree;

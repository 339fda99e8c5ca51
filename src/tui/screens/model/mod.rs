//! Step 5: the failure events and their trees.

pub mod about_event;
pub mod branch;
pub mod events;
pub mod fault_trees;
pub mod tree;

//! Trees against hand calculations and the guideline.

mod event_trees;
mod fault_trees;

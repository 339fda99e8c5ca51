//! The subcommands.

pub mod tree;

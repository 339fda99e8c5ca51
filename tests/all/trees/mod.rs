//! Event trees, fault trees, and the files that carry them and task steps in and out.

#[cfg(unix)]
mod commands;

mod hard_trees;
mod open_psa;

mod qra_models;
mod random;
mod results;
mod scram;
mod screens;

use crate::support::trees::*;

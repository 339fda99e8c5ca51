//! The workshop in the terminal.

pub mod terminal;

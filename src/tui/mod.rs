//! The workshop in the terminal. Each module imports only from those above it.

pub(crate) mod key;

pub(crate) mod look;

pub mod editor;

pub(crate) mod paths;

pub mod screen;

pub mod command;

#[macro_use]
pub mod page;

pub mod screens;

pub mod room;

pub mod app;

pub mod terminal;

mod view;

mod program;

pub use app::{App, KeyMode, Opening, was_left_blind};
pub use program::{draw_room, run, show};

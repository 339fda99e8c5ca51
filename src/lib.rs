//! Human reliability analysis for workshops: the library behind the `hra` program.
//!
//! The stable interface is the program's commands, their JSON and the session format. The modules are public only so
//! that the program, its tests and its benchmarks can reach them, and may change in any release.

#[doc(hidden)]
#[macro_use]
pub mod model;

#[doc(hidden)]
pub mod analysis;
#[doc(hidden)]
pub mod cli;
#[doc(hidden)]
pub mod exchange;
#[doc(hidden)]
pub mod methods;
#[doc(hidden)]
pub mod publish;
#[doc(hidden)]
pub mod report;
#[doc(hidden)]
pub mod store;
#[doc(hidden)]
pub mod templates;
#[doc(hidden)]
pub mod text_layout;
#[doc(hidden)]
pub mod tui;
#[doc(hidden)]
pub mod yaml;

// So that the tests' helpers can name the library in one way, from inside and from outside.
#[cfg(test)]
extern crate self as hra_workshop;
#[cfg(test)]
#[path = "../tests/support/mod.rs"]
mod support;

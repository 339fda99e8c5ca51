//! Human reliability analysis for workshops: the library behind the `hra` program.

#[macro_use]
pub mod model;

pub mod analysis;
pub mod cli;
pub mod exchange;
pub mod methods;
pub mod publish;
pub mod report;
pub mod sketch;
pub mod store;
pub mod templates;
pub mod tui;
pub mod yaml;

/// For this crate's own tests and benchmarks. Nothing here is covered by the compatibility promise.
#[doc(hidden)]
pub mod internal {
    pub use crate::{
        analysis, cli, exchange, methods, model, publish, report, sketch, store, templates, tui,
        yaml,
    };
}

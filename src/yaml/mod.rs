//! The only module that knows the YAML libraries.
//!
//! Users' files are read into a tree that keeps line numbers and the spelling of every scalar, so that
//! `1.10` can stay text and an error can name its place.

mod error;
mod keys;
mod read;
mod surrogates;
mod syntax;
mod tree;
mod write;

pub use error::{DEEPEST, Error};
use serde::de::DeserializeOwned;
pub use tree::{Document, MOST_ALIASED, MOST_VALUES};
pub use write::write;

pub fn parse<T: DeserializeOwned>(text: &str) -> Result<T, Error> {
    Document::parse(text)?.read()
}

/// Reads YAML that is built into the binary.
#[expect(
    clippy::panic,
    reason = "a test reads every built-in file, and carrying on without one could give a wrong number"
)]
pub fn built_in<T: DeserializeOwned>(text: &str) -> T {
    serde_yaml::from_str(text)
        .unwrap_or_else(|error| panic!("a built-in template is broken: {error}"))
}

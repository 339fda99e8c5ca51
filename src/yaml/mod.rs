//! The only module that knows the YAML library.

use serde::de::DeserializeOwned;

/// Reads YAML that is built into the binary.
#[expect(
    clippy::panic,
    reason = "a test reads every built-in file, and carrying on without one could give a wrong number"
)]
pub fn built_in<T: DeserializeOwned>(text: &str) -> T {
    serde_yaml::from_str(text)
        .unwrap_or_else(|error| panic!("a built-in template is broken: {error}"))
}

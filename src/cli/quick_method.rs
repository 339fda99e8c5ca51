//! `hra quick --method`.

use crate::model::{Event, Method};

/// The event that the settings describe, for a method other than Petro-HRA.
pub fn event(method: Method, _settings: &[String]) -> Result<Event, String> {
    Err(format!("`{method}` cannot be used for a quick check"))
}

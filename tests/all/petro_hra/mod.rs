//! The main method, against the guideline's tables and hand calculations.

mod commands;
mod levels;
mod privacy;
mod rules;
mod time;
mod uncertainty;

use hra_workshop::{model::Session, store};

/// A session with one scenario, whose fields are given without indentation.
pub fn study(scenario: &str) -> Session {
    let indented: String = scenario.lines().map(|line| format!("  {line}\n")).collect();
    store::parse(
        format!("format: 1\nscenarios:\n- id: s\n{indented}").as_bytes(),
        "test.yaml",
    )
    .unwrap_or_else(|error| panic!("{error}"))
}

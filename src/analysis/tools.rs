//! The results of the other methods that are about a whole scenario or study, such as a criticality index.

use super::checks::methods::solver;
use crate::{
    methods::{
        Quantity, SHEETS,
        sheet::{Case, Scope, Sheet},
    },
    model::{Event, Scenario, Session},
};

pub struct ToolResult {
    pub key: &'static str,
    /// The tool, and the name of its number.
    pub name: String,
    /// Its `probability` is that number, which need not be a probability.
    pub quantity: Quantity,
}

/// Those in use in this scenario, with those of the study beside the first.
pub fn tool_results(session: &Session, scenario: &Scenario) -> Vec<ToolResult> {
    let (no_event, first) = (Event::default(), session.scenarios.at(0).is_some_and(|first| first.id == scenario.id));
    let case = Case { solver, ..Case::of(session, scenario, &no_event) };
    let belongs = |sheet: &&&Sheet| match sheet.scope {
        Scope::Event(_) => false,
        Scope::Scenario(_) => sheet.is_used(case),
        Scope::Study(_) => first && sheet.is_used(case),
    };
    let result = |sheet: &&Sheet| {
        let about = sheet.about();
        ToolResult {
            key: sheet.key,
            name: format!("{} ({})", about.result, about.title),
            quantity: sheet.verdict(case).into(),
        }
    };
    SHEETS.iter().filter(belongs).map(result).collect()
}

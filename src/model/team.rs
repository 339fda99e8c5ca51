//! Work shared between analysts (§18.3.1).

use macro_rules_attribute::apply;

use super::{Id, Keyed, Text, Worksheet};

/// One analyst's own scores, made before the consensus and kept beside it.
#[apply(item)]
pub struct Scoring {
    pub id: Id,
    pub analyst: Text,
    /// By event id.
    pub worksheets: Keyed<Id, Worksheet>,
}

impl Scoring {
    pub fn label(&self) -> &str {
        self.analyst.or("Analyst")
    }
}

/// Adds to the record of who changed which score.
pub fn record_score_changes(
    _before: &super::Session,
    _after: &mut super::Session,
    _analyst: &Text,
    _at: super::Stamp,
) {
}

//! The judgements of the methods other than Petro-HRA.

use macro_rules_attribute::apply;

/// What the other methods record for the whole study.
#[apply(record)]
pub struct StudyMethods {}

/// What the other methods record for one scenario.
#[apply(record)]
pub struct ScenarioMethods {}

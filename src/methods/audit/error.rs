//! What stops the human factors index.

use crate::{
    methods::{ahp::AhpError, facility::FacilityError},
    model::methods::AnchorHep,
};

/// Why the index, or a number that it adjusts, has no value.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum AuditError {
    #[error(transparent)]
    Facility(#[from] FacilityError),
    #[error(transparent)]
    Comparisons(#[from] AhpError),
    #[error("no nominal HEP is given")]
    NoNominalHep,
    #[error("no error factor is given")]
    NoErrorFactor,
    #[error("both bounds must be typed")]
    BoundMissing,
    #[error("the lower bound {lower} is above the upper bound {upper}")]
    BoundsCrossed { lower: AnchorHep, upper: AnchorHep },
    #[error("no attribute is chosen")]
    NoAttributeChosen,
    #[error("the audit of {audit} has no level for {attribute}")]
    AttributeUnrated { audit: String, attribute: String },
    #[error("no attribute is rated")]
    NothingRated,
    #[error("no facility is audited")]
    NoFacility,
    #[error("no initiating frequency is given")]
    NoFrequency,
    #[error("the scenario gives no result: {}", gaps.join("; "))]
    ScenarioUnsolved { gaps: Vec<String> },
    #[error("there are no factors")]
    NoFactors,
    #[error("the study's own attribute weights are unfinished ({reason})")]
    WeightsUnfinished { reason: Box<AuditError> },
    #[error("there is no judge, so the published weights are used")]
    NoJudge,
    #[error("\"{scenario}\" is set in this facility. Choose another for it first")]
    FacilityInUse { scenario: String },
}

//! What stops HEPI.

use crate::{
    methods::sheet::exact,
    model::methods::{MusterPsf, SliBand},
};

/// Why HEPI gives no result for an action or a muster.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum HepiError {
    #[error("every weight is zero")]
    NoWeight,
    #[error("{psf}: {reason}")]
    InFactor {
        psf: MusterPsf,
        reason: Box<HepiError>,
    },
    #[error("the action has no improvements")]
    NoImprovements,
    #[error("SLI {}: {reason}", exact(*sli))]
    AtIndex { sli: f64, reason: Box<HepiError> },
    #[error("no muster action is chosen")]
    NoActionChosen,
    #[error("no action has a HEP")]
    NoActionRated,
    #[error("the {band} band's line lacks an anchor")]
    AnchorMissing { band: SliBand },
    #[error("the {band} band's HEP must fall as its index rises")]
    LineRises { band: SliBand },
    #[error("the {band} band's line leaves 0 to 1 between {foot} and {top}")]
    LineOutOfRange { band: SliBand, foot: f64, top: f64 },
    #[error("HEP not calibrated: the {band} band has no line")]
    NoLine { band: SliBand },
    #[error("the questionnaire has no points for {names}")]
    Unanswered { names: String },
    #[error("its optimal rating {optimal} is below its rating {rating}")]
    OptimalBelowRating { optimal: f64, rating: f64 },
    #[error("it has an improvement but no optimal rating")]
    NoOptimalRating,
    #[error("{psf} needs a judged weight and rating")]
    NotJudged { psf: MusterPsf },
    #[error("no data: judge its weights and ratings, or import curves")]
    NoData,
    #[error("the curve of {psf} needs at least two rankings, each with a weight and a rating")]
    CurveTooShort { psf: MusterPsf },
}

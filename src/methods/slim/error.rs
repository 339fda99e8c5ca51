//! What stops SLIM.

use crate::methods::{ahp::AhpError, sheet::listed};

/// Why SLIM gives no result.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum SlimError {
    #[error(transparent)]
    Comparisons(#[from] AhpError),
    #[error("two anchors are needed, each with an index and a HEP")]
    TooFewAnchors,
    #[error("the anchors have the same index, so no line passes through them")]
    AnchorsCoincide,
    #[error("the anchors' HEP must fall as their index rises, as 100 is best")]
    LineRises,
    #[error("no factors are chosen")]
    NoFactors,
    #[error("only the top {keep} factors count, but {name} has no rank score")]
    NoRankScore { keep: usize, name: String },
    #[error("{name} has no weight")]
    Unweighted { name: String },
    #[error("every weight is zero")]
    NoWeight,
    #[error("not rated: {}", listed(factors))]
    Unrated { factors: Vec<String> },
}

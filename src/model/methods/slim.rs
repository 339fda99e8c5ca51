//! SLIM: factors, weights and anchors for a scenario, and ratings for each task.

use macro_rules_attribute::apply;

use super::{AnchorHep, Count, Judge, Opinions, Score, Weight};
use crate::model::{Id, Keyed, List, Text};

/// An event's SLIM ratings.
#[apply(rated)]
pub struct Slim {
    /// By factor id.
    pub ratings: Keyed<Id, Opinions<Score>>,
}

/// What the tasks of one scenario share.
#[apply(record)]
pub struct SlimPanel {
    pub judges: List<Judge>,
    pub factors: List<SlimFactor>,
    /// Only this many factors count: those with the highest `rank_score`.
    pub keep_top: Option<Count>,
    /// The weights come from the judges' pairwise comparisons, not from `weight`.
    pub weights_by_ahp: bool,
    pub anchors: List<Anchor>,
}

/// A factor that SLIM weighs.
#[apply(item)]
pub struct SlimFactor {
    pub id: Id,
    pub title: Text,
    pub rank_score: Option<Weight>,
    pub weight: Opinions<Weight>,
}

/// A task whose index and HEP are both known.
#[apply(item)]
pub struct Anchor {
    pub id: Id,
    pub sli: Option<Score>,
    pub hep: Option<AnchorHep>,
    pub source: Text,
}

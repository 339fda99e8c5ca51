//! Pairwise comparisons for the analytic hierarchy process.

use macro_rules_attribute::apply;

use super::{Importance, Named, Ratio};
use crate::model::{Id, Keyed, List, Text};

/// Someone who compares factors in pairs.
#[apply(item)]
pub struct Judge {
    pub id: Id,
    pub title: Text,
    pub profession: Text,
    pub industry: Text,
    pub experience: Text,
    /// By the id of what the compared items belong to; `top` for the top level.
    pub comparisons: Keyed<Id, Comparisons>,
}

impl Judge {
    pub const TOP: &str = "top";
}

/// One matrix. A pair that is compared directly overrides what the two scores imply.
#[apply(record)]
pub struct Comparisons {
    pub scores: Keyed<Id, Option<Importance>>,
    /// `pairs[a][b]` is how many times more `a` matters than `b`.
    pub pairs: Keyed<Id, Keyed<Id, Option<Ratio>>>,
}

impl Comparisons {
    pub fn pair(&self, first: &Id, second: &Id) -> Option<Ratio> {
        *self.pairs.get(first)?.get(second)?
    }
}

/// Which method suits the study.
#[apply(record)]
pub struct MethodChoice {
    pub criteria: List<Named>,
    pub candidates: List<Named>,
    pub judges: List<Judge>,
}

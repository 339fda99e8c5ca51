//! How much each event matters to a top event.

use std::fmt;

use super::diagram::Settled;
use crate::model::{Id, figure};

/// A quotient, whose divisor may be 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ratio {
    Finite(f64),
    Infinite,
    /// The top event cannot occur, so there is nothing to compare with.
    Undefined,
}

impl Ratio {
    pub fn finite(self) -> Option<f64> {
        if let Self::Finite(value) = self {
            Some(value)
        } else {
            None
        }
    }
}

impl fmt::Display for Ratio {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Finite(value) => formatter.pad(&figure(*value)),
            Self::Infinite => formatter.pad("infinite"),
            Self::Undefined => formatter.pad("undefined"),
        }
    }
}

/// How much one event matters to a top event.
#[derive(Clone, Debug, PartialEq)]
pub struct Importance {
    pub event: Id,
    pub probability: f64,
    pub birnbaum: f64,
    pub fussell_vesely: Ratio,
    pub achievement_worth: Ratio,
    pub reduction_worth: Ratio,
}

impl Importance {
    /// The name and the definition of each measure, in the order of `measures`.
    pub const DEFINITIONS: [(&str, &str); 4] = [
        (
            "Birnbaum",
            "the top probability if the event is certain, minus that if it is impossible",
        ),
        (
            "Fussell-Vesely",
            "the share of the top probability that goes away if the event is impossible",
        ),
        (
            "Achievement worth",
            "the top probability if the event is certain, divided by the present one",
        ),
        (
            "Reduction worth",
            "the present top probability, divided by that if the event is impossible; infinite if the top event needs it",
        ),
    ];

    pub fn measures(&self) -> [Ratio; 4] {
        let birnbaum = Ratio::Finite(self.birnbaum);
        [
            birnbaum,
            self.fussell_vesely,
            self.achievement_worth,
            self.reduction_worth,
        ]
    }

    pub(super) fn new(event: Id, probability: f64, top: f64, settled: Settled) -> Self {
        let ratio = |above: f64, below: f64| match above / below {
            _ if top == 0.0 => Ratio::Undefined,
            // Adding zero turns -0 into 0.
            value if value.is_finite() => Ratio::Finite(value + 0.0),
            _ => Ratio::Infinite,
        };
        let removable = if settled.never == 0.0 {
            top
        } else {
            probability * settled.slope
        };
        Self {
            event,
            probability,
            birnbaum: settled.slope,
            fussell_vesely: ratio(removable.min(top), top),
            achievement_worth: ratio(settled.always, top),
            reduction_worth: ratio(top, settled.never),
        }
    }
}

//! What an error costs: severities for the risk matrix, and damages for monetary risk.

use macro_rules_attribute::apply;

use super::{Amount, DamageClass};
use crate::model::{Keyed, Text};

choice! {
    /// How bad the consequence of an error is.
    pub enum Harm {
        Critical = "critical" | "1", "1 critical";
        High = "high" | "2", "2 high";
        Medium = "medium" | "3", "3 medium";
        Low = "low" | "4", "4 low";
        Warning = "warning" | "5", "5 warning";
    }
}

choice! {
    /// A decade of HEP, the most likely first.
    pub enum HepBand {
        A = "A", "A";
        B = "B", "B";
        C = "C", "C";
        D = "D", "D";
    }
}

choice! {
    /// The colour of a cell in the risk matrix.
    pub enum RiskLevel {
        High = "high" | "red", "high";
        Medium = "medium" | "yellow", "medium";
        Low = "low" | "green", "low";
    }
}

/// The level of each cell of a risk matrix.
pub type Shading = Keyed<Harm, Keyed<HepBand, Option<RiskLevel>>>;

/// The judged consequence of an error.
#[apply(record)]
pub struct Consequence {
    pub severity: Option<Harm>,
    pub why: Text,
}

/// What an end state costs.
#[apply(record)]
pub struct Damage {
    /// Gives the amount when none is typed.
    pub class: Option<DamageClass>,
    pub usd: Option<Amount>,
    pub why: Text,
}

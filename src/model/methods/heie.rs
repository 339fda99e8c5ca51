//! HEIE: human error in industrial emergencies.

use macro_rules_attribute::apply;

use super::{Chance, Commands, Hours, Levels, Multiplier, Part, Proportion, Scale};
use crate::model::{Id, Keyed, List, Probability, Text};

/// One task on its own. What it leaves open it takes from the scenario's emergency.
#[apply(rated)]
pub struct Heie {
    pub part: Option<Part>,
    pub task: Option<ShiftTask>,
    pub custom: Percentiles,
    pub why: Text,
    /// Into the shift.
    pub hours: Option<Hours>,
    pub basis: Option<ShiftBasis>,
    pub levels: Levels<HeieScale>,
    pub extra_factors: List<ExtraFactor>,
}

choice! {
    /// The letters are the method's own, not HEART's.
    pub enum ShiftTask {
        A = "A", "A";
        B = "B", "B";
        C = "C", "C";
        Custom = "custom", "custom";
    }
}

/// A task type's HEPs, given by the analyst.
#[apply(rated)]
pub struct Percentiles {
    pub p5: Option<Chance>,
    pub p50: Option<Chance>,
    pub p95: Option<Chance>,
}

choice! {
    /// How the hours into the shift are turned into a HEP.
    pub enum ShiftBasis {
        Curve = "curve", "the fitted curve";
        Anchor = "anchor", "the anchors (1, 4.5 or 8 h)";
    }
}

choice! {
    /// What the nominal HEP is divided by.
    #[derive(Default)]
    pub enum Divisor {
        #[default]
        One = "one" | "1", "1";
        Hundred = "hundred" | "100", "100";
    }
}

/// The factors and levels of HEIE.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct HeieScale;

impl Scale for HeieScale {
    const FACTORS: &'static [(&'static str, &'static [&'static str])] = &[
        (
            "time",
            &[
                "inadequate",
                "barely-adequate",
                "nominal",
                "extra",
                "expansive",
            ],
        ),
        ("stress", &["extreme", "high", "nominal"]),
        ("complexity", &["high", "moderate", "nominal", "obvious"]),
        ("information", &["insufficient", "enough", "good"]),
        ("scenario", &["critical", "high", "normal"]),
        ("emergency", &["high", "medium", "low"]),
    ];
}

/// A factor that the analyst has added.
#[apply(rated_item)]
pub struct ExtraFactor {
    pub id: Id,
    pub title: Text,
    pub action: Option<Multiplier>,
    pub diagnosis: Option<Multiplier>,
}

/// A procedure of one diagnosis, some commands and one verification.
#[apply(rated)]
pub struct Emergency {
    pub procedure: Text,
    pub commands: Option<Commands>,
    /// Into the shift, when the emergency starts.
    pub hours: Option<Hours>,
    pub basis: Option<ShiftBasis>,
    pub levels: Levels<HeieScale>,
    pub extra_factors: List<ExtraFactor>,
    pub nodes: Keyed<Node, NodeRating>,
    /// The probability that a command fails once an earlier one has. With none, they are independent.
    pub after_error: Option<Probability>,
    pub vulnerability: Vulnerability,
}

choice! {
    /// A human step in the tree of an emergency.
    pub enum Node {
        Diagnosis = "diagnosis", "Initial diagnosis";
        Command = "command", "One command";
        Slip = "slip", "Verification slip";
        Misjudgement = "misjudgement", "Verification misjudged";
    }
}

/// The judgements about one such step.
#[apply(rated)]
pub struct NodeRating {
    pub task: Option<ShiftTask>,
    pub custom: Percentiles,
    pub why: Text,
    /// Only those that differ from the emergency's.
    pub levels: Levels<HeieScale>,
    /// Replaces the calculation.
    pub probability: Option<Probability>,
    pub source: Text,
}

/// The share of the worst loss that each group of outcomes brings.
#[apply(rated)]
pub struct Vulnerability {
    pub all_correct: Option<Proportion>,
    pub verification_fails: Option<Proportion>,
    /// By the number of wrong commands.
    pub wrong_commands: Keyed<Commands, Option<Proportion>>,
    pub wrong_diagnosis: Option<Proportion>,
    pub why: Text,
}

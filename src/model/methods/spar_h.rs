//! SPAR-H's at-power worksheets.

use macro_rules_attribute::apply;

use super::{Levels, Part, Scale};

/// An event's SPAR-H assessment.
#[apply(rated)]
pub struct SparH {
    /// With none, the parts that have a level.
    pub part: Option<Part>,
    pub diagnosis: Levels<SparDiagnosis>,
    pub action: Levels<SparAction>,
}

impl SparH {
    pub fn parts(&self) -> Option<Part> {
        self.part
            .or(match (self.diagnosis.is_empty(), self.action.is_empty()) {
                (false, false) => Some(Part::Both),
                (false, true) => Some(Part::Diagnosis),
                (true, false) => Some(Part::Action),
                (true, true) => None,
            })
    }
}

type Factor = (&'static str, &'static [&'static str]);

const UNKNOWN: &str = "insufficient-information";
const STRESS: Factor = ("stress", &["extreme", "high", "nominal", UNKNOWN]);
const EXPERIENCE: Factor = ("experience", &["low", "nominal", "high", UNKNOWN]);
const ERGONOMICS: Factor = (
    "ergonomics",
    &["missing", "poor", "nominal", "good", UNKNOWN],
);
const FITNESS: Factor = ("fitness", &["unfit", "degraded", "nominal", UNKNOWN]);
const PROCESSES: Factor = ("work_processes", &["poor", "nominal", "good", UNKNOWN]);

/// The factors and levels for diagnosis.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct SparDiagnosis;

impl Scale for SparDiagnosis {
    const FACTORS: &'static [Factor] = &[
        (
            "time",
            &[
                "inadequate",
                "barely-adequate",
                "nominal",
                "extra",
                "expansive",
                UNKNOWN,
            ],
        ),
        STRESS,
        (
            "complexity",
            &["high", "moderate", "nominal", "obvious", UNKNOWN],
        ),
        EXPERIENCE,
        (
            "procedures",
            &[
                "none",
                "incomplete",
                "poor",
                "nominal",
                "symptom-oriented",
                UNKNOWN,
            ],
        ),
        ERGONOMICS,
        FITNESS,
        PROCESSES,
    ];
}

/// The factors and levels for action.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct SparAction;

impl Scale for SparAction {
    const FACTORS: &'static [Factor] = &[
        (
            "time",
            &[
                "inadequate",
                "barely-adequate",
                "nominal",
                "extra",
                "expansive",
                UNKNOWN,
            ],
        ),
        STRESS,
        ("complexity", &["high", "moderate", "nominal", UNKNOWN]),
        EXPERIENCE,
        (
            "procedures",
            &["none", "incomplete", "poor", "nominal", UNKNOWN],
        ),
        ERGONOMICS,
        FITNESS,
        PROCESSES,
    ];
}

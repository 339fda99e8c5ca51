//! The human factors audit of a plant, and the adjustment of an event's HEP by it.

use macro_rules_attribute::apply;

use super::{AnchorHep, Chance, ErrorFactor, Named, Opinions};
use crate::model::{Frequency, Id, Keyed, List, Text};

choice! {
    /// One thing that the audit rates.
    pub enum Attribute {
        A1 = "A1", "HF and safety policy";
        A2 = "A2", "Organisational culture";
        A3 = "A3", "Management of change";
        A4 = "A4", "Organisational learning";
        A5 = "A5", "Line management and supervision";
        B1 = "B1", "Training";
        B2 = "B2", "Procedures";
        B3 = "B3", "Communication";
        B4 = "B4", "Labels and signs";
        B5 = "B5", "Documentation";
        C1 = "C1", "Staffing";
        C2 = "C2", "Shifts and overtime";
        C3 = "C3", "Manual handling";
        D1 = "D1", "Design of controls";
        D2 = "D2", "Displays";
        D3 = "D3", "Field control panels";
        D4 = "D4", "Hand tools";
        D5 = "D5", "Equipment and valves";
        E1 = "E1", "Lighting";
        E2 = "E2", "Temperature";
        E3 = "E3", "Noise";
        E4 = "E4", "Vibration";
        E5 = "E5", "Toxicity";
        F1 = "F1", "Facility layout";
        F2 = "F2", "Workstation configuration";
        F3 = "F3", "Control room";
        F4 = "F4", "Accessibility";
        G1 = "G1", "Attention and motivation";
        G2 = "G2", "Fitness for duty";
        G3 = "G3", "Skills and knowledge";
    }
}

choice! {
    /// How well a plant does on an attribute.
    pub enum AuditLevel {
        Poor = "poor" | "1", "poor";
        Fair = "fair" | "2", "fair";
        Average = "average" | "3", "average";
        Good = "good" | "4", "good";
        Excellent = "excellent" | "5", "excellent";
        NotApplicable = "not-applicable" | "na", "not applicable";
    }
}

impl AuditLevel {
    /// From 1 to 5.
    pub fn number(self) -> Option<f64> {
        (self != Self::NotApplicable).then(|| f64::from(self as u8 + 1))
    }
}

pub type AuditRatings = Keyed<Attribute, Opinions<AuditLevel>>;

/// The ratings of one facility.
#[apply(item)]
pub struct Audit {
    pub id: Id,
    /// The facility.
    pub title: Text,
    pub assessors: List<Named>,
    pub ratings: AuditRatings,
}

/// A nominal HEP, moved between its bounds by the audit.
#[apply(rated)]
pub struct Adjustment {
    /// Gives the nominal HEP and the error factor where they are not typed.
    pub error: Option<LibraryError>,
    pub nominal: Option<Chance>,
    pub error_factor: Option<ErrorFactor>,
    pub source: Text,
    /// The nominal HEP comes from a method that has already applied performance shaping factors.
    pub already_shaped: bool,
    pub bounds: Option<Bounds>,
    pub lower: Option<AnchorHep>,
    pub upper: Option<AnchorHep>,
    pub role: Option<ErrorRole>,
    /// The attributes behind this error.
    pub attributes: Keyed<Attribute, Bearing>,
}

/// How much an attribute bears on an error.
#[apply(rated)]
pub struct Bearing {
    /// Any grade selects the attribute; none enters the arithmetic.
    pub influence: Option<Influence>,
    pub why: Text,
}

choice! {
    /// The strength of that bearing.
    pub enum Influence {
        High = "high", "high";
        Moderate = "moderate", "moderate";
        Low = "low", "low";
    }
}

choice! {
    /// An error's part in the top event.
    pub enum ErrorRole {
        Initiating = "initiating", "initiating";
        Enabling = "enabling", "enabling";
    }
}

choice! {
    /// How the best and the worst HEP are set.
    pub enum Bounds {
        Odds = "odds", "from the odds";
        Ratio = "ratio", "p / EF and p x EF";
        Typed = "typed", "typed in";
    }
}

choice! {
    /// An error with a published nominal HEP.
    pub enum LibraryError {
        HighStress = "high-stress", "Very high stress, fast-moving events";
        WalkRound = "walk-round", "Walk-round misses a wrong valve position";
        ORing = "o-ring", "O-ring fitted wrongly";
        Instructions = "instructions", "Instructions not followed";
        Linkage = "linkage", "Linkage misadjusted";
        Omission = "omission", "General omission";
        Gauge = "gauge", "Gauge misread";
        Fitting = "fitting", "Wrong orifice, hose or bolt tightening";
        Commission = "commission", "General commission";
        StepOmitted = "step-omitted", "Step inside a procedure omitted";
        Valve = "valve", "Valve not closed properly";
        Alarm = "alarm", "No action, or audible alarm missed";
    }
}

/// A branch of the top event that involves no assessed error.
#[apply(item)]
pub struct Cause {
    pub id: Id,
    pub title: Text,
    pub frequency: Option<Frequency>,
}

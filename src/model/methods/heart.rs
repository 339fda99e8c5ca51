//! HEART, and its extension to cold climates.

use macro_rules_attribute::apply;

use super::{Count, Epc, Hours, Overlay, Proportion};
use crate::model::{Keyed, Text};

/// An event's HEART assessment.
#[apply(rated)]
pub struct Heart {
    pub task: Option<GenericTask>,
    /// The reason for the task type.
    pub why: Text,
    /// Which of the task type's values is the base. With none, the nominal one.
    pub basis: Option<Basis>,
    pub conditions: Vec<Condition>,
    pub cold: Cold,
}

choice! {
    /// HEART's generic task types.
    pub enum GenericTask {
        A = "A", "A";
        B = "B", "B";
        C = "C", "C";
        D = "D", "D";
        E = "E", "E";
        F = "F", "F";
        G = "G", "G";
        H = "H", "H";
        M = "M", "M";
    }
}

choice! {
    /// Which of a task type's HEPs is used.
    #[derive(Default)]
    pub enum Basis {
        #[default]
        Nominal = "nominal", "nominal value";
        Low = "p5", "5th percentile";
        High = "p95", "95th percentile";
    }
}

/// An error-producing condition that is present.
#[apply(rated)]
pub struct Condition {
    pub epc: Option<Epc>,
    /// The assessed proportion of affect.
    pub proportion: Option<Proportion>,
    /// Of inactivity, for condition 34.
    pub hours: Option<Hours>,
    /// More than the task needs, for condition 37.
    pub extra_people: Option<Count>,
    pub why: Text,
}

impl Overlay for Vec<Condition> {
    fn overlay(&mut self, changes: &Self) {
        for change in changes {
            match self.iter_mut().find(|held| held.epc == change.epc) {
                Some(held) => held.overlay(change),
                None => self.push(change.clone()),
            }
        }
    }
}

choice! {
    /// The kinds of effect that cold has.
    pub enum ColdCategory {
        Physical = "physical", "physical";
        Cognitive = "cognitive", "cognitive";
        Instrumentation = "instrumentation", "instrumentation";
        Management = "management", "management";
    }
}

/// The assessment of the same task in the cold.
#[apply(rated)]
pub struct Cold {
    /// Whether the four cold HEPs are worked out.
    pub assessed: bool,
    /// The cold HEP that the event takes. With none, it takes the normal one.
    pub governs: Option<ColdCategory>,
    /// The weather, ice and visibility that were assumed.
    pub why: Text,
    /// Where a category departs from the defaults. A proportion of 0 drops a condition.
    pub proportions: Keyed<ColdCategory, Keyed<Epc, Option<Proportion>>>,
}

impl Cold {
    pub fn is_assessed(&self) -> bool {
        self.assessed || self.governs.is_some() || !self.proportions.is_empty()
    }
}

//! Human error identification (step 4).

use macro_rules_attribute::apply;

use super::{Id, Keyed, Links, Psf, Text, YesNo};

choice! {
    /// The set of guidewords that errors are found with.
    #[derive(Default)]
    pub enum Taxonomy {
        #[default]
        Sherpa = "sherpa", "SHERPA with decision errors";
        Tracer = "tracer", "TRACEr";
        Idheas = "idheas", "IDHEAS";
    }
}

choice! {
    /// How an error's consequence bears on the failure event.
    pub enum Effect {
        Direct = "direct", "direct";
        Indirect = "indirect", "indirect";
        Harmless = "none", "none";
    }
}

choice! {
    /// How likely an error is to be caught.
    pub enum RecoveryPotential {
        High = "high", "high";
        Medium = "medium", "medium";
        Low = "low", "low";
    }
}

choice! {
    /// Whether a factor makes an error more or less likely.
    pub enum Influence {
        Negative = "negative", "negative";
        Positive = "positive", "positive";
    }
}

/// Something that can go wrong in a task step.
#[apply(account_item)]
pub struct HumanError {
    pub id: Id,
    pub task: Option<Id>,
    /// The guideword that prompted it: an id in `templates/errors.yaml`.
    pub mode: Option<Id>,
    pub description: Text,
    pub consequence: Text,
    /// How the consequence bears on the failure event.
    pub effect: Option<Effect>,
    pub recovery: Text,
    pub recovery_potential: Option<RecoveryPotential>,
    /// Whether it is analysed further.
    pub analyse: Option<YesNo>,
    pub psfs: Keyed<Psf, Option<Influence>>,
    /// The event it feeds; more than one is a finding.
    pub events: Links,
    pub note: Text,
}

impl HumanError {
    pub fn label(&self) -> &str {
        self.description.or("Undescribed error")
    }

    /// Such as `HMI (-), Teamwork (+)`.
    pub fn influences(&self) -> String {
        let sign = |influence: &Option<Influence>| {
            if *influence == Some(Influence::Positive) {
                '+'
            } else {
                '-'
            }
        };
        let parts = self
            .psfs
            .iter()
            .map(|(psf, influence)| format!("{} ({})", psf.short(), sign(influence)));
        parts.collect::<Vec<_>>().join(", ")
    }
}

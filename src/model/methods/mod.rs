//! The judgements of the methods other than Petro-HRA.
//!
//! Every input is optional, because a worksheet is saved while it is being filled in.

#[macro_use]
mod overlay;

mod ahp;
mod audit;
mod heart;
mod heie;
mod hepi;
pub mod links;
mod numbers;
mod ratings;
mod risk;
mod slim;
mod spar_h;
mod therp;

pub use ahp::*;
pub use audit::*;
pub use heart::*;
pub use heie::*;
pub use hepi::*;
use macro_rules_attribute::apply;
pub use numbers::*;
pub use overlay::Overlay;
pub use ratings::*;
pub use risk::*;
pub use slim::*;
pub use spar_h::*;
pub use therp::*;

use super::{Assessments, Id, Keyed, List, Method, Scenario, is_default};

/// What the other methods record for the whole study.
#[apply(record)]
pub struct StudyMethods {
    /// One for each facility.
    pub audits: List<Audit>,
    /// Judges whose comparisons replace the published weights of the audit's attributes.
    pub audit_judges: List<Judge>,
    pub method_choice: MethodChoice,
    pub hepi: HepiData,
    /// What HEIE divides the product of its multipliers by. With none, 1.
    pub heie_divisor: Option<Divisor>,
    /// The company's own levels for the risk matrix.
    pub risk_matrix: Shading,
    /// The most monetary risk that is tolerated, in USD a year.
    pub tolerable_usd: Option<Amount>,
}

/// What the other methods record for one scenario.
#[apply(record)]
pub struct ScenarioMethods {
    pub slim: SlimPanel,
    /// The audit of the facility where this scenario is set. Needed once there are several.
    pub audit: Option<Id>,
    /// The other branches of the top event that this scenario feeds.
    pub other_causes: List<Cause>,
    pub muster: Muster,
    pub emergency: Emergency,
    /// For the risk matrix, by event id.
    pub severities: Keyed<Id, Consequence>,
    /// For monetary risk, by end state id.
    pub damages: Keyed<Id, Damage>,
    /// These were copied from another scenario, and are provisional until confirmed.
    pub unconfirmed: bool,
    /// By measure id.
    pub with_measure: Keyed<Id, Rerating>,
}

/// The judgements that change with a measure in place. Everything else follows the baseline.
#[apply(record)]
pub struct Rerating {
    /// By event id.
    pub events: Keyed<Id, Assessments>,
    pub audit: AuditRatings,
    pub emergency: Emergency,
}

impl Scenario {
    /// For a copy of a scenario: what was judged for the original is provisional until it is confirmed.
    pub fn unconfirm_other_methods(&mut self) {
        let ScenarioMethods {
            muster,
            emergency,
            severities,
            damages,
            ..
        } = &self.methods;
        self.methods.unconfirmed = !(is_default(muster)
            && is_default(emergency)
            && severities.is_empty()
            && damages.is_empty());
        self.methods.with_measure = Keyed::default();
        let is_other =
            |method| ![Method::PetroHra, Method::Given, Method::FaultTree].contains(&method);
        for event in self.events.iter_mut() {
            let is_assessed = event.sources().any(is_other);
            event.unconfirmed = is_assessed;
        }
    }
}

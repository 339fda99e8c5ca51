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

use macro_rules_attribute::apply;

use super::{Id, Keyed, List};

pub use ahp::*;
pub use audit::*;
pub use heart::*;
pub use heie::*;
pub use hepi::*;
pub use numbers::*;
pub use overlay::Overlay;
pub use ratings::*;
pub use risk::*;
pub use slim::*;
pub use spar_h::*;
pub use therp::*;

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

#[apply(record)]
pub struct Assessments {
    pub heart: Option<Heart>,
    pub spar_h: Option<SparH>,
    pub slim: Option<Slim>,
    pub therp: Option<Therp>,
    pub human_factors: Option<Adjustment>,
    pub hepi: Option<Hepi>,
    pub heie: Option<Heie>,
}

impl Assessments {
    /// Changes the assessments that the event has; a re-rating alone is no assessment.
    pub fn rerate(&self, event: &mut super::Event) {
        fn change<T: Overlay>(baseline: &mut Option<T>, changes: &Option<T>) {
            if let (Some(baseline), Some(changes)) = (baseline, changes) {
                baseline.overlay(changes);
            }
        }
        change(&mut event.heart, &self.heart);
        change(&mut event.spar_h, &self.spar_h);
        change(&mut event.slim, &self.slim);
        change(&mut event.therp, &self.therp);
        change(&mut event.human_factors, &self.human_factors);
        change(&mut event.hepi, &self.hepi);
        change(&mut event.heie, &self.heie);
    }
}

//! Work shared between analysts (§18.3.1) and between studies (Appendix A).

mod catalogue;
mod history;

pub use catalogue::*;
pub use history::*;
use macro_rules_attribute::apply;

use super::{FieldKind, Holds, Id, Keyed, Scenario, Session, Text, Texts, Worksheet};

/// One analyst's own scores, made before the consensus and kept beside it.
#[apply(account_item)]
pub struct Scoring {
    pub id: Id,
    pub analyst: Text,
    /// The analyst is still scoring, and is shown no other scores until they finish.
    pub in_progress: bool,
    /// By event id.
    pub worksheets: Keyed<Id, Worksheet>,
}

impl Scoring {
    pub fn label(&self) -> &str {
        self.analyst.or("Analyst")
    }
}

choice! {
    /// How two copies disagree.
    #[derive(Default)]
    pub enum ConflictKind {
        #[default]
        Changed = "changed", "the two copies differ";
        DeletedInOurs = "deleted-in-ours", "deleted in our copy, but changed or used in theirs";
        DeletedInTheirs = "deleted-in-theirs", "deleted in their copy, but changed or used in ours";
        Clash = "clash", "their change does not fit with ours";
    }
}

/// What a merge could not decide. One side stands in the study, and the other waits here.
#[apply(account_item)]
pub struct Conflict {
    pub id: Id,
    /// The keys and ids that lead to the value, from the scenario or study that holds the conflict.
    pub at: Vec<Id>,
    /// The same for a person.
    pub place: Text,
    pub kind: ConflictKind,
    /// The side that the merge left in the study, unless the other side is a deletion.
    pub kept: Text,
    /// The other side; empty if it has nothing there.
    pub other: Text,
    /// `other` is YAML rather than a single value.
    pub nested: bool,
}

impl Conflict {
    pub fn is_deletion(&self) -> bool {
        matches!(
            self.kind,
            ConflictKind::DeletedInOurs | ConflictKind::DeletedInTheirs
        )
    }

    /// A conflict is held by a scenario or by the study, and their keys only meet where they mean the same.
    pub fn field_kind(&self) -> FieldKind {
        let path = self.path();
        let in_a_scenario = Scenario::field_kind(&path);
        if in_a_scenario.holds == Holds::Unknown {
            Session::field_kind(&path)
        } else {
            in_a_scenario
        }
    }

    pub fn path(&self) -> Vec<&str> {
        self.at.iter().map(|key| &**key).collect()
    }
}

impl Session {
    /// Every unsettled conflict, with the scenario that holds it.
    pub fn all_conflicts(&self) -> impl Iterator<Item = (Option<&Scenario>, &Conflict)> {
        let within = self.scenarios.iter().flat_map(|scenario| {
            scenario
                .conflicts
                .iter()
                .map(move |conflict| (Some(scenario), conflict))
        });
        self.conflicts
            .iter()
            .map(|conflict| (None, conflict))
            .chain(within)
    }
}

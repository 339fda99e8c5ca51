//! Event trees (step 5).

use macro_rules_attribute::apply;
use serde::{Deserialize, Serialize};

use super::{Frequency, Id, List, Ruling, Text, YesNo};

/// Levels of `recovery` and `then`: well inside the file's nesting limit.
pub const DEEPEST_BRANCH: usize = 12;

/// How a scenario can unfold from its initiating event.
#[apply(record)]
pub struct EventTree {
    pub initiator: Text,
    /// Of the initiating event, per year.
    pub frequency: Option<Frequency>,
    pub end_states: List<EndState>,
    /// The end state in which the main line ends.
    pub success: Option<Id>,
    pub branches: List<Branch>,
}

choice! {
    /// How bad an end state is.
    pub enum Severity {
        Negligible = "negligible" | "none", "negligible";
        Minor = "minor", "minor";
        Major = "major", "major";
        Catastrophic = "catastrophic", "catastrophic";
    }
}

/// An outcome of the event tree.
#[apply(item)]
pub struct EndState {
    pub id: Id,
    pub title: Text,
    pub severity: Option<Severity>,
    /// Paths that fail and end here are not counted in the scenario's failure probability.
    pub acceptable: bool,
}

/// Success leads to the next branch of the same list. Failure leads through `recovery`, where any success
/// rejoins that list; if all of those fail too, it leads through the further branches of `then`.
#[apply(record)]
pub struct Branch {
    pub event: Id,
    /// On the human failure just before it. Give this or `circumstances`.
    pub dependence: Option<Dependence>,
    pub circumstances: Circumstances,
    /// The reason for the dependence.
    pub why: Text,
    /// Why the least dependence for a third or later failure in a row does not apply.
    pub waive_floor: Ruling,
    /// Tried in order. A recovery has no `recovery`, `then` or `end_state` of its own.
    pub recovery: List<Branch>,
    pub then: List<Branch>,
    /// Where an unrecovered failure ends, if every branch of `then` succeeds.
    pub end_state: Option<Id>,
}

impl Branch {
    pub fn of(event: &Id) -> Self {
        Self {
            event: event.clone(),
            ..Self::default()
        }
    }

    /// The level as stated, or from the four questions.
    pub fn stated_dependence(&self) -> Option<Dependence> {
        self.dependence.or_else(|| self.circumstances.level())
    }
}

/// One move down an event tree: which list, and the index in it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Leg {
    Main(usize),
    Recovery(usize),
    Then(usize),
}

impl Leg {
    pub fn index(self) -> usize {
        let (Self::Main(index) | Self::Recovery(index) | Self::Then(index)) = self;
        index
    }

    pub fn with_index(self, index: usize) -> Self {
        match self {
            Self::Main(_) => Self::Main(index),
            Self::Recovery(_) => Self::Recovery(index),
            Self::Then(_) => Self::Then(index),
        }
    }
}

impl List<Branch> {
    /// Every branch with its path, each followed by its recoveries and then its further branches.
    pub fn flatten(&self) -> Vec<(Vec<Leg>, &Branch)> {
        fn walk<'a>(
            list: &'a List<Branch>,
            above: &[Leg],
            leg: Leg,
            into: &mut Vec<(Vec<Leg>, &'a Branch)>,
        ) {
            for (index, branch) in list.iter().enumerate() {
                let path = [above, &[leg.with_index(index)]].concat();
                into.push((path.clone(), branch));
                walk(&branch.recovery, &path, Leg::Recovery(0), into);
                walk(&branch.then, &path, Leg::Then(0), into);
            }
        }
        let mut branches = Vec::new();
        walk(self, &[], Leg::Main(0), &mut branches);
        branches
    }

    /// The events that have all failed when a branch at this path is reached.
    pub fn failed_before(&self, path: &[Leg]) -> Vec<Id> {
        let leads_there = |other: &[Leg]| match other.split_last() {
            _ if other.len() < path.len() && path.starts_with(other) => true,
            Some((Leg::Recovery(index), above)) if path.starts_with(above) => path
                .get(above.len())
                .is_some_and(|leg| matches!(leg, Leg::Then(_)) || leg.index() > *index),
            _ => false,
        };
        self.flatten()
            .into_iter()
            .filter(|(other, _)| leads_there(other))
            .map(|(_, branch)| branch.event.clone())
            .collect()
    }

    /// The list that the last leg of the path points into.
    pub fn holder_mut(&mut self, path: &[Leg]) -> Option<&mut Self> {
        path.windows(2).try_fold(self, |list, legs| {
            let branch = list.at_mut(legs.first()?.index())?;
            Some(if matches!(legs.last()?, Leg::Recovery(_)) {
                &mut branch.recovery
            } else {
                &mut branch.then
            })
        })
    }

    pub fn branch_mut(&mut self, path: &[Leg]) -> Option<&mut Branch> {
        self.holder_mut(path)?.at_mut(path.last()?.index())
    }
}

choice! {
    /// How much a failure depends on the one before it.
    pub enum Dependence {
        Zero = "zero", "zero";
        Low = "low", "low";
        Moderate = "moderate", "moderate";
        High = "high", "high";
        Complete = "complete", "complete";
    }
}

/// The four questions of §5.4.1.
#[apply(record)]
pub struct Circumstances {
    pub same_crew: Option<YesNo>,
    pub close_in_time: Option<YesNo>,
    pub same_location: Option<YesNo>,
    pub new_cues: Option<YesNo>,
}

impl Circumstances {
    /// The level by Figure 11, once the answers given decide it.
    pub fn level(&self) -> Option<Dependence> {
        use Dependence::*;
        use YesNo::*;
        Some(match (self.same_crew?, self.close_in_time?) {
            (No, Yes) => Moderate,
            (No, No) => Low,
            (Yes, Yes) if self.same_location? == Yes => Complete,
            (Yes, Yes) => High,
            (Yes, No) => match (self.same_location?, self.new_cues?) {
                (Yes, No) => High,
                (Yes, Yes) | (No, No) => Moderate,
                (No, Yes) => Low,
            },
        })
    }
}

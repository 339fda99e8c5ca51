//! Each branch's own result: where dependence applies, at which level, and why.

use rustc_hash::FxHashMap;

use super::logic::Logic;
use crate::{
    methods::{Quantity, dependence},
    model::{Branch, Dependence, Id, Leg, Scenario, significant},
};

/// The probability that one branch of the event tree fails.
#[derive(Clone, Debug, PartialEq)]
pub struct BranchResult {
    pub path: Vec<Leg>,
    pub event: Id,
    /// After dependence.
    pub probability: Option<f64>,
    pub provisional: bool,
    /// Dependence applies here.
    pub follows_human_failure: bool,
    /// As applied, after the floor.
    pub dependence: Option<Dependence>,
    /// It has an event in common with another branch, so end states are not plain products of branches.
    pub shared: bool,
    pub working: String,
}

impl BranchResult {
    pub fn marked_working(&self) -> String {
        let is_marked = self.provisional && self.probability.is_some();
        format!(
            "{}{}",
            self.working,
            if is_marked { ", provisional" } else { "" }
        )
    }
}

/// What a branch's place in the tree does to its event.
pub struct Placed<'a> {
    pub path: Vec<Leg>,
    pub branch: &'a Branch,
    pub element: usize,
    /// Its number among the human failures of an unbroken run of failures; 0 for hardware.
    nth: usize,
}

/// The branches come in the order of `flatten`.
pub fn place<'a>(
    flat: Vec<(Vec<Leg>, &'a Branch)>,
    scenario: &Scenario,
    logic: &Logic,
) -> Vec<Placed<'a>> {
    let mut run = 0;
    let place = |(path, branch): (Vec<Leg>, &'a Branch)| {
        // A recovery, or the first further branch, is reached by the failure of the branch listed just
        // before it. Every other branch is reached by a success.
        if !matches!(path.last(), Some(Leg::Recovery(_) | Leg::Then(0))) {
            run = 0;
        }
        let element = logic.position_or_undefined(&branch.event);
        let human = scenario
            .events
            .at(element)
            .is_some_and(|event| !event.hardware);
        run += usize::from(human);
        Placed {
            path,
            branch,
            element,
            nth: if human { run } else { 0 },
        }
    };
    flat.into_iter().map(place).collect()
}

/// Why the tree's shape allows no result.
pub fn obstacle(placed: &[Placed]) -> Option<&'static str> {
    let under_recovery = |one: &Placed| {
        one.path
            .iter()
            .rev()
            .skip(1)
            .any(|leg| matches!(leg, Leg::Recovery(_)))
    };
    if placed.iter().any(under_recovery) {
        return Some(
            "a recovery has branches of its own. Move them to the branch that it recovers",
        );
    }
    placed
        .is_empty()
        .then_some("there are no events in the tree yet")
}

impl Placed<'_> {
    fn stated(&self) -> Dependence {
        self.branch.stated_dependence().unwrap_or(Dependence::Zero)
    }

    pub fn dependence(&self) -> Option<Dependence> {
        let waived = !self.branch.waive_floor.is_empty();
        let floor = if waived {
            Dependence::Zero
        } else {
            dependence::floor(self.nth)
        };
        (self.nth > 1).then(|| self.stated().max(floor))
    }

    /// Every dependence equation is d + (1 - d) P: the event fails by itself, or else with this probability d.
    pub fn coupling(&self) -> Option<f64> {
        self.dependence()
            .map(|level| dependence::conditional(0.0, level))
            .filter(|d| *d > 0.0)
    }

    pub fn ignores_stated_dependence(&self) -> bool {
        self.dependence().is_none() && self.stated() != Dependence::Zero
    }

    pub fn lacks_dependence(&self) -> bool {
        self.dependence().is_some() && self.branch.stated_dependence().is_none()
    }

    fn explain(&self, applied: Dependence) -> String {
        let floor = dependence::floor(self.nth);
        let nth = self.nth;
        let stated = match self.branch.stated_dependence() {
            Some(level) => format!("{level} dependence"),
            None => "no dependence is stated, which by our default counts as zero".into(),
        };
        if applied > self.stated() {
            format!("{stated}, lifted to {applied} as human failure {nth} in a row")
        } else if floor > applied {
            format!("{stated}; the floor of {floor} for human failure {nth} in a row is waived")
        } else {
            stated
        }
    }

    pub fn result(&self, own: &Quantity, shared: bool) -> BranchResult {
        let level = self.dependence();
        let after = |own| dependence::conditional(own, level.unwrap_or(Dependence::Zero));
        let shown = |number| significant(number, 6);
        let mut working = match (own.value, level) {
            (None, _) => "no result".into(),
            (Some(own), None | Some(Dependence::Zero | Dependence::Complete)) => shown(after(own)),
            (Some(own), Some(level)) => {
                format!(
                    "{} = {}",
                    dependence::formula(&shown(own), level),
                    shown(after(own))
                )
            }
        };
        if let Some(level) = level {
            working += &format!(" ({})", self.explain(level));
        } else if self.ignores_stated_dependence() {
            let reason = if self.nth == 0 {
                "is hardware"
            } else {
                "follows no human failure"
            };
            working += &format!(
                " ({} dependence is not applied: this {reason})",
                self.stated()
            );
        }
        if shared {
            working += "; what it shares with another branch counts once in the end states";
        }
        BranchResult {
            path: self.path.clone(),
            event: self.branch.event.clone(),
            probability: own.value.map(after),
            provisional: own.is_provisional(),
            follows_human_failure: level.is_some(),
            dependence: level,
            shared,
            working,
        }
    }
}

/// How the branches use each element, directly or through gates.
pub struct Usage {
    /// The element is reached from more than one branch.
    pub repeated: Vec<bool>,
    /// The element, or one below it, is.
    pub shared: Vec<bool>,
    pub modelled: Vec<bool>,
}

impl Usage {
    pub fn of(placed: &[Placed], logic: &Logic) -> Self {
        let count = logic.elements.len();
        let mut repeated = vec![false; count];
        let mut modelled = vec![false; count];
        let mut first_user = FxHashMap::default();
        let order = logic.below(placed.iter().map(|one| one.element));
        for (user, one) in placed.iter().enumerate() {
            repeated[one.element] |= *first_user.entry(one.element).or_insert(user) != user;
        }
        for &element in order.iter().rev() {
            modelled[element] = true;
            let user = first_user.get(&element).copied().unwrap_or_default();
            for &input in logic.elements[element].inputs() {
                repeated[input] |=
                    *first_user.entry(input).or_insert(user) != user || repeated[element];
            }
        }
        let mut shared = repeated.clone();
        for element in order {
            shared[element] |= logic.elements[element]
                .inputs()
                .iter()
                .any(|input| shared[*input]);
        }
        Self {
            repeated,
            shared,
            modelled,
        }
    }
}

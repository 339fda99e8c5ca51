//! The results that rest on an unsettled conflict, or on reused work that is not confirmed.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::model::{AssumptionStatus, Conflict, Id, Method, Scenario, Session};

const UNSETTLED: &str = "a merge conflict is not settled";
const REUSED: &str = "reused from another study and not confirmed for this facility";

/// What the outcome of a conflict can change. In doubt it is the wider reach.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reach<'a> {
    Words,
    Times,
    Event(&'a str),
    /// The event itself may go, which changes the tree too.
    WholeEvent(&'a str),
    FaultTrees,
    /// The events that are quantified by a method with inputs of the scenario or study.
    Methods,
    Total,
    Everything,
}

/// The field's type says whether it matters at all. Its place only narrows that down.
pub fn reach(conflict: &Conflict) -> Reach<'_> {
    match conflict.path()[..] {
        _ if !conflict.field_kind().may_bear_on_results() => Reach::Words,
        ["events", id] => Reach::WholeEvent(id),
        ["events" | "consensus", id, ..] => Reach::Event(id),
        ["gates", ..] => Reach::FaultTrees,
        ["tasks" | "timeline" | "runs", ..] => Reach::Times,
        ["methods", ..] => Reach::Methods,
        ["event_tree" | "measures" | "assumptions" | "criterion", ..] => Reach::Total,
        _ => Reach::Everything,
    }
}

/// Why the times are provisional, if they are.
pub fn about_times(scenario: &Scenario) -> Option<String> {
    let bears = |conflict: &Conflict| match reach(conflict) {
        // Task steps only give times through the runs.
        Reach::Times => conflict.path().first() != Some(&"tasks") || !scenario.runs.is_empty(),
        reach => reach == Reach::Everything,
    };
    if scenario.conflicts.iter().any(bears) {
        return Some(UNSETTLED.into());
    }
    has_unconfirmed_times(scenario).then(|| format!("the times are {REUSED}"))
}

pub fn has_unconfirmed_times(scenario: &Scenario) -> bool {
    scenario.origins.iter().any(|origin| origin.times) && scenario.timeline.confirmed.is_empty()
}

/// The assumptions that came with reused work and are still open.
fn open_assumptions(scenario: &Scenario) -> usize {
    let reused: FxHashSet<&Id> = scenario
        .origins
        .iter()
        .flat_map(|origin| origin.assumptions.iter())
        .collect();
    let open = scenario
        .assumptions
        .iter()
        .filter(|one| one.status == AssumptionStatus::Open);
    open.filter(|one| reused.contains(&one.id)).count()
}

/// Why each result of a scenario is not settled yet.
#[derive(Default)]
pub struct Unsettled<'a> {
    events: FxHashMap<&'a str, &'static str>,
    /// What holds for the total and every end state.
    pub total: Vec<String>,
    /// What holds for every gate, even one that has no input to be doubted through.
    pub gates: Option<&'static str>,
}

impl<'a> Unsettled<'a> {
    pub fn of(session: &'a Session, scenario: &'a Scenario) -> Self {
        let mut doubts = Self::default();
        let reused = scenario
            .origins
            .iter()
            .flat_map(|origin| origin.unconfirmed.iter());
        doubts.events.extend(reused.map(|id| (&**id, REUSED)));
        if open_assumptions(scenario) > 0 {
            doubts.total.push(format!("some assumptions are {REUSED}"));
        }
        let reaches: Vec<Reach<'a>> = session
            .conflicts
            .iter()
            .chain(scenario.conflicts.iter())
            .map(reach)
            .collect();
        if !reaches.is_empty() {
            doubts.add_conflicts(scenario, &reaches);
        }
        doubts
    }

    fn add_conflicts(&mut self, scenario: &'a Scenario, reaches: &[Reach<'a>]) {
        let named = reaches.iter().filter_map(|reach| match reach {
            Reach::Event(id) | Reach::WholeEvent(id) => Some(*id),
            _ => None,
        });
        let named: FxHashSet<&str> = named.collect();
        let [everything, methods] =
            [Reach::Everything, Reach::Methods].map(|one| reaches.contains(&one));
        let mut trees = reaches.contains(&Reach::FaultTrees);
        for event in scenario.events.iter() {
            let own = named.contains(&*event.id);
            let method = event.governing();
            trees |= own && method == Method::FaultTree;
            if own || everything || (methods && !matches!(method, Method::PetroHra | Method::Given))
            {
                self.events.insert(&event.id, UNSETTLED);
            }
        }
        // A gate is provisional through its inputs, in whichever analysis it is read.
        let inputs = scenario
            .gates
            .iter()
            .flat_map(|gate| gate.inputs.iter())
            .filter(|_| trees);
        self.events.extend(inputs.map(|id| (&**id, UNSETTLED)));
        self.gates = (trees || everything).then_some(UNSETTLED);
        let of_total = |reach: &Reach<'_>| matches!(reach, Reach::Total | Reach::WholeEvent(_));
        if trees || everything || methods || reaches.iter().any(of_total) {
            self.total.push(UNSETTLED.into());
        }
    }

    pub fn events(&self) -> impl Iterator<Item = (Id, &'static str)> {
        self.events.iter().map(|(id, why)| ((*id).into(), *why))
    }

    pub fn event(&self, id: &str) -> Option<String> {
        self.events.get(id).map(|why| (*why).to_owned())
    }
}

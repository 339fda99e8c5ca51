//! Exact probabilities of event trees and fault trees.

mod bdd;
mod branches;
mod compile;
mod cut_sets;
mod diagram;
mod end_states;
mod fault_tree;
mod human_failures;
mod importance;
mod limit;
mod logic;
mod modular;
mod total;

pub use branches::BranchResult;
pub use end_states::Outcome;
pub use fault_tree::{CutSet, FaultTreeAnalysis, FaultTrees, LISTED_CUT_SETS};
pub use importance::{Importance, Ratio};
pub use limit::Limit;
pub use total::Evaluator;

use self::{
    branches::Usage, compile::in_the_best_order, diagram::Diagram, end_states::Ending, total::Total,
};
use crate::{
    analysis::unsettled::Unsettled,
    methods::Quantity,
    model::{Dependence, Id, Scenario, Session, figure},
};

/// Every result of one scenario's trees.
#[derive(Clone, Debug)]
pub struct Solution {
    /// The scenario's HEP.
    pub failure: Quantity,
    /// Those caveats of the total that do not merely point to an event's.
    pub own_caveats: Vec<String>,
    /// Per year.
    pub failure_frequency: Option<f64>,
    /// Each event's own probability, in the order of the scenario's events.
    pub events: Vec<Quantity>,
    /// In the order of `main_line().flatten()`.
    pub branches: Vec<BranchResult>,
    /// In tree order, with the success of the main line last.
    pub end_states: Vec<Outcome>,
    /// In the order of the scenario's gates.
    pub gates: Vec<Quantity>,
    trees: FaultTrees,
    modelled: Vec<bool>,
    total: Option<Total>,
}

/// Never fails: what is missing gives no result, with the gap named.
pub fn solve(session: &Session, scenario: &Scenario) -> Solution {
    solve_within(session, scenario, Limit::WORKSHOP)
}

pub fn solve_within(session: &Session, scenario: &Scenario, limit: Limit) -> Solution {
    let mut trees = FaultTrees::new(session, scenario, limit);
    let unsettled = Unsettled::of(session, scenario);
    for (event, gap) in unsettled.events() {
        trees.add_gap(&event, gap);
    }
    let logic = &trees.logic;
    let main_line = scenario.main_line();
    let placed = branches::place(main_line.flatten(), scenario, logic);
    let usage = Usage::of(&placed, logic);

    let (compiler, (endings, failed, nodes)) = in_the_best_order(logic, limit, |compiler| {
        let (endings, failed) = end_states::endings(&scenario.event_tree, &placed, compiler);
        let mut nodes = vec![None; logic.elements.len()];
        // Top gates first, because a whole tree gives a better order of variables than its parts do.
        for element in logic.below(0..nodes.len()).into_iter().rev() {
            nodes[element] = compiler.element(element);
        }
        (endings, failed, nodes)
    });
    let readings = compiler.readings();
    let mut events: Vec<Quantity> = nodes
        .iter()
        .enumerate()
        .map(|(at, node)| readings.of_element(at, *node))
        .collect();
    for (element, result) in logic.elements.iter().zip(&mut events) {
        if let Some(gap) = unsettled
            .gates
            .filter(|_| element.leaf().is_none() && !result.is_provisional())
        {
            result.flags.gap(gap);
        }
    }
    let branches = placed
        .iter()
        .map(|one| one.result(&events[one.element], usage.shared[one.element]));
    let mut branches: Vec<BranchResult> = branches.collect();
    for branch in &mut branches {
        branch.provisional |= !unsettled.total.is_empty();
    }
    events.truncate(scenario.events.len() + scenario.gates.len());
    let gates = events.split_off(scenario.events.len());

    let obstacle = branches::obstacle(&placed);
    let read = |node, how| obstacle.map_or_else(|| readings.quantity(node, how), Quantity::missing);
    let per_year = |result: &Quantity| Some(result.value? * scenario.event_tree.frequency?.get());
    let outcome = |ending: &Ending| {
        let result = read(ending.condition, "");
        let branch = ending.branch.map(|at| &placed[at]);
        let unnamed = branch.map_or("Success", |one| &logic.elements[one.element].label);
        Outcome {
            path: branch.map(|one| one.path.clone()),
            state: ending.state.map(|state| state.id.clone()),
            title: ending
                .state
                .map_or(unnamed, |state| state.title.or(&state.id))
                .into(),
            severity: ending.state.and_then(|state| state.severity),
            failed: ending.failed(),
            probability: result.value,
            frequency: per_year(&result),
            provisional: result.is_provisional() || !unsettled.total.is_empty(),
        }
    };
    let end_states = endings.iter().map(outcome).collect();

    let how = match endings.iter().filter(|ending| ending.failed()).count() {
        1 => "the one failed end state".into(),
        count => format!("sum of {count} failed end states"),
    };
    let mut failure = read(failed, &how);
    let diagram = |root| Diagram::extract(&compiler.builder.table.nodes, root);
    let diagram = failed.filter(|_| obstacle.is_none()).map(diagram);
    let total = diagram.map(|diagram| Total::new(diagram, compiler.variables));
    if let Some(total) = &total {
        failure.flags.gaps = total.gaps(logic);
        failure.flags.notes = Total::caveats(logic, &placed, &usage);
    }
    failure.flags.gaps.extend(unsettled.total);
    if let Some(left_out @ 1..) = failure.value.map(|_| {
        usage
            .modelled
            .iter()
            .take(events.len())
            .filter(|used| !**used)
            .count()
    }) {
        let remark = format!("events that are in no tree, and so not in the total: {left_out}");
        // With no tree recorded, nobody has decided to leave them out.
        if scenario.event_tree.branches.is_empty() {
            failure.flags.gaps.push(remark)
        } else {
            failure.flags.notes.push(remark)
        }
    }
    let own_caveats = if total.is_some() {
        failure.flags.notes.clone()
    } else {
        Vec::new()
    };
    failure.flags.notes.splice(
        0..0,
        total
            .as_ref()
            .and_then(|total| total.pointer_to_caveats(logic)),
    );
    let failure_frequency = per_year(&failure);
    let modelled = usage.modelled;
    Solution {
        failure,
        own_caveats,
        failure_frequency,
        events,
        branches,
        end_states,
        gates,
        trees,
        modelled,
        total,
    }
}

impl Solution {
    /// The event's probability as it counts, which is after dependence.
    pub fn counted(&self, event: &Id) -> Option<f64> {
        self.most_dependent(event)
            .map_or_else(|| self.event(event)?.value, |branch| branch.probability)
    }

    /// Such as `0.01`, or `0.01 (0.505 with dependence)`.
    pub fn shown_as_counted(&self, event: &Id) -> String {
        let own = self.event(event).map(Quantity::shown).unwrap_or_default();
        match self
            .most_dependent(event)
            .and_then(|branch| branch.probability)
        {
            Some(raised) => format!("{own} ({} with dependence)", figure(raised)),
            None => own,
        }
    }

    /// The branch in which dependence raises the event's probability most.
    pub fn most_dependent(&self, event: &Id) -> Option<&BranchResult> {
        let raised = self
            .branches
            .iter()
            .filter(|branch| branch.dependence > Some(Dependence::Zero));
        raised
            .filter(|branch| branch.event == *event)
            .max_by_key(|branch| branch.dependence)
    }

    pub fn event(&self, id: &Id) -> Option<&Quantity> {
        self.events.get(self.trees.logic.position(id)?)
    }

    pub fn gate(&self, id: &Id) -> Option<&Quantity> {
        self.gates.get(
            self.trees
                .logic
                .position(id)?
                .checked_sub(self.events.len())?,
        )
    }

    /// The title of an event or gate, or else its id.
    pub fn label<'a>(&'a self, id: &'a Id) -> &'a str {
        self.trees.label(id)
    }

    /// The event or gate reaches the event tree, directly or through gates.
    pub fn is_modelled(&self, id: &Id) -> bool {
        self.trees
            .logic
            .position(id)
            .is_some_and(|element| self.modelled[element])
    }

    /// The exact failure probability with these events' own probabilities replaced. One change takes
    /// constant time. `None` without a result, or for an event that is unknown or has a fault tree.
    pub fn failure_with(&self, changes: &[(Id, f64)]) -> Option<f64> {
        let logic = &self.trees.logic;
        let leaf = |(id, chance): &(Id, f64)| {
            let element = logic
                .position(id)
                .filter(|at| logic.elements[*at].leaf().is_some())?;
            (0.0..=1.0).contains(chance).then_some((element, *chance))
        };
        self.total
            .as_ref()?
            .with(&changes.iter().map(leaf).collect::<Option<Vec<_>>>()?)
    }

    /// It has a probability of its own, and not that of a fault tree.
    pub fn is_leaf(&self, id: &Id) -> bool {
        let logic = &self.trees.logic;
        logic
            .position(id)
            .is_some_and(|element| logic.elements[element].leaf().is_some())
    }

    /// For working out the failure probability many times over. `None` without a result.
    pub fn evaluator(&self) -> Option<Evaluator<'_>> {
        self.failure
            .value
            .and(self.total.as_ref())
            .map(Total::evaluator)
    }

    /// Solves the tree under a gate afresh, so keep the answer rather than ask on every redraw.
    pub fn fault_tree(&self, gate: &Id) -> Option<FaultTreeAnalysis> {
        self.trees.analyse(gate, LISTED_CUT_SETS)
    }
}

#[cfg(test)]
mod tests;

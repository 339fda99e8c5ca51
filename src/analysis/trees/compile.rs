//! Turns events and gates into decision diagrams, and those into results.

use rustc_hash::FxHashMap;

use super::{
    bdd::{Builder, MOST_NODES, Ref, Variable},
    diagram::{known, probabilities, upwards},
    limit::Limit,
    logic::{Definition, Logic},
    modular,
};
use crate::{
    methods::{Flags, Quantity},
    model::{GateKind, figure},
};

/// How the variables are put in order.
#[derive(Clone, Copy, PartialEq)]
pub enum Ordering {
    AsWritten,
    /// Takes some milliseconds for each tree.
    Searched(Limit),
}

/// Builds with the quickest way that leaves nothing too large, or else with the one that leaves least.
pub fn in_the_best_order<'a, T>(
    logic: &'a Logic,
    limit: Limit,
    build: impl Fn(&mut Compiler<'a>) -> T,
) -> (Compiler<'a>, T) {
    let attempt = |limit: Limit, ordering: Ordering| {
        let mut compiler = Compiler::new(logic, limit, ordering);
        let built = build(&mut compiler);
        (compiler, built)
    };
    let first = attempt(limit.for_a_first_try(logic), Ordering::AsWritten);
    if !first.0.builder.has_run_out {
        return first;
    }
    let searched = attempt(limit, Ordering::Searched(limit));
    let missing = searched.0.too_large();
    // A batch has no memory for two large diagrams.
    if !searched.0.builder.has_run_out || limit.0 > Limit::WORKSHOP.0 {
        return searched;
    }
    let last = attempt(limit, Ordering::AsWritten);
    if last.0.too_large() <= missing {
        last
    } else {
        searched
    }
}

/// Left for each gate after the limit is reached, so that one huge gate does not take the small ones with it.
const RESERVE: usize = 200;

pub const TOO_LARGE: &str =
    "the tree is too entangled to solve exactly within the size limit. Split it into smaller trees";

/// The variables of a diagram, by number.
#[derive(Clone, Debug, Default)]
pub struct Variables {
    /// NaN where unknown.
    pub chances: Vec<f64>,
    /// The leaf that each stands for; `None` for the share that dependence adds.
    pub elements: Vec<Option<usize>>,
}

/// Builds the diagrams of a scenario's events and gates.
pub struct Compiler<'a> {
    logic: &'a Logic,
    pub builder: Builder,
    pub variables: Variables,
    /// Each gate's inputs in the order that their variables are to take.
    ordered: Vec<Vec<usize>>,
    ordering: Ordering,
    seen: Vec<bool>,
    built: Vec<Option<Ref>>,
}

impl<'a> Compiler<'a> {
    pub fn new(logic: &'a Logic, limit: Limit, ordering: Ordering) -> Self {
        let count = logic.elements.len();
        let mut builder = Builder::default();
        builder.allow_at_least(limit.0.min(MOST_NODES));
        Self {
            logic,
            builder,
            variables: Variables {
                chances: vec![0.0],
                elements: vec![None],
            },
            ordered: ordered_inputs(logic),
            ordering,
            seen: vec![false; count],
            built: vec![None; count],
        }
    }

    /// A new variable goes above all others, where joining it to what is built takes one step.
    pub fn variable(&mut self, chance: f64, element: Option<usize>) -> Ref {
        self.variables.chances.push(chance);
        self.variables.elements.push(element);
        self.builder
            .single((self.variables.chances.len() - 1) as Variable)
    }

    /// `None` if it is too large.
    pub fn element(&mut self, top: usize) -> Option<Ref> {
        let logic = self.logic;
        let order = Logic::walk(top, &mut self.seen, |element| &self.ordered[element]);
        for element in self.leaves_in_order(top, &order).into_iter().rev() {
            if let Some(leaf) = logic.elements[element].leaf() {
                let chance = leaf.value.unwrap_or(f64::NAN);
                self.built[element] = Some(self.variable(chance, Some(element)));
            }
        }
        for element in order {
            if let Definition::Gate(kind, inputs) = &logic.elements[element].definition {
                self.built[element] = self.gate(*kind, inputs);
            }
        }
        self.built[top]
    }

    fn leaves_in_order(&self, top: usize, new: &[usize]) -> Vec<usize> {
        let mut leaves: Vec<usize> = new
            .iter()
            .copied()
            .filter(|at| self.logic.elements[*at].leaf().is_some())
            .collect();
        if let (Ordering::Searched(limit), 3..) = (self.ordering, leaves.len()) {
            let found = modular::leaves_in_order(self.logic, top, limit).unwrap_or_default();
            let ranks: FxHashMap<usize, usize> = found.into_iter().zip(1..).collect();
            leaves.sort_by_key(|leaf| ranks.get(leaf).copied().unwrap_or(usize::MAX));
        }
        leaves
    }

    fn gate(&mut self, kind: GateKind, inputs: &[usize]) -> Option<Ref> {
        let inputs: Vec<Ref> = inputs
            .iter()
            .map(|input| self.built[*input])
            .collect::<Option<_>>()?;
        self.builder.allow_at_least(RESERVE);
        self.builder.gate(kind, inputs)
    }

    fn too_large(&self) -> usize {
        self.built
            .iter()
            .zip(&self.seen)
            .filter(|(built, is_seen)| built.is_none() && **is_seen)
            .count()
    }

    pub fn readings(&self) -> Readings<'a> {
        let nodes = &self.builder.table.nodes;
        let trace = |marked: fn(&Quantity) -> bool| {
            let own = |element: &Option<usize>| {
                let is_marked = |at: &usize| self.logic.elements[*at].leaf().is_some_and(marked);
                element
                    .filter(is_marked)
                    .map_or(Blame::Nobody, |at| Blame::One(at as u32))
            };
            let own: Vec<Blame> = self.variables.elements.iter().map(own).collect();
            if own.iter().all(|blame| *blame == Blame::Nobody) {
                return Vec::new();
            }
            upwards(nodes, [Blame::Nobody; 2], |variable, low, high| {
                own[variable].and(low).and(high)
            })
        };
        Readings {
            logic: self.logic,
            probabilities: probabilities(nodes, &self.variables.chances),
            missing: trace(is_missing),
            provisional: trace(is_unsure),
            qualified: trace(is_qualified),
        }
    }
}

/// Smaller inputs first: a long chain of gates then grows at its top, in linear time.
fn ordered_inputs(logic: &Logic) -> Vec<Vec<usize>> {
    let mut leaves = vec![1.0_f64; logic.elements.len()];
    let mut ordered = vec![Vec::new(); logic.elements.len()];
    for element in logic.below(0..logic.elements.len()) {
        let mut inputs = logic.elements[element].inputs().to_vec();
        inputs.sort_by(|a, b| leaves[*a].total_cmp(&leaves[*b]));
        leaves[element] = inputs
            .iter()
            .map(|input| leaves[*input])
            .sum::<f64>()
            .max(1.0);
        ordered[element] = inputs;
    }
    ordered
}

/// Which leaves with some mark a node depends on. Naming them all for every gate would take quadratic time.
#[derive(Clone, Copy, PartialEq)]
enum Blame {
    Nobody,
    One(u32),
    Several(u32),
}

impl Blame {
    fn and(self, other: Self) -> Self {
        match (self, other) {
            (Self::Nobody, only) | (only, Self::Nobody) => only,
            _ if self == other => self,
            (Self::One(first) | Self::Several(first), Self::One(next) | Self::Several(next)) => {
                Self::Several(first.min(next))
            }
        }
    }
}

pub const MISSING: &str = "no probability for";
pub const PROVISIONAL: &str = "rests on the provisional value of";
pub const QUALIFIED: &str = "see the caveat on";

/// The result at every node.
pub struct Readings<'a> {
    logic: &'a Logic,
    probabilities: Vec<f64>,
    missing: Vec<Blame>,
    provisional: Vec<Blame>,
    qualified: Vec<Blame>,
}

impl Readings<'_> {
    pub fn quantity(&self, node: Option<Ref>, how: &str) -> Quantity {
        let Some(node) = node.map(|node| node as usize) else {
            return Quantity::missing(TOO_LARGE);
        };
        let remark = |blames: &[Blame], what: &str| {
            let (element, others) = match *blames.get(node)? {
                Blame::Nobody => return None,
                Blame::One(element) => (element, ""),
                Blame::Several(element) => (element, " and others"),
            };
            Some(format!(
                "{what} \"{}\"{others}",
                self.logic.elements[element as usize].label
            ))
        };
        let probability = known(self.probabilities[node]);
        let gaps = [
            remark(&self.missing, MISSING),
            remark(&self.provisional, PROVISIONAL),
        ];
        Quantity {
            value: probability,
            working: probability.map_or("no result".into(), |value| {
                format!("{how} = {}", figure(value))
            }),
            unbounded: None,
            flags: Flags {
                gaps: gaps.into_iter().flatten().collect(),
                notes: remark(&self.qualified, QUALIFIED).into_iter().collect(),
                ..Flags::default()
            },
        }
    }

    /// The result of an event or gate whose diagram is `node`.
    pub fn of_element(&self, element: usize, node: Option<Ref>) -> Quantity {
        let element = &self.logic.elements[element];
        let how = match &element.definition {
            Definition::Leaf(quantity) => return quantity.clone(),
            Definition::Gate(kind, inputs) => match (kind, &inputs[..]) {
                (GateKind::Constant(_), _) => kind.to_string(),
                (GateKind::Any, [top]) => {
                    format!(
                        "exact probability of \"{}\"",
                        self.logic.elements[*top].label
                    )
                }
                (_, [_]) => format!("{kind} of 1 input, exact"),
                _ => format!("{kind} of {} inputs, exact", inputs.len()),
            },
        };
        let mut quantity = self.quantity(node, &how);
        if element.counts_an_input_twice() {
            quantity.flags.notes.push(counted_twice(&element.label));
        }
        quantity
    }
}

/// The result of a gate that was solved by its modules. It takes the marks of every leaf below it.
pub fn of_large_gate(logic: &Logic, top: usize, probability: Option<f64>) -> Quantity {
    let Some(probability) = probability else {
        return Quantity::missing(TOO_LARGE);
    };
    let blame = |marked: fn(&Quantity) -> bool| {
        let below = logic
            .below([top])
            .into_iter()
            .filter(|at| logic.elements[*at].leaf().is_some_and(marked));
        vec![
            below
                .map(|at| Blame::One(at as u32))
                .fold(Blame::Nobody, Blame::and),
        ]
    };
    let readings = Readings {
        logic,
        probabilities: vec![probability],
        missing: blame(is_missing),
        provisional: blame(is_unsure),
        qualified: blame(is_qualified),
    };
    readings.of_element(top, Some(0))
}

fn is_missing(leaf: &Quantity) -> bool {
    leaf.value.is_none()
}

fn is_unsure(leaf: &Quantity) -> bool {
    leaf.value.is_some() && leaf.is_provisional()
}

fn is_qualified(leaf: &Quantity) -> bool {
    !leaf.caveats().is_empty()
}

pub fn counted_twice(gate: &str) -> String {
    format!("\"{gate}\" lists an input more than once, and each listing counts towards the gate")
}

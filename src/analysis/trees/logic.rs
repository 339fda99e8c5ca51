//! A scenario's events and gates as one graph.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::{
    methods::{self, Quantity},
    model::{Gate, GateKind, Id, Scenario, Session, Text},
};

/// What gives an element its probability.
#[derive(Clone, Debug)]
pub enum Definition {
    /// An event with a probability of its own, or anything too unfinished to have one.
    Leaf(Quantity),
    /// An event with a fault tree is an OR gate over its top gate alone.
    Gate(GateKind, Vec<usize>),
}

/// An event or a gate.
#[derive(Clone, Debug)]
pub struct Element {
    pub id: Id,
    pub label: Text,
    pub definition: Definition,
}

impl Element {
    pub fn inputs(&self) -> &[usize] {
        match &self.definition {
            Definition::Leaf(_) => &[],
            Definition::Gate(_, inputs) => inputs,
        }
    }

    pub fn leaf(&self) -> Option<&Quantity> {
        match &self.definition {
            Definition::Leaf(quantity) => Some(quantity),
            Definition::Gate(..) => None,
        }
    }

    /// The gate lists an input twice where that changes its meaning.
    pub fn counts_an_input_twice(&self) -> bool {
        let Definition::Gate(GateKind::AtLeast(2..) | GateKind::Xor, inputs) = &self.definition
        else {
            return false;
        };
        inputs.iter().collect::<FxHashSet<_>>().len() < inputs.len()
    }
}

/// The events in the scenario's order, then the gates, then one stand-in for whatever is not defined.
#[derive(Clone, Debug, Default)]
pub struct Logic {
    pub elements: Vec<Element>,
    index: FxHashMap<Id, usize>,
}

impl Logic {
    pub fn of(session: &Session, scenario: &Scenario) -> Self {
        let ids = scenario.events.iter().map(|event| &event.id);
        let ids = ids.chain(scenario.gates.iter().map(|gate| &gate.id));
        let index: FxHashMap<Id, usize> = ids.cloned().zip(0..).collect();
        let undefined = scenario.events.len() + scenario.gates.len();
        let find = |id: &Id| index.get(id).copied().unwrap_or(undefined);
        let element = |id: &Id, title: &Text, definition| Element {
            id: id.clone(),
            label: if title.is_empty() {
                (**id).into()
            } else {
                title.clone()
            },
            definition,
        };
        let events = scenario.events.iter().map(|event| {
            let own = methods::quantify(session, scenario, event, event.governing());
            let definition = match (own, &event.fault_tree) {
                (Some(quantity), _) => Definition::Leaf(quantity),
                (None, Some(top)) => Definition::Gate(GateKind::Any, vec![find(top)]),
                (None, None) => Definition::Leaf(Quantity::missing("it has no fault tree yet")),
            };
            element(&event.id, &event.title, definition)
        });
        let gates = scenario.gates.iter().map(|gate| {
            let finished = || Definition::Gate(gate.kind, gate.inputs.iter().map(find).collect());
            element(
                &gate.id,
                &gate.title,
                unfinished(gate).map_or_else(finished, Definition::Leaf),
            )
        });
        let stand_in = Definition::Leaf(Quantity::missing("it is not defined"));
        let stand_in = element(&Id::default(), &"an undefined event".into(), stand_in);
        Self {
            elements: events.chain(gates).chain([stand_in]).collect(),
            index,
        }
    }

    pub fn position(&self, id: &Id) -> Option<usize> {
        self.index.get(id).copied()
    }

    pub fn position_or_undefined(&self, id: &Id) -> usize {
        self.position(id).unwrap_or(self.elements.len() - 1)
    }

    /// Walks down from `top` through what is not yet `seen`, and lists each element after its inputs.
    pub fn walk<'a>(
        top: usize,
        seen: &mut [bool],
        inputs: impl Fn(usize) -> &'a [usize],
    ) -> Vec<usize> {
        let mut order = Vec::new();
        let mut trail = Vec::new();
        if !std::mem::replace(&mut seen[top], true) {
            trail.push((top, inputs(top).iter()));
        }
        while let Some((element, rest)) = trail.last_mut() {
            if let Some(next) = rest.find(|input| !seen[**input]) {
                seen[*next] = true;
                trail.push((*next, inputs(*next).iter()));
            } else {
                order.push(*element);
                trail.pop();
            }
        }
        order
    }

    /// Everything at or below these elements, each after its inputs.
    pub fn below(&self, tops: impl IntoIterator<Item = usize>) -> Vec<usize> {
        let mut seen = vec![false; self.elements.len()];
        let inputs = |element: usize| self.elements[element].inputs();
        tops.into_iter()
            .flat_map(|top| Self::walk(top, &mut seen, inputs))
            .collect()
    }
}

fn unfinished(gate: &Gate) -> Option<Quantity> {
    let fewest = gate.kind.fewest_inputs();
    let held = gate.inputs.len();
    (held < fewest || held > gate.kind.most_inputs()).then(|| {
        let noun = if fewest == 1 { "input" } else { "inputs" };
        Quantity::missing(format!(
            "the {} gate needs {fewest} {noun} and has {held}",
            gate.kind
        ))
    })
}

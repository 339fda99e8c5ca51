//! A scenario's gates and events as Open-PSA definitions.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    attribute, marked,
    xml::{Formula, Names, Xml},
};
use crate::{
    analysis::trees::Solution,
    methods::{Distribution, Quantity},
    model::{Event, Gate, GateKind, Id, Method, Scenario},
};

/// Writes one scenario's fault trees.
pub struct Writer<'a> {
    pub xml: &'a mut Xml,
    pub names: &'a mut Names,
    pub scenario: &'a Scenario,
    pub solution: &'a Solution,
    /// In the order of the events. With none, each is written as a point value.
    pub distributions: Vec<Option<Distribution>>,
    references: FxHashMap<&'a Id, Formula>,
}

fn top_gate(event: &Event) -> Option<&Id> {
    event
        .fault_tree
        .as_ref()
        .filter(|_| event.governing() == Method::FaultTree)
}

/// An unfinished gate is written as a basic event with no value, which no tool will put a number on.
fn is_finished(gate: &Gate) -> bool {
    gate.inputs.len() >= gate.kind.fewest_inputs()
}

impl<'a> Writer<'a> {
    pub fn new(
        xml: &'a mut Xml,
        names: &'a mut Names,
        prefix: String,
        scenario: &'a Scenario,
        solution: &'a Solution,
    ) -> Self {
        let events = scenario
            .events
            .iter()
            .map(|event| (&event.id, top_gate(event).is_some()));
        let gates = scenario
            .gates
            .iter()
            .map(|gate| (&gate.id, is_finished(gate)));
        let reference = |(id, is_gate): (&'a Id, bool)| {
            let name = names.fresh(&format!("{prefix}{id}"));
            (
                id,
                if is_gate {
                    Formula::Gate(name)
                } else {
                    Formula::Event(name)
                },
            )
        };
        let references = events.chain(gates).map(reference).collect();
        Self {
            xml,
            names,
            scenario,
            solution,
            references,
            distributions: Vec::new(),
        }
    }

    /// A link to nothing stays one, so that readers refuse it.
    pub fn reference(&self, id: &Id) -> Formula {
        self.references
            .get(id)
            .cloned()
            .unwrap_or_else(|| Formula::Event("_undefined_".into()))
    }

    pub fn name(&self, id: &Id) -> String {
        match self.reference(id) {
            Formula::Gate(name) | Formula::Event(name) => name,
            _ => String::new(),
        }
    }

    /// Defines a gate that the study has no id for.
    pub fn extra_gate(&mut self, wish: &str, label: &str, formula: &Formula) -> Formula {
        let name = self.names.fresh(wish);
        self.gate(&name, label, &[], formula);
        Formula::Gate(name)
    }

    pub fn gate(&mut self, name: &str, label: &str, notes: &[(&str, String)], formula: &Formula) {
        self.xml.define("define-gate", name, label, notes);
        self.xml.formula(formula);
        self.xml.close();
    }

    pub fn basic_event(
        &mut self,
        name: &str,
        label: &str,
        human: bool,
        value: &Quantity,
        spread: Option<Distribution>,
    ) {
        let notes = [
            (
                attribute::HUMAN,
                if human { "true".into() } else { String::new() },
            ),
            (attribute::PROVISIONAL, value.flags.gaps.join("; ")),
            ("caveats", value.caveats().join("; ")),
            ("working", value.working.clone()),
        ];
        self.xml.define(
            "define-basic-event",
            name,
            &marked(label, value.is_provisional()),
            &notes,
        );
        if let Some(probability) = value.value {
            self.xml
                .deviate(spread.unwrap_or(Distribution::Point(probability)));
        }
        self.xml.close();
    }

    pub fn write_gates_and_events(&mut self) {
        let scenario = self.scenario;
        let solution = self.solution;
        for (gate, value) in scenario.gates.iter().zip(&solution.gates) {
            let formula = is_finished(gate).then(|| self.formula(gate));
            let name = self.name(&gate.id);
            match formula {
                Some(formula) => self.gate(
                    &name,
                    &marked(gate.label(), value.is_provisional()),
                    &[],
                    &formula,
                ),
                None => self.basic_event(&name, gate.label(), false, value, None),
            }
        }
        for (place, (event, value)) in scenario.events.iter().zip(&solution.events).enumerate() {
            let name = self.name(&event.id);
            let spread = self.distributions.get(place).copied().flatten();
            match top_gate(event).map(|top| self.reference(top)) {
                Some(formula) => self.gate(
                    &name,
                    &marked(event.label(), value.is_provisional()),
                    &[],
                    &formula,
                ),
                None => self.basic_event(&name, event.label(), !event.hardware, value, spread),
            }
        }
    }

    fn formula(&mut self, gate: &Gate) -> Formula {
        let inputs: Vec<Formula> = gate.inputs.iter().map(|id| self.reference(id)).collect();
        match gate.kind {
            GateKind::Constant(value) => Formula::Constant(value),
            GateKind::Any | GateKind::AtLeast(1) => Formula::any(inputs),
            GateKind::AtLeast(count) if (count as usize) < inputs.len() => {
                Formula::AtLeast(count as usize, self.distinct(gate, inputs))
            }
            GateKind::All | GateKind::AtLeast(_) => Formula::all(inputs),
            GateKind::Not => Formula::Of("not", inputs),
            GateKind::Xor => Formula::Of("xor", self.distinct(gate, inputs)),
        }
    }

    /// Readers refuse a repeated input, so each repeat passes through a gate of its own.
    fn distinct(&mut self, gate: &Gate, inputs: Vec<Formula>) -> Vec<Formula> {
        let mut seen = FxHashSet::default();
        let wish = format!("{}-repeat", self.name(&gate.id));
        let once = |input: Formula| {
            if seen.insert(input.clone()) {
                input
            } else {
                self.extra_gate(&wish, "", &input)
            }
        };
        inputs.into_iter().map(once).collect()
    }
}

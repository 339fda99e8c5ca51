//! Takes the fault trees of a model into a scenario.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Model;
use crate::{
    exchange::{Imported, listing},
    model::{Event, Gate, Given, Id, Method, Problem, Scenario, integrity::check_cycles},
    text_layout::text::count,
};

/// Why a file's trees do not fit into the scenario.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum Clash {
    #[error("`{0}` is a gate in the scenario and an event in the file. Rename it in the file")]
    GateAgainstEvent(Id),
    #[error("`{0}` is an event in the scenario and a gate in the file. Rename it in the file")]
    EventAgainstGate(Id),
    #[error("{}", .0.message)]
    Cycle(Problem),
    #[error(
        "the scenario already has {}, with other values or inputs. Replace them with --replace, or rename them in the file",
        listing(ids)
    )]
    OtherValues { ids: Vec<Id> },
}

impl Model {
    /// The scenario with the fault trees added. An id that it already has means the same event or gate;
    /// where the two differ, only `replace` lets the file's version in.
    pub(in crate::exchange) fn import(
        &self,
        into: &Scenario,
        replace: bool,
    ) -> Result<Imported, Clash> {
        let mut scenario = into.clone();
        let gates: Vec<&Gate> = self
            .scenario
            .gates
            .iter()
            .take(self.fault_tree_gates)
            .collect();
        let used: FxHashSet<&Id> = gates.iter().flat_map(|gate| gate.inputs.iter()).collect();
        let held_events: FxHashMap<&Id, usize> =
            into.events.iter().map(|one| &one.id).zip(0..).collect();
        let held_gates: FxHashMap<&Id, usize> =
            into.gates.iter().map(|one| &one.id).zip(0..).collect();
        let mut changes = Changes::default();

        for event in self.scenario.events.iter() {
            let id = &event.id;
            let event = self.vetted(event);
            match held_events
                .get(id)
                .and_then(|index| scenario.events.at_mut(*index))
            {
                _ if !used.contains(id) => changes.unused.push(id),
                _ if held_gates.contains_key(id) => {
                    return Err(Clash::GateAgainstEvent(id.clone()));
                }
                Some(held) if held.governing() != Method::Given || value(&event).is_none() => {
                    changes.linked.push(id);
                }
                Some(held) if value(held) == value(&event) => changes.linked.push(id),
                Some(held) => {
                    changes.differing.extend(value(held).map(|_| id));
                    held.given = event.given;
                }
                None => {
                    if value(&event).is_none() {
                        changes.open.push(id);
                    }
                    scenario.events.push(event);
                }
            }
        }
        for gate in &gates {
            match held_gates
                .get(&gate.id)
                .and_then(|index| scenario.gates.at_mut(*index))
            {
                _ if held_events.contains_key(&gate.id) => {
                    return Err(Clash::EventAgainstGate(gate.id.clone()));
                }
                Some(held) if (held.kind, &held.inputs) == (gate.kind, &gate.inputs) => {}
                Some(held) => {
                    changes.differing.push(&gate.id);
                    held.kind = gate.kind;
                    held.inputs = gate.inputs.clone();
                }
                None => scenario.gates.push((*gate).clone()),
            }
        }
        if !replace && !changes.differing.is_empty() {
            return Err(Clash::OtherValues {
                ids: changes.differing.into_iter().cloned().collect(),
            });
        }
        self.add_top_events(&mut scenario);
        check_cycles(&scenario).map_err(Clash::Cycle)?;
        let summary = format!(
            "{} with {} and {}",
            count(self.tops.len(), "fault tree"),
            count(scenario.gates.len() - into.gates.len(), "new gate"),
            count(scenario.events.len() - into.events.len(), "new event")
        );
        let mut remarks = changes.remarks();
        if !self.sequences.is_empty() {
            remarks.push(
                "The file's event trees are not imported; the fault tree of each scenario's failure stands for them."
                    .into(),
            );
        }
        remarks.push(if into.event_tree.branches.is_empty() {
            "The scenario has no event tree, so every event that feeds no gate counts in series, the new top events too.".into()
        } else {
            "A new top event counts in the result once it is placed in the event tree.".into()
        });
        Ok(Imported {
            scenario,
            summary,
            remarks,
        })
    }

    /// A provisional number must not come in as a firm one, so it is only quoted.
    fn vetted(&self, event: &Event) -> Event {
        let quoted = |given: &Given| {
            let probability = given
                .probability
                .filter(|_| self.provisional.contains(&event.id))?;
            let source = format!("{} gives {probability}, marked provisional", given.source);
            Some(Given {
                probability: None,
                error_factor: None,
                source: source.into(),
            })
        };
        let given = event.given.clone().unwrap_or_default();
        Event {
            given: Some(quoted(&given).unwrap_or(given)),
            ..event.clone()
        }
    }

    fn add_top_events(&self, scenario: &mut Scenario) {
        let carried: FxHashSet<Id> = scenario
            .events
            .iter()
            .filter_map(|event| event.fault_tree.clone())
            .collect();
        let ids = scenario.events.iter().map(|event| &event.id);
        let mut taken: FxHashSet<Id> = ids
            .chain(scenario.gates.iter().map(|gate| &gate.id))
            .cloned()
            .collect();
        let tops: FxHashSet<&Id> = self
            .tops
            .iter()
            .filter(|top| !carried.contains(top))
            .collect();
        for top in self
            .scenario
            .gates
            .iter()
            .filter(|gate| tops.contains(&gate.id))
        {
            let mut id = top.id.clone();
            while !taken.insert(id.clone()) {
                id = format!("{id}-event").as_str().into();
            }
            let title = top.label().into();
            let fault_tree = Some(top.id.clone());
            scenario.events.push(Event {
                id,
                title,
                hardware: true,
                fault_tree,
                ..Event::default()
            });
        }
    }
}

fn value(event: &Event) -> Option<f64> {
    Some(event.given.as_ref()?.probability?.get())
}

/// The ids that an import has something to remark on.
#[derive(Default)]
struct Changes<'a> {
    unused: Vec<&'a Id>,
    linked: Vec<&'a Id>,
    differing: Vec<&'a Id>,
    open: Vec<&'a Id>,
}

impl Changes<'_> {
    fn remarks(&self) -> Vec<String> {
        let lists = [
            ("Skipped, as no gate uses them", &self.unused),
            (
                "Already in the scenario, whose own probabilities are kept",
                &self.linked,
            ),
            ("Replaced with the file's values or inputs", &self.differing),
            (
                "Without a firm probability in the file, so they still need one",
                &self.open,
            ),
        ];
        let filled = lists.into_iter().filter(|(_, ids)| !ids.is_empty());
        filled
            .map(|(what, ids)| format!("{what}: {}.", listing(ids)))
            .collect()
    }
}

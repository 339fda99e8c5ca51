//! Open-PSA formulas as gates. A formula inside another becomes a gate of its own.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::definitions::{Namespace, SourceElement};
use crate::{
    model::{Gate, GateKind, Id, Links, Text},
    store::Error,
};

/// The house events that a path of an event tree has set.
pub type HouseSettings = BTreeMap<Id, bool>;

/// The gates that have been made of the formulas so far.
pub struct Gates<'a, 'b> {
    events: &'b Namespace<'a>,
    pub made: Vec<Gate>,
    taken: FxHashSet<Id>,
    /// What new gates are named after, and how many have been.
    stem: (Id, usize),
}

impl<'a, 'b> Gates<'a, 'b> {
    pub fn new(events: &'b Namespace<'a>) -> Self {
        let taken = events.all.iter().map(|one| one.id.clone()).collect();
        Self {
            events,
            made: Vec::new(),
            taken,
            stem: Default::default(),
        }
    }

    pub fn name_after(&mut self, stem: &Id) {
        self.stem = (stem.clone(), 0);
    }

    /// Adds a gate that has no name in the file, and gives its index.
    pub fn unnamed(&mut self, kind: GateKind, inputs: Vec<Id>) -> usize {
        let id = self.new_id();
        self.made.push(Gate {
            id,
            title: Text::default(),
            kind,
            inputs: Links(inputs),
        });
        self.made.len() - 1
    }

    pub fn new_id(&mut self) -> Id {
        loop {
            self.stem.1 += 1;
            let id = Id::from(format!("{}-part-{}", self.stem.0, self.stem.1).as_str());
            if self.taken.insert(id.clone()) {
                return id;
            }
        }
    }

    pub fn helper(&mut self, kind: GateKind, inputs: Vec<Id>) -> Id {
        let index = self.unnamed(kind, inputs);
        self.made[index].id.clone()
    }

    /// Makes the gate at `index` stand for the formula.
    pub fn define(&mut self, index: usize, formula: SourceElement<'a>) -> Result<(), Error> {
        let mut pending = vec![(index, formula)];
        while let Some((index, formula)) = pending.pop() {
            let (kind, inputs) = match self.reference(&formula)? {
                Some(event) => (GateKind::Any, vec![event]),
                None => {
                    let mut inputs = Vec::new();
                    for part in formula.parts()? {
                        inputs.push(self.reference(&part)?.unwrap_or_else(|| {
                            let inner = self.unnamed(GateKind::Any, Vec::new());
                            pending.push((inner, part));
                            self.made[inner].id.clone()
                        }));
                    }
                    self.connective(&formula, inputs)?
                }
            };
            self.made[index].kind = kind;
            self.made[index].inputs = Links(inputs);
        }
        Ok(())
    }

    /// A gate for the formula, over copies of those gates below it that the settings change.
    pub fn formula_with(
        &mut self,
        formula: SourceElement<'a>,
        houses: &HouseSettings,
    ) -> Result<Id, Error> {
        let top = self.unnamed(GateKind::Any, Vec::new());
        self.define(top, formula)?;
        let top = self.made[top].id.clone();
        if houses.is_empty() {
            return Ok(top);
        }
        let changed = self.between(&top, houses);
        let copies: FxHashMap<Id, Id> = changed
            .iter()
            .map(|gate| (gate.id.clone(), self.new_id()))
            .collect();
        let copy_of = |id: &Id| copies.get(id).unwrap_or(id).clone();
        for gate in changed {
            let kind = houses
                .get(&gate.id)
                .map_or(gate.kind, |value| GateKind::Constant(*value));
            let inputs = Links(gate.inputs.iter().map(copy_of).collect());
            self.made.push(Gate {
                id: copy_of(&gate.id),
                kind,
                inputs,
                ..gate
            });
        }
        Ok(copy_of(&top))
    }

    /// The gates on the ways from `top` down to these house events.
    fn between(&self, top: &Id, houses: &HouseSettings) -> Vec<Gate> {
        let by_id: FxHashMap<&Id, &Gate> = self.made.iter().map(|gate| (&gate.id, gate)).collect();
        let mut parents: FxHashMap<&Id, Vec<&Id>> = FxHashMap::from_iter([(top, Vec::new())]);
        let mut pending = vec![top];
        while let Some(parent) = pending.pop() {
            for input in by_id.get(parent).iter().flat_map(|gate| gate.inputs.iter()) {
                if !parents.contains_key(input) {
                    pending.push(input);
                }
                parents.entry(input).or_default().push(parent);
            }
        }
        let mut found: Vec<Gate> = Vec::new();
        pending.extend(houses.keys());
        while let Some(id) = pending.pop() {
            if let Some(above) = parents.remove(id) {
                found.push(by_id[id].clone());
                pending.extend(above);
            }
        }
        found
    }

    pub fn house_event(&self, reference: &SourceElement) -> Result<Id, Error> {
        let found = &self.events.all[self.events.resolve(reference)?];
        if found.place.tag() != "define-house-event" {
            return Err(reference.error(format!(
                "`{}` is not a house event. Only those can be set",
                found.id
            )));
        }
        Ok(found.id.clone())
    }

    fn reference(&self, place: &SourceElement) -> Result<Option<Id>, Error> {
        let wanted = match place.tag() {
            "event" => place.node.attribute("type").map(str::trim),
            tag @ ("gate" | "basic-event" | "house-event") => Some(tag),
            _ => return Ok(None),
        };
        if let Some(inside) = place.node.first_element_child() {
            let inside = SourceElement {
                node: inside,
                ..place.clone()
            };
            return Err(
                inside.unsupported("A reference holds nothing: move this to the definition")
            );
        }
        let found = &self.events.all[self.events.resolve(place)?];
        let kind = found.place.tag().trim_start_matches("define-");
        match wanted {
            Some(wanted) if wanted != kind => Err(place.error(format!(
                "`{}` is used as a {wanted} but defined as a {kind}. Make them agree",
                found.id
            ))),
            _ => Ok(Some(found.id.clone())),
        }
    }

    fn connective(
        &mut self,
        formula: &SourceElement,
        inputs: Vec<Id>,
    ) -> Result<(GateKind, Vec<Id>), Error> {
        use GateKind::*;
        Ok(match (formula.tag(), &inputs[..]) {
            ("constant", []) => (Constant(formula.truth()?), inputs),
            ("and", [_, ..]) => (All, inputs),
            ("or", [_, ..]) | ("xor", [_]) => (Any, inputs),
            ("not", [_]) => (Not, inputs),
            ("nand", [_, ..]) => (Not, vec![self.helper(All, inputs)]),
            ("nor", [_, ..]) => (Not, vec![self.helper(Any, inputs)]),
            ("xor", [_, _]) => (Xor, inputs),
            ("iff", [_, _]) => (Not, vec![self.helper(Xor, inputs)]),
            ("imply", [cause, effect]) => (
                Any,
                vec![self.helper(Not, vec![cause.clone()]), effect.clone()],
            ),
            ("atleast", [_, ..]) => at_least(count(formula, "min", &inputs)?, inputs),
            ("cardinality", [_, ..]) => {
                let min = count(formula, "min", &inputs)?;
                let max = count(formula, "max", &inputs)?;
                if min > max {
                    return Err(formula.error(format!(
                        "`<cardinality>` has min=\"{min}\" above max=\"{max}\". Correct them"
                    )));
                }
                let (kind, counted) = at_least(min, inputs.clone());
                let enough = self.helper(kind, counted);
                if max as usize == inputs.len() {
                    return Ok((Any, vec![enough]));
                }
                let too_many = self.helper(AtLeast(max + 1), inputs);
                (All, vec![enough, self.helper(Not, vec![too_many])])
            }
            (tag @ ("xor" | "iff" | "imply"), _) => {
                return Err(miscounted(formula, tag, "two", &inputs));
            }
            ("not", _) => return Err(miscounted(formula, "not", "one", &inputs)),
            (tag @ ("and" | "or" | "nand" | "nor" | "atleast" | "cardinality"), _) => {
                return Err(miscounted(formula, tag, "at least one", &inputs));
            }
            _ => return Err(formula.unsupported("Use and, or, atleast, not or xor")),
        })
    }
}

fn at_least(count: u32, inputs: Vec<Id>) -> (GateKind, Vec<Id>) {
    if count == 0 {
        (GateKind::Constant(true), Vec::new())
    } else {
        (GateKind::AtLeast(count), inputs)
    }
}

fn miscounted(formula: &SourceElement, tag: &str, wanted: &str, inputs: &[Id]) -> Error {
    formula.error(format!(
        "`<{tag}>` has {} inputs. Give it {wanted}",
        inputs.len()
    ))
}

fn count(formula: &SourceElement, attribute: &str, inputs: &[Id]) -> Result<u32, Error> {
    let text = formula.required(attribute)?;
    let most = inputs.len();
    text.parse()
        .ok()
        .filter(|count| *count as usize <= most)
        .ok_or_else(|| {
            formula.error(format!(
            "`<{}>` has {attribute}=\"{text}\" and {most} inputs. Give a whole number up to {most}",
            formula.tag()
        ))
        })
}

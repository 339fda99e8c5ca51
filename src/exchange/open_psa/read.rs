//! Reads Open-PSA files into events and gates.

use std::borrow::Cow;

use roxmltree::{Document, ParsingOptions};
use rustc_hash::FxHashSet;

use super::{
    attribute,
    definitions::{Definition, Definitions, Group, SourceElement},
    expression::Calculator,
    formula::Gates,
    sequences::{self, Sequence},
};
use crate::{
    analysis::trees::{FaultTrees, Limit},
    methods::{Flags, Quantity},
    model::{
        Event, Gate, GateKind, Given, Id, Probability, Scenario, Session,
        integrity::dependency_order,
    },
    store::{self, Error},
    yaml,
};

/// One file of a model.
pub struct Source {
    /// For messages.
    pub name: String,
    pub bytes: Vec<u8>,
}

/// An Open-PSA model that is ready to solve or import.
#[derive(Clone, Debug, Default)]
pub struct Model {
    /// Nothing but the basic events, and the gates: first those of fault trees, then those of event trees.
    pub scenario: Scenario,
    /// The gates that feed no other gate, in file order.
    pub tops: Vec<Id>,
    pub sequences: Vec<Sequence>,
    /// The basic events that the file marks as provisional.
    pub provisional: FxHashSet<Id>,
    /// Why the model cannot be solved yet: the first basic event that is used and has no probability.
    pub incomplete: Option<Error>,
    /// Why it cannot be taken into a study: the first event tree that no fault tree restates.
    pub(in crate::exchange) foreign_event_tree: Option<Error>,
    pub(super) fault_tree_gates: usize,
}

impl Model {
    /// `solve` gives the probabilities of gates.
    pub fn sequence_values(&self, solve: impl FnOnce(&[Id]) -> Vec<Quantity>) -> Vec<Quantity> {
        let terms = self.sequences.iter().flat_map(|sequence| &sequence.terms);
        let gates: Vec<Id> = terms.map(|(gate, _)| gate.clone()).collect();
        let mut results = solve(&gates).into_iter();
        self.sequences
            .iter()
            .map(|sequence| sequence.value(&mut results))
            .collect()
    }

    pub fn fault_trees(&self, limit: Limit) -> FaultTrees {
        let mut trees = FaultTrees::new(&Session::new(), &self.scenario, limit);
        for id in &self.provisional {
            trees.add_gap(id, "the file marks it provisional");
        }
        trees
    }
}

impl Sequence {
    /// `gates` gives the results of the gates of its terms, in their order.
    fn value(&self, gates: &mut impl Iterator<Item = Quantity>) -> Quantity {
        let mut sum = Quantity {
            value: Some(0.0),
            working: "the sum over its paths".into(),
            unbounded: None,
            flags: Flags::default(),
        };
        for ((_, weight), gate) in self.terms.iter().zip(gates) {
            if self.terms.len() == 1 && *weight == 1.0 {
                return gate;
            }
            sum.value = sum
                .value
                .zip(gate.value)
                .map(|(sum, probability)| sum + weight * probability);
            for (held, new) in [
                (&mut sum.flags.gaps, gate.flags.gaps),
                (&mut sum.flags.notes, gate.flags.notes),
            ] {
                let unsaid: Vec<String> = new
                    .into_iter()
                    .filter(|remark| !held.contains(remark))
                    .collect();
                held.extend(unsaid);
            }
        }
        sum
    }
}

/// The files together are one model. `mission_time` is in hours.
pub fn read(sources: &[Source], mission_time: Option<f64>) -> Result<Model, Error> {
    let texts = sources.iter().map(decode).collect::<Result<Vec<_>, _>>()?;
    let documents = sources
        .iter()
        .zip(&texts)
        .map(|(source, text)| parse(&source.name, text));
    let documents = documents.collect::<Result<Vec<_>, _>>()?;
    let mut definitions = Definitions::default();
    for (source, document) in sources.iter().zip(&documents) {
        let root = SourceElement {
            node: document.root_element(),
            file: &source.name,
            scope: "".into(),
        };
        definitions.gather(root)?;
    }
    let model = build(&definitions, mission_time)?;
    let name = sources.first().map_or("", |source| &source.name);
    let gates = model
        .scenario
        .gates
        .iter()
        .map(|gate| (&gate.id, &gate.inputs[..]));
    if let Err(ring) = dependency_order(gates) {
        return Err(Error::new(
            name,
            format!("these gates feed each other in a cycle: {ring}. Remove one input"),
        ));
    }
    if model.tops.is_empty() && model.sequences.is_empty() {
        return Err(Error::new(
            name,
            "it defines no gate, so there is no fault tree. Give the file that has `<define-gate>`",
        ));
    }
    Ok(model)
}

fn decode(source: &Source) -> Result<Cow<'_, str>, Error> {
    let bytes = &source.bytes[..];
    let declared = || {
        let declaration = bytes
            .strip_prefix(b"<?xml")?
            .split(|byte| *byte == b'>')
            .next()?;
        let (_, rest) = std::str::from_utf8(declaration)
            .ok()?
            .split_once("encoding")?;
        let encoding =
            encoding_rs::Encoding::for_label(rest.split(['"', '\'']).nth(1)?.as_bytes())?;
        // A file that was saved again as UTF-8 often keeps its old declaration.
        let legacy =
            encoding.output_encoding() != encoding_rs::UTF_8 && std::str::from_utf8(bytes).is_err();
        legacy.then(|| encoding.decode(bytes).0)
    };
    declared()
        .map_or_else(|| store::decode(bytes), Ok)
        .map_err(|why| Error::new(&source.name, why))
}

fn parse<'a>(name: &str, text: &'a str) -> Result<Document<'a>, Error> {
    // Nothing outside the file is fetched. Entities are refused, as a few lines of them can fill the memory.
    if text.contains("<!ENTITY") {
        return Err(Error::new(
            name,
            "`<!ENTITY>` is not supported. Write the text out where it is used",
        ));
    }
    let options = ParsingOptions {
        allow_dtd: true,
        ..ParsingOptions::default()
    };
    let text = if text.trim_start().starts_with("<?xml") {
        text.trim_start()
    } else {
        text
    };
    Document::parse_with_options(text, options).map_err(|error| {
        use roxmltree::Error::{NoRootNode, UnclosedRootNode, UnexpectedEndOfStream};
        let line = match error {
            NoRootNode | UnclosedRootNode | UnexpectedEndOfStream => text.lines().count().max(1),
            _ => error.pos().row as usize,
        };
        let message =
            format!("this is not well-formed XML: {error}. Mend it, or export the model again");
        Error::within(name, yaml::Error::new(Some(line), message))
    })
}

fn build(definitions: &Definitions, mission_time: Option<f64>) -> Result<Model, Error> {
    let mut model = Model::default();
    let mut events = Vec::new();
    let mut calculator = Calculator::new(&definitions.parameters, mission_time);
    let mut gates = Gates::new(&definitions.events);
    for definition @ Definition { id, place } in &definitions.events.all {
        if place.tag() == "define-basic-event" {
            events.push((basic_event(definition, &mut calculator)?, place));
            model
                .provisional
                .extend(place.note(attribute::PROVISIONAL).map(|_| id.clone()));
            continue;
        }
        if place.tag() == "basic-event" {
            continue;
        }
        let kind = GateKind::Constant(false);
        gates.made.push(Gate {
            id: id.clone(),
            title: place.label(),
            kind,
            ..Gate::default()
        });
        gates.name_after(id);
        if place.tag() == "define-gate" {
            model.tops.push(id.clone());
            gates.define(gates.made.len() - 1, place.only_part()?)?;
        } else if let Some(value) = place.part()? {
            if value.tag() != "constant" {
                return Err(
                    value.unsupported("A house event takes `<constant value=\"true\"/>` or false")
                );
            }
            gates.define(gates.made.len() - 1, value)?;
        }
    }
    for group in &definitions.groups {
        let causes = common_causes(group, &definitions.events.all, &mut gates, &mut calculator)?;
        events.extend(causes.into_iter().map(|cause| (cause, &group.place)));
    }
    for index in 0..definitions.parameters.all.len() {
        calculator.parameter(index, 0)?;
    }
    let inputs = |gates: &[Gate]| -> FxHashSet<Id> {
        gates
            .iter()
            .flat_map(|gate| gate.inputs.iter().cloned())
            .collect()
    };
    let mut used = inputs(&gates.made);
    model.tops.retain(|gate| !used.contains(gate));
    model.fault_tree_gates = gates.made.len();
    model.sequences = sequences::read(definitions, &mut gates, &mut calculator)?;
    let foreign = definitions
        .event_trees
        .iter()
        .find(|tree| tree.note(attribute::PROGRAM).is_none());
    model.foreign_event_tree = foreign.map(|tree| {
        tree.unsupported("Only fault trees can be imported: take it out of the file, or solve the file with `hra tree`")
    });
    used.extend(inputs(&gates.made[model.fault_tree_gates..]));
    let open = events
        .iter()
        .find(|(event, _)| event.given.is_none() && used.contains(&event.id));
    model.incomplete = open.map(|(event, place)| {
        place.error(format!(
            "the basic event `{}` has no probability. Give it one, such as `<float value=\"0.01\"/>`",
            event.id
        ))
    });
    model.scenario.events = events.into_iter().map(|(event, _)| event).collect();
    model.scenario.gates = gates.made.into_iter().collect();
    Ok(model)
}

/// Each member becomes an OR gate over the causes that it shares in.
fn common_causes(
    group: &Group,
    all: &[Definition],
    gates: &mut Gates,
    calculator: &mut Calculator,
) -> Result<Vec<Event>, Error> {
    let name = group.place.required("name")?;
    gates.name_after(&name.parse::<Id>().map_err(|why| group.place.error(why))?);
    let first_gate = gates.made.len();
    let member_gate = |member: &usize| Gate {
        id: all[*member].id.clone(),
        kind: GateKind::Any,
        ..Gate::default()
    };
    gates.made.extend(group.members.iter().map(member_gate));
    let mut events: Vec<Event> = Vec::new();
    for cause in group.causes(calculator)? {
        let id = gates.new_id();
        for member in &cause.members {
            gates.made[first_gate + member - group.members[0]]
                .inputs
                .0
                .push(id.clone());
        }
        let members: Vec<&str> = cause
            .members
            .iter()
            .map(|member| &*all[*member].id)
            .collect();
        let title = if let [only] = members[..] {
            format!("{only} alone")
        } else {
            format!("Common cause of {}", members.join(", "))
        };
        let source = format!("{}, group {name}", group.place.file_name());
        let given = Given {
            probability: Probability::new(cause.probability),
            error_factor: None,
            source: source.into(),
        };
        events.push(Event {
            id,
            title: title.into(),
            hardware: true,
            given: Some(given),
            ..Event::default()
        });
    }
    Ok(events)
}

fn basic_event(
    Definition { id, place }: &Definition,
    calculator: &mut Calculator,
) -> Result<Event, Error> {
    let given = |expression: SourceElement| {
        // Adding zero turns -0 into 0.
        let value = calculator.value(&expression, 0)? + 0.0;
        let probability = Probability::new(value).ok_or_else(|| {
            expression.error(format!(
                "the basic event `{id}` has the probability `{value}`. Give one from 0 to 1"
            ))
        })?;

        Ok::<_, Error>(Given {
            probability: Some(probability),
            error_factor: None,
            source: place.file_name().into(),
        })
    };
    Ok(Event {
        id: id.clone(),
        title: place.label(),
        hardware: place.note(attribute::HUMAN) != Some("true"),
        given: place.part()?.map(given).transpose()?,
        ..Event::default()
    })
}

//! A file to import, whatever its kind, and what it would make of a scenario.

use std::path::Path;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{listing, open_psa, tasks};
use crate::{
    model::{Id, Scenario},
    store::{self, Error},
};

/// What a file to import may not say itself.
#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    pub encoding: Option<&'static encoding_rs::Encoding>,
    /// In hours.
    pub mission_time: Option<f64>,
}

/// A file that has been read, and is ready to import.
#[derive(Clone, Debug)]
pub enum Source {
    /// The likeliest first.
    Tasks(Vec<tasks::Part>),
    Trees {
        name: String,
        model: Box<open_psa::Model>,
    },
}

impl Source {
    pub fn read(path: &Path, options: Options) -> Result<Self, Error> {
        let name = path.display().to_string();
        let bytes = store::read(path)?;
        let extension = path
            .extension()
            .unwrap_or_default()
            .to_string_lossy()
            .to_lowercase();
        let starts_as = |starts: &[&str]| {
            store::decode(&bytes).is_ok_and(|text| {
                starts
                    .iter()
                    .any(|start| text.trim_start().starts_with(start))
            })
        };
        let is_an_outline = ["opml", "mm"].contains(&&*extension)
            || store::decode(&bytes).is_ok_and(|text| tasks::is_an_outliners_file(&text));
        if !is_an_outline
            && (["xml", "opsa"].contains(&&*extension)
                || starts_as(&["<?xml", "<opsa-mef", "<open-psa"]))
        {
            let model = open_psa::read(
                &[open_psa::Source {
                    name: name.clone(),
                    bytes,
                }],
                options.mission_time,
            )?;
            return Ok(Self::Trees {
                name,
                model: Box::new(model),
            });
        }
        // Any text would pass for an outline.
        let others = [
            "yaml", "yml", "json", "html", "htm", "rtf", "pdf", "doc", "odt", "xls", "ods",
        ];
        if others.contains(&&*extension) {
            let fix = "Use .docx, .xlsx, .csv, .tsv, .md, .txt, .opml, .mm, or Open-PSA .xml";
            return Err(Error::new(
                name,
                format!("`.{extension}` files cannot be imported. {fix}"),
            ));
        }
        tasks::read(&bytes, &name, options.encoding).map(Self::Tasks)
    }

    /// The names of the tables to choose between.
    pub fn parts(&self) -> Vec<&str> {
        match self {
            Self::Tasks(parts) => parts.iter().map(|part| &*part.name).collect(),
            Self::Trees { .. } => vec![""],
        }
    }

    /// `None` for fault trees.
    pub fn task_part(&self, part: usize) -> Option<&tasks::Part> {
        match self {
            Self::Tasks(parts) => parts.get(part),
            Self::Trees { .. } => None,
        }
    }

    /// Says what a column of a table holds. `None` leaves it out.
    pub fn assign(&mut self, part: usize, column: usize, role: Option<tasks::Role>) {
        if let Self::Tasks(parts) = self
            && let Some(part) = parts.get_mut(part)
        {
            part.assign(column, role);
        }
    }

    pub fn choose(
        &self,
        wanted: Option<&str>,
        scenario: &Scenario,
    ) -> Result<usize, tasks::ChoiceError> {
        match self {
            Self::Tasks(parts) => tasks::choose(parts, wanted, scenario),
            Self::Trees { .. } => Ok(0),
        }
    }

    /// `replace` lets a file's gates and given probabilities replace those with the same ids.
    pub fn import(
        &self,
        part: usize,
        into: &Scenario,
        replace: bool,
        fresh_id: &mut dyn FnMut() -> Id,
    ) -> Result<Imported, Error> {
        match self {
            Self::Trees { name, model } => match &model.foreign_event_tree {
                Some(refusal) => Err(refusal.clone()),
                None => model
                    .import(into, replace)
                    .map_err(|why| Error::new(name, why)),
            },
            Self::Tasks(parts) => {
                let chosen = parts
                    .get(part)
                    .ok_or_else(|| Error::new("import", "there is no such table"))?;
                let mut imported =
                    chosen
                        .steps
                        .as_ref()
                        .map_err(Error::clone)?
                        .import(into, &[], fresh_id);
                let is_skipped = |(index, other): &(usize, &tasks::Part)| {
                    *index != part && (chosen.is_in_the_document || !other.is_in_the_document)
                };
                let others: Vec<&str> = parts
                    .iter()
                    .enumerate()
                    .filter(is_skipped)
                    .map(|(_, other)| &*other.name)
                    .collect();
                if !others.is_empty() {
                    imported.remarks.insert(
                        0,
                        format!("Read `{}`; skipped {}.", chosen.name, listing(&others)),
                    );
                }
                Ok(imported)
            }
        }
    }
}

/// What an import would make of a scenario. Nothing changes until the caller stores it.
#[derive(Clone, Debug)]
pub struct Imported {
    pub scenario: Scenario,
    /// Such as `12 task steps`.
    pub summary: String,
    /// What was skipped or had to be interpreted, as sentences.
    pub remarks: Vec<String>,
}

impl Imported {
    /// What is new since `before`, a line for each step, plan, gate and event.
    pub fn preview(&self, before: &Scenario) -> Vec<String> {
        let after = &self.scenario;
        let mut lines = Vec::new();
        if after.goal != before.goal {
            lines.push(format!("0 {}", after.goal));
        }
        if after.plan != before.plan {
            lines.push(format!("  Plan: {}", after.plan));
        }
        let held = before.outline_index();
        for step in after
            .outline()
            .iter()
            .filter(|step| !held.contains_key(&step.task.id))
        {
            let indent = "  ".repeat(step.depth);
            let mut task = step.task.clone();
            lines.push(format!("{indent}{}", step.label()));
            for field in &tasks::FIELDS {
                let text = (field.of)(&mut task);
                if !text.is_empty() {
                    lines.push(format!("{indent}    {}: {text}", field.heading));
                }
            }
            let timed = after
                .timeline
                .place_of(&step.task.id)
                .and_then(|place| after.timeline.steps.at(place)?.duration);
            lines.extend(timed.map(|duration| format!("{indent}    Duration: {duration}")));
            let errors = after
                .errors
                .iter()
                .filter(|error| error.task.as_ref() == Some(&step.task.id));
            lines.extend(errors.map(|error| format!("{indent}    Error: {}", error.label())));
        }
        let held: FxHashMap<&Id, _> = before.gates.iter().map(|gate| (&gate.id, gate)).collect();
        for gate in after
            .gates
            .iter()
            .filter(|gate| held.get(&gate.id) != Some(gate))
        {
            let inputs: Vec<&str> = gate.inputs.iter().map(|id| &**id).collect();
            lines.push(format!(
                "{} = {} {}  {}",
                gate.id,
                gate.kind,
                inputs.join(", "),
                gate.title
            ));
        }
        let same = before
            .events
            .iter()
            .zip(after.events.iter())
            .filter(|(old, new)| old == new);
        let same: FxHashSet<&Id> = same.map(|(old, _)| &old.id).collect();
        for event in after
            .events
            .iter()
            .filter(|event| !same.contains(&event.id))
        {
            let given = event
                .given
                .as_ref()
                .and_then(|given| given.probability)
                .map(|value| value.to_string());
            let top = event
                .fault_tree
                .as_ref()
                .map(|top| format!("fault tree {top}"));
            lines.push(format!(
                "{} = {}  {}",
                event.id,
                given.or(top).unwrap_or("no probability".into()),
                event.title
            ));
        }
        lines
            .into_iter()
            .map(|line| line.trim_end().replace('\n', " / "))
            .collect()
    }
}

//! The session as a tree of plain values, so that merging and comparing need not know its fields.
//!
//! It differs from the stored form in three ways: a bare level is written out as `{level}`, task steps are one
//! list in which each names its `parent`, and a gate's kind and inputs stand together under `logic`.

use rustc_hash::FxHashMap;
use serde_json::{Map, Value, json};

use crate::{
    model::{Choice, Holds, Method, Psf, Session, Text, Texts},
    yaml,
};

/// Keys, and for an item of a list its `key_of`.
pub type Path = Vec<String>;

pub fn items(value: Option<&Value>) -> &[Value] {
    value.and_then(Value::as_array).map_or(&[], Vec::as_slice)
}

fn items_mut<'a>(value: &'a mut Value, key: &str) -> &'a mut [Value] {
    value
        .get_mut(key)
        .and_then(Value::as_array_mut)
        .map_or(&mut [], Vec::as_mut_slice)
}

fn scalar(value: &Value) -> Option<String> {
    match value {
        Value::String(text) => Some(text.clone()),
        Value::Array(_) | Value::Object(_) => None,
        other => Some(other.to_string()),
    }
}

/// What tells an item from the others in its list: its id, a branch's event, a HEART condition's number, or a link itself.
pub fn key_of(item: &Value) -> Option<String> {
    scalar(
        ["id", "event", "epc"]
            .iter()
            .find_map(|key| item.get(key))
            .unwrap_or(item),
    )
}

/// The items by key, unless one has none or two share one.
pub fn keyed(list: &[Value]) -> Option<FxHashMap<String, &Value>> {
    let by_key: FxHashMap<_, _> = list
        .iter()
        .filter_map(|item| Some((key_of(item)?, item)))
        .collect();
    (by_key.len() == list.len()).then_some(by_key)
}

pub fn child<'a>(value: &'a Value, key: &str) -> Option<&'a Value> {
    match value {
        Value::Array(list) => list
            .iter()
            .find(|item| key_of(item).as_deref() == Some(key)),
        _ => value.get(key),
    }
}

/// A single value as it is, and anything else as YAML.
pub fn text(value: Option<&Value>) -> Text {
    value
        .map(|value| scalar(value).unwrap_or_else(|| yaml::write(value)))
        .unwrap_or_default()
        .into()
}

fn each_rating(value: &mut Value, path: &[&str], visit: fn(&mut Value)) {
    match (Session::field_kind(path).holds, value) {
        (Holds::Rating, value) => visit(value),
        (Holds::Several, Value::Array(list)) => {
            let below = [path, &[""]].concat();
            for item in list.iter_mut() {
                each_rating(item, &below, visit);
            }
        }
        (Holds::Several, Value::Object(fields)) => {
            for (key, field) in fields.iter_mut() {
                each_rating(field, &[path, &[key]].concat(), visit);
            }
        }
        _ => {}
    }
}

/// All that a result may be worked out from, without the words and accounts around it.
pub fn inputs(value: &Value, path: &[&str]) -> Option<Value> {
    if !Session::field_kind(path).may_bear_on_results() {
        return None;
    }
    match value {
        Value::Array(list) => {
            let below = [path, &[""]].concat();
            let kept: Vec<Value> = list
                .iter()
                .filter_map(|item| inputs(item, &below))
                .collect();
            (!kept.is_empty()).then(|| kept.into())
        }
        Value::Object(fields) => {
            let input = |(key, field): (&String, &Value)| {
                Some((key.clone(), inputs(field, &[path, &[key]].concat())?))
            };
            let mut kept: Map<String, Value> = fields.iter().filter_map(input).collect();
            kept.sort_keys();
            (!kept.is_empty()).then(|| kept.into())
        }
        single => Some(single.clone()),
    }
}

fn flatten(tasks: Value, parent: Option<&Value>, into: &mut Vec<Value>) {
    let Value::Array(tasks) = tasks else { return };
    for task in tasks {
        let Value::Object(mut task) = task else {
            continue;
        };
        let steps = task.shift_remove("steps");
        let id = task.get("id").cloned();
        task.extend(parent.map(|parent| ("parent".to_owned(), parent.clone())));
        into.push(task.into());
        flatten(steps.unwrap_or_default(), id.as_ref(), into);
    }
}

pub fn of(session: &Session) -> Result<Value, serde_json::Error> {
    let mut form = serde_json::to_value(session)?;
    each_rating(&mut form, &[], |rating| {
        if rating.is_string() {
            *rating = json!({ "level": rating.take() });
        }
    });
    for scenario in items_mut(&mut form, "scenarios") {
        if let Some(tasks) = scenario.get_mut("tasks") {
            let mut flat = Vec::new();
            flatten(tasks.take(), None, &mut flat);
            *tasks = flat.into();
        }
        for gate in items_mut(scenario, "gates")
            .iter_mut()
            .filter_map(Value::as_object_mut)
        {
            let (own, logic): (Map<_, _>, Map<_, _>) = std::mem::take(gate)
                .into_iter()
                .partition(|(key, _)| key == "id" || key == "title");
            *gate = own;
            gate.insert("logic".into(), logic.into());
        }
    }
    Ok(form)
}

/// Why a tree is not a session.
#[derive(Debug, Default, thiserror::Error)]
#[error("{message}")]
pub struct Fault {
    pub path: Path,
    /// The id that something links to in vain.
    pub missing: Option<String>,
    /// The ids on a cycle.
    pub cycle: Vec<crate::model::Id>,
    pub message: String,
}

type Families = FxHashMap<Option<String>, Vec<Map<String, Value>>>;

fn nest(parent: Option<String>, families: &mut Families) -> Value {
    let tasks = families
        .remove(&parent)
        .unwrap_or_default()
        .into_iter()
        .map(|mut task| {
            let steps = nest(Some(text(task.get("id")).to_string()), families);
            task.insert("steps".into(), steps);
            Value::from(task)
        });
    tasks.collect()
}

/// Gives the steps that hang under nothing, or under each other, with their parents.
fn nest_tasks(tasks: &mut Value) -> Vec<(String, Option<String>)> {
    let mut families = Families::default();
    for mut task in items(Some(tasks))
        .iter()
        .filter_map(Value::as_object)
        .cloned()
    {
        let parent = task.shift_remove("parent").as_ref().and_then(scalar);
        families.entry(parent).or_default().push(task);
    }
    *tasks = nest(None, &mut families);
    let strays = families.iter().flat_map(|(parent, tasks)| {
        tasks
            .iter()
            .map(|task| (text(task.get("id")).to_string(), parent.clone()))
    });
    strays.collect()
}

/// The tree in the stored form.
pub struct Stored(Value);

impl Stored {
    pub fn of(mut form: Value) -> Result<Self, Vec<Fault>> {
        each_rating(&mut form, &[], |rating| {
            if rating
                .as_object()
                .is_some_and(|fields| fields.keys().eq(["level"]))
            {
                *rating = rating["level"].take();
            }
        });
        let mut faults = Vec::new();
        for scenario in items_mut(&mut form, "scenarios") {
            let id = key_of(scenario).unwrap_or_default();
            for (task, parent) in scenario
                .get_mut("tasks")
                .map(nest_tasks)
                .unwrap_or_default()
            {
                faults.push(Fault {
                    cycle: Vec::new(),
                    path: ["scenarios", &id, "tasks", &task, "parent"]
                        .map(str::to_owned)
                        .into(),
                    missing: parent,
                    message: "a step would stand under itself, or under one that is gone".into(),
                });
            }
            for gate in items_mut(scenario, "gates")
                .iter_mut()
                .filter_map(Value::as_object_mut)
            {
                if let Some(Value::Object(logic)) = gate.shift_remove("logic") {
                    gate.extend(logic);
                }
            }
        }
        if faults.is_empty() {
            Ok(Self(form))
        } else {
            Err(faults)
        }
    }

    /// Read as a file is, but not yet admitted.
    pub fn read(&self) -> Result<Session, Fault> {
        yaml::parse(&yaml::write(&self.0)).map_err(|error| self.fault(&error.field, error.message))
    }

    /// `field` is such as `scenarios[0].events[2].task`.
    pub fn fault(&self, field: &str, message: String) -> Fault {
        let mut path = Path::new();
        let mut here = &self.0;
        for step in field.split(['.', '[']) {
            let next = match step
                .strip_suffix(']')
                .and_then(|index| index.parse::<usize>().ok())
            {
                Some(index) => here.get(index).and_then(|item| Some((key_of(item)?, item))),
                None => here.get(step).map(|field| (step.to_owned(), field)),
            };
            // Steps are nested here and flat in the tree, so the list is as near as a path can get.
            let Some((key, value)) = next.filter(|_| path.get(2).is_none_or(|key| key != "tasks"))
            else {
                break;
            };
            path.push(key);
            here = value;
        }
        Fault {
            path,
            message,
            ..Fault::default()
        }
    }
}

/// A path with the words for it, kept up to date on the way down a tree.
#[derive(Default)]
pub struct Trail {
    pub path: Path,
    words: Vec<String>,
}

impl Trail {
    pub fn enter_field(&mut self, key: &str) {
        let psf = Psf::ALL
            .iter()
            .find(|psf| psf.key() == key)
            .map(|psf| psf.short());
        let method = Method::ALL.iter().find(|method| method.key() == key);
        let words = match key {
            "petro_hra" | "level" | "scenarios" | "events" => "",
            _ => psf.or(method.map(|method| method.label())).unwrap_or(key),
        };
        self.words.push(words.replace('_', " "));
        self.path.push(key.to_owned());
    }

    /// Never by what someone said or is called, since a place is printed in reports.
    pub fn enter_item(&mut self, key: &str, item: &Value) {
        let names = [
            "title",
            "alias",
            "role",
            "analyst",
            "question",
            "description",
        ];
        let path: Vec<&str> = self
            .path
            .iter()
            .map(String::as_str)
            .chain([key, "text"])
            .collect();
        let text = Session::field_kind(&path)
            .may_be_printed()
            .then_some("text");
        let name = names
            .into_iter()
            .chain(text)
            .find_map(|key| item.get(key)?.as_str());
        // Whole, because half of a name would escape the privacy rules.
        self.words
            .push(format!("\"{}\"", name.unwrap_or(key).replace('\n', " ")));
        self.path.push(key.to_owned());
    }

    pub fn leave(&mut self) {
        self.path.pop();
        self.words.pop();
    }

    pub fn key(&self) -> &str {
        self.path.last().map_or("", String::as_str)
    }

    /// Within the scenario, if it is in one.
    pub fn place(&self) -> String {
        let from = if scenario_of(&self.path).is_empty() || self.path.len() == 2 {
            0
        } else {
            2
        };
        let words: Vec<&str> = self.words[from..]
            .iter()
            .map(String::as_str)
            .filter(|word| !word.is_empty())
            .collect();
        match words[..] {
            [] if self.path.is_empty() => "the whole study".into(),
            [] => self.key().into(),
            _ => words.join(" > "),
        }
    }
}

/// The id of the scenario that a path leads into; empty for the rest of the study.
pub fn scenario_of(path: &[String]) -> &str {
    match path {
        [list, id, ..] if list == "scenarios" => id,
        _ => "",
    }
}

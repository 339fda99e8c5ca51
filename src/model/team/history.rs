//! The record of who changed which score.

use std::collections::BTreeMap;

use macro_rules_attribute::apply;
use rustc_hash::FxHashMap;
use serde_json::Value;

use crate::model::{
    Choice, Event, Id, Level, Method, Psf, Scenario, Session, Stamp, Text, Texts, fingerprint,
};

/// Outlives its event, so `event` is not checked as a link.
#[apply(account_item)]
pub struct ScoreChange {
    pub id: Id,
    pub event: Id,
    /// A Petro-HRA factor, or the keys of another method's input, such as `given.probability`.
    pub score: Id,
    pub from: Text,
    pub to: Text,
    pub by: Text,
    pub at: Option<Stamp>,
}

impl ScoreChange {
    pub fn psf(&self) -> Option<Psf> {
        Psf::ALL
            .iter()
            .copied()
            .find(|psf| psf.key() == &*self.score)
    }

    pub fn score_label(&self) -> String {
        self.psf().map_or_else(
            || self.score.replace(['.', '_'], " "),
            |psf| psf.short().into(),
        )
    }

    /// Such as `nominal to low negative`.
    pub fn movement(&self) -> String {
        let shown = |value: &Text| match self.psf().and(Level::parse(value).ok()) {
            Some(level) => level.to_string(),
            None => value.or("not scored").to_owned(),
        };
        format!("{} to {}", shown(&self.from), shown(&self.to))
    }

    pub fn author(&self) -> &str {
        self.by.or("unnamed")
    }

    pub fn when(&self) -> String {
        self.at.map(|at| at.to_string()).unwrap_or_default()
    }
}

/// `path` holds the stored keys that lead from the event to the value.
fn gather(name: String, path: &[&str], value: &Value, into: &mut BTreeMap<String, String>) {
    match value {
        Value::Object(fields) => {
            let below = |key| [path, &[key]].concat();
            let skipped =
                |key| key == "id" || !Event::field_kind(&below(key)).may_bear_on_results();
            for (key, value) in fields.iter().filter(|(key, _)| !skipped(key.as_str())) {
                let inner = if key == "level" {
                    name.clone()
                } else {
                    format!("{name}.{key}")
                };
                gather(inner, &below(key), value, into);
            }
        }
        Value::Array(items) => {
            for (item, place) in items.iter().zip(1_usize..) {
                let own = item["id"].as_str().map(str::to_owned);
                let own = own.or_else(|| Some(item.get("epc")?.to_string()));
                gather(
                    format!("{name}.{}", own.unwrap_or(place.to_string())),
                    &[path, &[""]].concat(),
                    item,
                    into,
                );
            }
        }
        Value::String(text) => drop(into.insert(name, text.clone())),
        other => drop(into.insert(name, other.to_string())),
    }
}

/// Taken from the stored form, so that no method's input can be missed.
fn scores(event: &Event) -> BTreeMap<String, String> {
    let stored = serde_json::to_value(event).unwrap_or_default();
    let mut scores = BTreeMap::new();
    for method in event.sources().filter(|method| *method != Method::PetroHra) {
        gather(
            method.key().into(),
            &[method.key()],
            &stored[method.key()],
            &mut scores,
        );
    }
    let ratings = event.petro_hra.iter().flat_map(|sheet| sheet.ratings());
    scores.extend(
        ratings.filter_map(|(psf, rating)| Some((psf.key().into(), rating.level?.key().into()))),
    );
    scores
}

fn changes(before: &Scenario, after: &Scenario, by: &Text, at: Stamp) -> Vec<ScoreChange> {
    let mut by_id: Option<FxHashMap<&Id, &Event>> = None;
    let mut found = Vec::new();
    for (index, event) in after.events.iter().enumerate() {
        let earlier = before
            .events
            .at(index)
            .filter(|earlier| earlier.id == event.id)
            .or_else(|| {
                let all = || {
                    before
                        .events
                        .iter()
                        .map(|event| (&event.id, event))
                        .collect()
                };
                by_id.get_or_insert_with(all).get(&event.id).copied()
            });
        let Some(earlier) = earlier.filter(|held| !std::ptr::eq(*held, event) && *held != event)
        else {
            continue;
        };
        let old = scores(earlier);
        let new = scores(event);
        for score in old
            .keys()
            .chain(new.keys().filter(|score| !old.contains_key(*score)))
        {
            let [from, to] = [&old, &new].map(|side| side.get(score).map_or("", String::as_str));
            // A first score with no name to it would only lengthen the file of someone who works alone.
            if from != to && !(from.is_empty() && by.is_empty()) {
                let count = after.score_changes.len();
                let seed = format!("{at:?} {by} {} {score} {to} {count}", event.id);
                found.push(ScoreChange {
                    id: (*fingerprint(&seed)).into(),
                    event: event.id.clone(),
                    score: score.as_str().into(),
                    from: from.into(),
                    to: to.into(),
                    by: by.clone(),
                    at: Some(at.to_the_second()),
                });
            }
        }
    }
    found
}

/// Adds to the record of who changed which score. An edit that brings its own record, as a merge does, adds nothing.
pub fn record_score_changes(before: &Session, after: &mut Session, analyst: &Text, at: Stamp) {
    let recorded = |(index, scenario): (usize, &Scenario)| {
        let same = before
            .scenarios
            .at(index)
            .filter(|earlier| earlier.id == scenario.id);
        let earlier = same.or_else(|| before.scenarios.get(&scenario.id))?;
        let ours =
            !std::ptr::eq(earlier, scenario) && earlier.score_changes == scenario.score_changes;
        ours.then(|| (index, changes(earlier, scenario, analyst, at)))
    };
    let found: Vec<_> = after
        .scenarios
        .iter()
        .enumerate()
        .filter_map(recorded)
        .collect();
    for (index, changes) in found.into_iter().filter(|(_, changes)| !changes.is_empty()) {
        if let Some(scenario) = after.scenarios.at_mut(index) {
            for change in changes {
                scenario.score_changes.push(change);
            }
        }
    }
}

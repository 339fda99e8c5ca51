//! What differs between two revisions of a study, and what that does to the results.

use rustc_hash::FxHashSet;
use serde_json::{Map, Value};

use super::order;
use crate::{
    analysis::{
        magnitude::far_apart,
        trees::Solution,
        value_tree::{self, Trail, key_of, keyed, scenario_of},
    },
    methods::Quantity,
    model::{Event, Scenario, Session, Text},
};

/// How one value differs between two sessions.
#[derive(Clone, Debug, PartialEq)]
pub enum Difference {
    Added,
    Removed,
    Moved,
    /// From and to; empty where nothing is set.
    Changed(Text, Text),
}

/// One difference between two sessions, and where it is.
#[derive(Clone, Debug)]
pub struct Change {
    /// Empty outside the scenarios.
    pub scenario: String,
    pub place: String,
    pub difference: Difference,
}

/// Goes through two sessions side by side.
#[derive(Default)]
struct Walk {
    trail: Trail,
    found: Vec<Change>,
}

impl Walk {
    fn note(&mut self, difference: Difference) {
        let scenario = scenario_of(&self.trail.path).to_owned();
        self.found.push(Change {
            scenario,
            place: self.trail.place(),
            difference,
        });
    }

    fn value(&mut self, old: Option<&Value>, new: Option<&Value>) {
        let all = |shape: fn(&Value) -> bool| old.into_iter().chain(new).all(shape);
        let of_records = all(|list| {
            list.as_array()
                .is_some_and(|list| list.iter().all(Value::is_object))
        });
        if old == new || self.trail.key() == "score_changes" {
            return;
        }
        if all(|value| value.is_object() && value.get("likely").is_none()) {
            let keys = |side| {
                Option::into_iter(side)
                    .filter_map(Value::as_object)
                    .flat_map(Map::keys)
            };
            let gone = keys(old).filter(|key| new.is_none_or(|new| new.get(key).is_none()));
            for key in keys(new).chain(gone) {
                self.trail.enter_field(key);
                self.value(
                    old.and_then(|old| old.get(key)),
                    new.and_then(|new| new.get(key)),
                );
                self.trail.leave();
            }
        } else if !of_records
            || self
                .list(value_tree::items(old), value_tree::items(new))
                .is_none()
        {
            self.note(Difference::Changed(
                value_tree::text(old),
                value_tree::text(new),
            ));
        }
    }

    fn list(&mut self, old: &[Value], new: &[Value]) -> Option<()> {
        let before = keyed(old)?;
        let after = keyed(new)?;
        let names = [old, new].map(|list| list.iter().filter_map(key_of).collect::<Vec<_>>());
        let [were, are] = names
            .each_ref()
            .map(|keys| keys.iter().map(String::as_str).collect::<Vec<_>>());
        let moved = order::moved(&were, &are);
        for &key in are
            .iter()
            .chain(were.iter().filter(|key| !after.contains_key(**key)))
        {
            let old = before.get(key).copied();
            let new = after.get(key).copied();
            self.trail.enter_item(key, new.or(old)?);
            match (old, new) {
                (None, _) => self.note(Difference::Added),
                (_, None) => self.note(Difference::Removed),
                _ => self.value(old, new),
            }
            if moved.contains(key) {
                self.note(Difference::Moved);
            }
            self.trail.leave();
        }
        Some(())
    }
}

pub fn between(old: &Session, new: &Session) -> Result<Vec<Change>, serde_json::Error> {
    let mut walk = Walk::default();
    walk.value(Some(&value_tree::of(old)?), Some(&value_tree::of(new)?));
    Ok(walk.found)
}

/// An event whose probability is not the same in both.
pub struct Shift<'a> {
    pub event: &'a Event,
    pub old: Option<&'a Quantity>,
    pub new: Option<&'a Quantity>,
    /// The old total with this one change.
    pub alone: Option<f64>,
}

impl Shift<'_> {
    pub fn is_far_apart(&self) -> bool {
        let [old, new] = [self.old, self.new].map(|side| side?.value);
        old.zip(new).is_some_and(|(old, new)| far_apart(old, new))
    }
}

pub fn shifts<'a>(
    (before, old): (&'a Scenario, &'a Solution),
    (after, new): (&'a Scenario, &'a Solution),
) -> Vec<Shift<'a>> {
    let mut seen = FxHashSet::default();
    let events = after
        .events
        .iter()
        .chain(before.events.iter())
        .filter(|event| seen.insert(&event.id));
    let shift = |event: &'a Event| {
        let [was, is] = [old, new].map(|solution| solution.event(&event.id));
        let result = |side: Option<&Quantity>| side.map(|one| (one.value, one.is_provisional()));
        let changed = is
            .and_then(|is| is.value)
            .filter(|is| Some(*is) != was.and_then(|was| was.value));
        let alone = changed.and_then(|chance| old.failure_with(&[(event.id.clone(), chance)]));
        (result(was) != result(is)).then_some(Shift {
            event,
            old: was,
            new: is,
            alone,
        })
    };
    events.filter_map(shift).collect()
}

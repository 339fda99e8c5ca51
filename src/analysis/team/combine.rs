//! One pass of a merge over three trees, by id and field.

use rustc_hash::{FxHashMap, FxHashSet};
use serde_json::{Map, Value};

use super::order;
use crate::{
    analysis::value_tree::{self, Path, Trail, key_of, keyed, scenario_of},
    model::{Choice, Conflict, ConflictKind, Method, Stamp, fingerprint},
};

/// Base, ours and theirs.
pub type Sides<'a> = [Option<&'a Value>; 3];

/// Ids, each with the scenario it is in; that is empty for the rest of the study.
pub type Scoped = FxHashSet<(String, String)>;

/// Flags for which yes is the careful reading, when two copies differ and there is no base.
const CAREFUL: [&str; 4] = [
    "unconfirmed",
    "verbatim",
    "illustrative",
    "report_score_changes",
];
const PERMISSIONS: [&str; 2] = ["may_name", "may_quote"];

/// What earlier passes found necessary for the result to be a session.
#[derive(Default)]
pub struct Rules {
    pub has_base: bool,
    /// Deleted on one side, but kept with the links to them.
    pub spared: Scoped,
    /// Where our side stands whole.
    pub whole: FxHashSet<Path>,
}

/// One attempt at merging, under the rules found so far.
pub struct Pass<'a> {
    rules: &'a Rules,
    trail: Trail,
    /// Each with its path from the top of the study.
    pub conflicts: Vec<(Path, Conflict)>,
    /// Deletions that were not carried out, and those that were.
    pub kept: Scoped,
    pub dropped: Scoped,
}

/// The ids that a link or citation names.
pub fn referents(link: &str) -> impl Iterator<Item = &str> {
    let cited = link.strip_prefix("note:").or(link.strip_prefix("answer:"));
    std::iter::once(link).chain(cited.into_iter().flat_map(|ids| ids.splitn(2, '/')))
}

fn field<'a>(sides: Sides<'a>, key: &str) -> Sides<'a> {
    sides.map(|side| side?.get(key))
}

fn both_changed<T: PartialEq>([base, ours, theirs]: &[T; 3]) -> bool {
    ours != theirs && ours != base && theirs != base
}

fn parent(item: &Value) -> Option<&str> {
    item.get("parent")?.as_str()
}

impl<'a> Pass<'a> {
    pub fn new(rules: &'a Rules) -> Self {
        let (kept, dropped) = Default::default();
        Self {
            rules,
            trail: Trail::default(),
            conflicts: Vec::new(),
            kept,
            dropped,
        }
    }

    pub fn value(&mut self, sides: Sides<'_>) -> Option<Value> {
        let [base, ours, theirs] = sides;
        let all = |shape: fn(&Value) -> bool| sides.into_iter().flatten().all(shape);
        if ours == theirs {
            ours.cloned()
        } else if self.rules.whole.contains(&self.trail.path) {
            let untouched = self.rules.has_base && theirs == base;
            if untouched {
                ours.cloned()
            } else {
                self.conflict(ConflictKind::Clash, ours, theirs)
            }
        } else if all(Value::is_object) && !self.is_indivisible(sides) {
            self.fields(sides)
        } else if all(Value::is_array) {
            self.list(sides)
        } else {
            self.single(sides)
        }
    }

    fn is_spared(&self, link: &str) -> bool {
        let spared = |scope: &str, id: &str| self.rules.spared.contains(&(scope.into(), id.into()));
        referents(link).any(|id| spared(scenario_of(&self.trail.path), id) || spared("", id))
    }

    /// A mixture of the two sides' fields would be something that neither analyst said.
    fn is_indivisible(&self, sides: Sides<'_>) -> bool {
        let [base, ours, theirs] = sides;
        let key = self.trail.key();
        let all_have = |key: &str| {
            sides
                .into_iter()
                .flatten()
                .all(|side| side.get(key).is_some())
        };
        let differs = |key: &str| matches!(field(sides, key), [_, ours, theirs] if ours != theirs);
        let is_sheet = Method::ALL.iter().any(|method| method.key() == key);
        all_have("likely")
            || (key == "logic" && !all_have("all") && !all_have("any"))
            || (is_sheet && base.is_some() && ours.and(theirs).is_none())
            || (both_changed(&field(sides, "text")) && (differs("speaker") || differs("verbatim")))
    }

    fn conflict(
        &mut self,
        kind: ConflictKind,
        kept: Option<&Value>,
        other: Option<&Value>,
    ) -> Option<Value> {
        let path = self.trail.path.clone();
        let aside = value_tree::text(other);
        let mut conflict = Conflict {
            id: (*fingerprint(&format!("{path:?}{kind}{aside}"))).into(),
            place: self.trail.place().into(),
            kind,
            other: aside,
            nested: other.is_some_and(|other| other.is_object() || other.is_array()),
            ..Conflict::default()
        };
        if !conflict.is_deletion() {
            conflict.kept = value_tree::text(kept);
        }
        self.conflicts.push((path, conflict));
        kept.cloned()
    }

    fn deletion(&mut self, ours: Option<&Value>, theirs: Option<&Value>) -> Option<Value> {
        match ours {
            Some(_) => self.conflict(ConflictKind::DeletedInTheirs, ours, None),
            None => self.conflict(ConflictKind::DeletedInOurs, theirs, None),
        }
    }

    fn single(&mut self, [base, ours, theirs]: Sides<'_>) -> Option<Value> {
        let key = self.trail.key();
        let either = ours.or(theirs);
        let text = either.and_then(Value::as_str);
        // A flag that is off is not stored, so with no base its absence may be a decision.
        if !self.rules.has_base && either.is_some_and(Value::is_boolean) && !CAREFUL.contains(&key)
        {
            let (kept, other) = if PERMISSIONS.contains(&key) {
                (None, either)
            } else {
                (ours, theirs)
            };
            return self.conflict(ConflictKind::Changed, kept, other);
        }
        let is_stamp = || key == "at" && text.is_some_and(|text| text.parse::<Stamp>().is_ok());
        match ours.and(theirs) {
            None if text.is_some_and(|link| self.is_spared(link)) => either.cloned(),
            _ if ours == base => theirs.cloned(),
            _ if theirs == base => ours.cloned(),
            _ if is_stamp() => either.cloned(),
            Some(_) => self.conflict(ConflictKind::Changed, ours, theirs),
            None => self.deletion(ours, theirs),
        }
    }

    fn fields(&mut self, sides: Sides<'_>) -> Option<Value> {
        let [base, ours, theirs] = sides;
        let keys = |side| {
            Option::into_iter(side)
                .filter_map(Value::as_object)
                .flat_map(Map::keys)
        };
        let only_theirs =
            keys(theirs).filter(|key| ours.is_none_or(|ours| ours.get(key).is_none()));
        let mut merged = Map::new();
        for key in keys(ours).chain(only_theirs) {
            let sides = field(sides, key);
            self.trail.enter_field(key);
            let value = match sides {
                [Some(_), Some(held), None] | [Some(_), None, Some(held)]
                    if self.is_spared(key) =>
                {
                    Some(held.clone())
                }
                _ => self.value(sides),
            };
            self.trail.leave();
            merged.extend(value.map(|value| (key.clone(), value)));
        }
        let cleared = merged.is_empty() && base.is_some() && ours.and(theirs).is_none();
        (!cleared).then(|| merged.into())
    }

    /// Both sides changed which items there are, in a list where a guess at the outcome would change a result.
    fn is_contested(&self, lists: [&[Value]; 3], keys: &[Vec<&str>; 3]) -> bool {
        let depends = |branch: &Value| {
            branch
                .get("dependence")
                .or(branch.get("circumstances"))
                .is_some()
        };
        let reordered = || {
            keys[1..]
                .iter()
                .any(|side| !order::moved(&keys[0], side).is_empty())
        };
        both_changed(keys)
            && match self.trail.key() {
                "marks" | "recovery" => true,
                "branches" | "then" => {
                    !self.rules.has_base || lists.into_iter().flatten().any(depends) || reordered()
                }
                "all" | "any" | "after" => !self.rules.has_base,
                _ => false,
            }
    }

    fn list(&mut self, sides: Sides<'_>) -> Option<Value> {
        let lists = sides.map(value_tree::items);
        let [Some(base), Some(ours), Some(theirs)] = lists.map(keyed) else {
            return self.single(sides);
        };
        let names = lists.map(|list| list.iter().filter_map(key_of).collect::<Vec<_>>());
        let keys = names
            .each_ref()
            .map(|names| names.iter().map(String::as_str).collect::<Vec<_>>());
        if self.is_contested(lists, &keys) {
            return self.single(sides);
        }
        let all = keys[1]
            .iter()
            .chain(keys[2].iter().filter(|key| !ours.contains_key(**key)));
        let mut merged: FxHashMap<&str, Value> = FxHashMap::default();
        for &key in all {
            let sides = [&base, &ours, &theirs].map(|side| side.get(key).copied());
            let deleter = if sides[1].is_none() { &ours } else { &theirs };
            let with_parent = sides[0]
                .and_then(parent)
                .is_some_and(|id| self.is_spared(id) && !deleter.contains_key(id));
            merged.extend(self.item(key, sides, with_parent).map(|item| (key, item)));
        }
        // Task steps are put in order among those of the same parent; other lists are one such family.
        let mut families = Vec::new();
        let mut index = FxHashMap::default();
        for (side, (list, keys)) in lists.into_iter().zip(&keys).enumerate() {
            for (item, key) in list.iter().zip(keys) {
                let at = *index.entry(parent(item)).or_insert_with(|| {
                    families.push((parent(item), [const { Vec::new() }; 3]));
                    families.len() - 1
                });
                families[at].1[side].push(*key);
            }
        }
        let mut list = Vec::new();
        for (head, family) in &families {
            for key in order::merged(family.each_ref().map(Vec::as_slice)) {
                if merged.get(key).is_some_and(|item| parent(item) == *head) {
                    list.extend(merged.remove(key));
                }
            }
        }
        list.extend(merged.into_values());
        (!list.is_empty() || sides[1].and(sides[2]).is_some()).then(|| list.into())
    }

    /// `with_parent`: it was deleted along with a step that is spared.
    fn item(&mut self, key: &str, sides: Sides<'_>, with_parent: bool) -> Option<Value> {
        let [base, ours, theirs] = sides;
        let held = ours.or(theirs)?;
        let spared = self.is_spared(key);
        let scoped = (scenario_of(&self.trail.path).to_owned(), key.to_owned());
        self.trail.enter_item(key, held);
        let item = if ours.and(theirs).is_some() || self.rules.whole.contains(&self.trail.path) {
            self.value(sides)
        } else if base.is_none() {
            Some(held.clone())
        } else {
            let changed = base != Some(held);
            let own = held.get("id").is_some();
            let item = match changed || (spared && own && !with_parent) {
                true => self.deletion(ours, theirs),
                false => (spared || with_parent).then(|| held.clone()),
            };
            let noted = if item.is_some() {
                &mut self.kept
            } else {
                &mut self.dropped
            };
            if own {
                noted.insert(scoped);
            }
            item
        };
        self.trail.leave();
        item
    }
}

//! What can be wrong between the items of a session.

use std::fmt;

use rustc_hash::FxHashSet;

use super::{Id, Item, List};

/// Why a session cannot be admitted.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{path}: {message}")]
pub struct Problem {
    /// Such as `scenarios[0].events[2].id`.
    pub path: String,
    /// Names the value and the way to fix it.
    pub message: String,
    /// If the problem is a cycle, the ids on it.
    pub cycle: Cycle,
}

/// Ids that each need the next. The last is the first again.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Cycle(pub Vec<Id>);

impl fmt::Display for Cycle {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ids: Vec<String> = self.0.iter().map(|id| format!("`{id}`")).collect();
        formatter.write_str(&ids.join(" -> "))
    }
}

/// A reference to something that does not exist.
#[derive(Clone, Debug, PartialEq)]
pub struct Dangling {
    /// The field that held it, such as `scenarios[0].errors[2].task`.
    pub path: String,
    pub id: String,
    /// What it should have named, such as `task step`.
    pub kind: &'static str,
    /// What held it, for a person: `error "Alarm missed"`.
    pub holder: String,
    /// Asks about the likeliest id that was meant.
    pub guess: Option<String>,
}

pub fn refuse(path: impl Into<String>, message: impl Into<String>) -> Result<(), Problem> {
    Err(Problem {
        path: path.into(),
        message: message.into(),
        cycle: Cycle::default(),
    })
}

pub fn unique_among<'a, T: Item>(
    items: &'a List<T>,
    path: &str,
    seen: &mut FxHashSet<&'a Id>,
) -> Result<(), Problem> {
    for (index, id) in items.iter().map(Item::id).enumerate() {
        if id.is_empty() {
            refuse(
                format!("{path}[{index}]"),
                "has no `id`. Give it a short name of its own, such as `id: detect`",
            )?;
        }
        if !seen.insert(id) {
            refuse(
                format!("{path}[{index}].id"),
                format!("the id `{id}` is used twice. Rename one of them"),
            )?;
        }
    }
    Ok(())
}

pub fn unique<T: Item>(items: &List<T>, path: &str) -> Result<(), Problem> {
    unique_among(items, path, &mut FxHashSet::default())
}

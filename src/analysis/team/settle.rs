//! Deciding a conflict that a merge left.

use serde_json::{Value, json};

use crate::{
    analysis::value_tree::{self, Stored, key_of},
    model::{Conflict, Id, Problem, Session, Text, integrity, links},
    yaml,
};

/// Why a conflict was not settled.
#[derive(Debug, thiserror::Error)]
pub enum SettleError {
    #[error("That conflict is already settled.")]
    AlreadySettled,
    #[error("Not done: {}.", .0.to_string().trim_end_matches('.'))]
    Obstructed(Obstacle),
}

/// Why a conflict's other side cannot be put in.
#[derive(Debug, thiserror::Error)]
pub enum Obstacle {
    #[error(transparent)]
    Unreadable(#[from] serde_json::Error),
    #[error(transparent)]
    Yaml(#[from] yaml::Error),
    #[error(transparent)]
    Invalid(#[from] value_tree::Fault),
    #[error("{}", .0.message)]
    Inadmissible(Problem),
    #[error("what it belongs to has been deleted")]
    OwnerDeleted,
    #[error("it is the only scenario")]
    OnlyScenario,
    #[error("only one can hold here")]
    NotBoth,
}

/// How the analyst settles a conflict.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Decision {
    /// What stands in the study now.
    Keep,
    /// The other side, which may be a deletion.
    Other,
    /// For prose: the one after the other.
    Both,
}

fn full_path<'a>(scenario: Option<&'a Id>, conflict: &'a Conflict) -> Vec<&'a str> {
    let holder = scenario.into_iter().flat_map(|id| ["scenarios", &**id]);
    holder.chain(conflict.path()).collect()
}

/// What stands where the conflict is, which may have been edited since the merge.
pub fn present(session: &Session, scenario: Option<&Id>, conflict: &Conflict) -> Text {
    let tree = value_tree::of(session).unwrap_or_default();
    value_tree::text(
        full_path(scenario, conflict)
            .into_iter()
            .try_fold(&tree, value_tree::child),
    )
}

/// `None` if an item on the way is gone.
fn put(tree: &mut Value, path: &[&str], value: Option<Value>) -> Option<()> {
    let Some((key, rest)) = path.split_first() else {
        return value.map(|value| *tree = value);
    };
    match (tree, value) {
        (Value::Array(list), value) => {
            match (
                list.iter()
                    .position(|item| key_of(item).as_deref() == Some(*key)),
                value,
            ) {
                (Some(index), None) if rest.is_empty() => drop(list.remove(index)),
                (Some(index), value) => put(&mut list[index], rest, value)?,
                (None, Some(_)) if !rest.is_empty() => return None,
                (None, value) => list.extend(value),
            }
        }
        (Value::Object(fields), None) if rest.is_empty() || !fields.contains_key(*key) => {
            fields.shift_remove(*key);
        }
        (Value::Object(fields), value) => {
            // What is empty is not stored, so the list or record may have to be made.
            let is_item = rest.len() == 1
                && value.as_ref().and_then(key_of).as_deref() == rest.first().copied();
            let empty = if is_item { json!([]) } else { json!({}) };
            put(fields.entry(*key).or_insert(empty), rest, value)?;
        }
        _ => return None,
    }
    Some(())
}

fn replaced(session: &Session, path: &[&str], value: Option<Value>) -> Result<Session, Obstacle> {
    let mut tree = value_tree::of(session)?;
    put(&mut tree, path, value).ok_or(Obstacle::OwnerDeleted)?;
    let stored =
        Stored::of(tree).map_err(|faults| faults.into_iter().next().unwrap_or_default())?;
    Ok(stored.read()?)
}

/// As the workshop deletes: with the steps below it and the links to it.
fn deleted(session: &Session, path: &[&str]) -> Result<Session, Obstacle> {
    let mut changed = session.clone();
    let scenario = path
        .get(1)
        .and_then(|id| changed.scenarios.get_mut(&(*id).into()));
    match (path, scenario) {
        (["scenarios", _, "tasks", id], Some(scenario)) => {
            links::remove_task(scenario, &(*id).into());
        }
        (["scenarios", _, "timeline", "steps", id], Some(scenario)) => {
            links::remove_timeline_step(scenario, &(*id).into());
        }
        (["scenarios", _], _) if session.scenarios.len() == 1 => {
            return Err(Obstacle::OnlyScenario);
        }
        _ => changed = replaced(session, path, None)?,
    }
    links::cut_dangling(&mut changed);
    Ok(changed)
}

/// The session with the conflict decided and gone. `scenario` is the one that holds it.
pub fn settle(
    session: &Session,
    scenario: Option<&Id>,
    id: &Id,
    decision: Decision,
) -> Result<Session, SettleError> {
    let mut rest = session.clone();
    let conflict = match scenario {
        Some(scenario) => rest
            .scenarios
            .get_mut(scenario)
            .and_then(|one| one.conflicts.take(id)),
        None => rest.conflicts.take(id),
    };
    let conflict = conflict.ok_or(SettleError::AlreadySettled)?;
    let path = full_path(scenario, &conflict);
    let changed = match decision {
        Decision::Keep => return Ok(rest),
        Decision::Other if conflict.other.is_empty() => deleted(&rest, &path),
        Decision::Other if conflict.nested => yaml::parse(&conflict.other)
            .map_err(Obstacle::from)
            .and_then(|value| replaced(&rest, &path, Some(value))),
        Decision::Other => replaced(&rest, &path, Some(json!(*conflict.other))),
        Decision::Both => {
            let both = format!(
                "{}\n{}",
                present(&rest, scenario, &conflict),
                conflict.other
            );
            replaced(&rest, &path, Some(both.into())).map_err(|_| Obstacle::NotBoth)
        }
    };
    changed
        .and_then(|changed| integrity::admit(changed).map_err(Obstacle::Inadmissible))
        .map_err(SettleError::Obstructed)
}

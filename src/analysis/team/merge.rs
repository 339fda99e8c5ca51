//! Merging two copies of a study into one that always opens.

use rustc_hash::FxHashSet;
use serde_json::Value;

use super::combine::{Pass, Rules, Scoped, referents};
use crate::{
    analysis::value_tree::{self, Fault, Path, Stored, scenario_of},
    model::{Conflict, Id, List, Scenario, Session, Stamp, integrity, links, mentions},
};

/// Why two copies were not merged.
#[derive(Debug, thiserror::Error)]
pub enum MergeError {
    #[error(transparent)]
    Unreadable(#[from] serde_json::Error),
    #[error("the two copies cannot be merged into a file that opens")]
    NoValidResult,
}

/// Ours: each pass mends at least one fault, and after this many the copies are taken to have nothing in common.
const MOST_PASSES: usize = 200;

/// Without a base nothing counts as deleted, and whatever the copies both hold but differently is a conflict.
pub fn merge(
    base: Option<&Session>,
    ours: &Session,
    theirs: &Session,
) -> Result<Session, MergeError> {
    if ours == theirs || base == Some(theirs) {
        return Ok(ours.clone());
    }
    if base == Some(ours) {
        return Ok(theirs.clone());
    }
    let form = |side: &Session| value_tree::of(&with_trees_written_out(side, [ours, theirs]));
    let old = base.map(form).transpose()?;
    let mine = form(ours)?;
    let other = form(theirs)?;
    let mut rules = Rules {
        has_base: base.is_some(),
        ..Rules::default()
    };
    for passes in 0..=MOST_PASSES {
        rules.whole.extend((passes == MOST_PASSES).then(Path::new));
        let mut pass = Pass::new(&rules);
        let tree = pass
            .value([old.as_ref(), Some(&mine), Some(&other)])
            .unwrap_or_default();
        let Pass {
            conflicts,
            kept,
            dropped,
            ..
        } = pass;
        if !kept.is_subset(&rules.spared) {
            rules.spared.extend(kept);
            continue;
        }
        match admitted(tree, &dropped) {
            Ok(mut session) => {
                let held: FxHashSet<Id> = session
                    .all_conflicts()
                    .map(|(_, one)| one.id.clone())
                    .collect();
                let new = conflicts
                    .into_iter()
                    .filter(|(_, one)| !held.contains(&one.id));
                for (path, one) in new {
                    file(&mut session, &path, one);
                }
                in_order_of_time(&mut session, [ours, theirs]);
                return Ok(session);
            }
            Err(faults) => mend(&mut rules, &faults, &dropped),
        }
    }
    Err(MergeError::NoValidResult)
}

/// A main line that one side only implies must meet the other's as the list that it stands for.
fn with_trees_written_out(side: &Session, copies: [&Session; 2]) -> Session {
    let scenarios = copies.into_iter().flat_map(|copy| copy.scenarios.iter());
    let drawn = scenarios.filter(|scenario| !scenario.event_tree.branches.is_empty());
    let drawn: FxHashSet<_> = drawn.map(|scenario| &scenario.id).collect();
    let mut side = side.clone();
    for scenario in side
        .scenarios
        .iter_mut()
        .filter(|scenario| drawn.contains(&scenario.id))
    {
        scenario.branches_mut();
    }
    side
}

fn admitted(tree: Value, dropped: &Scoped) -> Result<Session, Vec<Fault>> {
    let stored = Stored::of(tree)?;
    let mut session = stored.read().map_err(|fault| vec![fault])?;
    let dangling = links::cut_dangling(&mut session)
        .into_iter()
        .map(|link| Fault {
            missing: Some(link.id),
            ..stored.fault(&link.path, String::new())
        });
    let mut faults: Vec<Fault> = dangling.collect();
    for scenario in session.scenarios.iter() {
        let steps = scenario
            .notes
            .iter()
            .flat_map(|note| mentions::steps(&note.text));
        let gone = steps.filter(|id| dropped.contains(&(scenario.id.to_string(), id.to_string())));
        faults.extend(gone.map(|id| Fault {
            path: vec!["scenarios".into(), scenario.id.to_string(), "notes".into()],
            missing: Some(id.to_string()),
            ..Fault::default()
        }));
    }
    if !faults.is_empty() {
        return Err(faults);
    }
    integrity::admit(session).map_err(|problem| {
        vec![Fault {
            cycle: problem.cycle.0,
            ..stored.fault(&problem.path, problem.message)
        }]
    })
}

/// The links that close a cycle.
fn links_of_cycle(Fault { path, cycle, .. }: &Fault) -> Vec<Path> {
    let scenario = ["scenarios", scenario_of(path)];
    let links = |id| match path.last().map(String::as_str) {
        Some("steps") => vec![[&scenario[..], &["timeline", "steps", id, "after"]].concat()],
        Some("gates") => [["gates", id, "logic"], ["events", id, "fault_tree"]]
            .map(|link| [&scenario[..], &link].concat())
            .into(),
        _ => Vec::new(),
    };
    let paths = cycle.iter().map(|id| &**id).flat_map(links);
    paths
        .map(|path| path.into_iter().map(str::to_owned).collect())
        .collect()
}

/// Brings back what is linked to. Failing that, lets our side stand whole over ever more of what is at fault.
fn mend(rules: &mut Rules, faults: &[Fault], dropped: &Scoped) {
    let before = rules.spared.len();
    for fault in faults {
        let ids = fault.missing.iter().flat_map(|link| referents(link));
        let scoped = ids.flat_map(|id| {
            [scenario_of(&fault.path), ""].map(|scope| (scope.to_owned(), id.to_owned()))
        });
        rules
            .spared
            .extend(scoped.filter(|id| dropped.contains(id)));
    }
    if rules.spared.len() > before {
        return;
    }
    let mut wider: Vec<Path> = Vec::new();
    for fault in faults {
        let is_new = |path: &Path| !rules.whole.contains(path);
        let links: Vec<Path> = links_of_cycle(fault).into_iter().filter(is_new).collect();
        let mut above = (0..=fault.path.len())
            .rev()
            .map(|length| fault.path[..length].to_vec());
        wider.extend(above.find(is_new).filter(|_| links.is_empty()));
        wider.extend(links);
    }
    rules.whole.extend(wider);
}

/// Puts a conflict into its scenario, so that it goes wherever that goes.
fn file(session: &mut Session, path: &[String], conflict: Conflict) {
    let (list, at) = match session.scenarios.get_mut(&scenario_of(path).into()) {
        Some(scenario) => (&mut scenario.conflicts, &path[2..]),
        None => (&mut session.conflicts, path),
    };
    list.push(Conflict {
        at: at.iter().map(|key| key.as_str().into()).collect(),
        ..conflict
    });
}

/// Notes and changed scores that came from both sides read as one record.
fn in_order_of_time(session: &mut Session, copies: [&Session; 2]) {
    fn sort<T: Clone + PartialEq>(
        list: &mut List<T>,
        sides: [&List<T>; 2],
        at: fn(&T) -> Option<Stamp>,
    ) {
        if !sides.contains(&&*list) && list.iter().all(|item| at(item).is_some()) {
            let mut items: Vec<T> = list.iter().cloned().collect();
            items.sort_by_key(at);
            *list = items.into_iter().collect();
        }
    }
    for scenario in session.scenarios.iter_mut() {
        if let [Some(ours), Some(theirs)] = copies.map(|copy| copy.scenarios.get(&scenario.id)) {
            let Scenario {
                notes,
                score_changes,
                ..
            } = scenario;
            sort(notes, [&ours.notes, &theirs.notes], |note| note.at);
            sort(
                score_changes,
                [&ours.score_changes, &theirs.score_changes],
                |change| change.at,
            );
        }
    }
}

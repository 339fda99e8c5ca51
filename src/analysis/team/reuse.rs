//! Taking a scenario or a branch of its tasks from another study (Appendix A). Nothing counts until it is confirmed.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::{
    analysis::{
        runs::write_times_into,
        unsettled::{Reach, reach},
    },
    model::{
        Branch, Date, Gone, Id, Item, Links, List, Method, Origin, Scenario, Session, Task, links,
        privacy,
    },
};

/// Why work cannot be taken from a study.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum ReuseError {
    #[error(transparent)]
    Gone(#[from] Gone),
    #[error("{file} has merge conflicts in that scenario. Settle them first.")]
    OpenConflicts { file: String },
}

/// A scenario of another study.
pub struct Source<'a> {
    pub session: &'a Session,
    pub scenario: &'a Id,
    pub file: &'a str,
    pub today: Date,
}

/// Makes a new id for a kind of item.
pub type Fresh<'a> = &'a mut dyn FnMut(&str) -> Id;

/// The scenario with no link to anything outside it.
pub(super) fn standing_alone(scenario: Scenario) -> Scenario {
    let mut alone = Session {
        scenarios: [scenario].into_iter().collect(),
        ..Session::new()
    };
    links::cut_dangling(&mut alone);
    alone.scenarios.take_at(0).unwrap_or_default()
}

impl Source<'_> {
    /// Without people's names and words, and with no score or assumption confirmed.
    fn copy(&self, id: Id) -> Result<(Scenario, Origin), ReuseError> {
        let public = privacy::for_publication(self.session);
        let original = public
            .scenarios
            .get(self.scenario)
            .ok_or(Gone("scenario"))?;
        if original
            .conflicts
            .iter()
            .any(|conflict| reach(conflict) != Reach::Words)
        {
            return Err(ReuseError::OpenConflicts {
                file: self.file.into(),
            });
        }
        let mut copy = original.derived(id, original.title.clone());
        (copy.derived_from, copy.origins, copy.conflicts) = Default::default();
        copy.questions = original.questions.clone();
        copy.figures = original.figures.clone();
        write_times_into(&mut copy, original);
        let mark = if public.illustrative {
            " (illustrative)"
        } else {
            ""
        };
        let origin = Origin {
            file: self.file.into(),
            study: format!("{}{mark}", public.title).into(),
            facility: public.facility.clone(),
            scenario: original.label().into(),
            taken: Some(self.today),
            ..Origin::default()
        };
        Ok((standing_alone(copy), origin))
    }

    pub fn whole(&self, fresh: Fresh<'_>) -> Result<Scenario, ReuseError> {
        let (mut copy, origin) = self.copy(fresh("scenario"))?;
        let times = !copy.timeline.steps.is_empty() || copy.timeline.available.is_some();
        let origin = Origin {
            id: fresh("origin"),
            times,
            ..to_confirm(&copy, origin)
        };
        copy.origins.push(origin);
        Ok(copy)
    }

    /// Adds a step with its sub-steps, their errors and events, and the assumptions they were judged under.
    /// Gives the step's new id.
    pub fn branch(
        &self,
        task: &Id,
        into: &mut Scenario,
        fresh: Fresh<'_>,
    ) -> Result<Id, ReuseError> {
        let (copy, origin) = self.copy(into.id.clone())?;
        let mut part = part_of(&copy, task).ok_or(Gone("step"))?;
        let held: FxHashSet<_> = into.assumptions.iter().map(|one| &one.text).collect();
        part.assumptions.retain(|one| !held.contains(&one.text));
        rename(&mut part, fresh);
        let top = part.tasks.at(0).cloned().unwrap_or_default();
        let origin = Origin {
            id: fresh("origin"),
            task: top.label().into(),
            ..origin
        };
        into.origins.push(to_confirm(&part, origin));
        append(into.branches_mut(), &part.event_tree.branches);
        append(&mut into.tasks, &part.tasks);
        append(&mut into.errors, &part.errors);
        append(&mut into.events, &part.events);
        append(&mut into.gates, &part.gates);
        append(&mut into.assumptions, &part.assumptions);
        Ok(top.id)
    }
}

fn append<T: Clone>(list: &mut List<T>, more: &List<T>) {
    for item in more.iter() {
        list.push(item.clone());
    }
}

fn to_confirm(copy: &Scenario, origin: Origin) -> Origin {
    let others = copy
        .events
        .iter()
        .filter(|event| event.governing() == Method::Given);
    Origin {
        unconfirmed: Links(others.map(|event| event.id.clone()).collect()),
        assumptions: Links(copy.assumptions.iter().map(|one| one.id.clone()).collect()),
        ..origin
    }
}

/// What belongs to one step: its events come with their recoveries and fault trees.
fn part_of(whole: &Scenario, task: &Id) -> Option<Scenario> {
    let top = whole.outline_index().get(task)?.task;
    let family: FxHashSet<&Id> = top.family().into_iter().map(|step| &step.id).collect();
    let within = |task: &Option<Id>| task.as_ref().is_some_and(|id| family.contains(id));
    let own = whole.events.iter().filter(|event| within(&event.task));
    let own: FxHashSet<&Id> = own.map(|event| &event.id).collect();
    let line = whole.main_line();
    let mut branches = List::default();
    let mut follows_own = false;
    for branch in line.iter() {
        let is_own = own.contains(&branch.event);
        let Branch { recovery, then, .. } = branch.clone();
        match (is_own, std::mem::replace(&mut follows_own, is_own)) {
            (true, true) => branches.push(branch.clone()),
            // Its dependence was on an event that stays behind.
            (true, false) => branches.push(Branch {
                recovery,
                then,
                ..Branch::of(&branch.event)
            }),
            (false, _) => {}
        }
    }
    let gates = whole.gates.iter().map(|gate| (&gate.id, &gate.inputs[..]));
    let tops = whole
        .events
        .iter()
        .map(|event| (&event.id, event.fault_tree.as_slice()));
    let inputs: FxHashMap<&Id, &[Id]> = gates.chain(tops).collect();
    let placed = branches
        .flatten()
        .into_iter()
        .map(|(_, branch)| branch.event.clone());
    let mut pending: Vec<Id> = own.into_iter().cloned().chain(placed).collect();
    let mut needed = FxHashSet::default();
    while let Some(id) = pending.pop() {
        if needed.insert(id.clone()) {
            pending.extend_from_slice(inputs.get(&id).copied().unwrap_or_default());
        }
    }
    let mut part = Scenario {
        tasks: [top.clone()].into_iter().collect(),
        errors: whole
            .errors
            .iter()
            .filter(|error| within(&error.task))
            .cloned()
            .collect(),
        events: whole
            .events
            .iter()
            .filter(|event| needed.contains(&event.id))
            .cloned()
            .collect(),
        gates: whole
            .gates
            .iter()
            .filter(|gate| needed.contains(&gate.id))
            .cloned()
            .collect(),
        assumptions: whole.assumptions.clone(),
        ..Scenario::with_id(whole.id.clone())
    };
    part.event_tree.branches = branches;
    Some(standing_alone(part))
}

/// Gives everything a new id, since the scenario that it joins may have the old ones.
fn rename(part: &mut Scenario, fresh: Fresh<'_>) {
    type Renew<'a> = &'a mut dyn FnMut(&'static str, &mut Id);
    fn tasks(list: &mut List<Task>, renew: Renew<'_>) {
        for task in list.iter_mut() {
            renew("step", &mut task.id);
            tasks(&mut task.steps, renew);
        }
    }
    fn branches(list: &mut List<Branch>, renew: Renew<'_>) {
        for branch in list.iter_mut() {
            renew("event", &mut branch.event);
            branches(&mut branch.recovery, renew);
            branches(&mut branch.then, renew);
        }
    }
    let mut new: FxHashMap<(&str, Id), Id> = FxHashMap::default();
    let renew: Renew<'_> = &mut |kind, id| {
        *id = new
            .entry((kind, id.clone()))
            .or_insert_with(|| fresh(kind))
            .clone()
    };
    tasks(&mut part.tasks, renew);
    branches(&mut part.event_tree.branches, renew);
    for one in part.assumptions.iter_mut() {
        renew("assumption", &mut one.id);
    }
    for error in part.errors.iter_mut() {
        renew("error", &mut error.id);
        if let Some(id) = &mut error.task {
            renew("step", id);
        }
        for id in &mut error.events.0 {
            renew("event", id);
        }
    }
    for event in part.events.iter_mut() {
        if let Some(id) = &mut event.task {
            renew("step", id);
        }
        for id in event.fault_tree.iter_mut().chain([&mut event.id]) {
            renew("event", id);
        }
    }
    for gate in part.gates.iter_mut() {
        for id in gate.inputs.0.iter_mut().chain([&mut gate.id]) {
            renew("event", id);
        }
    }
}

//! Task steps as they were read, and their way into a scenario.

use rustc_hash::FxHashMap;

use super::brief;
use crate::{
    exchange::{Imported, listing},
    model::{Assumption, DEEPEST_TASK, Id, List, Scenario, Task, Text},
    sketch::text::count,
};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Steps {
    pub goal: Text,
    /// The order of the top-level steps.
    pub plan: Text,
    /// Those of the goal, which hold for the whole scenario.
    pub assumptions: Text,
    /// What was skipped or had to be interpreted, as sentences.
    pub remarks: Vec<String>,
    /// In place of an id, each has the number that it was written with, if any.
    pub(super) tasks: List<Task>,
}

impl Steps {
    pub(super) fn has_titles(&self) -> bool {
        self.tasks.iter().flat_map(Task::family).any(|task| !task.title.is_empty())
    }

    /// The scenario with these steps in it. The first goes to `place`, the indices down to it; if that is
    /// empty, gone or too deep, they go at the end.
    pub fn import(&self, into: &Scenario, place: &[usize], fresh_id: &mut dyn FnMut() -> Id) -> Imported {
        let (mut scenario, mut remarks) = (into.clone(), self.remarks.clone());
        let mut written = FxHashMap::default();
        let tasks = named(&self.tasks, &mut written, fresh_id);
        if splice(&mut scenario.tasks, place, &tasks).is_none() {
            tasks.iter().for_each(|task| scenario.tasks.push(task.clone()));
        }
        let texts = [("goal", &mut scenario.goal, &self.goal), ("plan 0", &mut scenario.plan, &self.plan)];
        for (what, held, read) in texts {
            if held.is_empty() {
                *held = read.clone();
            } else if !read.is_empty() && read != held {
                remarks.push(format!("The scenario keeps its own {what}; skipped: `{}`.", brief(read)));
            }
        }
        if !self.assumptions.is_empty() {
            let text = self.assumptions.clone();
            scenario.assumptions.push(Assumption { id: fresh_id(), text, ..Assumption::default() });
            remarks.push("The goal's assumptions are added to the scenario's.".into());
        }
        let outline = scenario.outline();
        let renumbered = outline.iter().filter_map(|step| {
            let was = written.get(&step.task.id).filter(|was| !was.is_empty() && ***was != step.number)?;
            Some(format!("{was} is now {}", step.number))
        });
        let renumbered: Vec<String> = renumbered.collect();
        if !renumbered.is_empty() {
            remarks.push(format!("Numbers have changed, so check the plans that name them: {}.", listing(&renumbered)));
        }
        Imported { summary: count(written.len(), "task step"), scenario, remarks }
    }
}

fn named(tasks: &List<Task>, written: &mut FxHashMap<Id, Id>, fresh_id: &mut dyn FnMut() -> Id) -> List<Task> {
    let name = |task: &Task| {
        let id = fresh_id();
        written.insert(id.clone(), task.id.clone());
        Task { id, steps: named(&task.steps, written, fresh_id), ..task.clone() }
    };
    tasks.iter().map(name).collect()
}

fn height(tasks: &List<Task>) -> usize {
    tasks.iter().map(|task| 1 + height(&task.steps)).max().unwrap_or(0)
}

fn splice(top: &mut List<Task>, place: &[usize], tasks: &List<Task>) -> Option<()> {
    let (first, above) = place.split_last().filter(|(_, above)| above.len() + height(tasks) <= DEEPEST_TASK)?;
    let siblings = above.iter().try_fold(top, |list, index| Some(&mut list.at_mut(*index)?.steps))?;
    (*first..).zip(tasks.iter()).for_each(|(index, task)| siblings.insert(index, task.clone()));
    Some(())
}

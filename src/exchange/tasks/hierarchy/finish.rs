//! Hands plans to their steps and orders the steps.

use rustc_hash::FxHashSet;

use super::{GOAL, Hierarchy, absorb};
use crate::{
    exchange::{
        listing,
        tasks::{FIELDS, Steps, brief, number},
    },
    model::{List, Task},
};

impl Hierarchy {
    pub fn finish(mut self) -> Steps {
        for (place, number, mut details, after) in std::mem::take(&mut self.plans) {
            let by_position = || {
                number.iter().try_fold(GOAL, |node, part| {
                    self.nodes[node].children.get((*part as usize).checked_sub(1)?).copied()
                })
            };
            let found = self
                .numbers
                .get(&number)
                .copied()
                .or_else(|| by_position().filter(|node| self.nodes[*node].number.is_none()));
            if found.is_none() {
                let shown = number::show(&number);
                details.plan = format!("Plan {shown}: {}", details.plan).into();
                self.remark(
                    place,
                    format!("plan {shown} names no step, so it is kept with the step before it"),
                );
            }
            absorb(&mut self.nodes[found.unwrap_or(after)].entry.task, details);
        }
        // A part of a larger outline, such as 2.1 to 2.4, needs no made-up step above it.
        let mut top = GOAL;
        while let [only] = self.nodes[top].children[..] {
            if !self.nodes[only].implied || self.nodes[only].entry.task != Task::default() {
                break;
            }
            top = only;
        }
        let mut changes = Changes::default();
        let tasks = self.gather(top, &mut changes);
        let mut goal = std::mem::take(&mut self.nodes[GOAL].entry.task);
        let (title, plan) = (std::mem::take(&mut goal.title), std::mem::take(&mut goal.plan));
        for field in &FIELDS {
            let text = (field.of)(&mut goal);
            if !text.is_empty() {
                self.remarks.push(format!(
                    "Skipped `{}` of the goal, which has no such field: `{}`.",
                    field.heading,
                    brief(text)
                ));
            }
        }
        let lists = [
            ("Missing above their sub-steps, and added without a title", changes.implied),
            ("Put in the order of their numbers: the steps under", changes.sorted),
        ];
        let filled = lists.into_iter().filter(|(_, list)| !list.is_empty());
        self.remarks.extend(filled.map(|(what, list)| format!("{what}: {}.", listing(&list))));
        Steps { goal: title, plan, remarks: self.remarks, tasks }
    }

    fn gather(&mut self, parent: usize, changes: &mut Changes) -> List<Task> {
        let mut children = std::mem::take(&mut self.nodes[parent].children);
        let number = |node: &usize| self.nodes[*node].number.as_deref();
        let distinct: FxHashSet<&[u32]> = children.iter().filter_map(number).collect();
        if distinct.len() == children.len() && !children.is_sorted_by_key(number) {
            children.sort_by_key(number);
            changes.sorted.extend(number(&parent).map(number::show));
        }
        let task = |child: usize| {
            let node = &mut self.nodes[child];
            let written = node.number.as_deref().map(number::show).unwrap_or_default();
            let task = Task { id: written.as_str().into(), ..std::mem::take(&mut node.entry.task) };
            changes.implied.extend(node.implied.then_some(written));
            Task { steps: self.gather(child, changes), ..task }
        };
        children.into_iter().map(task).collect()
    }
}

#[derive(Default)]
struct Changes {
    implied: Vec<String>,
    sorted: Vec<String>,
}

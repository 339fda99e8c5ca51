//! Hands plans to their steps and orders the steps.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{GOAL, Hierarchy, Marker, Node, Unit, absorb};
use crate::{
    exchange::{
        listing,
        tasks::{
            grid::brief,
            number,
            roles::FIELDS,
            steps::{Steps, Written},
        },
    },
    model::{Id, List, Task},
};

impl Hierarchy {
    pub fn finish(mut self) -> Steps {
        for (place, number, mut details, after) in std::mem::take(&mut self.plans) {
            let by_position = || {
                number.iter().try_fold(GOAL, |node, part| {
                    self.nodes[node]
                        .children
                        .get((*part as usize).checked_sub(1)?)
                        .copied()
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
        for parent in 1..self.nodes.len() {
            self.settle_unnumbered(parent);
        }
        let mut changes = Changes::default();
        let tasks = self.gather(top, &mut changes);
        let mut goal = std::mem::take(&mut self.nodes[GOAL].entry.task);
        let title = std::mem::take(&mut goal.title);
        let plan = std::mem::take(&mut goal.plan);
        let assumptions = std::mem::take(&mut goal.assumptions);
        for field in &FIELDS {
            let text = (field.of)(&mut goal);
            if !text.is_empty() {
                self.remarks.push(format!(
                    "Skipped `{}` of the goal, which has no such field: `{}`.",
                    field.heading,
                    text.replace('\n', " ")
                ));
            }
        }
        let lists = [
            (
                "Missing above their sub-steps, and added without a title",
                changes.implied,
            ),
            (
                "Put in the order of their numbers: the steps under",
                changes.sorted,
            ),
        ];
        let filled = lists.into_iter().filter(|(_, list)| !list.is_empty());
        self.remarks
            .extend(filled.map(|(what, list)| format!("{what}: {}.", listing(&list))));
        let errors = std::mem::take(&mut self.nodes[GOAL].errors);
        Steps {
            goal: title,
            plan,
            assumptions,
            remarks: self.remarks,
            tasks,
            written: changes.written,
            errors,
        }
    }

    /// Text between a step and its numbered sub-steps is about that step. As a sub-step it would shift their numbers.
    fn settle_unnumbered(&mut self, parent: usize) {
        if self.nodes[parent].number.is_none() {
            return;
        }
        let children = std::mem::take(&mut self.nodes[parent].children);
        let last_numbered = children
            .iter()
            .rposition(|child| self.nodes[*child].number.is_some());
        for (index, child) in children.into_iter().enumerate() {
            let Node {
                entry,
                number,
                children,
                errors,
                duration,
                ..
            } = &self.nodes[child];
            let is_only_text = children.is_empty() && errors.is_empty() && duration.is_none();
            let place = entry.place;
            let what = format!("`{}` has no number", brief(&entry.task.title));
            if number.is_none() && is_only_text && Some(index) < last_numbered {
                let mut text = entry.task.clone();
                text.notes = format!("{}\n{}", text.title, text.notes).into();
                absorb(&mut self.nodes[parent].entry.task, text);
                self.remark(
                    place,
                    format!("{what} and went into the notes of the step above"),
                );
                continue;
            }
            if number.is_none() && self.unit == Unit::Row && entry.marker == Marker::Plain {
                self.remark(
                    place,
                    format!("{what} and became a sub-step of the step above"),
                );
            }
            self.nodes[parent].children.push(child);
        }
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
            let number = node.number.as_deref().map(number::show);
            let id = Id::from(child.to_string().as_str());
            let task = Task {
                id: id.clone(),
                ..std::mem::take(&mut node.entry.task)
            };
            changes
                .implied
                .extend(number.clone().filter(|_| node.implied));
            let typed = node.entry.number.as_deref().map(number::show);
            changes.written.insert(
                id,
                Written {
                    number,
                    typed,
                    errors: std::mem::take(&mut node.errors),
                    duration: node.duration,
                },
            );
            Task {
                steps: self.gather(child, changes),
                ..task
            }
        };
        children.into_iter().map(task).collect()
    }
}

/// What is gathered while the steps are put in order.
#[derive(Default)]
struct Changes {
    implied: Vec<String>,
    sorted: Vec<String>,
    written: FxHashMap<Id, Written>,
}

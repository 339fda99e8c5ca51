//! Task steps as they were read, and their way into a scenario.

use rustc_hash::{FxHashMap, FxHashSet};

use super::grid::brief;
use crate::{
    exchange::{Imported, listing},
    model::{
        Assumption, DEEPEST_TASK, Estimate, HumanError, Id, List, Scenario, Task, Text,
        TimelineStep, plans,
    },
    text_layout::text::count,
};

/// Task steps that are ready to import.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Steps {
    pub goal: Text,
    /// The order of the top-level steps.
    pub plan: Text,
    /// Those of the goal, which hold for the whole scenario.
    pub assumptions: Text,
    /// What was skipped or had to be interpreted, as sentences.
    pub remarks: Vec<String>,
    pub(super) tasks: List<Task>,
    /// By the ids in `tasks`, which only last until the import.
    pub(super) written: FxHashMap<Id, Written>,
    /// Those that belong to no step.
    pub(super) errors: Vec<HumanError>,
}

/// What the source says of a step, and a task has no place for.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Written {
    /// With the numbers of the steps above it.
    pub number: Option<String>,
    pub typed: Option<String>,
    pub errors: Vec<HumanError>,
    pub duration: Option<Estimate>,
}

impl Steps {
    pub(super) fn has_titles(&self) -> bool {
        self.tasks
            .iter()
            .flat_map(Task::family)
            .any(|task| !task.title.is_empty())
    }

    /// The scenario with these steps in it. The first goes to `place`, the indices down to it; if that is
    /// empty, gone or too deep, they go at the end.
    pub fn import(
        &self,
        into: &Scenario,
        place: &[usize],
        fresh_id: &mut dyn FnMut() -> Id,
    ) -> Imported {
        let mut scenario = into.clone();
        let mut remarks = self.remarks.clone();
        let mut written = FxHashMap::default();
        let tasks = named(&self.tasks, &mut written, fresh_id);
        if splice(&mut scenario.tasks, place, &tasks).is_none() {
            for task in tasks.iter() {
                scenario.tasks.push(task.clone());
            }
        }
        scenario.renumber_plans(into);
        let plan = self.follow_plans(&mut scenario, &written, &mut remarks);
        let summary = self.add_errors_and_times(&mut scenario, &written, fresh_id, &mut remarks);
        let texts = [
            ("goal", &mut scenario.goal, &self.goal),
            ("plan 0", &mut scenario.plan, &plan),
        ];
        for (what, held, read) in texts {
            if held.is_empty() {
                *held = read.clone();
            } else if !read.is_empty() && read != held {
                remarks.push(format!(
                    "The scenario keeps its own {what}; skipped: `{}`.",
                    brief(read)
                ));
            }
        }
        if !self.assumptions.is_empty() {
            let text = self.assumptions.clone();
            scenario.assumptions.push(Assumption {
                id: fresh_id(),
                text,
                ..Assumption::default()
            });
            remarks.push("The goal's assumptions are added to the scenario's.".into());
        }
        Imported {
            summary,
            scenario,
            remarks,
        }
    }

    /// Each new step's present number, by every number that the source may call it.
    fn present_numbers(
        &self,
        scenario: &Scenario,
        read_as: &FxHashMap<Id, Id>,
    ) -> FxHashMap<String, String> {
        let source = Scenario {
            tasks: self.tasks.clone(),
            ..Scenario::default()
        };
        let positions = source.outline_index();
        let is_numbered = self
            .written
            .values()
            .any(|written| written.number.is_some() || written.typed.is_some());
        let mut numbers: FxHashMap<String, String> = FxHashMap::default();
        let mut lesser: Vec<(String, String)> = Vec::new();
        for step in scenario.outline() {
            let Some(id) = read_as.get(&step.task.id) else {
                continue;
            };
            let Written { number, typed, .. } = &self.written[id];
            if let Some(number) = number {
                numbers.entry(number.clone()).or_insert(step.number.clone());
            }
            let position = positions
                .get(id)
                .filter(|_| number.is_none() && (!is_numbered || step.depth > 0))
                .map(|step| &step.number);
            lesser.extend(
                typed
                    .iter()
                    .chain(position)
                    .map(|was| (was.clone(), step.number.clone())),
            );
        }
        for (was, now) in lesser {
            numbers.entry(was).or_insert(now);
        }
        numbers
    }

    /// Rewrites the numbers in the new steps' plans, and gives plan 0.
    fn follow_plans(
        &self,
        scenario: &mut Scenario,
        read_as: &FxHashMap<Id, Id>,
        remarks: &mut Vec<String>,
    ) -> Text {
        let numbers = self.present_numbers(scenario, read_as);
        let before = scenario.clone();
        let outline = before.outline();
        let taken: FxHashSet<&str> = outline.iter().map(|step| &*step.number).collect();
        let mut changed: Vec<String> = Vec::new();
        for step in &outline {
            let Some(written) = read_as.get(&step.task.id).map(|id| &self.written[id]) else {
                continue;
            };
            changed.extend(
                written
                    .number
                    .iter()
                    .filter(|was| **was != step.number)
                    .map(|was| format!("{was} is now {}", step.number)),
            );
            if step.task.plan.is_empty() {
                continue;
            }
            let owner = (written.number.as_deref().unwrap_or_default(), &*step.number);
            let plan = plans::after_import(&step.task.plan, Some(owner), &numbers, &taken);
            if let Some(task) = scenario.task_mut(&step.task.id) {
                task.plan = plan.clone();
            }
        }
        if !changed.is_empty() {
            remarks.push({
                format!(
                    "Numbers have changed, and the plans follow them: {}.",
                    listing(&changed)
                )
            });
        }
        plans::after_import(&self.plan, None, &numbers, &taken)
    }

    /// Says what has been added in all.
    fn add_errors_and_times(
        &self,
        scenario: &mut Scenario,
        read_as: &FxHashMap<Id, Id>,
        fresh_id: &mut dyn FnMut() -> Id,
        remarks: &mut Vec<String>,
    ) -> String {
        let mut errors: Vec<HumanError> = self.errors.clone();
        let mut times: Vec<TimelineStep> = Vec::new();
        let durations = self
            .written
            .values()
            .filter(|written| written.duration.is_some())
            .count();
        // The depth of the timed step that the present one is part of.
        let mut timed_above: Option<usize> = None;
        for step in scenario.outline() {
            let Some(written) = read_as.get(&step.task.id).map(|id| &self.written[id]) else {
                continue;
            };
            let task = Some(step.task.id.clone());
            errors.extend(written.errors.iter().map(|error| HumanError {
                task: task.clone(),
                ..error.clone()
            }));
            timed_above.take_if(|depth| step.depth <= *depth);
            // Left off the timeline, a step with no duration would make the time required too short, and not provisional.
            let is_untimed = durations > 0
                && timed_above.is_none()
                && step.task.steps.is_empty()
                && !step.screened;
            if written.duration.is_some() {
                timed_above.get_or_insert(step.depth);
            }
            if written.duration.is_some() || is_untimed {
                times.push(TimelineStep {
                    task,
                    duration: written.duration,
                    ..TimelineStep::default()
                });
            }
        }
        let mut summary = vec![count(read_as.len(), "task step")];
        if !errors.is_empty() {
            summary.push(count(errors.len(), "error"));
        }
        if !times.is_empty() {
            summary.push(count(durations, "duration"));
        }
        if !times.is_empty() {
            remarks.push("The steps go on the timeline in series; time those that have no duration, or delete them there. `1:30` is 90 s unless the file says hours.".into());
        }
        for error in errors {
            scenario.errors.push(HumanError {
                id: fresh_id(),
                ..error
            });
        }
        for step in times {
            scenario.append_to_timeline(TimelineStep {
                id: fresh_id(),
                ..step
            });
        }
        summary.join(", ")
    }
}

fn named(
    tasks: &List<Task>,
    written: &mut FxHashMap<Id, Id>,
    fresh_id: &mut dyn FnMut() -> Id,
) -> List<Task> {
    let name = |task: &Task| {
        let id = fresh_id();
        written.insert(id.clone(), task.id.clone());
        Task {
            id,
            steps: named(&task.steps, written, fresh_id),
            ..task.clone()
        }
    };
    tasks.iter().map(name).collect()
}

fn height(tasks: &List<Task>) -> usize {
    tasks
        .iter()
        .map(|task| 1 + height(&task.steps))
        .max()
        .unwrap_or(0)
}

fn splice(top: &mut List<Task>, place: &[usize], tasks: &List<Task>) -> Option<()> {
    let (first, above) = place
        .split_last()
        .filter(|(_, above)| above.len() + height(tasks) <= DEEPEST_TASK)?;
    let siblings = above
        .iter()
        .try_fold(top, |list, index| Some(&mut list.at_mut(*index)?.steps))?;
    for (index, task) in (*first..).zip(tasks.iter()) {
        siblings.insert(index, task.clone());
    }
    Some(())
}

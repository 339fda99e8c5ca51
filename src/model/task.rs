//! The task hierarchy (step 3) and its outline edits.

use macro_rules_attribute::apply;

use super::{Id, List, Ruling, Scenario, Text};

/// Levels of sub-steps: several times what a task analysis uses, and well inside the file's nesting limit.
pub const DEEPEST_TASK: usize = 12;

/// A step of the task analysis.
#[apply(item)]
pub struct Task {
    pub id: Id,
    pub title: Text,
    /// The order of its sub-steps.
    pub plan: Text,
    pub cue: Text,
    pub feedback: Text,
    pub hmi: Text,
    pub who: Text,
    pub procedure: Text,
    pub difficulties: Text,
    pub assumptions: Text,
    pub notes: Text,
    /// Why the step and its sub-steps are not analysed further; empty if they are.
    pub screened_out: Ruling,
    pub steps: List<Task>,
}

impl Task {
    pub fn label(&self) -> &str {
        self.title.or("Untitled step")
    }

    /// This step and all below it, in outline order.
    pub fn family(&self) -> Vec<&Task> {
        std::iter::once(self)
            .chain(self.steps.iter().flat_map(Task::family))
            .collect()
    }

    fn height(&self) -> usize {
        1 + self.steps.iter().map(Task::height).max().unwrap_or(0)
    }
}

/// A step in its place in the outline.
#[derive(Clone, Debug)]
pub struct Numbered<'a> {
    pub task: &'a Task,
    /// Such as `2.1`.
    pub number: String,
    /// 0 for a top-level step.
    pub depth: usize,
    /// It, or a step above it, is screened out.
    pub screened: bool,
}

impl Numbered<'_> {
    pub fn label(&self) -> String {
        format!("{} {}", self.number, self.task.label())
    }

    /// A step that the operators actually perform in the analysis.
    pub fn is_active_leaf(&self) -> bool {
        !self.screened && self.task.steps.is_empty()
    }
}

impl Scenario {
    /// Every task step, in outline order.
    pub fn outline(&self) -> Vec<Numbered<'_>> {
        fn walk<'a>(
            tasks: &'a List<Task>,
            parent: Option<&Numbered<'a>>,
            into: &mut Vec<Numbered<'a>>,
        ) {
            for (task, place) in tasks.iter().zip(1_usize..) {
                let step = Numbered {
                    task,
                    number: parent.map_or_else(
                        || place.to_string(),
                        |parent| format!("{}.{place}", parent.number),
                    ),
                    depth: parent.map_or(0, |parent| parent.depth + 1),
                    screened: !task.screened_out.is_empty()
                        || parent.is_some_and(|parent| parent.screened),
                };
                into.push(step.clone());
                walk(&task.steps, Some(&step), into);
            }
        }
        let mut steps = Vec::new();
        walk(&self.tasks, None, &mut steps);
        steps
    }

    /// The outline by id, for many look-ups.
    pub fn outline_index(&self) -> rustc_hash::FxHashMap<&Id, Numbered<'_>> {
        self.outline()
            .into_iter()
            .map(|step| (&step.task.id, step))
            .collect()
    }

    fn task_path(&self, id: &Id) -> Option<Vec<usize>> {
        fn search(tasks: &List<Task>, id: &Id) -> Option<Vec<usize>> {
            tasks.iter().enumerate().find_map(|(index, task)| {
                let mut path = if task.id == *id {
                    Vec::new()
                } else {
                    search(&task.steps, id)?
                };
                path.insert(0, index);
                Some(path)
            })
        }
        search(&self.tasks, id)
    }

    pub fn task(&self, id: &Id) -> Option<&Task> {
        self.tasks
            .iter()
            .flat_map(Task::family)
            .find(|task| task.id == *id)
    }

    pub fn parent_of(&self, id: &Id) -> Option<&Task> {
        self.tasks
            .iter()
            .flat_map(Task::family)
            .find(|task| task.steps.get(id).is_some())
    }

    fn tasks_under(&mut self, path: &[usize]) -> Option<&mut List<Task>> {
        path.iter().try_fold(&mut self.tasks, |tasks, index| {
            Some(&mut tasks.at_mut(*index)?.steps)
        })
    }

    /// The list that holds the step, and its index there.
    pub fn siblings_mut(&mut self, id: &Id) -> Option<(&mut List<Task>, usize)> {
        let path = self.task_path(id)?;
        let (index, above) = path.split_last()?;
        Some((self.tasks_under(above)?, *index))
    }

    pub fn task_mut(&mut self, id: &Id) -> Option<&mut Task> {
        let (siblings, index) = self.siblings_mut(id)?;
        siblings.at_mut(index)
    }

    /// Makes the step the last sub-step of the one before it.
    pub fn indent_task(&mut self, id: &Id) -> Option<()> {
        let depth = self.task_path(id)?.len();
        let (siblings, index) = self.siblings_mut(id)?;
        let before = index.checked_sub(1).filter(|_| {
            siblings
                .at(index)
                .is_some_and(|task| depth + task.height() <= DEEPEST_TASK)
        })?;
        let task = siblings.take_at(index)?;
        siblings.at_mut(before)?.steps.push(task);
        Some(())
    }

    /// Makes the step follow its parent.
    pub fn outdent_task(&mut self, id: &Id) -> Option<()> {
        let path = self.task_path(id)?;
        let [above @ .., parent, index] = &path[..] else {
            return None;
        };
        let list = self.tasks_under(above)?;
        let task = list.at_mut(*parent)?.steps.take_at(*index)?;
        list.insert(parent + 1, task);
        Some(())
    }

    /// Changes when a step is added, removed, moved, reworded or screened out.
    pub fn tasks_fingerprint(&self) -> Text {
        let steps = self
            .outline()
            .into_iter()
            .map(|step| format!("{}{}\n", step.label(), step.screened));
        fingerprint(&steps.collect::<String>())
    }
}

/// A short digest that is the same in every version and on every machine (64-bit FNV-1a).
pub fn fingerprint(text: &str) -> Text {
    fingerprint_of_bytes(text.as_bytes())
}

pub fn fingerprint_of_bytes(bytes: &[u8]) -> Text {
    let step = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x0000_0100_0000_01b3);
    format!(
        "f{:016x}",
        bytes.iter().copied().fold(0xcbf2_9ce4_8422_2325, step)
    )
    .into()
}

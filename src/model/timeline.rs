//! The timeline analysis (§18.1). All times count from the physical start of the event.

use macro_rules_attribute::apply;

use super::{Estimate, Id, Keyed, Links, List, Ruling, Seconds, Text};

/// The time that a task takes, and the time that there is.
#[apply(record)]
pub struct Timeline {
    /// When the operators get the first cue. Left out, it comes from the timed runs, or is 0.
    pub first_cue: Option<Estimate>,
    pub cue: Text,
    pub available: Option<Seconds>,
    /// Where the time available comes from, and what happens when it runs out.
    pub basis: Text,
    /// Other times available, to table the result against (§18.1.6 to §18.1.8).
    pub candidates: List<Candidate>,
    pub steps: List<TimelineStep>,
    /// The fingerprint of the task steps when the timeline was confirmed.
    pub confirmed: Ruling,
}

impl Timeline {
    /// The place of the first step that stands for this task step.
    pub fn place_of(&self, task: &Id) -> Option<usize> {
        self.steps
            .iter()
            .position(|step| step.task.as_ref() == Some(task))
    }

    /// Directly, or through other steps.
    pub fn waits_for(&self, later: &TimelineStep, earlier: &TimelineStep) -> bool {
        let mut awaited: Vec<&Id> = later.after.iter().collect();
        let mut next = 0;
        while let Some(id) = awaited.get(next).filter(|id| ***id != earlier.id) {
            let before: Vec<&Id> = self
                .steps
                .get(id)
                .into_iter()
                .flat_map(|step| step.after.iter())
                .collect();
            let new: Vec<&Id> = before
                .into_iter()
                .filter(|id| !awaited.contains(id))
                .collect();
            awaited.extend(new);
            next += 1;
        }
        next < awaited.len()
    }

    /// Whatever waited for one step waits for the other instead.
    pub(super) fn redirect(&mut self, from: &Id, to: &Id) {
        for step in self
            .steps
            .iter_mut()
            .filter(|step| step.after.contains(from))
        {
            step.after.toggle(from);
            if !step.after.contains(to) {
                step.after.toggle(to);
            }
        }
    }
}

/// Another time available to compare with.
#[apply(item)]
pub struct Candidate {
    pub id: Id,
    pub available: Option<Seconds>,
    pub basis: Text,
}

/// Begins at the later of `start` and the end of the steps it comes `after`; with neither, at the first cue.
#[apply(item)]
pub struct TimelineStep {
    pub id: Id,
    /// Left out, the task's title is shown.
    pub title: Text,
    pub task: Option<Id>,
    /// Left out, whoever performs the task.
    pub who: Text,
    pub start: Option<Seconds>,
    pub after: Links,
    /// Left out, it comes from the timed runs of the task.
    pub duration: Option<Estimate>,
    /// What each operator said when asked alone, by participant id. Only `duration` enters a result.
    pub estimates: Keyed<Id, Option<Estimate>>,
    /// The plant's response, such as a valve closing: marked, but not part of the time required.
    pub effect: bool,
    /// Success does not wait for this step.
    pub optional: bool,
    pub note: Text,
}

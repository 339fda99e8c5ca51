//! What the timed runs say about each task step.

use rustc_hash::FxHashMap;

use crate::model::{Estimate, Id, Mark, MarkKind, Run, Scenario, Seconds, Task};

/// The shortest, median and longest of several runs. Reading these as low, likely and high is our default.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Timed {
    pub estimate: Estimate,
    pub runs: usize,
}

impl Timed {
    fn of(samples: Vec<Seconds>) -> Option<Self> {
        Some(Self { runs: samples.len(), estimate: Estimate::spanning(samples)? })
    }
}

#[derive(Debug, Default)]
pub struct Timings {
    /// From the start of the event to the start of the first step.
    pub lead_in: Option<Timed>,
    pub tasks: FxHashMap<Id, Timed>,
}

type Samples<'a> = FxHashMap<&'a Id, Vec<Seconds>>;

/// The time of each step that the run accounts for; `None` for one that was skipped.
fn laps(run: &Run) -> FxHashMap<&Id, Option<Seconds>> {
    let skipped = run.marks.iter().filter(|mark| mark.kind == MarkKind::Skipped);
    let mut laps: FxHashMap<&Id, Option<Seconds>> =
        skipped.filter_map(|mark| Some((mark.task.as_ref()?, None))).collect();
    for (task, took) in run.laps().into_iter().filter_map(|(mark, took)| Some((mark.task.as_ref()?, took))) {
        match took {
            Some(took) => {
                let total = laps.entry(task).or_default();
                *total = Some(total.unwrap_or_default() + took);
            }
            None => drop(laps.remove(task)),
        }
    }
    laps
}

/// A parent only gets a time from a run that accounts for all its sub-steps: part of them would understate it.
fn gather<'a>(task: &'a Task, laps: &FxHashMap<&Id, Option<Seconds>>, samples: &mut Samples<'a>) -> Option<Seconds> {
    let own = laps.get(&task.id);
    let below: Vec<Option<Seconds>> = task.steps.iter().map(|step| gather(step, laps, samples)).collect();
    let known_below = below.iter().flatten().fold(Seconds::default(), |total, took| total + *took);
    let covered = own.is_some() || (!below.is_empty() && below.iter().all(Option::is_some));
    let total = own.copied().flatten().unwrap_or_default() + known_below;
    if covered && total > Seconds::default() {
        samples.entry(&task.id).or_default().push(total);
    }
    (covered || !task.screened_out.is_empty()).then_some(total)
}

pub fn timings(scenario: &Scenario) -> Timings {
    let (mut samples, mut lead_ins) = (Samples::default(), Vec::new());
    let outline = if scenario.runs.is_empty() { Vec::new() } else { scenario.outline() };
    for run in scenario.runs.iter().filter(|run| !run.excluded) {
        let laps = laps(run);
        for task in scenario.tasks.iter() {
            gather(task, &laps, &mut samples);
        }
        // In a run that joins the task half way, the time before the first mark also holds the earlier steps.
        let from_the_start = |first: &&Mark| {
            let mut earlier = outline.iter().take_while(|step| Some(&step.task.id) != first.task.as_ref());
            first.task.is_none() || earlier.all(|step| !step.is_active_leaf() || laps.contains_key(&step.task.id))
        };
        lead_ins.extend(
            run.marks.iter().find(|mark| mark.kind == MarkKind::Step).filter(from_the_start).map(|mark| mark.at),
        );
    }
    let tasks = samples.into_iter().filter_map(|(id, samples)| Some((id.clone(), Timed::of(samples)?))).collect();
    Timings { lead_in: Timed::of(lead_ins), tasks }
}

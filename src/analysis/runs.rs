//! What the timed runs say about each task step.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::model::{Estimate, Id, Mark, MarkKind, Run, Scenario, Seconds, Task, TimelineStep};

/// The shortest, median and longest of several runs. Reading these as low, likely and high is our default.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Timed {
    pub estimate: Estimate,
    pub runs: usize,
    /// No run accounts for all the sub-steps, so this is a lower limit.
    pub partial: bool,
}

/// One time from each run.
#[derive(Default)]
struct Samples {
    whole: Vec<Seconds>,
    partial: Vec<Seconds>,
}

impl Samples {
    /// A run with only part of the sub-steps would understate the others.
    fn timed(self) -> Option<Timed> {
        let partial = self.whole.is_empty();
        let samples = if partial { self.partial } else { self.whole };
        Some(Timed {
            runs: samples.len(),
            estimate: Estimate::spanning(samples)?,
            partial,
        })
    }
}

/// The durations that the timed runs give.
#[derive(Debug, Default)]
pub struct Timings {
    /// From the start of the event to the start of the first step.
    pub lead_in: Option<Timed>,
    pub tasks: FxHashMap<Id, Timed>,
    /// For the timeline steps whose task step is gone.
    timeline_steps: FxHashMap<Id, Timed>,
}

impl Timings {
    pub fn of_step(&self, step: &TimelineStep) -> Option<Timed> {
        step.task
            .as_ref()
            .and_then(|task| self.tasks.get(task))
            .or(self.timeline_steps.get(&step.id))
            .copied()
    }
}

/// For a copy that the runs stay behind from. A lower limit or a doubted time is left out, since it could not be marked.
pub fn write_times_into(copy: &mut Scenario, original: &Scenario) {
    let timings = if doubts(original).is_empty() {
        timings(original)
    } else {
        Timings::default()
    };
    let timeline = &mut copy.timeline;
    timeline.first_cue = timeline
        .first_cue
        .or(timings.lead_in.map(|lead_in| lead_in.estimate));
    for step in timeline
        .steps
        .iter_mut()
        .filter(|step| step.duration.is_none())
    {
        step.duration = timings
            .of_step(step)
            .filter(|timed| !timed.partial)
            .map(|timed| timed.estimate);
    }
}

/// The time of each step that the run accounts for; `None` for one that was skipped.
fn laps(run: &Run) -> FxHashMap<&Id, Option<Seconds>> {
    let skipped = run
        .marks
        .iter()
        .filter(|mark| mark.kind == MarkKind::Skipped);
    let mut laps: FxHashMap<&Id, Option<Seconds>> = skipped
        .filter_map(|mark| Some((mark.task.as_ref()?, None)))
        .collect();
    for (mark, took) in run.laps() {
        let Some(task) = &mark.task else { continue };
        match took {
            Some(took) => {
                let total = laps.entry(task).or_default();
                let own = if mark.timeline_step.is_some() {
                    Seconds::default()
                } else {
                    took
                };
                *total = Some(total.unwrap_or_default() + own);
            }
            None => drop(laps.remove(task)),
        }
    }
    laps
}

/// What one run says about a step and its sub-steps.
struct Gathered {
    total: Seconds,
    /// Nothing of it is missing from the run, or it is screened out.
    is_whole: bool,
}

/// The task steps that are on the timeline before or after a step that they are part of. Their time is not that
/// step's too, or it would count twice.
fn counted_apart(scenario: &Scenario) -> FxHashSet<&Id> {
    let timeline = &scenario.timeline;
    let steps: FxHashMap<&Id, &TimelineStep> = timeline
        .steps
        .iter()
        .filter_map(|step| Some((step.task.as_ref()?, step)))
        .collect();
    let mut apart = FxHashSet::default();
    for whole in scenario.tasks.iter().flat_map(Task::family) {
        let Some(outer) = steps.get(&whole.id) else {
            continue;
        };
        let is_in_series = |inner: &&TimelineStep| {
            timeline.waits_for(inner, outer) || timeline.waits_for(outer, inner)
        };
        let parts = whole
            .steps
            .iter()
            .flat_map(Task::family)
            .map(|part| &part.id);
        apart.extend(parts.filter(|part| steps.get(part).is_some_and(is_in_series)));
    }
    apart
}

fn gather<'a>(
    task: &'a Task,
    laps: &FxHashMap<&Id, Option<Seconds>>,
    apart: &FxHashSet<&Id>,
    samples: &mut FxHashMap<&'a Id, Samples>,
) -> Gathered {
    let own = laps.get(&task.id);
    let below = task
        .steps
        .iter()
        .map(|step| (step, gather(step, laps, apart, samples)));
    let below: Vec<Gathered> = below
        .filter(|(step, _)| !apart.contains(&step.id))
        .map(|(_, gathered)| gathered)
        .collect();
    let time_below = below
        .iter()
        .fold(Seconds::default(), |total, step| total + step.total);
    let was_timed_as_one = own.is_some() && time_below == Seconds::default();
    let is_whole =
        was_timed_as_one || (!below.is_empty() && below.iter().all(|step| step.is_whole));
    let total = own.copied().flatten().unwrap_or_default() + time_below;
    if total > Seconds::default() {
        let samples = samples.entry(&task.id).or_default();
        if is_whole {
            samples.whole.push(total)
        } else {
            samples.partial.push(total)
        }
    }
    Gathered {
        total,
        is_whole: is_whole || !task.screened_out.is_empty(),
    }
}

fn timed_by_id(samples: FxHashMap<&Id, Samples>) -> FxHashMap<Id, Timed> {
    samples
        .into_iter()
        .filter_map(|(id, samples)| Some((id.clone(), samples.timed()?)))
        .collect()
}

pub fn timings(scenario: &Scenario) -> Timings {
    let mut tasks: FxHashMap<&Id, Samples> = FxHashMap::default();
    let mut timeline_steps: FxHashMap<&Id, Samples> = FxHashMap::default();
    let mut lead_ins = Samples::default();
    let outline = if scenario.runs.is_empty() {
        Vec::new()
    } else {
        scenario.outline()
    };
    let apart = if scenario.runs.is_empty() {
        FxHashSet::default()
    } else {
        counted_apart(scenario)
    };
    for run in scenario.runs.iter().filter(|run| !run.excluded) {
        let laps = laps(run);
        for task in scenario.tasks.iter() {
            gather(task, &laps, &apart, &mut tasks);
        }
        let mut left_behind: FxHashMap<&Id, Seconds> = FxHashMap::default();
        for (step, took) in run
            .laps()
            .into_iter()
            .filter_map(|(mark, took)| mark.timeline_step.as_ref().zip(took))
        {
            let total = left_behind.entry(step).or_default();
            *total = *total + took;
        }
        for (step, took) in left_behind {
            timeline_steps.entry(step).or_default().whole.push(took);
        }
        // A run that joins the task half way also has the earlier steps in the time before its first mark.
        let from_the_start = |first: &&Mark| {
            let mut earlier = outline
                .iter()
                .take_while(|step| Some(&step.task.id) != first.task.as_ref());
            // Unless no run has timed that step: then it was added later, and this is the only record of the time.
            let is_timed_elsewhere = |id: &Id| {
                scenario
                    .runs
                    .iter()
                    .any(|other| other.mark_of(Some(id)).is_some())
            };
            let is_missing = |id: &Id| !laps.contains_key(id) && is_timed_elsewhere(id);
            first.task.is_none()
                || !earlier.any(|step| step.is_active_leaf() && is_missing(&step.task.id))
        };
        let first = run.marks.iter().find(|mark| mark.kind == MarkKind::Step);
        lead_ins
            .whole
            .extend(first.filter(from_the_start).map(|mark| mark.at));
    }
    Timings {
        lead_in: lead_ins.timed(),
        tasks: timed_by_id(tasks),
        timeline_steps: timed_by_id(timeline_steps),
    }
}

/// The task steps whose time is the concern of some timeline step, or of none because they are screened out.
pub fn accounted_for(scenario: &Scenario) -> FxHashSet<&Id> {
    let on_timeline: FxHashSet<&Id> = scenario
        .timeline
        .steps
        .iter()
        .filter_map(|step| step.task.as_ref())
        .collect();
    let outline = scenario.outline();
    let held = outline
        .iter()
        .filter(|step| step.screened || on_timeline.contains(&step.task.id));
    held.flat_map(|step| step.task.family())
        .map(|task| &task.id)
        .collect()
}

/// Why the times from the runs cannot be relied on as they stand.
pub fn doubts(scenario: &Scenario) -> Vec<String> {
    let accounted = accounted_for(scenario);
    let mut doubts = Vec::new();
    for run in scenario
        .runs
        .iter()
        .filter(|run| !run.excluded && !run.laps().is_empty())
    {
        let label = run.label();
        if !run.is_finished() {
            doubts.push(format!("\"{label}\" is neither finished nor left out"));
        }
        if run.clock_doubted {
            doubts.push(format!("the computer's clock jumped during \"{label}\""));
        }
        for step in scenario
            .timeline
            .steps
            .iter()
            .filter(|step| step.duration.is_none())
        {
            let times_it = |run: &Run| {
                run.marks
                    .iter()
                    .any(|mark| mark.timeline_step.as_ref() == Some(&step.id))
            };
            if !times_it(run)
                && scenario
                    .runs
                    .iter()
                    .any(|other| !other.excluded && times_it(other))
            {
                let title = step.title.or(&step.id);
                doubts.push(format!(
                    "\"{title}\" is no task step now, and \"{label}\" may hold its time in another step"
                ));
            }
        }
        let is_lost = |mark: &Mark| {
            mark.timeline_step.is_none()
                && mark
                    .task
                    .as_ref()
                    .is_none_or(|task| !accounted.contains(task))
        };
        let lost = run
            .laps()
            .into_iter()
            .filter(|(mark, _)| is_lost(mark))
            .filter_map(|(_, took)| took);
        let lost = lost.fold(Seconds::default(), |total, took| total + took);
        if lost > Seconds::default() {
            doubts.push(format!(
                "{lost} measured in \"{label}\" is in no step of the timeline"
            ));
        }
    }
    doubts
}

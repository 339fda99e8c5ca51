//! When each step starts and ends, the time required and the critical path (§18.1.3).

use rustc_hash::FxHashMap;

use super::{
    runs::{self, Timed, timings},
    time_level::{Suggestion, suggest},
};
use crate::model::{
    Estimate, Id, Numbered, Scenario, Seconds, TimeUnit, integrity::dependency_order,
};

/// A time and where it comes from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Measured {
    Typed(Estimate),
    Timed(Timed),
    Missing,
}

impl Measured {
    fn of(typed: Option<Estimate>, timed: Option<Timed>) -> Self {
        typed
            .map(Self::Typed)
            .or(timed.map(Self::Timed))
            .unwrap_or(Self::Missing)
    }

    pub fn estimate(self) -> Option<Estimate> {
        match self {
            Self::Typed(estimate) | Self::Timed(Timed { estimate, .. }) => Some(estimate),
            Self::Missing => None,
        }
    }

    /// Whether nothing is missing from it.
    fn is_whole(self) -> bool {
        !matches!(
            self,
            Self::Missing | Self::Timed(Timed { partial: true, .. })
        )
    }

    pub fn origin(self) -> String {
        match self {
            Self::Typed(_) => "estimated".into(),
            Self::Timed(Timed { partial: true, .. }) => {
                "a lower limit, since some of its sub-steps were not timed".into()
            }
            Self::Timed(Timed { runs: 1, .. }) => "one timed run, so no spread".into(),
            Self::Timed(Timed { runs, .. }) => {
                format!("shortest, median and longest of {runs} timed runs")
            }
            Self::Missing => "not known".into(),
        }
    }
}

/// A step of the timeline with its start and end worked out.
#[derive(Clone, Debug)]
pub struct Bar {
    pub id: Id,
    pub title: String,
    pub who: String,
    pub duration: Measured,
    pub start: Estimate,
    pub end: Estimate,
    /// On the path that sets the conservative time required.
    pub critical: bool,
    pub effect: bool,
    pub optional: bool,
}

impl Bar {
    fn is_needed(&self) -> bool {
        !self.effect && !self.optional
    }
}

/// The timeline worked out: each step's times, and the time required.
#[derive(Clone, Debug)]
pub struct Schedule {
    pub first_cue: Measured,
    /// In the order of the timeline's steps.
    pub bars: Vec<Bar>,
    /// The end of the last needed operator action. Only a lower limit while there are `gaps`.
    pub required: Option<Estimate>,
    /// When the action has taken effect.
    pub effect: Option<Estimate>,
    pub available: Option<Seconds>,
    pub gaps: Vec<String>,
    pub suggestion: Option<Suggestion>,
}

impl Schedule {
    /// The time required, if nothing is missing from it.
    pub fn settled(&self) -> Option<Estimate> {
        self.required.filter(|_| self.gaps.is_empty())
    }

    /// For a column that holds the steps' durations, the first cue and the time required.
    pub fn unit(&self) -> TimeUnit {
        let durations = self.bars.iter().map(|bar| bar.duration.estimate());
        TimeUnit::fitting(
            durations
                .chain([self.first_cue.estimate(), self.required])
                .flatten(),
        )
    }

    /// Answers to findings rest on this spelling.
    pub fn required_text(&self) -> String {
        self.qualified(|required| required.to_string())
    }

    /// The same, as a range to read.
    pub fn required_range(&self) -> String {
        self.qualified(|required| format!("{required:#}"))
            .replace(") (", ", ")
    }

    fn qualified(&self, spell: fn(Estimate) -> String) -> String {
        match self.required.map(spell) {
            Some(required) if self.gaps.is_empty() => required,
            Some(required) if self.bars.iter().all(|bar| bar.duration.is_whole()) => {
                format!("{required} (provisional)")
            }
            Some(required) => format!("at least {required} (provisional)"),
            None => "not known".into(),
        }
    }
}

/// A step may be left off the timeline on purpose, and confirming that says so.
fn found_since_confirmed(scenario: &Scenario) -> Option<String> {
    let timeline = &scenario.timeline;
    if timeline.confirmed.is_empty() || *timeline.confirmed.text == *scenario.tasks_fingerprint() {
        return None;
    }
    let first = steps_left_off(scenario).into_iter().next()?;
    Some(format!(
        "the task steps have changed, and \"{}\" is not on the timeline",
        first.label()
    ))
}

/// The task steps that add nothing to the time required. One that was timed in a run is among the runs' doubts.
pub fn steps_left_off(scenario: &Scenario) -> Vec<Numbered<'_>> {
    let accounted = runs::accounted_for(scenario);
    let is_timed = |id: &Id| {
        scenario
            .runs
            .iter()
            .any(|run| run.mark_of(Some(id)).is_some())
    };
    let is_left_off = |step: &Numbered<'_>| {
        step.is_active_leaf() && !accounted.contains(&step.task.id) && !is_timed(&step.task.id)
    };
    scenario.outline().into_iter().filter(is_left_off).collect()
}

pub fn schedule(scenario: &Scenario) -> Schedule {
    let timeline = &scenario.timeline;
    let timings = timings(scenario);
    let outline = scenario.outline_index();
    let first_cue = Measured::of(timeline.first_cue, timings.lead_in);
    let bars = timeline.steps.iter().map(|step| {
        let task = step.task.as_ref().and_then(|id| outline.get(id));
        let title =
            task.map(|task| format!("{} {}", task.number, step.title.or(task.task.label())));
        Bar {
            id: step.id.clone(),
            title: title.unwrap_or_else(|| step.title.or(&step.id).to_owned()),
            who: step
                .who
                .or(task.map_or("", |task| &task.task.who))
                .to_owned(),
            duration: Measured::of(step.duration, timings.of_step(step)),
            start: Estimate::default(),
            end: Estimate::default(),
            critical: false,
            effect: step.effect,
            optional: step.optional,
        }
    });
    let mut bars: Vec<Bar> = bars.collect();
    let (required, mut gaps) = match dependency_order(
        timeline
            .steps
            .iter()
            .map(|step| (&step.id, &step.after[..])),
    ) {
        Ok(order) => place(
            scenario,
            &order,
            first_cue.estimate().unwrap_or_default(),
            &mut bars,
        ),
        Err(ring) => (None, vec![format!("steps wait for each other: {ring}")]),
    };
    if bars
        .iter()
        .map(|bar| bar.duration)
        .chain([first_cue])
        .any(|time| matches!(time, Measured::Timed(_)))
    {
        gaps.extend(runs::doubts(scenario));
    }
    gaps.extend(found_since_confirmed(scenario));
    gaps.extend(super::unsettled::about_times(scenario));
    let effect = bars
        .iter()
        .filter(|bar| bar.effect)
        .map(|bar| bar.end)
        .reduce(Estimate::latest);
    let settled = required.filter(|_| gaps.is_empty());
    let suggestion = settled
        .zip(timeline.available)
        .map(|(required, available)| suggest(required, available));
    Schedule {
        first_cue,
        bars,
        required,
        effect,
        available: timeline.available,
        gaps,
        suggestion,
    }
}

/// Sets the times and the critical path; gives the time required and what is missing from it.
fn place(
    scenario: &Scenario,
    order: &[usize],
    first_cue: Estimate,
    bars: &mut [Bar],
) -> (Option<Estimate>, Vec<String>) {
    let steps: Vec<_> = scenario.timeline.steps.iter().collect();
    let index: FxHashMap<&Id, usize> = steps
        .iter()
        .enumerate()
        .map(|(index, step)| (&step.id, index))
        .collect();
    let awaited = |step: usize| {
        steps[step]
            .after
            .iter()
            .filter_map(|id| index.get(id).copied())
    };
    for &step in order {
        let earliest = awaited(step)
            .map(|before| bars[before].end)
            .chain(steps[step].start.map(Estimate::exactly));
        // The plant can act before the operators are alerted; they cannot.
        let earliest = earliest.chain((!steps[step].effect).then_some(first_cue));
        let start = earliest.reduce(Estimate::latest).unwrap_or(first_cue);
        (bars[step].start, bars[step].end) = (
            start,
            start + bars[step].duration.estimate().unwrap_or_default(),
        );
    }
    let required = bars
        .iter()
        .filter(|bar| bar.is_needed())
        .map(|bar| bar.end)
        .reduce(Estimate::latest);
    let mut counts: Vec<bool> = bars.iter().map(Bar::is_needed).collect();
    for &step in order.iter().rev() {
        bars[step].critical |= bars[step].is_needed()
            && required.is_some_and(|all| all.high() == bars[step].end.high());
        for before in awaited(step) {
            bars[before].critical |=
                bars[step].critical && bars[before].end.high() == bars[step].start.high();
            counts[before] |= counts[step];
        }
    }
    let untimed = bars
        .iter()
        .zip(counts)
        .filter(|(bar, counts)| *counts && !bar.duration.is_whole());
    let gap = |bar: &Bar| match bar.duration {
        Measured::Missing => format!("\"{}\" has no duration", bar.title),
        _ => format!("\"{}\" has a sub-step that no run has timed", bar.title),
    };
    (required, untimed.map(|(bar, _)| gap(bar)).collect())
}

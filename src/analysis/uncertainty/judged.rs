//! The range that follows from the levels which the team could also defend.

use crate::{
    analysis::{
        overview::{modelled, timed_action},
        time_level::suggest,
        timeline::Schedule,
        trees::Solution,
    },
    methods::petro_hra,
    model::{Estimate, Event, Id, Level, Psf, Scenario, figure},
};

/// How far the recorded doubts could move a result.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum JudgedRange {
    NoDoubtRecorded,
    /// Unsettled are recorded, but the result is the same however they are settled, or there is none.
    Unmoved,
    Between {
        low: f64,
        high: f64,
    },
}

impl JudgedRange {
    /// A range that would be printed with no width is none.
    fn spanning(values: impl IntoIterator<Item = f64>) -> Self {
        let widen = |(low, high): (f64, f64), value: f64| (low.min(value), high.max(value));
        let (low, high) = values.into_iter().fold((f64::INFINITY, 0.0), widen);
        if low < high && figure(low) != figure(high) {
            Self::Between { low, high }
        } else {
            Self::Unmoved
        }
    }

    pub fn of_event(event: &Event) -> Self {
        event
            .worksheet()
            .as_ref()
            .and_then(petro_hra::judged_range)
            .map_or(Self::NoDoubtRecorded, Self::spanning)
    }

    pub fn of_total(scenario: &Scenario, solution: &Solution) -> Self {
        let ends = |(event, _): (&Event, _)| {
            Some((
                event.id.clone(),
                petro_hra::judged_range(&event.worksheet()?)?,
            ))
        };
        let doubted: Vec<(Id, [f64; 2])> = modelled(scenario, solution).filter_map(ends).collect();
        if doubted.is_empty() {
            return Self::NoDoubtRecorded;
        }
        // A failure can turn the tree towards an acceptable end, so which end is the better is asked of each event.
        let ordered = |(id, [better, worse]): &(Id, [f64; 2])| {
            let total_at = |hep: f64| solution.failure_with(&[(id.clone(), hep)]);
            if total_at(*better) <= total_at(*worse) {
                [*better, *worse]
            } else {
                [*worse, *better]
            }
        };
        let total_at = |end: usize| {
            solution.failure_with(
                &doubted
                    .iter()
                    .map(|one| (one.0.clone(), ordered(one)[end]))
                    .collect::<Vec<_>>(),
            )
        };
        Self::spanning(
            [total_at(0), total_at(1), solution.failure.value]
                .into_iter()
                .flatten(),
        )
    }

    pub fn ends(self) -> Option<[f64; 2]> {
        match self {
            Self::Between { low, high } => Some([low, high]),
            Self::NoDoubtRecorded | Self::Unmoved => None,
        }
    }

    /// Such as `0.15 to 0.6`, or why there is none.
    pub fn shown(self, is_provisional: bool) -> String {
        match self {
            Self::NoDoubtRecorded => "none, as no doubt is recorded".into(),
            Self::Unmoved => "none, as the recorded doubts do not move the result".into(),
            Self::Between { low, high } => {
                format!(
                    "{} to {}{}",
                    figure(low),
                    figure(high),
                    if is_provisional { " provisional" } else { "" }
                )
            }
        }
    }
}

/// Another level that something in the study speaks for.
#[derive(Clone, Debug, PartialEq)]
pub struct Proposal {
    pub level: Level,
    pub because: String,
}

/// Those that are neither chosen nor recorded as a doubt yet.
pub fn proposals(
    scenario: &Scenario,
    schedule: &Schedule,
    event: &Event,
    psf: Psf,
) -> Vec<Proposal> {
    let Some(rating) = event.petro_hra.as_ref().and_then(|sheet| sheet.rating(psf)) else {
        return Vec::new();
    };
    let Some(chosen) = rating.level else {
        return Vec::new();
    };
    let mut found: Vec<Proposal> = Vec::new();
    for scoring in scenario
        .scorings
        .iter()
        .filter(|scoring| !scoring.in_progress)
    {
        let level = scoring
            .worksheets
            .get(&event.id)
            .and_then(|sheet| sheet.level(psf));
        found.extend(level.map(|level| Proposal {
            level,
            because: format!("{} chose it", scoring.label()),
        }));
    }
    let carries_the_time =
        psf == Psf::Time && timed_action(scenario).is_some_and(|(last, _)| last.id == event.id);
    if let Some((required, available)) = schedule
        .settled()
        .zip(schedule.available)
        .filter(|_| carries_the_time)
    {
        let [optimistic, conservative] = [required.low(), required.high()]
            .map(|time| suggest(Estimate::exactly(time), available).level);
        let ends = [(optimistic, "optimistic"), (conservative, "conservative")]
            .into_iter()
            .filter(|_| optimistic != conservative);
        found.extend(ends.map(|(level, end)| Proposal {
            level,
            because: format!("the {end} time suggests it"),
        }));
    }
    found.retain(|one| {
        one.level.standing() != chosen.standing() && !rating.also.contains(&one.level)
    });
    found.sort_by_key(|one| one.level);
    found.dedup_by_key(|one| one.level);
    found
}

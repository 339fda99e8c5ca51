//! What the total would be if a judgement were different.

use super::{
    overview::{modelled, timed_action},
    time_level::{Suggestion, suggest},
    timeline::Schedule,
    trees::Solution,
};
use crate::{
    methods::petro_hra::{hep_with, neighbours},
    model::{Choice, Id, Level, Psf, Scenario, Seconds, Worksheet},
};

choice! {
    /// Why a factor's swing matters, the weightiest reason first.
    pub enum Interest {
        Doubted = "doubted", "Doubted";
        OffNominal = "off-nominal", "Off nominal";
        Nominal = "nominal", "Nominal";
    }
}

fn interest(sheet: &Worksheet, psf: Psf) -> Interest {
    match sheet.level(psf) {
        _ if sheet
            .rating(psf)
            .is_some_and(|rating| rating.doubts().next().is_some()) =>
        {
            Interest::Doubted
        }
        None | Some(Level::InsufficientInformation) => Interest::Doubted,
        Some(Level::Nominal | Level::NotApplicable) => Interest::Nominal,
        Some(_) => Interest::OffNominal,
    }
}

/// The total with one factor of one event moved to the levels that could also be defended, or else one level. It is as provisional as the total itself.
#[derive(Clone, Debug)]
pub struct Swing {
    pub event: Id,
    pub title: String,
    pub psf: Psf,
    pub interest: Interest,
    /// The level and the total with it; `None` at the end of the scale.
    pub better: Option<(Level, f64)>,
    pub worse: Option<(Level, f64)>,
    /// The lowest and highest of these totals and the present one.
    pub span: (f64, f64),
}

/// By their interest, and then the widest first. Factors that are not applicable, or that move nothing, are left out.
pub fn swings(scenario: &Scenario, solution: &Solution) -> Vec<Swing> {
    let Some(total) = solution.failure.value else {
        return Vec::new();
    };
    let mut swings = Vec::new();
    for (event, sheet) in
        modelled(scenario, solution).filter_map(|(event, _)| Some((event, event.worksheet()?)))
    {
        for psf in Psf::ALL.iter().copied() {
            let interest = interest(&sheet, psf);
            if interest == Interest::Nominal && sheet.level(psf) == Some(Level::NotApplicable) {
                continue;
            }
            let total_at = |level: Level| {
                Some((
                    level,
                    solution.failure_with(&[(event.id.clone(), hep_with(&sheet, psf, level)?)])?,
                ))
            };
            let doubts = sheet
                .rating(psf)
                .into_iter()
                .flat_map(|rating| rating.doubts());
            let doubted: Vec<(Level, f64)> = doubts.filter_map(total_at).collect();
            let by_total = |one: &(Level, f64), other: &(Level, f64)| one.1.total_cmp(&other.1);
            let (worse, better) = if doubted.is_empty() {
                let (worse, better) = neighbours(psf, sheet.level(psf));
                (worse.and_then(total_at), better.and_then(total_at))
            } else {
                (
                    doubted
                        .iter()
                        .copied()
                        .max_by(by_total)
                        .filter(|worst| worst.1 > total),
                    doubted
                        .iter()
                        .copied()
                        .min_by(by_total)
                        .filter(|best| best.1 < total),
                )
            };
            let span = worse
                .iter()
                .chain(&better)
                .fold((total, total), |(low, high), (_, at)| {
                    (low.min(*at), high.max(*at))
                });
            if span.1 - span.0 > total * 1e-9 {
                swings.push(Swing {
                    event: event.id.clone(),
                    title: event.label().to_owned(),
                    psf,
                    interest,
                    better,
                    worse,
                    span,
                });
            }
        }
    }
    swings.sort_by(|a, b| {
        a.interest
            .cmp(&b.interest)
            .then((b.span.1 - b.span.0).total_cmp(&(a.span.1 - a.span.0)))
    });
    swings
}

/// The total if this were the time available and the final action took the Time level it suggests.
#[derive(Clone, Debug)]
pub struct TimeCase {
    pub available: Seconds,
    pub basis: String,
    /// The timeline's own time available, rather than a candidate.
    pub adopted: bool,
    /// `None` while the time required is not settled.
    pub suggestion: Option<Suggestion>,
    /// `None` too when the final action has no Petro-HRA worksheet.
    pub total: Option<f64>,
}

/// Shortest first.
pub fn time_cases(scenario: &Scenario, solution: &Solution, schedule: &Schedule) -> Vec<TimeCase> {
    let timeline = &scenario.timeline;
    let action = timed_action(scenario).map(|(event, _)| event);
    let candidates = timeline
        .candidates
        .iter()
        .map(|candidate| (candidate.available, &candidate.basis, false));
    let times = std::iter::once((timeline.available, &timeline.basis, true)).chain(candidates);
    let cases = times.filter_map(|(available, basis, adopted)| {
        let available = available?;
        let suggestion = schedule
            .settled()
            .map(|required| suggest(required, available));
        let total = suggestion
            .as_ref()
            .zip(action)
            .and_then(|(suggestion, event)| {
                solution.failure_with(&[(
                    event.id.clone(),
                    hep_with(&event.worksheet()?, Psf::Time, suggestion.level)?,
                )])
            });
        Some(TimeCase {
            available,
            basis: basis.to_string(),
            adopted,
            suggestion,
            total,
        })
    });
    let mut cases: Vec<TimeCase> = cases.collect();
    cases.sort_by_key(|case| case.available);
    cases
}

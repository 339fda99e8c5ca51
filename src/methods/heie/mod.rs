//! HEIE: a nominal HEP that varies over the shift, adjusted by six multipliers.

pub(crate) mod emergency;
mod error;
pub mod tree;
mod worksheet;

use std::collections::BTreeMap;

use error::HeieError;
use serde::Deserialize;
use worksheet::{explain, form};

use super::{
    multipliers::{self, Factor},
    sheet::{Case, Flags, Quantity, Scope, Sheet, exact, named, no_parts, point_value},
};
use crate::model::{
    Method, Text,
    methods::{Divisor, Emergency, Heie, Overlay, Part, ShiftBasis, ShiftTask},
};

pub static SHEET: Sheet = Sheet {
    key: "heie",
    scope: Scope::Event(Method::Heie),
    words,
    assess,
    explain,
    form,
    parts: no_parts,
    distribution: point_value,
};

template!("heie.yaml");

/// HEIE's constants, from its template.
#[derive(Deserialize)]
pub struct Tables {
    shape: f64,
    anchor_hours: [f64; 3],
    poor_fit: f64,
    pub tasks: BTreeMap<ShiftTask, TaskType>,
    vulnerability: DefaultVulnerability,
    pub factors: Vec<Factor>,
}

/// A task type's percentiles.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TaskType {
    pub percentiles: [f64; 3],
    meaning: Text,
}

/// The vulnerabilities that apply unless the analyst gives others.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct DefaultVulnerability {
    all_correct: f64,
    verification_fails: f64,
    wrong_diagnosis: f64,
}

/// The Weibull curve of a task, from its 5th, 50th and 95th percentiles.
#[derive(Clone, Copy)]
pub struct Curve(pub [f64; 3]);

impl Curve {
    /// The rate that would take the curve through the median (1) or the 95th percentile (2).
    pub fn rate_through(self, anchor: usize) -> f64 {
        let Tables {
            shape,
            anchor_hours,
            ..
        } = tables();
        ((-self.0[0]).ln_1p() - (-self.0[anchor]).ln_1p())
            / (anchor_hours[anchor] - anchor_hours[0]).powf(*shape)
    }

    pub fn rate(self) -> f64 {
        f64::midpoint(self.rate_through(1), self.rate_through(2))
    }

    pub fn at(self, hours: f64) -> f64 {
        let distance = (hours - tables().anchor_hours[0]).abs();
        -((-self.0[0]).ln_1p() - self.rate() * distance.powf(tables().shape)).exp_m1()
    }
}

fn curve(task: &Heie) -> Result<Curve, HeieError> {
    let letter = task.task.ok_or(HeieError::NoTaskType)?;
    if let Some(known) = tables().tasks.get(&letter) {
        return Ok(Curve(known.percentiles));
    }
    match (task.custom.p5, task.custom.p50, task.custom.p95) {
        (Some(low), Some(median), Some(high)) if low <= median && median <= high => {
            Ok(Curve([low.get(), median.get(), high.get()]))
        }
        (Some(_), Some(_), Some(_)) => Err(HeieError::PercentilesOutOfOrder),
        _ => Err(HeieError::PercentilesMissing),
    }
}

fn nominal(task: &Heie, flags: &mut Flags) -> Result<f64, HeieError> {
    let curve = curve(task)?;
    let anchors = tables().anchor_hours;
    let hours = task.hours.ok_or(HeieError::NoHours)?.get();
    if task.basis == Some(ShiftBasis::Anchor) {
        let anchor = anchors.iter().position(|anchor| *anchor == hours);
        return Ok(curve.0[anchor.ok_or(HeieError::NotAtAnAnchor { hours })?]);
    }
    if hours > anchors[2] {
        flags.warn(
            "heie-beyond-calibration",
            format!("{hours} hours is beyond the 8 that the curve is calibrated to"),
        );
    }
    let misses = anchors
        .iter()
        .zip(curve.0)
        .map(|(hours, anchor)| curve.at(*hours) / anchor);
    let worst = misses
        .map(|ratio| ratio.max(ratio.recip()))
        .fold(1.0, f64::max);
    if worst > tables().poor_fit {
        flags.note(format!(
            "the curve of task {} fits poorly: it misses an anchor by a factor of {worst:.1}",
            task.task.unwrap_or(ShiftTask::Custom)
        ));
    }
    Ok(curve.at(hours))
}

/// One task worked out.
#[derive(Clone, Copy)]
pub struct Rated {
    pub nominal: f64,
    /// M. `None` when a level makes failure certain.
    pub composite: Option<f64>,
    pub hep: f64,
}

impl Rated {
    fn formula(self) -> String {
        self.composite
            .map_or("the time is inadequate: 1".into(), |composite| {
                format!(
                    "{0} x {1} / ({0} x ({1} - 1) + 1)",
                    exact(self.nominal),
                    exact(composite)
                )
            })
    }
}

pub fn rate(task: &Heie, divisor: Divisor, flags: &mut Flags) -> Result<Rated, HeieError> {
    let part = task.part.ok_or(HeieError::NoPart)?;
    let nominal = nominal(task, flags)?;
    let mut composite = 0.0;
    let mut helped = false;
    for column in [Part::Diagnosis, Part::Action]
        .into_iter()
        .filter(|column| part.includes(*column))
    {
        let Some(mut times) = multipliers::of(&tables().factors, &task.levels, column, flags)?
        else {
            return Ok(Rated {
                nominal,
                composite: None,
                hep: 1.0,
            });
        };
        for (index, extra) in task.extra_factors.iter().enumerate() {
            let own = if column == Part::Action {
                extra.action
            } else {
                extra.diagnosis
            };
            let missing = || HeieError::NoMultiplier {
                factor: named(&extra.title, "Extra factor", index),
                column,
            };
            times.push(own.ok_or_else(missing)?.get());
        }
        helped |= times.iter().any(|times| *times < 1.0);
        composite +=
            times.iter().product::<f64>() / if divisor == Divisor::One { 1.0 } else { 100.0 };
    }
    if composite < 1.0 && !helped {
        flags.warn(
            "heie-divisor",
            "dividing by 100 puts the HEP below nominal although no factor is favourable",
        );
    }
    Ok(Rated {
        nominal,
        composite: Some(composite),
        hep: multipliers::adjusted(nominal, composite),
    })
}

/// The task, with what it leaves open taken from the emergency.
fn within(emergency: &Emergency, task: &Heie) -> Heie {
    let Emergency {
        hours,
        basis,
        levels,
        extra_factors,
        ..
    } = emergency.clone();
    let mut whole = Heie {
        hours,
        basis,
        levels,
        extra_factors,
        ..Heie::default()
    };
    whole.overlay(task);
    whole
}

fn task_of(case: Case<'_>) -> Heie {
    within(
        &case.scenario.methods.emergency,
        &case.event.heie.clone().unwrap_or_default(),
    )
}

/// The study's divisor and the other one.
fn divisors(case: Case<'_>) -> (Divisor, Divisor) {
    match case.session.methods.heie_divisor.unwrap_or_default() {
        Divisor::One => (Divisor::One, Divisor::Hundred),
        Divisor::Hundred => (Divisor::Hundred, Divisor::One),
    }
}

/// Sets the result with the other divisor beside the one that is used.
fn beside(mut verdict: Quantity, other: Divisor, value: Result<f64, HeieError>) -> Quantity {
    if let Ok(value) = value {
        verdict.working += &format!(" ({} with divisor {other})", crate::model::figure(value));
    }
    verdict
}

fn assess(case: Case<'_>) -> Quantity {
    let task = task_of(case);
    let (divisor, other) = divisors(case);
    Quantity::reach(|flags| {
        flags.note(format!("the multipliers are divided by {divisor}. The source divides by 100, which puts a task with nothing against it 100 times below its own nominal HEP, and our default is 1"));
        let rated = rate(&task, divisor, flags)?;
        let verdict = Quantity::held(&rated.formula(), rated.hep, 0.0);
        Ok(beside(
            verdict,
            other,
            rate(&task, other, &mut Flags::default()).map(|rated| rated.hep),
        ))
    })
}

#[cfg(test)]
mod tests;

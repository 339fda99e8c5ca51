//! HEART: a task type's HEP, raised by each error-producing condition in proportion to its effect.

pub(crate) mod comparison;
mod error;
mod worksheet;

use std::collections::BTreeMap;

use error::HeartError;
use serde::Deserialize;
use worksheet::{explain, form};

use super::{
    Distribution,
    sheet::{Case, Flags, FurtherResult, Quantity, Scope, Sheet, exact},
};
use crate::model::{
    Choice, Method, Text, figure,
    methods::{Basis, ColdCategory, Condition, Epc, GenericTask, Heart, Proportion},
};

pub static SHEET: Sheet = Sheet {
    key: "heart",
    scope: Scope::Event(Method::Heart),
    words,
    assess,
    explain,
    form,
    parts,
    distribution,
};

template!("heart.yaml");

/// HEART's constants, from its template.
#[derive(Deserialize)]
pub struct Tables {
    cold_proportion: f64,
    pub tasks: BTreeMap<GenericTask, TaskType>,
    pub conditions: BTreeMap<Epc, ConditionType>,
}

/// A generic task type's nominal HEP and bounds.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TaskType {
    nominal: f64,
    p5: f64,
    p95: f64,
    meaning: Text,
    p95_doubt: Option<Text>,
}

/// An error-producing condition and its greatest effect.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ConditionType {
    title: Text,
    /// What the short title leaves out.
    #[serde(default)]
    meaning: Text,
    maximum: f64,
    per_further_hour: Option<f64>,
    #[serde(default)]
    per_person: bool,
    #[serde(default)]
    cold: Vec<ColdCategory>,
    #[serde(default)]
    remedy: Text,
}

impl ConditionType {
    fn maximum_for(&self, epc: Epc, condition: &Condition) -> Result<f64, HeartError> {
        if let Some(growth) = self.per_further_hour {
            let hours = condition.hours.ok_or(HeartError::NoHours { epc })?;
            Ok(self.maximum * growth.powf((hours.get() - 0.5).max(0.0).ceil()))
        } else if self.per_person {
            let extra = condition
                .extra_people
                .ok_or(HeartError::NoExtraPeople { epc })?;
            Ok(self.maximum.powf(extra.get().into()))
        } else {
            Ok(self.maximum)
        }
    }
}

/// The factor that one assessed condition gives.
pub struct Effect {
    pub epc: Epc,
    pub maximum: f64,
    pub proportion: f64,
    /// What the HEP is multiplied by.
    pub factor: f64,
}

/// One assessment, normal or cold. Conditions at proportion 0 are left out.
pub struct Assessed {
    pub base: f64,
    pub effects: Vec<Effect>,
}

impl Assessed {
    pub fn product(&self) -> f64 {
        self.effects.iter().map(|effect| effect.factor).product()
    }

    pub fn hep(&self) -> f64 {
        (self.base * self.product()).min(1.0)
    }

    /// Of the sum of the effects.
    pub fn share(&self, effect: &Effect) -> f64 {
        effect.factor / self.effects.iter().map(|effect| effect.factor).sum::<f64>()
    }

    fn verdict(&self) -> Quantity {
        let factors = self
            .effects
            .iter()
            .map(|effect| format!(" x {}", exact(effect.factor)));
        let factors = if self.effects.is_empty() {
            " x 1".into()
        } else {
            factors.collect::<String>()
        };
        Quantity::held(
            &format!("{}{factors}", exact(self.base)),
            self.base * self.product(),
            0.0,
        )
    }
}

fn condition(sheet: &Heart, epc: Epc) -> Option<&Condition> {
    sheet
        .conditions
        .iter()
        .find(|condition| condition.epc == Some(epc))
}

/// In the normal assessment, or in one cold category.
fn proportion(
    sheet: &Heart,
    epc: Epc,
    kind: &ConditionType,
    cold: Option<ColdCategory>,
) -> Result<f64, HeartError> {
    let typed = cold.and_then(|cold| *sheet.cold.proportions.get(&cold)?.get(&epc)?);
    match (typed, condition(sheet, epc)) {
        (Some(typed), _) => Ok(typed.get()),
        (
            _,
            Some(Condition {
                proportion: None, ..
            }),
        ) => Err(HeartError::NoProportion { epc }),
        (
            _,
            Some(Condition {
                proportion: Some(own),
                ..
            }),
        ) if own.get() > 0.0 => Ok(Proportion::get(*own)),
        _ if cold.is_some_and(|cold| kind.cold.contains(&cold)) => Ok(tables().cold_proportion),
        _ => Ok(0.0),
    }
}

pub fn assessed(
    sheet: &Heart,
    cold: Option<ColdCategory>,
    flags: &mut Flags,
) -> Result<Assessed, HeartError> {
    let task = sheet
        .task
        .and_then(|task| tables().tasks.get(&task))
        .ok_or(HeartError::TaskTypeUnchosen)?;
    let base = match cold.map_or(sheet.basis.unwrap_or_default(), |_| Basis::High) {
        Basis::Nominal => task.nominal,
        Basis::Low => {
            flags.warn(
                "heart-optimistic-base",
                "the base is the task type's 5th percentile, not its nominal value",
            );
            task.p5
        }
        Basis::High => {
            if let Some(doubt) = &task.p95_doubt {
                flags.note(doubt.to_string());
            }
            task.p95
        }
    };
    let mut effects = Vec::new();
    for (epc, kind) in &tables().conditions {
        let proportion = proportion(sheet, *epc, kind, cold)?;
        if proportion > 0.0 {
            let maximum =
                kind.maximum_for(*epc, &condition(sheet, *epc).cloned().unwrap_or_default())?;
            effects.push(Effect {
                epc: *epc,
                maximum,
                proportion,
                factor: (maximum - 1.0) * proportion + 1.0,
            });
        }
    }
    Ok(Assessed { base, effects })
}

/// The normal HEP, then that of each cold category.
pub fn climates(sheet: &Heart) -> Result<Vec<f64>, HeartError> {
    let all = [None]
        .into_iter()
        .chain(ColdCategory::ALL.iter().copied().map(Some));
    all.map(|cold| Ok(assessed(sheet, cold, &mut Flags::default())?.hep()))
        .collect()
}

pub fn relative_increase(normal: f64, cold: f64) -> f64 {
    (cold - normal) / normal
}

fn assess(case: Case<'_>) -> Quantity {
    let sheet = case.event.heart.clone().unwrap_or_default();
    Quantity::reach(|flags| {
        let mut verdict = assessed(&sheet, sheet.cold.governs, flags)?.verdict();
        for condition in &sheet.conditions {
            if let Some(epc) = condition
                .epc
                .filter(|_| condition.proportion.is_some_and(|share| share.get() > 0.0))
            {
                flags.expect_reason(&condition.why, format!("EPC {epc}"));
            }
        }
        if let Some(raw) = verdict.unbounded {
            flags.note(format!(
                "the conditions multiply to {}, which is cut to 1",
                figure(raw)
            ));
        }
        if let Some(cold) = sheet.cold.governs {
            verdict.working = format!("cold, {cold}: {}", verdict.working);
            let default = tables().cold_proportion;
            flags.note(format!(
                "cold conditions that were not judged count at the source's proportion of {default}"
            ));
        } else if sheet.cold.is_assessed() {
            flags.note("this is the normal HEP; the cold ones are shown beside it but not used");
        }
        Ok(verdict)
    })
}

fn parts(case: Case<'_>) -> Vec<FurtherResult> {
    let Some(sheet) = case
        .event
        .heart
        .as_ref()
        .filter(|sheet| sheet.cold.is_assessed())
    else {
        return Vec::new();
    };
    let part = |cold: Option<ColdCategory>| {
        let hep = Quantity::reach(|flags| Ok(assessed(sheet, cold, flags)?.verdict()));
        let name = cold.map_or("normal", Choice::key);
        FurtherResult::under(name, comparison::climate(cold), hep)
    };
    [None]
        .into_iter()
        .chain(ColdCategory::ALL.iter().copied().map(Some))
        .map(part)
        .collect()
}

/// The task type's bounds, raised by the same conditions.
fn distribution(case: Case<'_>, hep: f64) -> Distribution {
    let bounds = case.event.heart.as_ref().and_then(|sheet| {
        let task = tables().tasks.get(&sheet.task?)?;
        let product = assessed(sheet, sheet.cold.governs, &mut Flags::default())
            .ok()?
            .product();
        Some(((task.p5 * product).min(1.0), (task.p95 * product).min(1.0)))
    });
    bounds.map_or(Distribution::Point(hep), |bounds| {
        Distribution::between(hep, bounds)
    })
}

#[cfg(test)]
mod tests;

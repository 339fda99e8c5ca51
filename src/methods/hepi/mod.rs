//! HEPI: from a questionnaire about one person in one muster to the HEP and risk of each action.

pub(crate) mod curves;
mod error;
mod judging;
pub(crate) mod lines;
pub(crate) mod questionnaire;
mod shared_tables;
mod terms;
mod working;
mod worksheet;

use std::collections::BTreeMap;

use error::HepiError;
use serde::Deserialize;
pub use terms::{Term, TermsOrigin, with_its_phase};

use super::{
    Bound,
    risk::matrix::{Cell, band},
    sheet::{
        Case, Flags, FurtherResult, Quantity, Scope, Sheet, exact, listed, named, no_parts,
        point_value, rounded,
    },
};
use crate::model::{
    AnyError, Choice, List, Method, Text, figure, is_default,
    methods::{
        Affected, Harm, HepBand, HepiData, Muster, MusterAction, MusterHarm, MusterPsf,
        MusterQuestion, RiskLevel, SliBand,
    },
};

pub static SHEET: Sheet = Sheet {
    key: "muster",
    scope: Scope::Scenario(|scenario| is_begun(&scenario.methods.muster)),
    words,
    assess,
    explain: working::muster,
    form: worksheet::muster,
    parts,
    distribution: point_value,
};

pub static EVENT_SHEET: Sheet = Sheet {
    key: "hepi",
    scope: Scope::Event(Method::Hepi),
    words,
    assess: assess_event,
    explain: working::event,
    form: worksheet::event,
    parts: no_parts,
    distribution: point_value,
};

template!("hepi.yaml");

/// HEPI's constants, from its template.
#[derive(Deserialize)]
pub struct Tables {
    questions: Vec<questionnaire::Question>,
    pub answers: BTreeMap<MusterQuestion, Vec<questionnaire::Answer>>,
    published: Published,
    bands: BTreeMap<SliBand, (f64, f64)>,
    rebuilt: [(f64, f64); 2],
    weight_tolerance: f64,
    severities: BTreeMap<Affected, [Text; 4]>,
    actions: List<MusterAction>,
    weights: Vec<judging::ScalePoint>,
    ratings: Vec<judging::ScalePoint>,
    rating_meanings: BTreeMap<MusterPsf, Vec<Text>>,
}

/// One action's published weights and ratings.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Published {
    action: u32,
    rankings: [u32; 6],
    weights: [f64; 6],
    ratings: [f64; 6],
    optimal: [f64; 6],
}

/// An action before or after its mitigation.
pub struct Stage {
    pub ratings: Vec<f64>,
    pub sli: f64,
    pub hep: Result<lines::Estimate, HepiError>,
}

/// One muster action worked out, before and after mitigation.
pub struct Rated {
    pub origin: TermsOrigin,
    /// Renormalised, if the muster asks for that.
    pub terms: Vec<Term>,
    /// As they were read.
    pub weight_sum: f64,
    pub before: Stage,
    /// `None` if no improvement is given.
    pub after: Option<Result<Stage, HepiError>>,
}

/// `action` already holds what its phase gives.
pub fn rate(
    data: &HepiData,
    muster: &Muster,
    action: &MusterAction,
    flags: &mut Flags,
) -> Result<Rated, HepiError> {
    let terms::Terms { origin, mut terms } = terms::of(data, muster, action, flags)?;
    let weight_sum: f64 = terms.iter().map(|term| term.weight).sum();
    if weight_sum == 0.0 {
        return Err(HepiError::NoWeight);
    } else if muster.renormalise {
        for term in &mut terms {
            term.weight /= weight_sum;
        }
    } else if rounded((weight_sum - 1.0).abs()) > tables().weight_tolerance {
        flags.warn(
            "hepi-weight-sum",
            format!(
                "the weights of \"{}\" add to {}, not 1; they are used as they are, and can be renormalised",
                action.title.or("an action"),
                exact(weight_sum)
            ),
        );
    }
    let stage = |ratings: Vec<f64>| {
        let sli = terms
            .iter()
            .zip(&ratings)
            .map(|(term, rating)| term.weight * rating)
            .sum();
        Stage {
            ratings,
            sli,
            hep: lines::hep(data, sli),
        }
    };
    let improved = MusterPsf::ALL.iter().zip(&terms).map(|(psf, term)| {
        let percent = action
            .improvements
            .get(psf)
            .copied()
            .flatten()
            .map_or(0.0, |percent| percent.get());
        term.improved(percent)
            .map_err(|reason| HepiError::InFactor {
                psf: *psf,
                reason: Box::new(reason),
            })
    });
    let after =
        (!action.improvements.is_empty()).then(|| improved.collect::<Result<_, _>>().map(stage));
    if let Some(Err(reason)) = &after {
        flags.warn(
            "hepi-mitigation",
            format!(
                "the mitigation of \"{}\" gives no result. {reason}",
                action.title.or("an action")
            ),
        );
    }
    let before = stage(terms.iter().map(|term| term.rating).collect());
    Ok(Rated {
        origin,
        terms,
        weight_sum,
        before,
        after,
    })
}

/// `None` below the matrix, which ends with band C.
pub fn cell(severity: MusterHarm, hep: f64) -> Option<Cell> {
    Some(Cell(
        Harm::ALL[severity as usize],
        band(hep).filter(|band| *band != HepBand::D)?,
    ))
}

pub fn cell_text(severity: MusterHarm, hep: f64) -> String {
    cell(severity, hep).map_or("below C".into(), |cell| cell.to_string())
}

/// Each with its name, and with what its phase gives.
fn actions(muster: &Muster) -> impl Iterator<Item = (String, MusterAction)> {
    muster.actions.iter().enumerate().map(|(index, action)| {
        let title = named(&action.title, "Action", index);
        (
            action
                .number
                .map_or(title.clone(), |number| format!("{number} {title}")),
            with_its_phase(muster, action),
        )
    })
}

fn action_hep(
    case: Case<'_>,
    action: &MusterAction,
    mitigated: bool,
    flags: &mut Flags,
) -> Result<Quantity, AnyError> {
    let rated = rate(
        &case.session.methods.hepi,
        &case.scenario.methods.muster,
        action,
        flags,
    )?;
    let stage = if mitigated {
        rated.after.ok_or(HepiError::NoImprovements)??
    } else {
        rated.before
    };
    let estimate = stage.hep.map_err(|reason| HepiError::AtIndex {
        sli: stage.sli,
        reason: Box::new(reason),
    })?;
    flags.absorb("", estimate.flags);
    flags.bound = estimate.bound;
    let working = format!(
        "SLI {} ({}{}) gives {} on the {}",
        exact(stage.sli),
        rated.origin,
        if mitigated {
            " ratings, after judged improvements"
        } else {
            ""
        },
        figure(estimate.hep),
        estimate.origin
    );
    Ok(Quantity::of(estimate.hep, working))
}

/// Saying who musters begins nothing, so that it can be typed first like any other words.
fn is_begun(muster: &Muster) -> bool {
    !is_default(&Muster {
        person: Default::default(),
        ..muster.clone()
    })
}

fn assess_event(case: Case<'_>) -> Quantity {
    let link = case.event.hepi.clone().unwrap_or_default();
    let muster = &case.scenario.methods.muster;
    Quantity::reach(|flags| {
        let action = link
            .action
            .and_then(|id| muster.actions.get(&id))
            .ok_or(HepiError::NoActionChosen)?;
        flags.note(format!(
            "this is one of the muster's {} actions; HEPI defines no HEP for a whole muster",
            muster.actions.len()
        ));
        action_hep(case, &with_its_phase(muster, action), link.mitigated, flags)
    })
}

/// Every action's HEP, and that after its mitigation.
fn parts(case: Case<'_>) -> Vec<FurtherResult> {
    let mut results: Vec<FurtherResult> = Vec::new();
    for (name, action) in actions(&case.scenario.methods.muster) {
        let hep =
            |mitigated: bool| Quantity::reach(|flags| action_hep(case, &action, mitigated, flags));
        results.push(FurtherResult::new(
            &action.id,
            format!("HEP of action {name}"),
            hep(false),
        ));
        if !action.improvements.is_empty() {
            let id = format!("{}-mitigated", action.id);
            results.push(FurtherResult::new(
                id,
                format!("HEP of action {name}, mitigated"),
                hep(true),
            ));
        }
    }
    results
}

fn assess(case: Case<'_>) -> Quantity {
    let data = &case.session.methods.hepi;
    let muster = &case.scenario.methods.muster;
    Quantity::reach(|flags| {
        lines::check_order(data, flags);
        let mut heps: Vec<(String, f64, Option<Bound>)> = Vec::new();
        let mut open: Vec<String> = Vec::new();
        let mut still_high: Vec<String> = Vec::new();
        let mut unmitigated: Vec<String> = Vec::new();
        for (name, action) in actions(muster) {
            let Ok(Quantity {
                value: Some(hep), ..
            }) = action_hep(case, &action, false, flags)
            else {
                open.push(name);
                continue;
            };
            let level = action
                .severity
                .and_then(|severity| cell(severity, hep)?.shade(&data.risk_matrix));
            if level.is_some_and(|level| level != RiskLevel::Low) && action.improvements.is_empty()
            {
                unmitigated.push(name.clone());
            }
            let bound = flags.bound;
            let after = action_hep(case, &action, true, &mut Flags::default())
                .ok()
                .and_then(|after| after.value);
            let level_after = action
                .severity_after
                .zip(after)
                .and_then(|(severity, hep)| cell(severity, hep)?.shade(&data.risk_matrix));
            if level_after.or(level) == Some(RiskLevel::High) {
                still_high.push(name.clone());
            }
            heps.push((name, hep, bound));
        }
        let could_be_higher = !open.is_empty()
            || heps
                .iter()
                .any(|(.., bound)| *bound == Some(Bound::AtLeast));
        let (name, hep, bound) = heps
            .into_iter()
            .rev()
            .max_by(|a, b| a.1.total_cmp(&b.1))
            .ok_or(HepiError::NoActionRated)?;
        flags.bound = if could_be_higher {
            Some(Bound::AtLeast)
        } else {
            bound
        };
        if !open.is_empty() {
            flags
                .gaps
                .insert(0, format!("these actions have no HEP: {}", listed(open)));
        }
        if !unmitigated.is_empty() {
            flags.warn(
                "hepi-unmitigated",
                format!(
                    "at high or medium risk, with no mitigation: {}",
                    listed(unmitigated)
                ),
            );
        }
        let at_risk = if still_high.is_empty() {
            String::new()
        } else {
            format!("; left at high risk: {}", listed(still_high))
        };
        Ok(Quantity::of(
            hep,
            format!(
                "highest is action {name}{at_risk}; the method defines no HEP for the whole muster"
            ),
        ))
    })
}

#[cfg(test)]
mod tests;

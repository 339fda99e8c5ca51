//! SPAR-H: a nominal HEP for diagnosis and one for action, each times eight multipliers.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::{
    Distribution,
    multipliers::{self, Factor, ImpossibleLevel},
    sheet::{Bar, Case, Flags, Form, Piece, Quantity, Scope, Sheet, Style, exact, no_parts},
};
use crate::model::{
    Method, Text, figure,
    methods::{Levels, Part, SparH},
};

pub static SHEET: Sheet = Sheet {
    key: "spar_h",
    scope: Scope::Event(Method::SparH),
    words,
    assess,
    explain,
    form,
    parts: no_parts,
    distribution: |_, hep| Distribution::beta(hep),
};

template!("spar-h.yaml");

/// SPAR-H's constants, from its template.
#[derive(Deserialize)]
pub struct Tables {
    diagnosis: f64,
    action: f64,
    floor: f64,
    adjust_from: usize,
    pub factors: Vec<Factor>,
    time_criteria: BTreeMap<Part, BTreeMap<String, TimeCriterion>>,
}

/// The least time available for a level.
#[derive(Clone, Copy, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TimeCriterion {
    /// As a multiple of the time that the part takes.
    pub times: f64,
    pub over_minutes: Option<f64>,
}

/// Each part that counts, with its level of available time and what that level needs.
pub fn time_levels(sheet: &SparH) -> impl Iterator<Item = (Part, Text, TimeCriterion)> {
    parts(sheet).filter_map(|part| {
        let level = if part == Part::Action {
            sheet.action.get("time")
        } else {
            sheet.diagnosis.get("time")
        }
        .level;
        let criterion = *tables().time_criteria.get(&part)?.get(&*level)?;
        Some((part, level, criterion))
    })
}

fn nominal(part: Part) -> f64 {
    if part == Part::Action {
        tables().action
    } else {
        tables().diagnosis
    }
}

fn parts(sheet: &SparH) -> impl Iterator<Item = Part> {
    let chosen = |part: &Part| sheet.parts().is_some_and(|parts| parts.includes(*part));
    [Part::Diagnosis, Part::Action].into_iter().filter(chosen)
}

/// One part's HEP, before it is held to the bounds, and its formula.
fn part_hep(
    sheet: &SparH,
    part: Part,
    flags: &mut Flags,
) -> Result<(f64, String), ImpossibleLevel> {
    let factors = &tables().factors;
    let nominal = nominal(part);
    let multipliers = match part {
        Part::Action => multipliers::of(factors, &sheet.action, part, flags)?,
        _ => multipliers::of(factors, &sheet.diagnosis, part, flags)?,
    };
    let Some(multipliers) = multipliers else {
        return Ok((1.0, format!("1 (the {part} is certain to fail)")));
    };
    let composite: f64 = multipliers.iter().product();
    if multipliers.iter().filter(|times| **times > 1.0).count() >= tables().adjust_from {
        let shown = exact(composite);
        let formula = format!("{nominal} x {shown} / ({nominal} x ({shown} - 1) + 1)");
        return Ok((multipliers::adjusted(nominal, composite), formula));
    }
    let times: String = multipliers
        .iter()
        .map(|times| format!(" x {times}"))
        .collect();
    Ok((
        nominal * composite,
        format!(
            "{nominal}{}",
            if times.is_empty() { " x 1" } else { &times }
        ),
    ))
}

fn assess(case: Case<'_>) -> Quantity {
    let sheet = case.event.spar_h.clone().unwrap_or_default();
    if sheet.parts().is_none() {
        return Quantity::missing("say whether this is a diagnosis, an action or both");
    }
    Quantity::reach(|flags| {
        let mut total = 0.0;
        let mut formulas = Vec::new();
        for part in parts(&sheet) {
            let mut own = Flags::default();
            let (hep, formula) = part_hep(&sheet, part, &mut own)?;
            flags.absorb(&format!("{part}: "), own);
            total += hep;
            formulas.push(formula);
        }
        Ok(Quantity::held(&formulas.join(" + "), total, tables().floor))
    })
}

fn explain(case: Case<'_>) -> Vec<Piece> {
    let sheet = case.event.spar_h.clone().unwrap_or_default();
    let factors = &tables().factors;
    let mut pieces = Vec::new();
    let mut bars = Vec::new();
    for part in parts(&sheet) {
        let rows = match part {
            Part::Action => multipliers::table(factors, &sheet.action, part),
            _ => multipliers::table(factors, &sheet.diagnosis, part),
        };
        pieces.push(Piece::table(
            format!("Levels for the {part}"),
            &multipliers::COLUMNS,
            rows,
        ));
        if let Ok((hep, formula)) = part_hep(&sheet, part, &mut Flags::default()) {
            pieces.push(Piece::Note(format!(
                "The {part}: {formula} = {}",
                figure(hep)
            )));
            bars.push(Bar::figure(format!("Nominal {part}"), nominal(part)));
            bars.push(Bar::figure(format!("This {part}"), hep.min(1.0)));
        }
    }
    pieces.push(Piece::decades("Nominal and rated HEP", bars));
    pieces
}

fn form(case: Case<'_>, form: &mut Form) {
    form.styled(Style::Levels);
    let sheet = assessment!(case, spar_h);
    let factors = &tables().factors[..];
    form.choice("part", "Kind of task", &at!(sheet, part));
    // Until the kind is chosen both are offered, and a level chooses it.
    let offered = sheet.value.part.unwrap_or(Part::Both);
    if offered.includes(Part::Diagnosis) {
        form.heading("Diagnosis");
        let levels = (&at!(sheet, diagnosis), &Levels::default());
        multipliers::rows(form, ("diagnosis.", factors), levels, Part::Diagnosis);
    }
    if offered.includes(Part::Action) {
        form.heading("Action");
        let levels = (&at!(sheet, action), &Levels::default());
        multipliers::rows(form, ("action.", factors), levels, Part::Action);
    }
}

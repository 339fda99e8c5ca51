//! The human factors audit of a facility, and its quality index.

pub(crate) mod adjustment;
mod error;
pub(crate) mod top_event;
pub(crate) mod weights;
mod worksheet;

use std::collections::BTreeMap;

use error::AuditError;
use serde::Deserialize;
use worksheet::{explain, form};

pub use super::facility::of_scenario;
use super::{
    panel::Pooled,
    sheet::{Case, Flags, FurtherResult, Quantity, Scope, Sheet, listed, named, point_value},
};
use crate::model::{
    Choice, Id, Session, Text,
    methods::{Attribute, Audit, AuditLevel, LibraryError},
    percent,
};

pub static SHEET: Sheet = Sheet {
    key: "audit",
    scope: Scope::Study(|session| !session.methods.audits.is_empty()),
    words,
    assess,
    explain,
    form,
    parts,
    distribution: point_value,
};

template!("human-factors.yaml");

/// The audit's constants, from its template.
#[derive(Deserialize)]
pub struct Tables {
    most_attributes: usize,
    bands: Vec<Band>,
    factors: BTreeMap<Id, Text>,
    pub library: BTreeMap<LibraryError, (f64, f64)>,
    pub attributes: BTreeMap<Attribute, Described>,
}

/// A named range of the index.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Band {
    above: f64,
    title: Text,
}

/// An attribute's weight, and what its levels mean.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Described {
    pub weight: f64,
    levels: [Text; 5],
}

fn attributes_of(factor: &Id) -> impl Iterator<Item = Attribute> {
    Attribute::ALL
        .iter()
        .copied()
        .filter(|attribute| attribute.key().starts_with(&**factor))
}

fn title(attribute: Attribute) -> String {
    format!("{} {attribute}", attribute.key())
}

fn name(session: &Session, audit: &Audit) -> String {
    named(
        &audit.title,
        "Facility",
        session
            .methods
            .audits
            .position(&audit.id)
            .unwrap_or_default(),
    )
}

/// How far an attribute has been rated.
#[derive(Clone, Copy)]
pub enum Standing {
    Unrated,
    NotApplicable,
    /// From 1 to 5.
    Rated(Pooled),
}

pub fn standing(audit: &Audit, attribute: Attribute) -> Standing {
    let opinions = audit.ratings.get(&attribute).cloned().unwrap_or_default();
    let everyone =
        !opinions.judges.is_empty() && opinions.judges.iter().count() >= audit.assessors.len();
    match Pooled::of(&opinions, audit.assessors.len(), AuditLevel::number) {
        Some(level) => Standing::Rated(level),
        None if opinions.agreed.is_some() || everyone => Standing::NotApplicable,
        None => Standing::Unrated,
    }
}

pub fn band(index: f64) -> &'static str {
    let index = (index * 1e6).round() / 1e6;
    tables()
        .bands
        .iter()
        .find(|band| index > band.above)
        .map_or("", |band| &band.title)
}

/// The quality index, in per cent.
pub fn index(session: &Session, audit: &Audit) -> Quantity {
    Quantity::reach(|flags| {
        let weights = weights::in_use(session, flags)?;
        let mut points = 0.0;
        let mut rated = 0.0;
        let mut unrated = 0.0;
        let mut partial = Vec::new();
        let mut weak = Vec::new();
        for (attribute, weight) in Attribute::ALL.iter().zip(weights) {
            match standing(audit, *attribute) {
                Standing::Unrated => unrated += weight,
                Standing::NotApplicable => {}
                Standing::Rated(level) => {
                    points += weight * level.value;
                    rated += weight;
                    if level.partial {
                        partial.push(attribute.key());
                    }
                    if level.value < 2.5 {
                        weak.push(title(*attribute));
                        let why = audit.ratings.get(attribute).map_or("", |held| &held.why);
                        flags.expect_reason(why, attribute.key());
                    }
                }
            }
        }
        let index = Some(100.0 * points / (5.0 * rated))
            .filter(|_| rated > 0.0)
            .ok_or(AuditError::NothingRated)?;
        if unrated > 0.0 {
            flags.gap(format!(
                "the rated attributes cover only {} of the weight",
                percent(rated / (rated + unrated))
            ));
        }
        if !partial.is_empty() {
            flags.gap(format!("not every assessor has rated {}", listed(partial)));
        }
        if !weak.is_empty() {
            flags.note(format!(
                "strong attributes offset these poor or fair ones: {}",
                weak.join(", ")
            ));
        }
        if band(index) == band(60.0) {
            flags
                .note("a plant that is average in everything scores 60 %, which the source's bands call below average");
        }
        let working = format!(
            "{}: 100 x {points:.4} / (5 x {rated:.4}) = {index:.1} %, {}",
            name(session, audit),
            band(index).to_lowercase()
        );
        Ok(Quantity::of(index, working))
    })
}

fn assess(case: Case<'_>) -> Quantity {
    match of_scenario(case.session, case.scenario)
        .ok()
        .or(case.session.methods.audits.at(0))
    {
        Some(audit) => index(case.session, audit),
        None => Quantity::reach(|_: &mut Flags| Err(AuditError::NoFacility.into())),
    }
}

fn parts(case: Case<'_>) -> Vec<FurtherResult> {
    let audits = &case.session.methods.audits;
    let part = |audit: &Audit| {
        FurtherResult::new(
            &audit.id,
            format!("Index (%), {}", name(case.session, audit)),
            index(case.session, audit),
        )
    };
    audits
        .iter()
        .filter(|_| audits.len() > 1)
        .map(part)
        .collect()
}

#[cfg(test)]
mod tests;

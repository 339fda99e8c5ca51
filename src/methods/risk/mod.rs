//! From the HEPs of a job's tasks to its risk.

mod error;
pub(crate) mod matrix;
pub(crate) mod monetary;
pub(crate) mod series;

use std::collections::BTreeMap;

use serde::Deserialize;

use crate::model::{
    Text,
    methods::{DamageClass, Harm, HepBand, RiskLevel},
};

template!("risk.yaml");

/// The constants of the risk methods, from their template.
#[derive(Deserialize)]
pub struct Tables {
    bands: BTreeMap<HepBand, f64>,
    severities: BTreeMap<Harm, Text>,
    placeholder: BTreeMap<RiskLevel, u8>,
    classes: BTreeMap<DamageClass, Class>,
}

/// A class of damage and its cost.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Class {
    usd: Option<f64>,
    meaning: Text,
}

#[cfg(test)]
mod tests;

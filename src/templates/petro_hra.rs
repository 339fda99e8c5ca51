//! Petro-HRA's constants and level descriptions.

use std::{fmt, sync::LazyLock};

use serde::Deserialize;

use crate::{
    model::{Level, NumberError, Psf, Text, parse_number},
    yaml,
};

/// Petro-HRA's constants, from its template.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Tables {
    pub nominal: f64,
    pub floor: f64,
    /// In the order of `Psf`.
    psfs: [Factor; 9],
    pub double_counting: Vec<Overlap>,
}

/// A factor's definition and levels.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Factor {
    pub psf: Psf,
    pub section: Text,
    pub definition: Text,
    pub advice: Text,
    /// The same levels, in the same order, as `Psf::levels`.
    pub levels: Vec<Grade>,
}

/// A level's multiplier and meaning.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Grade {
    pub level: Level,
    pub multiplier: Multiplier,
    pub meaning: Text,
}

/// Two factors that can count one influence twice (Table 21).
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Overlap {
    pub pair: [Psf; 2],
    pub advice: Text,
}

/// What a level does to the HEP.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(try_from = "Text")]
pub enum Multiplier {
    Times(f64),
    /// The HEP is 1, whatever the other factors are.
    Certain,
}

impl TryFrom<Text> for Multiplier {
    type Error = NumberError;

    fn try_from(text: Text) -> Result<Self, NumberError> {
        if text.eq_ignore_ascii_case("certain") {
            Ok(Self::Certain)
        } else {
            parse_number(&text).map(Self::Times)
        }
    }
}

impl fmt::Display for Multiplier {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Times(factor) => formatter.pad(&format!("x{factor}")),
            Self::Certain => formatter.pad("HEP=1"),
        }
    }
}

pub fn tables() -> &'static Tables {
    static TABLES: LazyLock<Tables> =
        LazyLock::new(|| yaml::built_in(include_str!("../../templates/petro-hra.yaml")));
    &TABLES
}

pub fn factor(psf: Psf) -> &'static Factor {
    &tables().psfs[psf as usize]
}

pub fn grade(psf: Psf, level: Level) -> Option<&'static Grade> {
    factor(psf).levels.iter().find(|grade| grade.level == level)
}

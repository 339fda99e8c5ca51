//! Factors whose levels multiply a nominal HEP, in a diagnosis and an action column.

use serde::Deserialize;

use super::sheet::{Alternative, Flags, Form, InputSlot, listed};
use crate::{
    model::{
        Text,
        methods::{Levels, Part, Scale},
    },
    templates::petro_hra::Multiplier,
};

/// A factor and its levels.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Factor {
    pub key: String,
    pub title: Text,
    pub levels: Vec<Level>,
}

/// A level's multipliers for diagnosis and for action.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Level {
    pub key: String,
    diagnosis: Option<Multiplier>,
    action: Option<Multiplier>,
    meaning: Text,
}

impl Level {
    /// `None` if the column does not have this level.
    pub fn multiplier(&self, column: Part) -> Option<Multiplier> {
        if column == Part::Action {
            self.action
        } else {
            self.diagnosis
        }
    }

    fn effect(&self, part: Part) -> Option<String> {
        match (self.diagnosis, self.action) {
            (Some(one), Some(other)) if part == Part::Both && one != other => {
                Some(format!("{one} diagnosis, {other} action"))
            }
            _ => self
                .multiplier(part)
                .map(|multiplier| multiplier.to_string()),
        }
    }
}

impl Factor {
    fn level(&self, key: &str) -> Option<&Level> {
        self.levels.iter().find(|level| level.key == key)
    }
}

/// A level that has no multiplier in the column that is being rated.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{factor} cannot be `{level}` for an {column}")]
pub struct ImpossibleLevel {
    factor: String,
    level: String,
    column: Part,
}

/// The multipliers that differ from 1, or `None` if a level makes failure certain.
pub fn of<S: Scale>(
    factors: &[Factor],
    levels: &Levels<S>,
    column: Part,
    flags: &mut Flags,
) -> Result<Option<Vec<f64>>, ImpossibleLevel> {
    let mut multipliers = Vec::new();
    let mut unrated = Vec::new();
    let mut certain = false;
    for factor in factors {
        let graded = levels.get(&factor.key);
        let title = &factor.title;
        let Some(level) = factor.level(&graded.level) else {
            unrated.push(title);
            continue;
        };
        match level.multiplier(column) {
            None => {
                return Err(ImpossibleLevel {
                    factor: title.to_string(),
                    level: level.key.to_string(),
                    column,
                });
            }
            Some(Multiplier::Times(1.0)) if level.key == "insufficient-information" => {
                flags.note(format!("{title}: insufficient information, counted as x1"));
            }
            Some(Multiplier::Times(1.0)) => {}
            Some(multiplier) => {
                flags.expect_reason(&graded.why, title);
                match multiplier {
                    Multiplier::Times(times) => multipliers.push(times),
                    Multiplier::Certain => certain = true,
                }
            }
        }
    }
    if !unrated.is_empty() {
        flags.gap(format!(
            "not rated, and by our default counted as x1: {}",
            listed(unrated)
        ));
    }
    Ok((!certain).then_some(multipliers))
}

/// The formula that keeps a multiplied HEP under 1.
pub fn adjusted(nominal: f64, composite: f64) -> f64 {
    nominal * composite / (nominal * (composite - 1.0) + 1.0)
}

pub const COLUMNS: [&str; 4] = ["Factor", "Level", "Multiplier", "Why"];

/// A row of `COLUMNS` for each factor.
pub fn table<S: Scale>(factors: &[Factor], levels: &Levels<S>, part: Part) -> Vec<[String; 4]> {
    let row = |factor: &Factor| {
        let graded = levels.get(&factor.key);
        let effect = factor
            .level(&graded.level)
            .and_then(|level| level.effect(part));
        let level = graded.level.or("not rated").replace('-', " ");
        [
            factor.title.to_string(),
            level,
            effect.unwrap_or_default(),
            graded.why.to_string(),
        ]
    };
    factors.iter().map(row).collect()
}

/// A choice for each factor. One that is left open shows the level that it takes from `inherited`.
pub fn rows<S: Scale + 'static>(
    form: &mut Form,
    (prefix, factors): (&str, &'static [Factor]),
    (levels, inherited): (&InputSlot<Levels<S>>, &Levels<S>),
    part: Part,
) {
    for factor in factors {
        let graded = levels.factor(&factor.key);
        let offer = |level: &Level| {
            let effect = level.effect(part)?;
            // Two multipliers do not fit beside a level.
            Some(match effect.contains(',') {
                true => Alternative::keyed(
                    &level.key,
                    "by part".into(),
                    &format!("{} {effect}.", level.meaning),
                ),
                false => Alternative::keyed(&level.key, effect, &level.meaning),
            })
        };
        let offered = factor.levels.iter().filter_map(offer).collect();
        let row = form.pick(
            &format!("{prefix}{}", factor.key),
            &factor.title,
            &at!(graded, level),
            offered,
        );
        row.why(&at!(graded, why));
        let fallback = inherited.get(&factor.key).level;
        if graded.value.level.is_empty() && !fallback.is_empty() {
            row.aside(format!("{}, as the emergency", fallback.replace('-', " ")));
        }
    }
}

//! The value of a basic event.

use rustc_hash::FxHashMap;

use super::definitions::{Namespace, Place};
use crate::store::Error;

const DEEPEST: usize = 100;

pub struct Calculator<'a, 'b> {
    parameters: &'b Namespace<'a>,
    /// In hours.
    mission_time: Option<f64>,
    known: FxHashMap<usize, f64>,
}

impl<'a, 'b> Calculator<'a, 'b> {
    pub fn new(parameters: &'b Namespace<'a>, mission_time: Option<f64>) -> Self {
        Self { parameters, mission_time, known: FxHashMap::default() }
    }

    pub fn value(&mut self, place: &Place, depth: usize) -> Result<f64, Error> {
        if depth > DEEPEST {
            let name = place.node.attribute("name").unwrap_or(place.tag());
            return Err(place.error(format!(
                "`{name}` depends on itself, or is more than {DEEPEST} levels deep. Give its value directly"
            )));
        }
        check_unit(place)?;
        let value = match place.tag() {
            "float" | "int" => number(place)?,
            "bool" => f64::from(place.truth()?),
            "parameter" => self.parameter(self.parameters.resolve(place)?, depth)?,
            "system-mission-time" => self.mission_time.ok_or_else(|| {
                place.error("`<system-mission-time>` has no value in the file. Give it in hours with --mission-time on the command line, or write the time in its place")
            })?,
            "neg" | "add" | "sub" | "mul" | "div" | "exponential" | "min" | "beta-deviate" | "lognormal-deviate" => self.operation(place, depth)?,
            _ => return Err(place.unsupported("Give the point value as `<float value=\"...\"/>`")),
        };
        if !value.is_finite() {
            return Err(place.error(format!("`<{}>` comes to {value}. Check its values", place.tag())));
        }
        Ok(value)
    }

    pub fn parameter(&mut self, index: usize, depth: usize) -> Result<f64, Error> {
        if let Some(value) = self.known.get(&index) {
            return Ok(*value);
        }
        let definition = &self.parameters.all[index].place;
        check_unit(definition)?;
        let value = self.value(&definition.only_part()?, depth + 1)?;
        self.known.insert(index, value);
        Ok(value)
    }

    fn operation(&mut self, place: &Place, depth: usize) -> Result<f64, Error> {
        let parts = place.parts()?;
        let values = parts.iter().map(|part| self.value(part, depth + 1));
        let values = values.collect::<Result<Vec<_>, _>>()?;
        Ok(match (place.tag(), &values[..]) {
            ("neg", [only]) => -only,
            ("add", [_, ..]) => values.iter().sum(),
            ("mul", [_, ..]) => values.iter().product(),
            ("sub", [first, rest @ ..]) => rest.iter().fold(*first, |left, value| left - value),
            ("div", [first, rest @ ..]) => rest.iter().fold(*first, |left, value| left / value),
            ("min", [_, ..]) => values.iter().copied().fold(f64::INFINITY, f64::min),
            // A deviate's point value is its mean.
            ("beta-deviate", [alpha, beta]) if alpha.min(*beta) > 0.0 => alpha / (alpha + beta),
            ("lognormal-deviate", [mean, _, _]) => *mean,
            ("lognormal-deviate", [mu, sigma]) => (mu + sigma * sigma / 2.0).exp(),
            ("exponential", [rate, time]) if rate.min(*time) >= 0.0 => -(-rate * time).exp_m1(),
            (tag, _) => {
                return Err(place.error(format!("`<{tag}>` cannot be worked out from {values:?}. Check its values")));
            }
        })
    }
}

/// Tools disagree on whether these are converted to hours, so either reading could be the wrong one.
fn check_unit(place: &Place) -> Result<(), Error> {
    match place.node.attribute("unit") {
        Some(unit @ ("years" | "years-1" | "fit")) => {
            Err(place.error(format!("the unit `{unit}` is not supported. Convert the value to hours")))
        }
        _ => Ok(()),
    }
}

fn number(place: &Place) -> Result<f64, Error> {
    let text = place.required("value")?;
    text.parse()
        .ok()
        .filter(|number: &f64| number.is_finite())
        .ok_or_else(|| place.error(format!("`{text}` is not a number. Write it like 0.05 or 5e-2, with a full stop")))
}

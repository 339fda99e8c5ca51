//! The value of an expression.

use rustc_hash::FxHashMap;

use super::{
    definitions::{Namespace, SourceElement},
    functions::{self, Refusal},
};
use crate::store::Error;

const DEEPEST: usize = 100;

/// Works out expressions, and each parameter only once.
pub struct Calculator<'a, 'b> {
    parameters: &'b Namespace<'a>,
    /// In hours.
    mission_time: Option<f64>,
    known: FxHashMap<usize, f64>,
    /// The state of each functional event on the way here. `None` outside an event tree.
    pub path: Option<Vec<(&'a str, &'a str)>>,
}

impl<'a, 'b> Calculator<'a, 'b> {
    pub fn new(parameters: &'b Namespace<'a>, mission_time: Option<f64>) -> Self {
        Self {
            parameters,
            mission_time,
            known: FxHashMap::default(),
            path: None,
        }
    }

    pub fn value(&mut self, place: &SourceElement, depth: usize) -> Result<f64, Error> {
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
            "ite" => self.either(place, depth)?,
"switch" => self.first_case(place, depth)?,
"test-functional-event" => {
    let path = self.path.as_ref().ok_or_else(|| place.unsupported("Use it in the event tree itself"))?;
    f64::from(path.contains(&(place.required("name")?, place.required("state")?)))
}
_ => self.function(place, depth)?,
        };
        if !value.is_finite() {
            return Err(place.error(format!(
                "`<{}>` comes to {value}. Check its values",
                place.tag()
            )));
        }
        Ok(value)
    }

    pub fn parameter(&mut self, index: usize, depth: usize) -> Result<f64, Error> {
        if let Some(value) = self.known.get(&index) {
            return Ok(*value);
        }
        let definition = &self.parameters.all[index].place;
        check_unit(definition)?;
        // The value is kept for other paths, so it must not depend on this one.
        let path = self.path.take();
        let value = self.value(&definition.only_part()?, depth + 1)?;
        self.path = path;
        self.known.insert(index, value);
        Ok(value)
    }

    fn either(&mut self, place: &SourceElement, depth: usize) -> Result<f64, Error> {
        let [condition, then, otherwise] = &place.parts()?[..] else {
            return Err(
                place.error("`<ite>` takes a condition and two values. Give it three elements")
            );
        };
        let holds = self.value(condition, depth + 1)? != 0.0;
        self.value(if holds { then } else { otherwise }, depth + 1)
    }

    fn first_case(&mut self, place: &SourceElement, depth: usize) -> Result<f64, Error> {
        for case in place.parts()? {
            if case.tag() != "case" {
                return self.value(&case, depth + 1);
            }
            let [condition, value] = &case.parts()?[..] else {
                return Err(
                    case.error("`<case>` takes a condition and a value. Give it two elements")
                );
            };
            if self.value(condition, depth + 1)? != 0.0 {
                return self.value(value, depth + 1);
            }
        }
        Err(place.error("no case of this `<switch>` holds. End it with a value"))
    }

    fn function(&mut self, place: &SourceElement, depth: usize) -> Result<f64, Error> {
        let unknown = || place.unsupported("Give the point value as `<float value=\"...\"/>`");
        if matches!(
            functions::apply(place.tag(), &[]),
            Err(Refusal::UnknownFunction)
        ) {
            return Err(unknown());
        }
        let parts = place.parts()?;
        let values = parts.iter().map(|part| self.value(part, depth + 1));
        let values = values.collect::<Result<Vec<f64>, Error>>()?;
        functions::apply(place.tag(), &values).map_err(|_| {
            place.error(format!(
                "`<{}>` cannot be worked out from {values:?}. Check its values",
                place.tag()
            ))
        })
    }
}

/// Tools disagree on whether these are converted to hours, so either reading could be the wrong one.
fn check_unit(place: &SourceElement) -> Result<(), Error> {
    match place.node.attribute("unit") {
        Some(unit @ ("years" | "years-1" | "fit")) => Err(place.error(format!(
            "the unit `{unit}` is not supported. Convert the value to hours"
        ))),
        _ => Ok(()),
    }
}

fn number(place: &SourceElement) -> Result<f64, Error> {
    let text = place.required("value")?;
    text.parse()
        .ok()
        .filter(|number: &f64| number.is_finite())
        .ok_or_else(|| {
            place.error(format!(
                "`{text}` is not a number. Write it like 0.05 or 5e-2, with a full stop"
            ))
        })
}

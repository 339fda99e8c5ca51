//! What every way of giving an event its probability has in common.

use super::{
    Distribution, Quantity,
    flags::COPIED,
    petro_hra,
    sheet::{Case, Sheet},
};
use crate::model::{Event, Method, Scenario, Session, Text, Worksheet};

/// A way of giving an event its probability.
pub trait EventMethod: Sync {
    /// What it is for, and what it was not validated for.
    fn scope(&self) -> [Text; 2];

    /// It is worked out for every event after every edit, so it builds no tables.
    fn assess(&self, case: Case<'_>) -> Quantity;

    /// How uncertain its result `value` is taken to be.
    fn distribution(&self, case: Case<'_>, value: f64) -> Distribution;
}

/// `None` for a fault tree, which `analysis` solves.
pub fn of(method: Method) -> Option<&'static dyn EventMethod> {
    match method {
        Method::PetroHra => Some(&PetroHra),
        Method::Given => Some(&GivenValue),
        _ => Sheet::of(method).map(|sheet| sheet as &dyn EventMethod),
    }
}

/// The event's probability by one method.
pub fn quantify(
    session: &Session,
    scenario: &Scenario,
    event: &Event,
    method: Method,
) -> Option<Quantity> {
    let mut quantity = of(method)?.assess(Case::of(session, scenario, event));
    if event.unconfirmed {
        quantity.flags.gap(COPIED);
    }
    Some(quantity)
}

impl EventMethod for Sheet {
    fn scope(&self) -> [Text; 2] {
        let about = self.about();
        [about.purpose, about.limits]
    }

    fn assess(&self, case: Case<'_>) -> Quantity {
        (self.assess)(case)
    }

    fn distribution(&self, case: Case<'_>, value: f64) -> Distribution {
        (self.distribution)(case, value)
    }
}

/// A probability that is typed in.
struct GivenValue;

impl EventMethod for GivenValue {
    fn scope(&self) -> [Text; 2] {
        [
            "A figure from data or from another study.".into(),
            "Only as good as its source.".into(),
        ]
    }

    fn assess(&self, case: Case<'_>) -> Quantity {
        let given = case.event.given.clone().unwrap_or_default();
        let Some(probability) = given.probability else {
            return Quantity::missing("no probability is given");
        };
        let working = format!(
            "{probability}, given ({})",
            given.source.or("no source recorded")
        );
        Quantity::of(probability.get(), working)
    }

    fn distribution(&self, case: Case<'_>, value: f64) -> Distribution {
        let factor = case
            .event
            .given
            .as_ref()
            .and_then(|given| given.error_factor);
        Distribution::lognormal(value, factor.map_or(1.0, |factor| factor.get()))
    }
}

/// The nominal HEP times the nine multipliers.
struct PetroHra;

impl EventMethod for PetroHra {
    fn scope(&self) -> [Text; 2] {
        [
            "Control-room actions after an accident has begun.".into(),
            "Not made for maintenance or for musters.".into(),
        ]
    }

    fn assess(&self, case: Case<'_>) -> Quantity {
        case.event.petro_hra.as_ref().map_or_else(
            || petro_hra::quantify(&Worksheet::default()),
            petro_hra::quantify,
        )
    }

    fn distribution(&self, _: Case<'_>, value: f64) -> Distribution {
        Distribution::beta(value)
    }
}

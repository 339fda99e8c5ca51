//! One module a method: judgements in, HEP and working out.

pub mod dependence;
pub mod petro_hra;
mod quantity;

pub use quantity::Quantity;

use crate::model::{Event, Given, Method, Scenario, Session};

/// The event's probability by one method. `None` for a fault tree, which `analysis` solves.
pub fn quantify(
    _session: &Session,
    _scenario: &Scenario,
    event: &Event,
    method: Method,
) -> Option<Quantity> {
    match method {
        Method::PetroHra => Some(petro_hra::quantify(&event.petro_hra.clone().unwrap_or_default())),
        Method::Given => Some(given(&event.given.clone().unwrap_or_default())),
        Method::FaultTree => None,
        _ => Some(Quantity::missing("this method gives no result yet")),
    }
}

fn given(given: &Given) -> Quantity {
    match given.probability {
        Some(probability) => Quantity::of(
            probability.get(),
            format!("{probability}, given ({})", given.source.or("no source recorded")),
        ),
        None => Quantity::missing("no probability is given"),
    }
}

/// The event's probability with a measure in place, if the measure re-rates the method that gives it.
pub fn what_if(
    _session: &Session,
    _scenario: &Scenario,
    _event: &Event,
    _measure: &crate::model::Measure,
) -> Option<Quantity> {
    None
}

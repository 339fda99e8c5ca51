//! One module a method: judgements in, HEP and working out.

#[macro_use]
pub mod sheet;

pub mod ahp;
pub mod audit;
pub mod dependence;
pub mod heart;
pub mod heie;
pub mod hepi;
mod multipliers;
mod panel;
pub mod petro_hra;
mod quantity;
mod rerating;
pub mod risk;
pub mod slim;
pub mod spar_h;
pub mod statistics;
pub mod therp;

pub use quantity::Quantity;
pub use rerating::{Rerated, rerated_events, what_if, what_if_all};

use crate::model::{Event, Given, Method, Scenario, Session};
use sheet::{Case, Sheet};

/// Every worksheet beyond Petro-HRA, in the order of the picker and the report.
pub static SHEETS: &[&Sheet] = &[
    &heart::SHEET,
    &spar_h::SHEET,
    &slim::SHEET,
    &therp::SHEET,
    &audit::adjustment::SHEET,
    &hepi::EVENT_SHEET,
    &heie::SHEET,
    &risk::series::SHEET,
    &risk::matrix::SHEET,
    &risk::monetary::SHEET,
    &heart::comparison::SHEET,
    &hepi::SHEET,
    &heie::emergency::SHEET,
    &audit::top_event::SHEET,
    &audit::SHEET,
    &audit::weights::SHEET,
    &ahp::choice::SHEET,
];

/// The event's probability by one method. `None` for a fault tree, which `analysis` solves.
pub fn quantify(session: &Session, scenario: &Scenario, event: &Event, method: Method) -> Option<Quantity> {
    let doubted = |mut quantity: Quantity| {
        quantity.gaps.extend(
            event.unconfirmed.then(|| "copied from another scenario; confirm it in the event's details".into()),
        );
        quantity
    };
    match method {
        Method::PetroHra => Some(doubted(petro_hra::quantify(&event.petro_hra.clone().unwrap_or_default()))),
        Method::Given => Some(doubted(given(&event.given.clone().unwrap_or_default()))),
        _ => Sheet::of(method).map(|sheet| sheet.verdict(Case::of(session, scenario, event)).into()),
    }
}

fn given(given: &Given) -> Quantity {
    match given.probability {
        Some(probability) => {
            Quantity::of(probability.get(), format!("{probability}, given ({})", given.source.or("no source recorded")))
        }
        None => Quantity::missing("no probability is given"),
    }
}

//! One module a method: judgements in, HEP and working out.

#[macro_use]
pub mod sheet;

pub(crate) mod ahp;
pub(crate) mod at_least_one;
pub(crate) mod audit;
pub(crate) mod dependence;
mod distribution;
pub(crate) mod event_method;
mod facility;
mod flags;
pub(crate) mod heart;
pub mod heie;
pub mod hepi;
mod multipliers;
mod panel;
pub mod petro_hra;
mod quantity;
mod rerating;
pub(crate) mod risk;
pub(crate) mod slim;
pub mod spar_h;
pub(crate) mod statistics;
pub(crate) mod therp;
mod what_if;

pub use distribution::Distribution;
pub use event_method::quantify;
pub use flags::{Bound, Flags, Warning};
pub use quantity::Quantity;
pub use rerating::{Rerated, rerated_events};
use sheet::Sheet;
pub use what_if::{what_if, what_if_all};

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

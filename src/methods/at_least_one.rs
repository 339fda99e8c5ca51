//! The chance that at least one of some independent errors is made.

use super::{Quantity, sheet::exact};
use crate::model::figure;

/// 1 - product(1 - HEP), without the loss of digits that small HEPs would suffer.
pub fn total(heps: impl IntoIterator<Item = f64>) -> f64 {
    0.0 - heps
        .into_iter()
        .map(|hep| (-hep).ln_1p())
        .sum::<f64>()
        .exp_m1()
}

pub fn verdict(heps: &[f64]) -> Quantity {
    let total = total(heps.iter().copied());
    let formula = match heps.len() {
        ..=4 => heps
            .iter()
            .map(|hep| format!("(1 - {})", exact(*hep)))
            .collect(),
        count => format!("the product of (1 - HEP) over all {count}"),
    };
    Quantity::of(total, format!("1 - {formula} = {}", figure(total)))
}

//! Step 1: what is analysed, and the study around it.

pub(crate) mod definition;
pub(crate) mod deviations;
pub(crate) mod name_places;
pub(crate) mod scenarios;
pub mod study;

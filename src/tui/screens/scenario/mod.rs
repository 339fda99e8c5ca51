//! Step 1: what is analysed, and the study around it.

pub mod definition;
pub mod deviations;
pub mod name_places;
pub mod scenarios;
pub mod study;

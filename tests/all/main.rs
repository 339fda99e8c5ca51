//! All integration tests, in one binary so that it is linked once.
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod field;
mod layering;
mod methods;
mod petro_hra;
mod report;
#[path = "../support/mod.rs"]
mod support;
mod team;
mod trees;
mod workshop;

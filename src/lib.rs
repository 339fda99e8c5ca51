//! Human reliability analysis for workshops.

#[doc(hidden)]
pub mod report;

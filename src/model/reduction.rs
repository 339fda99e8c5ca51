//! Answers to the reasonableness check (step 6) and error reduction (step 7).

use macro_rules_attribute::apply;

use super::{Date, Id, Keyed, Links, Probability, Psf, Stamp, Text, Worksheet};

/// The analyst's reason for leaving a finding as it is.
#[apply(account_item)]
pub struct Response {
    /// The key of the finding.
    pub id: Id,
    pub reason: Text,
    /// The facts that were answered. When they change, the answer lapses.
    pub facts: Text,
    pub at: Option<Stamp>,
}

choice! {
    /// Four kinds of measure against one error (§19.3), then two strategies (§19.4).
    pub enum MeasureKind {
        Prevent = "prevent", "prevent the error";
        Block = "block", "block its pathway";
        Recover = "recover", "improve recovery";
        Limit = "limit", "limit the consequence";
        Redesign = "redesign", "strategy: redesign the task";
        ImprovePsf = "improve-psf", "strategy: improve a PSF";
    }
}

choice! {
    /// How far a measure has come.
    #[derive(Default)]
    pub enum MeasureStatus {
        #[default]
        Proposed = "proposed", "proposed";
        Accepted = "accepted", "accepted";
        Implemented = "implemented", "implemented";
        Rejected = "rejected", "rejected";
    }
}

/// Something that would make errors less likely.
#[apply(item)]
pub struct Measure {
    pub id: Id,
    pub title: Text,
    pub kind: Option<MeasureKind>,
    pub description: Text,
    pub errors: Links,
    pub psfs: Vec<Psf>,
    pub owner: Text,
    pub due: Option<Date>,

    pub status: MeasureStatus,
    /// One of the set whose combined effect is calculated.
    pub chosen: bool,
    /// By event id. The baseline is never touched.
    pub what_if: Keyed<Id, WhatIf>,
}

impl Measure {
    pub fn label(&self) -> &str {
        self.title.or("Untitled measure")
    }
}

/// How an event would be judged with the measure in place.
#[apply(record)]
pub struct WhatIf {
    /// Only the factors that change.
    pub petro_hra: Worksheet,
    /// For an event with a given probability.
    pub probability: Option<Probability>,
    pub why: Text,
}

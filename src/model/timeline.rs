//! The timeline analysis (§18.1). All times count from the physical start of the event.

use macro_rules_attribute::apply;

use super::{Estimate, Id, Keyed, Links, List, Seconds, Text};

#[apply(record)]
pub struct Timeline {
    /// When the operators get the first cue. Left out, it comes from the timed runs, or is 0.
    pub first_cue: Option<Estimate>,
    pub cue: Text,
    pub available: Option<Seconds>,
    /// Where the time available comes from, and what happens when it runs out.
    pub basis: Text,
    /// Other times available, to table the result against (§18.1.6 to §18.1.8).
    pub candidates: List<Candidate>,
    pub steps: List<TimelineStep>,
    /// The fingerprint of the task steps when the timeline was confirmed.
    pub confirmed: Text,
}

#[apply(item)]
pub struct Candidate {
    pub id: Id,
    pub available: Option<Seconds>,
    pub basis: Text,
}

/// Begins at the later of `start` and the end of the steps it comes `after`; with neither, at the first cue.
#[apply(item)]
pub struct TimelineStep {
    pub id: Id,
    /// Left out, the task's title is shown.
    pub title: Text,
    pub task: Option<Id>,
    /// Left out, whoever performs the task.
    pub who: Text,
    pub start: Option<Seconds>,
    pub after: Links,
    /// Left out, it comes from the timed runs of the task.
    pub duration: Option<Estimate>,
    /// What each operator said when asked alone, by participant id. Only `duration` enters a result.
    pub estimates: Keyed<Id, Option<Estimate>>,
    /// The plant's response, such as a valve closing: marked, but not part of the time required.
    pub effect: bool,
    /// Success does not wait for this step.
    pub optional: bool,
    pub note: Text,
}

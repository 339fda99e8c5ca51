//! The total and each event that reaches it, with their ranges, as every table and chart lists them.

use super::{JudgedRange, Percentiles, Sampled};
use crate::{
    analysis::trees::Solution,
    methods::{Distribution, Quantity},
    model::{Event, Scenario},
};

/// One row of the table of uncertainty.
pub struct Line<'a> {
    /// `None` for the total.
    pub event: Option<&'a Event>,
    pub result: &'a Quantity,
    pub judged: JudgedRange,
    /// `None` too where there is no spread.
    pub percentiles: Option<Percentiles>,
    pub distribution: Option<Distribution>,
}

pub fn lines<'a>(
    scenario: &'a Scenario,
    solution: &'a Solution,
    sampled: Option<&Sampled>,
) -> Vec<Line<'a>> {
    let with_spread = |percentiles: Option<Percentiles>| {
        percentiles.filter(|percentiles| percentiles.has_spread())
    };
    let total = Line {
        event: None,
        result: &solution.failure,
        judged: JudgedRange::of_total(scenario, solution),
        percentiles: with_spread(sampled.and_then(|sampled| sampled.total)),
        distribution: None,
    };
    let of_event = |(place, event): (usize, &'a Event)| {
        let own = sampled
            .and_then(|sampled| sampled.events.get(place))
            .cloned()
            .unwrap_or_default();
        Line {
            event: Some(event),
            result: &solution.events[place],
            judged: JudgedRange::of_event(event),
            percentiles: with_spread(own.percentiles),
            distribution: own.distribution,
        }
    };
    let events = scenario
        .events
        .iter()
        .enumerate()
        .filter(|(_, event)| solution.is_modelled(&event.id));
    std::iter::once(total).chain(events.map(of_event)).collect()
}

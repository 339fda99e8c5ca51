//! Human failures that are taken to be rarer than anyone can justify without an argument (§20.1, after NUREG-1792).

use super::{Finding, Rule, Spot, Subject, Wording};
use crate::{
    methods::{Quantity, sheet::listed},
    model::figure,
    templates::petro_hra::tables,
};

/// With room for binary rounding: the floor itself is not below the floor.
fn is_too_low(probability: f64) -> bool {
    probability < tables().floor * (1.0 - 1e-9)
}

pub fn check(subject: &Subject<'_>, found: &mut Vec<Finding>) {
    let Subject {
        scenario, solution, ..
    } = subject;
    let floor = figure(tables().floor);
    let mut low_alone = Vec::new();
    for (event, result) in scenario
        .events
        .iter()
        .zip(&solution.events)
        .filter(|(event, _)| !event.hardware)
    {
        if let Some(hep) = result
            .value
            .filter(|hep| is_too_low(*hep) && solution.is_leaf(&event.id))
        {
            let message = Wording::with_advice(
                format!("the HEP, {}, is below {floor}", result.shown()),
                "Justify it, or take a higher value",
            );
            found.push(Finding::on(
                event,
                Rule::TooLow,
                "",
                format!("HEP {}", figure(hep)),
                message,
            ));
            low_alone.push(&event.id);
        }
    }
    let mut together = solution.least_likely_human_failures(scenario);
    together.retain(|set| {
        is_too_low(set.probability) && !set.events.iter().any(|id| low_alone.contains(&id))
    });
    together.dedup_by(|one, other| one.events == other.events);
    for set in together {
        let titles = listed(
            set.events
                .iter()
                .map(|id| format!("\"{}\"", solution.label(id))),
        );
        let message = Wording::with_advice(
            format!(
                "The human failures {titles} come to {} together, which is below {floor}",
                Quantity::show(Some(set.probability), solution.failure.is_provisional())
            ),
            "Justify it, or judge their dependence",
        );
        let matter = format!(
            "together/{}",
            set.events
                .iter()
                .map(|id| &**id)
                .collect::<Vec<_>>()
                .join("+")
        );
        let finding = Finding::new(
            Rule::TooLow,
            &matter,
            Spot::Tree,
            figure(set.probability),
            message,
        );
        found.push(Finding {
            events: set.events,
            ..finding
        });
    }
}

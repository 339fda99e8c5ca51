//! Writes a study as one Open-PSA model: for each scenario a fault tree and an event tree.

mod event_tree;
mod fault_tree;
mod xml;

use self::{
    fault_tree::Writer,
    xml::{Names, Xml},
};
use super::attribute;
use crate::{
    analysis::{
        acceptance::Acceptance,
        reduction::Appraiser,
        tools::all_further_results,
        trees::{Solution, solve},
        uncertainty::{JudgedRange, distribution_of, sample},
    },
    exchange::{ILLUSTRATIVE, PROGRAM},
    methods::Quantity,
    model::{Event, Scenario, Session, privacy::for_publication},
};

/// How the probability of a basic event is written.
#[derive(Clone, Copy, PartialEq)]
pub enum Values {
    Points,
    /// As the distribution that the percentiles take it from, with the same mean.
    Deviates,
}

/// The results that are no part of a tree, for which the format has only attributes.
fn results_as_notes(
    session: &Session,
    scenario: &Scenario,
    solution: &Solution,
) -> Vec<(String, String)> {
    let is_provisional = solution.failure.is_provisional();
    let appraiser = Appraiser::new(session, scenario, solution);
    let chosen = appraiser.chosen();
    let mut notes = vec![(
        "judged-range".into(),
        JudgedRange::of_total(scenario, solution).shown(is_provisional),
    )];
    let total = sample(session, scenario, solution).total;
    notes.extend(total.map(|total| ("percentiles-5-to-95".into(), total.shown(is_provisional))));
    notes.extend(
        Acceptance::of(scenario, solution, chosen.as_ref())
            .map(|held| ("criterion".into(), held.shown())),
    );
    let measures = appraiser
        .ranked()
        .into_iter()
        .map(|(measure, gain)| (measure.label(), gain));
    let measures = measures.chain(chosen.map(|gain| ("The chosen measures together", gain)));
    let further = all_further_results(session, scenario, solution).into_iter();
    let results = measures.map(|(title, gain)| format!("{title}: {}", gain.shown()));
    let results = results.chain(
        further.map(|one| format!("{}: {}", one.title, one.quantity.shown_with_its_limit())),
    );
    notes.extend(
        results
            .zip(1_usize..)
            .map(|(result, number)| (format!("result-{number}"), result)),
    );
    notes
}

pub fn write(session: &Session, values: Values) -> String {
    let session = &for_publication(session);
    let solutions: Vec<_> = session
        .scenarios
        .iter()
        .map(|one| solve(session, one))
        .collect();
    let mut xml = Xml::default();
    let mut names = Names::default();
    xml.text += "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    let provisional = solutions
        .iter()
        .any(|solution| solution.failure.is_provisional());
    let mut label = marked(session.title.or("Untitled study"), provisional);
    if session.illustrative {
        label += &format!(". {ILLUSTRATIVE}");
    }
    let notes = [
        (attribute::PROGRAM, PROGRAM.into()),
        ("guideline", session.guideline.to_string()),
    ];
    xml.define("opsa-mef", "hra-study", &label, &notes);
    for (scenario, solution) in session.scenarios.iter().zip(&solutions) {
        // Ids are unique only within a scenario, and names must be so within the file.
        let prefix = if solutions.len() > 1 {
            format!("{}-", scenario.id)
        } else {
            String::new()
        };
        let mut writer = Writer::new(&mut xml, &mut names, prefix, scenario, solution);
        if values == Values::Deviates {
            let distribution = |(event, result): (&Event, &Quantity)| {
                distribution_of(session, scenario, event, result.value?)
            };
            writer.distributions = scenario
                .events
                .iter()
                .zip(&solution.events)
                .map(distribution)
                .collect();
        }
        let results = results_as_notes(session, scenario, solution);
        let notes: Vec<(&str, String)> = results
            .iter()
            .map(|(name, value)| (name.as_str(), value.clone()))
            .collect();
        let name = writer.names.fresh(&format!("{}-faults", scenario.id));
        writer
            .xml
            .define("define-fault-tree", &name, scenario.label(), &notes);
        let forks = event_tree::write_gates(&mut writer);
        writer.write_gates_and_events();
        writer.xml.close();
        event_tree::write(&mut writer, &forks);
    }
    xml.close();
    xml.text
}

/// Most tools show labels and hide attributes, so the mark goes in both.
fn marked(label: &str, provisional: bool) -> String {
    if provisional {
        format!("{label} (provisional)")
    } else {
        label.into()
    }
}

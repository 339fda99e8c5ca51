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
    analysis::trees::solve,
    exchange::{ILLUSTRATIVE, PROGRAM},
    model::{Session, privacy::for_publication},
};

pub fn write(session: &Session) -> String {
    let session = &for_publication(session);
    let solutions: Vec<_> = session.scenarios.iter().map(|one| solve(session, one)).collect();
    let (mut xml, mut names) = (Xml::default(), Names::default());
    xml.text += "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    let provisional = solutions.iter().any(|solution| solution.failure.is_provisional());
    let mut label = marked(session.title.or("Untitled study"), provisional);
    if session.illustrative {
        label += &format!(". {ILLUSTRATIVE}");
    }
    let notes = [(attribute::PROGRAM, PROGRAM.into()), ("guideline", session.guideline.to_string())];
    xml.define("opsa-mef", "hra-study", &label, &notes);
    for (scenario, solution) in session.scenarios.iter().zip(&solutions) {
        // Ids are unique only within a scenario, and names must be so within the file.
        let prefix = if solutions.len() > 1 { format!("{}-", scenario.id) } else { String::new() };
        let mut writer = Writer::new(&mut xml, &mut names, prefix, scenario, solution);
        let name = writer.names.fresh(&format!("{}-faults", scenario.id));
        writer.xml.define("define-fault-tree", &name, scenario.label(), &[]);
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
    if provisional { format!("{label} (provisional)") } else { label.into() }
}

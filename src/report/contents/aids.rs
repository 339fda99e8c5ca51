//! The usability scale and the checklists that give evidence for a PSF.

use super::Case;
use super::words::{checks, count};
use crate::model::evidence::Citation;
use crate::model::{Checklist, Choice, Scenario, YesNo};
use crate::report::document::Block;
use crate::templates::aids;

pub fn checklist_gist(scenario: &Scenario, list: Checklist) -> String {
    let answers = || {
        scenario
            .aids
            .checklists
            .get(&list)
            .into_iter()
            .flat_map(|checks| checks.iter())
            .filter_map(|(_, check)| check.answer)
    };
    let problems = answers().filter(|answer| *answer == YesNo::Yes).count();
    format!("{} in {} answered", count(problems, "problem"), count(answers().count(), "question"))
}

pub fn usability_gist(_scenario: &Scenario) -> String {
    String::new()
}

pub fn record(case: &Case) -> Vec<Block> {
    let checklist = |&list: &Checklist| {
        let answers = case.scenario.aids.checklists.get(&list);
        let table =
            answers.map(|answers| checks(list.label(), "Problem", answers, aids().checklist(list)));
        Block::section(
            Block::heading_at(3, list.label(), case.evidence_anchor(&Citation::Checklist(list))),
            table,
        )
    };
    Checklist::ALL.iter().flat_map(checklist).collect()
}

//! What the report says, in the order of the guideline's steps.

mod aids;
mod context;
mod definition;
mod evidence;
mod scope;
mod tasks;
pub mod words;

pub use context::{Case, Study};

use super::document::{Block, Cover, Document};
use super::{PROGRAM, methods, team};
use crate::model::Session;

pub(super) fn build(session: &Session, columns: usize) -> Document {
    let study = Study::new(session, columns);
    let cases: Vec<Case> =
        session.scenarios.iter().map(|scenario| Case::new(&study, scenario)).collect();
    let mut blocks = scope::chapter(&study);
    for case in &cases {
        blocks.push(Block::heading_at(1, case.scenario.label(), case.part("top")));
        let parts = [
            definition::description,
            definition::assumptions,
            definition::deviations,
            tasks::hierarchy,
            tasks::table,
            tasks::errors,
            methods::scenario,
            team::scenario,
        ];
        blocks.extend(parts.iter().flat_map(|part| part(case)));
        blocks.extend(
            case.scenario
                .events
                .iter()
                .flat_map(|event| [methods::event(case, event), team::event(case, event)])
                .flatten(),
        );
    }
    blocks.extend([methods::study(&study), team::study(&study)].concat());
    blocks.extend(Block::section(
        Block::heading(1, "Workshop record"),
        cases.iter().flat_map(evidence::record),
    ));
    let title = session.title.or("Untitled study").into();
    Document::new(Cover { title, footer: PROGRAM.into(), ..Cover::default() }, blocks)
}

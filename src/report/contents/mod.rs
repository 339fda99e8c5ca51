//! What the report says, in the order of the guideline's steps.

mod aids;
mod client;
mod comparison;
mod context;
mod cover;
mod definition;
mod evidence;
mod fault_trees;
mod findings;
mod introductions;
mod method;
pub mod methods;
mod model;
mod pictures;
mod record;
mod reduction;
mod requirements;
mod result;
mod scope;
mod sensitivity;
mod summary;
mod tasks;
mod team;
mod timeline;
mod uncertainty;
pub(crate) mod words;
mod worksheets;

pub use context::{Case, Study};
use words::paragraphs;

use super::{
    Edition, Order,
    document::{Block, Document},
};
use crate::{
    analysis::{checks::restore_standing, sign_off::Approval, trees::solve},
    model::{Session, privacy},
};

const SCENARIO_PARTS: [fn(&Case) -> Vec<Block>; 20] = [
    opening,
    definition::description,
    pictures::section,
    definition::assumptions,
    definition::deviations,
    tasks::hierarchy,
    tasks::table,
    tasks::errors,
    timeline::section,
    model::section,
    fault_trees::section,
    worksheets::section,
    methods::scenario,
    team::scenario,
    findings::section,
    uncertainty::section,
    sensitivity::section,
    discussion,
    reduction::section,
    conclusions,
];

/// Every word comes from the session as prepared for publication.
pub(super) fn build(private: &Session, order: &Order, columns: usize) -> Document {
    let session = match order.edition {
        Edition::Full => privacy::for_publication(private),
        Edition::Client => privacy::for_client(private),
    };
    let study = Study::new(&session, order, Approval::of(private, None), columns);
    let solutions: Vec<_> = session
        .scenarios
        .iter()
        .map(|scenario| solve(&session, scenario))
        .collect();
    let solved = session.scenarios.iter().zip(&solutions);
    let mut cases: Vec<Case> = solved
        .map(|(scenario, solution)| Case::new(&study, scenario, solution))
        .collect();
    for (case, scenario) in cases.iter_mut().zip(private.scenarios.iter()) {
        // Only the private session is sure to give the digests that the answers were made for.
        restore_standing(&mut case.findings, private, scenario);
        order.folder.add_findings(case.scenario, &mut case.findings);
    }
    let mut cover = cover::of(&study, &cases);
    let mut blocks = match order.edition {
        Edition::Full => in_full(&study, &cases),
        Edition::Client => client::blocks(&study, &cases),
    };
    scope::fill_in_abbreviations(&study, &mut blocks);
    if study.is_for_client() {
        cover.blocks = client::without_gaps(cover.blocks);
        blocks = client::finished(blocks);
    }
    Document::new(cover, blocks)
}

fn in_full(study: &Study, cases: &[Case]) -> Vec<Block> {
    let mut blocks = summary::chapter(study, cases);
    blocks.extend(result::qra_chapter(study, cases));
    blocks.extend(scope::chapter(study, cases));
    blocks.extend(
        cases
            .iter()
            .flat_map(|case| SCENARIO_PARTS.iter().flat_map(move |part| part(case))),
    );
    blocks.extend(comparison::chapter(study, cases));
    blocks.extend(methods::study(study));
    blocks.extend(discussion_of_the_study(study));
    blocks.extend(team::study(study));
    blocks.extend(requirements::chapter(study, cases));
    blocks.extend(Block::section(
        Block::heading(1, "Workshop record"),
        cases.iter().flat_map(record::section),
    ));
    blocks
}

fn opening(case: &Case) -> Vec<Block> {
    let heading = Block::heading_at(
        1,
        format!("Scenario: {}", case.scenario.label()),
        case.part("top"),
    );
    [vec![heading, case.result()], case.reservations()].concat()
}

fn discussion(case: &Case) -> Vec<Block> {
    Block::section(
        Block::heading(2, "Discussion"),
        paragraphs(&case.scenario.discussion),
    )
}

fn conclusions(case: &Case) -> Vec<Block> {
    let is_in_the_summary = summary::conclusions(case.study) == &*case.scenario.conclusions;
    Block::section(
        Block::heading(2, "Conclusions"),
        paragraphs(&case.scenario.conclusions).filter(|_| !is_in_the_summary),
    )
}

fn discussion_of_the_study(study: &Study) -> Vec<Block> {
    Block::section(
        Block::heading(1, "Discussion"),
        paragraphs(&study.session.discussion),
    )
}

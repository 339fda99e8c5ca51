//! What the report says, in the order of the guideline's steps.

mod aids;
mod comparison;
mod context;
mod definition;
mod evidence;
mod fault_trees;
mod findings;
mod model;
mod reduction;
mod requirements;
mod scope;
mod sensitivity;
mod summary;
mod tasks;
mod timeline;
mod uncertainty;
pub mod words;
mod worksheets;

pub use context::{Case, Sampling, Study};

use super::document::{Block, Cover, Document};
use super::text::Text;
use super::{PROGRAM, methods, team};
use crate::analysis::{sign_off::Approval, trees::solve};
use crate::model::{GUIDELINE, Session, privacy};
use words::{capitalised, required, shown};

const SCENARIO_PARTS: [fn(&Case) -> Vec<Block>; 17] = [
    opening,
    definition::description,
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
    reduction::section,
];

/// Every word comes from the session as prepared for publication.
pub(super) fn build(private: &Session, columns: usize, sampling: Sampling) -> Document {
    let session = privacy::for_publication(private);
    let study = Study { approval: Approval::of(private, None), sampling, ..Study::new(&session, columns) };
    let solutions: Vec<_> = session.scenarios.iter().map(|scenario| solve(&session, scenario)).collect();
    let solved = session.scenarios.iter().zip(&solutions);
    let mut cases: Vec<Case> = solved.map(|(scenario, solution)| Case::new(&study, scenario, solution)).collect();
    for (case, scenario) in cases.iter_mut().zip(private.scenarios.iter()) {
        crate::analysis::checks::restore_standing(&mut case.findings, private, scenario);
    }
    let mut blocks = summary::chapter(&study, &cases);
    blocks.extend(scope::chapter(&study));
    blocks.extend(cases.iter().flat_map(|case| SCENARIO_PARTS.iter().flat_map(move |part| part(case))));
    blocks.extend(comparison::chapter(&study, &cases));
    blocks.extend(methods::study(&study));
    blocks.extend(team::study(&study));
    blocks.extend(requirements::chapter(&study, &cases));
    blocks.extend(Block::section(Block::heading(1, "Workshop record"), cases.iter().flat_map(evidence::record)));
    Document::new(cover(&study, &cases), blocks)
}

fn opening(case: &Case) -> Vec<Block> {
    let mut blocks =
        vec![Block::heading_at(1, format!("Scenario: {}", case.scenario.label()), case.part("top")), case.result()];
    blocks.extend(words::reservations(&case.solution.failure));
    blocks
}

fn cover(study: &Study, cases: &[Case]) -> Cover {
    let session = study.session;
    let mut blocks = vec![Block::facts([
        ("Facility", required(&session.facility)),
        ("Client", (&session.client).into()),
        ("Date", required(shown(session.date))),
        ("Analysts", required(&session.analysts)),
        ("Reviewed by", Text::from(&session.review.reviewer).or("Not yet reviewed.")),
        ("Approval", requirements::approval(study)),
        ("Method", GUIDELINE.into()),
        ("Program", PROGRAM.into()),
    ])];
    blocks.extend(summary::warnings(study, cases));
    let unanswered = cases.iter().any(|case| case.findings.iter().any(|finding| finding.is_open_warning()));
    let why_a_draft = study.approval.draft_because(unanswered);
    let draft = why_a_draft.is_some();
    blocks.extend(why_a_draft.map(|why| Block::warning(Text::bold("Draft.").then(" ").then(why))));
    let marks =
        [(session.illustrative, "illustrative"), (summary::unsettled(cases) > 0, "provisional"), (draft, "draft")];
    let status = Text::join(marks.iter().filter(|mark| mark.0).map(|mark| mark.1), ", ");
    Cover {
        title: session.title.or("Untitled study").into(),
        subtitle: "Human reliability analysis: appendix to the quantitative risk assessment".into(),
        blocks,
        status: capitalised(&status.plain()),
        footer: Text::join([&*session.facility, &shown(session.date), PROGRAM], "  ·  ").plain(),
        is_handout: false,
    }
}

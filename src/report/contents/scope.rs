//! What the scenarios share: the scope, the method, the data and the documents.

use std::collections::{BTreeMap, BTreeSet};

use super::{
    Case, Study, method,
    words::{count, paragraphs, required, required_section},
};
use crate::{
    analysis::abbreviations::{BUILT_IN, found_in},
    model::Scenario,
    report::{
        document::Block,
        table::{Column, Table, row},
        text::{Anchor, Text},
    },
};

pub fn chapter(study: &Study, cases: &[Case]) -> Vec<Block> {
    [
        scope_and_method(study, cases),
        documents(study),
        abbreviations(study),
    ]
    .concat()
}

pub fn scope_and_method(study: &Study, cases: &[Case]) -> Vec<Block> {
    let session = study.session;
    let mut blocks = vec![Block::heading(1, "Scope and method")];
    blocks.extend(Block::section(
        Block::heading(2, "Introduction"),
        paragraphs(&session.introduction),
    ));
    blocks.extend([
        Block::heading_at(2, "Scope", Anchor::new("scope")),
        Block::facts([
            ("Scope and boundaries", required(&session.scope)),
            ("Limitations", required(&session.limitations)),
            ("Uncertainties", required(&session.uncertainties)),
        ]),
        Block::heading_at(2, "Method", Anchor::new("method")),
    ]);
    [blocks, method::blocks(study, cases), data(study)].concat()
}

fn data(study: &Study) -> Vec<Block> {
    let session = study.session;
    let total = |of: fn(&Scenario) -> usize| session.scenarios.iter().map(of).sum::<usize>();
    let amounts = [
        (session.participants.len(), "participant"),
        (total(|scenario| scenario.interviews.len()), "interview"),
        (total(|scenario| scenario.runs.len()), "timed run"),
        (total(|scenario| scenario.notes.len()), "note"),
    ];
    let amounts = amounts
        .iter()
        .filter(|amount| amount.0 > 0)
        .map(|&(number, noun)| count(number, noun));
    let people = session
        .participants
        .iter()
        .map(|one| row![one.label(), &one.role, &one.name, &one.experience]);
    let columns = Column::texts([
        ("Participant", 2.0),
        ("Role", 3.0),
        ("Name", 2.0),
        ("Experience", 4.0),
    ]);
    let privacy = if study.is_for_client() {
        "Participants appear by role or alias. They are named, or their words quoted, only where they have agreed to that."
    } else {
        "Participants appear by role or alias. Names, transcripts and verbatim quotes are printed only where permission \
 is recorded; without it, an answer that is cited as evidence is printed with no speaker. Notes are the analyst's \
 words unless marked verbatim."
    };
    vec![
        Block::heading_at(2, "Data", Anchor::new("data")),
        Block::facts([
            ("How it was collected", required(&session.data_collection)),
            ("How it was analysed", required(&session.data_analysis)),
            ("On record", Text::join(amounts, ", ")),
        ]),
        Table::new("Participants", columns, people)
            .among_the_findings()
            .into(),
        Block::small(if session.participants.is_empty() {
            ""
        } else {
            privacy
        }),
    ]
}

pub fn documents(study: &Study) -> Vec<Block> {
    let rows = study
        .session
        .documents
        .iter()
        .map(|each| row![&each.title, required(&each.reference), &each.findings]);
    let table = Table::new(
        "Documents reviewed",
        Column::texts([("Document", 3.0), ("Reference", 2.0), ("What it gave", 5.0)]),
        rows,
    );
    required_section(
        Block::heading_at(2, "References", Anchor::new("documents")),
        [table.into()],
    )
}

fn abbreviations_anchor() -> Anchor {
    Anchor::new("abbreviations")
}

/// The list is filled in once the rest of the report is known.
pub fn abbreviations(study: &Study) -> Vec<Block> {
    let has = |of: fn(&Scenario) -> bool| study.session.scenarios.iter().any(of);
    let letters = [
        ("E a failure event", has(|one| !one.events.is_empty())),
        ("ES an end state", has(|one| !one.events.is_empty())),
        ("G a gate", has(|one| !one.gates.is_empty())),
        ("H a human error", has(|one| !one.errors.is_empty())),
        (
            "I an interview answer",
            has(|one| !one.interviews.is_empty()),
        ),
        ("M a measure", has(|one| !one.measures.is_empty())),
        ("N a note", has(|one| !one.notes.is_empty())),
        ("O an observation", has(|one| !one.observations.is_empty())),
    ];
    let letters = letters
        .iter()
        .filter(|(_, is_used)| *is_used)
        .map(|(meaning, _)| meaning.replacen(' ', " is ", 1));
    let letters = Text::join(letters, ", ");
    let key = if letters.is_blank() {
        letters
    } else {
        Text::from("Before a number, ").then(letters).then(".")
    };
    vec![
        Block::heading_at(2, "Abbreviations", abbreviations_anchor()),
        Block::small(key),
    ]
}

/// Lists the study's own and ours, as far as the report uses them.
pub fn fill_in_abbreviations(study: &Study, blocks: &mut Vec<Block>) {
    let mut used: BTreeSet<String> = BTreeSet::new();
    for text in blocks.iter_mut().flat_map(Block::texts_mut) {
        used.extend(found_in(&text.plain()).map(str::to_owned));
    }
    let ours = BUILT_IN
        .into_iter()
        .filter(|(term, _)| used.contains(*term));
    let own = study
        .session
        .abbreviations
        .iter()
        .map(|one| (&*one.term, &*one.meaning));
    let terms: BTreeMap<&str, &str> = ours.chain(own).collect();
    let is_the_place = |block: &Block| matches!(block, Block::Heading(heading) if heading.anchor == abbreviations_anchor());
    if let Some(place) = blocks.iter().position(is_the_place) {
        blocks.insert(place + 1, Block::facts(terms));
    }
}

//! What the scenarios share: the scope, the method, the data and the documents.

use super::Study;
use super::words::{count, named, required, required_section};
use crate::model::{Choice, GUIDELINE, Psf, Scenario, significant};
use crate::report::PROGRAM;
use crate::report::document::Block;
use crate::report::table::{Column, Table, row};
use crate::report::text::{Anchor, Text};
use crate::templates::petro_hra::tables;

pub fn chapter(study: &Study) -> Vec<Block> {
    let session = study.session;
    let mut blocks = vec![
        Block::heading(1, "Scope and method"),
        Block::heading_at(2, "Scope", Anchor::new("scope")),
        Block::facts([
            ("Scope and boundaries", required(&session.scope)),
            ("Limitations", required(&session.limitations)),
            ("Uncertainties", required(&session.uncertainties)),
        ]),
    ];
    blocks.extend([method(study), data(study), documents(study), abbreviations()].into_iter().flatten());
    blocks
}

fn method(study: &Study) -> Vec<Block> {
    let session = study.session;
    let begun = if &*session.guideline == GUIDELINE { "" } else { &session.guideline };
    let (nominal, floor) = (tables().nominal, significant(tables().floor, 3));
    vec![
        Block::heading_at(2, "Method", Anchor::new("method")),
        Block::paragraph(format!(
            "Petro-HRA estimates how likely operators are to fail at a safety action once an accident has \
             begun. The human error probability (HEP) of a failure event is the nominal {nominal} times \
             one multiplier for each of nine performance shaping factors (PSFs), held between {floor} and 1. \
             An event tree combines the events, and the failure probability of a scenario is the sum over \
             its failed end states. Probabilities are printed to three significant digits and calculated in full."
        )),
        Block::facts([
            ("Method edition", format!("{GUIDELINE}. A § number refers to it.").into()),
            ("Study begun under", begun.into()),
            ("Calculated with", PROGRAM.into()),
            ("Departures from the method", required(&session.departures)),
        ]),
        Block::paragraph("Where the guideline gives no rule, the program applies these defaults of its own:"),
        Block::list([
            "A PSF that has not been scored counts as 1, and every result built on it is marked provisional.",
            "The time margins that separate the suggested Time levels are 5 %, 25 % and 50 %; only the last is the guideline's.",
            "The least dependence for a third or later failure counts the human events in one unbroken run of failures.",
            "Fault trees are solved exactly, with a repeated event counted once. The guideline's sum is shown beside the result.",
        ]),
    ]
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
    let amounts = amounts.iter().filter(|amount| amount.0 > 0).map(|&(number, noun)| count(number, noun));
    let people = session.participants.iter().map(|one| row![one.label(), &one.role, &one.name, &one.experience]);
    let columns = Column::texts([("Participant", 2.0), ("Role", 3.0), ("Name", 2.0), ("Experience", 4.0)]);
    let privacy = "Participants appear by role or alias. Names, transcripts and verbatim quotes are printed only \
                   where permission is recorded; an answer cited as evidence is printed in any case. Notes are \
                   the analyst's words unless marked verbatim.";
    vec![
        Block::heading_at(2, "Data", Anchor::new("data")),
        Block::facts([
            ("How it was collected", required(&session.data_collection)),
            ("How it was analysed", required(&session.data_analysis)),
            ("On record", Text::join(amounts, ", ")),
        ]),
        Table::new("Participants", columns, people).into(),
        Block::small(if session.participants.is_empty() { "" } else { privacy }),
    ]
}

fn documents(study: &Study) -> Vec<Block> {
    let rows = study.session.documents.iter().map(|each| row![&each.title, required(&each.reference), &each.findings]);
    let table = Table::new(
        "Documents reviewed",
        Column::texts([("Document", 3.0), ("Reference", 2.0), ("What it gave", 5.0)]),
        rows,
    );
    required_section(Block::heading_at(2, "References", Anchor::new("documents")), [table.into()])
}

fn abbreviations() -> Vec<Block> {
    let terms = [
        ("HEP", "human error probability"),
        ("HMI", "human-machine interface"),
        ("PSF", "performance shaping factor"),
        ("QRA", "quantitative risk assessment"),
        ("Attitudes", &Psf::Attitudes.label().to_lowercase()),
        ("E, G, H, M", "the report's numbers for failure events, gates, human errors and measures"),
        ("I, N, O", "its numbers for interview answers, notes and observations"),
    ];
    let terms = terms.map(|(term, meaning)| named(term, format!("{meaning}.")));
    vec![Block::heading(2, "Abbreviations"), Block::small(Text::join(terms, " "))]
}

//! The abbreviations that the study uses, each with room for its meaning.

use std::collections::BTreeSet;

use crate::{
    analysis::abbreviations::unexplained,
    model::{Abbreviation, Id, Text, fingerprint},
    tui::page::{Context, Field, Page, Row, Tone},
};

fn row(term: &str, meaning: Text) -> Row {
    let own = Text::from(term);
    let is_open = meaning.is_empty();
    let field = Field::prose(term, meaning, move |session, typed| {
        let held = session
            .abbreviations
            .iter()
            .find(|one| one.term == own)
            .map(|one| one.id.clone());
        // From the term, so that two copies of a study which both explain it hold one item.
        let id = held.unwrap_or_else(|| Id::from(&*fingerprint(&own)));
        match session.abbreviations.entry(&id) {
            Some(one) if !typed.text.is_empty() => {
                *one = Abbreviation {
                    id,
                    term: own.clone(),
                    meaning: typed.text.into(),
                }
            }
            _ => drop(session.abbreviations.take(&id)),
        }
        Ok(())
    });
    Row::of_field(field).tone_if(is_open, Tone::Open)
}

pub fn page(context: &Context<'_>) -> Page {
    let open = unexplained(context.session);
    let explained = &context.session.abbreviations;
    let terms: BTreeSet<&str> = open
        .iter()
        .map(String::as_str)
        .chain(explained.iter().map(|one| &*one.term))
        .collect();
    let meaning = |term: &str| {
        explained
            .iter()
            .find(|one| &*one.term == term)
            .map(|one| one.meaning.clone())
    };
    Page::form(
        "Abbreviations",
        "Every word in capitals that the report would print. Type what it stands for, or leave it if it is none.",
    )
    .summary(format!("{} not explained", open.len()))
    .rows(terms.iter().map(|term| row(term, meaning(term).unwrap_or_default())))
    .rows(terms.is_empty().then(|| Row::fixed("None is used yet.", "")))
}

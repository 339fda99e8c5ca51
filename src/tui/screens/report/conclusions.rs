//! The analyst's own parts of the report, each with a draft to start from.

use crate::{
    analysis::checks::Spot,
    model::{Scenario, Session, Text},
    report::drafts,
    tui::{
        command::Command,
        page::{Action, Context, Page, Para, Row, Slot},
    },
};

type Draft = fn(&Session, &Scenario) -> String;

fn row(label: &str, slot: Slot<Text>, draft: Draft, help: &str) -> Row {
    let at = slot.at.clone();
    // A draft comes after what is there, so that no word is lost.
    let add = Action::new(Command::Add, move |workshop| {
        let draft = draft(workshop.session(), workshop.scenario());
        workshop.change(&at, "the text, by a draft", |text| {
            *text = format!("{text}\n{draft}").trim().into()
        });
    });
    Row::text(label, slot)
        .action(add.on("a draft from the results"))
        .help(format!("{help} Enter a for a draft."))
}

pub fn page(context: &Context<'_>) -> Page {
    let study = context.session_slot();
    let scenario = context.scenario_slot();
    let outdated = context
        .findings()
        .iter()
        .filter(|finding| finding.spot == Spot::Conclusions && !finding.is_answered());
    Page::form(
        "Introduction, discussion and conclusions",
        "Your own words for the report. The check warns of a probability in them that is no longer a result.",
    )
    .rows([
        Row::heading("The study"),
        row(
            "Introduction",
            part!(study.introduction),
            |session, _| drafts::introduction(session),
            "Why the study was done, and for whom.",
        ),
        row(
            "Discussion",
            part!(study.discussion),
            |session, _| drafts::of_all(session, drafts::discussion),
            "What the results mean, and how far they can be trusted.",
        ),
        row(
            "Conclusions",
            part!(study.conclusions),
            |session, _| drafts::of_all(session, drafts::conclusions),
            "What the reader should take away. They open the summary.",
        ),
        Row::gap(),
        Row::heading(format!("Only about: {}", context.scenario.label())),
        row("Its discussion", part!(scenario.discussion), drafts::discussion, "Printed in this scenario's chapter."),
        row("Its conclusions", part!(scenario.conclusions), drafts::conclusions, "They close this scenario's chapter."),
    ])
    .footer(outdated.map(|finding| Para::warning(&finding.message)))
}

//! The places where it cannot be told whether a word is a participant's name.

use crate::{
    model::privacy::{DoubtfulPlace, doubtful_places},
    tui::{
        command::Command,
        page::{Action, Context, Page, Row, Tone, Toned},
    },
};

fn open_places(places: &[DoubtfulPlace]) -> impl Iterator<Item = &DoubtfulPlace> {
    places.iter().filter(|place| !place.is_settled)
}

pub fn link(context: &Context<'_>) -> Option<Row> {
    let places = doubtful_places(context.session);
    let open = open_places(&places).count();
    let row = Row::place(
        Command::NamePlaces,
        format!("{open} of {} to settle", places.len()),
    );
    (!places.is_empty()).then(|| row.tone_if(open > 0, Tone::Warning))
}

fn row(place: &DoubtfulPlace) -> Row {
    let key = place.key.clone();
    let now = place.is_settled.then_some(place.is_replaced);
    let answers = Action::yes_and_no(
        ["it is the name", "it is a word"],
        now,
        move |workshop, is_the_name| {
            let is_stored = workshop.edit("settle a name", |session| {
                session.name_places.entry(key.clone()).is_the_name = Some(is_the_name.into());
                Ok(())
            });
            workshop.step_cursor(is_stored.into());
        },
    );
    let (before, after) = place.around.split_once(&place.word).unwrap_or_default();
    let treated = if place.is_replaced {
        "the name: replaced"
    } else {
        "a word: left"
    };
    let state = format!("{treated}{}", if place.is_settled { "" } else { "?" });
    Row::toned(
        Toned::plain(before)
            .then(Tone::Strong, &place.word)
            .then(Tone::Plain, after),
        state,
    )
    .key(&place.key)
    .about("")
    .value_tone(if place.is_settled {
        Tone::Done
    } else {
        Tone::Open
    })
    .actions(answers)
}

pub fn page(context: &Context<'_>) -> Page {
    let places = doubtful_places(context.session);
    let open: Vec<DoubtfulPlace> = open_places(&places).cloned().collect();
    let summary = format!("{} of {} to settle", open.len(), places.len());
    let is_done = open.is_empty();
    let accept = Action::new(Command::Apply, move |workshop| {
        workshop.edit("settle the names", |session| {
            for place in &open {
                session.name_places.entry(place.key.clone()).is_the_name =
                    Some(place.is_replaced.into());
            }
            Ok(())
        });
    });
    let about = "Reports put the alias in place of a name. Here a word is spelt like a name, and only you can tell which it is.";
    Page::list("Names or words", about)
        .summary(summary)
        .rows(places.iter().map(row))
        .rows((!is_done).then(|| {
            Row::button(
                "+ The rest are right as shown",
                &accept.on("settle the rest as shown"),
            )
        }))
}

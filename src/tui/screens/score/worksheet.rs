//! An event's worksheet, by whichever method gives its probability.

use crate::{
    model::{Event, Id, Method},
    text_layout::text::clip,
    tui::{
        command::Command,
        page::{Action, Context, Page, Row, Workshop},
        screen::Screen,
        screens::{
            model::events,
            score::{methods, petro_hra},
        },
    },
};

fn has_worksheet(event: &Event) -> bool {
    !matches!(event.governing(), Method::Given | Method::FaultTree)
}

pub fn page(context: &Context<'_>, id: &Id) -> Option<Page> {
    let event = events::collection(context).item(id)?;
    let all = &context.scenario.events;
    let page = match event.worksheet() {
        Some(_) => {
            let place = if all.len() > 1 {
                format!("{}/{} ", all.position(id)? + 1, all.len())
            } else {
                String::new()
            };
            let details = Action::go(Command::OpenDetails, Screen::Event(id.clone()))
                .on("the event's details");
            petro_hra::own(&event, format!("{place}{}", clip(event.label(), 200)))
                .actions([details, events::renaming(id)].map(|action| action.quiet_if(true)))
        }
        None => methods::worksheet(context, &event).or_else(|| events::form(context, id))?,
    };
    let scored = all
        .iter()
        .filter(|other| other.id == *id || has_worksheet(other));
    let is_last = scored
        .clone()
        .next_back()
        .is_some_and(|last| last.id == *id);
    let check = (is_last && page.is_worksheet)
        .then(|| Row::link("Reasonableness check", "", Screen::Findings));
    Some(petro_hra::with_neighbours(page, scored, id).rows(check))
}

/// Goes to the worksheet of the event under the cursor, or else of the first that is left to score.
pub fn open_nearest(workshop: &mut dyn Workshop) {
    let here = events::under_the_cursor(workshop);
    let context = workshop.context();
    let scored = context
        .scenario
        .events
        .iter()
        .zip(&context.solution().events)
        .filter(|(event, _)| has_worksheet(event));
    let next = scored
        .min_by_key(|(_, quantity)| !quantity.is_provisional())
        .map(|(event, _)| event.id.clone());
    workshop.go(here.or(next).map_or(Screen::Score, Screen::Worksheet));
}

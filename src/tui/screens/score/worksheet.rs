//! An event's worksheet, by whichever method gives its probability.

use crate::{
    model::{Event, Id, Method},
    sketch::text::clip,
    tui::{
        command::Command,
        page::{Action, Context, Page, Workshop},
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
            let place = if all.len() > 1 { format!("{}/{} ", all.position(id)? + 1, all.len()) } else { String::new() };
            let details = Action::go(Command::OpenDetails, Screen::Event(id.clone())).on("the event's details");
            petro_hra::own(&event, format!("{place}{}", clip(event.label(), 200))).action(details.quiet_if(true))
        }
        None => methods::worksheet(context, &event).or_else(|| events::form(context, id))?,
    };
    Some(petro_hra::with_neighbours(page, all.iter().filter(|other| other.id == *id || has_worksheet(other)), id))
}

/// Goes to the worksheet of the event under the cursor, or else of the first that is left to score.
pub fn open_nearest(workshop: &mut dyn Workshop) {
    let here = events::under_the_cursor(workshop);
    let context = workshop.context();
    let scored =
        context.scenario.events.iter().zip(&context.solution().events).filter(|(event, _)| has_worksheet(event));
    let next = scored.min_by_key(|(_, quantity)| !quantity.is_provisional()).map(|(event, _)| event.id.clone());
    workshop.go(here.or(next).map_or(Screen::Score, Screen::Worksheet));
}

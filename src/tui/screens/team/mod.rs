//! The screens of team work and the library.

mod analysts;
mod catalogue;
mod conflicts;
mod consensus;
mod estimates;
pub(crate) mod history;
pub(crate) mod independent;
mod library;
mod reuse;
mod scan;

use crate::tui::{
    command::Command,
    page::{Action, Context, Page},
    screen::{Screen, TeamScreen},
};

pub fn page(context: &Context<'_>, screen: &TeamScreen) -> Option<Page> {
    use TeamScreen::*;
    Some(match screen {
        Analysts => analysts::page(context),
        Consensus(event) => consensus::page(context, event.as_ref()),
        History => history::page(context),
        Conflicts => conflicts::list(context),
        Conflict(scenario, id) => conflicts::form(context, scenario.as_ref(), id)?,
        Estimates => estimates::operators(context),
        EstimatesOf(id) => estimates::of_one(context, id)?,
        EstimatesTogether => estimates::together(context),
        Catalogue => catalogue::page(context),
        Library => library::page(context),
        Elsewhere(event) => library::elsewhere(context, event)?,
        Origins => reuse::origins(context),
    })
}

/// Adds rows and actions to the other screens.
pub fn extend(context: &Context<'_>, screen: &Screen, page: Page) -> Page {
    if let Some(scoring) = independent::scoring(context) {
        return independent::instead(context, scoring, screen, page);
    }
    match screen {
        Screen::Overview => page
            .rows(conflicts::link(context))
            .rows(reuse::link(context)),
        Screen::Study => {
            // The finding about conflicts leads here.
            let rows = conflicts::link(context)
                .into_iter()
                .chain(page.rows)
                .collect();
            Page { rows, ..page }
        }
        Screen::Definition => catalogue::on_the_definition(context, page),
        Screen::Scenarios => reuse::on_the_scenarios(page),
        Screen::Timeline => page
            .action(Action::general(Command::Estimates))
            .rows(estimates::link(context)),
        Screen::Score => analysts::on_the_event_list(context, page),
        Screen::Worksheet(event) => history::on_a_worksheet(context, event, page),
        _ => page,
    }
}

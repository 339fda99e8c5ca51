//! The screens of team work and the library.

mod analysts;
mod catalogue;
mod conflicts;
mod consensus;
mod estimates;
mod history;
mod independent;
mod library;
mod reuse;
mod scan;

use serde::{Deserialize, Serialize};

use super::Screen;
use crate::{
    model::Id,
    tui::page::{Context, Page},
};

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum TeamScreen {
    Analysts,
    /// Starts at this event, if there is one.
    Consensus(Option<Id>),
    History,
    Conflicts,
    /// With the scenario that holds it.
    Conflict(Option<Id>, Id),
    Estimates,
    EstimatesOf(Id),
    EstimatesTogether,
    Catalogue,
    Library,
    /// How events like this one were scored in the library.
    Elsewhere(Id),
    Origins,
}

impl From<TeamScreen> for Screen {
    fn from(screen: TeamScreen) -> Self {
        Self::Team(screen)
    }
}

impl TeamScreen {
    pub fn above(&self) -> Screen {
        use TeamScreen::*;
        match self {
            Analysts | History => Screen::Score,
            Consensus(_) => Analysts.into(),
            Elsewhere(event) => Screen::Worksheet(event.clone()),
            Conflicts => Screen::Overview,
            Conflict(..) => Conflicts.into(),
            Estimates => Screen::Timeline,
            EstimatesOf(_) | EstimatesTogether => Estimates.into(),
            Catalogue | Library | Origins => Screen::Definition,
        }
    }

    pub fn only_repeats_others(&self) -> bool {
        matches!(self, Self::Consensus(_) | Self::History | Self::Library | Self::Elsewhere(_) | Self::Conflict(..))
    }

    pub fn is_safe_when_blind(&self) -> bool {
        matches!(self, Self::Estimates | Self::EstimatesOf(_) | Self::EstimatesTogether)
    }
}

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
        Screen::Overview => page.rows(conflicts::link(context)).rows(reuse::link(context)),
        Screen::Study => {
            // The finding about conflicts leads here.
            let rows = conflicts::link(context).into_iter().chain(page.rows).collect();
            Page { rows, ..page }
        }
        Screen::Definition => catalogue::on_the_definition(context, page),
        Screen::Scenarios => reuse::on_the_scenarios(page),
        Screen::Timeline => page.action(estimates::opening()).rows(estimates::link(context)),
        Screen::Score => analysts::on_the_event_list(context, page),
        Screen::Worksheet(event) => history::on_a_worksheet(context, event, page),
        _ => page,
    }
}

pub fn by_name() -> Vec<(&'static str, Screen)> {
    use TeamScreen::*;
    let screens = [
        ("Independent scoring", Analysts),
        ("Consensus", Consensus(None)),
        ("Who changed which score", History),
        ("Merge conflicts, or merge another copy", Conflicts),
        ("Operators' estimates, one by one", Estimates),
        ("Library entry and lessons learned", Catalogue),
        ("Library of past studies", Library),
        ("Reused work to confirm", Origins),
    ];
    screens.into_iter().map(|(name, screen)| (name, screen.into())).collect()
}

pub fn consensus_of(event: &Id) -> Screen {
    TeamScreen::Consensus(Some(event.clone())).into()
}

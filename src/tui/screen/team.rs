//! The names of the screens of team work and the library.

use serde::{Deserialize, Serialize};

use super::Screen;
use crate::model::Id;

/// The screens for work by several analysts.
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
        matches!(
            self,
            Self::Consensus(_)
                | Self::History
                | Self::Library
                | Self::Elsewhere(_)
                | Self::Conflict(..)
        )
    }

    pub fn is_safe_when_blind(&self) -> bool {
        matches!(
            self,
            Self::Estimates | Self::EstimatesOf(_) | Self::EstimatesTogether
        )
    }
}

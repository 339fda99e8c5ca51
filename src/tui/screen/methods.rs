//! The names of the screens of the methods other than Petro-HRA.

use serde::{Deserialize, Serialize};

use super::Screen;
use crate::{methods::sheet::Sheet, model::Id};

/// The screens of the other methods.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum MethodScreen {
    Home,
    /// An event's methods, side by side.
    Sources(Id),
    /// These two are for when they are only a cross-check.
    PetroHra(Id),
    Given(Id),
    Sheet(Open),
    Working(Open),
}

/// One page of one sheet.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Open {
    pub sheet: String,
    /// Empty for a sheet about the scenario or the study.
    pub event: Id,
    pub measure: Option<Id>,
    /// Such as `element1.`; empty for the first page.
    pub page: String,
}

impl Open {
    pub fn of(sheet: &Sheet, event: &Id, measure: Option<&Id>) -> Self {
        Self {
            sheet: sheet.key.into(),
            event: event.clone(),
            measure: measure.cloned(),
            page: String::new(),
        }
    }

    pub fn at(&self, page: String) -> Screen {
        MethodScreen::Sheet(Self {
            page,
            ..self.clone()
        })
        .into()
    }
}

impl From<MethodScreen> for Screen {
    fn from(screen: MethodScreen) -> Self {
        Self::Method(screen)
    }
}

impl MethodScreen {
    pub fn above(&self) -> Screen {
        match self {
            Self::Home | Self::Sources(_) => Screen::Score,
            Self::PetroHra(event) | Self::Given(event) => Self::Sources(event.clone()).into(),
            Self::Working(open) => open.at(String::new()),
            Self::Sheet(open) => match (open.page.strip_suffix('.'), &open.measure) {
                (Some(page), _) => open.at(page[..page.rfind('.').map_or(0, |dot| dot + 1)].into()),
                (None, Some(measure)) => Screen::Measure(measure.clone()),
                (None, None) if open.event.is_empty() => Self::Home.into(),
                (None, None) => Self::Sources(open.event.clone()).into(),
            },
        }
    }
}

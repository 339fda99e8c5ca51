//! The screens of the methods other than Petro-HRA. Every worksheet is drawn from its sheet's form.

mod choices;
mod curves;
mod hooks;
mod rows;
mod sources;
mod tools;
mod worksheet;

use serde::{Deserialize, Serialize};

use super::Screen;
use crate::{
    methods::sheet::Sheet,
    model::{Event, Id, Measure},
    tui::page::{Context, Page},
};

pub use curves::import as import_curves;
pub use hooks::{extend, measure_rows};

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
    sheet: String,
    /// Empty for a sheet about the scenario or the study.
    event: Id,
    measure: Option<Id>,
    /// Such as `element1.`; empty for the first page.
    page: String,
}

impl Open {
    fn of(sheet: &Sheet, event: &Id, measure: Option<&Id>) -> Self {
        Self { sheet: sheet.key.into(), event: event.clone(), measure: measure.cloned(), page: String::new() }
    }

    fn at(&self, page: String) -> Screen {
        MethodScreen::Sheet(Self { page, ..self.clone() }).into()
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
                (None, None) if open.event.is_empty() => home(),
                (None, None) => Self::Sources(open.event.clone()).into(),
            },
        }
    }
}

pub fn page(context: &Context<'_>, screen: &MethodScreen) -> Option<Page> {
    match screen {
        MethodScreen::Home => Some(tools::home(context)),
        MethodScreen::Sources(event) => sources::page(context, event),
        MethodScreen::PetroHra(event) => sources::petro_hra(context, event),
        MethodScreen::Given(event) => sources::given(context, event),
        MethodScreen::Sheet(open) => worksheet::page(context, open),
        MethodScreen::Working(open) => worksheet::working(context, open),
    }
}

pub fn by_name() -> Vec<(&'static str, Screen)> {
    vec![("Other methods: HEART, SPAR-H, SLIM, THERP, audit, muster, emergency, risk", home())]
}

/// Where a finding about the other methods' tools leads.
pub fn home() -> Screen {
    MethodScreen::Home.into()
}

/// The worksheet of an event that Petro-HRA does not score, if its method has one.
pub fn worksheet(context: &Context<'_>, event: &Event) -> Option<Page> {
    worksheet::page(context, &Open::of(Sheet::of(event.governing())?, &event.id, None))
}

/// How such an event would be judged with a measure in place, if its method has a worksheet for that.
pub fn what_if(context: &Context<'_>, measure: &Measure, event: &Event) -> Option<Page> {
    worksheet::page(context, &Open::of(Sheet::of(event.governing())?, &event.id, Some(&measure.id)))
}

//! The screens of the methods other than Petro-HRA. Every worksheet is drawn from its sheet's form.

mod choices;
mod curves;
mod hooks;
mod opened;
mod rows;
mod sources;
pub(crate) mod tools;
mod worksheet;

pub use curves::import as import_curves;
pub use hooks::{extend, measure_rows};

use crate::{
    methods::sheet::Sheet,
    model::{Event, Measure},
    tui::{
        page::{Context, Page},
        screen::{MethodScreen, Open},
    },
};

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

/// The worksheet of an event that Petro-HRA does not score, if its method has one.
pub fn worksheet(context: &Context<'_>, event: &Event) -> Option<Page> {
    worksheet::page(
        context,
        &Open::of(Sheet::of(event.governing())?, &event.id, None),
    )
}

/// How such an event would be judged with a measure in place, if its method has a worksheet for that.
pub fn what_if(context: &Context<'_>, measure: &Measure, event: &Event) -> Option<Page> {
    worksheet::page(
        context,
        &Open::of(Sheet::of(event.governing())?, &event.id, Some(&measure.id)),
    )
}

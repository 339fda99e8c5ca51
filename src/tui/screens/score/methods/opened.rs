//! The data behind an open page of a sheet.

use crate::{
    analysis::cross_checks::solver,
    methods::sheet::{self, Case, Opened, Sheet},
    model::{Id, Session},
    tui::{page::Context, screen::Open},
};

pub fn data(open: &Open, session: &Session, scenario: &Id) -> Opened {
    let place = sheet::SheetLocation {
        scenario: scenario.clone(),
        event: open.event.clone(),
        measure: open.measure.clone(),
    };
    place.open(session, solver)
}

/// The same without the measure.
pub fn baseline(open: &Open, context: &Context<'_>) -> Opened {
    data(
        &Open {
            measure: None,
            ..open.clone()
        },
        context.session,
        &context.scenario.id,
    )
}

/// `None` once its event or its measure is gone.
pub fn found(open: &Open, context: &Context<'_>) -> Option<(&'static Sheet, Opened)> {
    let sheet = Sheet::named(&open.sheet)?;
    let data = data(open, context.session, &context.scenario.id);
    let Case { event, measure, .. } = data.case();
    (event.id == open.event && measure.is_some() == open.measure.is_some()).then_some((sheet, data))
}

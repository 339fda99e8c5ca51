//! What the other methods add to the main screens. Until one is used, that is only a way in.

use crate::{
    methods::sheet::Sheet,
    model::{Event, Id},
    tui::{
        command::Command,
        page::{Action, Context, Page, Row},
        screen::{MethodScreen, Open, Screen},
        screens::score::methods::{opened, tools, worksheet},
    },
};

fn with_sources(page: Page, event: &Event) -> Page {
    let sources = Screen::from(MethodScreen::Sources(event.id.clone()));
    let has_cross_checks = tools::has_other_methods(event) && event.worksheet().is_some();
    page.action(Action::go(Command::CompareMethods, sources).quiet_if(!has_cross_checks))
}

/// The events that the measure re-rates, and the results of the scenario that it can change.
pub fn measure_rows(context: &Context<'_>, measure: &Id) -> Vec<Row> {
    let session = context.session;
    let scenario = context.scenario;
    let rerated = scenario
        .methods
        .with_measure
        .get(measure)
        .into_iter()
        .flat_map(|rerating| rerating.events.iter());
    let events = rerated.filter_map(|(id, _)| {
        let event = scenario.events.get(id)?;
        let slot = context.scenario_slot();
        let measure = measure.clone();
        let id = id.clone();
        let open = Open::of(Sheet::of(event.governing())?, &id, Some(&measure));
        let delete = Action::delete(move |workshop| {
            workshop.delete("what-if score", |session| {
                let rerating = slot
                    .at
                    .get(session)?
                    .methods
                    .with_measure
                    .entry(measure.clone());
                rerating.events.retain(|event, _| *event != id);
                Ok(())
            });
        });
        Some((event.label().to_owned(), open, Some(delete)))
    });
    let wider = tools::in_use(context).into_iter().map(|sheet| {
        (
            sheet.about().title.to_string(),
            Open::of(sheet, &Id::default(), Some(measure)),
            None,
        )
    });
    let row = |(label, open, delete): (String, Open, Option<Action>)| {
        let sheet = Sheet::named(&open.sheet)?;
        let after = opened::data(&open, session, &scenario.id);
        let results =
            [opened::baseline(&open, context).case(), after.case()].map(|case| sheet.verdict(case));
        let can_be_rerated = || {
            sheet
                .rows(after.case(), None)
                .rows
                .iter()
                .any(|row| row.setter().is_some())
        };
        (results[0] != results[1] || can_be_rerated()).then(|| {
            let row = Row::link(
                label,
                worksheet::before_and_after(&results[0], &results[1]),
                open.at(String::new()),
            );
            row.key(format!("what-if {} {}", open.sheet, open.event))
                .actions(delete)
        })
    };
    events.chain(wider).filter_map(row).collect()
}

/// Adds rows and actions to the other screens.
pub fn extend(context: &Context<'_>, screen: &Screen, page: Page) -> Page {
    match screen {
        Screen::Event(id) | Screen::Worksheet(id) => match context.scenario.events.get(id) {
            Some(event) => with_sources(page, event),
            None => page,
        },
        Screen::Score
            if context.scenario.events.iter().any(tools::has_other_methods)
                || !tools::in_use(context).is_empty() =>
        {
            let titles: Vec<String> = tools::in_use(context)
                .iter()
                .map(|sheet| sheet.about().title.to_string())
                .collect();
            page.row(
                Row::link("Other methods", "", MethodScreen::Home.into()).help(titles.join(", ")),
            )
        }
        _ => page,
    }
}

//! The way in to the other methods.

use super::{MethodScreen, Open};
use crate::{
    analysis::checks::methods::solver,
    methods::{
        SHEETS,
        sheet::{Case, Scope, Sheet},
    },
    model::{Event, Id},
    tui::{
        page::{Action, Context, Page, Para, Pick, Picker, Row, Tone},
        terminal::Key,
    },
};

pub fn has_other_methods(event: &Event) -> bool {
    event.sources().chain([event.governing()]).any(|method| Sheet::of(method).is_some())
}

/// The sheets about the scenario or the study that are in use.
pub fn in_use(context: &Context<'_>) -> Vec<&'static Sheet> {
    let no_event = Event::default();
    let case = Case::of(context.session, context.scenario, &no_event);
    SHEETS.iter().copied().filter(|sheet| sheet.method().is_none() && sheet.is_used(case)).collect()
}

pub fn home(context: &Context<'_>) -> Page {
    let no_event = Event::default();
    let case = Case { solver, ..Case::of(context.session, context.scenario, &no_event) };
    let tool = |sheet: &&Sheet| {
        let (about, screen) = (sheet.about(), Open::of(sheet, &Id::default(), None).at(String::new()));
        let row = match sheet.is_used(case) {
            true => Row::link(&about.title, format!("{}: {}", about.result, sheet.verdict(case).shown()), screen),
            false => Row::new(&about.title, &about.purpose).tone(Tone::Faint).action(Action::go(
                Key::Enter,
                "open",
                "Open it",
                screen,
            )),
        };
        row.detail([Para::plain(&about.purpose), Para::plain(&about.limits), Para::faint(&about.source)])
    };
    let choose = Action::new('e', "event", "Assess an event by another method", |app| {
        let picks = app.scenario().events.iter().map(|event| {
            let screen = MethodScreen::Sources(event.id.clone());
            Pick::new(event.label(), move |app| app.go(screen.clone().into())).note(event.governing())
        });
        let picker = Picker::new("Which event?", picks).inventing("+ New event", |app, title| {
            let event = Event { id: app.fresh_id("event"), title: title.into(), ..Event::default() };
            let screen = MethodScreen::Sources(event.id.clone());
            let added = app.change_scenario("add an event", |scenario| {
                scenario.branches_mut().push(crate::model::Branch::of(&event.id));
                scenario.events.push(event);
            });
            if added {
                app.go(screen.into());
            }
        });
        app.pick(picker.by_words());
    });
    let events = context.scenario.events.iter().filter(|event| has_other_methods(event)).map(|event| {
        let methods: Vec<String> = event.sources().map(|method| method.to_string()).collect();
        Row::link(event.label(), methods.join(", "), MethodScreen::Sources(event.id.clone()).into())
            .key(format!("event {}", event.id))
    });
    let about =
        "Methods for maintenance, cold climates, musters, emergencies and whole plants, and second opinions on a HEP.";
    Page::form("Other methods", about)
        .row(Row::button("+ Assess an event by another method", &Action { hint: "choose", ..choose.clone() }).help(
            "HEART, SPAR-H, SLIM, THERP, the plant audit, HEPI or HEIE: as its probability, or as a cross-check.",
        ))
        .row(Row::heading("For this scenario"))
        .rows(SHEETS.iter().filter(|sheet| matches!(sheet.scope, Scope::Scenario(_))).map(tool))
        .row(Row::heading("For the whole study"))
        .rows(SHEETS.iter().filter(|sheet| matches!(sheet.scope, Scope::Study(_))).map(tool))
        .rows(context.scenario.events.iter().any(has_other_methods).then(|| Row::heading("Events")))
        .rows(events)
        .action(choose)
}

//! The way in to the other methods.

use crate::{
    analysis::cross_checks::solver,
    methods::{
        SHEETS,
        sheet::{Case, Scope, Sheet},
    },
    model::{Branch, Event, Id},
    tui::{
        command::Command,
        page::{Action, Context, Page, Para, Pick, Picker, Row, Tone, Workshop},
        screen::{MethodScreen, Open, Screen},
        screens::model::events,
    },
};

pub fn has_other_methods(event: &Event) -> bool {
    event
        .sources()
        .chain([event.governing()])
        .any(|method| Sheet::of(method).is_some())
}

/// The sheets about the scenario or the study that are in use.
pub fn in_use(context: &Context<'_>) -> Vec<&'static Sheet> {
    let no_event = Event::default();
    let case = Case::of(context.session, context.scenario, &no_event);
    SHEETS
        .iter()
        .copied()
        .filter(|sheet| sheet.method().is_none() && sheet.is_used(case))
        .collect()
}

/// Goes to a screen of an event that is picked, or added for it.
fn choose_event(
    workshop: &mut dyn Workshop,
    title: &str,
    screen_of: impl Fn(&Id) -> Screen + 'static,
) {
    let picks = workshop.scenario().events.iter().map(|event| {
        let screen = screen_of(&event.id);
        Pick::new(event.label(), move |workshop| workshop.go(screen.clone()))
            .note(event.governing())
    });
    let picker = Picker::new(title, picks).inventing("+ New event", move |workshop, title| {
        let event = Event {
            id: workshop.fresh_id("event"),
            title: title.into(),
            ..Event::default()
        };
        let screen = screen_of(&event.id);
        let added = workshop.change_scenario("add an event", |scenario| {
            scenario.branches_mut().push(Branch::of(&event.id));
            scenario.events.push(event);
        });
        if added {
            workshop.go(screen);
        }
    });
    workshop.pick(picker.by_words());
}

/// A sheet about one event opens for the event under the cursor, or for the only one that it could be about.
fn open_sheet(workshop: &mut dyn Workshop, sheet: &'static Sheet) {
    let screen_of = move |event: &Id| Open::of(sheet, event, None).at(String::new());
    let Some(method) = sheet.method() else {
        return workshop.go(screen_of(&Id::default()));
    };
    let here = events::under_the_cursor(workshop);
    let all = &workshop.scenario().events;
    let fitting: Vec<&Event> = all
        .iter()
        .filter(|event| all.len() == 1 || event.has(method))
        .collect();
    let only = fitting
        .first()
        .filter(|_| fitting.len() == 1)
        .map(|event| event.id.clone());
    match here.or(only) {
        // That worksheet becomes this very one if the event has no other, and Esc would seem to do nothing.
        Some(event) if matches!(workshop.place().screen, Screen::Worksheet(_)) => {
            workshop.replace(screen_of(&event))
        }
        Some(event) => workshop.go(screen_of(&event)),
        None => choose_event(
            workshop,
            &format!("{}: for which event?", sheet.about().title),
            screen_of,
        ),
    }
}

/// Every sheet by its name, for the palette.
pub fn picks() -> impl Iterator<Item = Pick> {
    SHEETS.iter().map(|&sheet| {
        let about = sheet.about();
        Pick::new(&about.title, move |workshop| open_sheet(workshop, sheet))
            .note("method")
            .found_by(about.purpose)
    })
}

pub fn home(context: &Context<'_>) -> Page {
    let no_event = Event::default();
    let case = Case {
        solver,
        ..Case::of(context.session, context.scenario, &no_event)
    };
    let tool = |sheet: &&Sheet| {
        let about = sheet.about();
        let screen = Open::of(sheet, &Id::default(), None).at(String::new());
        let row = match sheet.is_used(case) {
            true => Row::link(
                &about.title,
                format!("{}: {}", about.result, sheet.verdict(case).shown()),
                screen,
            ),
            false => Row::new(&about.title, &about.purpose)
                .tone(Tone::Faint)
                .action(Action::go(Command::Open, screen)),
        };
        row.detail([
            Para::plain(&about.purpose),
            Para::plain(&about.limits),
            Para::faint(&about.source),
        ])
    };
    let choose = Action::new(Command::AssessOtherwise, |workshop| {
        choose_event(workshop, "Which event?", |event| {
            MethodScreen::Sources(event.clone()).into()
        })
    });
    let assessed = context
        .scenario
        .events
        .iter()
        .filter(|event| has_other_methods(event))
        .map(|event| {
            let methods: Vec<String> = event.sources().map(|method| method.to_string()).collect();
            Row::link(
                event.label(),
                methods.join(", "),
                MethodScreen::Sources(event.id.clone()).into(),
            )
            .key(format!("event {}", event.id))
        });
    let about = "Methods for maintenance, cold climates, musters, emergencies and whole plants, and second opinions on a HEP.";
    Page::form("Other methods", about)
        .row(Row::button("+ Assess an event by another method", &choose).help(
            "HEART, SPAR-H, SLIM, THERP, the plant audit, HEPI or HEIE: as its probability, or as a cross-check.",
        ))
        .row(Row::heading("For this scenario"))
        .rows(SHEETS.iter().filter(|sheet| matches!(sheet.scope, Scope::Scenario(_))).map(tool))
        .row(Row::heading("For the whole study"))
        .rows(SHEETS.iter().filter(|sheet| matches!(sheet.scope, Scope::Study(_))).map(tool))
        .rows(context.scenario.events.iter().any(has_other_methods).then(|| Row::heading("Events")))
        .rows(assessed)
        .action(choose)
}

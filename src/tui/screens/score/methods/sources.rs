//! An event's methods side by side: the picker, and the cross-checks.

use crate::{
    analysis::cross_checks::{disagreement, side_by_side},
    methods::{Quantity, event_method, sheet::Sheet},
    model::{Choice, Event, Gone, Id, Method, Text, significant},
    tui::{
        command::Command,
        page::{Action, Context, Page, Para, Row, TextGoes, Tone, Workshop},
        screen::{MethodScreen, Open, Screen},
        screens::{model::events, score::petro_hra},
    },
};

fn scope(method: Method) -> [Text; 2] {
    let of_a_tree = || {
        [
            "A combination of other events.".into(),
            "Takes its inputs as independent.".into(),
        ]
    };
    event_method::of(method).map_or_else(of_a_tree, |method| method.scope())
}

fn screen(event: &Event, method: Method) -> Screen {
    let id = event.id.clone();
    match (Sheet::of(method), method) {
        (Some(sheet), _) => Open::of(sheet, &id, None).at(String::new()),
        (_, Method::PetroHra) => MethodScreen::PetroHra(id).into(),
        (_, Method::Given) => MethodScreen::Given(id).into(),
        _ => event
            .fault_tree
            .clone()
            .map_or(Screen::Event(id), Screen::FaultTree),
    }
}

fn use_method(workshop: &mut dyn Workshop, event: &Id, method: Method) {
    if workshop.edit_scenario("choose the method", |scenario| {
        scenario
            .events
            .get_mut(event)
            .map(|event| event.method = Some(method))
    }) {
        workshop.say(format!(
            "The event now takes its probability from: {method}."
        ));
    }
}

/// The one that counts is not deleted while another could silently take its place.
fn delete(event: &Event, method: Method) -> Action {
    let id = event.id.clone();
    let is_needed = event.governing() == method && event.sources().nth(1).is_some();
    Action::delete(move |workshop| {
        if is_needed {
            return workshop.complain("This one gives the probability. Use another first, with u.");
        }
        let scenario = workshop.scenario().id.clone();
        workshop.delete("assessment", |session| {
            let event = session
                .scenarios
                .get_mut(&scenario)
                .and_then(|scenario| scenario.events.get_mut(&id));
            event
                .map(|event| event.remove(method))
                .ok_or_else(|| Gone("event").into())
        });
    })
}

fn standing(result: &Quantity, counted: &Quantity, counts: bool) -> String {
    let ratio = result
        .value
        .zip(counted.value)
        .filter(|(own, counted)| *own > 0.0 && *counted > 0.0);
    let role = match ratio {
        _ if counts => "counts".into(),
        Some((own, counted)) => format!("cross-check, x{}", significant(own / counted, 2)),
        None => "cross-check".into(),
    };
    format!("{}  ({role})", result.shown())
}

pub fn page(context: &Context<'_>, id: &Id) -> Option<Page> {
    let event = context.scenario.events.get(id)?;
    let results = side_by_side(context.session, context.scenario, context.solution(), event);
    let counted = &results.first()?.1;
    let row = |&method: &Method| {
        let [purpose, limits] = scope(method);
        let id = id.clone();
        let result = results
            .iter()
            .find(|(own, _)| *own == method)
            .map(|(_, result)| result);
        let row = match result {
            Some(result) => Row::link(
                method,
                standing(result, counted, method == event.governing()),
                screen(event, method),
            ),
            // Not a link, so that search does not walk through every empty worksheet.
            None => Row::new(method, &purpose)
                .tone(Tone::Faint)
                .action(Action::go(Command::Open, screen(event, method))),
        };
        row.action(
            Action::new(Command::Use, move |workshop| {
                use_method(workshop, &id, method)
            })
            .on("this method for the event's probability"),
        )
        .actions(event.has(method).then(|| delete(event, method)))
        .detail([Para::plain(purpose), Para::plain(limits)])
        .detail(result.into_iter().flat_map(Para::working))
    };
    let apart = disagreement(&results).map(|[low, high]| {
        Para::warning(format!("{} and {} are over 10 times apart.", low.0, high.0))
    });
    let about = "One method gives the event's probability. Any other that you fill in is a cross-check, and raises a finding if it is over 10 times away.";
    let page = Page::form(format!("Methods: {}", event.label()), about).summary(counted.shown());
    Some(
        page.rows(Method::ALL.iter().map(row))
            .footer(apart)
            .starting_at(Some(event.governing().to_string())),
    )
}

pub fn petro_hra(context: &Context<'_>, id: &Id) -> Option<Page> {
    let event = events::collection(context).item(id)?;
    Some(petro_hra::own(
        &event,
        format!("Petro-HRA: {}", event.label()),
    ))
}

pub fn given(context: &Context<'_>, id: &Id) -> Option<Page> {
    let event = events::collection(context).item(id)?;
    let given = event.part(event.given.clone().unwrap_or_default(), |event| {
        event.prepare_for(Method::Given);
        Some(event.given.get_or_insert_default())
    });
    let page = Page::form(
        format!("Given value: {}", event.label()),
        "A probability from data or from another study.",
    );
    // A source alone would begin a cross-check, which has a result of its own.
    let text_goes = if event.given.is_some() {
        TextGoes::ToEmptyField
    } else {
        TextGoes::ToNote
    };
    let source = Row::text("Source", part!(given.source)).text_goes(text_goes);
    Some(page.rows([
        Row::value("Probability", part!(given.probability)),
        source,
        events::error_factor_row(&given),
    ]))
}

//! Several scenarios in one session.

use crate::{
    analysis::{
        overview::main_drivers,
        runs::write_times_into,
        timeline::schedule,
        trees::{Solution, solve},
    },
    model::{AnyError, Event, Id, Method, Scenario, Session, Text, figure},
    store::starters,
    tui::{
        command::Command,
        page::{
            Action, Cell, Collection, Context, Layout, Page, Para, Pick, Picker, Row, Workshop,
        },
        screen::{Screen, Step},
    },
};

pub const DERIVING: &str = "Copies the description, tasks, timeline, errors and trees. The copied scores are provisional until you confirm or change each.";

pub fn switch(workshop: &mut dyn Workshop) {
    let here = workshop.place().clone();
    let step = here.screen.step().map_or(Screen::Overview, Step::screen);
    let picks = workshop.session().scenarios.iter().map(|scenario| {
        let id = scenario.id.clone();
        let screen = step.clone();
        Pick::new(scenario.label(), move |workshop| {
            workshop.switch_scenario(id.clone(), screen.clone())
        })
        .marked(scenario.id == here.scenario)
    });
    let picker = Picker::new(
        "Switch scenario",
        picks.chain([Pick::new("+ Add a scenario", add)]),
    );
    workshop.pick(picker);
}

fn add(workshop: &mut dyn Workshop) {
    let picks = starters::all().into_iter().filter_map(|starter| {
        let scenario = starter.session.scenarios.at(0)?.clone();
        let add = move |workshop: &mut dyn Workshop| {
            let id = workshop.fresh_id("scenario");
            if workshop.edit("add scenario", |session| {
                session.scenarios.push(Scenario {
                    id: id.clone(),
                    ..scenario.clone()
                });
                Ok(())
            }) {
                workshop.switch_scenario(id, Screen::Criteria);
                workshop.edit_row();
                workshop.type_text("", true);
            }
        };
        Some(Pick::new(starter.session.title.or("Blank scenario"), add).note(starter.name))
    });
    workshop.pick(Picker::new("Add a scenario from", picks));
}

pub fn title_of_variant(origin: &Scenario) -> Text {
    format!("Deviation of {}", origin.label()).into()
}

/// Derives a scenario from the one on screen and goes to it. `link` records its id wherever else it belongs.
pub fn derive(
    workshop: &mut dyn Workshop,
    title: Text,
    link: impl FnOnce(&mut Session, &Id) -> Result<(), AnyError>,
) {
    let id = workshop.fresh_id("scenario");
    let mut copy = workshop.scenario().derived(id.clone(), title);
    for event in copy
        .events
        .iter_mut()
        .filter(|event| !event.hardware && event.governing() == Method::Given)
    {
        event.unconfirmed = true;
    }
    write_times_into(&mut copy, workshop.scenario());
    let derived = workshop.edit("derive a scenario", |session| {
        session.scenarios.push(copy);
        link(session, &id)
    });
    if derived {
        workshop.switch_scenario(id, Screen::Criteria);
        workshop.say(
            "You are now in the derived scenario. Its scores are provisional until confirmed.",
        );
    }
}

pub fn list(context: &Context<'_>) -> Page {
    let study = context.session_slot();
    let list = Collection::new(part!(study.scenarios), "scenario", |_| Screen::Scenarios);
    let row = |scenario: &Scenario| {
        let id = scenario.id.clone();
        let from = scenario.id.clone();
        let title = title_of_variant(scenario);
        let open = Action::new(Command::Open, move |workshop| {
            workshop.switch_scenario(id.clone(), Screen::Overview)
        });
        let derive = Action::new(Command::Derive, move |workshop| {
            workshop.switch_scenario(from.clone(), Screen::Scenarios);
            derive(workshop, title.clone(), |_, _| Ok(()));
        });
        Row::new(
            scenario.label(),
            solve(context.session, scenario).failure.shown(),
        )
        .key(&scenario.id)
        .prefix(if scenario.id == context.scenario.id {
            "(now) "
        } else {
            ""
        })
        .actions([open.on("this scenario"), derive])
        .actions((study.scenarios.len() > 1).then(|| list.delete(&scenario.id)))
        .actions(list.moves(&scenario.id))
        .help(&scenario.summary)
    };
    let add = Action::new(Command::Add, add).on("a scenario");
    Page::list(
        "Scenarios",
        "Each scenario has its own tasks, timeline, events and result. Participants and documents are shared.",
    )
    .rows(study.scenarios.iter().map(row))
    .rows([Row::button("+ Add a scenario", &add), Row::link("Compare them side by side", "", Screen::SideBySide)])
    .action(add)
    .starting_at(Some(context.scenario.id.to_string()))
}

/// The scenario on screen with those it shares an origin with, or with all others if it has no relatives.
fn compared<'a>(context: &Context<'a>) -> Vec<&'a Scenario> {
    let origin = |scenario: &'a Scenario| scenario.derived_from.as_ref().unwrap_or(&scenario.id);
    let all = context.session.scenarios.iter();
    let related = |other: &&'a Scenario| {
        origin(other) == origin(context.scenario)
            || [origin(other), &other.id].contains(&origin(context.scenario))
            || *origin(other) == context.scenario.id
    };
    let family: Vec<&Scenario> = all.clone().filter(related).collect();
    if family.len() > 1 {
        family
    } else {
        all.collect()
    }
}

pub fn side_by_side(context: &Context<'_>) -> Page {
    let columns: Vec<(&Scenario, Solution)> = compared(context)
        .into_iter()
        .map(|scenario| (scenario, solve(context.session, scenario)))
        .collect();
    let cells = ((context.width * 3 / 5) / columns.len().max(1)).clamp(18, 44);
    let labels = context
        .width
        .saturating_sub(cells * columns.len())
        .clamp(16, 60);
    let line = |label: &str, value: &dyn Fn(&Scenario, &Solution) -> String| {
        let values = || {
            columns
                .iter()
                .map(|(scenario, solution)| (scenario.label(), value(scenario, solution)))
        };
        let columns = values().map(|(_, value)| Cell::plain(cells - 1, value));
        let detail = values().map(|(scenario, value)| Para::plain(format!("{scenario}: {value}")));
        Row::of_cells(std::iter::once(Cell::plain(labels, label)).chain(columns)).detail(detail)
    };
    let dash = |value: Option<String>| value.unwrap_or("-".into());
    let mut events: Vec<&Event> = Vec::new();
    let mut seen = rustc_hash::FxHashSet::default();
    events.extend(
        columns
            .iter()
            .flat_map(|(scenario, _)| scenario.events.iter())
            .filter(|event| seen.insert(&event.id)),
    );
    let event_row = |event: &&Event| {
        let drivers = columns.iter().filter_map(|(scenario, _)| {
            Some(Para::faint(format!(
                "{}: {}",
                scenario.label(),
                main_drivers(scenario.events.get(&event.id)?)
            )))
        });
        line(event.label(), &|_, solution| {
            dash(solution.event(&event.id).map(|quantity| quantity.shown()))
        })
        .key(&event.id)
        .detail(drivers)
    };
    Page::new(
        Layout::Figure,
        "Scenarios side by side",
        "A scenario and those derived from it. Derive one under Deviation scenarios or Scenarios.",
    )
    .heading(line("", &|scenario, _| scenario.label().into()).cells)
    .rows([
        line("Total", &|_, solution| solution.failure.shown()),
        line("Failures a year", &|_, solution| {
            dash(solution.failure_frequency.map(|rate| {
                format!(
                    "{}{}",
                    figure(rate),
                    if solution.failure.is_provisional() {
                        " provisional"
                    } else {
                        ""
                    }
                )
            }))
        }),
        line("Time required", &|scenario, _| {
            schedule(scenario).required_range()
        }),
        line("Time available", &|scenario, _| {
            dash(scenario.timeline.available.map(|time| time.to_string()))
        }),
        line("Suggested Time level", &|scenario, _| {
            dash(
                schedule(scenario)
                    .suggestion
                    .map(|suggestion| suggestion.level.to_string()),
            )
        }),
        Row::gap(),
    ])
    .rows(events.iter().map(event_row))
}

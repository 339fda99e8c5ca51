//! The events to score, and the way to the results.

use crate::{
    analysis::{checks::Weight, overview::main_drivers},
    methods::Quantity,
    model::{Branch, Event},
    text_layout::text::{count, wrap},
    tui::{
        command::Command,
        page::{Action, Context, Layout, Page, Panel, Para, Row, Tone, Toned},
        screen::Screen,
        screens::{
            findings_panel::worst_findings,
            model::{about_event, events},
            score::{grid::FactorGrid, uncertainty},
        },
    },
};

pub fn page(context: &Context<'_>) -> Page {
    let scenario = context.scenario;
    let solution = context.solution();
    let (actions, make) = events::making(context);
    let grid = FactorGrid::new(context);
    let live = uncertainty::is_waiting(context);
    let row = |(event, quantity): (&Event, &Quantity)| {
        let id = event.id.clone();
        let dependent = solution.most_dependent(&event.id);
        let result = Toned::new(Tone::Strong, format!("{}: ", event.label())).then(
            Tone::of_result(quantity),
            solution.shown_as_counted(&event.id),
        );
        Row::of_cells(grid.cells(event))
            .detail([result.into()])
            .detail(Para::working(quantity))
            .detail(
                dependent
                    .and_then(|branch| Para::labelled("In the tree", &branch.marked_working())),
            )
            .key(&event.id)
            .opens(Screen::Worksheet(event.id.clone()))
            .action(
                Action::go(Command::OpenDetails, Screen::Event(event.id.clone()))
                    .on("the event's details"),
            )
            .action(events::renaming(&event.id))
            .detail(Para::labelled("Drivers", &main_drivers(event)))
            .describe(move |context| about_event::describe(context, &id))
    };
    let add = Action::new(Command::Add, |workshop| {
        events::choose(
            workshop,
            "Add to the main line",
            "add an event",
            String::new(),
            &[],
            |scenario, id| {
                scenario.branches_mut().push(Branch::of(&id));
                Some(())
            },
        );
    })
    .on("an event at the end of the main line");
    let open = |weight| {
        context
            .findings()
            .iter()
            .filter(|finding| finding.weight == weight && !finding.is_answered())
            .count()
    };
    let findings = format!(
        "{}, {}",
        count(open(Weight::Warning), "warning"),
        count(open(Weight::Hint), "hint")
    );
    let first_open = scenario
        .events
        .iter()
        .zip(&solution.events)
        .find(|(_, quantity)| quantity.is_provisional());
    let page = Page::new(
        Layout::Figure,
        "Quantification",
        "One worksheet for each event, then the check that the numbers are reasonable (§6).",
    )
    .with_total(context)
    .rows(scenario.events.iter().zip(&solution.events).map(row))
    .rows(
        grid.legend()
            .iter()
            .flat_map(|legend| wrap(&legend.text, context.width))
            .map(|line| Row::fixed(line, "").tone(Tone::Faint)),
    )
    .rows(make)
    .rows(
        scenario
            .events
            .is_empty()
            .then(|| Row::button("+ Add an event", &add)),
    )
    .rows([
        Row::gap(),
        Row::link("Reasonableness check", findings, Screen::Findings)
            .help("What to reconsider, and your answers."),
        Row::link("HEP overview", "", Screen::Heps)
            .help("All HEPs on a log scale, with their drivers and the operators' own estimates."),
        Row::link("Sensitivity", "", Screen::Sensitivity).help(
            "The total with each PSF one level better or worse, and with other times available.",
        ),
        uncertainty::link(context),
        Row::link("Review and sign-off", "", Screen::Review)
            .help("An expert's review of the results, and their approval."),
    ])
    .panel(if context.is_wide() {
        worst_findings(context)
    } else {
        Panel::default()
    })
    .action(add)
    .action(Action::general(Command::Findings))
    .actions(actions)
    .starting_at(first_open.map(|(event, _)| event.id.to_string()));
    let page = Page {
        lines_a_row: 2,
        live,
        ..page
    };
    if scenario.events.is_empty() {
        page
    } else {
        page.heading(grid.heading())
    }
}

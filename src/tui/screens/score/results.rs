//! The results as charts: all HEPs, and the sensitivity of the total.

use crate::{
    analysis::{
        overview::{main_drivers, shares},
        sensitivity::{Swing, TimeCase, swings, time_cases},
    },
    methods::Quantity,
    model::{Choice, Event, Level, figure, percent},
    sketch::{
        bars::{LogScale, tornado},
        text::fit,
    },
    tui::{
        command::Command,
        page::{Action, Context, Layout, Page, Para, Row, Tone},
        screen::Screen,
        screens::model::events,
    },
};

/// Swings shown: beyond these they are too small to see.
const SWINGS: usize = 60;

/// A figure for a narrow column, where `?` stands for provisional.
fn marked(value: Option<f64>, provisional: bool) -> String {
    value.map_or("none".into(), |value| figure(value) + if provisional { "?" } else { "" })
}

fn key_to_marks(context: &Context<'_>) -> Option<Para> {
    context
        .solution()
        .events
        .iter()
        .any(Quantity::is_provisional)
        .then(|| Para::warning("A ? marks a provisional figure."))
}

pub fn overview(context: &Context<'_>) -> Page {
    let (scenario, solution) = (context.scenario, context.solution());
    let (labels, drivers) = (context.width * 3 / 10, context.width / 4);
    let estimates = scenario.events.iter().filter_map(|event| Some(event.operators.estimate?.get()));
    let values = solution.events.iter().filter_map(|quantity| quantity.probability).chain(estimates);
    let scale = LogScale::covering(values, context.width.saturating_sub(labels + drivers + 12));
    let line = |label: &str, value: &str, bar: &str, note: &str| {
        format!("{} {} {bar} {}", fit(label, labels), fit(value, 9), fit(note, drivers))
    };
    let shares = shares(scenario, solution);
    let rows = |(event, quantity): (&Event, &Quantity)| {
        let (screen, view) = (Screen::Event(event.id.clone()), &event.operators);
        let ask = Action::new(Command::AskOperators, move |workshop| {
            workshop.go_to_row(screen.clone(), events::OPERATORS_ESTIMATE);
            workshop.edit_row();
        });
        let share =
            shares.get(&event.id).map(|share| format!(", {} of the total", percent(*share))).unwrap_or_default();
        let text = line(
            event.label(),
            &marked(quantity.probability, quantity.is_provisional()),
            &scale.bar(quantity.probability.unwrap_or(0.0)),
            &main_drivers(event),
        );
        let own =
            Row::link(text, "", Screen::Worksheet(event.id.clone())).key(&event.id).about(event.label()).action(ask);
        let own = own
            .detail([Para::strong(format!("{}{share}", event.label())), Para::plain(main_drivers(event))])
            .detail(Para::working(quantity));
        let rank = view.rank.map(|rank| format!("their rank {rank}")).unwrap_or_default();
        let estimate = view.estimate.map(|estimate| estimate.get());
        let theirs = line(
            "  operators' view",
            &estimate.map(figure).unwrap_or_default(),
            &scale.bar(estimate.unwrap_or(0.0)).replace('█', "░"),
            &rank,
        );
        [Some(own), (estimate.is_some() || view.rank.is_some()).then(|| Row::fixed(theirs, "").tone(Tone::Faint))]
            .into_iter()
            .flatten()
    };
    Page::new(
        Layout::Figure,
        "HEP overview",
        "All HEPs on a log scale. Are the highest those that the operators would expect (§6.6)?",
    )
    .with_total(context)
    .heading(line("Event", "HEP", &scale.axis(), "Main drivers"))
    .rows(scenario.events.iter().zip(&solution.events).flat_map(rows))
    .footer(key_to_marks(context))
}

pub fn sensitivity(context: &Context<'_>) -> Page {
    let (scenario, solution) = (context.scenario, context.solution());
    let (total, provisional) = (solution.failure.probability.unwrap_or(0.0), solution.failure.is_provisional());
    let (swings, cases) = (swings(scenario, solution), time_cases(scenario, solution, context.schedule()));
    let (labels, most) = (context.width / 2, swings.iter().map(|swing| swing.span.1).fold(total, f64::max));
    let line = |label: &str, better: &str, bar: &str, worse: &str| {
        format!(
            "{} {} {} {worse}",
            fit(label, labels),
            fit(better, 9),
            fit(bar, context.width.saturating_sub(labels + 21))
        )
    };
    let swing_row = |swing: &Swing| {
        let total_at =
            |side: Option<(Level, f64)>| side.map_or("-".into(), |(_, total)| marked(Some(total), provisional));
        let words = |side: Option<(Level, f64)>| {
            side.map(|(level, total)| {
                Para::plain(format!("At {level} the total is {}.", Quantity::show(Some(total), provisional)))
            })
        };
        let (screen, psf) = (Screen::Worksheet(swing.event.clone()), swing.psf);
        let bar = tornado(swing.span, total, most, context.width.saturating_sub(labels + 21));
        let label = format!("{}: {}", psf.short(), swing.title);
        Row::new(line(&label, &total_at(swing.better), &bar, &total_at(swing.worse)), "")
            .key(format!("{}/{}", swing.event, psf.key()))
            .about(&label)
            .action(Action::new(Command::Open, move |workshop| workshop.go_to_row(screen.clone(), psf.key())))
            .detail(
                [Para::strong(label).on_one_line()].into_iter().chain(words(swing.better)).chain(words(swing.worse)),
            )
    };
    let case_row = |(index, case): (usize, &TimeCase)| {
        let level = case.suggestion.as_ref().map_or("time required not settled", |suggestion| suggestion.level.label());
        let text = format!(
            "{} {} {}",
            fit(&format!("{}{}", case.available, if case.adopted { " (adopted)" } else { "" }), 22),
            fit(level, 26),
            Quantity::show(case.total, provisional)
        );
        let why = case.suggestion.as_ref().map(|suggestion| Para::plain(&suggestion.why));
        Row::link(text, "", Screen::TimeAvailable).key(format!("case {index}")).help(&case.basis).detail(why)
    };
    let about = "The total if one factor of one event were one level better or worse, widest first; and the total if the final action took \
        the Time level that each time available suggests.";
    Page::new(Layout::Figure, "Sensitivity", about)
        .with_total(context)
        .row(Row::heading(format!("{} {} Total", fit("Time available", 22), fit("Suggested Time level", 26))))
        .rows(cases.iter().enumerate().map(case_row))
        .rows((cases.len() < 2).then(|| Row::link("+ Add candidate times", "", Screen::TimeAvailable)))
        .rows([Row::gap(), Row::heading(line("One level of one PSF", "Better", "", "Worse"))])
        .rows(swings.iter().take(SWINGS).map(swing_row))
        .rows(
            (swings.len() > SWINGS)
                .then(|| Row::fixed(format!("and {} smaller", swings.len() - SWINGS), "").tone(Tone::Faint)),
        )
        .footer(key_to_marks(context))
}

//! The results as charts: all HEPs, and the sensitivity of the total.

use crate::{
    analysis::{
        overview::main_drivers,
        reduction::stakes,
        sensitivity::{Swing, TimeCase, swings, time_cases},
    },
    methods::Quantity,
    model::{Choice, Estimate, Event, Level, TimeUnit, figure, percent},
    text_layout::{
        bars::{LogScale, slim, tornado},
        text::width,
    },
    tui::{
        command::Command,
        page::{Action, Cell, Context, Layout, Page, Para, Row, Tone, Toned},
        screen::Screen,
        screens::model::events,
    },
};

/// Swings shown: beyond these they are too small to see.
const SWINGS: usize = 60;

/// A figure for a narrow column, where `?` stands for provisional.
fn marked(value: Option<f64>, provisional: bool) -> String {
    value.map_or("none".into(), |value| {
        figure(value) + if provisional { "?" } else { "" }
    })
}

fn key_to_marks(context: &Context<'_>) -> Option<Para> {
    context
        .solution()
        .events
        .iter()
        .any(Quantity::is_provisional)
        .then(|| Para::new(Tone::Provisional, "! A ? marks a provisional figure."))
}

pub fn overview(context: &Context<'_>) -> Page {
    let scenario = context.scenario;
    let solution = context.solution();
    let labels = context.width * 3 / 10;
    let drivers = context.width / 4;
    let estimates = scenario
        .events
        .iter()
        .filter_map(|event| Some(event.operators.estimate?.get()));
    let values = solution
        .events
        .iter()
        .filter_map(|quantity| quantity.value)
        .chain(estimates);
    let bars = context.width.saturating_sub(labels + drivers + 12);
    let scale = LogScale::covering(values, bars);
    let line = |tone: Tone, label: &str, value: &str, bar: Toned, note: &str| {
        [
            Cell::new(labels, tone, label),
            Cell::new(9, tone, value),
            Cell::of(bars, bar),
            Cell::new(drivers, tone, note),
        ]
    };
    let stakes = stakes(scenario, solution);
    let rows = |(event, quantity): (&Event, &Quantity)| {
        let screen = Screen::Event(event.id.clone());
        let view = &event.operators;
        let ask = Action::new(Command::AskOperators, move |workshop| {
            workshop.go_to_row(screen.clone(), events::OPERATORS_ESTIMATE);
            workshop.edit_row();
        });
        let doubt = if solution.failure.is_provisional() {
            " provisional"
        } else {
            ""
        };
        let share = stakes
            .get(&event.id)
            .map(|stake| format!(", {}{doubt} at stake", percent(*stake)))
            .unwrap_or_default();
        let tone = if quantity.is_provisional() {
            Tone::Provisional
        } else {
            Tone::Bar
        };
        let cells = line(
            Tone::Plain,
            event.label(),
            &marked(quantity.value, quantity.is_provisional()),
            Toned::new(tone, slim(&scale.bar(quantity.value.unwrap_or(0.0)))),
            &main_drivers(event),
        );
        let own = Row::of_cells(cells)
            .opens(Screen::Worksheet(event.id.clone()))
            .key(&event.id)
            .about(event.label())
            .action(ask);
        let own = own
            .detail([
                Para::strong(format!("{}{share}", event.label())),
                Para::plain(main_drivers(event)),
            ])
            .detail(Para::working(quantity));
        let rank = view
            .rank
            .map(|rank| format!("their rank {rank}"))
            .unwrap_or_default();
        let estimate = view.estimate.map(|estimate| estimate.get());
        let theirs = line(
            Tone::Faint,
            "  operators' view",
            &estimate.map(figure).unwrap_or_default(),
            Toned::new(
                Tone::Faint,
                scale.bar(estimate.unwrap_or(0.0)).replace('█', "░"),
            ),
            &rank,
        );
        [
            Some(own),
            (estimate.is_some() || view.rank.is_some()).then(|| Row::of_cells(theirs).key("")),
        ]
        .into_iter()
        .flatten()
    };
    Page::new(
        Layout::Figure,
        "HEP overview",
        "All HEPs on a log scale. Are the highest those that the operators would expect (§6.6)?",
    )
    .with_total(context)
    .heading(line(
        Tone::Faint,
        "Event",
        "HEP",
        Toned::new(Tone::Faint, scale.axis()),
        "Main drivers",
    ))
    .rows(scenario.events.iter().zip(&solution.events).flat_map(rows))
    .footer(key_to_marks(context))
}

pub fn sensitivity(context: &Context<'_>) -> Page {
    let scenario = context.scenario;
    let solution = context.solution();
    let total = solution.failure.value.unwrap_or(0.0);
    let provisional = solution.failure.is_provisional();
    let swings = swings(scenario, solution);
    let cases = time_cases(scenario, solution, context.schedule());
    let most = swings
        .iter()
        .map(|swing| swing.span.1)
        .fold(total, f64::max);
    let name = |swing: &Swing| format!("{}: {}", swing.psf.short(), swing.title);
    let labels = swings
        .iter()
        .map(|swing| width(&name(swing)))
        .fold(22, usize::max)
        .min(context.width / 2);
    let bars = context.width.saturating_sub(labels + 21);
    let line = |tone: Tone, label: &str, better: &str, bar: &str, worse: &str| {
        let bar = Toned::plain(slim(bar))
            .accenting('▒', Tone::Better)
            .accenting('■', Tone::Worse);
        Row::of_cells([
            Cell::new(labels, tone, label),
            Cell::new(9, tone, better),
            Cell::of(bars, bar),
            Cell::new(9, tone, worse),
        ])
    };
    let case_line = |tone: Tone, available: &str, level: &str, total: &str| {
        Row::of_cells([
            Cell::new(22, tone, available),
            Cell::new(26, tone, level),
            Cell::new(26, tone, total),
        ])
    };
    let unit = TimeUnit::fitting(cases.iter().map(|case| Estimate::exactly(case.available)));
    let swing_row = |swing: &Swing| {
        let total_at = |side: Option<(Level, f64)>| {
            side.map_or("-".into(), |(_, total)| marked(Some(total), provisional))
        };
        let words = |side: Option<(Level, f64)>| {
            side.map(|(level, total)| {
                Para::plain(format!(
                    "At {level} the total is {}.",
                    Quantity::show(Some(total), provisional)
                ))
            })
        };
        let screen = Screen::Worksheet(swing.event.clone());
        let psf = swing.psf;
        let bar = tornado(swing.span, total, most, bars);
        let label = name(swing);
        line(
            Tone::Plain,
            &label,
            &total_at(swing.better),
            &bar,
            &total_at(swing.worse),
        )
        .key(format!("{}/{}", swing.event, psf.key()))
        .about(&label)
        .action(Action::new(Command::Open, move |workshop| {
            workshop.go_to_row(screen.clone(), psf.key())
        }))
        .detail(
            [Para::strong(label).on_one_line()]
                .into_iter()
                .chain(words(swing.better))
                .chain(words(swing.worse)),
        )
    };
    let case_row = |(index, case): (usize, &TimeCase)| {
        let level = case
            .suggestion
            .as_ref()
            .map_or("time required not settled", |suggestion| {
                suggestion.level.label()
            });
        let available = unit.time(case.available) + if case.adopted { " (adopted)" } else { "" };
        let row = case_line(
            Tone::Plain,
            &available,
            level,
            &Quantity::show(case.total, provisional),
        );
        let why = case
            .suggestion
            .as_ref()
            .map(|suggestion| Para::plain(&suggestion.why));
        row.opens(Screen::TimeAvailable)
            .key(format!("case {index}"))
            .help("The total if the final action took this Time level, with all else as it is scored.")
            .help(&case.basis)
            .detail(why)
    };
    let about = "The total if one factor of one event were one level better or worse, or at the levels that could also be defended; and the total if the final action took \
        the Time level that each time available suggests.";
    Page::new(Layout::Figure, "Sensitivity", about)
        .with_total(context)
        .row(
            case_line(
                Tone::Strong,
                "Time available",
                "Suggested Time level",
                "Total with that level",
            )
            .key(""),
        )
        .rows(cases.iter().enumerate().map(case_row))
        .rows(
            (cases.len() < 2)
                .then(|| Row::link("+ Add candidate times", "", Screen::TimeAvailable)),
        )
        .rows(
            swings[..swings.len().min(SWINGS)]
                .chunk_by(|one, next| one.interest == next.interest)
                .flat_map(|alike| {
                    let heading = line(
                        Tone::Strong,
                        &format!("{} factors", alike[0].interest),
                        "Better",
                        "",
                        "Worse",
                    );
                    [Row::gap(), heading.key("")]
                        .into_iter()
                        .chain(alike.iter().map(swing_row))
                }),
        )
        .rows((swings.len() > SWINGS).then(|| {
            Row::fixed(format!("and {} more", swings.len() - SWINGS), "").tone(Tone::Faint)
        }))
        .footer(key_to_marks(context))
}

//! The scenarios side by side, and each deviation beside the scenario it comes from.

use rustc_hash::FxHashMap;

use super::{
    Case, Study,
    words::{excerpt, lines, named, per_year, shown},
};
use crate::{
    analysis::uncertainty::JudgedRange,
    model::{Choice, Event, Id, Psf},
    report::{
        diagram::{Bar, BarChart, Scale},
        document::Block,
        table::{Column, Table, row},
        text::Text,
    },
};

pub fn chapter(study: &Study, cases: &[Case]) -> Vec<Block> {
    if cases.len() < 2 {
        return Vec::new();
    }
    let mut chart = BarChart::new("Failure probability", Scale::Log);
    for case in cases {
        let failure = &case.solution.failure;
        chart.bar(
            case.scenario.label(),
            Bar::new(failure.value.unwrap_or(0.0), failure.shown()),
        );
    }
    let mut blocks = vec![
        Block::heading(1, "Scenarios compared"),
        results(
            &study.marked("Results of all scenarios"),
            cases.iter(),
            usize::MAX,
        )
        .among_the_findings()
        .into(),
        chart
            .figure(
                study.marked("Failure probability of each scenario"),
                study.columns,
            )
            .into(),
    ];
    let by_id: FxHashMap<&Id, &Case> = cases.iter().map(|case| (&case.scenario.id, case)).collect();
    for (base, case) in cases
        .iter()
        .filter_map(|case| Some((by_id.get(case.scenario.derived_from.as_ref()?)?, case)))
    {
        blocks.extend(deviation(base, case));
    }
    blocks
}

/// Titles are cut to `longest` characters.
pub fn results<'a>(
    caption: &str,
    cases: impl Iterator<Item = &'a Case<'a>>,
    longest: usize,
) -> Table {
    let rows = cases.map(|case| {
        let failure = &case.solution.failure;
        let schedule = &case.schedule;
        let range = JudgedRange::of_total(case.scenario, case.solution);
        let range = range.ends().map(|_| range.shown(false));
        row![
            Text::link(excerpt(case.scenario.label(), longest), case.part("top")),
            lines([
                Text::bold(failure.shown()),
                named("Judged", shown(range)),
                named(
                    "Criterion",
                    shown(case.acceptance().map(|held| held.as_it_is()))
                )
            ]),
            per_year(case.solution.failure_frequency, failure.is_provisional()),
            shown(schedule.required.map(|_| schedule.required_range())),
            shown(schedule.available),
        ]
    });
    let columns = [
        ("Failure probability", 2.2),
        ("Per year", 1.6),
        ("Time required", 2.0),
        ("Available", 1.3),
    ];
    let columns = columns.map(|(title, weight)| Column::number(title, weight));
    Table::new(
        caption,
        [Column::text("Scenario", 5.0)].into_iter().chain(columns),
        rows,
    )
}

fn deviation(base: &Case, case: &Case) -> Vec<Block> {
    let value = |case: &Case, id: &Id| {
        case.solution.event(id).map_or("absent".into(), |quantity| {
            case.to_event(id, quantity.shown())
        })
    };
    let dropped = base
        .scenario
        .events
        .iter()
        .filter(|event| case.event(&event.id).is_none());
    let events = case.scenario.events.iter().chain(dropped).map(|event| {
        let changes = base
            .event(&event.id)
            .zip(case.event(&event.id))
            .map(|(before, after)| changes(before, after));
        row![
            event.label(),
            value(base, &event.id),
            value(case, &event.id),
            changes.unwrap_or_default()
        ]
    });
    let both = |name: &str, read: fn(&Case) -> String| row![name, read(base), read(case), ""];
    let times = [
        both("Time required", |case| {
            shown(
                case.schedule
                    .required
                    .map(|_| case.schedule.required_range()),
            )
        }),
        both("Time available", |case| shown(case.schedule.available)),
    ];
    let times = times
        .into_iter()
        .filter(|row| row.cells.iter().skip(1).any(|cell| !cell.is_blank()));
    let total = both("Failure probability", |case| case.solution.failure.shown()).strong_if(true);
    let columns = [
        Column::text("Event", 4.0),
        Column::number("Base", 1.5),
        Column::number("Deviation", 1.5),
        Column::text("Levels that differ", 4.5),
    ];
    vec![
        Block::heading(2, format!("Deviation: {}", case.scenario.label())),
        Block::paragraph(
            Text::from("Its base scenario is ")
                .then(case.study.scenario_link(&base.scenario.id))
                .then("."),
        ),
        Table::new(
            case.study.marked("The deviation beside its base"),
            columns,
            events.chain(times).chain([total]),
        )
        .into(),
    ]
}

fn changes(before: &Event, after: &Event) -> Text {
    let Some((before, after)) = before.worksheet().zip(after.worksheet()) else {
        return Text::default();
    };
    let spelt = |level| Text::from(shown(level)).or("not scored");
    let differing = Psf::ALL
        .iter()
        .filter(|&&psf| before.level(psf) != after.level(psf));
    lines(differing.map(|&psf| {
        named(
            psf.short(),
            spelt(before.level(psf))
                .then(" → ")
                .then(spelt(after.level(psf))),
        )
    }))
}

//! What the result would be with another level or another time available.

use super::{Case, words::lines};
use crate::{
    analysis::sensitivity::{Interest, Swing, swings, time_cases},
    methods::Quantity,
    model::{Choice, Level},
    report::{
        diagram::{Bar, BarChart, Scale},
        document::Block,
        look::Colour,
        table::{Column, Table, row},
        text::Text,
    },
};

/// Nominal factors only fill up to the fewest.
const FEWEST_SWINGS: usize = 12;
const MOST_SWINGS: usize = 24;

pub fn section(case: &Case) -> Vec<Block> {
    Block::section(
        Block::heading(2, "Sensitivity"),
        levels(case).into_iter().chain(times(case)),
    )
}

fn total(case: &Case, probability: f64) -> String {
    Quantity::show(Some(probability), case.solution.failure.is_provisional())
}

fn levels(case: &Case) -> Vec<Block> {
    let all = swings(case.scenario, case.solution);
    let leading = all
        .iter()
        .filter(|swing| swing.interest != Interest::Nominal)
        .count();
    let widest = &all[..all.len().min(leading.clamp(FEWEST_SWINGS, MOST_SWINGS))];
    let Some(present) = case.solution.failure.value.filter(|_| !all.is_empty()) else {
        return Vec::new();
    };
    let mut chart = BarChart::new("Failure probability of the scenario", Scale::Linear)
        .coloured_series([("Better", Colour::GREEN), ("Worse", Colour::RED)])
        .around(present, format!("Now {}", total(case, present)));
    let bar = |moved: Option<(Level, f64)>| moved.map(|(_, at)| Bar::new(at, total(case, at)));
    for swing in widest {
        chart.group(
            format!("{} {}", case.tag(&swing.event), swing.psf.short()),
            [bar(swing.better), bar(swing.worse)],
        );
    }
    let row = |swing: &Swing| {
        let level = |moved: Option<(Level, f64)>| {
            moved.map_or("none".into(), |(level, _)| level.to_string())
        };
        let result = |moved| bar(moved).map(|bar| bar.text).unwrap_or_default();
        row![
            case.event_link(&swing.event),
            lines([
                swing.psf.short().into(),
                Text::from(swing.interest.label().to_lowercase())
            ]),
            level(swing.better),
            result(swing.better),
            level(swing.worse),
            result(swing.worse)
        ]
    };
    let columns = [
        Column::text("Event", 4.6),
        Column::text("PSF", 2.2),
        Column::text("Better level", 2.1),
        Column::number("Result", 0.9),
        Column::text("Worse level", 2.4),
        Column::number("Result", 0.9),
    ];
    let chosen = if all.len() > widest.len() {
        format!(" These are the first {} of {}.", widest.len(), all.len())
    } else {
        String::new()
    };
    vec![
        Block::paragraph(format!(
            "One PSF is moved at a time. Doubted factors come first, and are moved to the other levels that could be defended. The rest are moved one level either way, those that are off nominal first.{chosen}"
        )),
        chart
            .figure(
                case.study.marked("Sensitivity to the PSF levels"),
                case.study.columns,
            )
            .into(),
        Table::new(
            case.study.marked("The result with one PSF moved"),
            columns,
            widest.iter().map(row),
        )
        .into(),
    ]
}

fn times(case: &Case) -> Vec<Block> {
    if case.scenario.timeline.candidates.is_empty() {
        return Vec::new();
    }
    let cases = time_cases(case.scenario, case.solution, &case.schedule);
    let rows = cases.iter().map(|one| {
        let level = one
            .suggestion
            .as_ref()
            .map_or("no suggestion".into(), |suggestion| {
                suggestion.level.to_string()
            });
        let basis = lines([
            Text::bold(if one.adopted { "Adopted" } else { "" }),
            (&one.basis).into(),
        ]);
        row![
            one.available.to_string(),
            basis,
            level,
            Quantity::show(one.total, case.solution.failure.is_provisional())
        ]
    });
    let columns = [
        Column::number("Available", 1.1),
        Column::text("Basis", 6.0),
        Column::text("Suggested Time level", 2.4),
        Column::number("Result", 1.1),
    ];
    vec![
        Table::new(
            case.study.marked("The result against the time available"),
            columns,
            rows,
        )
        .into(),
        Block::small(
            "Each result has the suggested Time level on the final action, which may differ from the level scored.",
        ),
    ]
}

//! How far the result could be out.

use super::{Case, words::shown};
use crate::{
    analysis::uncertainty::{JUDGED_RANGE_IS, Line, PERCENTILES_ARE, Percentiles, lines},
    methods::Distribution,
    report::{
        document::Block,
        figures::ranges,
        table::{Column, Table, row},
        text::Text,
    },
    text_layout::ranges::Ranges,
};

pub fn section(case: &Case) -> Vec<Block> {
    let total = &case.solution.failure;
    if total.value.is_none() {
        return Vec::new();
    }
    let lines = lines(case.scenario, case.solution, case.sampled.as_ref());
    let judged = format!(
        "{JUDGED_RANGE_IS} For this scenario it is {}.",
        lines[0].judged.shown(total.is_provisional())
    );
    let sampling = match &case.sampled {
        Some(sampled) if !sampled.total.is_some_and(Percentiles::has_spread) => {
            "No event has a distribution, so there are no percentiles.".into()
        }
        Some(sampled) => Text::join(
            [
                format!("{PERCENTILES_ARE} There were {} trials.", sampled.trials),
                shown(sampled.caveat(case.scenario)),
            ],
            " ",
        ),
        None => "The percentiles are worked out when the report is written. 6u shows them.".into(),
    };
    let caveat = shown(
        case.sampled
            .as_ref()
            .and_then(|sampled| sampled.caveat(case.scenario)),
    );
    let mut blocks = vec![Block::heading(2, "Uncertainty")];
    if !case.study.is_for_client() {
        blocks.extend([Block::paragraph(judged), Block::paragraph(sampling)]);
    } else if lines[0].percentiles.is_some_and(Percentiles::has_spread) {
        blocks.push(Block::paragraph(caveat));
    }
    if lines.iter().any(|line| {
        line.percentiles.is_some_and(Percentiles::has_spread) || line.judged.ends().is_some()
    }) {
        let name = |line: &Line| {
            line.event
                .map_or("Total".into(), |event| case.event_name(&event.id))
        };
        let charted: Vec<(String, Ranges)> = lines
            .iter()
            .map(|line| (name(line), Ranges::of(line)))
            .collect();
        let limit = case
            .acceptance()
            .and_then(|held| held.highest_probability)
            .filter(|limit| *limit > 0.0 && *limit <= 1.0);
        let caption = case
            .study
            .marked("Each result within its ranges, the events before any dependence");
        blocks.extend([
            ranges::figure(&caption, &charted, limit, case.study.columns).into(),
            table(case, &lines).into(),
        ]);
    }
    blocks
}

fn table(case: &Case, lines: &[Line]) -> Table {
    let row = |line: &Line| {
        let name = line
            .event
            .map_or("Total".into(), |event| case.event_link(&event.id));
        let figure = |pick: fn(Percentiles) -> f64| {
            shown(line.percentiles.map(pick).map(Percentiles::figure))
        };
        let judged = shown(line.judged.ends().map(|_| line.judged.shown(false)));
        let distribution = shown(line.distribution.map(Distribution::name));
        row![
            name,
            line.result.shown(),
            judged,
            figure(|one| one.p5),
            figure(|one| one.median),
            figure(|one| one.p95),
            distribution
        ]
        .strong_if(line.event.is_none())
    };
    let columns = [
        Column::text("Event", 4.0),
        Column::number("Result", 1.0),
        Column::number("Judged range", 1.8),
        Column::number("5th", 1.0),
        Column::number("Median", 1.0),
        Column::number("95th", 1.0),
        Column::text("Distribution", 2.2),
    ];
    Table::new(
        case.study.marked("Ranges and percentiles"),
        columns,
        lines.iter().map(row),
    )
}

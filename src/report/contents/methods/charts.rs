//! The charts that sheets ask for.

use crate::{
    methods::sheet::{self, MatrixCell, Plot},
    model::methods::RiskLevel,
    report::{
        diagram::{Bar, BarChart, Diagram, Figure, LineChart, Pen, Scale, Type},
        look::Colour,
    },
    text_layout::text::{fit, width},
};

pub fn figure(plot: &Plot, caption: String, columns: usize) -> Figure {
    let filled = |mut chart: BarChart, bars: &[sheet::Bar]| {
        for bar in bars {
            chart.bar(&bar.label, Bar::new(bar.value, &bar.shown));
        }
        chart.figure(&caption, columns)
    };
    match plot {
        Plot::Bars { unit, bars, limit } => {
            let chart = BarChart::new(unit, Scale::Linear);
            filled(
                limit
                    .iter()
                    .fold(chart, |chart, (value, name)| chart.marker(*value, *name)),
                bars,
            )
        }
        Plot::Decades(bars) => filled(BarChart::new("HEP", Scale::Log), bars),
        Plot::Curve {
            across,
            up,
            points,
            marks,
        } => {
            let chart = LineChart::new(across, Scale::Linear, up, Scale::Log)
                .series(up, points.iter().copied());
            marks
                .iter()
                .fold(chart, |chart, (name, x, y)| chart.series(name, [(*x, *y)]))
                .figure(&caption)
        }
        Plot::Matrix { columns, rows } => Figure::new(
            &caption,
            vec![matrix(columns, rows)],
            plain_matrix(columns, rows),
        ),
    }
}

type MatrixRow = (String, Vec<MatrixCell>);

fn ground(level: Option<RiskLevel>) -> Colour {
    match level {
        Some(RiskLevel::High) => Colour(0xf0, 0xb4, 0xae),
        Some(RiskLevel::Medium) => Colour(0xfa, 0xe3, 0xa4),
        Some(RiskLevel::Low) => Colour(0xbf, 0xe3, 0xcf),
        None => Colour::MIST,
    }
}

fn matrix(columns: &[String], rows: &[MatrixRow]) -> Diagram {
    const LEFT: f32 = 70.0;
    const TOP: f32 = 16.0;
    const CELL: (f32, f32) = (90.0, 28.0);
    let mut diagram = Diagram {
        height: TOP + rows.len() as f32 * CELL.1 + 2.0,
        ..Diagram::default()
    };
    let left = |column: usize| LEFT + column as f32 * CELL.0;
    for (index, title) in columns.iter().enumerate() {
        diagram.label(
            (left(index) + CELL.0 / 2.0, TOP / 2.0),
            title,
            Type::LABEL.centred(),
        );
    }
    for (index, (title, cells)) in rows.iter().enumerate() {
        let top = TOP + index as f32 * CELL.1;
        diagram.label((0.0, top + CELL.1 / 2.0), title, Type::LABEL);
        for (column, (count, level)) in cells.iter().enumerate() {
            let corner = (left(column), top);
            let middle = (left(column) + CELL.0 / 2.0, top + CELL.1 / 2.0);
            diagram.rectangle(
                corner,
                CELL,
                ground(*level),
                Some(Pen::new(Colour::WHITE, 1.5)),
            );
            diagram.label(
                middle,
                count,
                Type {
                    size: 11.0,
                    ..Type::LABEL
                }
                .bold()
                .centred(),
            );
            // The level is also written, for print in black and white.
            let name = level.map(|level| level.to_string()).unwrap_or_default();
            diagram.label((corner.0 + 4.0, top + CELL.1 - 6.0), &name, Type::FAINT);
        }
    }
    diagram
}

fn plain_matrix(columns: &[String], rows: &[MatrixRow]) -> Vec<String> {
    let room = columns
        .iter()
        .map(|title| width(title) + 2)
        .max()
        .unwrap_or_default();
    let line = |title: &str, cells: Vec<String>| {
        fit(title, 12) + &cells.iter().map(|cell| fit(cell, room)).collect::<String>()
    };
    let cell = |(count, level): &MatrixCell| {
        let level = level.map(|level| format!(" ({level})")).unwrap_or_default();
        format!("{}{level}", if count.is_empty() { "-" } else { count })
    };
    let body = rows
        .iter()
        .map(|(title, cells)| line(title, cells.iter().map(cell).collect()));
    [line("", columns.to_vec())]
        .into_iter()
        .chain(body)
        .collect()
}

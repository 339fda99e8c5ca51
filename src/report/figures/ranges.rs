//! Each result within its judged range and its percentiles.

use crate::{
    report::{
        diagram::{Axis, Diagram, Figure, Pen, Scale, Type, even_parts},
        look::Colour,
    },
    text_layout::{
        bars::LogScale,
        ranges::{LEGEND, Ranges},
        text::fit,
    },
};

const LABELS: f32 = 180.0;
const ROW: f32 = 22.0;
const TOP: f32 = 14.0;

/// `limit` is the acceptance criterion, as a probability. `columns` is the width of the rendering in characters.
pub fn figure(
    caption: &str,
    rows: &[(String, Ranges)],
    limit: Option<f64>,
    columns: usize,
) -> Figure {
    let values = || rows.iter().flat_map(|(_, ranges)| ranges.values());
    let axis = Axis::over(Scale::Log, values().chain(limit));
    let parts = even_parts(rows, ((Diagram::TALLEST - 70.0) / ROW) as usize)
        .map(|rows| draw(rows, &axis, limit));
    let labels = columns * 2 / 5;
    let scale = LogScale::covering(values(), columns.saturating_sub(labels + 1));
    let line = |label: &str, drawn: String| {
        format!("{} {drawn}", fit(label, labels))
            .trim_end()
            .to_owned()
    };
    let lines = rows
        .iter()
        .map(|(label, ranges)| line(label, ranges.drawn(scale)));
    let plain = [line("", scale.axis())]
        .into_iter()
        .chain(lines)
        .chain([LEGEND.to_owned()]);
    Figure::new(caption, parts.collect(), plain.collect())
}

fn draw(rows: &[(String, Ranges)], axis: &Axis, limit: Option<f64>) -> Diagram {
    let across = (LABELS + 10.0, Diagram::WIDTH - 16.0);
    let x = |value: f64| across.0 + axis.share(value) * (across.1 - across.0);
    let bottom = TOP + rows.len() as f32 * ROW;
    let mut diagram = Diagram::default();
    axis.draw_below(&mut diagram, across, (TOP, bottom), "Probability");
    if let Some(limit) = limit {
        diagram.line(
            [(x(limit), TOP - 3.0), (x(limit), bottom)],
            Pen::LINE.dashed(),
        );
        diagram.label(
            (x(limit), TOP - 8.0),
            "Criterion for the total",
            Type::FAINT.centred(),
        );
    }
    for (place, (label, ranges)) in rows.iter().enumerate() {
        let middle = TOP + (place as f32 + 0.5) * ROW;
        diagram.labels(
            (0.0, middle),
            &Type::LABEL.fit(label, LABELS, 2),
            Type::LABEL,
        );
        for (span, height, colour) in [
            (ranges.percentiles, 4.0, Colour::SKY),
            (ranges.judged, 10.0, Colour::BLUE),
        ] {
            if let Some([low, high]) = span {
                diagram.rectangle(
                    (x(low), middle - height / 2.0),
                    (x(high) - x(low), height),
                    colour,
                    None,
                );
            }
        }
        if let Some(value) = ranges.value {
            diagram.circle((x(value), middle), 3.0, Colour::RED, Some(Pen::LINE));
        }
    }
    let legend = [
        (Colour::RED, "Result"),
        (Colour::BLUE, "Judged range"),
        (Colour::SKY, "5th to 95th percentile"),
    ];
    let is_drawn = [
        true,
        rows.iter().any(|row| row.1.judged.is_some()),
        rows.iter().any(|row| row.1.percentiles.is_some()),
    ];
    diagram.legend(
        across.0,
        legend
            .into_iter()
            .zip(is_drawn)
            .filter(|(_, is_drawn)| *is_drawn)
            .map(|(entry, _)| entry),
    );
    diagram
}

//! A chart of horizontal bars.

use super::{Axis, Diagram, Figure, Pen, SERIES, Scale, Type, even_parts};
use crate::{
    report::look::Colour,
    text_layout::{
        bars::{LogScale, linear, tornado},
        text::{fit, width},
    },
};

/// One bar and its label.
#[derive(Debug, Clone)]
pub struct Bar {
    pub value: f64,
    /// The value as it is printed, with any mark that it needs.
    pub text: String,
}

impl Bar {
    pub fn new(value: f64, text: impl Into<String>) -> Self {
        Self {
            value,
            text: text.into(),
        }
    }
}

type Group = (String, Vec<Option<Bar>>);

/// Labelled groups of bars, with one bar in a group for each series.
#[derive(Debug, Clone)]
pub struct BarChart {
    title: String,
    scale: Scale,
    series: Vec<(String, Colour)>,
    groups: Vec<Group>,
    markers: Vec<Bar>,
    origin: Option<f64>,
}

const LABEL_WIDTH: f32 = 180.0;
const BAR: f32 = 9.0;
const TOP: f32 = 14.0;

impl BarChart {
    /// `title` names the quantity on the axis.
    pub fn new(title: &str, scale: Scale) -> Self {
        let (series, groups, markers) = Default::default();
        Self {
            title: title.into(),
            scale,
            series,
            groups,
            markers,
            origin: None,
        }
    }

    /// Names the series, for a chart with more than one.
    #[must_use]
    pub fn series(self, names: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.coloured_series(names.into_iter().zip(SERIES.into_iter().cycle()))
    }

    #[must_use]
    pub fn coloured_series(
        self,
        series: impl IntoIterator<Item = (impl Into<String>, Colour)>,
    ) -> Self {
        Self {
            series: series
                .into_iter()
                .map(|(name, colour)| (name.into(), colour))
                .collect(),
            ..self
        }
    }

    /// A labelled line across the chart, such as a limit.
    #[must_use]
    pub fn marker(mut self, value: f64, label: impl Into<String>) -> Self {
        self.markers.push(Bar::new(value, label));
        self
    }

    /// Bars run both ways from this value, and those of a group share a line.
    #[must_use]
    pub fn around(self, origin: f64, label: impl Into<String>) -> Self {
        Self {
            origin: Some(origin),
            ..self
        }
        .marker(origin, label)
    }

    pub fn bar(&mut self, label: impl Into<String>, bar: Bar) {
        self.group(label, [Some(bar)]);
    }

    pub fn group(&mut self, label: impl Into<String>, bars: impl IntoIterator<Item = Option<Bar>>) {
        self.groups.push((label.into(), bars.into_iter().collect()));
    }

    /// `columns` is the width of the rendering in characters.
    pub fn figure(&self, caption: impl AsRef<str>, columns: usize) -> Figure {
        let values = self.bars().chain(&self.markers).map(|bar| bar.value);
        let axis = Axis::over(self.scale, values);
        let each = ((Diagram::TALLEST - 70.0) / self.group_height()) as usize;
        let parts = even_parts(&self.groups, each).map(|groups| self.draw(groups, &axis));
        Figure::new(caption, parts.collect(), self.plain(columns, &axis))
    }

    fn bars(&self) -> impl Iterator<Item = &Bar> {
        self.groups
            .iter()
            .flat_map(|(_, bars)| bars.iter().flatten())
    }

    fn lines_in_group(&self) -> f32 {
        if self.origin.is_some() {
            1.0
        } else {
            self.series.len().max(1) as f32
        }
    }

    fn group_height(&self) -> f32 {
        (self.lines_in_group() * BAR + 7.0).max(20.0)
    }

    fn draw(&self, groups: &[Group], axis: &Axis) -> Diagram {
        let room = self
            .bars()
            .map(|bar| Type::SMALL.width(&bar.text) + 6.0)
            .fold(16.0, f32::max)
            .min(110.0);
        let origin = self.origin.unwrap_or(0.0);
        let leftward = self.bars().any(|bar| bar.value < origin);
        let labels = self
            .groups
            .iter()
            .map(|(label, _)| Type::LABEL.width(label) + 1.0);
        let label_width = labels.fold(0.0, f32::max).min(LABEL_WIDTH);
        let left = label_width + 10.0 + if leftward { room } else { 0.0 };
        let right = Diagram::WIDTH - room;
        let x = |value| left + axis.share(value) * (right - left);
        let bottom = TOP + groups.len() as f32 * self.group_height();

        let mut diagram = Diagram::default();
        axis.draw_below(&mut diagram, (left, right), (TOP, bottom), &self.title);
        for marker in &self.markers {
            diagram.line(
                [(x(marker.value), TOP - 3.0), (x(marker.value), bottom)],
                Pen::LINE.dashed(),
            );
            diagram.label(
                (x(marker.value), TOP - 8.0),
                &marker.text,
                Type::FAINT.centred(),
            );
        }
        for (index, (label, bars)) in groups.iter().enumerate() {
            let middle = TOP + (index as f32 + 0.5) * self.group_height();
            diagram.labels(
                (0.0, middle),
                &Type::LABEL.fit(label, label_width, 2),
                Type::LABEL,
            );
            for (series, bar) in bars.iter().enumerate() {
                let Some(bar) = bar else { continue };
                let line = if self.origin.is_some() {
                    0.0
                } else {
                    series as f32
                };
                let top = middle + (line - self.lines_in_group() / 2.0) * BAR;
                let colour = self.series.get(series).map_or(SERIES[0], |series| series.1);
                let from = x(origin);
                let to = x(bar.value);
                diagram.rectangle(
                    (from.min(to), top + 0.5),
                    ((to - from).abs(), BAR - 1.0),
                    colour,
                    None,
                );
                let width = Type::SMALL.width(&bar.text);
                let start = if bar.value < origin {
                    to - 3.0 - width
                } else {
                    to + 3.0
                };
                diagram.rectangle(
                    (start - 1.0, top + 0.5),
                    (width + 2.0, BAR - 1.0),
                    Colour::WHITE,
                    None,
                );
                diagram.label((start, top + BAR / 2.0), &bar.text, Type::SMALL);
            }
        }
        diagram.legend(
            left,
            self.series
                .iter()
                .map(|(name, colour)| (*colour, name.as_str())),
        );
        diagram
    }

    fn plain(&self, columns: usize, axis: &Axis) -> Vec<String> {
        let widest = |texts: &mut dyn Iterator<Item = &str>| texts.map(width).max().unwrap_or(0);
        let labels =
            widest(&mut self.groups.iter().map(|group| group.0.as_str())).min(columns * 2 / 5);
        let names =
            widest(&mut self.series.iter().map(|series| series.0.as_str())).min(columns / 6);
        let values = widest(&mut self.bars().map(|bar| bar.text.as_str()));
        let middle = if self.origin.is_some() { values } else { names };
        let cells = columns.saturating_sub(labels + middle + values + 3).max(2);
        let line = |label: &str, left: &str, bar: &str, right: &str| {
            format!("{} {} {bar} {right}", fit(label, labels), fit(left, middle))
        };
        let probabilities = self.scale == Scale::Log && self.bars().all(|bar| bar.value <= 1.0);
        let log =
            probabilities.then(|| LogScale::covering(self.bars().map(|bar| bar.value), cells));
        let most = self
            .bars()
            .map(|bar| bar.value)
            .chain(self.origin)
            .fold(0.0, f64::max);
        let mut lines = vec![self.scale.title(&self.title)];
        lines.extend(log.map(|scale| line("", "", &scale.axis(), "")));
        for (label, bars) in &self.groups {
            if let Some(origin) = self.origin {
                let span = bars
                    .iter()
                    .flatten()
                    .fold((origin, origin), |(low, high), bar| {
                        (low.min(bar.value), high.max(bar.value))
                    });
                let text = |end: f64| {
                    bars.iter()
                        .flatten()
                        .find(|bar| bar.value == end)
                        .map_or("", |bar| &bar.text)
                };
                lines.push(line(
                    label,
                    text(span.0),
                    &tornado(span, origin, most, cells),
                    text(span.1),
                ));
                continue;
            }
            let present = bars
                .iter()
                .enumerate()
                .filter_map(|(series, bar)| Some((self.series.get(series), bar.as_ref()?)));
            for (index, (series, bar)) in present.enumerate() {
                let drawn = log.map_or_else(
                    || linear(axis.share(bar.value).into(), cells),
                    |scale| scale.bar(bar.value),
                );
                lines.push(line(
                    if index == 0 { label } else { "" },
                    series.map_or("", |series| &series.0),
                    &drawn,
                    &bar.text,
                ));
            }
        }
        lines.extend(
            self.markers
                .iter()
                .filter(|marker| Some(marker.value) == self.origin)
                .map(|marker| format!("│ {}", marker.text)),
        );
        lines
    }
}

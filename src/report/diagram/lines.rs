//! A line chart.

use super::{Axis, Diagram, Figure, Pen, SERIES, Scale, Type};
use crate::model::{figure, significant};

/// One or more series of points, each joined in the order given.
#[derive(Debug, Clone)]
pub struct LineChart {
    x: (String, Scale),
    y: (String, Scale),
    series: Vec<(String, Vec<(f64, f64)>)>,
}

impl LineChart {
    const PLOT_HEIGHT: f32 = 150.0;
    /// A series with more points than this is a curve, and its points are not marked.
    const MARKED_POINTS: usize = 24;

    pub fn new(x_title: &str, x_scale: Scale, y_title: &str, y_scale: Scale) -> Self {
        Self {
            x: (x_title.into(), x_scale),
            y: (y_title.into(), y_scale),
            series: Vec::new(),
        }
    }

    #[must_use]
    pub fn series(mut self, name: &str, points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        self.series
            .push((name.into(), points.into_iter().collect()));
        self
    }

    /// In text the chart is a list of its points.
    pub fn figure(&self, caption: impl AsRef<str>) -> Figure {
        let parts = self.points().next().map(|_| self.draw());
        Figure::new(caption, parts.into_iter().collect(), self.plain())
    }

    fn points(&self) -> impl Iterator<Item = &(f64, f64)> {
        self.series.iter().flat_map(|(_, points)| points)
    }

    fn draw(&self) -> Diagram {
        let across = Axis::over(self.x.1, self.points().map(|point| point.0));
        let up = Axis::over(self.y.1, self.points().map(|point| point.1));
        let left = 44.0;
        let right = Diagram::WIDTH - 20.0;
        let top = 20.0;
        let bottom = top + Self::PLOT_HEIGHT;
        let mut diagram = Diagram::default();
        diagram.label((left, 6.0), &self.y.1.title(&self.y.0), Type::FAINT);
        for (share, label) in up.ticks() {
            let y = bottom - share * Self::PLOT_HEIGHT;
            diagram.line([(left - 3.0, y), (right, y)], Pen::GRID);
            diagram.label((left - 6.0, y), &label, Type::FAINT.right());
        }
        across.draw_below(&mut diagram, (left, right), (top, bottom), &self.x.0);
        let coloured = || self.series.iter().zip(SERIES.into_iter().cycle());
        for ((_, points), colour) in coloured() {
            let place = |&(x, y): &(f64, f64)| {
                (
                    left + across.share(x) * (right - left),
                    bottom - up.share(y) * Self::PLOT_HEIGHT,
                )
            };
            diagram.line(
                points.iter().map(place).collect::<Vec<_>>(),
                Pen::new(colour, 1.4),
            );
            if points.len() <= Self::MARKED_POINTS {
                for point in points {
                    diagram.circle(place(point), 2.4, colour, None);
                }
            }
        }
        if self.series.len() > 1 {
            diagram.legend(
                left,
                coloured().map(|((name, _), colour)| (colour, name.as_str())),
            );
        }
        diagram
    }

    fn plain(&self) -> Vec<String> {
        let mut lines = vec![format!("{} against {}", self.y.0, self.x.0)];
        for (name, points) in &self.series {
            if self.series.len() > 1 {
                lines.push(name.clone());
            }
            let every = points.len().div_ceil(Self::MARKED_POINTS).max(1);
            let shown = points
                .iter()
                .enumerate()
                .filter(|(at, _)| at % every == 0 || at + 1 == points.len());
            lines.extend(
                shown.map(|(_, &(x, y))| format!("{:>12}  {}", significant(x, 4), figure(y))),
            );
        }
        lines
    }
}

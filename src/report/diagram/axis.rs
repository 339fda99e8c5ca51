//! An axis with round ticks.

use super::{Diagram, Pen, Type};
use crate::model::significant;

/// How values are spaced along an axis.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Scale {
    Linear,
    Log,
}

/// An axis with round ends.
#[derive(Debug, Clone)]
pub struct Axis {
    scale: Scale,
    /// The ends and the distance between ticks; exponents of ten on a log scale.
    low: f64,
    high: f64,
    step: f64,
}

impl Axis {
    /// An axis that holds all the values. A linear one includes zero.
    pub fn over(scale: Scale, values: impl IntoIterator<Item = f64>) -> Self {
        let placed = values
            .into_iter()
            .map(|value| scale.place(value))
            .filter(|at| at.is_finite());
        let (least, most) = placed
            .fold(None, |ends, at| {
                ends.map_or(Some((at, at)), |(a, b): (f64, f64)| {
                    Some((a.min(at), b.max(at)))
                })
            })
            .unwrap_or((0.0, 0.0));
        let (least, most, step) = match scale {
            // The lowest value must still have a bar to show, and one decade would exaggerate.
            Scale::Log => (
                (least - 0.05).min(most.ceil() - 2.0),
                most,
                ((most - least) / 8.0).ceil().max(1.0),
            ),
            Scale::Linear => (
                least.min(0.0),
                most.max(0.0),
                round_step(most.max(0.0) - least.min(0.0)),
            ),
        };
        let low = (least / step).floor() * step;
        let high = ((most / step - 1e-9).ceil() * step).max(low + step);
        Self {
            scale,
            low,
            high,
            step,
        }
    }

    /// Where a value lies, from 0 to 1.
    pub fn share(&self, value: f64) -> f32 {
        let share = (self.scale.place(value) - self.low) / (self.high - self.low);
        if share.is_nan() {
            0.0
        } else {
            share.clamp(0.0, 1.0) as f32
        }
    }

    /// The place, from 0 to 1, and the label of each tick.
    pub fn ticks(&self) -> impl Iterator<Item = (f32, String)> {
        let count = (((self.high - self.low) / self.step).round() as usize).clamp(1, 20);
        (0..=count).map(move |index| {
            let at = self.low + index as f64 * self.step;
            let label = match self.scale {
                Scale::Log => significant(libm::exp10(at), 4),
                Scale::Linear if at.abs() < self.step / 2.0 => "0".to_owned(),
                Scale::Linear => significant(at, 4),
            };
            (index as f32 / count as f32, label)
        })
    }

    /// Draws the axis along the foot of a plot, with its grid, and ends the diagram below it.
    pub fn draw_below(
        &self,
        diagram: &mut Diagram,
        across: (f32, f32),
        down: (f32, f32),
        title: &str,
    ) {
        let (left, right) = across;
        let (top, bottom) = down;
        for (share, label) in self.ticks() {
            let x = left + share * (right - left);
            diagram.line([(x, top), (x, bottom + 3.0)], Pen::GRID);
            diagram.label((x, bottom + 9.0), &label, Type::FAINT.centred());
        }
        diagram.line([(left, bottom), (right, bottom)], Pen::LINE);
        diagram.label(
            ((left + right) / 2.0, bottom + 20.0),
            &self.scale.title(title),
            Type::FAINT.centred(),
        );
        diagram.height = bottom + 26.0;
    }
}

impl Scale {
    fn place(self, value: f64) -> f64 {
        match self {
            Self::Linear => value,
            Self::Log => libm::log10(value),
        }
    }

    pub(super) fn title(self, title: &str) -> String {
        match self {
            Self::Linear => title.to_owned(),
            Self::Log => format!("{title} (log scale)"),
        }
    }
}

/// 1, 2 or 5 times a power of ten, giving at most eight intervals.
fn round_step(range: f64) -> f64 {
    if !range.is_normal() {
        return 1.0;
    }
    let power = libm::exp10(libm::log10(range / 8.0).floor());
    let steps = [1.0, 2.0, 5.0].map(|factor| factor * power);
    steps
        .into_iter()
        .find(|step| range / step <= 8.0)
        .unwrap_or(10.0 * power)
}

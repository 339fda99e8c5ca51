//! A value within its ranges, on a logarithmic scale.

use super::bars::LogScale;
use crate::analysis::uncertainty::Line;

pub const LEGEND: &str = "◆ result  ■ judged range  ─ 5th to 95th percentile";

/// A result with its judged range and percentiles, to draw.
#[derive(Clone, Copy, Debug, Default)]
pub struct Ranges {
    pub value: Option<f64>,
    pub judged: Option<[f64; 2]>,
    pub percentiles: Option<[f64; 2]>,
}

impl Ranges {
    pub fn of(line: &Line<'_>) -> Self {
        let percentiles = line
            .percentiles
            .map(|percentiles| [percentiles.p5, percentiles.p95]);
        Self {
            value: line.result.value,
            judged: line.judged.ends(),
            percentiles,
        }
    }

    pub fn values(self) -> impl Iterator<Item = f64> {
        self.judged
            .into_iter()
            .chain(self.percentiles)
            .flatten()
            .chain(self.value)
    }

    pub fn drawn(self, scale: LogScale) -> String {
        let mut cells = vec![' '; scale.cells()];
        let layers = [
            (self.percentiles, '─'),
            (self.judged, '■'),
            (self.value.map(|value| [value; 2]), '◆'),
        ];
        for ([low, high], glyph) in layers
            .into_iter()
            .filter_map(|(span, glyph)| Some((span?, glyph)))
        {
            if let Some(span) = cells.get_mut(scale.cell(low)..=scale.cell(high)) {
                span.fill(glyph);
            }
        }
        cells.into_iter().collect()
    }
}

//! Horizontal bars.

use super::text::fit;

/// A bar over `share` of the cells, padded to all of them. Anything above zero shows.
pub fn linear(share: f64, cells: usize) -> String {
    fit(
        &"█".repeat((share.clamp(0.0, 1.0) * cells as f64).ceil() as usize),
        cells,
    )
}

/// The same bar with air above and below, so that those of neighbouring lines do not run together.
pub fn slim(bar: &str) -> String {
    bar.replace('█', "■")
}

/// A logarithmic scale from a power of ten up to 1.
#[derive(Clone, Copy, Debug)]
pub struct LogScale {
    decades: usize,
    cells: usize,
}

impl LogScale {
    pub fn covering(values: impl Iterator<Item = f64>, cells: usize) -> Self {
        let least = values.filter(|value| *value > 0.0).fold(1.0, f64::min);
        Self {
            decades: ((-least.log10() + 1e-9).floor() as usize + 1).clamp(3, 12),
            cells,
        }
    }

    pub fn bar(self, value: f64) -> String {
        let share = if value > 0.0 {
            (1.0 + value.log10() / self.decades as f64).max(1e-9)
        } else {
            0.0
        };
        linear(share - 1e-12, self.cells)
    }

    pub fn cells(self) -> usize {
        self.cells
    }

    /// The last cell of the value's bar, counted from zero.
    pub fn cell(self, value: f64) -> usize {
        self.bar(value).trim_end().chars().count().saturating_sub(1)
    }

    /// The powers of ten, each ending where a bar of that value ends.
    pub fn axis(self) -> String {
        let mut axis = String::new();
        for decade in 1..=self.decades {
            let label = crate::model::significant(0.1_f64.powi((self.decades - decade) as i32), 1);
            let end = (decade * self.cells).div_ceil(self.decades);
            if let Some(gap) = end
                .checked_sub(axis.len() + label.len())
                .filter(|gap| *gap > 0 || axis.is_empty())
            {
                axis += &(" ".repeat(gap) + &label);
            }
        }
        fit(&axis, self.cells)
    }
}

/// A bar from the lower to the higher end of `span` on a linear scale to `most`: light below `centre`, solid above.
pub fn tornado(span: (f64, f64), centre: f64, most: f64, cells: usize) -> String {
    let cell = |value: f64| (value / most * cells.saturating_sub(1) as f64).round() as usize;
    let low = cell(span.0);
    let middle = cell(centre);
    let high = cell(span.1);
    let glyph = |at: usize| match at {
        _ if at == middle => '│',
        _ if (low..middle).contains(&at) => '▒',
        _ if (middle..=high).contains(&at) => '█',
        _ => ' ',
    };
    (0..cells).map(glyph).collect()
}

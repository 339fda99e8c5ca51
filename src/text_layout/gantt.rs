//! The timeline as a Gantt chart.

use super::text::{fit, width};
use crate::{
    analysis::timeline::{Bar, Measured, Schedule},
    model::Seconds,
};

/// A timeline in characters.
pub struct Gantt<'a> {
    schedule: &'a Schedule,
    /// `None` in blind mode, where it must not even stretch the scale.
    available: Option<Seconds>,
    span: u64,
    cells: usize,
}

impl<'a> Gantt<'a> {
    pub fn new(schedule: &'a Schedule, cells: usize, blind: bool) -> Self {
        let available = schedule.available.filter(|_| !blind);
        let latest = schedule
            .bars
            .iter()
            .map(|bar| bar.end.high())
            .chain(available)
            .max();
        Self {
            schedule,
            available,
            span: latest.map_or(0, Seconds::millis).max(1000),
            cells: cells.max(2),
        }
    }

    fn cell(&self, time: Seconds) -> usize {
        ((time.millis() as f64 / self.span as f64 * (self.cells - 1) as f64).round() as usize)
            .min(self.cells - 1)
    }

    fn row(&self, paint: impl FnOnce(&mut [char])) -> String {
        let mut row = vec![' '; self.cells];
        paint(&mut row);
        if let Some(available) = self.available {
            row[self.cell(available)] = '│';
        }
        row.into_iter().collect()
    }

    pub fn axis(&self) -> String {
        const ROUND_SECONDS: [u64; 14] = [
            1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 1800, 3600, 21_600, 86_400,
        ];
        let roomy = |step: &u64| step * 1000 * self.cells as u64 >= self.span * 8;
        let step = ROUND_SECONDS
            .into_iter()
            .find(roomy)
            .unwrap_or(self.span / 2000)
            .max(1);
        let mut axis = String::new();
        for seconds in (0..=self.span / 1000).step_by(step as usize) {
            let label = if step >= 60 {
                format!("{}min", seconds / 60)
            } else {
                format!("{seconds}s")
            };
            let at = self.cell(Seconds::from_millis(seconds * 1000));
            if at + label.len() <= self.cells && (seconds == 0 || at > axis.len()) {
                axis = fit(&axis, at) + &label;
            }
        }
        fit(&axis, self.cells)
    }

    /// Solid over the likely time, light on to the conservative end.
    pub fn bar(&self, bar: &Bar) -> String {
        self.row(|row| {
            let start = self.cell(bar.start.likely());
            let end = self.cell(bar.end.likely()).max(start + 1);
            let latest = self.cell(bar.end.high());
            row[end..latest.max(end)].fill('░');
            row[start..end].fill(match bar.duration {
                Measured::Missing => '?',
                _ if bar.effect => '─',
                _ if bar.critical => '█',
                _ => '▒',
            });
            if bar.effect && bar.duration != Measured::Missing {
                row[end - 1] = '◆';
            }
        })
    }

    /// The time required, solid to the likely time and light on to the conservative, and the margin after it.
    pub fn total(&self) -> String {
        self.row(|row| {
            let Some(required) = self.schedule.required else {
                return;
            };
            let likely = self.cell(required.likely());
            let high = self.cell(required.high());
            row[..likely].fill('█');
            row[likely..high].fill('░');
            row[high..self
                .available
                .map_or(high, |available| self.cell(available))
                .max(high)]
                .fill('·');
        })
    }

    pub fn legend(&self) -> String {
        let limit = if self.available.is_some() {
            "  · margin  │ available"
        } else {
            ""
        };
        format!("█ critical  ▒ other  ░ uncertain  ◆ effect{limit}")
    }
}

/// The whole chart with its labels, for a text report.
pub fn chart(schedule: &Schedule, cells: usize) -> Vec<String> {
    let total = "Time required";
    let labels = schedule
        .bars
        .iter()
        .map(|bar| width(&bar.title))
        .fold(total.len(), usize::max)
        .min(cells * 2 / 5);
    let gantt = Gantt::new(schedule, cells.saturating_sub(labels + 1), false);
    let line = |label: &str, bar: String| {
        format!("{} {bar}", fit(label, labels))
            .trim_end()
            .to_owned()
    };
    let bars = schedule
        .bars
        .iter()
        .map(|bar| line(&bar.title, gantt.bar(bar)));
    [line("", gantt.axis())]
        .into_iter()
        .chain(bars)
        .chain([line(total, gantt.total()), gantt.legend()])
        .collect()
}

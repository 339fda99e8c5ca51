//! One way of spelling the times that stand together, as in a column.

use super::{Estimate, Seconds};

/// The one way that the times in a column are spelt.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TimeUnit {
    Seconds,
    WholeMinutes,
    /// Such as `1:30 min`.
    MinutesAndSeconds,
}

impl TimeUnit {
    /// The plainest that spells them all exactly.
    pub fn fitting(estimates: impl IntoIterator<Item = Estimate>) -> Self {
        let millis = |estimate: Estimate| {
            [estimate.low(), estimate.likely(), estimate.high()].map(Seconds::millis)
        };
        let all: Vec<u64> = estimates.into_iter().flat_map(millis).collect();
        if all.iter().all(|time| *time < 120_000) {
            Self::Seconds
        } else if all.iter().all(|time| time % 60_000 == 0) {
            Self::WholeMinutes
        } else {
            Self::MinutesAndSeconds
        }
    }

    fn number(self, time: Seconds) -> String {
        match self {
            Self::Seconds => time.get().to_string(),
            Self::WholeMinutes => (time.get() / 60.0).to_string(),
            Self::MinutesAndSeconds => {
                let fraction = Seconds::from_millis(time.millis() % 1000).get().to_string();
                time.clock() + fraction.trim_start_matches('0')
            }
        }
    }

    pub fn time(self, time: Seconds) -> String {
        format!(
            "{} {}",
            self.number(time),
            if self == Self::Seconds { "s" } else { "min" }
        )
    }

    /// The likely time, and then the optimistic to the conservative: `20 s (18–25)`.
    pub fn range(self, estimate: Estimate) -> String {
        let likely = self.time(estimate.likely());
        if estimate.is_exact() {
            return likely;
        }
        format!(
            "{likely} ({}–{})",
            self.number(estimate.low()),
            self.number(estimate.high())
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn column(typed: &[&str]) -> Vec<String> {
        let estimates: Vec<Estimate> = typed.iter().map(|time| time.parse().unwrap()).collect();
        let unit = TimeUnit::fitting(estimates.iter().copied());
        estimates
            .into_iter()
            .map(|estimate| unit.range(estimate))
            .collect()
    }

    #[test]
    fn a_column_has_one_unit_and_loses_nothing() {
        assert_eq!(column(&["18/20/25 s", "1,5 min"]), ["20 s (18–25)", "90 s"]);
        assert_eq!(column(&["1/2/4 min", "60 s"]), ["2 min (1–4)", "1 min"]);
        assert_eq!(
            column(&["45.5 s", "2/3/4 min"]),
            ["0:45.5 min", "3:00 min (2:00–4:00)"]
        );
    }
}

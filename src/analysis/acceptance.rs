//! The result, before and after the measures, held against the acceptance criterion (§19.2.1).

use super::{reduction::Gain, trees::Solution, uncertainty::JudgedRange};
use crate::model::{Scenario, figure, significant};

/// Whether a result is within its criterion.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Standing {
    Met,
    /// By this factor.
    Exceeded(f64),
    /// There is no result, or the limit is a frequency and the initiating event has none.
    Unknown,
}

/// A result held against the criterion.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Held {
    pub standing: Standing,
    pub is_provisional: bool,
}

/// A scenario's criterion, and how it stands before and after the measures.
#[derive(Clone, Debug, PartialEq)]
pub struct Acceptance {
    /// Such as `0.0001 a year`.
    pub limits: String,
    /// The limit on the frequency, where only that on the probability could be compared and is exceeded.
    untold_limit: Option<String>,
    /// The highest failure probability that meets them, if it can be told.
    pub highest_probability: Option<f64>,
    pub before: Held,
    /// With the chosen measures together, if they are quantified.
    pub after: Option<Held>,
    /// The result meets it, but the worse end of the judged range does not.
    pub is_in_doubt: bool,
}

impl Held {
    pub fn is_met(self) -> Option<bool> {
        (self.standing != Standing::Unknown).then_some(self.standing == Standing::Met)
    }

    pub fn shown(self) -> String {
        let standing = match self.standing {
            Standing::Met => "met".into(),
            Standing::Exceeded(times) if times.is_infinite() => "exceeded".into(),
            Standing::Exceeded(times) if times >= 1.05 => {
                format!("exceeded by a factor of {}", significant(times, 2))
            }
            Standing::Exceeded(_) => "just exceeded".into(),
            Standing::Unknown => return "cannot be told yet".into(),
        };
        standing
            + if self.is_provisional {
                ", provisional"
            } else {
                ""
            }
    }
}

impl Acceptance {
    /// `None` if the scenario has no criterion that is a number.
    pub fn of(scenario: &Scenario, solution: &Solution, chosen: Option<&Gain<'_>>) -> Option<Self> {
        let total = &solution.failure;
        let criterion = &scenario.criterion;
        let initiated = scenario
            .event_tree
            .frequency
            .map(|frequency| frequency.get());
        let limits = [
            criterion
                .probability
                .map(|limit| (figure(limit.get()), Some(limit.get()))),
            criterion.frequency.map(|limit| {
                let as_probability = initiated.map(|often| {
                    if often > 0.0 {
                        limit.get() / often
                    } else {
                        f64::INFINITY
                    }
                });
                (format!("{} a year", figure(limit.get())), as_probability)
            }),
        ];
        let (mut names, highest): (Vec<String>, Vec<Option<f64>>) =
            limits.into_iter().flatten().unzip();
        let lowest_known = highest.iter().flatten().copied().reduce(f64::min);
        let are_all_known = highest.iter().all(Option::is_some);
        let held = |value: Option<f64>, is_provisional: bool| {
            let standing = match value.zip(lowest_known) {
                Some((value, limit)) if value > limit * (1.0 + 1e-9) => {
                    Standing::Exceeded(value / limit)
                }
                Some(_) if are_all_known => Standing::Met,
                _ => Standing::Unknown,
            };
            Held {
                standing,
                is_provisional,
            }
        };
        let worst = || Some(JudgedRange::of_total(scenario, solution).ends()?[1]);
        let before = held(total.value, total.is_provisional());
        // The frequency comes last.
        let untold_limit = names.pop_if(|_| !are_all_known && before.is_met() == Some(false));
        (!names.is_empty()).then(|| Self {
            untold_limit,
            is_in_doubt: held(total.value, false).is_met() == Some(true)
                && held(worst(), false).is_met() == Some(false),
            limits: names.join(" and "),
            highest_probability: lowest_known.filter(|_| are_all_known),
            before,
            after: chosen
                .filter(|gain| gain.after.is_some())
                .map(|gain| held(gain.after, gain.provisional)),
        })
    }

    /// Such as `0.0001 a year: exceeded by a factor of 26; with the chosen measures, met`.
    pub fn shown(&self) -> String {
        let after = self
            .after
            .map(|after| format!("; with the chosen measures, {}", after.shown()));
        format!(
            "{}: {}{}",
            self.limits,
            self.as_it_is(),
            after.unwrap_or_default()
        )
    }

    pub fn as_it_is(&self) -> String {
        self.before.shown()
            + if self.is_in_doubt {
                ", but not at the worse end of the judged range"
            } else {
                ""
            }
    }

    pub fn in_a_sentence(&self) -> String {
        if self.before.standing == Standing::Unknown {
            return format!(
                "Whether the criterion of {} is met cannot be told yet.",
                self.limits
            );
        }
        let after = self
            .after
            .filter(|after| after.is_met().is_some())
            .map(|after| format!(" With the chosen measures it would be {}.", after.shown()));
        let untold = self.untold_limit.as_ref().map(|limit| {
            format!(" That of {limit} cannot be told without an initiating frequency.")
        });
        format!(
            "The criterion of {} is {}.{}{}",
            self.limits,
            self.as_it_is(),
            after.unwrap_or_default(),
            untold.unwrap_or_default()
        )
    }
}

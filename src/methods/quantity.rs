//! The one type of result, for every method and every tree.

use super::{Bound, Flags, sheet::rounded};
use crate::model::{AnyError, figure};

/// A number together with how it came about and how far it can be trusted. It is a probability, unless its sheet
/// names it otherwise.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Quantity {
    /// `None` when the data give no result; the gaps say why.
    pub value: Option<f64>,
    /// One line, such as `0.01 x 5 x 5 x 0.5 = 0.125`.
    pub working: String,
    /// The value before it was held to the method's bounds, if it was.
    pub unbounded: Option<f64>,
    pub flags: Flags,
}

impl Quantity {
    /// Runs a calculation that flags as it goes, and whose error is the reason for no result.
    pub fn reach(calculate: impl FnOnce(&mut Flags) -> Result<Self, AnyError>) -> Self {
        let mut flags = Flags::default();
        let verdict = calculate(&mut flags).unwrap_or_else(|reason| {
            flags.gaps.insert(0, reason.to_string());
            Self::without_result()
        });
        Self { flags, ..verdict }
    }

    pub fn of(value: f64, working: String) -> Self {
        Self {
            value: Some(value),
            working,
            ..Self::default()
        }
    }

    /// A probability held between `floor` and 1, from the formula that gave `raw`.
    pub fn held(formula: &str, raw: f64, floor: f64) -> Self {
        let value = raw.clamp(floor, 1.0);
        let working = format!("{formula} = {}", figure(raw));
        match rounded(raw) {
            over if over > 1.0 => Self {
                unbounded: Some(raw),
                ..Self::of(value, working + ", cut to 1")
            },
            under if under < floor => {
                let working = format!("{working}, lifted to {}", figure(floor));
                Self {
                    unbounded: Some(raw),
                    ..Self::of(value, working)
                }
            }
            _ => Self::of(value, working),
        }
    }

    pub fn missing(gap: impl Into<String>) -> Self {
        let mut missing = Self::without_result();
        missing.flags.gaps.push(gap.into());
        missing
    }

    fn without_result() -> Self {
        Self {
            working: "no result".into(),
            ..Self::default()
        }
    }

    pub fn is_provisional(&self) -> bool {
        !self.flags.gaps.is_empty()
    }

    /// What a reader should know about a result that is complete.
    pub fn caveats(&self) -> Vec<String> {
        let warnings = self.flags.warnings.iter().map(|warning| &warning.message);
        warnings.chain(&self.flags.notes).cloned().collect()
    }

    /// `0.125`, `0.125 provisional` or `no result`. Show a result through this, so that the mark cannot be forgotten.
    pub fn shown(&self) -> String {
        let bound = match self.flags.bound.filter(|_| self.value.is_some()) {
            None => "",
            Some(Bound::AtLeast) => "at least ",
            Some(Bound::Below) => "below ",
        };
        format!("{bound}{}", Self::show(self.value, self.is_provisional()))
    }

    /// The same with the reason for a mark, for a list in which there is no room for the working.
    pub fn shown_with_its_limit(&self) -> String {
        self.flags
            .gaps
            .first()
            .map_or_else(|| self.shown(), |gap| format!("{} ({gap})", self.shown()))
    }

    pub fn show(probability: Option<f64>, provisional: bool) -> String {
        match probability.map(figure) {
            Some(number) if provisional => format!("{number} provisional"),
            Some(number) => number,
            None => "no result".into(),
        }
    }
}

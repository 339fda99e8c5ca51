//! A probability and its complement, so that neither is lost in subtracting it from 1.

use std::ops::Not;

/// Both are NaN where the probability is unknown.
#[derive(Clone, Copy, Debug)]
pub struct Chance {
    pub occurs: f64,
    fails_to: f64,
}

impl Chance {
    pub const NEVER: Self = Self::of(0.0);
    pub const ALWAYS: Self = Self::of(1.0);

    pub const fn of(occurs: f64) -> Self {
        Self {
            occurs,
            fails_to: 1.0 - occurs,
        }
    }

    /// The chance of something that has one chance `without` this event, and another `with` it.
    pub fn choose(self, without: Self, with: Self) -> Self {
        Self {
            occurs: self.occurs * with.occurs + self.fails_to * without.occurs,
            fails_to: self.occurs * with.fails_to + self.fails_to * without.fails_to,
        }
    }
}

impl Not for Chance {
    type Output = Self;

    fn not(self) -> Self {
        Self {
            occurs: self.fails_to,
            fails_to: self.occurs,
        }
    }
}

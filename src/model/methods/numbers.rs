//! The numbers that worksheets ask for. Each type holds only values in its range.

use std::{fmt, str::FromStr};

use crate::model::{NumberError, Probability, parse_number, significant};

macro_rules! ranged {
    ($(#[$meta:meta])* $name:ident($inner:ty), $range:expr, $expecting:literal, $read:expr, $show:expr) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
        pub struct $name($inner);

        impl $name {
            pub fn new(value: $inner) -> Option<Self> {
                Some(Self(value)).filter(|_| $range.contains(&value))
            }

            pub fn get(self) -> $inner {
                self.0
            }
        }

        impl FromStr for $name {
            type Err = NumberError;

            fn from_str(text: &str) -> Result<Self, NumberError> {
                let refusal = || NumberError::OutOfRange { typed: text.trim().into(), expected: $expecting };
                $read(text)?.and_then(Self::new).ok_or_else(refusal)
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.pad(&$show(self.0))
            }
        }

        stored_as_text!($name, $expecting, |number: &$name| number.0);
        without_text!($name);
        replaced_whole!($name);
    };
}

macro_rules! real {
    ($($(#[$meta:meta])* $name:ident, $range:expr, $expecting:literal, $read:expr;)*) => {$(
        ranged!($(#[$meta])* $name(f64), $range, $expecting, $read, |value| significant(value, 15));
    )*};
}

macro_rules! whole {
    ($($(#[$meta:meta])* $name:ident, $range:expr, $expecting:literal;)*) => {$(
        ranged!($(#[$meta])* #[derive(Eq, Ord)] $name(u32), $range, $expecting, counted, |value: u32| value.to_string());

        impl $name {
            pub fn all() -> impl Iterator<Item = Self> + Clone {
                $range.map(Self)
            }
        }
    )*};
}

fn plain(text: &str) -> Result<Option<f64>, NumberError> {
    parse_number(text).map(Some)
}

/// Takes `40 %` for 0.4.
fn share(text: &str) -> Result<Option<f64>, NumberError> {
    parse_number(text.trim().trim_end_matches('%'))?;
    Ok(text.parse().ok().map(Probability::get))
}

fn hundredths(text: &str) -> Result<Option<f64>, NumberError> {
    plain(text.trim().trim_end_matches('%'))
}

/// Takes `1/3` as well as `3`.
fn fraction(text: &str) -> Result<Option<f64>, NumberError> {
    match text.split_once('/') {
        Some((above, below)) => Ok(Some(parse_number(above)? / parse_number(below)?)),
        None => plain(text),
    }
}

fn counted(text: &str) -> Result<Option<u32>, NumberError> {
    let number = parse_number(text)?;
    Ok((number >= 0.0 && number.fract() == 0.0).then_some(number as u32))
}

const ABOVE_ZERO: f64 = 1e-30;

real! {
    Proportion, 0.0..=1.0, "a proportion from 0 to 1", share;
    AnchorHep, ABOVE_ZERO..=1.0, "a probability above 0 and up to 1", share;
    /// Neither impossible nor certain.
    Chance, ABOVE_ZERO..1.0, "a probability above 0 and below 1", share;
    Hours, 0.0..=168.0, "hours, from 0 to 168", plain;
    /// A rating or a success likelihood index; 100 is best.
    Score, 0.0..=100.0, "a number from 0 (worst) to 100 (best)", plain;
    Improvement, 0.0..=100.0, "a percentage from 0 to 100", hundredths;
    Weight, 0.0..=1e6, "a weight from 0 to 1e6", plain;
    Multiplier, ABOVE_ZERO..=1e6, "a multiplier above 0 and up to 1e6", plain;
    ErrorFactor, 1.0..=1e6, "an error factor from 1 to 1e6", plain;
    Amount, 0.0..=1e15, "an amount in USD from 0 to 1e15", plain;
}

// The lower end lets 0.111 stand for 1/9.
ranged!(
    /// How many times more one thing matters than another.
    Ratio(f64), 0.111..=9.0, "a ratio from 1/9 to 9", fraction,
    |value: f64| match value.recip() {
        inverse if value < 1.0 && (inverse - inverse.round()).abs() < 1e-9 => format!("1/{inverse:.0}"),
        _ => significant(value, 15),
    }
);

whole! {
    /// The number of one of HEART's error-producing conditions.
    Epc, 1..=38, "the number of an error-producing condition, 1 to 38";
    Count, 1..=100, "a whole number from 1 to 100";
    /// A member of a team, counted from 1.
    Person, 1..=10, "a whole number of people from 1 to 10";
    Commands, 1..=20, "a whole number of commands from 1 to 20";
    Importance, 1..=5, "a whole score from 1 (least important) to 5 (extremely important)";
    Points, 0..=10_000, "whole points from 0 to 10000";
    DamageClass, 1..=7, "a severity class from 1 (no loss) to 7 (worst)";
}

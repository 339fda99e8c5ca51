//! Numbers as people type them, and as they are shown.

use std::{fmt, str::FromStr};

/// Why a text is not a number of the kind that is wanted.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum NumberError {
    #[error(
        "`{whole},{fraction}` is ambiguous: the comma may mark decimals or thousands. Write {whole}.{fraction} or {whole}{fraction}"
    )]
    AmbiguousComma { whole: String, fraction: String },
    #[error("`{typed}` is not a number. Write it like 0.05, 0,05 or 5E-02")]
    Unreadable { typed: String },
    #[error("`{typed}` is out of range: give {expected}")]
    OutOfRange {
        typed: String,
        expected: &'static str,
    },
}

/// Reads a finite number with a decimal point or comma, and an optional exponent.
pub fn parse_number(text: &str) -> Result<f64, NumberError> {
    let typed = text.trim().replace('\u{2212}', "-");
    if let Some((whole, fraction)) = typed.split_once(',') {
        let digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
        let could_be_thousands =
            (1..=3).contains(&whole.len()) && !whole.starts_with('0') && fraction.len() == 3;
        if could_be_thousands && digits(whole) && digits(fraction) {
            return Err(NumberError::AmbiguousComma {
                whole: whole.into(),
                fraction: fraction.into(),
            });
        }
    }
    match typed.replacen(',', ".", 1).parse::<f64>() {
        // Adding zero turns -0 into 0.
        Ok(number) if number.is_finite() => Ok(number + 0.0),
        _ => Err(NumberError::Unreadable {
            typed: text.trim().into(),
        }),
    }
}

/// Rounds to `digits` significant digits, with an exponent only for very small or large numbers.
pub fn significant(number: f64, digits: usize) -> String {
    let scientific = format!("{number:.*e}", digits.saturating_sub(1));
    match scientific.parse::<f64>() {
        Ok(rounded) if rounded == 0.0 || (1e-4..1e9).contains(&rounded.abs()) => {
            rounded.to_string()
        }
        Ok(rounded) => format!("{rounded:e}"),
        Err(_) => scientific,
    }
}

/// A result as screens and reports show it: three significant digits, and more where those would round up to 1.
pub fn figure(number: f64) -> String {
    let mut spellings = (3..=12).map(|digits| significant(number, digits));
    spellings
        .find(|shown| shown != "1" || number >= 1.0)
        .unwrap_or_else(|| "1".into())
}

pub fn percent(share: f64) -> String {
    format!("{} %", significant(share * 100.0, 3))
}

/// A number that is checked when it is made.
macro_rules! bounded {
    ($(#[$meta:meta])* $name:ident, $range:expr, $expecting:literal, $parse:expr) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
        pub struct $name(f64);

        impl $name {
            pub fn new(value: f64) -> Option<Self> {
                $range.contains(&value).then_some(Self(value))
            }

            pub fn get(self) -> f64 {
                self.0
            }
        }

        impl FromStr for $name {
            type Err = NumberError;

            fn from_str(text: &str) -> Result<Self, NumberError> {
                Self::new($parse(text)?).ok_or_else(|| NumberError::OutOfRange { typed: text.trim().into(), expected: $expecting })
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                let tiny = self.0 > 0.0 && self.0 < 1e-4;
                if tiny { write!(formatter, "{:e}", self.0) } else { write!(formatter, "{}", self.0) }
            }
        }

        stored_as_text!($name, $expecting, |number: &$name| number.0);
        without_text!($name);
    };
}

fn parse_share(text: &str) -> Result<f64, NumberError> {
    match text.trim().strip_suffix('%') {
        Some(hundredths) => parse_number(hundredths).map(|number| number / 100.0),
        None => parse_number(text),
    }
}

bounded!(
    Probability,
    0.0..=1.0,
    "a probability from 0 to 1",
    parse_share
);
bounded!(
    /// Occurrences a year.
    Frequency, 0.0..=f64::MAX, "a frequency per year, 0 or more", parse_number
);

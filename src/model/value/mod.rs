//! The scalars and collections that records are made of. Each can only hold a valid value.

mod calendar;
mod duration;
mod id;
mod keyed;
mod list;
mod number;
mod text;
mod time_unit;

use std::{fmt, marker::PhantomData, str::FromStr};

pub use calendar::{CalendarError, Date, Stamp};
pub use duration::{DurationError, Estimate, Seconds};
pub use id::{Id, IdError, Ids, Links};
pub use keyed::Keyed;
pub use list::{Item, List};
pub use number::{Frequency, NumberError, Probability, figure, parse_number, percent, significant};
pub use text::{Text, clean};
pub use time_unit::TimeUnit;

choice! {
    /// A yes or a no, as people spell them.
    pub enum YesNo {
        Yes = "yes" | "y" | "true", "yes";
        No = "no" | "n" | "false", "no";
    }
}

impl From<bool> for YesNo {
    fn from(yes: bool) -> Self {
        if yes { Self::Yes } else { Self::No }
    }
}

/// Reads a scalar as typed. Failing inside the visitor is what gives the error its line number.
pub struct Parsed<T>(&'static str, PhantomData<T>);

impl<T> Parsed<T> {
    pub fn new(expecting: &'static str) -> Self {
        Self(expecting, PhantomData)
    }
}

impl<T: FromStr<Err: fmt::Display>> serde::de::Visitor<'_> for Parsed<T> {
    type Value = T;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.0)
    }

    fn visit_str<E: serde::de::Error>(self, text: &str) -> Result<T, E> {
        text.parse().map_err(E::custom)
    }
}

#[cfg(test)]
mod tests;

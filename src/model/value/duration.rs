//! Lengths of time, and estimates of them.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::{NumberError, TimeUnit, parse_number};

/// Why a text is not a length of time, or not a range of them.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum DurationError {
    #[error(transparent)]
    Number(#[from] NumberError),
    #[error("`{typed}` is not a time. {EXAMPLES}")]
    Unreadable { typed: String },
    #[error(
        "`{typed}` has a minus sign. A time is 0 or more, and a range is written low/likely/high"
    )]
    Negative { typed: String },
    #[error("`{typed}` is not minutes:seconds. {EXAMPLES}")]
    NotOnTheClock { typed: String },
    #[error("`{typed}` is longer than a year. {EXAMPLES}")]
    TooLong { typed: String },
    #[error(
        "low {low}, likely {likely} and high {high} are out of order: each must be at least the one before"
    )]
    OutOfOrder {
        low: Seconds,
        likely: Seconds,
        high: Seconds,
    },
    #[error("`{time}` needs slashes between low, likely and high: 18/20/25 s")]
    NoSlashes { time: String },
    #[error("`{typed}` needs one time, or three as low/likely/high: 18/20/25 s")]
    NotOneOrThree { typed: String },
}

const EXAMPLES: &str = "Write it like 45 s, 1:30, 1m30s or 1,5 min";

/// A length of time, held in whole milliseconds so that sums and comparisons are exact.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Seconds(u64);

impl Seconds {
    /// A year: far beyond any scenario, and small enough that sums cannot overflow.
    const LONGEST: f64 = 365.0 * 86_400.0;

    pub const fn from_millis(millis: u64) -> Self {
        Self(millis)
    }

    pub fn millis(self) -> u64 {
        self.0
    }

    pub fn get(self) -> f64 {
        self.0 as f64 / 1000.0
    }

    pub fn saturating_sub(self, other: Self) -> Self {
        Self(self.0.saturating_sub(other.0))
    }

    pub const DAY: Self = Self(24 * 3_600_000);

    /// As a stopwatch shows it: `1:05`.
    pub fn clock(self) -> String {
        format!("{}:{:02}", self.0 / 60_000, self.0 / 1000 % 60)
    }

    /// As the clock on the wall shows it, this long after a midnight: `14:01:05`.
    pub fn time_of_day(self) -> String {
        format!(
            "{:02}:{:02}:{:02}",
            self.0 / 3_600_000 % 24,
            self.0 / 60_000 % 60,
            self.0 / 1000 % 60
        )
    }
}

impl std::ops::Add for Seconds {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0.saturating_add(other.0))
    }
}

fn unit(name: &str) -> Option<f64> {
    match name.trim_end_matches('.') {
        "s" | "sec" | "secs" | "sek" | "second" | "seconds" => Some(1.0),
        "m" | "min" | "mins" | "minute" | "minutes" => Some(60.0),
        "h" | "hr" | "hrs" | "hour" | "hours" => Some(3600.0),
        _ => None,
    }
}

fn parse_clock(typed: &str) -> Option<f64> {
    let parts: Vec<f64> = typed
        .strip_suffix("min")
        .filter(|clock| clock.matches(':').count() == 1)
        .unwrap_or(typed)
        .split(':')
        .map(|part| parse_number(part).ok())
        .collect::<Option<_>>()?;
    let sound = parts.len() <= 3 && parts.iter().skip(1).all(|part| (0.0..60.0).contains(part));
    sound.then(|| parts.iter().fold(0.0, |total, part| total * 60.0 + part))
}

/// Reads `1 h 2 min 3 s`, largest unit first.
fn parse_units(typed: &str) -> Result<f64, DurationError> {
    let unreadable = || DurationError::Unreadable {
        typed: typed.into(),
    };
    let mut rest = typed;
    let mut total = 0.0;
    let mut previous = f64::INFINITY;
    while !rest.is_empty() {
        // `2 min 30` leaves out the unit of its seconds.
        if previous == 60.0
            && let Ok(seconds @ 0..60) = rest.trim().parse::<u8>()
        {
            return Ok(total + f64::from(seconds));
        }
        let (number, tail) = rest.split_at(rest.find(char::is_alphabetic).ok_or_else(unreadable)?);
        let (name, tail) = tail.split_at(
            tail.find(|c: char| c.is_ascii_digit())
                .unwrap_or(tail.len()),
        );
        let scale = unit(name.trim())
            .filter(|scale| *scale < previous && !number.is_empty())
            .ok_or_else(unreadable)?;
        (rest, total, previous) = (
            tail,
            total
                + parse_number(number).map_err(|why| {
                    if number.contains(',') {
                        why.into()
                    } else {
                        unreadable()
                    }
                })? * scale,
            scale,
        );
    }
    Ok(total)
}

impl FromStr for Seconds {
    type Err = DurationError;

    fn from_str(text: &str) -> Result<Self, DurationError> {
        let typed = text.trim().to_lowercase();
        if typed.contains(['-', '\u{2212}'])
            && !parse_number(&typed).is_ok_and(|number| number >= 0.0)
        {
            return Err(DurationError::Negative { typed });
        }
        let seconds = match parse_number(&typed) {
            Ok(seconds) => seconds,
            Err(_) if typed.contains(':') => {
                parse_clock(&typed).ok_or_else(|| DurationError::NotOnTheClock {
                    typed: typed.clone(),
                })?
            }
            Err(_) if typed.contains(char::is_alphabetic) => parse_units(&typed)?,
            Err(ambiguous) if typed.contains(',') => return Err(ambiguous.into()),
            Err(_) => {
                return Err(DurationError::Unreadable { typed });
            }
        };
        if seconds > Self::LONGEST {
            return Err(DurationError::TooLong { typed });
        }
        Ok(Self((seconds * 1000.0).round() as u64))
    }
}

impl fmt::Display for Seconds {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let minutes = self.0 / 60_000;
        let rest = Self(self.0 % 60_000);
        formatter.pad(&match (minutes, rest.0) {
            (0..2, _) => format!("{} s", self.get()),
            (_, 0) => format!("{minutes} min"),
            _ => format!("{minutes} min {} s", rest.get()),
        })
    }
}

stored_as_text!(
    Seconds,
    "a time, such as `45 s`, `1:30` or `2 min`",
    Seconds::to_string
);
without_text!(Seconds, Estimate);

/// An optimistic, a likely and a conservative time, in that order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Estimate([Seconds; 3]);

impl Estimate {
    pub fn new(low: Seconds, likely: Seconds, high: Seconds) -> Result<Self, DurationError> {
        if low <= likely && likely <= high {
            return Ok(Self([low, likely, high]));
        }
        Err(DurationError::OutOfOrder { low, likely, high })
    }

    pub fn exactly(time: Seconds) -> Self {
        Self([time; 3])
    }

    /// The shortest, the median (rounded up to a tenth of a second) and the longest of the samples.
    pub fn spanning(mut samples: Vec<Seconds>) -> Option<Self> {
        samples.sort_unstable();
        let low = *samples.first()?;
        let high = *samples.last()?;
        let middle = *samples.get((samples.len() - 1) / 2)? + *samples.get(samples.len() / 2)?;
        Some(Self([
            low,
            Seconds(middle.0.div_ceil(200) * 100).min(high),
            high,
        ]))
    }

    pub fn low(self) -> Seconds {
        self.0[0]
    }

    pub fn likely(self) -> Seconds {
        self.0[1]
    }

    pub fn high(self) -> Seconds {
        self.0[2]
    }

    pub fn is_exact(self) -> bool {
        self.low() == self.high()
    }

    /// The later of the two in each of the three cases.
    pub fn latest(self, other: Self) -> Self {
        Self(std::array::from_fn(|case| self.0[case].max(other.0[case])))
    }
}

impl std::ops::Add for Estimate {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(std::array::from_fn(|case| self.0[case] + other.0[case]))
    }
}

impl FromStr for Estimate {
    type Err = DurationError;

    fn from_str(text: &str) -> Result<Self, DurationError> {
        match text.split('/').map(str::trim).collect::<Vec<_>>()[..] {
            [time]
                if time.split_whitespace().count() >= 3
                    && time
                        .split_whitespace()
                        .take(2)
                        .all(|part| parse_number(part).is_ok()) =>
            {
                Err(DurationError::NoSlashes { time: time.into() })
            }
            [time] => time.parse().map(Self::exactly),
            [low, likely, high] => {
                // In `1/2/3 min` the one unit belongs to all three.
                let suffix = high.find(char::is_alphabetic).map(|start| &high[start..]);
                let shared = suffix
                    .filter(|name| unit(&name.to_lowercase()).is_some())
                    .unwrap_or_default();
                let read = |time: &str| match parse_number(time) {
                    Ok(_) => format!("{time} {shared}").parse::<Seconds>(),
                    Err(_) => time.parse(),
                };
                Self::new(read(low)?, read(likely)?, read(high)?)
            }
            _ => Err(DurationError::NotOneOrThree {
                typed: text.trim().into(),
            }),
        }
    }
}

/// As it is typed, `18/20/25 s`; with `{:#}` as it is read, `20 s (18–25)`.
impl fmt::Display for Estimate {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [low, likely, high] = self.0;
        formatter.pad(&match high.0 {
            _ if self.is_exact() => likely.to_string(),
            _ if formatter.alternate() => TimeUnit::fitting([*self]).range(*self),
            ..120_000 => format!("{}/{}/{high}", low.get(), likely.get()),
            _ if self.0.iter().all(|time| time.0 % 60_000 == 0) => {
                format!("{}/{}/{high}", low.0 / 60_000, likely.0 / 60_000)
            }
            _ => {
                self.0
                    .map(|time| {
                        format!(
                            "{}{}",
                            time.clock(),
                            &(Seconds(time.0 % 1000).get().to_string())[1..]
                        )
                    })
                    .join("/")
                    + " min"
            }
        })
    }
}

/// An estimate as a file may spell it out.
#[derive(Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
struct Range {
    low: Option<Seconds>,
    likely: Seconds,
    high: Option<Seconds>,
}

#[cfg(feature = "schema")]
schema_of_either!(Estimate, Seconds, Range);

impl Serialize for Estimate {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if self.is_exact() {
            return self.likely().serialize(serializer);
        }
        Range {
            low: Some(self.low()),
            likely: self.likely(),
            high: Some(self.high()),
        }
        .serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Estimate {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        /// Reads either one time or a range.
        struct TimeOrRange;

        impl<'de> de::Visitor<'de> for TimeOrRange {
            type Value = Estimate;

            fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.write_str("a time, or `{low: 18 s, likely: 20 s, high: 25 s}`")
            }

            fn visit_str<E: de::Error>(self, text: &str) -> Result<Estimate, E> {
                text.parse().map_err(E::custom)
            }

            fn visit_u64<E: de::Error>(self, seconds: u64) -> Result<Estimate, E> {
                self.visit_str(&seconds.to_string())
            }

            fn visit_i64<E: de::Error>(self, seconds: i64) -> Result<Estimate, E> {
                self.visit_str(&seconds.to_string())
            }

            fn visit_f64<E: de::Error>(self, seconds: f64) -> Result<Estimate, E> {
                self.visit_str(&seconds.to_string())
            }

            fn visit_map<A: de::MapAccess<'de>>(self, map: A) -> Result<Estimate, A::Error> {
                let Range { low, likely, high } =
                    Range::deserialize(de::value::MapAccessDeserializer::new(map))?;
                Estimate::new(low.unwrap_or(likely), likely, high.unwrap_or(likely))
                    .map_err(de::Error::custom)
            }
        }

        deserializer.deserialize_any(TimeOrRange)
    }
}

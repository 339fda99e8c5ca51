//! Dates and moments.

use std::{fmt, str::FromStr};

use chrono::{
    DateTime, Datelike, FixedOffset, Local, NaiveDate, NaiveDateTime, SecondsFormat, SubsecRound,
};

use super::Seconds;

/// Why a text is not a date or a moment.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum CalendarError {
    #[error(
        "`{typed}` is ambiguous: day and month could be either way round. Write {one} or {other}"
    )]
    DayOrMonth {
        typed: String,
        one: NaiveDate,
        other: NaiveDate,
    },
    #[error(
        "`{typed}` is not a date. Check the day and month, and give a four-digit year: 2015-04-17"
    )]
    NotADate { typed: String },
    #[error("`{typed}` is not a time. Write it like 14:05, or 2015-04-17 14:05")]
    NotATime { typed: String },
    #[error("`{typed}` is out of range")]
    OutOfRange { typed: String },
    #[error("{stamp} has not come yet. For another day, write the date before the time")]
    InTheFuture { stamp: Stamp },
    #[error("`{typed}` is not a date and time. Write it like 2015-04-17 09:30")]
    NotAMoment { typed: String },
}

/// A day of the calendar.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Date(NaiveDate);

impl FromStr for Date {
    type Err = CalendarError;

    fn from_str(text: &str) -> Result<Self, CalendarError> {
        let typed = text.trim();
        if let Ok(stamp) = typed.parse::<Stamp>() {
            return Ok(stamp.date());
        }
        let parts: Vec<&str> = typed
            .split(['-', '.', '/', ',', ' '])
            .filter(|part| !part.is_empty())
            .collect();
        let spaced = parts.join(" ");
        let layouts = [
            "%Y %m %d", "%Y%m%d", "%d %m %Y", "%m %d %Y", "%d %B %Y", "%B %d %Y",
        ];
        let readings = layouts
            .iter()
            .filter_map(|layout| NaiveDate::parse_from_str(&spaced, layout).ok());
        // `%Y%m%d` alone would also read `12 04 15`, so it only counts without separators.
        let full_year =
            |date: &NaiveDate| date.year() >= 1000 && typed.contains(&date.year().to_string());
        let mut dates: Vec<NaiveDate> = readings.filter(full_year).collect();
        dates.dedup();
        match dates[..] {
            [date] => Ok(Self(date)),
            [one, other, ..] => Err(CalendarError::DayOrMonth {
                typed: typed.into(),
                one,
                other,
            }),
            [] => Err(CalendarError::NotADate {
                typed: typed.into(),
            }),
        }
    }
}

impl Date {
    pub fn year_month_day(self) -> (i32, u32, u32) {
        (self.0.year(), self.0.month(), self.0.day())
    }
}

impl fmt::Display for Date {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}

/// A moment, with the clock offset of the place where it was recorded.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Stamp(DateTime<FixedOffset>);

impl Stamp {
    pub fn now() -> Self {
        Self(Local::now().fixed_offset().trunc_subsecs(3))
    }

    pub fn date(self) -> Date {
        Date(self.0.date_naive())
    }

    pub fn time_of_day(self) -> String {
        self.0.format("%H:%M").to_string()
    }

    pub fn to_the_second(self) -> Self {
        Self(self.0.trunc_subsecs(0))
    }

    /// Zero if the clock has been set back past `earlier`.
    pub fn since(self, earlier: Self) -> Seconds {
        Seconds::from_millis(
            (self.0 - earlier.0)
                .num_milliseconds()
                .try_into()
                .unwrap_or(0),
        )
    }

    /// Signed, in milliseconds.
    pub fn ahead_of(self, other: Self) -> i64 {
        (self.0 - other.0).num_milliseconds()
    }

    pub fn shifted(self, millis: i64) -> Self {
        Self(self.0 + chrono::TimeDelta::milliseconds(millis))
    }

    pub fn midnight(self) -> Self {
        Self(self.0 - (self.0.time() - chrono::NaiveTime::MIN))
    }

    /// A time of day as typed, such as `14:05`, on this day; or else a date and time, in this zone.
    pub fn retyped(self, typed: &str) -> Result<Self, CalendarError> {
        let typed = typed.trim();
        let time = ["%H:%M:%S", "%H:%M", "%H.%M"]
            .iter()
            .find_map(|layout| chrono::NaiveTime::parse_from_str(typed, layout).ok());
        let local = match time {
            Some(time) => self.0.date_naive().and_time(time),
            None => typed
                .parse::<Self>()
                .map_err(|_| CalendarError::NotATime {
                    typed: typed.into(),
                })?
                .0
                .naive_local(),
        };
        local
            .and_local_timezone(*self.0.offset())
            .single()
            .map(Self)
            .ok_or_else(|| CalendarError::OutOfRange {
                typed: typed.into(),
            })
    }

    /// For when something was said. A time of day that has not come yet was as a rule yesterday's.
    pub fn retyped_as_past(self, typed: &str, now: Self) -> Result<Self, CalendarError> {
        /// For a watch that is ahead of the computer.
        const LEEWAY_MS: i64 = 15 * 60_000;
        let stamp = self.retyped(typed)?;
        let to_come = || CalendarError::InTheFuture { stamp };
        if stamp.ahead_of(now) > LEEWAY_MS {
            Err(to_come())
        } else {
            Ok(stamp)
        }
    }

    pub fn plus(self, time: Seconds) -> Self {
        Self(self.0 + std::time::Duration::from_millis(time.millis()))
    }
}

impl FromStr for Stamp {
    type Err = CalendarError;

    fn from_str(text: &str) -> Result<Self, CalendarError> {
        let typed = text.trim();
        let local =
            |layout: &str| NaiveDateTime::parse_from_str(&typed.replacen('T', " ", 1), layout).ok();
        let without_offset = || local("%Y-%m-%d %H:%M:%S%.f").or_else(|| local("%Y-%m-%d %H:%M"));
        DateTime::parse_from_rfc3339(typed)
            .or_else(|_| DateTime::parse_from_str(typed, "%Y-%m-%dT%H:%M:%S%.f%z"))
            .ok()
            .or_else(|| Some(without_offset()?.and_utc().fixed_offset()))
            .filter(|moment| (1000..=9999).contains(&moment.year()))
            .map(Self)
            .ok_or_else(|| CalendarError::NotAMoment {
                typed: typed.into(),
            })
    }
}

impl fmt::Display for Stamp {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.format("%Y-%m-%d %H:%M").fmt(formatter)
    }
}

stored_as_text!(Date, "a date, such as 2015-04-17", Date::to_string);
stored_as_text!(
    Stamp,
    "a date and time, such as 2015-04-17 09:30",
    |stamp: &Stamp| { stamp.0.to_rfc3339_opts(SecondsFormat::AutoSi, false) }
);
account_values!(Date, Stamp);

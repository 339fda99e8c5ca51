//! The cells of a duration column. A number whose unit is not stated is never guessed at.

use crate::model::{Estimate, parse_number};

/// The unit that a heading such as `Time (min)` names.
pub fn unit_in(heading: &str) -> Option<&'static str> {
    let heading = heading.to_lowercase();
    let unit = |word: &str| match word {
        "s" | "sec" | "secs" | "sek" | "seconds" | "sekunder" | "mm:ss" | "m:ss" | "min:sec" => {
            Some("s")
        }
        "min" | "mins" | "minutes" | "minutter" => Some("min"),
        "h" | "hr" | "hrs" | "hours" | "timer" | "h:mm" | "hh:mm" => Some("h"),
        _ => None,
    };
    heading
        .split(|c: char| !c.is_alphabetic() && c != ':')
        .find_map(unit)
}

/// `in_hours`: the cell's format says that `1:30` is an hour and a half.
pub fn read(cell: &str, heading: &str, in_hours: bool) -> Option<Estimate> {
    let unit = unit_in(heading);
    let is_bare = cell
        .split('/')
        .all(|part| parse_number(part.trim()).is_ok());
    let is_two_part_clock = cell.matches(':').count() == 1;
    let typed = match unit {
        _ if is_bare => format!("{cell} {}", unit?),
        // Typed under a heading in minutes, Excel still takes 1:30 for hours.
        Some("s" | "min") if is_two_part_clock && in_hours => return None,
        _ if is_two_part_clock && (in_hours || unit == Some("h")) => format!("{cell}:00"),
        _ => cell.to_owned(),
    };
    typed.parse().ok()
}

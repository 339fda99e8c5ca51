//! The Time level that a margin suggests (§6.3.1).

use crate::model::{Estimate, Level, Seconds, percent};

/// Under this, a level better than very high negative needs a good argument (§6.3.1, note 2).
pub const SHORT_TIME: Seconds = Seconds::from_millis(120_000);

#[derive(Clone, Debug, PartialEq)]
pub struct Suggestion {
    pub level: Level,
    /// Says which part is the guideline's and which is our default.
    pub why: String,
}

pub fn suggest(required: Estimate, available: Seconds) -> Suggestion {
    let (level, mut why) =
        if required.high() > available { overrun(required, available) } else { margin(required, available) };
    if available < SHORT_TIME && level > Level::VeryHighNegative {
        why += " With under 2 minutes available, a level this good needs accurate times or a strong argument (§6.3.1).";
    }
    Suggestion { level, why }
}

fn overrun(required: Estimate, available: Seconds) -> (Level, String) {
    let (low, likely, high) = (required.low(), required.likely(), required.high());
    if low >= available {
        let why = format!("Even the optimistic {low} leaves nothing of the {available} available (§6.3.1).");
        return (Level::ExtremelyHighNegative, why);
    }
    let (level, verdict) = if likely > available {
        (Level::ExtremelyHighNegative, "is too late")
    } else {
        (Level::VeryHighNegative, "is in time")
    };
    let why = format!(
        "The {available} available lies between the optimistic {low} and the conservative {high}, which fits no level \
         of the guideline. Our default goes by the likely {likely}, which {verdict}."
    );
    (level, why)
}

fn margin(required: Estimate, available: Seconds) -> (Level, String) {
    let high = required.high();
    let spare = available.saturating_sub(high);
    let hundredths = (spare.millis() * 100).checked_div(available.millis()).unwrap_or(0);
    let (level, band) = match hundredths {
        0..5 => (Level::VeryHighNegative, "under 5 % (the number is our default)"),
        5..25 => (Level::ModerateNegative, "from 5 % to under 25 % (the numbers are our default)"),
        25..50 => (Level::Nominal, "from 25 % (our default) to under 50 %"),
        _ => (Level::ModeratePositive, "50 % or more (§6.3.1)"),
    };
    // Rounded down, so that the share shown never lies in a better band than the true one.
    let share = percent((spare.millis() * 1000).checked_div(available.millis()).unwrap_or(0) as f64 / 1000.0);
    let time = if required.is_exact() {
        format!("The {high} required, a single figure with no spread,")
    } else {
        format!("The conservative {high}")
    };
    (level, format!("{time} leaves {spare} of {available}: a margin of {share}, which is {band}."))
}

//! The Time level that a margin suggests (§6.3.1).

use crate::model::{Estimate, Level, Seconds, percent};

/// Under this, a level better than very high negative needs a good argument (§6.3.1, note 2).
pub const SHORT_TIME: Seconds = Seconds::from_millis(120_000);

/// The Time level that the timeline points to.
#[derive(Clone, Debug, PartialEq)]
pub struct Suggestion {
    pub level: Level,
    /// Says which part is the guideline's and which is our default.
    pub why: String,
    /// The times alone, for a text that states our defaults elsewhere.
    pub basis: String,
}

pub fn suggest(required: Estimate, available: Seconds) -> Suggestion {
    let mut suggestion = if required.high() > available {
        overrun(required, available)
    } else {
        margin(required, available)
    };
    if available < SHORT_TIME && suggestion.level > Level::VeryHighNegative {
        suggestion.why += " With under 2 minutes available, a level this good needs accurate times or a strong argument (§6.3.1).";
    }
    suggestion
}

fn overrun(required: Estimate, available: Seconds) -> Suggestion {
    let low = required.low();
    let likely = required.likely();
    let high = required.high();
    if low >= available {
        let why = format!(
            "Even the optimistic {low} leaves nothing of the {available} available (§6.3.1)."
        );
        return Suggestion {
            level: Level::ExtremelyHighNegative,
            basis: why.clone(),
            why,
        };
    }
    let (level, verdict) = if likely > available {
        (Level::ExtremelyHighNegative, "is too late")
    } else {
        (Level::VeryHighNegative, "is in time")
    };
    let between = format!(
        "The {available} available lies between the optimistic {low} and the conservative {high}"
    );
    let why = format!(
        "{between}, which fits no level of the guideline. Our default goes by the likely {likely}, which {verdict}."
    );
    Suggestion {
        level,
        why,
        basis: format!("{between}. The likely {likely} {verdict}."),
    }
}

fn margin(required: Estimate, available: Seconds) -> Suggestion {
    let high = required.high();
    let spare = available.saturating_sub(high);
    let hundredths = (spare.millis() * 100)
        .checked_div(available.millis())
        .unwrap_or(0);
    let (level, band) = match hundredths {
        0..5 => (
            Level::VeryHighNegative,
            "under 5 % (the number is our default)",
        ),
        5..25 => (
            Level::ModerateNegative,
            "from 5 % to under 25 % (the numbers are our default)",
        ),
        25..50 => (Level::Nominal, "from 25 % (our default) to under 50 %"),
        _ => (Level::ModeratePositive, "50 % or more (§6.3.1)"),
    };
    // Never rounded up to the next whole number, which could lie in a better band than the true share.
    let exact = spare.get() / available.get().max(f64::MIN_POSITIVE);
    let share = percent(exact.min((hundredths as f64 + 0.9) / 100.0));
    let time = if required.is_exact() {
        format!("The {high} required, a single figure with no spread,")
    } else {
        format!("The conservative {high}")
    };
    let margin = format!("{time} leaves {spare} of {available}: a margin of {share}");
    Suggestion {
        level,
        why: format!("{margin}, which is {band}."),
        basis: margin + ".",
    }
}

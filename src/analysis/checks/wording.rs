//! The words of a finding, in two parts, since the client's report prints only the first.

/// What was found, and what follows it for the analyst's eyes.
#[derive(Clone, Debug)]
pub struct Wording {
    pub(super) observation: String,
    /// Begins with the punctuation that joins it to the observation.
    pub(super) sequel: String,
}

impl Wording {
    pub fn with_advice(observation: impl Into<String>, advice: impl AsRef<str>) -> Self {
        Self {
            observation: observation.into(),
            sequel: format!(". {}", advice.as_ref()),
        }
    }

    pub fn with_cause(observation: impl Into<String>, cause: impl std::fmt::Display) -> Self {
        Self {
            observation: observation.into(),
            sequel: format!(": {cause}"),
        }
    }
}

impl<T: Into<String>> From<T> for Wording {
    fn from(observation: T) -> Self {
        Self {
            observation: observation.into(),
            sequel: String::new(),
        }
    }
}

/// What follows the first of `all` items where only that is named, such as ` and 2 more`.
pub(super) fn and_more(all: usize) -> String {
    match all {
        0 | 1 => String::new(),
        _ => format!(" and {} more", all - 1),
    }
}

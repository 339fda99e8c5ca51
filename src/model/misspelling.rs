//! What someone probably meant to type.

/// A name without its case, spacing and punctuation.
pub fn squash(text: &str) -> String {
    text.chars()
        .filter(|c| c.is_alphanumeric())
        .flat_map(char::to_lowercase)
        .collect()
}

/// The candidate that `typed` is most likely a misspelling of.
pub fn nearest<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let typed: String = squash(typed).chars().take(80).collect();
    let distance =
        |candidate: &'a str| (strsim::osa_distance(&typed, &squash(candidate)), candidate);
    let (edits, best) = candidates
        .into_iter()
        .map(distance)
        .min_by_key(|(edits, _)| *edits)?;
    (edits <= typed.len().div_ceil(3)).then_some(best)
}

/// The question to ask about `typed`, if a candidate is near enough.
pub fn did_you_mean<'a>(
    typed: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<String> {
    nearest(typed, candidates).map(|guess| format!("Did you mean `{guess}`?"))
}

/// How to put right a word that is none of these: the likeliest, if any, and then all of them.
pub fn not_among(typed: &str, keys: &[&str]) -> String {
    let guess = did_you_mean(typed, keys.iter().copied()).map(|question| question + " ");
    format!(
        "{}Use one of: {}",
        guess.unwrap_or_default(),
        keys.join(", ")
    )
}

/// A word that is not one of those on offer.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("`{typed}` is not {wanted}. {}", self.advice())]
pub struct UnknownWord {
    typed: String,
    /// What it should have been, such as `a factor here`.
    wanted: String,
    offered: Vec<String>,
}

impl UnknownWord {
    pub fn new(typed: &str, offered: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self {
            typed: typed.into(),
            wanted: "known".into(),
            offered: offered.into_iter().map(Into::into).collect(),
        }
    }

    pub fn in_place_of(self, wanted: &str) -> Self {
        Self {
            wanted: wanted.into(),
            ..self
        }
    }

    fn advice(&self) -> String {
        let offered: Vec<&str> = self.offered.iter().map(String::as_str).collect();
        not_among(&self.typed, &offered)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_near_miss_is_asked_about_and_a_far_one_is_not() {
        assert_eq!(
            did_you_mean("Traning", ["time", "training"]).as_deref(),
            Some("Did you mean `training`?")
        );
        assert_eq!(did_you_mean("weather", ["time", "training"]), None);
    }
}

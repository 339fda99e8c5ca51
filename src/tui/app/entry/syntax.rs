//! The shape of a line of levels. Whether the rows have those levels is for `levels` to find out.

use crate::tui::page::{CITATION_LETTERS, NO_INFORMATION_KEY, NO_KEY, NOMINAL_KEY, NOT_APPLICABLE_KEY, YES_KEY};

/// With a vowel the keys could spell a word: `in`, `nix`, and the Norwegian `inni` and `ny`. No language that we
/// know of makes a word this long of them, and a digit is in no word.
const FEWEST_LETTERS: [(char, usize); 2] = [(NO_INFORMATION_KEY, 6), (YES_KEY, 3)];

/// `nnn335nxn`, `3`, `3AB` or `3A: the manuals disagree`.
#[derive(Debug, PartialEq)]
pub struct LevelLine<'a> {
    /// One for each row from the cursor down.
    pub keys: &'a str,
    /// Only after a single key, as is the reason.
    pub citations: &'a str,
    pub reason: &'a str,
}

/// What stands before a colon, and the words after it. `1:30` and `3:1` have no such colon.
pub fn split_reason(text: &str) -> (&str, &str) {
    let begins_words = |rest: &str| rest.chars().next().is_none_or(|first| first == ' ' || first.is_alphabetic());
    let mut colons = text.match_indices(':').map(|(at, _)| (&text[..at], &text[at + 1..]));
    colons.find(|(_, rest)| begins_words(rest)).map_or((text, ""), |(head, rest)| (head, rest.trim()))
}

fn is_level_key(key: char) -> bool {
    key.is_ascii_digit() || [NOMINAL_KEY, NOT_APPLICABLE_KEY, NO_INFORMATION_KEY, YES_KEY, NO_KEY].contains(&key)
}

fn could_be_a_word(keys: &str) -> bool {
    let is_mixed = keys.chars().any(|key| !keys.starts_with(key));
    let is_short = FEWEST_LETTERS.iter().any(|(vowel, fewest)| keys.contains(*vowel) && keys.len() < *fewest);
    is_mixed && is_short && !keys.contains(|key: char| key.is_ascii_digit())
}

impl<'a> LevelLine<'a> {
    pub fn parse(text: &'a str) -> Option<Self> {
        let (head, reason) = split_reason(text);
        let keys = head.trim_end_matches(|letter: char| CITATION_LETTERS.contains(letter));
        let citations = &head[keys.len()..];
        let fits = match keys.chars().count() {
            0 => false,
            // Some rows have keys of their own, such as `+` and `-`, but those stand alone.
            1 if head == text && citations.is_empty() => true,
            1 => keys.chars().all(is_level_key),
            _ => head == text && citations.is_empty() && keys.chars().all(is_level_key) && !could_be_a_word(keys),
        };
        fits.then_some(Self { keys, citations, reason })
    }

    /// Whether it can only have been meant as levels.
    pub fn has_only_level_keys(&self) -> bool {
        self.reason.is_empty() && self.keys.chars().all(is_level_key)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn levels_citations_and_a_reason_are_told_apart() {
        for (text, keys, citations, reason) in [
            ("3", "3", "", ""),
            ("nnn335nxn", "nnn335nxn", "", ""),
            ("nnnnninnn", "nnnnninnn", "", ""),
            ("ynyy", "ynyy", "", ""),
            ("3AB", "3", "AB", ""),
            ("3: the manuals: three", "3", "", "the manuals: three"),
            ("xA:none there", "x", "A", "none there"),
        ] {
            assert_eq!(LevelLine::parse(text), Some(LevelLine { keys, citations, reason }));
        }
    }

    #[test]
    fn words_and_sentences_are_no_levels() {
        let words = ["in", "inn", "inni", "ni", "nix", "ny", "xi", "no", "AB", "3 ", " 3"];
        let sentences =
            ["2 people on watch", "2:30 at the latest", "3:1", "12: lunch", "Q: why", "2nd engineer", "1.5"];
        for text in words.into_iter().chain(sentences) {
            assert_eq!(LevelLine::parse(text), None, "{text}");
        }
    }
}

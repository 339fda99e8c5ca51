//! The shape of a line of levels. Whether the rows have those levels is for `levels` to find out.

use crate::tui::{
    command::Command,
    page::{
        CITATION_LETTERS, NO_INFORMATION_KEY, NO_KEY, NOMINAL_KEY, NOT_APPLICABLE_KEY, YES_KEY,
    },
};

/// With a vowel the keys could spell a word: `in`, `nix`, and the Norwegian `inni` and `ny`. No language that we
/// know of makes a word this long of them, and a digit is in no word.
const FEWEST_LETTERS: [(char, usize); 2] = [(NO_INFORMATION_KEY, 6), (YES_KEY, 3)];

/// The key for one row, and the letters of the evidence to cite there.
#[derive(Debug, PartialEq)]
pub struct RowKeys {
    pub key: char,
    pub citations: Vec<char>,
}

/// `nnn335nxn`, `3`, `nn3AB4N` or `3A: the manuals disagree`.
#[derive(Debug, PartialEq)]
pub struct LevelLine<'a> {
    /// From the cursor down.
    pub rows: Vec<RowKeys>,
    /// The rows below those are nominal, where they have no level yet.
    pub rest_nominal: bool,
    /// Only after a single level.
    pub reason: &'a str,
}

/// What stands before a colon, and the words after it. `1:30` and `3:1` have no such colon.
pub fn split_reason(text: &str) -> (&str, &str) {
    let begins_words = |rest: &str| {
        rest.chars()
            .next()
            .is_none_or(|first| first == ' ' || first.is_alphabetic())
    };
    let mut colons = text
        .match_indices(':')
        .map(|(at, _)| (&text[..at], &text[at + 1..]));
    colons
        .find(|(_, rest)| begins_words(rest))
        .map_or((text, ""), |(head, rest)| (head, rest.trim()))
}

fn is_level_key(key: char) -> bool {
    key.is_ascii_digit()
        || [
            NOMINAL_KEY,
            NOT_APPLICABLE_KEY,
            NO_INFORMATION_KEY,
            YES_KEY,
            NO_KEY,
        ]
        .contains(&key)
}

fn could_be_a_word(keys: &str) -> bool {
    let is_mixed = keys.chars().any(|key| !keys.starts_with(key));
    let is_short = FEWEST_LETTERS
        .iter()
        .any(|(vowel, fewest)| keys.contains(*vowel) && keys.len() < *fewest);
    is_mixed && is_short && !keys.contains(|key: char| key.is_ascii_digit())
}

impl<'a> LevelLine<'a> {
    pub fn parse(text: &'a str) -> Option<Self> {
        // Some rows have keys of their own, such as `+` and `-`, but those stand alone.
        if let Ok(key) = text.parse::<char>() {
            return Some(Self {
                rows: vec![RowKeys {
                    key,
                    citations: Vec::new(),
                }],
                rest_nominal: false,
                reason: "",
            });
        }
        let (head, reason) = split_reason(text);
        let before_rest = head.strip_suffix(Command::RestNominal.declaration().typed?);
        let keys = before_rest.unwrap_or(head);
        let mut rows: Vec<RowKeys> = Vec::new();
        for key in keys.chars() {
            match rows.last_mut() {
                Some(row) if CITATION_LETTERS.contains(key) => row.citations.push(key),
                _ if is_level_key(key) => rows.push(RowKeys {
                    key,
                    citations: Vec::new(),
                }),
                _ => return None,
            }
        }
        let is_single = rows.len() == 1 && before_rest.is_none();
        let fits = !rows.is_empty() && (is_single || head == text) && !could_be_a_word(keys);
        fits.then_some(Self {
            rows,
            rest_nominal: before_rest.is_some(),
            reason,
        })
    }

    /// Whether it can only have been meant as levels.
    pub fn has_only_level_keys(&self) -> bool {
        self.reason.is_empty() && self.rows.iter().all(|row| is_level_key(row.key))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn levels_citations_and_a_reason_are_told_apart() {
        for (text, rows, rest_nominal, reason) in [
            ("3", "3", false, ""),
            ("nnn335nxn", "n n n 3 3 5 n x n", false, ""),
            ("nnnnninnn", "n n n n n i n n n", false, ""),
            ("ynyy", "y n y y", false, ""),
            ("n3AB4N", "n 3AB 4", true, ""),
            ("3: the manuals: three", "3", false, "the manuals: three"),
            ("xA:none there", "xA", false, "none there"),
        ] {
            let line = LevelLine::parse(text).unwrap();
            let read: Vec<String> = line
                .rows
                .iter()
                .map(|row| [row.key].iter().chain(&row.citations).collect())
                .collect();
            assert_eq!(
                (read.join(" ").as_str(), line.rest_nominal, line.reason),
                (rows, rest_nominal, reason)
            );
        }
    }

    #[test]
    fn words_and_sentences_are_no_levels() {
        let words = [
            "in", "inn", "inni", "ni", "nix", "ny", "xi", "no", "AB", "Nix", "3 ", " 3",
        ];
        let sentences = [
            "2 people on watch",
            "2:30 at the latest",
            "3:1",
            "12: lunch",
            "Q: why",
            "2nd engineer",
            "1.5",
        ];
        for text in words.into_iter().chain(sentences) {
            assert_eq!(LevelLine::parse(text), None, "{text}");
        }
    }
}

//! How a hurried typist, or one without the right keyboard, may spell a name; and which words are ordinary ones.

use std::sync::LazyLock;

use rustc_hash::FxHashSet;
use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

/// Names that are also everyday words.
const EVERYDAY: &str = "per will low may mark bill long short high rich young white black brown green grey gray red page \
    rod don pat ray max ben sue rob jack chip ward wood stone hill field hall price bell cook day fox lane west north \
    south east king love hope grant frank even odd tor else line stein tom val dale ford march case power watt watts \
    waters wells banks drew miles cross strong small best good man van von der den de la le du del bin al";

/// Our own prompts and levels hold the words that a workshop uses.
const OUR_TEXTS: [&str; 3] = [
    include_str!("../../templates/prompts.yaml"),
    include_str!("../../templates/petro-hra.yaml"),
    include_str!("../../templates/errors.yaml"),
];

/// Each letter with its spellings in a to z: the bare one, the written-out one, and another that is common.
const LETTERS: [(char, [&str; 3]); 12] = [
    ('ø', ["o", "oe", "o"]),
    ('ö', ["o", "oe", "o"]),
    ('æ', ["a", "ae", "e"]),
    ('ä', ["a", "ae", "e"]),
    ('å', ["a", "aa", "a"]),
    ('ü', ["u", "ue", "u"]),
    ('ß', ["ss", "ss", "s"]),
    ('ð', ["d", "dh", "th"]),
    ('þ', ["th", "th", "t"]),
    ('đ', ["d", "dj", "d"]),
    ('ł', ["l", "l", "l"]),
    ('œ', ["oe", "oe", "o"]),
];
/// A longer text is spelt in each manner throughout, and not in every mixture of them.
const MOST_MIXED_LETTERS: usize = 3;

/// It must be in lower case to be found.
pub fn is_everyday(word: &str) -> bool {
    static WORDS: LazyLock<FxHashSet<&str>> = LazyLock::new(|| {
        let texts = OUR_TEXTS.into_iter().chain([EVERYDAY]);
        let words = texts.flat_map(|text| text.split(|letter: char| !letter.is_alphabetic()));
        words
            .filter(|word| word.starts_with(char::is_lowercase))
            .collect()
    });
    WORDS.contains(word)
}

fn alternatives(letter: char) -> Option<[&'static str; 3]> {
    LETTERS
        .iter()
        .find(|(special, _)| *special == letter)
        .map(|(_, spellings)| *spellings)
}

/// `manner` says which spelling the nth special letter takes.
fn spelt(lower: &str, manner: impl Fn(usize) -> usize) -> String {
    let mut text = String::with_capacity(lower.len());
    let mut specials = 0;
    for letter in lower.chars() {
        match alternatives(letter) {
            Some(spellings) => {
                text.push_str(spellings[manner(specials)]);
                specials += 1;
            }
            None => text.extend(letter.nfd().filter(|part| !is_combining_mark(*part))),
        }
    }
    text
}

/// In lower case, and with no letter beyond a to z that can be done without.
pub fn plain(text: &str) -> String {
    if text.is_ascii() {
        text.to_ascii_lowercase()
    } else {
        spelt(&text.to_lowercase(), |_| 0)
    }
}

/// Every plain spelling. Two words may be the same name if they share one.
pub fn spellings(text: &str) -> Vec<String> {
    let lower = text.to_lowercase();
    let specials = lower
        .chars()
        .filter(|letter| !letter.is_ascii() && alternatives(*letter).is_some())
        .count();
    let mut all: Vec<String> = match specials {
        0 => vec![plain(&lower)],
        1..=MOST_MIXED_LETTERS => {
            let mixture = |number: usize| spelt(&lower, |nth| number / 3_usize.pow(nth as u32) % 3);
            (0..3_usize.pow(specials as u32)).map(mixture).collect()
        }
        _ => (0..3).map(|manner| spelt(&lower, |_| manner)).collect(),
    };
    // Bjoern and Haakon are also typed Bjorn and Hakon. Short words would meet too many others that way.
    if lower.len() > 4 && (lower.contains("oe") || lower.contains("aa")) {
        all.push(plain(&lower).replace("oe", "o").replace("aa", "a"));
    }
    all.dedup();
    all
}

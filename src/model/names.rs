//! Finds participants' names in text, and puts their aliases in their place.

use rustc_hash::{FxHashMap, FxHashSet};
use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};
use unicode_segmentation::UnicodeSegmentation;

use super::{Participant, Session, Text};

/// Names that are also everyday English words. In lower case they are taken as the word.
const EVERYDAY: &str = "per will low may mark bill long short high rich young white black brown green grey gray red page \
    rod don pat ray max ben sue rob jack chip ward wood stone hill field hall price bell cook day fox lane west north \
    south east king love hope grant frank even odd tor else line stein tom val dale ford march case power watt watts \
    waters wells banks drew miles cross strong small best good man van von der den de la le du del bin al";
/// From this length a name is also found at the end of a longer word, as in an email address.
const DISTINCTIVE: usize = 6;

/// The participants, each also under the name that the other side of a conflict gives them.
fn known_people(session: &Session) -> Vec<Participant> {
    let mut people: Vec<Participant> = session.participants.iter().cloned().collect();
    for conflict in session.conflicts.iter() {
        if let ["participants", id, "name"] = conflict.path()[..]
            && let Some(one) = session.participants.get(&id.into())
        {
            people.push(Participant { name: conflict.other.clone(), ..one.clone() });
        }
    }
    people
}

/// In lower case and without accents, as a hurried typist would spell it.
fn plain(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    text.nfd().filter(|c| !is_combining_mark(*c)).flat_map(char::to_lowercase).collect()
}

fn is_everyday(plain: &str) -> bool {
    EVERYDAY.split(' ').any(|word| word == plain)
}

/// The words of a name, without its initials.
fn parts(one: &Participant) -> Vec<String> {
    words(&one.name)
        .filter(|word| word.starts_with(char::is_alphabetic) && word.chars().count() > 1)
        .map(plain)
        .collect()
}

/// Each word of each protected name, spelt plainly, with what stands in for it.
pub struct Names {
    stand_ins: FxHashMap<String, String>,
    /// Neighbouring words of the names that may be printed.
    permitted: FxHashSet<(String, String)>,
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    // Apostrophes and full stops split too, so that "Kari's" and "kari.nordmann" are found.
    text.split_word_bounds().flat_map(|piece| {
        let mut rest = piece;
        std::iter::from_fn(move || {
            let letters = rest.chars().next()?.is_alphabetic();
            let (word, tail) = rest.split_at(rest.find(|c: char| c.is_alphabetic() != letters).unwrap_or(rest.len()));
            rest = tail;
            Some(word)
        })
    })
}

impl Names {
    pub fn of(session: &Session) -> Self {
        let people = known_people(session);
        let protected = || people.iter().filter(|one| !one.may_name);
        let all: FxHashSet<String> = protected().flat_map(parts).collect();
        let mut names: FxHashMap<String, String> = FxHashMap::default();
        for (one, number) in protected().zip(1_usize..) {
            let safe = |label: &&Text| {
                !label.is_empty() && !words(label).any(|word| all.contains(&plain(word)) && !(is_everyday(word)))
            };
            let label = [&one.alias, &one.role].into_iter().find(safe);
            let label = label.map_or_else(|| format!("Participant {number}"), Text::to_string);
            for part in parts(one) {
                let held = names.entry(part).or_insert_with(|| label.clone());
                if *held != label {
                    // Two people share the word, so it must not be pinned on either.
                    *held = Self::SHARED.into();
                }
            }
        }
        let permitted = people.iter().filter(|one| one.may_name).map(parts);
        let permitted =
            permitted.flat_map(|parts| parts.iter().cloned().zip(parts.iter().skip(1).cloned()).collect::<Vec<_>>());
        Self { stand_ins: names, permitted: permitted.collect() }
    }

    const SHARED: &str = "a participant";

    pub fn is_empty(&self) -> bool {
        self.stand_ins.is_empty()
    }

    /// The protected names that are also everyday words.
    pub fn everyday(&self) -> Vec<&str> {
        EVERYDAY.split(' ').filter(|word| self.stand_ins.contains_key(*word)).collect()
    }

    fn stand_in(&self, word: &str) -> Option<(&str, &'static str)> {
        let (spelt, capital) = (plain(word), word.starts_with(char::is_uppercase));
        let whole = self.stand_ins.get(&spelt).filter(|_| capital || !is_everyday(&spelt));
        let ending = || {
            self.stand_ins
                .iter()
                .filter(|(name, _)| name.len() >= DISTINCTIVE && spelt.len() > name.len() && spelt.ends_with(*name))
                .max()
        };
        // Nordic and German possessives have no apostrophe. The capital keeps "marks" from matching Mark.
        let possessive = || self.stand_ins.get(spelt.strip_suffix('s').filter(|_| capital)?);
        let label = whole.or_else(|| Some(ending()?.1)).map(|label| (label.as_str(), ""));
        label.or_else(|| Some((possessive()?.as_str(), "'s")))
    }

    /// The text with each run of name words as one stand-in, if it holds any.
    pub fn replace(&self, text: &str) -> Option<Text> {
        // Most texts name nobody, and cutting them into words is what takes the time.
        let spelt = plain(text);
        if !self.stand_ins.keys().any(|name| spelt.contains(name)) {
            return None;
        }
        let (mut result, mut changed) = (String::with_capacity(text.len()), false);
        // The stand-in just written: where it starts and ends, and what it is.
        let mut run: Option<(usize, usize, &str)> = None;
        let words: Vec<&str> = words(text).collect();
        let permitted = |first: usize| matches!(words.get(first..first + 3), Some([one, " ", other]) if self.permitted.contains(&(plain(one), plain(other))));
        for (index, word) in words.iter().enumerate() {
            let is_permitted = || permitted(index) || index.checked_sub(2).is_some_and(permitted);
            let Some((mut label, ending)) = self.stand_in(word).filter(|_| !is_permitted()) else {
                result.push_str(word);
                continue;
            };
            let joins = |(_, end, held): &(usize, usize, &str)| {
                matches!(&result[*end..], "" | " " | "-" | ".")
                    && (*held == label || [*held, label].contains(&Self::SHARED))
            };
            if let Some((start, _, held)) = run.filter(joins) {
                result.truncate(start);
                label = if label == Self::SHARED { held } else { label };
            }
            run = Some((result.len(), result.len() + label.len(), label));
            result.extend([label, ending]);
            changed = true;
        }
        changed.then(|| result.into())
    }
}

//! Finds participants' names in text, and puts their aliases in their place.

use rustc_hash::{FxHashMap, FxHashSet};
use unicode_segmentation::UnicodeSegmentation;

use super::{
    Id, Keyed, NamePlace, Participant, Session, Text, YesNo, fingerprint,
    spelling::{is_everyday, plain, spellings},
};

/// From this length a name is also found at the end of a longer word, as in an email address.
const DISTINCTIVE: usize = 6;

/// The participants, each also under the name that the other side of a conflict gives them.
fn known_people(session: &Session) -> Vec<Participant> {
    let mut people: Vec<Participant> = session.participants.iter().cloned().collect();
    for conflict in session.conflicts.iter() {
        if let ["participants", id, "name"] = conflict.path()[..]
            && let Some(one) = session.participants.get(&id.into())
        {
            people.push(Participant {
                name: conflict.other.clone(),
                ..one.clone()
            });
        }
    }
    people
}

/// The words of a name, without its initials.
fn parts(one: &Participant) -> impl Iterator<Item = &str> {
    words(&one.name)
        .filter(|word| word.starts_with(char::is_alphabetic) && word.chars().count() > 1)
}

/// A word that is spelt like a protected name, but that may be an ordinary word.
#[derive(Clone, Debug, PartialEq)]
pub struct DoubtfulPlace {
    /// Of the word and its neighbours, so that the answer holds wherever they stand together.
    pub key: Id,
    pub word: String,
    /// A few words on either side.
    pub around: String,
    /// As it is treated now, by the analyst's answer or else by its capital.
    pub is_replaced: bool,
    pub is_settled: bool,
}

/// Each word of each protected name, spelt plainly, with what stands in for it.
pub struct Names {
    stand_ins: FxHashMap<String, String>,
    /// Neighbouring words of the names that may be printed.
    permitted: FxHashSet<(String, String)>,
    answers: Keyed<Id, NamePlace>,
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    // Apostrophes and full stops split too, so that "Kari's" and "kari.nordmann" are found.
    text.split_word_bounds().flat_map(|piece| {
        let mut rest = piece;
        std::iter::from_fn(move || {
            let letters = rest.chars().next()?.is_alphabetic();
            let mut follows_a_small_letter = false;
            // A capital after a small letter begins a new word, as in "KariNordmann".
            let is_past_the_end = |letter: char| {
                std::mem::replace(&mut follows_a_small_letter, letter.is_lowercase())
                    && letter.is_uppercase()
                    || letter.is_alphabetic() != letters
            };
            let (word, tail) = rest.split_at(rest.find(is_past_the_end).unwrap_or(rest.len()));
            rest = tail;
            Some(word)
        })
    })
}

impl Names {
    pub fn of(session: &Session) -> Self {
        let people = known_people(session);
        let protected = || people.iter().filter(|one| !one.may_name);
        let all: FxHashSet<String> = protected().flat_map(parts).flat_map(spellings).collect();
        let mut names: FxHashMap<String, String> = FxHashMap::default();
        for (one, number) in protected().zip(1_usize..) {
            let safe = |label: &&Text| {
                !label.is_empty()
                    && !words(label).any(|word| all.contains(&plain(word)) && !is_everyday(word))
            };
            let label = [&one.alias, &one.role].into_iter().find(safe);
            let label = label.map_or_else(|| format!("Participant {number}"), Text::to_string);
            for part in parts(one).flat_map(spellings) {
                let held = names.entry(part).or_insert_with(|| label.clone());
                if *held != label {
                    // Two people share the word, so it must not be pinned on either.
                    *held = Self::SHARED.into();
                }
            }
        }
        let permitted = people
            .iter()
            .filter(|one| one.may_name)
            .map(|one| parts(one).map(plain).collect::<Vec<_>>());
        let permitted = permitted.flat_map(|parts| {
            parts
                .iter()
                .cloned()
                .zip(parts.iter().skip(1).cloned())
                .collect::<Vec<_>>()
        });
        Self {
            stand_ins: names,
            permitted: permitted.collect(),
            answers: session.name_places.clone(),
        }
    }

    const SHARED: &str = "a participant";

    pub fn is_empty(&self) -> bool {
        self.stand_ins.is_empty()
    }

    fn stand_in(&self, word: &str) -> Option<(&str, &'static str)> {
        let of_spelling = |spelt: &String| {
            let ending = || {
                let ends_in = |name: &String| {
                    name.len() >= DISTINCTIVE && spelt.len() > name.len() && spelt.ends_with(name)
                };
                self.stand_ins
                    .iter()
                    .filter(|(name, _)| ends_in(name))
                    .max()
                    .map(|(_, label)| label)
            };
            // Nordic and German possessives have no apostrophe. The capital keeps "marks" from matching Mark.
            let possessive = || {
                self.stand_ins
                    .get(spelt.strip_suffix('s').filter(|_| is_capitalised(word))?)
            };
            let label = self
                .stand_ins
                .get(spelt)
                .or_else(ending)
                .map(|label| (label.as_str(), ""));
            label.or_else(|| Some((possessive()?.as_str(), "'s")))
        };
        spellings(word).iter().find_map(of_spelling)
    }

    /// `None` if it can be told: it has a capital and is no ordinary word, or it stands by the rest of the name.
    fn doubt(&self, words: &[&str], index: usize) -> Option<DoubtfulPlace> {
        let word = words[index];
        let is_ordinary = is_everyday(&word.to_lowercase());
        let neighbour = |place: Option<usize>, between: Option<usize>| {
            let is_joined = matches!(words.get(between?), Some(&(" " | "-" | ".")));
            words
                .get(place?)
                .filter(|other| is_joined && !other.eq_ignore_ascii_case(word))
        };
        let neighbours = [
            neighbour(index.checked_sub(2), index.checked_sub(1)),
            neighbour(Some(index + 2), Some(index + 1)),
        ];
        let is_in_a_name = neighbours.into_iter().flatten().any(|other| {
            let is_surely_a_name = !is_everyday(&other.to_lowercase())
                || (is_capitalised(other) && is_capitalised(word));
            is_surely_a_name && self.stand_in(other).is_some()
        });
        if is_in_a_name || (is_capitalised(word) && !is_ordinary) {
            return None;
        }
        let within = |reach: usize| {
            words[index.saturating_sub(reach)..words.len().min(index + reach + 1)].concat()
        };
        let key = Id::from(&*fingerprint(&within(4)));
        let answer = self.answers.get(&key).and_then(|place| place.is_the_name);
        Some(DoubtfulPlace {
            key,
            word: word.to_owned(),
            around: within(8).trim().replace('\n', " "),
            is_replaced: answer.map_or(is_capitalised(word) || !is_ordinary, |answer| {
                answer == YesNo::Yes
            }),
            is_settled: answer.is_some(),
        })
    }

    /// The words of the text, unless it plainly holds no name. Cutting it up is what takes the time.
    fn words_of<'a>(&self, text: &'a str) -> Option<Vec<&'a str>> {
        let may_hold_one = |spelt: &String| self.stand_ins.keys().any(|name| spelt.contains(name));
        spellings(text)
            .iter()
            .any(may_hold_one)
            .then(|| words(text).collect())
    }

    /// What would stand in for the word, unless it is part of a name that may be printed.
    fn stand_in_at(&self, words: &[&str], index: usize) -> Option<(&str, &'static str)> {
        let is_permitted = |first: usize| matches!(words.get(first..first + 3), Some([one, " ", other]) if self.permitted.contains(&(plain(one), plain(other))));
        self.stand_in(words[index])
            .filter(|_| !is_permitted(index) && !index.checked_sub(2).is_some_and(is_permitted))
    }

    pub fn doubtful_places(&self, text: &str) -> Vec<DoubtfulPlace> {
        let words = self.words_of(text).unwrap_or_default();
        let found = (0..words.len()).filter(|index| self.stand_in_at(&words, *index).is_some());
        found
            .filter_map(|index| self.doubt(&words, index))
            .collect()
    }

    /// The text with each run of name words as one stand-in, if it holds any.
    pub fn replace(&self, text: &str) -> Option<Text> {
        let words = self.words_of(text)?;
        let mut result = String::with_capacity(text.len());
        let mut changed = false;
        // The stand-in just written: where it starts and ends, and what it is.
        let mut run: Option<(usize, usize, &str)> = None;
        for (index, word) in words.iter().enumerate() {
            let is_the_name = |_: &_| {
                self.doubt(&words, index)
                    .is_none_or(|place| place.is_replaced)
            };
            let Some((mut label, ending)) = self.stand_in_at(&words, index).filter(is_the_name)
            else {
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

fn is_capitalised(word: &str) -> bool {
    word.starts_with(char::is_uppercase)
}

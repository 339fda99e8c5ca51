//! A list to choose from, narrowed by typing.

use std::rc::Rc;

use fuzzy_matcher::{FuzzyMatcher, skim::SkimMatcherV2};

use super::{Handler, OnPaste, Para, Workshop};
use crate::tui::{command::Command, editor::Editor};

/// The option that leaves a field empty.
pub const NOT_SET: &str = "(not set)";

/// One option of a picker.
#[derive(Clone)]
pub struct Pick {
    pub label: String,
    /// Shown on the right.
    pub note: String,
    pub detail: Vec<Para>,
    pub marked: bool,
    /// The key that stands before its label, and that takes it at once in a menu.
    pub key: Option<char>,
    /// Other words that find it.
    pub words: String,
    /// Among equally good matches, one that can change the session comes last.
    pub edits: bool,
    /// The menu comes back after it.
    pub repeats: bool,
    pub run: Handler,
}

impl Pick {
    pub fn new(label: impl ToString, run: impl Fn(&mut dyn Workshop) + 'static) -> Self {
        Self {
            label: label.to_string(),
            note: String::new(),
            detail: Vec::new(),
            marked: false,
            key: None,
            words: String::new(),
            edits: false,
            repeats: false,
            run: Rc::new(run),
        }
    }

    pub fn note(self, note: impl ToString) -> Self {
        Self {
            note: note.to_string(),
            ..self
        }
    }

    pub fn help(mut self, text: impl ToString) -> Self {
        self.detail
            .extend(Some(Para::plain(text)).filter(|para| !para.text.is_empty()));
        self
    }

    pub fn keyed(self, key: Option<char>) -> Self {
        Self { key, ..self }
    }

    pub fn found_by(self, words: impl ToString) -> Self {
        Self {
            words: words.to_string().to_lowercase(),
            ..self
        }
    }

    pub fn marked(self, marked: bool) -> Self {
        Self { marked, ..self }
    }
}

/// How well a pick answers what was typed. The fields come in the order of their weight.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Fit {
    is_its_key_or_name: bool,
    begins_with_the_words: bool,
    has_whole_words: bool,
    begins_alike: bool,
    holds_the_words: bool,
    changes_nothing: bool,
    closeness: i64,
}

impl Pick {
    fn searched_text(&self) -> String {
        format!("{} {} {}", self.label, self.note, self.words).to_lowercase()
    }

    fn holds(&self, query: &str) -> bool {
        let text = self.searched_text();
        query.split_whitespace().all(|word| text.contains(word))
    }

    fn fit(&self, query: &str, matcher: &SkimMatcherV2) -> Option<Fit> {
        let label = self.label.to_lowercase();
        let text = self.searched_text();
        let is_its_key = self
            .key
            .is_some_and(|key| query.chars().eq(key.to_lowercase()));
        let holds_the_words = is_its_key || self.holds(query);
        let own_words = || text.split(|letter: char| !letter.is_alphanumeric() && letter != '-');
        Some(Fit {
            is_its_key_or_name: is_its_key || label == query,
            begins_with_the_words: label
                .strip_prefix(query)
                .is_some_and(|rest| !rest.starts_with(char::is_alphanumeric)),
            has_whole_words: query
                .split_whitespace()
                .all(|word| own_words().any(|own| own == word)),
            begins_alike: label.starts_with(query),
            holds_the_words,
            changes_nothing: !self.edits,
            closeness: matcher
                .fuzzy_match(&label, query)
                .or(holds_the_words.then_some(0))?,
        })
    }
}

/// How typing narrows a picker.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Matching {
    /// The letters in order, best match first.
    Fuzzy,
    /// Every word somewhere in the label or note, in the order given.
    Words,
    /// No narrowing: the key of a pick takes it at once.
    Keys,
    /// No narrowing: typing goes to the entry line, so that no word is taken for the name of a level. With a hint of
    /// what it makes there.
    None(&'static str),
}

/// A list to choose from, narrowed by typing.
#[derive(Clone)]
pub struct Picker {
    pub title: String,
    pub picks: Vec<Pick>,
    pub matching: Matching,
    /// Enter marks or unmarks, and Esc closes.
    pub several: bool,
    /// Makes a new option of what was typed, under this label.
    pub invent: Option<(&'static str, OnPaste)>,
    /// The picks from this one on are rarely wanted, so a new option is offered before them.
    pub rare_from: usize,
    /// The command that opened it, if that works everywhere.
    pub opened_by: Option<Command>,
    /// The sign that opened it, which belongs to the text if that turns out to be a sentence.
    pub opened_by_sign: Option<char>,
    pub query: Editor,
    /// Indices into `picks`; one past the end stands for `invent`.
    pub shown: Vec<usize>,
    pub cursor: usize,
}

impl Picker {
    pub fn new(title: impl ToString, picks: impl IntoIterator<Item = Pick>) -> Self {
        let picks: Vec<Pick> = picks.into_iter().collect();
        Self {
            title: title.to_string(),
            shown: (0..picks.len()).collect(),
            cursor: picks.iter().position(|pick| pick.marked).unwrap_or(0),
            rare_from: picks.len(),
            picks,
            matching: Matching::Fuzzy,
            several: false,
            invent: None,
            opened_by: None,
            opened_by_sign: None,
            query: Editor::new(""),
        }
    }

    pub fn has_query(&self) -> bool {
        matches!(self.matching, Matching::Fuzzy | Matching::Words)
    }

    pub fn several(self) -> Self {
        Self {
            several: true,
            cursor: 0,
            ..self
        }
    }

    pub fn by_words(self) -> Self {
        Self {
            matching: Matching::Words,
            ..self
        }
    }

    pub fn inventing(
        self,
        label: &'static str,
        invent: impl Fn(&mut dyn Workshop, &str) + 'static,
    ) -> Self {
        Self {
            invent: Some((label, Rc::new(invent))),
            ..self
        }
    }

    /// Adds picks that Enter alone never takes.
    pub fn and_rarely(mut self, picks: impl IntoIterator<Item = Pick>) -> Self {
        self.picks.extend(picks);
        self.narrow();
        self
    }

    /// Whether Enter would make a new option of no text.
    pub fn wants_a_name(&self) -> bool {
        self.shown.get(self.cursor) == Some(&self.picks.len())
            && self.query.text().trim().is_empty()
    }

    /// What was typed, if it leads to none of the options.
    pub fn unmatched_text(&self) -> Option<&str> {
        let matches = self.shown.iter().any(|index| *index < self.picks.len());
        Some(self.query.text().trim()).filter(|text| !text.is_empty() && !matches)
    }

    pub fn narrow(&mut self) {
        let query = self.query.text().trim().to_lowercase();
        let matcher = SkimMatcherV2::default().ignore_case();
        let score = |pick: &Pick| match self.matching {
            _ if query.is_empty() => Some(Fit::default()),
            Matching::Keys | Matching::None(_) => None,
            Matching::Words => pick.holds(&query).then(Fit::default),
            Matching::Fuzzy => pick.fit(&query, &matcher),
        };
        let mut scored: Vec<_> = self
            .picks
            .iter()
            .enumerate()
            .filter_map(|(index, pick)| Some((score(pick)?, index)))
            .collect();
        scored.sort_by_key(|(score, _)| std::cmp::Reverse(*score));
        let invented = (self.invent.is_some()
            && (!query.is_empty() || self.rare_from < self.picks.len()))
        .then_some(self.picks.len());
        // Typing a title in full asks for that one, not for another of the same name.
        let is_usual = |index: &usize| {
            *index < self.rare_from || self.picks[*index].label.to_lowercase() == query
        };
        let (usual, rare): (Vec<usize>, Vec<usize>) = scored
            .into_iter()
            .map(|(_, index)| index)
            .partition(is_usual);
        self.shown = usual.into_iter().chain(invented).chain(rare).collect();
        self.cursor = 0;
    }

    /// The option on a line of the narrowed list.
    pub fn option(&self, line: usize) -> Option<Pick> {
        self.picks.get(*self.shown.get(line)?).cloned().or_else(|| {
            let (label, invent) = self.invent.clone()?;
            let typed = self.query.text().trim().to_owned();
            let name = if typed.is_empty() {
                "(type its title)"
            } else {
                &typed
            };
            Some(Pick::new(format!("{label}: {name}"), move |workshop| {
                invent(workshop, &typed)
            }))
        })
    }
}

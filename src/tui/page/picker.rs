use std::rc::Rc;

use fuzzy_matcher::{FuzzyMatcher, skim::SkimMatcherV2};

use super::{OnPaste, Para, Run};
use crate::tui::{App, editor::Editor};

/// One option of a picker.
#[derive(Clone)]
pub struct Pick {
    pub label: String,
    /// Shown on the right.
    pub note: String,
    pub detail: Vec<Para>,
    pub marked: bool,
    pub run: Run,
}

impl Pick {
    pub fn new(label: impl ToString, run: impl Fn(&mut App) + 'static) -> Self {
        Self { label: label.to_string(), note: String::new(), detail: Vec::new(), marked: false, run: Rc::new(run) }
    }

    pub fn note(self, note: impl ToString) -> Self {
        Self { note: note.to_string(), ..self }
    }

    pub fn help(mut self, text: impl ToString) -> Self {
        self.detail.extend(Some(Para::plain(text)).filter(|para| !para.text.is_empty()));
        self
    }

    pub fn marked(self, marked: bool) -> Self {
        Self { marked, ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Matching {
    /// The letters in order, best match first.
    Fuzzy,
    /// Every word somewhere in the label or note, in the order given.
    Words,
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
            query: Editor::new(""),
        }
    }

    pub fn several(self) -> Self {
        Self { several: true, cursor: 0, ..self }
    }

    pub fn by_words(self) -> Self {
        Self { matching: Matching::Words, ..self }
    }

    pub fn inventing(self, label: &'static str, invent: impl Fn(&mut App, &str) + 'static) -> Self {
        Self { invent: Some((label, Rc::new(invent))), ..self }
    }

    /// Adds picks that Enter alone never takes.
    pub fn and_rarely(mut self, picks: impl IntoIterator<Item = Pick>) -> Self {
        self.picks.extend(picks);
        self.narrow();
        self
    }

    /// Whether Enter would make a new option of no text.
    pub fn wants_a_name(&self) -> bool {
        self.shown.get(self.cursor) == Some(&self.picks.len()) && self.query.text().trim().is_empty()
    }

    pub fn narrow(&mut self) {
        let (query, matcher) = (self.query.text().trim().to_lowercase(), SkimMatcherV2::default().ignore_case());
        let score = |pick: &Pick| {
            let (label, note) = (pick.label.to_lowercase(), pick.note.to_lowercase());
            let has_words = query.split_whitespace().all(|word| label.contains(word) || note.contains(word));
            match self.matching {
                _ if query.is_empty() => Some((false, false, 0)),
                Matching::Words => has_words.then_some((false, false, 0)),
                Matching::Fuzzy => {
                    let closeness = matcher.fuzzy_match(&label, &query).or(has_words.then_some(0))?;
                    Some((label.starts_with(&query), has_words, closeness))
                }
            }
        };
        let mut scored: Vec<_> =
            self.picks.iter().enumerate().filter_map(|(index, pick)| Some((score(pick)?, index))).collect();
        scored.sort_by_key(|(score, _)| std::cmp::Reverse(*score));
        let invented = (self.invent.is_some() && (!query.is_empty() || self.rare_from < self.picks.len()))
            .then_some(self.picks.len());
        // Typing a title in full asks for that one, not for another of the same name.
        let is_usual = |index: &usize| *index < self.rare_from || self.picks[*index].label.to_lowercase() == query;
        let (usual, rare): (Vec<usize>, Vec<usize>) = scored.into_iter().map(|(_, index)| index).partition(is_usual);
        self.shown = usual.into_iter().chain(invented).chain(rare).collect();
        self.cursor = 0;
    }

    /// The option on a line of the narrowed list.
    pub fn option(&self, line: usize) -> Option<Pick> {
        self.picks.get(*self.shown.get(line)?).cloned().or_else(|| {
            let ((label, invent), typed) = (self.invent.clone()?, self.query.text().trim().to_owned());
            let name = if typed.is_empty() { "(type its title)" } else { &typed };
            Some(Pick::new(format!("{label}: {name}"), move |app| invent(app, &typed)))
        })
    }
}

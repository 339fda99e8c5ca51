//! The text being typed. It moves and deletes whole graphemes, and wraps exactly as the rest of the screen does.

use unicode_segmentation::UnicodeSegmentation;

use super::key::Key;
use crate::{
    model::clean,
    text_layout::text::{line_ranges, width},
};

/// A text and the cursor in it.
#[derive(Clone, Debug, Default)]
struct State {
    text: String,
    /// A byte offset on a grapheme boundary.
    cursor: usize,
}

/// The kind of the last edit, so that undo takes back a run of them.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Stroke {
    Letter,
    Erase,
}

/// A text that is being typed.
#[derive(Clone, Debug, Default)]
pub struct Editor {
    state: State,
    undone: Vec<State>,
    earlier: Vec<State>,
    /// Strokes of one kind in a row are undone together.
    stroke: Option<Stroke>,
    /// The width it was last drawn at, which Up and Down go by.
    pub cells: usize,
    /// All the text is selected: typing replaces it, and moving the cursor keeps it.
    pub selected: bool,
}

/// The wrapped text, and the line and column of the cursor.
pub struct Layout<'a> {
    pub lines: Vec<&'a str>,
    pub cursor: (usize, usize),
}

impl Editor {
    pub fn new(text: &str) -> Self {
        Self {
            state: State {
                text: text.to_owned(),
                cursor: text.len(),
            },
            cells: 72,
            ..Self::default()
        }
    }

    pub fn text(&self) -> &str {
        &self.state.text
    }

    pub fn before_cursor(&self) -> &str {
        &self.state.text[..self.state.cursor]
    }

    fn after_cursor(&self) -> &str {
        &self.state.text[self.state.cursor..]
    }

    fn splice(&mut self, from: usize, to: usize, new: &str, stroke: Option<Stroke>) {
        let (from, to) = if std::mem::take(&mut self.selected) {
            (0, self.text().len())
        } else {
            (from, to)
        };
        if from == to && new.is_empty() {
            return;
        }
        if stroke.is_none() || stroke != self.stroke {
            self.earlier.push(self.state.clone());
        }
        self.stroke = stroke.filter(|_| new != " ");
        self.undone.clear();
        self.state.text.replace_range(from..to, new);
        self.state.cursor = from + new.len();
    }

    pub fn insert(&mut self, text: &str) {
        self.replace_before(0, text);
    }

    /// Replaces the last `bytes` before the cursor.
    pub fn replace_before(&mut self, bytes: usize, text: &str) {
        self.splice(
            self.state.cursor.saturating_sub(bytes),
            self.state.cursor,
            &clean(text),
            None,
        );
    }

    pub fn undo(&mut self) -> bool {
        self.stroke = None;
        self.earlier
            .pop()
            .map(|state| self.undone.push(std::mem::replace(&mut self.state, state)))
            .is_some()
    }

    pub fn redo(&mut self) -> bool {
        self.undone
            .pop()
            .map(|state| self.earlier.push(std::mem::replace(&mut self.state, state)))
            .is_some()
    }

    fn grapheme_back(&self) -> usize {
        self.before_cursor()
            .grapheme_indices(true)
            .next_back()
            .map_or(0, |(at, _)| at)
    }

    fn grapheme_on(&self) -> usize {
        self.state.cursor
            + self
                .after_cursor()
                .graphemes(true)
                .next()
                .map_or(0, str::len)
    }

    fn word_back(&self) -> usize {
        self.before_cursor()
            .trim_end()
            .trim_end_matches(|c: char| !c.is_whitespace())
            .len()
    }

    fn word_on(&self) -> usize {
        self.state.text.len()
            - self
                .after_cursor()
                .trim_start_matches(|c: char| !c.is_whitespace())
                .trim_start()
                .len()
    }

    fn paragraph_start(&self) -> usize {
        self.before_cursor().rfind('\n').map_or(0, |at| at + 1)
    }

    fn paragraph_end(&self) -> usize {
        self.after_cursor()
            .find('\n')
            .map_or(self.state.text.len(), |at| self.state.cursor + at)
    }

    /// The offset in the same column of the line above or below, if there is one.
    fn line_away(&self, by: isize) -> Option<usize> {
        let (line, column) = self.layout().cursor;
        let range = line_ranges(self.text(), self.cells)
            .get(line.checked_add_signed(by)?)?
            .clone();
        let text = self.text()[range.clone()].trim_end();
        let mut used = 0;
        let mut graphemes = text.grapheme_indices(true);
        let beyond = graphemes.find(|(_, grapheme)| {
            used += width(grapheme);
            used > column
        });
        Some(range.start + beyond.map_or(text.len(), |(at, _)| at))
    }

    /// False if the key means nothing here, as Up does on the first line.
    pub fn press(&mut self, key: Key) -> bool {
        let here = self.state.cursor;
        match key {
            Key::Char(letter) => self.splice(
                here,
                here,
                &clean(letter.encode_utf8(&mut [0; 4])),
                Some(Stroke::Letter),
            ),
            Key::Backspace => self.splice(self.grapheme_back(), here, "", Some(Stroke::Erase)),
            Key::Delete => self.splice(here, self.grapheme_on(), "", Some(Stroke::Erase)),
            Key::Ctrl('w') | Key::WordBackspace => self.splice(self.word_back(), here, "", None),
            Key::Ctrl('u') => self.splice(self.paragraph_start(), here, "", None),
            Key::Ctrl('k') => self.splice(here, self.paragraph_end(), "", None),
            Key::Ctrl('o') => self.splice(here, here, "\n", None),
            _ => return self.move_cursor(key),
        }
        true
    }

    fn move_cursor(&mut self, key: Key) -> bool {
        let target = match key {
            Key::Left => Some(self.grapheme_back()),
            Key::Right => Some(self.grapheme_on()),
            Key::WordLeft | Key::DragLeft => Some(self.word_back()),
            Key::WordRight | Key::DragRight => Some(self.word_on()),
            Key::Home | Key::Ctrl('a') => Some(self.paragraph_start()),
            Key::End | Key::Ctrl('e') => Some(self.paragraph_end()),
            Key::PageUp => Some(0),
            Key::PageDown => Some(self.text().len()),
            Key::Up => self.line_away(-1),
            Key::Down => self.line_away(1),
            _ => None,
        };
        target
            .map(|target| (self.state.cursor, self.stroke, self.selected) = (target, None, false))
            .is_some()
    }

    pub fn layout(&self) -> Layout<'_> {
        let ranges = line_ranges(self.text(), self.cells);
        let line = ranges
            .iter()
            .rposition(|range| range.start <= self.state.cursor)
            .unwrap_or(0);
        let column = ranges.get(line).map_or(0, |range| {
            width(&self.text()[range.start..self.state.cursor])
        });
        Layout {
            lines: ranges
                .into_iter()
                .map(|range| &self.text()[range])
                .collect(),
            cursor: (line, column),
        }
    }
}

//! Keys in a picker, the palette and the row's menu.

use unicode_segmentation::UnicodeSegmentation;

use super::{App, Layer};
use crate::tui::{
    command::Command,
    key::Key,
    page::{Matching, Picker},
};

/// Fewer words that fit nowhere are a search that failed or a value that was mistyped, and can be corrected.
const FEWEST_WORDS_OF_A_SENTENCE: usize = 3;

pub(super) fn is_a_sentence(text: &str) -> bool {
    text.unicode_words()
        .nth(FEWEST_WORDS_OF_A_SENTENCE - 1)
        .is_some()
}

/// The text of a picker that would be lost by closing it.
pub(super) fn sentence_in(picker: &Picker) -> Option<&str> {
    picker.unmatched_text().filter(|text| is_a_sentence(text))
}

impl App {
    pub(super) fn picker_mut(&mut self) -> Option<&mut Picker> {
        match self.layers.last_mut()? {
            Layer::Picker(picker) => Some(picker),
            _ => None,
        }
    }

    pub(super) fn press_in_picker(&mut self, key: Key) {
        let page = self.page_lines() / 2;
        let Some(picker) = self.picker_mut() else {
            return;
        };
        let last = picker.shown.len().saturating_sub(1);
        let is_menu = picker.matching == Matching::Keys;
        match key {
            Key::Esc => self.leave_picker(),
            Key::Left if is_menu => self.leave_picker(),
            Key::Enter if picker.wants_a_name() => {
                self.say("Type its title first, or choose one of the others.")
            }
            Key::Enter if picker.shown.is_empty() => {
                self.close_picker_keeping(Picker::unmatched_text)
            }
            Key::Enter => self.take_pick(),
            Key::Down | Key::Tab => {
                picker.cursor = if picker.cursor < last {
                    picker.cursor + 1
                } else {
                    0
                }
            }
            Key::Up | Key::BackTab => picker.cursor = picker.cursor.checked_sub(1).unwrap_or(last),
            Key::PageDown => picker.cursor = (picker.cursor + page).min(last),
            Key::PageUp => picker.cursor = picker.cursor.saturating_sub(page),
            Key::Char(letter) if is_menu => self.press_in_menu(letter),
            Key::Char(letter) if !picker.has_query() => {
                self.type_over_layer(&letter.to_string(), false)
            }
            Key::Ctrl('o') => {}
            _ => {
                let before = picker.query.text().to_owned();
                if picker.query.press(key) && picker.query.text() != before {
                    self.query_changed();
                }
            }
        }
    }

    pub(super) fn query_changed(&mut self) {
        if let Some(picker) = self.picker_mut() {
            picker.narrow();
        }
    }

    fn press_in_menu(&mut self, letter: char) {
        let Some(picker) = self.picker_mut() else {
            return;
        };
        match picker
            .picks
            .iter()
            .position(|pick| pick.key == Some(letter))
        {
            Some(place) => {
                picker.cursor = place;
                self.take_pick();
            }
            None => {
                self.layers.pop();
                self.press_character(letter);
            }
        }
    }

    pub(super) fn leave_picker(&mut self) {
        self.close_picker_keeping(sentence_in);
    }

    fn close_picker_keeping(&mut self, text_of: fn(&Picker) -> Option<&str>) {
        let Some(Layer::Picker(picker)) = self.layers.pop() else {
            return;
        };
        if let Some(text) = text_of(&picker) {
            let sign = picker.opened_by_sign.map(String::from).unwrap_or_default();
            if self.keep_as_note(&format!("{sign}{text}")) {
                self.say("Nothing matched, so the text is kept as a note. Ctrl-Z drops it.");
            }
        }
    }

    fn take_pick(&mut self) {
        let serial = self.history.serial;
        let Some(picker) = self.picker_mut() else {
            return;
        };
        let line = picker.cursor;
        let Some(pick) = picker.option(line) else {
            return;
        };
        let several = picker.several;
        let from_palette = picker.opened_by == Some(Command::Palette);
        if picker.opened_by == Some(Command::Search) {
            let query = picker.query.text().trim().to_owned();
            self.remember_search(&query, line);
        }
        if !several {
            self.layers.pop();
        }
        if from_palette {
            self.close_layers();
        }
        (pick.run)(self);
        if pick.repeats && self.layers.is_empty() {
            self.open_menu(Some(line));
        }
        if several && self.history.serial != serial {
            self.toggle_mark();
        }
    }

    /// After a pick among several: shows its new state in the whole list.
    fn toggle_mark(&mut self) {
        let Some(picker) = self.picker_mut() else {
            return;
        };
        let index = picker.shown.get(picker.cursor).copied().unwrap_or_default();
        if let Some(pick) = picker.picks.get_mut(index) {
            pick.marked = !pick.marked;
        }
        picker.query.replace_before(usize::MAX, "");
        picker.narrow();
        picker.cursor = picker
            .shown
            .iter()
            .position(|shown| *shown == index)
            .unwrap_or(0);
    }
}

//! A facilitator who is listening starts a sentence without opening a field. Its first letters may have been
//! commands, so once it is clearly a word they are taken back and the text is kept.

use super::{App, Layer, Place};
use crate::{
    model::{Seconds, Stamp},
    tui::{
        page::{Layout, key_name},
        screens::Screen,
        terminal::Key,
    },
};

/// Letters further apart than this are separate commands: a typist is quicker, and a reader of the screen slower.
const WITHIN_A_WORD: Seconds = Seconds::from_millis(600);

/// Letters typed in a row outside any field, and how things stood before the first.
pub struct Burst {
    text: String,
    last: Stamp,
    /// One of them was no command.
    strayed: bool,
    /// It began on a row that takes prose.
    on_prose: bool,
    edits: usize,
    place: Place,
    trail: Vec<Place>,
    row: String,
}

impl App {
    /// Follows a key that is about to be handled, and says whether it was taken as prose instead.
    pub(super) fn takes_as_prose(&mut self, key: Key, is_command: bool, about: Option<String>) -> bool {
        let now = self.now();
        // Letters that lead from a menu to a screen are commands typed ahead, as they are on a slow link.
        let led_away = |burst: &Burst| !burst.on_prose && burst.place != self.navigation.place;
        let going_on = self.burst.take().filter(|burst| now.since(burst.last) <= WITHIN_A_WORD && !led_away(burst));
        let Key::Char(letter) = key else { return false };
        let mut burst = match going_on {
            // `nnn` and `jjj` are no start of a word.
            Some(burst) if burst.text.chars().all(|typed| typed == letter) => return false,
            Some(burst) if letter.is_alphabetic() || " ',".contains(letter) => burst,
            _ if letter.is_alphabetic() && self.layers.is_empty() => Burst {
                text: String::new(),
                last: now,
                strayed: false,
                on_prose: self.row_takes_prose(),
                edits: self.history.depth(),
                place: self.place().clone(),
                trail: self.navigation.trail.clone(),
                row: about.unwrap_or_else(|| self.navigation.selected_key()),
            },
            _ => return false,
        };
        burst.text.push(letter);
        (burst.last, burst.strayed) = (now, burst.strayed || !is_command);
        let first = burst.text.chars().count() == 1;
        // On the start screen there is no session to keep a note in.
        if burst.strayed && (!first || burst.on_prose) && burst.place.screen != Screen::Start {
            self.keep_as_prose(burst);
            return true;
        }
        self.burst = Some(burst);
        false
    }

    fn keep_as_prose(&mut self, burst: Burst) {
        self.layers.retain(|layer| !matches!(layer, Layer::Sheet(_)));
        if self.history.take_back_to(burst.edits, &mut self.session) {
            self.session_changed();
        }
        self.jump(burst.place, &burst.row);
        self.navigation.trail = burst.trail;
        if !self.continue_row(&burst.text) {
            self.start_note_with(&burst.text);
            self.say("That looked like text, so it is a note. Ctrl-U and Esc drop it.");
        }
    }

    pub(super) fn stray(&mut self, key: Key) {
        if matches!(key, Key::Char(_)) {
            self.say(format!("{} does nothing here. ? lists the keys; Ctrl-N takes a note.", key_name(key)));
        }
    }

    fn row_takes_prose(&mut self) -> bool {
        let in_place = matches!(self.page().layout, Layout::Form | Layout::Split(_));
        in_place && self.selected_row().and_then(|row| row.field).is_some_and(|field| field.is_prose())
    }

    /// Adds text to the prose under the cursor, if there is any to add to.
    pub(super) fn continue_row(&mut self, text: &str) -> bool {
        if !self.row_takes_prose() {
            return false;
        }
        self.edit_row();
        let goes_on = self.draft().is_some_and(|draft| !draft.is_blank());
        self.type_text(&format!("{}{text}", if goes_on { " " } else { "" }));
        true
    }
}

//! A facilitator who is listening starts a sentence without opening a field. Its first letters may have been
//! commands, so once it is clearly a word they are taken back and the text is kept.

use super::{App, Layer, Place};
use crate::{
    model::{Seconds, Stamp},
    tui::{
        page::{Destination, Layout, key_name},
        screens::Screen,
        terminal::Key,
    },
};

/// Letters further apart than this are separate commands: a typist is quicker, and a reader of the screen slower.
const WITHIN_A_WORD: Seconds = Seconds::from_millis(600);
/// How long `q` waits for the `u` that would make it a word.
pub const BEFORE_QUITTING: Seconds = Seconds::from_millis(300);

/// What a key is about to do.
#[derive(Clone, Copy, PartialEq)]
pub enum Use {
    Command,
    /// It goes into a field or picker that an earlier letter opened.
    Typing,
    Nothing,
}

/// Letters typed in a row from outside any field, and how things stood before the first.
pub struct Burst {
    text: String,
    uses: Vec<Use>,
    last: Stamp,
    /// It began on a row that takes prose.
    on_prose: bool,
    edits: usize,
    place: Place,
    trail: Vec<Place>,
    row: String,
}

impl Burst {
    /// Two commands that could begin a word, and a third key hard on them: `dat`, `nev`, `do `.
    fn reads_as_a_word(&self) -> bool {
        let letters: Vec<char> = self.text.chars().collect();
        let [first, second, third] = letters[..] else { return false };
        // Moving, citing, scoring and asking for the reason are what people really do type ahead.
        let scores = |letter: char| "nix".contains(letter);
        let scoring = (scores(first) || first.is_uppercase()) && scores(second) && (scores(third) || third == 'w');
        let typed_ahead = "jk".contains(first) || second == 'w' || scoring;
        let has_vowel = [first.to_ascii_lowercase(), second].iter().any(|letter| "aeiou".contains(*letter));
        self.uses[..2] == [Use::Command; 2]
            && has_vowel
            && !typed_ahead
            && !second.is_uppercase()
            && !third.is_uppercase()
    }
}

impl App {
    /// Follows a key that is about to be handled, and says whether it was taken as prose instead.
    pub(super) fn takes_as_prose(&mut self, key: Key, key_use: Use, about: Option<String>) -> bool {
        let (now, edits) = (self.now(), self.history.depth());
        // Letters that only lead from a menu to a screen are commands typed ahead, as they are on a slow link.
        let led_away = |burst: &Burst| {
            !burst.on_prose && (burst.edits == edits || burst.uses.len() == 1) && burst.place != self.navigation.place
        };
        let going_on = self.burst.take().filter(|burst| now.since(burst.last) <= WITHIN_A_WORD && !led_away(burst));
        // On the start screen there is no session to keep a note in.
        let (Key::Char(letter), false) = (key, self.place().screen == Screen::Start) else { return false };
        let mut burst = match going_on {
            // `2 crews` and `2.5 bar` are prose, but `2i` leads to the interviews.
            Some(mut burst) if burst.text.starts_with(|c: char| c.is_ascii_digit()) => {
                burst.text.push(letter);
                let is_prose = !letter.is_ascii_digit() && (key_use == Use::Nothing || " .,:/-".contains(letter));
                match is_prose {
                    true => self.keep_as_prose(burst),
                    false => self.burst = letter.is_ascii_digit().then_some(Burst { last: now, ..burst }),
                }
                return is_prose;
            }
            // `nnn`, `jjj` and a run of yes and no are no start of a word.
            Some(burst)
                if key_use != Use::Typing
                    && burst
                        .text
                        .chars()
                        .all(|typed| typed == letter || ("yn".contains(typed) && "yn".contains(letter))) =>
            {
                return false;
            }
            Some(burst) if letter.is_alphabetic() || " ',".contains(letter) => burst,
            _ if self.layers.is_empty()
                && (letter.is_alphabetic() || (letter.is_ascii_digit() && self.is_on_prose_in_a_form())) =>
            {
                Burst {
                    text: String::new(),
                    uses: Vec::new(),
                    last: now,
                    on_prose: self.row_takes_prose(),
                    edits,
                    place: self.place().clone(),
                    trail: self.navigation.trail.clone(),
                    row: about.unwrap_or_else(|| self.navigation.selected_key()),
                }
            }
            _ => return false,
        };
        burst.text.push(letter);
        burst.uses.push(key_use);
        burst.last = now;
        let strayed =
            burst.text == "qu" || (burst.uses.contains(&Use::Nothing) && (burst.uses.len() > 1 || burst.on_prose));
        let finds_nothing = matches!(self.layers.last(), Some(Layer::Picker(picker)) if picker.shown.is_empty());
        if strayed || burst.reads_as_a_word() || (burst.on_prose && finds_nothing && burst.text.contains(' ')) {
            self.keep_as_prose(burst);
            return true;
        }
        self.burst = Some(burst).filter(|burst| burst.uses.len() < 3 || self.drafts().next().is_none());
        false
    }

    fn keep_as_prose(&mut self, burst: Burst) {
        // Whatever is open was opened by these letters, and holds nothing but them.
        self.layers.clear();
        if self.history.take_back_to(burst.edits, &mut self.session) {
            self.session_changed();
        }
        self.jump(burst.place, &burst.row);
        self.navigation.trail = burst.trail;
        if self.continue_row(&burst.text) {
            self.say("That looked like text, so it is in this field. Ctrl-Z takes it out.");
        } else {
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

    fn is_on_prose_in_a_form(&mut self) -> bool {
        self.page().layout == Layout::Form && self.row_takes_prose()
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

    /// On a number, time or date in a form, a digit begins the value rather than going to a step.
    pub fn row_takes_digits(&mut self) -> bool {
        let field = self.selected_row().and_then(|row| row.typed_into());
        self.page().layout == Layout::Form
            && field.is_some_and(|field| matches!(field.destination, Destination::Value(_)))
    }

    pub(super) fn begin_value(&mut self, digit: Key) {
        self.edit_row();
        self.type_key(digit);
        self.draft().into_iter().for_each(|draft| draft.tentative = true);
    }
}

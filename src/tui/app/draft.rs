//! A field with the text that is being typed into it.

use super::{EntryLine, clipboard::Clip};
use crate::{
    model::{Id, Session, Stamp},
    tui::{
        editor::Editor,
        key::Key,
        page::{Completion, Destination, Field, Store, Typed},
    },
};

/// Why a field is open, which decides where it is drawn and what Enter does after it.
pub enum DraftRole {
    /// It was opened by a command or with Enter.
    Opened,
    /// It was reached by filling in the field before it.
    Chained,
    /// The reason of the row under the cursor.
    Reason,
    /// It was begun by typing on a row, and the field is where its text goes if it is no more than text.
    Line(Box<EntryLine>),
}

/// A field with the text that is being typed into it.
pub struct Draft {
    pub field: Field,
    pub role: DraftRole,
    pub editor: Editor,
    pub speaker: Option<Id>,
    /// The key of the row that it belongs to.
    pub row: Option<String>,
    pub completions: Vec<Completion>,
    pub completion: usize,
    /// Why the text was last refused.
    pub error: Option<String>,
    pub(super) began: Stamp,
    /// For the item that the field creates, if it does.
    pub(super) id: Id,
    /// Removes the item that was added for this draft, if nothing is typed.
    pub(super) discard: Option<Store>,
    /// The history's serial after that item was added: while it holds, adding and naming are one edit.
    pub(super) joins: Option<u64>,
    /// What Ctrl-V put into it, and as which text. Only storing that takes it from where it was cut.
    pub(super) pasted: Option<(Clip, String)>,
}

/// Two letters in a row are more than a unit such as `s`, or the `E` of a number.
fn holds_a_word(text: &str) -> bool {
    text.split(|letter: char| !letter.is_alphabetic())
        .any(|word| word.chars().nth(1).is_some())
}

impl Draft {
    pub(super) fn typed(&self) -> Typed<'_> {
        Typed {
            text: self.editor.text(),
            speaker: self.speaker.clone(),
            at: self.began,
            id: &self.id,
        }
    }

    pub fn line(&self) -> Option<&EntryLine> {
        match &self.role {
            DraftRole::Line(line) => Some(line),
            _ => None,
        }
    }

    pub(super) fn line_mut(&mut self) -> Option<&mut EntryLine> {
        match &mut self.role {
            DraftRole::Line(line) => Some(line),
            _ => None,
        }
    }

    /// Whether it is the row's own field, opened.
    pub fn is_in_its_row(&self) -> bool {
        self.row.is_some() && matches!(self.role, DraftRole::Opened | DraftRole::Chained)
    }

    /// The one that its text names, or else the one that is chosen.
    pub fn speaker_shown<'a>(&self, session: &'a Session) -> Option<&'a str> {
        let named = self
            .field
            .speaker
            .as_ref()
            .and_then(|_| session.named_speaker(self.editor.text()));
        session.speaker(
            named
                .as_ref()
                .map(|(named, _)| named)
                .or(self.speaker.as_ref()),
        )
    }

    pub fn is_blank(&self) -> bool {
        self.editor.text().trim().is_empty()
    }

    pub fn is_changed(&self) -> bool {
        let new_speaker = !self.is_blank()
            && self
                .field
                .speaker
                .as_ref()
                .is_some_and(|before| *before != self.speaker);
        self.editor.text().trim() != &*self.field.text || new_speaker
    }

    /// Words in a field for a value, which cannot take them.
    pub(super) fn holds_stray_words(&self, session: &Session) -> bool {
        let Destination::Value(store) = &self.field.destination else {
            return false;
        };
        holds_a_word(self.editor.text()) && store(&mut session.clone(), &self.typed()).is_err()
    }

    pub(super) fn text_changed(&mut self) {
        let complete = self.field.complete.as_ref();
        self.completions = complete
            .map(|complete| complete(self.editor.before_cursor()))
            .unwrap_or_default();
        self.completion = 0;
        self.error = None;
    }

    /// False if the key neither edits the text nor chooses a completion.
    pub(super) fn edit_with(&mut self, key: Key) -> bool {
        let offered = self.completions.len();
        match (key, self.completions.get(self.completion)) {
            (Key::Tab, Some(completion)) => self
                .editor
                .replace_before(completion.replaces, &completion.text),
            (Key::Down | Key::Up, Some(_)) => {
                self.completion =
                    (self.completion + if key == Key::Down { 1 } else { offered - 1 }) % offered;
                return true;
            }
            (Key::Char(letter), _) if self.runs_into_old_text(letter) => {
                self.editor.insert(&format!(" {letter}"))
            }
            _ if self.editor.press(key) => {}
            _ => return false,
        }
        self.text_changed();
        true
    }

    /// Someone who fills in a form without looking does not know that this field has text already.
    fn runs_into_old_text(&self, letter: char) -> bool {
        let untouched =
            !self.field.text.is_empty() && self.editor.before_cursor() == &*self.field.text;
        matches!(self.role, DraftRole::Chained)
            && untouched
            && !self.editor.selected
            && letter.is_alphanumeric()
    }
}

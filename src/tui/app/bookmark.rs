//! Where the user was, so that a dropped link puts them back there.

use std::path::Path;

use serde::{Deserialize, Serialize};

use super::{App, Draft, DraftRole};
use crate::{
    store::{self, Autosaver},
    tui::{
        page::{Field, Preferences, Row, Slot},
        screen::Place,
        screens::data::note_text,
    },
};

/// The room's view reads its place, row and preferences too.
#[derive(Serialize, Deserialize)]
struct Bookmark {
    place: Place,
    trail: Vec<Place>,
    row: String,
    preferences: Preferences,
    /// Levels, a number or a time that were half typed on that row.
    value: Option<String>,
    /// Prose was being typed; it is in the session.
    interrupted: Option<Interrupted>,
}

/// What was being typed when the workshop ended.
#[derive(Serialize, Deserialize)]
enum Interrupted {
    Row,
    Reason,
    /// The latest note.
    Note,
    Elsewhere,
}

/// Whether this user's workshop on the file is in blind mode, or was when it closed.
pub fn was_left_blind(file: &Path) -> bool {
    let bookmark =
        store::last_place(file).and_then(|text| serde_json::from_str::<Bookmark>(&text).ok());
    bookmark.is_some_and(|bookmark| bookmark.preferences.blind)
}

impl App {
    pub fn bookmark(&self) -> String {
        let is_value = |draft: &&Draft| match draft.line() {
            Some(line) => line.holds_levels_or_a_value(),
            None => {
                draft.row.is_some()
                    && draft.field.is_value()
                    && !draft.holds_stray_words(&self.session)
            }
        };
        let value = self.drafts().find(is_value);
        let is_prose = |draft: &&Draft| {
            draft.field.is_prose() && draft.line().is_none_or(|line| line.is_text())
        };
        let prose = self
            .drafts()
            .filter(is_prose)
            .rfind(|draft| draft.is_changed());
        let bookmark = Bookmark {
            place: self.place().clone(),
            trail: self.navigation.trail.clone(),
            row: self.navigation.selected_key(),
            preferences: self.preferences.clone(),
            value: value
                .filter(|draft| draft.is_changed())
                .map(|draft| draft.editor.text().to_owned()),
            interrupted: prose.map(|draft| match draft.role {
                DraftRole::Reason => Interrupted::Reason,
                DraftRole::Line(_) => Interrupted::Elsewhere,
                _ if draft.row.is_some() => Interrupted::Row,
                _ if draft.field.is_note => Interrupted::Note,
                _ => Interrupted::Elsewhere,
            }),
        };
        serde_json::to_string(&bookmark).unwrap_or_default()
    }

    /// Goes back to where the user was. A bookmark that no longer fits is passed over.
    pub(super) fn resume(&mut self) {
        let saved = self.autosaver.as_ref().and_then(Autosaver::place);
        if let Some(bookmark) = saved.and_then(|text| serde_json::from_str::<Bookmark>(&text).ok())
        {
            self.jump(bookmark.place.clone(), &bookmark.row);
            self.prefer(|preferences| {
                *preferences = Preferences {
                    revealed: None,
                    ..bookmark.preferences
                }
            });
            self.navigation.trail = bookmark.trail;
            let same_row = self
                .selected_row()
                .is_some_and(|row| row.key == bookmark.row);
            if let Some(value) = bookmark
                .value
                .filter(|_| same_row && self.ensure_writable().is_ok())
            {
                self.enter_text(&value, false);
                self.say("You were typing this, and it has not been entered.");
            } else if let Some(interrupted) = bookmark
                .interrupted
                .filter(|_| self.ensure_writable().is_ok())
            {
                match (interrupted, self.scenario().notes.last().cloned()) {
                    (Interrupted::Row, _) if same_row => self.edit_row_again(),
                    (Interrupted::Reason, _) if same_row => self.edit_reason(),
                    (Interrupted::Note, Some(note)) => {
                        self.ask(note_text::field(&self.context(), note))
                    }
                    _ => {}
                }
                self.say("What you were typing last time was saved.");
            }
        }
        if let Some((run, reading)) = self
            .running_stopwatch()
            .map(|run| (run.label().to_owned(), run.reading(self.now())))
        {
            self.say(format!(
                "The stopwatch of \"{run}\" kept running and reads {}. Correct any mark you missed.",
                reading.clock()
            ));
        }
        // It cannot have run for less than its last mark, unless the clock was set back meanwhile.
        let now = self.now();
        if self
            .running_stopwatch()
            .is_some_and(|run| run.is_ahead_of(now))
        {
            self.doubt_running_runs();
        }
        self.heed_clock();
        self.show_notice();
    }

    /// Where the row's field would make another answer, this goes on in the one that it made.
    fn edit_row_again(&mut self) {
        let Some(Row {
            key,
            field: Some(field),
            said: Some(said),
            ..
        }) = self.selected_row()
        else {
            return self.edit_row();
        };
        let at = said.text();
        let value = at
            .get(&mut self.session.clone())
            .cloned()
            .unwrap_or_default();
        let again = note_text::tagged_field(&self.context(), &field.name, Slot { value, at });
        self.open_draft(
            Field {
                actions: field.actions,
                ..again
            },
            DraftRole::Opened,
            Some(key),
        );
    }
}

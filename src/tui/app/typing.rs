//! Opens fields for typing, sends keys to them, and stores what was typed.

use super::{
    App, Draft, DraftRole, EntryLine, Layer,
    picking::{is_a_sentence, sentence_in},
};
use crate::{
    model::{Id, Session},
    tui::{
        command::Command,
        editor::Editor,
        key::Key,
        page::{Destination, Field, Finished, Layout, Row, Store},
    },
};

impl App {
    pub fn draft(&self) -> Option<&Draft> {
        match self.layers.last()? {
            Layer::Draft(draft) => Some(draft),
            _ => None,
        }
    }

    pub fn draft_mut(&mut self) -> Option<&mut Draft> {
        match self.layers.last_mut()? {
            Layer::Draft(draft) => Some(draft),
            _ => None,
        }
    }

    pub(super) fn drafts(&self) -> impl DoubleEndedIterator<Item = &Draft> {
        self.layers.iter().filter_map(|layer| {
            if let Layer::Draft(draft) = layer {
                Some(&**draft)
            } else {
                None
            }
        })
    }

    pub(super) fn open_draft(&mut self, field: Field, role: DraftRole, row: Option<String>) {
        let is_line = matches!(role, DraftRole::Line(_));
        let writes = !is_line && !matches!(field.destination, Destination::Command(_));
        let is_the_scribes = self.scribe.is_some() && writes && self.scribe_may_fill(&field);
        if let (true, Err(error)) = (writes && !is_the_scribes, self.ensure_writable()) {
            self.complain(error);
            return self.offer_rescue();
        }
        let last_speaker = self
            .preferences
            .speaker
            .clone()
            .filter(|id| self.session.participants.get(id).is_some());
        let last_speaker = last_speaker.filter(|_| field.follows_speaker);
        let speaker = field
            .speaker
            .clone()
            .and_then(|speaker| speaker.or(last_speaker));
        let mut editor = Editor::new(if is_line { "" } else { &field.text });
        editor.selected = !is_line && (field.is_proposal || !field.is_prose());
        let id = field
            .creates
            .map(|kind| self.fresh_id(kind))
            .unwrap_or_default();
        self.layers.push(Layer::Draft(Box::new(Draft {
            editor,
            field,
            role,
            speaker,
            row,
            completions: Vec::new(),
            completion: 0,
            error: None,
            began: self.now(),
            id,
            discard: None,
            joins: None,
            pasted: None,
        })));
    }

    pub(super) fn ask(&mut self, field: Field) {
        self.open_draft(field, DraftRole::Opened, None);
    }

    pub(super) fn edit_row(&mut self) {
        if let Some(Row {
            key,
            field: Some(field),
            ..
        }) = self.selected_row()
        {
            self.open_draft(field, DraftRole::Opened, Some(key));
        }
    }

    pub(super) fn edit_reason(&mut self) {
        if let Some(Row {
            key,
            reason: Some(reason),
            ..
        }) = self.selected_row()
        {
            self.open_draft(reason.field, DraftRole::Reason, Some(key));
        }
    }

    pub(super) fn edit_new_row(&mut self, discard: Store) {
        self.edit_row();
        let serial = self.history.serial;
        if let Some(draft) = self.draft_mut() {
            draft.discard = Some(discard);
            draft.joins = Some(serial);
        }
    }

    pub(super) fn edit_while_typing(&mut self, edit: impl FnOnce(&mut Self)) {
        let before = self.history.serial;
        let joins = self
            .draft_mut()
            .is_some_and(|draft| draft.joins == Some(before));
        edit(self);
        if joins && self.history.serial != before {
            self.history.join(&self.session);
            let serial = self.history.serial;
            if let Some(draft) = self.draft_mut() {
                draft.joins = Some(serial);
            }
        }
    }

    /// The session with every word that is being typed: in its field, or as a note if it has none.
    pub fn snapshot(&self) -> Session {
        let mut session = self.session.clone();
        for (number, layer) in self.layers.iter().enumerate() {
            match layer {
                Layer::Draft(draft) if draft.is_changed() => {
                    self.add_draft(&mut session, number, draft)
                }
                Layer::Picker(picker) if let Some(text) = sentence_in(picker) => {
                    self.add_loose_note(&mut session, number, text, self.now());
                }
                _ => {}
            }
        }
        session
    }

    fn add_draft(&self, session: &mut Session, number: usize, draft: &Draft) {
        let is_text = draft.line().is_none_or(EntryLine::is_text);
        match &draft.field.destination {
            // The item cannot be gone while its draft is open, and finishing the draft would report it.
            Destination::Prose(store) if is_text => drop(store(session, &draft.typed())),
            _ if draft.line().is_some_and(EntryLine::holds_a_reason)
                || draft.holds_stray_words(session) =>
            {
                self.add_loose_note(session, number, draft.editor.text(), draft.began);
            }
            _ => {}
        }
    }

    /// Stores the draft on top and closes it. If its text is refused, it stays open and says why.
    pub(super) fn finish_draft(&mut self) -> Finished {
        let Some(Layer::Draft(mut draft)) =
            self.layers.pop_if(|layer| matches!(layer, Layer::Draft(_)))
        else {
            return Finished::Refused;
        };
        let before = self.history.serial;
        let pasted = draft
            .pasted
            .as_ref()
            .filter(|(_, text)| draft.editor.text().contains(text));
        let pasted = pasted.map(|(clip, _)| (clip.clone(), self.session.clone()));
        let label = format!("change {}", draft.field.name);
        let stored = match (&draft.field.destination, &draft.discard) {
            (Destination::Command(submit), _) => submit(self, draft.editor.text().trim()),
            (_, Some(discard)) if draft.is_blank() => {
                self.try_edit(label, |session| discard(session))
            }
            _ if !draft.is_changed() => Ok(()),
            (Destination::Prose(store) | Destination::Value(store), _) => {
                self.try_edit(label, |session| store(session, &draft.typed()))
            }
        };
        if let Err(error) = stored {
            draft.error = Some(error.to_string());
            self.layers.push(Layer::Draft(draft));
            return Finished::Refused;
        }
        if let Some((clip, session)) = pasted {
            self.complete_paste(&clip, &session, before);
        }
        if draft.joins == Some(before) && self.history.serial != before {
            self.history.join(&self.session);
        }
        let finished = match (draft.is_blank(), draft.field.text.is_empty()) {
            (true, _) => Finished::Blank,
            (false, true) => Finished::Filled,
            (false, false) => Finished::Revised,
        };
        if draft.field.follows_speaker {
            self.preferences.speaker = draft.speaker;
        }
        finished
    }

    /// Closes the draft on top whatever it holds. Text that its field refuses becomes a note.
    pub(super) fn leave_draft(&mut self) {
        let Some(draft) = self.draft_mut() else {
            return;
        };
        if draft.line().is_some() {
            return self.leave_line();
        }
        if matches!(draft.field.destination, Destination::Command(_)) {
            return drop(self.layers.pop());
        }
        self.finish_or_keep_as_note();
    }

    pub(super) fn finish_or_keep_as_note(&mut self) {
        if !self.finish_draft().is_kept()
            && let Some(Layer::Draft(draft)) = self.layers.pop()
            && (draft.is_blank() || self.keep_as_note(draft.editor.text()))
        {
            let error = draft.error.unwrap_or_default();
            self.complain(format!(
                "{} is unchanged, and what you typed is kept as a note. {error}",
                draft.field.name
            ));
        }
    }

    /// Finishes the field and moves on by one. In a form typing goes on there `always`, if it is empty, or while the
    /// form is being filled in.
    fn move_on(&mut self, by: isize, always: bool) {
        let Some(draft) = self.draft_mut() else {
            return;
        };
        let filling = match draft.role {
            DraftRole::Line(_) => false,
            DraftRole::Chained => true,
            DraftRole::Opened | DraftRole::Reason => draft.field.text.is_empty(),
        };
        let in_row = draft.row.is_some();
        let place = self.place().clone();
        if !self.finish_draft().is_kept()
            || !in_row
            || !self.layers.is_empty()
            || place != *self.place()
        {
            return;
        }
        let page = self.page();
        if page.is_worksheet {
            return if always {
                _ = self.step_cursor(by)
            } else {
                self.go_on_unless_reason_is_wanted()
            };
        }
        if page.layout == Layout::Form
            && self.step_cursor(by)
            && let Some(row) = self.selected_row()
            && let Some(field) = row
                .clone()
                .typed_into()
                .filter(|next| always || filling || next.text.is_empty())
        {
            self.open_draft(field, DraftRole::Chained, Some(row.key));
        }
    }

    fn next_speaker(&mut self, by: isize) {
        let people: Vec<Option<Id>> = self
            .session
            .participants
            .iter()
            .map(|one| Some(one.id.clone()))
            .chain([None])
            .collect();
        if people.len() == 1 {
            return self.say("Add participants under 2 Data to record who speaks.");
        }
        if let Some(draft) = self.draft_mut() {
            let index = people
                .iter()
                .position(|one| *one == draft.speaker)
                .unwrap_or(0)
                + people.len();
            draft.speaker = people[index.saturating_add_signed(by) % people.len()].clone();
        }
    }

    pub(super) fn type_text(&mut self, text: &str) {
        if let Some(draft) = self.draft_mut() {
            draft.editor.insert(text);
            draft.text_changed();
        }
    }

    pub(super) fn type_key(&mut self, key: Key) {
        if self.draft_mut().is_some_and(|draft| !draft.edit_with(key)) {
            self.command_in_draft(key);
        }
    }

    pub(super) fn command_in_draft(&mut self, key: Key) {
        let in_form = self.page().layout == Layout::Form;
        // Left in the field, the next sentence would run into it.
        let is_misplaced = |draft: &Draft| {
            is_a_sentence(draft.editor.text()) && draft.holds_stray_words(&self.session)
        };
        if key == Key::Enter && self.drafts().next_back().is_some_and(is_misplaced) {
            self.finish_or_keep_as_note();
            self.ends_a_paragraph = true;
            return;
        }
        let Some(draft) = self.draft_mut() else {
            return;
        };
        let applies = |command: Command| command != Command::RecallNote || draft.is_blank();
        if let Some(action) = draft
            .field
            .actions
            .iter()
            .find(|action| action.answers(key) && applies(action.command))
        {
            return (action.run.clone())(self);
        }
        let spoken = draft.field.speaker.is_some();
        let is_reason = matches!(draft.role, DraftRole::Reason);
        match key {
            Key::Esc => self.leave_draft(),

            Key::Enter if draft.field.is_note && draft.row.is_none() => self.file_note(),
            Key::Enter | Key::Tab if is_reason => self.finish_reason(),
            Key::Enter => self.move_on(1, false),
            Key::Tab if spoken => self.next_speaker(1),
            Key::BackTab if spoken => self.next_speaker(-1),
            Key::Tab => self.move_on(1, true),
            Key::BackTab => self.move_on(-1, true),
            Key::Down if in_form && draft.row.is_some() => self.move_on(1, true),
            Key::Up if in_form && draft.row.is_some() => self.move_on(-1, true),
            _ => {}
        }
    }

    /// Undoes or redoes typing, if there is any.
    pub(super) fn travel_in_draft(&mut self, travel: fn(&mut Editor) -> bool) -> bool {
        let travelled = self.draft_mut().is_some_and(|draft| {
            travel(&mut draft.editor)
                .then(|| draft.text_changed())
                .is_some()
        });
        self.read_line();
        travelled
    }
}

//! Notes: the quick one, from any screen, and those that keep text which has nowhere else to go.

use super::{App, Draft};
use crate::{
    model::{AnyError, Choice, Id, Note, Session, Stamp, evidence::Citation, mentions},
    text_layout::text::clip,
    tui::{
        command::Command,
        page::{Action, Destination, Field, Layout, Page, Row, Typed, Workshop},
        screen::Screen,
        screens::data::note_text,
    },
};

/// Of a row's label in the place of a note.
const SUBJECT_CELLS: usize = 60;

/// What a note on this row is about. The lines of a figure are no names.
pub(super) fn subject_of(page: &Page, row: &Row) -> Option<String> {
    let is_drawn = matches!(page.layout, Layout::Figure | Layout::Reader);
    let is_button = row.actions.iter().any(|action| action.on_enter) && row.value.is_empty();
    let label = (!is_drawn && !is_button).then(|| row.label.trim());
    let subject = row
        .subject
        .as_deref()
        .or(label)
        .filter(|subject| !subject.is_empty());
    subject.map(|subject| clip(subject, SUBJECT_CELLS))
}

/// A last word that is no tag yet becomes the only one on offer, if that begins alike.
fn take_evident_tag(draft: &mut Draft) {
    let (before, [only]) = (draft.editor.before_cursor(), &draft.completions[..]) else {
        return;
    };
    let word = before
        .get(before.len().saturating_sub(only.replaces)..)
        .unwrap_or_default()
        .to_lowercase();
    if word.starts_with('#')
        && word
            .get(..3)
            .is_some_and(|start| only.text.starts_with(start))
        && mentions::psfs(&word).is_empty()
    {
        draft.editor.replace_before(only.replaces, &only.text);
    }
}

/// Up in an empty note goes back to this one.
fn recalling(last: Note) -> Action {
    let recall = move |workshop: &mut dyn Workshop| {
        workshop.finish_typing();
        workshop.ask(note_text::field(&workshop.context(), last.clone()));
    };
    Action::new(Command::RecallNote, recall)
}

impl App {
    /// The step and the screen.
    fn screen_name(&self) -> String {
        let step = self
            .place()
            .screen
            .step()
            .map(|step| format!("{}: ", step.label()))
            .unwrap_or_default();
        format!(
            "{step}{}",
            self.existing_page().map_or("", |page| &page.title)
        )
    }

    fn row_on_screen(&self) -> Option<(&Page, &Row)> {
        let page = self.existing_page()?;
        let row = page
            .position(&self.navigation.selected_key())
            .map(|index| &page.rows[index])?;
        Some((&**page, row)).filter(|_| row.is_selectable())
    }

    /// A new note that is tied to the row under the cursor: by its place, and by a tag if that is a task step.
    pub(super) fn row_note_field(&self, id: Id) -> Field {
        let row = self.row_on_screen();
        let subject = row.and_then(|(page, row)| subject_of(page, row));
        let place = format!(
            "{}{}",
            self.screen_name(),
            subject
                .map(|subject| format!(": {subject}"))
                .unwrap_or_default()
        );
        let linked = row.and_then(|(_, row)| row.link.as_ref()?.task());
        let step = linked.or(self.place().screen.task()).cloned();
        note_text::tied_field(
            &self.context(),
            Note {
                id,
                place: place.into(),
                ..Note::default()
            },
            step,
        )
    }

    /// Adds text that is still being typed to a snapshot, as a note. `number` tells several of them apart.
    pub(super) fn add_loose_note(
        &self,
        session: &mut Session,
        number: usize,
        text: &str,
        at: Stamp,
    ) {
        let id = Id::from(format!("{}{number}", self.loose_note_id).as_str());
        if let Destination::Prose(store) = self.row_note_field(id.clone()).destination {
            // Without a scenario there is no file to save to either.
            store(
                session,
                &Typed {
                    text,
                    speaker: None,
                    at,
                    id: &id,
                },
            )
            .ok();
        }
    }

    /// Files text that nothing else took, and says whether it could. If not, it is held until it can be.
    pub(super) fn keep_as_note(&mut self, text: &str) -> bool {
        let kept = self.ensure_session().and_then(|()| {
            self.page();
            let at = self.now();
            let mut with_note = self.session.clone();
            self.add_loose_note(&mut with_note, 0, text, at);
            self.loose_note_id = self.fresh_id("note");
            self.try_edit("keep text as a note".into(), |session| {
                *session = with_note;
                Ok(())
            })
        });
        if let Err(error) = &kept {
            self.filing.unkept.push(text.to_owned());
            self.complain(format!(
                "{error} The text is held until Ctrl-S takes over, and printed when you quit."
            ));
        }
        kept.is_ok()
    }

    fn ensure_session(&mut self) -> Result<(), AnyError> {
        if self.place().screen == Screen::Start {
            self.start_session_for_note()
        } else {
            Ok(())
        }
    }

    pub(super) fn start_note(&mut self) {
        if self.place().screen == Screen::Start {
            self.close_layers();
        }
        if let Err(error) = self.ensure_session() {
            return self.complain(error);
        }
        // A second Ctrl-N files the note being typed and starts another.
        if self.draft_mut().is_some_and(|draft| {
            draft.row.is_none() && draft.line().is_none() && draft.field.is_note
        }) {
            self.finish_draft();
        }
        // A remark in the middle of an answer is most likely by whoever is answering.
        let speaker = self.draft_mut().and_then(|draft| draft.speaker.clone());
        self.page();
        let note = Note {
            id: self.fresh_id("note"),
            place: self.screen_name().into(),
            speaker,
            ..Note::default()
        };
        let mut field = note_text::field(&self.context(), note);
        let last = self
            .scenario()
            .notes
            .iter()
            .rfind(|note| self.is_typed_here(&Citation::Note(note.id.clone())));
        field.actions.extend(last.cloned().map(recalling));
        self.ask(field);
    }

    /// Stores the note on top, and says what it was filed under.
    pub(super) fn file_note(&mut self) {
        let Some(draft) = self.draft_mut() else {
            return;
        };
        take_evident_tag(draft);
        let typed = draft.is_changed().then(|| draft.editor.text().to_owned());
        if let (true, Some(typed)) = (self.finish_draft().is_kept(), typed) {
            self.say(note_text::receipt(&self.context().numbering(), &typed));
        }
    }
}

//! A field while it is being typed into.

use std::rc::Rc;

use super::{App, Layer};
use crate::{
    model::{Id, Session, Stamp},
    tui::{
        editor::Editor,
        page::{Completion, Destination, Field, Layout, Row, Typed},
        terminal::Key,
    },
};

type Discard = Rc<dyn Fn(&mut Session) -> Result<(), String>>;

pub struct Draft {
    pub field: Field,
    pub editor: Editor,
    pub speaker: Option<Id>,
    /// The key of the row it is drawn in; without one it has a panel of its own.
    pub row: Option<String>,
    pub completions: Vec<Completion>,
    pub completion: usize,
    /// Why the text was last refused.
    pub error: Option<String>,
    /// Begun by a digit that may have been meant for a step, so only Enter stores it.
    pub tentative: bool,
    /// Reached by filling in the field before it.
    chained: bool,
    began: Stamp,
    /// Removes the item that was added for this draft, if nothing is typed.
    discard: Option<Discard>,
    /// The history's serial after that item was added: while it holds, adding and naming are one edit.
    joins: Option<u64>,
}

impl Draft {
    fn typed(&self) -> Typed<'_> {
        Typed { text: self.editor.text(), speaker: self.speaker.clone(), at: self.began }
    }

    pub fn is_blank(&self) -> bool {
        self.editor.text().trim().is_empty()
    }

    pub fn is_changed(&self) -> bool {
        let new_speaker = !self.is_blank() && self.field.speaker.as_ref().is_some_and(|before| *before != self.speaker);
        self.editor.text().trim() != &*self.field.text || new_speaker
    }

    fn text_changed(&mut self) {
        self.completions =
            self.field.complete.as_ref().map(|complete| complete(self.editor.before_cursor())).unwrap_or_default();
        (self.completion, self.error) = (0, None);
    }
}

impl App {
    pub fn draft(&mut self) -> Option<&mut Draft> {
        match self.layers.last_mut()? {
            Layer::Draft(draft) => Some(draft),
            _ => None,
        }
    }

    pub(super) fn drafts(&self) -> impl DoubleEndedIterator<Item = &Draft> {
        self.layers.iter().filter_map(|layer| if let Layer::Draft(draft) = layer { Some(&**draft) } else { None })
    }

    /// Opens a field in a panel below the page.
    pub fn ask(&mut self, field: Field) {
        if let Err(error) = self
            .ensure_writable()
            .or_else(|error| matches!(field.destination, Destination::Command(_)).then_some(()).ok_or(error))
        {
            self.complain(error);
            return self.offer_rescue();
        }
        let last_speaker = self.preferences.speaker.clone().filter(|id| self.session.participants.get(id).is_some());
        let speaker =
            field.speaker.clone().and_then(|speaker| speaker.or(last_speaker.filter(|_| field.text.is_empty())));
        let mut editor = Editor::new(&field.text);
        editor.selected = !field.is_prose();
        self.layers.push(Layer::Draft(Box::new(Draft {
            editor,
            field,
            speaker,
            row: None,
            completions: Vec::new(),
            completion: 0,
            error: None,
            tentative: false,
            chained: false,
            began: self.now().to_the_second(),
            discard: None,
            joins: None,
        })));
    }

    /// Starts typing in the field of the row under the cursor.
    pub fn edit_row(&mut self) {
        let Some((key, field)) = self.selected_row().and_then(|row| Some((row.key, row.field?))) else {
            return;
        };
        self.ask(field);
        let refused = self.filing.refused.take_if(|(place, row, _)| *place == self.navigation.place && *row == key);
        if let Some(draft) = self.draft() {
            draft.row = Some(key);
            if let Some((.., text)) = refused {
                draft.editor.replace_before(usize::MAX, &text);
            }
        }
    }

    /// The same for an item that was added just now, which `discard` takes away again if nothing is typed.
    pub fn edit_new_row(&mut self, discard: impl Fn(&mut Session) -> Result<(), String> + 'static) {
        self.edit_row();
        let serial = self.history.serial;
        if let Some(draft) = self.draft() {
            draft.discard = Some(Rc::new(discard));
            draft.joins = Some(serial);
        }
    }

    /// Makes an edit while a draft stays open, as when a step is indented in the middle of its title.
    pub fn edit_while_typing(&mut self, edit: impl FnOnce(&mut Self)) {
        let before = self.history.serial;
        let joins = self.draft().is_some_and(|draft| draft.joins == Some(before));
        edit(self);
        if joins && self.history.serial != before {
            self.history.join(&self.session);
            let serial = self.history.serial;
            self.draft().into_iter().for_each(|draft| draft.joins = Some(serial));
        }
    }

    /// The session as it would be if every piece of prose being typed were finished now.
    pub fn snapshot(&self) -> Session {
        let mut session = self.session.clone();
        for draft in self.drafts().filter(|draft| draft.is_changed()) {
            if let Destination::Prose(store) = &draft.field.destination {
                // The item cannot be gone while its draft is open, and finishing the draft would report it.
                store(&mut session, &draft.typed()).ok();
            }
        }
        session
    }

    /// Stores the draft on top and closes it. If its text is refused, it stays open and says why.
    pub fn finish_draft(&mut self) -> bool {
        let Some(Layer::Draft(mut draft)) = self.layers.pop_if(|layer| matches!(layer, Layer::Draft(_))) else {
            return false;
        };
        let (before, label) = (self.history.serial, format!("change {}", draft.field.name));
        let stored = match (&draft.field.destination, &draft.discard) {
            (Destination::Command(submit), _) => submit(self, draft.editor.text().trim()),
            (_, Some(discard)) if draft.is_blank() => self.try_edit(label, |session| discard(session)),
            _ if !draft.is_changed() => Ok(()),
            (Destination::Prose(store) | Destination::Value(store), _) => {
                self.try_edit(label, |session| store(session, &draft.typed()))
            }
        };
        if let Err(error) = stored {
            draft.error = Some(error);
            self.layers.push(Layer::Draft(draft));
            return false;
        }
        if draft.joins == Some(before) && self.history.serial != before {
            self.history.join(&self.session);
        }
        if draft.field.speaker.is_some() && draft.field.text.is_empty() {
            self.preferences.speaker = draft.speaker;
        }
        true
    }

    /// Closes the draft on top whatever it holds. Text that is refused waits for the next visit to its field.
    fn leave_draft(&mut self) {
        if self.draft().is_some_and(|draft| draft.tentative) {
            self.layers.pop();
            return self.say("Not changed: a value begun by a digit needs Enter. Tab goes to the next step.");
        }
        let is_command = self.draft().is_some_and(|draft| matches!(draft.field.destination, Destination::Command(_)));
        if (is_command || !self.finish_draft())
            && let Some(Layer::Draft(draft)) = self.layers.pop()
            && let Some(error) = draft.error.filter(|_| !is_command)
        {
            self.complain(format!("{} is unchanged; Enter brings back what you typed. {error}", draft.field.name));
            self.filing.refused = draft.row.map(|row| (self.place().clone(), row, draft.editor.text().to_owned()));
        }
    }

    pub fn finish_drafts(&mut self) {
        while self.drafts().next().is_some() {
            if self.draft().is_some() { self.leave_draft() } else { drop(self.layers.pop()) }
        }
    }

    /// Finishes the field and moves on by one. Typing goes on there `always`, if it is empty, or while a form is being
    /// filled in.
    pub fn move_on(&mut self, by: isize, always: bool) {
        let filling = self.draft().is_some_and(|draft| draft.chained || draft.field.text.is_empty());
        let (place, in_row) = (self.place().clone(), self.draft().is_some_and(|draft| draft.row.is_some()));
        if !self.finish_draft() || !in_row || !self.layers.is_empty() {
            return;
        }
        let moved = self.page().layout == Layout::Form && place == *self.place() && self.step_cursor(by);
        let next = self.selected_row().and_then(Row::typed_into);
        if moved && next.is_some_and(|next| always || filling || next.text.is_empty()) {
            self.edit_row();
            self.draft().into_iter().for_each(|draft| draft.chained = true);
        }
    }

    fn next_speaker(&mut self, by: isize) {
        let people: Vec<Option<Id>> =
            self.session.participants.iter().map(|one| Some(one.id.clone())).chain([None]).collect();
        if people.len() == 1 {
            return self.say("Add participants under 2 Data to record who speaks.");
        }
        if let Some(draft) = self.draft() {
            let index = people.iter().position(|one| *one == draft.speaker).unwrap_or(0) + people.len();
            draft.speaker = people[index.saturating_add_signed(by) % people.len()].clone();
        }
    }

    pub fn type_text(&mut self, text: &str) {
        if let Some(draft) = self.draft() {
            draft.editor.insert(text);
            draft.text_changed();
        }
        self.filing.unsaved = true;
    }

    pub(super) fn type_key(&mut self, key: Key) {
        self.filing.unsaved = true;
        let Some(draft) = self.draft() else { return };
        let offered = draft.completions.len();
        match (key, draft.completions.get(draft.completion)) {
            (Key::Tab, Some(completion)) => draft.editor.replace_before(completion.replaces, &completion.text),
            (Key::Down, Some(_)) => return draft.completion = (draft.completion + 1) % offered,
            (Key::Up, Some(_)) => {
                return draft.completion = (draft.completion + offered - 1) % offered;
            }
            _ if draft.editor.press(key) => {}
            _ => return self.command_in_draft(key),
        }
        draft.text_changed();
    }

    fn command_in_draft(&mut self, key: Key) {
        let Some(draft) = self.draft() else { return };
        if let Some(action) = draft.field.actions.iter().find(|action| action.keys.contains(&key)).cloned() {
            return (action.run)(self);
        }
        let (spoken, in_row) = (draft.field.speaker.is_some(), draft.row.is_some());
        match key {
            Key::Esc => self.leave_draft(),
            Key::Enter => self.move_on(1, false),
            Key::Tab if spoken => self.next_speaker(1),
            Key::BackTab if spoken => self.next_speaker(-1),
            Key::Tab => self.move_on(1, true),
            Key::BackTab => self.move_on(-1, true),
            Key::Down | Key::Up if in_row && self.page().layout == Layout::Form => {
                self.move_on(if key == Key::Up { -1 } else { 1 }, true)
            }
            _ => {}
        }
    }

    /// Undoes or redoes typing, if there is any.
    pub(super) fn travel_in_draft(&mut self, travel: fn(&mut Editor) -> bool) -> bool {
        self.filing.unsaved = true;
        self.draft().is_some_and(|draft| travel(&mut draft.editor).then(|| draft.text_changed()).is_some())
    }
}

//! The entry line. What is typed outside a field collects in it, and it says what Enter will do with that.

mod levels;
mod line;
mod meaning;
mod signs;
mod syntax;

pub use line::EntryLine;
pub use signs::ActedSign;

use self::{
    line::{TextUse, text_field},
    meaning::{Meaning, TypedValue, in_lower_case, rows_found},
};
use super::{App, DraftRole, KeyMode, Layer, note::subject_of};
use crate::{
    text_layout::text::clip,
    tui::{
        command::Command,
        key::Key,
        page::{Action, Field, Page, Para, Row, TextGoes},
        screen::Screen,
    },
};

impl App {
    /// The command that Enter would run.
    pub fn entered_command(&self) -> Option<Command> {
        match &self.line()?.meaning {
            Meaning::Command(action) => Some(action.command),
            _ => None,
        }
    }

    /// Enter would set one level or several.
    pub fn has_entered_levels(&self) -> bool {
        self.line()
            .is_some_and(|line| matches!(line.meaning, Meaning::Levels(_)))
    }

    /// A word for the hint line, if typing on this row makes more than a note.
    pub fn typing_hint(&self) -> Option<&'static str> {
        let page = self.page();
        let row = self.selected_row().unwrap_or_default();
        match (&page.takes_text, &row.text_goes) {
            (Some((name, _)), _) | (_, TextGoes::To(name, _)) => Some(name),
            _ if row.value_field().is_some() && !row.wants_reason() => Some("value"),
            (_, TextGoes::ToReason) => Some("reason"),
            (_, TextGoes::ToNewItem(_)) => Some("to add"),
            _ if text_field(&page, &row).is_some() => Some("to fill in"),
            _ => page.narrows.then_some("to find"),
        }
    }

    fn line(&self) -> Option<&EntryLine> {
        self.draft()?.line()
    }

    fn line_mut(&mut self) -> Option<&mut EntryLine> {
        self.draft_mut()?.line_mut()
    }

    /// A character that is typed on an empty line.
    pub(super) fn press_character(&mut self, letter: char) {
        let acted = self.act_on_sign(letter)
            || (self.key_mode() == KeyMode::Instant && self.act_instantly(letter));
        if !acted {
            self.enter_text(&letter.to_string(), false);
        }
    }

    fn act_instantly(&mut self, letter: char) -> bool {
        let screen = &self.place().screen;
        // On a step's own screen its number has been typed already, so `i` there is the end of `2i`.
        let step = screen.step().filter(|step| step.screen() == *screen);
        let with_step = step.map(|step| format!("{}{letter}", step as usize + 1));
        match self.meaning_of(&letter.to_string(), false) {
            Meaning::Value(_) => return false,
            Meaning::Misfit(_)
                if self
                    .selected_row()
                    .is_some_and(|row| row.value_field().is_some()) =>
            {
                return false;
            }
            Meaning::Misfit(why) => self.complain(why),
            Meaning::Text => {
                match with_step.and_then(|key| {
                    self.find_action(|command| command.declaration().typed == Some(&key))
                }) {
                    Some(action) => (action.run)(self),
                    None => return false,
                }
            }
            meaning => self.carry_out(meaning),
        }
        true
    }

    /// Adds text to the line, which is begun if need be.
    pub(super) fn enter_text(&mut self, text: &str, pasted: bool) {
        if self.line_mut().is_none() {
            self.begin_line();
        }
        self.type_text(text);
        if let Some(line) = self.line_mut() {
            line.pasted |= pasted;
        }
        self.read_line();
    }

    fn takes_text_harmlessly(&self, page: &Page, field: &Field) -> bool {
        page.keeps_results.as_ref().is_none_or(|keeps_results| {
            let mut session = self.session.clone();
            self.try_text(&mut session, field, "some text").is_ok()
                && keeps_results(&self.context(), &session)
        })
    }

    fn begin_line(&mut self) {
        let page = self.page();
        let row = self.selected_row().unwrap_or_default();
        let harmless = text_field(&page, &row).filter(|(_, field, _)| {
            self.takes_text_harmlessly(&page, field) && self.scribe_may_fill(field)
        });
        let (text_use, field, text_told) = harmless.unwrap_or_else(|| {
            // Until Enter, the title of a new item is saved as a note too.
            let id = self.fresh_id("note");
            let note = self.row_note_field(id);
            match (&row.text_goes, subject_of(&page, &row)) {
                (TextGoes::ToNewItem(add), _) if self.scribe.is_none() => (
                    TextUse::NewItem(add.clone()),
                    note,
                    in_lower_case(&add.help()),
                ),
                _ if self.place().screen == Screen::Start => {
                    (TextUse::Note, note, "note, in a new session".into())
                }
                (_, Some(subject)) => (
                    TextUse::Note,
                    note,
                    format!("note on \"{}\"", clip(&subject, 44)),
                ),
                (_, None) => (TextUse::Note, note, "note".into()),
            }
        });
        let in_row =
            matches!(text_use, TextUse::Field | TextUse::Reason) && page.takes_text.is_none();
        let line = EntryLine {
            meaning: Meaning::Text,
            text_use,
            text_told,
            pasted: false,
            after_sign: None,
            verdict: Para::default(),
            found: Vec::new(),
            highlighted: None,
        };
        self.open_draft(
            field,
            DraftRole::Line(Box::new(line)),
            in_row.then_some(row.key),
        );
    }

    /// Works out anew what the line means. An empty line is closed.
    pub(super) fn read_line(&mut self) {
        let Some(pasted) = self.line_mut().map(|line| line.pasted) else {
            return;
        };
        let text = self
            .draft_mut()
            .map(|draft| draft.editor.text().to_owned())
            .unwrap_or_default();
        if text.is_empty() {
            return drop(self.layers.pop());
        }
        let meaning = self.meaning_of(&text, pasted);
        let is_text = matches!(meaning, Meaning::Text);
        if let Some(acted) = self.line_mut().and_then(|line| {
            line.after_sign
                .take_if(|sign| is_text && sign.begins(&text))
        }) {
            return self.take_back(&acted, &text);
        }
        let page = self.page();
        let row = self.selected_row().unwrap_or_default();
        let Some(line) = self.line_mut() else { return };
        line.found = if is_text {
            rows_found(&page, &row, &text)
        } else {
            Vec::new()
        };
        line.meaning = meaning;
        // A reason or a field's text comes first; Down then goes to what was found.
        let finds = matches!(line.text_use, TextUse::Note) && !line.found.is_empty();
        self.highlight(finds.then_some(0));
    }

    fn highlight(&mut self, place: Option<usize>) {
        let page = self.page();
        let row = self.selected_row().unwrap_or_default();
        let Some(draft) = self.draft_mut() else {
            return;
        };
        let Some(line) = draft.line_mut() else { return };
        line.highlighted = place;
        if !line.found.is_empty() {
            line.meaning = place.map_or(Meaning::Text, |place| {
                Meaning::Find(page.rows[line.found[place]].key.clone())
            });
        }
        line.verdict = match &line.meaning {
            Meaning::Misfit(why) => Para::warning(why),
            meaning => Para::plain(format!(
                "Enter: {}",
                meaning.told(&page, &row).unwrap_or(line.text_told.clone())
            )),
        };
        if !line.is_text() {
            draft.completions.clear();
        }
    }

    pub(super) fn press_in_line(&mut self, key: Key) {
        let Some(line) = self.line_mut() else { return };
        if let (Key::Down | Key::Up, Some(last)) = (key, line.found.len().checked_sub(1)) {
            let place = match (key, line.highlighted) {
                (Key::Down, None) => Some(0),
                (Key::Down, Some(place)) => Some((place + 1).min(last)),
                (_, place) => place.and_then(|place| place.checked_sub(1)),
            };
            return self.highlight(place);
        }
        let Some(draft) = self.draft_mut() else {
            return;
        };
        let length = draft.editor.text().len();
        if !matches!(key, Key::PageUp | Key::PageDown) && draft.edit_with(key) {
            if draft.editor.text().len() != length {
                self.read_line();
            }
            return;
        }
        let has_own_use = draft.field.actions.iter().any(|action| action.answers(key));
        let Some(line) = draft.line() else { return };
        match (key, line.text_use.clone()) {
            (Key::Enter, _) => self.enter_line(),
            (Key::Esc, _) => self.leave_line(),
            (Key::Tab | Key::BackTab, TextUse::NewItem(add)) if line.is_text() => {
                self.add_item(&add, key)
            }
            (Key::Tab | Key::BackTab, _) if line.fills_a_field() => self.command_in_draft(key),
            _ if has_own_use && line.fills_a_field() => self.command_in_draft(key),
            (Key::Tab | Key::BackTab | Key::Up | Key::Down | Key::PageUp | Key::PageDown, _) => {
                self.leave_line();
                self.press_on_page(key);
            }
            _ => {}
        }
    }

    fn enter_line(&mut self) {
        // A note may have been filed over the line since it was read, and a trial must hold that too.
        if self
            .line_mut()
            .is_some_and(|line| matches!(line.meaning, Meaning::Levels(_)))
        {
            self.read_line();
        }
        let is_start = self.place().screen == Screen::Start;
        let Some(draft) = self.draft_mut() else {
            return;
        };
        let is_blank = draft.is_blank();
        let Some(line) = draft.line_mut() else { return };
        let is_prose = line.is_text() && matches!(line.text_use, TextUse::Note | TextUse::Reason);
        match (&line.meaning, line.text_use.clone()) {
            (Meaning::Misfit(_), _) => {}
            (Meaning::Text, _) if is_blank || is_start => self.leave_line(),
            (Meaning::Text, TextUse::Reason) => self.finish_reason(),
            (Meaning::Text, TextUse::NewItem(add)) => self.add_item(&add, Key::Enter),
            (Meaning::Text, TextUse::Note | TextUse::Field) => self.command_in_draft(Key::Enter),
            _ => {
                let meaning = std::mem::replace(&mut line.meaning, Meaning::Text);
                self.layers.pop();
                self.carry_out(meaning);
            }
        }
        self.ends_a_paragraph = is_prose;
    }

    fn carry_out(&mut self, meaning: Meaning) {
        match meaning {
            Meaning::Command(action) => (action.run)(self),
            Meaning::Levels(trial) => self.take_levels(*trial),
            Meaning::Citation(evidence) => {
                if self.edit("change the evidence cited", |session| {
                    (evidence.toggle)(session)
                }) {
                    let verb = if evidence.cited {
                        "No longer cited"
                    } else {
                        "Cited"
                    };
                    self.say(format!("{verb}: {}", clip(&evidence.text, 50)));
                }
            }
            Meaning::Value(typed) => self.store_value(&typed),
            Meaning::Find(key) => self.select(&key),
            Meaning::Misfit(_) | Meaning::Text => {}
        }
    }

    /// As if the row's field had been opened and the value typed there.
    fn store_value(&mut self, typed: &TypedValue) {
        let Some(Row {
            field: Some(field),
            key,
            ..
        }) = self.selected_row()
        else {
            return;
        };
        self.edit_row();
        self.type_text(&typed.value);
        if typed.reason.is_empty() {
            self.command_in_draft(Key::Enter);
        } else if self.finish_draft().is_kept() {
            self.add_reason(&typed.reason);
        }
        let page = self.page();
        let stored = page
            .position(&key)
            .and_then(|index| page.rows[index].field.as_ref());
        let Some(stored) = stored.filter(|stored| stored.text != field.text) else {
            return;
        };
        let advice = self.reason_advice(Some(&key));
        match field.text.is_empty() {
            true => self.say(format!("{}: {}.{advice}", field.name, stored.text)),
            false => self.complain(format!(
                "{} changed from {} to {}. Ctrl-Z undoes it.{advice}",
                field.name, field.text, stored.text
            )),
        }
    }

    fn add_reason(&mut self, text: &str) {
        let Some(reason) = self.selected_row().and_then(|row| row.reason) else {
            return;
        };
        self.ask(reason.addition());
        self.type_text(text);
        self.finish_or_keep_as_note();
        self.step_cursor(1);
    }

    /// Adds the item, gives its first field the line's text, and lets `key` end that field.
    fn add_item(&mut self, add: &Action, key: Key) {
        let Some(Layer::Draft(line)) = self.layers.pop() else {
            return;
        };
        if self.ensure_writable().is_ok() {
            (add.run)(self);
        }
        if self.layers.is_empty() && self.ensure_writable().is_ok() {
            self.step_cursor(isize::MIN);
            self.edit_row();
        }
        if self.draft_mut().is_none() {
            self.keep_as_note(line.editor.text());
            return;
        }
        self.type_text(line.editor.text());
        self.command_in_draft(key);
    }

    /// Keeps the line's text, and never runs its command.
    pub(super) fn leave_line(&mut self) {
        let is_start = self.place().screen == Screen::Start;
        let Some(draft) = self.draft_mut() else {
            return;
        };
        let text = draft.editor.text().to_owned();
        let Some(line) = draft.line() else { return };
        let is_a_key = matches!(line.meaning, Meaning::Command(_)) || text.chars().count() == 1;
        match line.meaning {
            _ if text.trim().is_empty() => drop(self.layers.pop()),
            // Every word of it stands in a label.
            Meaning::Find(_) => drop(self.layers.pop()),
            Meaning::Text if !is_start => {
                let becomes_a_note = draft.field.is_note;
                self.finish_or_keep_as_note();
                if becomes_a_note && self.message.is_none() {
                    self.say("Kept as a note. Ctrl-Z drops it.");
                }
            }
            _ if is_a_key => {
                self.layers.pop();
                self.say(format!("{text} was not entered. Ctrl-Y brings it back."));
                self.dropped_key = Some(text);
            }
            _ => {
                let was_text = line.is_text();
                self.layers.pop();
                if self.keep_as_note(&text) && !was_text {
                    self.complain("Not entered, since that takes Enter. It is kept as a note; Ctrl-Z drops that.");
                }
            }
        }
    }
}

//! Sends each key to whatever is on top.

use super::{
    App, Layer, commands,
    prose::{BEFORE_QUITTING, Use},
};
use crate::tui::{page::Action, terminal::Key};

fn bound_to(key: Key, actions: Vec<Action>) -> Option<Action> {
    actions.into_iter().find(|action| action.keys.contains(&key))
}

impl App {
    /// What applies on this row of this screen: the row's own actions, then the page's.
    pub fn local_actions(&mut self) -> Vec<Action> {
        let mut actions = self.selected_row().map(|row| row.actions).unwrap_or_default();
        for action in &self.page().actions {
            if !actions.iter().any(|held| !held.keys.is_empty() && held.keys.first() == action.keys.first()) {
                actions.push(action.clone());
            }
        }
        actions
    }

    pub(super) fn press(&mut self, key: Key) {
        self.message = None;
        // Some terminals and scripts send a line feed for Enter.
        let key = if key == Key::Ctrl('j') { Key::Enter } else { key };
        if self.leaving.take().is_some() && key != Key::Char('u') {
            return self.quit();
        }
        if let Some(action) = matches!(key, Key::Ctrl(_)).then(|| bound_to(key, commands::everywhere(self))).flatten() {
            self.burst = None;
            return (action.run)(self);
        }
        let key_use = match self.layers.last() {
            None => return self.press_on_page(key),
            Some(Layer::Sheet(_)) if matches!(key, Key::Char('j' | 'k' | 'q' | ' ')) => Use::Command,
            Some(Layer::Sheet(_)) => Use::Nothing,
            Some(_) => Use::Typing,
        };
        if !self.takes_as_prose(key, key_use, None) {
            match self.layers.last() {
                Some(Layer::Draft(_)) => self.type_key(key),
                Some(Layer::Picker(_)) => self.press_in_picker(key),
                _ => self.press_in_sheet(key),
            }
        }
    }

    fn press_on_page(&mut self, key: Key) {
        let unexplained = self.navigation.answered.clone().filter(|last| last.wants_reason).map(|last| last.row);
        let local = bound_to(key, self.local_actions());
        if local.is_none() && matches!(key, Key::Char('0'..='9')) && self.row_takes_digits() {
            return self.begin_value(key);
        }
        let reason = unexplained.clone().filter(|_| key == Key::Char('w'));
        let action = local.or_else(|| bound_to(key, commands::everywhere(self)));
        let key_use = if action.is_some() || reason.is_some() { Use::Command } else { Use::Nothing };
        if self.takes_as_prose(key, key_use, unexplained) {
            return;
        }
        match (reason, action) {
            (Some(row), _) => self.explain(&row),
            (_, Some(action)) => (action.run)(self),
            _ => self.stray(key),
        }
    }

    fn explain(&mut self, row: &str) {
        self.select(row);
        self.edit_row();
        let onward = Action::new(Key::Enter, "done", "Keep it and go on", |app| {
            if app.finish_draft() {
                app.answered_row(false);
            }
        });
        self.draft().into_iter().for_each(|draft| draft.field.actions.push(onward.clone().also(Key::Esc)));
    }

    pub(super) fn paste(&mut self, text: &str) {
        self.message = None;
        let for_page =
            self.layers.len() <= 1 && self.draft().is_some_and(|draft| draft.row.is_some()) || self.layers.is_empty();
        if let Some(take) = self.page().on_paste.clone().filter(|_| for_page && text.trim().contains('\n')) {
            self.finish_drafts();
            return take(self, text);
        }
        match self.layers.last_mut() {
            Some(Layer::Draft(_)) => self.type_text(text),
            Some(Layer::Picker(picker)) => {
                picker.query.insert(&text.replace('\n', " "));
                picker.narrow();
            }
            // Pasted text is never read as commands, and never dropped.
            _ => {
                if !(self.layers.is_empty() && self.continue_row(text)) {
                    self.start_note();
                    self.type_text(text);
                }
            }
        }
    }

    pub(super) fn wake(&mut self) {
        if self.leaving.is_some_and(|since| self.now().since(since) >= BEFORE_QUITTING) {
            self.quit();
        }
        if self.page().live {
            self.navigation.forget_page();
        }
        self.heed_keeper();
    }

    fn press_in_picker(&mut self, key: Key) {
        let page = self.page_lines() / 2;
        let Some(Layer::Picker(picker)) = self.layers.last_mut() else { return };
        let last = picker.shown.len().saturating_sub(1);
        match key {
            Key::Esc => drop(self.layers.pop()),
            Key::Enter if picker.wants_a_name() => self.say("Type its title first, or choose one of the others."),
            Key::Enter => self.take_pick(),
            Key::Down | Key::Tab => picker.cursor = if picker.cursor < last { picker.cursor + 1 } else { 0 },
            Key::Up | Key::BackTab => picker.cursor = picker.cursor.checked_sub(1).unwrap_or(last),
            Key::PageDown => picker.cursor = (picker.cursor + page).min(last),
            Key::PageUp => picker.cursor = picker.cursor.saturating_sub(page),
            Key::Ctrl('o') => {}
            _ => {
                let before = picker.query.text().len();
                if picker.query.press(key) && picker.query.text().len() != before {
                    picker.narrow();
                }
            }
        }
    }

    fn take_pick(&mut self) {
        let Some(Layer::Picker(picker)) = self.layers.last() else { return };
        let Some(pick) = picker.option(picker.cursor) else { return };
        let (several, serial) = (picker.several, self.history.serial);
        if !several {
            self.layers.pop();
        }
        (pick.run)(self);
        if let Some(Layer::Picker(picker)) = self.layers.last_mut().filter(|_| several && self.history.serial != serial)
        {
            let index = picker.shown.get(picker.cursor).copied().unwrap_or_default();
            picker.picks.get_mut(index).into_iter().for_each(|pick| pick.marked = !pick.marked);
            picker.query.replace_before(usize::MAX, "");
            picker.narrow();
            picker.cursor = picker.shown.iter().position(|shown| *shown == index).unwrap_or(0);
        }
    }

    fn press_in_sheet(&mut self, key: Key) {
        let page = self.page_lines();
        let Some(Layer::Sheet(sheet)) = self.layers.last_mut() else { return };
        match key {
            Key::Down | Key::Char('j') => sheet.top = sheet.top.saturating_add(1),
            Key::Up | Key::Char('k') => sheet.top = sheet.top.saturating_sub(1),
            Key::PageDown | Key::Char(' ') => sheet.top = sheet.top.saturating_add(page),
            Key::PageUp => sheet.top = sheet.top.saturating_sub(page),
            Key::Home => sheet.top = 0,
            Key::End => sheet.top = usize::MAX,
            Key::Enter => {
                let accept = sheet.accept.take();
                self.layers.pop();
                accept.into_iter().for_each(|action| (action.run)(self));
            }
            Key::Esc | Key::Left | Key::Char('?' | '=') => drop(self.layers.pop()),
            Key::Char('q' | '/' | ':') => {
                self.layers.pop();
                self.press(key);
            }
            _ => {}
        }
    }
}

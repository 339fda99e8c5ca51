//! Sends each key to whatever is on top.

use super::{App, Layer};
use crate::tui::{command::Command, key::Key, page::Action};

impl App {
    pub fn press(&mut self, key: Key) {
        self.settle_on_page();
        self.message = None;
        self.message_is_the_scribes = false;
        self.filing.typed = true;
        self.heed_clock();
        if key != Key::Ctrl('y') {
            self.dropped_key = None;
        }
        if std::mem::take(&mut self.ends_a_paragraph)
            && key == Key::Enter
            && self.layers.is_empty()
            && !self.enter_only_moves()
        {
            return self.say("Taken as a blank line. Enter again acts on this row.");
        }
        if let Key::Char(letter) = key
            && self.continues_a_sign(letter)
        {
            return;
        }
        self.acted_sign = None;
        if let Key::Ctrl(_) = key
            && let Some(command) = self.general_command_of(key)
        {
            return self.perform(command);
        }
        match self.layers.last() {
            None => self.press_on_page(key),
            Some(Layer::Draft(draft)) if draft.line().is_some() => self.press_in_line(key),
            Some(Layer::Draft(_)) => self.type_key(key),
            Some(Layer::Picker(_)) => self.press_in_picker(key),
            Some(Layer::Popup(_)) => self.press_in_popup(key),
        }
    }

    fn enter_only_moves(&self) -> bool {
        let action = self
            .local_actions()
            .into_iter()
            .find(|action| action.answers(Key::Enter));
        action.is_none_or(|action| {
            matches!(
                action.command,
                Command::Open | Command::Done | Command::Pass
            )
        })
    }

    fn general_command_of(&self, key: Key) -> Option<Command> {
        self.general_commands()
            .find(|command| command.declaration().keys.contains(&key))
    }

    pub(super) fn press_on_page(&mut self, key: Key) {
        let local = self
            .local_actions()
            .into_iter()
            .find(|action| action.answers(key));
        match (
            local.or_else(|| self.general_command_of(key).map(Action::general)),
            key,
        ) {
            (Some(action), _) => (action.run)(self),
            (None, Key::Char(letter)) => self.press_character(letter),
            (None, _) => {}
        }
    }

    /// Pasted text is never read as a command or a level, and never dropped.
    pub fn paste(&mut self, text: &str) {
        self.settle_on_page();
        self.message = None;
        self.message_is_the_scribes = false;
        self.filing.typed = true;
        self.acted_sign = None;
        let in_a_row =
            self.layers.len() == 1 && self.draft_mut().is_some_and(|draft| draft.is_in_its_row());
        let for_page = (in_a_row || self.layers.is_empty()) && text.trim().contains('\n');
        if let Some(take) = self.page().on_paste.clone().filter(|_| for_page) {
            self.close_layers();
            return take(self, text);
        }
        match self.layers.last_mut() {
            Some(Layer::Draft(draft)) if draft.line().is_none() => self.type_text(text),
            Some(Layer::Picker(picker)) if picker.has_query() => {
                picker.query.insert(&text.replace('\n', " "));
                self.query_changed();
            }
            Some(Layer::Picker(_) | Layer::Popup(_)) => self.type_over_layer(text, true),
            Some(Layer::Draft(_)) | None => self.enter_text(text, true),
        }
    }

    pub fn wake(&mut self) {
        self.settle_on_page();
        self.heed_clock();
        if self.page().live || self.navigation.built.has_a_live_preview() {
            self.navigation.forget_page();
        }
        self.receive();
        self.follow();
        self.heed_autosaver();
    }

    /// Text that is typed while a popup or a menu is open.
    pub(super) fn type_over_layer(&mut self, text: &str, pasted: bool) {
        // The Enter that ends a sentence must not accept a preview, and the preview must not be lost to it.
        let waits =
            matches!(self.layers.last(), Some(Layer::Popup(popup)) if popup.accept.is_some());
        if waits || self.layers.len() > 1 {
            self.start_note();
            return self.type_text(text);
        }
        self.layers.pop();
        match text.parse::<char>() {
            Ok(letter) if !pasted => self.press_character(letter),
            _ => self.enter_text(text, pasted),
        }
    }

    fn press_in_popup(&mut self, key: Key) {
        let page = self.page_lines();
        let Some(Layer::Popup(popup)) = self.layers.last_mut() else {
            return;
        };
        match key {
            Key::Down => popup.top = popup.top.saturating_add(1),
            Key::Up => popup.top = popup.top.saturating_sub(1),
            Key::PageDown => popup.top = popup.top.saturating_add(page),
            Key::PageUp => popup.top = popup.top.saturating_sub(page),
            Key::Home => popup.top = 0,
            Key::End => popup.top = usize::MAX,
            Key::Enter => {
                let accept = popup.accept.take();
                self.layers.pop();
                if let Some(action) = accept {
                    (action.run)(self);
                }
            }
            Key::Esc | Key::Left => drop(self.layers.pop()),
            Key::Char(letter) => self.type_over_layer(&letter.to_string(), false),
            _ => {
                if let Some(action) = popup.other.take_if(|action| action.answers(key)) {
                    self.layers.pop();
                    (action.run)(self);
                }
            }
        }
    }

    /// Closes all that lies over the page, and keeps what was typed into it.
    pub fn close_layers(&mut self) {
        while let Some(layer) = self.layers.last() {
            match layer {
                Layer::Draft(_) => self.leave_draft(),
                Layer::Picker(_) => self.leave_picker(),
                Layer::Popup(_) => drop(self.layers.pop()),
            }
        }
    }
}

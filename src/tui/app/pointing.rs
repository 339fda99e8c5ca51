//! The mouse. It moves the cursor and opens things; no click by itself changes the study.

use ratatui::layout::Position;

use super::{App, Layer};
use crate::tui::{
    command::Command,
    key::{Key, Mouse},
    screen::Step,
};

/// What a part of the screen stands for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Target {
    Step(Step),
    /// By its place among the page's rows.
    Row(usize),
    /// By its place among the picker's lines.
    Pick(usize),
}

impl App {
    pub fn point(&mut self, mouse: Mouse) {
        self.settle_on_page();
        match mouse {
            _ if !self.uses_mouse => {}
            Mouse::WheelUp => self.turn_wheel(-1),
            Mouse::WheelDown => self.turn_wheel(1),
            Mouse::Click { column, line } => {
                let hit = self
                    .targets
                    .iter()
                    .rfind(|(area, _)| area.contains(Position::new(column, line)));
                if let Some(&(_, target)) = hit {
                    self.click(target);
                }
            }
        }
    }

    fn turn_wheel(&mut self, by: isize) {
        match self.layers.last_mut() {
            None => _ = self.step_cursor(by),
            Some(Layer::Popup(popup)) => popup.top = popup.top.saturating_add_signed(by),
            Some(Layer::Picker(picker)) => {
                picker.cursor = picker
                    .cursor
                    .saturating_add_signed(by)
                    .min(picker.shown.len().saturating_sub(1));
            }
            // A palm on the touchpad must not send the rest of a sentence to another row.
            Some(Layer::Draft(_)) => {}
        }
    }

    fn click(&mut self, target: Target) {
        match (target, self.layers.last_mut()) {
            (Target::Pick(line), Some(Layer::Picker(picker))) if picker.cursor == line => {
                self.press(Key::Enter)
            }
            (Target::Pick(line), Some(Layer::Picker(picker))) if line < picker.shown.len() => {
                picker.cursor = line
            }
            (Target::Pick(_), _) => {}
            (Target::Row(index), None) => self.click_row(index),
            (Target::Step(step), None) => self.go_to_step(step),
            (_, Some(Layer::Draft(_))) => self.say("End the typing first, with Enter or Esc."),
            (_, Some(_)) => self.press(Key::Esc),
        }
    }

    fn click_row(&mut self, index: usize) {
        self.message = None;
        let Some(row) = self.page().rows.get(index).cloned() else {
            return;
        };
        let only_opens = |command: Command| {
            matches!(command, Command::Edit | Command::Choose) || !command.declaration().edits
        };
        if self.selected_index() != index {
            self.select(&row.key);
        } else if row.enter_command().is_some_and(only_opens) {
            self.press(Key::Enter);
        }
    }

    pub(super) fn toggle_mouse(&mut self) {
        self.uses_mouse = !self.uses_mouse;
        self.say(if self.uses_mouse {
            "The mouse is on: a click selects, a second opens. Most terminals still select text with Shift held."
        } else {
            "The mouse is off, and the terminal selects text as usual."
        });
    }
}

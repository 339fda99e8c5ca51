//! The signs that act at once on an empty line. A sentence can begin with one too, and then it gets its sign back.

use crate::tui::{
    app::{App, Layer},
    command::Command,
    screen::Place,
};

/// A sign that has acted, and where the user was before it.
pub struct ActedSign {
    sign: char,
    command: Command,
    place: Place,
    trail: Vec<Place>,
    row: String,
}

impl ActedSign {
    /// Whether this text, typed straight after the sign, shows that the sign was its beginning.
    pub(super) fn begins(&self, text: &str) -> bool {
        match self.command {
            // What follows these is as a rule meant for the screen that they lead to, but `[laughs]` is not.
            Command::Previous => text.contains(']'),
            Command::Next => false,
            _ => true,
        }
    }
}

impl App {
    /// Runs the command of a sign, and says whether there was one.
    pub(super) fn act_on_sign(&mut self, sign: char) -> bool {
        let Some(action) = self.find_action(|command| command.declaration().sign == Some(sign))
        else {
            return false;
        };
        let acted = ActedSign {
            sign,
            command: action.command,
            place: self.place().clone(),
            trail: self.navigation.trail.clone(),
            row: self.navigation.selected_key(),
        };
        (action.run)(self);
        if let Some(picker) = self.picker_mut() {
            picker.opened_by_sign = Some(sign);
        }
        self.acted_sign = Some(acted);
        true
    }

    /// Handles the character after a sign, and says whether it did.
    pub(in crate::tui::app) fn continues_a_sign(&mut self, letter: char) -> bool {
        let Some(acted) = self.acted_sign.take() else {
            return false;
        };
        let is_turning = matches!(acted.command, Command::Previous | Command::Next);
        let is_sign = Command::ALL
            .iter()
            .any(|command| command.declaration().sign == Some(letter));
        match self.layers.last() {
            // A search is typed straight after its sign.
            Some(Layer::Picker(_)) if letter.is_alphanumeric() || "#@".contains(letter) => {
                return false;
            }
            None if is_turning && is_sign => return false,
            _ if letter.is_alphanumeric() => {}
            _ => {
                self.take_back(&acted, &letter.to_string());
                return true;
            }
        }
        self.layers.clear();
        self.press_character(letter);
        if let Some(line) = self.draft_mut().and_then(|draft| draft.line_mut()) {
            line.after_sign = Some(acted);
            self.read_line();
        }
        true
    }

    /// Goes back to where the sign was typed, and begins the line there with the sign and this text.
    pub(super) fn take_back(&mut self, acted: &ActedSign, text: &str) {
        self.layers.clear();
        self.message = None;
        self.jump(acted.place.clone(), &acted.row);
        self.navigation.trail.clone_from(&acted.trail);
        self.enter_text(&format!("{}{text}", acted.sign), false);
    }
}

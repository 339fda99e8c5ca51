//! What is said about a command.

use crate::tui::{key::Key, screen::Screen};

choice! {
    /// A section of the key reference.
    pub enum Group {
        Everywhere = "everywhere", "Everywhere";
        Moving = "moving", "Moving about";
        Places = "places", "Going to a screen";
        Rows = "rows", "On a row";
        Start = "start", "On the start screen";
        Data = "data", "Interviews, runs and the timeline";
        Model = "model", "Tasks, errors and trees";
        Score = "score", "Scoring and measures";
        Team = "team", "Team work and the library";
        Typing = "typing", "In some fields, while typing";
    }
}

/// In `help` and `hint`, this stands for what the command acts on where it is offered.
const OBJECT: &str = "{}";

/// All that is said of one command.
#[derive(Clone, Debug, Default)]
pub struct Declaration {
    help: &'static str,
    /// A word or two for the hint line. Without one the command is kept off that line.
    hint: Option<&'static str>,
    /// What stands for `{}` where nothing more is known.
    object: Option<&'static str>,
    /// The whole entry line that runs it.
    pub typed: Option<&'static str>,
    /// Acts at once on an empty entry line.
    pub sign: Option<char>,
    /// These act at once too.
    pub keys: Vec<Key>,
    /// What people try in the palette, besides the words of its help.
    pub words: &'static str,
    /// Whether it can change the session.
    pub edits: bool,
    /// Often wanted many times in a row, so the row's menu stays open after it.
    pub repeats: bool,
    /// The screen that it opens, from anywhere.
    pub screen: Option<Screen>,
}

/// A command that leaves the session as it is.
pub fn looks(help: &'static str) -> Declaration {
    Declaration {
        help,
        ..Declaration::default()
    }
}

/// A command that can change the session.
pub fn edits(help: &'static str) -> Declaration {
    Declaration {
        edits: true,
        ..looks(help)
    }
}

/// A command that opens a screen. Its help is that screen's name.
pub fn opens(name: &'static str, screen: impl Into<Screen>) -> Declaration {
    Declaration {
        screen: Some(screen.into()),
        ..looks(name)
    }
}

impl Declaration {
    pub(super) fn typed(self, typed: &'static str) -> Self {
        Self {
            typed: Some(typed),
            ..self
        }
    }

    pub(super) fn sign(self, sign: char) -> Self {
        Self {
            sign: Some(sign),
            ..self
        }
    }

    pub(super) fn key(mut self, key: Key) -> Self {
        self.keys.push(key);
        self
    }

    pub(super) fn hinted(self, hint: &'static str) -> Self {
        Self {
            hint: Some(hint),
            ..self
        }
    }

    pub(super) fn usually(self, object: &'static str) -> Self {
        Self {
            object: Some(object),
            ..self
        }
    }

    pub(super) fn found_by(self, words: &'static str) -> Self {
        Self { words, ..self }
    }

    pub(super) fn repeating(self) -> Self {
        Self {
            repeats: true,
            ..self
        }
    }

    fn filled(&self, template: &str, object: Option<&str>) -> String {
        template.replace(OBJECT, object.or(self.object).unwrap_or("it"))
    }

    /// Such as `Delete this step`.
    pub fn help(&self, object: Option<&str>) -> String {
        self.filled(self.help, object)
    }

    pub fn hint(&self, object: Option<&str>) -> Option<String> {
        self.hint.map(|hint| self.filled(hint, object))
    }
}

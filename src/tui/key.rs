//! The keys that the workshop tells apart, whichever terminal they come from.

use std::fmt;

/// One key press, the same from every terminal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Key {
    Char(char),
    /// With a lower-case letter.
    Ctrl(char),
    Enter,
    Esc,
    Tab,
    BackTab,
    Backspace,
    Delete,
    Up,
    Down,
    Left,
    Right,
    /// Alt or Ctrl with an arrow, or Alt-b and Alt-f.
    WordLeft,
    WordRight,
    /// Alt or Ctrl with Backspace.
    WordBackspace,
    /// Shift and either Alt or Ctrl with an arrow, which move a paragraph in Word.
    DragUp,
    DragDown,
    DragLeft,
    DragRight,
    Home,
    End,
    PageUp,
    PageDown,
    F(u8),
}

impl Key {
    /// What an arrow is with Shift held, and with Alt or Ctrl held. Other keys stay as they are.
    pub fn modified(self, shift: bool, alt_or_ctrl: bool) -> Self {
        match (self, shift, alt_or_ctrl) {
            (Self::Up, true, true) => Self::DragUp,
            (Self::Down, true, true) => Self::DragDown,
            (Self::Left, true, true) => Self::DragLeft,
            (Self::Right, true, true) => Self::DragRight,
            (Self::Left, false, true) => Self::WordLeft,
            (Self::Right, false, true) => Self::WordRight,
            (Self::Backspace, _, true) => Self::WordBackspace,
            _ => self,
        }
    }
}

impl fmt::Display for Key {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Char(' ') => formatter.write_str("Space"),
            Self::Char(letter) => write!(formatter, "{letter}"),
            Self::Ctrl(letter) => write!(formatter, "Ctrl-{}", letter.to_ascii_uppercase()),
            Self::BackTab => formatter.write_str("Shift-Tab"),
            Self::WordLeft => formatter.write_str("Alt-Left"),
            Self::WordRight => formatter.write_str("Alt-Right"),
            Self::WordBackspace => formatter.write_str("Alt-Backspace"),
            Self::DragUp => formatter.write_str("Alt-Shift-Up"),
            Self::DragDown => formatter.write_str("Alt-Shift-Down"),
            Self::DragLeft => formatter.write_str("Alt-Shift-Left"),
            Self::DragRight => formatter.write_str("Alt-Shift-Right"),
            Self::F(number) => write!(formatter, "F{number}"),
            named => write!(formatter, "{named:?}"),
        }
    }
}

/// What the mouse can do, where the user has turned it on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mouse {
    WheelUp,
    WheelDown,
    /// The left button, at a cell counted from zero.
    Click {
        column: u16,
        line: u16,
    },
}

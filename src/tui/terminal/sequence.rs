//! What a run of bytes from a terminal stands for. A sequence that is not known is dropped whole.

use crate::tui::key::{Key, Mouse};

pub const ESC: u8 = 0x1b;
const BELL: u8 = 0x07;
/// Longer than any report of a terminal's attributes.
const LONGEST_PARAMETERS: usize = 128;
/// Longer than any answer that a terminal gives unasked. Past it, an end that was lost stops swallowing keys.
const LONGEST_REPLY: usize = 4096;

/// What some bytes from the terminal have turned out to be.
pub enum Decoded {
    /// More bytes may make it a sequence, but it could also have been typed.
    Undecided,
    /// Clearly a sequence, and not yet whole.
    Unfinished,
    Key(Key),
    Mouse(Mouse),
    /// A whole sequence that we have no use for.
    Unused,
    /// `Esc` and other keys, typed one after another.
    Typed,
}

impl From<Option<Key>> for Decoded {
    fn from(key: Option<Key>) -> Self {
        key.map_or(Self::Unused, Self::Key)
    }
}

pub fn key_of_character(character: char) -> Option<Key> {
    Some(match character {
        '\r' => Key::Enter,
        '\t' => Key::Tab,
        '\u{8}' | '\u{7f}' => Key::Backspace,
        '\u{1}'..='\u{1a}' => Key::Ctrl(char::from(character as u8 - 1 + b'a')),
        _ if character.is_control() => return None,
        _ => Key::Char(character),
    })
}

pub fn decode(bytes: &[u8]) -> Decoded {
    match bytes {
        [ESC, rest @ ..] => after_escape(rest),
        _ => match std::str::from_utf8(bytes) {
            Ok(text) => text.chars().next().and_then(key_of_character).into(),
            Err(error) if error.error_len().is_none() => Decoded::Undecided,
            Err(_) => Decoded::Typed,
        },
    }
}

fn after_escape(bytes: &[u8]) -> Decoded {
    match bytes {
        [] | [b'O' | b'P' | b'_'] | [ESC] | [ESC, b'[' | b'O'] => Decoded::Undecided,
        [b'b'] | [ESC, b'[' | b'O', b'D'] => Decoded::Key(Key::WordLeft),
        [b'f'] | [ESC, b'[' | b'O', b'C'] => Decoded::Key(Key::WordRight),
        [0x7f | 0x08] => Decoded::Key(Key::WordBackspace),
        [b'[', rest @ ..] => control_sequence(rest),
        [b'O', rest @ ..] => single_shift(rest),
        [b']', rest @ ..] => match rest.iter().position(|byte| !byte.is_ascii_digit()) {
            None => Decoded::Undecided,
            Some(digits @ 1..) if rest[digits] == b';' => reply(rest),
            Some(_) => Decoded::Typed,
        },
        [b'P', b'0'..=b'9' | b'>' | b'!' | b'$' | b'+', ..] | [b'_', b'G', ..] => reply(bytes),
        _ => Decoded::Typed,
    }
}

/// A terminal's answer in words, such as its colours or its version.
fn reply(bytes: &[u8]) -> Decoded {
    match bytes {
        [.., BELL] | [.., ESC, b'\\'] => Decoded::Unused,
        _ if bytes.len() >= LONGEST_REPLY => Decoded::Unused,
        _ => Decoded::Unfinished,
    }
}

/// What follows `Esc O`.
fn single_shift(bytes: &[u8]) -> Decoded {
    match bytes {
        [b'M'] => Decoded::Key(Key::Enter),
        [letter @ (b'A'..=b'F' | b'H' | b'P'..=b'S')] => lettered(*letter).into(),
        // rxvt's arrows with Ctrl, and the keypad in application mode.
        [b'a'..=b'd' | b'j'..=b'y' | b'X'] => Decoded::Unused,
        // Old terminals put a modifier here.
        [b'1'..=b'9', ..] => control_sequence(bytes),
        _ => Decoded::Typed,
    }
}

/// What follows `Esc [`.
fn control_sequence(bytes: &[u8]) -> Decoded {
    match bytes {
        [] | [b'['] => Decoded::Undecided,
        // The Linux console's F1 to F5.
        [b'[', letter @ b'A'..=b'E'] => Decoded::Key(Key::F(letter - b'A' + 1)),
        [b'[', ..] => Decoded::Typed,
        // The oldest mouse report has three raw bytes after its end.
        [b'M', _, _, _] => Decoded::Unused,
        [b'M', ..] => Decoded::Unfinished,
        [b'<', parameters @ .., b'M'] => {
            mouse_press(parameters).map_or(Decoded::Unused, Decoded::Mouse)
        }
        // rxvt ends a key with `$` for Shift; after other parameters it is part of a report.
        [parameters @ .., b'$'] if parameters.iter().all(u8::is_ascii_digit) => {
            with_parameters(parameters, b'~')
        }
        [parameters @ .., last @ b'@'..=b'~'] => with_parameters(parameters, *last),
        _ if bytes.len() > LONGEST_PARAMETERS => Decoded::Typed,
        [b'<'..=b'?', .., b' '..=b'?'] => Decoded::Unfinished,
        [.., b' '..=b'?'] => Decoded::Undecided,
        _ => Decoded::Typed,
    }
}

/// The button, the column and the line, in xterm's SGR form.
fn mouse_press(parameters: &[u8]) -> Option<Mouse> {
    let numbers = std::str::from_utf8(parameters)
        .ok()?
        .split(';')
        .map(|number| number.parse().ok());
    match numbers.collect::<Option<Vec<u16>>>()?[..] {
        [0, column, line] => Some(Mouse::Click {
            column: column.checked_sub(1)?,
            line: line.checked_sub(1)?,
        }),
        [64, _, _] => Some(Mouse::WheelUp),
        [65, _, _] => Some(Mouse::WheelDown),
        _ => None,
    }
}

fn with_parameters(parameters: &[u8], last: u8) -> Decoded {
    let parameters = String::from_utf8_lossy(parameters);
    let numbers: Result<Vec<u8>, _> = parameters
        .split_terminator(';')
        .map(str::parse::<u8>)
        .collect();
    let (number, modifiers) = match numbers.as_deref() {
        Ok([]) => (1, 0),
        Ok([number]) => (*number, 0),
        Ok([number, modifiers]) => (*number, modifiers.saturating_sub(1)),
        _ => return Decoded::Unused,
    };
    let key = match last {
        b'~' | b'^' => numbered(number),
        // With these parameters it is as likely a report of the cursor's place as F3.
        b'R' => None,
        _ => lettered(last).filter(|_| number == 1),
    };
    key.map(|key| key.modified(modifiers & 1 != 0, modifiers > 1))
        .into()
}

fn lettered(letter: u8) -> Option<Key> {
    Some(match letter {
        b'A' => Key::Up,
        b'B' => Key::Down,
        b'C' => Key::Right,
        b'D' => Key::Left,
        b'F' => Key::End,
        b'H' => Key::Home,
        b'P'..=b'S' => Key::F(letter - b'P' + 1),
        b'Z' => Key::BackTab,
        _ => return None,
    })
}

fn numbered(number: u8) -> Option<Key> {
    Some(match number {
        1 | 7 => Key::Home,
        3 => Key::Delete,
        4 | 8 => Key::End,
        5 => Key::PageUp,
        6 => Key::PageDown,
        11..=15 => Key::F(number - 10),
        17..=21 => Key::F(number - 11),
        23 | 24 => Key::F(number - 12),
        _ => return None,
    })
}

//! Keys from a terminal's bytes, however a slow link cuts them up.

use std::time::Duration;

use super::{Input, Key, keys::paste};
use crate::store::utf8_or_western;

const ESC: u8 = 0x1b;
const PASTE_START: &[u8] = b"\x1b[200~";
const PASTE_END: &[u8] = b"\x1b[201~";
const LONGEST_SEQUENCE: usize = 32;

/// For what may follow an `Esc`. Any next key ends the wait, so it only delays the screen.
const ESC_WAIT: Duration = Duration::from_millis(100);
/// What that wait grows to once the link has been seen to split a key for longer.
const SLOW_ESC_WAIT: Duration = Duration::from_millis(400);
/// For the rest of a sequence or a character that has clearly begun.
const REST_WAIT: Duration = Duration::from_secs(1);
/// For the rest of a paste. Giving up early would run the rest as commands.
const PASTE_WAIT: Duration = Duration::from_secs(10);

/// Call `feed` with what arrives, and `expire` when nothing has for as long as `patience` says.
#[derive(Default)]
pub struct Decoder {
    pending: Vec<u8>,
    pasted: Option<Vec<u8>>,
    /// The `Esc` that `pending` begins with has been given out, but its tail may still come.
    esc_given: bool,
    after_return: bool,
    slow_link: bool,
}

enum Reading {
    Partial,
    /// A whole sequence, and its key unless we have no use for it.
    Whole(Option<Key>),
    /// `Esc` and other keys, typed one after another.
    Typed,
}

impl Decoder {
    pub fn feed(&mut self, bytes: &[u8]) -> Vec<Input> {
        let mut inputs = Vec::new();
        // Ctrl-C on its own gets out of a paste whose end was lost.
        if bytes == [3] {
            inputs = self.finish();
        }
        bytes.iter().for_each(|byte| self.push(*byte, &mut inputs));
        inputs
    }

    /// `None` when nothing is waiting to be completed.
    pub fn patience(&self) -> Option<Duration> {
        match self.pending[..] {
            _ if self.pasted.is_some() => Some(PASTE_WAIT),
            [] => None,
            [ESC] if !self.esc_given => Some(if self.slow_link { SLOW_ESC_WAIT } else { ESC_WAIT }),
            [ESC, _] if self.esc_given => Some(SLOW_ESC_WAIT),
            _ => Some(REST_WAIT),
        }
    }

    pub fn expire(&mut self) -> Vec<Input> {
        if self.pending == [ESC] && !self.esc_given {
            self.esc_given = true;
            return vec![Input::Key(Key::Esc)];
        }
        self.finish()
    }

    /// Gives up waiting, and makes the best of what has come.
    pub fn finish(&mut self) -> Vec<Input> {
        let mut inputs = Vec::from_iter(self.pasted.take().map(|bytes| paste(&utf8_or_western(&bytes))));
        while !self.pending.is_empty() {
            self.take_first_alone(&mut inputs);
        }
        inputs
    }

    fn take_first_alone(&mut self, inputs: &mut Vec<Input>) {
        let pending = std::mem::take(&mut self.pending);
        let Some((first, rest)) = pending.split_first() else { return };
        match *first {
            ESC if std::mem::take(&mut self.esc_given) => {}
            ESC => inputs.push(Input::Key(Key::Esc)),
            byte => inputs.extend(utf8_or_western(&[byte]).chars().filter_map(single).map(Input::Key)),
        }
        rest.iter().for_each(|byte| self.push(*byte, inputs));
    }

    fn push(&mut self, byte: u8, inputs: &mut Vec<Input>) {
        if let Some(pasted) = &mut self.pasted {
            pasted.push(byte);
            if let Some(bytes) = pasted.strip_suffix(PASTE_END) {
                inputs.push(paste(&utf8_or_western(bytes)));
                self.pasted = None;
            }
            return;
        }
        // Some terminals send Enter as CR LF.
        if std::mem::replace(&mut self.after_return, byte == b'\r') && byte == b'\n' {
            return;
        }
        self.pending.push(byte);
        match read(&self.pending) {
            Reading::Partial => {}
            Reading::Typed => self.take_first_alone(inputs),
            Reading::Whole(key) => {
                self.slow_link |= std::mem::take(&mut self.esc_given);
                self.pasted = (self.pending == PASTE_START).then(Vec::new);
                self.pending.clear();
                inputs.extend(key.map(Input::Key));
            }
        }
    }
}

fn single(c: char) -> Option<Key> {
    Some(match c {
        '\r' => Key::Enter,
        '\t' => Key::Tab,
        '\u{8}' | '\u{7f}' => Key::Backspace,
        '\u{1}'..='\u{1a}' => Key::Ctrl(char::from(c as u8 - 1 + b'a')),
        _ if c.is_control() => return None,
        _ => Key::Char(c),
    })
}

fn read(bytes: &[u8]) -> Reading {
    match bytes {
        [ESC] | [ESC, b'[' | b'O'] | [ESC, b'[', b'['] => Reading::Partial,
        // The Linux console's F1 to F5.
        [ESC, b'[', b'[', letter @ b'A'..=b'E'] => Reading::Whole(Some(Key::F(letter - b'A' + 1))),
        [ESC, b'O', b'M'] => Reading::Whole(Some(Key::Enter)),
        [ESC, b'O', letter @ b'P'..=b'S'] => Reading::Whole(Some(Key::F(letter - b'P' + 1))),
        [ESC, b'[' | b'O', letter @ (b'A'..=b'H' | b'Z')] => Reading::Whole(lettered(*letter, false)),
        [ESC, b'[', rest @ ..] => with_parameters(rest),
        [ESC, ..] => Reading::Typed,
        _ => match std::str::from_utf8(bytes) {
            Ok(text) => Reading::Whole(text.chars().next().and_then(single)),
            Err(error) if error.error_len().is_none() => Reading::Partial,
            Err(_) => Reading::Typed,
        },
    }
}

fn lettered(letter: u8, modified: bool) -> Option<Key> {
    Some(match letter {
        b'A' => Key::Up,
        b'B' => Key::Down,
        b'C' if modified => Key::WordRight,
        b'D' if modified => Key::WordLeft,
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

/// What follows `Esc [`.
fn with_parameters(bytes: &[u8]) -> Reading {
    let Some((last, parameters)) = bytes.split_last() else { return Reading::Partial };
    let parameters = String::from_utf8_lossy(parameters);
    let mut numbers = parameters.split(';').map(|number| number.parse::<u8>().ok());
    match last {
        b'0'..=b'?' if bytes.len() < LONGEST_SEQUENCE => Reading::Partial,
        _ if parameters.is_empty() => Reading::Typed,
        b'~' | b'^' | b'$' => Reading::Whole(numbers.next().flatten().and_then(numbered)),
        // 2 is Shift alone.
        b'@'..=b'}' => Reading::Whole(lettered(*last, numbers.nth(1).flatten() > Some(2))),
        _ => Reading::Typed,
    }
}

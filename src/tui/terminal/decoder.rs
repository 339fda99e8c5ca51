//! Keys from a terminal's bytes, however a slow link cuts them up.

use std::time::Duration;

use super::{
    Input, Key,
    keys::paste,
    sequence::{Decoded, ESC, decode, key_of_character},
};
use crate::store::utf8_or_western;

const ESC_TAB: &[u8] = b"\x1b\t";
const PASTE_START: &[u8] = b"\x1b[200~";
const PASTE_END: &[u8] = b"\x1b[201~";

/// For what may follow an `Esc`. Any next key ends the wait, so it only delays the screen.
const ESC_WAIT: Duration = Duration::from_millis(100);
/// What that wait grows to once the link has been seen to split a key for longer.
const SLOW_ESC_WAIT: Duration = Duration::from_millis(400);
/// For the rest of a sequence or a character that has clearly begun.
const REST_WAIT: Duration = Duration::from_secs(1);
/// For the rest of a paste. Giving up early would take its line ends for Enter.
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
    /// The Linux console sends Shift-Tab as `Esc` and `Tab`.
    linux_console: bool,
}

impl Decoder {
    /// `term` is the terminal's name, as in `TERM`.
    pub fn for_terminal(term: &str) -> Self {
        Self {
            linux_console: term.starts_with("linux"),
            ..Self::default()
        }
    }

    pub fn feed(&mut self, bytes: &[u8]) -> Vec<Input> {
        // Behind tmux the console has another name, but its Shift-Tab still arrives as one piece.
        if bytes == ESC_TAB && self.patience().is_none() {
            return vec![Input::Key(Key::BackTab)];
        }
        let mut inputs = Vec::new();
        // Ctrl-C on its own gets out of a paste whose end was lost.
        if bytes == [3] {
            inputs = self.finish();
        }
        for byte in bytes {
            self.push(*byte, &mut inputs);
        }
        inputs
    }

    /// `None` when nothing is waiting to be completed.
    pub fn patience(&self) -> Option<Duration> {
        match self.pending[..] {
            _ if self.pasted.is_some() => Some(PASTE_WAIT),
            [] => None,
            [ESC] if !self.esc_given => Some(if self.slow_link {
                SLOW_ESC_WAIT
            } else {
                ESC_WAIT
            }),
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
        let mut inputs = Vec::from_iter(
            self.pasted
                .take()
                .map(|bytes| paste(&utf8_or_western(&bytes))),
        );
        if matches!(self.decode_pending(), Decoded::Unfinished) {
            self.pending.clear();
        }
        while !self.pending.is_empty() {
            self.take_first_alone(&mut inputs);
        }
        inputs
    }

    fn take_first_alone(&mut self, inputs: &mut Vec<Input>) {
        let pending = std::mem::take(&mut self.pending);
        let Some((first, rest)) = pending.split_first() else {
            return;
        };
        match *first {
            ESC if std::mem::take(&mut self.esc_given) => {}
            ESC => inputs.push(Input::Key(Key::Esc)),
            byte => inputs.extend(
                utf8_or_western(&[byte])
                    .chars()
                    .filter_map(key_of_character)
                    .map(Input::Key),
            ),
        }
        for byte in rest {
            self.push(*byte, inputs);
        }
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
        let input = match self.decode_pending() {
            Decoded::Undecided | Decoded::Unfinished => return,
            Decoded::Typed => return self.take_first_alone(inputs),
            Decoded::Key(key) => Some(Input::Key(key)),
            Decoded::Mouse(mouse) => Some(Input::Mouse(mouse)),
            Decoded::Unused => None,
        };
        self.slow_link |= std::mem::take(&mut self.esc_given);
        self.pasted = (self.pending == PASTE_START).then(Vec::new);
        self.pending.clear();
        inputs.extend(input);
    }

    fn decode_pending(&self) -> Decoded {
        match self.pending[..] {
            // After a pause, a letter begins a word: `Esc`, then "fire" or "OIM".
            [ESC, second, ..] if self.esc_given && second != b'[' => Decoded::Typed,
            [ESC, b'\t'] if self.linux_console => Decoded::Key(Key::BackTab),
            // So does a bracket, unless it turns out to be the late tail of a key, of a report or of a paste.
            [ESC, b'[', letter] if self.esc_given && letter.is_ascii_alphabetic() => {
                match decode(&self.pending) {
                    key @ Decoded::Key(_) => key,
                    _ => Decoded::Typed,
                }
            }
            _ => decode(&self.pending),
        }
    }
}

//! Keys from a console that reports events (Windows), and pasted text from anywhere.

use crossterm::event::{
    KeyCode, KeyEvent, KeyEventKind, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};

use super::{Input, Key, Mouse};
use crate::model::clean;

/// With every line end a line feed and no control characters, except tabs, which indent a pasted outline.
pub fn paste(text: &str) -> Input {
    Input::Paste(text.split('\t').map(clean).collect::<Vec<_>>().join("\t"))
}

/// Nothing for a release, and `Esc` then the letter for Alt with a letter that is no word key.
#[cfg_attr(
    unix,
    allow(dead_code, reason = "only a Windows console reports events")
)]
pub fn from_event(event: KeyEvent) -> Vec<Key> {
    let ctrl = event.modifiers.contains(KeyModifiers::CONTROL);
    let alt = event.modifiers.contains(KeyModifiers::ALT);
    let key = match event.code {
        _ if event.kind == KeyEventKind::Release => return Vec::new(),
        KeyCode::Char(c) if c.is_control() => return Vec::new(),
        // AltGr is reported as both.
        KeyCode::Char(c) if ctrl && alt => return vec![Key::Char(c)],
        KeyCode::Char('h' | 'H') if ctrl => return vec![Key::Backspace],
        KeyCode::Char(c) if ctrl => Key::Ctrl(c.to_ascii_lowercase()),
        KeyCode::Char('b') if alt => Key::WordLeft,
        KeyCode::Char('f') if alt => Key::WordRight,
        KeyCode::Char(c) if alt => return vec![Key::Esc, Key::Char(c)],
        KeyCode::Char(c) => Key::Char(c),

        KeyCode::Enter if ctrl => Key::Ctrl('j'),
        KeyCode::Enter => Key::Enter,
        KeyCode::Esc => Key::Esc,
        KeyCode::Tab => Key::Tab,
        KeyCode::BackTab => Key::BackTab,
        KeyCode::Backspace => Key::Backspace,
        KeyCode::Delete => Key::Delete,
        KeyCode::Up => Key::Up,
        KeyCode::Down => Key::Down,
        KeyCode::Left => Key::Left,
        KeyCode::Right => Key::Right,
        KeyCode::Home => Key::Home,
        KeyCode::End => Key::End,
        KeyCode::PageUp => Key::PageUp,
        KeyCode::PageDown => Key::PageDown,
        KeyCode::F(number) => Key::F(number),
        _ => return Vec::new(),
    };
    vec![key.modified(event.modifiers.contains(KeyModifiers::SHIFT), alt || ctrl)]
}

#[cfg_attr(
    unix,
    allow(dead_code, reason = "only a Windows console reports events")
)]
pub fn from_mouse_event(event: MouseEvent) -> Option<Mouse> {
    match event.kind {
        MouseEventKind::Down(MouseButton::Left) => Some(Mouse::Click {
            column: event.column,
            line: event.row,
        }),
        MouseEventKind::ScrollUp => Some(Mouse::WheelUp),
        MouseEventKind::ScrollDown => Some(Mouse::WheelDown),
        _ => None,
    }
}

/// For a terminal that does not mark pastes: at least `fewest` keys of text that arrived at once are one.
/// A held key is not, and neither is a single line's closing `Enter`.
pub fn burst_as_paste(burst: Vec<Input>, fewest: usize) -> Vec<Input> {
    let character = |input: &Input| match input {
        Input::Key(Key::Char(c)) => Some(*c),
        Input::Key(Key::Enter | Key::Ctrl('j' | 'k')) => Some('\n'),
        Input::Key(Key::Tab) => Some('\t'),
        _ => None,
    };
    let is_long_and_varied =
        burst.len() >= fewest && burst.windows(2).any(|pair| pair[0] != pair[1]);
    let Some(text) = burst
        .iter()
        .map(character)
        .collect::<Option<String>>()
        .filter(|_| is_long_and_varied)
    else {
        return burst;
    };
    match text.split_once('\n') {
        Some((line, "")) => vec![paste(line), Input::Key(Key::Enter)],
        _ => vec![paste(&text)],
    }
}

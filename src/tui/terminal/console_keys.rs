//! What the classic Windows console leaves to the program: characters with no key, and Ctrl-V.

use crossterm::event::{KeyCode, KeyEvent, KeyEventKind};

use super::{Input, Key, keys};

/// A dead key is released with its accent, and has no press.
const DEAD_KEYS: &str = "´¨¸ˇ˘˙˛˝";

/// Remembers what single key events do not tell.
#[derive(Default)]
pub struct ConsoleKeys {
    /// The characters whose keys are down.
    down: Vec<char>,
    /// What the system's clipboard held when something was last copied inside the program.
    outdated_clipboard: Option<String>,
}

impl ConsoleKeys {
    pub fn inputs(
        &mut self,
        event: KeyEvent,
        clipboard: impl Fn() -> Option<String>,
    ) -> Vec<Input> {
        if let Some(character) = self.without_a_key(event) {
            return vec![Input::Key(Key::Char(character))];
        }
        let keys = keys::from_event(event);
        match keys[..] {
            [Key::Ctrl('d' | 'x')] => self.outdated_clipboard = clipboard(),
            [Key::Ctrl('v')] => {
                let is_newer = |text: &String| {
                    !text.is_empty() && Some(text) != self.outdated_clipboard.as_ref()
                };
                if let Some(text) = clipboard().filter(is_newer) {
                    return vec![keys::paste(&text)];
                }
            }
            _ => {}
        }
        keys.into_iter().map(Input::Key).collect()
    }

    /// A pasted character that is not on the keyboard comes as an Alt code: a release with no press.
    fn without_a_key(&mut self, event: KeyEvent) -> Option<char> {
        let KeyCode::Char(character) = event.code else {
            return None;
        };
        if event.kind != KeyEventKind::Release {
            // A surrogate pair is reported as a press alone.
            if character.len_utf16() == 1 && !self.down.contains(&character) {
                self.down.push(character);
            }
            return None;
        }
        // With Shift let go first, a key is released as another character than it was pressed.
        let pressed = self
            .down
            .iter()
            .position(|down| *down == character)
            .or((!self.down.is_empty()).then_some(0));
        let was_down = pressed.map(|index| self.down.remove(index)).is_some();
        (!was_down
            && !character.is_ascii()
            && !character.is_control()
            && !DEAD_KEYS.contains(character))
        .then_some(character)
    }
}

#[cfg(test)]
mod tests {
    use crossterm::event::KeyModifiers;

    use super::*;

    /// `+a` is a press and `-a` a release.
    fn typed(script: &str) -> Vec<Input> {
        let mut console = ConsoleKeys::default();
        let event = |word: &str| {
            let kind = if word.starts_with('+') {
                KeyEventKind::Press
            } else {
                KeyEventKind::Release
            };
            KeyEvent::new_with_kind(
                KeyCode::Char(word.chars().nth(1).unwrap_or(' ')),
                KeyModifiers::NONE,
                kind,
            )
        };
        script
            .split(' ')
            .flat_map(|word| console.inputs(event(word), || None))
            .collect()
    }

    fn keys_of(text: &str) -> Vec<Input> {
        text.chars()
            .map(|character| Input::Key(Key::Char(character)))
            .collect()
    }

    #[test]
    fn a_release_with_no_press_is_a_character_and_no_other_release_is() {
        assert_eq!(typed("-– +2 -2 +0 -0 + - -° +C -C"), keys_of("–20 °C"));
        assert_eq!(
            typed("+Ø -ø +æ +å -æ -å -´ +é -e +ø +ø -ø -x"),
            keys_of("Øæåéøø")
        );
    }

    #[test]
    fn control_v_pastes_whatever_was_copied_last() {
        let mut console = ConsoleKeys::default();
        let mut press = |letter: char, clipboard: &str| {
            console.inputs(
                KeyEvent::new(KeyCode::Char(letter), KeyModifiers::CONTROL),
                || Some(clipboard.into()),
            )
        };
        assert_eq!(press('v', "from Word"), [Input::Paste("from Word".into())]);
        press('x', "from Word");
        assert_eq!(press('v', "from Word"), [Input::Key(Key::Ctrl('v'))]);
        assert_eq!(press('v', "newer"), [Input::Paste("newer".into())]);
    }
}

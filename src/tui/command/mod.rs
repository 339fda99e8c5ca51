//! Every command, declared once. Keys, hints, the row's menu, the palette, help and `docs/keys.md` come from here.

mod declaration;
mod table;

pub use declaration::{Declaration, Group};
pub use table::Command;

/// The keys of a text field, for help and the manual. The editor knows them itself.
pub const TEXT_KEYS: [(&str, &str); 10] = [
    ("Enter", "Keep the text; in a form, go on to the next field"),
    ("Esc", "Keep the text and stop typing"),
    (
        "Tab Shift-Tab",
        "Take the completion, change the speaker, or go to the next or previous field",
    ),
    ("Ctrl-O", "Start a new line"),
    (
        "Ctrl-A Ctrl-E",
        "Go to the start or end of the line (also Home and End)",
    ),
    (
        "Alt-b Alt-f",
        "Go one word back or on (also Alt or Ctrl with Left and Right)",
    ),
    (
        "Ctrl-W",
        "Delete the word before the cursor (also Alt-Backspace)",
    ),
    ("Ctrl-U Ctrl-K", "Delete to the start or end of the line"),
    ("Ctrl-Z Ctrl-Y", "Undo or redo the typing"),
    ("Ctrl-L", "Redraw the screen"),
];

impl Command {
    /// The names of all that runs it, such as `d Delete`.
    pub fn key_names(self) -> Vec<String> {
        let declaration = self.declaration();
        let typed = declaration.typed.map(str::to_owned);
        let sign = declaration.sign.map(String::from);
        let keys = declaration.keys.iter().map(ToString::to_string);
        typed.into_iter().chain(sign).chain(keys).collect()
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;
    use crate::model::{Date, Estimate, parse_number};

    fn typed_keys() -> impl Iterator<Item = &'static str> {
        Command::ALL
            .iter()
            .filter_map(|command| command.declaration().typed)
    }

    #[test]
    fn a_letter_has_one_meaning() {
        let signs = Command::ALL
            .iter()
            .filter_map(|command| command.declaration().sign)
            .map(String::from);
        let mut seen = HashSet::new();
        for key in typed_keys().map(String::from).chain(signs) {
            assert!(seen.insert(key.clone()), "`{key}` belongs to two commands");
        }
    }

    #[test]
    fn no_key_but_a_lone_digit_could_be_a_value_or_a_run_of_levels() {
        for key in typed_keys().filter(|key| key.len() > 1) {
            assert!(
                key.parse::<Estimate>().is_err() && key.parse::<Date>().is_err(),
                "`{key}` is a time"
            );
            assert!(
                parse_number(key).is_err() && !key.ends_with(['n', 'x', 'y']),
                "`{key}`"
            );
        }
    }

    #[test]
    fn a_sign_that_acts_at_once_changes_nothing() {
        let signs: Vec<_> = Command::ALL
            .iter()
            .map(|command| command.declaration())
            .filter(|one| one.sign.is_some())
            .collect();
        assert_eq!(signs.len(), 6);
        assert!(signs.iter().all(|declaration| !declaration.edits));
    }
}

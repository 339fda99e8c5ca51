//! Users' text, cleaned of anything that could act on a terminal.

use std::{borrow::Cow, convert::Infallible, fmt, ops::Deref, str::FromStr, sync::Arc};

use unicode_normalization::UnicodeNormalization;

use crate::model::{FieldKind, Holds, Texts};

/// Prose that is safe to show anywhere: composed (NFC), trimmed, with no control character but the line feed.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Text(Arc<str>);

impl Text {
    pub fn or<'a>(&'a self, fallback: &'a str) -> &'a str {
        if self.is_empty() { fallback } else { self }
    }
}

/// Turns every kind of line end into a line feed and tabs into spaces, and drops other control characters.
pub fn clean(text: &str) -> Cow<'_, str> {
    if text
        .bytes()
        .all(|byte| byte == b'\n' || (b' '..=b'~').contains(&byte))
    {
        return Cow::Borrowed(text);
    }
    let safe = |c: char| match c {
        '\n' | '\r' | '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}' => Some('\n'),
        '\t' => Some(' '),
        // Direction overrides could make a number read backwards; the last three are not allowed in XML or YAML.
        '\u{202a}'..='\u{202e}'
        | '\u{2066}'..='\u{2069}'
        | '\u{feff}'
        | '\u{fffe}'
        | '\u{ffff}' => None,
        _ => (!c.is_control()).then_some(c),
    };
    Cow::Owned(
        text.replace("\r\n", "\n")
            .chars()
            .filter_map(safe)
            .nfc()
            .collect(),
    )
}

impl From<&str> for Text {
    fn from(text: &str) -> Self {
        Self(clean(text).trim().into())
    }
}

impl From<String> for Text {
    fn from(text: String) -> Self {
        text.as_str().into()
    }
}

impl FromStr for Text {
    type Err = Infallible;

    fn from_str(text: &str) -> Result<Self, Infallible> {
        Ok(text.into())
    }
}

impl Deref for Text {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0
    }
}

impl fmt::Display for Text {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self)
    }
}

impl Texts for Text {
    fn field_kind(path: &[&str]) -> FieldKind {
        FieldKind {
            is_only_an_account: path.is_empty(),
            ..FieldKind::ending(Holds::Prose, path)
        }
    }

    fn each_text(&mut self, visit: &mut dyn FnMut(&mut Text)) {
        visit(self);
    }
}

stored_as_text!(
    Text,
    "text (put it in quotes if it holds `: ` or starts with a bracket)",
    Text::deref
);

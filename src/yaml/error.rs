//! What is wrong with a YAML text, in plain words.

use std::fmt;

use serde::de::{self, Expected, Unexpected};

use super::keys::cramped_key;
use crate::model::{clean, did_you_mean};

/// What is wrong in a YAML text, and where.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Error {
    pub line: Option<usize>,
    /// Such as `scenarios[0].title`; empty for the text as a whole.
    pub field: String,
    pub message: String,
}

impl Error {
    pub fn new(line: Option<usize>, message: impl Into<String>) -> Self {
        Self {
            line,
            field: String::new(),
            message: message.into(),
        }
    }

    /// The innermost value that an error passes through gives it its line.
    pub(super) fn at(self, line: usize) -> Self {
        Self {
            line: self.line.or(Some(line)),
            ..self
        }
    }

    /// Puts a key or an `[index]` in front of the field.
    pub(super) fn within(self, step: &str) -> Self {
        let joint = if self.field.is_empty() || self.field.starts_with('[') {
            ""
        } else {
            "."
        };
        Self {
            field: format!("{step}{joint}{}", self.field),
            ..self
        }
    }
}

/// One harmless line, with the middle left out of a very long one.
fn printable(text: &str) -> String {
    const KEPT: usize = 400;
    let text: Vec<char> = clean(text)
        .chars()
        .map(|c| if c == '\n' { ' ' } else { c })
        .collect();
    if text.len() <= 2 * KEPT {
        return text.into_iter().collect();
    }
    format!(
        "{} ... {}",
        String::from_iter(&text[..KEPT]),
        String::from_iter(&text[text.len() - KEPT..])
    )
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.line {
            write!(formatter, "line {line}: ")?;
        }
        if !self.field.is_empty() {
            write!(formatter, "{}: ", printable(&self.field))?;
        }
        formatter.write_str(&printable(&self.message))
    }
}

impl std::error::Error for Error {}

impl de::Error for Error {
    fn custom<T: fmt::Display>(message: T) -> Self {
        Self::new(None, message.to_string())
    }

    fn duplicate_field(key: &'static str) -> Self {
        Self::new(
            None,
            format!("duplicate key `{key}`. Remove or rename one of the two"),
        )
    }

    fn invalid_type(found: Unexpected<'_>, expected: &dyn Expected) -> Self {
        Self::custom(match found {
            Unexpected::Str(text) => match cramped_key(text) {
                Some(key) => format!("`{text}` needs a space after the colon: `{key}: ...`"),
                None => format!("found `{text}`, but expected {expected}"),
            },
            Unexpected::Seq => format!("found a list, but expected {expected}"),
            Unexpected::Map => format!("found keys with values, but expected {expected}"),
            Unexpected::Unit => format!("found nothing, but expected {expected}"),
            other => format!("found {other}, but expected {expected}"),
        })
    }

    fn unknown_field(key: &str, known: &'static [&'static str]) -> Self {
        let fix = match did_you_mean(key, known.iter().copied()) {
            _ if key.contains('\u{a0}') => {
                "It holds a no-break space: type plain spaces".to_owned()
            }
            Some(question) => question,
            None if known.is_empty() => "Remove it".to_owned(),
            None => format!("Check its indentation, or use one of: {}", known.join(", ")),
        };
        Self::custom(format!("unknown key `{key}`. {fix}"))
    }

    fn missing_field(key: &'static str) -> Self {
        Self::custom(format!("the key `{key}` is missing. Add it"))
    }
}

/// Levels of lists and maps. The deepest study that can be made has about 30.
pub const DEEPEST: usize = 64;

pub(super) fn too_deep(line: usize) -> Error {
    Error::new(
        Some(line),
        format!("it is nested more than {DEEPEST} levels deep, which is the limit. Flatten it"),
    )
}

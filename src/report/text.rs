//! Running text: spans that are plain, bold or links.

use unicode_normalization::UnicodeNormalization;

use crate::model;

/// A place that links can point to. Any key will do; a link to a place that is absent is plain text.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Anchor(pub(super) String);

impl Anchor {
    pub fn new(key: impl Into<String>) -> Self {
        Self(key.into())
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }
}

/// A stretch of text in one style.
#[derive(Debug, Clone, PartialEq)]
pub struct Span {
    pub text: String,
    pub bold: bool,
    pub link: Option<Anchor>,
    pub role: Role,
}

/// What a span stands for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Words,
    /// Stands where something is missing.
    Placeholder,
    /// Becomes the name of what it links to, such as `Table 3`, when the document is numbered.
    Reference,
}

/// Text that every format can hold: its only control character is the line feed.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Text(pub(super) Vec<Span>);

impl Text {
    pub fn bold(text: impl AsRef<str>) -> Self {
        Self::span(text.as_ref(), true, None)
    }

    pub fn link(text: impl AsRef<str>, to: Anchor) -> Self {
        Self::span(text.as_ref(), false, Some(to))
    }

    pub fn placeholder(text: &str) -> Self {
        Self(vec![Span {
            text: clean(text),
            bold: false,
            link: None,
            role: Role::Placeholder,
        }])
    }

    pub fn reference(to: Anchor) -> Self {
        Self(vec![Span {
            text: "below".into(),
            bold: false,
            link: Some(to),
            role: Role::Reference,
        }])
    }

    pub fn is_placeholder(&self) -> bool {
        matches!(&self.0[..], [only] if only.role == Role::Placeholder)
    }

    fn span(text: &str, bold: bool, link: Option<Anchor>) -> Self {
        let text = clean(text);
        if text.is_empty() {
            Self::default()
        } else {
            Self(vec![Span {
                text,
                bold,
                link,
                role: Role::Words,
            }])
        }
    }

    #[must_use]
    pub fn then(mut self, more: impl Into<Text>) -> Self {
        self.0.extend(more.into().0);
        self
    }

    /// The parts that are not blank, with a separator between them.
    pub fn join(parts: impl IntoIterator<Item = impl Into<Text>>, separator: &str) -> Self {
        let parts = parts.into_iter().map(|part| part.into().trimmed());
        let filled = parts.filter(|part| !part.is_blank());
        filled
            .reduce(|all, part| all.then(separator).then(part))
            .unwrap_or_default()
    }

    /// This text, or the other when this is blank.
    #[must_use]
    pub fn or(self, other: impl Into<Text>) -> Self {
        if self.is_blank() { other.into() } else { self }
    }

    #[must_use]
    pub fn emboldened(mut self) -> Self {
        for span in &mut self.0 {
            span.bold = true;
        }
        self
    }

    /// Without the white space at its end, such as the line feed that closes a YAML block.
    #[must_use]
    pub(super) fn trimmed(mut self) -> Self {
        while let Some(last) = self.0.last_mut() {
            last.text.truncate(last.text.trim_end().len());
            if !last.text.is_empty() {
                break;
            }
            self.0.pop();
        }
        self
    }

    pub fn spans(&self) -> &[Span] {
        &self.0
    }

    pub fn is_blank(&self) -> bool {
        self.0.iter().all(|span| span.text.trim().is_empty())
    }

    pub fn plain(&self) -> String {
        self.0.iter().map(|span| span.text.as_str()).collect()
    }
}

impl From<&str> for Text {
    fn from(text: &str) -> Self {
        Self::span(text, false, None)
    }
}

impl From<String> for Text {
    fn from(text: String) -> Self {
        text.as_str().into()
    }
}

impl From<&String> for Text {
    fn from(text: &String) -> Self {
        text.as_str().into()
    }
}

impl From<&model::Text> for Text {
    fn from(text: &model::Text) -> Self {
        (&**text).into()
    }
}

/// Normalises line ends and drops what XML forbids or what would reorder the text around it.
pub fn clean(text: &str) -> String {
    if text.bytes().all(|byte| matches!(byte, b' '..=b'~' | b'\n')) {
        return text.to_owned();
    }
    let text = text.replace("\r\n", "\n");
    let kept = text.chars().filter_map(|c| match c {
        '\n' | '\r' | '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}' => Some('\n'),
        '\t' => Some(' '),
        '\u{ad}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}' => None,
        '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => None,
        _ => (!c.is_control()).then_some(c),
    });
    kept.nfc().collect()
}

/// Clean text on a single line, for headings, captions and labels.
pub fn one_line(text: &str) -> String {
    let text = clean(text);
    text.split([' ', '\n'])
        .filter(|word| !word.is_empty())
        .collect::<Vec<_>>()
        .join(" ")
}

//! JSON writes a character beyond U+FFFF as two escapes, and YAML as one.

use std::borrow::Cow;

/// Only in valid JSON, where every backslash begins an escape.
pub fn joined(text: &str) -> Cow<'_, str> {
    let could_have_pairs = text.contains("\\ud") || text.contains("\\uD");
    if !could_have_pairs || serde_json::from_str::<serde::de::IgnoredAny>(text).is_err() {
        return text.into();
    }
    let mut joined = String::with_capacity(text.len());
    let mut rest = text;
    while let Some(at) = rest.find('\\') {
        let pair = rest
            .get(at..at + 12)
            .and_then(|pair| serde_json::from_str::<char>(&format!("\"{pair}\"")).ok());
        joined.push_str(&rest[..if pair.is_some() { at } else { at + 2 }]);
        joined.extend(pair);
        rest = &rest[at + if pair.is_some() { 12 } else { 2 }..];
    }
    (joined + rest).into()
}

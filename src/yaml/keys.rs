//! What looks like a key.

pub fn is_key(word: &str) -> bool {
    word.starts_with(|c: char| c.is_ascii_lowercase())
        && word
            .chars()
            .all(|c| c.is_ascii_alphanumeric() || c == '_' || c == '-')
}

/// The key of `key:value`, written without the space.
pub fn cramped_key(text: &str) -> Option<&str> {
    let (key, value) = text.split_once(':')?;
    (is_key(key) && !value.is_empty() && !value.starts_with([' ', '\t', '/'])).then_some(key)
}

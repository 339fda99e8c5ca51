//! Sessions to edit and merge.

use hra_workshop::{model::Session, store};

/// The guideline's drive-off: five events in series, of which `diagnose` is scored.
pub const DRIVE_OFF: &str = include_str!("../data/drive-off.yaml");

pub const EVERY_FIELD: &str = include_str!("../data/format-1.yaml");

pub fn session(text: &str) -> Session {
    store::parse(text.as_bytes(), "test.yaml").unwrap()
}

#[track_caller]
pub fn edited(text: &str, edits: &[(&str, &str)]) -> String {
    edits.iter().fold(text.to_owned(), |text, (old, new)| {
        assert!(text.contains(old), "`{old}` is not there to edit");
        text.replacen(old, new, 1)
    })
}

#[track_caller]
pub fn holds(text: &str, parts: &[&str]) {
    let flat = text.split_whitespace().collect::<Vec<_>>().join(" ");
    for part in parts {
        assert!(flat.contains(part), "`{part}` is not in\n{text}");
    }
}

#[track_caller]
pub fn lacks(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(!text.contains(part), "`{part}` is in\n{text}");
    }
}

//! What the terminal can show.

/// What the terminal can show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Look {
    pub colour: bool,
    /// Lines and marks are drawn with ASCII only. Users' text is shown as it is.
    pub ascii: bool,
}

impl Look {
    pub fn detect(force_ascii: bool) -> Self {
        Self::from_variables(force_ascii, |name| std::env::var(name).ok())
    }

    pub fn from_variables(force_ascii: bool, variable: impl Fn(&str) -> Option<String>) -> Self {
        let set = |name: &str| variable(name).filter(|value| !value.is_empty());
        let term = set("TERM").unwrap_or_default();
        // With no locale at all, as on Windows and many SSH logins, the terminal is taken to be UTF-8.
        let legacy_locale = ["LC_ALL", "LC_CTYPE", "LANG"]
            .into_iter()
            .find_map(set)
            .is_some_and(|locale| !locale.to_lowercase().replace('-', "").contains("utf8"));
        Self {
            colour: set("NO_COLOR").is_none() && !is_monochrome(&term),
            ascii: force_ascii || legacy_locale || is_basic(&term),
        }
    }
}

fn is_monochrome(term: &str) -> bool {
    term == "dumb"
        || ["vt1", "vt2", "vt52"]
            .iter()
            .any(|family| term.starts_with(family))
}

/// Has few glyphs, and may not mark pasted text.
pub fn is_basic(term: &str) -> bool {
    term.starts_with("linux") || is_monochrome(term)
}

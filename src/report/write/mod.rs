//! One thin writer for each format.

pub(crate) mod html;
pub(crate) mod markdown;
mod pages;
pub(crate) mod pdf;
pub(crate) mod plain;
mod svg;
pub(crate) mod word;

use std::collections::BTreeSet;

pub use pages::{fits_one_page, share_of_a_page};

/// Names the characters that the embedded font could not draw.
fn missing_glyphs(missing: &BTreeSet<char>, place: &str) -> Vec<String> {
    const NAMED: usize = 12;
    if missing.is_empty() {
        return Vec::new();
    }
    let name = |&c: &char| format!("{c} (U+{:04X})", u32::from(c));
    let mut names = missing
        .iter()
        .take(NAMED)
        .map(name)
        .collect::<Vec<_>>()
        .join(", ");
    if missing.len() > NAMED {
        names += &format!(" and {} more", missing.len() - NAMED);
    }
    vec![format!(
        "The report's font has no glyph for {names}; each is an empty box in {place}. \
         The HTML report shows them."
    )]
}

//! Turns the parser's complaints into the slip that a person most likely made.

use saphyr_parser::ScanError;

use super::{
    Error,
    keys::{cramped_key, is_key},
};

fn slip(line: &str) -> Option<String> {
    let content = line.trim_start();
    let indent = &line[..line.len() - content.len()];
    let entry = content.trim_start_matches(['-', ' ']).trim_end();
    if content.is_empty() || content.starts_with('#') {
        return None;
    }
    if indent.contains('\t') {
        return Some("it is indented with a tab. Indent with spaces".into());
    }
    if indent.contains('\u{a0}') {
        return Some("it is indented with no-break spaces. Indent with plain spaces".into());
    }
    if ["<<<<<<<", "=======", ">>>>>>>"]
        .iter()
        .any(|mark| line.starts_with(mark))
    {
        return Some(format!(
            "`{entry}` is left from a merge. Keep one side and remove the marks, or use `hra merge`"
        ));
    }
    if line.starts_with("```") {
        return Some("it is a Markdown fence. Remove it and its twin".into());
    }
    if let Some((key, _)) = entry.split_once(":\u{a0}").filter(|(key, _)| is_key(key)) {
        return Some(format!(
            "`{key}:` is followed by a no-break space. Type a plain space"
        ));
    }
    if let Some(key) = cramped_key(entry) {
        return Some(format!(
            "`{entry}` needs a space after the colon: `{key}: ...`"
        ));
    }
    if let Some((_, comment)) = entry.split_once(" #").filter(|(before, after)| {
        before.contains('{') && !before.contains(['}', '"', '\'']) && after.contains('}')
    }) {
        return Some(format!(
            "`#{comment}` is taken as a comment. Put the text that holds the `#` in quotes"
        ));
    }
    let (_, value) = entry.split_once(": ").filter(|(key, _)| is_key(key))?;
    let value = value.trim();
    let bare = !value.starts_with(['"', '\'', '{', '[', '#']);
    let holds_colon = value
        .split(" #")
        .next()
        .is_some_and(|text| text.contains(": ") || text.ends_with(':'));
    let after_quote = value.starts_with('"')
        && value.matches('"').count() > 1
        && !value.ends_with('"')
        && !value.contains(" #");
    let reserved = value.starts_with(['@', '`', '%']) || value.starts_with("- ");
    ((bare && holds_colon) || after_quote || reserved).then(|| {
        format!("`{value}` cannot be read as it stands. Put the whole text in single quotes")
    })
}

pub fn explain(text: &str, error: &ScanError) -> Error {
    let lines: Vec<&str> = text.lines().collect();
    let noticed = error.marker().line().clamp(1, lines.len().max(1));
    // The parser often blames a neighbouring line.
    let mut suspects = (noticed.saturating_sub(2).max(1)..=noticed)
        .rev()
        .chain([noticed + 1]);
    if let Some(found) =
        suspects.find_map(|line| Some(Error::new(Some(line), slip(lines.get(line - 1)?)?)))
    {
        return found;
    }
    let info = error.info();
    let fix = match info {
        _ if info.contains("recursion") => return super::error::too_deep(noticed),
        _ if info.contains("quoted scalar") && info.contains("escape") => {
            "Use single quotes around text with a backslash"
        }
        _ if info.contains("quoted") => "Close the quotes here or just above",
        _ if info.contains("flow") || info.contains("bracket") => {
            "Close the bracket here or just above, and put text that holds brackets in quotes"
        }
        _ if info.contains("anchor") => "Put text that starts with `*` or `&` in quotes",
        _ => "Check that it lines up with its neighbours and that each key ends in `: `",
    };
    let shown: String = lines
        .get(noticed - 1)
        .map_or("", |line| line.trim())
        .chars()
        .take(80)
        .collect();
    Error::new(
        Some(noticed),
        format!("`{shown}` is not valid YAML ({info}). {fix}"),
    )
}

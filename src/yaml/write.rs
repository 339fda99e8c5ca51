//! YAML with one fact a line, which means the same to readers of YAML 1.1 and 1.2.

use serde::Serialize;
use serde_yaml::{Mapping, Number, Value};

/// The widest list of short words that is kept on one line.
const INLINE_WIDTH: usize = 80;
/// YAML allows 1,024 characters for a key without the `? ` form.
const LONGEST_KEY: usize = 1000;

#[expect(
    clippy::panic,
    reason = "our types always serialise, and an empty text could be saved over a study"
)]
pub fn write<T: Serialize>(value: &T) -> String {
    let value = serde_yaml::to_value(value)
        .unwrap_or_else(|error| panic!("cannot be written as YAML: {error}"));
    let mut out = String::new();
    node(&mut out, &value, 0, false);
    out
}

/// Writes from where the line stands, which is just after `key:` or else at column `indent`.
fn node(out: &mut String, value: &Value, indent: usize, after_key: bool) {
    let begin = |out: &mut String, index: usize| {
        if index == 0 && after_key {
            out.push('\n');
        }
        if index > 0 || after_key {
            out.extend(std::iter::repeat_n(' ', indent));
        }
    };
    match (value, inline(value)) {
        (Value::Tagged(tagged), _) => {
            let name = tagged.tag.to_string().trim_start_matches('!').into();
            node(
                out,
                &Value::Mapping(Mapping::from_iter([(name, tagged.value.clone())])),
                indent,
                after_key,
            );
        }
        (Value::Mapping(entries), None) => {
            for (index, (key, value)) in entries.iter().enumerate() {
                begin(out, index);
                match inline(key).filter(|key| key.len() <= LONGEST_KEY) {
                    Some(key) => out.push_str(&key),
                    None => {
                        out.push_str("? ");
                        node(out, key, indent + 2, false);
                        out.extend(std::iter::repeat_n(' ', indent));
                    }
                }
                out.push(':');
                node(out, value, indent + 2, true);
            }
        }
        (Value::Sequence(items), None) => {
            for (index, item) in items.iter().enumerate() {
                begin(out, index);
                out.push_str("- ");
                node(out, item, indent + 2, false);
            }
        }
        (_, short) => {
            out.push_str(if after_key { " " } else { "" });
            out.push_str(short.as_deref().unwrap_or("|-"));
            out.push('\n');
            for line in value
                .as_str()
                .filter(|_| short.is_none())
                .into_iter()
                .flat_map(str::lines)
            {
                out.extend(std::iter::repeat_n(
                    ' ',
                    if line.is_empty() { 0 } else { indent.max(2) },
                ));
                out.push_str(line);
                out.push('\n');
            }
        }
    }
}

/// The value on one line, unless it reads better as a block.
fn inline(value: &Value) -> Option<String> {
    match value {
        Value::Null => Some("null".into()),
        Value::Bool(value) => Some(value.to_string()),
        Value::Number(value) => Some(number(value)),
        Value::String(text) if is_plain(text) => Some(text.clone()),
        Value::String(text) => (!fits_block(text)).then(|| quoted(text)),
        Value::Sequence(items) => {
            let word = |item: &Value| match item {
                Value::Sequence(_) | Value::Mapping(_) => None,
                _ => inline(item)
                    .filter(|word| !word.contains([' ', ',', '[', ']', '{', '}', ':', '?', '#'])),
            };
            let words = items
                .iter()
                .map(word)
                .collect::<Option<Vec<_>>>()?
                .join(", ");
            (words.len() <= INLINE_WIDTH).then(|| format!("[{words}]"))
        }
        Value::Mapping(entries) => entries.is_empty().then(|| "{}".into()),
        Value::Tagged(_) => None,
    }
}

/// YAML 1.1 takes an exponent for a number only with a point before it and a sign after it.
fn number(value: &Number) -> String {
    let text = value.to_string();
    let Some((digits, exponent)) = text.split_once('e') else {
        return text;
    };
    let point = if digits.contains('.') { "" } else { ".0" };
    let sign = if exponent.starts_with(['-', '+']) {
        ""
    } else {
        "+"
    };
    format!("{digits}{point}e{sign}{exponent}")
}

fn needs_escape(c: char) -> bool {
    c.is_control()
        || matches!(
            c,
            '\u{2028}' | '\u{2029}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}'
        )
}

fn is_plain(text: &str) -> bool {
    const KEYWORDS: [&str; 9] = ["y", "n", "yes", "no", "on", "off", "true", "false", "null"];
    let is_quantity = || {
        text.split_once(' ').is_some_and(|(amount, _)| {
            amount.starts_with(|c: char| c.is_ascii_digit())
                && amount.chars().all(|c| c.is_ascii_digit() || c == '.')
        })
    };
    (text.starts_with(char::is_alphabetic) || is_quantity())
        && !KEYWORDS
            .iter()
            .any(|keyword| keyword.eq_ignore_ascii_case(text))
        && !text.ends_with([':', ' '])
        && !text.contains(needs_escape)
        && !text.contains(": ")
        && !text.contains(" #")
}

fn fits_block(text: &str) -> bool {
    text.contains('\n')
        && text.trim() == text
        // An editor that trims line ends would change the text.
        && !text.contains(" \n")
        && !text.contains(|c| c != '\n' && needs_escape(c))
}

fn quoted(text: &str) -> String {
    let mut out = String::from('"');
    for c in text.chars() {
        match c {
            '"' | '\\' => out.extend(['\\', c]),
            '\n' => out.push_str("\\n"),
            _ if needs_escape(c) => out.push_str(&format!("\\u{:04X}", u32::from(c))),
            _ => out.push(c),
        }
    }
    out + "\""
}

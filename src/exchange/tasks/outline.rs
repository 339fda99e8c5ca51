//! Plain text as the lines of an outline, with wrapped lines and long plans put together again.

use super::{
    document::{Document, Line},
    hierarchy::Marker,
    markers::{follows, is_marked, leading_number},
    number::{self, Number},
};
use crate::{exchange::listing, model::clean};

/// Ours. A line that ends sooner was ended on purpose, even if the next starts in lower case.
const SHORTEST_WRAPPED: usize = 30;
/// Ours. From here on the next line need only stand under this one's text.
const SURELY_WRAPPED: usize = 60;

/// A line as it stands in the file.
pub struct Written {
    pub line: Line,
    /// The format says that it carries on the line above, unless it is plainly a step.
    pub carries_on: bool,
}

pub fn read(text: &str) -> Document {
    let text = clean(&text.replace('\t', "    ")).into_owned();
    let written = |(place, text): (usize, &str)| Written {
        line: Line {
            place,
            text: text.into(),
            ..Line::default()
        },
        carries_on: false,
    };
    joined((1..).zip(text.lines()).map(written).collect())
}

pub fn joined(mut all: Vec<Written>) -> Document {
    all.retain(|one| one.line.text.chars().any(char::is_alphanumeric));
    let has_markers = all.iter().any(|one| starts_an_item(&one.line));
    let mut document = Document::default();
    let mut last_number: Number = Number::new();
    let mut guessed: Vec<usize> = Vec::new();
    for (index, Written { line, carries_on }) in all.iter().enumerate() {
        let above = index
            .checked_sub(1)
            .map(|above| &all[above].line)
            .filter(|above| above.place + 1 == line.place);
        let could_carry_on = has_markers && !is_plainly_new(line, &last_number);
        let joint = document.lines.last().zip(above).and_then(|(item, above)| {
            match number::plan(&item.text) {
                Some((_, "")) if is_the_awaited_plan(item, line) => Some(" "),
                _ if !could_carry_on => None,
                _ if *carries_on && leading_number(line.text.trim()).is_none() => Some(" "),
                _ if is_wrapped(item, above, line) => Some(" "),
                Some(_) if indent(line) > indent(item) && !starts_an_item(line) => Some("\n"),
                _ => None,
            }
        });
        if let Some((item, joint)) = document.lines.last_mut().zip(joint) {
            item.text = format!("{}{joint}{}", item.text.trim_end(), line.text.trim());
            if !carries_on && number::plan(&item.text).is_none() {
                guessed.push(line.place);
            }
        } else {
            last_number =
                leading_number(line.text.trim()).map_or(last_number, |(number, ..)| number);
            document.lines.push(line.clone());
        }
    }
    if !guessed.is_empty() {
        document.remarks.push(format!(
            "These lines were read as the rest of the line above: {}.",
            listing(&guessed)
        ));
    }
    document
}

fn indent(line: &Line) -> usize {
    line.text.chars().take_while(|c| c.is_whitespace()).count()
}

fn starts_an_item(line: &Line) -> bool {
    is_marked(&line.text) || leading_number(line.text.trim()).is_some()
}

fn is_plainly_new(line: &Line, last_number: &[u32]) -> bool {
    // `2.5 bar` is no step after step 1, nor `2 minutes` anywhere.
    let is_a_step = |(number, is_punctuated, rest): (Number, bool, &str)| {
        (is_punctuated && !rest.is_empty())
            || rest.starts_with(char::is_uppercase)
            || (number.len() > 1 && follows(last_number, &number))
    };
    is_marked(&line.text)
        || line.marker.is_some_and(Marker::is_heading)
        || number::plan(&line.text).is_some()
        || leading_number(line.text.trim()).is_some_and(is_a_step)
}

/// After a bare `Plan 2:`.
fn is_the_awaited_plan(item: &Line, line: &Line) -> bool {
    let names_two_steps = || {
        line.text
            .split_whitespace()
            .filter(|word| word.starts_with(|c: char| c.is_ascii_digit()))
            .count()
            > 1
    };
    (item.text.trim_end().ends_with(':') || indent(line) > indent(item))
        && number::plan(&line.text).is_none()
        && (!starts_an_item(line) || names_two_steps())
}

fn is_wrapped(item: &Line, above: &Line, line: &Line) -> bool {
    let text = line.text.trim();
    let first_word = text.split_whitespace().next().unwrap_or_default();
    let unwrapped = above.text.trim_end().chars().count() + 1 + first_word.chars().count();
    let hangs = indent(line) > indent(item);
    let is_open = !above.text.trim_end().ends_with(['.', '!', '?', ':'])
        && !item.text.trim_start().starts_with('#');
    let could_be_wrapped = is_open && (starts_an_item(item) || number::plan(&item.text).is_some());
    let starts_small = text.starts_with(char::is_lowercase)
        || (hangs && text.starts_with(|c: char| c.is_ascii_digit()));
    could_be_wrapped
        && ((starts_small && unwrapped >= SHORTEST_WRAPPED)
            || (hangs && unwrapped >= SURELY_WRAPPED))
}

//! The number, letter or bullet that is typed at the start of a line.

use super::{
    hierarchy::{Entry, Marker},
    number::{self, Number},
};

/// By level. The private-use characters are what Word's symbol fonts paste as.
const BULLETS: [&str; 3] = ["-*+•●‣·–—\u{f0b7}", "◦○", "▪■§\u{f0a7}"];

/// Tells step numbers from quantities, by the lines around them.
pub struct LineReader {
    /// In a numbered outline `3 Close the valve` is step 3; elsewhere `3 pumps start` is just text.
    numbered: bool,
    /// Every line has a number, and either all or none have a bullet before it.
    all_numbered: bool,
    /// The highest top-level number so far.
    highest: Option<u32>,
    last_number: Number,
    last_letter: Option<u8>,
}

impl LineReader {
    pub fn new<'a>(lines: impl Iterator<Item = &'a str>) -> Self {
        let number = |line: &str| {
            let text = bullet(line.trim()).map_or(line.trim(), |(_, rest)| rest);
            leading_number(text).map(|(number, ..)| (number, text == line.trim()))
        };
        let numbers: Vec<_> = lines
            .filter(|line| number::plan(line).is_none())
            .map(number)
            .collect();
        let found: Vec<&Number> = numbers.iter().flatten().map(|(number, _)| number).collect();
        let bare = numbers.iter().flatten().filter(|(_, bare)| *bare).count();
        let all_numbered = found.len() == numbers.len() && [0, found.len()].contains(&bare);
        let numbered = found.windows(2).any(|pair| follows(pair[0], pair[1]))
            || found
                .windows(2)
                .any(|pair| pair[1].len() > pair[0].len() && pair[1].starts_with(pair[0]))
            || (all_numbered && found.iter().all(|number| number.len() > 1));
        Self {
            numbered,
            all_numbered,
            highest: None,
            last_number: Number::new(),
            last_letter: None,
        }
    }

    pub fn entry(&mut self, place: usize, line: &str) -> Entry {
        let mut entry = Entry::plain(place, line);
        let (marker, mut title) = self.marker(line.trim());
        entry.marker = marker;
        if let Some((number, punctuated, rest)) = leading_number(title)
            && (punctuated || self.is_step_number(&number, marker))
        {
            self.highest = self.highest.max(number.first().copied());
            self.last_number.clone_from(&number);
            entry.marker = if marker.is_heading() {
                marker
            } else {
                Marker::Number
            };
            entry.number = Some(number);
            title = rest;
        }
        entry.task.title = title.into();
        entry
    }

    /// For a number with no punctuation, which could as well be a quantity.
    fn is_step_number(&self, number: &[u32], after: Marker) -> bool {
        const WIDEST_GAP: u32 = 3;
        let in_reach = self
            .highest
            .zip(number.first())
            .is_none_or(|(highest, top)| *top <= highest + WIDEST_GAP);
        let unmarked = matches!(after, Marker::Plain | Marker::Heading(_));
        let is_next = number.len() > 1 && follows(&self.last_number, number);
        self.numbered
            && (self.all_numbered || unmarked || is_next)
            && (in_reach || number.len() > 1)
    }

    fn marker<'a>(&mut self, line: &'a str) -> (Marker, &'a str) {
        let (token, rest) = line.split_once(char::is_whitespace).unwrap_or(("", line));
        let letters = token
            .trim_start_matches('(')
            .strip_suffix(['.', ')'])
            .unwrap_or_default();
        let is_numeral = |byte: &u8| b"ivx".contains(byte);
        let marker = match letters.as_bytes() {
            _ if !token.is_empty() && token.bytes().all(|byte| byte == b'#') => {
                Marker::Heading(token.len())
            }
            // After h comes the letter i, not the numeral.
            [letter]
                if letter.is_ascii_alphabetic()
                    && (!is_numeral(letter) || self.last_letter == Some(letter - 1)) =>
            {
                self.last_letter = Some(*letter);
                Marker::Letter
            }
            numeral @ [_, ..] if numeral.iter().all(is_numeral) => Marker::Roman,
            _ => {
                return bullet(line).map_or((Marker::Plain, line), |(level, rest)| {
                    (Marker::Bullet(level), rest)
                });
            }
        };
        (marker, rest.trim())
    }
}

/// It starts with a bullet, a letter of a list, or the marks of a heading.
pub fn is_marked(line: &str) -> bool {
    LineReader::new(std::iter::empty()).marker(line.trim()).0 != Marker::Plain
}

/// `next` is the first sub-step of `before`, or comes right after it or after a step above it.
pub fn follows(before: &[u32], next: &[u32]) -> bool {
    let Some((own, parent)) = next.split_last() else {
        return false;
    };
    before.starts_with(parent) && before.get(parent.len()).map_or(1, |last| last + 1) == *own
}

/// The level of the bullet, and the text after it.
fn bullet(line: &str) -> Option<(usize, &str)> {
    // Word's second-level bullet arrives as the letter o and a tab.
    if let Some(rest) = line.strip_prefix("o  ") {
        return Some((1, rest.trim()));
    }
    let mark = line.chars().next()?;
    let level = BULLETS.iter().position(|marks| marks.contains(mark))?;
    let rest = &line[mark.len_utf8()..];
    let could_be_text = mark.is_ascii() || "§–".contains(mark);
    (rest.starts_with(char::is_whitespace) || !could_be_text).then_some((level, rest.trim()))
}

/// The number, whether punctuation marks it as one, and the text after it.
pub fn leading_number(line: &str) -> Option<(Number, bool, &str)> {
    let named = line
        .get(..5)
        .is_some_and(|word| ["step ", "task "].contains(&&*word.to_lowercase()));
    let line = if named {
        line[5..].trim_start()
    } else {
        line.strip_prefix('(').unwrap_or(line)
    };
    let digits = line
        .find(|c: char| !c.is_ascii_digit() && c != '.')
        .unwrap_or(line.len());
    let (token, rest) = line.split_at(digits);
    let closed = rest
        .strip_prefix([')', ':'])
        .filter(|rest| !rest.starts_with(|c: char| c.is_ascii_digit()));
    let punctuated = named || closed.is_some() || token.ends_with('.');
    let rest = closed.unwrap_or(rest);
    let apart = rest.is_empty()
        || rest.starts_with(char::is_whitespace)
        || closed.is_some()
        || token.ends_with('.');
    let rest = rest.trim_start();
    let rest = ["- ", "– "]
        .iter()
        .find_map(|dash| rest.strip_prefix(dash))
        .unwrap_or(rest);
    Some((
        number::parse(token).filter(|_| apart && !(named && rest.is_empty()))?,
        punctuated,
        rest,
    ))
}

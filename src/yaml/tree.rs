//! A YAML text as a tree of spelt scalars with their lines, built within fixed limits.

use std::borrow::Cow;

use rustc_hash::FxHashMap;
use saphyr_parser::{Event, Parser, ScalarStyle, Span, StrInput};
use serde::de::DeserializeOwned;

use super::{
    Error,
    error::{DEEPEST, too_deep},
    keys, syntax,
};

/// Line ends and marks together. The parser buffers all that is inside brackets, so this is checked before it starts.
pub const MOST_VALUES: usize = 2_000_000;
/// Bytes that aliases may add, counting each value as its text and its node.
pub const MOST_ALIASED: usize = 16 << 20;

/// A value and its line.
#[derive(Clone, Debug)]
pub(super) struct Node {
    pub line: usize,
    pub value: Value,
}

/// The kinds of YAML value.
#[derive(Clone, Debug)]
pub(super) enum Value {
    Null,
    Scalar(Box<str>),
    /// A scalar followed by `#word`: without it, and with it.
    Hashed(Box<[String; 2]>),
    List(Box<[Node]>),
    Map(Box<[(Node, Node)]>),
}

impl Node {
    pub fn text(&self) -> Option<&str> {
        match &self.value {
            Value::Null => Some(""),
            Value::Scalar(text) => Some(text),
            Value::Hashed(readings) => Some(&readings[0]),
            Value::List(_) | Value::Map(_) => None,
        }
    }

    /// The memory that a copy takes, and how many levels it has.
    fn extent(&self) -> (usize, usize) {
        let own = (size_of::<Self>() + self.text().map_or(0, str::len), 1);
        let add = |(size, height): (usize, usize), child: &Self| {
            let below = child.extent();
            (size + below.0, height.max(below.1 + 1))
        };
        match &self.value {
            Value::List(items) => items.iter().fold(own, add),
            Value::Map(entries) => entries
                .iter()
                .flat_map(|(key, value)| [key, value])
                .fold(own, add),
            _ => own,
        }
    }
}

/// A parsed YAML text.
pub struct Document(Node);

impl Document {
    pub fn parse(text: &str) -> Result<Self, Error> {
        if text
            .bytes()
            .filter(|byte| {
                matches!(
                    byte,
                    b'\n' | b'\r' | b',' | b':' | b'[' | b'{' | b'&' | b'*' | b'!' | b'?'
                )
            })
            .count()
            > MOST_VALUES
        {
            return Err(Error::new(
                None,
                format!(
                    "it has more than {MOST_VALUES} lines and YAML marks, which is the limit. Split the study"
                ),
            ));
        }
        let text = super::surrogates::joined(text);
        let text = without_controls(&text)?;
        let parser = Parser::new_from_str(&text);
        Builder {
            text: &text,
            parser,
            cursor: (0, 0),
            anchors: FxHashMap::default(),
            aliased: 0,
        }
        .document()
        .map(Self)
    }

    pub fn read<T: DeserializeOwned>(&self) -> Result<T, Error> {
        T::deserialize(&self.0).map_err(|error| error.at(self.0.line))
    }

    /// The line of a field such as `scenarios[0].id`, or of as much of it as is there.
    pub fn line_of(&self, field: &str) -> usize {
        let mut node = &self.0;
        let mut line = self.0.line;
        for step in field.split(['.', '[', ']']).filter(|step| !step.is_empty()) {
            let found = match &node.value {
                Value::List(items) => step
                    .parse()
                    .ok()
                    .and_then(|index: usize| items.get(index))
                    .map(|item| (item, item.line)),
                Value::Map(entries) => entries
                    .iter()
                    .find(|(key, _)| key.text() == Some(step))
                    .map(|(key, value)| (value, key.line)),
                _ => None,
            };
            let Some(found) = found else { break };
            (node, line) = found;
        }
        line
    }
}

/// The parser would stop at a NUL as if the text ended there, and refuses what Word and DOS leave behind.
fn without_controls(text: &str) -> Result<Cow<'_, str>, Error> {
    if let Some((before, _)) = text.split_once('\0') {
        let line = before.matches('\n').count() + 1;
        return Err(Error::new(
            Some(line),
            "it holds a zero byte, so it is damaged or not text. Use an earlier copy",
        ));
    }
    let unwanted = |c: char| {
        (c.is_control() && !matches!(c, '\n' | '\t'))
            || matches!(c, '\u{feff}' | '\u{fffe}' | '\u{ffff}')
    };
    if !text.contains(unwanted) {
        return Ok(Cow::Borrowed(text));
    }
    let kept = |c: char| match c {
        '\r' => Some('\n'),
        '\u{b}' | '\u{c}' | '\u{85}' => Some(' '),
        _ => (!unwanted(c)).then_some(c),
    };
    Ok(Cow::Owned(
        text.replace("\r\n", "\n")
            .chars()
            .filter_map(kept)
            .collect(),
    ))
}

type Spanned<'a> = (Event<'a>, Span);

/// Builds the tree from the parser's events.
struct Builder<'a> {
    text: &'a str,
    parser: Parser<'a, StrInput<'a>>,
    /// The same place in characters, as the parser counts, and in bytes.
    cursor: (usize, usize),
    anchors: FxHashMap<usize, Node>,
    aliased: usize,
}

impl<'a> Builder<'a> {
    fn next(&mut self) -> Result<Spanned<'a>, Error> {
        let ended = Ok((Event::StreamEnd, Span::default()));
        self.parser
            .next_event()
            .unwrap_or(ended)
            .map_err(|error| syntax::explain(self.text, &error))
    }

    /// The text from a character on. Places are asked for in order, so this stays linear.
    fn from(&mut self, index: usize) -> &'a str {
        let (chars, bytes) = self.cursor;
        let rest = &self.text[bytes..];
        let ahead = index.saturating_sub(chars);
        let mut after = rest.chars();
        if let Some(last) = ahead.checked_sub(1) {
            after.nth(last);
        }
        self.cursor = (chars + ahead, self.text.len() - after.as_str().len());
        after.as_str()
    }

    fn document(&mut self) -> Result<Node, Error> {
        let mut root = Node {
            line: 1,
            value: Value::Null,
        };
        loop {
            match self.next()? {
                (Event::StreamEnd, _) => return Ok(root),
                (Event::StreamStart | Event::DocumentStart(_) | Event::DocumentEnd, _) => {}
                event => match self.node(event, 1)? {
                    Node {
                        value: Value::Null, ..
                    } => {}
                    first if matches!(root.value, Value::Null) => root = first,
                    second => {
                        return Err(Error::new(
                            Some(second.line),
                            "a second document begins here. Remove the `---` above, or split the file",
                        ));
                    }
                },
            }
        }
    }

    fn copy(&mut self, anchor: usize, line: usize, depth: usize) -> Result<Value, Error> {
        let refuse = |message: String| Error::new(Some(line), message);
        let node = self
            .anchors
            .get(&anchor)
            .ok_or_else(|| refuse("an alias stands inside what it repeats. Remove it".into()))?;
        let value = node.value.clone();
        let (size, height) = node.extent();
        self.charge(size, line)?;
        if depth + height > DEEPEST + 1 {
            Err(too_deep(line))
        } else {
            Ok(value)
        }
    }

    fn charge(&mut self, size: usize, line: usize) -> Result<(), Error> {
        self.aliased += size;
        if self.aliased > MOST_ALIASED {
            let limit = MOST_ALIASED >> 20;
            return Err(Error::new(
                Some(line),
                format!(
                    "aliases (`*name`) repeat more than {limit} MB, which is the limit. Use fewer"
                ),
            ));
        }
        Ok(())
    }

    fn node(&mut self, (event, span): Spanned<'a>, depth: usize) -> Result<Node, Error> {
        let line = span.start.line();
        if depth > DEEPEST {
            return Err(too_deep(line));
        }
        let (value, anchor) = match event {
            Event::Scalar(text, ScalarStyle::Plain, anchor, _)
                if matches!(&*text, "" | "~" | "null") =>
            {
                (Value::Null, anchor)
            }
            Event::Scalar(text, _, anchor, _) => (Value::Scalar(text.as_ref().into()), anchor),
            Event::Alias(anchor) => (self.copy(anchor, line, depth)?, 0),
            Event::SequenceStart(anchor, _) => (self.list(depth)?, anchor),
            Event::MappingStart(anchor, _) => (self.map(depth)?, anchor),
            _ => {
                return Err(Error::new(
                    Some(line),
                    "the text ends in the middle of a value. Complete it",
                ));
            }
        };
        let node = Node { line, value };
        if anchor != 0 {
            self.charge(node.extent().0, line)?;
            self.anchors.insert(anchor, node.clone());
        }
        Ok(node)
    }

    fn list(&mut self, depth: usize) -> Result<Value, Error> {
        let mut items = Vec::new();
        loop {
            match self.next()? {
                (Event::SequenceEnd, _) => return Ok(Value::List(items.into())),
                event => items.push(self.node(event, depth + 1)?),
            }
        }
    }

    /// What follows an unquoted scalar that is not empty.
    fn after_plain(&mut self, (event, span): &Spanned<'a>) -> Option<&'a str> {
        matches!(event, Event::Scalar(text, ScalarStyle::Plain, ..) if !text.is_empty() && text != "~")
            .then(|| self.from(span.end.index()))
    }

    fn map(&mut self, depth: usize) -> Result<Value, Error> {
        let mut entries: Vec<(Node, Node)> = Vec::new();
        let mut after_value = None;
        loop {
            let event = self.next()?;
            if event.0 == Event::MappingEnd {
                return Ok(Value::Map(merged(entries).into()));
            }
            let after_key = self.after_plain(&event);
            let key = self.node(event, depth + 1)?;
            let event = self.next()?;
            let before = std::mem::replace(&mut after_value, self.after_plain(&event));
            let mut value = self.node(event, depth + 1)?;
            if after_key.is_some_and(|rest| rest.trim_start().starts_with([',', '}'])) {
                rejoin(entries.last_mut().map(|(_, value)| value), before, &key)?;
                after_value = after_key;
                continue;
            }
            if matches!(value.value, Value::Null) {
                value.line = key.line;
            }
            let after_colon = after_key
                .and_then(|rest| rest.strip_prefix(':'))
                .filter(|_| matches!(value.value, Value::Null));
            if let Some((tail, text)) = after_value
                .or(after_colon)
                .and_then(hashed_words)
                .zip(value.text())
            {
                value.value = Value::Hashed(Box::new([text.to_owned(), format!("{text}{tail}")]));
            }
            entries.push((key, value));
        }
    }
}

/// The rest of the line, if it is like ` #hmi` or ` #2 trips` and so may be meant as text.
fn hashed_words(rest: &str) -> Option<&str> {
    let word = rest.trim_start_matches([' ', '\t']).strip_prefix('#')?;
    word.starts_with(char::is_alphanumeric)
        .then(|| rest.lines().next())?
}

/// Inside `{ }` a comma ends a value and leaves a key without one. Only a decimal comma is safe to mend:
/// other words may be a key that lacks its colon.
fn rejoin(previous: Option<&mut Node>, between: Option<&str>, stray: &Node) -> Result<(), Error> {
    let words = stray.text().unwrap_or_default();
    let digit = |c: char| c.is_ascii_digit();
    let touching = between
        .and_then(|rest| rest.strip_prefix(','))
        .is_some_and(|rest| rest.starts_with(digit));
    let message = match (
        previous.map(|node| &mut node.value),
        keys::cramped_key(words),
    ) {
        (Some(Value::Scalar(text)), _)
            if touching && text.ends_with(digit) && text.len() < 1000 =>
        {
            *text = format!("{text},{words}").into();
            return Ok(());
        }
        (_, Some(key)) => format!("`{words}` needs a space after the colon: `{key}: ...`"),
        (Some(Value::Scalar(text)), _) => format!(
            "inside {{ }} a comma ends the value, which leaves `{words}` on its own. Write \"{text}, {words}\" in quotes, or add the missing colon"
        ),
        _ => format!(
            "`{words}` has no value. Write `{words}: ...`, or put text that starts with a brace in quotes"
        ),
    };
    Err(Error::new(Some(stray.line), message))
}

/// Applies `<<: *other` or `<<: [*first, *second]`, which add their entries where this map has none yet.
fn merged(mut entries: Vec<(Node, Node)>) -> Vec<(Node, Node)> {
    let is_map = |node: &Node| matches!(node.value, Value::Map(_));
    let is_merge = |(key, value): &(Node, Node)| {
        key.text() == Some("<<")
            && (is_map(value)
                || matches!(&value.value, Value::List(maps) if maps.iter().all(is_map)))
    };
    let Some(index) = entries.iter().position(is_merge) else {
        return entries;
    };
    let others = match entries.remove(index).1 {
        Node {
            value: Value::List(maps),
            ..
        } => maps.into_vec(),
        map => vec![map],
    };
    for other in others {
        let Value::Map(inherited) = other.value else {
            continue;
        };
        let own: rustc_hash::FxHashSet<String> = entries
            .iter()
            .filter_map(|(key, _)| Some(key.text()?.to_owned()))
            .collect();
        entries.extend(
            inherited
                .into_iter()
                .filter(|(key, _)| !key.text().is_some_and(|key| own.contains(key))),
        );
    }
    entries
}

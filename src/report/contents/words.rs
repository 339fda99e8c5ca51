//! Small phrases that every part of the report uses.

use std::fmt::Display;

pub use crate::text_layout::text::{capitalised, count};
use crate::{
    methods::Quantity,
    model::{Check, Id, Keyed, Stamp, is_default},
    report::{
        document::Block,
        table::{Column, Table, row},
        text::{Text, one_line},
    },
    templates::{Prompt, PromptList},
};

pub const NOT_RECORDED: &str = "Not recorded.";

/// Something that the guideline requires, which must not vanish when it is missing.
pub fn required(text: impl Into<Text>) -> Text {
    text.into().or(not_recorded())
}

pub fn not_recorded() -> Text {
    Text::placeholder(NOT_RECORDED)
}

/// A required section: its heading is always there.
pub fn required_section(heading: Block, body: impl IntoIterator<Item = Block>) -> Vec<Block> {
    let blocks = Block::section(heading.clone(), body);
    if blocks.is_empty() {
        vec![heading, Block::paragraph(not_recorded())]
    } else {
        blocks
    }
}

pub fn shown(value: Option<impl Display>) -> String {
    value.map(|value| value.to_string()).unwrap_or_default()
}

/// A value after its name in bold, or nothing when the value is blank.
pub fn named(name: &str, value: impl Into<Text>) -> Text {
    let value = value.into();
    if value.is_blank() {
        value
    } else {
        Text::bold(format!("{name}:")).then(" ").then(value)
    }
}

/// The analyst's own text, a paragraph for each of its lines.
pub fn paragraphs(text: &str) -> impl Iterator<Item = Block> {
    text.lines()
        .filter(|line| !line.trim().is_empty())
        .map(Block::paragraph)
}

/// Such as `A, B and C`.
pub fn enumerated(parts: impl IntoIterator<Item = impl Into<Text>>) -> Text {
    let mut parts: Vec<Text> = parts.into_iter().map(Into::into).collect();
    let last = parts.pop().unwrap_or_default();
    Text::join([Text::join(parts, ", "), last], " and ")
}

pub fn lines(parts: impl IntoIterator<Item = impl Into<Text>>) -> Text {
    Text::join(parts, "\n")
}

/// A frequency as printed, or nothing.
pub fn per_year(frequency: Option<f64>, provisional: bool) -> String {
    shown(frequency.map(|_| Quantity::show(frequency, provisional)))
}

/// What is missing from a result, and what else its reader should know.
pub fn reservations(quantity: &Quantity) -> [Block; 2] {
    let all =
        |remarks: &[String]| Text::join(remarks.iter().map(|remark| sentence(&signs(remark))), " ");
    let state = if quantity.value.is_some() {
        "Provisional"
    } else {
        "No result"
    };
    [
        Block::warning(named(state, all(&quantity.flags.gaps))),
        Block::paragraph(named("Note", all(&quantity.caveats()))),
    ]
}

/// Working as it is printed: the screen's `x` before a number becomes a multiplication sign.
pub fn signs(working: &str) -> String {
    let words: Vec<&str> = working.split(' ').collect();
    let number = |word: &str| {
        word.trim_start_matches('(')
            .starts_with(|c: char| c.is_ascii_digit())
    };
    let printed = words
        .iter()
        .enumerate()
        .map(|(at, &word)| match word.strip_prefix('x') {
            Some("") if words.get(at + 1).is_some_and(|next| number(next)) => "×".to_owned(),
            Some(rest) if number(rest) => format!("×{rest}"),
            _ => word.to_owned(),
        });
    printed.collect::<Vec<_>>().join(" ")
}

/// With a capital and a full stop.
pub fn sentence(text: &str) -> String {
    let closed = text.is_empty() || text.ends_with(['.', '?', '!']);
    capitalised(text) + if closed { "" } else { "." }
}

/// The start of a text that is given in full elsewhere.
pub fn excerpt(text: &str, most: usize) -> String {
    let text = one_line(text);
    match text.char_indices().nth(most) {
        Some((end, _)) => {
            format!(
                "{}…",
                text[..end]
                    .rsplit_once(' ')
                    .map_or(&text[..end], |cut| cut.0)
            )
        }
        None => text,
    }
}

pub fn moment(stamp: Option<Stamp>) -> String {
    shown(stamp.map(|stamp| format!("{} {}", stamp.date(), stamp.time_of_day())))
}

/// The entries in the order of their prompts, followed by those whose prompt is not known here.
pub fn in_prompt_order<'a, V: Default + PartialEq>(
    entries: &'a Keyed<Id, V>,
    prompts: &'a [Prompt],
) -> Vec<(&'a Id, &'a str, &'a V)> {
    let mut entries: Vec<_> = entries
        .iter()
        .filter(|(_, value)| !is_default(*value))
        .collect();
    entries.sort_by_key(|(id, _)| {
        prompts
            .iter()
            .position(|prompt| prompt.id == **id)
            .unwrap_or(usize::MAX)
    });
    entries
        .into_iter()
        .map(|(id, value)| (id, prompts.title_of(id), value))
        .collect()
}

/// A prompt's title over its question.
pub fn asked(prompts: &[Prompt], id: &Id) -> Text {
    let question = prompts
        .iter()
        .find(|prompt| prompt.id == *id)
        .map(|prompt| Text::from(&prompt.text));
    lines([
        Text::bold(prompts.title_of(id)),
        question.unwrap_or_default(),
    ])
}

/// Yes-or-no questions with their answers and reasons.
pub fn checks(
    caption: &str,
    answer: &str,
    entries: &Keyed<Id, Check>,
    prompts: &[Prompt],
) -> Block {
    let columns = [
        Column::text("Question", 6.5),
        Column::text(answer, 1.0),
        Column::text("Reason", 5.0),
    ];
    let rows = in_prompt_order(entries, prompts).into_iter();
    let rows =
        rows.map(|(id, _, check)| row![asked(prompts, id), shown(check.answer), &check.note]);
    Table::new(caption, columns, rows).into()
}

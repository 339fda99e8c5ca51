//! What the whole entry line means on the row under the cursor. Nothing here looks at the clock.

use super::{
    levels::{Trial, citable},
    syntax::{LevelLine, split_reason},
};
use crate::{
    text_layout::text::clip,
    tui::{
        app::{App, KeyMode},
        command::Command,
        page::{Action, CITATION_LETTERS, Citable, Field, Layout, NOMINAL_KEY, Page, Row, YES_KEY},
    },
};

/// Fewer letters would find nearly every row.
const FEWEST_LETTERS_TO_NARROW: usize = 3;

/// What Enter will do with the line.
pub enum Meaning {
    Command(Action),
    Levels(Box<Trial>),
    Citation(Citable),
    Value(TypedValue),
    /// It holds no words, and can only have been meant as levels or a value. This is why it does not fit.
    Misfit(String),
    /// Go to the row with this key, which the words have narrowed the list to.
    Find(String),
    Text,
}

/// A value typed on a row, with any reason after it.
pub struct TypedValue {
    pub value: String,
    pub reason: String,
    /// The worksheet's result with it.
    pub summary: String,
}

/// `Delete this step` after `Enter:`. An abbreviation keeps its capitals.
pub fn in_lower_case(help: &str) -> String {
    let mut letters = help.chars();
    match (letters.next(), letters.as_str()) {
        (Some(first), rest) if !rest.starts_with(char::is_uppercase) => {
            first.to_lowercase().chain(rest.chars()).collect()
        }
        _ => help.to_owned(),
    }
}

impl Meaning {
    /// What Enter will do, for all but text.
    pub fn told(&self, page: &Page, row: &Row) -> Option<String> {
        let with_result =
            |what: String, summary: &str| match page.is_worksheet && !summary.is_empty() {
                true => format!("{what}  →  {summary}"),
                false => what,
            };
        Some(match self {
            Self::Command(action) if action.command.declaration().screen.is_some() => {
                format!("go to {}", action.help())
            }
            Self::Command(action) => in_lower_case(&action.help()),
            Self::Levels(trial) => {
                let reason = if trial.has_reason {
                    ", with the reason"
                } else {
                    ""
                };
                with_result(format!("{}{reason}", trial.told()), &trial.page.summary)
            }
            Self::Citation(evidence) => {
                let verb = if evidence.cited {
                    "no longer cite"
                } else {
                    "cite"
                };
                format!("{verb} \"{}\"", clip(&evidence.text, 50))
            }
            Self::Value(typed) => {
                let name = row.field.as_ref().map_or("", |field| &field.name);
                with_result(
                    format!("set {} to {}", clip(name, 40), typed.value),
                    &typed.summary,
                )
            }
            Self::Find(key) => format!(
                "go to \"{}\"",
                clip(page.rows[page.position(key)?].label.trim(), 50)
            ),
            Self::Misfit(_) | Self::Text => return None,
        })
    }
}

/// The rows, other than the cursor's, whose label has a word that begins with each word typed.
pub fn rows_found(page: &Page, here: &Row, text: &str) -> Vec<usize> {
    if !page.narrows
        || text.chars().filter(|letter| letter.is_alphabetic()).count() < FEWEST_LETTERS_TO_NARROW
    {
        return Vec::new();
    }
    let words_of = |text: &str| -> Vec<String> {
        let words = text.split(|letter: char| !letter.is_alphanumeric());
        words
            .filter(|word| !word.is_empty())
            .map(str::to_lowercase)
            .collect()
    };
    let wanted = words_of(text);
    let is_found = |row: &Row| {
        let own = words_of(&row.label);
        row.is_selectable()
            && row.key != here.key
            && wanted
                .iter()
                .all(|word| own.iter().any(|own| own.starts_with(word)))
    };
    (0..page.rows.len())
        .filter(|index| is_found(&page.rows[*index]))
        .collect()
}

impl App {
    /// A pasted line can be a value, but never a command or a level.
    pub(super) fn meaning_of(&self, text: &str, pasted: bool) -> Meaning {
        let page = self.page();
        let row = self.selected_row().unwrap_or_default();
        let value = self.value_meaning(&page, &row, text);
        if pasted {
            return value
                .filter(|value| matches!(value, Meaning::Value(_)))
                .unwrap_or(Meaning::Text);
        }
        let lone_key = text.parse::<char>().ok();
        let is_level = lone_key.is_some_and(|key| {
            row.choices
                .as_ref()
                .is_some_and(|choices| choices.find(key).is_some())
        });
        // A lone digit is a step's number, except where digits are what is typed all the time.
        let fills_a_form = page.layout == Layout::Form
            && matches!(value, Some(Meaning::Value(_)))
            && row.field.as_ref().is_some_and(|field| {
                !field.needs_more_than_a_digit || self.key_mode() == KeyMode::Instant
            });
        let is_data =
            lone_key.is_some_and(|key| key.is_ascii_digit()) && (page.is_worksheet || fills_a_form);
        let command = self.find_action(|command| command.declaration().typed == Some(text));
        let command = command
            .filter(|_| !is_level && !is_data)
            .map(Meaning::Command);
        command
            .or(value)
            .or_else(|| self.citation_meaning(&row, lone_key?))
            .or_else(|| self.levels_meaning(&page, &row, text))
            .unwrap_or(Meaning::Text)
    }

    fn value_meaning(&self, page: &Page, row: &Row, text: &str) -> Option<Meaning> {
        let field = row.value_field()?;
        let (value, reason) = if row.reason.is_some() {
            split_reason(text.trim())
        } else {
            (text.trim(), "")
        };
        value.strip_prefix(|first: char| first.is_ascii_digit() || ".,+-".contains(first))?;
        let mut session = self.session.clone();
        match self.try_text(&mut session, field, value) {
            Ok(()) => {
                let trial_page = page
                    .is_worksheet
                    .then(|| self.page_for(&session).ok())
                    .flatten();
                let summary = trial_page.map(|page| page.summary).unwrap_or_default();
                Some(Meaning::Value(TypedValue {
                    value: value.into(),
                    reason: reason.into(),
                    summary,
                }))
            }
            Err(_) if self.holds_words(field, text) => None,
            Err(error) => Some(Meaning::Misfit(error.to_string())),
        }
    }

    /// Letters that the field reads as a unit, as in `6-8 min`, are no words.
    fn holds_words(&self, field: &Field, text: &str) -> bool {
        let Some(first_letter) = text.find(char::is_alphabetic) else {
            return false;
        };
        let one_unit = format!("1 {}", &text[first_letter..]);
        self.try_text(&mut self.session.clone(), field, &one_unit)
            .is_err()
    }

    fn citation_meaning(&self, row: &Row, letter: char) -> Option<Meaning> {
        row.citables
            .as_ref()
            .filter(|_| CITATION_LETTERS.contains(letter))?;
        Some(citable(row, &self.context(), letter).map_or_else(
            |unknown| Meaning::Misfit(unknown.to_string()),
            Meaning::Citation,
        ))
    }

    fn levels_meaning(&self, page: &Page, row: &Row, text: &str) -> Option<Meaning> {
        let mut line =
            LevelLine::parse(text).filter(|_| row.choices.is_some() || page.is_worksheet)?;
        // Alone, the key for the rest begins at this row.
        if let Some(choices) = row
            .choices
            .as_ref()
            .filter(|choices| choices.nominal.is_some() && !choices.is_inherited)
            && Command::RestNominal.declaration().typed == Some(text)
        {
            line.rows[0].key = if choices.chosen.is_some() {
                YES_KEY
            } else {
                NOMINAL_KEY
            };
            line.rest_nominal = true;
        }
        match self.try_levels(row, &line) {
            Ok(trial) => Some(Meaning::Levels(Box::new(trial))),
            Err(misfit) => {
                // No sentence starts as `7: ` does.
                let is_a_digit_with_a_reason =
                    matches!(text.as_bytes(), [b'0'..=b'9', b':', b' ', ..]);
                (line.has_only_level_keys() || is_a_digit_with_a_reason)
                    .then_some(Meaning::Misfit(misfit.to_string()))
            }
        }
    }
}

//! The state of the entry line, and where its text goes.

use super::{meaning::Meaning, signs::ActedSign};
use crate::{
    text_layout::text::clip,
    tui::{
        app::note::subject_of,
        page::{Action, Field, Page, Para, Row, TextGoes},
    },
};

/// Where the line goes if it is no more than text.
#[derive(Clone)]
pub enum TextUse {
    Note,
    Field,
    Reason,
    NewItem(Action),
}

/// The line being typed, and what Enter would do with it.
pub struct EntryLine {
    pub(super) meaning: Meaning,
    pub(super) text_use: TextUse,
    /// What Enter will do with text, such as `note on "Time"`.
    pub(super) text_told: String,
    /// Some of it was pasted.
    pub(super) pasted: bool,
    pub(super) after_sign: Option<ActedSign>,
    /// What Enter will do, or why it can do nothing.
    pub verdict: Para,
    /// The rows that its words narrow a long list to.
    pub found: Vec<usize>,
    /// The place in `found` of the row that Enter goes to.
    pub highlighted: Option<usize>,
}

impl EntryLine {
    pub fn is_text(&self) -> bool {
        matches!(self.meaning, Meaning::Text)
    }

    pub fn holds_a_reason(&self) -> bool {
        match &self.meaning {
            Meaning::Levels(trial) => trial.has_reason,
            Meaning::Value(typed) => !typed.reason.is_empty(),
            _ => false,
        }
    }

    /// And no words, so that it is no part of what is saved.
    pub fn holds_levels_or_a_value(&self) -> bool {
        matches!(
            self.meaning,
            Meaning::Levels(_) | Meaning::Value(_) | Meaning::Misfit(_)
        ) && !self.holds_a_reason()
    }

    /// Whether Tab changes who is speaking, rather than leaving the line.
    pub fn fills_a_field(&self) -> bool {
        self.is_text() && matches!(self.text_use, TextUse::Field)
    }

    /// The rows whose level it sets, as they would be after Enter.
    pub fn previewed(&self) -> Vec<Row> {
        let Meaning::Levels(trial) = &self.meaning else {
            return Vec::new();
        };
        let places = trial
            .chosen
            .iter()
            .filter_map(|chosen| trial.page.position(&chosen.row));
        places.map(|place| trial.page.rows[place].clone()).collect()
    }
}

/// The field that takes text typed on the row, with the words for that. `None` stands for a note.
pub fn text_field(page: &Page, row: &Row) -> Option<(TextUse, Field, String)> {
    if let Some((name, field)) = &page.takes_text {
        return Some((TextUse::Field, field.clone(), (*name).to_owned()));
    }
    match (&row.text_goes, &row.field, &row.reason) {
        (TextGoes::To(name, field), ..) => {
            Some((TextUse::Field, (**field).clone(), (*name).to_owned()))
        }
        (TextGoes::ToReason, _, Some(reason)) => {
            let name = clip(&subject_of(page, row).unwrap_or_default(), 40);
            let verb = if reason.field.text.is_empty() {
                "give"
            } else {
                "add to"
            };
            Some((
                TextUse::Reason,
                reason.addition(),
                format!("{verb} the reason for {name}"),
            ))
        }
        (TextGoes::ToEmptyField, Some(field), _)
            if field.is_prose() && (field.text.is_empty() || field.is_proposal) =>
        {
            let verb = if field.text.is_empty() {
                "fill in"
            } else {
                "replace"
            };
            Some((
                TextUse::Field,
                field.clone(),
                format!("{verb} {}", clip(&field.name, 50)),
            ))
        }
        _ => None,
    }
}

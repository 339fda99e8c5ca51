//! Taking levels, for every method alike: tried out while they are typed, and stored by Enter.

use std::collections::BTreeSet;

use super::syntax::LevelLine;
use crate::{
    model::{AnyError, Id, Session},
    text_layout::text::{clip, count},
    tui::{
        app::{App, KeyMode},
        page::{CITATION_LETTERS, Citable, Context, Destination, Facts, Field, Page, Row, Typed},
        screens,
    },
};

/// Why a line of keys sets no levels.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
enum LevelError {
    #[error("No evidence here has the letter {letter}.")]
    UnknownLetter { letter: char },
    #[error("That cannot be set here.")]
    NoPage,
    #[error("{row} has no nominal level.")]
    NoNominal { row: String },
    #[error("That is {} for {} from the cursor down.", count(*keys, "key"), count(*rows, "row"))]
    TooManyKeys { keys: usize, rows: usize },
    #[error("This row takes no level. Tab or Esc leaves the worksheet.")]
    TakesNoLevel,
    #[error("{row} has no {noun} {key}.")]
    UnknownKey {
        row: String,
        noun: String,
        key: String,
    },
    #[error("This row takes no reason.")]
    TakesNoReason,
}

/// One level that a line sets.
pub struct Chosen {
    /// The key of its row.
    pub row: String,
    name: String,
    label: String,
    /// The level that it replaces.
    before: Option<String>,
}

/// The session as it would be after a line of levels.
pub struct Trial {
    session: Session,
    pub page: Page,
    pub chosen: Vec<Chosen>,
    /// The row that the line has got to, which it may have passed over.
    last_key: String,
    pub has_reason: bool,
}

impl Trial {
    /// Such as `Procedures: low negative`, or `9 levels, Time to Teamwork`.
    pub fn told(&self) -> String {
        match &self.chosen[..] {
            [only] => format!("{}: {}", only.name, only.label),
            [first, .., last] => format!(
                "{} rows, {} to {}",
                self.chosen.len(),
                first.name,
                last.name
            ),
            [] => String::new(),
        }
    }

    /// What it overwrites, which is said loudly.
    fn changes(&self) -> Option<String> {
        let changed: Vec<&Chosen> = self
            .chosen
            .iter()
            .filter(|chosen| chosen.before.is_some())
            .collect();
        match changed[..] {
            [] => None,
            [only] => Some(format!(
                "{} changed from {} to {}.",
                only.name,
                only.before.as_deref()?,
                only.label
            )),
            _ => Some(format!(
                "Changed {} that had been set.",
                count(changed.len(), "level")
            )),
        }
    }

    fn last_row(&self) -> Option<&Row> {
        self.page.rows.get(self.page.position(&self.last_key)?)
    }

    /// The row that a further key of a run would be for.
    fn next_row(&self) -> Option<&Row> {
        let in_runs = |row: &&Row| row.choices.as_ref().is_some_and(|choices| choices.in_runs);
        let last = self.page.position(&self.last_row().filter(in_runs)?.key)?;
        self.page.rows.get(self.page.after(last)?).filter(in_runs)
    }
}

pub fn citable(row: &Row, context: &Context<'_>, letter: char) -> Result<Citable, AnyError> {
    let citables = row
        .citables
        .as_ref()
        .map(|citables| citables(context))
        .unwrap_or_default();
    let found = CITATION_LETTERS
        .find(letter)
        .and_then(|place| citables.into_iter().nth(place));
    Ok(found.ok_or(LevelError::UnknownLetter { letter })?)
}

impl App {
    /// The page on screen, as it would be for another state of the session.
    pub(super) fn page_for(&self, session: &Session) -> Result<Page, AnyError> {
        let facts = Facts::default();
        let scenario = session.scenarios.get(&self.place().scenario);
        let context = scenario.map(|scenario| Context {
            session,
            scenario,
            facts: &facts,
            ..self.context()
        });
        let page = context.and_then(|context| screens::page(&context, &self.place().screen));
        page.ok_or_else(|| LevelError::NoPage.into())
    }

    /// Gives the text to a field in a trial session.
    pub(super) fn try_text(
        &self,
        session: &mut Session,
        field: &Field,
        text: &str,
    ) -> Result<(), AnyError> {
        match &field.destination {
            Destination::Prose(store) | Destination::Value(store) => store(
                session,
                &Typed {
                    text,
                    speaker: None,
                    at: self.now(),
                    id: &Id::default(),
                },
            ),
            Destination::Command(_) => Ok(()),
        }
    }

    fn try_option(&self, trial: &mut Trial, row: &Row, option: usize) -> Result<(), AnyError> {
        let Some(choices) = &row.choices else {
            return Ok(());
        };
        let label_of = |place: usize| choices.options[place].label.clone();
        (choices.options[option].store)(&mut trial.session)?;
        // A level can decide which rows there are below it.
        trial.page = self.page_for(&trial.session)?;
        trial.last_key.clone_from(&row.key);
        let before = choices
            .chosen
            .filter(|before| *before != option)
            .map(label_of);
        trial.chosen.push(Chosen {
            row: row.key.clone(),
            name: choices.name.clone(),
            label: label_of(option),
            before,
        });
        Ok(())
    }

    fn empty_trial(&self) -> Trial {
        Trial {
            session: self.session.clone(),
            page: Page::default(),
            chosen: Vec::new(),
            last_key: String::new(),
            has_reason: false,
        }
    }

    fn try_rest_as_nominal(&self, trial: &mut Trial) -> Result<(), AnyError> {
        while let Some(row) = trial.next_row().cloned() {
            let Some(choices) = &row.choices else { break };
            let nominal = choices.nominal.ok_or_else(|| LevelError::NoNominal {
                row: choices.name.clone(),
            })?;
            match choices.chosen.is_some() || choices.is_inherited {
                true => trial.last_key.clone_from(&row.key),
                false => self.try_option(trial, &row, nominal)?,
            }
        }
        Ok(())
    }

    /// Applies the line from `first` down, to a copy of the session.
    pub(super) fn try_levels(&self, first: &Row, line: &LevelLine<'_>) -> Result<Trial, AnyError> {
        let mut trial = self.empty_trial();
        for keys in &line.rows {
            let row = match trial.chosen.len() {
                0 => first.clone(),
                rows => trial.next_row().cloned().ok_or(LevelError::TooManyKeys {
                    keys: line.rows.len(),
                    rows,
                })?,
            };
            let choices = row.choices.as_ref().ok_or(LevelError::TakesNoLevel)?;
            let missing = || LevelError::UnknownKey {
                row: choices.name.clone(),
                noun: choices.noun.to_string(),
                key: keys.key.to_string(),
            };
            let option = choices.find(keys.key).ok_or_else(missing)?;
            for letter in keys.citations.iter().collect::<BTreeSet<&char>>() {
                let evidence = citable(&row, &self.context(), *letter)?;
                if !evidence.cited {
                    (evidence.toggle)(&mut trial.session)?;
                }
            }
            self.try_option(&mut trial, &row, option)?;
        }
        if line.rest_nominal {
            self.try_rest_as_nominal(&mut trial)?;
        }
        if !line.reason.is_empty() {
            let reason = trial
                .last_row()
                .and_then(|row| row.reason.clone())
                .ok_or(LevelError::TakesNoReason)?;
            self.try_text(&mut trial.session, &reason.addition(), line.reason)?;
            trial.has_reason = true;
        }
        Ok(trial)
    }

    /// From a picker or the row's menu.
    pub(in crate::tui::app) fn choose_option(&mut self, option: usize) {
        let Some(row) = self.selected_row() else {
            return;
        };
        let mut trial = self.empty_trial();
        match self.try_option(&mut trial, &row, option) {
            Ok(()) => self.take_levels(trial),
            Err(error) => self.complain(error),
        }
    }

    pub(super) fn take_levels(&mut self, trial: Trial) {
        let Some(last) = trial.chosen.last() else {
            return;
        };
        let label = if trial.chosen.len() == 1 {
            format!("change {}", last.name)
        } else {
            format!("set {}", trial.told())
        };
        let collecting = self.navigation.collecting_reasons;
        if !self.edit(label, |session| {
            session.clone_from(&trial.session);
            Ok(())
        }) {
            return;
        }
        self.select(&trial.last_key);
        let is_a_run = trial
            .chosen
            .first()
            .is_some_and(|first| first.row != trial.last_key);
        let ends_the_run = is_a_run && trial.next_row().is_none();
        let page = self.page();
        let wants_reason = |key: &&String| {
            page.position(key)
                .is_some_and(|index| page.rows[index].wants_reason())
        };
        let first_unexplained = trial
            .chosen
            .iter()
            .map(|chosen| &chosen.row)
            .find(wants_reason);
        match first_unexplained {
            // Each key is a whole line there, and the next is for the next row.
            _ if self.key_mode() == KeyMode::Instant => _ = self.step_cursor(1),
            Some(row) if ends_the_run => self.collect_reason_at(row),
            _ if collecting && !is_a_run => self.collect_next_reason(0),
            _ => self.go_on_unless_reason_is_wanted(),
        }
        let advice = self.reason_advice(Some(&last.row).filter(|_| trial.chosen.len() == 1));
        match trial.changes() {
            Some(changes) => self.complain(format!("{changes} Ctrl-Z undoes it.{advice}")),
            None => self.say(format!("{}.{advice}", trial.told())),
        }
    }

    /// Empty unless the cursor waits for a reason. `named` is the row that the message has just named.
    pub(super) fn reason_advice(&self, named: Option<&String>) -> String {
        match self
            .selected_row()
            .filter(|row| row.wants_reason() && self.key_mode() == KeyMode::Enter)
        {
            Some(row) if named == Some(&row.key) => " Type its reason, or Down.".into(),
            Some(row) => format!(
                " Type the reason for {}, or Down.",
                clip(row.label.trim(), 30)
            ),
            None => String::new(),
        }
    }

    /// The one move after a level or a value.
    pub(in crate::tui::app) fn go_on_unless_reason_is_wanted(&mut self) {
        if !self.selected_row().is_some_and(|row| row.wants_reason()) {
            self.step_cursor(1);
        }
    }

    fn collect_reason_at(&mut self, row: &str) {
        self.select(row);
        self.navigation.collecting_reasons = true;
    }

    /// Goes to the next row that wants a reason, from `skip` rows below the cursor, or else past the last level.
    fn collect_next_reason(&mut self, skip: usize) {
        let page = self.page();
        let mut below = page
            .rows
            .iter()
            .skip(self.selected_index() + skip)
            .filter(|row| row.is_selectable());
        match below.find(|row| row.wants_reason() || row.choices.is_none()) {
            Some(row) if row.wants_reason() => self.collect_reason_at(&row.key),
            Some(row) => self.select(&row.key),
            None => _ = self.step_cursor(isize::MAX),
        }
    }

    /// Stores the reason that is being typed. If the cursor was waiting for it, it goes on.
    pub(in crate::tui::app) fn finish_reason(&mut self) {
        let was_wanted = self.selected_row().is_some_and(|row| row.wants_reason());
        let name = self
            .draft_mut()
            .map(|draft| draft.field.name.clone())
            .unwrap_or_default();
        let serial = self.history.serial;
        if !self.finish_draft().is_kept() {
            return;
        }
        match (was_wanted, self.navigation.collecting_reasons) {
            (true, true) => self.collect_next_reason(1),
            (true, false) => _ = self.step_cursor(1),
            (false, _) => {}
        }
        if self.history.serial != serial {
            let advice = self.reason_advice(None);
            self.say(format!("Kept under \"{name}\".{advice}"));
        }
    }
}

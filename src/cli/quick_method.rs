//! `hra quick --method`: the settings are the keys of the method's form.

use std::io::Write;

use super::quick_error::SettingError;
use crate::{
    analysis::cross_checks::solver,
    methods::sheet::{Input, InputRow, Sheet, SheetLocation},
    model::{AnyError, Choice, Date, Event, Method, Session, did_you_mean, squash},
    report::{TextOptions, contents::methods::working_text},
    tui::{app::quick_session, screens::score::methods::import_curves},
};

fn place(session: &Session) -> SheetLocation {
    let scenario = session.scenarios.at(0).cloned().unwrap_or_default();
    SheetLocation {
        event: scenario.events.at(0).cloned().unwrap_or_default().id,
        scenario: scenario.id,
        measure: None,
    }
}

/// The rows that take a value or do something.
fn rows(sheet: &Sheet, session: &Session) -> Vec<InputRow> {
    let mut rows = sheet
        .rows(place(session).open(session, solver).case(), None)
        .rows;
    rows.retain(|row| {
        row.setter().is_some() || matches!(row.input, Input::Action(_) | Input::Import)
    });
    rows
}

/// By its whole key, or else by the end of its key or by its label, if only one row has that.
fn find<'a>(rows: &'a [InputRow], name: &str) -> Result<Option<&'a InputRow>, AnyError> {
    let wanted = squash(name);
    if let Some(row) = rows.iter().find(|row| squash(&row.key) == wanted) {
        return Ok(Some(row));
    }
    let is_named = |row: &&InputRow| {
        row.key.rsplit(['.', '-']).next().map(squash).as_ref() == Some(&wanted)
            || squash(&row.label) == wanted
    };
    match rows.iter().filter(is_named).collect::<Vec<_>>()[..] {
        [] => Ok(None),
        [row] => Ok(Some(row)),
        [first, second, ..] => Err(SettingError::Ambiguous {
            name: name.into(),
            first: first.key.clone(),
            second: second.key.clone(),
        }
        .into()),
    }
}

fn unknown(rows: &[InputRow], name: &str) -> SettingError {
    let keys = || rows.iter().map(|row| row.key.as_str());
    // The cold categories repeat all 38 conditions.
    let listed = keys().filter(|key| !key.contains(".epc") || key.ends_with(".epc1"));
    SettingError::Unknown {
        name: name.into(),
        guess: did_you_mean(name, keys()).map(|question| question + " "),
        keys: listed.map(String::from).collect(),
    }
}

/// Applies one setting, and gives the key of its row. `element2.nominal` adds the second element if need be.
fn apply(sheet: &Sheet, session: &mut Session, setting: &str) -> Result<String, AnyError> {
    let (name, value) = setting
        .split_once('=')
        .map_or((setting, None), |(name, value)| (name, Some(value)));
    loop {
        let rows = rows(sheet, session);
        let adds = |row: &&InputRow| {
            let stem = row.key.replace("add_", "");
            let number = name
                .strip_prefix(&stem)
                .and_then(|rest| rest.split_once('.')?.0.parse::<usize>().ok());
            number.is_some_and(|number| {
                (1..=50).contains(&number)
                    && !rows
                        .iter()
                        .any(|row| row.key.starts_with(&format!("{stem}{number}.")))
            })
        };
        let found = find(&rows, name)?;
        let row = found
            .or_else(|| {
                rows.iter()
                    .filter(|row| row.key.contains("add_"))
                    .find(adds)
            })
            .ok_or_else(|| unknown(&rows, name))?;
        match (&row.input, row.setter().zip(value)) {
            (Input::Action(act), _) => {
                act(session, &format!("item-{}", rows.len()).as_str().into())?
            }
            (Input::Import, _) if let Some(file) = value => import_curves(session, file.as_ref())?,
            (_, Some((set, value))) => {
                set(session, value).map_err(|fault| SettingError::BadValue {
                    key: row.key.clone(),
                    fault,
                })?
            }
            _ => {
                return Err(SettingError::NoValue { name: name.into() }.into());
            }
        }
        if found.is_some() {
            return Ok(if row.setter().is_some() {
                row.key.clone()
            } else {
                String::new()
            });
        }
    }
}

/// Gives the level to every factor that has it and is not yet rated.
fn fill_rest(sheet: &Sheet, session: &mut Session, level: &str) -> Result<(), AnyError> {
    let has_level = |row: &InputRow| matches!(&row.input, Input::Choice(offered, _) if offered.iter().any(|one| one.key == level));
    let mut open = rows(sheet, session);
    open.retain(has_level);
    open.first().ok_or(SettingError::UnknownRest {
        level: level.into(),
    })?;
    open.retain(|row| row.value.is_empty());
    open.iter()
        .filter_map(InputRow::setter)
        .try_for_each(|set| set(session, level))
}

/// The session that the settings describe, for a method other than Petro-HRA.
pub fn session(
    method: Method,
    settings: &[String],
    date: Option<Date>,
) -> Result<Session, AnyError> {
    let sheet = Sheet::of(method).ok_or_else(|| {
        let keys: Vec<&str> = Method::ALL
            .iter()
            .filter(|one| Sheet::of(**one).is_some())
            .map(|one| one.key())
            .collect();
        SettingError::NoWorksheet { method, keys }
    })?;
    let mut session = quick_session(
        Event {
            method: Some(method),
            ..Event::default()
        },
        date,
    );
    let (rest, mut settings): (Vec<_>, Vec<_>) = settings
        .iter()
        .partition(|setting| setting.starts_with("rest="));
    // These decide which other rows there are.
    settings.sort_by_key(|setting| !setting.contains("preset") && !setting.starts_with("part="));
    let mut given = Vec::new();
    for setting in settings {
        let key = apply(sheet, &mut session, setting)?;
        if !key.is_empty() && given.contains(&key) {
            return Err(SettingError::GivenTwice { key }.into());
        }
        given.push(key);
    }
    for setting in rest {
        // Without this, an action's levels would also fill in a diagnosis and add its HEP.
        let part = session
            .scenarios
            .at(0)
            .and_then(|scenario| scenario.events.at(0)?.spar_h.as_ref()?.parts());
        if method == Method::SparH {
            apply(
                sheet,
                &mut session,
                &format!("part={}", part.ok_or(SettingError::NoPart)?.key()),
            )?;
        }
        fill_rest(sheet, &mut session, &setting["rest=".len()..])?;
    }
    Ok(session)
}

/// The working of the session's one event.
pub fn print(session: &Session, ascii: bool, out: &mut dyn Write) -> Result<(), AnyError> {
    let opened = place(session).open(session, solver);
    let sheet = Sheet::of(opened.case().event.governing());
    let lines = sheet.map(|sheet| {
        working_text(
            sheet,
            opened.case(),
            TextOptions {
                ascii,
                ..TextOptions::default()
            },
        )
    });
    Ok(lines
        .into_iter()
        .flatten()
        .try_for_each(|line| writeln!(out, "{line}"))?)
}

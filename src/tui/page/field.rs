use std::{fmt::Display, rc::Rc, str::FromStr};

use super::{Action, Slot};
use crate::{
    model::{Id, Rating, Session, Stamp, Text},
    tui::App,
};

/// What was typed, by whom it was said, and when the typing began.
pub struct Typed<'a> {
    pub text: &'a str,
    pub speaker: Option<Id>,
    pub at: Stamp,
}

/// Offered while typing; Tab takes it.
#[derive(Clone, Debug)]
pub struct Completion {
    /// How many bytes before the cursor it replaces.
    pub replaces: usize,
    pub text: String,
    pub label: String,
}

type Store = Rc<dyn Fn(&mut Session, &Typed<'_>) -> Result<(), String>>;
type Submit = Rc<dyn Fn(&mut App, &str) -> Result<(), String>>;
type Complete = Rc<dyn Fn(&str) -> Vec<Completion>>;

#[derive(Clone)]
pub enum Destination {
    /// Saved as it is typed.
    Prose(Store),
    /// Stored only when finished, since half a number is a wrong number.
    Value(Store),
    /// Not part of the session, like a file name. Esc cancels it.
    Command(Submit),
}

/// Something to type into.
#[derive(Clone)]
pub struct Field {
    pub name: String,
    pub text: Text,
    pub destination: Destination,
    /// For a field that records who spoke: the speaker so far.
    pub speaker: Option<Option<Id>>,
    /// From the text before the cursor.
    pub complete: Option<Complete>,
    /// Come before the editor's own keys.
    pub actions: Vec<Action>,
}

impl Field {
    fn new(name: impl ToString, text: Text, destination: Destination) -> Self {
        Self { name: name.to_string(), text, destination, speaker: None, complete: None, actions: Vec::new() }
    }

    pub fn prose(
        name: impl ToString,
        text: Text,
        store: impl Fn(&mut Session, &Typed<'_>) -> Result<(), String> + 'static,
    ) -> Self {
        Self::new(name, text, Destination::Prose(Rc::new(store)))
    }

    pub fn parsed(
        name: impl ToString,
        text: impl Into<Text>,
        store: impl Fn(&mut Session, &str) -> Result<(), String> + 'static,
    ) -> Self {
        Self::new(name, text.into(), Destination::Value(Rc::new(move |session, typed| store(session, typed.text))))
    }

    pub fn command(
        name: impl ToString,
        text: impl Into<Text>,
        submit: impl Fn(&mut App, &str) -> Result<(), String> + 'static,
    ) -> Self {
        Self::new(name, text.into(), Destination::Command(Rc::new(submit)))
    }

    pub fn text(name: impl ToString, slot: Slot<Text>) -> Self {
        let Slot { value, at } = slot;
        Self::prose(name, value, move |session, typed| at.get(session).map(|text| *text = typed.text.into()))
    }

    /// The reason for a level.
    pub fn reason(name: impl ToString, slot: Slot<Rating>) -> Self {
        let Slot { value, at } = slot;
        Self::prose(name, value.why, move |session, typed| {
            at.get(session).map(|rating| rating.explain(typed.text.into()))
        })
    }

    /// Left empty, it clears the value.
    pub fn value<T: FromStr<Err: Display> + Display + 'static>(name: impl ToString, slot: Slot<Option<T>>) -> Self {
        let Slot { value, at } = slot;
        Self::parsed(name, value.map(|value| value.to_string()).unwrap_or_default(), move |session, text| {
            let parse = |text: &str| text.parse::<T>().map_err(|error| explained(text, &error.to_string()));
            *at.get(session)? = Some(text.trim()).filter(|text| !text.is_empty()).map(parse).transpose()?;
            Ok(())
        })
    }

    pub fn spoken_by(self, speaker: Option<Id>) -> Self {
        Self { speaker: Some(speaker), ..self }
    }

    pub fn completing(self, complete: impl Fn(&str) -> Vec<Completion> + 'static) -> Self {
        Self { complete: Some(Rc::new(complete)), ..self }
    }

    /// Offers the phrases that begin with what has been typed.
    pub fn suggesting(self, phrases: Rc<[Text]>) -> Self {
        self.completing(move |typed| {
            let start = typed.to_lowercase();
            let fits = |phrase: &&Text| {
                !start.is_empty() && phrase.len() > typed.len() && phrase.to_lowercase().starts_with(&start)
            };
            let offer = |phrase: &Text| Completion {
                replaces: typed.len(),
                text: phrase.to_string(),
                label: phrase.to_string(),
            };
            phrases.iter().filter(fits).map(offer).collect()
        })
    }

    /// Shows that a time without a unit is in seconds, and offers minutes.
    pub fn offering_units(self) -> Self {
        self.completing(|typed| {
            let bare = typed.ends_with(|c: char| c.is_ascii_digit())
                && typed.chars().all(|c| c.is_ascii_digit() || ".,/".contains(c));
            let offer =
                |unit: &str| Completion { replaces: 0, text: format!(" {unit}"), label: format!("{typed} {unit}") };
            if bare { vec![offer("s"), offer("min")] } else { Vec::new() }
        })
    }

    pub fn action(mut self, action: Action) -> Self {
        self.actions.push(action);
        self
    }

    pub fn is_prose(&self) -> bool {
        matches!(self.destination, Destination::Prose(_))
    }
}

/// Our own parsers name the value; the standard library's, for whole numbers, do not.
fn explained(text: &str, error: &str) -> String {
    if error.contains('`') {
        error.to_owned()
    } else {
        format!("`{text}` is not a whole number in the range that fits here")
    }
}

//! What can be typed on a row, and where it goes.

use std::{error::Error, fmt::Display, rc::Rc, str::FromStr};

use super::{Action, Slot, Workshop, input_error::InputError};
use crate::model::{AnyError, Id, Rating, Session, Stamp, Text};

/// What was typed, by whom it was said, and when the typing began.
pub struct Typed<'a> {
    pub text: &'a str,
    pub speaker: Option<Id>,
    pub at: Stamp,
    /// A fresh id, the same throughout the typing, for a field that `creates` an item.
    pub id: &'a Id,
}

/// Offered while typing; Tab takes it.
#[derive(Clone, Debug)]
pub struct Completion {
    /// How many bytes before the cursor it replaces.
    pub replaces: usize,
    pub text: String,
    pub label: String,
}

type StoreText = Rc<dyn Fn(&mut Session, &Typed<'_>) -> Result<(), AnyError>>;
type Submit = Rc<dyn Fn(&mut dyn Workshop, &str) -> Result<(), AnyError>>;
type Complete = Rc<dyn Fn(&str) -> Vec<Completion>>;

/// Where a field's text goes.
#[derive(Clone)]
pub enum Destination {
    /// Saved as it is typed.
    Prose(StoreText),
    /// Stored only when finished, since half a number is a wrong number.
    Value(StoreText),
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
    /// While it is empty, whoever spoke last is taken to speak on.
    pub follows_speaker: bool,
    /// From the text before the cursor.
    pub complete: Option<Complete>,
    /// Come before the editor's own keys.
    pub actions: Vec<Action>,
    /// The text is the program's suggestion, so typing replaces it.
    pub is_proposal: bool,
    /// A lone digit is far more likely a step to go to than a value for it.
    pub needs_more_than_a_digit: bool,
    /// The text of a note, with its tags.
    pub is_note: bool,
    /// The kind of item that storing makes, such as `mark`.
    pub creates: Option<&'static str>,
}

impl Field {
    fn new(name: impl ToString, text: Text, destination: Destination) -> Self {
        Self {
            name: name.to_string(),
            text,
            destination,
            speaker: None,
            follows_speaker: false,
            complete: None,
            actions: Vec::new(),
            is_proposal: false,
            is_note: false,
            needs_more_than_a_digit: false,
            creates: None,
        }
    }

    pub fn prose(
        name: impl ToString,
        text: Text,
        store: impl Fn(&mut Session, &Typed<'_>) -> Result<(), AnyError> + 'static,
    ) -> Self {
        Self::new(name, text, Destination::Prose(Rc::new(store)))
    }

    pub fn parsed(
        name: impl ToString,
        text: impl Into<Text>,
        store: impl Fn(&mut Session, &str) -> Result<(), AnyError> + 'static,
    ) -> Self {
        Self::new(
            name,
            text.into(),
            Destination::Value(Rc::new(move |session, typed| store(session, typed.text))),
        )
    }

    /// A value whose storing needs more of the typing than its text.
    pub fn checked(
        name: impl ToString,
        text: impl Into<Text>,
        store: impl Fn(&mut Session, &Typed<'_>) -> Result<(), AnyError> + 'static,
    ) -> Self {
        Self::new(name, text.into(), Destination::Value(Rc::new(store)))
    }

    pub fn command(
        name: impl ToString,
        text: impl Into<Text>,
        submit: impl Fn(&mut dyn Workshop, &str) -> Result<(), AnyError> + 'static,
    ) -> Self {
        Self::new(name, text.into(), Destination::Command(Rc::new(submit)))
    }

    pub fn text(name: impl ToString, slot: Slot<Text>) -> Self {
        let Slot { value, at } = slot;
        Self::prose(name, value, move |session, typed| {
            at.get(session).map(|text| *text = typed.text.into())
        })
    }

    /// The reason for a level.
    pub fn reason(name: impl ToString, slot: Slot<Rating>) -> Self {
        let Slot { value, at } = slot;
        Self::prose(name, value.why, move |session, typed| {
            at.get(session)
                .map(|rating| rating.explain(typed.text.into()))
        })
    }

    /// Left empty, it clears the value.
    pub fn value<T: FromStr<Err: Error + 'static> + Display + 'static>(
        name: impl ToString,
        slot: Slot<Option<T>>,
    ) -> Self {
        let Slot { value, at } = slot;
        Self::parsed(
            name,
            value.map(|value| value.to_string()).unwrap_or_default(),
            move |session, text| {
                *at.get(session)? = Some(text.trim())
                    .filter(|text| !text.is_empty())
                    .map(str::parse)
                    .transpose()?;
                Ok(())
            },
        )
    }

    /// A count or a rank. Left empty, it clears the value.
    pub fn whole_number(name: impl ToString, slot: Slot<Option<u32>>) -> Self {
        let Slot { value, at } = slot;
        Self::parsed(
            name,
            value.map(|value| value.to_string()).unwrap_or_default(),
            move |session, text| {
                let parse = |text: &str| {
                    text.parse()
                        .map_err(|_| InputError::NotWhole { typed: text.into() })
                };
                *at.get(session)? = Some(text.trim())
                    .filter(|text| !text.is_empty())
                    .map(parse)
                    .transpose()?;
                Ok(())
            },
        )
    }

    pub fn proposed_if(self, is_proposal: bool) -> Self {
        Self {
            is_proposal,
            ..self
        }
    }

    pub fn creating(self, kind: &'static str) -> Self {
        Self {
            creates: Some(kind),
            ..self
        }
    }

    /// An empty field whose text goes on a new line after this one's.
    pub fn appending(&self) -> Self {
        self.joining(|old, new| format!("{old}\n{new}"))
    }

    /// An empty field whose text is put together with this one's.
    pub fn joining(&self, join: impl Fn(&str, &str) -> String + 'static) -> Self {
        let (Destination::Prose(store), false) = (self.destination.clone(), self.text.is_empty())
        else {
            return self.clone();
        };
        let old = self.text.clone();
        let joined = move |session: &mut Session, typed: &Typed<'_>| {
            let text = join(&old, typed.text.trim());
            store(
                session,
                &Typed {
                    text: &text,
                    speaker: typed.speaker.clone(),
                    ..*typed
                },
            )
        };
        Self {
            text: Text::default(),
            destination: Destination::Prose(Rc::new(joined)),
            ..self.clone()
        }
    }

    pub fn spoken_by(self, speaker: Option<Id>) -> Self {
        Self {
            speaker: Some(speaker),
            follows_speaker: self.text.is_empty(),
            ..self
        }
    }

    pub fn completing(self, complete: impl Fn(&str) -> Vec<Completion> + 'static) -> Self {
        Self {
            complete: Some(Rc::new(complete)),
            ..self
        }
    }

    /// Offers the phrases that begin with what has been typed.
    pub fn suggesting(self, phrases: Rc<[Text]>) -> Self {
        self.completing(move |typed| {
            let start = typed.to_lowercase();
            let fits = |phrase: &&Text| {
                !start.is_empty()
                    && phrase.len() > typed.len()
                    && phrase.to_lowercase().starts_with(&start)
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
                && typed
                    .chars()
                    .all(|c| c.is_ascii_digit() || ".,/".contains(c));
            let offer = |unit: &str| Completion {
                replaces: 0,
                text: format!(" {unit}"),
                label: format!("{typed} {unit}"),
            };
            if bare {
                vec![offer("s"), offer("min")]
            } else {
                Vec::new()
            }
        })
    }

    pub fn action(mut self, action: Action) -> Self {
        self.actions.push(action);
        self
    }

    pub fn is_value(&self) -> bool {
        matches!(self.destination, Destination::Value(_))
    }

    pub fn is_prose(&self) -> bool {
        matches!(self.destination, Destination::Prose(_))
    }
}

//! One row of a worksheet's form.

use std::rc::Rc;

use super::InputSlot;
use crate::model::{AnyError, Id, Session, Text};

/// Stores what was typed, or says why not. Empty text clears the value.
pub type Setter = Rc<dyn Fn(&mut Session, &str) -> Result<(), AnyError>>;
/// The id is a fresh one, for whatever is added.
pub type Act = Rc<dyn Fn(&mut Session, &Id) -> Result<(), AnyError>>;

/// What a row takes.
#[derive(Clone)]
pub enum Input {
    Heading,
    /// Shown only.
    Fact,
    Number(Setter),
    Text(Setter),
    Choice(Vec<Alternative>, Setter),
    Toggle(Setter),
    Action(Act),
    /// Opens the page of this row's key. The action removes what the page is about; cut dangling links after it.
    Page(Option<Act>),
    /// Asks for a table of HEPI curves.
    Import,
}

/// One option of a choice.
#[derive(Clone, Default)]
pub struct Alternative {
    pub key: String,
    pub label: String,
    /// Such as its multiplier.
    pub effect: String,
    pub meaning: String,
}

/// A value that is typed, and how to store it.
#[derive(Clone)]
pub struct Entry {
    pub value: String,
    pub set: Option<Setter>,
    /// Whether a value calls for it.
    pub expected: bool,
}

/// One row of a worksheet's form.
#[derive(Clone)]
pub struct InputRow {
    /// With those of its pages, such as `element1.nominal`.
    pub key: String,
    pub label: String,
    /// For a choice, the key of what is chosen.
    pub value: String,
    /// What follows from the value, or what stands in for it.
    pub aside: String,
    pub help: String,
    pub input: Input,
    pub why: Option<Entry>,
}

pub(super) fn setter<T: 'static>(
    slot: &InputSlot<T>,
    read: impl Fn(&str) -> Result<T, AnyError> + 'static,
) -> Option<Setter> {
    let edit = slot.editor()?;
    Some(Rc::new(move |session, typed| {
        let mut value = Some(read(typed.trim())?);
        edit(session, &mut |held| {
            value.take().into_iter().for_each(|value| *held = value)
        });
        Ok(())
    }))
}

pub(super) fn optional<T, E: Into<AnyError>>(
    typed: &str,
    read: impl Fn(&str) -> Result<T, E>,
) -> Result<Option<T>, AnyError> {
    (!typed.is_empty())
        .then(|| read(typed).map_err(E::into))
        .transpose()
}

impl InputRow {
    /// The value as a person reads it.
    pub fn shown(&self) -> &str {
        let chosen = match &self.input {
            Input::Choice(offered, _) => offered.iter().find(|one| one.key == self.value),
            _ => None,
        };
        chosen.map_or(&self.value, |one| &one.label)
    }

    pub fn setter(&self) -> Option<&Setter> {
        match &self.input {
            Input::Number(set) | Input::Text(set) | Input::Choice(_, set) | Input::Toggle(set) => {
                Some(set)
            }
            _ => None,
        }
    }

    pub fn aside(&mut self, aside: impl ToString) -> &mut Self {
        self.aside = aside.to_string();
        self
    }

    pub fn help(&mut self, help: impl ToString) -> &mut Self {
        self.help = help.to_string();
        self
    }

    pub fn why(&mut self, slot: &InputSlot<Text>) -> &mut Self {
        let set = setter(slot, |typed| Ok(typed.into()));
        self.why = Some(Entry {
            value: slot.value.to_string(),
            set,
            expected: true,
        });
        self
    }

    /// Room for a reason, on a row that states a fact and needs none.
    pub fn remark(&mut self, slot: &InputSlot<Text>) -> &mut Self {
        if let Some(why) = &mut self.why(slot).why {
            why.expected = false;
        }
        self
    }

    /// Gives each alternative of a choice its effect and its meaning, by its place.
    pub fn describe(&mut self, describe: impl Fn(usize) -> Option<(String, String)>) -> &mut Self {
        if let Input::Choice(alternatives, _) = &mut self.input {
            for (index, one) in alternatives.iter_mut().enumerate() {
                (one.effect, one.meaning) = describe(index).unwrap_or_default();
            }
        }
        self
    }
}

impl Alternative {
    pub fn new(key: &str, label: &str) -> Self {
        Self {
            key: key.into(),
            label: label.into(),
            ..Self::default()
        }
    }

    /// Labelled by its key, in words.
    pub fn keyed(key: &str, effect: String, meaning: &str) -> Self {
        Self {
            effect,
            meaning: meaning.into(),
            ..Self::new(key, &key.replace('-', " "))
        }
    }
}

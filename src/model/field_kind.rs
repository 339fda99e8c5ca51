//! What a stored field is, derived from the types that lead to it, so that no list of keys can fall behind.

use std::ops::{Deref, DerefMut};

use serde::{Deserialize, Serialize};

use super::{Text, Texts};

/// The kind of value in a field.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Holds {
    Prose,
    /// One number, choice, time or link, or a set of links.
    Value,
    /// A level with its reason, which is stored as just the level when there is no reason.
    Rating,
    /// A whole record or list.
    Several,
    Unknown,
}

/// What a field holds, and what it bears on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FieldKind {
    pub holds: Holds,
    /// No result is worked out from it.
    pub is_only_an_account: bool,
    /// It is part of who somebody is, or of what they said.
    pub is_personal: bool,
}

impl FieldKind {
    /// Taken to bear on the results, and to be unfit to print.
    pub const UNKNOWN: Self = Self {
        holds: Holds::Unknown,
        is_only_an_account: false,
        is_personal: false,
    };

    /// A path that goes on past such a field leads nowhere that is known.
    pub fn ending(holds: Holds, rest: &[&str]) -> Self {
        if rest.is_empty() {
            Self {
                holds,
                ..Self::UNKNOWN
            }
        } else {
            Self::UNKNOWN
        }
    }

    /// Of a list or map, whose path begins with the key of an item.
    pub fn within<Item: Texts>(path: &[&str]) -> Self {
        let whole = || Self {
            holds: Holds::Several,
            ..Item::field_kind(&[])
        };
        path.split_first()
            .map_or_else(whole, |(_, rest)| Item::field_kind(rest))
    }

    pub fn may_bear_on_results(self) -> bool {
        !self.is_only_an_account
    }

    /// Anything larger than one field could hold something personal.
    pub fn may_be_printed(self) -> bool {
        !self.is_personal && matches!(self.holds, Holds::Prose | Holds::Value | Holds::Rating)
    }
}

/// Text that decides something by being there, such as the reason for a waiver.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(inline))]
#[serde(transparent)]
pub struct Ruling {
    pub text: Text,
}

impl<T: Into<Text>> From<T> for Ruling {
    fn from(text: T) -> Self {
        Self { text: text.into() }
    }
}

impl Deref for Ruling {
    type Target = Text;

    fn deref(&self) -> &Text {
        &self.text
    }
}

impl DerefMut for Ruling {
    fn deref_mut(&mut self) -> &mut Text {
        &mut self.text
    }
}

impl Texts for Ruling {
    fn each_text(&mut self, visit: &mut dyn FnMut(&mut Text)) {
        visit(&mut self.text);
    }
}

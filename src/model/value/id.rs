//! Ids, and lists of links to them.

use std::{fmt, ops::Deref, str::FromStr};

use serde::de::{self, Deserialize, Deserializer};

use super::Text;

/// Why a text cannot be an id.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum IdError {
    #[error("`{id}` cannot be an id: leave out line breaks and square brackets")]
    ReservedCharacter { id: Id },
}

/// Names an item for good: it never changes when the item is renamed, moved or renumbered.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Id(Text);

/// The random characters that end an id made by `Ids`.
const RANDOM: usize = 10;

impl Id {
    pub fn looks_generated(&self) -> bool {
        self.rsplit_once('-').is_some_and(|(_, tail)| {
            tail.len() == RANDOM && tail.contains(|c: char| c.is_ascii_digit())
        })
    }
}

impl From<&str> for Id {
    fn from(text: &str) -> Self {
        Self(text.into())
    }
}

impl FromStr for Id {
    type Err = IdError;

    fn from_str(text: &str) -> Result<Self, IdError> {
        let id = Self::from(text);
        if id.contains(['\n', '[', ']']) {
            return Err(IdError::ReservedCharacter { id });
        }
        Ok(id)
    }
}

impl Deref for Id {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0
    }
}

impl fmt::Display for Id {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self)
    }
}

stored_as_text!(Id, "an id, such as `detect`", Id::deref);
without_text!(Id, Links);

/// Makes ids with 50 random bits, so that two people working apart do not make the same one.
#[derive(Debug, Default)]
pub struct Ids(fastrand::Rng);

impl Ids {
    pub fn seeded(seed: u64) -> Self {
        Self(fastrand::Rng::with_seed(seed))
    }

    pub fn fresh(&mut self, kind: &str) -> Id {
        const ALPHABET: &[u8; 32] = b"0123456789abcdefghjkmnpqrstvwxyz";
        let tail: String = (0..RANDOM)
            .map(|_| char::from(ALPHABET[self.0.usize(..ALPHABET.len())]))
            .collect();
        Id::from(format!("{kind}-{tail}").as_str())
    }
}

/// References to other items. A single one may be written without the brackets.
#[derive(Clone, Debug, Default, PartialEq, serde::Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
pub struct Links(pub Vec<Id>);

impl Links {
    /// Adds the id, or takes it out if it is there.
    pub fn toggle(&mut self, id: &Id) {
        if self.contains(id) {
            self.0.retain(|held| held != id);
        } else {
            self.0.push(id.clone());
        }
    }
}

impl Deref for Links {
    type Target = [Id];

    fn deref(&self) -> &[Id] {
        &self.0
    }
}

impl<'de> Deserialize<'de> for Links {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        /// Reads either one id or a list.
        struct OneOrMany;

        impl<'de> de::Visitor<'de> for OneOrMany {
            type Value = Vec<Id>;

            fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.write_str("a list of ids, such as `[detect, decide]`")
            }

            fn visit_unit<E: de::Error>(self) -> Result<Vec<Id>, E> {
                Ok(Vec::new())
            }

            fn visit_str<E: de::Error>(self, text: &str) -> Result<Vec<Id>, E> {
                Ok(vec![text.parse().map_err(E::custom)?])
            }

            fn visit_seq<A: de::SeqAccess<'de>>(self, items: A) -> Result<Vec<Id>, A::Error> {
                Vec::deserialize(de::value::SeqAccessDeserializer::new(items))
            }
        }

        deserializer.deserialize_any(OneOrMany).map(Self)
    }
}

//! The Petro-HRA worksheet of one event: a level and its reasons for each factor.

use std::fmt;

use macro_rules_attribute::apply;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::{
    Choice, FieldKind, Holds, Keyed, Level, Psf, Text, Texts, evidence::Citation, psf::NoSuchLevel,
};

/// A factor's level with its reason and evidence.
#[apply(record)]
pub struct Rating {
    pub level: Option<Level>,
    /// The substantiation.
    pub why: Text,
    /// The earlier level that the reason was written for, until the reason is revised or confirmed.
    pub why_was_for: Option<Level>,
    /// Other levels that the team could also defend. They give the judged range, and never the result.
    pub also: Vec<Level>,
    pub cites: Vec<Citation>,
    /// Copied from another scenario and not yet confirmed for this one, which makes the result provisional.
    pub unconfirmed: bool,
}

impl Rating {
    /// Choosing the present level again confirms it and its reason.
    pub fn choose(&mut self, level: Option<Level>) {
        let reasoned = self
            .why_was_for
            .or(self.level)
            .filter(|_| !self.why.is_empty());
        self.why_was_for =
            reasoned.filter(|reasoned| level != Some(*reasoned) && level != self.level);
        self.level = level;
        self.unconfirmed = false;
    }

    pub fn explain(&mut self, why: Text) {
        self.why = why;
        self.why_was_for = None;
    }

    pub fn doubts(&self) -> impl Iterator<Item = Level> {
        self.also
            .iter()
            .copied()
            .filter(|other| Some(*other) != self.level)
    }

    pub fn toggle_doubt(&mut self, level: Level) {
        match self.also.iter().position(|held| *held == level) {
            Some(place) => _ = self.also.remove(place),
            None => self.also.push(level),
        }
        self.also.sort();
    }

    /// The level that the reason is about, if that is not the one that stands.
    pub fn outdated_reason(&self) -> Option<Level> {
        self.why_was_for
            .filter(|was| !self.why.is_empty() && self.level.is_some_and(|level| level != *was))
    }
}

/// A rating with nothing but a level is stored as just that level.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Worksheet(Keyed<Psf, Rating>);

impl Worksheet {
    pub fn rating(&self, psf: Psf) -> Option<&Rating> {
        self.0.get(&psf)
    }

    pub fn level(&self, psf: Psf) -> Option<Level> {
        self.rating(psf)?.level
    }

    pub fn ratings(&self) -> impl Iterator<Item = (Psf, &Rating)> {
        self.0.iter().map(|(psf, rating)| (*psf, rating))
    }

    /// For the reasons; set the level with `set`.
    pub fn rating_mut(&mut self, psf: Psf) -> &mut Rating {
        self.0.entry(psf)
    }

    pub fn ratings_mut(&mut self) -> impl Iterator<Item = &mut Rating> {
        self.0.values_mut()
    }

    /// Choosing a level also confirms it.
    pub fn set(&mut self, psf: Psf, level: Option<Level>) -> Result<(), NoSuchLevel> {
        let level = level.map(|level| psf.accept(level)).transpose()?;
        self.rating_mut(psf).choose(level);
        Ok(())
    }

    pub fn unscored(&self) -> impl Iterator<Item = Psf> {
        Psf::ALL
            .iter()
            .copied()
            .filter(|psf| self.level(*psf).is_none())
    }
}

impl Texts for Worksheet {
    fn field_kind(path: &[&str]) -> FieldKind {
        match path {
            [_] => FieldKind::ending(Holds::Rating, &[]),
            _ => FieldKind::within::<Rating>(path),
        }
    }

    fn each_text(&mut self, visit: &mut dyn FnMut(&mut Text)) {
        self.0.each_text(visit);
    }
}

/// A rating as it is written: a bare level, or in full.
#[derive(Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(untagged)]
enum StoredRating<'a> {
    Level(Level),
    Full(&'a Rating),
}

#[cfg(feature = "schema")]
schema_of_either!(Worksheet, (), Keyed<Psf, StoredRating<'static>>);

impl Serialize for Worksheet {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.ratings().map(|(psf, rating)| match rating.level {
            Some(level)
                if *rating
                    == Rating {
                        level: Some(level),
                        ..Rating::default()
                    } =>
            {
                (psf, StoredRating::Level(level))
            }
            _ => (psf, StoredRating::Full(rating)),
        }))
    }
}

/// Reads the rating of one factor, so that a level it does not have is refused on its own line.
struct RatingOf(Psf);

impl RatingOf {
    fn checked<E: de::Error>(self, rating: Rating) -> Result<Rating, E> {
        let level = rating
            .level
            .map(|level| self.0.accept(level))
            .transpose()
            .map_err(E::custom)?;
        let also = rating
            .also
            .iter()
            .map(|level| self.0.accept(*level))
            .collect::<Result<_, _>>()
            .map_err(E::custom)?;
        Ok(Rating {
            level,
            also,
            ..rating
        })
    }
}

impl<'de> de::DeserializeSeed<'de> for RatingOf {
    type Value = Rating;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Rating, D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de> de::Visitor<'de> for RatingOf {
    type Value = Rating;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .write_str("the name of a level, such as `nominal`, or `{level: nominal, why: ...}`")
    }

    fn visit_unit<E: de::Error>(self) -> Result<Rating, E> {
        Ok(Rating::default())
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Rating, E> {
        self.checked(Rating {
            level: Some(text.parse().map_err(E::custom)?),
            ..Rating::default()
        })
    }

    fn visit_map<A: de::MapAccess<'de>>(self, map: A) -> Result<Rating, A::Error> {
        self.checked(Rating::deserialize(de::value::MapAccessDeserializer::new(
            map,
        ))?)
    }
}

impl<'de> Deserialize<'de> for Worksheet {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        /// Reads a worksheet's ratings.
        struct Ratings;

        impl<'de> de::Visitor<'de> for Ratings {
            type Value = Worksheet;

            fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.write_str("a level for each factor, such as `time: nominal`")
            }

            fn visit_map<A: de::MapAccess<'de>>(self, mut map: A) -> Result<Worksheet, A::Error> {
                let mut ratings: Vec<(Psf, Rating)> = Vec::new();
                while let Some(psf) = map.next_key::<Psf>()? {
                    if ratings.iter().any(|(seen, _)| *seen == psf) {
                        return Err(de::Error::duplicate_field(psf.key()));
                    }
                    ratings.push((psf, map.next_value_seed(RatingOf(psf))?));
                }
                Ok(Worksheet(ratings.into_iter().collect()))
            }
        }

        deserializer.deserialize_map(Ratings)
    }
}

//! Shapes that several methods share: a level for each factor, and a number from several judges.

use std::{fmt, marker::PhantomData};

use macro_rules_attribute::apply;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::Overlay;
use crate::model::{FieldKind, Holds, Id, Keyed, Text, Texts, UnknownWord, is_default, squash};

/// A judge, an assessor, a criterion: something that has only a name.
#[apply(item)]
pub struct Named {
    pub id: Id,
    pub title: Text,
}

/// One number as a team sees it. An agreed value stands; without one, the judges' mean does.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(
    default,
    deny_unknown_fields,
    expecting = "`{agreed: ...}` or `{judges: {...}}`"
)]
#[serde(bound(
    serialize = "V: Serialize + PartialEq",
    deserialize = "V: Deserialize<'de>"
))]
#[cfg_attr(
    feature = "schema",
    schemars(bound = "V: schemars::JsonSchema + Serialize + PartialEq")
)]
/// An agreed value, and each judge's own.
pub struct Opinions<V: PartialEq> {
    #[serde(skip_serializing_if = "is_default")]
    pub agreed: Option<V>,
    /// By judge id.
    #[serde(skip_serializing_if = "is_default")]
    pub judges: Keyed<Id, Option<V>>,
    #[serde(skip_serializing_if = "is_default")]
    pub why: Text,
}

impl<V: PartialEq> Default for Opinions<V> {
    fn default() -> Self {
        Self {
            agreed: None,
            judges: Keyed::default(),
            why: Text::default(),
        }
    }
}

impl<V: PartialEq> Texts for Opinions<V> {
    fn field_kind(path: &[&str]) -> FieldKind {
        match path {
            ["why", rest @ ..] => Text::field_kind(rest),
            ["agreed"] | ["judges", _] => FieldKind::ending(Holds::Value, &[]),
            _ => FieldKind::ending(Holds::Several, path),
        }
    }

    fn each_text(&mut self, visit: &mut dyn FnMut(&mut Text)) {
        visit(&mut self.why);
    }
}

impl<V: Overlay + PartialEq> Overlay for Opinions<V> {
    fn overlay(&mut self, changes: &Self) {
        // The baseline's agreed value would hide the judges who have changed their minds.
        if !changes.judges.is_empty() {
            self.agreed = None;
        }
        self.agreed.overlay(&changes.agreed);
        self.judges.overlay(&changes.judges);
        self.why.overlay(&changes.why);
    }
}

/// The factors of a method and the levels that each has, by their stored keys.
pub trait Scale: Clone + Default + PartialEq {
    const FACTORS: &'static [(&'static str, &'static [&'static str])];

    fn factor(typed: &str) -> Result<&'static str, UnknownWord> {
        find(
            typed,
            Self::FACTORS.iter().map(|(factor, _)| *factor).collect(),
            "a factor here",
        )
    }

    fn level(factor: &str, typed: &str) -> Result<&'static str, UnknownWord> {
        let levels = Self::FACTORS.iter().filter(|(key, _)| *key == factor);
        let levels = levels
            .flat_map(|(_, levels)| levels.iter().copied())
            .collect();
        find(typed, levels, &format!("a level of `{factor}`"))
    }
}

fn find(typed: &str, keys: Vec<&'static str>, what: &str) -> Result<&'static str, UnknownWord> {
    keys.iter()
        .copied()
        .find(|key| squash(key) == squash(typed))
        .ok_or_else(|| UnknownWord::new(typed, keys).in_place_of(what))
}

/// A level with its reason.
#[apply(rated)]
pub struct Graded {
    pub level: Text,
    pub why: Text,
}

/// A level and its reason for each factor of a scale. One with no reason is stored as just the level.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Levels<S>(Keyed<&'static str, Graded>, PhantomData<S>);

impl<S: Scale> Levels<S> {
    pub fn get(&self, factor: &str) -> Graded {
        let held = self.0.iter().find(|(key, _)| **key == factor);
        held.map(|(_, graded)| graded.clone()).unwrap_or_default()
    }

    /// An empty level leaves the factor unrated.
    pub fn set(&mut self, factor: &str, Graded { level, why }: Graded) -> Result<(), UnknownWord> {
        let factor = S::factor(factor)?;
        let level = if level.is_empty() {
            level
        } else {
            S::level(factor, &level)?.into()
        };
        *self.0.entry(factor) = Graded { level, why };
        Ok(())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl<S> Texts for Levels<S> {
    fn field_kind(path: &[&str]) -> FieldKind {
        match path {
            [_] => FieldKind::ending(Holds::Rating, &[]),
            [_, "level", rest @ ..] => FieldKind::ending(Holds::Value, rest),
            _ => FieldKind::within::<Graded>(path),
        }
    }

    fn each_text(&mut self, visit: &mut dyn FnMut(&mut Text)) {
        for graded in self.0.values_mut() {
            visit(&mut graded.why);
        }
    }
}

impl<S: Clone> Overlay for Levels<S> {
    fn overlay(&mut self, changes: &Self) {
        self.0.overlay(&changes.0);
    }
}

/// A level as it is written: bare, or with its reason.
#[derive(Serialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(untagged)]
enum StoredLevel {
    Bare(Text),
    Full(Graded),
}

#[cfg(feature = "schema")]
impl<S> schemars::JsonSchema for Levels<S> {
    fn schema_name() -> std::borrow::Cow<'static, str> {
        "Levels".into()
    }

    fn json_schema(generator: &mut schemars::SchemaGenerator) -> schemars::Schema {
        <Keyed<Id, StoredLevel>>::json_schema(generator)
    }
}

impl<S: Scale> Serialize for Levels<S> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        let in_order = S::FACTORS
            .iter()
            .filter_map(|(key, _)| Some((key, self.0.get(key)?)));
        serializer.collect_map(in_order.map(|(key, graded)| match graded.why.is_empty() {
            true => (key, StoredLevel::Bare(graded.level.clone())),
            false => (key, StoredLevel::Full(graded.clone())),
        }))
    }
}

/// Reads one factor's entry into the levels, so that a wrong level is refused on its own line.
struct Entry<'a, S>(&'a mut Levels<S>, &'static str);

impl<'de, S: Scale> de::DeserializeSeed<'de> for Entry<'_, S> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de, S: Scale> de::Visitor<'de> for Entry<'_, S> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a level by its name, or `{level: ..., why: ...}`")
    }

    fn visit_unit<E: de::Error>(self) -> Result<(), E> {
        Ok(())
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<(), E> {
        self.0
            .set(
                self.1,
                Graded {
                    level: text.into(),
                    ..Graded::default()
                },
            )
            .map_err(E::custom)
    }

    fn visit_map<A: de::MapAccess<'de>>(self, map: A) -> Result<(), A::Error> {
        let graded = Graded::deserialize(de::value::MapAccessDeserializer::new(map))?;
        self.0.set(self.1, graded).map_err(de::Error::custom)
    }
}

impl<'de, S: Scale> de::Visitor<'de> for Levels<S> {
    type Value = Self;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("factors with their levels, such as `stress: high`")
    }

    fn visit_map<A: de::MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        let mut seen = Vec::new();
        while let Some(typed) = map.next_key::<Text>()? {
            let factor = S::factor(&typed).map_err(de::Error::custom)?;
            if seen.contains(&factor) {
                return Err(de::Error::duplicate_field(factor));
            }
            seen.push(factor);
            map.next_value_seed(Entry(&mut self, factor))?;
        }
        Ok(self)
    }
}

impl<'de, S: Scale> Deserialize<'de> for Levels<S> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Self::default())
    }
}

choice! {
    /// Which column of multipliers applies.
    pub enum Part {
        Diagnosis = "diagnosis", "diagnosis";
        Action = "action", "action";
        Both = "both", "diagnosis and action";
    }
}

impl Part {
    pub fn includes(self, single: Self) -> bool {
        self == Self::Both || self == single
    }
}

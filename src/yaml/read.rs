//! Typed values from the tree. A scalar has no type until the field it is read into gives it one.

use serde::de::{
    self, DeserializeSeed, Deserializer, Error as _, Expected, IntoDeserializer, Unexpected,
    Visitor, value::MapAccessDeserializer,
};

use super::{
    Error,
    tree::{Node, Value},
};
use crate::model::{Choice, YesNo, parse_number};

impl Node {
    fn mismatch(&self, expected: &dyn Expected) -> Error {
        let found = match &self.value {
            Value::Null => Unexpected::Unit,
            Value::List(_) => Unexpected::Seq,
            _ => self.text().map_or(Unexpected::Map, Unexpected::Str),
        };
        Error::invalid_type(found, expected)
    }

    fn scalar(&self, expected: &'static str) -> Result<&str, Error> {
        self.text().ok_or_else(|| self.mismatch(&expected))
    }

    fn is_null(&self) -> bool {
        match &self.value {
            Value::Hashed(readings) => readings[0].is_empty(),
            value => matches!(value, Value::Null),
        }
    }

    fn entries<'de, V: Visitor<'de>>(
        &self,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        let entries = match &self.value {
            Value::Map(entries) => &entries[..],
            _ if self.is_null() => &[],
            _ => return Err(self.mismatch(&visitor)),
        };
        let mut access = Entries {
            rest: entries.iter(),
            fields,
            pending: None,
        };
        visitor
            .visit_map(&mut access)
            .map_err(|error| match access.pending {
                Some((key, _)) => error.at(key.line),
                None => error,
            })
    }
}

macro_rules! whole_numbers {
    ($($method:ident $visit:ident $type:ty),*) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
            let text = self.scalar("a whole number")?;
            let whole = || parse_number(text).ok()?.to_string().parse().ok();
            visitor.$visit(text.trim().parse().ok().or_else(whole).ok_or_else(|| {
                Error::custom(format!("`{text}` is not a whole number from {} to {}", <$type>::MIN, <$type>::MAX))
            })?)
        }
    )*};
}

impl<'de> Deserializer<'de> for &Node {
    type Error = Error;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        match &self.value {
            _ if self.is_null() => visitor.visit_unit(),
            Value::List(_) => self.deserialize_seq(visitor),
            Value::Map(_) => self.deserialize_map(visitor),
            _ => self.deserialize_str(visitor),
        }
    }

    fn deserialize_str<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        match self.text() {
            Some(text) => visitor.visit_str(text),
            None => Err(self.mismatch(&visitor)),
        }
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        let text = self.scalar("true or false")?;
        let answer = if text.is_empty() {
            Ok(YesNo::No)
        } else {
            YesNo::parse(text)
        };
        visitor.visit_bool(answer.map_err(|_| self.mismatch(&"true or false"))? == YesNo::Yes)
    }

    whole_numbers!(
        deserialize_u8 visit_u8 u8, deserialize_u16 visit_u16 u16, deserialize_u32 visit_u32 u32,
        deserialize_u64 visit_u64 u64, deserialize_i8 visit_i8 i8, deserialize_i16 visit_i16 i16,
        deserialize_i32 visit_i32 i32, deserialize_i64 visit_i64 i64
    );

    fn deserialize_f64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_f64(parse_number(self.scalar("a number")?).map_err(Error::custom)?)
    }

    fn deserialize_f32<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        self.deserialize_f64(visitor)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        if self.is_null() {
            visitor.visit_none()
        } else {
            visitor.visit_some(self)
        }
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        _: &str,
        visitor: V,
    ) -> Result<V::Value, Error> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        let items = match &self.value {
            Value::List(items) => &items[..],
            Value::Map(_) => return Err(self.mismatch(&"a list. Begin each item with `- `")),
            _ if self.is_null() => &[],
            _ => std::slice::from_ref(self),
        };
        visitor.visit_seq(Items(items.iter().enumerate()))
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        self.entries(&[], visitor)
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &str,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        self.entries(fields, visitor)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &str,
        _: &[&str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        match (&self.value, self.text()) {
            (_, Some(name)) => visitor.visit_enum(name.into_deserializer()),
            (Value::Map(entries), _) if entries.len() == 1 => {
                let mut access = Entries {
                    rest: entries.iter(),
                    fields: &[],
                    pending: None,
                };
                visitor.visit_enum(MapAccessDeserializer::new(&mut access))
            }
            _ => Err(self.mismatch(&visitor)),
        }
    }

    /// In prose `#hmi` and `pump #2` are words; after a number, a level or an id they are a comment.
    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        if let Value::Hashed(readings) = &self.value {
            return visitor.visit_str(&readings[1]);
        }
        self.deserialize_str(visitor)
    }

    serde::forward_to_deserialize_any! {
        char bytes byte_buf unit unit_struct tuple tuple_struct identifier ignored_any
    }
}

/// A list that serde is reading.
struct Items<'a>(std::iter::Enumerate<std::slice::Iter<'a, Node>>);

impl<'de> de::SeqAccess<'de> for Items<'_> {
    type Error = Error;

    fn next_element_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Error> {
        let Some((index, item)) = self.0.next() else {
            return Ok(None);
        };
        seed.deserialize(item)
            .map(Some)
            .map_err(|error| error.at(item.line).within(&format!("[{index}]")))
    }

    fn size_hint(&self) -> Option<usize> {
        Some(self.0.len())
    }
}

/// A map that serde is reading.
struct Entries<'a> {
    rest: std::slice::Iter<'a, (Node, Node)>,
    /// A struct's fields. One that is left blank counts as left out.
    fields: &'static [&'static str],
    /// The entry whose key has been read, but not yet its value.
    pending: Option<&'a (Node, Node)>,
}

impl<'de> de::MapAccess<'de> for Entries<'_> {
    type Error = Error;

    fn next_key_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Error> {
        let blank = |(key, value): &(Node, Node)| {
            matches!(value.value, Value::Null)
                && key.text().is_some_and(|key| self.fields.contains(&key))
        };
        self.pending = self.rest.find(|entry| !blank(entry));
        self.pending
            .map(|(key, _)| seed.deserialize(key))
            .transpose()
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, Error> {
        let (key, value) = self
            .pending
            .take()
            .ok_or_else(|| Error::custom("a value has no key"))?;
        seed.deserialize(value)
            .map_err(|error| error.at(key.line).within(key.text().unwrap_or_default()))
    }
}

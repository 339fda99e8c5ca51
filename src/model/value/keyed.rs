//! A small map that keeps its order, and is cheap to copy.

use std::{collections::BTreeMap, fmt, marker::PhantomData, sync::Arc};

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::Text;
use crate::model::{FieldKind, Texts, is_default};

/// A map in which an empty value is the same as none, and which refuses a key given twice.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(inline))]
pub struct Keyed<K, V>(
    #[cfg_attr(feature = "schema", schemars(with = "BTreeMap<String, V>"))] Arc<BTreeMap<K, V>>,
);

impl<K: Ord, V: Default + PartialEq> Keyed<K, V> {
    pub fn get(&self, key: &K) -> Option<&V> {
        self.0.get(key).filter(|value| !is_default(*value))
    }

    pub fn iter(&self) -> impl Iterator<Item = (&K, &V)> {
        self.0.iter().filter(|(_, value)| !is_default(*value))
    }

    pub fn is_empty(&self) -> bool {
        self.iter().next().is_none()
    }
}

impl<K: Ord + Clone, V: Default + Clone> Keyed<K, V> {
    pub fn entry(&mut self, key: K) -> &mut V {
        Arc::make_mut(&mut self.0).entry(key).or_default()
    }

    pub fn retain(&mut self, keep: impl FnMut(&K, &mut V) -> bool) {
        Arc::make_mut(&mut self.0).retain(keep);
    }

    pub fn values_mut(&mut self) -> impl Iterator<Item = &mut V> {
        Arc::make_mut(&mut self.0).values_mut()
    }
}

impl<K, V> Default for Keyed<K, V> {
    fn default() -> Self {
        Self(Arc::default())
    }
}

impl<K: Ord, V: Default + PartialEq> PartialEq for Keyed<K, V> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.iter().eq(other.iter())
    }
}

impl<K: Ord, V> FromIterator<(K, V)> for Keyed<K, V> {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(entries: I) -> Self {
        Self(Arc::new(entries.into_iter().collect()))
    }
}

impl<K: Ord + Clone, V: Texts + Default + Clone> Texts for Keyed<K, V> {
    fn field_kind(path: &[&str]) -> FieldKind {
        FieldKind::within::<V>(path)
    }

    fn each_text(&mut self, visit: &mut dyn FnMut(&mut Text)) {
        for value in self.values_mut() {
            value.each_text(visit);
        }
    }
}

impl<K: Ord + Serialize, V: Default + PartialEq + Serialize> Serialize for Keyed<K, V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.iter())
    }
}

impl<'de, K: Ord + fmt::Display + Deserialize<'de>, V: Deserialize<'de>> Deserialize<'de>
    for Keyed<K, V>
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        /// Reads a map in its written order.
        struct Entries<K, V>(PhantomData<(K, V)>);

        impl<'de, K: Ord + fmt::Display + Deserialize<'de>, V: Deserialize<'de>> de::Visitor<'de>
            for Entries<K, V>
        {
            type Value = Keyed<K, V>;

            fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.write_str("keys with values")
            }

            fn visit_map<A: de::MapAccess<'de>>(
                self,
                mut entries: A,
            ) -> Result<Self::Value, A::Error> {
                let mut map = BTreeMap::new();
                while let Some(key) = entries.next_key::<K>()? {
                    if map.contains_key(&key) {
                        return Err(de::Error::custom(format!("duplicate field `{key}`")));
                    }
                    map.insert(key, entries.next_value()?);
                }
                Ok(Keyed(Arc::new(map)))
            }
        }

        deserializer.deserialize_map(Entries(PhantomData))
    }
}

//! A re-rating is stored as only what changes, so that it follows later corrections to the baseline.

use crate::model::{Choice, Id, Item, Keyed, List, Probability, Text};

/// Takes over whatever another value of its kind has filled in.
pub trait Overlay: Clone {
    /// Takes over whatever is filled in in `changes`.
    fn overlay(&mut self, changes: &Self);
}

/// Adds `Overlay` to a struct declared by `record` or `item`.
macro_rules! overlaid {
    ($declare:ident, $(#[$meta:meta])* pub struct $name:ident {
        $($(#[$field_meta:meta])* pub $field:ident: $type:ty),* $(,)?
    }) => {
        $declare! { $(#[$meta])* pub struct $name { $($(#[$field_meta])* pub $field: $type),* } }

        impl $crate::model::methods::Overlay for $name {
            fn overlay(&mut self, changes: &Self) {
                $($crate::model::methods::Overlay::overlay(&mut self.$field, &changes.$field);)*
            }
        }
    };
}

/// A record that a measure can re-rate.
macro_rules! rated {
    ($($declaration:tt)*) => { overlaid! { record, $($declaration)* } };
}

/// An item that a measure can re-rate.
macro_rules! rated_item {
    ($($declaration:tt)*) => { overlaid! { item, $($declaration)* } };
}

macro_rules! replaced_whole {
    ($($name:ty),*) => {$(
        impl $crate::model::methods::Overlay for $name {
            fn overlay(&mut self, changes: &Self) {
                self.clone_from(changes);
            }
        }
    )*};
}

replaced_whole!(Id, Probability);

impl<T: Choice> Overlay for T {
    fn overlay(&mut self, changes: &Self) {
        *self = *changes;
    }
}

impl Overlay for bool {
    fn overlay(&mut self, changes: &Self) {
        *self |= changes;
    }
}

impl Overlay for Text {
    fn overlay(&mut self, changes: &Self) {
        if !changes.is_empty() {
            self.clone_from(changes);
        }
    }
}

impl<T: Overlay> Overlay for Option<T> {
    fn overlay(&mut self, changes: &Self) {
        match (self.as_mut(), changes) {
            (Some(held), Some(changes)) => held.overlay(changes),
            (None, Some(_)) => self.clone_from(changes),
            (_, None) => {}
        }
    }
}

impl<K: Ord + Clone, V: Overlay + Default + PartialEq> Overlay for Keyed<K, V> {
    fn overlay(&mut self, changes: &Self) {
        for (key, change) in changes.iter() {
            self.entry(key.clone()).overlay(change);
        }
    }
}

impl<T: Item + Overlay> Overlay for List<T> {
    fn overlay(&mut self, changes: &Self) {
        for change in changes.iter() {
            if let Some(item) = self.entry(change.id()) {
                item.overlay(change);
            }
        }
    }
}

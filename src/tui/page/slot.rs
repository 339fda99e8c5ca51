//! The way from a session to one stored value.

use std::{ops::Deref, rc::Rc};

use crate::model::{AnyError, Gone, Id, Item, Keyed, List, Session};

/// The slot of one field of a record: `part!(event.title)`, or deeper, `part!(event.operators.rank)`.
macro_rules! part {
    ($slot:ident $(. $field:ident)+) => {
        $slot.part($slot.value $(. $field)+.clone(), |whole| Some(&mut whole $(. $field)+))
    };
}

type Reach<T> = dyn Fn(&mut Session) -> Option<&mut T>;

/// The way to one value of a session, which gives `None` once the value's item is gone.
pub struct At<T>(Rc<Reach<T>>);

impl<T> Clone for At<T> {
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

impl<T> At<T> {
    pub fn new(reach: impl Fn(&mut Session) -> Option<&mut T> + 'static) -> Self {
        Self(Rc::new(reach))
    }

    pub fn get<'a>(&self, session: &'a mut Session) -> Result<&'a mut T, AnyError> {
        (self.0)(session).ok_or_else(|| Gone("item").into())
    }
}

/// A value as it is now, with the way to change it.
#[derive(Clone)]
pub struct Slot<T> {
    pub value: T,
    pub at: At<T>,
}

impl<T> Deref for Slot<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

impl<T: 'static> Slot<T> {
    pub fn part<U>(&self, value: U, reach: impl Fn(&mut T) -> Option<&mut U> + 'static) -> Slot<U> {
        let whole = self.at.clone();
        Slot {
            value,
            at: At::new(move |session| reach((whole.0)(session)?)),
        }
    }
}

impl<T: Item + 'static> Slot<List<T>> {
    pub fn slot_of(&self, item: &T) -> Slot<T> {
        let id = item.id().clone();
        self.part(item.clone(), move |list| list.get_mut(&id))
    }

    pub fn item(&self, id: &Id) -> Option<Slot<T>> {
        Some(self.slot_of(self.value.get(id)?))
    }

    pub fn items(&self) -> impl Iterator<Item = Slot<T>> {
        self.value.iter().map(|item| self.slot_of(item))
    }
}

impl<K: Ord + Clone + 'static, V: Default + PartialEq + Clone + 'static> Slot<Keyed<K, V>> {
    pub fn under(&self, key: &K) -> Slot<V> {
        let owned = key.clone();
        self.part(
            self.value.get(key).cloned().unwrap_or_default(),
            move |map| Some(map.entry(owned.clone())),
        )
    }
}

impl<T: Default + Clone + 'static> Slot<Option<T>> {
    /// Reads as empty, and comes into being when it is first changed.
    pub fn or_default(&self) -> Slot<T> {
        self.part(self.value.clone().unwrap_or_default(), |option| {
            Some(option.get_or_insert_default())
        })
    }
}

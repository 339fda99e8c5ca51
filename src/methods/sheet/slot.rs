//! A stored value together with the way to change it.

use std::{rc::Rc, str::FromStr};

use crate::model::{
    Item, Keyed, List, Session, Text,
    methods::{Graded, Levels, Scale},
};

type Edit<T> = Rc<dyn Fn(&mut Session, &mut dyn FnMut(&mut T))>;

/// A stored value, and the way to change it.
#[derive(Clone)]
pub struct InputSlot<T> {
    pub value: T,
    /// `None` for a value that is shown but cannot be changed here.
    edit: Option<Edit<T>>,
}

/// The slot of a field: `at!(sheet, cold.governs)`.
macro_rules! at {
    ($slot:expr, $($field:ident).+) => {{
        let slot = &$slot;
        slot.within(Clone::clone(&slot.value.$($field).+), |held, change| change(&mut held.$($field).+))
    }};
}

impl<T: 'static> InputSlot<T> {
    pub fn new(value: T, edit: impl Fn(&mut Session, &mut dyn FnMut(&mut T)) + 'static) -> Self {
        Self {
            value,
            edit: Some(Rc::new(edit)),
        }
    }

    pub fn fixed(value: T) -> Self {
        Self { value, edit: None }
    }

    /// The slot of a part. `reach` applies a change to that part.
    pub fn within<U>(
        &self,
        value: U,
        reach: impl Fn(&mut T, &mut dyn FnMut(&mut U)) + 'static,
    ) -> InputSlot<U> {
        let edit = self.edit.clone().map(|edit| -> Edit<U> {
            Rc::new(move |session, change| edit(session, &mut |held| reach(held, change)))
        });
        InputSlot { value, edit }
    }

    /// A function that changes the stored value, unless it is fixed.
    pub(super) fn editor(&self) -> Option<Edit<T>> {
        self.edit.clone()
    }
}

impl<T: Default + Clone + 'static> InputSlot<Option<T>> {
    /// Made when it is first changed.
    pub fn or_default(&self) -> InputSlot<T> {
        let value = self.value.clone().unwrap_or_default();
        self.within(value, |held, change| change(held.get_or_insert_default()))
    }
}

impl<T: FromStr + ToString + 'static> InputSlot<Option<T>> {
    /// As the key of an alternative, for `Form::pick`.
    pub fn as_key(&self) -> InputSlot<Text> {
        let key = self.value.as_ref().map(T::to_string).unwrap_or_default();
        self.within(key.into(), |held, change| {
            let mut key = Text::default();
            change(&mut key);
            *held = key.parse().ok().filter(|_| !key.is_empty());
        })
    }
}

impl<K: Ord + Clone + 'static, V: Default + Clone + PartialEq + 'static> InputSlot<Keyed<K, V>> {
    pub fn key(&self, key: &K) -> InputSlot<V> {
        let value = self.value.get(key).cloned().unwrap_or_default();
        let key = key.clone();
        self.within(value, move |held, change| change(held.entry(key.clone())))
    }
}

impl<T: Item + 'static> InputSlot<List<T>> {
    pub fn item(&self, item: &T) -> InputSlot<T> {
        let id = item.id().clone();
        // A re-rating holds only the items that it changes, so the item may have to be added.
        self.within(item.clone(), move |held, change| {
            held.entry(&id).into_iter().for_each(change)
        })
    }
}

impl<S: Scale + 'static> InputSlot<Levels<S>> {
    pub fn factor(&self, factor: &'static str) -> InputSlot<Graded> {
        self.within(self.value.get(factor), move |held, change| {
            let mut graded = held.get(factor);
            change(&mut graded);
            // The form offers only the scale's own levels, and any other would leave it as it was.
            held.set(factor, graded).unwrap_or_default();
        })
    }
}

/// The slot of the event's assessment by one method: `assessment!(case, heart)`.
macro_rules! assessment {
    ($case:expr, $field:ident) => {
        $case.assessment(|event| &mut event.$field, |rerated| &mut rerated.$field)
    };
}

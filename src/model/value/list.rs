//! A list of items with ids, which is cheap to copy.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Id, Text};
use crate::model::{FieldKind, Texts};

/// Something in a list, known by its id.
pub trait Item: Clone {
    fn id(&self) -> &Id;
    fn with_id(id: Id) -> Self;
}

/// A list whose copies share the items that neither has changed, which makes a snapshot for undo or saving cheap.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema), schemars(inline))]
#[serde(transparent)]
pub struct List<T>(Arc<Vec<Arc<T>>>);

impl<T> List<T> {
    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &T> + ExactSizeIterator + Clone {
        self.0.iter().map(Arc::as_ref)
    }

    pub fn at(&self, index: usize) -> Option<&T> {
        self.0.get(index).map(Arc::as_ref)
    }

    pub fn last(&self) -> Option<&T> {
        self.iter().next_back()
    }

    pub fn push(&mut self, item: T) {
        self.insert(self.len(), item);
    }

    /// Inserts at `index`, or at the end if that is sooner.
    pub fn insert(&mut self, index: usize, item: T) {
        let index = index.min(self.len());
        Arc::make_mut(&mut self.0).insert(index, Arc::new(item));
    }

    pub fn retain(&mut self, mut keep: impl FnMut(&T) -> bool) {
        Arc::make_mut(&mut self.0).retain(|item| keep(item));
    }

    /// Swaps the item with its neighbour before (-1) or after (1) it, and gives its new index.
    pub fn shift(&mut self, index: usize, by: isize) -> Option<usize> {
        let other = index
            .checked_add_signed(by)
            .filter(|other| index.max(*other) < self.len())?;
        Arc::make_mut(&mut self.0).swap(index, other);
        Some(other)
    }
}

impl<T: Clone> List<T> {
    pub fn at_mut(&mut self, index: usize) -> Option<&mut T> {
        Arc::make_mut(&mut self.0).get_mut(index).map(Arc::make_mut)
    }

    /// Unshares every item; to change one, use `get_mut` or `at_mut`.
    pub fn iter_mut(&mut self) -> impl Iterator<Item = &mut T> {
        Arc::make_mut(&mut self.0).iter_mut().map(Arc::make_mut)
    }

    pub fn retain_mut(&mut self, mut keep: impl FnMut(&mut T) -> bool) {
        Arc::make_mut(&mut self.0).retain_mut(|item| keep(Arc::make_mut(item)));
    }

    pub fn take_at(&mut self, index: usize) -> Option<T> {
        (index < self.len()).then(|| Arc::unwrap_or_clone(Arc::make_mut(&mut self.0).remove(index)))
    }
}

impl<T: Item> List<T> {
    pub fn position(&self, id: &Id) -> Option<usize> {
        self.iter().position(|item| item.id() == id)
    }

    pub fn get(&self, id: &Id) -> Option<&T> {
        self.at(self.position(id)?)
    }

    pub fn get_mut(&mut self, id: &Id) -> Option<&mut T> {
        self.at_mut(self.position(id)?)
    }

    /// The item with this id, added at the end if it is not there.
    pub fn entry(&mut self, id: &Id) -> Option<&mut T> {
        if self.position(id).is_none() {
            self.push(T::with_id(id.clone()));
        }
        self.get_mut(id)
    }

    pub fn take(&mut self, id: &Id) -> Option<T> {
        self.take_at(self.position(id)?)
    }
}

impl<T: Item + PartialEq> List<T> {
    /// Shares again with an earlier copy every item that was unshared but not changed.
    pub fn reshare(&mut self, earlier: &Self) {
        let held: rustc_hash::FxHashMap<&Id, &Arc<T>> =
            earlier.0.iter().map(|item| (item.id(), item)).collect();
        for item in Arc::make_mut(&mut self.0) {
            if let Some(same) = held.get(item.id()).filter(|held| **held == item) {
                *item = Arc::clone(same);
            }
        }
    }
}

impl<T> Default for List<T> {
    fn default() -> Self {
        Self(Arc::default())
    }
}

impl<T: PartialEq> PartialEq for List<T> {
    fn eq(&self, other: &Self) -> bool {
        let same = |(a, b): (&Arc<T>, &Arc<T>)| Arc::ptr_eq(a, b) || a == b;
        Arc::ptr_eq(&self.0, &other.0)
            || (self.len() == other.len() && self.0.iter().zip(other.0.iter()).all(same))
    }
}

impl<T> FromIterator<T> for List<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Self(Arc::new(items.into_iter().map(Arc::new).collect()))
    }
}

impl<T: Texts + Clone> Texts for List<T> {
    fn field_kind(path: &[&str]) -> FieldKind {
        FieldKind::within::<T>(path)
    }

    fn each_text(&mut self, visit: &mut dyn FnMut(&mut Text)) {
        for item in self.iter_mut() {
            item.each_text(visit);
        }
    }
}

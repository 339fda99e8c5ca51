//! Undo and redo, as snapshots that share everything an edit did not touch.

use std::collections::VecDeque;

use super::receiving::Received;
use crate::{model::Session, tui::screen::Place};

/// Edits kept: far more than a workshop day has, and small in memory because snapshots share their data.
const KEPT: usize = 10_000;

/// One step that can be undone.
#[derive(Clone)]
pub struct Entry {
    pub label: String,
    /// The session on the other side of the edit.
    pub session: Session,
    pub place: Place,
    pub row: String,
    /// The history's serial before it.
    pub serial: u64,
    /// How many of a scribe's contributions `session` holds.
    pub received: u64,
}

/// What can be undone and redone.
#[derive(Default)]
pub struct History {
    done: VecDeque<Entry>,
    undone: Vec<Entry>,
    /// Changes whenever the latest edit becomes another one.
    pub serial: u64,
}

impl History {
    pub fn record(&mut self, entry: Entry) {
        if self.done.len() == KEPT {
            self.done.pop_front();
        }
        self.done.push_back(entry);
        self.undone.clear();
        self.serial += 1;
    }

    /// Joins the last two edits, and forgets both if together they changed nothing.
    pub fn join(&mut self, now: &Session) {
        self.done.pop_back();
        if self.done.back().is_some_and(|entry| entry.session == *now) {
            self.done.pop_back();
        }
    }

    /// Makes one edit, under this label, of all that were made since the serial was this.
    pub fn join_since(&mut self, serial: u64, label: &str) {
        let first = self.done.partition_point(|entry| entry.serial < serial);
        self.done.truncate(first + 1);
        if let Some(entry) = self.done.get_mut(first) {
            label.clone_into(&mut entry.label);
        }
    }

    pub fn sessions_mut(&mut self) -> impl Iterator<Item = &mut Session> {
        self.done
            .iter_mut()
            .chain(&mut self.undone)
            .map(|entry| &mut entry.session)
    }

    /// Swaps the session with the one before the last edit.
    pub fn undo(&mut self, session: &mut Session, received: &Received) -> Option<&Entry> {
        let entry = self.done.pop_back()?.swapped(session, received);
        self.serial += 1;
        self.undone.push(entry);
        self.undone.last()
    }

    pub fn redo(&mut self, session: &mut Session, received: &Received) -> Option<&Entry> {
        let entry = self.undone.pop()?.swapped(session, received);
        self.serial += 1;
        self.done.push_back(entry);
        self.done.back()
    }
}

impl Entry {
    fn swapped(mut self, session: &mut Session, received: &Received) -> Self {
        std::mem::swap(session, &mut self.session);
        received.add_since(self.received, session);
        Self {
            received: received.count,
            ..self
        }
    }
}

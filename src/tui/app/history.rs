//! Undo and redo, as snapshots that share everything an edit did not touch.

use std::collections::VecDeque;

use crate::{model::Session, tui::screen::Place};

/// Edits kept: far more than a workshop day has, and small in memory because snapshots share their data.
const KEPT: usize = 10_000;

#[derive(Clone)]
pub struct Entry {
    pub label: String,
    /// The session on the other side of the edit.
    pub session: Session,
    pub place: Place,
    pub row: String,
}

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

    pub fn sessions_mut(&mut self) -> impl Iterator<Item = &mut Session> {
        self.done.iter_mut().chain(&mut self.undone).map(|entry| &mut entry.session)
    }

    /// Swaps the session with the one before the last edit.
    pub fn undo(&mut self, session: &mut Session) -> Option<&Entry> {
        let mut entry = self.done.pop_back()?;
        std::mem::swap(session, &mut entry.session);
        self.serial += 1;
        self.undone.push(entry);
        self.undone.last()
    }

    pub fn redo(&mut self, session: &mut Session) -> Option<&Entry> {
        let mut entry = self.undone.pop()?;
        std::mem::swap(session, &mut entry.session);
        self.serial += 1;
        self.done.push_back(entry);
        self.done.back()
    }
}

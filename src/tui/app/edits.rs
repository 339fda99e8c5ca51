//! The one way in which the session changes, so that every change is saved and can be undone.

use super::{
    App,
    history::{Entry, History},
};
use crate::{
    model::{AnyError, Session, integrity, links, record_score_changes},
    tui::{app::edit_error::EditError, page::Facts},
};

impl App {
    /// Makes the change whole or not at all.
    pub(super) fn try_edit(
        &mut self,
        label: String,
        change: impl FnOnce(&mut Session) -> Result<(), AnyError>,
    ) -> Result<(), AnyError> {
        let mut changed = self.session.clone();
        change(&mut changed)?;
        if changed == self.session {
            return Ok(());
        }
        if self.scribe.is_some() {
            return self.edit_as_scribe(changed);
        }
        self.ensure_writable()?;
        if let Some(scenario) = changed.scenarios.get(&self.place().scenario) {
            integrity::check_cycles(scenario).map_err(|_| EditError::Cycle)?;
        }
        let before = self.scenario();
        let reshaped = changed
            .scenarios
            .get(&before.id)
            .is_some_and(|after| after.tasks != before.tasks);
        let doubtful = reshaped.then(|| {
            changed
                .scenarios
                .get_mut(&before.id)
                .map(|after| after.renumber_plans(before))
        });
        if let Some(plans) = doubtful.flatten().filter(|plans| !plans.is_empty()) {
            self.say(format!(
                "The steps have changed: check that plan {} still holds.",
                plans.join(", ")
            ));
        }
        record_score_changes(
            &self.session,
            &mut changed,
            &self.preferences.analyst,
            self.now(),
        );
        let place = self.place().clone();
        let row = self.navigation.selected_key();
        let session = std::mem::replace(&mut self.session, changed);
        self.history.record(Entry {
            label,
            session,
            place,
            row,
            serial: self.history.serial,
            received: self.received.count,
        });
        self.session_changed();
        Ok(())
    }

    pub(super) fn session_changed(&mut self) {
        self.facts = Facts::default();
        self.navigation.forget_page();
        self.filing.unsaved = true;
    }

    /// Shows the error, if any. `label` completes "Undid: ...".
    pub fn edit(
        &mut self,
        label: impl Into<String>,
        change: impl FnOnce(&mut Session) -> Result<(), AnyError>,
    ) -> bool {
        self.try_edit(label.into(), change)
            .map_err(|error| self.complain(error))
            .is_ok()
    }

    /// Removes something, cuts the links to it and says what they were. `remove` names those it dealt with itself.
    pub fn delete_with_links(
        &mut self,
        noun: &str,
        remove: impl FnOnce(&mut Session) -> Result<Vec<String>, AnyError>,
    ) {
        let mut holders = Vec::new();
        let deleted = self.edit(format!("delete {noun}"), |session| {
            let earlier = session.clone();
            holders = remove(session)?;
            for holder in links::cut_dangling(session)
                .into_iter()
                .map(|link| link.holder)
            {
                if !holders.contains(&holder) {
                    holders.push(holder);
                }
            }
            reshare(session, &earlier);
            Ok(())
        });
        if deleted {
            let linked = if holders.is_empty() {
                String::new()
            } else {
                format!(" It was linked from: {}.", holders.join(", "))
            };
            let plans = self
                .message
                .take()
                .map(|said| format!(" {}", said.text))
                .unwrap_or_default();
            self.say(format!(
                "Deleted the {noun}. Ctrl-Z brings it back.{linked}{plans}"
            ));
        }
    }

    pub fn undo(&mut self) {
        self.travel(true);
    }

    pub fn redo(&mut self) {
        self.travel(false);
    }

    fn travel(&mut self, back: bool) {
        let (verb, done) = if back {
            ("undo", "Undid")
        } else {
            ("redo", "Redid")
        };
        self.close_layers();
        if self.travel_as_scribe(back) {
            return self.say(format!("{done} your last change."));
        }
        if let (None, Err(error)) = (&self.scribe, self.ensure_writable()) {
            return self.complain(error);
        }
        let step = if back { History::undo } else { History::redo };
        let Some(entry) = step(&mut self.history, &mut self.session, &self.received).cloned()
        else {
            return self.say(format!("Nothing to {verb}."));
        };
        self.session_changed();
        self.jump(entry.place, &entry.row);
        self.say(format!("{done}: {}.", entry.label));
    }
}

/// Looking for links copies the lists it walks; this keeps the undo history from holding on to the copies.
fn reshare(session: &mut Session, earlier: &Session) {
    for scenario in session.scenarios.iter_mut() {
        if let Some(before) = earlier.scenarios.get(&scenario.id) {
            scenario.events.reshare(&before.events);
            scenario.errors.reshare(&before.errors);
            scenario.notes.reshare(&before.notes);
            scenario.interviews.reshare(&before.interviews);
            scenario.runs.reshare(&before.runs);
            scenario.measures.reshare(&before.measures);
            scenario.scorings.reshare(&before.scorings);
            scenario.timeline.steps.reshare(&before.timeline.steps);
        }
    }
    session.scenarios.reshare(&earlier.scenarios);
}

//! The facilitator's side of working with a scribe, whose words stand outside the undo history.

use rustc_hash::FxHashMap;

use super::App;
use crate::{
    model::{Contribution, Session, evidence::Citation, mentions::Numbering},
    store::Autosaver,
    text_layout::text::clip,
    tui::page::{Para, Workshop},
};

/// The latest state of all that has come, each with its place in the order of coming.
#[derive(Default)]
pub struct Received {
    pub count: u64,
    latest: FxHashMap<Citation, (u64, Contribution)>,
}

impl Received {
    /// Brings a session from when `count` had come up to date.
    pub fn add_since(&self, count: u64, session: &mut Session) {
        let mut later: Vec<&(u64, Contribution)> = self
            .latest
            .values()
            .filter(|(place, _)| *place >= count)
            .collect();
        later.sort_by_key(|(place, _)| *place);
        for (_, contribution) in &later {
            contribution.apply(session);
        }
    }
}

impl App {
    pub(super) fn receive(&mut self) {
        let contributions = self
            .autosaver
            .as_ref()
            .map(Autosaver::take_contributions)
            .unwrap_or_default();
        let Some(last) = contributions.last().cloned() else {
            return;
        };
        for contribution in contributions {
            contribution.apply(&mut self.session);
            self.received
                .latest
                .insert(contribution.subject(), (self.received.count, contribution));
            self.received.count += 1;
        }
        self.session_changed();
        self.tell_of(&last);
    }

    /// And not by the other typist.
    pub(super) fn is_typed_here(&self, said: &Citation) -> bool {
        self.scribe
            .as_ref()
            .map_or(!self.received.latest.contains_key(said), |scribe| {
                scribe.own.contains(said)
            })
    }

    /// Never in place of a message of the facilitator's own, and never where it could give away the time available.
    fn tell_of(&mut self, contribution: &Contribution) {
        if self.preferences.blind || (self.message.is_some() && !self.message_is_the_scribes) {
            return;
        }
        self.message = None;
        let scenario = self.session.scenarios.get(contribution.scenario());
        if let (Some(text), Some(scenario)) = (contribution.text(), scenario) {
            let shown = Numbering::of(scenario).show(text).replace('\n', " ");
            self.tell(Para::faint(clip(
                &format!("Scribe: {shown}"),
                self.room.columns.saturating_sub(2),
            )));
            self.message_is_the_scribes = true;
        }
    }
}

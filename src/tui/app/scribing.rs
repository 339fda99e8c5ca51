//! A copy that has joined as the scribe. It follows the facilitator's session, and adds only notes and answers.

use std::path::Path;

use rustc_hash::FxHashSet;

use super::App;
use crate::{
    model::{AnyError, Contribution, Id, Session, evidence::Citation},
    store::Follower,
    tui::{
        app::edit_error::EditError,
        page::{Destination, Field, Typed},
    },
};

/// The state of a copy that has joined another as its scribe.
pub struct ScribeMode {
    pub follower: Follower,
    /// The session with its half-typed text, as far as the facilitator has been told of it.
    told: Session,
    /// What this copy has added.
    pub own: FxHashSet<Citation>,
    /// Each takes back one edit, or one undo.
    undos: Vec<Vec<Contribution>>,
    redos: Vec<Vec<Contribution>>,
}

fn with(mut session: Session, contributions: &[Contribution]) -> Session {
    for one in contributions {
        one.apply(&mut session);
    }
    session
}

impl ScribeMode {
    /// Whether the change is to nothing but new words and this copy's own.
    fn may_make(&self, before: &Session, after: &Session) -> bool {
        let contributions = Contribution::between(before, after);
        let is_own = |one: &Contribution| {
            let is_new = || {
                before
                    .scenarios
                    .get(one.scenario())
                    .is_some_and(|held| held.clone().said_mut(&one.subject()).is_none())
            };
            self.own.contains(&one.subject()) || is_new()
        };
        contributions.iter().all(is_own) && with(before.clone(), &contributions) == *after
    }
}

impl App {
    pub(super) fn join(&mut self, path: &Path) -> Result<(), AnyError> {
        let (follower, session) = Follower::open(path, self.waker())?;
        self.autosaver = None;
        self.scribe = Some(ScribeMode {
            follower,
            told: session.clone(),
            own: FxHashSet::default(),
            undos: Vec::new(),
            redos: Vec::new(),
        });
        self.adopt(session);
        for text in std::mem::take(&mut self.filing.unkept) {
            self.keep_as_note(&text);
        }
        self.say(
            "You are the scribe. Type a note on any screen, or answers under 2i; 2d shows the day.",
        );
        Ok(())
    }

    pub(super) fn leave_as_scribe(&mut self) {
        self.tell_facilitator();
        let unsent = self.scribe.take().map(|scribe| scribe.follower.close());
        self.filing.unkept.extend(unsent.into_iter().flatten());
    }

    /// True for the facilitator. A value is only known to be out of bounds once it is typed.
    pub(super) fn scribe_may_fill(&self, field: &Field) -> bool {
        let (Some(scribe), Destination::Prose(store)) = (&self.scribe, &field.destination) else {
            return true;
        };
        let mut trial = self.session.clone();
        let typed = Typed {
            text: "some text",
            speaker: None,
            at: self.now(),
            id: &Id::from("trial"),
        };
        store(&mut trial, &typed).is_ok() && scribe.may_make(&self.session, &trial)
    }

    pub(super) fn edit_as_scribe(&mut self, changed: Session) -> Result<(), AnyError> {
        let scribe = self
            .scribe
            .as_mut()
            .filter(|scribe| scribe.may_make(&self.session, &changed))
            .ok_or(EditError::ScribeOnly)?;
        let undo = Contribution::between(&changed, &self.session);
        scribe.own.extend(undo.iter().map(Contribution::subject));
        scribe.undos.push(undo);
        scribe.redos.clear();
        self.session = changed;
        self.session_changed();
        Ok(())
    }

    /// Undoes, or else redoes, and says whether there was anything.
    pub(super) fn travel_as_scribe(&mut self, back: bool) -> bool {
        let Some(ScribeMode { undos, redos, .. }) = &mut self.scribe else {
            return false;
        };
        let (from, to) = if back { (undos, redos) } else { (redos, undos) };
        let Some(contributions) = from.pop() else {
            return false;
        };
        let changed = with(self.session.clone(), &contributions);
        to.push(Contribution::between(&changed, &self.session));
        self.session = changed;
        self.session_changed();
        true
    }

    /// Half-typed text goes too, so that nothing is lost if this copy is killed.
    pub(super) fn tell_facilitator(&mut self) {
        let Some(snapshot) = self.scribe.is_some().then(|| self.snapshot()) else {
            return;
        };
        if let Some(scribe) = &mut self.scribe {
            let contributions = Contribution::between(&scribe.told, &snapshot);
            scribe.follower.send(contributions);
            scribe.told = snapshot;
        }
    }

    pub(super) fn follow(&mut self) {
        self.tell_facilitator();
        let Some(scribe) = &self.scribe else { return };
        let Some(news) = scribe.follower.take_news() else {
            return;
        };
        // What is still being typed has come back in it, and the open field will add that itself.
        self.session = with(news, &Contribution::between(&scribe.told, &self.session));
        self.session_changed();
        let snapshot = self.snapshot();
        if let Some(scribe) = &mut self.scribe {
            scribe.told = snapshot.clone();
        }
    }
}

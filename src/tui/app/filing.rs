//! The workshop's side of saving: what it hands to the autosaver, and what it offers when saving is in trouble.

use std::path::Path;

use super::{App, Layer};
use crate::{
    model::{AnyError, Session, Texts, is_default},
    store::{self, Autosaver, Status},
    tui::{
        app::edit_error::EditError,
        command::Command,
        page::{Field, FileRequest, Pick, Picker},
        paths::{typed_path, unused_path},
        screen::Screen,
    },
};

/// What the workshop knows about the state of saving.
#[derive(Default)]
pub struct Filing {
    /// Something was edited since the autosaver was last given the session.
    pub unsaved: bool,
    /// A key was pressed since then, which may have changed text that is still being typed.
    pub typed: bool,
    /// What the autosaver was last given held text that was still being typed.
    gave_typed_text: bool,
    /// Text that could not be filed, because this copy is read-only.
    pub unkept: Vec<String>,
    /// The trouble that the user has been offered a way out of.
    offered: Option<std::mem::Discriminant<Status>>,
}

fn requesting(label: impl ToString, request: FileRequest) -> Pick {
    Pick::new(label, move |workshop| {
        workshop
            .request_file(request.clone())
            .unwrap_or_else(|error| workshop.complain(error));
    })
}

impl App {
    fn status(&self) -> Option<Status> {
        self.autosaver.as_ref().map(Autosaver::status)
    }

    pub(super) fn ensure_writable(&self) -> Result<(), AnyError> {
        match self.status() {
            _ if self.scribe.is_some() => Err(EditError::ScribeOnly.into()),
            Some(Status::ReadOnly { .. }) => Err(EditError::ReadOnly.into()),
            _ => Ok(()),
        }
    }

    pub fn filing_state(&self) -> &'static str {
        match self.status() {
            None if self.place().screen == Screen::Start => "",
            None if self.scribe.is_some() && self.filing_trouble().is_some() => "NOT SAVED",
            None if self.scribe.is_some() => "scribe",
            None => "no file: Ctrl-S",
            // A save follows within a moment, and a word that flickered with every key would cost bytes on a slow link.
            Some(Status::Saved | Status::Saving) => "saved",
            Some(Status::ReadOnly { .. }) => "READ-ONLY",
            Some(Status::Failed { .. } | Status::ChangedOutside) => "NOT SAVED",
        }
    }

    /// Stays on screen until it is resolved.
    pub fn filing_trouble(&self) -> Option<String> {
        if let Some(scribe) = &self.scribe {
            return scribe
                .follower
                .trouble()
                .map(|reason| format!("Cannot save: {reason}. Still trying."));
        }
        match self.status()? {
            Status::Saved | Status::Saving => None,
            Status::ReadOnly { holder } => Some(format!(
                "Open in another copy ({holder}). Ctrl-S takes over, or joins."
            )),
            Status::Failed { reason } => Some(format!(
                "Cannot save: {reason}. Still trying; Ctrl-S saves in another place."
            )),
            Status::ChangedOutside => {
                Some("The file was changed from outside. Ctrl-S chooses which to keep.".into())
            }
        }
    }

    pub(super) fn save_now(&mut self) {
        self.hand_to_autosaver();
        match self.autosaver.as_ref().map(Autosaver::flush) {
            None if self.scribe.is_some() => self.offer_to_lead(),
            None => self.ask_save_as(),
            Some(Status::Saved | Status::Saving) => {
                self.say("Everything is saved, as it is after every key.")
            }
            Some(_) => self.offer_rescue(),
        }
    }

    fn offer_to_lead(&mut self) {
        let path = self.file().map(Path::to_owned).unwrap_or_default();
        let stay =
            Pick::new("Stay the scribe", |_| {}).help("Your words are saved as you type them.");
        let lead = requesting("Open it as the facilitator", FileRequest::Open(path));
        self.close_layers();
        self.pick(Picker::new(
            "You are the scribe",
            [
                stay,
                lead.help("If the other copy is still open, you are asked first."),
            ],
        ));
    }

    pub fn hand_to_autosaver(&mut self) {
        self.tell_facilitator();
        let Some(autosaver) = self
            .autosaver
            .as_ref()
            .filter(|_| self.ensure_writable().is_ok())
        else {
            return;
        };
        let edited = std::mem::take(&mut self.filing.unsaved);
        if edited | std::mem::take(&mut self.filing.typed) {
            let snapshot = self.snapshot();
            let holds_typed_text = snapshot != self.session;
            // The key of a command is typed too, and must not have an untouched file rewritten.
            if edited
                | holds_typed_text
                | std::mem::replace(&mut self.filing.gave_typed_text, holds_typed_text)
            {
                autosaver.save(snapshot);
            }
        }
        autosaver.set_place(self.bookmark());
    }

    pub(super) fn show_notice(&mut self) {
        if let Some(notice) = self.autosaver.as_mut().and_then(Autosaver::take_notice) {
            self.say(notice);
        }
    }

    /// Offers the way out of new trouble once, and never in the middle of typing.
    pub(super) fn heed_autosaver(&mut self) {
        let trouble = self
            .status()
            .filter(|status| !matches!(status, Status::Saved | Status::Saving));
        let kind = trouble.as_ref().map(std::mem::discriminant);
        let is_new = std::mem::replace(&mut self.filing.offered, kind) != kind;
        if is_new && matches!(trouble, Some(Status::ReadOnly { .. })) {
            // Half-typed text went to the other copy when it took over; it stays in view here.
            self.session = self.snapshot();
            self.layers.clear();
            self.session_changed();
        }
    }

    pub(super) fn offer_rescue(&mut self) {
        match self.status() {
            Some(Status::ReadOnly { holder }) => {
                let take = requesting("Take over", FileRequest::TakeOver);
                let take = take.help("The other copy saves all it has, half-typed text too, and stops writing. Choose this after a dropped link.");
                let look = Pick::new("Look only", |_| {})
                    .help("Nothing can be changed here until you take over with Ctrl-S.");
                let join = requesting("Join as scribe", FileRequest::Join)
                    .help("Follow the study live, and add notes and answers. The other copy goes on as it is.");
                self.pick(Picker::new(
                    format!("Open in another copy ({holder})"),
                    [take, look, join],
                ));
            }
            Some(Status::ChangedOutside) => {
                let kept =
                    "The other side is kept: see \"Restore an earlier version\" in the palette.";
                let mine = requesting("Keep mine", FileRequest::KeepMine).help(kept);
                let theirs =
                    requesting("Load the changed file", FileRequest::LoadTheirs).help(kept);
                let elsewhere = Pick::new("Save as another file", |workshop| {
                    workshop.perform(Command::SaveAs)
                })
                .help("Carry on in a new file, in any folder or on any disk.");
                self.pick(Picker::new(
                    "The file was changed from outside",
                    [mine, theirs, elsewhere],
                ));
            }
            Some(Status::Failed { .. }) => self.ask_save_as(),
            _ => {}
        }
    }

    pub(super) fn request_file(&mut self, request: FileRequest) -> Result<(), AnyError> {
        match request {
            FileRequest::Open(path) => self.open(&path)?,
            FileRequest::TakeOver => self.reload(Autosaver::take_over, true),
            FileRequest::Join => self.join(&self.file().map(Path::to_owned).unwrap_or_default())?,
            FileRequest::LoadTheirs => self.reload(Autosaver::load_theirs, false),
            FileRequest::KeepMine => {
                self.autosaver
                    .as_ref()
                    .map(Autosaver::keep_mine)
                    .transpose()?;
                self.say("Saved. The outside change is kept among the earlier versions.");
            }
            FileRequest::SaveAs(path) => self.save_as(&path)?,
            FileRequest::Restore(version) => self.restore(&version)?,
        }
        Ok(())
    }

    fn reload(&mut self, how: fn(&mut Autosaver) -> Result<Session, store::Error>, resume: bool) {
        self.close_layers();
        self.hand_to_autosaver();
        match self.autosaver.as_mut().map(how) {
            Some(Ok(session)) => {
                self.adopt(session);
                self.receive();
                for text in std::mem::take(&mut self.filing.unkept) {
                    self.keep_as_note(&text);
                }
                self.say(if resume {
                    "Taken over."
                } else {
                    "Loaded the changed file."
                });
                if resume {
                    self.resume()
                } else {
                    self.show_notice()
                }
            }
            Some(Err(error)) => self.complain(error.to_string()),
            None => {}
        }
    }

    pub(super) fn ask_save_as(&mut self) {
        let stem = self
            .file()
            .and_then(Path::file_stem)
            .map_or("quick-check".into(), |stem| stem.to_string_lossy());
        let failing = matches!(self.status(), Some(Status::Failed { .. }));
        let folder = dirs::home_dir().filter(|_| failing).unwrap_or_default();
        let suggestion = unused_path(&folder, &stem, "yaml").display().to_string();
        self.ask(Field::command("Save as", suggestion, |workshop, typed| {
            workshop.request_file(FileRequest::SaveAs(typed_path(typed, "yaml")?))
        }));
    }

    fn save_as(&mut self, path: &Path) -> Result<(), AnyError> {
        let old_folder = store::StudyFolder::of(self.file());
        self.hand_to_autosaver();
        match &mut self.autosaver {
            Some(autosaver) => autosaver.save_as(path)?,
            None => {
                store::create(path, &self.snapshot())?;
                self.leave_as_scribe();
                self.autosaver = Some(Autosaver::open(path, self.waker())?.0);
            }
        }
        store::recent::remember(path);
        self.navigation.forget_page();
        self.say(format!(
            "Saved as {}. From now on everything goes there.",
            path.display()
        ));
        self.bring_pictures(old_folder);
        Ok(())
    }

    /// The session is safe by now, so a picture that cannot follow it is only complained of.
    fn bring_pictures(&mut self, from: store::StudyFolder) {
        let before = self.session().clone();
        let mut after = before.clone();
        let fetched = store::StudyFolder::of(self.file()).fetch_all(&mut after, &[(&before, from)]);
        let renamed = self.try_edit("rename pictures".into(), |session| {
            *session = after;
            Ok(())
        });
        if let Err(why) = fetched.map_err(AnyError::from).and(renamed) {
            self.complain(format!("Saved, but a picture was not copied along. {why}"));
        }
    }

    pub(super) fn offer_versions(&mut self) {
        let versions = self
            .autosaver
            .as_ref()
            .map(Autosaver::versions)
            .unwrap_or_default();
        let picks = versions.into_iter().map(|version| {
            requesting(version.when, FileRequest::Restore(version.clone())).note(version.label)
        });
        self.pick(Picker::new("Restore an earlier version", picks));
    }

    fn restore(&mut self, version: &store::Version) -> Result<(), AnyError> {
        let Some(autosaver) = &self.autosaver else {
            return Ok(());
        };
        let restored = autosaver.read_version(version)?.with_a_scenario();
        self.try_edit("restore an earlier version".into(), |session| {
            *session = restored;
            Ok(())
        })?;
        self.say(format!(
            "Restored the version of {}. Ctrl-Z goes back.",
            version.when
        ));
        Ok(())
    }

    /// The last save, and what is left to tell the user.
    pub fn put_away(&mut self) -> Result<Option<String>, AnyError> {
        // An open field is left open, so that the next start goes on in it. The entry line is not a place to return to.
        if matches!(self.layers.first(), Some(Layer::Draft(draft)) if draft.line().is_some()) {
            self.close_layers();
        }
        let farewell = self.save_last()?;
        let unkept = self
            .filing
            .unkept
            .iter()
            .map(|text| format!("Not saved, because this copy could not write: {text}"));
        Ok(farewell
            .into_iter()
            .chain(unkept)
            .reduce(|lines, line| format!("{lines}\n{line}")))
    }

    /// Without a file, prose is kept in the state folder rather than lost.
    fn save_last(&mut self) -> Result<Option<String>, AnyError> {
        if self.scribe.is_some() {
            self.leave_as_scribe();
            return Ok(None);
        }
        self.filing.typed = true;
        self.autosaver.as_ref().map(Autosaver::flush);
        self.receive();
        self.hand_to_autosaver();
        if let Some(autosaver) = self.autosaver.take() {
            let path = autosaver.path().to_owned();
            autosaver.close()?;
            return Ok(path
                .starts_with(store::state_folder())
                .then(|| format!("Your copy of the example is {}", path.display())));
        }
        let session = self.snapshot();
        let Some(result) = self
            .context()
            .solution()
            .events
            .first()
            .map(|quantity| quantity.shown())
        else {
            return Ok(None);
        };
        let mut farewell = format!("HEP {result}");
        if prose_of(session.clone())
            != prose_of(super::opening::quick_session(Default::default(), None))
        {
            let folder = store::state_folder();
            let path = unused_path(&folder, "quick-check", "yaml");
            std::fs::create_dir_all(&folder).ok();
            store::create(&path, &session)?;
            farewell += &format!("\nWhat you wrote is kept in {}", path.display());
        }
        Ok(Some(farewell))
    }
}

fn prose_of(mut session: Session) -> Vec<crate::model::Text> {
    let mut prose = Vec::new();
    session.each_text(&mut |text| prose.extend((!is_default(text)).then(|| text.clone())));
    prose
}

//! The workshop's side of saving: what it hands to the keeper, and what it offers when saving is in trouble.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::{App, Place};
use crate::{
    model::{Session, Texts, is_default},
    store::{self, Keeper, Status},
    tui::{
        page::{Action, Destination, Field, Pick, Picker, Preferences},
        screens::Screen,
        terminal::Key,
    },
};

#[derive(Default)]
pub struct Filing {
    /// Something was edited or typed since the keeper was last given the session.
    pub unsaved: bool,
    /// Text that a field refused, kept for the next visit to that row.
    pub refused: Option<(Place, String, String)>,
    /// The trouble that the user has been offered a way out of.
    offered: Option<std::mem::Discriminant<Status>>,
}

/// Where the user was, kept beside the file.
#[derive(Serialize, Deserialize)]
struct Bookmark {
    place: Place,
    trail: Vec<Place>,
    row: String,
    preferences: Preferences,
    /// A number or time that was half typed in that row.
    value: Option<String>,
    /// Prose was being typed; it is in the session.
    interrupted: Option<Interrupted>,
}

#[derive(Serialize, Deserialize)]
enum Interrupted {
    Row,
    /// The latest note.
    Note,
    Elsewhere,
}

/// `stem.extension`, or `stem-2.extension` and so on if that exists.
pub fn unused_path(folder: &Path, stem: &str, extension: &str) -> PathBuf {
    let numbered = (2_u32..).map(|number| format!("{stem}-{number}.{extension}"));
    let mut paths = std::iter::once(format!("{stem}.{extension}")).chain(numbered).map(|name| folder.join(name));
    paths.find(|path| path.symlink_metadata().is_err()).unwrap_or_default()
}

/// A file name as typed: `~` is the home folder, and `extension` is added if there is none.
pub fn typed_path(typed: &str, extension: &str) -> Result<PathBuf, String> {
    let typed = typed.trim().trim_matches('"');
    let at_home = typed.strip_prefix("~/").and_then(|rest| Some(dirs::home_dir()?.join(rest)));
    let path = at_home.unwrap_or_else(|| typed.into());
    match path.extension() {
        _ if typed.is_empty() => Err("Type a file name, or press Esc.".into()),
        Some(_) => Ok(path),
        None => Ok(path.with_extension(extension)),
    }
}

impl App {
    fn status(&self) -> Option<Status> {
        self.keeper.as_ref().map(Keeper::status)
    }

    pub(super) fn ensure_writable(&self) -> Result<(), String> {
        match self.status() {
            Some(Status::ReadOnly { .. }) => Err("Nothing was changed: this copy is read-only.".into()),
            _ => Ok(()),
        }
    }

    pub fn filing_state(&self) -> &'static str {
        match self.status() {
            None if self.place().screen == Screen::Start => "",
            None => "no file: Ctrl-S",
            // A save follows within a moment, and a word that flickered with every key would cost bytes on a slow link.
            Some(Status::Saved | Status::Saving) => "saved",
            Some(Status::ReadOnly { .. }) => "READ-ONLY",
            Some(Status::Failed { .. } | Status::ChangedOutside) => "NOT SAVED",
        }
    }

    /// Stays on screen until it is resolved.
    pub fn filing_trouble(&self) -> Option<String> {
        match self.status()? {
            Status::Saved | Status::Saving => None,
            Status::ReadOnly { holder } => Some(format!("Open in another copy ({holder}). Ctrl-S takes over.")),
            Status::Failed { reason } => {
                Some(format!("Cannot save: {reason}. Still trying; Ctrl-S saves in another place."))
            }
            Status::ChangedOutside => Some("The file was changed from outside. Ctrl-S chooses which to keep.".into()),
        }
    }

    pub(super) fn filing_actions(&self) -> Vec<Action> {
        let save = Action::new(Key::Ctrl('s'), "", "Save now, or resolve trouble with saving", |app| {
            app.hand_to_keeper();
            match app.keeper.as_ref().map(Keeper::flush) {
                None => app.ask_save_as(),
                Some(Status::Saved | Status::Saving) => app.say("Everything is saved, as it is after every key."),
                Some(_) => app.offer_rescue(),
            }
        });
        vec![
            save,
            Action::unbound("Save as another file", Self::ask_save_as),
            Action::unbound("Restore an earlier version", Self::offer_versions),
        ]
    }

    pub(super) fn hand_to_keeper(&mut self) {
        let Some(keeper) = self.keeper.as_ref().filter(|_| self.ensure_writable().is_ok()) else {
            return;
        };
        if std::mem::take(&mut self.filing.unsaved) {
            keeper.save(self.snapshot());
        }
        let value =
            self.drafts().find(|draft| draft.row.is_some() && matches!(draft.field.destination, Destination::Value(_)));
        let bookmark = Bookmark {
            place: self.place().clone(),
            trail: self.navigation.trail.clone(),
            row: self.navigation.selected_key(),
            preferences: self.preferences.clone(),
            value: value.filter(|draft| draft.is_changed()).map(|draft| draft.editor.text().to_owned()),
            interrupted: self.drafts().rfind(|draft| draft.field.is_prose() && draft.is_changed()).map(|draft| {
                match draft.row {
                    Some(_) => Interrupted::Row,
                    None if draft.field.name == "Note" => Interrupted::Note,
                    None => Interrupted::Elsewhere,
                }
            }),
        };
        keeper.set_place(serde_json::to_string(&bookmark).unwrap_or_default());
    }

    /// Goes back to where the user was. A bookmark that no longer fits is passed over.
    pub(super) fn resume(&mut self) {
        let saved = self.keeper.as_ref().and_then(Keeper::place);
        if let Some(bookmark) = saved.and_then(|text| serde_json::from_str::<Bookmark>(&text).ok()) {
            self.jump(bookmark.place.clone(), &bookmark.row);
            self.prefer(|preferences| *preferences = bookmark.preferences);
            self.navigation.trail = bookmark.trail;
            let same_row = self.selected_row().is_some_and(|row| row.key == bookmark.row);
            if let Some(value) = bookmark.value.filter(|_| same_row && self.ensure_writable().is_ok()) {
                self.filing.refused = Some((bookmark.place, bookmark.row, value));
                self.edit_row();
                self.say("You were typing this. Enter keeps it.");
            } else if let Some(interrupted) = bookmark.interrupted.filter(|_| self.ensure_writable().is_ok()) {
                match (interrupted, self.scenario().notes.last().cloned()) {
                    (Interrupted::Row, _) if same_row => self.edit_row(),
                    (Interrupted::Note, Some(note)) => self.ask(super::note::field(&self.context(), note)),
                    _ => {}
                }
                self.say("What you were typing last time was saved.");
            }
        }
        if let Some((run, reading)) =
            self.running_stopwatch().map(|run| (run.label().to_owned(), run.reading(self.now())))
        {
            self.say(format!(
                "The stopwatch of \"{run}\" kept running and reads {}. Correct any mark you missed.",
                reading.clock()
            ));
        }
        self.show_notice();
    }

    fn show_notice(&mut self) {
        if let Some(notice) = self.keeper.as_mut().and_then(Keeper::take_notice) {
            self.say(notice);
        }
    }

    /// Offers the way out of new trouble once, and never in the middle of typing.
    pub(super) fn heed_keeper(&mut self) {
        let trouble = self.status().filter(|status| !matches!(status, Status::Saved | Status::Saving));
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
        let elsewhere = Pick::new("Save as another file", Self::ask_save_as)
            .help("Carry on in a new file, in any folder or on any disk.");
        match self.status() {
            Some(Status::ReadOnly { holder }) => {
                let take = Pick::new("Take over", |app| app.reload(Keeper::take_over, true));
                let take = take.help("The other copy saves all it has, half-typed text too, and stops writing. Choose this after a dropped link.");
                let look =
                    Pick::new("Look only", |_| {}).help("Nothing can be changed here until you take over with Ctrl-S.");
                self.pick(Picker::new(format!("Open in another copy ({holder})"), [take, look]));
            }
            Some(Status::ChangedOutside) => {
                let mine = Pick::new("Keep mine", |app| match app.keeper.as_ref().map(Keeper::keep_mine) {
                    Some(Err(error)) => app.complain(error.to_string()),
                    _ => app.say("Saved. The outside change is kept among the earlier versions."),
                });
                let theirs = Pick::new("Load the changed file", |app| app.reload(Keeper::load_theirs, false));
                let kept = "The other side is kept: see \"Restore an earlier version\" in the palette.";
                self.pick(Picker::new(
                    "The file was changed from outside",
                    [mine.help(kept), theirs.help(kept), elsewhere],
                ));
            }
            Some(Status::Failed { .. }) => self.ask_save_as(),
            _ => {}
        }
    }

    fn reload(&mut self, how: fn(&mut Keeper) -> Result<Session, store::Error>, resume: bool) {
        self.finish_drafts();
        self.hand_to_keeper();
        match self.keeper.as_mut().map(how) {
            Some(Ok(session)) => {
                self.adopt(session);
                self.say(if resume { "Taken over." } else { "Loaded the changed file." });
                if resume { self.resume() } else { self.show_notice() }
            }
            Some(Err(error)) => self.complain(error.to_string()),
            None => {}
        }
    }

    pub fn ask_save_as(&mut self) {
        let stem = self.file().and_then(Path::file_stem).map_or("quick-check".into(), |stem| stem.to_string_lossy());
        let failing = matches!(self.status(), Some(Status::Failed { .. }));
        let folder = dirs::home_dir().filter(|_| failing).unwrap_or_default();
        let suggestion = unused_path(&folder, &stem, "yaml").display().to_string();
        self.ask(Field::command("Save as", suggestion, |app, typed| app.save_as(&typed_path(typed, "yaml")?)));
    }

    fn save_as(&mut self, path: &Path) -> Result<(), String> {
        self.hand_to_keeper();
        match &mut self.keeper {
            Some(keeper) => keeper.save_as(path)?,
            None => {
                store::create(path, &self.snapshot())?;
                self.keeper = Some(Keeper::open(path, self.waker())?.0);
            }
        }
        store::recent::remember(path);
        self.navigation.forget_page();
        self.say(format!("Saved as {}. From now on everything goes there.", path.display()));
        Ok(())
    }

    fn offer_versions(&mut self) {
        let versions = self.keeper.as_ref().map(Keeper::versions).unwrap_or_default();
        let picks = versions.into_iter().map(|version| {
            let (when, label) = (version.when, version.label);
            let restore = move |app: &mut Self| {
                let Some(read) = app.keeper.as_ref().map(|keeper| keeper.read_version(&version)) else {
                    return;
                };
                if app.edit("restore an earlier version", |session| {
                    *session = super::opening::with_a_scenario(read?);
                    Ok(())
                }) {
                    app.say(format!("Restored the version of {when}. Ctrl-Z goes back."));
                }
            };
            Pick::new(when, restore).note(label)
        });
        self.pick(Picker::new("Restore an earlier version", picks));
    }

    /// The last save. Without a file, prose is kept in the state folder rather than lost.
    pub(super) fn put_away(&mut self) -> Result<Option<String>, String> {
        self.filing.unsaved |= !self.layers.is_empty();
        self.hand_to_keeper();
        if let Some(keeper) = self.keeper.take() {
            let path = keeper.path().to_owned();
            keeper.close()?;
            return Ok(path
                .starts_with(store::state_folder())
                .then(|| format!("Your copy of the example is {}", path.display())));
        }
        let session = self.snapshot();
        let Some(result) = self.context().solution().events.first().map(|quantity| quantity.shown()) else {
            return Ok(None);
        };
        let mut farewell = format!("HEP {result}");
        if prose_of(session.clone()) != prose_of(super::opening::quick_session(Default::default(), None)) {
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

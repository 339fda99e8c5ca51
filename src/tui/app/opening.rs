//! The ways into the workshop.

use std::path::{Path, PathBuf};

use super::{App, history::History, navigation::Navigation};
use crate::{
    model::{AnyError, Date, Event, Item, Scenario, Session},
    store::{self, Autosaver, starters},
    tui::{
        page::{Field, FileRequest, Pick, Picker, Workshop},
        paths::{typed_path, unused_path},
        screen::{Place, Screen},
    },
};

/// What the workshop starts with.
pub enum Opening {
    Start,
    /// Offers to create the file if it is missing.
    File(PathBuf),
    /// As the scribe of whoever has it open.
    Join(PathBuf),
    Demo,
    /// A session with no file, on one of its screens.
    Unfiled(Box<Session>, Screen),
}

/// One event and nothing else.
pub fn quick_session(event: Event, date: Option<Date>) -> Session {
    let event = Event {
        id: "event".into(),
        title: "Quick check".into(),
        ..event
    };
    let scenario = Scenario {
        title: "Quick check".into(),
        events: [event].into_iter().collect(),
        ..Scenario::with_id("quick".into())
    };
    Session {
        title: "Quick check".into(),
        date,
        scenarios: [scenario].into_iter().collect(),
        ..Session::new()
    }
}

fn create(workshop: &mut dyn Workshop, path: &Path, session: &Session) -> Result<(), AnyError> {
    store::create(path, session)?;
    workshop.request_file(FileRequest::Open(path.to_owned()))?;
    workshop.say(format!(
        "Created {}. Everything is saved as you type.",
        path.display()
    ));
    Ok(())
}

fn file_name_field(stem: &str, session: Session) -> Field {
    let suggestion = unused_path(Path::new(""), stem, "yaml")
        .display()
        .to_string();
    Field::command(
        "Name of the new file",
        suggestion,
        move |workshop, typed| create(workshop, &typed_path(typed, "yaml")?, &session),
    )
}

impl App {
    pub fn begin(&mut self, opening: Opening) -> Result<(), AnyError> {
        match opening {
            Opening::Start => {}
            Opening::File(path) if !path.exists() => self.offer_starters(
                &format!("{} does not exist. Create it from", path.display()),
                Some(path),
            ),
            Opening::File(path) => self.open(&path)?,
            Opening::Join(path) => self.join(&path)?,
            Opening::Demo => self.open_example()?,
            Opening::Unfiled(session, screen) => {
                self.adopt(*session);
                self.go(screen);
            }
        }
        Ok(())
    }

    /// Takes a session as it is on disk: there is nothing to save or to undo.
    pub(super) fn adopt(&mut self, session: Session) {
        self.session = session.with_a_scenario();
        self.history = History::default();
        self.received = Default::default();
        self.session_changed();
        self.filing.unsaved = false;
        if self.place().screen == Screen::Start {
            let scenario = self
                .session
                .scenarios
                .at(0)
                .map(|first| first.id.clone())
                .unwrap_or_default();
            self.navigation = Navigation::at(Place {
                scenario,
                screen: Screen::Overview,
            });
        }
    }

    pub fn open(&mut self, path: &Path) -> Result<(), AnyError> {
        let (autosaver, session) = Autosaver::open(path, self.waker())?;
        self.leave_as_scribe();
        self.autosaver = Some(autosaver);
        store::recent::remember(path);
        self.adopt(session);
        self.resume();
        self.receive();
        self.heed_autosaver();
        if !matches!(
            self.autosaver.as_ref().map(Autosaver::status),
            Some(store::Status::Failed { .. })
        ) {
            self.offer_rescue();
        }
        Ok(())
    }

    /// Asks for the file's name too, unless it is given.
    pub(super) fn offer_starters(&mut self, title: &str, path: Option<PathBuf>) {
        let picks = starters::all().into_iter().map(|starter| {
            let begun = starter
                .session
                .begun(self.now().date(), &mut self.surroundings.ids);
            let stem = if starter.name == "blank" {
                "study".to_owned()
            } else {
                starter.name.clone()
            };
            let path = path.clone();
            let start = move |workshop: &mut dyn Workshop| match &path {
                Some(path) => {
                    create(workshop, path, &begun).unwrap_or_else(|error| workshop.complain(error))
                }
                None => workshop.ask(file_name_field(&stem, begun.clone())),
            };
            Pick::new(starter.session.title.or("Blank session"), start).note(starter.name)
        });
        let picker = Picker::new(title, picks);
        self.pick(picker);
    }

    pub(super) fn ask_for_file(&mut self) {
        self.ask(Field::command("File to open", "", |workshop, typed| {
            workshop.request_file(FileRequest::Open(typed_path(typed, "yaml")?))
        }));
    }

    pub(super) fn begin_quick_check(&mut self) {
        self.adopt(quick_session(Event::default(), Some(self.now().date())));
        self.go(Screen::Worksheet("event".into()));
    }

    /// A note must have a session to go into.
    pub(super) fn start_session_for_note(&mut self) -> Result<(), AnyError> {
        self.layers.clear();
        let begun = Session::new()
            .with_a_scenario()
            .begun(self.now().date(), &mut self.surroundings.ids);
        create(self, &unused_path(Path::new(""), "study", "yaml"), &begun)
    }

    /// Opens an untouched copy. One that was edited is left as it is, since it may hold someone's words.
    pub fn open_example(&mut self) -> Result<(), AnyError> {
        let example = starters::example();
        let folders = [store::state_folder().join("demo"), std::env::temp_dir()];
        let folder = folders
            .into_iter()
            .find(|folder| std::fs::create_dir_all(folder).is_ok())
            .unwrap_or_default();
        let untouched = |path: &PathBuf| store::load(path).is_ok_and(|session| session == example);
        let copies = (1_u32..).map(|number| {
            folder.join(format!(
                "drive-off{}.yaml",
                if number == 1 {
                    String::new()
                } else {
                    format!("-{number}")
                }
            ))
        });
        let path = copies
            .into_iter()
            .find(|path| !path.exists() || untouched(path))
            .unwrap_or_default();
        if !path.exists() {
            store::create(&path, &example)?;
        }
        self.open(&path)?;
        self.switch_scenario(self.place().scenario.clone(), Screen::Overview);
        self.prefer(|preferences| *preferences = Default::default());
        self.say("This is your own copy of the example. Ctrl-T starts a short tour.");
        Ok(())
    }
}

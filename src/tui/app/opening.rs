//! The ways into the workshop.

use std::path::{Path, PathBuf};

use super::{App, history::History, navigation::Navigation, typed_path, unused_path};
use crate::{
    model::{Date, Event, Item, Scenario, Session},
    store::{self, Keeper, starters},
    tui::{
        app::Place,
        page::{Field, Pick, Picker},
        screens::Screen,
    },
};

pub enum Opening {
    Start,
    /// Offers to create the file if it is missing.
    File(PathBuf),
    Demo,
    /// A session with no file, on one of its screens.
    Unfiled(Box<Session>, Screen),
}

/// One event and nothing else.
pub fn quick_session(event: Event, date: Option<Date>) -> Session {
    let event = Event { id: "event".into(), title: "Quick check".into(), ..event };
    let scenario = Scenario {
        title: "Quick check".into(),
        events: [event].into_iter().collect(),
        ..Scenario::with_id("quick".into())
    };
    Session { title: "Quick check".into(), date, scenarios: [scenario].into_iter().collect(), ..Session::new() }
}

/// Every screen shows a scenario, so there must be one. It only reaches the file with the first edit.
pub(super) fn with_a_scenario(mut session: Session) -> Session {
    if session.scenarios.is_empty() {
        session.scenarios.push(Scenario::with_id("scenario".into()));
    }
    session
}

impl App {
    pub fn begin(&mut self, opening: Opening) -> Result<(), String> {
        match opening {
            Opening::Start => {}
            Opening::File(path) if !path.exists() => {
                self.offer_starters(&format!("{} does not exist. Create it from", path.display()), Some(path))
            }
            Opening::File(path) => self.open(&path)?,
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
        self.session = with_a_scenario(session);
        self.history = History::default();
        self.session_changed();
        self.filing.unsaved = false;
        if self.place().screen == Screen::Start {
            let scenario = self.session.scenarios.at(0).map(|first| first.id.clone()).unwrap_or_default();
            self.navigation = Navigation::at(Place { scenario, screen: Screen::Overview });
        }
    }

    pub fn open(&mut self, path: &Path) -> Result<(), String> {
        let (keeper, session) = Keeper::open(path, self.waker())?;
        self.keeper = Some(keeper);
        store::recent::remember(path);
        self.adopt(session);
        self.resume();
        self.heed_keeper();
        if !matches!(self.keeper.as_ref().map(Keeper::status), Some(store::Status::Failed { .. })) {
            self.offer_rescue();
        }
        Ok(())
    }

    fn create(&mut self, path: &Path, starter: &Session) -> Result<(), String> {
        store::create(path, &starter.begun(self.now().date(), &mut self.surroundings.ids))?;
        self.open(path)?;
        self.say(format!("Created {}. Everything is saved as you type.", path.display()));
        Ok(())
    }

    /// Asks for the file's name too, unless it is given.
    pub fn offer_starters(&mut self, title: &str, path: Option<PathBuf>) {
        let picks = starters::all().into_iter().map(|starter| {
            let (label, name, path) =
                (starter.session.title.or("Blank session").to_owned(), starter.name.clone(), path.clone());
            let start = move |app: &mut Self| match &path {
                Some(path) => app.create(path, &starter.session).unwrap_or_else(|error| app.complain(error)),
                None => {
                    let (stem, session) =
                        (if starter.name == "blank" { "study" } else { &starter.name }, starter.session.clone());
                    let suggestion = unused_path(Path::new(""), stem, "yaml").display().to_string();
                    app.ask(Field::command("Name of the new file", suggestion, move |app, typed| {
                        app.create(&typed_path(typed, "yaml")?, &session)
                    }));
                }
            };
            Pick::new(label, start).note(name)
        });
        self.pick(Picker::new(title, picks));
    }

    /// A note must have a session to go into.
    pub(super) fn start_session_for_note(&mut self) -> Result<(), String> {
        self.layers.clear();
        self.create(&unused_path(Path::new(""), "study", "yaml"), &with_a_scenario(Session::new()))
    }

    /// Opens an untouched copy. One that was edited is left as it is, since it may hold someone's words.
    pub fn open_example(&mut self) -> Result<(), String> {
        let example = starters::example();
        let folders = [store::state_folder().join("demo"), std::env::temp_dir()];
        let folder = folders.into_iter().find(|folder| std::fs::create_dir_all(folder).is_ok()).unwrap_or_default();
        let untouched = |path: &PathBuf| store::load(path).is_ok_and(|session| session == example);
        let copies = (1_u32..).map(|number| {
            folder.join(format!("drive-off{}.yaml", if number == 1 { String::new() } else { format!("-{number}") }))
        });
        let path = copies.into_iter().find(|path| !path.exists() || untouched(path)).unwrap_or_default();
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

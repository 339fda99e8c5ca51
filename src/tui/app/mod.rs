//! The state of the workshop, and how input changes it.

mod bookmark;
mod built;
mod clipboard;
mod clock;
mod draft;
mod edit_error;
mod edits;
mod entry;
mod filing;
mod general;
mod help;
mod history;
mod input;
mod navigation;
mod note;
mod opening;
mod palette;
mod picking;
mod pointing;
mod receiving;
mod replace;
mod requests;
mod scribing;
mod search;
pub(crate) mod tour;
mod typing;

use std::{
    path::Path,
    sync::Arc,
    time::{Duration, Instant},
};

pub use bookmark::was_left_blind;
pub use draft::{Draft, DraftRole};
pub use entry::EntryLine;
pub use navigation::Cursor;
pub use opening::{Opening, quick_session};
pub use pointing::Target;

use self::{entry::ActedSign, history::History, navigation::Navigation};
use super::{
    look::Look,
    page::{Action, Background, Context, Facts, Job, Para, Picker, Preferences},
    screen::{Place, Screen},
};
use crate::{
    model::{Id, Ids, Run, Scenario, Session, Stamp, clean},
    store::Autosaver,
};

choice! {
    /// When the letter of a command acts.
    pub enum KeyMode {
        Enter = "enter", "enter";
        Instant = "instant", "instant";
    }
}

/// The room that the terminal gives, as it was last drawn.
#[derive(Clone, Copy, PartialEq)]
pub struct Room {
    pub columns: usize,
    pub lines: usize,
    /// The cells that a row of a figure may fill.
    pub figure_width: usize,
}

/// What the workshop takes from outside, so that a test can supply its own.
pub struct Surroundings {
    pub look: Look,
    pub key_mode: KeyMode,
    pub clock: Box<dyn Fn() -> Stamp>,
    /// Time from any fixed moment, by a clock that nobody can set.
    pub steady_clock: Box<dyn Fn() -> Duration>,
    pub ids: Ids,
    pub waker: Arc<dyn Fn() + Send + Sync>,
    pub background: Box<Background>,
}

impl Surroundings {
    pub fn real(look: Look, key_mode: KeyMode, waker: Arc<dyn Fn() + Send + Sync>) -> Self {
        let start = Instant::now();
        let wake = Arc::clone(&waker);
        let background = move |job: Job| {
            let wake = Arc::clone(&wake);
            std::thread::spawn(move || {
                job();
                wake();
            });
        };
        Self {
            look,
            key_mode,
            waker,
            clock: Box::new(Stamp::now),
            steady_clock: Box::new(move || start.elapsed()),
            ids: Ids::default(),
            background: Box::new(background),
        }
    }
}

/// Text to read over the page, such as help or the working of a number.
pub struct Popup {
    pub title: String,
    pub paras: Vec<Para>,
    /// What Enter does instead of just closing it, as when a preview is accepted.
    pub accept: Option<Action>,
    /// Offered beside it, on a key that is no letter.
    pub other: Option<Action>,
    pub top: usize,
}

/// What lies over the page. They stack, so that a note can be taken in the middle of anything.
pub enum Layer {
    Draft(Box<Draft>),
    Picker(Box<Picker>),
    Popup(Popup),
}

/// The state of a running workshop.
pub struct App {
    session: Session,
    history: History,
    /// Of the scenario on screen.
    facts: Facts,
    navigation: Navigation,
    /// `None` on the start screen and in a quick check.
    autosaver: Option<Autosaver>,
    /// In place of the autosaver, in a copy that has joined another.
    scribe: Option<scribing::ScribeMode>,
    received: receiving::Received,
    filing: filing::Filing,
    surroundings: Surroundings,
    pub preferences: Preferences,
    pub layers: Vec<Layer>,
    /// Shown until the next key.
    pub message: Option<Para>,
    /// And so may give way to their next words.
    message_is_the_scribes: bool,
    /// The sign that the last key was, if it acted at once. It may yet turn out to begin a sentence.
    acted_sign: Option<ActedSign>,
    /// The last key was the Enter that ended a note or a reason, so another is as likely a blank line.
    ends_a_paragraph: bool,
    /// A command's key that was left without Enter, which Ctrl-Y brings back.
    dropped_key: Option<String>,
    /// For the notes that only a snapshot holds, because their text is still being typed elsewhere.
    loose_note_id: Id,
    /// As they stood at the last input.
    clocks: Option<clock::Readings>,
    pub clipboard: clipboard::Clipboard,
    /// The last search, which F3 goes on with.
    searched: Option<search::Searched>,
    room: Room,
    /// What a click would hit, as it was last drawn.
    pub targets: Vec<(ratatui::layout::Rect, Target)>,
    /// The terminal reports the mouse, and so leaves off selecting text.
    pub uses_mouse: bool,
    /// Stands in while a scenario is being replaced.
    no_scenario: Scenario,
    quitting: bool,
}

impl App {
    pub fn new(mut surroundings: Surroundings) -> Self {
        Self {
            loose_note_id: surroundings.ids.fresh("note"),
            session: Session::new(),
            history: History::default(),
            facts: Facts::default(),
            navigation: Navigation::at(Place {
                scenario: Id::default(),
                screen: Screen::Start,
            }),
            autosaver: None,
            scribe: None,
            received: receiving::Received::default(),
            message_is_the_scribes: false,
            filing: filing::Filing::default(),
            surroundings,
            preferences: Preferences::default(),
            layers: Vec::new(),
            message: None,
            acted_sign: None,
            ends_a_paragraph: false,
            dropped_key: None,
            clocks: None,
            clipboard: clipboard::Clipboard::default(),
            searched: None,
            room: Room {
                columns: 80,
                lines: 24,
                figure_width: 77,
            },
            targets: Vec::new(),
            uses_mouse: false,
            no_scenario: Scenario::default(),
            quitting: false,
        }
    }

    pub fn session(&self) -> &Session {
        &self.session
    }

    pub fn scenario(&self) -> &Scenario {
        self.session
            .scenarios
            .get(&self.place().scenario)
            .unwrap_or(&self.no_scenario)
    }

    pub fn file(&self) -> Option<&Path> {
        self.autosaver
            .as_ref()
            .map(Autosaver::path)
            .or(self.scribe.as_ref().map(|scribe| scribe.follower.path()))
    }

    pub fn look(&self) -> Look {
        self.surroundings.look
    }

    pub fn key_mode(&self) -> KeyMode {
        self.surroundings.key_mode
    }

    pub fn resize(&mut self, room: Room) {
        if std::mem::replace(&mut self.room, room) != room {
            self.navigation.forget_page();
        }
    }

    pub fn waker(&self) -> Arc<dyn Fn() + Send + Sync> {
        Arc::clone(&self.surroundings.waker)
    }

    pub fn now(&self) -> Stamp {
        (self.surroundings.clock)()
    }

    pub fn fresh_id(&mut self, noun: &str) -> Id {
        self.surroundings
            .ids
            .fresh(noun.rsplit(' ').next().unwrap_or(noun))
    }

    pub fn context(&self) -> Context<'_> {
        Context {
            session: &self.session,
            scenario: self.scenario(),
            preferences: &self.preferences,
            facts: &self.facts,
            file: self.file(),
            width: self.room.figure_width,
            columns: self.room.columns,
            lines: self.room.lines,
            now: self.now(),
            background: &self.surroundings.background,
        }
    }

    pub fn say(&mut self, text: impl AsRef<str>) {
        self.message = Some(Para::strong(clean(text.as_ref())));
    }

    pub fn complain(&mut self, text: impl std::fmt::Display) {
        self.message = Some(Para::warning(clean(&text.to_string())));
    }

    pub fn pick(&mut self, picker: Picker) {
        self.layers.push(Layer::Picker(Box::new(picker)));
    }

    pub fn show(&mut self, title: impl ToString, paras: Vec<Para>, accept: Option<Action>) {
        self.layers.push(Layer::Popup(Popup {
            title: title.to_string(),
            paras,
            accept,
            other: None,
            top: 0,
        }));
    }

    /// Changes how the session is looked at.
    pub fn prefer(&mut self, change: impl FnOnce(&mut Preferences)) {
        change(&mut self.preferences);
        self.navigation.forget_page();
    }

    pub fn running_stopwatch(&self) -> Option<&Run> {
        self.scenario()
            .runs
            .iter()
            .find(|run| run.running_since.is_some())
    }

    fn quit(&mut self) {
        self.close_layers();
        self.quitting = true;
    }

    pub fn is_quitting(&self) -> bool {
        self.quitting
    }
}

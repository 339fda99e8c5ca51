//! The state of the workshop, and how input changes it.

mod commands;
mod edits;
mod filing;
mod history;
mod input;
mod navigation;
pub mod note;
mod opening;
mod palette;
mod prose;
pub mod search;
pub mod tour;
mod typing;

use std::{path::Path, sync::Arc, time::Duration};

use ratatui::Frame;

pub use commands::{EDITOR_KEYS, everywhere};
pub use filing::{typed_path, unused_path};
pub use navigation::{Cursor, Place};
pub use opening::{Opening, quick_session};
pub use typing::Draft;

use self::{history::History, navigation::Navigation};
use super::{
    page::{Action, Context, Facts, Para, Picker, Preferences},
    screens::Screen,
    terminal::{Input, Look, Program},
    view,
};
use crate::{
    model::{Id, Ids, Run, Scenario, Session, Stamp, clean},
    store::Keeper,
};

/// What the workshop takes from outside, so that a test can supply its own.
pub struct Surroundings {
    pub look: Look,
    pub clock: Box<dyn Fn() -> Stamp>,
    pub ids: Ids,
    pub waker: Arc<dyn Fn() + Send + Sync>,
}

impl Surroundings {
    pub fn real(look: Look, waker: Arc<dyn Fn() + Send + Sync>) -> Self {
        Self { look, waker, clock: Box::new(Stamp::now), ids: Ids::default() }
    }
}

/// Text to read over the page, such as help or the working of a number.
pub struct Sheet {
    pub title: String,
    pub paras: Vec<Para>,
    /// What Enter does instead of just closing it, as when a preview is accepted.
    pub accept: Option<Action>,
    pub top: usize,
}

/// What lies over the page. They stack, so that a note can be taken in the middle of anything.
pub enum Layer {
    Draft(Box<Draft>),
    Picker(Box<Picker>),
    Sheet(Sheet),
}

pub struct App {
    session: Session,
    history: History,
    /// Of the scenario on screen.
    facts: Facts,
    navigation: Navigation,
    /// `None` on the start screen and in a quick check.
    keeper: Option<Keeper>,
    filing: filing::Filing,
    surroundings: Surroundings,
    pub preferences: Preferences,
    pub layers: Vec<Layer>,
    /// Shown until the next key.
    pub message: Option<Para>,
    /// When `q` was pressed.
    leaving: Option<Stamp>,
    burst: Option<prose::Burst>,
    /// Columns and lines, as last drawn.
    size: (usize, usize),
    /// Stands in while a scenario is being replaced.
    no_scenario: Scenario,
    quitting: bool,
}

impl App {
    pub fn new(surroundings: Surroundings) -> Self {
        Self {
            session: Session::new(),
            history: History::default(),
            facts: Facts::default(),
            navigation: Navigation::at(Place { scenario: Id::default(), screen: Screen::Start }),
            keeper: None,
            filing: filing::Filing::default(),
            surroundings,
            preferences: Preferences::default(),
            layers: Vec::new(),
            message: None,
            burst: None,
            leaving: None,
            size: (80, 24),
            no_scenario: Scenario::default(),
            quitting: false,
        }
    }

    pub fn session(&self) -> &Session {
        &self.session
    }

    pub fn scenario(&self) -> &Scenario {
        self.session.scenarios.get(&self.place().scenario).unwrap_or(&self.no_scenario)
    }

    pub fn file(&self) -> Option<&Path> {
        self.keeper.as_ref().map(Keeper::path)
    }

    pub fn look(&self) -> Look {
        self.surroundings.look
    }

    /// Lets a background thread have a `live` page built again.
    pub fn waker(&self) -> Arc<dyn Fn() + Send + Sync> {
        Arc::clone(&self.surroundings.waker)
    }

    pub fn now(&self) -> Stamp {
        (self.surroundings.clock)()
    }

    pub fn fresh_id(&mut self, noun: &str) -> Id {
        self.surroundings.ids.fresh(noun.rsplit(' ').next().unwrap_or(noun))
    }

    pub fn context(&self) -> Context<'_> {
        Context {
            session: &self.session,
            scenario: self.scenario(),
            preferences: &self.preferences,
            facts: &self.facts,
            file: self.file(),
            width: view::figure_width(self.size.0),
            columns: self.size.0,
            now: self.now(),
            answered: self.navigation.answered.as_ref(),
        }
    }

    pub fn say(&mut self, text: impl AsRef<str>) {
        self.message = Some(Para::strong(clean(text.as_ref())));
    }

    pub fn complain(&mut self, text: impl AsRef<str>) {
        self.message = Some(Para::warning(clean(text.as_ref())));
    }

    pub fn pick(&mut self, picker: Picker) {
        self.layers.push(Layer::Picker(Box::new(picker)));
    }

    pub fn show(&mut self, title: impl ToString, paras: Vec<Para>, accept: Option<Action>) {
        self.layers.push(Layer::Sheet(Sheet { title: title.to_string(), paras, accept, top: 0 }));
    }

    /// Changes how the session is looked at.
    pub fn prefer(&mut self, change: impl FnOnce(&mut Preferences)) {
        change(&mut self.preferences);
        self.navigation.forget_page();
    }

    pub fn running_stopwatch(&self) -> Option<&Run> {
        self.scenario().runs.iter().find(|run| run.running_since.is_some())
    }

    pub fn quit(&mut self) {
        self.finish_drafts();
        self.quitting = true;
    }
}

impl Program for App {
    fn handle(&mut self, input: Input) {
        match input {
            Input::Key(key) => self.press(key),
            Input::Paste(text) => self.paste(&text),
            Input::Wake => self.wake(),
        }
    }

    fn settle(&mut self) {
        self.hand_to_keeper();
    }

    fn draw(&mut self, frame: &mut Frame<'_>) {
        let size = (frame.area().width.into(), frame.area().height.into());
        if std::mem::replace(&mut self.size, size).0 != size.0 {
            self.navigation.forget_page();
        }
        view::draw(self, frame);
    }

    fn wake_in(&self) -> Option<Duration> {
        if self.leaving.is_some() {
            return Some(Duration::from_millis(prose::BEFORE_QUITTING.millis() / 4));
        }
        let reading = self.running_stopwatch()?.reading(self.now());
        Some(Duration::from_millis(1000 - reading.millis() % 1000))
    }

    fn wants_to_quit(&self) -> bool {
        self.quitting
    }

    fn close(&mut self) -> Result<Option<String>, String> {
        self.put_away()
    }
}

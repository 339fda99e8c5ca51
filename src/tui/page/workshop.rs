//! All that a command's handler may ask of the running workshop.

use std::{
    path::{Path, PathBuf},
    rc::Rc,
    sync::Arc,
};

use super::{
    Action, At, Context, Field, Page, Para, Picker, Preferences, Row, input_error::InputError,
};
use crate::{
    model::{AnyError, Id, Scenario, Session, Stamp},
    store::Version,
    tui::{
        command::Command,
        screen::{Place, Screen, Step},
    },
};

/// A change to the session, made whole or not at all.
pub type Change<'a, T = ()> = Box<dyn FnOnce(&mut Session) -> Result<T, AnyError> + 'a>;
/// A change that can be made again and again.
pub type Store = Rc<dyn Fn(&mut Session) -> Result<(), AnyError>>;

/// How the typing in a field ended.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Finished {
    /// The field is still open, and says why.
    Refused,
    Blank,
    /// It was empty before.
    Filled,
    /// It had text before, which may or may not have changed.
    Revised,
}

impl Finished {
    pub fn is_kept(self) -> bool {
        self != Self::Refused
    }
}

/// What can be asked about the session's file.
#[derive(Clone)]
pub enum FileRequest {
    Open(PathBuf),
    SaveAs(PathBuf),
    /// From another copy of the program that has it open.
    TakeOver,
    /// That copy, as its scribe.
    Join,
    /// These two settle a change from outside.
    KeepMine,
    LoadTheirs,
    Restore(Version),
}

/// All that a command's handler may ask of the workshop.
pub trait Workshop: 'static {
    fn context(&self) -> Context<'_>;
    fn place(&self) -> &Place;
    fn page(&self) -> Rc<Page>;
    fn selected_row(&self) -> Option<Row>;
    fn fresh_id(&mut self, noun: &str) -> Id;
    /// Lets a background thread have a `live` page built again.
    fn waker(&self) -> Arc<dyn Fn() + Send + Sync>;

    /// Shows the error, if any, and says whether the change was made. `label` completes "Undid: ...".
    fn apply(&mut self, label: String, change: Change<'_>) -> bool;
    /// Removes something, cuts the links to it and says what they were. `remove` names those it dealt with itself.
    fn remove(&mut self, noun: &str, remove: Change<'_, Vec<String>>);
    /// Makes an edit while a field stays open, as when a step is indented in the middle of its title.
    fn edit_while_typing(&mut self, edit: &dyn Fn(&mut dyn Workshop));
    /// Takes an option of the row under the cursor, by its place among the row's choices.
    fn choose(&mut self, option: usize);
    /// How the session is looked at. Asking has the page built again.
    fn preferences_mut(&mut self) -> &mut Preferences;

    /// Opens a screen, on the row with this key if one is given; Esc comes back.
    fn jump(&mut self, place: Place, row: &str);
    /// Opens a screen beside this one; Esc goes where it would have gone from here.
    fn replace(&mut self, screen: Screen);
    fn switch_scenario(&mut self, scenario: Id, screen: Screen);
    /// Puts the cursor on the row with this key, once there is one.
    fn select(&mut self, key: &str);
    /// Moves by this many rows, and says whether the cursor moved.
    fn step_cursor(&mut self, by: isize) -> bool;
    /// The screen will open as it does on a first visit.
    fn forget_cursor(&mut self, screen: Screen);
    fn request_file(&mut self, request: FileRequest) -> Result<(), AnyError>;
    /// Runs a command that works on every screen.
    fn perform(&mut self, command: Command);

    /// Shown until the next key.
    fn tell(&mut self, message: Para);
    fn add_to_message(&mut self, more: &str);
    fn pick(&mut self, picker: Picker);
    /// Text to read over the page. `accept` is what Enter does.
    fn show(&mut self, title: String, paras: Vec<Para>, accept: Option<Action>);
    /// Adds a second action to what has just been shown.
    fn also_offer(&mut self, action: Action);

    /// Opens a field in a panel below the page.
    fn ask(&mut self, field: Field);
    /// Starts typing in the field of the row under the cursor.
    fn edit_row(&mut self);
    /// The same for an item that was added just now, which `discard` takes away again if nothing is typed.
    fn edit_new_row(&mut self, discard: Store);
    /// Starts typing the reason of the row under the cursor.
    fn edit_reason(&mut self);
    /// Puts text into the open field. Proposed text is selected, so that typing replaces it.
    fn type_text(&mut self, text: &str, proposed: bool);
    fn is_typing(&self) -> bool;
    fn finish_typing(&mut self) -> Finished;
}

impl dyn Workshop {
    pub fn session(&self) -> &Session {
        self.context().session
    }

    pub fn scenario(&self) -> &Scenario {
        self.context().scenario
    }

    pub fn file(&self) -> Option<&Path> {
        self.context().file
    }

    pub fn now(&self) -> Stamp {
        self.context().now
    }

    pub fn say(&mut self, text: impl AsRef<str>) {
        self.tell(Para::strong(text.as_ref()));
    }

    pub fn complain(&mut self, text: impl std::fmt::Display) {
        self.tell(Para::warning(text.to_string()));
    }

    pub fn go(&mut self, screen: Screen) {
        self.go_to_row(screen, "");
    }

    pub fn go_to_row(&mut self, screen: Screen, row: &str) {
        let scenario = self.place().scenario.clone();
        self.jump(Place { scenario, screen }, row);
    }

    pub fn go_to_step(&mut self, step: Step) {
        self.switch_scenario(self.place().scenario.clone(), step.screen());
    }

    pub fn edit(
        &mut self,
        label: impl Into<String>,
        change: impl FnOnce(&mut Session) -> Result<(), AnyError>,
    ) -> bool {
        self.apply(label.into(), Box::new(change))
    }

    /// Changes one value.
    pub fn change<T>(&mut self, at: &At<T>, name: &str, change: impl FnOnce(&mut T)) {
        self.edit(format!("change {name}"), |session| {
            at.get(session).map(change)
        });
    }

    /// Changes the scenario on screen; `None` means that it cannot be done here.
    pub fn edit_scenario(
        &mut self,
        label: &str,
        change: impl FnOnce(&mut Scenario) -> Option<()>,
    ) -> bool {
        let id = self.place().scenario.clone();
        self.edit(label, |session| {
            Ok(session
                .scenarios
                .get_mut(&id)
                .and_then(change)
                .ok_or_else(|| InputError::NotHere {
                    label: label.into(),
                })?)
        })
    }

    /// The same for a change that can always be made.
    pub fn change_scenario(&mut self, label: &str, change: impl FnOnce(&mut Scenario)) -> bool {
        self.edit_scenario(label, |scenario| {
            change(scenario);
            Some(())
        })
    }

    pub fn delete(
        &mut self,
        noun: &str,
        remove: impl FnOnce(&mut Session) -> Result<(), AnyError>,
    ) {
        self.remove(
            noun,
            Box::new(|session| remove(session).map(|()| Vec::new())),
        );
    }

    /// Opens the form of an item that was added just now. `remove` takes it away again if nothing is typed.
    pub fn open_new_item<T>(
        &mut self,
        screen: Screen,
        remove: impl Fn(&mut Scenario) -> Option<T> + 'static,
    ) {
        let scenario = self.place().scenario.clone();
        self.go(screen);
        self.edit_new_row(Rc::new(move |session| {
            session.scenarios.get_mut(&scenario).and_then(&remove);
            Ok(())
        }));
    }
}

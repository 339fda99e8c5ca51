//! A command as it is offered in one place.

use std::{borrow::Cow, rc::Rc};

use super::Workshop;
use crate::tui::{command::Command, key::Key, screen::Screen};

pub type Handler = Rc<dyn Fn(&mut dyn Workshop)>;

/// A command with its handler. Its keys and words are those of the command table.
#[derive(Clone)]
pub struct Action {
    pub command: Command,
    /// What it acts on here, which fills the gap in its help: `this branch`.
    object: Option<Cow<'static, str>>,
    /// Enter runs it too, as on a row that is a button.
    pub on_enter: bool,
    /// Kept off the hint line here.
    pub quiet: bool,
    pub run: Handler,
}

impl Action {
    pub fn new(command: Command, run: impl Fn(&mut dyn Workshop) + 'static) -> Self {
        Self {
            command,
            object: None,
            on_enter: false,
            quiet: false,
            run: Rc::new(run),
        }
    }

    pub fn go(command: Command, screen: Screen) -> Self {
        Self::new(command, move |workshop| workshop.go(screen.clone()))
    }

    /// A command that works everywhere, offered here for its hint or as a button.
    pub fn general(command: Command) -> Self {
        Self::new(command, move |workshop| workshop.perform(command))
    }

    pub fn on(self, object: impl Into<Cow<'static, str>>) -> Self {
        Self {
            object: Some(object.into()),
            ..self
        }
    }

    pub fn by_enter(self) -> Self {
        Self {
            on_enter: true,
            ..self
        }
    }

    pub fn quiet_if(self, quiet: bool) -> Self {
        Self { quiet, ..self }
    }

    pub fn help(&self) -> String {
        self.command.declaration().help(self.object.as_deref())
    }

    pub fn hint(&self) -> Option<String> {
        self.command
            .declaration()
            .hint(self.object.as_deref())
            .filter(|_| !self.quiet)
    }

    /// Whether this key runs it at once.
    pub fn answers(&self, key: Key) -> bool {
        (self.on_enter && key == Key::Enter) || self.command.declaration().keys.contains(&key)
    }

    pub fn key_names(&self) -> Vec<String> {
        let enter = self.on_enter.then(|| Key::Enter.to_string());
        enter.into_iter().chain(self.command.key_names()).collect()
    }

    /// `[` and `]`, to the screens before and after this one.
    pub fn neighbours(
        noun: &'static str,
        mut screens: impl Iterator<Item = Screen>,
        here: &Screen,
    ) -> [Self; 2] {
        let before = screens.by_ref().take_while(|screen| screen != here).last();
        let turn = |screen: Option<Screen>, end: &'static str| {
            move |workshop: &mut dyn Workshop| match &screen {
                Some(screen) => workshop.replace(screen.clone()),
                None => workshop.say(end),
            }
        };
        [
            Self::new(Command::Previous, turn(before, "This is the first.")).on(noun),
            Self::new(Command::Next, turn(screens.next(), "This is the last.")).on(noun),
        ]
    }

    pub fn delete(run: impl Fn(&mut dyn Workshop) + 'static) -> Self {
        Self::new(Command::Delete, run)
    }

    /// `shift` gets -1 for up and 1 for down.
    pub fn moves(shift: impl Fn(&mut dyn Workshop, isize) + Clone + 'static) -> [Self; 2] {
        let up = shift.clone();
        [
            Self::new(Command::MoveUp, move |workshop| up(workshop, -1)),
            Self::new(Command::MoveDown, move |workshop| shift(workshop, 1)),
        ]
    }

    /// `y` and `n` on a row of a list. Only the one that would change something is hinted.
    pub fn yes_and_no(
        meanings: [&'static str; 2],
        now: Option<bool>,
        set: impl Fn(&mut dyn Workshop, bool) + Clone + 'static,
    ) -> [Self; 2] {
        let [yes, no] = meanings;
        let set_yes = set.clone();
        [
            Self::new(Command::Yes, move |workshop| set_yes(workshop, true))
                .on(yes)
                .quiet_if(now == Some(true)),
            Self::new(Command::No, move |workshop| set(workshop, false))
                .on(no)
                .quiet_if(now == Some(false)),
        ]
    }

    /// What Enter does in a field: keep the text, then `next`.
    pub fn keep_and(next_name: &'static str, next: impl Fn(&mut dyn Workshop) + 'static) -> Self {
        let run = move |workshop: &mut dyn Workshop| {
            if workshop.finish_typing().is_kept() {
                next(workshop);
            }
        };
        Self::new(Command::KeepAndGoOn, run).on(next_name)
    }
}

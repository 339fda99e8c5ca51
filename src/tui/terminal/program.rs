//! What the terminal loop and the program it runs know of each other.

use std::time::Duration;

use ratatui::Frame;

use crate::{
    model::AnyError,
    tui::key::{Key, Mouse},
};

/// What a program is told.
#[derive(Clone, Debug, PartialEq)]
pub enum Input {
    Key(Key),
    Paste(String),
    Mouse(Mouse),
    /// The time that `wake_in` asked for has passed, or a background thread has news.
    Wake,
}

/// What the loop runs: the workshop, or the room's view.
pub trait Program {
    fn handle(&mut self, input: Input);

    /// Called when the waiting input has been handled, before drawing: the moment to hand work to the saver.
    fn settle(&mut self);

    fn draw(&mut self, frame: &mut Frame<'_>);

    /// Text for the user's own clipboard, given once.
    fn take_copied(&mut self) -> Option<String> {
        None
    }

    /// While it does, the terminal does not select text.
    fn wants_mouse(&self) -> bool {
        false
    }

    /// How soon the screen changes by itself; `None` sleeps until there is input.
    fn wake_in(&self) -> Option<Duration>;

    fn wants_to_quit(&self) -> bool;

    /// Saves everything, including half-typed text. Called once however the loop ends, also after a panic.
    /// What it returns is printed when the terminal has been restored; an error means work may be unsaved.
    fn close(&mut self) -> Result<Option<String>, AnyError>;
}

//! Joins the workshop's state to its drawing and to the terminal loop.

use std::time::Duration;

use ratatui::Frame;

use super::{
    app::{App, KeyMode, Opening, Surroundings},
    look::Look,
    terminal::{self, Input, Link, Program},
    view,
};

/// Runs the workshop until it is quit, and gives what is left to tell the user.
pub fn run(opening: Opening, force_ascii: bool, key_mode: KeyMode) -> Result<Option<String>, String> {
    let link = Link::new();
    let mut app = App::new(Surroundings::real(Look::detect(force_ascii), key_mode, link.waker()));
    app.begin(opening)?;
    terminal::run(link, &mut app)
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
        view::draw(self, frame);
    }

    fn take_copied(&mut self) -> Option<String> {
        self.clipboard.outgoing.take()
    }

    fn wake_in(&self) -> Option<Duration> {
        let reading = self.running_stopwatch()?.reading(self.now());
        Some(Duration::from_millis(1000 - reading.millis() % 1000))
    }

    fn wants_to_quit(&self) -> bool {
        self.is_quitting()
    }

    fn close(&mut self) -> Result<Option<String>, String> {
        self.put_away()
    }
}

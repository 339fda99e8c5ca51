//! Joins the workshop's state to its drawing and to the terminal loop.

use std::{path::Path, time::Duration};

use ratatui::Frame;

use super::{
    app::{App, KeyMode, Opening, Surroundings},
    key::Key,
    look::Look,
    room::Room,
    terminal::{self, Input, Link, Program},
    view,
};
use crate::{
    model::{AnyError, Seconds, Stamp},
    store::Onlooker,
};

/// Runs the workshop until it is quit, and gives what is left to tell the user.
pub fn run(
    opening: Opening,
    force_ascii: bool,
    key_mode: KeyMode,
    mouse: bool,
) -> Result<Option<String>, AnyError> {
    let link = Link::new();
    let mut app = App::new(Surroundings::real(
        Look::detect(force_ascii),
        key_mode,
        link.waker(),
    ));
    app.uses_mouse = mouse;
    app.begin(opening)?;
    terminal::run(link, &mut app)
}

/// Runs the room's view until it is quit.
pub fn show(file: &Path, force_ascii: bool) -> Result<Option<String>, AnyError> {
    let link = Link::new();
    let onlooker = Onlooker::start(file, link.waker())?;
    let mut projector = Projector {
        onlooker,
        room: Room::default(),
        look: Look::detect(force_ascii),
        quitting: false,
    };
    terminal::run(link, &mut projector)
}

fn until_the_next_second(reading: Seconds) -> Duration {
    Duration::from_millis(1000 - reading.millis() % 1000)
}

/// The room's view on a terminal.
struct Projector {
    onlooker: Onlooker,
    room: Room,
    look: Look,
    quitting: bool,
}

impl Program for Projector {
    fn handle(&mut self, input: Input) {
        self.quitting |= matches!(input, Input::Key(Key::Char('q') | Key::Ctrl('c')));
    }

    fn settle(&mut self) {
        if let Some(sight) = self.onlooker.take_news() {
            self.room = Room::of(sight);
        }
    }

    fn draw(&mut self, frame: &mut Frame<'_>) {
        draw_room(&self.room, self.look, Stamp::now(), frame);
    }

    fn wake_in(&self) -> Option<Duration> {
        Some(until_the_next_second(
            self.room.running_stopwatch()?.reading(Stamp::now()),
        ))
    }

    fn wants_to_quit(&self) -> bool {
        self.quitting
    }

    fn close(&mut self) -> Result<Option<String>, AnyError> {
        Ok(None)
    }
}

pub fn draw_room(room: &Room, look: Look, now: Stamp, frame: &mut Frame<'_>) {
    let slide = room.slide(frame.area().width.into(), frame.area().height.into(), now);
    view::slide::draw(&slide, look, frame);
}

impl Program for App {
    fn handle(&mut self, input: Input) {
        match input {
            Input::Key(key) => self.press(key),
            Input::Paste(text) => self.paste(&text),
            Input::Mouse(mouse) => self.point(mouse),
            Input::Wake => self.wake(),
        }
    }

    fn settle(&mut self) {
        // The bookmark must hold the row that the cursor is on.
        self.settle_on_page();
        self.hand_to_autosaver();
    }

    fn draw(&mut self, frame: &mut Frame<'_>) {
        view::draw(self, frame);
    }

    fn take_copied(&mut self) -> Option<String> {
        self.clipboard.outgoing.take()
    }

    fn wants_mouse(&self) -> bool {
        self.uses_mouse
    }

    fn wake_in(&self) -> Option<Duration> {
        Some(until_the_next_second(
            self.running_stopwatch()?.reading(self.now()),
        ))
    }

    fn wants_to_quit(&self) -> bool {
        self.is_quitting()
    }

    fn close(&mut self) -> Result<Option<String>, AnyError> {
        self.put_away()
    }
}

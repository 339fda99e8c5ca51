//! The workshop in the terminal. `screens` describe pages, `app` holds the state and handles keys, `view` draws.

#[macro_use]
pub mod page;

pub mod app;
pub mod editor;
pub mod key;
pub mod screens;
pub mod terminal;
mod view;

pub use app::{App, Opening};

/// Runs the workshop until it is quit, and gives what is left to tell the user.
pub fn run(opening: Opening, force_ascii: bool) -> Result<Option<String>, String> {
    let link = terminal::Link::new();
    let mut app = App::new(app::Surroundings::real(terminal::Look::detect(force_ascii), link.waker()));
    app.begin(opening)?;
    terminal::run(link, &mut app)
}

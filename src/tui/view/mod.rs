//! Draws the state. Everything is clipped, so no size is too small.

mod body;
mod canvas;
mod chrome;
mod grid;
mod hints;
mod layers;
mod panes;
mod rows;
pub(crate) mod slide;
mod theme;

use ratatui::Frame;

use self::canvas::{Canvas, Region};
use super::app::{App, Room};

/// The cursor mark before each row.
const GUTTER: usize = 2;

pub fn draw(app: &mut App, frame: &mut Frame<'_>) {
    let columns = usize::from(frame.area().width);
    app.resize(Room {
        columns,
        lines: frame.area().height.into(),
        figure_width: columns.saturating_sub(GUTTER + 1),
    });
    app.settle_on_page();
    let page = app.page();
    let mut rest = Region {
        x: 0,
        y: 0,
        width: frame.area().width.into(),
        height: frame.area().height.into(),
    };
    let mut canvas = Canvas::new(frame.buffer_mut(), app.look());
    chrome::draw(app, &page, &mut canvas, &mut rest);
    layers::draw(app, &page, &mut canvas, rest);
    app.targets = canvas.targets;
    if let Some(position) = canvas.cursor {
        frame.set_cursor_position(position);
    }
}

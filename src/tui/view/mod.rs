//! Draws the state. Everything is clipped, so no size is too small.

mod body;
mod canvas;
mod chrome;
mod hints;
mod layers;

use ratatui::Frame;

use self::canvas::{Canvas, Region};
use super::app::{App, Room};

/// From this width the detail stands beside the rows rather than below them.
const WIDE: usize = 130;
/// The cursor mark before each row.
const GUTTER: usize = 2;

fn detail_width(columns: usize) -> usize {
    if columns >= WIDE { columns / 3 } else { 0 }
}

/// The cells that a row of a figure may fill on a terminal this wide.
fn figure_width(columns: usize) -> usize {
    (columns - detail_width(columns)).saturating_sub(GUTTER + 1)
}

pub fn draw(app: &mut App, frame: &mut Frame<'_>) {
    let columns = usize::from(frame.area().width);
    app.resize(Room { columns, lines: frame.area().height.into(), figure_width: figure_width(columns) });
    let page = app.page();
    let mut rest = Region { x: 0, y: 0, width: frame.area().width.into(), height: frame.area().height.into() };
    let mut canvas = Canvas::new(frame.buffer_mut(), app.look());
    chrome::draw(app, &page, &mut canvas, &mut rest);
    layers::draw(app, &page, &mut canvas, rest);
    if let Some(position) = canvas.cursor {
        frame.set_cursor_position(position);
    }
}

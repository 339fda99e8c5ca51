//! Draws the room's view.

use ratatui::Frame;

use super::canvas::{Canvas, Region, lines_of};
use crate::tui::{
    look::Look,
    page::Tone,
    room::{Alignment, Slide},
};

/// Text for a room to read together is no wider than this.
const WIDEST_PROSE: usize = 90;

pub fn draw(slide: &Slide, look: Look, frame: &mut Frame<'_>) {
    let mut rest = Region {
        x: 0,
        y: 0,
        width: frame.area().width.into(),
        height: frame.area().height.into(),
    };
    let mut canvas = Canvas::new(frame.buffer_mut(), look);
    let mut title = rest.take_top(1).inset();
    canvas.right(&mut title, &slide.corner.text, slide.corner.tone);
    canvas.text(title, &slide.title, Tone::Heading);
    canvas.rule(rest.take_top(1), "");
    let mut body = rest.inset();
    if slide.alignment != Alignment::Figure {
        body.take_left(body.width.saturating_sub(WIDEST_PROSE) / 2);
        body.width = body.width.min(WIDEST_PROSE);
    }
    let lines = lines_of(&slide.paras, body.width);
    let spare = body.height.saturating_sub(lines.len());
    body.take_top(if slide.alignment == Alignment::Figure {
        spare.min(1)
    } else {
        spare / 3
    });
    if lines.len() > body.height {
        canvas.text(
            body.take_bottom(1),
            "… The rest does not fit this window.",
            Tone::Faint,
        );
    }
    let focus = lines
        .iter()
        .position(|line| line.accents.iter().any(|accent| accent.tone == Tone::Focus));
    let first = focus
        .map_or(slide.top, |line| line.saturating_sub(body.height * 2 / 3))
        .min(lines.len().saturating_sub(body.height));
    for line in lines.iter().skip(first).take(body.height) {
        match slide.alignment {
            Alignment::Centred => canvas.centred(body.take_top(1), line),
            Alignment::Prose | Alignment::Figure => canvas.toned(body.take_top(1), line),
        }
    }
}

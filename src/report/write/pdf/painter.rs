//! Paints the marks of one page.

use krilla::color::rgb;
use krilla::geom::{self, PathBuilder, Rect, Transform};
use krilla::paint::{Fill, Stroke, StrokeDash};
use krilla::surface::Surface;

use super::shaper::Shaper;
use crate::report::diagram::{Pen, Point, Shape, Type};
use crate::report::look::Colour;
use crate::report::text::{Anchor, Span};
use crate::report::write::pages::Mark;

pub struct Painter<'a, 'page> {
    pub surface: Surface<'page>,
    /// Regular, then bold.
    pub shapers: &'a mut [Shaper; 2],
    pub links: Vec<(Rect, Anchor)>,
}

impl Painter<'_, '_> {
    pub fn mark(&mut self, origin: Point, mark: &Mark) {
        match mark {
            Mark::Shape(shape) => self.shape(origin, shape),
            Mark::Line { at, text, style, align } => {
                let style = Type { size: style.size, bold: false, colour: style.colour, align: *align };
                self.line((origin.0 + at.0, origin.1 + at.1), text.spans(), style);
            }
            Mark::Link { size, to } => self.link(origin, *size, to),
            Mark::Drawing { diagram, scale } => {
                let placed = Transform::from_row(*scale, 0.0, 0.0, *scale, origin.0, origin.1);
                self.surface.push_transform(&placed);
                diagram.shapes.iter().for_each(|shape| self.shape((0.0, 0.0), shape));
                self.surface.pop();
            }
        }
    }

    /// The links that were painted.
    pub fn finish(self) -> Vec<(Rect, Anchor)> {
        self.links
    }

    fn link(&mut self, (x, y): Point, (width, height): Point, to: &Anchor) {
        self.links.extend(Rect::from_xywh(x, y, width, height).map(|area| (area, to.clone())));
    }

    fn shape(&mut self, (left, top): Point, shape: &Shape) {
        match shape {
            Shape::Label { at, text, style } => {
                let span = Span { text: text.clone(), bold: style.bold, link: None };
                self.line((left + at.0, top + at.1), &[span], *style);
            }
            Shape::Path { points, fill, pen } => {
                let mut path = PathBuilder::new();
                points.iter().take(1).for_each(|(x, y)| path.move_to(left + x, top + y));
                points.iter().skip(1).for_each(|(x, y)| path.line_to(left + x, top + y));
                if fill.is_some() {
                    path.close();
                }
                if let Some(path) = path.finish() {
                    self.surface.set_fill(fill.map(solid));
                    self.surface.set_stroke(pen.map(stroke));
                    self.surface.draw_path(&path);
                }
            }
        }
    }

    fn line(&mut self, (x, y): Point, spans: &[Span], style: Type) {
        let shape = |span: &Span| {
            let glyphs = self.shapers[usize::from(span.bold)].shape(&span.text);
            let width = glyphs.iter().map(|glyph| glyph.x_advance).sum::<f32>() * style.size;
            (glyphs, width)
        };
        let runs: Vec<_> = spans.iter().map(shape).collect();
        let mut x = x - runs.iter().map(|run| run.1).sum::<f32>() * style.align.share();
        self.surface.set_stroke(None);
        for (span, (glyphs, width)) in spans.iter().zip(runs) {
            let font = self.shapers[usize::from(span.bold)].font.clone();
            let colour = if span.link.is_some() { Colour::BLUE } else { style.colour };
            self.surface.set_fill(Some(solid(colour)));
            let start = geom::Point::from_xy(x, y);
            self.surface.draw_glyphs(start, &glyphs, font, &span.text, style.size, false);
            if let Some(to) = &span.link {
                self.link((x, y - style.size), (width, style.size * 1.25), to);
            }
            x += width;
        }
    }
}

fn solid(Colour(red, green, blue): Colour) -> Fill {
    Fill { paint: rgb::Color::new(red, green, blue).into(), ..Fill::default() }
}

fn stroke(pen: Pen) -> Stroke {
    let dash = pen.dashed.then(|| StrokeDash { array: Pen::DASHES.to_vec(), offset: 0.0 });
    Stroke { paint: solid(pen.colour).paint, width: pen.width, dash, ..Stroke::default() }
}

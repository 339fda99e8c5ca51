//! A diagram as a PNG picture, which every word processor shows alike.

use std::collections::BTreeSet;

use rustybuzz::ttf_parser::OutlineBuilder;
use tiny_skia::{Color, FillRule, Paint, PathBuilder, Pixmap, Stroke, StrokeDash, Transform};

use crate::report::{
    diagram::{Diagram, Pen, Point, Shape, Type},
    font::font,
    look::Colour,
};

/// 216 dots an inch: sharp in print.
const PIXELS_PER_POINT: f32 = 3.0;

pub fn png(diagram: &Diagram) -> Option<Vec<u8>> {
    let pixels = |points: f32| (points * PIXELS_PER_POINT).ceil().max(1.0) as u32;
    let mut pixmap = Pixmap::new(pixels(diagram.width), pixels(diagram.height))?;
    pixmap.fill(Color::WHITE);
    let scale = Transform::from_scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
    for shape in &diagram.shapes {
        let (path, fill, pen) = match shape {
            Shape::Path { points, fill, pen } => (outline(points, fill.is_some()), *fill, *pen),
            Shape::Image { .. } => continue,
            Shape::Label { at, text, style } => {
                (lettering(*at, text, *style), Some(style.colour), None)
            }
        };
        let Some(path) = path.finish() else { continue };
        if let Some(colour) = fill {
            pixmap.fill_path(&path, &paint(colour), FillRule::Winding, scale, None);
        }
        if let Some(pen) = pen {
            let dash = StrokeDash::new(Pen::DASHES.to_vec(), 0.0).filter(|_| pen.dashed);
            let stroke = Stroke {
                width: pen.width,
                dash,
                ..Stroke::default()
            };
            pixmap.stroke_path(&path, &paint(pen.colour), &stroke, scale, None);
        }
    }
    pixmap.encode_png().ok()
}

/// The characters in the diagrams that the font cannot draw.
pub fn missing(diagrams: &[&Diagram]) -> BTreeSet<char> {
    let labels = diagrams
        .iter()
        .flat_map(|diagram| &diagram.shapes)
        .filter_map(|shape| match shape {
            Shape::Label { text, .. } => Some(text),
            Shape::Path { .. } | Shape::Image { .. } => None,
        });
    labels
        .flat_map(|text| text.chars())
        .filter(|&c| !c.is_ascii() && font(false).glyph(c).is_none())
        .collect()
}

fn paint(Colour(red, green, blue): Colour) -> Paint<'static> {
    let mut paint = Paint::default();
    paint.set_color_rgba8(red, green, blue, u8::MAX);
    paint
}

fn outline(points: &[Point], closed: bool) -> PathBuilder {
    let mut path = PathBuilder::new();
    for &(x, y) in points.iter().take(1) {
        path.move_to(x, y);
    }
    for &(x, y) in points.iter().skip(1) {
        path.line_to(x, y);
    }
    if closed {
        path.close();
    }
    path
}

fn lettering((x, y): Point, text: &str, style: Type) -> PathBuilder {
    let font = font(style.bold);
    let Some(face) = &font.face else {
        return PathBuilder::new();
    };
    let origin = (x - style.width(text) * style.align.share(), y);
    let scale = style.size / f32::from(face.units_per_em());
    let mut tracer = Tracer {
        path: PathBuilder::new(),
        origin,
        scale,
    };
    for c in text.chars() {
        face.outline_glyph(font.glyph(c).unwrap_or_default(), &mut tracer);
        tracer.origin.0 += font.advance(c) * style.size;
    }
    tracer.path
}

/// Copies glyph outlines, whose y runs upwards, to their place in the diagram.
struct Tracer {
    path: PathBuilder,
    origin: Point,
    scale: f32,
}

impl Tracer {
    fn place(&self, x: f32, y: f32) -> Point {
        (
            self.origin.0 + x * self.scale,
            self.origin.1 - y * self.scale,
        )
    }
}

impl OutlineBuilder for Tracer {
    fn move_to(&mut self, x: f32, y: f32) {
        let (x, y) = self.place(x, y);
        self.path.move_to(x, y);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        let (x, y) = self.place(x, y);
        self.path.line_to(x, y);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        let (x1, y1) = self.place(x1, y1);
        let (x, y) = self.place(x, y);
        self.path.quad_to(x1, y1, x, y);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        let (x1, y1) = self.place(x1, y1);
        let (x2, y2) = self.place(x2, y2);
        let (x, y) = self.place(x, y);
        self.path.cubic_to(x1, y1, x2, y2, x, y);
    }

    fn close(&mut self) {
        self.path.close();
    }
}

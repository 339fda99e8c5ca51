//! Drawings: paths and labels at coordinates in points, with y running down the page.

mod axis;
mod bars;
mod lines;

pub use axis::{Axis, Scale};
pub use bars::{Bar, BarChart};
pub use lines::LineChart;

use super::{
    font,
    look::{Align, Colour, Paper},
    text::{Anchor, clean, one_line},
};
use crate::store::pictures::Image;

pub type Point = (f32, f32);

/// The colours of a chart's series, in order.
const SERIES: [Colour; 6] = [
    Colour::BLUE,
    Colour::AMBER,
    Colour::GREEN,
    Colour::RED,
    Colour::GREY,
    Colour::SKY,
];

/// A numbered drawing with its caption.
#[derive(Debug, Clone, PartialEq)]
pub struct Figure {
    pub caption: String,
    pub number: usize,
    pub anchor: Option<Anchor>,
    /// A drawing too large for a page comes in several parts. A figure with none is left out.
    pub parts: Vec<Diagram>,
    /// The same in characters, for text and Markdown.
    pub plain: Vec<String>,
}

impl Figure {
    pub fn new(caption: impl AsRef<str>, parts: Vec<Diagram>, plain: Vec<String>) -> Self {
        let plain = plain
            .iter()
            .map(|line| clean(line).replace('\n', " ").trim_end().to_owned());
        Self {
            caption: one_line(caption.as_ref()),
            number: 0,
            anchor: None,
            parts,
            plain: plain.collect(),
        }
    }

    /// The caption under one part, after the figure's number.
    pub fn part_caption(&self, index: usize) -> String {
        match self.parts.len() {
            1 => self.caption.clone(),
            count => format!("{} (part {} of {count})", self.caption, index + 1),
        }
    }
}

/// How a line is drawn.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Pen {
    pub colour: Colour,
    pub width: f32,
    pub dashed: bool,
}

impl Pen {
    pub const GRID: Self = Self::new(Colour::RULE, 0.5);
    pub const LINE: Self = Self::new(Colour::GREY, 0.8);
    /// The lengths of a dash and of the gap after it.
    pub const DASHES: [f32; 2] = [3.0, 2.0];

    pub const fn new(colour: Colour, width: f32) -> Self {
        Self {
            colour,
            width,
            dashed: false,
        }
    }

    pub const fn dashed(self) -> Self {
        Self {
            dashed: true,
            ..self
        }
    }
}

/// How a label is set.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Type {
    pub size: f32,
    pub bold: bool,
    pub colour: Colour,
    pub align: Align,
}

impl Type {
    pub const LABEL: Self = Self {
        size: 8.0,
        bold: false,
        colour: Colour::INK,
        align: Align::Left,
    };
    pub const SMALL: Self = Self {
        size: 7.0,
        ..Self::LABEL
    };
    pub const FAINT: Self = Self::SMALL.coloured(Colour::GREY);

    pub const fn bold(self) -> Self {
        Self { bold: true, ..self }
    }

    pub const fn coloured(self, colour: Colour) -> Self {
        Self { colour, ..self }
    }

    pub const fn centred(self) -> Self {
        Self {
            align: Align::Centre,
            ..self
        }
    }

    pub const fn right(self) -> Self {
        Self {
            align: Align::Right,
            ..self
        }
    }

    pub const fn leading(self) -> f32 {
        self.size * 1.2
    }

    pub fn width(self, text: &str) -> f32 {
        font::width(text, self.size, self.bold)
    }

    /// The text on at most `most` lines of the given width.
    pub fn fit(self, text: &str, width: f32, most: usize) -> Vec<String> {
        font::fit(text, self.size, self.bold, width, most)
    }
}

/// One mark of a drawing.
#[derive(Debug, Clone, PartialEq)]
pub enum Shape {
    /// A polygon when it is filled, otherwise an open line.
    Path {
        points: Vec<Point>,
        fill: Option<Colour>,
        pen: Option<Pen>,
    },
    /// One line of text; the point is on its baseline.
    Label {
        at: Point,
        text: String,
        style: Type,
    },
    /// From the top left corner of the diagram.
    Image { size: Point, image: Image },
}

impl Shape {
    pub fn rectangle(
        (x, y): Point,
        (width, height): Point,
        fill: Colour,
        pen: Option<Pen>,
    ) -> Self {
        let points = vec![
            (x, y),
            (x + width, y),
            (x + width, y + height),
            (x, y + height),
        ];
        Self::Path {
            points,
            fill: Some(fill),
            pen,
        }
    }

    pub fn line(points: impl Into<Vec<Point>>, pen: Pen) -> Self {
        Self::Path {
            points: points.into(),
            fill: None,
            pen: Some(pen),
        }
    }
}

/// A drawing that any writer can render.
#[derive(Debug, Clone, PartialEq)]
pub struct Diagram {
    pub width: f32,
    pub height: f32,
    pub shapes: Vec<Shape>,
}

impl Default for Diagram {
    fn default() -> Self {
        Self {
            width: Self::WIDTH,
            height: 0.0,
            shapes: Vec::new(),
        }
    }
}

impl Diagram {
    pub const WIDTH: f32 = Paper::Portrait.text_width();
    /// The tallest drawing that leaves room on its page for a heading and a caption.
    pub const TALLEST: f32 = 600.0;

    /// As large as fits the box, but a small screenshot is not blown up.
    pub fn of_image(image: Image, (most_width, most_height): Point) -> Self {
        const POINTS_A_PIXEL: f32 = 0.75;
        let width = image.width as f32;
        let height = image.height as f32;
        let scale = POINTS_A_PIXEL
            .min(most_width / width)
            .min(most_height / height);
        let size = (width * scale, height * scale);
        Self {
            width: size.0,
            height: size.1,
            shapes: vec![Shape::Image { size, image }],
        }
    }

    /// The picture, if that is all there is to it.
    pub fn image(&self) -> Option<&Image> {
        match &self.shapes[..] {
            [Shape::Image { image, .. }] => Some(image),
            _ => None,
        }
    }

    pub fn line(&mut self, points: impl Into<Vec<Point>>, pen: Pen) {
        self.shapes.push(Shape::line(points, pen));
    }

    pub fn rectangle(&mut self, corner: Point, size: Point, fill: Colour, pen: Option<Pen>) {
        self.shapes.push(Shape::rectangle(corner, size, fill, pen));
    }

    pub fn polygon(&mut self, points: impl Into<Vec<Point>>, fill: Colour, pen: Option<Pen>) {
        self.shapes.push(Shape::Path {
            points: points.into(),
            fill: Some(fill),
            pen,
        });
    }

    pub fn circle(&mut self, (x, y): Point, radius: f32, fill: Colour, pen: Option<Pen>) {
        let corner = |step: u8| {
            let (sin, cos) = libm::sincosf(f32::from(step) * std::f32::consts::TAU / 24.0);
            (x + radius * cos, y + radius * sin)
        };
        self.polygon((0..24).map(corner).collect::<Vec<_>>(), fill, pen);
    }

    /// One line of text, with `y` at its middle.
    pub fn label(&mut self, (x, y): Point, text: &str, style: Type) {
        let text = one_line(text);
        if !text.is_empty() {
            self.shapes.push(Shape::Label {
                at: (x, y + style.size * 0.35),
                text,
                style,
            });
        }
    }

    /// Several lines, with `y` at the middle of them all.
    pub fn labels(&mut self, (x, y): Point, lines: &[String], style: Type) {
        let first = y - (lines.len() as f32 - 1.0) * style.leading() / 2.0;
        for (index, line) in lines.iter().enumerate() {
            self.label((x, first + index as f32 * style.leading()), line, style);
        }
    }

    /// Adds a key to the colours below what is drawn so far.
    pub fn legend<'a>(&mut self, left: f32, entries: impl IntoIterator<Item = (Colour, &'a str)>) {
        let mut x = f32::INFINITY;
        for (colour, name) in entries {
            let name = Type::SMALL.fit(name, self.width - left - 12.0, 1).concat();
            let width = 11.0 + Type::SMALL.width(&name);
            if x + width > self.width {
                x = left;
                self.height += 12.0;
            }
            self.rectangle((x, self.height - 9.0), (7.0, 7.0), colour, None);
            self.label((x + 11.0, self.height - 5.5), &name, Type::SMALL);
            x += width + 14.0;
        }
    }

    /// The factor that makes the drawing fit a page, with room for its caption.
    pub fn scale_on(&self, paper: Paper) -> f32 {
        (paper.text_width() / self.width)
            .min((paper.text_height() - 90.0) / self.height)
            .min(1.0)
    }
}

/// Splits rows into the fewest parts of at most `most`, of about equal size.
pub fn even_parts<T>(rows: &[T], most: usize) -> std::slice::Chunks<'_, T> {
    let parts = rows.len().div_ceil(most.max(1)).max(1);
    rows.chunks(rows.len().div_ceil(parts).max(1))
}

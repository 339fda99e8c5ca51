//! Paints the marks of one page.

use std::sync::Arc;

use krilla::{
    color::rgb,
    geom::{self, PathBuilder, Rect, Size, Transform},
    image::Image,
    paint::{Fill, Stroke, StrokeDash},
    surface::Surface,
    tagging::{Artifact, ArtifactType, ContentTag},
};

use super::{shaper::Shaper, tags::Tags};
use crate::{
    report::{
        diagram::{Pen, Point, Shape, Type},
        look::Colour,
        text::{Anchor, Role, Span},
        write::pages::{Mark, structure::Element},
    },
    store::pictures::Encoding,
};

/// Draws marks on a PDF page.
pub struct Painter<'a, 'page> {
    pub surface: Surface<'page>,
    /// Regular, then bold.
    pub shapers: &'a mut [Shaper; 2],
    pub tags: &'a mut Tags,
    /// Takes the place of navy outside the figures, whose colours have a meaning.
    pub main_colour: Colour,
    pub links: Vec<Link>,
}

/// An area of a page that leads somewhere.
pub struct Link {
    pub area: Rect,
    pub to: Anchor,
    /// Among the tags.
    pub group: usize,
}

impl Painter<'_, '_> {
    pub fn mark(&mut self, origin: Point, mark: &Mark) {
        match mark {
            Mark::Shape(shape) => self.tagged(&[], |painter, _| {
                painter.shape(origin, shape, painter.main_colour)
            }),
            Mark::Empty(holders) => _ = self.tags.group(holders),
            Mark::Line {
                at,
                text,
                style,
                align,
                holders,
            } => {
                let colour = recoloured(style.colour, self.main_colour);
                let style = Type {
                    size: style.size,
                    bold: false,
                    colour,
                    align: *align,
                };
                self.tagged(holders, |painter, group| {
                    painter.line(
                        (origin.0 + at.0, origin.1 + at.1),
                        text.spans(),
                        style,
                        group,
                    )
                });
            }
            Mark::Link { size, to, holders } => {
                let group = self.tags.group(holders);
                self.link(origin, *size, to, group);
            }
            Mark::Drawing {
                diagram,
                scale,
                holders,
            } => self.tagged(holders, |painter, _| {
                painter.surface.push_transform(&Transform::from_row(
                    *scale, 0.0, 0.0, *scale, origin.0, origin.1,
                ));
                for shape in &diagram.shapes {
                    painter.shape((0.0, 0.0), shape, Colour::NAVY);
                }
                painter.surface.pop();
            }),
        }
    }

    /// What no element holds is decoration, which a screen reader passes over.
    fn tagged(&mut self, holders: &[Element], paint: impl FnOnce(&mut Self, usize)) {
        let group = self.tags.group(holders);
        if holders.is_empty() {
            self.surface
                .start_tagged(ContentTag::Artifact(Artifact::with_kind(
                    ArtifactType::Layout,
                )));
        } else {
            let content = self.surface.start_tagged(ContentTag::Other);
            self.tags.add_content(group, content);
        }
        paint(self, group);
        self.surface.end_tagged();
    }

    /// The links that were painted.
    pub fn finish(self) -> Vec<Link> {
        self.links
    }

    fn link(&mut self, (x, y): Point, (width, height): Point, to: &Anchor, group: usize) {
        self.links
            .extend(Rect::from_xywh(x, y, width, height).map(|area| Link {
                area,
                to: to.clone(),
                group,
            }));
    }

    fn shape(&mut self, (left, top): Point, shape: &Shape, for_navy: Colour) {
        match shape {
            Shape::Image { size, image } => {
                let read = match image.encoding {
                    Encoding::Png => Image::from_png,
                    Encoding::Jpeg => Image::from_jpeg,
                };
                if let (Ok(image), Some(size)) = (
                    read(Arc::clone(&image.bytes).into(), false),
                    Size::from_wh(size.0, size.1),
                ) {
                    self.surface.draw_image(image, size);
                }
            }
            Shape::Label { at, text, style } => {
                let span = Span {
                    text: text.clone(),
                    bold: style.bold,
                    link: None,
                    role: Role::Words,
                };
                self.line((left + at.0, top + at.1), &[span], *style, 0);
            }
            Shape::Path { points, fill, pen } => {
                let mut path = PathBuilder::new();
                for (x, y) in points.iter().take(1) {
                    path.move_to(left + x, top + y);
                }
                for (x, y) in points.iter().skip(1) {
                    path.line_to(left + x, top + y);
                }
                if fill.is_some() {
                    path.close();
                }
                if let Some(path) = path.finish() {
                    self.surface
                        .set_fill(fill.map(|colour| solid(recoloured(colour, for_navy))));
                    self.surface.set_stroke(pen.map(|pen| {
                        stroke(Pen {
                            colour: recoloured(pen.colour, for_navy),
                            ..pen
                        })
                    }));
                    self.surface.draw_path(&path);
                }
            }
        }
    }

    fn line(&mut self, (x, y): Point, spans: &[Span], style: Type, group: usize) {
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
            let colour = if span.link.is_some() {
                Colour::BLUE
            } else {
                style.colour
            };
            self.surface.set_fill(Some(solid(colour)));
            let start = geom::Point::from_xy(x, y);
            self.surface
                .draw_glyphs(start, &glyphs, font, &span.text, style.size, false);
            if let Some(to) = &span.link {
                self.link((x, y - style.size), (width, style.size * 1.25), to, group);
            }
            x += width;
        }
    }
}

fn recoloured(colour: Colour, for_navy: Colour) -> Colour {
    if colour == Colour::NAVY {
        for_navy
    } else {
        colour
    }
}

fn solid(Colour(red, green, blue): Colour) -> Fill {
    Fill {
        paint: rgb::Color::new(red, green, blue).into(),
        ..Fill::default()
    }
}

fn stroke(pen: Pen) -> Stroke {
    let dash = pen.dashed.then(|| StrokeDash {
        array: Pen::DASHES.to_vec(),
        offset: 0.0,
    });
    Stroke {
        paint: solid(pen.colour).paint,
        width: pen.width,
        dash,
        ..Stroke::default()
    }
}

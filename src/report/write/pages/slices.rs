//! Horizontal slices, between which a page may end.

use std::rc::Rc;

use super::{Mark, structure::Part};
use crate::report::{
    diagram::{Pen, Shape},
    font,
    look::{Align, Colour, Style},
    text::{Anchor, Text},
};

/// A strip of a page that cannot be split.
#[derive(Debug, Clone, Default)]
pub struct Slice<'a> {
    /// Space above, dropped at the top of a page.
    pub before: f32,
    pub height: f32,
    pub marks: Vec<Mark<'a>>,
    pub keep_with_next: bool,
    pub starts_page: bool,
    pub anchor: Option<&'a Anchor>,
    /// Repeated above this slice when it opens a page.
    pub header: Option<Rc<Slice<'a>>>,
}

/// A line of text whose box starts at `top`.
pub fn line<'a>((x, top): (f32, f32), text: Text, style: Style, align: Align) -> Mark<'a> {
    let text = if style.bold { text.emboldened() } else { text };
    Mark::Line {
        at: (x, top + style.leading / 2.0 + style.size * 0.35),
        text,
        style,
        align,
        holders: Vec::new(),
    }
}

/// Whether a page may not end after line `index` of `count`: no line stands alone.
pub fn holds_next(index: usize, count: usize) -> bool {
    index + 1 < count && (index == 0 || index + 2 == count)
}

pub fn paragraph<'a>(text: &Text, style: Style, left: f32, right: f32) -> Vec<Slice<'a>> {
    let text = if style.bold {
        text.clone().emboldened()
    } else {
        text.clone()
    };
    let lines = font::lines(&text, style.size, right - left);
    let count = lines.len();
    let slice = |(index, text)| Slice {
        before: if index == 0 { style.before } else { 0.0 },
        height: style.leading,
        marks: vec![line((left, 0.0), text, style, Align::Left)],
        keep_with_next: holds_next(index, count),
        ..Slice::default()
    };
    lines.into_iter().enumerate().map(slice).collect()
}

/// A paragraph with a bullet or number in its margin.
pub fn hanging<'a>(
    lead: &str,
    text: &Text,
    style: Style,
    indent: f32,
    right: f32,
) -> Vec<Slice<'a>> {
    let indent = indent.max(font::width(lead, style.size, style.bold) + 6.0);
    let mut slices = paragraph(text, style, indent, right);
    if let Some(first) = slices.first_mut() {
        first
            .marks
            .insert(0, line((0.0, 0.0), lead.into(), style, Align::Left));
    }
    slices
}

pub fn kept(mut slices: Vec<Slice<'_>>) -> Vec<Slice<'_>> {
    for slice in &mut slices {
        slice.keep_with_next = true;
    }
    slices
}

/// The rule under the title of a chapter.
pub fn chapter_rule<'a>(width: f32) -> Slice<'a> {
    let rule = Shape::line([(0.0, 3.5), (width, 3.5)], Pen::new(Colour::NAVY, 1.0));
    Slice {
        height: 8.0,
        marks: vec![Mark::Shape(rule)],
        ..Slice::default()
    }
}

pub fn within(mut slices: Vec<Slice<'_>>, part: Part, number: usize) -> Vec<Slice<'_>> {
    let holders = slices
        .iter_mut()
        .flat_map(|slice| &mut slice.marks)
        .filter_map(Mark::holders_mut);
    for holders in holders {
        holders.push((part.clone(), number));
    }
    slices
}

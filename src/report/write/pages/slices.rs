//! Blocks cut into horizontal slices, between which a page may end.

use std::rc::Rc;

use super::{
    Mark,
    structure::{Part, within},
    tables,
};
use crate::report::diagram::{Figure, Pen, Shape};
use crate::report::document::{Block, Heading, Tone, caption, with_lead_ins};
use crate::report::font;
use crate::report::look::{Align, BULLET_INDENT, Colour, GAP, Paper, Style, heading_indent};
use crate::report::text::{Anchor, Text};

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

/// `first` is the first block's place in the document.
pub fn of_all(blocks: &[Block], paper: Paper, first: usize) -> impl Iterator<Item = Slice<'_>> {
    with_lead_ins(blocks).enumerate().flat_map(move |(at, (block, leads))| {
        let slices = of(block, paper, first + at);
        let mut slices = if leads { kept(slices) } else { slices };
        if let (Some(last), Some(Block::Small(_))) = (slices.last_mut(), blocks.get(at + 1)) {
            last.keep_with_next = true;
        }
        slices
    })
}

/// `place` tells the block from its neighbours.
pub fn of(block: &Block, paper: Paper, place: usize) -> Vec<Slice<'_>> {
    let width = paper.text_width();
    let item = |(number, item): (usize, &Text)| {
        let lines = hanging("•", item, Style::ITEM, BULLET_INDENT, width);
        within(within(lines, Part::ItemBody, 0), Part::Item, number)
    };
    let (slices, part) = match block {
        Block::Heading(each) => (heading(each, width), Part::Heading(each.level, each.title.clone())),
        Block::Paragraph(text) => (paragraph(text, Style::BODY, 0.0, width), Part::Paragraph),
        Block::Small(text) => (paragraph(text, Style::SMALL, 0.0, width), Part::Paragraph),
        Block::Callout(tone, text) => (callout(*tone, text, width), Part::Paragraph),
        Block::List(items) => (items.iter().enumerate().flat_map(item).collect(), Part::List),
        Block::Facts(table) | Block::Table(table) => (tables::slices(table, width), Part::Table),
        Block::Figure(each) => (figure(each, paper), Part::Section),
    };
    within(slices, part, place)
}

/// A line of text whose box starts at `top`.
pub fn line<'a>((x, top): (f32, f32), text: Text, style: Style, align: Align) -> Mark<'a> {
    let text = if style.bold { text.emboldened() } else { text };
    Mark::Line { at: (x, top + style.leading / 2.0 + style.size * 0.35), text, style, align, holders: Vec::new() }
}

/// Whether a page may not end after line `index` of `count`: no line stands alone.
pub fn holds_next(index: usize, count: usize) -> bool {
    index + 1 < count && (index == 0 || index + 2 == count)
}

pub fn paragraph<'a>(text: &Text, style: Style, left: f32, right: f32) -> Vec<Slice<'a>> {
    let text = if style.bold { text.clone().emboldened() } else { text.clone() };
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
pub fn hanging<'a>(lead: &str, text: &Text, style: Style, indent: f32, right: f32) -> Vec<Slice<'a>> {
    let indent = indent.max(font::width(lead, style.size, style.bold) + 6.0);
    let mut slices = paragraph(text, style, indent, right);
    if let Some(first) = slices.first_mut() {
        first.marks.insert(0, line((0.0, 0.0), lead.into(), style, Align::Left));
    }
    slices
}

pub fn kept(mut slices: Vec<Slice<'_>>) -> Vec<Slice<'_>> {
    slices.iter_mut().for_each(|slice| slice.keep_with_next = true);
    slices
}

/// The rule under the title of a chapter.
pub fn chapter_rule<'a>(width: f32) -> Slice<'a> {
    let rule = Shape::line([(0.0, 3.5), (width, 3.5)], Pen::new(Colour::NAVY, 1.0));
    Slice { height: 8.0, marks: vec![Mark::Shape(rule)], ..Slice::default() }
}

fn heading(heading: &Heading, width: f32) -> Vec<Slice<'_>> {
    let (style, title) = (Style::heading(heading.level), Text::from(&heading.title));
    let mut slices = match heading.level {
        _ if heading.number.is_empty() => paragraph(&title, style, 0.0, width),
        level => hanging(&heading.number, &title, style, heading_indent(level), width),
    };
    if let Some(first) = slices.first_mut() {
        first.anchor = Some(&heading.anchor);
        first.starts_page = heading.starts_page;
    }
    slices.extend((heading.level == 1).then(|| chapter_rule(width)));
    kept(slices)
}

fn callout<'a>(tone: Tone, text: &Text, width: f32) -> Vec<Slice<'a>> {
    let padding = || Slice { height: 5.0, ..Slice::default() };
    let mut slices = vec![Slice { before: GAP, ..padding() }];
    slices.extend(paragraph(text, Style { before: 0.0, ..Style::BODY }, 11.0, width - 8.0));
    let mut slices = kept(slices);
    slices.push(padding());
    let (bar, ground) = tone.colours();
    for slice in &mut slices {
        // A little overlap keeps viewers from showing a seam between the slices.
        let fill = |width, colour| Mark::Shape(Shape::rectangle((0.0, 0.0), (width, slice.height + 0.4), colour, None));
        slice.marks.splice(0..0, [fill(width, ground), fill(3.0, bar)]);
    }
    slices
}

fn figure(figure: &Figure, paper: Paper) -> Vec<Slice<'_>> {
    let mut slices = Vec::new();
    for (index, diagram) in figure.parts.iter().enumerate() {
        let scale = diagram.scale_on(paper);
        slices.push(Slice {
            before: GAP,
            height: diagram.height * scale,
            marks: vec![Mark::Drawing {
                diagram,
                scale,
                holders: vec![(Part::Figure(figure.part_caption(index)), index)],
            }],
            anchor: figure.anchor.as_ref().filter(|_| index == 0),
            keep_with_next: true,
            ..Slice::default()
        });
        let title = caption("Figure", figure.number, &figure.part_caption(index)).unwrap_or_default();
        slices.extend(within(
            paragraph(&title.into(), Style::FIGURE_CAPTION, 0.0, paper.text_width()),
            Part::Caption,
            index,
        ));
    }
    slices
}

//! Each kind of block as slices.

use super::{
    Mark,
    slices::{Slice, chapter_rule, hanging, kept, paragraph, within},
    structure::Part,
    tables,
};
use crate::report::{
    diagram::{Figure, Shape},
    document::{Block, Heading, Tone, caption, with_lead_ins},
    look::{BULLET_INDENT, GAP, Paper, Style, heading_indent},
    text::Text,
};

/// `first` is the first block's place in the document.
pub fn of_all(blocks: &[Block], paper: Paper, first: usize) -> impl Iterator<Item = Slice<'_>> {
    with_lead_ins(blocks)
        .enumerate()
        .flat_map(move |(at, (block, leads))| {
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
        Block::Heading(each) => (
            heading(each, width),
            Part::Heading(each.level, each.title.clone()),
        ),
        Block::Paragraph(text) => (paragraph(text, Style::BODY, 0.0, width), Part::Paragraph),
        Block::Small(text) => (paragraph(text, Style::SMALL, 0.0, width), Part::Paragraph),
        Block::Callout(tone, text) => (callout(*tone, text, width), Part::Paragraph),
        Block::List(items) => (
            items.iter().enumerate().flat_map(item).collect(),
            Part::List,
        ),
        Block::Facts(table) | Block::Table(table) => (tables::slices(table, width), Part::Table),
        Block::Figure(each) => (figure(each, paper), Part::Section),
    };
    within(slices, part, place)
}

fn heading(heading: &Heading, width: f32) -> Vec<Slice<'_>> {
    let style = Style::heading(heading.level);
    let title = Text::from(&heading.title);
    let mut slices = match heading.level {
        _ if heading.number.is_empty() => paragraph(&title, style, 0.0, width),
        level => hanging(&heading.number, &title, style, heading_indent(level), width),
    };
    if let Some(first) = slices.first_mut() {
        first.anchor = Some(&heading.anchor);
        first.starts_page = heading.starts_page;
    }
    if heading.level == 1 {
        slices.push(chapter_rule(width));
    }
    kept(slices)
}

fn callout<'a>(tone: Tone, text: &Text, width: f32) -> Vec<Slice<'a>> {
    let padding = || Slice {
        height: 5.0,
        ..Slice::default()
    };
    let mut slices = vec![Slice {
        before: GAP,
        ..padding()
    }];
    slices.extend(paragraph(
        text,
        Style {
            before: 0.0,
            ..Style::BODY
        },
        11.0,
        width - 8.0,
    ));
    let mut slices = kept(slices);
    slices.push(padding());
    let (bar, ground) = tone.colours();
    for slice in &mut slices {
        // A little overlap keeps viewers from showing a seam between the slices.
        let fill = |width, colour| {
            Mark::Shape(Shape::rectangle(
                (0.0, 0.0),
                (width, slice.height + 0.4),
                colour,
                None,
            ))
        };
        slice
            .marks
            .splice(0..0, [fill(width, ground), fill(3.0, bar)]);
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
        let title =
            caption("Figure", figure.number, &figure.part_caption(index)).unwrap_or_default();
        slices.extend(within(
            paragraph(
                &title.into(),
                Style::FIGURE_CAPTION,
                0.0,
                paper.text_width(),
            ),
            Part::Caption,
            index,
        ));
    }
    slices
}

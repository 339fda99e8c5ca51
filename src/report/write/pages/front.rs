//! The title page, the contents, and the lines at the head and foot of a page.

use super::{
    Mark, Pages, blocks,
    slices::{self, Slice, chapter_rule, hanging, line, paragraph, within},
    structure::Part,
};
use crate::report::{
    diagram::{Pen, Shape},
    document::{Block, Cover, Document, Heading},
    font,
    look::{Align, Colour, Paper, Style, heading_indent},
    text::Anchor,
};

const PAPER: Paper = Paper::Portrait;
const WIDTH: f32 = PAPER.text_width();

pub fn pages<'a>(document: &'a Document, number_of: impl Fn(&Anchor) -> usize) -> Pages<'a> {
    let cover = &document.cover;
    let mut pages = Pages::default();
    let laid_out =
        |blocks: &'a [Block]| blocks::of_all(blocks, PAPER, 0).collect::<Vec<Slice<'a>>>();
    let title_page = [logo(document), vec![band(cover)], laid_out(&cover.blocks)].concat();
    pages.flow(
        PAPER,
        within(title_page, Part::Section, usize::MAX).into_iter(),
    );
    let mut second_page: Vec<Slice<'a>> = Vec::new();
    if !cover.control.is_empty() {
        second_page = within(
            [title("Document control"), laid_out(&cover.control)].concat(),
            Part::Section,
            usize::MAX - 1,
        );
    }
    let entries = document.contents().enumerate();
    let entries = entries.flat_map(|(place, heading)| {
        within(
            entry(heading, number_of(&heading.anchor)),
            Part::Entry,
            place,
        )
    });
    second_page.extend(title("Contents"));
    second_page.extend(within(entries.collect(), Part::Contents, 0));
    pages.flow(PAPER, second_page.into_iter());
    pages
}

fn title<'a>(text: &str) -> Vec<Slice<'a>> {
    let mut slices = paragraph(&text.into(), Style::heading(1), 0.0, WIDTH);
    slices.push(chapter_rule(WIDTH));
    within(
        slices::kept(slices),
        Part::Heading(1, text.into()),
        usize::MAX,
    )
}

/// On white, above the band.
fn logo(document: &Document) -> Vec<Slice<'_>> {
    let drawn = |diagram| Mark::Drawing {
        diagram,
        scale: 1.0,
        holders: vec![(Part::Figure("Logo".into()), 0)],
    };
    document
        .logo
        .iter()
        .map(|logo| Slice {
            height: logo.height + 20.0,
            marks: vec![drawn(logo)],
            ..Slice::default()
        })
        .collect()
}

/// The title on a band of colour that runs to the edges of the paper.
fn band<'a>(cover: &Cover) -> Slice<'a> {
    let (above, depth): (f32, f32) = if cover.style.logo.is_some() {
        (0.0, 240.0)
    } else {
        (Paper::TOP, 310.0)
    };
    let fill = |top, height, colour| {
        Mark::Shape(Shape::rectangle(
            (-Paper::SIDE, top),
            (PAPER.size().0, height),
            colour,
            None,
        ))
    };
    let mut marks = vec![
        fill(-above, above + depth, Colour::NAVY),
        fill(depth, 5.0, Colour::RULE),
    ];
    let mut y = depth - 26.0;
    for (text, style, most) in [
        (&cover.subtitle, Style::SUBTITLE, 3),
        (&cover.title, Style::TITLE, 5),
    ] {
        let lines = font::fit(text, style.size, style.bold, WIDTH, most);
        y -= lines.len() as f32 * style.leading;
        let lines = lines.iter().enumerate().map(|(index, text)| {
            line(
                (0.0, y + index as f32 * style.leading),
                text.into(),
                style,
                Align::Left,
            )
        });
        // Laid out from the foot upwards, but read from the top.
        marks.splice(
            2..2,
            lines.map(|mark| mark.within(Part::Paragraph, usize::MAX - most)),
        );
        y -= style.before;
    }
    Slice {
        height: depth + 36.0,
        marks,
        ..Slice::default()
    }
}

fn entry(heading: &Heading, page: usize) -> Vec<Slice<'_>> {
    let style = if heading.level == 1 {
        Style::CHAPTER_ENTRY
    } else {
        Style::SECTION_ENTRY
    };
    let title = (&heading.title).into();
    let mut lines = hanging(
        &heading.number,
        &title,
        style,
        heading_indent(1),
        WIDTH - 40.0,
    );
    if let Some(last) = lines.last_mut() {
        let number = page.to_string();
        let stop = WIDTH - font::width(&number, style.size, style.bold) - 4.0;
        if let Some(Mark::Line {
            at: (x, y), text, ..
        }) = last.marks.last()
        {
            let start = x + font::width(&text.plain(), style.size, style.bold) + 4.0;
            last.marks.push(Mark::Shape(Shape::line(
                [(start, *y), (stop, *y)],
                Pen::GRID,
            )));
        }
        last.marks
            .push(line((WIDTH, 0.0), number.into(), style, Align::Right));
    }
    for line in &mut lines {
        line.marks.push(Mark::Link {
            size: (WIDTH, style.leading),
            to: &heading.anchor,
            holders: Vec::new(),
        });
    }
    lines
}

/// The head and foot of a page, placed from the corner of the paper.
pub fn margins<'a>(cover: &Cover, paper: Paper, number: usize, count: usize) -> Vec<Mark<'a>> {
    let style = Style::SMALL;
    let left = Paper::SIDE;
    let right = Paper::SIDE + paper.text_width();
    let head = 30.0;
    let foot = paper.size().1 - 40.0;
    let short = |text| {
        font::fit(text, style.size, false, paper.text_width() - 120.0, 1)
            .concat()
            .into()
    };
    vec![
        line((left, head), short(&cover.title), style, Align::Left),
        line(
            (right, head),
            (&cover.status).into(),
            style.strong(Colour::AMBER),
            Align::Right,
        ),
        Mark::Shape(Shape::line(
            [(left, head + 14.0), (right, head + 14.0)],
            Pen::GRID,
        )),
        line((left, foot), short(&cover.footer), style, Align::Left),
        line(
            (right, foot),
            format!("Page {number} of {count}").into(),
            style,
            Align::Right,
        ),
    ]
}

//! PDF, with the font embedded, bookmarks and links.

mod painter;
mod shaper;

use std::iter::Peekable;

use krilla::annotation::{LinkAnnotation, Target};
use krilla::destination::XyzDestination;
use krilla::geom::Point;
use krilla::metadata::Metadata;
use krilla::outline::{Outline, OutlineNode};
use krilla::page::PageSettings;

use super::missing_glyphs;
use super::pages::{Pages, margins};
use crate::report::document::{Document, Heading};
use crate::report::text::Anchor;
use crate::report::{Error, PROGRAM, Rendered};
use painter::Painter;
use shaper::Shaper;

pub fn write(document: &Document) -> Result<Rendered, Error> {
    let shaper = |bold| Shaper::new(bold).ok_or_else(|| Error::Pdf("the font is unreadable".into()));
    let mut shapers = [shaper(false)?, shaper(true)?];
    let mut layout = Pages::of(document);
    let pages = std::mem::take(&mut layout.pages);
    let count = pages.len();
    let destination = |anchor: &Anchor| {
        let (page, y) = layout.places.get(anchor).copied().unwrap_or_default();
        XyzDestination::new(page, Point::from_xy(0.0, y - 8.0))
    };

    let mut pdf = krilla::Document::new();
    for (index, page) in pages.into_iter().enumerate() {
        let (width, height) = page.paper.size();
        let mut sheet = pdf.start_page_with(PageSettings::from_wh(width, height).unwrap_or_default());
        let mut painter = Painter { surface: sheet.surface(), shapers: &mut shapers, links: Vec::new() };
        let margins = (index > 0 || document.cover.is_handout)
            .then(|| ((0.0, 0.0), margins(&document.cover, page.paper, index + 1, count)));
        for (origin, marks) in page.groups.iter().chain(&margins) {
            marks.iter().for_each(|mark| painter.mark(*origin, mark));
        }
        for (area, to) in painter.finish() {
            let target = Target::Destination(destination(&to).into());
            sheet.add_annotation(LinkAnnotation::new(area, target).into());
        }
        sheet.finish();
    }

    let mut outline = Outline::new();
    let mut headings = document.headings().filter(|heading| heading.level < Heading::MINOR).peekable();
    bookmarks(&mut headings, 1, &destination).into_iter().for_each(|node| outline.push_child(node));
    pdf.set_outline(outline);
    let title = document.cover.title.clone();
    pdf.set_metadata(Metadata::new().title(title).creator(PROGRAM.into()).language("en".into()));

    let bytes = pdf.finish().map_err(|error| Error::Pdf(error.to_string()))?;
    let missing = shapers.into_iter().flat_map(|shaper| shaper.missing).collect();
    Ok(Rendered { bytes, warnings: missing_glyphs(&missing, "the PDF") })
}

fn bookmarks<'a>(
    headings: &mut Peekable<impl Iterator<Item = &'a Heading>>,
    level: u8,
    destination: &impl Fn(&Anchor) -> XyzDestination,
) -> Vec<OutlineNode> {
    let mut nodes = Vec::new();
    while let Some(heading) = headings.next_if(|heading| heading.level >= level) {
        let mut node = OutlineNode::new(heading.numbered(), destination(&heading.anchor));
        bookmarks(headings, level + 1, destination).into_iter().for_each(|child| node.push_child(child));
        nodes.push(node);
    }
    nodes
}

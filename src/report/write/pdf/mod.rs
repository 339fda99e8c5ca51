//! PDF/A, tagged, with the font embedded, bookmarks and links.

mod painter;
mod shaper;
mod tags;

use std::iter::Peekable;

use krilla::{
    SerializeSettings,
    annotation::{Annotation, LinkAnnotation, Target},
    configure::{Archival, ConfigurationBuilder},
    destination::XyzDestination,
    geom::Point,
    metadata::{DateTime, Metadata},
    outline::{Outline, OutlineNode},
    page::PageSettings,
};
use painter::Painter;
use shaper::Shaper;
use tags::Tags;

use super::{
    missing_glyphs,
    pages::{Pages, margins},
};
use crate::{
    model::Stamp,
    report::{
        Error, PROGRAM, Rendered,
        document::{Cover, Document, Heading},
        text::Anchor,
    },
};

/// The first part of PDF/A is the most widely accepted, but it limits how much a document may hold.
const MOST_PAGES_OF_PART_1: usize = 200;

pub fn write(document: &Document) -> Result<Rendered, Error> {
    let layout = Pages::of(document);
    let standards = [
        (layout.pages.len() <= MOST_PAGES_OF_PART_1).then_some(Archival::A1_A),
        Some(Archival::A2_A),
    ];
    if let Some(rendered) = standards
        .into_iter()
        .flatten()
        .find_map(|one| paint(document, &layout, Some(one)).ok())
    {
        return Ok(rendered);
    }
    let mut rendered = paint(document, &layout, None)?;
    rendered.warnings.push(
        "The PDF does not meet PDF/A, most likely because of a sign from a symbol font.".into(),
    );
    Ok(rendered)
}

fn metadata(cover: &Cover) -> Metadata {
    let (year, month, day) = cover
        .date
        .unwrap_or_else(|| Stamp::now().date())
        .year_month_day();
    let date = DateTime::new(year as u16)
        .month(month as u8)
        .day(day as u8)
        .hour(0)
        .minute(0)
        .second(0)
        .utc_offset_hour(0);
    let metadata = Metadata::new()
        .title(cover.title.clone())
        .creator(PROGRAM.into())
        .language("en".into())
        .creation_date(date);
    if cover.authors.is_empty() {
        metadata
    } else {
        metadata.authors(vec![cover.authors.clone()])
    }
}

fn paint(
    document: &Document,
    layout: &Pages<'_>,
    standard: Option<Archival>,
) -> Result<Rendered, Error> {
    let shaper =
        |bold| Shaper::new(bold).ok_or_else(|| Error::Pdf("the font is unreadable".into()));
    let mut shapers = [shaper(false)?, shaper(true)?];
    let pages = &layout.pages;
    let count = pages.len();
    let destination = |anchor: &Anchor| {
        let (page, y) = layout.places.get(anchor).copied().unwrap_or_default();
        XyzDestination::new(page, Point::from_xy(0.0, y - 8.0))
    };

    let configuration = standard.into_iter().fold(
        ConfigurationBuilder::new(),
        ConfigurationBuilder::with_archival_validator,
    );
    let configuration = configuration
        .finish()
        .map_err(|error| Error::Pdf(format!("{error:?}")))?;
    let mut pdf = krilla::Document::new_with(SerializeSettings {
        configuration,
        ..SerializeSettings::default()
    });
    let mut tags = Tags::new();
    for (index, page) in pages.iter().enumerate() {
        let (width, height) = page.paper.size();
        let mut sheet =
            pdf.start_page_with(PageSettings::from_wh(width, height).unwrap_or_default());
        let mut painter = Painter {
            surface: sheet.surface(),
            shapers: &mut shapers,
            tags: &mut tags,
            main_colour: document.cover.colour(),
            links: Vec::new(),
        };
        let margins = (index > 0 || document.cover.is_handout).then(|| {
            (
                (0.0, 0.0),
                margins(&document.cover, page.paper, index + 1, count),
            )
        });
        for (origin, marks) in page.groups.iter().chain(&margins) {
            for mark in marks {
                painter.mark(*origin, mark);
            }
        }
        for link in painter.finish() {
            let target = Target::Destination(destination(&link.to).into());
            let annotation = sheet.add_tagged_annotation(Annotation::new_link(
                LinkAnnotation::new(link.area, target),
                Some("Link within the report".into()),
            ));
            tags.add_link(link.group, annotation);
        }
        sheet.finish();
    }

    let mut outline = Outline::new();
    let mut headings = document
        .headings()
        .filter(|heading| heading.level < Heading::MINOR)
        .peekable();
    for node in bookmarks(&mut headings, 1, &destination) {
        outline.push_child(node);
    }
    pdf.set_outline(outline);
    pdf.set_metadata(metadata(&document.cover));
    pdf.set_tag_tree(tags.into_tree());

    let bytes = pdf
        .finish()
        .map_err(|error| Error::Pdf(error.to_string()))?;
    let missing = shapers
        .into_iter()
        .flat_map(|shaper| shaper.missing)
        .collect();
    Ok(Rendered {
        bytes,
        warnings: missing_glyphs(&missing, "the PDF"),
    })
}

fn bookmarks<'a>(
    headings: &mut Peekable<impl Iterator<Item = &'a Heading>>,
    level: u8,
    destination: &impl Fn(&Anchor) -> XyzDestination,
) -> Vec<OutlineNode> {
    let mut nodes = Vec::new();
    while let Some(heading) = headings.next_if(|heading| heading.level >= level) {
        let mut node = OutlineNode::new(heading.numbered(), destination(&heading.anchor));
        for child in bookmarks(headings, level + 1, destination) {
            node.push_child(child);
        }
        nodes.push(node);
    }
    nodes
}

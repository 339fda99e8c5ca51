//! The main part of the Word file.

use quick_xml::escape::escape;

use super::{
    styles::{List, numbered},
    xml::{self, FIELD_END, KEEP_NEXT, TAB, paragraph, run, runs, shading, twips},
};
use crate::report::{
    diagram::{Diagram, Figure},
    document::{Block, Cover, Document, Heading, Tone, with_lead_ins},
    look::{Align, CELL_PADDING, Colour, Paper, Style, UNBROKEN_LINES},
    table::{Table, TableRow},
    write::pages::{Pages, holds_next},
};

/// On the band, whatever a company's style for a title is.
const WHITE: &str = r#"<w:color w:val="FFFFFF"/>"#;
/// Verdana and DejaVu Sans, which stand in where Arial is missing, are about this much wider.
const WIDER_FONT: f32 = 1.2;
/// Ids of drawings must differ from those in a company's header.
const FIRST_DRAWING: usize = 100_000;

const NO_NUMBER: &str = r#"<w:numPr><w:ilvl w:val="0"/><w:numId w:val="0"/></w:numPr><w:ind w:left="0" w:firstLine="0"/>"#;

/// The part's XML, and the diagrams that it refers to as `picture1` and onwards.
pub fn write(document: &Document) -> (String, Vec<&Diagram>) {
    let mut body = Body {
        xml: String::new(),
        pictures: Vec::new(),
        paper: Paper::Portrait,
    };
    if !document.cover.is_handout {
        if let Some(logo) = &document.logo {
            body.pictures.push(logo);
            body.xml += &(paragraph(
                "Figure",
                "",
                &picture(logo, body.paper, body.pictures.len(), "Logo"),
            ) + &paragraph("BodyText", "", ""));
        }
        body.xml += &band(&document.cover);
        for block in &document.cover.blocks {
            body.block(block, false);
        }
        body.xml += &paragraph("SectionEnd", &section(Paper::Portrait, false), "");
        if !document.cover.control.is_empty() {
            body.xml += &paragraph("TOCHeading", "", &run("Document control"));
            for block in &document.cover.control {
                body.block(block, false);
            }
        }
        body.xml += &contents(document);
    }
    for (paper, blocks) in document.runs() {
        if !body.xml.is_empty() {
            body.xml += &paragraph("SectionEnd", &section(body.paper, true), "");
        }
        body.paper = paper;
        for (block, leads) in with_lead_ins(blocks) {
            body.block(block, leads);
        }
    }
    let end = paragraph("SectionEnd", "", "") + &section(body.paper, true);
    (
        xml::part("document", &format!("<w:body>{}{end}</w:body>", body.xml)),
        body.pictures,
    )
}

/// The XML of the document's text, and its pictures.
struct Body<'a> {
    xml: String,
    pictures: Vec<&'a Diagram>,
    paper: Paper,
}

impl<'a> Body<'a> {
    fn block(&mut self, block: &'a Block, leads: bool) {
        let keep = if leads { KEEP_NEXT } else { "" };
        let xml = match block {
            Block::Heading(heading) => {
                let title = xml::bookmark(&heading.anchor, &run(&heading.title));
                let page = if heading.starts_page {
                    "<w:pageBreakBefore/>"
                } else {
                    ""
                };
                // Set here too, because a company's own styles know nothing of our lists.
                let number = match heading.level {
                    Heading::MINOR => String::new(),
                    _ if heading.number.is_empty() => NO_NUMBER.into(),
                    level => numbered(
                        level - 1,
                        if heading.is_appendix {
                            List::Appendices
                        } else {
                            List::Chapters
                        },
                    ),
                };
                paragraph(
                    &format!("Heading{}", heading.level),
                    &[page, &number].concat(),
                    &title,
                )
            }
            Block::Paragraph(text) => {
                // A table has no space after it, and a company's style may have none before.
                let gap = if self.xml.ends_with("</w:tbl>") {
                    r#"<w:spacing w:before="120"/>"#
                } else {
                    ""
                };
                paragraph("BodyText", &[keep, gap].concat(), &runs(text))
            }
            Block::Small(text) => paragraph("SmallPrint", "", &runs(text)),
            Block::Callout(Tone::Result, text) => paragraph("Result", keep, &runs(text)),
            Block::Callout(Tone::Warning, text) => paragraph("Warning", "", &runs(text)),
            Block::List(items) => items
                .iter()
                .map(|item| paragraph("ListBullet", &numbered(0, List::Bullets), &runs(item)))
                .collect(),
            Block::Facts(table) | Block::Table(table) => grid(table, self.paper, leads),
            Block::Figure(figure) => self.figure(figure),
        };
        self.xml += &xml;
    }

    fn figure(&mut self, figure: &'a Figure) -> String {
        let mut out = String::new();
        for (index, diagram) in figure.parts.iter().enumerate() {
            self.pictures.push(diagram);
            let title = figure.part_caption(index);
            out += &paragraph(
                "Figure",
                "",
                &picture(diagram, self.paper, self.pictures.len(), &title),
            );
            out += &paragraph(
                "FigureCaption",
                "",
                &xml::caption(
                    "Figure",
                    figure.number,
                    index == 0,
                    figure.anchor.as_ref(),
                    &title,
                ),
            );
        }
        out
    }
}

fn section(paper: Paper, margins: bool) -> String {
    let references = match margins {
        true => format!(
            r#"<w:headerReference w:type="default" r:id="header{paper:?}"/><w:footerReference w:type="default" r:id="footer{paper:?}"/>"#
        ),
        false => String::new(),
    };
    let (width, height) = paper.size();
    let orient = if paper == Paper::Landscape {
        "landscape"
    } else {
        "portrait"
    };
    let [width, height, top, side, bottom] =
        [width, height, Paper::TOP, Paper::SIDE, Paper::BOTTOM].map(twips);
    format!(
        r#"<w:sectPr>{references}<w:pgSz w:w="{width}" w:h="{height}" w:orient="{orient}"/><w:pgMar w:top="{top}" w:right="{side}" w:bottom="{bottom}" w:left="{side}" w:header="600" w:footer="580" w:gutter="0"/></w:sectPr>"#
    )
}

/// The title on a band of colour.
fn band(cover: &Cover) -> String {
    let width = twips(Paper::Portrait.text_width());
    let padding = ["top", "left", "bottom", "right"]
        .map(|side| format!(r#"<w:{side} w:w="480" w:type="dxa"/>"#));
    format!(
        r#"<w:tbl><w:tblPr><w:tblW w:w="{width}" w:type="dxa"/><w:tblLayout w:type="fixed"/><w:tblCellMar>{}</w:tblCellMar></w:tblPr><w:tblGrid><w:gridCol w:w="{width}"/></w:tblGrid><w:tr><w:trPr><w:trHeight w:val="5200"/></w:trPr><w:tc><w:tcPr>{}<w:vAlign w:val="bottom"/></w:tcPr>{}{}</w:tc></w:tr></w:tbl>{}"#,
        padding.concat(),
        shading(Colour::NAVY),
        paragraph("Title", "", &xml::styled_run(WHITE, &cover.title)),
        paragraph("Subtitle", "", &xml::styled_run(WHITE, &cover.subtitle)),
        paragraph("BodyText", "", ""),
    )
}

/// A contents field, filled in with the page numbers of our own layout until Word updates it.
fn contents(document: &Document) -> String {
    let pages = Pages::of(document);
    let count = document.contents().count();
    let entries = document.contents().enumerate().map(|(index, heading)| {
        let page = xml::field(
            &format!(r"PAGEREF {} \h", heading.anchor.as_str()),
            pages.number_of(&heading.anchor),
        );
        let line = [&run(&heading.number), TAB, &run(&heading.title), TAB, &page].concat();
        let start = if index == 0 {
            xml::field_start(r#"TOC \o "1-2" \h \z"#)
        } else {
            String::new()
        };
        let end = if index + 1 == count { FIELD_END } else { "" };
        paragraph(
            &format!("TOC{}", heading.level),
            "",
            &(start + &xml::link(&heading.anchor, &line) + end),
        )
    });
    paragraph("TOCHeading", "", &run("Contents")) + &entries.collect::<String>()
}

fn grid(table: &Table, paper: Paper, leads: bool) -> String {
    let widths = table.widths_for_a_font(paper.text_width(), WIDER_FONT);
    let mut out = match table.caption.as_str() {
        "" => paragraph("TableGap", "", ""),
        title => paragraph(
            "Caption",
            "",
            &xml::caption("Table", table.number, true, table.anchor.as_ref(), title),
        ),
    };
    out += &format!(
        r#"<w:tbl><w:tblPr><w:tblStyle w:val="ReportTable"/><w:tblW w:w="{}" w:type="dxa"/>{}<w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>"#,
        twips(paper.text_width()),
        if table.is_form {
            all_rules()
        } else {
            String::new()
        }
    );
    out.extend(
        widths
            .iter()
            .map(|&width| format!(r#"<w:gridCol w:w="{}"/>"#, twips(width))),
    );
    out += "</w:tblGrid>";
    out.extend(
        table
            .header()
            .map(|header| row(table, &header, &widths, RowKind::Header)),
    );
    let place = |index| {
        let heads_a_group = table.is_form
            && table
                .rows
                .get(index)
                .is_some_and(|row: &TableRow| row.shaded);
        RowKind::Body {
            holds_next: leads || heads_a_group || holds_next(index, table.rows.len()),
        }
    };
    out.extend(
        table
            .rows
            .iter()
            .enumerate()
            .map(|(index, each)| row(table, each, &widths, place(index))),
    );
    out + "</w:tbl>"
}

fn all_rules() -> String {
    let rule = |side: &str| {
        format!(
            r#"<w:{side} w:val="single" w:sz="4" w:space="0" w:color="{}"/>"#,
            Colour::RULE
        )
    };
    format!(
        "<w:tblBorders>{}</w:tblBorders>",
        ["top", "left", "bottom", "right", "insideH", "insideV"]
            .map(rule)
            .concat()
    )
}

/// Whether a table's row is its heading.
enum RowKind {
    Header,
    Body { holds_next: bool },
}

fn row(table: &Table, row: &TableRow, widths: &[f32], place: RowKind) -> String {
    let short = table
        .wrapped(row, widths)
        .all(|lines| lines.len() <= UNBROKEN_LINES);
    let whole = if short { "<w:cantSplit/>" } else { "" };
    let (style, repeat, keep, ground) = match place {
        RowKind::Header => ("TableHeading", "<w:tblHeader/>", true, Some(Colour::NAVY)),
        RowKind::Body { holds_next } => (
            "TableText",
            "",
            holds_next && short,
            row.shaded.then_some(Colour::MIST),
        ),
    };
    let keep = if keep { KEEP_NEXT } else { "" };
    let ground = ground.map(shading).unwrap_or_default();
    let mut anchor = row.anchor.as_ref();
    let cells = row
        .cells
        .iter()
        .zip(widths)
        .zip(&table.columns)
        .map(|((cell, &width), column)| {
            let align = match column.align {
                Align::Left if column.indent > 0.0 => {
                    &format!(r#"<w:ind w:left="{}"/>"#, twips(column.indent))
                }
                Align::Left => "",
                Align::Centre => r#"<w:jc w:val="center"/>"#,
                Align::Right => r#"<w:jc w:val="right"/>"#,
            };
            let content = anchor
                .take()
                .map_or_else(|| runs(cell), |anchor| xml::bookmark(anchor, &runs(cell)));
            let content = paragraph(style, &format!("{keep}{align}"), &content);
            format!(
                r#"<w:tc><w:tcPr><w:tcW w:w="{}" w:type="dxa"/>{ground}</w:tcPr>{content}</w:tc>"#,
                twips(width)
            )
        });
    let height = Style::CELL.leading * row.room as f32 + 2.0 * CELL_PADDING.1;
    let room = (row.room > 0).then(|| format!(r#"<w:trHeight w:val="{}"/>"#, twips(height)));
    let room = room.unwrap_or_default();
    format!(
        "<w:tr><w:trPr>{whole}{room}{repeat}</w:trPr>{}</w:tr>",
        cells.collect::<String>()
    )
}

fn picture(diagram: &Diagram, paper: Paper, id: usize, description: &str) -> String {
    const UNITS_PER_POINT: f32 = 12700.0;
    const DRAWING: &str = "http://schemas.openxmlformats.org/drawingml/2006";
    let units = |points: f32| (points * diagram.scale_on(paper) * UNITS_PER_POINT) as u64;
    let drawing = FIRST_DRAWING + id;
    let size = format!(
        r#"cx="{}" cy="{}""#,
        units(diagram.width),
        units(diagram.height)
    );
    format!(
        r#"<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent {size}/><wp:docPr id="{drawing}" name="Picture {id}" descr="{}"/><a:graphic xmlns:a="{DRAWING}/main"><a:graphicData uri="{DRAWING}/picture"><pic:pic xmlns:pic="{DRAWING}/picture"><pic:nvPicPr><pic:cNvPr id="{id}" name="picture{id}.png"/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed="picture{id}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"#,
        escape(description)
    )
}

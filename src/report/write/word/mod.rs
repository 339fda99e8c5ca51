//! Word: the parts of an Office Open XML package.

mod body;
mod picture;
mod styles;
mod xml;

use std::io::{Cursor, Write};

use quick_xml::escape::escape;
use rayon::prelude::*;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use super::missing_glyphs;
use crate::report::document::{Cover, Document};
use crate::report::font;
use crate::report::look::{Colour, Paper, Style};
use crate::report::{Error, PROGRAM, Rendered};
use xml::{DECLARATION, RELATIONSHIPS, TAB, field, paragraph, part, run};

const PACKAGE: &str = "http://schemas.openxmlformats.org/package/2006";
/// Only Word knows where its pages break, so it is asked to refresh the contents on opening.
const SETTINGS: &str = r#"<w:updateFields w:val="true"/><w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>"#;

/// A part that the document refers to. Its name is also the id of the relationship.
struct Part {
    name: String,
    kind: &'static str,
    xml: String,
}

pub fn write(document: &Document) -> Result<Rendered, Error> {
    let (body, diagrams) = body::write(document);
    let pictures: Option<Vec<Vec<u8>>> = diagrams.par_iter().map(|diagram| picture::png(diagram)).collect();
    let pictures = pictures.ok_or_else(|| Error::Word("a figure could not be drawn".into()))?;
    let bytes = package(&document.cover, body, &pictures).map_err(|error| Error::Word(error.to_string()))?;
    let warnings = missing_glyphs(&picture::missing(&diagrams), "the figures of the Word file");
    Ok(Rendered { bytes, warnings })
}

fn package(cover: &Cover, body: String, pictures: &[Vec<u8>]) -> zip::result::ZipResult<Vec<u8>> {
    let parts = parts(cover);
    let media = |index: usize| format!("media/picture{}.png", index + 1);
    let to_parts = parts
        .iter()
        .map(|part| (part.name.clone(), format!("{RELATIONSHIPS}/{}", part.kind), format!("{}.xml", part.name)));
    let to_pictures = (0..pictures.len())
        .map(|index| (format!("picture{}", index + 1), format!("{RELATIONSHIPS}/image"), media(index)));
    let roots = [
        ("document".into(), format!("{RELATIONSHIPS}/officeDocument"), "word/document.xml".into()),
        ("core".into(), format!("{PACKAGE}/relationships/metadata/core-properties"), "docProps/core.xml".into()),
    ];
    let fixed = [
        ("[Content_Types].xml", content_types(&parts)),
        ("_rels/.rels", relationships(roots.into_iter())),
        ("word/document.xml", body),
        ("word/_rels/document.xml.rels", relationships(to_parts.chain(to_pictures))),
        ("docProps/core.xml", properties(cover)),
    ];
    let fixed = fixed.iter().map(|(name, xml)| ((*name).to_owned(), xml.as_bytes()));
    let parts = parts.iter().map(|part| (format!("word/{}.xml", part.name), part.xml.as_bytes()));
    let pictures = pictures.iter().enumerate().map(|(index, png)| (format!("word/{}", media(index)), png.as_slice()));

    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default()
        .compression_method(CompressionMethod::Deflated)
        .last_modified_time(zip::DateTime::default());
    for (name, bytes) in fixed.chain(parts).chain(pictures) {
        zip.start_file(name, options)?;
        zip.write_all(bytes)?;
    }
    Ok(zip.finish()?.into_inner())
}

fn parts(cover: &Cover) -> Vec<Part> {
    let single = |kind: &'static str, xml| Part { name: kind.into(), kind, xml };
    let mut parts = vec![
        single("styles", styles::styles()),
        single("numbering", styles::numbering()),
        single("settings", part("settings", SETTINGS)),
    ];
    let status = xml::styled_run(&format!(r#"<w:b/><w:color w:val="{}"/>"#, Colour::AMBER), &cover.status);
    let page = run("Page ") + &field("PAGE", 1) + &run(" of ") + &field("NUMPAGES", 1);
    for paper in [Paper::Portrait, Paper::Landscape] {
        let tabs = format!("<w:tabs>{}</w:tabs>", xml::right_tab(paper.text_width(), "none"));
        let lines =
            [("header", "hdr", "Header", &cover.title, &status), ("footer", "ftr", "Footer", &cover.footer, &page)];
        parts.extend(lines.map(|(kind, root, style, left, right)| {
            let left = font::fit(left, Style::SMALL.size, false, paper.text_width() - 120.0, 1).concat();
            let xml = part(root, &paragraph(style, &tabs, &(run(&left) + TAB + right)));
            Part { name: format!("{kind}{paper:?}"), kind, xml }
        }));
    }
    parts
}

fn content_types(parts: &[Part]) -> String {
    let entry = |name: &str, kind: &str| {
        format!(
            r#"<Override PartName="/word/{name}.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.{kind}+xml"/>"#
        )
    };
    let entries: String = parts.iter().map(|part| entry(&part.name, part.kind)).collect();
    format!(
        r#"{DECLARATION}<Types xmlns="{PACKAGE}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/><Default Extension="png" ContentType="image/png"/><Override PartName="/docProps/core.xml" ContentType="application/vnd.openxmlformats-package.core-properties+xml"/>{}{entries}</Types>"#,
        entry("document", "document.main")
    )
}

/// From the id, type and target of each.
fn relationships(all: impl Iterator<Item = (String, String, String)>) -> String {
    let entries = all.map(|(id, kind, target)| format!(r#"<Relationship Id="{id}" Type="{kind}" Target="{target}"/>"#));
    format!(
        r#"{DECLARATION}<Relationships xmlns="{PACKAGE}/relationships">{}</Relationships>"#,
        entries.collect::<String>()
    )
}

fn properties(cover: &Cover) -> String {
    format!(
        r#"{DECLARATION}<cp:coreProperties xmlns:cp="{PACKAGE}/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>{}</dc:title><dc:creator>{PROGRAM}</dc:creator></cp:coreProperties>"#,
        escape(&cover.title)
    )
}

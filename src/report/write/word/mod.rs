//! Word.

mod body;
mod company;
mod package;
mod picture;
mod styles;
mod xml;

use company::CompanyFile;
use package::Package;
use rayon::prelude::*;
use xml::{TAB, field, paragraph, part, run};

use super::missing_glyphs;
use crate::report::{
    Error, Rendered,
    diagram::Diagram,
    document::{Cover, Document},
    font,
    look::{Colour, Paper, Style},
};

/// Only Word knows where its pages break, so it is asked to refresh the contents on opening.
const SETTINGS: &str = r#"<w:updateFields w:val="true"/><w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>"#;

pub fn write(document: &Document) -> Result<Rendered, Error> {
    let cover = &document.cover;
    let (body, diagrams) = body::write(document);
    let mut package = Package::new(body);
    package.add("styles", "styles", styles::styles());
    package.add("numbering", "numbering", styles::numbering());
    package.add("settings", "settings", part("settings", SETTINGS));
    add_margins(&mut package, cover);
    let pictures: Option<Vec<(Vec<u8>, &str)>> = diagrams
        .par_iter()
        .map(|diagram| encoded(diagram))
        .collect();
    for (bytes, extension) in
        pictures.ok_or_else(|| Error::Word("a figure could not be drawn".into()))?
    {
        package.add_picture(bytes, extension);
    }
    package.replace_everywhere(
        &format!(r#"="{}""#, Colour::NAVY),
        &format!(r#"="{}""#, cover.colour()),
    );
    if let Some(bytes) = &cover.style.word_file {
        let lent = lend(bytes, &mut package, cover);
        lent.map_err(|error| {
            Error::Word(format!(
                "the company's report.docx cannot be used, as {error}"
            ))
        })?;
    }
    let bytes = package
        .zipped(cover)
        .map_err(|error| Error::Word(error.to_string()))?;
    let warnings = missing_glyphs(&picture::missing(&diagrams), "the figures of the Word file");
    Ok(Rendered { bytes, warnings })
}

/// With its extension.
fn encoded(diagram: &Diagram) -> Option<(Vec<u8>, &'static str)> {
    match diagram.image() {
        Some(image) => Some((image.bytes.to_vec(), image.encoding.extension())),
        None => Some((picture::png(diagram)?, "png")),
    }
}

fn status(cover: &Cover) -> String {
    xml::styled_run(
        &format!(r#"<w:b/><w:color w:val="{}"/>"#, Colour::AMBER),
        &cover.status,
    )
}

fn add_margins(package: &mut Package, cover: &Cover) {
    let status = status(cover);
    let page = run("Page ") + &field("PAGE", 1) + &run(" of ") + &field("NUMPAGES", 1);
    for paper in [Paper::Portrait, Paper::Landscape] {
        let tabs = format!(
            "<w:tabs>{}</w:tabs>",
            xml::right_tab(paper.text_width(), "none")
        );
        let lines = [
            ("header", "hdr", "Header", &cover.title, &status),
            ("footer", "ftr", "Footer", &cover.footer, &page),
        ];
        for (kind, root, style, left, right) in lines {
            let left = font::fit(
                left,
                Style::SMALL.size,
                false,
                paper.text_width() - 120.0,
                1,
            )
            .concat();
            let xml = part(root, &paragraph(style, &tabs, &(run(&left) + TAB + right)));
            package.add(&format!("{kind}{paper:?}"), kind, xml);
        }
    }
}

fn lend(bytes: &[u8], package: &mut Package, cover: &Cover) -> Result<(), company::Error> {
    let mut file = CompanyFile::open(bytes)?;
    let mark = paragraph("SmallPrint", r#"<w:jc w:val="right"/>"#, &status(cover));
    file.lend_margin(
        package,
        "header",
        if cover.status.is_empty() { "" } else { &mark },
    )?;
    file.lend_margin(
        package,
        "footer",
        &paragraph("SmallPrint", "", &run(&cover.footer)),
    )?;
    file.lend_styles(package)
}

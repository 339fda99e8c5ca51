//! Reads each format back.

use std::{
    io::{Cursor, Read},
    process::Command,
};

use hra_workshop::{
    model::Session,
    report::{Format, render},
};

pub fn bytes(session: &Session, format: Format) -> Vec<u8> {
    render(session, format).unwrap().bytes
}

pub fn source(session: &Session, format: Format) -> String {
    String::from_utf8(bytes(session, format)).unwrap()
}

/// Fails unless the text is well-formed.
pub fn xml(text: &str) -> roxmltree::Document<'_> {
    let options = roxmltree::ParsingOptions {
        allow_dtd: true,
        ..Default::default()
    };
    roxmltree::Document::parse_with_options(text, options).unwrap()
}

pub fn elements<'a>(
    document: &'a roxmltree::Document<'a>,
    name: &'a str,
) -> impl Iterator<Item = roxmltree::Node<'a, 'a>> {
    document
        .descendants()
        .filter(move |node| node.tag_name().name() == name)
}

/// Whatever its namespace.
pub fn attribute<'a>(node: roxmltree::Node<'a, 'a>, name: &str) -> Option<&'a str> {
    node.attributes()
        .find(|attribute| attribute.name() == name)
        .map(|attribute| attribute.value())
}

pub fn text_of(node: roxmltree::Node) -> String {
    let piece = |node: roxmltree::Node| match node.tag_name().name() {
        "p" | "br" | "td" | "th" | "li" | "text" | "tab" => " ".to_owned(),
        _ if node.is_text() && node.parent().unwrap().tag_name().name() != "instrText" => {
            node.text().unwrap().to_owned()
        }
        _ => String::new(),
    };
    node.descendants().map(piece).collect()
}

/// The name and the content of each part of a Word file.
pub fn parts(docx: &[u8]) -> Vec<(String, Vec<u8>)> {
    let mut archive = zip::ZipArchive::new(Cursor::new(docx)).unwrap();
    let part = |index| {
        let mut file = archive.by_index(index).unwrap();
        let mut content = Vec::new();
        file.read_to_end(&mut content).unwrap();
        (
            file.enclosed_name()
                .unwrap()
                .to_string_lossy()
                .replace('\\', "/"),
            content,
        )
    };
    (0..zip::ZipArchive::new(Cursor::new(docx)).unwrap().len())
        .map(part)
        .collect()
}

pub fn part(docx: &[u8], name: &str) -> String {
    String::from_utf8(
        parts(docx)
            .into_iter()
            .find(|part| part.0 == name)
            .unwrap()
            .1,
    )
    .unwrap()
}

/// What one of Poppler's programs prints for a PDF, or `None` if it is not installed.
pub fn poppler(program: &str, options: &[&str], pdf: &[u8], after: &[&str]) -> Option<String> {
    if !crate::field::can_run(&[program, "-v"]) {
        return None;
    }
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, pdf).unwrap();
    let output = Command::new(program)
        .args(options)
        .arg(file.path())
        .args(after)
        .output()
        .unwrap();
    assert!(
        output.status.success() && output.stderr.is_empty(),
        "{output:?}"
    );
    Some(String::from_utf8(output.stdout).unwrap())
}

pub fn pdf_pages(pdf: &[u8]) -> Option<Vec<String>> {
    Some(
        poppler("pdftotext", &["-raw"], pdf, &["-"])?
            .split_terminator('\u{c}')
            .map(squeezed)
            .collect(),
    )
}

pub fn squeezed(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// What a reader sees in each format, on one line. Every XML part is parsed on the way.
pub fn in_every_format(session: &Session) -> Vec<(Format, String)> {
    let read = |format| {
        let text = match format {
            Format::Text => source(session, format),
            Format::Markdown => source(session, format)
                .replace("**", "")
                .replace('\\', "")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&"),
            Format::Html => text_of(xml(&source(session, format)).root()),
            Format::Pdf => pdf_pages(&bytes(session, format))?.join(" "),
            Format::Word => {
                let parts = parts(&bytes(session, format))
                    .into_iter()
                    .filter(|part| !part.0.ends_with(".png"));
                parts
                    .map(|part| text_of(xml(str::from_utf8(&part.1).unwrap()).root()))
                    .collect()
            }
        };
        Some((format, squeezed(&text)))
    };
    Format::ALL.into_iter().filter_map(read).collect()
}

#[track_caller]
pub fn assert_holds(text: &str, wanted: &[&str]) {
    let absent: Vec<_> = wanted
        .iter()
        .filter(|wanted| !text.contains(**wanted))
        .collect();
    assert!(
        absent.is_empty(),
        "absent: {absent:?}\nfrom: {}",
        text.chars().take(3000).collect::<String>()
    );
}

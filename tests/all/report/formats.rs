//! Each format stays valid, whatever is typed.

use std::collections::HashSet;

use hra_workshop::{
    model::Session,
    report::{
        Format, TextOptions,
        document::{Block, Cover, Document},
        preview, render, render_text,
        table::{Column, Table, TableRow},
        write,
    },
};
use unicode_width::UnicodeWidthStr;

use super::{reading::*, studies::*};

const HOSTILE: &str = "<script>\"'&amp;]]></w:t> | *a* _b_ `c` ``` [d](e) \\ \u{0}\u{1b}[31m\u{b}\u{ffff}\u{202e}\r\n# 1. - $x$";

fn hostile() -> Session {
    let mut session = with_every_text(example(), HOSTILE);
    // Otherwise the markup would be taken for a name, and replaced.
    for one in session.participants.iter_mut() {
        one.may_name = true;
    }
    session
}

#[test]
fn extensions_name_the_formats() {
    let found = ["txt", "MD", ".html", "htm", "Pdf", "docx", "doc", ""].map(Format::from_extension);
    let wanted = [
        Format::Text,
        Format::Markdown,
        Format::Html,
        Format::Html,
        Format::Pdf,
        Format::Word,
    ];
    assert_eq!(
        found.to_vec(),
        wanted
            .map(Some)
            .into_iter()
            .chain([None, None])
            .collect::<Vec<_>>()
    );
}

#[test]
fn markup_and_control_characters_in_every_field_stay_text() {
    let session = hostile();
    for (format, text) in in_every_format(&session) {
        assert_holds(&text, &["0.257", "<script>\"'&amp;]]></w:t> | *a* _b_"]);
        assert!(
            !text.contains(|c: char| c.is_control() || c == '\u{202e}' || c == '\u{ffff}'),
            "{format:?}"
        );
    }
    assert_eq!(
        elements(&xml(&source(&session, Format::Html)), "script").count(),
        0
    );
}

#[test]
fn markdown_escapes_markup_and_keeps_its_tables_whole() {
    let markdown = source(&hostile(), Format::Markdown);
    let mut fence = None;
    let mut cells = None;
    for line in markdown.lines() {
        match fence {
            Some(open) => fence = (line != open).then_some(open),
            None if line.starts_with("```") => fence = line.strip_suffix("text"),
            None => {
                assert!(
                    ["<script", " *a*", " _b_", " `c`", " [d]"]
                        .iter()
                        .all(|markup| !line.contains(markup)),
                    "{line}"
                );
                assert!(!line.starts_with("# 1."), "{line}");
                let bars = line.starts_with('|').then(|| {
                    line.replace("\\\\", "")
                        .replace("\\|", "")
                        .matches('|')
                        .count()
                });
                assert!(cells.is_none() || bars.is_none() || cells == bars, "{line}");
                cells = bars;
            }
        }
    }
    assert_eq!(fence, None);
}

#[test]
fn a_markdown_paragraph_never_becomes_a_list_or_a_rule() {
    let blocks = ["1. one", "- two", "---", "    four", "1.5 stays"].map(Block::paragraph);
    let markdown = write(
        &Document::new(Cover::default(), blocks.into()),
        Format::Markdown,
    )
    .unwrap()
    .bytes;
    assert!(markdown.ends_with(b"1\\. one\n\n\\- two\n\n\\---\n\nfour\n\n1.5 stays\n"));
}

#[test]
fn the_same_study_gives_the_same_bytes() {
    for format in Format::ALL {
        assert!(
            bytes(&recovery(), format) == bytes(&recovery(), format),
            "{format:?}"
        );
    }
}

#[test]
fn text_keeps_to_its_width() {
    for session in [
        example(),
        with_every_text(branching(), &"東京e\u{301}".repeat(15)),
    ] {
        for width in [20, 47, 80, 132] {
            let lines = preview(&session, width);
            assert_eq!(
                lines.iter().find(|line| line.text.width() > width),
                None,
                "{width}"
            );
            assert_eq!(
                lines
                    .iter()
                    .find(|line| line.heading == Some(1))
                    .unwrap()
                    .text,
                "1 Summary"
            );
        }
    }
}

#[test]
fn ascii_text_of_an_ascii_study_is_all_ascii() {
    for session in [example(), recovery()] {
        let text = render_text(
            &session,
            TextOptions {
                width: 80,
                ascii: true,
            },
        );
        assert_eq!(text.lines().find(|line| !line.is_ascii()), None);
    }
}

#[test]
fn a_table_too_wide_for_text_becomes_records() {
    let text = |columns: usize| {
        let row = TableRow::new(vec!["some words that need room"; columns]);
        let table = Table::new(
            "",
            (1..=columns).map(|number| Column::text(format!("C{number}"), 1.0)),
            [row],
        );
        String::from_utf8(
            write(
                &Document::new(Cover::default(), vec![table.into()]),
                Format::Text,
            )
            .unwrap()
            .bytes,
        )
        .unwrap()
    };
    assert_holds(
        &text(2),
        &["some words that need room  some words that need room\n"],
    );
    assert_holds(
        &text(8),
        &["C1: some words that need room\n  C2  some words that need room\n"],
    );
}

#[test]
fn html_needs_nothing_else_and_every_link_arrives() {
    let html = source(&example(), Format::Html);
    let page = xml(&html);
    let ids: HashSet<String> = page
        .descendants()
        .filter_map(|node| Some(format!("#{}", node.attribute("id")?)))
        .collect();
    let links: Vec<&str> = page
        .descendants()
        .filter_map(|node| node.attribute("href").or(node.attribute("src")))
        .collect();
    assert!(links.len() > 100 && links.iter().all(|link| ids.contains(*link)));
    assert!(!html.contains("url(") && elements(&page, "svg").count() >= 6);
}

#[test]
fn word_has_styles_contents_repeated_headers_and_landscape_pages() {
    let docx = bytes(&example(), Format::Word);
    let [body, styles, relationships] = ["document.xml", "styles.xml", "_rels/document.xml.rels"]
        .map(|name| part(&docx, &format!("word/{name}")));
    let [body, styles, relationships] = [&body, &styles, &relationships].map(|text| xml(text));
    let values = |document, element, name| -> HashSet<&str> {
        elements(document, element)
            .filter_map(|node| attribute(node, name))
            .collect()
    };
    assert!(values(&body, "pStyle", "val").is_subset(&values(&styles, "style", "styleId")));
    assert!(values(&body, "hyperlink", "anchor").is_subset(&values(
        &body,
        "bookmarkStart",
        "name"
    )));
    assert!(values(&body, "blip", "embed").is_subset(&values(
        &relationships,
        "Relationship",
        "Id"
    )));
    let names: HashSet<String> = parts(&docx).into_iter().map(|part| part.0).collect();
    assert!(
        values(&relationships, "Relationship", "Target")
            .iter()
            .all(|target| names.contains(&format!("word/{target}")))
    );
    assert_eq!(
        values(&body, "pgSz", "orient"),
        HashSet::from(["portrait", "landscape"])
    );
    assert!(elements(&body, "tblHeader").count() > 20 && elements(&body, "blip").count() >= 6);
    assert_holds(
        &squeezed(&text_of(body.root())),
        &["Contents 1 Summary 3 2 Input to the QRA 4"],
    );
    assert_holds(
        &part(&docx, "word/footerPortrait.xml"),
        &[" PAGE ", " NUMPAGES "],
    );
}

#[test]
fn european_letters_are_drawn_and_a_missing_glyph_is_reported() {
    let letters = "Åsgård ÆØÄÖÐÞ Łódź Győr Příbram Șțß Αθήνα Мурманск ×≥≤±≈→";
    let study = |title: &str| {
        parse(&format!(
            "{{format: 1, scenarios: [{{id: a, summary: {title}, events: [{{id: e, title: {title}}}]}}]}}"
        ))
    };
    let pdf = render(&study(letters), Format::Pdf).unwrap();
    assert_eq!(pdf.warnings, Vec::<String>::new());
    if let Some(pages) = &pdf_pages(&pdf.bytes) {
        assert_holds(&pages[2], &[letters]);
    }
    for format in [Format::Pdf, Format::Word] {
        assert_holds(
            &render(&study("Valve 東"), format)
                .unwrap()
                .warnings
                .concat(),
            &["東 (U+6771)"],
        );
    }
}

#[test]
fn libreoffice_opens_the_word_file() {
    if !crate::field::can_run(&["soffice", "--version"]) {
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(
        folder.path().join("report.docx"),
        bytes(&with_every_text(recovery(), HOSTILE), Format::Word),
    )
    .unwrap();
    let profile = format!(
        "-env:UserInstallation=file://{}/profile",
        folder.path().display()
    );
    let convert = [&profile, "--headless", "--convert-to", "pdf", "report.docx"];
    std::process::Command::new("soffice")
        .args(convert)
        .current_dir(&folder)
        .output()
        .unwrap();
    let Some(pages) = pdf_pages(&std::fs::read(folder.path().join("report.pdf")).unwrap()) else {
        return;
    };
    let place = pages
        .iter()
        .position(|page| page.contains("Failure probability: 0.0299"))
        .unwrap();
    assert_holds(
        &pages[place],
        &["1 Summary", "<script>", &format!("Page {} of", place + 1)],
    );
}

//! A Word file as lines and tables, as it would read with every tracked change accepted.

use std::collections::BTreeMap;

use super::{
    document::{Document, Line},
    error::ReadError,
    grid::{Grid, GridRow, brief},
    hierarchy::{Marker, Unit},
    number::{self, Number},
    package::{
        self, Element, Package, PackageError, attribute, child, descendants, setting, switch,
    },
    word_lists::{Item, Lists, Styles, indent_of},
};

/// Twentieths of a point to a space of indent: Word's usual step of 360 is four.
const TWIPS_A_SPACE: usize = 90;

pub fn is_one(bytes: &[u8]) -> bool {
    Package::open(bytes)
        .is_ok_and(|mut package| matches!(package.part("word/document.xml"), Ok(Some(_))))
}

/// Collects a document's lines and tables.
struct Reader<'a> {
    styles: Styles<'a>,
    lists: Lists<'a>,
    document: Document,
    paragraphs: usize,
    has_contents: bool,
    /// The start of a paragraph whose end mark is deleted.
    unfinished: String,
}

pub fn read(bytes: &[u8]) -> Result<Document, ReadError> {
    read_parts(&mut Package::open(bytes).map_err(ReadError::Word)?).map_err(ReadError::Word)
}

fn read_parts(package: &mut Package) -> Result<Document, PackageError> {
    let body = package
        .part("word/document.xml")?
        .ok_or(PackageError::NoText)?;
    let styles = package.part_or_empty("word/styles.xml")?;
    let lists = package.part_or_empty("word/numbering.xml")?;
    let body = package::parse(&body)?;
    let styles = package::parse(&styles)?;
    let lists = package::parse(&lists)?;
    let mut reader = Reader {
        styles: Styles::of(styles.root_element()),
        lists: Lists::of(lists.root_element()),
        document: Document {
            unit: Unit::Paragraph,
            ..Document::default()
        },
        paragraphs: 0,
        has_contents: false,
        unfinished: String::new(),
    };
    for block in body
        .descendants()
        .filter(|node| is_shown(*node) && nearest(*node, "tbl").is_none())
    {
        match block.tag_name().name() {
            "p" => reader.paragraph(block),
            "tbl" => reader.table(block),
            _ => {}
        }
    }
    let mut document = reader.document;
    if reader.has_contents {
        document
            .remarks
            .push("Left out the table of contents.".into());
    }
    let pictures = descendants(body.root(), "blip").count();
    if pictures > 0 {
        document.remarks.push({
            format!(
                "Left out {}.",
                crate::text_layout::text::count(pictures, "picture")
            )
        });
    }
    document.remarks.extend(outside_the_text(package)?);
    Ok(document)
}

fn outside_the_text(package: &mut Package) -> Result<Vec<String>, PackageError> {
    let mut parts: Vec<(String, &str)> = vec![
        ("footnotes".into(), "the footnotes"),
        ("endnotes".into(), "the endnotes"),
        ("comments".into(), "the comments"),
    ];
    parts.extend((1..=9).flat_map(|number| {
        [
            (format!("header{number}"), "a page header"),
            (format!("footer{number}"), "a page footer"),
        ]
    }));
    let mut remarks: Vec<String> = Vec::new();
    for (part, what) in parts {
        let xml = package.part_or_empty(&format!("word/{part}.xml"))?;
        let xml = package::parse(&xml)?;
        let words: Vec<&str> = descendants(xml.root(), "t")
            .filter_map(|text| text.text())
            .collect();
        if !words.is_empty() {
            remarks.push(format!("Left out {what}: `{}`.", brief(&words.join(" "))));
        }
    }
    Ok(remarks)
}

/// A text box is stored twice, for newer and for older programs.
fn is_shown(node: Element) -> bool {
    matches!(node.tag_name().name(), "p" | "tbl") && nearest(node, "Fallback").is_none()
}

fn nearest<'a>(node: Element<'a>, name: &str) -> Option<Element<'a>> {
    node.ancestors()
        .skip(1)
        .find(|above| above.tag_name().name() == name)
}

/// Those that belong to it, and not to another of its kind inside it.
fn own<'a>(parent: Element<'a>, name: &'static str) -> impl Iterator<Item = Element<'a>> {
    descendants(parent, name)
        .filter(move |node| nearest(*node, parent.tag_name().name()) == Some(parent))
}

fn text_of(run: Element) -> String {
    let piece = |part: Element<'_>| -> String {
        match part.tag_name().name() {
            "t" | "delText" => part.text().unwrap_or_default().into(),
            "tab" | "ptab" => "    ".into(),
            "br" | "cr" => "\n".into(),
            "noBreakHyphen" => "-".into(),
            "sym" => symbol(part).into(),
            _ => String::new(),
        }
    };
    run.children().map(piece).collect()
}

/// The signs of the Symbol font that change what a number means.
fn symbol(part: Element<'_>) -> &'static str {
    let code = attribute(part, "char")
        .and_then(|code| u32::from_str_radix(code, 16).ok())
        .unwrap_or_default();
    match (attribute(part, "font"), code & 0xff) {
        (Some("Symbol"), 0x2d) => "−",
        (Some("Symbol"), 0x3c) => "<",
        (Some("Symbol"), 0x3e) => ">",
        (Some("Symbol"), 0x44) => "Δ",
        (Some("Symbol"), 0x6d) => "µ",
        (Some("Symbol"), 0xa3) => "≤",
        (Some("Symbol"), 0xb0) => "°",
        (Some("Symbol"), 0xb1) => "±",
        (Some("Symbol"), 0xb3) => "≥",
        (Some("Symbol"), 0xb4) => "×",
        (Some("Symbol"), 0xb7) => "•",
        _ => "[symbol]",
    }
}

impl<'a> Reader<'a> {
    fn why_left_out(&self, run: Element<'a>) -> Option<&'static str> {
        let properties = self.styles.properties(run);
        let is_on =
            |name: &'static str| properties.iter().find_map(|one| switch(*one, name)) == Some(true);
        let in_a_deleted_row = || child(child(nearest(run, "tr")?, "trPr")?, "del");
        if nearest(run, "del")
            .or(nearest(run, "moveFrom"))
            .or_else(in_a_deleted_row)
            .is_some()
        {
            Some("a tracked deletion")
        } else if is_on("strike") || is_on("dstrike") {
            Some("struck through")
        } else {
            is_on("vanish").then_some("hidden text")
        }
    }

    /// Its text and its place in a list. `None` if it has no end of its own.
    fn contents(&mut self, paragraph: Element<'a>) -> Option<(String, Option<Item>)> {
        let mut text = std::mem::take(&mut self.unfinished);
        let mut left_out: BTreeMap<&str, String> = BTreeMap::new();
        for run in own(paragraph, "r") {
            match self.why_left_out(run) {
                Some(why) => left_out.entry(why).or_default().push_str(&text_of(run)),
                None => text.push_str(&text_of(run)),
            }
        }
        for (why, words) in left_out
            .iter()
            .filter(|(_, words)| !words.trim().is_empty())
        {
            self.document
                .remarks
                .push(format!("Left out, as it is {why}: `{}`.", brief(words)));
            text = text.replace("  ", " ");
        }
        let end_mark = child(paragraph, "pPr").and_then(|own| child(own, "rPr"));
        let is_deleted =
            end_mark.is_some_and(|mark| child(mark, "del").or(child(mark, "moveFrom")).is_some());
        let has_next = paragraph
            .next_sibling_element()
            .is_some_and(|next| next.tag_name().name() == "p");
        if is_deleted && (has_next || text.is_empty()) {
            self.unfinished = text;
            return None;
        }
        Some((text, self.lists.next(&self.styles.properties(paragraph))))
    }

    fn paragraph(&mut self, paragraph: Element<'a>) {
        let Some((text, item)) = self.contents(paragraph) else {
            return;
        };
        let style = self.styles.name(paragraph);
        if style.starts_with("toc") {
            self.has_contents = true;
            return;
        }
        if !text.chars().any(char::is_alphanumeric) {
            return;
        }
        self.paragraphs += 1;
        let properties = self.styles.properties(paragraph);
        let own_indent = child(paragraph, "pPr").and_then(indent_of);
        let twips = own_indent
            .or(item.as_ref().and_then(|item| item.indent))
            .or_else(|| properties.iter().copied().find_map(indent_of));
        let indent = twips.unwrap_or(0).min(20_000) / TWIPS_A_SPACE
            + item.as_ref().map_or(0, |item| 2 * item.level);
        let outline_level = properties
            .iter()
            .find_map(|one| setting(*one, "outlineLvl")?.parse::<usize>().ok());
        let heading = outline_level
            .filter(|level| *level < 9)
            .map(|level| level + 1)
            .or_else(|| style.strip_prefix("heading")?.trim().parse().ok());
        let mut line = Line {
            place: self.paragraphs,
            text: " ".repeat(if heading.is_some() { 0 } else { indent }) + &text,
            marker: heading
                .map(Marker::Heading)
                .or(item.as_ref().map(|item| item.marker)),
            number: if style == "title" {
                Some(Number::new())
            } else {
                item.and_then(|item| item.number)
            },
            is_prose: true,
            notes: String::new(),
        };
        // A warning or a note is often set under its step with a line break.
        if let Some((title, rest)) = line
            .text
            .trim_end()
            .split_once('\n')
            .filter(|(title, _)| !title.trim().is_empty() && number::plan(title).is_none())
        {
            line.notes = rest.into();
            line.text = title.into();
        }
        self.document.lines.push(line);
    }

    fn table(&mut self, table: Element<'a>) {
        let mut grid = Grid {
            name: format!("Table {}", self.document.tables.len() + 1),
            ..Grid::default()
        };
        for (number, element) in (1..).zip(own(table, "tr")) {
            let count = |properties: Option<Element>, name: &'static str| {
                setting(properties?, name)?
                    .parse::<u16>()
                    .ok()
                    .map(usize::from)
            };
            let mut row = GridRow {
                number,
                ..GridRow::default()
            };
            let mut column = count(child(element, "trPr"), "gridBefore").unwrap_or(0);
            for cell in own(element, "tc") {
                let properties = child(cell, "tcPr");
                let is_merged_upwards = properties
                    .and_then(|one| child(one, "vMerge"))
                    .is_some_and(|merge| attribute(merge, "val") != Some("restart"));
                let above = grid
                    .rows
                    .last()
                    .filter(|_| is_merged_upwards)
                    .and_then(|above| above.cells.get(&column));
                let text = Some(self.cell(cell))
                    .filter(|text| !text.trim().is_empty())
                    .or(above.cloned());
                row.cells.extend(text.map(|text| (column, text)));
                column += count(properties, "gridSpan").unwrap_or(1).max(1);
            }
            if !row.cells.is_empty() {
                grid.rows.push(row);
            }
        }
        if !grid.rows.is_empty() {
            self.document.tables.push((self.paragraphs, grid));
        }
    }

    fn cell(&mut self, cell: Element<'a>) -> String {
        let mut lines: Vec<String> = Vec::new();
        for paragraph in descendants(cell, "p").filter(|paragraph| is_shown(*paragraph)) {
            let Some((text, item)) = self.contents(paragraph) else {
                continue;
            };
            // The number column of a procedure is often empty but for an automatic number.
            let label = item
                .and_then(|item| item.number)
                .map(|number| number::show(&number) + ". ");
            lines.push(label.unwrap_or_default() + &text);
        }
        lines.join("\n").trim_end().into()
    }
}

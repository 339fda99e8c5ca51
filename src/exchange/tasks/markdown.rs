//! Markdown without its markup. Each line keeps its place and indent, since people type `1.1` where Markdown sees no list.

use std::{collections::BTreeMap, ops::Range};

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

use super::{
    document::{Document, Line},
    grid::{Grid, GridRow, brief},
    outline::{self, Written},
};
use crate::model::clean;

/// For text that has no file name to tell by.
pub fn is_likely(text: &str) -> bool {
    let is_markup = |event: Event| {
        matches!(
            event,
            Event::TaskListMarker(_)
                | Event::Start(
                    Tag::Strong | Tag::CodeBlock(pulldown_cmark::CodeBlockKind::Fenced(_))
                )
        )
    };
    Parser::new_ext(text, Options::ENABLE_TASKLISTS).any(is_markup)
}

/// Collects lines and tables from the parser's events.
#[derive(Default)]
struct Reader<'a> {
    source: &'a str,
    line_starts: Vec<usize>,
    lines: BTreeMap<usize, Written>,
    tables: Vec<(usize, Grid)>,
    remarks: Vec<String>,
    open_items: usize,
    is_in_code: bool,
    is_after_soft_break: bool,
    /// The column, while in a table.
    cell: Option<usize>,
}

pub fn read(text: &str) -> Document {
    let source = clean(&text.replace('\t', "    ")).into_owned();
    let line_starts = std::iter::once(0)
        .chain(source.match_indices('\n').map(|(at, _)| at + 1))
        .collect();
    let mut reader = Reader {
        source: &source,
        line_starts,
        ..Reader::default()
    };
    let options = Options::ENABLE_TABLES
        | Options::ENABLE_TASKLISTS
        | Options::ENABLE_STRIKETHROUGH
        | Options::ENABLE_YAML_STYLE_METADATA_BLOCKS;
    let mut left_out_until: usize = 0;
    for (event, span) in Parser::new_ext(&source, options).into_offset_iter() {
        if span.start < left_out_until {
            continue;
        }
        if let Some(why) = why_left_out(&event, &source[span.clone()]) {
            reader.leave_out(span.start, why, &source[span.clone()]);
            left_out_until = span.end;
        } else {
            reader.take(event, span);
        }
    }
    let mut document = outline::joined(reader.lines.into_values().collect());
    document.tables = reader.tables;
    document.remarks.extend(reader.remarks);
    document
}

fn why_left_out(event: &Event, source: &str) -> Option<&'static str> {
    match event {
        // A single tilde means "about".
        Event::Start(Tag::Strikethrough) if source.starts_with("~~") => Some("struck-through text"),
        Event::Start(Tag::MetadataBlock(_)) => Some("the front matter"),
        Event::Start(Tag::HtmlBlock) => Some("HTML"),
        Event::InlineHtml(html) if html.starts_with("<!--") => Some("a comment"),
        _ => None,
    }
}

impl Reader<'_> {
    fn place(&self, offset: usize) -> usize {
        self.line_starts.partition_point(|start| *start <= offset)
    }

    fn leave_out(&mut self, offset: usize, what: &str, text: &str) {
        self.remarks.push(format!(
            "On line {}, {what} was left out: `{}`.",
            self.place(offset),
            brief(text)
        ));
    }

    fn take(&mut self, event: Event, span: Range<usize>) {
        let source = &self.source[span.clone()];
        match event {
            Event::Start(Tag::Heading { level, .. }) => {
                self.write(span.start, &format!("{} ", "#".repeat(level as usize)))
            }
            Event::Start(Tag::Item) => {
                self.open_items += 1;
                let start = span.end - source.trim_start().len();
                self.write(
                    start,
                    &format!("{} ", source.split_whitespace().next().unwrap_or("-")),
                );
            }
            Event::End(TagEnd::Item) => self.open_items -= 1,
            Event::Start(Tag::CodeBlock(_)) => self.is_in_code = true,
            Event::End(TagEnd::CodeBlock) => self.is_in_code = false,
            Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. })
                if !source.starts_with('<') =>
            {
                self.leave_out(span.start, "an address", &dest_url)
            }
            Event::Start(Tag::Table(_)) => {
                let name = format!("Table {}", self.tables.len() + 1);
                self.tables.push((
                    self.place(span.start),
                    Grid {
                        name,
                        ..Grid::default()
                    },
                ));
            }
            Event::Start(Tag::TableHead | Tag::TableRow) => {
                let row = GridRow {
                    number: self.place(span.start),
                    ..GridRow::default()
                };
                if let Some((_, grid)) = self.tables.last_mut() {
                    grid.rows.push(row);
                }
                self.cell = Some(0);
            }
            Event::End(TagEnd::TableCell) => self.cell = self.cell.map(|column| column + 1),
            Event::End(TagEnd::Table) => self.cell = None,
            Event::Start(Tag::Strikethrough) => self.write(span.start, "~"),
            Event::End(TagEnd::Strikethrough) if !source.starts_with("~~") => {
                self.write(span.end - 1, "~")
            }
            Event::Text(text) if self.is_in_code => {
                let first = self.place(span.start);
                for (place, line) in (first..).zip(text.lines()) {
                    self.write(
                        self.line_starts[place.min(self.line_starts.len()) - 1],
                        line.trim_start(),
                    );
                }
            }
            Event::InlineHtml(html) if html.starts_with("<br") => self.write(span.start, " "),
            // `<Enter>` is more often a key than a tag.
            Event::Text(text) | Event::Code(text) | Event::InlineHtml(text) => {
                self.write(span.start, &text)
            }
            Event::SoftBreak => self.is_after_soft_break = true,
            _ => {}
        }
    }

    fn write(&mut self, offset: usize, text: &str) {
        if let Some(column) = self.cell {
            if let Some(row) = self
                .tables
                .last_mut()
                .and_then(|(_, grid)| grid.rows.last_mut())
            {
                row.cells.entry(column).or_default().push_str(text);
            }
            return;
        }
        let place = self.place(offset);
        let whole = &self.source[self.line_starts[place - 1]..];
        let indent = " ".repeat(whole.len() - whole.trim_start_matches([' ', '>']).len());
        let is_prose = !self.is_in_code && (self.open_items == 0 || !self.is_after_soft_break);
        let carries_on = std::mem::take(&mut self.is_after_soft_break);
        let start = || Written {
            line: Line {
                place,
                text: indent,
                is_prose,
                ..Line::default()
            },
            carries_on,
        };
        let held = &mut self.lines.entry(place).or_insert_with(start).line.text;
        held.push_str(if held.ends_with(' ') {
            text.trim_start()
        } else {
            text
        });
    }
}

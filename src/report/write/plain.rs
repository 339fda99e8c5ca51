//! Plain text, wrapped by display cells.

use unicode_width::UnicodeWidthStr;

use crate::{
    report::{
        PreviewLine, TextOptions,
        document::{Block, Document, Heading, Tone, caption},
        look::Align,
        table::{Table, TableRow},
        text::Text,
        wrap::{Claim, share, wrap},
    },
    text_layout::text::ascii_glyph,
};

/// Below this width nothing can be laid out, so lines may be longer than asked.
pub const NARROWEST: usize = 20;
/// A column of prose narrower than this is harder to read than a list of records.
const NARROWEST_PROSE: f32 = 16.0;
const GUTTER: &str = "  ";

pub fn write(document: &Document, TextOptions { width, ascii }: TextOptions) -> Vec<PreviewLine> {
    let mut page = Page {
        lines: Vec::new(),
        width: width.max(NARROWEST),
        ascii,
    };
    if document.cover.is_handout {
        page.flow(
            "",
            "",
            &Text::join([&document.cover.title, &document.cover.status], ": ").plain(),
        );
        for block in document.blocks() {
            page.block(block);
        }
        return page.lines;
    }
    page.rule('═');
    page.flow("", "", &document.cover.title);
    page.flow("", "", &document.cover.subtitle);
    page.rule('═');
    for block in document.cover.blocks.iter().chain(&document.cover.control) {
        page.block(block);
    }
    page.push("");
    page.push("Contents");
    for heading in document.contents() {
        let lead = format!("{}{} ", "  ".repeat(heading.level.into()), heading.number);
        page.hang(&lead, &heading.title);
    }
    for block in document.blocks() {
        page.block(block);
    }
    page.lines
}

/// Plain text that is being written.
struct Page {
    lines: Vec<PreviewLine>,
    width: usize,
    ascii: bool,
}

impl Page {
    fn push(&mut self, line: &str) {
        self.lines.push(PreviewLine {
            text: self.spelt(line.trim_end()),
            heading: None,
        });
    }

    /// Signs become ASCII on request; the letters of people's words never change.
    fn spelt(&self, text: &str) -> String {
        if self.ascii {
            text.chars()
                .map(|sign| ascii_glyph(sign).unwrap_or(sign))
                .collect()
        } else {
            text.to_owned()
        }
    }

    fn rule(&mut self, stroke: char) {
        self.push(&stroke.to_string().repeat(self.width));
    }

    fn wrapped(&self, text: &str, width: usize) -> Vec<String> {
        let lines = wrap(&self.spelt(text).into(), width as f32, |piece, _| {
            cells(piece)
        });
        lines
            .iter()
            .map(|line| line.plain().replace('\u{a0}', " "))
            .collect()
    }

    fn flow(&mut self, first: &str, rest: &str, text: &str) {
        let lines = self.wrapped(text, self.width.saturating_sub(first.width()));
        for (index, line) in lines.iter().enumerate() {
            self.push(&format!("{}{line}", if index == 0 { first } else { rest }));
        }
    }

    fn hang(&mut self, lead: &str, text: &str) {
        self.flow(lead, &" ".repeat(lead.width()), text);
    }

    fn block(&mut self, block: &Block) {
        self.push("");
        match block {
            Block::Heading(heading) => self.heading(heading),
            Block::Paragraph(text) | Block::Small(text) => self.flow("", "", &text.plain()),
            Block::Callout(Tone::Result, text) => self.flow("│ ", "│ ", &text.plain()),
            Block::Callout(Tone::Warning, text) => self.flow("! ", "! ", &text.plain()),
            Block::List(items) => items.iter().for_each(|item| self.hang("- ", &item.plain())),
            Block::Facts(table) => {
                let fact =
                    |row: &TableRow| Some((row.cells.first()?.plain(), row.cells.get(1)?.plain()));
                let facts: Vec<_> = table.rows.iter().filter_map(fact).collect();
                self.facts("", self.room_for(facts.iter().map(|fact| &fact.0)), &facts);
            }
            Block::Table(table) => {
                self.caption(caption("Table", table.number, &table.caption));
                match self.column_widths(table) {
                    Some(widths) => self.grid(table, &widths),
                    None => self.records(table),
                }
            }
            Block::Figure(figure) => {
                self.caption(caption("Figure", figure.number, &figure.caption));
                for line in &figure.plain {
                    let indent = &line[..line.len() - line.trim_start_matches(' ').len()];
                    if line.width() <= self.width {
                        self.push(line);
                    } else {
                        self.hang(
                            &indent[..indent.len().min(self.width / 2)],
                            line.trim_start(),
                        );
                    }
                }
            }
        }
    }

    fn caption(&mut self, caption: Option<String>) {
        if let Some(caption) = caption {
            self.flow("", "", &caption);
            self.push("");
        }
    }

    fn heading(&mut self, heading: &Heading) {
        if heading.level == 1 {
            self.push("");
        }
        let first = self.lines.len();
        self.flow("", "", &heading.numbered());
        self.lines[first].heading = Some(heading.level);
        let length = self.lines[first..]
            .iter()
            .map(|line| line.text.width())
            .max()
            .unwrap_or(0);
        match heading.level {
            1 => self.rule('═'),
            2 | 3 => self.push(&"─".repeat(length)),
            _ => {}
        }
    }

    fn room_for<'a>(&self, names: impl Iterator<Item = &'a String>) -> usize {
        names
            .map(|name| name.width())
            .filter(|&length| length <= self.width / 3)
            .max()
            .unwrap_or(0)
    }

    /// Values line up after their names; a long name gets a line of its own.
    fn facts(&mut self, indent: &str, room: usize, facts: &[(String, String)]) {
        for (name, value) in facts {
            if name.width() <= room {
                self.hang(
                    &format!("{indent}{}{GUTTER}", pad(name, room, Align::Left)),
                    value,
                );
            } else {
                self.hang(indent, name);
                self.hang(&format!("{indent}{}{GUTTER}", " ".repeat(room)), value);
            }
        }
    }

    /// None when the table is too wide to be a grid.
    fn column_widths(&self, table: &Table) -> Option<Vec<usize>> {
        let room = self
            .width
            .checked_sub(GUTTER.len() * (table.columns.len() - 1))? as f32;
        let extents = table.extents(|text, _| cells(text));
        if table.is_form {
            let widths = table.form_widths(room, &extents, |word| word.min(NARROWEST_PROSE));
            return Some(
                widths
                    .into_iter()
                    .map(|width| ((width + 0.01) as usize).max(1))
                    .collect(),
            );
        }
        let claim = |(index, (word, most)): (usize, (f32, f32))| {
            let longest = table
                .rows
                .iter()
                .map(|row| cells(&row.cells[index].plain()))
                .fold(0.0, f32::max);
            let prose = if longest > 10.0 * NARROWEST_PROSE {
                2.0 * NARROWEST_PROSE
            } else {
                longest.min(NARROWEST_PROSE)
            };
            let least = word.min(1.5 * NARROWEST_PROSE).max(prose).min(most);
            Claim {
                weight: table.columns[index].weight,
                least,
                most,
            }
        };
        let claims: Vec<Claim> = extents.into_iter().enumerate().map(claim).collect();
        let fits = claims.iter().map(|claim| claim.least).sum::<f32>() <= room;
        fits.then(|| {
            share(room, &claims)
                .iter()
                .map(|width| (width + 0.01) as usize)
                .collect()
        })
    }

    fn grid(&mut self, table: &Table, widths: &[usize]) {
        let lay_out = |row: &TableRow| -> Vec<String> {
            let wrap_cell = |(cell, &width): (&Text, &usize)| self.wrapped(&cell.plain(), width);
            let cells: Vec<Vec<String>> = row.cells.iter().zip(widths).map(wrap_cell).collect();
            let line =
                |at: usize| {
                    let pieces = cells.iter().zip(widths).zip(&table.columns).map(
                        |((cell, &width), column)| {
                            pad(cell.get(at).map_or("", String::as_str), width, column.align)
                        },
                    );
                    pieces.collect::<Vec<_>>().join(GUTTER)
                };
            (0..cells.iter().map(Vec::len).fold(row.room, usize::max))
                .map(line)
                .collect()
        };
        let mut lines = table.header().as_ref().map(lay_out).unwrap_or_default();
        let rows: Vec<Vec<String>> = table.rows.iter().map(lay_out).collect();
        let rule = widths
            .iter()
            .map(|&width| "─".repeat(width))
            .collect::<Vec<_>>()
            .join(GUTTER);
        lines.push(rule.clone());
        let spaced = !table.is_form && rows.iter().any(|row| row.len() > 2);
        for (index, row) in rows.into_iter().enumerate() {
            lines.extend((spaced && index > 0).then(String::new));
            lines.extend(row);
            if table.is_form {
                lines.push(rule.clone());
            }
        }
        for line in &lines {
            self.push(line);
        }
    }

    fn records(&mut self, table: &Table) {
        let room = self.room_for(table.columns.iter().skip(1).map(|column| &column.title));
        for (index, row) in table.rows.iter().enumerate() {
            if index > 0 {
                self.push("");
            }
            let filled = table
                .columns
                .iter()
                .zip(&row.cells)
                .filter(|(_, cell)| !cell.is_blank());
            let mut facts = filled.map(|(column, cell)| (column.title.clone(), cell.plain()));
            if let Some((name, value)) = facts.next() {
                self.flow("", "", format!("{name}: {value}").trim_start_matches(": "));
            }
            self.facts("  ", room, &facts.collect::<Vec<_>>());
        }
    }
}

fn cells(text: &str) -> f32 {
    text.width() as f32
}

fn pad(text: &str, width: usize, align: Align) -> String {
    let spare = width.saturating_sub(text.width());
    let before = (spare as f32 * align.share()) as usize;
    format!("{}{text}{}", " ".repeat(before), " ".repeat(spare - before))
}

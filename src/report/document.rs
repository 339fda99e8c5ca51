//! The document that every format is written from.

use rustc_hash::FxHashMap;

use super::diagram::Figure;
use super::look::{Colour, Paper};
use super::table::{Column, Row, Table};
use super::text::{Anchor, Text, one_line};

#[derive(Debug, Clone, PartialEq)]
pub enum Block {
    Heading(Heading),
    Paragraph(Text),
    /// Small print: a definition, a source, a key.
    Small(Text),
    Callout(Tone, Text),
    List(Vec<Text>),
    /// Names and their values, as a table of two columns with no header.
    Facts(Table),
    Table(Table),
    Figure(Figure),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Tone {
    Result,
    Warning,
}

impl Tone {
    /// The colours of the bar and of the ground.
    pub fn colours(self) -> (Colour, Colour) {
        match self {
            Self::Result => (Colour::NAVY, Colour::MIST),
            Self::Warning => (Colour::AMBER, Colour::CREAM),
        }
    }
}

/// Levels 1 to 3 are numbered, and level 1 starts a page. Level 4 is a minor heading.
#[derive(Debug, Clone, PartialEq)]
pub struct Heading {
    pub level: u8,
    pub number: String,
    pub title: String,
    pub anchor: Anchor,
    pub starts_page: bool,
}

impl Heading {
    pub const MINOR: u8 = 4;

    pub fn numbered(&self) -> String {
        format!("{} {}", self.number, self.title).trim().to_owned()
    }
}

impl Block {
    pub fn heading(level: u8, title: impl AsRef<str>) -> Self {
        Self::heading_at(level, title, Anchor::new(""))
    }

    pub fn heading_at(level: u8, title: impl AsRef<str>, anchor: Anchor) -> Self {
        let (level, title) = (level.clamp(1, Heading::MINOR), one_line(title.as_ref()));
        Self::Heading(Heading { level, number: String::new(), title, anchor, starts_page: level == 1 })
    }

    /// Puts a heading at the top of a page when `wanted`.
    #[must_use]
    pub fn on_new_page_if(mut self, wanted: bool) -> Self {
        if let Self::Heading(heading) = &mut self {
            heading.starts_page |= wanted;
        }
        self
    }

    pub fn minor_heading(title: impl AsRef<str>) -> Self {
        Self::heading(Heading::MINOR, title)
    }

    pub fn paragraph(text: impl Into<Text>) -> Self {
        Self::Paragraph(text.into().trimmed())
    }

    pub fn small(text: impl Into<Text>) -> Self {
        Self::Small(text.into().trimmed())
    }

    pub fn warning(text: impl Into<Text>) -> Self {
        Self::Callout(Tone::Warning, text.into().trimmed())
    }

    /// Blank items are left out.
    pub fn list(items: impl IntoIterator<Item = impl Into<Text>>) -> Self {
        let items = items.into_iter().map(|item| item.into().trimmed());
        Self::List(items.filter(|item| !item.is_blank()).collect())
    }

    /// Facts with a blank value are left out.
    pub fn facts(facts: impl IntoIterator<Item = (impl AsRef<str>, impl Into<Text>)>) -> Self {
        let named = |name: &str| Text::bold(Text::from(one_line(name)).or("–").plain());
        let rows = facts.into_iter().map(|(name, value)| Row::new([named(name.as_ref()), value.into()]));
        let filled = rows.filter(|row| row.cells.iter().all(|cell| !cell.is_blank()));
        Self::Facts(Table::new("", [Column::text("", 1.0), Column::text("", 3.0)], filled))
    }

    /// The blocks under a heading, or nothing when they are all empty.
    pub fn section(heading: Self, body: impl IntoIterator<Item = Self>) -> Vec<Self> {
        let mut blocks: Vec<Self> = body.into_iter().filter(|block| !block.is_empty()).collect();
        if !blocks.is_empty() {
            blocks.insert(0, heading);
        }
        blocks
    }

    pub fn is_empty(&self) -> bool {
        match self {
            Self::Heading(_) => false,
            Self::Paragraph(text) | Self::Small(text) | Self::Callout(_, text) => text.is_blank(),
            Self::List(items) => items.is_empty(),
            Self::Facts(table) | Self::Table(table) => table.columns.is_empty(),
            Self::Figure(figure) => figure.parts.is_empty(),
        }
    }

    fn texts(&mut self) -> Vec<&mut Text> {
        match self {
            Self::Heading(_) | Self::Figure(_) => Vec::new(),
            Self::Paragraph(text) | Self::Small(text) | Self::Callout(_, text) => vec![text],
            Self::List(items) => items.iter_mut().collect(),
            Self::Facts(table) | Self::Table(table) => table.rows.iter_mut().flat_map(|row| &mut row.cells).collect(),
        }
    }
}

impl From<Table> for Block {
    fn from(table: Table) -> Self {
        Self::Table(table)
    }
}

impl From<Figure> for Block {
    fn from(figure: Figure) -> Self {
        Self::Figure(figure)
    }
}

/// The title page and the lines that run along every other page.
#[derive(Debug, Clone, Default)]
pub struct Cover {
    pub title: String,
    pub subtitle: String,
    pub blocks: Vec<Block>,
    /// A word or two in the head of every page, such as "Provisional".
    pub status: String,
    pub footer: String,
    /// A few pages to write on or send, which need no title page, contents or numbered headings.
    pub is_handout: bool,
}

/// A finished document: numbered, with safe and unique anchors, and with no link that leads nowhere.
#[derive(Debug, Clone)]
pub struct Document {
    pub cover: Cover,
    blocks: Vec<Block>,
}

impl Document {
    pub fn new(mut cover: Cover, mut blocks: Vec<Block>) -> Self {
        for line in [&mut cover.title, &mut cover.subtitle, &mut cover.status, &mut cover.footer] {
            *line = one_line(line);
        }
        cover.blocks.retain(|block| !block.is_empty());
        blocks.retain(|block| !block.is_empty());
        number(&mut blocks, !cover.is_handout);
        let names = rename_anchors(&mut blocks);
        for text in cover.blocks.iter_mut().chain(&mut blocks).flat_map(Block::texts) {
            for span in &mut text.0 {
                span.link = span.link.take().and_then(|key| names.get(&key).cloned());
            }
        }
        Self { cover, blocks }
    }

    pub fn blocks(&self) -> &[Block] {
        &self.blocks
    }

    pub fn headings(&self) -> impl Iterator<Item = &Heading> {
        self.blocks.iter().filter_map(|block| match block {
            Block::Heading(heading) => Some(heading),
            _ => None,
        })
    }

    /// The headings that the table of contents lists.
    pub fn contents(&self) -> impl Iterator<Item = &Heading> {
        self.headings().filter(|heading| heading.level <= 2)
    }

    /// Runs of blocks on the same paper. A wide table turns its whole section, headings included.
    pub fn runs(&self) -> Vec<(Paper, &[Block])> {
        let is_heading = |block: &Block| matches!(block, Block::Heading(_));
        let mut runs: Vec<(Paper, &[Block])> = Vec::new();
        let mut end = 0;
        for section in self.blocks.chunk_by(|this, next| is_heading(this) || !is_heading(next)) {
            let wide = section.iter().any(|block| matches!(block, Block::Table(table) if table.wide));
            let paper = if wide { Paper::Landscape } else { Paper::Portrait };
            let joined = runs.pop_if(|run| run.0 == paper).map_or(0, |run| run.1.len());
            runs.push((paper, &self.blocks[end - joined..end + section.len()]));
            end += section.len();
        }
        runs
    }
}

/// Each block, and whether it only introduces the next one and so must stay on its page.
pub fn with_lead_ins(blocks: &[Block]) -> impl Iterator<Item = (&Block, bool)> {
    const BRIEF: usize = 300;
    let is_heading = |at: usize| blocks.get(at).map(|block| matches!(block, Block::Heading(_)));
    blocks.iter().enumerate().map(move |(at, block)| {
        let opens = at.checked_sub(1).and_then(is_heading) == Some(true);
        let introduces = match block {
            Block::Paragraph(text) | Block::Callout(_, text) => {
                let text = text.plain();
                text.len() < BRIEF && (opens || text.ends_with(':'))
            }
            Block::Facts(table) => {
                let cells = table.rows.iter().flat_map(|row| &row.cells);
                opens && cells.map(|cell| cell.plain().len()).sum::<usize>() < BRIEF
            }
            _ => false,
        };
        (block, introduces && is_heading(at + 1) == Some(false))
    })
}

/// "Table 3. Caption", or nothing for a table without a caption.
pub fn caption(kind: &str, number: usize, caption: &str) -> Option<String> {
    (!caption.is_empty()).then(|| format!("{kind} {number}. {caption}"))
}

fn number(blocks: &mut [Block], headings_too: bool) {
    let mut path: Vec<usize> = Vec::new();
    let (mut tables, mut figures) = (0, 0);
    for block in blocks {
        match block {
            Block::Heading(heading) if headings_too && heading.level < Heading::MINOR => {
                heading.level = heading.level.min(path.len() as u8 + 1);
                path.resize(usize::from(heading.level), 0);
                path.last_mut().into_iter().for_each(|last| *last += 1);
                heading.number = path.iter().map(usize::to_string).collect::<Vec<_>>().join(".");
            }
            Block::Table(table) if !table.caption.is_empty() => {
                tables += 1;
                table.number = tables;
            }
            Block::Figure(figure) => {
                figures += 1;
                figure.number = figures;
            }
            _ => {}
        }
    }
}

/// Keys hold users' ids, which no format could take as they are.
fn rename_anchors(blocks: &mut [Block]) -> FxHashMap<Anchor, Anchor> {
    let mut names = FxHashMap::default();
    let mut count = 0;
    let mut rename = |anchor: &mut Anchor| {
        count += 1;
        let key = std::mem::replace(anchor, Anchor(format!("ref{count}")));
        names.entry(key).or_insert_with(|| anchor.clone());
    };
    for block in blocks {
        match block {
            Block::Heading(heading) => rename(&mut heading.anchor),
            Block::Table(table) => {
                table.rows.iter_mut().filter_map(|row| row.anchor.as_mut()).for_each(&mut rename);
            }
            _ => {}
        }
    }
    names
}

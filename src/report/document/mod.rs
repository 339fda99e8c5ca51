//! The document that every format is written from.

mod numbering;

use self::numbering::{Targets, number};
use super::{
    diagram::{Diagram, Figure},
    look::{Colour, Paper},
    table::{Column, Table, TableRow},
    text::{Anchor, Role, Text, one_line},
};
use crate::{model::Date, store::HouseStyle};

/// One part of a document's flow.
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

/// What a callout is for.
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
    /// Lettered, as are all that follow it.
    pub is_appendix: bool,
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
        let level = level.clamp(1, Heading::MINOR);
        let title = one_line(title.as_ref());
        Self::Heading(Heading {
            level,
            number: String::new(),
            title,
            anchor,
            starts_page: level == 1,
            is_appendix: false,
        })
    }

    /// Puts a heading at the top of a page when `wanted`.
    #[must_use]
    pub fn on_new_page_if(mut self, wanted: bool) -> Self {
        if let Self::Heading(heading) = &mut self {
            heading.starts_page |= wanted;
        }
        self
    }

    pub fn appendix(title: impl AsRef<str>, anchor: Anchor) -> Self {
        match Self::heading_at(1, title, anchor) {
            Self::Heading(heading) => Self::Heading(Heading {
                is_appendix: true,
                ..heading
            }),
            other => other,
        }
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
        let rows = facts
            .into_iter()
            .map(|(name, value)| TableRow::new([named(name.as_ref()), value.into()]));
        let filled = rows.filter(|row| row.cells.iter().all(|cell| !cell.is_blank()));
        Self::Facts(Table::new(
            "",
            [Column::text("", 1.0), Column::text("", 3.0)],
            filled,
        ))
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

    pub(super) fn texts_mut(&mut self) -> Vec<&mut Text> {
        match self {
            Self::Heading(_) | Self::Figure(_) => Vec::new(),
            Self::Paragraph(text) | Self::Small(text) | Self::Callout(_, text) => vec![text],
            Self::List(items) => items.iter_mut().collect(),
            Self::Facts(table) | Self::Table(table) => table
                .rows
                .iter_mut()
                .flat_map(|row| &mut row.cells)
                .collect(),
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
    /// Document control, above the contents.
    pub control: Vec<Block>,
    pub authors: String,
    pub date: Option<Date>,
    pub style: HouseStyle,
    /// A word or two in the head of every page, such as "Provisional".
    pub status: String,
    pub footer: String,
    /// A few pages to write on or send, which need no title page, contents or numbered headings.
    pub is_handout: bool,
}

impl Cover {
    /// The colour of the title's band, the headings and the heads of tables.
    pub fn colour(&self) -> Colour {
        self.style
            .colour
            .map_or(Colour::NAVY, |[red, green, blue]| {
                Colour(red, green, blue).dark_enough_for_white()
            })
    }

    fn logo(&self) -> Option<Diagram> {
        self.style
            .logo
            .clone()
            .map(|logo| Diagram::of_image(logo, (170.0, 50.0)))
    }
}

/// A finished document: numbered, with safe and unique anchors, and with no link that leads nowhere.
#[derive(Debug, Clone)]
pub struct Document {
    pub cover: Cover,
    pub logo: Option<Diagram>,
    blocks: Vec<Block>,
}

impl Document {
    pub fn new(mut cover: Cover, mut blocks: Vec<Block>) -> Self {
        for line in [
            &mut cover.title,
            &mut cover.subtitle,
            &mut cover.status,
            &mut cover.footer,
            &mut cover.authors,
        ] {
            *line = one_line(line);
        }
        cover.blocks.retain(|block| !block.is_empty());
        cover.control.retain(|block| !block.is_empty());
        blocks.retain(|block| !block.is_empty());
        number(&mut blocks, !cover.is_handout);
        let targets = Targets::of(&mut blocks);
        for text in cover
            .blocks
            .iter_mut()
            .chain(&mut blocks)
            .flat_map(Block::texts_mut)
        {
            targets.resolve(text);
        }
        Self {
            logo: cover.logo(),
            cover,
            blocks,
        }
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
        /// As many as a page holds.
        const MOST: usize = 44;
        let is_long = self.headings().filter(|heading| heading.level <= 2).count() > MOST;
        self.headings().filter(move |heading| {
            heading.level <= if is_long && heading.is_appendix { 1 } else { 2 }
        })
    }

    /// Runs of blocks on the same paper. A wide table turns its whole section, headings included.
    pub fn runs(&self) -> Vec<(Paper, &[Block])> {
        let is_heading = |block: &Block| matches!(block, Block::Heading(_));
        let mut runs: Vec<(Paper, &[Block])> = Vec::new();
        let mut end = 0;
        for section in self
            .blocks
            .chunk_by(|this, next| is_heading(this) || !is_heading(next))
        {
            let wide = section
                .iter()
                .any(|block| matches!(block, Block::Table(table) if table.wide));
            let paper = if wide {
                Paper::Landscape
            } else {
                Paper::Portrait
            };
            let joined = runs
                .pop_if(|run| run.0 == paper)
                .map_or(0, |run| run.1.len());
            runs.push((paper, &self.blocks[end - joined..end + section.len()]));
            end += section.len();
        }
        runs
    }
}

/// Each block, and whether it only introduces the next one and so must stay on its page.
pub fn with_lead_ins(blocks: &[Block]) -> impl Iterator<Item = (&Block, bool)> {
    const BRIEF: usize = 300;
    let is_heading = |at: usize| {
        blocks
            .get(at)
            .map(|block| matches!(block, Block::Heading(_)))
    };
    blocks.iter().enumerate().map(move |(at, block)| {
        let opens = at.checked_sub(1).and_then(is_heading) == Some(true);
        let introduces = match block {
            Block::Paragraph(text) | Block::Callout(_, text) => {
                let is_before_its_subject =
                    matches!(blocks.get(at + 1), Some(Block::Table(_) | Block::Figure(_)));
                let refers_to_it = is_before_its_subject
                    && text.spans().iter().any(|span| span.role == Role::Reference);
                let text = text.plain();
                text.len() < BRIEF && (opens || refers_to_it || text.ends_with(':'))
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

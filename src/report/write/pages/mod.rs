//! Pagination. The PDF is painted from these pages, and Word's contents start from their numbers.

mod blocks;
mod front;
mod slices;
pub(crate) mod structure;
mod tables;

pub use front::margins;
use rustc_hash::FxHashMap;
use slices::Slice;
pub use slices::holds_next;
use structure::Holders;

use crate::report::{
    diagram::{Diagram, Point, Shape},
    document::{Block, Document},
    look::{Align, Paper, Style},
    text::{Anchor, Text},
};

/// Something placed on a page.
#[derive(Debug, Clone)]
pub enum Mark<'a> {
    Shape(Shape),
    /// One line of text; the point is on its baseline.
    Line {
        at: Point,
        text: Text,
        style: Style,
        align: Align,
        holders: Holders,
    },
    /// Keeps the place of a cell that may have no text.
    Empty(Holders),
    /// An area that leads to an anchor when clicked.
    Link {
        size: Point,
        to: &'a Anchor,
        holders: Holders,
    },
    Drawing {
        diagram: &'a Diagram,
        scale: f32,
        holders: Holders,
    },
}

/// One page, laid out.
pub struct Page<'a> {
    pub paper: Paper,
    /// Groups of marks, each with its origin on the page.
    pub groups: Vec<(Point, Vec<Mark<'a>>)>,
}

/// The pages so far.
#[derive(Default)]
pub struct Pages<'a> {
    pub pages: Vec<Page<'a>>,
    /// The index of each anchor's page, and how far down it is.
    pub places: FxHashMap<&'a Anchor, (usize, f32)>,
    /// The height used on the last page.
    used: f32,
}

/// With some room to spare, since Word and browsers set text a little differently.
pub fn fits_one_page(blocks: &[Block]) -> bool {
    share_of_a_page(blocks) <= 0.97
}

pub fn share_of_a_page(blocks: &[Block]) -> f32 {
    let slices = blocks
        .iter()
        .filter(|block| !block.is_empty())
        .flat_map(|block| blocks::of(block, Paper::Portrait, 0));
    slices.map(|slice| slice.before + slice.height).sum::<f32>() / Paper::Portrait.text_height()
}

/// Holds together what comes before each forced turn of the page, so that no page has only a line or two.
fn with_full_last_pages(mut slices: Vec<Slice<'_>>, paper: Paper) -> Vec<Slice<'_>> {
    const LEAST_SHARE: f32 = 0.25;
    let mut below: f32 = 0.0;
    for slice in slices.iter_mut().rev() {
        slice.keep_with_next |= below > 0.0 && below < LEAST_SHARE * paper.text_height();
        below = if slice.starts_page {
            0.0
        } else {
            below + slice.before + slice.height
        };
    }
    slices
}

impl<'a> Pages<'a> {
    pub fn of(document: &'a Document) -> Self {
        let mut body = Self::default();
        let mut first: usize = 0;
        for (paper, blocks) in document.runs() {
            body.flow(paper, blocks::of_all(blocks, paper, first));
            first += blocks.len();
        }
        if document.cover.is_handout {
            return body;
        }
        // The contents take the same room whatever their page numbers, so a trial gives the offset.
        let offset = front::pages(document, |_| 0).pages.len();
        for place in body.places.values_mut() {
            place.0 += offset;
        }
        let mut front = front::pages(document, |anchor| body.number_of(anchor));
        front.pages.append(&mut body.pages);
        Self {
            places: body.places,
            ..front
        }
    }

    /// The page number as printed.
    pub fn number_of(&self, anchor: &Anchor) -> usize {
        self.places.get(anchor).map_or(0, |place| place.0 + 1)
    }

    /// Fills new pages with slices, moving those that must stay together as one.
    fn flow(&mut self, paper: Paper, slices: impl Iterator<Item = Slice<'a>>) {
        self.turn(paper);
        let mut slices = with_full_last_pages(slices.collect(), paper)
            .into_iter()
            .peekable();
        let mut together = Vec::new();
        while let Some(slice) = slices.next() {
            let goes_on =
                slice.keep_with_next && slices.peek().is_some_and(|next| !next.starts_page);
            together.push(slice);
            if !goes_on {
                let height: f32 = together
                    .iter()
                    .map(|slice| slice.before + slice.height)
                    .sum();
                // What no page can hold must still begin with more than its heading.
                let room = paper.text_height();
                let mut needed = Some(if height <= room { height } else { room / 2.0 });
                for slice in together.drain(..) {
                    let needed = needed.take().unwrap_or(slice.before + slice.height);
                    self.place(paper, slice, needed);
                }
            }
        }
    }

    fn place(&mut self, paper: Paper, slice: Slice<'a>, needed: f32) {
        if self.used > 0.0 && (slice.starts_page || self.used + needed > paper.text_height()) {
            self.turn(paper);
            if let Some(header) = &slice.header {
                self.put(header.marks.clone(), header.height);
            }
        }
        if self.used > 0.0 {
            self.used += slice.before;
        }
        if let Some(anchor) = slice.anchor {
            self.places
                .insert(anchor, (self.pages.len() - 1, Paper::TOP + self.used));
        }
        self.put(slice.marks, slice.height);
    }

    fn put(&mut self, marks: Vec<Mark<'a>>, height: f32) {
        if let Some(page) = self.pages.last_mut() {
            page.groups
                .push(((Paper::SIDE, Paper::TOP + self.used), marks));
        }
        self.used += height;
    }

    fn turn(&mut self, paper: Paper) {
        self.pages.push(Page {
            paper,
            groups: Vec::new(),
        });
        self.used = 0.0;
    }
}

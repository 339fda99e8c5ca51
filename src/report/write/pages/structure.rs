//! What each mark is a part of, which a tagged PDF tells a screen reader.

use super::Mark;

/// A part of the document's structure.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub enum Part {
    Section,
    Heading(u8, String),
    Paragraph,
    List,
    Item,
    ItemBody,
    Table,
    TableRow,
    HeaderCell,
    Cell,
    /// With its description.
    Figure(String),
    Caption,
    Contents,
    Entry,
}

/// A part, and a number that tells it from the others in the same place.
pub type Element = (Part, usize);

/// The elements that hold a mark, the innermost first. Decoration has none.
pub type Holders = Vec<Element>;

impl Mark<'_> {
    pub fn holders_mut(&mut self) -> Option<&mut Holders> {
        match self {
            Self::Line { holders, .. } | Self::Drawing { holders, .. } | Self::Empty(holders) => {
                Some(holders)
            }
            Self::Link { holders, .. } => Some(holders),
            Self::Shape(_) => None,
        }
    }

    #[must_use]
    pub fn within(mut self, part: Part, number: usize) -> Self {
        if let Some(holders) = self.holders_mut() {
            holders.push((part.clone(), number));
        }
        self
    }
}

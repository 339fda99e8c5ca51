//! The PDF's tree of tags, built up as its marks are painted.

use std::num::NonZeroU16;

use krilla::tagging::{
    Identifier, ListNumbering, Node, TableHeaderScope, Tag, TagGroup, TagKind, TagTree,
};
use rustc_hash::FxHashMap;

use crate::report::write::pages::structure::{Element, Part};

/// What a tag holds.
enum Child {
    Group(usize),
    Content(Identifier),
    Link(Identifier),
}

/// A tag that is being built.
#[derive(Default)]
struct Group {
    part: Option<Part>,
    children: Vec<Child>,
    places: FxHashMap<Element, usize>,
}

/// The first group is the root.
pub struct Tags(Vec<Group>);

fn tag(part: Part) -> TagKind {
    match part {
        Part::Section => Tag::Section.into(),
        Part::Heading(level, title) => Tag::Hn(
            NonZeroU16::new(level.into()).unwrap_or(NonZeroU16::MIN),
            Some(title),
        )
        .into(),
        Part::Paragraph => Tag::P.into(),
        Part::List => Tag::L(ListNumbering::Disc).into(),
        Part::Item => Tag::LI.into(),
        Part::ItemBody => Tag::LBody.into(),
        Part::Table => Tag::Table.into(),
        Part::TableRow => Tag::TR.into(),
        Part::HeaderCell => Tag::TH(TableHeaderScope::Column).into(),
        Part::Cell => Tag::TD.into(),
        Part::Figure(description) => Tag::Figure(Some(description)).into(),
        Part::Caption => Tag::Caption.into(),
        Part::Contents => Tag::TOC.into(),
        Part::Entry => Tag::TOCI.into(),
    }
}

impl Tags {
    pub fn new() -> Self {
        Self(vec![Group::default()])
    }

    /// The innermost of these elements. Those that are new come after what is there.
    pub fn group(&mut self, holders: &[Element]) -> usize {
        holders.iter().rev().fold(0, |outer, element| {
            if let Some(known) = self.0[outer].places.get(element) {
                return *known;
            }
            let new = self.0.len();
            self.0.push(Group {
                part: Some(element.0.clone()),
                ..Group::default()
            });
            self.0[outer].places.insert(element.clone(), new);
            self.0[outer].children.push(Child::Group(new));
            new
        })
    }

    pub fn add_content(&mut self, group: usize, content: Identifier) {
        self.0[group].children.push(Child::Content(content));
    }

    pub fn add_link(&mut self, group: usize, annotation: Identifier) {
        self.0[group].children.push(Child::Link(annotation));
    }

    fn nodes(&mut self, group: usize) -> Vec<Node> {
        let children = std::mem::take(&mut self.0[group].children);
        let node = |child: Child| match child {
            Child::Content(content) => content.into(),
            Child::Link(annotation) => {
                TagGroup::with_children(Tag::Link, vec![annotation.into()]).into()
            }
            Child::Group(inner) => {
                let part = self.0[inner].part.take().unwrap_or(Part::Section);
                TagGroup::with_children(tag(part), self.nodes(inner)).into()
            }
        };
        children.into_iter().map(node).collect()
    }

    pub fn into_tree(mut self) -> TagTree {
        let mut tree = TagTree::new().with_lang(Some("en".into()));
        for node in self.nodes(0) {
            tree.push(node);
        }
        tree
    }
}

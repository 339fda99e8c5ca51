//! Sentences that lead the reader to each table and figure, made from their captions.

use rustc_hash::FxHashSet;

use super::words::enumerated;
use crate::report::{
    document::Block,
    text::{Anchor, Role, Text},
};

/// More than these in one place are named together.
const MOST_NAMED_SINGLY: usize = 3;

pub fn anchor_of(block: &Block) -> Option<&Anchor> {
    match block {
        Block::Table(table) => table.anchor.as_ref(),
        Block::Figure(figure) => figure.anchor.as_ref(),
        _ => None,
    }
}

/// Lets text refer to every table that has a caption and to every figure. `series` tells one call from another.
pub fn give_anchors(blocks: &mut [Block], series: &str) {
    for (place, block) in blocks.iter_mut().enumerate() {
        let anchor = match block {
            Block::Table(table) if !table.caption.is_empty() => &mut table.anchor,
            Block::Figure(figure) => &mut figure.anchor,
            _ => continue,
        };
        anchor.get_or_insert_with(|| Anchor::new(format!("{series}\nshown\n{place}")));
    }
}

/// A caption as the object of a sentence: `E1: Value after each step` becomes `the value after each step for E1`.
fn as_object(caption: &str) -> String {
    const NEED_NO_ARTICLE: [&str; 6] = ["the", "each", "how", "what", "who", "where"];
    let caption = caption.trim_end_matches(" (illustrative)");
    let is_a_tag = |word: &str| word.len() <= 5 && word.ends_with(char::is_numeric);
    if let Some((tag, rest)) = caption.split_once(": ").filter(|(tag, _)| is_a_tag(tag)) {
        return format!("{} for {tag}", as_object(rest));
    }
    let (first, rest) = caption.split_at(caption.find(' ').unwrap_or(caption.len()));
    let is_an_abbreviation = first.chars().skip(1).any(char::is_uppercase);
    let first = if is_an_abbreviation {
        first.to_owned()
    } else {
        first.to_lowercase()
    };
    format!(
        "{}{first}{rest}",
        if NEED_NO_ARTICLE.contains(&&*first) {
            ""
        } else {
            "the "
        }
    )
}

pub fn leading_to(blocks: &[&Block]) -> Block {
    let reference = |block: &Block| {
        anchor_of(block)
            .cloned()
            .map(Text::reference)
            .unwrap_or_default()
    };
    let sentence = |block: &Block| match block {
        Block::Table(table) => {
            reference(block).then(format!(" gives {}.", as_object(&table.caption)))
        }
        Block::Figure(figure) => {
            reference(block).then(format!(" shows {}.", as_object(&figure.caption)))
        }
        _ => Text::default(),
    };
    let (figures, tables): (Vec<&Block>, Vec<&Block>) = blocks
        .iter()
        .partition(|block| matches!(block, Block::Figure(_)));
    let told = |same: &[&Block]| match same.len() {
        ..=MOST_NAMED_SINGLY => Text::join(same.iter().map(|block| sentence(block)), " "),
        _ => Text::from("The details are in ")
            .then(enumerated(same.iter().map(|block| reference(block))))
            .then("."),
    };
    Block::paragraph(Text::join([told(&figures), told(&tables)], " "))
}

/// Each heading with what follows it, up to the next.
pub fn sections(blocks: &[Block]) -> impl Iterator<Item = &[Block]> {
    blocks.chunk_by(|_, next| !matches!(next, Block::Heading(_)))
}

/// Puts a sentence before the tables and figures of each section that no text refers to yet.
pub fn added(mut blocks: Vec<Block>) -> Vec<Block> {
    give_anchors(&mut blocks, "");
    let mut referred_to: FxHashSet<Anchor> = FxHashSet::default();
    for text in blocks.iter_mut().flat_map(Block::texts_mut) {
        let references = text
            .spans()
            .iter()
            .filter(|span| span.role == Role::Reference);
        referred_to.extend(references.filter_map(|span| span.link.clone()));
    }
    let is_unmentioned =
        |block: &Block| anchor_of(block).is_some_and(|anchor| !referred_to.contains(anchor));
    let introduced = |section: &[Block]| {
        let mut all = section.to_vec();
        if let Some(first) = section.iter().position(is_unmentioned) {
            all.insert(
                first,
                leading_to(
                    &section
                        .iter()
                        .filter(|block| is_unmentioned(block))
                        .collect::<Vec<&Block>>(),
                ),
            );
        }
        all
    };
    sections(&blocks).flat_map(introduced).collect()
}

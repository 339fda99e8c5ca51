//! Numbers a document's headings, tables and figures, and ties its links and references to them.

use rustc_hash::FxHashMap;

use super::{Block, Heading};
use crate::report::text::{Anchor, Role, Text};

/// A to Z, then AA.
fn letters(number: usize) -> String {
    let letter = char::from(b'A' + ((number.max(1) - 1) % 26) as u8);
    letter.to_string().repeat(number.div_ceil(26).max(1))
}

pub fn number(blocks: &mut [Block], headings_too: bool) {
    let mut path: Vec<usize> = Vec::new();
    let mut is_in_appendices = false;
    let mut tables: usize = 0;
    let mut figures: usize = 0;
    for block in blocks {
        match block {
            Block::Heading(heading) if headings_too && heading.level < Heading::MINOR => {
                if heading.is_appendix && !std::mem::replace(&mut is_in_appendices, true) {
                    path.clear();
                }
                heading.is_appendix = is_in_appendices;
                heading.level = heading.level.min(path.len() as u8 + 1);
                path.resize(usize::from(heading.level), 0);
                if let Some(last) = path.last_mut() {
                    *last += 1;
                }
                let mut parts: Vec<String> = path.iter().map(usize::to_string).collect();
                if is_in_appendices {
                    parts[0] = letters(path[0]);
                }
                heading.number = parts.join(".");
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

/// Something that text can refer to.
struct Target {
    anchor: Anchor,
    /// Such as `Table 3`.
    name: String,
    is_captioned: bool,
}

/// What each key of an anchor leads to.
#[derive(Default)]
pub struct Targets(FxHashMap<Anchor, Target>);

impl Targets {
    /// Gives every anchor a new name, since keys hold users' ids, which no format could take as they are.
    pub fn of(blocks: &mut [Block]) -> Self {
        let mut targets = Self::default();
        let mut count: usize = 0;
        let mut rename = |anchor: &mut Anchor, name: String, is_captioned: bool| {
            count += 1;
            let key = std::mem::replace(anchor, Anchor(format!("ref{count}")));
            targets.0.entry(key).or_insert_with(|| Target {
                anchor: anchor.clone(),
                name,
                is_captioned,
            });
        };
        for block in blocks {
            match block {
                Block::Heading(heading) => {
                    let kind = if heading.is_appendix {
                        "Appendix"
                    } else {
                        "Section"
                    };
                    rename(
                        &mut heading.anchor,
                        format!("{kind} {}", heading.number),
                        false,
                    );
                }
                Block::Table(table) => {
                    let name = format!("Table {}", table.number);
                    if let Some(anchor) = &mut table.anchor {
                        rename(anchor, name.clone(), true);
                    }
                    let rows = table.rows.iter_mut().filter_map(|row| row.anchor.as_mut());
                    for anchor in rows {
                        rename(anchor, name.clone(), false);
                    }
                }
                Block::Figure(figure) => {
                    let name = format!("Figure {}", figure.number);
                    if let Some(anchor) = &mut figure.anchor {
                        rename(anchor, name.clone(), true);
                    }
                }
                _ => {}
            }
        }
        targets
    }

    /// Afterwards only a reference to a caption has that role, since Word can keep such a one up to date.
    pub fn resolve(&self, text: &mut Text) {
        for span in &mut text.0 {
            let target = span.link.as_ref().and_then(|key| self.0.get(key));
            span.link = target.map(|target| target.anchor.clone());
            if span.role == Role::Reference {
                target.inspect(|target| span.text.clone_from(&target.name));
                span.role = if target.is_some_and(|target| target.is_captioned) {
                    Role::Reference
                } else {
                    Role::Words
                };
            }
        }
    }
}

//! An event tree: a column for each event and a line for each end state. A wide tree comes in parts.

use std::{cmp::Reverse, ops::Range};

use super::text_box;
use crate::{
    model::Leg,
    report::{
        diagram::{Diagram, Pen, Type, even_parts},
        look::Colour,
    },
};

const MOST_COLUMNS: usize = 6;
const LEAD: f32 = 16.0;
const END_WIDTH: f32 = 140.0;
const ROW: f32 = 33.0;
const SUCCESS: Pen = Pen::new(Colour::NAVY, 1.1);
const FAILURE: Pen = Pen::new(Colour::RED, 1.1);
const RECOVERED: Pen = Pen::new(Colour::GREEN, 1.0).dashed();

/// One branch, in the order of `flatten`.
pub struct Fork<'a> {
    pub path: &'a [Leg],
    pub title: String,
    /// The probability of failure at this point, as printed.
    pub value: String,
    /// The same of success. Empty for a recovery, which has its arrow there.
    pub success: String,
    /// Where its unrecovered failure ends. A recovery has no end of its own.
    pub end: Option<End>,
}

/// An end state to draw.
#[derive(Clone, Default)]
pub struct End {
    pub title: String,
    pub value: String,
    pub failed: bool,
}

/// The main line, or the line that one failure leads along.
struct Line {
    parent: Option<usize>,
    /// The columns of the failures that lead here. Sorted, later failures lie higher, so no lines cross.
    order: Vec<Reverse<usize>>,
    /// The last column on it or on any line that leaves it.
    last: usize,
    end: End,
}

/// An event tree to draw.
struct Tree<'a> {
    forks: &'a [Fork<'a>],
    lines: Vec<Line>,
    /// For each fork, the line it lies on and the line its failure opens.
    places: Vec<(usize, Option<usize>)>,
}

pub fn parts(forks: &[Fork], success: End) -> Vec<Diagram> {
    let main = Line {
        parent: None,
        order: Vec::new(),
        last: 0,
        end: success,
    };
    let mut tree = Tree {
        forks,
        lines: vec![main],
        places: Vec::new(),
    };
    let mut open = vec![0];
    for (column, fork) in forks.iter().enumerate() {
        open.truncate(fork.path.len().max(1));
        let on = open.last().copied().unwrap_or(0);
        let opens =
            (!matches!(fork.path.last(), Some(Leg::Recovery(_)))).then_some(tree.lines.len());
        if let Some(line) = opens {
            let order = [&tree.lines[on].order[..], &[Reverse(column)]].concat();
            tree.lines.push(Line {
                parent: Some(on),
                order,
                last: column,
                end: fork.end.clone().unwrap_or_default(),
            });
            open.push(line);
        }
        for &line in &open {
            tree.lines[line].last = column;
        }
        tree.places.push((on, opens));
    }
    let mut first = 0;
    let part = |(index, part): (usize, &[Fork])| {
        first += part.len();
        tree.draw(first - part.len()..first, index + 1)
    };
    even_parts(forks, MOST_COLUMNS)
        .enumerate()
        .map(part)
        .collect()
}

impl Tree<'_> {
    fn draw(&self, columns: Range<usize>, number: usize) -> Diagram {
        let right = Diagram::WIDTH - END_WIDTH;
        let pitch = (right - LEAD) / columns.len() as f32;
        let left_of = |column: usize| LEAD + (column - columns.start) as f32 * pitch;
        let entering = std::iter::successors(Some(self.places[columns.start].0), |&line| {
            self.lines[line].parent
        });
        let mut shown: Vec<usize> = entering
            .chain(
                self.places[columns.clone()]
                    .iter()
                    .filter_map(|place| place.1),
            )
            .collect();
        shown.sort_by_key(|&line| &self.lines[line].order);

        let mut diagram = Diagram::default();
        let top = self.draw_titles(&mut diagram, columns.clone(), pitch);
        let y_of = |line| {
            top + (shown.iter().position(|&each| each == line).unwrap_or(0) as f32 + 0.6) * ROW
        };
        diagram.height = top + shown.len() as f32 * ROW + 4.0;
        for column in columns.start..=columns.end {
            diagram.line(
                [(left_of(column), top), (left_of(column), diagram.height)],
                Pen::GRID.dashed(),
            );
        }
        for &index in &shown {
            let line = &self.lines[index];
            let y = y_of(index);
            let opened = line
                .order
                .last()
                .map(|column| column.0)
                .filter(|column| columns.contains(column));
            let pen = if line.parent.is_some() {
                FAILURE
            } else {
                SUCCESS
            };
            match opened.zip(line.parent) {
                Some((column, parent)) => {
                    let x = left_of(column) + 8.0;
                    diagram.line([(x, y_of(parent)), (x, y), (right + 4.0, y)], pen);
                }
                None => {
                    diagram.line([(0.0, y), (right + 4.0, y)], pen);
                    diagram.label(
                        (0.0, y - 6.0),
                        &if number > 1 {
                            letter(line)
                        } else {
                            String::new()
                        },
                        Type::SMALL.bold(),
                    );
                }
            }
            if line.last < columns.end {
                let colour = if line.end.failed {
                    Colour::RED
                } else {
                    Colour::INK
                };
                let title = Type::SMALL.fit(&line.end.title, END_WIDTH - 9.0, 2);
                diagram.labels((right + 8.0, y - 4.0), &title, Type::SMALL);
                let below = y + title.len() as f32 * Type::SMALL.leading() / 2.0;
                diagram.label(
                    (right + 8.0, below),
                    &line.end.value,
                    Type::SMALL.bold().coloured(colour),
                );
            } else {
                diagram.label(
                    (right + 8.0, y),
                    &format!("To {} in part {}", letter(line), number + 1),
                    Type::FAINT,
                );
            }
        }
        for column in columns.clone() {
            let (on, opens) = self.places[column];
            let x = left_of(column) + 8.0;
            let y = y_of(on);
            if let (None, Some(parent)) = (opens, self.lines[on].parent) {
                let to = y_of(parent);
                diagram.line([(x, y), (x, to + 5.0)], RECOVERED);
                diagram.polygon(
                    [(x, to + 0.5), (x + 2.8, to + 7.0), (x - 2.8, to + 7.0)],
                    Colour::GREEN,
                    None,
                );
                diagram.label(
                    (x + 5.0, to + 8.0),
                    "recovered",
                    Type::SMALL.coloured(Colour::GREEN),
                );
            }
            diagram.circle((x, y), 2.0, Colour::NAVY, None);
            let success = Type::SMALL.fit(&self.forks[column].success, pitch - 12.0, 2);
            let above = y - 2.0 - success.len() as f32 * Type::SMALL.leading() / 2.0;
            diagram.labels(
                (x + 4.0, above),
                &success,
                Type::SMALL.coloured(Colour::NAVY),
            );
            let value = Type::SMALL.fit(&self.forks[column].value, pitch - 12.0, 2);
            let middle =
                y_of(opens.unwrap_or(on)) - 2.0 - value.len() as f32 * Type::SMALL.leading() / 2.0;
            diagram.labels((x + 4.0, middle), &value, Type::SMALL.coloured(Colour::RED));
        }
        let recovers = self.places[columns].iter().any(|place| place.1.is_none());
        let key = [
            (Colour::NAVY, "Success, with its probability"),
            (Colour::RED, "Failure, with its probability"),
            (Colour::GREEN, "Recovery"),
        ];
        diagram.height += 4.0;
        diagram.legend(LEAD, key.into_iter().take(if recovers { 3 } else { 2 }));
        diagram
    }

    /// Draws the heads of the columns, and gives their height.
    fn draw_titles(&self, diagram: &mut Diagram, columns: Range<usize>, pitch: f32) -> f32 {
        let titles: Vec<_> = self.forks[columns]
            .iter()
            .map(|fork| Type::SMALL.fit(&fork.title, pitch - 6.0, 7))
            .collect();
        let height =
            titles.iter().map(Vec::len).max().unwrap_or(1) as f32 * Type::SMALL.leading() + 8.0;
        for (index, title) in titles.iter().enumerate() {
            text_box(
                diagram,
                (LEAD + index as f32 * pitch, 1.0),
                (pitch, height),
                Colour::MIST,
                title,
                Type::SMALL,
            );
        }
        let corner = (Diagram::WIDTH - END_WIDTH, 1.0);
        text_box(
            diagram,
            corner,
            (END_WIDTH - 1.0, height),
            Colour::MIST,
            &["End state".into()],
            Type::SMALL.bold(),
        );
        height + 1.0
    }
}

/// Names a line where it crosses from one part to the next. Only one line of each depth does.
fn letter(line: &Line) -> String {
    ('A'..='Z').nth(line.order.len()).unwrap_or('Z').to_string()
}

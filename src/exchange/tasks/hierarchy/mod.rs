//! Puts steps in their places: by number where they have one with several parts, else by indent and marker.

mod finish;

use rustc_hash::FxHashMap;

use super::{
    grid::brief,
    number::{self, Number},
    roles::FIELDS,
};
use crate::model::{DEEPEST_TASK, Estimate, HumanError, Task, Text};

/// At the same indent, a later kind is a sub-step of an earlier one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Marker {
    Heading(usize),
    Number,
    Letter,
    Roman,
    #[default]
    Plain,
    /// Word gives each level its own bullet, and often no indent.
    Bullet(usize),
}

impl Marker {
    pub fn is_heading(self) -> bool {
        matches!(self, Self::Heading(_))
    }
}

/// What the places in a source count.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Unit {
    #[default]
    Line,
    Row,
    Paragraph,
    Item,
}

/// A line or row that is to become a step.
#[derive(Clone, Default)]
pub struct Entry {
    /// Its line or row.
    pub place: usize,
    pub indent: usize,
    pub marker: Marker,
    pub number: Option<Number>,
    pub task: Task,
}

impl Entry {
    pub fn is_plan_or_goal(&self) -> bool {
        number::plan(&self.task.title).is_some()
            || goal(&self.task.title).is_some()
            || self.number == Some(Number::new())
    }

    pub fn plain(place: usize, text: &str) -> Self {
        let indent = text.chars().take_while(|c| c.is_whitespace()).count();
        Self {
            place,
            indent,
            task: Task {
                title: text.into(),
                ..Task::default()
            },
            ..Self::default()
        }
    }
}

/// Adds a line to a field, unless the field already ends with it.
pub fn append(field: &mut Text, more: &str) {
    let more = Text::from(more);
    if !field
        .strip_suffix(&*more)
        .is_some_and(|before| before.is_empty() || before.ends_with('\n'))
    {
        *field = format!("{field}\n{more}").into();
    }
}

fn absorb(into: &mut Task, mut from: Task) {
    for field in &FIELDS {
        append((field.of)(into), (field.of)(&mut from));
    }
}

/// A step in its place.
#[derive(Default)]
struct Node {
    entry: Entry,
    /// The numbers of the steps above it and its own, if it has one.
    number: Option<Number>,
    parent: usize,
    depth: usize,
    children: Vec<usize>,
    /// Made up for the sake of its sub-steps.
    implied: bool,
    errors: Vec<HumanError>,
    duration: Option<Estimate>,
}

const GOAL: usize = 0;

/// The steps that have been read so far.
pub struct Hierarchy {
    pub unit: Unit,
    nodes: Vec<Node>,
    numbers: FxHashMap<Number, usize>,
    last: Option<usize>,
    /// With the step that each was written after. They may name a step that comes later.
    plans: Vec<(usize, Number, Task, usize)>,
    pub remarks: Vec<String>,
}

impl Hierarchy {
    pub fn new(unit: Unit) -> Self {
        let nodes = vec![Node {
            number: Some(Number::new()),
            implied: true,
            ..Node::default()
        }];
        let numbers = [(Number::new(), GOAL)].into_iter().collect();
        Self {
            unit,
            nodes,
            numbers,
            last: None,
            plans: Vec::new(),
            remarks: Vec::new(),
        }
    }

    fn remark(&mut self, place: usize, text: String) {
        let unit = match self.unit {
            Unit::Line => "line",
            Unit::Row => "row",
            Unit::Paragraph => "paragraph",
            Unit::Item => "item",
        };
        self.remarks.push(format!("On {unit} {place}, {text}."));
    }

    pub fn has(&self, number: Option<&Number>) -> bool {
        number
            .and_then(|number| self.numbers.get(number))
            .is_some_and(|at| !self.nodes[*at].implied)
    }

    /// False if there is no step yet.
    pub fn extend_last(&mut self, details: Task) -> bool {
        self.last
            .map(|last| absorb(&mut self.nodes[last].entry.task, details))
            .is_some()
    }

    /// Of the latest step.
    pub fn errors_mut(&mut self) -> &mut Vec<HumanError> {
        &mut self.nodes[self.last.unwrap_or(GOAL)].errors
    }

    /// False if there is no step for it, or that step has another.
    pub fn set_duration(&mut self, duration: Estimate) -> bool {
        self.last
            .filter(|last| *last != GOAL)
            .is_some_and(|last| *self.nodes[last].duration.get_or_insert(duration) == duration)
    }

    /// Running text belongs to the step above it. The first text of all is the goal.
    pub fn note(&mut self, mut entry: Entry) {
        entry.task.notes = format!("{}\n{}", entry.task.title, entry.task.notes).into();
        match self.last.filter(|last| *last != GOAL) {
            Some(last) => absorb(&mut self.nodes[last].entry.task, entry.task),
            None if self.nodes[GOAL].entry.task.title.is_empty() => {
                self.heading(Entry::plain(entry.place, &entry.task.notes))
            }
            None => self.remark(
                entry.place,
                format!(
                    "text above the first step was left out: `{}`",
                    brief(&entry.task.notes)
                ),
            ),
        }
    }

    /// Without a number it is the plan of the latest step.
    pub fn plan(&mut self, place: usize, of: Option<Number>, text: &str, mut details: Task) {
        append(&mut details.plan, text);
        let after = self.last.unwrap_or(GOAL);
        match of {
            Some(number) => self.plans.push((place, number, details, after)),
            None => absorb(&mut self.nodes[after].entry.task, details),
        }
    }

    /// A line above a numbered list.
    pub fn heading(&mut self, entry: Entry) {
        let title = &entry.task.title;
        if number::plan(title).is_some() || goal(title).is_some() {
            return self.add_line(entry);
        }
        self.remark(
            entry.place,
            format!(
                "`{}` stands above the numbered steps and was taken as the goal",
                brief(title)
            ),
        );
        append(&mut self.nodes[GOAL].entry.task.title, title);
        absorb(&mut self.nodes[GOAL].entry.task, entry.task);
    }

    pub fn add_line(&mut self, entry: Entry) {
        match number::plan(&entry.task.title).filter(|_| entry.number.is_none()) {
            Some((of, text)) if !text.is_empty() => {
                self.plan(entry.place, of, text, entry.task.clone())
            }
            _ => self.add(entry),
        }
    }

    pub fn add(&mut self, mut entry: Entry) {
        if let Some(title) =
            goal(&entry.task.title).filter(|_| entry.number.is_none() && self.nodes.len() == 1)
        {
            entry.task.title = title.into();
            entry.number = Some(Number::new());
        }
        let parent = match entry.number.as_deref() {
            Some([]) => return self.join(GOAL, entry),
            Some([above @ .., _]) if !above.is_empty() => self
                .written_as(above)
                .unwrap_or_else(|| self.numbered(above, &entry)),
            _ => self.by_indent(&entry),
        };
        let own = entry
            .number
            .as_ref()
            .and_then(|number| number.last())
            .map(|own| self.restored(*own, parent, &entry));
        let above = self.nodes[parent].number.as_ref();
        let number = own
            .zip(above)
            .map(|(own, above)| [above, &[own][..]].concat());
        match number
            .as_ref()
            .and_then(|number| self.numbers.get(number))
            .copied()
        {
            Some(same) if self.continues(same, &entry) => return self.join(same, entry),
            Some(_) => {
                let shown = number::show(number.as_deref().unwrap_or_default());
                self.remark(
                    entry.place,
                    format!("the number {shown} is used again; it is kept as a step of its own"),
                );
            }
            None => {}
        }
        self.last = Some(self.attach(
            parent,
            Node {
                entry,
                number,
                ..Node::default()
            },
        ));
    }

    /// A further row of a step, or the step itself after its sub-steps.
    fn continues(&self, node: usize, entry: &Entry) -> bool {
        let held = &self.nodes[node];
        let title = &entry.task.title;
        held.implied
            || title.is_empty()
            || (*title == held.entry.task.title && self.unit == Unit::Row)
    }

    fn join(&mut self, node: usize, entry: Entry) {
        let held = &mut self.nodes[node];
        append(&mut held.entry.task.title, &entry.task.title);
        absorb(&mut held.entry.task, entry.task);
        held.implied = false;
        self.last = Some(node);
    }

    fn attach(&mut self, mut parent: usize, node: Node) -> usize {
        if self.nodes[parent].depth == DEEPEST_TASK {
            parent = self.nodes[parent].parent;
            self.remark(
                node.entry.place,
                format!("the step is more than {DEEPEST_TASK} levels deep and was moved up"),
            );
        }
        let index = self.nodes.len();
        self.numbers
            .extend(node.number.clone().map(|number| (number, index)));
        self.nodes[parent].children.push(index);
        self.nodes.push(Node {
            parent,
            depth: self.nodes[parent].depth + 1,
            ..node
        });
        index
    }

    /// The latest step, or one above it, that was written with this number. Under a heading, that is not its whole number.
    fn written_as(&self, number: &[u32]) -> Option<usize> {
        let trail = std::iter::successors(self.last, |node| Some(self.nodes[*node].parent));
        trail
            .take_while(|node| *node != GOAL)
            .find(|node| self.nodes[*node].entry.number.as_deref() == Some(number))
            .filter(|_| !self.numbers.contains_key(number))
    }

    /// The step of this number, made up if there is none.
    fn numbered(&mut self, number: &[u32], below: &Entry) -> usize {
        (1..=number.len().min(DEEPEST_TASK)).fold(GOAL, |parent, length| {
            self.numbers
                .get(&number[..length])
                .copied()
                .unwrap_or_else(|| {
                    let number = Some(number[..length].to_vec());
                    let entry = Entry {
                        task: Task::default(),
                        number: number.clone(),
                        ..*below
                    };
                    self.attach(
                        parent,
                        Node {
                            entry,
                            number,
                            implied: true,
                            ..Node::default()
                        },
                    )
                })
        })
    }

    fn by_indent(&self, entry: &Entry) -> usize {
        let up = |node: &usize| Some(self.nodes[*node].parent);
        let trail = || {
            std::iter::successors(self.last, up)
                .take_while(|node| *node != GOAL)
                .map(|node| &self.nodes[node])
        };
        // Step 3 goes beside a step 2, however a stray space has moved either.
        let counts_on = |node: &&Node| match (node.entry.number.as_deref(), entry.number.as_deref())
        {
            (Some([before]), Some([own])) => {
                before.checked_add(1) == Some(*own) && node.entry.marker == entry.marker
            }
            _ => false,
        };
        let distance = |node: &&Node| node.entry.indent.abs_diff(entry.indent);
        if let Some(before) = trail()
            .filter(counts_on)
            .min_by_key(distance)
            .filter(|node| distance(node) < 2)
        {
            return before.parent;
        }
        let is_above = |node: &usize| match (&self.nodes[*node].entry, entry.marker) {
            (above, Marker::Heading(_)) => above.marker < entry.marker,
            (
                Entry {
                    marker: Marker::Heading(_),
                    ..
                },
                _,
            ) => true,
            // A plain line over a list that starts again is its heading.
            (
                above @ Entry {
                    marker: Marker::Plain,
                    ..
                },
                Marker::Number,
            ) if self.nodes[*node].parent == GOAL && self.unit != Unit::Row => {
                above.indent <= entry.indent
            }
            (above, Marker::Plain)
                if above.indent == entry.indent
                    && self.nodes[self.nodes[*node].parent].entry.indent == entry.indent
                    && self.nodes[*node].number.is_none() =>
            {
                false
            }
            (above, _) => (above.indent, above.marker) < (entry.indent, entry.marker),
        };
        std::iter::successors(self.last, up)
            .take_while(|node| *node != GOAL)
            .find(is_above)
            .unwrap_or(GOAL)
    }

    /// A spreadsheet stores 1.10 as 1.1, which shows only in its coming after 1.9.
    fn restored(&mut self, own: u32, parent: usize, entry: &Entry) -> u32 {
        let before = self.nodes[parent]
            .children
            .last()
            .and_then(|node| self.nodes[*node].number.as_ref()?.last().copied());
        let could_be_decimal = self.unit == Unit::Row
            && entry
                .number
                .as_ref()
                .is_some_and(|number| number.len() == 2);
        let follows = |meant: &u32| {
            could_be_decimal
                && before.is_some_and(|before| {
                    (before + 1 == *meant || before == *meant) && before > own
                })
        };
        let Some(meant) = [own * 10, own * 100].into_iter().find(follows) else {
            return own;
        };
        if before != Some(meant) {
            let above = number::show(self.nodes[parent].number.as_deref().unwrap_or_default());
            self.remark(
                entry.place,
                format!(
                    "{above}.{own} follows {above}.{} and was read as {above}.{meant}",
                    meant - 1
                ),
            );
        }
        meant
    }
}

fn goal(title: &str) -> Option<&str> {
    title
        .split_once(':')
        .filter(|(word, _)| word.trim().eq_ignore_ascii_case("goal"))
        .map(|(_, goal)| goal.trim())
}

//! Binary decision diagrams in one shared table, so that adding a branch to a tree copies nothing.
//!
//! Nothing here recurses: a diagram can be thousands of variables deep.

use crate::model::GateKind;

/// The index of a node. A node always comes after its children.
pub type Ref = u32;
pub const NEVER: Ref = 0;
pub const ALWAYS: Ref = 1;

/// Variables count from 1, and a higher one is nearer the root. The two terminals have 0.
pub type Variable = u32;

/// One decision in a diagram.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Node {
    pub variable: Variable,
    /// What follows when the variable's event does not occur.
    pub low: Ref,
    pub high: Ref,
}

/// Ours. With its share of the two hash tables a node takes up to 45 bytes, so this is about 1 GB.
pub const MOST_NODES: usize = 24_000_000;
const FIRST_SLOTS: usize = 64;

/// A slot among `slots`, which is a power of two.
fn slot_of(first: u32, second: u32, third: u32, slots: usize) -> usize {
    const ODD: u64 = 0x9e37_79b9_7f4a_7c15;
    let mixed = ((u64::from(first) << 32 | u64::from(second)) ^ u64::from(third).wrapping_mul(ODD))
        .wrapping_mul(ODD);
    ((mixed ^ mixed >> 32).wrapping_mul(ODD) >> 32) as usize & (slots - 1)
}

/// Nodes, each held once.
#[derive(Debug)]
pub struct Table {
    pub nodes: Vec<Node>,
    /// Open addressing over bare indices, which takes a quarter of the memory of a map. `NEVER` marks a free slot.
    slots: Vec<Ref>,
}

impl Default for Table {
    fn default() -> Self {
        Self::of(vec![Node::default(); 2])
    }
}

impl Table {
    fn of(nodes: Vec<Node>) -> Self {
        let mut table = Self {
            nodes,
            slots: Vec::new(),
        };
        table.rehash();
        table
    }

    fn rehash(&mut self) {
        let count = (self.nodes.len() * 3).next_power_of_two().max(FIRST_SLOTS);
        self.slots = Vec::new();
        self.slots = vec![NEVER; count];
        for (index, node) in self.nodes.iter().enumerate().skip(2) {
            let mut slot = slot_of(node.low, node.high, node.variable, count);
            while self.slots[slot] != NEVER {
                slot = (slot + 1) & (count - 1);
            }
            self.slots[slot] = index as Ref;
        }
    }

    pub fn intern(&mut self, node: Node) -> Ref {
        let mut slot = slot_of(node.low, node.high, node.variable, self.slots.len());
        while self.slots[slot] != NEVER {
            if self.at(self.slots[slot]) == node {
                return self.slots[slot];
            }
            slot = (slot + 1) & (self.slots.len() - 1);
        }
        let new = self.nodes.len() as Ref;
        self.slots[slot] = new;
        self.nodes.push(node);
        if self.nodes.len() * 2 > self.slots.len() {
            self.rehash();
        }
        new
    }

    pub fn at(&self, node: Ref) -> Node {
        self.nodes[node as usize]
    }
}

/// The nodes that these roots need, and where each of the old ones has gone.
pub fn needed_by(all: &[Node], roots: impl IntoIterator<Item = Ref>) -> (Vec<Node>, Vec<Ref>) {
    let mut needed = vec![false; all.len()];
    for root in roots {
        needed[root as usize] = true;
    }
    for (index, node) in all.iter().enumerate().rev() {
        if needed[index] {
            needed[node.low as usize] = true;
            needed[node.high as usize] = true;
        }
    }
    let mut nodes = all[..2].to_vec();
    let mut moved = vec![NEVER; all.len()];
    moved[ALWAYS as usize] = ALWAYS;
    for (index, node) in all
        .iter()
        .enumerate()
        .skip(2)
        .filter(|(index, _)| needed[*index])
    {
        moved[index] = nodes.len() as Ref;
        nodes.push(Node {
            low: moved[node.low as usize],
            high: moved[node.high as usize],
            ..*node
        });
    }
    (nodes, moved)
}

/// A way to combine two diagrams.
#[derive(Clone, Copy, Debug)]
pub enum Operator {
    And,
    Or,
    Xor,
    AndNot,
}

impl Operator {
    /// The result, where it needs no look inside the operands.
    fn shortcut(self, a: Ref, b: Ref) -> Option<Ref> {
        match (self, a, b) {
            (Self::And | Self::Or, ..) if a == b => Some(a),
            (Self::Xor | Self::AndNot, ..) if a == b => Some(NEVER),
            (Self::And | Self::AndNot, NEVER, _) | (Self::AndNot, _, ALWAYS) => Some(NEVER),
            (Self::Or, ALWAYS, _) => Some(ALWAYS),
            (Self::And, ALWAYS, other)
            | (Self::Or | Self::Xor, NEVER, other)
            | (Self::AndNot, other, NEVER) => Some(other),
            _ => None,
        }
    }
}

/// Work that is waiting, in place of a recursive call.
#[derive(Debug)]
enum Step {
    Split(Ref, Ref),
    Join(Ref, Ref, Variable),
}

/// Results that have been worked out. A new one takes the slot of an old one, which keeps the memory bounded.
#[derive(Debug)]
struct Recent(Vec<[u32; 4]>);

impl Default for Recent {
    fn default() -> Self {
        Self(vec![[NEVER; 4]; FIRST_SLOTS])
    }
}

impl Recent {
    const MOST_SLOTS: usize = 1 << 24;

    /// A free slot reads as `NEVER` and `NEVER`, which has a shortcut and is never looked up.
    fn get(&self, operator: Operator, a: Ref, b: Ref) -> Option<Ref> {
        let [held_a, held_b, held_operator, result] =
            self.0[slot_of(a, b, operator as u32, self.0.len())];
        (held_a == a && held_b == b && held_operator == operator as u32).then_some(result)
    }

    fn put(&mut self, entry: [u32; 4]) {
        let slot = slot_of(entry[0], entry[1], entry[2], self.0.len());
        self.0[slot] = entry;
    }

    fn grow_to(&mut self, wanted: usize) {
        if wanted > self.0.len() && self.0.len() < Self::MOST_SLOTS {
            let larger = vec![[NEVER; 4]; (self.0.len() * 2).min(Self::MOST_SLOTS)];
            let old = std::mem::replace(&mut self.0, larger);
            for entry in old.into_iter().filter(|entry| entry[1] != NEVER) {
                self.put(entry);
            }
        }
    }
}

/// Combines diagrams, within a budget of work.
#[derive(Debug, Default)]
pub struct Builder {
    pub table: Table,
    recent: Recent,
    /// How many more pairs of nodes may be combined.
    budget: usize,
    /// How many have been.
    pub work: usize,
    pub has_run_out: bool,
    steps: Vec<Step>,
    results: Vec<Ref>,
}

impl Builder {
    pub fn allow_at_least(&mut self, budget: usize) {
        self.budget = self.budget.max(budget);
    }

    pub fn single(&mut self, variable: Variable) -> Ref {
        self.table.intern(Node {
            variable,
            low: NEVER,
            high: ALWAYS,
        })
    }

    /// Drops every node that none of these needs, and tells them where theirs have gone.
    pub fn keep_only(&mut self, roots: &mut [&mut Ref]) {
        self.recent = Recent::default();
        self.table.slots = Vec::new();
        let (nodes, moved) = needed_by(&self.table.nodes, roots.iter().map(|root| **root));
        self.table = Table::of(nodes);
        for root in roots.iter_mut() {
            **root = moved[**root as usize];
        }
    }

    /// `None` once the budget is spent. What was done until then shortens another attempt.
    pub fn apply(&mut self, operator: Operator, a: Ref, b: Ref) -> Option<Ref> {
        let work_before = self.work;
        self.results.clear();
        self.steps.clear();
        self.steps.push(Step::Split(a, b));
        while let Some(step) = self.steps.pop() {
            match step {
                Step::Split(a, b) => {
                    let ordered = matches!(operator, Operator::AndNot) || a <= b;
                    let (a, b) = if ordered { (a, b) } else { (b, a) };
                    if let Some(result) = operator
                        .shortcut(a, b)
                        .or_else(|| self.recent.get(operator, a, b))
                    {
                        self.results.push(result);
                        continue;
                    }
                    self.has_run_out |= self.budget == 0;
                    self.budget = self.budget.checked_sub(1)?;
                    self.work += 1;
                    let first = self.table.at(a);
                    let second = self.table.at(b);
                    let variable = first.variable.max(second.variable);
                    let halves = |node: Node, whole: Ref| {
                        if node.variable == variable {
                            (node.low, node.high)
                        } else {
                            (whole, whole)
                        }
                    };
                    let (a_low, a_high) = halves(first, a);
                    let (b_low, b_high) = halves(second, b);
                    self.steps.extend([
                        Step::Join(a, b, variable),
                        Step::Split(a_high, b_high),
                        Step::Split(a_low, b_low),
                    ]);
                }
                Step::Join(a, b, variable) => {
                    let high = self.results.pop()?;
                    let low = self.results.pop()?;
                    let result = if low == high {
                        low
                    } else {
                        self.table.intern(Node {
                            variable,
                            low,
                            high,
                        })
                    };
                    self.recent
                        .grow_to((self.table.nodes.len() / 2).max(self.work - work_before));
                    self.recent.put([a, b, operator as u32, result]);
                    self.results.push(result);
                }
            }
        }
        self.results.pop()
    }

    pub fn gate(&mut self, kind: GateKind, mut inputs: Vec<Ref>) -> Option<Ref> {
        // Lowest first, so that each input goes on top of what is already joined.
        inputs.sort_by_key(|input| self.table.at(*input).variable);
        let (operator, start) = match kind {
            GateKind::All => (Operator::And, ALWAYS),
            GateKind::Any => (Operator::Or, NEVER),
            GateKind::Xor => (Operator::Xor, NEVER),
            GateKind::Not => (Operator::AndNot, ALWAYS),
            GateKind::AtLeast(count) => return self.at_least(count as usize, &inputs),
            GateKind::Constant(value) => return Some(if value { ALWAYS } else { NEVER }),
        };
        inputs
            .into_iter()
            .try_fold(start, |joined, input| self.apply(operator, joined, input))
    }

    fn at_least(&mut self, count: usize, inputs: &[Ref]) -> Option<Ref> {
        // reached[k]: at least k of the inputs so far have occurred.
        let mut reached = vec![NEVER; count + 1];
        reached[0] = ALWAYS;
        for (index, input) in inputs.iter().enumerate() {
            let still_useful = (count + index + 1).saturating_sub(inputs.len()).max(1);
            for k in (still_useful..=count.min(index + 1)).rev() {
                let with = self.apply(Operator::And, *input, reached[k - 1])?;
                reached[k] = self.apply(Operator::Or, with, reached[k])?;
            }
        }
        reached.pop()
    }
}

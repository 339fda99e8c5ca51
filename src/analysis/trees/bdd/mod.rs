//! Binary decision diagrams in one shared table, so that adding a branch to a tree copies nothing.
//!
//! Nothing here recurses: a diagram can be thousands of variables deep.

mod assembly;
mod table;

use self::table::mixed;
pub use self::{
    assembly::Assembly,
    table::{ALWAYS, MOST_NODES, NEVER, Node, Ref, Table, Variable, needed_by},
};
use crate::model::GateKind;

/// A way to combine two diagrams.
#[derive(Clone, Copy, Debug, PartialEq)]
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
        Self(vec![[NEVER; 4]; Self::FIRST_SLOTS])
    }
}

impl Recent {
    const FIRST_SLOTS: usize = 64;
    const MOST_SLOTS: usize = 1 << 24;

    /// Nodes that were made together are combined together, so neighbours get slots side by side.
    fn slot(&self, operator: u32, a: Ref, b: Ref) -> usize {
        const SIDE: u32 = 4;
        let block = mixed(a / SIDE, b / SIDE, operator) as usize;
        let within = (a % SIDE * SIDE + b % SIDE) as usize;
        block.wrapping_add(within) & (self.0.len() - 1)
    }

    /// A free slot reads as `NEVER` and `NEVER`, which has a shortcut and is never looked up.
    fn get(&self, operator: Operator, a: Ref, b: Ref) -> Option<Ref> {
        let [held_a, held_b, held_operator, result] = self.0[self.slot(operator as u32, a, b)];
        (held_a == a && held_b == b && held_operator == operator as u32).then_some(result)
    }

    fn put(&mut self, entry: [u32; 4]) {
        let slot = self.slot(entry[2], entry[0], entry[1]);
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
    /// The call that `steps` and `results` belong to.
    unfinished: Option<(Operator, Ref, Ref)>,
    /// The work that had been done when that call began.
    work_before: usize,
    steps: Vec<Step>,
    results: Vec<Ref>,
}

impl Builder {
    pub fn allow_at_least(&mut self, budget: usize) {
        self.budget = self.budget.max(budget);
    }

    pub fn bytes(&self) -> usize {
        self.table.bytes() + size_of_val(&self.recent.0[..])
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
        self.unfinished = None;
        self.table.keep_only(roots);
    }

    /// `None` once the budget is spent. If the next call asks for the same, it goes on from there.
    pub fn apply(&mut self, operator: Operator, a: Ref, b: Ref) -> Option<Ref> {
        if self.unfinished.replace((operator, a, b)) != Some((operator, a, b)) {
            self.work_before = self.work;
            self.results.clear();
            self.steps.clear();
            self.steps.push(Step::Split(a, b));
        }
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
                    if self.budget == 0 {
                        self.has_run_out = true;
                        self.steps.push(Step::Split(a, b));
                        return None;
                    }
                    self.budget -= 1;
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
                        .grow_to((self.table.nodes.len() / 2).max(self.work - self.work_before));
                    self.recent.put([a, b, operator as u32, result]);
                    self.results.push(result);
                }
            }
        }
        self.unfinished = None;
        self.results.pop()
    }

    pub fn gate(&mut self, kind: GateKind, inputs: Vec<Ref>) -> Option<Ref> {
        Assembly::new(self, kind, inputs).finish(self)
    }
}

//! Binary decision diagrams in one shared table, so that adding a branch to a tree copies nothing.
//!
//! Nothing here recurses: a diagram can be thousands of variables deep.

use rustc_hash::FxHashMap;

/// The index of a node. A node always comes after its children.
pub type Ref = u32;
pub const NEVER: Ref = 0;
pub const ALWAYS: Ref = 1;

/// Variables count from 1, and a higher one is nearer the root. The two terminals have 0.
pub type Variable = u32;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Node {
    pub variable: Variable,
    /// What follows when the variable's event does not occur.
    pub low: Ref,
    pub high: Ref,
}

/// Nodes, each held once.
#[derive(Debug)]
pub struct Table {
    pub nodes: Vec<Node>,
    unique: FxHashMap<Node, Ref>,
}

impl Default for Table {
    fn default() -> Self {
        Self { nodes: vec![Node::default(); 2], unique: FxHashMap::default() }
    }
}

impl Table {
    pub fn intern(&mut self, node: Node) -> Ref {
        *self.unique.entry(node).or_insert_with(|| {
            self.nodes.push(node);
            (self.nodes.len() - 1) as Ref
        })
    }

    pub fn at(&self, node: Ref) -> Node {
        self.nodes[node as usize]
    }
}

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
            (Self::And, ALWAYS, other) | (Self::Or | Self::Xor, NEVER, other) | (Self::AndNot, other, NEVER) => {
                Some(other)
            }
            _ => None,
        }
    }
}

#[derive(Debug)]
enum Step {
    Split(Ref, Ref),
    Join(Ref, Ref, Variable),
}

#[derive(Debug, Default)]
pub struct Builder {
    pub table: Table,
    known: [FxHashMap<(Ref, Ref), Ref>; 4],
    /// How many more pairs of nodes may be combined. This bounds both time and memory.
    budget: usize,
    steps: Vec<Step>,
    results: Vec<Ref>,
}

impl Builder {
    pub fn allow_at_least(&mut self, budget: usize) {
        self.budget = self.budget.max(budget);
    }

    pub fn single(&mut self, variable: Variable) -> Ref {
        self.table.intern(Node { variable, low: NEVER, high: ALWAYS })
    }

    /// `None` once the budget is spent.
    pub fn apply(&mut self, operator: Operator, a: Ref, b: Ref) -> Option<Ref> {
        let known = &mut self.known[operator as usize];
        self.results.clear();
        self.steps.clear();
        self.steps.push(Step::Split(a, b));
        while let Some(step) = self.steps.pop() {
            match step {
                Step::Split(a, b) => {
                    let ordered = matches!(operator, Operator::AndNot) || a <= b;
                    let (a, b) = if ordered { (a, b) } else { (b, a) };
                    if let Some(result) = operator.shortcut(a, b).or_else(|| known.get(&(a, b)).copied()) {
                        self.results.push(result);
                        continue;
                    }
                    self.budget = self.budget.checked_sub(1)?;
                    let variable = self.table.at(a).variable.max(self.table.at(b).variable);
                    let halves = |whole: Ref| match self.table.at(whole) {
                        node if node.variable == variable => (node.low, node.high),
                        _ => (whole, whole),
                    };
                    let ((a_low, a_high), (b_low, b_high)) = (halves(a), halves(b));
                    self.steps.extend([
                        Step::Join(a, b, variable),
                        Step::Split(a_high, b_high),
                        Step::Split(a_low, b_low),
                    ]);
                }
                Step::Join(a, b, variable) => {
                    let (high, low) = (self.results.pop()?, self.results.pop()?);
                    let node = Node { variable, low, high };
                    let result = if low == high { low } else { self.table.intern(node) };
                    known.insert((a, b), result);
                    self.results.push(result);
                }
            }
        }
        self.results.pop()
    }

    pub fn at_least(&mut self, count: usize, inputs: &[Ref]) -> Option<Ref> {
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

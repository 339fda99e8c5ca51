//! The nodes of decision diagrams, each held once.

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

/// Ours. With its links and its share of the recent results a node takes about 40 bytes, so this is about 1 GB.
pub const MOST_NODES: usize = 24_000_000;

/// Every bit of the result depends on all three numbers.
pub fn mixed(first: u32, second: u32, third: u32) -> u64 {
    const ODD: u64 = 0x9e37_79b9_7f4a_7c15;
    let pair = u64::from(first) << 32 | u64::from(second);
    let product = (pair ^ u64::from(third).wrapping_mul(ODD)).wrapping_mul(ODD);
    (product ^ product >> 32).wrapping_mul(ODD).rotate_left(32)
}

/// Where to look for a node next. `NEVER` ends the search.
#[derive(Clone, Copy, Debug, Default)]
struct Links {
    /// The first node to have this one as its newer child.
    first_parent: Ref,
    /// Later nodes with the same newer child as this one, parted by a bit of their hash.
    siblings: [Ref; 2],
}

/// A node is found from its newer child (Pastva and Henzinger, 2023). That was used a moment ago, so the
/// processor still has it at hand, which is seldom so for a slot of a hash table.
#[derive(Debug)]
pub struct Table {
    pub nodes: Vec<Node>,
    links: Vec<Links>,
}

impl Default for Table {
    fn default() -> Self {
        Self {
            nodes: vec![Node::default(); 2],
            links: vec![Links::default(); 2],
        }
    }
}

impl Table {
    pub fn intern(&mut self, node: Node) -> Ref {
        let new = self.nodes.len() as Ref;
        let mut turns = mixed(node.low, node.high, node.variable);
        let mut link = &mut self.links[node.low.max(node.high) as usize].first_parent;
        while *link != NEVER {
            let held = *link;
            if self.nodes[held as usize] == node {
                return held;
            }
            link = &mut self.links[held as usize].siblings[(turns & 1) as usize];
            turns = turns.rotate_right(1);
        }
        *link = new;
        self.nodes.push(node);
        self.links.push(Links::default());
        new
    }

    pub fn at(&self, node: Ref) -> Node {
        self.nodes[node as usize]
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.nodes[..]) + size_of_val(&self.links[..])
    }

    /// Drops every node that none of these needs, and tells them where theirs have gone.
    pub fn keep_only(&mut self, roots: &mut [&mut Ref]) {
        let all = std::mem::take(self).nodes;
        let (nodes, moved) = needed_by(&all, roots.iter().map(|root| **root));
        drop(all);
        for node in nodes.into_iter().skip(2) {
            self.intern(node);
        }
        for root in roots.iter_mut() {
            **root = moved[**root as usize];
        }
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

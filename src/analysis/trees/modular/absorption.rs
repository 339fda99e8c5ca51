//! Absorption at any depth. In `a or f(a)`, `f` matters only while `a` is false, so `a` can be taken out of it.
//!
//! Without this, a gate far down can need a huge diagram although most of it has no effect on the top.

use fixedbitset::FixedBitSet;

use super::graph::{Graph, Vertex};
use crate::model::GateKind;

/// Ours. Vertices times shared vertices, beyond which the sets would take more than about 130 MB.
const MOST_BITS: usize = 1 << 28;

/// For each value, false and then true, a set of shared vertices.
type ByValue = [FixedBitSet; 2];

/// The vertices that have several parents, which alone can be absorbed. Leaves come first, and gates after their inputs.
struct Shared {
    vertices: Vec<usize>,
    /// For each vertex of the graph, its place in `vertices`.
    places: Vec<Option<usize>>,
}

impl Shared {
    fn of(graph: &Graph) -> Self {
        let parents = graph.parents();
        let mut vertices = graph.in_use();
        vertices.retain(|vertex| parents[*vertex].len() > 1);
        vertices.sort_by_key(|vertex| matches!(graph.vertices[*vertex], Vertex::Gate(..)));
        let mut places: Vec<Option<usize>> = vec![None; graph.vertices.len()];
        for (place, vertex) in vertices.iter().enumerate() {
            places[*vertex] = Some(place);
        }
        Self { vertices, places }
    }

    fn none(&self) -> ByValue {
        [false, true].map(|_| FixedBitSet::with_capacity(self.vertices.len()))
    }
}

/// How many of a gate's inputs must be false to make it false, and how many true to make it true.
fn inputs_needed(kind: GateKind, inputs: usize) -> Option<[usize; 2]> {
    let to_occur = match kind {
        GateKind::Any => 1,
        GateKind::All => inputs,
        GateKind::AtLeast(count) => count as usize,
        GateKind::Not | GateKind::Xor | GateKind::Constant(_) => return None,
    };
    Some([inputs + 1 - to_occur, to_occur])
}

/// For each vertex and value, the shared vertices each of which forces that value on it by having it. One forces itself.
fn forcers(graph: &Graph, shared: &Shared) -> Vec<ByValue> {
    let mut all: Vec<ByValue> = vec![shared.none(); graph.vertices.len()];
    let mut counts: Vec<usize> = vec![0; shared.vertices.len()];
    for vertex in graph.in_use() {
        let mut own = shared.none();
        if let Vertex::Gate(kind, inputs) = &graph.vertices[vertex]
            && let Some(needed) = inputs_needed(*kind, inputs.len())
        {
            for value in 0..2 {
                let of_inputs = || inputs.iter().flat_map(|input| all[*input][value].ones());
                for place in of_inputs() {
                    counts[place] += 1;
                    own[value].set(place, counts[place] >= needed[value]);
                }
                for place in of_inputs() {
                    counts[place] = 0;
                }
            }
        }
        for set in &mut own {
            set.extend(shared.places[vertex]);
        }
        all[vertex] = own;
    }
    all
}

/// What stands in the place of an input.
#[derive(Clone, Copy)]
enum Input {
    Vertex(usize),
    Known(bool),
}

/// A gate as `any(sufficient, all(necessary, the gate of its inputs))`.
#[derive(Clone, Default)]
struct Plan {
    sufficient: Vec<Input>,
    necessary: Vec<Input>,
    inputs: Vec<Input>,
}

/// Goes down from the top with what is known on the way.
struct Descent<'a> {
    shared: &'a Shared,
    forcers: &'a [ByValue],
    /// For each vertex, the values that hold on every way to it. `None` while no way leads there.
    known: Vec<Option<ByValue>>,
}

impl Descent<'_> {
    fn reach(&mut self, vertex: usize, known: &ByValue) -> Input {
        let is_known = |value: &bool| {
            self.shared.places[vertex].is_some_and(|place| known[usize::from(*value)][place])
        };
        if let Some(value) = [false, true].into_iter().find(is_known) {
            return Input::Known(value);
        }
        match &mut self.known[vertex] {
            Some(held) => {
                held[0].intersect_with(&known[0]);
                held[1].intersect_with(&known[1]);
            }
            first => *first = Some(known.clone()),
        }
        Input::Vertex(vertex)
    }

    /// Lifts out what forces `value` on the gate. All that follows each of them may take it to have the other value.
    fn lift(&mut self, gate: usize, value: bool, known: &mut ByValue) -> Vec<Input> {
        let forcers_of = |vertex: usize| &self.forcers[vertex][usize::from(value)];
        let mut left = forcers_of(gate).clone();
        let mut outermost: Vec<usize> = Vec::new();
        while let Some(place) = left.maximum() {
            let vertex = self.shared.vertices[place];
            left.remove(place);
            if vertex != gate {
                left.difference_with(forcers_of(vertex));
                outermost.push(vertex);
            }
        }
        let mut lifted: Vec<Input> = Vec::new();
        for vertex in outermost.into_iter().rev() {
            lifted.push(self.reach(vertex, known));
            known[usize::from(!value)].union_with(&self.forcers[vertex][usize::from(value)]);
        }
        lifted
    }

    fn plan(&mut self, gate: usize, inputs: &[usize]) -> Option<Plan> {
        let mut known = self.known[gate].take()?;
        let sufficient = self.lift(gate, true, &mut known);
        let necessary = self.lift(gate, false, &mut known);
        let inputs = inputs
            .iter()
            .map(|input| self.reach(*input, &known))
            .collect();
        Some(Plan {
            sufficient,
            necessary,
            inputs,
        })
    }
}

/// The same tree, in which each shared vertex stands as high as it can and not again below there. `None` if it is too large to try.
fn absorbed(graph: &Graph) -> Option<Graph> {
    let shared = Shared::of(graph);
    if shared.vertices.len() * graph.vertices.len() > MOST_BITS {
        return None;
    }
    let mut descent = Descent {
        shared: &shared,
        forcers: &forcers(graph, &shared),
        known: vec![None; graph.vertices.len()],
    };
    descent.known[graph.top] = Some(shared.none());
    let mut plans: Vec<Option<Plan>> = vec![None; graph.vertices.len()];
    for vertex in graph.in_use().into_iter().rev() {
        if let Vertex::Gate(_, inputs) = &graph.vertices[vertex] {
            plans[vertex] = descent.plan(vertex, inputs);
        }
    }
    Some(graph.rebuilt(|new, vertex, kind, moved| {
        // No way leads to it any more.
        let Some(plan) = &plans[vertex] else {
            return new.constant(false);
        };
        let gate = |new: &mut Graph, kind: GateKind, inputs: &[Input], inner: Option<usize>| {
            let made = |input: &Input| match input {
                Input::Vertex(vertex) => moved[*vertex],
                Input::Known(value) => new.constant(*value),
            };
            let inputs = inputs.iter().map(made).chain(inner).collect();
            new.gate(kind, inputs)
        };
        let own = gate(new, kind, &plan.inputs, None);
        let with_necessary = gate(new, GateKind::All, &plan.necessary, Some(own));
        gate(new, GateKind::Any, &plan.sufficient, Some(with_necessary))
    }))
}

/// Absorbs for as long as that makes the tree smaller.
pub fn simplest(mut graph: Graph) -> Graph {
    while let Some(next) = absorbed(&graph)
        .map(|next| next.flattened())
        .filter(|next| next.size() < graph.size())
    {
        graph = next;
    }
    graph
}

#[cfg(test)]
mod tests {
    use super::{super::tests::*, *};

    #[test]
    fn a_random_tree_keeps_its_truth_table() {
        let mut shrunk = 0;
        for seed in 0..3000 {
            let graph = random_graph(seed);
            let expected = truth_table(&graph);
            let size = graph.size();
            assert_eq!(
                truth_table(&absorbed(&graph).unwrap()),
                expected,
                "seed {seed}"
            );
            let simplest = simplest(graph);
            shrunk += usize::from(simplest.size() < size);
            assert_eq!(
                truth_table(&simplest.modularised()),
                expected,
                "seed {seed}"
            );
        }
        assert!(shrunk > 1000, "{shrunk}");
    }

    #[test]
    fn an_event_that_decides_the_top_takes_away_a_branch_far_below() {
        // a or (b and (c or (a and d and e))) is a or (b and c).
        let mut graph = Graph::default();
        let [a, b, c, d, e, ..] = leaves(&mut graph)[..] else {
            unreachable!()
        };
        let branch = graph.gate(GateKind::All, vec![a, d, e]);
        let either = graph.gate(GateKind::Any, vec![c, branch]);
        let both = graph.gate(GateKind::All, vec![b, either]);
        graph.top = graph.gate(GateKind::Any, vec![a, both]);
        assert_eq!(simplest(graph).size(), 4);
    }
}

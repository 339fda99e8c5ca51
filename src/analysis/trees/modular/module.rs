//! One independent part of a tree, with the parts inside it as single inputs.

use rustc_hash::FxHashMap;

use super::graph::{Graph, Vertex};
use crate::model::GateKind;

/// A module's atoms, from the root of its diagram down.
pub type Order = Vec<usize>;

/// Its places are first the atoms and then the gates, each gate after its inputs. The last is the top.
pub struct Module {
    /// The leaves and inner modules, as vertices of the graph.
    pub atoms: Vec<usize>,
    pub gates: Vec<(GateKind, Vec<usize>)>,
}

impl Module {
    pub fn at(graph: &Graph, top: usize, is_module: &[bool]) -> Self {
        let mut atoms: Vec<usize> = Vec::new();
        let mut gates: Vec<usize> = Vec::new();
        let mut places: FxHashMap<usize, usize> = FxHashMap::default();
        let mut trail = vec![(top, graph.vertices[top].inputs().iter())];
        while let Some((gate, rest)) = trail.last_mut() {
            match rest.next() {
                Some(input) if places.insert(*input, 0).is_some() => {}
                Some(input) if is_module[*input] => atoms.push(*input),
                Some(input) => trail.push((*input, graph.vertices[*input].inputs().iter())),
                None => {
                    gates.push(*gate);
                    trail.pop();
                }
            }
        }
        places.extend(atoms.iter().chain(&gates).copied().zip(0..));
        let gate = |vertex: &usize| match &graph.vertices[*vertex] {
            Vertex::Gate(kind, inputs) => {
                Some((*kind, inputs.iter().map(|input| places[input]).collect()))
            }
            Vertex::Leaf(_) => None,
        };
        Self {
            gates: gates.iter().filter_map(gate).collect(),
            atoms,
        }
    }

    pub fn places(&self) -> usize {
        self.atoms.len() + self.gates.len()
    }

    pub fn inputs(&self, place: usize) -> &[usize] {
        place
            .checked_sub(self.atoms.len())
            .map_or(&[], |gate| &self.gates[gate].1)
    }
}

//! Solves a large fault tree: simplified, cut into independent modules, and each in an order that suits it.

mod absorption;
mod affinity;
mod cases;
mod chance;
mod forecast;
mod graph;
mod module;
mod orders;
mod race;
mod runner;
#[cfg(test)]
mod tests;

use self::{
    chance::Chance,
    graph::{Graph, Vertex},
    module::Module,
    race::Spend,
};
use super::{limit::Limit, logic::Logic};

/// Told of the share of the limit that has been spent, now and then.
pub type Progress<'a> = &'a mut dyn FnMut(f64);

/// Calls `visit` with each module, the inner ones first, until it finds one too large.
fn each_module(
    graph: &Graph,
    limit: Limit,
    progress: Progress<'_>,
    mut visit: impl FnMut(usize, &Module, Spend<'_>) -> Option<()>,
) -> Option<()> {
    let is_module = graph.modules();
    let mut spent: usize = 0;
    let mut spend = |work: usize| {
        spent += work;
        progress(spent as f64 / limit.0 as f64);
        spent < limit.0
    };
    for vertex in graph.in_use() {
        if is_module[vertex] && matches!(graph.vertices[vertex], Vertex::Gate(..)) {
            let module = Module::at(graph, vertex, &is_module);
            visit(vertex, &module, &mut spend)?;
        }
    }
    Some(())
}

/// Exact. NaN if it depends on a leaf that has no probability, and `None` if it is too large.
pub fn probability(logic: &Logic, top: usize, limit: Limit, progress: Progress<'_>) -> Option<f64> {
    let of_leaf = |element: usize| logic.elements[element].leaf().and_then(|leaf| leaf.value);
    let settled = |element: usize| {
        of_leaf(element)
            .filter(|value| *value == 0.0 || *value == 1.0)
            .map(|value| value == 1.0)
    };
    let graph = absorption::simplest(Graph::of(logic, top, settled)).modularised();
    let at_first = |vertex: &Vertex| match vertex {
        Vertex::Leaf(element) => Chance::of(of_leaf(*element).unwrap_or(f64::NAN)),
        Vertex::Gate(..) => Chance::of(f64::NAN),
    };
    let mut chances: Vec<Chance> = graph.vertices.iter().map(at_first).collect();
    each_module(&graph, limit, progress, |vertex, module, spend| {
        let of_atoms: Vec<Chance> = module.atoms.iter().map(|atom| chances[*atom]).collect();
        chances[vertex] = race::chance(module, &of_atoms, spend)?;
        Some(())
    })?;
    Some(chances[graph.top].occurs)
}

/// The leaves in an order that keeps one diagram of the whole tree small. Those that do not matter are left out.
pub fn leaves_in_order(logic: &Logic, top: usize, limit: Limit) -> Option<Vec<usize>> {
    let graph = Graph::of(logic, top, |_| None).modularised();
    let mut atoms: Vec<Vec<usize>> = vec![Vec::new(); graph.vertices.len()];
    each_module(&graph, limit, &mut |_| (), |vertex, module, spend| {
        let order = race::order(module, spend)?;
        atoms[vertex] = order.iter().map(|atom| module.atoms[*atom]).collect();
        Some(())
    })?;
    let walked = Logic::walk(graph.top, &mut vec![false; atoms.len()], |vertex| {
        &atoms[vertex]
    });
    let leaf = |vertex: usize| match graph.vertices[vertex] {
        Vertex::Leaf(element) => Some(element),
        Vertex::Gate(..) => None,
    };
    Some(walked.into_iter().filter_map(leaf).collect())
}

//! Every way of solving a module, against the truth tables of small random trees.

use super::{cases::Cases, runner::Runner, *};
use crate::model::GateKind;

const LEAVES: usize = 7;

pub fn leaves(graph: &mut Graph) -> Vec<usize> {
    (0..LEAVES)
        .map(|leaf| graph.add(Vertex::Leaf(leaf)))
        .collect()
}

pub fn truth_table(graph: &Graph) -> Vec<bool> {
    let order = graph.in_use();
    let occurs = |world: usize| {
        let mut values = vec![false; graph.vertices.len()];
        for vertex in &order {
            let inputs = graph.vertices[*vertex].inputs();
            let failed = inputs.iter().filter(|input| values[**input]).count();
            values[*vertex] = match graph.vertices[*vertex] {
                Vertex::Leaf(leaf) => world >> leaf & 1 == 1,
                Vertex::Gate(GateKind::Any, _) => failed > 0,
                Vertex::Gate(GateKind::All, _) => failed == inputs.len(),
                Vertex::Gate(GateKind::AtLeast(count), _) => failed >= count as usize,
                Vertex::Gate(GateKind::Not, _) => failed == 0,
                Vertex::Gate(GateKind::Xor, _) => failed % 2 == 1,
                Vertex::Gate(GateKind::Constant(value), _) => value,
            };
        }
        values[graph.top]
    };
    (0..1 << LEAVES).map(occurs).collect()
}

pub fn random_graph(seed: u64) -> Graph {
    use GateKind::*;
    let mut rng = fastrand::Rng::with_seed(seed);
    let mut graph = Graph::default();
    let mut made = leaves(&mut graph);
    for _ in 0..rng.usize(3..25) {
        let kind = rng
            .choice([
                Any,
                Any,
                Any,
                All,
                All,
                All,
                AtLeast(2),
                AtLeast(3),
                Not,
                Xor,
            ])
            .unwrap();
        let count = match kind {
            Not => 1,
            AtLeast(_) => 4,
            _ => rng.usize(2..4),
        };
        let inputs = (0..count).map(|_| made[rng.usize(..made.len())]).collect();
        graph.top = graph.gate(kind, inputs);
        made.push(graph.top);
    }
    graph
}

fn of_leaf(leaf: usize) -> f64 {
    [0.5, 0.1, 0.9, 1e-3, 0.25, 1e-9, 0.7][leaf]
}

/// The summed probabilities of the rows of the truth table that have this value.
fn enumerated(graph: &Graph, value: bool) -> f64 {
    let of_world = |world: usize| -> f64 {
        let factor = |leaf: usize| match world >> leaf & 1 {
            1 => of_leaf(leaf),
            _ => 1.0 - of_leaf(leaf),
        };
        (0..LEAVES).map(factor).product()
    };
    let rows = truth_table(graph).into_iter().enumerate();
    rows.filter(|(_, occurs)| *occurs == value)
        .map(|(world, _)| of_world(world))
        .sum()
}

/// `solve` gets each random tree as a single module.
fn agrees_with_enumeration(solve: impl Fn(&Module, &[Chance]) -> Vec<Chance>) {
    let mut compared = 0;
    for seed in 0..1000 {
        let graph = random_graph(seed);
        let is_leaf: Vec<bool> = graph
            .vertices
            .iter()
            .map(|vertex| matches!(vertex, Vertex::Leaf(_)))
            .collect();
        if is_leaf[graph.top] {
            continue;
        }
        let module = Module::at(&graph, graph.top, &is_leaf);
        let of_atoms: Vec<Chance> = module
            .atoms
            .iter()
            .map(|leaf| Chance::of(of_leaf(*leaf)))
            .collect();
        let expected = [true, false].map(|value| enumerated(&graph, value));
        for chance in solve(&module, &of_atoms) {
            for (found, expected) in [chance, !chance].into_iter().zip(expected) {
                let error = (found.occurs - expected).abs();
                assert!(
                    error <= 1e-12 * expected,
                    "seed {seed}: {found:?}, {expected}"
                );
            }
            compared += 1;
        }
    }
    assert!(compared > 900, "{compared}");
}

#[test]
fn a_solution_by_cases_is_exact_however_often_it_is_stopped() {
    agrees_with_enumeration(|module, of_atoms| {
        let mut cases = Cases::new(module, of_atoms);
        loop {
            cases.run(1);
            if let Some(chance) = cases.result() {
                return vec![chance];
            }
        }
    });
}

#[test]
fn a_diagram_stopped_after_every_step_is_exact_in_every_order_and_repeats_no_work() {
    agrees_with_enumeration(|module, of_atoms| {
        let solve = |order: module::Order| {
            let mut unbroken = Runner::new(order.clone(), 1);
            unbroken.run(module, usize::MAX);
            let mut runner = Runner::new(order, 1);
            while !runner.is_done(module) {
                runner.run(module, 1);
            }
            assert_eq!(runner.work(), unbroken.work());
            runner.chance(of_atoms).unwrap()
        };
        orders::by_promise(module).into_iter().map(solve).collect()
    });
}

#[test]
fn making_room_in_the_middle_of_a_gate_changes_no_result_and_is_not_tried_twice() {
    agrees_with_enumeration(|module, of_atoms| {
        let mut runner = Runner::new(orders::plain(module), 1);
        runner.run(module, 3);
        while !runner.is_done(module) {
            runner.make_room(module);
            assert!(!runner.make_room(module));
            runner.run(module, 3);
        }
        vec![runner.chance(of_atoms).unwrap()]
    });
}

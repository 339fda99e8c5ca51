//! Orders of a module's atoms, from the root of its diagram down. No one rule suits every tree.

use rustc_hash::FxHashSet;

use super::{
    affinity, forecast,
    module::{Module, Order},
};
use crate::analysis::trees::logic::Logic;

/// A way to rank a gate's inputs: the lowest is visited first.
type Rank = Vec<f64>;

/// How many atoms lie below each place, counted as if nothing were shared.
fn sizes(module: &Module) -> Rank {
    let mut sizes: Rank = vec![1.0; module.places()];
    for place in module.atoms.len()..module.places() {
        sizes[place] = module.inputs(place).iter().map(|input| sizes[*input]).sum();
    }
    sizes
}

/// The top's weight of 1, shared out evenly down the tree (Minato and others, 1990).
fn weights(module: &Module) -> Rank {
    let mut weights: Rank = vec![0.0; module.places()];
    weights[module.places() - 1] = 1.0;
    for place in (module.atoms.len()..module.places()).rev() {
        let share = weights[place] / module.inputs(place).len() as f64;
        for input in module.inputs(place) {
            weights[*input] += share;
        }
    }
    weights
}

fn sorted_inputs(module: &Module, rank: &Rank) -> Vec<Vec<usize>> {
    let sorted = |place: usize| {
        let mut inputs = module.inputs(place).to_vec();
        inputs.sort_by(|one, other| rank[*one].total_cmp(&rank[*other]));
        inputs
    };
    (0..module.places()).map(sorted).collect()
}

/// Atoms and gates, each after its inputs.
fn depth_first(module: &Module, rank: &Rank) -> Vec<usize> {
    let inputs = sorted_inputs(module, rank);
    Logic::walk(
        module.places() - 1,
        &mut vec![false; module.places()],
        |place| &inputs[place],
    )
}

/// As depth first, but an atom goes in right after the last one that was met, even if that was met before (Fujii
/// and others, 1993). This pairs up the parts of redundant trains.
fn interleaved(module: &Module, rank: &Rank) -> Vec<usize> {
    let inputs = sorted_inputs(module, rank);
    let head = module.places();
    let mut next: Vec<Option<usize>> = vec![None; head + 1];
    let mut is_met = vec![false; head];
    let mut last = head;
    let mut trail = vec![(head - 1, inputs[head - 1].iter())];
    while let Some((place, rest)) = trail.last_mut() {
        match rest.next() {
            Some(input) if std::mem::replace(&mut is_met[*input], true) => last = *input,
            Some(input) => trail.push((*input, inputs[*input].iter())),
            None => {
                next[*place] = next[last].replace(*place);
                last = *place;
                trail.pop();
            }
        }
    }
    std::iter::successors(next[head], |place| next[*place]).collect()
}

/// Moves each place towards the middle of the gates that it has to do with, again and again (Aloul and others, 2003).
fn drawn_together(module: &Module, start: &[usize]) -> Vec<usize> {
    const ROUNDS: usize = 30;
    let mut order = start.to_vec();
    let mut position: Vec<f64> = vec![0.0; module.places()];
    for _ in 0..ROUNDS {
        for (at, place) in order.iter().enumerate() {
            position[*place] = at as f64;
        }
        let mut pulls: Vec<(f64, f64)> = vec![(0.0, 0.0); module.places()];
        for gate in module.atoms.len()..module.places() {
            let members = || module.inputs(gate).iter().copied().chain([gate]);
            let middle =
                members().map(|place| position[place]).sum::<f64>() / members().count() as f64;
            for place in members() {
                pulls[place] = (pulls[place].0 + middle, pulls[place].1 + 1.0);
            }
        }
        let target = |place: &usize| pulls[*place].0 / pulls[*place].1;
        order.sort_by(|one, other| target(one).total_cmp(&target(other)));
    }
    order
}

fn atoms_of(module: &Module, mut places: Vec<usize>) -> Order {
    places.retain(|place| *place < module.atoms.len());
    places
}

/// Small inputs first, which suits a tree that shares little.
pub fn plain(module: &Module) -> Order {
    atoms_of(module, depth_first(module, &sizes(module)))
}

/// The orders to try when the plain one is slow, itself among them. The one with the smallest forecast is first.
pub fn by_promise(module: &Module) -> Vec<Order> {
    let reversed = |rank: Rank| -> Rank { rank.into_iter().map(|value| -value).collect() };
    let sizes = sizes(module);
    let small_first = depth_first(module, &sizes);
    let woven = interleaved(module, &sizes);
    let large_first = depth_first(module, &reversed(sizes));
    let drawn = drawn_together(module, &small_first);
    let mut drawn_upside_down = drawn_together(module, &large_first);
    drawn_upside_down.reverse();
    let others = [
        small_first,
        large_first,
        drawn_upside_down,
        depth_first(module, &reversed(weights(module))),
        drawn_together(module, &woven),
        drawn,
        woven,
    ];
    let mut seen: FxHashSet<Order> = FxHashSet::default();
    let mut all: Vec<(f64, Order)> = affinity::orders(module)
        .into_iter()
        .chain(others.map(|places| atoms_of(module, places)))
        .filter(|order| seen.insert(order.clone()))
        .map(|order| (forecast::nodes(module, &order), order))
        .collect();
    all.sort_by(|one, other| one.0.total_cmp(&other.0));
    all.into_iter().map(|(_, order)| order).collect()
}

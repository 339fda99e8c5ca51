//! Depth-first orders that always go into the input that has most in common with the atoms already placed.
//!
//! They finish with the users of one support system before they begin on another.

use super::module::{Module, Order};
use crate::analysis::trees::logic::Logic;

/// What decides which input is next.
#[derive(Clone, Copy)]
enum Affinity {
    /// The largest share of its atoms is placed. Of equals, the smallest.
    SharePlaced,
    /// The largest number of its atoms is placed. Of equals, the largest.
    NumberPlaced,
}

/// The atoms at or below a place.
#[derive(Clone, Copy, Default)]
struct Atoms {
    placed: usize,
    all: usize,
}

impl Affinity {
    fn prefers(self, one: Atoms, other: Atoms) -> bool {
        match self {
            Self::SharePlaced => {
                (one.placed * other.all, other.all) > (other.placed * one.all, one.all)
            }
            Self::NumberPlaced => (one.placed, one.all) > (other.placed, other.all),
        }
    }
}

/// For each atom, itself and the gates above it. `None` if that is too much to list.
fn places_above(module: &Module) -> Option<Vec<Vec<usize>>> {
    /// Ours. Atoms times places, which bounds the time and memory of these orders.
    const LARGEST: usize = 1 << 24;
    if module.atoms.len() * module.places() > LARGEST {
        return None;
    }
    let mut parents: Vec<Vec<usize>> = vec![Vec::new(); module.places()];
    for gate in module.atoms.len()..module.places() {
        for input in module.inputs(gate) {
            parents[*input].push(gate);
        }
    }
    let above = |atom: usize| {
        Logic::walk(atom, &mut vec![false; module.places()], |place| {
            &parents[place]
        })
    };
    Some((0..module.atoms.len()).map(above).collect())
}

/// One for each affinity, or none if the module is too large for them.
pub fn orders(module: &Module) -> Vec<Order> {
    let Some(above) = places_above(module) else {
        return Vec::new();
    };
    [Affinity::SharePlaced, Affinity::NumberPlaced]
        .map(|affinity| order(module, &above, affinity))
        .into()
}

fn order(module: &Module, above: &[Vec<usize>], affinity: Affinity) -> Order {
    let mut atoms: Vec<Atoms> = vec![Atoms::default(); module.places()];
    for place in above.iter().flatten() {
        atoms[*place].all += 1;
    }
    let mut is_met = vec![false; module.places()];
    let mut order: Order = Vec::new();
    let mut trail: Vec<usize> = vec![module.places() - 1];
    while let Some(place) = trail.last() {
        let better = |best: usize, input: usize| {
            let is_better = affinity.prefers(atoms[input], atoms[best]);
            if is_better { input } else { best }
        };
        let inputs = module.inputs(*place).iter().copied();
        let Some(next) = inputs.filter(|input| !is_met[*input]).reduce(better) else {
            trail.pop();
            continue;
        };
        is_met[next] = true;
        trail.push(next);
        if let Some(places) = above.get(next) {
            order.push(next);
            for place in places {
                atoms[*place].placed += 1;
            }
        }
    }
    order
}

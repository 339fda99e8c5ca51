//! Forecasts the size of a module's diagram in one order, without building it.
//!
//! At any depth, a diagram must remember what the atoms above have settled for the gates that are still open. One bit
//! does for a settled input of many gates, and one for a gate with many settled inputs. The fewest bits that cover
//! both are as many as the largest matching of settled inputs to open gates (König's theorem).

use super::module::Module;
use crate::model::GateKind;

/// Two to the power of more would not fit in a number.
const MOST_BITS: usize = 1000;

/// One bit that an open gate can hold.
#[derive(Clone, Copy)]
struct Slot {
    /// The depth at which its gate is settled.
    closes_at: usize,
    holder: Option<usize>,
}

/// A place that would take a slot.
struct Wish {
    slot: usize,
    seeker: usize,
    /// The earlier wish for the slot that this place holds now.
    makes_way_for: Option<usize>,
}

/// Settled places, each in a slot of one of its gates.
struct Matching {
    slots: Vec<Slot>,
    /// For each place, the slots of the gates that it feeds.
    choices: Vec<Vec<usize>>,
    /// For each slot, whether the search in hand has come to it.
    is_tried: Vec<bool>,
}

impl Matching {
    fn empty(module: &Module, depths: &[usize]) -> Self {
        let mut slots: Vec<Slot> = Vec::new();
        let mut choices: Vec<Vec<usize>> = vec![Vec::new(); module.places()];
        for ((kind, inputs), closes_at) in module.gates.iter().zip(&depths[module.atoms.len()..]) {
            let bits = match kind {
                GateKind::AtLeast(count) => count.max(&1).ilog2() + 1,
                _ => 1,
            };
            for _ in 0..bits {
                for input in inputs {
                    choices[*input].push(slots.len());
                }
                slots.push(Slot {
                    closes_at: *closes_at,
                    holder: None,
                });
            }
        }
        Self {
            is_tried: vec![false; slots.len()],
            slots,
            choices,
        }
    }

    /// Finds the place a slot that is open below this depth, if need be by moving others along. False if there is none.
    fn seat(&mut self, place: usize, depth: usize) -> bool {
        let mut wishes: Vec<Wish> = Vec::new();
        let mut seeker = place;
        let mut entry: Option<usize> = None;
        loop {
            for slot in &self.choices[seeker] {
                let is_open = self.slots[*slot].closes_at > depth;
                if is_open && !std::mem::replace(&mut self.is_tried[*slot], true) {
                    wishes.push(Wish {
                        slot: *slot,
                        seeker,
                        makes_way_for: entry,
                    });
                }
            }
            let next = entry.map_or(0, |entry| entry + 1);
            entry = (next < wishes.len()).then_some(next);
            match entry.and_then(|entry| self.slots[wishes[entry].slot].holder) {
                Some(holder) => seeker = holder,
                None => break,
            }
        }
        for wish in &wishes {
            self.is_tried[wish.slot] = false;
        }
        for entry in std::iter::successors(entry, |entry| wishes[*entry].makes_way_for) {
            self.slots[wishes[entry].slot].holder = Some(wishes[entry].seeker);
        }
        entry.is_some()
    }
}

/// The depth of the last atom at or below each place.
fn depths_settled(module: &Module, order: &[usize]) -> Vec<usize> {
    let mut depths: Vec<usize> = vec![0; module.places()];
    for (depth, atom) in order.iter().enumerate() {
        depths[*atom] = depth;
    }
    for gate in module.atoms.len()..module.places() {
        let of_inputs = module.inputs(gate).iter().map(|input| depths[*input]);
        depths[gate] = of_inputs.max().unwrap_or(0);
    }
    depths
}

/// For each depth, where it stands in `depths`.
fn by_depth(atoms: usize, depths: impl Iterator<Item = usize>) -> Vec<Vec<usize>> {
    let mut all: Vec<Vec<usize>> = vec![Vec::new(); atoms.max(1)];
    for (index, depth) in depths.enumerate() {
        all[depth].push(index);
    }
    all
}

/// Far too many, since most combinations of bits cannot arise. It serves only to compare orders.
pub fn nodes(module: &Module, order: &[usize]) -> f64 {
    let depths = depths_settled(module, order);
    let mut matching = Matching::empty(module, &depths);
    let settling = by_depth(order.len(), depths.iter().copied());
    let closing = by_depth(
        order.len(),
        matching.slots.iter().map(|slot| slot.closes_at),
    );
    let mut bits: usize = 0;
    let mut nodes: f64 = 0.0;
    for (depth, (mut unseated, closed)) in settling.into_iter().zip(closing).enumerate() {
        for holder in closed
            .iter()
            .filter_map(|slot| matching.slots[*slot].holder)
        {
            unseated.push(holder);
            bits -= 1;
        }
        for place in unseated {
            bits += usize::from(matching.seat(place, depth));
        }
        if bits > MOST_BITS {
            return f64::INFINITY;
        }
        nodes += 2.0_f64.powi(bits as i32);
    }
    nodes
}

#[cfg(test)]
mod tests {
    use super::*;

    fn module(atoms: usize, gates: &[(GateKind, &[usize])]) -> Module {
        Module {
            atoms: (0..atoms).collect(),
            gates: gates
                .iter()
                .map(|(kind, inputs)| (*kind, inputs.to_vec()))
                .collect(),
        }
    }

    #[test]
    fn pairs_kept_together_need_fewer_bits_than_pairs_held_apart() {
        use GateKind::*;
        let pairs = module(
            6,
            &[
                (All, &[0, 1]),
                (All, &[2, 3]),
                (All, &[4, 5]),
                (Any, &[6, 7, 8]),
            ],
        );
        // By hand, the bits after each atom are 1 1 2 1 2 0, and then 1 2 3 3 2 0.
        assert_eq!(nodes(&pairs, &[0, 1, 2, 3, 4, 5]), 15.0);
        assert_eq!(nodes(&pairs, &[0, 2, 4, 1, 3, 5]), 27.0);
    }

    #[test]
    fn a_shared_input_moves_along_to_make_room() {
        use GateKind::*;
        let shared = module(3, &[(All, &[0, 1, 2]), (Any, &[0, 2]), (Xor, &[3, 4])]);
        // Atom 1 can only use the first gate, so atom 0 takes the second: 1 2 0 bits.
        assert_eq!(nodes(&shared, &[0, 1, 2]), 7.0);
    }
}

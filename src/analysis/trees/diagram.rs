//! Reads probabilities off a finished decision diagram. An unknown probability is NaN here, so that it
//! reaches exactly the results that depend on it.

use super::bdd::{ALWAYS, Node, Ref, Variable, needed_by};

pub fn known(probability: f64) -> Option<f64> {
    (!probability.is_nan()).then(|| probability.clamp(0.0, 1.0))
}

/// A value for every node, made from those of its low and its high child.
pub fn upwards<T: Copy>(
    nodes: &[Node],
    terminals: [T; 2],
    mut join: impl FnMut(usize, T, T) -> T,
) -> Vec<T> {
    let mut values = Vec::with_capacity(nodes.len());
    values.extend(terminals);
    for node in nodes.iter().skip(2) {
        let low = values[node.low as usize];
        let high = values[node.high as usize];
        values.push(join(node.variable as usize, low, high));
    }
    values
}

/// The probability of every node, given that of every variable.
pub fn probabilities(nodes: &[Node], chances: &[f64]) -> Vec<f64> {
    upwards(nodes, [0.0, 1.0], |variable, low, high| {
        chances[variable] * high + (1.0 - chances[variable]) * low
    })
}

/// What becomes of a probability when one variable is settled.
#[derive(Clone, Copy, Debug, Default)]
pub struct Settled {
    pub never: f64,
    pub always: f64,
    /// `always - never`, summed so that a small difference keeps its digits.
    pub slope: f64,
}

/// One function, without the nodes that were only needed to build it.
#[derive(Clone, Debug)]
pub struct Diagram {
    pub nodes: Vec<Node>,
    pub root: Ref,
}

impl Diagram {
    pub fn extract(all: &[Node], root: Ref) -> Self {
        let (nodes, moved) = needed_by(&all[..=root.max(ALWAYS) as usize], [root]);
        Self {
            nodes,
            root: moved[root as usize],
        }
    }

    pub fn probability(&self, chances: &[f64]) -> f64 {
        probabilities(&self.nodes, chances)[self.root as usize]
    }

    /// The variables that the function depends on.
    pub fn support(&self) -> Vec<Variable> {
        let mut variables: Vec<_> = self
            .nodes
            .iter()
            .skip(2)
            .map(|node| node.variable)
            .collect();
        variables.sort_unstable();
        variables.dedup();
        variables
    }

    /// For every variable at once. `never` and `always` are sums of positive terms, so a true 0 is exactly 0.
    pub fn settle_each(&self, chances: &[f64]) -> Vec<Settled> {
        let below = probabilities(&self.nodes, chances);
        let mut settled = vec![Settled::default(); chances.len()];
        let mut bypassing = RangeSums(vec![0.0; 2 * chances.len()]);
        let mut reach = vec![0.0; self.nodes.len()];
        let first_above = |node: Ref| self.nodes[node as usize].variable as usize + 1;
        reach[self.root as usize] = 1.0;
        bypassing.add(
            first_above(self.root),
            chances.len(),
            below[self.root as usize],
        );
        for (index, node) in self.nodes.iter().enumerate().skip(2).rev() {
            let variable = node.variable as usize;
            let here = reach[index];
            let low = below[node.low as usize];
            let high = below[node.high as usize];
            settled[variable].never += here * low;
            settled[variable].always += here * high;
            settled[variable].slope += here * (high - low);
            let chance = chances[variable];
            for (child, share) in [(node.low, 1.0 - chance), (node.high, chance)] {
                reach[child as usize] += here * share;
                bypassing.add(
                    first_above(child),
                    variable,
                    here * share * below[child as usize],
                );
            }
        }
        for (variable, settled) in settled.iter_mut().enumerate() {
            let untouched = bypassing.at(variable);
            settled.never += untouched;
            settled.always += untouched;
        }
        settled
    }
}

/// Adds to whole ranges and reads single places (a segment tree). Running differences would be shorter,
/// but their subtractions lose small probabilities.
struct RangeSums(Vec<f64>);

impl RangeSums {
    fn add(&mut self, from: usize, to: usize, amount: f64) {
        let mut from = from + self.0.len() / 2;
        let mut to = to + self.0.len() / 2;
        while from < to && amount != 0.0 {
            if from % 2 == 1 {
                self.0[from] += amount;
            }
            if to % 2 == 1 {
                self.0[to - 1] += amount;
            }
            from = from.div_ceil(2);
            to /= 2;
        }
    }

    fn at(&self, place: usize) -> f64 {
        let parent = |index: &usize| (*index > 1).then_some(index / 2);
        std::iter::successors(Some(place + self.0.len() / 2), parent)
            .map(|at| self.0[at])
            .sum()
    }
}

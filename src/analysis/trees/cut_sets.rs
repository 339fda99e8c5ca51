//! Minimal cut sets, held as a zero-suppressed diagram so that they are counted and summed without being listed.

use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use super::{
    bdd::{ALWAYS, MOST_NODES, NEVER, Node, Ref, Table, Variable},
    diagram::{Diagram, upwards},
    limit::Limit,
};

/// Each path to `ALWAYS` is one set: the variables that it leaves by their high side.
pub struct Family(Diagram);

impl Family {
    /// The smallest sets of events that make the function true when no other event occurs.
    pub fn minimal(function: &Diagram, limit: Limit) -> Option<Self> {
        let mut sets = Sets {
            budget: limit.0.min(MOST_NODES / 2),
            ..Sets::default()
        };
        let minimal = upwards(
            &function.nodes,
            [Some(NEVER), Some(ALWAYS)],
            |variable, low, high| {
                let high = sets.without_supersets(high?, low?)?;
                Some(sets.node(variable as Variable, low?, high))
            },
        );
        Some(Self(Diagram::extract(
            &sets.table.nodes,
            minimal[function.root as usize]?,
        )))
    }

    /// The sum over the sets of the product of their members' weights.
    pub fn sum(&self, weight: impl Fn(usize) -> f64) -> f64 {
        let sums = upwards(&self.0.nodes, [0.0, 1.0], |variable, low, high| {
            low + weight(variable) * high
        });
        sums[self.0.root as usize]
    }

    /// The most probable sets, best first. An unknown probability ranks as 1.
    pub fn likeliest(&self, chances: &[f64], most: usize) -> Vec<Vec<usize>> {
        // Costs are negative logarithms, which do not underflow in a long set.
        let cost = |variable: usize| {
            chances[variable]
                .clamp(f64::MIN_POSITIVE, 1.0)
                .ln()
                .abs()
                .max(0.0)
        };
        let nodes = &self.0.nodes;
        let cheapest = upwards(nodes, [f64::INFINITY, 0.0], |variable, low, high| {
            low.min(cost(variable) + high)
        });
        // Sets share their beginnings: each link is a member and the link before it.
        let mut links: Vec<(usize, Option<usize>)> = Vec::new();
        let mut open = BinaryHeap::new();
        let mut sets = Vec::new();
        // The bits of a float that is not negative sort as it does.
        let entry = |spent: f64, at: Ref, link: Option<usize>| {
            let bound = std::cmp::Reverse((spent + cheapest[at as usize]).to_bits());
            (at != NEVER).then_some((bound, at, link, spent.to_bits()))
        };
        open.extend(entry(0.0, self.0.root, None));
        while let Some((_, mut at, mut link, spent)) = open.pop().filter(|_| sets.len() < most) {
            let mut spent = f64::from_bits(spent);
            while at != ALWAYS {
                let Node {
                    variable,
                    low,
                    high,
                } = nodes[at as usize];
                let price = cost(variable as usize);
                links.push((variable as usize, link));
                let with = Some(links.len() - 1);
                if price + cheapest[high as usize] <= cheapest[low as usize] {
                    open.extend(entry(spent, low, link));
                    at = high;
                    link = with;
                    spent += price;
                } else {
                    open.extend(entry(spent + price, high, with));
                    at = low;
                }
            }
            let chain = std::iter::successors(link, |link| links[*link].1);
            sets.push(chain.map(|link| links[link].0).collect());
        }
        sets
    }
}

/// Work that is waiting, in place of a recursive call.
enum Step {
    Remove(Ref, Ref),
    /// From the latest result.
    RemoveNext(Ref),
    Join(Variable),
    Remember(Ref, Ref),
}

/// Families of cut sets, stored as a zero-suppressed diagram.
#[derive(Default)]
struct Sets {
    table: Table,
    known: FxHashMap<(Ref, Ref), Ref>,
    budget: usize,
}

impl Sets {
    fn node(&mut self, variable: Variable, low: Ref, high: Ref) -> Ref {
        if high == NEVER {
            low
        } else {
            self.table.intern(Node {
                variable,
                low,
                high,
            })
        }
    }

    fn shortcut(&self, sets: Ref, smaller: Ref) -> Option<Ref> {
        match (sets, smaller) {
            _ if sets == smaller => Some(NEVER),
            (NEVER, _) | (_, ALWAYS) => Some(NEVER),
            // A minimal family holds the empty set only if it holds nothing else.
            (ALWAYS, _) | (_, NEVER) => Some(sets),
            _ => self.known.get(&(sets, smaller)).copied(),
        }
    }

    /// The sets that contain none of `smaller`.
    fn without_supersets(&mut self, sets: Ref, smaller: Ref) -> Option<Ref> {
        let mut steps = vec![Step::Remove(sets, smaller)];
        let mut results = Vec::new();
        while let Some(step) = steps.pop() {
            match step {
                Step::Remove(sets, smaller) => {
                    if let Some(result) = self.shortcut(sets, smaller) {
                        results.push(result);
                        continue;
                    }
                    self.budget = self.budget.checked_sub(1)?;
                    steps.push(Step::Remember(sets, smaller));
                    let ours = self.table.at(sets);
                    let theirs = self.table.at(smaller);
                    match ours.variable.cmp(&theirs.variable) {
                        std::cmp::Ordering::Less => steps.push(Step::Remove(sets, theirs.low)),
                        std::cmp::Ordering::Greater => steps.extend([
                            Step::Join(ours.variable),
                            Step::Remove(ours.high, smaller),
                            Step::Remove(ours.low, smaller),
                        ]),
                        std::cmp::Ordering::Equal => steps.extend([
                            Step::Join(ours.variable),
                            Step::RemoveNext(theirs.low),
                            Step::Remove(ours.high, theirs.high),
                            Step::Remove(ours.low, theirs.low),
                        ]),
                    }
                }
                Step::RemoveNext(smaller) => steps.push(Step::Remove(results.pop()?, smaller)),
                Step::Join(variable) => {
                    let high = results.pop()?;
                    let low = results.pop()?;
                    results.push(self.node(variable, low, high));
                }
                Step::Remember(sets, smaller) => {
                    self.known.insert((sets, smaller), *results.last()?);
                }
            }
        }
        results.pop()
    }
}

//! Builds a module's diagram in several orders at once, and gives most time to the one that has come furthest.

use rayon::prelude::*;

use super::{
    module::Module,
    orders::{self, Order},
};
use crate::analysis::trees::{
    bdd::{Builder, MOST_NODES, Ref, Variable},
    diagram::Diagram,
};

/// In pairs of nodes combined, as is all work here. A module that is done within this needs no race.
const FIRST_STRETCH: usize = 4_000;
/// Short enough to keep to the limit of memory, and to show progress.
const LONGEST_STRETCH: usize = 2_000_000;

/// A module's diagram, and the order that it was built in.
pub struct Finished {
    pub diagram: Diagram,
    pub order: Order,
}

/// A diagram that is being built in one order.
struct Runner {
    order: Order,
    builder: Builder,
    /// The diagram of each place so far.
    built: Vec<Ref>,
}

impl Runner {
    fn new(order: Order) -> Self {
        let mut builder = Builder::default();
        let mut built: Vec<Ref> = vec![0; order.len()];
        for (atom, variable) in order.iter().rev().zip(1..) {
            built[*atom] = builder.single(variable as Variable);
        }
        Self {
            order,
            builder,
            built,
        }
    }

    fn run(&mut self, module: &Module, stretch: usize) {
        self.builder.allow_at_least(stretch);
        for (kind, inputs) in &module.gates[self.built.len() - module.atoms.len()..] {
            let Some(made) = self.builder.gate(
                *kind,
                inputs.iter().map(|input| self.built[*input]).collect(),
            ) else {
                return;
            };
            self.built.push(made);
        }
    }

    fn is_done(&self, module: &Module) -> bool {
        self.built.len() == module.places()
    }

    fn nodes(&self) -> usize {
        self.builder.table.nodes.len()
    }

    /// Frees the diagrams that no gate still waits for.
    fn tidy(&mut self, module: &Module) {
        let mut is_wanted = vec![false; module.places()];
        for input in (self.built.len()..module.places()).flat_map(|gate| module.inputs(gate)) {
            is_wanted[*input] = true;
        }
        let wanted = self
            .built
            .iter_mut()
            .zip(is_wanted)
            .filter(|(_, is_wanted)| *is_wanted);
        self.builder
            .keep_only(&mut wanted.map(|(root, _)| root).collect::<Vec<&mut Ref>>());
    }

    fn finished(self) -> Option<Finished> {
        Some(Finished {
            diagram: Diagram::extract(&self.builder.table.nodes, *self.built.last()?),
            order: self.order,
        })
    }
}

/// Sets the largest aside until the rest fit. The one that leads may still be the one that never ends.
fn keep_within_memory(runners: &mut Vec<Runner>, set_aside: &mut Vec<Order>, module: &Module) {
    while runners.iter().map(Runner::nodes).sum::<usize>() > MOST_NODES {
        if let [only] = &mut runners[..] {
            only.tidy(module);
            if only.nodes() > MOST_NODES / 2 {
                runners.clear();
            }
        } else if let Some(largest) = (0..runners.len()).max_by_key(|rank| runners[*rank].nodes()) {
            set_aside.push(runners.remove(largest).order);
        }
    }
}

/// `spend` is told of the work that has been done, and says whether to go on.
pub fn race(module: &Module, spend: &mut dyn FnMut(usize) -> bool) -> Option<Finished> {
    let mut first = Runner::new(orders::plain(module));
    let mut stretch = FIRST_STRETCH;
    first.run(module, stretch + 4 * module.places());
    if first.is_done(module) {
        return first.finished();
    }
    let mut runners: Vec<Runner> = vec![first];
    runners.extend(orders::alternatives(module).into_iter().map(Runner::new));
    let mut set_aside: Vec<Order> = Vec::new();
    let mut is_first_round = true;
    loop {
        let before: usize = runners.iter().map(|runner| runner.builder.work).sum();

        let share = |rank: usize| {
            if is_first_round {
                stretch
            } else {
                4 * stretch / (rank + 1).max(2).pow(2)
            }
        };
        runners
            .par_iter_mut()
            .with_max_len(1)
            .enumerate()
            .for_each(|(rank, runner)| runner.run(module, share(rank)));
        let work = runners
            .iter()
            .map(|runner| runner.builder.work)
            .sum::<usize>()
            - before;
        runners.sort_by_key(|runner| (std::cmp::Reverse(runner.built.len()), runner.builder.work));
        if runners[0].is_done(module) {
            return runners.swap_remove(0).finished();
        }
        keep_within_memory(&mut runners, &mut set_aside, module);
        if runners.is_empty() && !set_aside.is_empty() {
            runners.push(Runner::new(set_aside.remove(0)));
        }
        if !spend(work) || runners.is_empty() {
            return None;
        }
        is_first_round = false;
        stretch = (stretch + stretch / 4).min(LONGEST_STRETCH);
    }
}

//! A module's diagram while it is being built in one order.

use super::{
    chance::Chance,
    module::{Module, Order},
};
use crate::analysis::trees::{
    bdd::{Assembly, Builder, Ref, Variable},
    diagram::{Diagram, upwards},
};

/// A diagram that is being built in one order.
pub struct Runner {
    pub order: Order,
    /// Its place by the forecast of its size, from 1.
    pub seeding: usize,
    builder: Builder,
    /// The diagram of each place so far.
    built: Vec<Ref>,
    /// The next place, if it has been begun.
    begun: Option<Assembly>,
    made_room_for: Option<usize>,
}

impl Runner {
    pub fn new(order: Order, seeding: usize) -> Self {
        let mut builder = Builder::default();
        let mut built: Vec<Ref> = vec![0; order.len()];
        for (atom, variable) in order.iter().rev().zip(1..) {
            built[*atom] = builder.single(variable as Variable);
        }
        Self {
            order,
            seeding,
            builder,
            built,
            begun: None,
            made_room_for: None,
        }
    }

    pub fn run(&mut self, module: &Module, stretch: usize) {
        self.builder.allow_at_least(stretch);
        for (kind, inputs) in &module.gates[self.built.len() - module.atoms.len()..] {
            let assembly = self.begun.get_or_insert_with(|| {
                let inputs = inputs.iter().map(|input| self.built[*input]).collect();
                Assembly::new(&self.builder, *kind, inputs)
            });
            let Some(made) = assembly.finish(&mut self.builder) else {
                return;
            };
            self.begun = None;
            self.built.push(made);
        }
    }

    /// The places that are built, and the inputs of the next that are joined.
    pub fn reached(&self) -> (usize, usize) {
        let joined = self.begun.as_ref().map_or(0, |assembly| assembly.joined);
        (self.built.len(), joined)
    }

    pub fn is_done(&self, module: &Module) -> bool {
        self.built.len() == module.places()
    }

    pub fn bytes(&self) -> usize {
        self.builder.bytes()
    }

    /// Frees the diagrams that no gate still waits for. False if that was already done for the gate in hand.
    pub fn make_room(&mut self, module: &Module) -> bool {
        if self.made_room_for.replace(self.built.len()) == Some(self.built.len()) {
            return false;
        }
        self.begun = None;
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
        true
    }

    pub fn work(&self) -> usize {
        self.builder.work
    }

    /// Of the place that was built last, which is the module's top once it is done.
    pub fn chance(&self, of_atoms: &[Chance]) -> Option<Chance> {
        let diagram = Diagram::extract(&self.builder.table.nodes, *self.built.last()?);
        let terminals = [Chance::NEVER, Chance::ALWAYS];
        let all = upwards(&diagram.nodes, terminals, |variable, low, high| {
            of_atoms[self.order[self.order.len() - variable]].choose(low, high)
        });
        Some(all[diagram.root as usize])
    }
}

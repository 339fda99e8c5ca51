//! A fault tree in a simpler form with the same meaning, in which as much as possible is an independent module.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use crate::{
    analysis::trees::logic::{Definition, Logic},
    model::GateKind,
};

/// A leaf or a gate of the tree that is being simplified.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Vertex {
    /// By its place in the logic.
    Leaf(usize),
    Gate(GateKind, Vec<usize>),
}

impl Vertex {
    pub fn inputs(&self) -> &[usize] {
        match self {
            Self::Leaf(_) => &[],
            Self::Gate(_, inputs) => inputs,
        }
    }
}

/// Each vertex once. Not all of them are below the top.
#[derive(Default)]
pub struct Graph {
    pub vertices: Vec<Vertex>,
    pub top: usize,
    places: FxHashMap<Vertex, usize>,
}

fn dual(kind: GateKind) -> Option<GateKind> {
    match kind {
        GateKind::All => Some(GateKind::Any),
        GateKind::Any => Some(GateKind::All),
        _ => None,
    }
}

impl Graph {
    /// `settled` gives the leaves that can be taken as certain or as impossible.
    pub fn of(logic: &Logic, top: usize, settled: impl Fn(usize) -> Option<bool>) -> Self {
        let mut graph = Self::default();
        let mut made: FxHashMap<usize, usize> = FxHashMap::default();
        for element in logic.below([top]) {
            graph.top = match (&logic.elements[element].definition, settled(element)) {
                (_, Some(value)) => graph.constant(value),
                (Definition::Leaf(_), None) => graph.add(Vertex::Leaf(element)),
                (Definition::Gate(kind, inputs), None) => {
                    graph.gate(*kind, inputs.iter().map(|input| made[input]).collect())
                }
            };
            made.insert(element, graph.top);
        }
        graph
            .flattened()
            .factored()
            .flattened()
            .factored()
            .flattened()
    }

    /// As much as possible becomes a module.
    pub fn modularised(&self) -> Self {
        self.grouped().split()
    }

    /// How many inputs the gates have together.
    pub fn size(&self) -> usize {
        self.in_use()
            .into_iter()
            .map(|vertex| self.vertices[vertex].inputs().len())
            .sum()
    }

    pub fn add(&mut self, vertex: Vertex) -> usize {
        *self.places.entry(vertex).or_insert_with_key(|vertex| {
            self.vertices.push(vertex.clone());
            self.vertices.len() - 1
        })
    }

    pub fn constant(&mut self, value: bool) -> usize {
        self.add(Vertex::Gate(GateKind::Constant(value), Vec::new()))
    }

    fn is_constant(&self, vertex: usize, value: bool) -> bool {
        matches!(self.vertices[vertex], Vertex::Gate(GateKind::Constant(held), _) if held == value)
    }

    fn inputs_if(&self, vertex: usize, wanted: GateKind) -> Option<&[usize]> {
        match &self.vertices[vertex] {
            Vertex::Gate(kind, inputs) if *kind == wanted => Some(inputs),
            _ => None,
        }
    }

    /// The simplest vertex that means this gate.
    pub fn gate(&mut self, kind: GateKind, mut inputs: Vec<usize>) -> usize {
        inputs.sort_unstable();
        match kind {
            GateKind::All | GateKind::Any => {
                let deciding = kind == GateKind::Any;
                inputs.dedup();
                inputs.retain(|input| !self.is_constant(*input, !deciding));
                match inputs[..] {
                    _ if inputs
                        .iter()
                        .any(|input| self.is_constant(*input, deciding)) =>
                    {
                        self.constant(deciding)
                    }
                    [] => self.constant(!deciding),
                    [only] => only,
                    _ => self.add(Vertex::Gate(kind, inputs)),
                }
            }
            GateKind::AtLeast(count) => {
                let certain = inputs
                    .iter()
                    .filter(|input| self.is_constant(**input, true))
                    .count();
                inputs.retain(|input| {
                    !self.is_constant(*input, true) && !self.is_constant(*input, false)
                });
                match (count as usize).saturating_sub(certain) {
                    0 => self.constant(true),
                    needed if needed > inputs.len() => self.constant(false),
                    needed if needed == inputs.len() => self.gate(GateKind::All, inputs),
                    1 => self.gate(GateKind::Any, inputs),
                    needed => self.add(Vertex::Gate(GateKind::AtLeast(needed as u32), inputs)),
                }
            }
            GateKind::Not if self.is_constant(inputs[0], true) => self.constant(false),
            GateKind::Not if self.is_constant(inputs[0], false) => self.constant(true),
            GateKind::Not | GateKind::Xor | GateKind::Constant(_) => {
                self.add(Vertex::Gate(kind, inputs))
            }
        }
    }

    /// Everything at or below the top, each after its inputs.
    pub fn in_use(&self) -> Vec<usize> {
        Logic::walk(self.top, &mut vec![false; self.vertices.len()], |vertex| {
            self.vertices[vertex].inputs()
        })
    }

    pub fn parents(&self) -> Vec<Vec<usize>> {
        let mut parents: Vec<Vec<usize>> = vec![Vec::new(); self.vertices.len()];
        for vertex in self.in_use() {
            for input in self.vertices[vertex].inputs() {
                parents[*input].push(vertex);
            }
        }
        parents
    }

    /// A new graph, each of whose gates `remake` makes from the old one and from where the old vertices have gone.
    pub fn rebuilt(
        &self,
        mut remake: impl FnMut(&mut Self, usize, GateKind, &[usize]) -> usize,
    ) -> Self {
        let mut new = Self::default();
        let mut moved: Vec<usize> = vec![0; self.vertices.len()];
        for vertex in self.in_use() {
            moved[vertex] = match &self.vertices[vertex] {
                Vertex::Leaf(element) => new.add(Vertex::Leaf(*element)),
                Vertex::Gate(kind, _) => remake(&mut new, vertex, *kind, &moved),
            };
        }
        new.top = moved[self.top];
        new
    }

    fn moved_inputs(&self, vertex: usize, moved: &[usize]) -> Vec<usize> {
        self.vertices[vertex]
            .inputs()
            .iter()
            .map(|input| moved[*input])
            .collect()
    }

    /// An OR takes in the inputs of an OR that only it uses, and so does an AND.
    pub fn flattened(&self) -> Self {
        let parents = self.parents();
        let is_taken_in = |vertex: usize, kind: GateKind| {
            let only_parent = parents[vertex]
                .first()
                .filter(|_| parents[vertex].len() == 1);
            dual(kind).is_some()
                && only_parent.is_some_and(|parent| self.inputs_if(*parent, kind).is_some())
        };
        self.rebuilt(|new, vertex, kind, moved| {
            if is_taken_in(vertex, kind) {
                return 0;
            }
            let mut inputs: Vec<usize> = Vec::new();
            let mut pending: Vec<usize> = self.vertices[vertex].inputs().to_vec();
            while let Some(input) = pending.pop() {
                match self
                    .inputs_if(input, kind)
                    .filter(|_| is_taken_in(input, kind))
                {
                    Some(inner) => pending.extend(inner),
                    None => inputs.push(moved[input]),
                }
            }
            new.gate(kind, inputs)
        })
    }

    /// `a or (a and b)` becomes `a`, and `(a or b) and (a or c)` becomes `a or (b and c)`; likewise their duals.
    fn factored(&self) -> Self {
        self.rebuilt(|new, vertex, kind, moved| {
            let mut inputs = self.moved_inputs(vertex, moved);
            let Some(inner) = dual(kind) else {
                return new.gate(kind, inputs);
            };
            inputs.sort_unstable();
            let siblings = inputs.clone();
            let is_absorbed = |parts: &[usize]| {
                parts
                    .iter()
                    .any(|part| siblings.binary_search(part).is_ok())
            };
            inputs.retain(|input| !new.inputs_if(*input, inner).is_some_and(is_absorbed));
            let parts: Option<Vec<Vec<usize>>> = inputs
                .iter()
                .map(|input| Some(new.inputs_if(*input, inner)?.to_vec()))
                .collect();
            let parts = parts.unwrap_or_default();
            let is_common = |part: &usize| parts.iter().all(|own| own.binary_search(part).is_ok());
            let mut common: Vec<usize> = parts
                .first()
                .into_iter()
                .flatten()
                .copied()
                .filter(is_common)
                .collect();
            if common.is_empty() {
                return new.gate(kind, inputs);
            }
            let rest = |own: &Vec<usize>| {
                own.iter()
                    .copied()
                    .filter(|part| common.binary_search(part).is_err())
                    .collect()
            };
            let rests: Vec<usize> = parts.iter().map(|own| new.gate(inner, rest(own))).collect();
            common.push(new.gate(kind, rests));
            new.gate(inner, common)
        })
    }

    /// Modules that only occur together, and under gates of one kind, become one module.
    fn grouped(&self) -> Self {
        let parents = self.parents();
        let is_module = self.modules();
        self.rebuilt(|new, vertex, kind, moved| {
            let is_alike =
                |parent: &usize| dual(kind).is_some() && self.inputs_if(*parent, kind).is_some();
            let mut groups: BTreeMap<&[usize], Vec<usize>> = BTreeMap::new();
            let mut inputs: Vec<usize> = Vec::new();
            for input in self.vertices[vertex].inputs() {
                if is_module[*input] && parents[*input].iter().all(is_alike) {
                    groups
                        .entry(&parents[*input])
                        .or_default()
                        .push(moved[*input]);
                } else {
                    inputs.push(moved[*input]);
                }
            }
            inputs.extend(groups.into_values().map(|group| new.gate(kind, group)));
            new.gate(kind, inputs)
        })
    }

    /// A module's inputs are gathered into sets that share nothing, each of which is then a module too.
    fn split(&self) -> Self {
        let is_module = self.modules();
        let visits = self.visits();
        self.rebuilt(|new, vertex, kind, moved| {
            if !is_module[vertex] || dual(kind).is_none() {
                return new.gate(kind, self.moved_inputs(vertex, moved));
            }
            let mut inputs = self.vertices[vertex].inputs().to_vec();
            inputs.sort_by_key(|input| visits[*input].span().0);
            let mut sets: Vec<Vec<usize>> = Vec::new();
            let mut end: usize = 0;
            for input in inputs {
                let (first, last) = visits[input].span();
                match sets.last_mut().filter(|_| first <= end) {
                    Some(set) => set.push(moved[input]),
                    None => sets.push(vec![moved[input]]),
                }
                end = end.max(last);
            }
            let sets: Vec<usize> = sets.into_iter().map(|set| new.gate(kind, set)).collect();
            new.gate(kind, sets)
        })
    }

    /// When a walk from the top met each vertex (Dutuit and Rauzy, 1996).
    fn visits(&self) -> Vec<Visits> {
        let mut visits: Vec<Visits> = vec![Visits::default(); self.vertices.len()];
        let mut clock: usize = 1;
        visits[self.top].entered = clock;
        let mut trail = vec![(self.top, self.vertices[self.top].inputs().iter())];
        while let Some((vertex, rest)) = trail.last_mut() {
            clock += 1;
            match rest.next() {
                Some(input) if visits[*input].entered == 0 => {
                    visits[*input].entered = clock;
                    trail.push((*input, self.vertices[*input].inputs().iter()));
                }
                Some(input) => visits[*input].last_met = clock,
                None => {
                    visits[*vertex].left = clock;
                    visits[*vertex].last_met = clock;
                    trail.pop();
                }
            }
        }
        for vertex in self.in_use() {
            let spans = self.vertices[vertex]
                .inputs()
                .iter()
                .map(|input| visits[*input].span());
            visits[vertex].below = spans.reduce(|all, one| (all.0.min(one.0), all.1.max(one.1)));
        }
        visits
    }

    /// Whether nothing below each vertex is used other than through it.
    pub fn modules(&self) -> Vec<bool> {
        let is_module = |one: &Visits| {
            one.below
                .is_none_or(|(first, last)| one.entered < first && last < one.left)
        };
        self.visits().iter().map(is_module).collect()
    }
}

/// When a depth-first walk met a vertex, which shows whether it heads a module.
#[derive(Clone, Copy, Default)]
struct Visits {
    entered: usize,
    left: usize,
    last_met: usize,
    /// The first and the last time that anything below it was met.
    below: Option<(usize, usize)>,
}

impl Visits {
    fn span(self) -> (usize, usize) {
        let (first, last) = self.below.unwrap_or((self.entered, self.last_met));
        (first.min(self.entered), last.max(self.last_met))
    }
}

//! An Open-PSA event tree as gates: each sequence is the OR of the paths that end in it.
//!
//! A path that collects numbers is not joined to the others. It is added, times the product of its numbers.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::{
    definitions::{Definitions, SourceElement},
    expression::Calculator,
    formula::{Gates, HouseSettings},
};
use crate::{
    model::{GateKind, Id, Text},
    store::Error,
};

/// Ours. Stops a tree that goes round in a circle.
const MOST_INSTRUCTIONS: usize = 2_000_000;

/// One outcome of an event tree.
#[derive(Clone, Debug)]
pub struct Sequence {
    /// The tree in which its paths start.
    pub event_tree: Id,
    pub id: Id,
    pub title: Text,
    /// Its value is the sum of each gate's probability times its weight.
    pub terms: Vec<(Id, f64)>,
}

/// A branch, a sequence or the start of a tree: the tree's number, the kind and the name.
type Target<'a> = (usize, &'a str, &'a str);

/// What a path has collected so far.
#[derive(Clone)]
struct Path<'a> {
    tree: usize,
    /// The gates that must all occur.
    conditions: Vec<Id>,
    weight: Option<f64>,
    houses: HouseSettings,
    /// Kept only if the model asks for them.
    states: Option<Vec<(&'a str, &'a str)>>,
    /// The next is the last.
    instructions: Vec<SourceElement<'a>>,
    /// The sequence whose own instructions those are.
    sequence: Option<Target<'a>>,
}

/// Follows every path from the start of one event tree.
struct Walk<'a, 'b, 'c> {
    definitions: &'b Definitions<'a>,
    gates: &'c mut Gates<'a, 'b>,
    calculator: &'c mut Calculator<'a, 'b>,
    targets: &'c FxHashMap<Target<'a>, SourceElement<'a>>,
    /// The OR gate at which paths meet, so that what follows is walked once.
    junctions: FxHashMap<(Target<'a>, HouseSettings), usize>,
    pending: Vec<Path<'a>>,
    trees_entered: BTreeSet<usize>,
    unweighted_ends: FxHashMap<Target<'a>, Vec<Id>>,
    weighted_ends: FxHashMap<Target<'a>, Vec<(Id, f64)>>,
}

pub fn read<'a, 'b>(
    definitions: &'b Definitions<'a>,
    gates: &mut Gates<'a, 'b>,
    calculator: &mut Calculator<'a, 'b>,
) -> Result<Vec<Sequence>, Error> {
    let targets = targets(definitions)?;
    let mut sequences: Vec<Sequence> = Vec::new();
    let linked: Vec<&str> = definitions
        .in_event_trees("event-tree")
        .filter_map(|link| link.attribute("name"))
        .collect();
    for (number, tree) in definitions.event_trees.iter().enumerate() {
        let name = tree.required("name")?;
        if linked.contains(&name) && !definitions.initiated.contains(&name) {
            continue;
        }
        gates.name_after(&name.into());
        let mut walk = Walk {
            definitions,
            gates,
            calculator,
            targets: &targets,
            junctions: FxHashMap::default(),
            pending: Vec::new(),
            trees_entered: BTreeSet::new(),
            unweighted_ends: FxHashMap::default(),
            weighted_ends: FxHashMap::default(),
        };
        walk.follow_from(number)?;
        sequences.extend(walk.sequences(name)?);
    }
    Ok(sequences)
}

fn targets<'a>(
    definitions: &Definitions<'a>,
) -> Result<FxHashMap<Target<'a>, SourceElement<'a>>, Error> {
    let mut targets = FxHashMap::default();
    for (number, tree) in definitions.event_trees.iter().enumerate() {
        if tree
            .node
            .children()
            .filter(|node| node.has_tag_name("initial-state"))
            .count()
            != 1
        {
            return Err(tree.error(format!(
                "the event tree `{}` needs exactly one `<initial-state>`",
                tree.required("name")?
            )));
        }
        for part in tree.parts()? {
            let (kind, name) = match part.tag() {
                "define-functional-event" => continue,
                "initial-state" => ("start", ""),
                "define-sequence" => ("sequence", part.required("name")?),
                "define-branch" => ("branch", part.required("name")?),
                _ => {
                    return Err(part.unsupported(
                        "An event tree holds functional events, sequences, branches and an initial state",
                    ));
                }
            };
            if targets.insert((number, kind, name), part.clone()).is_some() {
                return Err(part.error(format!("`{name}` is defined twice. Rename or remove one")));
            }
        }
    }
    Ok(targets)
}

impl<'a> Walk<'a, '_, '_> {
    fn follow_from(&mut self, tree: usize) -> Result<(), Error> {
        let states = self
            .definitions
            .in_event_trees("test-functional-event")
            .next()
            .map(|_| Vec::new());
        let certain = self.gates.helper(GateKind::Constant(true), Vec::new());
        let start = Path {
            tree,
            conditions: vec![certain],
            weight: None,
            houses: HouseSettings::new(),
            states,
            instructions: Vec::new(),
            sequence: None,
        };
        let root = &self.definitions.event_trees[tree];
        self.enter((tree, "start", ""), start, root)?;
        for _ in 0..MOST_INSTRUCTIONS {
            let Some(mut path) = self.pending.pop() else {
                return Ok(());
            };
            match (path.instructions.pop(), path.sequence) {
                (Some(instruction), _) => self.carry_out(&instruction, path)?,
                (None, Some(sequence)) => self.end(sequence, path),
                (None, None) => {
                    return Err(
                        root.error("a path of this tree leads nowhere. End it with a `<sequence>`")
                    );
                }
            }
        }
        Err(root.error("this tree has too many paths, or goes round in a circle. Check its branches, rules and links"))
    }

    fn carry_out(
        &mut self,
        instruction: &SourceElement<'a>,
        mut path: Path<'a>,
    ) -> Result<(), Error> {
        match instruction.tag() {
            "collect-formula" => path.conditions.push(
                self.gates
                    .formula_with(instruction.only_part()?, &path.houses)?,
            ),
            "collect-expression" => {
                let value = self.value(&instruction.only_part()?, &path)?;
                if value < 0.0 {
                    return Err(instruction.error(format!("this comes to {value}. Give 0 or more")));
                }
                path.weight = Some(path.weight.unwrap_or(1.0) * value);
            }
            "set-house-event" => {
                if instruction
                    .node
                    .attribute("direction")
                    .is_some_and(|direction| direction != "forward")
                {
                    return Err(instruction.unsupported(
                        "Set it before the formulas that it is to change, with no `direction`",
                    ));
                }
                path.houses.insert(
                    self.gates.house_event(instruction)?,
                    instruction.only_part()?.truth()?,
                );
            }
            "block" => path.do_next(instruction.parts()?),
            "rule" => {
                let rules = &self.definitions.rules;
                path.do_next(rules.all[rules.resolve(instruction)?].place.parts()?);
            }
            "if" => {
                let parts = instruction.parts()?;
                if !(2..=3).contains(&parts.len()) {
                    return Err(instruction
                        .error("`<if>` takes a condition and one or two instructions. Put several in a `<block>`"));
                }
                let holds = self.value(&parts[0], &path)? != 0.0;
                path.instructions
                    .extend(parts.get(if holds { 1 } else { 2 }).cloned());
            }
            "fork" | "sequence" | "branch" | "event-tree" => return self.leave(instruction, path),
            _ => return Err(instruction.unsupported("Collect a formula or an expression instead")),
        }
        self.pending.push(path);
        Ok(())
    }

    fn value(&mut self, expression: &SourceElement, path: &Path<'a>) -> Result<f64, Error> {
        self.calculator.path = path.states.clone();
        self.calculator.value(expression, 0)
    }

    fn leave(&mut self, exit: &SourceElement<'a>, mut path: Path<'a>) -> Result<(), Error> {
        if let Some(extra) = path.instructions.last() {
            return Err(extra.error(format!(
                "this comes after the `<{}>`, where the path has ended. Move it up",
                exit.tag()
            )));
        }
        match exit.tag() {
            "fork" => {
                path.conditions = vec![self.gates.helper(GateKind::All, path.conditions)];
                exit.parts()?
                    .iter()
                    .try_for_each(|way| self.take(exit, way, path.clone()))
            }
            "event-tree" => {
                let name = exit.required("name")?;
                let tree = self
                    .definitions
                    .event_trees
                    .iter()
                    .position(|tree| tree.required("name").ok() == Some(name));
                let tree = tree.ok_or_else(|| {
                    exit.error(format!(
                        "the event tree `{name}` is not defined. Also give the file that defines it"
                    ))
                })?;
                self.enter((tree, "start", ""), path, exit)
            }
            kind => self.enter((path.tree, kind, exit.required("name")?), path, exit),
        }
    }

    fn take(
        &mut self,
        fork: &SourceElement<'a>,
        way: &SourceElement<'a>,
        mut path: Path<'a>,
    ) -> Result<(), Error> {
        if way.tag() != "path" {
            return Err(way.unsupported("A fork holds paths only"));
        }
        if let Some(states) = &mut path.states {
            states.push((fork.required("functional-event")?, way.required("state")?));
        }
        path.do_next(way.parts()?);
        self.pending.push(path);
        Ok(())
    }

    fn enter(
        &mut self,
        target: Target<'a>,
        mut path: Path<'a>,
        from: &SourceElement,
    ) -> Result<(), Error> {
        let (tree, kind, name) = target;
        let place = self.targets.get(&target).ok_or_else(|| {
            from.error(format!(
                "the {kind} `{name}` is not defined in this event tree. Define it there"
            ))
        })?;
        self.trees_entered.insert(tree);
        if path.weight.is_none() && path.states.is_none() {
            let reached = self.gates.helper(GateKind::All, path.conditions);
            let key = (target, path.houses.clone());
            if let Some(junction) = self.junctions.get(&key) {
                self.gates.made[*junction].inputs.0.push(reached);
                return Ok(());
            }
            let junction = self.gates.unnamed(GateKind::Any, vec![reached]);
            self.junctions.insert(key, junction);
            path.conditions = vec![self.gates.made[junction].id.clone()];
        }
        path.tree = tree;
        path.sequence = (kind == "sequence").then_some(target);
        path.do_next(place.parts()?);
        self.pending.push(path);
        Ok(())
    }

    fn end(&mut self, sequence: Target<'a>, path: Path<'a>) {
        let reached = self.gates.helper(GateKind::All, path.conditions);
        match path.weight {
            Some(weight) => self
                .weighted_ends
                .entry(sequence)
                .or_default()
                .push((reached, weight)),
            None => self
                .unweighted_ends
                .entry(sequence)
                .or_default()
                .push(reached),
        }
    }

    /// In file order, without those that only lead on to another tree.
    fn sequences(mut self, event_tree: &str) -> Result<Vec<Sequence>, Error> {
        let mut sequences: Vec<Sequence> = Vec::new();
        for tree in self.trees_entered {
            let mut defined = self.definitions.event_trees[tree].parts()?;
            defined.retain(|part| part.tag() == "define-sequence");
            for place in defined {
                let target = (tree, "sequence", place.required("name")?);
                let mut terms = self.weighted_ends.remove(&target).unwrap_or_default();
                if let Some(paths) = self.unweighted_ends.remove(&target) {
                    terms.push((self.gates.helper(GateKind::Any, paths), 1.0));
                }
                if !terms.is_empty()
                    || !place
                        .node
                        .descendants()
                        .any(|node| node.has_tag_name("event-tree"))
                {
                    sequences.push(Sequence {
                        event_tree: event_tree.into(),
                        id: target.2.into(),
                        title: place.label(),
                        terms,
                    });
                }
            }
        }
        Ok(sequences)
    }
}

impl<'a> Path<'a> {
    fn do_next(&mut self, instructions: Vec<SourceElement<'a>>) {
        self.instructions.extend(instructions.into_iter().rev());
    }
}

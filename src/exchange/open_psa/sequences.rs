//! An Open-PSA event tree as gates: each sequence is the OR of the paths that end in it.

use rustc_hash::FxHashMap;

use super::{Sequence, definitions::Place, formula::Gates};
use crate::{
    model::{GateKind, Id},
    store::Error,
};

const FIX: &str = "Event trees are solved from forks, branches and `<collect-formula>` only";

pub fn read<'a>(tree: &Place<'a>, gates: &mut Gates<'a, '_>) -> Result<Vec<Sequence>, Error> {
    let tree_name = Id::from(tree.required("name")?);
    gates.name_after(&tree_name);
    let (mut targets, mut sequences, mut pending) = (FxHashMap::default(), Vec::new(), Vec::new());
    for part in tree.parts()? {
        match part.tag() {
            "define-functional-event" => {}
            "initial-state" => pending.push((gates.unnamed(GateKind::Constant(true), Vec::new()), part)),
            "define-sequence" | "define-branch" => {
                let (name, kind) = (part.required("name")?, part.tag().trim_start_matches("define-"));
                let gate = gates.unnamed(GateKind::Constant(false), Vec::new());
                if targets.insert((kind, name), gate).is_some() {
                    return Err(part.error(format!("`{name}` is defined twice. Rename or remove one")));
                }
                if kind == "branch" {
                    pending.push((gate, part));
                } else if let Some(instruction) = part.parts()?.first() {
                    return Err(instruction.unsupported(FIX));
                } else {
                    gates.made[gate].title = part.label();
                    let gate = gates.made[gate].id.clone();
                    sequences.push(Sequence { event_tree: tree_name.clone(), id: name.into(), gate });
                }
            }
            _ => return Err(part.unsupported(FIX)),
        }
    }
    if tree.node.children().filter(|node| node.has_tag_name("initial-state")).count() != 1 {
        return Err(tree.error(format!("the event tree `{tree_name}` needs exactly one `<initial-state>`")));
    }
    while let Some((entered, branch)) = pending.pop() {
        let mut parts = branch.parts()?;
        let end = parts.pop().ok_or_else(|| branch.error("this path leads nowhere. End it with a `<sequence>`"))?;
        let mut conditions = vec![gates.made[entered].id.clone()];
        for instruction in parts {
            if instruction.tag() != "collect-formula" {
                return Err(instruction.unsupported(FIX));
            }
            let condition = gates.unnamed(GateKind::Any, Vec::new());
            gates.define(condition, instruction.only_part()?)?;
            conditions.push(gates.made[condition].id.clone());
        }
        let reached = gates.unnamed(GateKind::All, conditions);
        match end.tag() {
            "fork" => {
                for path in end.parts()? {
                    if path.tag() != "path" {
                        return Err(path.unsupported(FIX));
                    }
                    pending.push((reached, path));
                }
            }
            kind @ ("sequence" | "branch") => {
                let name = end.required("name")?;
                let missing =
                    || end.error(format!("the {kind} `{name}` is not defined in `{tree_name}`. Define it there"));
                let (target, path) = (*targets.get(&(kind, name)).ok_or_else(missing)?, gates.made[reached].id.clone());
                gates.made[target].kind = GateKind::Any;
                gates.made[target].inputs.0.push(path);
            }
            _ => {
                return Err(end.unsupported("End the path with a `<fork>`, `<sequence>` or `<branch>`"));
            }
        }
    }
    Ok(sequences)
}

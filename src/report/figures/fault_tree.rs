//! A fault tree drawn from the top down. What does not fit is carried to a later part by a transfer triangle.

use std::collections::VecDeque;

use rustc_hash::{FxHashMap, FxHashSet};

use super::text_box;
use crate::{
    model::{Gate, GateKind, Id},
    report::{
        diagram::{Diagram, Figure, Pen, Point, Type, even_parts},
        look::Colour,
    },
};

const MOST_ACROSS: usize = 6;
const MOST_LEVELS: usize = 5;
const SYMBOL: f32 = 20.0;
const PEN: Pen = Pen::new(Colour::NAVY, 0.9);

/// What is written about a gate or an event.
pub struct Named {
    /// Such as `G2` or `E5`.
    pub tag: String,
    pub title: String,
    /// Its probability as printed, or nothing.
    pub value: String,
}

/// A fault tree to draw.
pub struct FaultTree<'a> {
    pub gates: &'a FxHashMap<&'a Id, &'a Gate>,
    pub name: &'a dyn Fn(&Id) -> Named,
}

/// A box in one part. A gate that is not opened has its inputs elsewhere.
struct Node<'a> {
    id: &'a Id,
    level: usize,
    opened: bool,
    inputs: Vec<usize>,
}

impl<'a> FaultTree<'a> {
    pub fn figure(&self, caption: &str, top: &'a Gate) -> Figure {
        let mut parts = Vec::new();
        let mut seen = FxHashSet::from_iter([&top.id]);
        let mut waiting = VecDeque::from([top]);
        while let Some(gate) = waiting.pop_front() {
            let mut done = 0;
            let alone = gate.inputs.is_empty().then_some(&gate.inputs[..]);
            for inputs in even_parts(&gate.inputs, MOST_ACROSS).chain(alone) {
                let nodes = self.grow(gate, inputs, &mut seen, &mut waiting);
                let mut diagram = self.draw(&nodes);
                if inputs.len() < gate.inputs.len() {
                    let range = format!(
                        "Inputs {} to {} of {}",
                        done + 1,
                        done + inputs.len(),
                        gate.inputs.len()
                    );
                    diagram.label((0.0, 6.0), &range, Type::FAINT);
                }
                done += inputs.len();
                parts.push(diagram);
            }
        }
        Figure::new(caption, parts, self.plain(top))
    }

    /// Opens gates breadth first for as long as the part has room.
    fn grow(
        &self,
        top: &'a Gate,
        inputs: &'a [Id],
        seen: &mut FxHashSet<&'a Id>,
        waiting: &mut VecDeque<&'a Gate>,
    ) -> Vec<Node<'a>> {
        let mut nodes = vec![Node {
            id: &top.id,
            level: 0,
            opened: false,
            inputs: Vec::new(),
        }];
        open(&mut nodes, 0, inputs);
        let mut across = inputs.len();
        let mut at = 1;
        while let Some(&Node { id, level, .. }) = nodes.get(at) {
            if let Some(gate) = self.gates.get(id).filter(|_| seen.insert(id)) {
                let wider = across + gate.inputs.len().saturating_sub(1);
                if wider <= MOST_ACROSS && level + 1 < MOST_LEVELS {
                    across = wider;
                    open(&mut nodes, at, &gate.inputs);
                } else {
                    waiting.push_back(gate);
                }
            }
            at += 1;
        }
        nodes
    }

    fn draw(&self, nodes: &[Node]) -> Diagram {
        let leaves = nodes.iter().filter(|node| node.inputs.is_empty()).count();
        let pitch = (Diagram::WIDTH / leaves as f32).min(140.0);
        let mut across = vec![0.0; nodes.len()];
        spread(
            nodes,
            0,
            &mut ((Diagram::WIDTH - pitch * leaves as f32) / 2.0),
            pitch,
            &mut across,
        );
        let names: Vec<Named> = nodes.iter().map(|node| (self.name)(node.id)).collect();
        let width = pitch - 8.0;
        let texts: Vec<Vec<String>> = names
            .iter()
            .map(|name| Type::SMALL.fit(&format!("{} {}", name.tag, name.title), width - 6.0, 5))
            .collect();
        let height =
            texts.iter().map(Vec::len).max().unwrap_or(1) as f32 * Type::SMALL.leading() + 8.0;
        let step = height + SYMBOL + 24.0;

        let mut diagram = Diagram::default();
        for (((node, name), text), &x) in nodes.iter().zip(&names).zip(&texts).zip(&across) {
            let top = 1.0 + node.level as f32 * step;
            let neck = top + height + 6.0;
            let bus = top + step - 8.0;
            for &input in &node.inputs {
                let to = across[input];
                diagram.line(
                    [(x, neck), (x, bus), (to, bus), (to, top + step)],
                    Pen::LINE,
                );
            }
            diagram.line([(x, top + height), (x, neck)], Pen::LINE);
            let gate = self.gates.get(node.id);
            let fill = if gate.is_some() {
                Colour::MIST
            } else {
                Colour::WHITE
            };
            text_box(
                &mut diagram,
                (x - width / 2.0, top),
                (width, height),
                fill,
                text,
                Type::SMALL,
            );
            match gate {
                Some(gate) if node.opened => gate_symbol(&mut diagram, (x, neck), gate),
                Some(_) => transfer(&mut diagram, (x, neck), &name.tag),
                None => diagram.circle((x, neck + 8.0), 8.0, Colour::WHITE, Some(PEN)),
            }
            if node.inputs.is_empty() {
                diagram.label(
                    (x, neck + SYMBOL + 5.0),
                    &name.value,
                    Type::SMALL.bold().centred(),
                );
            } else {
                diagram.label((x + 17.0, neck + 7.0), &name.value, Type::SMALL.bold());
            }
            diagram.height = diagram.height.max(neck + SYMBOL + 11.0);
        }
        diagram
    }

    fn plain(&self, top: &'a Gate) -> Vec<String> {
        const DEEPEST_INDENT: usize = 12;
        let mut lines = Vec::new();
        let mut seen = FxHashSet::default();
        let mut stack = vec![(&top.id, 0)];
        while let Some((id, depth)) = stack.pop() {
            let kind = match self.gates.get(id) {
                Some(gate) if seen.insert(id) => {
                    stack.extend(gate.inputs.iter().rev().map(|input| (input, depth + 1)));
                    format!(" [{}]", gate.kind)
                }
                Some(_) => " [as above]".to_owned(),
                None => String::new(),
            };
            let Named { tag, title, value } = (self.name)(id);
            let level = if depth > DEEPEST_INDENT {
                format!("(level {depth}) ")
            } else {
                String::new()
            };
            lines.push(format!(
                "{}{level}{tag}{kind} {title}  {value}",
                "  ".repeat(depth.min(DEEPEST_INDENT))
            ));
        }
        lines
    }
}

fn open<'a>(nodes: &mut Vec<Node<'a>>, at: usize, inputs: &'a [Id]) {
    let level = nodes[at].level + 1;
    let first = nodes.len();
    nodes.extend(inputs.iter().map(|id| Node {
        id,
        level,
        opened: false,
        inputs: Vec::new(),
    }));
    nodes[at].opened = true;
    nodes[at].inputs = (first..first + inputs.len()).collect();
}

/// Gives each leaf the next free column, and centres each gate over its inputs.
fn spread(nodes: &[Node], at: usize, free: &mut f32, pitch: f32, across: &mut [f32]) {
    let inputs = &nodes[at].inputs;
    for &input in inputs {
        spread(nodes, input, free, pitch, across);
    }
    across[at] = match inputs.first().zip(inputs.last()) {
        Some((&first, &last)) => (across[first] + across[last]) / 2.0,
        None => {
            *free += pitch;
            *free - pitch / 2.0
        }
    };
}

fn transfer(diagram: &mut Diagram, (x, y): Point, tag: &str) {
    diagram.polygon(
        [(x, y), (x + 14.0, y + SYMBOL), (x - 14.0, y + SYMBOL)],
        Colour::WHITE,
        Some(PEN),
    );
    diagram.label(
        (x, y + 15.0),
        tag,
        Type {
            size: 6.0,
            ..Type::SMALL.centred()
        },
    );
}

fn gate_symbol(diagram: &mut Diagram, (x, y): Point, gate: &Gate) {
    const HALF: f32 = 12.0;
    // From -1 at the left edge to 1 at the right.
    let sweep = || (-12_i8..=12).map(|step| f32::from(step) / 12.0);
    let outline: Vec<Point> = match gate.kind {
        GateKind::All | GateKind::Not => {
            let dome = sweep()
                .map(|t| libm::sincosf(t * std::f32::consts::FRAC_PI_2))
                .map(|(sin, cos)| (sin * HALF, HALF * (1.0 - cos)));
            dome.chain([(HALF, SYMBOL), (-HALF, SYMBOL)]).collect()
        }
        GateKind::Constant(_) => {
            vec![
                (0.0, 0.0),
                (HALF, 7.0),
                (HALF, SYMBOL),
                (-HALF, SYMBOL),
                (-HALF, 7.0),
            ]
        }
        GateKind::Any | GateKind::Xor | GateKind::AtLeast(_) => {
            let point = sweep().map(|t| {
                (
                    HALF * t * (2.0 - t.abs()),
                    (SYMBOL + 2.0) * t.abs() * (0.55 + 0.45 * t.abs()),
                )
            });
            point
                .chain(sweep().map(|t| (-t * HALF, SYMBOL + 2.0 - 4.0 * (1.0 - t * t))))
                .collect()
        }
    };
    let outline: Vec<Point> = outline
        .iter()
        .map(|point| (x + point.0, y + point.1))
        .collect();
    diagram.polygon(outline, Colour::WHITE, Some(PEN));
    let name = match gate.kind {
        GateKind::AtLeast(count) => format!("{count}/{}", gate.inputs.len()),
        GateKind::Constant(value) => u8::from(value).to_string(),
        kind => kind.to_string(),
    };
    diagram.label(
        (x, y + 12.0),
        &name,
        Type {
            size: 6.5,
            ..Type::SMALL.bold().centred()
        },
    );
}

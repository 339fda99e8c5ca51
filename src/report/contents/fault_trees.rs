//! Each fault tree with its cut sets and importances.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    Case,
    words::{lines, named, reservations, sentence},
};
use crate::{
    analysis::trees::{FaultTreeAnalysis, Importance},
    methods::Quantity,
    model::{Gate, Id, figure},
    report::{
        document::Block,
        figures::fault_tree::{FaultTree, Named},
        table::{Column, Table, TableRow, row},
        text::Text,
    },
};

pub fn section(case: &Case) -> Vec<Block> {
    let scenario = case.scenario;
    let gates: FxHashMap<&Id, &Gate> = scenario.gates.iter().map(|gate| (&gate.id, gate)).collect();
    let numbers: FxHashMap<&Id, usize> = scenario
        .gates
        .iter()
        .map(|gate| &gate.id)
        .zip(1..)
        .collect();
    let name = |id: &Id| match gates.get(id).zip(numbers.get(id)) {
        Some((gate, number)) => Named {
            tag: format!("G{number}"),
            title: gate.label().into(),
            value: value(case.solution.gate(id)),
        },
        None => Named {
            tag: case.tag(id),
            title: case.event(id).map_or("", |event| event.label()).into(),
            value: value(case.solution.event(id)),
        },
    };
    let drawing = FaultTree {
        gates: &gates,
        name: &name,
    };
    let inputs: FxHashSet<&Id> = scenario
        .gates
        .iter()
        .flat_map(|gate| gate.inputs.iter())
        .collect();
    let mut users: FxHashMap<&Id, Vec<Text>> = FxHashMap::default();
    for (gate, event) in scenario
        .events
        .iter()
        .filter_map(|event| Some((event.fault_tree.as_ref()?, event)))
    {
        users
            .entry(gate)
            .or_default()
            .push(case.event_link(&event.id));
    }
    let tops = scenario
        .gates
        .iter()
        .filter(|gate| users.contains_key(&gate.id) || !inputs.contains(&gate.id));
    let trees = tops.flat_map(|gate| {
        let title = format!("{} {}", name(&gate.id).tag, gate.label());
        let mut blocks = vec![Block::heading_at(3, &title, case.anchor("gate", &gate.id))];
        let used = lines(users.get(&gate.id).cloned().unwrap_or_default())
            .or("No event: it does not count in the result.");
        let analysis = case.solution.fault_tree(&gate.id).unwrap_or_default();
        blocks.push(Block::facts([
            (
                "Exact probability",
                Text::bold(case.study.marked(&analysis.exact.shown())),
            ),
            ("Rare-event figure", rare_event(&analysis.rare_event).into()),
            ("Belongs to", used),
        ]));
        blocks.extend(reservations(&analysis.exact));
        blocks.push(
            drawing
                .figure(&case.study.marked(&format!("Fault tree of {title}")), gate)
                .into(),
        );
        blocks.extend(tables(case, &analysis));
        blocks
    });
    let mut blocks = Block::section(Block::heading(2, "Fault trees"), trees);
    if !blocks.is_empty() {
        let key = "A circle is an event. A triangle is a gate whose inputs are drawn elsewhere in the figure.";
        let definitions =
            Importance::DEFINITIONS.map(|(name, meaning)| named(name, format!("{meaning}.")));
        blocks.push(Block::small(lines(
            [key.into()].into_iter().chain(definitions),
        )));
    }
    blocks
}

fn rare_event(sum: &Quantity) -> String {
    match sum.unbounded {
        Some(raw) => {
            format!(
                "{}: the minimal cut sets sum to {}, so these events are not rare",
                sum.shown(),
                figure(raw)
            )
        }
        None if sum.value.is_some() => {
            format!("{}: the sum of the minimal cut sets", sum.shown())
        }
        None => sum.shown(),
    }
}

fn value(quantity: Option<&Quantity>) -> String {
    quantity.map(Quantity::shown).unwrap_or_default()
}

fn tables(case: &Case, analysis: &FaultTreeAnalysis) -> [Block; 3] {
    let provisional = analysis.exact.is_provisional();
    let caption = |caption: &str| {
        case.study.marked(&format!(
            "{caption}{}",
            if provisional { ", provisional" } else { "" }
        ))
    };
    let sets = analysis
        .cut_sets
        .iter()
        .zip(1_usize..)
        .map(|(set, number)| {
            let events =
                lines(set.events.iter().map(|id| case.event_link(id))).or("No failure at all");
            row![
                number.to_string(),
                events,
                Quantity::show(set.probability, provisional)
            ]
        });
    let set_columns = [
        Column::text("No.", 0.5),
        Column::text("Failures that together cause it", 8.0),
        Column::number("Probability", 2.0),
    ];
    let importances = analysis.importances.iter().map(|one| {
        let measures = one.measures().map(|measure| measure.to_string().into());
        TableRow::new(
            [case.event_link(&one.event), figure(one.probability).into()]
                .into_iter()
                .chain(measures),
        )
    });
    let columns = [
        Column::text("Event", 4.0),
        Column::number("Probability", 1.2),
    ];
    let columns = columns
        .into_iter()
        .chain(Importance::DEFINITIONS.map(|(name, _)| Column::number(name, 1.2)));
    [
        Table::new(caption("Minimal cut sets"), set_columns, sets).into(),
        Block::small(Text::join(
            analysis.notes.iter().map(|note| sentence(note)),
            " ",
        )),
        Table::new(caption("Importance of the events"), columns, importances).into(),
    ]
}

//! Fault trees, edited as an outline.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::{
    analysis::{overview::events_by_id, trees::Importance},
    methods::Quantity,
    model::{Branch, Event, Gate, GateKind, Id, Item, Method, Scenario, figure},
    text_layout::text::width,
    tui::{
        command::Command,
        page::{
            Action, Cell, Collection, Context, Field, Layout, Named, Page, Para, Pick, Picker, Row,
            Slot, Tone, Workshop,
        },
        screen::Screen,
        screens::{import, model::events},
    },
};

fn collection(context: &Context<'_>) -> Collection<Gate> {
    let scenario = context.scenario_slot();
    Collection::new(part!(scenario.gates), "fault tree", Screen::FaultTree).only_added_by_command()
}

pub fn list(context: &Context<'_>) -> Page {
    let inputs: FxHashSet<&Id> = context
        .scenario
        .gates
        .iter()
        .flat_map(|gate| gate.inputs.iter())
        .collect();
    let rows = collection(context).rows(|gate| {
        let result = context
            .solution()
            .gate(&gate.id)
            .map(Quantity::shown)
            .unwrap_or_default();
        Row::new(gate.label(), result).prefix(if context.solution().is_modelled(&gate.id) {
            ""
        } else {
            "(not used) "
        })
    });
    let tops = rows
        .into_iter()
        .filter(|row| !inputs.contains(&Id::from(row.key.as_str())));
    import::extend_fault_trees(
        Page::list(
            "Fault trees",
            "A fault tree gives the probability of an event that is a combination of others.",
        )
        .rows(tops),
    )
}

fn add_input(scenario: &mut Scenario, gate: &Id, input: Id) -> Option<()> {
    let gate = scenario
        .gates
        .get_mut(gate)
        .filter(|gate| gate.inputs.len() < gate.kind.most_inputs())?;
    (!gate.inputs.contains(&input)).then(|| gate.inputs.0.push(input))
}

/// The keys that add an event or a gate under this gate.
fn adding(gate: &Id) -> [Action; 2] {
    let for_event = gate.clone();
    let for_gate = gate.clone();
    let event = Action::new(Command::Add, move |workshop| {
        let gate = for_event.clone();
        events::choose(
            workshop,
            "Add an event as an input",
            "add this input",
            String::new(),
            &[],
            move |scenario, event| add_input(scenario, &gate, event),
        );
    });
    let gate = Action::new(Command::AddBeneath, move |workshop| {
        let picks = workshop
            .scenario()
            .gates
            .iter()
            .filter(|gate| gate.id != for_gate)
            .map(|gate| {
                let above = for_gate.clone();
                let id = gate.id.clone();
                Pick::new(gate.label(), move |workshop| {
                    _ = workshop.edit_scenario("add this input", |scenario| {
                        add_input(scenario, &above, id.clone())
                    })
                })
                .note(gate.kind)
            });
        let above = for_gate.clone();
        let picker = Picker::new("Add a gate as an input", picks.collect::<Vec<_>>())
            .by_words()
            .inventing("+ New OR gate", move |workshop, title| {
                let gate = Gate {
                    title: title.into(),
                    ..Gate::with_id(workshop.fresh_id("gate"))
                };
                let key = format!("{above}/{}", gate.id);
                if workshop.edit_scenario("add this input", |scenario| {
                    add_input(scenario, &above, gate.id.clone()).map(|()| scenario.gates.push(gate))
                }) {
                    workshop.select(&key);
                }
            });
        workshop.pick(picker);
    });
    [
        event.on("an event as an input"),
        gate.on("a new or shared gate"),
    ]
}

fn change_kind(gate: &Slot<Gate>) -> Action {
    let kind = part!(gate.kind);
    let inputs = gate.inputs.len();
    Action::new(Command::ChangeGate, move |workshop| {
        let votes = (2..inputs.max(3) as u32)
            .map(|count| (GateKind::AtLeast(count), "that many inputs fail"));
        let kinds = [
            (GateKind::Any, "any input fails"),
            (GateKind::All, "all inputs fail"),
        ]
        .into_iter()
        .chain(votes)
        .chain([
            (GateKind::Not, "its one input does not fail"),
            (GateKind::Xor, "exactly one of two inputs fails"),
            (GateKind::Constant(true), "a constant: always true"),
            (GateKind::Constant(false), "a constant: never true"),
        ]);
        let fitting = kinds.filter(|(option, _)| inputs <= option.most_inputs());
        workshop.pick(Picker::new(
            "Type of gate",
            fitting.map(|(option, meaning)| {
                kind.pick("the type of gate", option, option).note(meaning)
            }),
        ));
    })
}

/// Takes an input away. A gate that nothing else uses is left as a tree of its own, so nothing is lost.
fn removing(above: &Id, input: &Id) -> Action {
    let above = above.clone();
    let input = input.clone();
    Action::delete(move |workshop| {
        workshop.edit_scenario("remove the input", |scenario| {
            scenario
                .gates
                .get_mut(&above)
                .map(|gate| gate.inputs.toggle(&input))
        });
    })
    .on("this input; its event or gate is kept")
}

/// A number typed on a basic event is its probability, unless a method gives that.
fn with_probability(row: Row, event: &Slot<Event>) -> Row {
    if event.sources().any(|source| source != Method::Given) {
        return row;
    }
    let given = event.part(
        event.given.as_ref().and_then(|given| given.probability),
        |event| {
            event.method = Some(Method::Given);
            Some(&mut event.given.get_or_insert_default().probability)
        },
    );
    let hardware = part!(event.hardware).at;
    let switch = Action::new(Command::SwitchHardware, move |workshop| {
        workshop.change(&hardware, "the kind of event", |is| *is = !*is)
    });
    row.holding(Field::value(
        format!("Probability of {}", event.label()),
        given,
    ))
    .action(switch.on(if event.hardware {
        "a human"
    } else {
        "a hardware"
    }))
}

fn use_in_tree(gate: &Gate) -> Action {
    let top = gate.id.clone();
    let title = gate.label().to_owned();
    Action::new(Command::Use, move |workshop: &mut dyn Workshop| {
        let event = Event {
            title: title.as_str().into(),
            hardware: true,
            fault_tree: Some(top.clone()),
            ..Event::with_id(workshop.fresh_id("event"))
        };
        let place = |scenario: &mut Scenario| {
            scenario.branches_mut().push(Branch::of(&event.id));
            scenario.events.push(event);
        };
        if workshop.change_scenario("use the fault tree", place) {
            workshop.say("It is now the last branch of the event tree.");
        }
    })
    .on("this fault tree as an event of the event tree")
}

pub fn outline(context: &Context<'_>, top: &Id) -> Option<Page> {
    let scenario = context.scenario_slot();
    let solution = context.solution();
    let events = events_by_id(context.scenario);
    let slots = part!(scenario.gates);
    let gates: FxHashMap<&Id, &Gate> = slots.iter().map(|gate| (&gate.id, gate)).collect();
    let root = *gates.get(top)?;
    let mut rows = Vec::new();
    let mut opened = FxHashSet::default();
    let mut pending: Vec<(&Id, Option<&Id>, usize)> = vec![(top, None, 0)];
    while let Some((id, above, depth)) = pending.pop() {
        let indent = "  ".repeat(depth.min(16));
        let quantity = solution.gate(id).or(solution.event(id))?;
        let row = match (gates.get(id), events.get(id)) {
            (Some(gate), _) => {
                let slot = slots.slot_of(gate);
                let first = opened.insert(id);
                pending.extend(
                    gate.inputs
                        .iter()
                        .rev()
                        .filter(|_| first)
                        .map(|input| (input, Some(id), depth + 1)),
                );
                let prefix = format!(
                    "{indent}{} {}",
                    gate.kind,
                    if first { "" } else { "(shared, see above) " }
                );
                Row::new(&gate.title, quantity.shown())
                    .prefix(prefix)
                    .editing(Field::text("Gate", part!(slot.title)))
                    .actions(adding(id))
                    .action(change_kind(&slot))
            }
            (None, event) => {
                let row = Row::link(event?.label(), quantity.shown(), Screen::Event(id.clone()));
                let mark = if event?.hardware {
                    "- (hardware) "
                } else {
                    "- "
                };
                with_probability(
                    row.prefix(format!("{indent}{mark}")),
                    &part!(scenario.events).slot_of(event?),
                )
                .actions(above.into_iter().flat_map(adding))
            }
        };
        let key = above.map_or("top".into(), |above| format!("{above}/{id}"));
        rows.push(
            row.key(key)
                .actions(above.map(|above| removing(above, id)))
                .detail(Para::working(quantity)),
        );
    }
    let used = scenario
        .events
        .iter()
        .any(|event| event.fault_tree.as_ref() == Some(top));
    let [add_event, _] = adding(top);
    let page = Page::list(
        "Fault tree",
        "Each gate with its inputs below it. The probability is exact: an event that appears twice counts once.",
    )
    .summary(format!("Top event {}", solution.gate(top)?.shown()))
    .rows(rows)
    .rows([
        Row::gap(),
        Row::button("+ Add an event to the top gate", &add_event),
        Row::link("Cut sets and importance", "", Screen::CutSets(top.clone())),
    ])
    .rows((!used).then(|| Row::button("+ Put it on the event tree", &use_in_tree(root))))
    .action(Action::go(Command::CutSets, Screen::CutSets(top.clone())));
    Some(page)
}

pub fn cut_sets(context: &Context<'_>, top: &Id) -> Option<Page> {
    let analysis = context.solution().fault_tree(top)?;
    let events = context.events();
    let longest = events
        .iter()
        .map(|event| width(&event.label))
        .fold("Importance".len(), usize::max);
    let labels = context.width.saturating_sub(44).min(longest + 1);
    let line = |tone: Tone, label: &str, figures: [String; 4]| {
        let figures = figures.map(|figure| Cell::new(10, tone, figure));
        Row::of_cells([Cell::new(labels, tone, label)].into_iter().chain(figures))
    };
    let definitions =
        || Importance::DEFINITIONS.map(|(name, meaning)| Para::plain(format!("{name}: {meaning}")));
    let importances = analysis.importances.iter().map(|importance| {
        line(
            Tone::Plain,
            Named::label_of(&events, &importance.event),
            importance.measures().map(|ratio| ratio.to_string()),
        )
        .key(&importance.event)
        .detail(definitions())
    });
    let sets = analysis.cut_sets.iter().enumerate().map(|(index, set)| {
        let members = set
            .events
            .iter()
            .map(|id| Named::label_of(&events, id))
            .collect::<Vec<_>>()
            .join(" AND ");
        let members = if members.is_empty() {
            "(no failure needed)"
        } else {
            &members
        };
        Row::new(members, "")
            .prefix(format!(
                "{:<9} ",
                set.probability.map_or("none".into(), figure)
            ))
            .key(format!("set {index}"))
            .help(members)
    });
    let page = Page::new(
        Layout::Figure,
        format!("Cut sets: {}", context.scenario.gates.get(top)?.label()),
        "The combinations of failures that cause the top event, and how much each event matters (§19.2.2).",
    )
    .summary(analysis.exact.shown())
    .row(
        Row::new(format!("Exact probability         {}", analysis.exact.shown()), "")
            .detail(Para::working(&analysis.exact)),
    )
    .row(
        Row::new(format!("Rare-event approximation  {}", analysis.rare_event.shown()), "")
            .detail(Para::working(&analysis.rare_event)),
    )
    .rows([
        Row::gap(),
        line(Tone::Strong, "Importance", ["Birnbaum", "Fussell-V.", "Achievem.", "Reduction"].map(String::from))
            .key(""),
    ])
    .rows(importances)
    .rows([
        Row::gap(),
        Row::heading(format!(
            "Minimal cut sets: {} of {}",
            analysis.cut_sets.len(),
            analysis.cut_set_count.map_or("an unknown number".into(), |count| count.to_string())
        )),
    ])
    .rows(sets)
    .footer(analysis.notes.iter().map(|note| Para::new(Tone::Faint, note)));
    Some(page)
}

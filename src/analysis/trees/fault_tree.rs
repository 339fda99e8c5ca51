//! One fault tree in depth: the rare-event figure, minimal cut sets and importances.

use super::{
    bdd::Ref,
    compile::{Compiler, Ordering, Variables, in_the_best_order, of_large_gate},
    cut_sets::Family,
    diagram::{Diagram, known},
    importance::Importance,
    limit::Limit,
    logic::{Definition, Logic},
    modular,
};
use crate::{
    methods::Quantity,
    model::{GateKind, Id, Scenario, Session, figure, significant},
};

/// How many cut sets are listed unless more are asked for.
pub const LISTED_CUT_SETS: usize = 100;

const NOT_COHERENT: &str = "The tree has NOT or XOR gates. Each cut set is a smallest set of failures \
    that causes the top event while nothing else fails; a further failure may undo it. The rare-event \
    figure leaves out what must not fail, so it can be far above the exact value, and an importance \
    can be negative.";

/// A smallest set of events that causes the top event.
#[derive(Clone, Debug, PartialEq)]
pub struct CutSet {
    /// In the scenario's order. Empty if the top event occurs with no failure at all.
    pub events: Vec<Id>,
    pub probability: Option<f64>,
}

/// All that is worked out for one fault tree.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct FaultTreeAnalysis {
    pub exact: Quantity,
    /// The sum over all minimal cut sets, listed or not, cut to 1.
    pub rare_event: Quantity,
    /// The most probable ones, best first.
    pub cut_sets: Vec<CutSet>,
    /// Of all minimal cut sets; `None` if they are too entangled to find. It can exceed any integer type.
    pub cut_set_count: Option<f64>,
    /// Highest Fussell-Vesely first. Empty without an exact result.
    pub importances: Vec<Importance>,
    /// It has no NOT or XOR gate.
    pub coherent: bool,
    /// Sentences to show with the cut sets: that the list is cut short, or what NOT and XOR do to its meaning.
    pub notes: Vec<String>,
}

/// The fault trees of a scenario, each solved when asked for.
#[derive(Clone, Debug)]
pub struct FaultTrees {
    pub(super) logic: Logic,
    limit: Limit,
}

impl FaultTrees {
    pub fn new(session: &Session, scenario: &Scenario, limit: Limit) -> Self {
        Self {
            logic: Logic::of(session, scenario),
            limit,
        }
    }

    /// Makes an event provisional, and with it all that depends on it.
    pub fn add_gap(&mut self, event: &Id, gap: &str) {
        let element = self
            .logic
            .position(event)
            .map(|at| &mut self.logic.elements[at].definition);
        if let Some(Definition::Leaf(quantity)) = element {
            quantity.flags.gaps.push(gap.into());
        }
    }

    /// The title of an event or gate, or else its id.
    pub fn label<'a>(&'a self, id: &'a Id) -> &'a str {
        self.logic
            .position(id)
            .map_or(id, |at| &self.logic.elements[at].label)
    }

    /// The exact probabilities of these gates, with no cut set worked out.
    pub fn probabilities(&self, gates: &[Id]) -> Vec<Quantity> {
        self.probabilities_telling(gates, &mut |_, _| ())
    }

    /// `progress` hears now and then which gate is taking long, and what share of its limit it has spent.
    pub fn probabilities_telling(
        &self,
        gates: &[Id],
        progress: &mut dyn FnMut(&Id, f64),
    ) -> Vec<Quantity> {
        let mut compiler = Compiler::new(
            &self.logic,
            self.limit.for_a_first_try(&self.logic),
            Ordering::AsWritten,
        );
        let tops = gates
            .iter()
            .map(|gate| self.logic.position_or_undefined(gate));
        let built: Vec<_> = tops.map(|top| (top, compiler.element(top))).collect();
        let readings = compiler.readings();
        let result = |((top, node), gate): ((usize, Option<Ref>), &Id)| match node {
            Some(_) => readings.of_element(top, node),
            None => of_large_gate(
                &self.logic,
                top,
                modular::probability(&self.logic, top, self.limit, &mut |spent| {
                    progress(gate, spent)
                }),
            ),
        };
        built.into_iter().zip(gates).map(result).collect()
    }

    /// Lists at most `most` cut sets. `None` if there is no such gate.
    pub fn analyse(&self, gate: &Id, most: usize) -> Option<FaultTreeAnalysis> {
        let logic = &self.logic;
        let top = self.logic.position(gate)?;
        let (compiler, root) =
            in_the_best_order(logic, self.limit, |compiler| compiler.element(top));
        let exact = compiler.readings().of_element(top, root);
        let negates = |element: &usize| {
            let definition = &logic.elements[*element].definition;
            matches!(
                definition,
                Definition::Gate(GateKind::Not | GateKind::Xor, _)
            )
        };
        let coherent = !logic.below([top]).iter().any(negates);
        let mut analysis = FaultTreeAnalysis {
            rare_event: exact.clone(),
            exact,
            coherent,
            ..Default::default()
        };
        if let Some(root) = root {
            let diagram = Diagram::extract(&compiler.builder.table.nodes, root);
            drop(compiler.builder);
            self.add_cut_sets(&mut analysis, &diagram, &compiler.variables, most);
            if let Some(probability) = analysis.exact.value {
                analysis.importances = self.importances(probability, &diagram, &compiler.variables);
            }
        }
        if !coherent {
            analysis.notes.push(NOT_COHERENT.into());
        }
        Some(analysis)
    }

    fn add_cut_sets(
        &self,
        analysis: &mut FaultTreeAnalysis,
        diagram: &Diagram,
        Variables { chances, elements }: &Variables,
        most: usize,
    ) {
        let Some(family) = Family::minimal(diagram, self.limit) else {
            analysis.rare_event = Quantity::missing("the cut sets are too entangled to find");
            analysis
                .notes
                .push("The cut sets are too entangled to find within the size limit.".into());
            return;
        };
        let cut_set = |mut variables: Vec<usize>| {
            variables.sort_by_key(|variable| elements[*variable]);
            let members = variables.iter().filter_map(|variable| elements[*variable]);
            CutSet {
                events: members
                    .map(|element| self.logic.elements[element].id.clone())
                    .collect(),
                probability: known(
                    variables
                        .iter()
                        .map(|variable| chances[*variable])
                        .product(),
                ),
            }
        };
        analysis.cut_sets = family
            .likeliest(chances, most)
            .into_iter()
            .map(cut_set)
            .collect();
        let count = family.sum(|_| 1.0);
        let listed = analysis.cut_sets.len();
        analysis.cut_set_count = Some(count);
        if count > listed as f64 {
            let count = if count < 1e15 {
                count.to_string()
            } else {
                significant(count, 3)
            };
            let note =
                format!("Only the {listed} most probable of {count} minimal cut sets are listed.");
            analysis.notes.push(note);
        }
        if analysis
            .cut_sets
            .first()
            .is_some_and(|set| set.events.is_empty())
        {
            analysis
                .notes
                .push("The top event occurs when nothing fails: its cut set is empty.".into());
        }
        let sum = family.sum(|variable| chances[variable]);
        let rare = &mut analysis.rare_event;
        if rare.value.is_some() {
            rare.value = known(sum);
            rare.unbounded = (sum > 1.0).then_some(sum);
            let cut = if sum > 1.0 {
                ", cut to 1: these events are not rare"
            } else {
                ""
            };
            rare.working = format!("sum of the minimal cut sets = {}{cut}", figure(sum));
        }
    }

    fn importances(&self, top: f64, diagram: &Diagram, variables: &Variables) -> Vec<Importance> {
        let settled = diagram.settle_each(&variables.chances);
        let of_leaf = |(variable, element): (usize, &Option<usize>)| {
            let id = &self.logic.elements[(*element)?].id;
            let chance = variables.chances[variable];
            Some(Importance::new(
                id.clone(),
                known(chance)?,
                top,
                settled[variable],
            ))
        };
        let mut all: Vec<_> = variables
            .elements
            .iter()
            .enumerate()
            .filter_map(of_leaf)
            .collect();
        all.sort_by_key(|one| self.logic.position(&one.event));
        // Rounded, so that events of equal importance stay in the scenario's order.
        let rank = |one: &Importance| one.fussell_vesely.finite().unwrap_or(one.birnbaum) as f32;
        all.sort_by(|a, b| rank(b).total_cmp(&rank(a)));
        all
    }
}

//! Seeded random studies, against the enumeration of every combination of failures.

use std::collections::{BTreeSet, HashMap};

use fastrand::Rng;
use hra_workshop::model::*;

use super::{first, solved};

const LEAVES: usize = 6;

fn id(kind: &str, number: usize) -> Id {
    format!("{kind}{number}").as_str().into()
}

fn branches(rng: &mut Rng, events: usize, depth: usize) -> List<Branch> {
    let bare = |rng: &mut Rng| Branch {
        dependence: rng.bool().then(|| Dependence::ALL[rng.usize(..5)]),
        waive_floor: if rng.u8(..4) == 0 { "Independent" } else { "" }.into(),
        ..Branch::of(&id("e", rng.usize(..events)))
    };
    let branch = |_| Branch {
        recovery: (0..rng.usize(..3)).map(|_| bare(rng)).collect(),
        then: if depth < 2 && rng.u8(..3) == 0 {
            branches(rng, events, depth + 1)
        } else {
            List::default()
        },
        end_state: (rng.u8(..3) == 0).then(|| "safe".into()),
        ..bare(rng)
    };
    (0..3 - depth).map(branch).collect()
}

pub fn random_study(seed: u64) -> Session {
    let rng = &mut Rng::with_seed(seed);
    let mut scenario = Scenario::with_id("s".into());
    let mut inputs: Vec<Id> = (0..LEAVES).map(|n| id("e", n)).collect();
    for leaf in &inputs {
        let value = [0.0, 1.0, 1e-6]
            .get(rng.usize(..20))
            .copied()
            .unwrap_or(rng.f64());
        let given = Some(Given {
            probability: Probability::new(value),
            ..Given::default()
        });
        scenario.events.push(Event {
            hardware: rng.u8(..4) == 0,
            given,
            ..Event::with_id(leaf.clone())
        });
    }
    for number in 0..6 {
        let width = rng.usize(1..5);
        let kind = match rng.u8(..if seed.is_multiple_of(2) { 8 } else { 11 }) {
            0..3 => GateKind::All,
            3..6 => GateKind::Any,
            6..8 => GateKind::AtLeast(rng.u32(1..=width as u32)),
            8 => GateKind::Not,
            9 => GateKind::Xor,
            _ => GateKind::Constant(rng.bool()),
        };
        let chosen = (0..width.clamp(kind.fewest_inputs(), kind.most_inputs()))
            .map(|_| inputs[rng.usize(..inputs.len())].clone());
        scenario.gates.push(Gate {
            kind,
            inputs: Links(chosen.collect()),
            ..Gate::with_id(id("g", number))
        });
        inputs.push(id("g", number));
        if number % 2 == 1 {
            let event = id("e", scenario.events.len());
            scenario.events.push(Event {
                fault_tree: Some(id("g", number)),
                ..Event::with_id(event.clone())
            });
            inputs.push(event);
        }
    }
    scenario.event_tree.end_states.push(EndState {
        acceptable: true,
        ..EndState::with_id("safe".into())
    });
    scenario.event_tree.branches = branches(rng, scenario.events.len(), 0);
    Session {
        scenarios: [scenario].into_iter().collect(),
        ..Session::new()
    }
}

/// One combination: bit n says that leaf n has failed.
struct World<'a>(&'a Scenario, usize);

impl World<'_> {
    fn occurs(&self, id: &Id) -> bool {
        if let Some(index) = self.0.events.position(id) {
            let top = &self.0.events.at(index).unwrap().fault_tree;
            return top
                .as_ref()
                .map_or(self.1 >> index & 1 == 1, |top| self.occurs(top));
        }
        let gate = self.0.gates.get(id).unwrap();
        let count = gate
            .inputs
            .iter()
            .filter(|input| self.occurs(input))
            .count();
        match gate.kind {
            GateKind::All => count == gate.inputs.len(),
            GateKind::Any => count > 0,
            GateKind::AtLeast(least) => count >= least as usize,
            GateKind::Not => count == 0,
            GateKind::Xor => count == 1,
            GateKind::Constant(value) => value,
        }
    }

    /// Shares `mass` out among the end states, and gives what reaches the end of the line.
    fn walk(
        &self,
        line: &List<Branch>,
        above: &[Leg],
        mut mass: f64,
        mut humans: usize,
        ends: &mut Ends,
    ) -> f64 {
        for (index, branch) in line.iter().enumerate() {
            let mut fails = 1.0;
            for step in std::iter::once(branch).chain(branch.recovery.iter()) {
                let human = !self.0.events.get(&step.event).unwrap().hardware;
                humans += usize::from(human);
                let stated = [0.0_f64, 0.05, 1.0 / 7.0, 0.5, 1.0]
                    [step.dependence.map_or(0, |level| level as usize)];
                let floor = if step.waive_floor.is_empty() {
                    [0.0, 0.0, 0.0, 1.0 / 7.0, 0.5][humans.min(4)]
                } else {
                    0.0
                };
                let dragged = if human && humans > 1 {
                    stated.max(floor)
                } else {
                    0.0
                };
                fails *= if self.occurs(&step.event) {
                    1.0
                } else {
                    dragged
                };
            }
            let path = [
                above,
                &[if above.is_empty() {
                    Leg::Main(index)
                } else {
                    Leg::Then(index)
                }],
            ]
            .concat();
            let stays = self.walk(&branch.then, &path, mass * fails, humans, ends);
            ends.entry(Some(path))
                .or_insert((0.0, branch.end_state.is_none()))
                .0 += stays;
            mass *= 1.0 - fails;
            humans = 0;
        }
        mass
    }
}

type Ends = HashMap<Option<Vec<Leg>>, (f64, bool)>;

fn chances(scenario: &Scenario, changes: &[(usize, f64)]) -> Vec<f64> {
    let given = scenario
        .events
        .iter()
        .filter_map(|event| event.given.as_ref()?.probability);
    let mut chances: Vec<f64> = given.map(Probability::get).collect();
    for (leaf, value) in changes {
        chances[*leaf] = *value;
    }
    chances
}

fn worlds<'a>(
    scenario: &'a Scenario,
    changes: &[(usize, f64)],
) -> impl Iterator<Item = (World<'a>, f64)> {
    let chances = chances(scenario, changes);
    (0..1 << LEAVES).map(move |bits| {
        let weight = |(leaf, chance): (usize, &f64)| {
            if bits >> leaf & 1 == 1 {
                *chance
            } else {
                1.0 - chance
            }
        };
        (
            World(scenario, bits),
            chances.iter().enumerate().map(weight).product(),
        )
    })
}

fn enumerate(scenario: &Scenario, changes: &[(usize, f64)]) -> (Ends, f64) {
    let mut ends = Ends::new();
    for (world, weight) in worlds(scenario, changes) {
        let success = world.walk(&scenario.event_tree.branches, &[], weight, 0, &mut ends);
        ends.entry(None).or_default().0 += success;
    }
    let failure = ends
        .values()
        .filter(|(_, failed)| *failed)
        .map(|(mass, _)| mass)
        .sum();
    (ends, failure)
}

#[track_caller]
fn same(seed: u64, found: Option<f64>, expected: f64) {
    assert!(
        found.is_some_and(|found| (found - expected).abs() <= 1e-9 * expected),
        "seed {seed}: {found:?} is not {expected}"
    );
}

#[test]
fn event_trees_match_enumeration() {
    for seed in 0..200 {
        let session = random_study(seed);
        let scenario = first(&session);
        let solution = solved(&session);
        let (ends, failure) = enumerate(scenario, &[]);
        same(seed, solution.failure.value, failure);
        assert_eq!(solution.end_states.len(), ends.len());
        for end in &solution.end_states {
            same(seed, end.probability, ends[&end.path].0);
            assert_eq!(end.failed, ends[&end.path].1);
        }
        same(
            seed,
            solution.end_states.iter().map(|end| end.probability).sum(),
            1.0,
        );
        let leaf = seed as usize % LEAVES;
        for changes in [
            &[(leaf, 0.0)][..],
            &[(leaf, 0.37)],
            &[(leaf, 1.0), ((leaf + 1) % LEAVES, 0.2)],
        ] {
            let named: Vec<_> = changes
                .iter()
                .map(|(leaf, value)| (id("e", *leaf), *value))
                .collect();
            same(
                seed,
                solution.failure_with(&named),
                enumerate(scenario, changes).1,
            );
        }
    }
}

#[test]
fn fault_trees_match_enumeration() {
    for seed in 0..200 {
        let session = random_study(seed);
        let scenario = first(&session);
        let solution = solved(&session);
        let top = id("g", 3 + seed as usize % 3);
        let exact = |changes: &[(usize, f64)]| -> f64 {
            worlds(scenario, changes)
                .filter(|(world, _)| world.occurs(&top))
                .map(|(_, weight)| weight)
                .sum()
        };
        let analysis = solution.fault_tree(&top).unwrap();
        let present = exact(&[]);
        same(seed, analysis.exact.value, present);
        same(seed, solution.gate(&top).unwrap().value, present);

        let causes: Vec<usize> = (0..1 << LEAVES)
            .filter(|bits| World(scenario, *bits).occurs(&top))
            .collect();
        let is_minimal = |set: &usize| {
            causes
                .iter()
                .all(|other| other == set || other & set != *other)
        };
        let minimal: BTreeSet<usize> = causes.iter().copied().filter(is_minimal).collect();
        let leaf = |id: &Id| scenario.events.position(id).unwrap();
        let listed = analysis
            .cut_sets
            .iter()
            .map(|set| set.events.iter().map(|id| 1 << leaf(id)).sum());
        assert_eq!(listed.collect::<BTreeSet<usize>>(), minimal, "seed {seed}");
        assert_eq!(analysis.cut_set_count, Some(minimal.len() as f64));
        let chances = chances(scenario, &[]);
        let product = |set: &usize| {
            (0..LEAVES)
                .filter(|n| set >> n & 1 == 1)
                .map(|n| chances[n])
                .product::<f64>()
        };
        same(
            seed,
            analysis.rare_event.value,
            minimal.iter().map(product).sum::<f64>().min(1.0),
        );
        let ranked = analysis.cut_sets.iter().map(|set| set.probability.unwrap());
        assert!(
            ranked.is_sorted_by(|a, b| *a >= b * (1.0 - 1e-9)),
            "seed {seed}"
        );

        for one in analysis.importances.iter().filter(|_| present > 0.0) {
            let [never, always] = [0.0, 1.0].map(|value| exact(&[(leaf(&one.event), value)]));
            assert!(
                (one.birnbaum - (always - never)).abs() < 1e-12,
                "seed {seed}"
            );
            let share = one.fussell_vesely.finite().unwrap();
            same(seed, Some(present * (2.0 - share)), present + never);
            same(seed, one.achievement_worth.finite(), always / present);
            assert_eq!(
                one.reduction_worth.finite().is_none(),
                never == 0.0,
                "seed {seed}"
            );
            one.reduction_worth
                .finite()
                .inspect(|worth| same(seed, Some(*worth), present / never));
        }
    }
}

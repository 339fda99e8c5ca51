//! Percentiles by Latin hypercube sampling: each event takes each of its equally likely slices once, in an order of
//! its own, and the exact tree is worked out for every trial.

use std::rc::Rc;

use crate::{
    analysis::trees::{Solution, solve},
    methods::{Distribution, event_method, sheet::Case},
    model::{Branch, Event, EventTree, Scenario, Session, significant},
};

const SEED: u64 = 1;
const MOST_TRIALS: usize = 20_000;
const FEWEST_TRIALS: usize = 1_000;
/// Nodes and events, times trials. A large tree gets fewer trials.
const BUDGET: usize = 40_000_000;

/// A summary of a distribution.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Percentiles {
    pub mean: f64,
    pub p5: f64,
    pub median: f64,
    pub p95: f64,
}

impl Percentiles {
    fn of_sorted(values: &[f64]) -> Self {
        let at = |share: f64| {
            let place = share * values.len() as f64 - 0.5;
            let below = values[place.floor() as usize];
            let above = values[place.ceil() as usize];
            below + (above - below) * place.fract()
        };
        let mean = values.iter().sum::<f64>() / values.len() as f64;
        Self {
            mean: mean.clamp(values[0], values[values.len() - 1]),
            p5: at(0.05),
            median: at(0.5),
            p95: at(0.95),
        }
    }

    /// Two figures, which is all that sampling supports; more where those would round up to certainty.
    pub fn figure(value: f64) -> String {
        let mut spellings = (2..=6).map(|digits| significant(value, digits));
        spellings
            .find(|shown| shown != "1")
            .unwrap_or_else(|| "1".into())
    }

    pub fn has_spread(self) -> bool {
        Self::figure(self.p5) != Self::figure(self.p95)
    }

    /// Such as `0.011 to 0.71`, or why there are none.
    pub fn shown(self, is_provisional: bool) -> String {
        let mark = if is_provisional { " provisional" } else { "" };
        match self.has_spread() {
            true => format!(
                "{} to {}{mark}",
                Self::figure(self.p5),
                Self::figure(self.p95)
            ),
            false => "none, as nothing has a spread".into(),
        }
    }
}

/// An event's distribution, and its summary.
#[derive(Clone, Debug, Default)]
pub struct EventUncertainty {
    /// `None` for a fault tree, and without a result.
    pub distribution: Option<Distribution>,
    pub percentiles: Option<Percentiles>,
}

/// The outcome of sampling a scenario.
#[derive(Clone, Debug, Default)]
pub struct Sampled {
    /// `None` without a result.
    pub total: Option<Percentiles>,
    pub trials: usize,
    /// In the order of the scenario's events.
    pub events: Vec<EventUncertainty>,
    /// The places of the events that enter the total as point values, and so make its spread too narrow.
    pub without_spread: Vec<usize>,
}

pub fn distribution_of(
    session: &Session,
    scenario: &Scenario,
    event: &Event,
    value: f64,
) -> Option<Distribution> {
    Some(
        event_method::of(event.governing())?
            .distribution(Case::of(session, scenario, event), value),
    )
}

/// Many events have the same distribution.
#[derive(Default)]
struct Strata(Vec<(Distribution, Rc<[f64]>)>);

impl Strata {
    fn of(&mut self, distribution: Distribution, count: usize) -> Rc<[f64]> {
        const MOST_KEPT: usize = 100;
        if let Some((_, held)) = self
            .0
            .iter()
            .find(|(held, values)| *held == distribution && values.len() == count)
        {
            return Rc::clone(held);
        }
        let values: Rc<[f64]> = distribution.strata(count).into();
        if self.0.len() < MOST_KEPT {
            self.0.push((distribution, Rc::clone(&values)));
        }
        values
    }
}

/// Draws values for the events.
struct Sampler<'a> {
    distributions: Vec<Option<Distribution>>,
    strata: Strata,
    is_wanted: &'a dyn Fn() -> bool,
}

impl Sampler<'_> {
    /// The percentiles of a solution's failure probability, and the number of trials.
    fn of_total(&mut self, solution: &Solution) -> Option<(Percentiles, usize)> {
        let mut evaluator = solution.evaluator()?;
        let events = evaluator.events();
        let trials = (BUDGET / (evaluator.size() + events.len())).clamp(FEWEST_TRIALS, MOST_TRIALS);
        let mut random = fastrand::Rng::with_seed(SEED);
        let mut draws: Vec<(usize, Rc<[f64]>, Vec<u16>)> = Vec::new();
        for (event, number) in events {
            let Some(distribution) = self.distributions.get(event).copied().flatten() else {
                continue;
            };
            let mut order: Vec<u16> = (0..trials as u16).collect();
            random.shuffle(&mut order);
            draws.push((number, self.strata.of(distribution, trials), order));
        }
        let trial = |trial: usize| {
            for (number, values, order) in &draws {
                evaluator.set(*number, values[usize::from(order[trial])]);
            }
            (self.is_wanted)().then(|| evaluator.probability())
        };
        let mut totals: Vec<f64> = (0..trials).map(trial).collect::<Option<_>>()?;
        totals.sort_unstable_by(f64::total_cmp);
        Some((Percentiles::of_sorted(&totals), trials))
    }
}

pub fn sample(session: &Session, scenario: &Scenario, solution: &Solution) -> Sampled {
    sample_while(session, scenario, solution, &|| true)
}

/// Gives up, with nothing of use, once it is no longer wanted.
pub fn sample_while(
    session: &Session,
    scenario: &Scenario,
    solution: &Solution,
    is_wanted: &dyn Fn() -> bool,
) -> Sampled {
    let results = || scenario.events.iter().zip(&solution.events);
    let distributions =
        results().map(|(event, result)| distribution_of(session, scenario, event, result.value?));
    let mut sampler = Sampler {
        distributions: distributions.collect(),
        strata: Strata::default(),
        is_wanted,
    };
    let (total, trials) = sampler.of_total(solution).unzip();
    let of_event = |(place, event): (usize, &Event)| {
        let distribution = sampler.distributions[place];
        let percentiles = match distribution {
            _ if !is_wanted() => None,
            Some(distribution) => Some(Percentiles::of_sorted(
                &sampler.strata.of(distribution, MOST_TRIALS),
            )),
            None if solution.events[place].value.is_none() => None,
            None => {
                let event_tree = EventTree {
                    branches: [Branch::of(&event.id)].into_iter().collect(),
                    ..EventTree::default()
                };
                sampler
                    .of_total(&solve(
                        session,
                        &Scenario {
                            event_tree,
                            ..scenario.clone()
                        },
                    ))
                    .map(|(alone, _)| alone)
            }
        };
        EventUncertainty {
            distribution,
            percentiles,
        }
    };
    let events: Vec<EventUncertainty> = scenario.events.iter().enumerate().map(of_event).collect();
    let counted = solution
        .evaluator()
        .map(|evaluator| evaluator.events())
        .unwrap_or_default();
    let is_a_point = |place: &usize| {
        matches!(
            events.get(*place).and_then(|one| one.distribution),
            Some(Distribution::Point(_))
        )
    };
    let without_spread = counted
        .into_iter()
        .map(|(place, _)| place)
        .filter(is_a_point)
        .collect();
    Sampled {
        total,
        trials: trials.unwrap_or(0),
        events,
        without_spread,
    }
}

impl Sampled {
    /// Names the events that are taken as point values, if there are any.
    pub fn caveat(&self, scenario: &Scenario) -> Option<String> {
        let events = self
            .without_spread
            .iter()
            .filter_map(|place| scenario.events.at(*place));
        let titles =
            crate::methods::sheet::listed(events.map(|event| format!("\"{}\"", event.label())));
        (!titles.is_empty())
            .then(|| format!("Taken as point values, which narrows the spread: {titles}."))
    }
}

//! Which events to work on, and what each measure would gain (§7.2.2).

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::{
    overview::{events_by_id, modelled, shares},
    trees::Solution,
};
use crate::{
    methods::{self, Quantity, petro_hra},
    model::{
        Choice, Event, Id, Leg, Level, Measure, MeasureStatus, Method, Psf, Scenario, Session,
        Severity, percent,
    },
};

pub const RANKING_RULE: &str = "Events are ranked by what is at stake and the worst end state that the event leads to. At stake is \
    the part of the result that would go if the event's own HEP were 0; recoveries and dependence stay as they are. By our \
    default one severity class weighs as much as a factor of 10, and an unrated end state counts as the \
    worst one rated.";

pub const COMBINING_RULE: &str = "Where several measures change the same PSF or probability, our default takes the best \
    single change and does not multiply them; if one makes it worse, the worst is taken.";

/// An event's claim to be reduced first.
#[derive(Clone, Debug)]
pub struct Priority<'a> {
    pub event: &'a Event,
    pub stake: Option<f64>,
    pub severity: Option<Severity>,
}

/// The human events, most pressing first; see `RANKING_RULE`.
pub fn priorities<'a>(scenario: &'a Scenario, solution: &'a Solution) -> Vec<Priority<'a>> {
    let severities = severities(scenario, solution);
    let worst = severities.values().copied().max();
    let stakes = stakes(scenario, solution);
    let humans = modelled(scenario, solution).filter(|(event, _)| !event.hardware);
    let mut ranked: Vec<Priority<'_>> = humans
        .map(|(event, _)| Priority {
            event,
            stake: stakes.get(&event.id).copied(),
            severity: severities.get(&event.id).copied(),
        })
        .collect();
    let gravity = |one: &Priority<'_>| {
        10_f64.powi(one.severity.or(worst).map_or(0, |severity| severity as i32))
    };
    let weight = |one: &Priority<'_>| one.stake.unwrap_or(0.0) * gravity(one);
    // Beside a certain failure, or without a result, nothing is at stake, and the HEP decides.
    let by_hep = |one: &Priority<'_>| solution.counted(&one.event.id).unwrap_or(1.0) * gravity(one);
    ranked.sort_by(|a, b| {
        weight(b)
            .total_cmp(&weight(a))
            .then_with(|| by_hep(b).total_cmp(&by_hep(a)))
            .then(b.severity.cmp(&a.severity))
    });
    ranked
}

/// The one measure of an event's weight: see `stake`. An event that is a fault tree has no HEP of its own to take
/// away, so the part of the result that begins with its failure stands in.
pub fn stakes(scenario: &Scenario, solution: &Solution) -> FxHashMap<Id, f64> {
    let shares = shares(scenario, solution);
    let of_event = |event: &Event| {
        Some((
            event.id.clone(),
            stake(solution, &event.id).or(shares.get(&event.id).copied())?,
        ))
    };
    modelled(scenario, solution)
        .filter_map(|(event, _)| of_event(event))
        .collect()
}

/// The share of the result that would go if the event never failed by itself.
pub fn stake(solution: &Solution, event: &Id) -> Option<f64> {
    let total = solution.failure.value.filter(|total| *total > 0.0)?;
    let share = 1.0 - solution.failure_with(&[(event.clone(), 0.0)])? / total;
    // Rounded, so that equal events tie and keep their order.
    Some(((share * 1e12).round() / 1e12).max(0.0))
}

/// The worst end state that each event's failure can lead to.
fn severities(scenario: &Scenario, solution: &Solution) -> FxHashMap<Id, Severity> {
    let mut by_path: FxHashMap<&[Leg], Severity> = FxHashMap::default();
    for (path, severity) in solution
        .end_states
        .iter()
        .filter_map(|end| end.path.as_ref().zip(end.severity))
    {
        for length in 1..=path.len() {
            let held = by_path.entry(&path[..length]).or_insert(severity);
            *held = severity.max(*held);
        }
    }
    let of_branch = solution.branches.iter().filter_map(|branch| {
        let recovers = matches!(branch.path.last(), Some(Leg::Recovery(_)));
        Some((
            &branch.event,
            *by_path.get(&branch.path[..branch.path.len() - usize::from(recovers)])?,
        ))
    });
    let gates = scenario
        .gates
        .iter()
        .map(|gate| (&gate.id, &gate.inputs[..]));
    let inputs: FxHashMap<&Id, &[Id]> = gates
        .chain(
            scenario
                .events
                .iter()
                .map(|event| (&event.id, event.fault_tree.as_slice())),
        )
        .collect();
    let mut pending: Vec<_> = of_branch.collect();
    let mut found: FxHashMap<Id, Severity> = FxHashMap::default();
    while let Some((id, severity)) = pending.pop() {
        if found.get(id).is_none_or(|held| *held < severity) {
            found.insert(id.clone(), severity);
            pending.extend(
                inputs
                    .get(id)
                    .into_iter()
                    .flat_map(|inputs| inputs.iter())
                    .map(|input| (input, severity)),
            );
        }
    }
    found
}

/// An event's probability without and with a measure.
#[derive(Clone, Debug)]
pub struct EventChange<'a> {
    pub event: &'a Event,
    pub before: Quantity,
    pub after: Quantity,
}

/// The total before and after one or more measures.
#[derive(Clone, Debug)]
pub struct Gain<'a> {
    pub before: Option<f64>,
    /// `None` when no what-if score applies, or there is no result.
    pub after: Option<f64>,
    pub provisional: bool,
    pub events: Vec<EventChange<'a>>,
}

impl Gain<'_> {
    /// The share of the total that goes away; negative if it grows.
    pub fn reduction(&self) -> Option<f64> {
        let before = self.before.filter(|before| *before > 0.0)?;
        Some((before - self.after?) / before)
            .map(|share| if share.abs() < 1e-12 { 0.0 } else { share })
    }

    /// The total with the measures in place.
    pub fn total_after(&self) -> Quantity {
        let Some(after) = self.after else {
            return Quantity::missing("it has no what-if score that gives a result");
        };
        Quantity::reach(|flags| {
            if self.provisional {
                flags.gap("the total or a what-if score is provisional");
            }
            Ok(Quantity::of(after, self.shown()))
        })
    }

    /// Such as `0.257 -> 0.172 (-33 %)`.
    pub fn shown(&self) -> String {
        if self.events.is_empty() {
            return "not quantified".into();
        }
        let change = self.reduction().map(|share| {
            format!(
                " ({}{})",
                if share > 0.0 { "-" } else { "+" },
                percent(share.abs())
            )
        });
        let before = Quantity::show(self.before, false);
        let after = Quantity::show(self.after, self.provisional);
        format!("{before} -> {after}{}", change.unwrap_or_default())
    }
}

/// One of the proposed values, by `COMBINING_RULE`. `badness` orders them.
fn combined<T>(baseline: f64, proposals: Vec<T>, badness: impl Fn(&T) -> f64) -> Option<T> {
    let worsens = proposals
        .iter()
        .any(|proposal| badness(proposal) > baseline);
    let order = |a: &T, b: &T| badness(a).total_cmp(&badness(b));
    if worsens {
        proposals.into_iter().max_by(order)
    } else {
        proposals.into_iter().min_by(order)
    }
}

/// The event's probability with these measures in place, if they change how it is judged.
pub fn event_after<'a>(
    session: &Session,
    scenario: &Scenario,
    event: &Event,
    measures: &[&'a Measure],
) -> Option<Quantity> {
    let changes = || {
        measures
            .iter()
            .filter_map(|measure| measure.what_if.get(&event.id))
    };
    if let Some(mut sheet) = event.worksheet() {
        let badness = |level: &Level| -f64::from(level.standing() as u8);
        let mut changed = false;
        for psf in Psf::ALL.iter().copied() {
            let proposals = changes()
                .filter_map(|change| change.petro_hra.level(psf))
                .collect();
            let level = combined(
                badness(&sheet.level(psf).unwrap_or(Level::Nominal)),
                proposals,
                badness,
            );
            changed |= level.is_some() && sheet.set(psf, level).is_ok();
        }
        return changed.then(|| petro_hra::quantify(&sheet));
    }
    let before = methods::quantify(session, scenario, event, event.governing())?.value?;
    let badness = |quantity: &Quantity| quantity.value.unwrap_or(f64::INFINITY);
    if event.governing() == Method::Given {
        let typed = changes().filter_map(|change| change.probability);
        let proposals = typed.map(|after| Quantity::of(after.get(), format!("{after}, given")));
        return combined(before, proposals.collect(), badness);
    }
    let alone = |measure: &&'a Measure| {
        Some((
            *measure,
            methods::what_if(session, scenario, event, measure)?,
        ))
    };
    let mut singly: Vec<(&Measure, Quantity)> = measures.iter().filter_map(alone).collect();
    if singly.len() < 2 {
        return singly.pop().map(|(_, after)| after);
    }
    // Where two re-rate one judgement the later stands, so the one that the rule takes goes last.
    singly.sort_by(|a, b| badness(&a.1).total_cmp(&badness(&b.1)));
    if singly.iter().all(|(_, after)| badness(after) <= before) {
        singly.reverse();
    }
    let ordered: Vec<&Measure> = singly.into_iter().map(|(measure, _)| measure).collect();
    methods::what_if_all(session, scenario, event, &ordered)
}

/// Works out the gain of any set of measures in one scenario.
pub struct Appraiser<'a> {
    session: &'a Session,
    scenario: &'a Scenario,
    solution: &'a Solution,
    events: FxHashMap<&'a Id, &'a Event>,
}

impl<'a> Appraiser<'a> {
    pub fn new(session: &'a Session, scenario: &'a Scenario, solution: &'a Solution) -> Self {
        Self {
            session,
            scenario,
            solution,
            events: events_by_id(scenario),
        }
    }

    pub fn gain(&self, measures: &[&Measure]) -> Gain<'a> {
        let mut by_event: BTreeMap<&Id, Vec<&Measure>> = BTreeMap::new();
        for measure in measures {
            let typed = measure.what_if.iter().map(|(id, _)| id);
            let ids = typed.chain(methods::rerated_events(self.scenario, measure));
            for id in ids {
                by_event.entry(id).or_default().push(measure);
            }
        }
        let changes = by_event.into_iter().filter_map(|(id, measures)| {
            let event = *self.events.get(id)?;
            let after = event_after(self.session, self.scenario, event, &measures)?;
            Some(EventChange {
                event,
                before: self.solution.event(id)?.clone(),
                after,
            })
        });
        let events: Vec<EventChange<'a>> = changes.collect();
        let replaced: Option<Vec<(Id, f64)>> = events
            .iter()
            .map(|change| Some((change.event.id.clone(), change.after.value?)))
            .collect();
        Gain {
            before: self.solution.failure.value,
            after: replaced
                .filter(|replaced| !replaced.is_empty())
                .and_then(|replaced| self.solution.failure_with(&replaced)),
            provisional: self.solution.failure.is_provisional()
                || events.iter().any(|change| change.after.is_provisional()),
            events,
        }
    }

    /// Each measure by itself, the largest gain first; rejected and unquantified ones last.
    pub fn ranked(&self) -> Vec<(&'a Measure, Gain<'a>)> {
        let mut ranked: Vec<_> = self
            .scenario
            .measures
            .iter()
            .map(|measure| (measure, self.gain(&[measure])))
            .collect();
        let rejected = |measure: &Measure| measure.status == MeasureStatus::Rejected;
        let after = |gain: &Gain<'_>| gain.after.unwrap_or(f64::INFINITY);
        ranked.sort_by(|a, b| {
            rejected(a.0)
                .cmp(&rejected(b.0))
                .then(after(&a.1).total_cmp(&after(&b.1)))
        });
        ranked
    }

    /// The chosen measures together, if any are chosen. A rejected one does not count.
    pub fn chosen(&self) -> Option<Gain<'a>> {
        let counts =
            |measure: &&Measure| measure.chosen && measure.status != MeasureStatus::Rejected;
        let chosen: Vec<&Measure> = self.scenario.measures.iter().filter(counts).collect();
        (!chosen.is_empty()).then(|| self.gain(&chosen))
    }
}

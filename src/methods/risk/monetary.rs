//! Monetary risk: the frequency of each end state of the event tree, times its damage.

use rustc_hash::FxHashMap;

use super::{error::RiskError, tables, words};
use crate::{
    methods::sheet::{
        Alternative, Bar, Case, Flags, Form, FurtherResult, Piece, Quantity, Scope, Sheet, listed,
        point_value,
    },
    model::{Id, Scenario, figure, methods::Damage, percent},
};

pub static SHEET: Sheet = Sheet {
    key: "monetary_risk",
    scope: Scope::Scenario(is_used),
    words,
    assess,
    explain,
    form,
    parts,
    distribution: point_value,
};

fn is_used(scenario: &Scenario) -> bool {
    !scenario.methods.damages.is_empty()
}

/// One end state's frequency and damage.
pub struct Outcome {
    /// Of the end state; empty for the failures that have none.
    pub id: Id,
    pub title: String,
    /// A year.
    pub frequency: f64,
    pub damage: Damage,
}

fn amount(damage: &Damage) -> Option<f64> {
    damage
        .usd
        .map(|usd| usd.get())
        .or_else(|| tables().classes.get(&damage.class?)?.usd)
}

impl Outcome {
    pub fn risk(&self) -> Option<f64> {
        Some(self.frequency * amount(&self.damage)?)
    }
}

/// The end states that some path reaches, in the tree's order.
pub fn outcomes(case: Case<'_>, flags: &mut Flags) -> Result<Vec<Outcome>, RiskError> {
    let tree = &case.scenario.event_tree;
    let solved = case.solved();
    let frequency = tree.frequency.ok_or(RiskError::NoFrequency)?.get();
    let mut reached: FxHashMap<Option<&Id>, f64> = FxHashMap::default();
    let reason = || match solved.failure.flags.gaps.first() {
        Some(gap) => RiskError::TreeHasGap { gap: gap.clone() },
        None => RiskError::TreeUnsolved,
    };
    solved.paths.first().ok_or_else(reason)?;
    // A success that ends in no named state costs nothing.
    for path in solved
        .paths
        .iter()
        .filter(|path| path.failed || path.end_state.is_some())
    {
        *reached.entry(path.end_state.as_ref()).or_default() +=
            frequency * path.probability.ok_or_else(reason)?;
    }
    if solved.failure.is_provisional() {
        flags.gap("the event tree's result is provisional");
    }
    let named = tree
        .end_states
        .iter()
        .map(|state| (Some(&state.id), state.title.or(&state.id)));
    let outcomes = named
        .chain([(None, "Failure with no end state")])
        .filter_map(|(id, title)| {
            let damage = id
                .and_then(|id| case.scenario.methods.damages.get(id))
                .cloned()
                .unwrap_or_default();
            Some(Outcome {
                id: id.cloned().unwrap_or_default(),
                title: title.into(),
                frequency: *reached.get(&id)?,
                damage,
            })
        });
    Ok(outcomes.collect())
}

/// The risk of one scenario, without regard to the rest of the facility.
pub fn assess_scenario(case: Case<'_>) -> Quantity {
    Quantity::reach(|flags| {
        let outcomes = outcomes(case, flags)?;
        let (priced, unpriced): (Vec<_>, Vec<_>) = outcomes
            .iter()
            .partition(|outcome| outcome.risk().is_some());
        priced.first().ok_or(RiskError::NoDamage)?;
        if !unpriced.is_empty() {
            let names = listed(unpriced.iter().map(|outcome| &outcome.title));
            flags.gap(format!("a lower limit, as these have no damage: {names}"));
        }
        let risk: f64 = priced.iter().filter_map(|outcome| outcome.risk()).sum();
        Ok(Quantity::of(
            risk,
            format!(
                "frequency x damage over {} end states = {} USD a year",
                priced.len(),
                figure(risk)
            ),
        ))
    })
}

/// Each scenario that has damages, and then their sum.
fn facility(case: Case<'_>) -> (Vec<(&str, Quantity)>, Quantity) {
    let each = case
        .session
        .scenarios
        .iter()
        .filter(|scenario| is_used(scenario))
        .map(|scenario| {
            let own = if scenario.id == case.scenario.id {
                case
            } else {
                Case {
                    scenario,
                    measure: None,
                    ..case
                }
            };
            (scenario.label(), assess_scenario(own))
        });
    let each: Vec<_> = each.collect();
    let value = each
        .iter()
        .filter_map(|(_, risk)| risk.value)
        .reduce(|sum, risk| sum + risk);
    let gaps = each
        .iter()
        .flat_map(|(_, risk)| risk.flags.gaps.first().cloned())
        .collect();
    (
        each,
        Quantity {
            value,
            flags: Flags {
                gaps,
                ..Flags::default()
            },
            ..Quantity::default()
        },
    )
}

fn assess(case: Case<'_>) -> Quantity {
    let mut verdict = assess_scenario(case);
    if let Some(limit) = case.session.methods.tolerable_usd {
        let (_, total) = facility(case);
        if total.value.is_some_and(|total| total > limit.get()) {
            let message = format!(
                "the facility's risk of {} USD a year is above the tolerable {limit}",
                total.shown()
            );
            verdict.flags.warn("risk-above-criterion", message);
        }
    }
    verdict
}

fn parts(case: Case<'_>) -> Vec<FurtherResult> {
    let mut flags = Flags::default();
    let outcomes = outcomes(case, &mut flags).unwrap_or_default();
    let part = |outcome: &Outcome| {
        let working = format!(
            "{} a year x {} USD",
            figure(outcome.frequency),
            figure(amount(&outcome.damage)?)
        );
        let risk = Quantity {
            flags: flags.clone(),
            ..Quantity::of(outcome.risk()?, working)
        };
        Some(FurtherResult::new(
            &outcome.id,
            format!("USD a year, {}", outcome.title),
            risk,
        ))
    };
    let (each, sum) = facility(case);
    let sum = Quantity {
        working: format!("the sum over {} scenarios", each.len()),
        ..sum
    };
    let whole = (each.len() > 1)
        .then(|| FurtherResult::new("whole-facility", "USD a year, the whole facility", sum));
    outcomes.iter().filter_map(part).chain(whole).collect()
}

fn explain(case: Case<'_>) -> Vec<Piece> {
    let outcomes = outcomes(case, &mut Flags::default()).unwrap_or_default();
    let total: f64 = outcomes.iter().filter_map(Outcome::risk).sum();
    let rows = outcomes.iter().map(|outcome| {
        let shown = |value: Option<f64>| value.map_or("not given".into(), figure);
        [
            outcome.title.clone(),
            figure(outcome.frequency),
            outcome
                .damage
                .class
                .map(|class| class.to_string())
                .unwrap_or_default(),
            shown(amount(&outcome.damage)),
            shown(outcome.risk()),
            outcome
                .risk()
                .filter(|_| total > 0.0)
                .map(|risk| percent(risk / total))
                .unwrap_or_default(),
            outcome.damage.why.to_string(),
        ]
    });
    let bars = outcomes.iter().filter_map(|outcome| {
        Some(Bar::figure(
            &outcome.title,
            outcome.risk().filter(|risk| *risk > 0.0)?,
        ))
    });
    let (each, sum) = facility(case);
    let parts = each
        .iter()
        .map(|(name, risk)| [(*name).into(), risk.shown()])
        .chain([["Facility".into(), sum.shown()]]);
    let listed_frequency = outcomes
        .iter()
        .map(|outcome| outcome.frequency)
        .reduce(|sum, one| sum + one);
    vec![
        Piece::table(
            "End states",
            &[
                "End state",
                "A year",
                "Class",
                "Damage USD",
                "USD a year",
                "Share",
                "Why",
            ],
            rows,
        ),
        Piece::facts([
            (
                "Sum of these frequencies",
                listed_frequency.map(figure).unwrap_or_default(),
            ),
            (
                "Tolerable, USD a year",
                case.session
                    .methods
                    .tolerable_usd
                    .map(|limit| limit.to_string())
                    .unwrap_or_default(),
            ),
        ]),
        Piece::bars("Risk by end state", "USD a year", bars),
        Piece::table(
            "The whole facility",
            &["Scenario", "USD a year"],
            parts.filter(|_| each.len() > 1),
        ),
    ]
}

fn form(case: Case<'_>, form: &mut Form) {
    form.number(
        "frequency",
        "Frequency a year",
        &at!(case.scenario_slot(), event_tree.frequency),
    );
    form.number(
        "tolerable",
        "Tolerable USD a year",
        &at!(case.study_slot(), tolerable_usd),
    );
    let states = &case.scenario.event_tree.end_states;
    let damages = at!(case.methods_slot(), damages);
    form.heading(if states.is_empty() {
        "Give the event tree end states, then price them here"
    } else {
        "Damage of each end state"
    });
    let offer = |(class, kind): (&_, &super::Class)| Alternative {
        label: format!("class {class}"),
        ..Alternative::keyed(
            &format!("{class}"),
            kind.usd.map(figure).unwrap_or_default(),
            &kind.meaning,
        )
    };
    for (index, state) in states.iter().enumerate() {
        let damage = damages.key(&state.id);
        let class = at!(damage, class).as_key();
        form.pick(
            &format!("class{}", index + 1),
            state.title.or(&state.id),
            &class,
            tables().classes.iter().map(offer).collect(),
        )
        .why(&at!(damage, why));
        form.number(
            &format!("usd{}", index + 1),
            "  or an amount in USD",
            &at!(damage, usd),
        );
    }
}

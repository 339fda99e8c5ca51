//! The rows on which a workshop judges a muster: by phase on described scales, with exceptions by action.

use std::{fmt::Display, str::FromStr};

use serde::Deserialize;

use super::{Term, tables};
use crate::{
    methods::sheet::{Alternative, Form, InputSlot, Style, exact},
    model::{
        Choice, Keyed, Text, is_default,
        methods::{Affected, Muster, MusterHarm, MusterPhase, MusterPsf, PhaseJudgement, Reading},
    },
};

/// A point of one of our scales.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ScalePoint {
    value: f64,
    label: Text,
    #[serde(default)]
    meaning: Text,
}

pub type Readings = Keyed<MusterPsf, Reading>;

/// The points of a scale. A number that was typed between them is offered too, so that it shows.
fn scale_row<N: FromStr + Display + 'static>(
    form: &mut Form,
    key: &str,
    label: String,
    slot: &InputSlot<Option<N>>,
    mut offered: Vec<Alternative>,
) {
    let slot = slot.as_key();
    if !slot.value.is_empty() && offered.iter().all(|one| one.key != *slot.value) {
        offered.push(Alternative {
            effect: slot.value.to_string(),
            ..Alternative::new(&slot.value, "typed")
        });
    }
    form.pick(key, label, &slot, offered);
}

fn alternative(point: &ScalePoint, meaning: &str) -> Alternative {
    let value = point.value.to_string();
    Alternative {
        effect: value.clone(),
        meaning: meaning.into(),
        ..Alternative::new(&value, &point.label)
    }
}

pub fn scale_rows(form: &mut Form, readings: &InputSlot<Readings>) {
    for psf in MusterPsf::ALL {
        let offered = tables()
            .weights
            .iter()
            .map(|point| alternative(point, &point.meaning))
            .collect();
        let weight = at!(readings.key(psf), weight);
        scale_row(
            form,
            &format!("importance-{}", psf.key()),
            format!("Weigh {}", psf.key()),
            &weight,
            offered,
        );
    }
    for psf in MusterPsf::ALL {
        let meanings = tables().rating_meanings.get(psf).into_iter().flatten();
        let offered = tables()
            .ratings
            .iter()
            .zip(meanings)
            .map(|(point, meaning)| alternative(point, meaning));
        let rating = at!(readings.key(psf), rating);
        scale_row(
            form,
            &format!("condition-{}", psf.key()),
            format!("Rate {}", psf.key()),
            &rating,
            offered.collect(),
        );
    }
}

/// Weights, ratings and optimal ratings as numbers. `inherited` is what counts where none is typed, and whence.
pub fn number_rows(
    form: &mut Form,
    readings: &InputSlot<Readings>,
    inherited: Option<(&[Term], String)>,
) {
    for (index, psf) in MusterPsf::ALL.iter().enumerate() {
        let reading = readings.key(psf);
        let otherwise = |is_typed: bool, read: fn(&Term) -> Option<f64>| {
            let (terms, origin) = inherited.as_ref().filter(|_| !is_typed)?;
            Some(format!("{} {origin}", exact(read(terms.get(index)?)?)))
        };
        let held = &reading.value;
        form.number(
            &format!("weight-{}", psf.key()),
            format!("{psf}: weight"),
            &at!(reading, weight),
        )
        .aside(otherwise(held.weight.is_some(), |term| Some(term.weight)).unwrap_or_default());
        form.number(
            &format!("rating-{}", psf.key()),
            "  rating, 0 to 100",
            &at!(reading, rating),
        )
        .aside(otherwise(held.rating.is_some(), |term| Some(term.rating)).unwrap_or_default());
        form.number(
            &format!("optimal-{}", psf.key()),
            "  optimal rating",
            &at!(reading, optimal),
        )
        .aside(otherwise(held.optimal.is_some(), |term| term.optimal).unwrap_or_default());
    }
}

/// What each severity means for those affected, or for all when that is open.
pub fn severity_meaning(affected: Option<Affected>, index: usize) -> Option<(String, String)> {
    let concerned = Affected::ALL
        .iter()
        .filter(|whom| affected.is_none_or(|chosen| chosen == **whom));
    let meaning = |whom: &Affected| {
        Some(format!(
            "For {whom}: {}",
            tables().severities.get(whom)?.get(index)?
        ))
    };
    Some((
        String::new(),
        concerned
            .filter_map(meaning)
            .collect::<Vec<String>>()
            .join(" "),
    ))
}

fn state(phase: &PhaseJudgement) -> String {
    let values = phase
        .judged
        .iter()
        .flat_map(|(_, reading)| [reading.weight.is_some(), reading.rating.is_some()]);
    let missing = 2 * MusterPsf::ALL.len() - values.filter(|is_given| *is_given).count();
    match phase.severity {
        _ if phase.judged.is_empty() => "not judged".into(),
        _ if missing > 0 => format!("{missing} to judge"),
        None => "needs a severity".into(),
        Some(severity) => format!("judged, severity {}", MusterHarm::label(severity)),
    }
}

fn phase_rows(
    form: &mut Form,
    phase: &InputSlot<PhaseJudgement>,
    before: Option<(MusterPhase, PhaseJudgement)>,
) {
    form.styled(Style::Levels);

    let readings = at!(phase, judged);
    scale_rows(form, &readings);
    form.choice("consequence", "Consequence for", &at!(phase, consequence));
    form.choice("severity", "Severity", &at!(phase, severity))
        .describe(|index| severity_meaning(phase.value.consequence, index));
    form.text("why", "Why", &at!(phase, why));
    if let Some((name, before)) = before.filter(|_| is_default(&phase.value)) {
        form.action(
            "as_before",
            format!("Start from {name}"),
            phase,
            move |phase, _| {
                phase.judged = before.judged.clone();
            },
        );
    }
    form.page("numbers", "Exact and optimal values", "", |form| {
        number_rows(form, &readings, None)
    });
}

/// A page for each phase that has an action or a judgement.
pub fn phase_pages(form: &mut Form, muster: &InputSlot<Muster>) {
    let mut before: Option<(MusterPhase, PhaseJudgement)> = None;
    for phase in MusterPhase::ALL {
        let judgement = at!(muster, phases).key(phase);
        let actions = muster
            .value
            .actions
            .iter()
            .filter(|action| action.phase == Some(*phase))
            .count();
        if actions == 0 && is_default(&judgement.value) {
            continue;
        }
        let key = format!("phase-{}", phase.key());
        form.page(
            &key,
            format!("Phase: {phase}"),
            state(&judgement.value),
            |form| phase_rows(form, &judgement, before.clone()),
        );
        if !judgement.value.judged.is_empty() {
            before = Some((*phase, judgement.value));
        }
    }
}

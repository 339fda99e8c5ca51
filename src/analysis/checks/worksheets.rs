//! Rules about one event at a time.

use super::{Finding, Rule, Subject, Wording};
use crate::{
    analysis::overview::{errors_behind, measure_against},
    methods::Quantity,
    model::{
        Choice, Event, Influence, Level, Method, Psf, Scenario, Worksheet, figure, significant,
    },
    templates::petro_hra::tables,
};

/// From here an error reduction analysis is good practice (§7.3.1).
pub const HIGH_HEP: f64 = 0.1;
/// Above this the contribution to the risk should be assessed (§19.2.1).
const NOTABLE_HEP: f64 = 0.01;

pub fn check(subject: &Subject<'_>, found: &mut Vec<Finding>) {
    for (event, quantity) in subject.scenario.events.iter().zip(&subject.solution.events) {
        if let Some(sheet) = event.worksheet() {
            found.extend(unscored(event, &sheet));
            found.extend(
                [false, true]
                    .into_iter()
                    .filter_map(|neutral| unsubstantiated(event, &sheet, neutral)),
            );
            found.extend(outdated_reasons(event, &sheet));
            found.extend(against_errors(subject.scenario, event, &sheet));
            overlaps(event, &sheet, found);
        }
        let unsourced = event
            .given
            .as_ref()
            .filter(|given| given.source.is_empty())
            .and_then(|given| given.probability);
        if let Some(probability) = unsourced.filter(|_| event.governing() == Method::Given) {
            let message = format!("say where the given probability {probability} comes from");
            found.push(
                Finding::on(
                    event,
                    Rule::Unsubstantiated,
                    "source",
                    probability.to_string(),
                    message,
                )
                .hint_if(true),
            );
        }
        found.extend(size(subject.scenario, event, quantity));
        if let Some((raw, held)) = quantity.unbounded.zip(quantity.value) {
            let (raw, verb) = (
                significant(raw, 6),
                if raw > held { "cut" } else { "lifted" },
            );
            let message = Wording::with_advice(
                format!("the product {raw} was {verb} to {}", figure(held)),
                "Check that no influence is counted twice",
            );
            found.push(Finding::on(
                event,
                Rule::BoundApplied,
                "",
                format!("product {raw}"),
                message,
            ));
        }
    }
}

fn listed(psfs: &[Psf], name: fn(Psf) -> &'static str) -> String {
    psfs.iter()
        .map(|psf| name(*psf))
        .collect::<Vec<_>>()
        .join(", ")
}

fn levels(sheet: &Worksheet, psfs: &[Psf]) -> String {
    let level = |psf: &Psf| {
        format!(
            "{} {}",
            psf.key(),
            sheet.level(*psf).map_or("unscored", Level::key)
        )
    };
    psfs.iter().map(level).collect::<Vec<_>>().join(", ")
}

fn unscored(event: &Event, sheet: &Worksheet) -> Option<Finding> {
    let open = |psf: &Psf| {
        sheet
            .rating(*psf)
            .is_none_or(|rating| rating.level.is_none() || rating.unconfirmed)
    };
    let psfs: Vec<Psf> = Psf::ALL.iter().copied().filter(open).collect();
    let names = if psfs.len() == Psf::ALL.len() {
        "all nine PSFs".into()
    } else {
        listed(&psfs, Psf::short)
    };
    let verb = if sheet.ratings().any(|(_, rating)| rating.unconfirmed) {
        "score or confirm"
    } else {
        "score"
    };
    let message = format!("the HEP is provisional until you {verb} {names}");
    psfs.first().map(|first| {
        Finding::on(event, Rule::Unscored, "", listed(&psfs, Psf::key), message).at(*first)
    })
}

fn unsubstantiated(event: &Event, sheet: &Worksheet, neutral: bool) -> Option<Finding> {
    let bare = sheet.ratings().filter(|(_, rating)| rating.why.is_empty());
    let wanted = bare.filter(|(_, rating)| {
        rating
            .level
            .is_some_and(|level| (level.standing() == Level::Nominal) == neutral)
    });
    let psfs: Vec<Psf> = wanted.map(|(psf, _)| psf).collect();
    let (matter, effect) = if neutral {
        ("neutral", "left at x1")
    } else {
        ("", "changing the HEP")
    };
    let message = format!("give a reason for {}, {effect}", listed(&psfs, Psf::short));
    let finding = |first: &Psf| {
        Finding::on(
            event,
            Rule::Unsubstantiated,
            matter,
            levels(sheet, &psfs),
            message,
        )
        .at(*first)
    };
    psfs.first()
        .map(finding)
        .map(|finding| finding.hint_if(neutral))
}

fn outdated_reasons(event: &Event, sheet: &Worksheet) -> impl Iterator<Item = Finding> {
    sheet.ratings().filter_map(move |(psf, rating)| {
        let message = Wording::with_advice(
            format!(
                "the reason for {} was written for {}, not {}",
                psf.short(),
                rating.outdated_reason()?,
                rating.level?
            ),
            "Revise it, or choose the level again to confirm it",
        );
        let matter = format!("outdated/{}", psf.key());
        Some(
            Finding::on(
                event,
                Rule::Unsubstantiated,
                &matter,
                levels(sheet, &[psf]),
                message,
            )
            .at(psf),
        )
    })
}

/// A factor that the error identification marked as negative, and that the worksheet passes over in silence.
fn against_errors(scenario: &Scenario, event: &Event, sheet: &Worksheet) -> Option<Finding> {
    let errors = errors_behind(scenario, &event.id);
    let marked = |psf: Psf| {
        errors
            .iter()
            .any(|error| error.psfs.get(&psf) == Some(&Some(Influence::Negative)))
    };
    let silent = sheet.ratings().filter(|(_, rating)| {
        rating.why.is_empty() && rating.level.is_some_and(|level| !level.is_negative())
    });
    let psfs: Vec<Psf> = silent
        .map(|(psf, _)| psf)
        .filter(|psf| marked(*psf))
        .collect();
    let message = Wording::with_advice(
        format!(
            "one of its errors is made likelier by {}",
            listed(&psfs, Psf::short)
        ),
        "Say why the level is not negative",
    );
    Some(
        Finding::on(
            event,
            Rule::Unsubstantiated,
            "errors",
            levels(sheet, &psfs),
            message,
        )
        .at(*psfs.first()?)
        .hint_if(true),
    )
}

fn overlaps(event: &Event, sheet: &Worksheet, found: &mut Vec<Finding>) {
    let off_nominal = |psf: Psf| {
        sheet
            .level(psf)
            .filter(|level| level.standing() != Level::Nominal)
    };
    let trained_yet_stressed = off_nominal(Psf::ThreatStress).is_some()
        && off_nominal(Psf::ExperienceTraining).is_some_and(Level::is_positive);
    let stress_pair = [Psf::ThreatStress, Psf::ExperienceTraining];
    if trained_yet_stressed {
        let message = Wording::with_advice(
            "Threat stress is negative although Experience/training is positive",
            "Good training lowers stress: check that both hold",
        );
        found.push(
            Finding::on(
                event,
                Rule::StressVsTraining,
                "",
                levels(sheet, &stress_pair),
                message,
            )
            .at(Psf::ThreatStress),
        );
    }
    for overlap in &tables().double_counting {
        let [one, other] = overlap.pair;
        let said_already =
            trained_yet_stressed && stress_pair.contains(&one) && stress_pair.contains(&other);
        if let Some((first, second)) = off_nominal(one)
            .zip(off_nominal(other))
            .filter(|_| !said_already)
        {
            let matter = format!("{}+{}", one.key(), other.key());
            let message = Wording::with_advice(
                format!(
                    "{} and {} may count one influence twice",
                    one.short(),
                    other.short()
                ),
                &*overlap.advice,
            );
            let finding = Finding::on(
                event,
                Rule::DoubleCountPair,
                &matter,
                levels(sheet, &overlap.pair),
                message,
            );
            // Levels that pull opposite ways cannot be the same influence added twice.
            found.push(
                finding
                    .at(one)
                    .counting_twice(&overlap.pair)
                    .hint_if(first.is_negative() != second.is_negative()),
            );
        }
    }
}

fn size(scenario: &Scenario, event: &Event, quantity: &Quantity) -> Option<Finding> {
    let hep = quantity
        .value
        .filter(|hep| !event.hardware && *hep > NOTABLE_HEP)?;
    let (size, advice) = if hep < HIGH_HEP {
        (
            "is above 0.01".into(),
            "Assess what it contributes to the risk",
        )
    } else if let Some(measure) = measure_against(scenario, &event.id) {
        (
            format!("is 0.1 or more, and \"{}\" is aimed at it", measure.label()),
            "Answer whether the measures are enough",
        )
    } else {
        ("is 0.1 or more".into(), "Do an error reduction analysis")
    };
    let facts = format!("HEP {}", figure(hep));
    let message = Wording::with_advice(format!("the HEP, {}, {size}", quantity.shown()), advice);
    Some(Finding::on(event, Rule::HighHep, "", facts, message).hint_if(hep < HIGH_HEP))
}

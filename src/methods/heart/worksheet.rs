//! HEART's inputs and working.

use super::{Assessed, assessed, climates, condition, proportion, relative_increase, tables};
use crate::{
    methods::sheet::{Bar, Case, Flags, Form, InputSlot, Piece, Style, exact},
    model::{
        Choice, figure,
        methods::{ColdCategory, Condition, Epc, GenericTask, Heart},
        percent,
    },
};

fn effects_table(sheet: &Heart, assessed: &Assessed, title: &str) -> Piece {
    let mut ranked: Vec<_> = assessed.effects.iter().collect();
    ranked.sort_by(|a, b| b.factor.total_cmp(&a.factor));
    let rows = ranked.into_iter().filter_map(|effect| {
        let kind = tables().conditions.get(&effect.epc)?;
        Some([
            format!("{} {}", effect.epc, kind.title),
            exact(effect.maximum),
            exact(effect.proportion),
            exact(effect.factor),
            percent(assessed.share(effect)),
            condition(sheet, effect.epc)
                .map(|held| held.why.to_string())
                .unwrap_or_default(),
        ])
    });
    Piece::table(
        title,
        &["Condition", "Max", "Proportion", "Effect", "Share", "Why"],
        rows,
    )
}

fn cold_pieces(sheet: &Heart) -> Option<[Piece; 3]> {
    let heps = climates(sheet).ok().filter(|_| sheet.cold.is_assessed())?;
    let (normal, colds) = heps.split_first()?;
    let rows = ColdCategory::ALL
        .iter()
        .zip(colds)
        .filter_map(|(cold, hep)| {
            let assessed = assessed(sheet, Some(*cold), &mut Flags::default()).ok()?;
            let used = assessed
                .effects
                .iter()
                .map(|one| format!("{} at {}", one.epc, one.proportion));
            let increase = percent(relative_increase(*normal, *hep));
            Some([
                cold.to_string(),
                figure(*hep),
                increase,
                assessed.verdict().working,
                used.collect::<Vec<_>>().join(", "),
            ])
        });
    let base = tables().tasks.get(&sheet.task?)?.p95;
    let basis = format!(
        "{}: in the cold, the method starts from the task type's 95th percentile",
        exact(base)
    );
    let names = ["normal"]
        .into_iter()
        .chain(ColdCategory::ALL.iter().map(|cold| cold.label()));
    Some([
        Piece::facts([("Base in the cold", basis)]),
        Piece::table(
            "HEP in the cold",
            &["Category", "HEP", "Increase", "Working", "Conditions"],
            rows,
        ),
        Piece::decades(
            "Normal and cold HEP",
            names.zip(&heps).map(|(name, hep)| Bar::figure(name, *hep)),
        ),
    ])
}

pub(super) fn explain(case: Case<'_>) -> Vec<Piece> {
    let sheet = case.event.heart.clone().unwrap_or_default();
    let Some((letter, task)) = sheet
        .task
        .and_then(|task| tables().tasks.get_key_value(&task))
    else {
        return Vec::new();
    };
    let mut facts = vec![
        ("Task type", format!("{letter}: {}", task.meaning)),
        ("Why", sheet.why.to_string()),
        ("Cold weather", sheet.cold.why.to_string()),
    ];
    let Ok(normal) = assessed(&sheet, None, &mut Flags::default()) else {
        return vec![Piece::facts(facts)];
    };
    let bound = |base: f64| figure((base * normal.product()).min(1.0));
    facts.extend([
        (
            "Base",
            format!(
                "{}, the {}",
                exact(normal.base),
                sheet.basis.unwrap_or_default()
            ),
        ),
        ("Product of effects", exact(normal.product())),
        ("Normal HEP", normal.verdict().working),
        (
            "Bounds",
            format!(
                "{} to {}: the type's 5th and 95th percentiles times the product",
                bound(task.p5),
                bound(task.p95)
            ),
        ),
    ]);
    let shares = normal.effects.iter().filter_map(|effect| {
        let title = &tables().conditions.get(&effect.epc)?.title;
        Some(Bar::share(
            format!("{} {title}", effect.epc),
            normal.share(effect),
        ))
    });
    let mut shares: Vec<Bar> = shares.collect();
    shares.sort_by(|a, b| b.value.total_cmp(&a.value));
    let mut pieces = vec![
        Piece::facts(facts),
        effects_table(&sheet, &normal, "Error-producing conditions"),
    ];
    let remedies = normal.effects.iter().filter_map(|effect| {
        let kind = tables()
            .conditions
            .get(&effect.epc)
            .filter(|kind| !kind.remedy.is_empty())?;
        Some(format!("EPC {}: {}.", effect.epc, kind.remedy))
    });
    pieces.push(Piece::facts([(
        "Remedies to consider",
        remedies.collect::<Vec<_>>().join("\n"),
    )]));
    match cold_pieces(&sheet) {
        Some(cold) => pieces.extend(cold),
        None => pieces.push(Piece::bars(
            "Share of each condition in the sum of effects",
            "Share",
            shares,
        )),
    }
    pieces
}

/// A condition with nothing said about it is not stored.
fn condition_slot(sheet: &InputSlot<Heart>, epc: Epc) -> InputSlot<Condition> {
    let blank = Condition {
        epc: Some(epc),
        ..Condition::default()
    };
    let value = condition(&sheet.value, epc).unwrap_or(&blank).clone();
    sheet.within(value, move |sheet, change| {
        if condition(sheet, epc).is_none() {
            let place = sheet
                .conditions
                .iter()
                .take_while(|held| held.epc < Some(epc))
                .count();
            sheet.conditions.insert(place, blank.clone());
        }
        sheet
            .conditions
            .iter_mut()
            .filter(|held| held.epc == Some(epc))
            .for_each(change);
        sheet.conditions.retain(|held| *held != blank);
    })
}

fn cold_form(form: &mut Form, sheet: &InputSlot<Heart>) {
    let in_use = sheet.value.cold.is_assessed();
    form.toggle("assessed", "Assess in the cold", &at!(sheet, cold.assessed))
        .aside(if in_use && !sheet.value.cold.assessed {
            "on, as it is filled in"
        } else {
            ""
        });
    form.choice("governs", "Event takes the HEP", &at!(sheet, cold.governs))
        .aside(if sheet.value.cold.governs.is_none() {
            "normal"
        } else {
            ""
        });
    form.text("weather", "Weather assumed", &at!(sheet, cold.why));
    for cold in ColdCategory::ALL {
        let hep = assessed(&sheet.value, Some(*cold), &mut Flags::default()).map(|one| one.hep());
        let summary = hep.map_or("no result".into(), |hep| format!("HEP {}", figure(hep)));
        form.page(cold.key(), format!("Cold: {cold}"), summary, |form| {
            let typed = at!(sheet, cold.proportions).key(cold);
form.styled(Style::Checklist);
            for (heading, tagged) in [("Conditions that cold brings", true), ("Other conditions", false)] {
                form.heading(heading);
                for (epc, kind) in tables().conditions.iter().filter(|(_, kind)| kind.cold.contains(cold) == tagged) {
                    let counted = proportion(&sheet.value, *epc, kind, Some(*cold)).unwrap_or_default();
                    form.number(&format!("epc{epc}"), format!("{epc:>2} {}", kind.title), &typed.key(epc))
                        .aside(if counted > 0.0 { format!("counts at {counted}") } else { String::new() })
                        .help("Left empty, it counts at the normal assessment's proportion, or else at the source's 0.05 if cold brings it. 0 drops it.");
                }
            }
        });
    }
}

pub(super) fn form(case: Case<'_>, form: &mut Form) {
    form.styled(Style::Checklist);
    let sheet = assessment!(case, heart);
    form.choice("task", "Task type", &at!(sheet, task))
        .why(&at!(sheet, why))
        .describe(|index| {
            let task = tables().tasks.get(GenericTask::ALL.get(index)?)?;
            Some((exact(task.nominal), task.meaning.to_string()))
        });
    form.choice("basis", "Base", &at!(sheet, basis))
        .aside(if sheet.value.basis.is_none() {
            "nominal value"
        } else {
            ""
        });
    let cold = if sheet.value.cold.is_assessed() {
        "assessed"
    } else {
        "not assessed"
    };
    form.page("cold", "Cold climate", cold, |form| cold_form(form, &sheet));
    let present = sheet
        .value
        .conditions
        .iter()
        .filter_map(|held| Some(format!("{} at {}", held.epc?, held.proportion?)));
    let present = present.collect::<Vec<_>>().join(", ");
    form.heading(if present.is_empty() {
        "Conditions: give each that is present a proportion from 0 to 1".into()
    } else {
        format!("Conditions present: {present}")
    });
    for (epc, kind) in &tables().conditions {
        let held = condition_slot(&sheet, *epc);
        let effect = held
            .value
            .proportion
            .zip(kind.maximum_for(*epc, &held.value).ok());
        let aside = match effect {
            Some((share, maximum)) => format!("x{}", exact((maximum - 1.0) * share.get() + 1.0)),
            None => format!("max {}", kind.maximum),
        };
        let meaning = if kind.meaning.is_empty() {
            String::new()
        } else {
            format!("{} ", kind.meaning)
        };
        let remedy = if kind.remedy.is_empty() {
            String::new()
        } else {
            format!(" Remedy: {}.", kind.remedy)
        };
        form.number(&format!("epc{epc}"), format!("{epc:>2} {}", kind.title), &at!(held, proportion))
            .why(&at!(held, why))
            .aside(aside)
            .help(format!("{meaning}How much of its full effect does it have here, from 0 to 1? Leave it empty if it is not present.{remedy}"));
        if kind.per_further_hour.is_some() {
            form.number("hours", "     hours of inactivity", &at!(held, hours));
        } else if kind.per_person {
            form.number("people", "     extra people", &at!(held, extra_people));
        }
    }
}

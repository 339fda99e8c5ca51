//! The inputs and working of one HEIE task, which the emergency's nodes share.

use super::{curve, divisors, rate, tables, task_of};
use crate::{
    methods::{
        multipliers,
        sheet::{Case, Flags, Form, InputSlot, Piece, Plot, Style, exact, named},
    },
    model::{
        Choice, List, Text, figure,
        methods::{ExtraFactor, Heie, Hours, Part, Percentiles, ShiftBasis, ShiftTask},
    },
};

/// A curve over the calibrated hours, or on to `marked` if that is later.
pub(super) fn by_hour(
    up: &'static str,
    marked: (f64, f64),
    at: impl Fn(Option<Hours>) -> Option<f64>,
) -> Piece {
    let end = tables().anchor_hours[2].max(marked.0);
    let hours = (0..=32).map(|step| end * f64::from(step) / 32.0);
    let points = hours
        .filter_map(|hours| Some((hours, at(Hours::new(hours))?)))
        .collect();
    let marks = vec![(
        format!("at {} h: {}", marked.0, figure(marked.1)),
        marked.0,
        marked.1,
    )];
    Piece::chart(
        "How the result changes over the shift",
        Plot::Curve {
            across: "Hours into the shift",
            up,
            points,
            marks,
        },
    )
}

fn extra_effect(extra: &ExtraFactor) -> String {
    let columns = [("diagnosis", extra.diagnosis), ("action", extra.action)];
    let given = columns
        .into_iter()
        .filter_map(|(column, times)| Some(format!("x{} {column}", times?)));
    given.collect::<Vec<_>>().join(", ")
}

pub(super) fn levels_table(task: &Heie) -> Piece {
    let mut rows = multipliers::table(
        &tables().factors,
        &task.levels,
        task.part.unwrap_or(Part::Both),
    );
    let extras = task.extra_factors.iter().enumerate();
    rows.extend(extras.map(|(index, extra)| {
        [
            named(&extra.title, "Extra factor", index),
            "the study's own".into(),
            extra_effect(extra),
            String::new(),
        ]
    }));
    Piece::table("Levels", &multipliers::COLUMNS, rows)
}

pub(super) fn explain(case: Case<'_>) -> Vec<Piece> {
    let task = task_of(case);
    let (divisor, _) = divisors(case);
    let rated = |task: &Heie| rate(task, divisor, &mut Flags::default()).ok();
    let (Some(now), Ok(curve), Some(hours), Some(letter)) =
        (rated(&task), curve(&task), task.hours, task.task)
    else {
        return vec![levels_table(&task)];
    };
    let nominal = match task.basis {
        Some(ShiftBasis::Anchor) => "the anchor".into(),
        _ => format!(
            "1 - {} x exp(-{} x |{hours} - 1|^{})",
            1.0 - curve.0[0],
            exact(curve.rate()),
            tables().shape
        ),
    };
    let meaning = tables()
        .tasks
        .get(&letter)
        .map_or("the study's own", |known| &known.meaning);
    let both = if task.part == Some(Part::Both) {
        ", diagnosis and action added"
    } else {
        ""
    };
    vec![
        Piece::facts([
            (
                "Task",
                format!(
                    "{letter}: {meaning}; percentiles {}",
                    curve.0.map(exact).join(", ")
                ),
            ),
            ("Why", task.why.to_string()),
            (
                "H(t)",
                format!("{} at {hours} h: {nominal}", exact(now.nominal)),
            ),
            (
                "M",
                now.composite
                    .map(|composite| {
                        format!(
                            "{}: the product of the multipliers / {divisor}{both}",
                            exact(composite)
                        )
                    })
                    .unwrap_or_default(),
            ),
        ]),
        levels_table(&task),
        by_hour("HEP", (hours.get(), now.hep), |hours| {
            Some(
                rated(&Heie {
                    hours,
                    basis: None,
                    ..task.clone()
                })?
                .hep,
            )
        }),
    ]
}

pub(super) fn task_rows(
    form: &mut Form,
    task: &InputSlot<Option<ShiftTask>>,
    custom: &InputSlot<Percentiles>,
    why: &InputSlot<Text>,
) {
    form.choice("task", "Task type", task)
        .why(why)
        .describe(|index| {
            let known = tables().tasks.get(ShiftTask::ALL.get(index)?)?;
            Some((exact(known.percentiles[1]), known.meaning.to_string()))
        });
    if task.value == Some(ShiftTask::Custom) {
        form.number("p5", "  5th percentile", &at!(custom, p5));
        form.number("p50", "  median", &at!(custom, p50));
        form.number("p95", "  95th percentile", &at!(custom, p95));
    }
}

pub(super) fn setting_rows(
    case: Case<'_>,
    form: &mut Form,
    (hours, basis): (&InputSlot<Option<Hours>>, &InputSlot<Option<ShiftBasis>>),
    extras: &InputSlot<List<ExtraFactor>>,
) {
    let inherited = case
        .scenario
        .methods
        .emergency
        .hours
        .filter(|_| hours.value.is_none());
    form.number("hours", "Hours into the shift", hours).aside(
        inherited
            .map(|hours| format!("{hours}, as the emergency"))
            .unwrap_or_default(),
    );
    form.choice("basis", "Nominal HEP from", basis);
    let divisor = at!(case.study_slot(), heie_divisor);
    form.choice("divisor", "Divisor", &divisor)
        .aside(if divisor.value.is_none() {
            "1, our default"
        } else {
            ""
        });
    form.page("extra", "Extra factors", extras.value.len(), |form| {
        form.list(
            "factor",
            extras,
            |extra| (extra.title.clone(), extra_effect(extra)),
            |form, extra| {
                form.text("title", "Name", &at!(extra, title));
                form.number(
                    "diagnosis",
                    "Multiplier for a diagnosis",
                    &at!(extra, diagnosis),
                );
                form.number("action", "Multiplier for an action", &at!(extra, action));
            },
        );
    });
}

pub(super) fn form(case: Case<'_>, form: &mut Form) {
    form.styled(Style::Levels);
    let task = assessment!(case, heie);
    form.choice("part", "Kind of task", &at!(task, part));
    task_rows(form, &at!(task, task), &at!(task, custom), &at!(task, why));
    setting_rows(
        case,
        form,
        (&at!(task, hours), &at!(task, basis)),
        &at!(task, extra_factors),
    );
    form.heading("Levels");
    let levels = (&at!(task, levels), &case.scenario.methods.emergency.levels);
    multipliers::rows(
        form,
        ("", &tables().factors),
        levels,
        task.value.part.unwrap_or(Part::Both),
    );
}

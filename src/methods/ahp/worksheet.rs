//! The judges' pages and tables, for every use of AHP.

use super::{Group, largest_ratio, ratio, words};
use crate::{
    methods::{
        panel,
        sheet::{Flags, Form, InputSlot, Piece, Style, exact},
    },
    model::{
        List, figure,
        methods::{Comparisons, Judge, Ratio},
    },
};

fn matrix_rows(form: &mut Form, group: &Group, given: &InputSlot<Comparisons>) {
    form.styled(Style::Checklist);
    form.heading("Score each from 1 to 5");
    for (index, (item, name)) in group.items.iter().enumerate() {
        form.number(
            &format!("score{}", index + 1),
            name,
            &at!(given, scores).key(item),
        );
    }
    form.heading("Or compare pairs, from 1/9 to 9");
    for (row, one) in group.items.iter().enumerate() {
        for (column, other) in group.items.iter().enumerate().skip(row + 1) {
            // A pair that the file has the other way round is edited that way round.
            let reversed = given.value.pair(&other.0, &one.0).is_some();
            let (one, other) = if reversed { (other, one) } else { (one, other) };
            let slot = at!(given, pairs).key(&one.0).key(&other.0);
            let implied = ratio(&given.value, one, other)
                .ok()
                .and_then(Ratio::new)
                .filter(|_| slot.value.is_none());
            form.number(
                &format!("pair{}-{}", row + 1, column + 1),
                format!("{} : {}", one.1, other.1),
                &slot,
            )
            .aside(
                implied
                    .map(|ratio| format!("{ratio} by the scores"))
                    .unwrap_or_default(),
            );
        }
    }
}

/// A page for each judge, with a page in it for each group.
pub fn judge_pages(form: &mut Form, judges: &InputSlot<List<Judge>>, groups: &[Group]) {
    let summary = |judge: &Judge| {
        let done = groups
            .iter()
            .filter(|group| group.of_judge(judge).is_ok())
            .count();
        let ratio = largest_ratio(groups, &[judge.clone()].into_iter().collect());
        let ratio =
            ratio.map(|ratio| format!("{done} of {} compared, CR {}", groups.len(), figure(ratio)));
        (judge.title.clone(), ratio.unwrap_or_default())
    };
    form.list("judge", judges, summary, |form, judge| {
        form.text("title", "Role or alias", &at!(judge, title));
        form.text("profession", "Profession", &at!(judge, profession));
        form.text("industry", "Industry", &at!(judge, industry));
        form.text("years", "Years of experience", &at!(judge, experience));
        form.with_words(words(), |form| {
            for (index, group) in groups.iter().enumerate() {
                let own = group.of_judge(&judge.value);
                let state = own.map_or("open".into(), |own| {
                    format!("CR {}", figure(own.consistency_ratio))
                });
                form.page(
                    &format!("group{}", index + 1),
                    &group.title,
                    &state,
                    |form| {
                        form.fact("Consistency", &state);
                        matrix_rows(form, group, &at!(judge, comparisons).key(&group.key));
                    },
                );
            }
        });
    });
}

/// The group's weights with their spread, and each judge's weights and consistency.
pub fn tables(group: &Group, judges: &List<Judge>) -> [Piece; 2] {
    let each: Vec<_> = judges.iter().map(|judge| group.of_judge(judge)).collect();
    let mean = group
        .weights(judges, &mut Flags::default())
        .unwrap_or_default();
    let items = group
        .items
        .iter()
        .zip(mean)
        .enumerate()
        .map(|(index, ((_, name), mean))| {
            let given = || each.iter().flatten().map(|own| own.weights[index]);
            let spread = given()
                .reduce(f64::min)
                .zip(given().reduce(f64::max))
                .filter(|_| given().count() > 1);
            let spread = spread.map(|(low, high)| format!("{} to {}", figure(low), figure(high)));
            [name.clone(), figure(mean), spread.unwrap_or_default()]
        });
    let by_judge = panel::judges(judges)
        .into_iter()
        .zip(&each)
        .map(|((_, name), own)| match own {
            Ok(own) => {
                let weights: Vec<String> = own
                    .weights
                    .iter()
                    .map(|weight| format!("{weight:.3}"))
                    .collect();
                vec![
                    name,
                    weights.join(", "),
                    exact(own.lambda),
                    figure(own.consistency_index),
                    figure(own.consistency_ratio),
                ]
            }
            Err(reason) => vec![name, format!("no result: {reason}")],
        });
    [
        Piece::table(
            &group.title,
            &["Item", "Weight", "Spread over judges"],
            items,
        ),
        Piece::table(
            format!("{}, by judge", group.title),
            &["Judge", "Weights", "Lambda max", "CI", "CR"],
            by_judge,
        ),
    ]
}

pub fn backgrounds(judges: &List<Judge>) -> Piece {
    let rows = panel::judges(judges)
        .into_iter()
        .zip(judges.iter())
        .map(|((_, name), judge)| {
            [
                name,
                judge.profession.to_string(),
                judge.industry.to_string(),
                judge.experience.to_string(),
            ]
        });
    let described = rows.filter(|row| row[1..].iter().any(|cell| !cell.is_empty()));
    Piece::table(
        "Judges",
        &["Judge", "Profession", "Industry", "Years"],
        described,
    )
}

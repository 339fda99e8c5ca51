//! Choosing a method: the criteria are weighted, and then the candidates under each criterion.

use super::{AhpError, Group, tables, words, worksheet};
use crate::{
    methods::{
        panel::members,
        sheet::{
            Bar, Case, Flags, Form, Piece, Quantity, Scope, Sheet, no_parts, point_value, rounded,
        },
    },
    model::{
        figure, is_default,
        methods::{Judge, MethodChoice, Named},
    },
};

pub static SHEET: Sheet = Sheet {
    key: "method_choice",
    scope: Scope::Study(|session| !is_default(&session.methods.method_choice)),
    words,
    assess,
    explain,
    form,
    parts: no_parts,
    distribution: point_value,
};

/// The criteria first.
fn groups(choice: &MethodChoice) -> Vec<Group> {
    let criteria = members(&choice.criteria, "Criterion");
    let candidates = members(&choice.candidates, "Candidate");
    let top = Group {
        key: Judge::TOP.into(),
        title: "The criteria".into(),
        items: criteria.clone(),
    };
    let under = |(key, name)| Group {
        key,
        title: format!("Methods on {name}"),
        items: candidates.clone(),
    };
    [top]
        .into_iter()
        .chain(criteria.into_iter().map(under))
        .collect()
}

/// Each candidate's name and overall priority, the best first.
pub fn ranking(choice: &MethodChoice, flags: &mut Flags) -> Result<Vec<(String, f64)>, AhpError> {
    let weights = groups(choice)
        .iter()
        .map(|group| group.weights(&choice.judges, flags))
        .collect::<Result<Vec<_>, _>>()?;
    let (criteria, under) = weights.split_first().ok_or(AhpError::NoCriteria)?;
    let overall = |index: usize| {
        criteria
            .iter()
            .zip(under)
            .map(|(weight, own)| weight * own[index])
            .sum()
    };
    let named = members(&choice.candidates, "Candidate")
        .into_iter()
        .enumerate();
    let mut ranking: Vec<(String, f64)> = named
        .map(|(index, (_, name))| (name, overall(index)))
        .collect();
    ranking.sort_by(|a, b| b.1.total_cmp(&a.1));
    Ok(ranking)
}

fn assess(case: Case<'_>) -> Quantity {
    Quantity::reach(|flags| {
        let ranking = ranking(&case.session.methods.method_choice, flags)?;
        let best = ranking.first().ok_or(AhpError::NoCandidates)?.1;
        let first = ranking
            .iter()
            .filter(|(_, priority)| rounded(*priority) == rounded(best));
        let names: Vec<&str> = first.map(|(name, _)| name.as_str()).collect();
        Ok(Quantity::of(
            best,
            format!(
                "first: {}, with a priority of {}",
                names.join(" and "),
                figure(best)
            ),
        ))
    })
}

fn explain(case: Case<'_>) -> Vec<Piece> {
    let choice = &case.session.methods.method_choice;
    let ranking = ranking(choice, &mut Flags::default()).unwrap_or_default();
    let bars = ranking
        .into_iter()
        .map(|(name, priority)| Bar::figure(name, priority));
    let mut pieces = vec![
        Piece::bars("Overall priority", "Priority", bars),
        worksheet::backgrounds(&choice.judges),
    ];
    pieces.extend(
        groups(choice)
            .iter()
            .flat_map(|group| worksheet::tables(group, &choice.judges)),
    );
    pieces
}

fn form(case: Case<'_>, form: &mut Form) {
    let choice = at!(case.study_slot(), method_choice);
    if choice.value.criteria.is_empty() && choice.value.candidates.is_empty() {
        form.action(
            "preset",
            "Start from the source's criteria and methods",
            &choice,
            |choice, _| {
                choice.criteria = tables().criteria.clone();
                choice.candidates = tables().candidates.clone();
            },
        );
    }
    for (kind, title, list) in [
        ("criterion", "Criteria", at!(choice, criteria)),
        ("candidate", "Candidate methods", at!(choice, candidates)),
    ] {
        form.page(kind, title, list.value.len(), |form| {
            form.list(
                kind,
                &list,
                |one: &Named| (one.title.clone(), String::new()),
                |form, one| {
                    form.text("title", "Name", &at!(one, title));
                },
            );
        });
    }
    form.heading("Judges");
    worksheet::judge_pages(form, &at!(choice, judges), &groups(&choice.value));
}

//! From the answers to the six rankings.

use serde::Deserialize;

use super::{error::HepiError, tables};
use crate::{
    methods::sheet::{Flags, listed},
    model::{
        Choice, Text,
        methods::{Muster, MusterPsf, MusterQuestion},
    },
};

/// One question about the muster.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Question {
    pub key: MusterQuestion,
    pub feeds: Vec<MusterPsf>,
    pub rows: Vec<MusterQuestion>,
}

/// One answer that can be chosen, and its points.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Answer {
    pub key: String,
    /// `None` where our copy of the paper is illegible.
    pub points: Option<u32>,
    #[serde(default)]
    pub unsure: bool,
    #[serde(default)]
    pub meaning: Text,
}

/// Where an answer's points come from.
#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    Published,
    /// Legible, but matched to its answer by reading order only.
    Unsure,
    Typed,
}

pub fn answer(muster: &Muster, row: MusterQuestion) -> Option<&'static Answer> {
    let given = muster.answers.get(row.key()).level;
    tables()
        .answers
        .get(&row)?
        .iter()
        .find(|answer| answer.key == *given)
}

fn typed(muster: &Muster, row: MusterQuestion) -> Option<u32> {
    muster
        .points
        .get(&row)
        .copied()
        .flatten()
        .map(|points| points.get())
}

/// The rows that give a question's total: itself if its total is typed.
pub fn counted(
    muster: &Muster,
    question: &Question,
) -> Vec<(MusterQuestion, Option<(u32, Origin)>)> {
    let published = |row| {
        let answer = answer(muster, row)?;
        Some((
            answer.points?,
            if answer.unsure {
                Origin::Unsure
            } else {
                Origin::Published
            },
        ))
    };
    let points = |row: &MusterQuestion| {
        (
            *row,
            typed(muster, *row)
                .map(|points| (points, Origin::Typed))
                .or_else(|| published(*row)),
        )
    };
    match typed(muster, question.key) {
        Some(_) => vec![points(&question.key)],
        None => question.rows.iter().map(points).collect(),
    }
}

/// In the order of `MusterPsf`. Higher is worse.
pub fn rankings(muster: &Muster, flags: &mut Flags) -> Result<[u32; 6], HepiError> {
    let mut rankings = [0; 6];
    let mut rows = Vec::new();
    for question in &tables().questions {
        for (row, points) in counted(muster, question) {
            for psf in &question.feeds {
                rankings[*psf as usize] += points.map_or(0, |(points, _)| points);
            }
            rows.push((row.number(), points.map(|(_, origin)| origin)));
        }
    }
    let with = |wanted: Option<Origin>| {
        let names = listed(
            rows.iter()
                .filter(|(_, origin)| *origin == wanted)
                .map(|(row, _)| row),
        );
        Some(names).filter(|names| !names.is_empty())
    };
    if let Some(names) = with(None) {
        return Err(HepiError::Unanswered { names });
    }
    if let Some(names) = with(Some(Origin::Typed)) {
        flags.note(format!("points typed by the analyst: {names}"));
    }
    if let Some(names) = with(Some(Origin::Unsure)) {
        flags.note(format!(
            "points that are uncertain in our copy of the paper: {names}"
        ));
    }
    Ok(rankings)
}

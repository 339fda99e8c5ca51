//! The analytic hierarchy process: weights from pairwise comparisons, with their consistency.

pub(crate) mod choice;
mod error;
pub(crate) mod worksheet;

pub use error::AhpError;
use serde::Deserialize;

use super::{
    panel::{self, Panel},
    sheet::{Flags, listed},
};
use crate::model::{
    Id, List, figure,
    methods::{Comparisons, Judge, Named},
};

template!("ahp.yaml");

/// AHP's constants, from its template.
#[derive(Deserialize)]
pub struct Tables {
    random_index: Vec<f64>,
    acceptable_ratio: f64,
    advised_items: usize,
    criteria: List<Named>,
    candidates: List<Named>,
}

/// The weights that pairwise comparisons give, and how consistent they are.
#[derive(Clone, Debug, PartialEq)]
pub struct Priorities {
    /// The principal eigenvector, scaled to add to 1.
    pub weights: Vec<f64>,
    pub lambda: f64,
    pub consistency_index: f64,
    pub consistency_ratio: f64,
}

/// Items that are compared with each other.
#[derive(Clone)]
pub struct Group {
    /// Under which a judge's comparisons of them are stored.
    pub key: Id,
    pub title: String,
    pub items: Panel,
}

/// How many times more the first item matters than the second.
fn ratio(
    given: &Comparisons,
    first: &(Id, String),
    second: &(Id, String),
) -> Result<f64, AhpError> {
    let names = || [first.1.clone(), second.1.clone()];
    let score = |item: &Id| {
        given
            .scores
            .get(item)
            .copied()
            .flatten()
            .map(|score| f64::from(score.get()))
    };
    match (
        given.pair(&first.0, &second.0),
        given.pair(&second.0, &first.0),
    ) {
        (Some(_), Some(_)) => Err(AhpError::ComparedBothWays { names: names() }),
        (Some(ratio), None) => Ok(ratio.get()),
        (None, Some(ratio)) => Ok(ratio.get().recip()),
        (None, None) => match score(&first.0).zip(score(&second.0)) {
            Some((one, other)) if one >= other => Ok(2.0 * (one - other) + 1.0),
            Some((one, other)) => Ok((2.0 * (other - one) + 1.0).recip()),
            None => Err(AhpError::NotCompared { names: names() }),
        },
    }
}

pub fn priorities(items: &[(Id, String)], given: &Comparisons) -> Result<Priorities, AhpError> {
    let size = items.len();
    let indices = &tables().random_index;
    let random = size.checked_sub(1).and_then(|index| indices.get(index));
    let random = random.ok_or(AhpError::WrongSize {
        size,
        most: indices.len(),
    })?;
    let mut matrix = vec![vec![1.0; size]; size];
    for row in 0..size {
        for column in row + 1..size {
            matrix[row][column] = ratio(given, &items[row], &items[column])?;
            matrix[column][row] = matrix[row][column].recip();
        }
    }
    let mut weights = vec![1.0 / size as f64; size];
    let mut lambda = size as f64;
    // Power iteration converges for every positive matrix, and for entries within 1/9 to 9 well inside this limit.
    for _ in 0..5000 {
        let times = |row: &Vec<f64>| {
            row.iter()
                .zip(&weights)
                .map(|(cell, weight)| cell * weight)
                .sum()
        };
        let product: Vec<f64> = matrix.iter().map(times).collect();
        lambda = product.iter().sum();
        let next: Vec<f64> = product.iter().map(|entry| entry / lambda).collect();
        let settled = next
            .iter()
            .zip(&weights)
            .all(|(new, old)| (new - old).abs() < 1e-14);
        weights = next;
        if settled {
            break;
        }
    }
    let excess = Some(lambda - size as f64).filter(|excess| *excess > 1e-11 && size > 2);
    let consistency_index = excess.map_or(0.0, |excess| excess / (size as f64 - 1.0));
    let consistency_ratio = excess.map_or(0.0, |_| consistency_index / random);
    Ok(Priorities {
        weights,
        lambda,
        consistency_index,
        consistency_ratio,
    })
}

impl Group {
    pub fn of_judge(&self, judge: &Judge) -> Result<Priorities, AhpError> {
        priorities(
            &self.items,
            &judge
                .comparisons
                .get(&self.key)
                .cloned()
                .unwrap_or_default(),
        )
    }

    /// The mean of the judges' weights. A judge who has not finished is left out, which is a gap.
    pub fn weights(&self, judges: &List<Judge>, flags: &mut Flags) -> Result<Vec<f64>, AhpError> {
        let title = &self.title;
        let mut finished = Vec::new();
        let mut unfinished = Vec::new();
        for (judge, (_, name)) in judges.iter().zip(panel::judges(judges)) {
            match self.of_judge(judge) {
                Ok(own) => {
                    if own.consistency_ratio > tables().acceptable_ratio {
                        let ratio = figure(own.consistency_ratio);
                        let limit = tables().acceptable_ratio;
                        flags.warn(
                            "ahp-inconsistent",
                            format!("{name} is inconsistent on {title}: the ratio is {ratio}, above {limit}"),
                        );
                    }
                    finished.push(own.weights);
                }
                Err(reason) => unfinished.push((name, reason)),
            }
        }
        if finished.is_empty() {
            let group = title.to_string();
            return Err(match unfinished.into_iter().next() {
                Some((_, reason)) => AhpError::Unfinished {
                    group,
                    reason: Box::new(reason),
                },
                None => AhpError::NoJudge { group },
            });
        }
        if !unfinished.is_empty() {
            let names = listed(unfinished.iter().map(|(name, _)| name));
            flags.gap(format!("{title}: not finished by, and so without, {names}"));
        }
        if self.items.len() > tables().advised_items {
            let most = tables().advised_items;
            flags.warn(
                "ahp-many-items",
                format!("{title}: more than {most} items are hard to compare consistently"),
            );
        }
        let mean = |index: usize| {
            finished.iter().map(|own| own[index]).sum::<f64>() / finished.len() as f64
        };
        Ok((0..self.items.len()).map(mean).collect())
    }
}

pub fn largest_ratio(groups: &[Group], judges: &List<Judge>) -> Option<f64> {
    let all = groups
        .iter()
        .flat_map(|group| judges.iter().filter_map(|judge| group.of_judge(judge).ok()));
    all.map(|own| own.consistency_ratio).reduce(f64::max)
}

//! Rank tests on paired columns, with the conventions of Noroozi (2013), section 7.3.3.1.

use std::f64::consts::{PI, SQRT_2};

/// The outcome of a statistical test.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Test {
    /// z for Wilcoxon's test, chi-square for Friedman's.
    pub statistic: f64,
    pub p: f64,
}

/// Rounded so that ties survive floating point.
fn settled(number: f64) -> f64 {
    (number * 1e12).round() / 1e12
}

/// The mid-rank of each value, and the sum of t^3 - t over the groups of t equal values.
fn ranks(values: &[f64]) -> (Vec<f64>, f64) {
    let mut order: Vec<usize> = (0..values.len()).collect();
    order.sort_by(|a, b| values[*a].total_cmp(&values[*b]));
    let mut ranks = vec![0.0; values.len()];
    let mut ties = 0.0;
    let mut below = 0.0;
    for group in order.chunk_by(|a, b| values[*a] == values[*b]) {
        let size = group.len() as f64;
        for index in group {
            ranks[*index] = below + (size + 1.0) / 2.0;
        }
        ties += size.powi(3) - size;
        below += size;
    }
    (ranks, ties)
}

/// The signed-rank test, two-sided and with no continuity correction. `None` if no pair differs.
pub fn wilcoxon(first: &[f64], second: &[f64]) -> Option<Test> {
    let differences = first.iter().zip(second).map(|(a, b)| settled(b - a));
    let differences: Vec<f64> = differences
        .filter(|difference| *difference != 0.0)
        .collect();
    differences.first()?;
    let (ranks, ties) = ranks(&differences.iter().map(|one| one.abs()).collect::<Vec<_>>());
    let signed = ranks.iter().zip(&differences);
    let rising: f64 = signed
        .filter(|(_, one)| **one > 0.0)
        .map(|(rank, _)| rank)
        .sum();
    let n = differences.len() as f64;
    let total = n * (n + 1.0) / 2.0;
    let deviation = (total * (2.0 * n + 1.0) / 12.0 - ties / 48.0).sqrt();
    let z = (rising.min(total - rising) - total / 2.0) / deviation;
    Some(Test {
        statistic: z,
        p: libm::erfc(z.abs() / SQRT_2),
    })
}

/// Friedman's test, corrected for ties. `None` if the columns never differ.
pub fn friedman(columns: &[Vec<f64>]) -> Option<Test> {
    let rows = columns.iter().map(Vec::len).min()?;
    let n = rows as f64;
    let k = columns.len() as f64;
    let mut sums = vec![0.0; columns.len()];
    let mut ties = 0.0;
    for row in 0..rows {
        let (ranks, tied) = ranks(
            &columns
                .iter()
                .map(|one| settled(one[row]))
                .collect::<Vec<_>>(),
        );
        for (sum, rank) in sums.iter_mut().zip(ranks) {
            *sum += rank;
        }
        ties += tied;
    }
    let correction = Some(1.0 - ties / (n * k * (k * k - 1.0))).filter(|left| *left > 0.0)?;
    let squares: f64 = sums.iter().map(|sum| sum * sum).sum();
    let statistic =
        (12.0 * squares / (n * k * (k + 1.0)) - 3.0 * n * (k + 1.0)).max(0.0) / correction;
    Some(Test {
        statistic,
        p: chi_square_tail(statistic, columns.len() - 1),
    })
}

/// By the recurrence that steps the degrees of freedom up by two.
fn chi_square_tail(statistic: f64, freedom: usize) -> f64 {
    let half = statistic / 2.0;
    let (mut tail, mut term, mut shape) = match freedom % 2 {
        1 => (
            libm::erfc(half.sqrt()),
            2.0 * (half / PI).sqrt() * (-half).exp(),
            1.5,
        ),
        _ => (0.0, (-half).exp(), 1.0),
    };
    for _ in 0..freedom / 2 {
        tail += term;
        term *= half / shape;
        shape += 1.0;
    }
    tail.min(1.0)
}

/// The significance level of each test when every pair of these columns is compared at 0.05 in all.
pub fn bonferroni(columns: usize) -> f64 {
    0.05 / (columns * columns.saturating_sub(1) / 2).max(1) as f64
}

/// Interpolated at the sorted position (n + 1) p, and held to the ends.
pub fn quantile(values: &[f64], p: f64) -> Option<f64> {
    let mut sorted = values.to_vec();
    sorted.sort_by(f64::total_cmp);
    let last = sorted.len().checked_sub(1)? as f64;
    let position = ((last + 2.0) * p - 1.0).clamp(0.0, last);
    let below = sorted.get(position as usize)?;
    let above = sorted.get(position.ceil() as usize)?;
    Some(below + (above - below) * position.fract())
}

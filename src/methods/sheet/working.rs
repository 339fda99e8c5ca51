//! The working behind a result, in a form that a screen or a report can lay out.

use crate::model::{figure, methods::RiskLevel, percent, significant};

/// One part of a method's working.
#[derive(Clone, Debug, PartialEq)]
pub enum Piece {
    Facts(Vec<(String, String)>),
    Table(Table),
    Note(String),
    Chart(Chart),
}

/// A table in the working.
#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    pub title: String,
    pub columns: Vec<String>,
    pub rows: Vec<Vec<String>>,
}

impl Table {
    /// Columns with no value in any row are left out.
    pub fn new<R: Into<Vec<String>>>(
        title: impl ToString,
        columns: &[&str],
        rows: impl IntoIterator<Item = R>,
    ) -> Self {
        let rows: Vec<Vec<String>> = rows.into_iter().map(Into::into).collect();
        let is_filled = |index: &usize| {
            rows.iter()
                .any(|row| row.get(*index).is_some_and(|cell| !cell.is_empty()))
        };
        let kept: Vec<usize> = (0..columns.len()).filter(is_filled).collect();
        let cells = |row: &Vec<String>| {
            kept.iter()
                .map(|index| row.get(*index).cloned().unwrap_or_default())
                .collect()
        };
        Self {
            title: title.to_string(),
            columns: kept.iter().map(|index| columns[*index].into()).collect(),
            rows: rows.iter().map(cells).collect(),
        }
    }
}

/// A chart in the working.
#[derive(Clone, Debug, PartialEq)]
pub struct Chart {
    pub title: String,
    pub plot: Plot,
}

/// The data of a chart.
#[derive(Clone, Debug, PartialEq)]
pub enum Plot {
    /// From zero, with a named line across them if there is a `limit`.
    Bars {
        unit: &'static str,
        bars: Vec<Bar>,
        limit: Option<(f64, &'static str)>,
    },
    /// HEPs, which span decades.
    Decades(Vec<Bar>),
    /// A positive quantity against `across`, with named points marked.
    Curve {
        across: &'static str,
        up: &'static str,
        points: Vec<(f64, f64)>,
        marks: Vec<(String, f64, f64)>,
    },
    /// A risk matrix: the text and level of each cell, row by row.
    Matrix {
        columns: Vec<String>,
        rows: Vec<(String, Vec<MatrixCell>)>,
    },
}

pub type MatrixCell = (String, Option<RiskLevel>);

/// One bar of a chart.
#[derive(Clone, Debug, PartialEq)]
pub struct Bar {
    pub label: String,
    pub value: f64,
    pub shown: String,
}

impl Bar {
    pub fn new(label: impl ToString, value: f64, shown: String) -> Self {
        Self {
            label: label.to_string(),
            value,
            shown,
        }
    }

    pub fn figure(label: impl ToString, value: f64) -> Self {
        Self::new(label, value, figure(value))
    }

    pub fn share(label: impl ToString, share: f64) -> Self {
        Self::new(label, share, percent(share))
    }
}

impl Piece {
    /// Facts with no value are left out.
    pub fn facts<'a>(facts: impl IntoIterator<Item = (&'a str, String)>) -> Self {
        let filled = facts.into_iter().filter(|(_, value)| !value.is_empty());
        Self::Facts(filled.map(|(name, value)| (name.into(), value)).collect())
    }

    pub fn table<R: Into<Vec<String>>>(
        title: impl ToString,
        columns: &[&str],
        rows: impl IntoIterator<Item = R>,
    ) -> Self {
        Self::Table(Table::new(title, columns, rows))
    }

    pub fn chart(title: impl ToString, plot: Plot) -> Self {
        Self::Chart(Chart {
            title: title.to_string(),
            plot,
        })
    }

    pub fn bars(
        title: impl ToString,
        unit: &'static str,
        bars: impl IntoIterator<Item = Bar>,
    ) -> Self {
        Self::chart(
            title,
            Plot::Bars {
                unit,
                bars: bars.into_iter().collect(),
                limit: None,
            },
        )
    }

    pub fn decades(title: impl ToString, bars: impl IntoIterator<Item = Bar>) -> Self {
        Self::chart(title, Plot::Decades(bars.into_iter().collect()))
    }

    pub fn is_empty(&self) -> bool {
        match self {
            Self::Facts(facts) => facts.is_empty(),
            Self::Table(table) => table.columns.is_empty(),
            Self::Note(note) => note.is_empty(),
            Self::Chart(chart) => match &chart.plot {
                Plot::Bars { bars, .. } | Plot::Decades(bars) => bars.is_empty(),
                Plot::Curve { points, .. } => points.is_empty(),
                Plot::Matrix { rows, .. } => rows.is_empty(),
            },
        }
    }
}

/// An intermediate value, with enough digits to redo the sum by hand.
pub fn exact(number: f64) -> String {
    significant(number, 5)
}

/// Without its binary rounding error, which could tip it over the edge of a band.
pub fn rounded(number: f64) -> f64 {
    format!("{number:.11e}").parse().unwrap_or(number)
}

/// The first few of some names, so that a message stays short however large the study.
pub fn listed(names: impl IntoIterator<Item = impl ToString>) -> String {
    const MOST: usize = 8;
    let mut names = names.into_iter();
    let shown: Vec<String> = names
        .by_ref()
        .take(MOST)
        .map(|name| name.to_string())
        .collect();
    match names.count() {
        0 => shown.join(", "),
        more => format!("{} and {more} more", shown.join(", ")),
    }
}

/// An item's title, or its kind and place in the list.
pub fn named(title: &str, kind: &str, index: usize) -> String {
    if title.is_empty() {
        format!("{kind} {}", index + 1)
    } else {
        title.into()
    }
}

/// The absolute and the relative change, such as `-0.0109 (-19 %)`.
pub fn change(before: Option<f64>, after: Option<f64>) -> String {
    let Some((before, after)) = before.zip(after) else {
        return String::new();
    };
    let step = rounded(after) - rounded(before);
    let sign = if after > before { "+" } else { "" };
    match (step, before) {
        (0.0, _) => "none".into(),
        (_, 0.0) => format!("{sign}{}", significant(step, 3)),
        _ => format!(
            "{sign}{} ({sign}{})",
            significant(step, 3),
            percent(step / before)
        ),
    }
}

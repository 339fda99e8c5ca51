//! Imported curves: an action's weight and rating for each factor, against that factor's ranking.

use std::{error::Error, str::FromStr};

use super::{Term, error::HepiError};
use crate::{
    methods::sheet::Flags,
    model::{
        AnyError, Choice, Keyed, Text,
        methods::{Count, CurvePoint, Curves, MusterPsf, Points},
        squash,
    },
};

/// What is wrong with a table of curves.
#[derive(Debug, thiserror::Error)]
pub enum CurveFileError {
    #[error("there are no rows. Give the columns {}", COLUMNS.join(", "))]
    NoRows,
    #[error("row {line}: there is no column `{name}`. The headings must name {}", COLUMNS.join(", "))]
    ColumnMissing { line: usize, name: &'static str },
    #[error("row {line}: there are two columns `{name}`. Remove one")]
    ColumnTwice { line: usize, name: &'static str },
    #[error("`{column}`: {error}")]
    BadCell {
        column: &'static str,
        error: AnyError,
    },
    #[error("it has more cells than the headings. Put a number with a decimal comma in quotes")]
    TooManyCells,
    #[error("action {action} has {psf} at ranking {ranking} twice. Remove one")]
    PointTwice {
        action: Count,
        psf: MusterPsf,
        ranking: Points,
    },
    #[error("row {line}: {reason}")]
    InRow {
        line: usize,
        reason: Box<CurveFileError>,
    },
    #[error("there are no points under the headings")]
    NoPoints,
    #[error("action {action}: {reason}")]
    InAction { action: Count, reason: HepiError },
}

type ActionCurves = Keyed<MusterPsf, Keyed<Points, CurvePoint>>;

/// Ranking, weight and rating, by rising ranking.
fn points(curves: &ActionCurves, psf: MusterPsf) -> Result<Vec<[f64; 3]>, HepiError> {
    let stored = curves.get(&psf).into_iter().flat_map(Keyed::iter);
    let complete = stored.map(|(ranking, point)| {
        Some([
            ranking.get().into(),
            point.weight?.get(),
            point.rating?.get(),
        ])
    });
    let points = complete
        .collect::<Option<Vec<_>>>()
        .filter(|points| points.len() >= 2);
    points.ok_or(HepiError::CurveTooShort { psf })
}

/// Straight lines between the points. Beyond either end, the end's value.
pub(super) fn read(
    curves: &ActionCurves,
    rankings: [u32; 6],
    flags: &mut Flags,
) -> Result<Vec<Term>, HepiError> {
    let term = |(psf, ranking): (&MusterPsf, u32)| {
        let points = points(curves, *psf)?;
        let ranking = f64::from(ranking);
        let upper = points
            .partition_point(|point| point[0] < ranking)
            .clamp(1, points.len() - 1);
        let below = points[upper - 1];
        let above = points[upper];
        let along = (ranking - below[0]) / (above[0] - below[0]);
        if !(0.0..=1.0).contains(&along) {
            flags.note(format!(
                "the ranking of {psf}, {ranking}, lies beyond its curve, whose end value is used"
            ));
        }
        let at =
            |index: usize| below[index] + (above[index] - below[index]) * along.clamp(0.0, 1.0);
        // Rounding must not lift an interpolated rating above the highest point.
        let optimal = points.iter().map(|point| point[2]).fold(0.0, f64::max);
        Ok(Term {
            weight: at(1),
            rating: at(2).min(optimal),
            optimal: Some(optimal),
        })
    };
    MusterPsf::ALL.iter().zip(rankings).map(term).collect()
}

const COLUMNS: [&str; 5] = ["action", "psf", "ranking", "weight", "rating"];

/// Reads CSV with a heading row, whichever of comma, semicolon and tab separates its cells.
pub fn from_csv(text: &str) -> Result<Curves, CurveFileError> {
    // Some spreadsheets name their separator on a line of its own. The line stays, to keep the row numbers.
    let named = text.trim_start_matches('"').starts_with("sep=");
    let text = if named {
        &text[text.find('\n').unwrap_or(text.len())..]
    } else {
        text
    };
    let headings = text
        .split(['\r', '\n'])
        .find(|line| COLUMNS.iter().all(|name| squash(line).contains(name)))
        .unwrap_or(text);
    let separator = [b',', b';', b'\t']
        .into_iter()
        .max_by_key(|sign| headings.bytes().filter(|byte| byte == sign).count());
    let mut builder = csv::ReaderBuilder::new();
    builder
        .delimiter(separator.unwrap_or(b','))
        .has_headers(false)
        .flexible(true);
    let rows = builder
        .from_reader(text.as_bytes())
        .into_records()
        .flatten()
        .map(|record| {
            let (line, byte) = record
                .position()
                .map_or((1, 0), |at| (at.line() as usize, at.byte() as usize));
            // The reader counts a row from the end of the one before.
            let skipped = text
                .bytes()
                .skip(byte)
                .take_while(|byte| b"\r\n".contains(byte));
            let cells = record
                .iter()
                .map(|cell| Text::from(cell).trim_matches('"').to_owned());
            (
                line + skipped.filter(|byte| *byte == b'\n').count(),
                cells.collect(),
            )
        });
    let rows: Vec<(usize, Vec<String>)> = rows.collect();
    // A title may stand above the headings.
    let first = rows
        .iter()
        .position(|(_, cells)| cells.iter().any(|cell| squash(cell) == COLUMNS[2]));
    from_rows(rows.into_iter().skip(first.unwrap_or_default()))
}

fn from_rows(
    rows: impl IntoIterator<Item = (usize, Vec<String>)>,
) -> Result<Curves, CurveFileError> {
    let mut rows = rows
        .into_iter()
        .filter(|(_, cells)| cells.iter().any(|cell| !cell.trim().is_empty()));
    let (line, headings) = rows.next().ok_or(CurveFileError::NoRows)?;
    let place = |name: &&'static str| match headings
        .iter()
        .enumerate()
        .filter(|(_, cell)| squash(cell) == *name)
        .collect::<Vec<_>>()[..]
    {
        [(index, _)] => Ok(index),
        [] => Err(CurveFileError::ColumnMissing { line, name }),
        _ => Err(CurveFileError::ColumnTwice { line, name }),
    };
    let places = COLUMNS.iter().map(place).collect::<Result<Vec<_>, _>>()?;
    let mut curves = Curves::default();
    for (line, cells) in rows {
        fn cell<T: FromStr<Err: Error + 'static>>(
            cells: &[String],
            places: &[usize],
            column: usize,
        ) -> Result<T, CurveFileError> {
            let text = cells.get(places[column]).map_or("", |cell| cell.trim());
            text.parse().map_err(|error| CurveFileError::BadCell {
                column: COLUMNS[column],
                error: AnyError::from(error),
            })
        }
        let mut add = || {
            if cells
                .iter()
                .skip(headings.len())
                .any(|cell| !cell.trim().is_empty())
            {
                return Err(CurveFileError::TooManyCells);
            }
            let action: Count = cell(&cells, &places, 0)?;
            let psf: MusterPsf = cell(&cells, &places, 1)?;
            let ranking: Points = cell(&cells, &places, 2)?;
            let point = CurvePoint {
                weight: Some(cell(&cells, &places, 3)?),
                rating: Some(cell(&cells, &places, 4)?),
            };
            match std::mem::replace(curves.entry(action).entry(psf).entry(ranking), point).weight {
                Some(_) => Err(CurveFileError::PointTwice {
                    action,
                    psf,
                    ranking,
                }),
                None => Ok(()),
            }
        };
        add().map_err(|reason: CurveFileError| CurveFileError::InRow {
            line,
            reason: Box::new(reason),
        })?;
    }
    curves.iter().next().ok_or(CurveFileError::NoPoints)?;
    for (action, own) in curves.iter() {
        MusterPsf::ALL
            .iter()
            .try_for_each(|psf| points(own, *psf).map(drop))
            .map_err(|reason| CurveFileError::InAction {
                action: *action,
                reason,
            })?;
    }
    Ok(curves)
}

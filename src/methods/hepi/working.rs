//! HEPI's working, with the origin of every number.

use super::{
    Rated, Stage, TermsOrigin, actions, cell, cell_text,
    error::HepiError,
    lines::Bound,
    questionnaire::{self, Origin},
    rate,
    shared_tables::{self, Worked},
    tables, with_its_phase,
};
use crate::{
    methods::{
        risk::matrix::{self, Cell},
        sheet::{Bar, Case, Flags, Piece, Table, exact},
    },
    model::{
        Choice,
        methods::{Muster, MusterAction, MusterHarm, MusterPsf, Shading},
        significant,
    },
};

/// The severities and the bands of the matrix.
pub(super) const MATRIX: (usize, usize) = (4, 3);

/// The lines support no more than two figures. Halves round up, as they do in the paper.
fn rough(hep: f64) -> String {
    significant(hep * (1.0 + 1e-12), 2)
}

fn hep_text(stage: &Stage) -> String {
    match &stage.hep {
        Ok(estimate) => match estimate.bound {
            None => rough(estimate.hep),
            Some(Bound::AtLeast) => format!("at least {}", rough(estimate.hep)),
            Some(Bound::Below) => format!("below {}", rough(estimate.hep)),
        },
        Err(_) => "not calibrated".into(),
    }
}

fn risk_text(stage: &Stage, severity: Option<MusterHarm>, shading: &Shading) -> String {
    let Some((severity, estimate)) = severity.zip(stage.hep.as_ref().ok()) else {
        return String::new();
    };
    let level = cell(severity, estimate.hep).and_then(|cell| cell.shade(shading));
    let level = level.map(|level| format!(" {level}")).unwrap_or_default();
    let bound = match estimate.bound {
        None => "",
        Some(Bound::AtLeast) => " or worse",
        Some(Bound::Below) => " or better",
    };
    format!("{}{level}{bound}", cell_text(severity, estimate.hep))
}

pub(super) fn rated(case: Case<'_>, action: &MusterAction) -> Result<Rated, HepiError> {
    let muster = &case.scenario.methods.muster;
    rate(
        &case.session.methods.hepi,
        muster,
        &with_its_phase(muster, action),
        &mut Flags::default(),
    )
}

/// Such as `0.04 2B, then 0.019 3B`.
pub(super) fn summary(case: Case<'_>, action: &MusterAction) -> String {
    let Ok(rated) = rated(case, action) else {
        return "no data".into();
    };
    let shading = &case.session.methods.hepi.risk_matrix;
    let text = |stage: &Stage, severity| {
        format!(
            "{} {}",
            hep_text(stage),
            risk_text(stage, severity, shading)
        )
        .trim()
        .to_owned()
    };
    let after = rated.after.map(|after| {
        after.map_or("no result".into(), |stage| {
            text(&stage, action.severity_after)
        })
    });
    let severity = with_its_phase(&case.scenario.methods.muster, action).severity;
    text(&rated.before, severity)
        + &after
            .map(|after| format!(", then {after}"))
            .unwrap_or_default()
}

fn is_asked(muster: &Muster) -> bool {
    !muster.answers.is_empty() || !muster.points.is_empty()
}

fn worked_action(case: Case<'_>, name: &str, action: &MusterAction, rated: &Rated) -> Worked {
    let data = &case.session.methods.hepi;
    let after = rated.after.as_ref();
    let rows = MusterPsf::ALL
        .iter()
        .zip(&rated.terms)
        .enumerate()
        .map(|(index, (psf, term))| {
            let mut row = vec![
                psf.to_string(),
                exact(term.weight),
                exact(term.rating),
                exact(term.weight * term.rating),
            ];
            if let Some(Ok(after)) = after {
                let percent = action
                    .improvements
                    .get(psf)
                    .copied()
                    .flatten()
                    .map(|percent| format!("{percent} %"));
                let new = after.ratings[index];
                row.extend([
                    term.optimal.map(exact).unwrap_or_default(),
                    percent.unwrap_or_default(),
                    exact(new),
                    exact(term.weight * new),
                ]);
            }
            row
        });
    let result = |stage: &Stage, severity| {
        let line = stage
            .hep
            .as_ref()
            .map_or_else(HepiError::to_string, |estimate| {
                format!("HEP {} on the {}", hep_text(stage), estimate.origin)
            });
        let risk =
            Some(risk_text(stage, severity, &data.risk_matrix)).filter(|risk| !risk.is_empty());
        format!(
            "SLI {}; {line}{}",
            exact(stage.sli),
            risk.map(|risk| format!("; risk {risk}"))
                .unwrap_or_default()
        )
    };
    let origin = match rated.origin {
        TermsOrigin::Imported => format!(
            "imported curves ({})",
            data.curves_source.or("no source recorded")
        ),
        TermsOrigin::Judged if is_asked(&case.scenario.methods.muster) => {
            "judged by the workshop; the rankings are only context".into()
        }
        TermsOrigin::Judged => "judged by the workshop".into(),
        TermsOrigin::Published => rated.origin.to_string(),
    };
    let scaled = if case.scenario.methods.muster.renormalise {
        ", renormalised to 1"
    } else {
        ""
    };
    Worked {
        name: name.into(),
        factors: Table::new(
            format!("Action {name}"),
            &[
                "Factor",
                "Weight",
                "Rating",
                "Product",
                "Optimal",
                "Gain",
                "New rating",
                "New product",
            ],
            rows,
        ),
        facts: vec![
            ("Weights and ratings", origin),
            ("Why", action.why.to_string()),
            (
                "Sum of weights",
                format!("{}{scaled}", exact(rated.weight_sum)),
            ),
            (
                "Main consequence for",
                action
                    .consequence
                    .map(|whom| whom.to_string())
                    .unwrap_or_default(),
            ),
            (
                if after.is_some() { "Before" } else { "Result" },
                result(&rated.before, action.severity),
            ),
            ("Measures", action.measures.to_string()),
            (
                "After",
                after
                    .map(|after| {
                        after.as_ref().map_or_else(
                            |reason| format!("no result: {reason}"),
                            |stage| result(stage, action.severity_after),
                        )
                    })
                    .unwrap_or_default(),
            ),
        ],
    }
}

pub(super) fn rankings_text(muster: &Muster) -> String {
    questionnaire::rankings(muster, &mut Flags::default()).map_or_else(
        |reason| format!("no result: {reason}"),
        |rankings| {
            let each = MusterPsf::ALL
                .iter()
                .zip(rankings)
                .map(|(psf, ranking)| format!("{psf} {ranking}"));
            each.collect::<Vec<_>>().join(", ")
        },
    )
}

fn answers_table(muster: &Muster) -> Piece {
    let counted = tables()
        .questions
        .iter()
        .flat_map(|question| questionnaire::counted(muster, question));
    let rows = counted.filter_map(|(row, points)| {
        let given = muster.answers.get(row.key());
        let (points, origin) = points?;
        let origin = match origin {
            Origin::Published => "published",
            Origin::Unsure => "published, uncertain",
            Origin::Typed => "typed",
        };
        Some([
            row.to_string(),
            given.level.replace('-', " "),
            points.to_string(),
            origin.into(),
            given.why.to_string(),
        ])
    });
    Piece::table(
        "Questionnaire",
        &["Question", "Answer", "Points", "Origin", "Why"],
        rows,
    )
}

fn hep_of(stage: &Stage) -> Option<f64> {
    stage.hep.as_ref().ok().map(|estimate| estimate.hep)
}

fn bars(name: &str, rated: &Rated) -> impl Iterator<Item = Bar> {
    let after = rated
        .after
        .iter()
        .flatten()
        .map(move |stage| (format!("{name}, mitigated"), stage));
    let stages = [(name.to_owned(), &rated.before)].into_iter().chain(after);
    stages.filter_map(|(name, stage)| Some(Bar::new(name, hep_of(stage)?, hep_text(stage))))
}

/// A muster action with its result, for the ranking.
struct RankedAction {
    name: String,
    action: MusterAction,
    rated: Result<Rated, HepiError>,
}

impl RankedAction {
    fn hep(&self) -> Option<f64> {
        hep_of(&self.rated.as_ref().ok()?.before)
    }

    fn bound(&self) -> Option<Bound> {
        self.rated.as_ref().ok()?.before.hep.as_ref().ok()?.bound
    }

    fn cell(&self) -> Option<Cell> {
        cell(self.action.severity?, self.hep()?)
    }
}

/// The worst cell first, then the highest HEP. Actions that share a bound are told apart by their index.
fn ranked(case: Case<'_>) -> Vec<RankedAction> {
    let rank = |(name, action): (String, MusterAction)| RankedAction {
        name,
        rated: rated(case, &action),
        action,
    };
    let mut all: Vec<RankedAction> = actions(&case.scenario.methods.muster).map(rank).collect();
    let index = |one: &RankedAction| {
        one.rated
            .as_ref()
            .map_or(f64::INFINITY, |rated| rated.before.sli)
    };
    all.sort_by(|one, other| {
        let by_cell =
            (one.cell().is_none(), one.cell()).cmp(&(other.cell().is_none(), other.cell()));
        let by_hep = other
            .hep()
            .unwrap_or(-1.0)
            .total_cmp(&one.hep().unwrap_or(-1.0));
        by_cell
            .then(by_hep)
            .then(index(one).total_cmp(&index(other)))
    });
    all
}

/// What the counts in the matrix do not show.
fn matrix_caveat(all: &[RankedAction]) -> String {
    let placed = || all.iter().filter(|one| one.cell().is_some());
    let with_bound = |bound: Bound| placed().filter(|one| one.bound() == Some(bound)).count();
    let remarks = [
        (
            all.len() - placed().count(),
            "left out, for lack of a severity or a HEP",
        ),
        (
            with_bound(Bound::AtLeast),
            "placed by a lower limit, so that the true cell may be worse",
        ),
        (
            with_bound(Bound::Below),
            "placed by an upper limit, so that the true cell may be better",
        ),
    ];
    let remarks: Vec<String> = remarks
        .iter()
        .filter(|(count, _)| *count > 0)
        .map(|(count, remark)| format!("{count} {remark}"))
        .collect();
    if remarks.is_empty() || placed().next().is_none() {
        return String::new();
    }
    format!(
        "The matrix of {} actions has {}.",
        all.len(),
        remarks.join("; ")
    )
}

pub(super) fn muster(case: Case<'_>) -> Vec<Piece> {
    let muster = &case.scenario.methods.muster;
    let shading = &case.session.methods.hepi.risk_matrix;
    let all = ranked(case);
    let cells: Vec<Cell> = all.iter().filter_map(RankedAction::cell).collect();
    let rows = all.iter().map(
        |RankedAction {
             name,
             action,
             rated,
         }| match rated {
            Err(_) => vec![name.clone(), String::from("no data")],
            Ok(rated) => {
                let cells = |stage: &Stage, severity| {
                    [
                        exact(stage.sli),
                        hep_text(stage),
                        risk_text(stage, severity, shading),
                    ]
                };
                let after = rated
                    .after
                    .iter()
                    .flatten()
                    .flat_map(|stage| cells(stage, action.severity_after));
                [name.clone(), rated.origin.to_string()]
                    .into_iter()
                    .chain(cells(&rated.before, action.severity))
                    .chain(after)
                    .collect()
            }
        },
    );
    let scored = || {
        all.iter().filter_map(
            |RankedAction {
                 name,
                 action,
                 rated,
             }| Some((name, action, rated.as_ref().ok()?)),
        )
    };

    let mut pieces = vec![
        Piece::facts([
            ("Person", muster.person.to_string()),
            (
                "Rankings",
                if is_asked(muster) {
                    rankings_text(muster)
                } else {
                    String::new()
                },
            ),
        ]),
        Piece::table(
            "Actions, the worst cell first",
            &[
                "Action",
                "Origin",
                "SLI",
                "HEP",
                "Risk",
                "SLI after",
                "HEP after",
                "Risk after",
            ],
            rows,
        ),
        Piece::decades(
            "HEP of each action",
            scored().flat_map(|(name, _, rated)| bars(name, rated)),
        ),
        matrix::chart(MATRIX, &cells, |cell| cell.shade(shading)),
        Piece::Note(matrix_caveat(&all)),
        answers_table(muster),
    ];
    let unscored = all.iter().filter_map(
        |RankedAction {
             name,
             action,
             rated,
         }| {
            let words = [
                name.clone(),
                rated.as_ref().err()?.to_string(),
                action.why.to_string(),
                action.measures.to_string(),
            ];
            Some(words).filter(|_| !action.why.is_empty() || !action.measures.is_empty())
        },
    );
    pieces.push(Piece::table(
        "Actions with no result",
        &["Action", "Missing", "Why", "Measures"],
        unscored,
    ));
    let worked = scored().map(|(name, action, rated)| worked_action(case, name, action, rated));
    pieces.extend(shared_tables::pieces(worked));
    pieces
}

pub(super) fn event(case: Case<'_>) -> Vec<Piece> {
    let wanted = case
        .event
        .hepi
        .as_ref()
        .and_then(|link| link.action.as_ref());
    let found =
        actions(&case.scenario.methods.muster).find(|(_, action)| Some(&action.id) == wanted);
    let pieces = found.and_then(|(name, action)| {
        let rated = rated(case, &action).ok()?;
        let chart = Piece::decades("HEP of the action", bars(&name, &rated));
        Some(
            shared_tables::pieces([worked_action(case, &name, &action, &rated)])
                .into_iter()
                .chain([chart])
                .collect(),
        )
    });
    pieces.unwrap_or_default()
}

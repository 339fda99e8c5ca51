//! Each task's cell: the severity of getting it wrong, and the decade of its HEP.

use super::{error::RiskError, series, tables, words};
use crate::{
    methods::{
        Quantity,
        sheet::{
            Case, Form, InputSlot, Piece, Plot, Scope, Sheet, Style, listed, no_parts, point_value,
            rounded,
        },
    },
    model::{
        Choice, Event,
        methods::{Harm, HepBand, RiskLevel, Shading},
    },
};

pub static SHEET: Sheet = Sheet {
    key: "risk_matrix",
    scope: Scope::Scenario(|scenario| !scenario.methods.severities.is_empty()),
    words,
    assess,
    explain,
    form,
    parts: no_parts,
    distribution: point_value,
};

/// `None` below the matrix.
pub fn band(hep: f64) -> Option<HepBand> {
    let hep = rounded(hep);
    tables()
        .bands
        .iter()
        .find(|(_, lowest)| hep >= **lowest)
        .map(|(band, _)| *band)
}

/// A place in the risk matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Cell(pub Harm, pub HepBand);

impl std::fmt::Display for Cell {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "{}{}", self.0 as u8 + 1, self.1)
    }
}

impl Cell {
    /// A HEP below the matrix is put in its last band.
    pub fn of(severity: Harm, hep: f64) -> Self {
        Self(severity, band(hep).unwrap_or(HepBand::D))
    }

    pub fn shade(self, shading: &Shading) -> Option<RiskLevel> {
        *shading.get(&self.0)?.get(&self.1)?
    }

    fn placeholder(self) -> RiskLevel {
        let sum = self.0 as u8 + self.1 as u8 + 2;
        tables()
            .placeholder
            .iter()
            .find(|(_, most)| sum <= **most)
            .map_or(RiskLevel::Low, |(level, _)| *level)
    }

    pub fn level(self, shading: &Shading) -> RiskLevel {
        self.shade(shading).unwrap_or_else(|| self.placeholder())
    }
}

/// The matrix of the first `size` severities and bands, with how many of `placed` are in each cell.
pub fn chart(
    (severities, bands): (usize, usize),
    placed: &[Cell],
    level: impl Fn(Cell) -> Option<RiskLevel>,
) -> Piece {
    let bands = || tables().bands.iter().take(bands);
    let row = |severity: &Harm| {
        let cells = bands().map(|(band, _)| Cell(*severity, *band)).map(|cell| {
            let count = placed.iter().filter(|placed| **placed == cell).count();
            (
                if count == 0 {
                    String::new()
                } else {
                    count.to_string()
                },
                level(cell),
            )
        });
        (severity.to_string(), cells.collect())
    };
    let columns = bands()
        .map(|(band, lowest)| format!("{band}: from {lowest}"))
        .collect();
    let rows = Harm::ALL
        .iter()
        .take(if placed.is_empty() { 0 } else { severities })
        .map(row)
        .collect();
    Piece::chart(
        "How many are in each cell, by severity and HEP",
        Plot::Matrix { columns, rows },
    )
}

/// A choice for each cell of the first `size` severities and bands.
pub fn shading_rows(
    form: &mut Form,
    (severities, bands): (usize, usize),
    shading: &InputSlot<Shading>,
    unset: fn(Cell) -> String,
) {
    form.styled(Style::Levels);
    for severity in Harm::ALL.iter().take(severities) {
        for band in HepBand::ALL.iter().take(bands) {
            let cell = Cell(*severity, *band);
            let slot = shading.key(severity).key(band);
            form.choice(&format!("levels{cell}"), format!("Cell {cell}"), &slot)
                .aside(if slot.value.is_none() {
                    unset(cell)
                } else {
                    String::new()
                });
        }
    }
}

const SIZE: (usize, usize) = (5, 4);

/// The tasks, the worst cell first.
fn placed(case: Case<'_>) -> Vec<(&Event, Quantity, Option<Cell>)> {
    let place = |(task, hep): (_, Quantity)| {
        let task: &Event = task;
        let severity = case
            .scenario
            .methods
            .severities
            .get(&task.id)
            .and_then(|held| held.severity);
        let cell = severity
            .zip(hep.value)
            .map(|(severity, hep)| Cell::of(severity, hep));
        (task, hep, cell)
    };
    series::rated(case).into_iter().map(place).collect()
}

fn assess(case: Case<'_>) -> Quantity {
    let tasks = placed(case);
    let shading = &case.session.methods.risk_matrix;
    let names = |select: &dyn Fn(&Quantity, Option<Cell>) -> bool| {
        let chosen = tasks.iter().filter(|(_, hep, cell)| select(hep, *cell));
        Some(listed(chosen.map(|(task, ..)| task.label()))).filter(|names| !names.is_empty())
    };
    let cells = || tasks.iter().filter_map(|(.., cell)| *cell);
    Quantity::reach(|flags| {
        cells().next().ok_or(RiskError::NothingPlaced)?;
        if let Some(names) = names(&|hep, cell| cell.is_none() || hep.is_provisional()) {
            flags.gap(format!("these lack a severity or a firm HEP: {names}"));
        }
        if let Some(names) = names(&|hep, _| hep.value.is_some_and(|hep| band(hep).is_none())) {
            flags.note(format!("below the matrix, and placed in band D: {names}"));
        }
        if cells().any(|cell| cell.shade(shading).is_none()) {
            flags.note("the levels are our placeholder, not the company's criteria");
        }
        if let Some(names) =
            names(&|_, cell| cell.is_some_and(|cell| cell.level(shading) == RiskLevel::High))
        {
            flags.warn("high-risk-task", format!("at high risk: {names}"));
        }
        let count =
            |level: &RiskLevel| cells().filter(|cell| cell.level(shading) == *level).count();
        let counts = listed(
            RiskLevel::ALL
                .iter()
                .map(|level| format!("{} {level}", count(level))),
        );
        Ok(Quantity::of(count(&RiskLevel::High) as f64, counts))
    })
}

fn explain(case: Case<'_>) -> Vec<Piece> {
    let mut tasks = placed(case);
    let shading = &case.session.methods.risk_matrix;
    tasks.sort_by_key(|(.., cell)| (cell.is_none(), cell.map(|cell| (cell.level(shading), cell))));
    let rows = tasks.iter().map(|(task, hep, cell)| {
        let level = cell.map(|cell| {
            cell.shade(shading).map_or_else(
                || format!("{} (placeholder)", cell.placeholder()),
                |level| level.to_string(),
            )
        });
        let why = case
            .scenario
            .methods
            .severities
            .get(&task.id)
            .map(|held| held.why.to_string());
        let cell = cell.map_or("not placed".into(), |cell| cell.to_string());
        [
            task.label().into(),
            hep.shown(),
            cell,
            level.unwrap_or_default(),
            why.unwrap_or_default(),
        ]
    });
    let cells: Vec<Cell> = tasks.iter().filter_map(|(.., cell)| *cell).collect();
    vec![
        chart(SIZE, &cells, |cell| Some(cell.level(shading))),
        Piece::table(
            "Tasks, the worst cell first",
            &["Task", "HEP", "Cell", "Risk", "Consequence"],
            rows,
        ),
    ]
}

fn form(case: Case<'_>, form: &mut Form) {
    form.styled(Style::Levels);
    let shading = at!(case.study_slot(), risk_matrix);
    let severities = at!(case.methods_slot(), severities);
    let origin = if shading.value.is_empty() {
        "our placeholder"
    } else {
        "the company's"
    };
    form.page("levels", "Levels of the cells", origin, |form| {
        shading_rows(form, SIZE, &shading, |cell| {
            format!("{}, our placeholder", cell.placeholder())
        });
    });
    form.heading("Severity of getting each task wrong");
    for (index, (task, _, cell)) in placed(case).into_iter().enumerate() {
        let held = severities.key(&task.id);
        form.choice(
            &format!("severity{}", index + 1),
            task.label(),
            &at!(held, severity),
        )
        .why(&at!(held, why))
        .aside(
            cell.map(|cell| format!("{cell} {}", cell.level(&shading.value)))
                .unwrap_or_default(),
        )
        .describe(|index| {
            Some((
                String::new(),
                tables().severities.get(Harm::ALL.get(index)?)?.to_string(),
            ))
        });
    }
}

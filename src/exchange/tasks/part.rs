//! One set of task steps in a file: a sheet, one scenario's rows of it, or a document.

use super::{
    columns::{EXPECTED, Header},
    document::Document,
    error::ChoiceError,
    grid::{Fault, Grid, brief, column_letters},
    roles::Role,
    rows,
    steps::Steps,
};
use crate::{exchange::listing, model::squash, store::Error, yaml};

/// Steps that can be imported, or why they cannot.
#[derive(Clone, Debug)]
pub struct Part {
    /// Empty if the file has just this one.
    pub name: String,
    pub steps: Result<Steps, Error>,
    /// How much it looks like a task table.
    pub(super) merit: usize,
    /// A table that reading the whole document reads too.
    pub is_in_the_document: bool,
    table: Option<Table>,
}

/// Kept so that it can be read again with other columns.
#[derive(Clone, Debug)]
struct Table {
    file: String,
    grid: Grid,
    header: Header,
}

/// A column, as the user is asked about it.
pub struct Column {
    pub index: usize,
    /// Its heading, or else its letter.
    pub name: String,
    pub first_cell: String,
    pub role: Option<Role>,
}

pub fn located(file: &str, sheet: &str, Fault { row, message }: Fault) -> Error {
    match row {
        Some(row) if !sheet.is_empty() => {
            Error::new(file, format!("sheet `{sheet}`, row {row}: {message}"))
        }
        _ => Error::within(file, yaml::Error::new(row, message)),
    }
}

impl Table {
    fn steps(&self) -> Result<Steps, Error> {
        let mut steps = self
            .check()
            .and_then(|()| rows::read(&self.grid.rows, &self.header))
            .map_err(|fault| located(&self.file, &self.grid.name, fault))?;
        steps.remarks.splice(..0, self.grid.remarks.iter().cloned());
        Ok(steps)
    }

    fn check(&self) -> Result<(), Fault> {
        let fault = |message: String| Err(Fault { row: None, message });
        if self.header.column(Role::Title).is_none() {
            return fault(format!(
                "no task steps were found. {EXPECTED}, or use `hra import --column B=title`"
            ));
        }
        let is_read = |(row, column): &&(usize, usize)| {
            *row > self.header.row.number && self.header.roles.contains_key(column)
        };
        let mut rows: Vec<usize> = self
            .grid
            .unworked_formulas
            .iter()
            .filter(is_read)
            .map(|(row, _)| *row)
            .collect();
        rows.dedup();
        if rows.is_empty() {
            return Ok(());
        }
        fault(format!(
            "sheet `{}` has formulas that were saved without their results, in rows {}. Open it in Excel or LibreOffice and save it",
            self.grid.name,
            listing(&rows)
        ))
    }
}

impl Part {
    /// The whole of it, and then each of its tables.
    pub(super) fn of_document(document: Document, file: &str) -> Vec<Self> {
        let tables = document.tables.iter().flat_map(|(_, grid)| {
            Self::of_grid(
                &Grid {
                    remarks: document.remarks.clone(),
                    ..grid.clone()
                },
                file,
            )
        });
        let mut parts: Vec<Self> = tables.collect();
        if document.lines.is_empty() && document.tables.len() == 1 {
            return parts;
        }
        for part in &mut parts {
            part.is_in_the_document = true;
        }
        let name = if parts.is_empty() {
            ""
        } else {
            "Whole document"
        };
        let steps = document.steps().map_err(|fault| located(file, "", fault));
        parts.insert(
            0,
            Self {
                name: name.into(),
                steps,
                merit: usize::MAX,
                is_in_the_document: false,
                table: None,
            },
        );
        parts
    }

    pub(super) fn of_grid(grid: &Grid, file: &str) -> Vec<Self> {
        let Some(first) = grid
            .rows
            .iter()
            .take(50)
            .rev()
            .max_by_key(|row| row.cells.len())
        else {
            return Vec::new();
        };
        let known = Header::find(&grid.rows).or_else(|| Header::guess(&grid.rows));
        let title = squash(&grid.name);
        let is_named_so = ["task", "hta", "tta", "oppgave", "step"]
            .iter()
            .any(|word| title.contains(word));
        let merit = match &known {
            None => 0,
            Some(_) if grid.hidden => 1,
            Some(header) => 1 + header.merit() + if is_named_so { 100 } else { 0 },
        };
        let header = known.unwrap_or_else(|| Header {
            row: first.clone(),
            ..Header::default()
        });
        let groups = header.by_scenario(&grid.rows);
        let is_one_of_several = groups.len() > 1;
        let part = |(scenario, rows)| {
            let grid = Grid {
                rows,
                name: grid.name.clone(),
                hidden: grid.hidden,
                remarks: grid.remarks.clone(),
                unworked_formulas: grid.unworked_formulas.clone(),
            };
            let name = if is_one_of_several {
                scenario
            } else {
                grid.name.clone()
            };
            let table = Table {
                file: file.into(),
                grid,
                header: header.clone(),
            };
            Self {
                name,
                steps: table.steps(),
                merit,
                is_in_the_document: false,
                table: Some(table),
            }
        };
        groups.into_iter().map(part).collect()
    }

    /// Empty unless it is a table.
    pub fn columns(&self) -> Vec<Column> {
        let Some(Table { grid, header, .. }) = &self.table else {
            return Vec::new();
        };
        let body = || {
            grid.rows
                .iter()
                .filter(|row| row.number > header.row.number)
        };
        let indices: std::collections::BTreeSet<usize> = body()
            .chain([&header.row])
            .flat_map(|row| row.cells.keys().copied())
            .collect();
        let column = |index: usize| Column {
            index,
            name: header.name(index),
            first_cell: brief(
                body()
                    .map(|row| row.cell(index))
                    .find(|cell| !cell.is_empty())
                    .unwrap_or_default(),
            ),
            role: header.roles.get(&index).copied(),
        };
        indices.into_iter().map(column).collect()
    }

    /// By its heading or its letter.
    pub fn column_named(&self, name: &str) -> Result<usize, ChoiceError> {
        let columns = self.columns();
        let by_heading = columns
            .iter()
            .find(|column| squash(&column.name) == squash(name));
        let found = by_heading.or_else(|| {
            columns
                .iter()
                .find(|column| column_letters(column.index).eq_ignore_ascii_case(name.trim()))
        });
        found.map(|column| column.index).ok_or_else(|| {
            match &columns
                .iter()
                .map(|column| &column.name)
                .collect::<Vec<&String>>()[..]
            {
                [] => ChoiceError::NoTable,
                names => ChoiceError::UnknownColumn {
                    name: name.into(),
                    columns: names.iter().copied().cloned().collect(),
                },
            }
        })
    }

    /// `None` leaves the column out.
    pub fn assign(&mut self, column: usize, role: Option<Role>) {
        let Some(table) = &mut self.table else { return };
        let is_unique = matches!(role, Some(Role::Number | Role::Depth | Role::Duration));
        table
            .header
            .roles
            .retain(|held, its_role| *held != column && !(is_unique && Some(*its_role) == role));
        table.header.roles.extend(role.map(|role| (column, role)));
        self.steps = table.steps();
    }
}

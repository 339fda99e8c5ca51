//! The rows of a table as steps and plans.

use std::collections::BTreeMap;

use super::{
    columns::Header,
    durations,
    grid::{Fault, GridRow, brief, column_letters},
    hierarchy::{Entry, Hierarchy, Marker, Unit, append},
    markers::LineReader,
    number::{self, Number},
    roles::{FIELDS, Role},
    steps::Steps,
};
use crate::model::{HumanError, Task, squash};

pub fn read(rows: &[GridRow], header: &Header) -> Result<Steps, Fault> {
    let mut hierarchy = Hierarchy::new(Unit::Row);
    add(rows, header, &mut hierarchy)?;
    Ok(hierarchy.finish())
}

pub fn add(rows: &[GridRow], header: &Header, hierarchy: &mut Hierarchy) -> Result<(), Fault> {
    let (above, body) = rows.split_at(rows.partition_point(|row| row.number <= header.row.number));
    let titles: Vec<usize> = header.columns(Role::Title).collect();
    let lines = LineReader::new(
        body.iter()
            .flat_map(|row| titles.iter().map(|column| row.cell(*column)))
            .filter(|cell| !cell.is_empty()),
    );
    let current = vec![String::new(); titles.len()];
    let mut reader = Reader {
        header,
        titles,
        current,
        lines,
        hierarchy,
        unread_times: Vec::new(),
        unread: BTreeMap::new(),
    };
    for row in above.iter().filter(|row| row.number < header.row.number) {
        reader.skip(row, "above the headings");
    }
    for row in body.iter().filter(|row| !header.repeats(row)) {
        reader.row(row)?;
    }
    for (column, (row, text)) in reader.unread {
        reader
            .hierarchy
            .remarks
            .push(match header.row.cell(column) {
                "" => {
                    format!(
                        "Skipped column {}, which has no heading; row {row} has `{}` in it.",
                        column_letters(column),
                        brief(text)
                    )
                }
                heading => {
                    format!(
                        "Skipped the column `{}`. Say what it holds to keep it.",
                        brief(heading)
                    )
                }
            });
    }
    if !reader.unread_times.is_empty() {
        let rows = crate::exchange::listing(&reader.unread_times);
        reader.hierarchy.remarks.push(format!("These rows have a time that is unclear, which went to the notes: {rows}. Give one time, or low/likely/high, with its unit in the cell or the heading."));
    }
    Ok(())
}

/// Hands a table's rows to the hierarchy.
struct Reader<'a> {
    header: &'a Header,
    titles: Vec<usize>,
    /// The latest text of each title column.
    current: Vec<String>,
    lines: LineReader,
    hierarchy: &'a mut Hierarchy,
    /// The rows whose duration is unclear.
    unread_times: Vec<usize>,
    /// The first cell of each column that is not read.
    unread: BTreeMap<usize, (usize, &'a str)>,
}

impl<'a> Reader<'a> {
    fn skip(&mut self, row: &GridRow, why: &str) {
        let text = row.text();
        self.hierarchy.remarks.push(format!(
            "Skipped row {}, {why}: `{}`.",
            row.number,
            brief(&text)
        ));
    }

    fn cell(&self, row: &'a GridRow, role: Role) -> &'a str {
        self.header
            .column(role)
            .map_or("", |column| row.cell(column))
    }

    fn row(&mut self, row: &'a GridRow) -> Result<(), Fault> {
        // The rule under the headings of a Markdown table.
        if row
            .cells
            .values()
            .all(|cell| cell.trim().chars().all(|c| matches!(c, '-' | ':')))
        {
            return Ok(());
        }
        let details = self.details(row);
        let label = self.cell(row, Role::Number);
        let title = self
            .titles
            .iter()
            .rev()
            .map(|column| row.cell(*column))
            .find(|cell| !cell.is_empty())
            .unwrap_or_default();
        if let Some(form) = number::mangled(label) {
            let message = format!(
                "the step number `{label}` has been turned into {form}. Format the column as text and type it again"
            );
            return Err(Fault {
                row: Some(row.number),
                message,
            });
        }
        let number = number::parse(label);
        let words = format!("{label} {title}");
        // With its number merged down from the step above, or written beside it, a plan is still a plan.
        let own_plan = number::plan(title).filter(|(of, _)| {
            number.is_some()
                && (of.is_none() || *of == number)
                && self.hierarchy.has(number.as_ref())
        });
        if let Some((of, text)) = own_plan.or_else(|| number::plan(&words)) {
            let details = self.with_other_titles(row, title, details);
            self.hierarchy
                .plan(row.number, of.or(number), text, details);
        } else if label.is_empty() && title.is_empty() {
            if !self.hierarchy.extend_last(details) {
                self.skip(row, "which belongs to no step");
                return Ok(());
            }
        } else if squash(label) == "goal" {
            self.steps(row, Some(Number::new()), details);
        } else if number.is_none()
            && !label.is_empty()
            && (title.is_empty() || ["total", "sum"].contains(&&*squash(label)))
        {
            self.skip(row, "which is not a step");
            return Ok(());
        } else {
            if number.is_none() && !label.is_empty() {
                self.hierarchy.remarks.push(format!(
                    "Row {}: `{}` is not a step number, and was left out.",
                    row.number,
                    brief(label)
                ));
            }
            self.steps(row, number, details);
        }
        self.error(row);
        self.duration(row);
        Ok(())
    }

    fn labelled(&self, row: &GridRow, column: usize) -> String {
        format!("{}: {}", self.header.name(column), row.cell(column))
    }

    /// A plan's row may be the only one to have the titles to its left.
    fn with_other_titles(&self, row: &GridRow, plan: &str, mut details: Task) -> Task {
        for (column, current) in self.titles.iter().zip(&self.current) {
            if !["", plan, current.trim()].contains(&row.cell(*column)) {
                append(&mut details.notes, &self.labelled(row, *column));
            }
        }
        details
    }

    fn error(&mut self, row: &GridRow) {
        let mut error = HumanError::default();
        let has_description = self
            .header
            .columns(Role::Error)
            .any(|column| !row.cell(column).is_empty());
        for (column, text) in &row.cells {
            match self.header.roles.get(column) {
                Some(Role::ErrorMode) if !has_description => append(&mut error.description, text),
                Some(Role::Error) => append(&mut error.description, text),
                Some(Role::Consequence) => append(&mut error.consequence, text),
                Some(Role::Recovery) => append(&mut error.recovery, text),
                Some(Role::ErrorMode | Role::AboutTheError) => {
                    append(&mut error.note, &self.labelled(row, *column))
                }
                _ => {}
            }
        }
        let says_nothing = |text: &str| ["", "na", "none"].contains(&&*squash(text));
        if [
            &error.description,
            &error.consequence,
            &error.recovery,
            &error.note,
        ]
        .iter()
        .all(|text| says_nothing(text))
        {
            return;
        }
        let errors = self.hierarchy.errors_mut();
        match errors
            .last_mut()
            .filter(|last| error.description.is_empty() || last.description == error.description)
        {
            Some(last) => {
                append(&mut last.consequence, &error.consequence);
                append(&mut last.recovery, &error.recovery);
                append(&mut last.note, &error.note);
            }
            None => errors.push(error),
        }
    }

    fn duration(&mut self, row: &GridRow) {
        let Some(column) = self
            .header
            .column(Role::Duration)
            .filter(|column| row.cell(*column).contains(char::is_alphanumeric))
        else {
            return;
        };
        let duration = durations::read(
            row.cell(column),
            self.header.row.cell(column),
            row.in_hours.contains(&column),
        );
        if !duration.is_some_and(|duration| self.hierarchy.set_duration(duration)) {
            self.hierarchy.extend_last(Task {
                notes: self.labelled(row, column).into(),
                ..Task::default()
            });
            self.unread_times.push(row.number);
        }
    }

    fn details(&mut self, row: &'a GridRow) -> Task {
        let mut task = Task::default();
        for (column, text) in &row.cells {
            match self.header.roles.get(column) {
                Some(Role::Field(field)) => append((FIELDS[*field].of)(&mut task), text),
                Some(Role::Other) => append(&mut task.notes, &self.labelled(row, *column)),
                Some(Role::Depth) if text.trim().parse::<usize>().is_err() => {
                    append(&mut task.notes, &self.labelled(row, *column))
                }
                Some(_) => {}
                None => _ = self.unread.entry(*column).or_insert((row.number, text)),
            }
        }
        task
    }

    /// A step for each title that is new in this row. The number and the details belong to the deepest.
    fn steps(&mut self, row: &GridRow, number: Option<Number>, details: Task) {
        let mut entries = Vec::new();
        let deepest = self
            .titles
            .iter()
            .rposition(|column| row.cells.contains_key(column));
        for (level, column) in self.titles.iter().enumerate() {
            let Some(text) = row.cells.get(column) else {
                continue;
            };
            if Some(level) != deepest && self.current[level] == *text {
                continue;
            }
            self.current[level..].fill(String::new());
            self.current[level] = text.clone();
            let mut entry = match self.header.column(Role::Number) {
                Some(_) => Entry::plain(row.number, text),
                None => self.lines.entry(row.number, text),
            };
            if let Ok(depth) = self.cell(row, Role::Depth).parse() {
                entry.indent = depth;
            }
            if self.titles.len() > 1 {
                entry.indent = level;
            }
            entries.push(entry);
        }
        let mut last = entries
            .pop()
            .unwrap_or_else(|| Entry::plain(row.number, ""));
        last.task = Task {
            title: last.task.title,
            ..details
        };
        if let Some(number) = number {
            // The titles to its left are the steps above it.
            let above = (1..number.len()).rev().zip(entries.iter_mut().rev());
            for (length, entry) in above {
                entry.marker = Marker::Number;
                entry.number = Some(number[..length].to_vec());
            }
            last.marker = Marker::Number;
            last.number = Some(number);
        }
        // A label such as `20 & 30` is no step number, but it shows that the row is no sub-step.
        if !self.cell(row, Role::Number).is_empty() {
            last.marker = Marker::Number;
        }
        let by_number_alone = self.titles.len() == 1 && self.header.column(Role::Depth).is_none();
        if by_number_alone && self.header.column(Role::Number).is_some() && last.number.is_some() {
            last.indent = 0;
        }
        for entry in entries.into_iter().chain([last]) {
            self.hierarchy.add(entry);
        }
    }
}

//! Finds a table's heading row, and what each column holds.

use std::collections::BTreeMap;

use super::{
    grid::{GridRow, brief, column_letters},
    number::{self, Number},
    roles::{FIELDS, Role, role},
};
use crate::model::{Text, squash};

pub const EXPECTED: &str =
    "A table needs a heading such as `Description` or `Task`, or step numbers in its first column";

/// A table's heading row, and what each column holds.
#[derive(Clone, Debug, Default)]
pub struct Header {
    /// Number 0 and no cells if the table has no headings.
    pub row: GridRow,
    pub roles: BTreeMap<usize, Role>,
}

impl Header {
    /// The row, among the first, with the most headings that we know.
    pub fn find(rows: &[GridRow]) -> Option<Self> {
        const SEARCHED: usize = 50;
        let is_step = |row: &GridRow| {
            row.cells.values().next().is_some_and(|first| {
                first.trim().starts_with(|c: char| c.is_ascii_digit())
                    && number::parse(first).is_some()
            })
        };
        let candidate = |(index, row): (usize, &GridRow)| {
            let roles = row
                .cells
                .iter()
                .filter_map(|(column, text)| Some((*column, role(text)?)));
            let mut header = Self {
                row: row.clone(),
                roles: roles.collect(),
            };
            if !header.roles.is_empty() {
                header.settle(&rows[index + 1..]);
            }
            // One known word further down is more likely a step than a heading.
            let convincing = header.is_wide()
                || rows[..index]
                    .iter()
                    .all(|above| above.cells.len() < row.cells.len().max(2) && !is_step(above))
                    && (index == 0 || row.cells.len() > 1);
            (header.column(Role::Title).is_some() && convincing && !is_step(row)).then_some(header)
        };
        rows.iter()
            .enumerate()
            .take(SEARCHED)
            .filter_map(candidate)
            .rev()
            .max_by_key(Self::merit)
    }

    /// For a table with no headings that we know: numbers and then titles, or titles alone.
    pub fn guess(rows: &[GridRow]) -> Option<Self> {
        let first = rows
            .iter()
            .filter_map(|row| row.cells.keys().next().copied())
            .min()?;
        let roles: BTreeMap<usize, Role> =
            if mostly_numbers(rows, first) && rows.iter().any(|row| row.cells.len() > 1) {
                [(first, Role::Number), (first + 1, Role::Title)].into()
            } else if rows.iter().all(|row| row.cells.len() == 1) {
                rows.iter()
                    .flat_map(|row| row.cells.keys())
                    .map(|column| (*column, Role::Title))
                    .collect()
            } else {
                return None;
            };
        let above = rows
            .iter()
            .take_while(|row| number::parse(row.cell(first)).is_none());
        let headings = above
            .filter(|row| row.cells.len() > 1 && number::plan(row.cell(first)).is_none())
            .last();
        Some(Self {
            row: headings.cloned().unwrap_or_default(),
            roles,
        })
    }

    /// Its heading, or else its letter.
    pub fn name(&self, column: usize) -> String {
        Some(brief(self.row.cell(column)))
            .filter(|heading| !heading.is_empty())
            .unwrap_or_else(|| format!("Column {}", column_letters(column)))
    }

    /// It has a column of step numbers, and not of revisions or quantities.
    pub fn numbers_steps(&self, rows: &[GridRow]) -> bool {
        let Some(column) = self.column(Role::Number) else {
            return false;
        };
        let numbers: Vec<Number> = rows
            .iter()
            .filter_map(|row| number::parse(row.cell(column)))
            .collect();
        self.row.cells.is_empty()
            && numbers
                .windows(2)
                .any(|pair| super::markers::follows(&pair[0], &pair[1]))
    }

    pub fn merit(&self) -> usize {
        self.row
            .cells
            .keys()
            .filter(|column| self.roles.contains_key(column))
            .count()
    }

    pub fn is_wide(&self) -> bool {
        self.merit() > 1
    }

    pub fn columns(&self, role: Role) -> impl DoubleEndedIterator<Item = usize> {
        self.roles
            .iter()
            .filter(move |(_, held)| **held == role)
            .map(|(column, _)| *column)
    }

    pub fn column(&self, role: Role) -> Option<usize> {
        self.columns(role).next()
    }

    /// Lets the contents decide what the headings leave open.
    fn settle(&mut self, below: &[GridRow]) {
        // `Step` and `Task` head numbers as often as titles, and numbers often have no heading at all.
        let is_wording =
            |(_, role): &(&usize, &Role)| matches!(role, Role::Title | Role::Description);
        let last_wording = self
            .roles
            .iter()
            .rfind(is_wording)
            .map(|(column, _)| *column);
        let titles: Vec<usize> = self
            .columns(Role::Title)
            .filter(|column| Some(*column) != last_wording)
            .collect();
        for column in titles
            .into_iter()
            .filter(|column| mostly_numbers(below, *column))
        {
            self.roles.insert(column, Role::Number);
        }
        // With the numbers to the right of the titles, only bare digits show which is which.
        let is_bare = |column: &usize| {
            below
                .iter()
                .all(|row| !row.cell(*column).starts_with(char::is_alphabetic))
        };
        if let Some(column) =
            last_wording.filter(|column| is_bare(column) && mostly_numbers(below, *column))
        {
            self.roles.insert(column, Role::Number);
        }
        let first = self
            .roles
            .keys()
            .next()
            .and_then(|first| first.checked_sub(1));
        if let Some(left) =
            first.filter(|left| self.column(Role::Number).is_none() && mostly_numbers(below, *left))
        {
            self.roles.insert(left, Role::Number);
        }
        // Of a row counter and the step numbers, the step numbers are the ones with levels.
        let numbers: Vec<usize> = self.columns(Role::Number).collect();
        let nested = |column: &&usize| {
            below
                .iter()
                .filter(|row| {
                    number::parse(row.cell(**column)).is_some_and(|number| number.len() > 1)
                })
                .count()
        };
        let best = numbers.iter().rev().max_by_key(nested).copied();
        self.roles
            .retain(|column, role| *role != Role::Number || Some(*column) == best);

        self.settle_errors();
        let notes = FIELDS
            .iter()
            .position(|field| field.heading == "Notes")
            .map_or(Role::Description, Role::Field);
        for column in self.columns(Role::Description).collect::<Vec<_>>() {
            // Beside a title that spans several rows, descriptions are its sub-steps.
            let spans = |title: usize| {
                let is_new = |pair: &[GridRow]| {
                    let text = pair[1].cell(column);
                    let title = (pair[0].cell(title), pair[1].cell(title));
                    let plan = pair[1]
                        .cells
                        .values()
                        .any(|cell| number::plan(cell).is_some());
                    !text.is_empty()
                        && text != pair[0].cell(column)
                        && !plan
                        && (title.1.is_empty() || title.1 == title.0)
                };
                below.windows(2).any(is_new)
            };
            let is_title = self.columns(Role::Title).next_back().is_none_or(spans);
            self.roles
                .insert(column, if is_title { Role::Title } else { notes });
        }
        self.let_numbers_outrank_titles(below);
    }

    fn settle_errors(&mut self) {
        // In a SHERPA table the description that follows the error mode is the error's.
        let after_mode = self.column(Role::ErrorMode).map(|column| column + 1);
        if let Some(role @ Role::Description) =
            after_mode.and_then(|column| self.roles.get_mut(&column))
        {
            *role = Role::Error;
        }
        if self
            .column(Role::Error)
            .or(self.column(Role::ErrorMode))
            .is_none()
        {
            self.roles.retain(|_, role| !role.is_of_an_error());
        }
        let duration = self.column(Role::Duration);
        self.roles
            .retain(|column, role| *role != Role::Duration || Some(*column) == duration);
    }

    /// A column such as `Phase` is a level above the titles only if the numbers say the same.
    fn let_numbers_outrank_titles(&mut self, below: &[GridRow]) {
        let Some(numbers) = self.column(Role::Number) else {
            return;
        };
        let titles: Vec<usize> = self.columns(Role::Title).collect();
        let mut named: BTreeMap<Number, &str> = BTreeMap::new();
        let mut agree = true;
        for row in below.iter().filter(|row| !self.repeats(row)) {
            let Some(number) = number::parse(row.cell(numbers)) else {
                continue;
            };
            let texts = titles
                .iter()
                .rev()
                .map(|column| row.cell(*column))
                .filter(|text| !text.is_empty() && number::plan(text).is_none());
            for (up, text) in texts.enumerate() {
                let above = number[..number.len().saturating_sub(up)].to_vec();
                let is_above_the_top = above.is_empty();
                let is_same = *named.entry(above).or_insert(text) == text;
                agree &= up == 0 || (is_same && !is_above_the_top);
            }
        }
        if let (false, [first, _, ..]) = (agree, &titles[..]) {
            self.roles.insert(*first, Role::Other);
            self.let_numbers_outrank_titles(below);
        }
    }

    pub fn repeats(&self, row: &GridRow) -> bool {
        let same =
            |(column, text): (&usize, &String)| squash(text) == squash(self.row.cell(*column));
        self.is_wide() && row.cells.len() > 1 && row.cells.iter().all(same)
    }

    /// The rows of each scenario, if a column names them; otherwise all rows as one.
    pub fn by_scenario(&self, rows: &[GridRow]) -> Vec<(String, Vec<GridRow>)> {
        let column = self.column(Role::Scenario);
        let mut groups = vec![(String::new(), Vec::new())];
        let mut index = BTreeMap::new();
        let mut current = 0;
        for row in rows {
            let name = column
                .filter(|_| row.number > self.row.number && !self.repeats(row))
                .map_or("", |column| row.cell(column));
            if !name.is_empty() {
                let next = index.len();
                current = *index.entry(name).or_insert(next);
                groups.resize_with(index.len(), Default::default);
                groups[current].0 = Text::from(name).replace('\n', " ");
            }
            groups[current].1.push(row.clone());
        }
        groups
    }
}

fn mostly_numbers(rows: &[GridRow], column: usize) -> bool {
    let cells = rows
        .iter()
        .map(|row| row.cell(column))
        .filter(|cell| !cell.is_empty() && number::plan(cell).is_none());
    let is_number = |cell: &&str| {
        cell.contains(|c: char| c.is_ascii_digit())
            && (number::parse(cell).is_some() || number::mangled(cell).is_some())
    };
    let (numbers, others): (Vec<&str>, Vec<&str>) = cells.partition(is_number);
    !numbers.is_empty() && numbers.len() >= others.len()
}

//! Finds a table's heading row, and what each column holds.

use std::collections::BTreeMap;

use super::{Row, number};
use crate::model::{Task, Text, squash};

pub const EXPECTED: &str =
    "A table needs a heading such as `Description` or `Task`, or step numbers in its first column";

/// A column of the task table other than the number and the title.
pub struct Field {
    pub heading: &'static str,
    pub of: fn(&mut Task) -> &mut Text,
    /// Other headings, without case, spacing or punctuation.
    synonyms: &'static str,
}

const fn field(heading: &'static str, of: fn(&mut Task) -> &mut Text, synonyms: &'static str) -> Field {
    Field { heading, of, synonyms }
}

#[rustfmt::skip]
pub const FIELDS: [Field; 10] = [
    field("Plan", |task| &mut task.plan, "planer"),
    field("Cue", |task| &mut task.cue, "trigger initiatingcue stimulus indication signal utløser"),
    field("Feedback", |task| &mut task.feedback, "systemfeedback systemresponse response tilbakemelding"),
    field("HMI", |task| &mut task.hmi, "mmi display control interface equipment tool skjerm utstyr"),
    field("Who", |task| &mut task.who, "personresponsible responsibleperson responsible responsibility person personnel role actor agent operator performer performedby doneby owner ansvarlig ansvar hvem rolle utførtav"),
    field("Procedure", |task| &mut task.procedure, "document documentation procedureref procedurereference sop prosedyre dokument"),
    field("Difficulties", |task| &mut task.difficulties, "difficulty problem challenge utfordringer"),
    field("Assumptions", |task| &mut task.assumptions, "assumption uncertainty uncertainties antakelser antagelser forutsetninger"),
    field("Notes", |task| &mut task.notes, "note comment remark observation merknad merknader kommentar kommentarer notat notater"),
    field("Screened out", |task| &mut task.screened_out, "screenedoutbecause reasonscreenedout"),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    Number,
    /// The title of a step. Of several such columns, each holds the sub-steps of the one before.
    Title,
    /// The title, unless another column is.
    Description,
    /// The level of the step, as a number.
    Depth,
    Scenario,
    /// An index into `FIELDS`.
    Field(usize),
}

const ROLES: [(Role, &str); 5] = [
    (
        Role::Number,
        "no nr num number id ref stepno stepnr stepnumber stepid stepref taskno tasknr tasknumber taskid taskref taskstepno htano htaref hta wbs item itemno index nummer stegnr trinnnr oppgavenr",
    ),
    (
        Role::Title,
        "task step taskstep subtask substep maintask subgoal phase action activity operation title name taskname stepname tasktitle steptitle operatoraction level1 level2 level3 level4 level5 level6 oppgave deloppgave steg trinn handling aktivitet",
    ),
    (
        Role::Description,
        "description desc taskdescription stepdescription taskstepdescription descriptionoftask detail beskrivelse oppgavebeskrivelse",
    ),
    (Role::Depth, "level depth indent outlinelevel nivå"),
    (Role::Scenario, "scenario"),
];

fn role(heading: &str) -> Option<Role> {
    let exactly = |text: &str| {
        let key = squash(text);
        let is = |name: &str| name == key || key.strip_suffix('s') == Some(name);
        let among = |names: &str| names.split(' ').any(is);
        let field = || FIELDS.iter().position(|one| is(&squash(one.heading)) || among(one.synonyms));
        ROLES.iter().find(|(_, names)| among(names)).map(|(role, _)| *role).or_else(|| field().map(Role::Field))
    };
    match heading.trim() {
        long if long.len() > 60 => None,
        "#" | "№" => Some(Role::Number),
        numbered if numbered.ends_with('#') => exactly(numbered).map(|_| Role::Number),
        // `Cue / Feedback` and `Who (role)` go by their first part.
        other => exactly(other).or_else(|| exactly(other.split(['/', '(', '&', '\n']).next()?.split(" and ").next()?)),
    }
}

#[derive(Clone, Default)]
pub struct Header {
    /// Number 0 and no cells if the table has no headings.
    pub row: Row,
    pub roles: BTreeMap<usize, Role>,
}

impl Header {
    /// The row, among the first, with the most headings that we know.
    pub fn find(rows: &[Row]) -> Option<Self> {
        const SEARCHED: usize = 50;
        let is_step = |row: &Row| {
            row.cells.values().next().is_some_and(|first| {
                first.trim().starts_with(|c: char| c.is_ascii_digit()) && number::parse(first).is_some()
            })
        };
        let candidate = |(index, row): (usize, &Row)| {
            let roles = row.cells.iter().filter_map(|(column, text)| Some((*column, role(text)?)));
            let mut header = Self { row: row.clone(), roles: roles.collect() };
            if !header.roles.is_empty() {
                header.settle(&rows[index + 1..]);
            }
            // One known word further down is more likely a step than a heading.
            let convincing = header.is_wide()
                || rows[..index].iter().all(|above| above.cells.len() < row.cells.len().max(2) && !is_step(above))
                    && (index == 0 || row.cells.len() > 1);
            (header.column(Role::Title).is_some() && convincing && !is_step(row)).then_some(header)
        };
        rows.iter().enumerate().take(SEARCHED).filter_map(candidate).rev().max_by_key(Self::merit)
    }

    /// For a table with no headings that we know: numbers and then titles, or titles alone.
    pub fn guess(rows: &[Row]) -> Option<Self> {
        let first = rows.iter().filter_map(|row| row.cells.keys().next().copied()).min()?;
        let roles: BTreeMap<usize, Role> = if mostly_numbers(rows, first) && rows.iter().any(|row| row.cells.len() > 1)
        {
            [(first, Role::Number), (first + 1, Role::Title)].into()
        } else if rows.iter().all(|row| row.cells.len() == 1) {
            rows.iter().flat_map(|row| row.cells.keys()).map(|column| (*column, Role::Title)).collect()
        } else {
            return None;
        };
        let above = rows.iter().take_while(|row| number::parse(row.cell(first)).is_none());
        let headings = above.filter(|row| row.cells.len() > 1 && number::plan(row.cell(first)).is_none()).last();
        Some(Self { row: headings.cloned().unwrap_or_default(), roles })
    }

    pub fn merit(&self) -> usize {
        self.row.cells.keys().filter(|column| self.roles.contains_key(column)).count()
    }

    pub fn is_wide(&self) -> bool {
        self.merit() > 1
    }

    pub fn columns(&self, role: Role) -> impl DoubleEndedIterator<Item = usize> {
        self.roles.iter().filter(move |(_, held)| **held == role).map(|(column, _)| *column)
    }

    pub fn column(&self, role: Role) -> Option<usize> {
        self.columns(role).next()
    }

    /// Lets the contents decide what the headings leave open.
    fn settle(&mut self, below: &[Row]) {
        // `Step` and `Task` head numbers as often as titles, and numbers often have no heading at all.
        let is_wording = |(_, role): &(&usize, &Role)| matches!(role, Role::Title | Role::Description);
        let last_wording = self.roles.iter().rfind(is_wording).map(|(column, _)| *column);
        let titles: Vec<usize> = self.columns(Role::Title).filter(|column| Some(*column) != last_wording).collect();
        for column in titles.into_iter().filter(|column| mostly_numbers(below, *column)) {
            self.roles.insert(column, Role::Number);
        }
        // With the numbers to the right of the titles, only bare digits show which is which.
        let is_bare = |column: &usize| below.iter().all(|row| !row.cell(*column).starts_with(char::is_alphabetic));
        if let Some(column) = last_wording.filter(|column| is_bare(column) && mostly_numbers(below, *column)) {
            self.roles.insert(column, Role::Number);
        }
        let first = self.roles.keys().next().and_then(|first| first.checked_sub(1));
        if let Some(left) = first.filter(|left| self.column(Role::Number).is_none() && mostly_numbers(below, *left)) {
            self.roles.insert(left, Role::Number);
        }
        // Of a row counter and the step numbers, the step numbers are the ones with levels.
        let numbers: Vec<usize> = self.columns(Role::Number).collect();
        let nested = |column: &&usize| {
            below.iter().filter(|row| number::parse(row.cell(**column)).is_some_and(|number| number.len() > 1)).count()
        };
        let best = numbers.iter().rev().max_by_key(nested).copied();
        self.roles.retain(|column, role| *role != Role::Number || Some(*column) == best);

        let notes = FIELDS.iter().position(|field| field.heading == "Notes").map_or(Role::Description, Role::Field);
        for column in self.columns(Role::Description).collect::<Vec<_>>() {
            // Beside a title that spans several rows, descriptions are its sub-steps.
            let spans = |title: usize| {
                let is_new = |pair: &[Row]| {
                    let (text, title) = (pair[1].cell(column), (pair[0].cell(title), pair[1].cell(title)));
                    let plan = pair[1].cells.values().any(|cell| number::plan(cell).is_some());
                    !text.is_empty()
                        && text != pair[0].cell(column)
                        && !plan
                        && (title.1.is_empty() || title.1 == title.0)
                };
                below.windows(2).any(is_new)
            };
            let is_title = self.columns(Role::Title).next_back().is_none_or(spans);
            self.roles.insert(column, if is_title { Role::Title } else { notes });
        }
    }

    pub fn repeats(&self, row: &Row) -> bool {
        let same = |(column, text): (&usize, &String)| squash(text) == squash(self.row.cell(*column));
        self.is_wide() && row.cells.len() > 1 && row.cells.iter().all(same)
    }

    /// The rows of each scenario, if a column names them; otherwise all rows as one.
    pub fn by_scenario(&self, rows: &[Row]) -> Vec<(String, Vec<Row>)> {
        let column = self.column(Role::Scenario);
        let (mut groups, mut index, mut current) = (vec![(String::new(), Vec::new())], BTreeMap::new(), 0);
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

fn mostly_numbers(rows: &[Row], column: usize) -> bool {
    let cells = rows.iter().map(|row| row.cell(column)).filter(|cell| !cell.is_empty() && number::plan(cell).is_none());
    let is_number = |cell: &&str| {
        cell.contains(|c: char| c.is_ascii_digit())
            && (number::parse(cell).is_some() || number::mangled(cell).is_some())
    };
    let (numbers, others): (Vec<&str>, Vec<&str>) = cells.partition(is_number);
    !numbers.is_empty() && numbers.len() >= others.len()
}

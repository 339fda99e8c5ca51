//! Lines and tables, from any kind of text, as steps.

use super::{
    columns::Header,
    grid::{Fault, Grid},
    hierarchy::{Entry, Hierarchy, Marker, Unit},
    markers::LineReader,
    number::{self, Number},
    rows,
    steps::Steps,
};
use crate::model::Task;

/// A line, paragraph or outline item.
#[derive(Clone, Default)]
pub struct Line {
    /// Counted from 1.
    pub place: usize,
    /// With its indent, and any number or bullet that was typed.
    pub text: String,
    /// What the file's own structure says that it is.
    pub marker: Option<Marker>,
    pub number: Option<Number>,
    /// A paragraph, in a format that tells paragraphs from list items.
    pub is_prose: bool,
    pub notes: String,
}

/// A text with its markup taken off.
#[derive(Default)]
pub struct Document {
    pub unit: Unit,
    pub lines: Vec<Line>,
    /// Each with the place of the line before it.
    pub tables: Vec<(usize, Grid)>,
    pub remarks: Vec<String>,
}

impl Document {
    pub fn steps(&self) -> Result<Steps, Fault> {
        let entries = self.entries();
        let has_list = entries
            .iter()
            .any(|entry| !matches!(entry.marker, Marker::Plain | Marker::Heading(_)));
        let has_structure = has_list
            || self
                .tables
                .iter()
                .any(|(_, grid)| task_header(grid).is_some());
        let is_note = |line: &Line, entry: &Entry| {
            has_structure
                && line.is_prose
                && entry.marker == Marker::Plain
                && !entry.is_plan_or_goal()
        };
        let listed: Vec<&Entry> = self
            .lines
            .iter()
            .zip(&entries)
            .filter(|(line, entry)| !is_note(line, entry))
            .map(|(_, entry)| entry)
            .collect();
        let first_step = listed
            .get(lines_above_the_steps(&listed))
            .map_or(0, |entry| entry.place);

        let mut hierarchy = Hierarchy::new(self.unit);
        hierarchy.remarks = self.remarks.clone();
        let mut tables = self.tables.iter().peekable();
        for (line, entry) in self.lines.iter().zip(entries.iter().cloned()) {
            while let Some((_, grid)) = tables.next_if(|(after, _)| *after < line.place) {
                add_table(&mut hierarchy, grid)?;
            }
            if is_note(line, &entry) {
                hierarchy.note(entry);
            } else if entry.place < first_step {
                hierarchy.heading(entry);
            } else {
                hierarchy.add_line(entry);
            }
        }
        tables.try_for_each(|(_, grid)| add_table(&mut hierarchy, grid))?;
        Ok(hierarchy.finish())
    }

    fn entries(&self) -> Vec<Entry> {
        let typed = self.lines.iter().filter(|line| line.number.is_none());
        let mut reader = LineReader::new(typed.map(|line| &*line.text));
        let entry = |line: &Line| {
            let mut entry = match &line.number {
                Some(number) => Entry {
                    number: Some(number.clone()),
                    marker: Marker::Number,
                    ..Entry::plain(line.place, &line.text)
                },
                None => reader.entry(line.place, &line.text),
            };
            if let Some(marker) = line
                .marker
                .filter(|marker| marker.is_heading() || entry.number.is_none())
            {
                entry.marker = marker;
            }
            entry.task.notes = line.notes.as_str().into();
            entry
        };
        self.lines.iter().map(entry).collect()
    }
}

/// In running text a table holds steps only if it shows so clearly.
pub fn task_header(grid: &Grid) -> Option<Header> {
    Header::find(&grid.rows)
        .filter(Header::is_wide)
        .or_else(|| Header::guess(&grid.rows).filter(|header| header.numbers_steps(&grid.rows)))
}

fn add_table(hierarchy: &mut Hierarchy, grid: &Grid) -> Result<(), Fault> {
    if let Some(header) = task_header(grid) {
        let unit = std::mem::replace(&mut hierarchy.unit, Unit::Row);
        let said = hierarchy.remarks.len();
        rows::add(&grid.rows, &header, hierarchy)?;
        for remark in &mut hierarchy.remarks[said..] {
            *remark = format!("{}: {remark}", grid.name);
        }
        hierarchy.unit = unit;
        return Ok(());
    }
    let text: Vec<String> = grid.rows.iter().map(|row| row.text()).collect();
    let is_kept = hierarchy.extend_last(Task {
        notes: text.join("\n").into(),
        ..Task::default()
    });
    let fate = if is_kept {
        "went into the notes of the step above it"
    } else {
        "was left out"
    };
    let start = super::grid::brief(&text.join("; "));
    hierarchy.remarks.push(format!(
        "{} has no headings of a task table, and {fate}: `{start}`.",
        grid.name
    ));
    Ok(())
}

/// How many lines stand above a numbered list without being steps. Taken as steps they would shift its numbers.
fn lines_above_the_steps(entries: &[&Entry]) -> usize {
    let Some(first) = entries.iter().position(|entry| entry.number.is_some()) else {
        return 0;
    };
    let starts = entries
        .iter()
        .filter(|entry| entry.number.as_deref() == Some(&[1]))
        .count();
    let top = entries[..first]
        .iter()
        .map(|entry| entry.indent)
        .min()
        .unwrap_or(0);
    let is_step = |above: &&Entry| {
        let is_peer = |entry: &&Entry| {
            entry.marker == above.marker
                && entry.indent <= top
                && number::plan(&entry.task.title).is_none()
        };
        let could_head_a_list =
            entries[first].indent > top || above.marker != Marker::Plain || starts > 1;
        !above.is_plan_or_goal() && could_head_a_list && entries[first..].iter().any(is_peer)
    };
    // Only headings tell a title from the first of several sections.
    let candidates = if entries[0].marker.is_heading() || entries[0].is_plan_or_goal() {
        first
    } else {
        first.min(1)
    };
    entries[..candidates]
        .iter()
        .position(is_step)
        .unwrap_or(first)
}

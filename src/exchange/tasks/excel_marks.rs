//! What the workbook reader does not tell: hidden rows and columns, struck-out words, and formulas with no result.

use std::{
    collections::{BTreeMap, BTreeSet},
    ops::RangeInclusive,
};

use super::package::{
    self, Element, Package, PackageError, attribute, child, children, descendants, switch,
};

/// A stretch of a cell's text.
#[derive(Clone)]
pub struct Run {
    pub text: String,
    /// `None` if it has the cell's own font.
    pub is_struck: Option<bool>,
}

/// Rows count from 1 and columns from 0.
#[derive(Default)]
pub struct Marks {
    pub hidden_rows: BTreeSet<usize>,
    pub hidden_columns: Vec<RangeInclusive<usize>>,
    pub runs: BTreeMap<(usize, usize), Vec<Run>>,
    pub unworked_formulas: Vec<(usize, usize)>,
}

/// By the name of the sheet.
pub fn read(package: &mut Package) -> Result<BTreeMap<String, Marks>, PackageError> {
    let workbook = package.part_or_empty("xl/workbook.xml")?;
    let links = package.part_or_empty("xl/_rels/workbook.xml.rels")?;
    let strings = package.part_or_empty("xl/sharedStrings.xml")?;
    let workbook = package::parse(&workbook)?;
    let links = package::parse(&links)?;
    let shared: Vec<Vec<Run>> = children(package::parse(&strings)?.root_element(), "si")
        .map(runs)
        .collect();
    let mut sheets: BTreeMap<String, Marks> = BTreeMap::new();
    for sheet in descendants(workbook.root(), "sheet") {
        let link = descendants(links.root(), "Relationship")
            .find(|link| attribute(*link, "Id") == attribute(sheet, "id"));
        let Some(target) = link.and_then(|link| attribute(link, "Target")) else {
            continue;
        };
        let path = target
            .strip_prefix('/')
            .map_or_else(|| format!("xl/{target}"), str::to_owned);
        let xml = package.part_or_empty(&path)?;
        sheets.insert(
            attribute(sheet, "name").unwrap_or_default().into(),
            of_sheet(package::parse(&xml)?.root(), &shared),
        );
    }
    Ok(sheets)
}

fn runs(string: Element) -> Vec<Run> {
    let run = |run: Element| Run {
        text: children(run, "t")
            .filter_map(|text| text.text())
            .collect::<String>()
            .replace("_x000D_", ""),
        is_struck: child(run, "rPr").map(|font| switch(font, "strike") == Some(true)),
    };
    children(string, "r").map(run).collect()
}

fn of_sheet(sheet: Element, shared: &[Vec<Run>]) -> Marks {
    let number = |element: Element, name: &str| attribute(element, name)?.parse::<usize>().ok();
    let is_hidden = |element: &Element| matches!(attribute(*element, "hidden"), Some("1" | "true"));
    let span = |columns: Element| {
        Some(number(columns, "min")?.checked_sub(1)?..=number(columns, "max")?.checked_sub(1)?)
    };
    let mut marks = Marks {
        hidden_columns: descendants(sheet, "col")
            .filter(is_hidden)
            .filter_map(span)
            .collect(),
        ..Marks::default()
    };
    let mut row: usize = 0;
    for element in descendants(sheet, "sheetData").flat_map(|data| children(data, "row")) {
        row = number(element, "r").unwrap_or(row.saturating_add(1));
        if is_hidden(&element) {
            marks.hidden_rows.insert(row);
        }
        let mut next_column: usize = 0;
        for cell in children(element, "c") {
            let column = attribute(cell, "r")
                .and_then(column_of)
                .unwrap_or(next_column);
            next_column = column + 1;
            let value = child(cell, "v").and_then(|value| value.text());
            let runs = match attribute(cell, "t") {
                Some("s") => value
                    .and_then(|index| shared.get(index.parse::<usize>().ok()?))
                    .cloned(),
                _ => child(cell, "is").map(runs),
            };
            marks.runs.extend(
                runs.filter(|runs| !runs.is_empty())
                    .map(|runs| ((row, column), runs)),
            );
            let is_empty_text = attribute(cell, "t") == Some("str") && child(cell, "v").is_some();
            if child(cell, "f").is_some() && value.is_none() && !is_empty_text {
                marks.unworked_formulas.push((row, column));
            }
        }
    }
    marks
}

/// 1 for `B7`.
fn column_of(address: &str) -> Option<usize> {
    let letters = address.bytes().take(3).take_while(u8::is_ascii_uppercase);
    letters
        .fold(0, |column, letter| {
            column * 26 + usize::from(letter - b'A') + 1
        })
        .checked_sub(1)
}

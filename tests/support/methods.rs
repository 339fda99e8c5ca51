//! Studies and published cases for the tests of the methods.

use std::{collections::HashMap, ops::Index};

use hra_workshop::{
    analysis::cross_checks::solver,
    methods::sheet::{Opened, Quantity, Sheet, SheetLocation},
    model::Session,
    store,
};

/// One row of a table of cases.
#[derive(Debug)]
pub struct Case(HashMap<String, String>);

impl Index<&str> for Case {
    type Output = str;

    fn index(&self, column: &str) -> &str {
        &self.0[column]
    }
}

impl Case {
    pub fn number(&self, column: &str) -> f64 {
        self[column].parse().unwrap()
    }

    /// A value among `name=value` pairs in the column `inputs`.
    pub fn input(&self, name: &str) -> &str {
        self["inputs"]
            .split(' ')
            .find_map(|pair| pair.strip_prefix(name)?.strip_prefix('='))
            .unwrap()
    }

    #[track_caller]
    pub fn expect_within(&self, column: &str, actual: f64, relative: f64) {
        let expected = self.number(column);
        assert!(
            (actual - expected).abs() <= relative * expected.abs(),
            "got {actual} for {self:?}"
        );
    }

    #[track_caller]
    pub fn expect(&self, actual: f64) {
        self.expect_within("recomputed", actual, 1e-6);
    }
}

pub fn cases(name: &str) -> Vec<Case> {
    let mut reader = csv::Reader::from_path(format!("tests/data/methods/{name}.csv")).unwrap();
    let cases: Vec<Case> = reader.deserialize().map(|row| Case(row.unwrap())).collect();
    assert!(!cases.is_empty());
    cases
}

pub fn numbers(list: &str) -> Vec<f64> {
    list.split(';')
        .map(|number| number.parse().unwrap())
        .collect()
}

#[track_caller]
pub fn close(actual: f64, expected: f64) {
    assert!(
        (actual - expected).abs() <= 1e-5 * expected.abs(),
        "got {actual}, not {expected}"
    );
}

pub fn joined(items: impl IntoIterator<Item = String>) -> String {
    items.into_iter().collect::<Vec<_>>().join(", ")
}

/// From the fields of the study's methods, of the scenario's, and of its one event `e`.
pub fn try_study(study: &str, scenario: &str, event: &str) -> Result<Session, String> {
    let text = format!(
        "format: 1\nmethods: {{{study}}}\nscenarios:\n- id: s\n  methods: {{{scenario}}}\n  events:\n  - {{id: e, {event}}}\n"
    );
    store::parse(text.as_bytes(), "case.yaml").map_err(|error| error.to_string())
}

#[track_caller]
pub fn study(study: &str, scenario: &str, event: &str) -> Session {
    try_study(study, scenario, event).unwrap()
}

pub fn example(name: &str) -> Session {
    store::load(format!("sessions/{name}.yaml").as_ref()).unwrap()
}

/// An event of the first scenario.
pub fn place(session: &Session, event: &str) -> SheetLocation {
    SheetLocation {
        scenario: session.scenarios.at(0).unwrap().id.clone(),
        event: event.into(),
        measure: None,
    }
}

pub fn open(session: &Session, event: &str) -> Opened {
    place(session, event).open(session, solver)
}

pub fn verdict(session: &Session, sheet: &str, event: &str) -> Quantity {
    Sheet::named(sheet)
        .unwrap()
        .verdict(open(session, event).case())
}

#[track_caller]
pub fn value(session: &Session, sheet: &str) -> f64 {
    let verdict = verdict(session, sheet, "e");
    verdict.value.unwrap_or_else(|| panic!("{verdict:?}"))
}

/// Asserts that there is no result, for a reason that holds these words.
#[track_caller]
pub fn no_result(session: &Session, sheet: &str, reason: &str) {
    let verdict = verdict(session, sheet, "e");
    assert!(
        verdict.value.is_none() && verdict.flags.gaps.concat().contains(reason),
        "{verdict:?}"
    );
}

pub fn warns(session: &Session, sheet: &str, rule: &str) -> bool {
    verdict(session, sheet, "e")
        .flags
        .warnings
        .iter()
        .any(|warning| warning.rule == rule)
}

//! What every worksheet has in common. A method fills in one `Sheet`; the terminal program, `hra quick`,
//! the checks and the report all work from that.

#[macro_use]
mod slot;

mod comparison;
mod form;
mod place;
mod row;

mod working;

use std::collections::BTreeMap;

pub use form::{Form, Style};
pub use place::{Opened, SheetLocation};
pub use row::{Act, Alternative, Entry, Input, InputRow, Setter};
use serde::Deserialize;
pub use slot::InputSlot;
pub use working::{
    Bar, Chart, MatrixCell, Piece, Plot, Table, change, exact, listed, named, rounded,
};

use super::{Distribution, SHEETS, flags::COPIED};
pub use super::{Flags, Quantity, Warning};
use crate::model::{Event, Id, Measure, Method, Scenario, Session, Text};

/// A method's worksheet: all that the screens, checks and reports need of it.
pub struct Sheet {
    /// Its key under `sheets` in the template.
    pub key: &'static str,
    pub scope: Scope,
    pub words: fn() -> &'static Words,
    /// The result. It is worked out for every event after every edit, so it builds no tables.
    pub(super) assess: fn(Case<'_>) -> Quantity,
    pub explain: fn(Case<'_>) -> Vec<Piece>,
    pub form: fn(Case<'_>, &mut Form),
    /// Its results besides the main one, which every export carries too.
    pub(super) parts: fn(Case<'_>) -> Vec<FurtherResult>,
    /// For a method that gives an event's probability: how uncertain that is.
    pub(super) distribution: fn(Case<'_>, f64) -> Distribution,
}

/// One further result of a sheet.
pub struct FurtherResult {
    /// Unique within the sheet, and stable.
    pub id: String,
    pub title: String,
    /// What it assumes, if it is the same result under another condition, such as the cold.
    pub condition: Option<String>,
    pub quantity: Quantity,
}

impl FurtherResult {
    pub fn new(id: impl ToString, title: impl ToString, quantity: Quantity) -> Self {
        Self {
            id: id.to_string(),
            title: title.to_string(),
            condition: None,
            quantity,
        }
    }

    pub fn under(id: impl ToString, condition: impl ToString, hep: Quantity) -> Self {
        let condition = condition.to_string();
        Self {
            condition: Some(condition.clone()),
            ..Self::new(id, format!("HEP, {condition}"), hep)
        }
    }
}

pub fn no_parts(_: Case<'_>) -> Vec<FurtherResult> {
    Vec::new()
}

pub fn point_value(_: Case<'_>, value: f64) -> Distribution {
    Distribution::Point(value)
}

/// What a sheet is about. The functions say whether a study makes use of it.
#[derive(Clone, Copy)]
pub enum Scope {
    Event(Method),
    Scenario(fn(&Scenario) -> bool),
    Study(fn(&Session) -> bool),
}

/// The part of a method's template that is not constants.
#[derive(Deserialize)]
pub struct Words {
    sheets: BTreeMap<String, About>,
    /// By the key of a row, without its number.
    help: BTreeMap<String, Text>,
}

/// What a method is for, and where it is from.
#[derive(Clone, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct About {
    pub title: Text,
    pub purpose: Text,
    /// What it was not validated for.
    pub limits: Text,
    pub source: Text,
    /// The name of the number that it gives.
    pub result: Text,
}

/// Declares `tables()` and `words()` from one file under `templates/methods/`.
macro_rules! template {
    ($file:literal) => {
        const TEMPLATE: &str = include_str!(concat!(
            env!("CARGO_MANIFEST_DIR"),
            "/templates/methods/",
            $file
        ));

        pub fn tables() -> &'static Tables {
            static TABLES: std::sync::LazyLock<Tables> =
                std::sync::LazyLock::new(|| $crate::yaml::built_in(TEMPLATE));
            &TABLES
        }

        fn words() -> &'static $crate::methods::sheet::Words {
            static WORDS: std::sync::LazyLock<$crate::methods::sheet::Words> =
                std::sync::LazyLock::new(|| $crate::yaml::built_in(TEMPLATE));
            &WORDS
        }
    };
}

impl Sheet {
    pub fn of(method: Method) -> Option<&'static Self> {
        SHEETS
            .iter()
            .copied()
            .find(|sheet| sheet.method() == Some(method))
    }

    pub fn named(key: &str) -> Option<&'static Self> {
        SHEETS.iter().copied().find(|sheet| sheet.key == key)
    }

    pub fn method(&self) -> Option<Method> {
        match self.scope {
            Scope::Event(method) => Some(method),
            _ => None,
        }
    }

    pub fn about(&self) -> About {
        (self.words)()
            .sheets
            .get(self.key)
            .cloned()
            .unwrap_or_default()
    }

    fn is_unconfirmed(&self, case: Case<'_>) -> bool {
        match self.scope {
            Scope::Event(_) => case.event.unconfirmed,
            Scope::Scenario(_) => case.scenario.methods.unconfirmed,
            Scope::Study(_) => false,
        }
    }

    pub fn verdict(&self, case: Case<'_>) -> Quantity {
        self.qualified(case, (self.assess)(case))
    }

    /// Each as doubtful as the sheet's inputs are.
    pub fn further_results(&self, case: Case<'_>) -> Vec<FurtherResult> {
        let qualified = |part: FurtherResult| FurtherResult {
            quantity: self.qualified(case, part.quantity),
            ..part
        };
        (self.parts)(case).into_iter().map(qualified).collect()
    }

    fn qualified(&self, case: Case<'_>, mut result: Quantity) -> Quantity {
        if self.is_unconfirmed(case) {
            result.flags.gap(COPIED);
        }
        // The solver marks each event. A wider sheet may read any judgement, so any conflict about one counts.
        let mut conflicts = case.session.all_conflicts();
        if self.method().is_none()
            && conflicts.any(|(_, one)| one.field_kind().may_bear_on_results())
        {
            result.flags.gap("a merge conflict is not settled");
        }
        result
    }

    pub fn is_used(&self, case: Case<'_>) -> bool {
        match self.scope {
            Scope::Event(method) => case.event.has(method) || case.event.method == Some(method),
            Scope::Scenario(used) => used(case.scenario),
            Scope::Study(used) => used(case.session),
        }
    }
}

/// What a sheet is worked out for. A sheet of wider scope ignores the narrower fields.
#[derive(Clone, Copy)]
pub struct Case<'a> {
    pub session: &'a Session,
    pub scenario: &'a Scenario,
    pub event: &'a Event,
    /// The measure that is in place. The other fields already hold its re-ratings.
    pub measure: Option<&'a Measure>,
    pub solver: Solver,
}

/// Solves a scenario's trees. `analysis` supplies it, because methods cannot import from there.
pub type Solver = fn(&Session, &Scenario, Option<&Measure>) -> Solved;

/// A scenario's trees solved, for a worksheet that builds on them.
#[derive(Default)]
pub struct Solved {
    /// In the order of the scenario's events.
    pub events: Vec<Quantity>,
    pub failure: Quantity,
    pub paths: Vec<SolvedPath>,
}

/// One path through the event tree.
pub struct SolvedPath {
    pub end_state: Option<Id>,
    pub failed: bool,
    pub probability: Option<f64>,
}

impl<'a> Case<'a> {
    /// For an event's own sheet, which needs no trees.
    pub fn of(session: &'a Session, scenario: &'a Scenario, event: &'a Event) -> Self {
        Self {
            session,
            scenario,
            event,
            measure: None,
            solver: |_, _, _| Solved::default(),
        }
    }

    pub fn solved(self) -> Solved {
        self.solve(self.scenario)
    }

    /// Solves a variant of the scenario.
    pub fn solve(self, variant: &Scenario) -> Solved {
        (self.solver)(self.session, variant, self.measure)
    }
}

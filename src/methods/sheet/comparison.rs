//! A sheet's result before and after each measure, for any method.

use rustc_hash::FxHashMap;

use super::{Case, Input, InputRow, Piece, Sheet, change};
use crate::{
    methods::rerating::{Rerated, around},
    model::Measure,
};

impl Sheet {
    /// Each input that differs, such as `Stress: high to nominal (the alarm is silenced)`.
    pub fn differences(&self, before: Case<'_>, after: Case<'_>) -> Vec<String> {
        let rows = |case| {
            self.rows(
                Case {
                    measure: None,
                    ..case
                },
                None,
            )
            .rows
        };
        let before = rows(before);
        let after = rows(after);
        let before: FxHashMap<&str, &InputRow> =
            before.iter().map(|row| (&*row.key, row)).collect();
        let pages: FxHashMap<&str, &str> = after
            .iter()
            .filter(|row| matches!(row.input, Input::Page(_)))
            .map(|row| (&*row.key, row.label.trim()))
            .collect();
        let difference = |row: &InputRow| {
            let old = before.get(&*row.key);
            let was = old.map(|old| old.shown()).filter(|was| !was.is_empty());
            let reason = |row: &InputRow| row.why.as_ref().map(|why| why.value.clone());
            let why = reason(row).filter(|why| {
                !why.is_empty() && Some(why) != old.and_then(|old| reason(old)).as_ref()
            });
            let page = row
                .key
                .rsplit_once('.')
                .and_then(|(page, _)| pages.get(page));
            (was.unwrap_or_default() != row.shown()).then(|| {
                let page = page.map(|page| format!("{page}, ")).unwrap_or_default();
                let why = why.map(|why| format!(" ({why})")).unwrap_or_default();
                format!(
                    "{page}{}: {} to {}{why}",
                    row.label.trim(),
                    was.unwrap_or("not given"),
                    row.shown()
                )
            })
        };
        after
            .iter()
            .filter(|row| row.setter().is_some())
            .filter_map(difference)
            .collect()
    }

    /// A row for each of the scenario's measures that changes the result.
    pub fn before_and_after(&self, case: Case<'_>) -> Piece {
        let before = self.verdict(case);
        let row = |measure: &Measure| {
            let (setting, event) = match self.method() {
                Some(_) => around(case.session, case.scenario, case.event, &[measure])?,
                None => (
                    Rerated::new(case.session, case.scenario, measure),
                    case.event.clone(),
                ),
            };
            let session = &setting.session;
            let scenario = &setting.scenario;
            let changed = Case {
                session,
                scenario,
                event: &event,
                measure: Some(measure),
                ..case
            };
            let after = self.verdict(changed);
            ((after.value, &after.working) != (before.value, &before.working)).then(|| {
                let working = if after.value.is_some() {
                    vec![after.working.clone()]
                } else {
                    after.flags.gaps.clone()
                };
                let how = [self.differences(case, changed), working]
                    .concat()
                    .join("\n");
                [
                    measure.label().into(),
                    before.shown(),
                    after.shown(),
                    change(before.value, after.value),
                    how,
                ]
            })
        };
        let rows = case.scenario.measures.iter().filter_map(row);
        Piece::table(
            format!("{}, before and after each measure", self.about().result),
            &["Measure", "Before", "After", "Change", "How"],
            rows,
        )
    }
}

//! Every result besides those of the trees: cross-checks, and those of the other methods that are about a whole
//! scenario or study, such as a criticality index.

use super::{
    cross_checks::{side_by_side, solver},
    trees::{Solution, solve},
};
use crate::{
    methods::{
        Quantity, SHEETS,
        sheet::{Case, FurtherResult, Scope, Sheet},
    },
    model::{Choice, Event, Id, Scenario, Session},
};

/// The key of the result that gives the total under each condition.
pub const CONDITIONS: &str = "conditions";

/// The result of a method that is about a whole scenario or study.
pub struct ToolResult {
    pub key: &'static str,
    /// The tool, and the name of its number.
    pub name: String,
    pub quantity: Quantity,
    pub parts: Vec<FurtherResult>,
}

/// Applies `each` to the tools in use in this scenario, with those of the study beside the first.
pub fn map_tools_in_use<T>(
    session: &Session,
    scenario: &Scenario,
    each: impl Fn(&Sheet, Case<'_>) -> T,
) -> Vec<T> {
    let no_event = Event::default();
    let is_first = session
        .scenarios
        .at(0)
        .is_some_and(|first| first.id == scenario.id);
    let case = Case {
        solver,
        ..Case::of(session, scenario, &no_event)
    };
    let belongs = |sheet: &&&Sheet| match sheet.scope {
        Scope::Event(_) => false,
        Scope::Scenario(_) => sheet.is_used(case),
        Scope::Study(_) => is_first && sheet.is_used(case),
    };
    SHEETS
        .iter()
        .filter(belongs)
        .map(|sheet| each(sheet, case))
        .collect()
}

pub fn tool_results(session: &Session, scenario: &Scenario) -> Vec<ToolResult> {
    let result = |sheet: &Sheet, case: Case<'_>| {
        let about = sheet.about();
        ToolResult {
            key: sheet.key,
            name: if about.result == about.title {
                about.result.to_string()
            } else {
                format!("{} ({})", about.result, about.title)
            },
            quantity: sheet.verdict(case),
            parts: sheet.further_results(case),
        }
    };
    let mut all: Vec<ToolResult> = map_tools_in_use(session, scenario, result);
    all.extend(by_condition(session, scenario));
    all
}

/// The worst of the totals by condition, with them all as its parts.
fn by_condition(session: &Session, scenario: &Scenario) -> Option<ToolResult> {
    scenario
        .events
        .iter()
        .find(|event| Sheet::of(event.governing()).is_some())?;
    let parts = totals_by_condition(session, scenario, &solve(session, scenario));
    let value = |part: &FurtherResult| part.quantity.value.unwrap_or_default();
    let worst = parts
        .iter()
        .max_by(|one, other| value(one).total_cmp(&value(other)))?;
    Some(ToolResult {
        key: CONDITIONS,
        name: "Failure probability in the worst case assessed".into(),
        quantity: worst.quantity.clone(),
        parts,
    })
}

/// What is worked out for the event and does not count: its cross-checks, and such as its HEPs in the cold.
pub fn beside_event(
    session: &Session,
    scenario: &Scenario,
    solution: &Solution,
    event: &Event,
) -> Vec<FurtherResult> {
    let others = side_by_side(session, scenario, solution, event)
        .into_iter()
        .skip(1);
    let others = others.map(|(method, result)| {
        FurtherResult::new(method.key(), format!("{method}, as a cross-check"), result)
    });
    let parts = event.sources().filter_map(Sheet::of).flat_map(|sheet| {
        let within = |part: FurtherResult| FurtherResult {
            id: format!("{}/{}", sheet.key, part.id),
            ..part
        };
        sheet
            .further_results(Case::of(session, scenario, event))
            .into_iter()
            .map(within)
    });
    // The solver knows of merge conflicts and reused work, which make these as doubtful as the result that counts.
    let doubt = super::unsettled::Unsettled::of(session, scenario).event(&event.id);
    let mut all: Vec<FurtherResult> = others.chain(parts).collect();
    for one in &mut all {
        one.quantity.flags.gaps.extend(doubt.clone());
    }
    all
}

/// All of them in one list, with ids that are unique within the scenario.
pub fn all_further_results(
    session: &Session,
    scenario: &Scenario,
    solution: &Solution,
) -> Vec<FurtherResult> {
    let mut all: Vec<FurtherResult> = Vec::new();
    for event in scenario.events.iter() {
        all.extend(
            beside_event(session, scenario, solution, event)
                .into_iter()
                .map(|one| {
                    FurtherResult::new(
                        format!("{}/{}", event.id, one.id),
                        format!("{}: {}", event.label(), one.title),
                        one.quantity,
                    )
                }),
        );
    }
    for tool in tool_results(session, scenario) {
        all.push(FurtherResult::new(tool.key, tool.name, tool.quantity));
        let within = |part: FurtherResult| FurtherResult {
            id: format!("{}/{}", tool.key, part.id),
            ..part
        };
        all.extend(tool.parts.into_iter().map(within));
    }
    all
}

/// The scenario's failure probability under each other condition that its events are assessed for, such as the cold.
fn totals_by_condition(
    session: &Session,
    scenario: &Scenario,
    solution: &Solution,
) -> Vec<FurtherResult> {
    let mut conditions: Vec<(FurtherResult, Vec<(Id, f64)>)> = Vec::new();
    for event in scenario
        .events
        .iter()
        .filter(|event| solution.is_modelled(&event.id))
    {
        let parts = Sheet::of(event.governing())
            .map(|sheet| sheet.further_results(Case::of(session, scenario, event)));
        for part in parts.into_iter().flatten() {
            let change = part.quantity.value.map(|value| (event.id.clone(), value));
            match conditions.iter_mut().find(|(known, _)| known.id == part.id) {
                Some((known, changes)) => {
                    known.quantity.flags.gaps.extend(part.quantity.flags.gaps);
                    changes.extend(change);
                }
                None => conditions.push((part, change.into_iter().collect())),
            }
        }
    }
    let total = |(part, changes): (FurtherResult, Vec<(Id, f64)>)| {
        let condition = part.condition.as_ref().unwrap_or(&part.title);
        let working = format!("the worst is: {condition}");
        let mut total = Quantity::of(solution.failure_with(&changes)?, working);
        total.flags.gaps = [&solution.failure.flags.gaps[..], &part.quantity.flags.gaps].concat();
        Some(FurtherResult::new(
            part.id,
            format!("Failure probability, {condition}"),
            total,
        ))
    };
    conditions.into_iter().filter_map(total).collect()
}

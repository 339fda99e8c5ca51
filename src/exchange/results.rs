//! The results of a study as JSON, and as one table.

use serde_json::{Value, json};

use super::{
    PROGRAM,
    table::{self, Cell, Rows, cells},
};
use crate::{
    analysis::{
        timeline::schedule,
        trees::{Outcome, Solution, solve},
    },
    methods::Quantity,
    model::{Choice, Estimate, Leg, Scenario, Seconds, Session, privacy::for_publication},
};

/// Adds a result to an object, with all that must go with the number.
pub fn with_quantity(mut object: Value, key: &str, quantity: &Quantity) -> Value {
    object[key] = json!(quantity.probability);
    object["provisional"] = json!(quantity.is_provisional());
    object["working"] = json!(quantity.working);
    object["gaps"] = json!(quantity.gaps);
    object["caveats"] = json!(quantity.caveats);
    object
}

/// Times are in seconds and frequencies per year. What has no result is `null`.
pub fn json(session: &Session) -> Value {
    let session = &for_publication(session);
    let scenarios = session.scenarios.iter().map(|one| scenario_json(session, one, &solve(session, one)));
    json!({
        "title": session.title,
        "program": PROGRAM,
        "guideline": session.guideline.or(crate::model::GUIDELINE),
        "illustrative": session.illustrative,
        "scenarios": Value::from_iter(scenarios),
    })
}

fn scenario_json(session: &Session, scenario: &Scenario, solution: &Solution) -> Value {
    let events = scenario.events.iter().zip(&solution.events).map(|(event, result)| {
        let about = json!({
            "id": event.id,
            "title": event.title,
            "hardware": event.hardware,
            "method": event.governing(),
            "modelled": solution.is_modelled(&event.id),
        });
        with_quantity(about, "probability", result)
    });
    let gates = scenario
        .gates
        .iter()
        .zip(&solution.gates)
        .map(|(gate, result)| with_quantity(json!({"id": gate.id, "title": gate.title}), "probability", result));
    let branches = solution.branches.iter().map(|branch| {
        json!({
            "branch": place(&branch.path),
            "event": branch.event,
            "probability": branch.probability,
            "provisional": branch.provisional,
            "dependence": branch.dependence,
            "working": branch.working,
        })
    });
    let end_states = solution.end_states.iter().map(|end| {
        json!({
            "branch": end.path.as_deref().map(place),
            "state": end.state,
            "title": end.title,
            "severity": end.severity,
            "failed": end.failed,
            "probability": end.probability,
            "frequency": end.frequency,
            "provisional": end.provisional,
        })
    });
    let about = json!({"id": scenario.id, "title": scenario.title});
    let mut all = with_quantity(about, "failure_probability", &solution.failure);
    all["initiating_frequency"] = json!(scenario.event_tree.frequency);
    all["failure_frequency"] = json!(solution.failure_frequency);
    all["events"] = events.collect();
    all["gates"] = gates.collect();
    all["branches"] = branches.collect();
    all["end_states"] = end_states.collect();
    let tools = crate::analysis::tools::tool_results(session, scenario).into_iter();
    all["other_methods"] =
        tools.map(|tool| with_quantity(json!({"id": tool.key, "title": tool.name}), "value", &tool.quantity)).collect();
    all["timeline"] = timeline_json(scenario);
    all
}

fn timeline_json(scenario: &Scenario) -> Value {
    let times =
        |time: Estimate| json!({"low": time.low().get(), "likely": time.likely().get(), "high": time.high().get()});
    let schedule = schedule(scenario);
    json!({
        "required": schedule.required.map(times),
        "provisional": !schedule.gaps.is_empty(),
        "gaps": schedule.gaps,
        "effect": schedule.effect.map(times),
        "available": schedule.available.map(Seconds::get),
        "suggested_level": schedule.suggestion.as_ref().map(|one| one.level),
        "suggested_because": schedule.suggestion.as_ref().map(|one| &one.why),
    })
}

/// Such as `2`, `2 recovery 1` or `2 then 1`.
fn place(path: &[Leg]) -> String {
    let leg = |leg: &Leg| match leg {
        Leg::Main(index) => (index + 1).to_string(),
        Leg::Recovery(index) => format!(" recovery {}", index + 1),
        Leg::Then(index) => format!(" then {}", index + 1),
    };
    path.iter().map(leg).collect()
}

pub(super) const HEADINGS: [&str; 12] = [
    "scenario",
    "kind",
    "id",
    "title",
    "probability",
    "provisional",
    "frequency_per_year",
    "failed",
    "severity",
    "working",
    "remarks",
    "illustrative",
];

/// The cells under `HEADINGS`, after the first.
pub(super) fn rows(session: &Session, scenario: &Scenario, solution: &Solution) -> Rows {
    let row = |kind: &str, id: &str, title: &str, result: &Quantity, frequency: Option<f64>, end: Option<&Outcome>| {
        cells![
            kind,
            id,
            title,
            result.probability,
            result.is_provisional(),
            frequency,
            end.map(|end| end.failed),
            end.and_then(|end| end.severity).map(Choice::key),
            &result.working,
            [&result.gaps[..], &result.caveats[..]].concat().join("; "),
            session.illustrative,
        ]
    };
    let derived = |probability, provisional: bool, working: &str| Quantity {
        probability,
        working: working.into(),
        gaps: Vec::from_iter(provisional.then(|| "see the provisional events".into())),
        ..Quantity::default()
    };
    let mut rows =
        vec![row("scenario", &scenario.id, scenario.label(), &solution.failure, solution.failure_frequency, None)];
    for (event, result) in scenario.events.iter().zip(&solution.events) {
        let mut result = result.clone();
        result.caveats.extend((!solution.is_modelled(&event.id)).then(|| "not in the event tree".into()));
        rows.push(row("event", &event.id, event.label(), &result, None, None));
    }
    for (gate, result) in scenario.gates.iter().zip(&solution.gates) {
        rows.push(row("gate", &gate.id, gate.label(), result, None, None));
    }
    for branch in &solution.branches {
        let result = derived(branch.probability, branch.provisional, &branch.working);
        rows.push(row("branch", &place(&branch.path), solution.label(&branch.event), &result, None, None));
    }
    for end in &solution.end_states {
        let reached = end
            .path
            .as_deref()
            .map_or("the main line succeeds".into(), |path| format!("branch {} fails unrecovered", place(path)));
        let (result, id) =
            (derived(end.probability, end.provisional, &reached), end.state.as_deref().unwrap_or_default());
        rows.push(row("end state", id, &end.title, &result, end.frequency, Some(end)));
    }
    rows
}

pub fn csv(session: &Session) -> Result<Vec<u8>, csv::Error> {
    let session = &for_publication(session);
    let of_scenario = |scenario: &Scenario| {
        let (id, rows) = (Cell::from(&scenario.id), rows(session, scenario, &solve(session, scenario)));
        rows.into_iter().map(move |row| [vec![id.clone()], row].concat())
    };
    table::csv(&HEADINGS, &session.scenarios.iter().flat_map(of_scenario).collect())
}

//! The results of a study as JSON, and as one table.

use serde_json::{Value, json};

use super::{
    PROGRAM,
    table::{self, Cell, Rows, cells},
};
use crate::{
    analysis::{
        acceptance::{Acceptance, Held},
        reduction::{Appraiser, Gain},
        status::Status,
        timeline::schedule,
        tools::{ToolResult, all_further_results, beside_event, tool_results},
        trees::{Outcome, Solution, solve},
        uncertainty::{JudgedRange, Percentiles, sample},
    },
    methods::{Distribution, Flags, Quantity, sheet::FurtherResult},
    model::{Choice, Estimate, Leg, Measure, Scenario, Seconds, Session, privacy::for_publication},
};

/// Adds a result to an object, with all that must go with the number.
pub fn with_quantity(mut object: Value, key: &str, quantity: &Quantity) -> Value {
    object[key] = json!(quantity.value);
    object["provisional"] = json!(quantity.is_provisional());
    object["working"] = json!(quantity.working);
    object["gaps"] = json!(quantity.flags.gaps);
    object["caveats"] = json!(quantity.caveats());
    object
}

/// Times are in seconds and frequencies per year. What has no result is `null`.
pub fn json(session: &Session, with_percentiles: bool) -> Value {
    let Status {
        approval,
        draft_because,
    } = Status::of(session);
    let session = &for_publication(session);
    let scenarios = session
        .scenarios
        .iter()
        .map(|one| scenario_json(session, one, &solve(session, one), with_percentiles));
    json!({
        "title": session.title,
        "program": PROGRAM,
        "guideline": session.guideline.or(crate::model::GUIDELINE),
        "illustrative": session.illustrative,
    "approval": approval.key(),
    "draft": draft_because.is_some(),
        "scenarios": Value::from_iter(scenarios),
    })
}

fn range_json(range: JudgedRange) -> Value {
    json!(
        range
            .ends()
            .map(|[low, high]| json!({"low": low, "high": high}))
    )
}

fn percentiles_json(percentiles: Option<Percentiles>) -> Value {
    json!(percentiles.map(
        |Percentiles {
             mean,
             p5,
             median,
             p95,
         }| json!({"mean": mean, "p5": p5, "median": median, "p95": p95})
    ))
}

fn further_json(results: &[FurtherResult]) -> Value {
    results
        .iter()
        .map(|one| {
            with_quantity(
                json!({"id": one.id, "title": one.title}),
                "value",
                &one.quantity,
            )
        })
        .collect()
}

fn add_measures(
    all: &mut Value,
    appraiser: &Appraiser<'_>,
    scenario: &Scenario,
    solution: &Solution,
) {
    let of_measure = |(measure, gain): (&Measure, Gain<'_>)| {
        let about = json!({"id": measure.id, "title": measure.title, "chosen": measure.chosen, "status": measure.status});
        with_quantity(about, "failure_probability", &gain.total_after())
    };
    all["measures"] = appraiser.ranked().into_iter().map(of_measure).collect();
    let chosen = appraiser.chosen();
    all["chosen_measures"] = json!(chosen.as_ref().map(|gain| with_quantity(
        json!({}),
        "failure_probability",
        &gain.total_after()
    )));
    all["criterion"] = json!(Acceptance::of(scenario, solution, chosen.as_ref()).map(|held| {
        json!({
            "probability": scenario.criterion.probability,
            "frequency": scenario.criterion.frequency,
            "met": held.before.is_met(),
            "in_doubt": held.is_in_doubt, "met_with_measures": held.after.and_then(Held::is_met),
            "provisional": held.before.is_provisional || held.after.is_some_and(|after| after.is_provisional),
        })
    }));
}

fn scenario_json(
    session: &Session,
    scenario: &Scenario,
    solution: &Solution,
    with_percentiles: bool,
) -> Value {
    let sampled = with_percentiles.then(|| sample(session, scenario, solution));
    let events = scenario
        .events
        .iter()
        .zip(&solution.events)
        .enumerate()
        .map(|(place, (event, result))| {
            let about = json!({
                "id": event.id,
                "title": event.title,
                "hardware": event.hardware,
                "method": event.governing(),
                "modelled": solution.is_modelled(&event.id),
            });
            let mut about = with_quantity(about, "probability", result);
            about["judged_range"] = range_json(JudgedRange::of_event(event));
            if let Some(own) = sampled.as_ref().map(|sampled| &sampled.events[place]) {
                about["uncertainty"] = percentiles_json(own.percentiles);
                about["distribution"] = json!(own.distribution.map(Distribution::name));
            }
            about["other_results"] =
                further_json(&beside_event(session, scenario, solution, event));
            about
        });
    let gates = scenario
        .gates
        .iter()
        .zip(&solution.gates)
        .map(|(gate, result)| {
            with_quantity(
                json!({"id": gate.id, "title": gate.title}),
                "probability",
                result,
            )
        });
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
    all["judged_range"] = range_json(JudgedRange::of_total(scenario, solution));
    if let Some(sampled) = &sampled {
        all["uncertainty"] = percentiles_json(sampled.total);
        let without_spread = sampled
            .without_spread
            .iter()
            .filter_map(|place| scenario.events.at(*place));
        all["point_values"] = without_spread.map(|event| json!(event.id)).collect();
        all["trials"] = json!(sampled.trials);
    }
    all["events"] = events.collect();
    all["gates"] = gates.collect();
    all["branches"] = branches.collect();
    all["end_states"] = end_states.collect();
    let tool_json = |tool: ToolResult| {
        let about = json!({"id": tool.key, "title": tool.name, "parts": further_json(&tool.parts)});
        with_quantity(about, "value", &tool.quantity)
    };
    all["other_methods"] = tool_results(session, scenario)
        .into_iter()
        .map(tool_json)
        .collect();
    add_measures(
        &mut all,
        &Appraiser::new(session, scenario, solution),
        scenario,
        solution,
    );
    all["timeline"] = timeline_json(scenario);
    all
}

fn timeline_json(scenario: &Scenario) -> Value {
    let times = |time: Estimate| json!({"low": time.low().get(), "likely": time.likely().get(), "high": time.high().get()});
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

pub(super) const HEADINGS: [&str; 13] = [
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
    "value",
];

/// The cells under `HEADINGS`, after the first.
pub(super) fn rows(session: &Session, scenario: &Scenario, solution: &Solution) -> Rows {
    let row = |kind: &str,
               id: &str,
               title: &str,
               result: &Quantity,
               frequency: Option<f64>,
               end: Option<&Outcome>| {
        cells![
            kind,
            id,
            title,
            result.value,
            result.is_provisional(),
            frequency,
            end.map(|end| end.failed),
            end.and_then(|end| end.severity).map(Choice::key),
            &result.working,
            [&result.flags.gaps[..], &result.caveats()[..]]
                .concat()
                .join("; "),
            session.illustrative,
            None::<f64>,
        ]
    };
    let derived = |probability, provisional: bool, working: &str| Quantity {
        value: probability,
        working: working.into(),
        flags: Flags {
            gaps: Vec::from_iter(provisional.then(|| "see the provisional events".into())),
            ..Flags::default()
        },
        ..Quantity::default()
    };
    let mut rows = vec![row(
        "scenario",
        &scenario.id,
        scenario.label(),
        &solution.failure,
        solution.failure_frequency,
        None,
    )];
    for (event, result) in scenario.events.iter().zip(&solution.events) {
        let mut result = result.clone();
        if !solution.is_modelled(&event.id) {
            result.flags.notes.push("not in the event tree".into());
        }
        rows.push(row("event", &event.id, event.label(), &result, None, None));
    }
    for (gate, result) in scenario.gates.iter().zip(&solution.gates) {
        rows.push(row("gate", &gate.id, gate.label(), result, None, None));
    }
    for branch in &solution.branches {
        let result = derived(branch.probability, branch.provisional, &branch.working);
        rows.push(row(
            "branch",
            &place(&branch.path),
            solution.label(&branch.event),
            &result,
            None,
            None,
        ));
    }
    for end in &solution.end_states {
        let reached = end
            .path
            .as_deref()
            .map_or("the main line succeeds".into(), |path| {
                format!("branch {} fails unrecovered", place(path))
            });
        let result = derived(end.probability, end.provisional, &reached);
        let id = end.state.as_deref().unwrap_or_default();
        rows.push(row(
            "end state",
            id,
            &end.title,
            &result,
            end.frequency,
            Some(end),
        ));
    }
    let appraiser = Appraiser::new(session, scenario, solution);
    let measures = appraiser
        .ranked()
        .into_iter()
        .map(|(measure, gain)| ("measure", &*measure.id, measure.label(), gain));
    for (kind, id, title, gain) in measures.chain(
        appraiser
            .chosen()
            .map(|gain| ("chosen measures", "", "", gain)),
    ) {
        let frequency = gain
            .after
            .zip(scenario.event_tree.frequency)
            .map(|(after, often)| after * often.get());
        rows.push(row(kind, id, title, &gain.total_after(), frequency, None));
    }
    // An index or an amount must not stand in the column of probabilities.
    for FurtherResult {
        id,
        title,
        quantity,
        ..
    } in all_further_results(session, scenario, solution)
    {
        let mut cells = row(
            "other result",
            &id,
            &title,
            &Quantity {
                value: None,
                ..quantity.clone()
            },
            None,
            None,
        );
        cells.splice(cells.len() - 1.., [Cell::from(quantity.value)]);
        rows.push(cells);
    }
    rows
}

pub fn csv(session: &Session) -> Result<Vec<u8>, csv::Error> {
    let session = &for_publication(session);
    let of_scenario = |scenario: &Scenario| {
        let id = Cell::from(&scenario.id);
        let rows = rows(session, scenario, &solve(session, scenario));
        rows.into_iter()
            .map(move |row| [vec![id.clone()], row].concat())
    };
    table::csv(
        &HEADINGS,
        &session.scenarios.iter().flat_map(of_scenario).collect(),
    )
}

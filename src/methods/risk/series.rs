//! The chance that at least one of some independent tasks goes wrong.

use rustc_hash::FxHashSet;

use super::{error::RiskError, words};
use crate::{
    methods::{
        Quantity,
        at_least_one::verdict,
        sheet::{Bar, Case, Form, Piece, Scope, Sheet, Style, listed, no_parts, point_value},
        therp,
    },
    model::{Event, GateKind, Id, Leg, Method, Scenario},
};

pub static SHEET: Sheet = Sheet {
    key: "series",
    scope: Scope::Scenario(is_used),
    words,
    assess,
    explain,
    form,
    parts: no_parts,
    distribution: point_value,
};

/// The human errors of a job, with their places among the events. Recoveries and the tops of fault trees are not tasks.
pub fn tasks(scenario: &Scenario) -> Vec<(usize, &Event)> {
    let branches = scenario.event_tree.branches.flatten();
    let recoveries = branches
        .iter()
        .filter(|(path, _)| matches!(path.last(), Some(Leg::Recovery(_))));
    let recoveries: FxHashSet<&Id> = recoveries.map(|(_, branch)| &branch.event).collect();
    let is_task = |event: &Event| {
        !event.hardware && event.governing() != Method::FaultTree && !recoveries.contains(&event.id)
    };
    scenario
        .events
        .iter()
        .enumerate()
        .filter(|(_, event)| is_task(event))
        .collect()
}

/// Each task with its probability.
pub fn rated(case: Case<'_>) -> Vec<(&Event, Quantity)> {
    let mut events = case.solved().events;
    let tasks = tasks(case.scenario).into_iter();
    tasks
        .map(|(index, event)| {
            (
                event,
                events
                    .get_mut(index)
                    .map(std::mem::take)
                    .unwrap_or_default(),
            )
        })
        .collect()
}

/// Whether the scenario's own trees treat the tasks as a series.
fn is_plain(scenario: &Scenario) -> bool {
    let branches = scenario.event_tree.branches.flatten();
    scenario.gates.iter().all(|gate| gate.kind == GateKind::Any)
        && branches
            .iter()
            .all(|(_, branch)| branch.recovery.is_empty() && branch.stated_dependence().is_none())
}

fn is_used(scenario: &Scenario) -> bool {
    let of_a_job = |event: &&Event| {
        matches!(
            event.governing(),
            Method::Heart | Method::Slim | Method::Therp
        )
    };
    scenario.events.iter().filter(of_a_job).nth(1).is_some() && is_plain(scenario)
}

fn assess(case: Case<'_>) -> Quantity {
    let tasks = rated(case);
    Quantity::reach(|flags| {
        let heps: Vec<f64> = tasks.iter().filter_map(|(_, hep)| hep.value).collect();
        heps.first().ok_or(RiskError::NoHep)?;
        let names = |select: fn(&Quantity) -> bool| {
            listed(
                tasks
                    .iter()
                    .filter(|(_, hep)| select(hep))
                    .map(|(task, _)| task.label()),
            )
        };
        let missing = names(|hep| hep.value.is_none());
        let provisional = names(|hep| hep.value.is_some() && hep.is_provisional());
        for (what, names) in [
            ("a lower limit, as these have no HEP", missing),
            ("these HEPs are provisional", provisional),
        ] {
            if !names.is_empty() {
                flags.gap(format!("{what}: {names}"));
            }
        }
        flags.note(match is_plain(case.scenario) {
            true => "the tasks are taken as independent, whereas the scenario's failure probability also counts the rest of its trees, and dependence",
            false => "this ignores the scenario's recoveries, dependence and AND gates, so it is not the scenario's failure probability",
        });
        Ok(verdict(&heps))
    })
}

fn explain(case: Case<'_>) -> Vec<Piece> {
    let mut tasks = rated(case);
    tasks.sort_by(|a, b| {
        b.1.value
            .unwrap_or(-1.0)
            .total_cmp(&a.1.value.unwrap_or(-1.0))
    });
    let by_therp = |task: &Event| task.governing() == Method::Therp;
    let bounds = |hep: Option<f64>, wanted: bool| {
        hep.filter(|_| wanted)
            .map(therp::bounds_text)
            .unwrap_or_default()
    };
    let rows = tasks.iter().map(|(task, hep)| {
        [
            task.label().into(),
            task.governing().to_string(),
            hep.shown(),
            bounds(hep.value, by_therp(task)),
        ]
    });
    let bars = tasks
        .iter()
        .filter_map(|(task, hep)| Some(Bar::new(task.label(), hep.value?, hep.shown())));
    let mut total_bounds = bounds(
        assess(case).value,
        tasks.iter().all(|(task, _)| by_therp(task)),
    );
    if !total_bounds.is_empty() {
        total_bounds += ", by THERP's fixed factors on the total. The percentiles differ, as they sample each task by itself";
    }
    vec![
        Piece::table(
            "Tasks, the most likely to fail first",
            &["Task", "Method", "HEP", "Bounds"],
            rows,
        ),
        Piece::facts([("THERP bounds of the total", total_bounds)]),
        Piece::decades("The most likely errors", bars.take(20)),
    ]
}

fn form(case: Case<'_>, form: &mut Form) {
    form.styled(Style::Checklist);
    for (task, hep) in rated(case) {
        form.fact(task.label(), hep.shown())
            .help(format!("{}: {}", task.governing(), hep.working));
    }
}

//! Step 5: the failure events, the event tree, dependence and the end states.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::{
    Case,
    words::{lines, named, per_year, required, required_section, shown, signs},
};
use crate::{
    analysis::trees::{BranchResult, Outcome},
    methods::Quantity,
    model::{Branch, Event, Id, Leg, Method},
    report::{
        diagram::Figure,
        document::Block,
        figures::event_tree::{self, End, Fork},
        table::{Column, Table, row},
        text::Text,
    },
    text_layout,
};

/// Each end state by the path of the branch that fails; the main line's success has the empty path.
type Outcomes<'a> = FxHashMap<&'a [Leg], &'a Outcome>;

pub fn section(case: &Case) -> Vec<Block> {
    let heading = Block::heading_at(2, "Human error model", case.part("model"));
    if case.scenario.events.is_empty() {
        return required_section(heading, []);
    }
    let tree = &case.scenario.event_tree;
    let ends = case.solution.end_states.iter();
    let outcomes: Outcomes = ends
        .map(|end| (end.path.as_deref().unwrap_or_default(), end))
        .collect();
    let ids = case
        .scenario
        .events
        .iter()
        .map(|event| case.event_tag(&event.id).then(format!(" {}", event.id)));
    let series = "The events are taken in series: any one failure fails the scenario.";
    vec![
        heading,
        Block::facts([
            ("Initiating event", Text::from(&tree.initiator)),
            (
                "Frequency",
                shown(
                    tree.frequency
                        .map(|frequency| format!("{frequency} a year")),
                )
                .into(),
            ),
        ]),
        Block::paragraph(
            if tree.branches.is_empty() && case.solution.branches.len() > 1 {
                series
            } else {
                ""
            },
        ),
        figure(case, &outcomes).into(),
        events(case, &outcomes).into(),
        Block::small(
            case.study
                .in_full_only(named("Ids in the exports", Text::join(ids, "; "))),
        ),
        dependence(case).into(),
        end_states(case).into(),
    ]
}

fn end_name(outcome: &Outcome) -> &str {
    if outcome.failed && outcome.state.is_none() {
        "Failure"
    } else {
        &outcome.title
    }
}

/// In the order of the figure, where a later failure lies higher.
fn numbered_ends<'a>(case: &Case<'a>) -> Vec<(String, &'a Outcome)> {
    let columns: FxHashMap<&[Leg], usize> = case
        .solution
        .branches
        .iter()
        .map(|branch| &branch.path[..])
        .zip(0..)
        .collect();
    let mut ends: Vec<&Outcome> = case.solution.end_states.iter().collect();
    ends.sort_by_cached_key(|end| {
        let path = end.path.as_deref().unwrap_or_default();
        (1..=path.len())
            .filter_map(|length| columns.get(&path[..length]).copied().map(Reverse))
            .collect::<Vec<Reverse<usize>>>()
    });
    (1_usize..)
        .map(|number| format!("ES{number}"))
        .zip(ends)
        .collect()
}

fn figure(case: &Case, outcomes: &Outcomes) -> Figure {
    let numbers = numbered_ends(case)
        .into_iter()
        .map(|(number, end)| (end.path.as_deref().unwrap_or_default(), number));
    let numbers: FxHashMap<&[Leg], String> = numbers.collect();
    let end = |path: &[Leg]| {
        outcomes.get(path).map(|end| {
            let failed = if end.failed && end.state.is_some() {
                ", failed"
            } else {
                ""
            };
            End {
                title: format!("{} {}", shown(numbers.get(path)), end_name(end)),
                value: Quantity::show(end.probability, end.provisional) + failed,
                failed: end.failed,
            }
        })
    };
    let forks = case.solution.branches.iter().map(|branch| Fork {
        path: &branch.path,
        title: case.event_name(&branch.event),
        // Beside the arrow of a recovery, a bare number would read as its chance of success.
        value: format!(
            "{}{}",
            if matches!(branch.path.last(), Some(Leg::Recovery(_))) {
                "fails: "
            } else {
                ""
            },
            Quantity::show(branch.probability, branch.provisional)
        ),
        success: match branch.probability {
            Some(failure) if !matches!(branch.path.last(), Some(Leg::Recovery(_))) => {
                Quantity::show(Some(1.0 - failure), branch.provisional)
            }
            _ => String::new(),
        },
        end: end(&branch.path),
    });
    let parts = event_tree::parts(&forks.collect::<Vec<_>>(), end(&[]).unwrap_or_default());
    let plain = text_layout::event_tree::chart(case.scenario, case.solution, case.study.columns);
    Figure::new(
        case.study.marked("Operator action event tree"),
        parts,
        plain,
    )
}

/// The guideline's Table 9.
fn events(case: &Case, outcomes: &Outcomes) -> Table {
    let mut ends: FxHashMap<&Id, Vec<&str>> = FxHashMap::default();
    for branch in &case.solution.branches {
        let recovers = matches!(branch.path.last(), Some(Leg::Recovery(_)));
        let failure = &branch.path[..branch.path.len() - usize::from(recovers)];
        let names = ends.entry(&branch.event).or_default();
        names.extend(outcomes.get(failure).map(|end| end_name(end)));
        names.dedup();
    }
    let row = |(event, quantity): (&Event, &Quantity)| {
        let unplaced = if case.solution.is_modelled(&event.id) {
            "Through a fault tree"
        } else {
            "In no tree: not counted"
        };
        let end = Text::join(ends.get(&event.id).into_iter().flatten().copied(), "; ").or(unplaced);
        let in_tree = case.solution.most_dependent(&event.id).map(|branch| {
            Quantity::show(branch.probability, branch.provisional) + " with dependence"
        });
        let source = event
            .given
            .as_ref()
            .filter(|_| event.governing() == Method::Given)
            .map(|given| &*given.source);
        let hardware = if event.hardware { " (hardware)" } else { "" };
        let what = lines([
            Text::bold(event.label()).then(hardware),
            (&event.description).into(),
            named("Source", source.unwrap_or_default()),
        ]);
        row![
            case.event_tag(&event.id),
            what,
            case.errors_of(&event.id, "\n"),
            lines([
                case.to_event(&event.id, quantity.shown()),
                shown(in_tree).into()
            ]),
            end
        ]
    };
    let columns = [
        Column::text("ID", 0.4),
        Column::text("Failure event", 4.0),
        Column::text("Potential errors", 4.0),
        Column::number("Probability", 1.0),
        Column::text("End state", 2.4),
    ];
    let rows = case
        .scenario
        .events
        .iter()
        .zip(&case.solution.events)
        .map(row);
    Table::new(
        case.study
            .marked("Failure events, their errors and end states"),
        columns,
        rows,
    )
}

fn dependence(case: &Case) -> Table {
    let main_line = case.scenario.main_line();
    let row = |(branch, result): (&Branch, &BranchResult)| {
        let asked = &branch.circumstances;
        let answers = [
            ("Same crew", asked.same_crew),
            ("Close in time", asked.close_in_time),
            ("Same location", asked.same_location),
            ("New cues", asked.new_cues),
        ];
        let answers = Text::join(
            answers
                .iter()
                .filter_map(|(question, answer)| Some(format!("{question}: {}", (*answer)?))),
            ". ",
        );
        let why = if result.follows_human_failure {
            required(&branch.why)
        } else {
            (&branch.why).into()
        };
        let before = main_line.failed_before(&result.path);
        let reasons = lines([
            why,
            answers,
            named("Floor waived", &branch.waive_floor.text),
        ]);
        row![
            lines([
                case.event_link(&branch.event),
                named(
                    "After",
                    Text::join(before.iter().map(|id| case.event_tag(id)), ", ")
                )
            ]),
            signs(&result.working),
            Quantity::show(result.probability, result.provisional),
            reasons
        ]
    };
    let branches = main_line
        .flatten()
        .into_iter()
        .map(|(_, branch)| branch)
        .zip(&case.solution.branches);
    let notable = branches.filter(|(branch, result)| {
        result.follows_human_failure
            || result.shared
            || branch.stated_dependence().is_some()
            || !branch.why.is_empty()
    });
    let columns = [
        Column::text("Event", 3.0),
        Column::text("Working", 3.5),
        Column::number("Used", 1.2),
        Column::text("Rationale", 4.0),
    ];
    Table::new(
        case.study.marked("Dependence between events"),
        columns,
        notable.map(row),
    )
}

fn end_states(case: &Case) -> Table {
    let solution = case.solution;
    let events: FxHashMap<&[Leg], &Id> = solution
        .branches
        .iter()
        .map(|branch| (&branch.path[..], &branch.event))
        .collect();
    let row = |(number, end): (String, &Outcome)| {
        let path = end.path.as_deref().unwrap_or_default();
        let failures = (1..=path.len())
            .filter_map(|length| events.get(&path[..length]))
            .map(|id| case.event_tag(id));
        row![
            number,
            end_name(end),
            Text::join(failures, ", ").or("none"),
            shown(end.severity),
            if end.failed { "yes" } else { "no" },
            Quantity::show(end.probability, end.provisional),
            per_year(end.frequency, end.provisional),
        ]
    };
    let frequency = per_year(
        solution.failure_frequency,
        solution.failure.is_provisional(),
    );
    let total = row![
        "",
        "All failed end states",
        "",
        "",
        "",
        solution.failure.shown(),
        frequency
    ]
    .strong_if(true);
    let columns = [
        Column::text("No.", 0.6),
        Column::text("End state", 4.5),
        Column::text("Unrecovered failures", 1.8),
        Column::text("Severity", 1.5),
        Column::text("Failed", 0.9),
        Column::number("Probability", 1.6),
        Column::number("Per year", 1.6),
    ];
    Table::new(
        case.study.marked("End states"),
        columns,
        numbered_ends(case).into_iter().map(row).chain([total]),
    )
    .among_the_findings()
}

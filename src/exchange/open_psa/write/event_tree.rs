//! A scenario's event tree in Open-PSA: as forks and sequences, and as one gate for its failure.

use super::{
    attribute,
    fault_tree::Writer,
    marked,
    xml::{Formula, Xml},
};
use crate::{
    analysis::trees::{BranchResult, Outcome},
    exchange::PROGRAM,
    methods::{Quantity, dependence},
    model::{Branch, Choice, List},
};

/// A branch together with its recoveries. Forking at each recovery would multiply the paths that a reader walks.
pub struct Fork<'a> {
    name: String,
    label: String,
    unrecovered: Formula,
    outcome: &'a Outcome,
    sequence: String,
    then: Vec<Fork<'a>>,
}

/// Writes the gates that the event tree needs, among them the scenario's failure.
pub fn write_gates<'a>(writer: &mut Writer<'a>) -> Vec<Fork<'a>> {
    let scenario = writer.scenario;
    let solution = writer.solution;
    let results = &mut solution.branches.iter();
    let outcomes = &mut solution.end_states.iter();
    let forks = forks(writer, &scenario.main_line(), results, outcomes);
    if !forks.is_empty() {
        let formula = failure(writer, &forks, false);
        let name = writer.names.fresh(&format!("{}-failure", scenario.id));
        let label = format!("Failure in: {}", scenario.label());
        let notes = [
            (
                attribute::PROVISIONAL,
                solution.failure.flags.gaps.join("; "),
            ),
            ("caveats", solution.failure.caveats().join("; ")),
        ];
        writer.gate(
            &name,
            &marked(&label, solution.failure.is_provisional()),
            &notes,
            &formula,
        );
    }
    forks
}

fn forks<'a>(
    writer: &mut Writer<'a>,
    line: &List<Branch>,
    results: &mut impl Iterator<Item = &'a BranchResult>,
    outcomes: &mut impl Iterator<Item = &'a Outcome>,
) -> Vec<Fork<'a>> {
    let fork = |branch: &Branch| {
        let outcome = outcomes.next()?;
        let stem = writer.name(&branch.event);
        let run = results.by_ref().take(1 + branch.recovery.len());
        let mut unrecovered =
            Formula::all(run.map(|result| with_dependence(writer, result)).collect());
        let mut label = writer.solution.label(&branch.event).to_owned();
        if let Formula::Of(..) = unrecovered {
            label += ", and no recovery succeeds";
            unrecovered = writer.extra_gate(&format!("{stem}-unrecovered"), &label, &unrecovered);
        }
        Some(Fork {
            name: writer.names.fresh(&format!("{stem}-fork")),
            sequence: writer.names.fresh(&format!("{stem}-end")),
            then: forks(writer, &branch.then, results, outcomes),
            label,
            unrecovered,
            outcome,
        })
    };
    line.iter().filter_map(fork).collect()
}

/// Each dependence equation is the OR of the event's own failure and a fixed share.
fn with_dependence(writer: &mut Writer, result: &BranchResult) -> Formula {
    let own = writer.reference(&result.event);
    let stem = writer.name(&result.event);
    let share = result
        .dependence
        .map(|level| (level, dependence::conditional(0.0, level)));
    let Some((level, share)) = share.filter(|(_, share)| *share > 0.0) else {
        return own;
    };
    let name = writer.names.fresh(&format!("{stem}-dependence"));
    let label = writer.solution.label(&result.event);
    let working = format!("the share that {level} dependence adds: {}", result.working);
    let share = Quantity::of(share, working);
    writer.basic_event(
        &name,
        &format!("{label}, through {level} dependence"),
        true,
        &share,
        None,
    );
    let either = Formula::any(vec![own, Formula::Event(name)]);
    writer.extra_gate(
        &format!("{stem}-dependent"),
        &format!("{label}, with {level} dependence"),
        &either,
    )
}

/// The condition that a line ends in a failed state, given whether its own end is one.
fn failure(writer: &mut Writer, line: &[Fork], end_fails: bool) -> Formula {
    // Backwards: these are the ways in which the rest of the line fails.
    let mut ways = vec![Formula::Constant(end_fails)];
    let any = |ways: Vec<Formula>| Formula::any(ways.into_iter().rev().collect());
    for fork in line.iter().rev() {
        let fails = fork.unrecovered.clone();
        let onward = failure(writer, &fork.then, fork.outcome.failed);
        if onward == Formula::Constant(true) {
            ways.push(fails);
            continue;
        }
        let passed = Formula::all(vec![fails.clone().negated(), any(ways)]);
        ways = vec![
            match Formula::any(vec![Formula::all(vec![fails, onward]), passed]) {
                nested @ Formula::Of(..) => {
                    let label = format!("A failed end state is reached from: {}", fork.label);
                    writer.extra_gate(&format!("{}-failure", fork.name), &label, &nested)
                }
                plain => plain,
            },
        ];
    }
    any(ways)
}

fn flatten<'a, 'b>(line: &'b [Fork<'a>], into: &mut Vec<&'b Fork<'a>>) {
    for fork in line {
        into.push(fork);
        flatten(&fork.then, into);
    }
}

pub fn write(writer: &mut Writer, line: &[Fork]) {
    let scenario = writer.scenario;
    let Some(success) = writer
        .solution
        .end_states
        .last()
        .filter(|_| !line.is_empty())
    else {
        return;
    };
    let [tree, initiator, succeeds] = ["tree", "initiator", "success"]
        .map(|part| writer.names.fresh(&format!("{}-{part}", scenario.id)));
    let frequency = scenario
        .event_tree
        .frequency
        .map(|frequency| frequency.to_string());
    let notes = [("frequency-per-year", frequency.unwrap_or_default())];
    let xml = &mut *writer.xml;
    xml.open(
        "define-initiating-event",
        &[("name", &initiator), ("event-tree", &tree)],
    );
    xml.describe(scenario.event_tree.initiator.or(scenario.label()), &notes);
    xml.close();

    xml.define(
        "define-event-tree",
        &tree,
        scenario.label(),
        &[(attribute::PROGRAM, PROGRAM.into())],
    );
    let mut all = Vec::new();
    flatten(line, &mut all);
    for fork in &all {
        xml.define("define-functional-event", &fork.name, &fork.label, &[]);
        xml.close();
    }
    let sequences = all.iter().map(|fork| (&fork.sequence, fork.outcome));
    for (name, outcome) in sequences.chain([(&succeeds, success)]) {
        let severity = outcome.severity.map_or("", Choice::key);
        let notes = [
            ("failed", outcome.failed.to_string()),
            ("severity", severity.into()),
        ];
        xml.define(
            "define-sequence",
            name,
            &marked(&outcome.title, outcome.provisional),
            &notes,
        );
        xml.close();
    }
    xml.open("initial-state", &[]);
    write_line(xml, line, &succeeds);
    xml.close();
    xml.close();
}

/// Forks are nested in place. Named branches would be flatter, but SCRAM 0.16 mixes their bodies up.
fn write_line(xml: &mut Xml, line: &[Fork], end: &str) {
    let open_path = |xml: &mut Xml, state, condition: &Formula| {
        xml.open("path", &[("state", state)]);
        xml.open("collect-formula", &[]);
        xml.formula(condition);
        xml.close();
    };
    for fork in line {
        xml.open("fork", &[("functional-event", &fork.name)]);
        open_path(xml, "failure", &fork.unrecovered);
        write_line(xml, &fork.then, &fork.sequence);
        xml.close();
        open_path(xml, "success", &fork.unrecovered.clone().negated());
    }
    xml.empty("sequence", &[("name", end)]);
    for _ in 0..2 * line.len() {
        xml.close();
    }
}

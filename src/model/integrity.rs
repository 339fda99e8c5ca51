//! The rules that span several items: unique ids, no dangling links, no cycles.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    Choice, DEEPEST_BRANCH, DEEPEST_TASK, Id, Leg, List, Method, Scenario, Session, Task, links,
    mentions,
    problem::{Cycle, Problem, refuse, unique, unique_among},
};

/// Checks a session that was just read, and links the step numbers in its notes.
pub fn admit(mut session: Session) -> Result<Session, Problem> {
    if session.format.is_none() {
        refuse("format", "missing. Begin the file with `format: 1`")?;
    }
    unique(&session.participants, "participants")?;
    unique(&session.documents, "documents")?;
    unique(&session.abbreviations, "abbreviations")?;
    unique(&session.document.history, "document.history")?;
    unique(&session.conflicts, "conflicts")?;
    unique(&session.scenarios, "scenarios")?;
    for (index, scenario) in session.scenarios.iter_mut().enumerate() {
        let within = |problem: Problem| Problem {
            path: format!("scenarios[{index}].{}", problem.path),
            ..problem
        };
        check_scenario(scenario).map_err(within)?;
        mentions::link_typed_numbers(scenario);
    }
    super::methods::links::check(&session)?;
    if let Some(link) = links::cut_dangling(&mut session).into_iter().next() {
        let fix = link
            .guess
            .unwrap_or_else(|| "Add it, or correct the id".into());
        refuse(
            link.path,
            format!("there is no {} with the id `{}`. {fix}", link.kind, link.id),
        )?;
    }
    Ok(session)
}

fn check_tasks<'a>(
    tasks: &'a List<Task>,
    path: &str,
    depth: usize,
    seen: &mut FxHashSet<&'a Id>,
) -> Result<(), Problem> {
    if depth > DEEPEST_TASK {
        refuse(
            path,
            format!("task steps go more than {DEEPEST_TASK} levels deep. Flatten them"),
        )?;
    }
    unique_among(tasks, path, seen)?;
    let mut parents = tasks
        .iter()
        .enumerate()
        .filter(|(_, task)| !task.steps.is_empty());
    parents.try_for_each(|(index, task)| {
        check_tasks(
            &task.steps,
            &format!("{path}[{index}].steps"),
            depth + 1,
            seen,
        )
    })
}

fn check_ids(scenario: &Scenario) -> Result<(), Problem> {
    unique(&scenario.assumptions, "assumptions")?;
    unique(&scenario.figures, "figures")?;
    unique(&scenario.actions, "actions")?;
    unique(&scenario.deviations, "deviations")?;
    unique(&scenario.questions, "questions")?;
    unique(&scenario.interviews, "interviews")?;
    unique(&scenario.notes, "notes")?;
    unique(&scenario.aids.usability, "aids.usability")?;
    unique(&scenario.runs, "runs")?;
    unique(&scenario.timeline.steps, "timeline.steps")?;
    unique(&scenario.timeline.candidates, "timeline.candidates")?;
    unique(&scenario.errors, "errors")?;
    unique(&scenario.event_tree.end_states, "event_tree.end_states")?;
    unique(&scenario.scorings, "scorings")?;
    unique(&scenario.origins, "origins")?;
    unique(&scenario.conflicts, "conflicts")?;
    unique(&scenario.score_changes, "score_changes")?;
    unique(&scenario.responses, "responses")?;
    unique(&scenario.measures, "measures")?;
    for (index, interview) in scenario.interviews.iter().enumerate() {
        unique(&interview.answers, &format!("interviews[{index}].answers"))?;
    }
    check_tasks(&scenario.tasks, "tasks", 1, &mut FxHashSet::default())?;
    let nodes = &mut FxHashSet::default();
    unique_among(&scenario.events, "events", nodes)?;
    unique_among(&scenario.gates, "gates", nodes)
}

fn check_branches(scenario: &Scenario) -> Result<(), Problem> {
    for (legs, branch) in scenario.event_tree.branches.flatten() {
        let step = |leg: &Leg| match leg {
            Leg::Main(index) => format!("event_tree.branches[{index}]"),
            Leg::Recovery(index) => format!(".recovery[{index}]"),
            Leg::Then(index) => format!(".then[{index}]"),
        };
        let path = || legs.iter().map(step).collect::<String>();
        let event = &branch.event;
        let leads_on =
            !branch.recovery.is_empty() || !branch.then.is_empty() || branch.end_state.is_some();
        if event.is_empty() {
            refuse(path(), "the branch has no `event`. Name one by its id")?;
        }
        if legs.len() > DEEPEST_BRANCH {
            refuse(
                path(),
                format!("`{event}` is more than {DEEPEST_BRANCH} levels deep. Flatten the tree"),
            )?;
        }
        if leads_on && matches!(legs.last(), Some(Leg::Recovery(_))) {
            let fix = "List the next recovery after it, and put `then` and `end_state` on the branch that it recovers";
            refuse(
                path(),
                format!("the recovery `{event}` cannot lead on by itself. {fix}"),
            )?;
        }
        if let Some((stated, implied)) = branch
            .dependence
            .zip(branch.circumstances.level())
            .filter(|(a, b)| a != b)
        {
            refuse(
                path(),
                format!(
                    "dependence is `{stated}`, but `circumstances` give `{implied}`. Remove one"
                ),
            )?;
        }
    }
    Ok(())
}

fn check_scenario(scenario: &Scenario) -> Result<(), Problem> {
    check_ids(scenario)?;
    check_branches(scenario)?;
    for (index, run) in scenario.runs.iter().enumerate() {
        unique(&run.marks, &format!("runs[{index}].marks"))?;
        if let Some((_, late)) = run
            .marks
            .iter()
            .zip(run.marks.iter().skip(1))
            .find(|(one, next)| next.at < one.at)
        {
            let message = format!(
                "the mark at `{}` is earlier than the one before it. List them in order",
                late.at
            );
            refuse(format!("runs[{index}].marks"), message)?;
        }
    }
    for (index, event) in scenario.events.iter().enumerate() {
        if event.method.is_none() && event.sources().count() > 1 {
            let sources = event
                .sources()
                .map(Method::key)
                .collect::<Vec<_>>()
                .join("` and `");
            let message = format!(
                "`{}` has `{sources}`. Say which gives its probability with `method:`",
                event.id
            );
            refuse(format!("events[{index}]"), message)?;
        }
    }
    check_cycles(scenario)
}

/// Refuses timeline steps that wait for each other, and gates that feed themselves.
pub fn check_cycles(scenario: &Scenario) -> Result<(), Problem> {
    let waits = scenario
        .timeline
        .steps
        .iter()
        .map(|step| (&step.id, &step.after[..]));
    if let Err(cycle) = dependency_order(waits) {
        let message =
            format!("these steps wait for each other in a cycle: {cycle}. Remove one `after`");
        return Err(Problem {
            path: "timeline.steps".into(),
            message,
            cycle,
        });
    }
    let gates = scenario
        .gates
        .iter()
        .map(|gate| (&gate.id, &gate.inputs[..]));
    let tops = scenario
        .events
        .iter()
        .map(|event| (&event.id, event.fault_tree.as_slice()));
    if let Err(cycle) = dependency_order(gates.chain(tops)) {
        let message = format!("these feed each other in a cycle: {cycle}. Remove one input");
        return Err(Problem {
            path: "gates".into(),
            message,
            cycle,
        });
    }
    Ok(())
}

/// The indices of the nodes with each after all it needs, or the ids of a cycle. Unknown ids are passed over.
pub fn dependency_order<'a>(
    nodes: impl Iterator<Item = (&'a Id, &'a [Id])>,
) -> Result<Vec<usize>, Cycle> {
    /// How far the search has come with a node.
    #[derive(Clone, Copy, PartialEq)]
    enum Visit {
        Pending,
        Open,
        Done,
    }
    let nodes: Vec<(&Id, &[Id])> = nodes.collect();
    let index: FxHashMap<&Id, usize> = nodes
        .iter()
        .enumerate()
        .map(|(index, (id, _))| (*id, index))
        .collect();
    let mut visits = vec![Visit::Pending; nodes.len()];
    let mut order = Vec::new();
    for root in 0..nodes.len() {
        // An explicit stack, because a chain can be thousands of steps long.
        let mut trail: Vec<(usize, usize)> = if visits[root] == Visit::Pending {
            vec![(root, 0)]
        } else {
            Vec::new()
        };
        while let Some((node, next)) = trail.pop() {
            let Some(needed) = nodes[node].1.get(next) else {
                visits[node] = Visit::Done;
                order.push(node);
                continue;
            };
            visits[node] = Visit::Open;
            trail.push((node, next + 1));
            match index.get(needed).map(|needed| (*needed, visits[*needed])) {
                Some((needed, Visit::Pending)) => trail.push((needed, 0)),
                Some((needed, Visit::Open)) => {
                    let ring = trail
                        .iter()
                        .map(|(node, _)| *node)
                        .skip_while(|node| *node != needed)
                        .chain([needed]);
                    return Err(Cycle(ring.map(|node| nodes[node].0.clone()).collect()));
                }
                _ => {}
            }
        }
    }
    Ok(order)
}

//! An event's results by each of its methods, and the trees solved for a method's worksheet.

use super::magnitude::far_apart;
use crate::{
    analysis::{
        reduction::event_after,
        trees::{Solution, solve},
    },
    methods::{
        self, Quantity,
        sheet::{Solved, SolvedPath},
    },
    model::{Event, Given, Measure, Method, Probability, Scenario, Session},
};

/// The `Solver` of every sheet.
pub fn solver(session: &Session, scenario: &Scenario, measure: Option<&Measure>) -> Solved {
    let mut changed = scenario.clone();
    let mut replaced = Vec::new();
    for (index, event) in scenario.events.iter().enumerate() {
        if let Some(after) =
            measure.and_then(|measure| event_after(session, scenario, event, &[measure]))
            && let Some(event) = changed.events.at_mut(index)
        {
            let probability = after.value.and_then(Probability::new);
            event.method = Some(Method::Given);
            event.given = Some(Given {
                probability,
                ..Given::default()
            });
            replaced.push((index, after));
        }
    }
    let Solution {
        mut failure,
        mut events,
        end_states,
        ..
    } = solve(session, &changed);
    for (index, after) in replaced {
        failure.flags.gaps.extend(after.flags.gaps.first().cloned());
        events[index] = after;
    }
    let paths = end_states.into_iter().map(|end| SolvedPath {
        // An acceptable failure has an end state, so only the main line's success can be free of cost.
        failed: end.path.is_some(),
        end_state: end.state,
        probability: end.probability,
    });
    Solved {
        events,
        failure,
        paths: paths.collect(),
    }
}

/// The event's probability by each source that is filled in, the one that it takes first.
pub fn side_by_side(
    session: &Session,
    scenario: &Scenario,
    solution: &Solution,
    event: &Event,
) -> Vec<(Method, Quantity)> {
    let others = event
        .sources()
        .filter(|method| *method != event.governing());
    let quantity = |method| {
        let of_tree = || solution.gate(event.fault_tree.as_ref()?).cloned();
        let found = methods::quantify(session, scenario, event, method).or_else(of_tree);
        (
            method,
            found.unwrap_or_else(|| Quantity::missing("there is no fault tree")),
        )
    };
    [event.governing()]
        .into_iter()
        .chain(others)
        .map(quantity)
        .collect()
}

/// The lowest and the highest result, if they are more than ten times apart.
pub fn disagreement(results: &[(Method, Quantity)]) -> Option<[&(Method, Quantity); 2]> {
    let known = || {
        results
            .iter()
            .filter_map(|result| Some((result.1.value?, result)))
    };
    let low = known().min_by(|a, b| a.0.total_cmp(&b.0))?;
    let high = known().max_by(|a, b| a.0.total_cmp(&b.0))?;
    far_apart(low.0, high.0).then_some([low.1, high.1])
}

//! Rules about the methods other than Petro-HRA, and the trees that their sheets ask for.

use super::{Finding, Rule, Spot, Subject, far_apart};
use crate::{
    analysis::{
        reduction::event_after,
        trees::{Solution, solve},
    },
    methods::{
        self, Quantity, SHEETS,
        sheet::{Case, Scope, Sheet, Solved, SolvedPath, listed},
    },
    model::{Choice, Event, Given, Measure, Method, Probability, Scenario, Session, figure},
};

/// The `Solver` of every sheet.
pub fn solver(session: &Session, scenario: &Scenario, measure: Option<&Measure>) -> Solved {
    let (mut changed, mut replaced) = (scenario.clone(), Vec::new());
    for (index, event) in scenario.events.iter().enumerate() {
        if let Some(after) = measure.and_then(|measure| event_after(session, scenario, event, &[measure]))
            && let Some(event) = changed.events.at_mut(index)
        {
            let probability = after.value.and_then(Probability::new);
            (event.method, event.given) = (Some(Method::Given), Some(Given { probability, ..Given::default() }));
            replaced.push((index, after));
        }
    }
    let Solution { mut failure, mut events, end_states, .. } = solve(session, &changed);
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
    Solved { events, failure, paths: paths.collect() }
}

/// The event's probability by each source that is filled in, the one that it takes first.
pub fn side_by_side(
    session: &Session,
    scenario: &Scenario,
    solution: &Solution,
    event: &Event,
) -> Vec<(Method, Quantity)> {
    let others = event.sources().filter(|method| *method != event.governing());
    let quantity = |method| {
        let of_tree = || solution.gate(event.fault_tree.as_ref()?).cloned();
        let found = methods::quantify(session, scenario, event, method).or_else(of_tree);
        (method, found.unwrap_or_else(|| Quantity::missing("there is no fault tree")))
    };
    [event.governing()].into_iter().chain(others).map(quantity).collect()
}

/// The lowest and the highest result, if they are more than ten times apart.
pub fn disagreement(results: &[(Method, Quantity)]) -> Option<[&(Method, Quantity); 2]> {
    let known = || results.iter().filter_map(|result| Some((result.1.value?, result)));
    let (low, high) = (known().min_by(|a, b| a.0.total_cmp(&b.0))?, known().max_by(|a, b| a.0.total_cmp(&b.0))?);
    far_apart(low.0, high.0).then_some([low.1, high.1])
}

fn methods_differ(subject: &Subject<'_>, event: &Event) -> Option<Finding> {
    event.sources().find(|method| *method != event.governing())?;
    let results = side_by_side(subject.session, subject.scenario, subject.solution, event);
    let [low, high] = disagreement(&results)?;
    let message = format!(
        "{} gives {} and {} gives {}, over 10 times apart. Find the judgement that they differ on",
        low.0,
        low.1.shown(),
        high.0,
        high.1.shown()
    );
    let fact = |(method, result): &(Method, Quantity)| format!("{} {}", method.key(), result.shown());
    Some(Finding::on(event, Rule::MethodsDiffer, "", format!("{} and {}", fact(low), fact(high)), message))
}

/// The matter and message of each finding, and whether it is only a hint.
fn remarks(sheet: &Sheet, verdict: &Quantity, counts: bool) -> Vec<(String, String, bool)> {
    let (flags, title) = (&verdict.flags, sheet.about().title);
    let mut remarks = Vec::new();
    let mut add = |matter: &str, message: String, mild| {
        remarks.push((format!("{}/{matter}", sheet.key), format!("{title}: {message}"), mild));
    };
    // An event with no result is reported once, whatever its method.
    let reported = counts && sheet.method().is_some() && verdict.value.is_none();
    if !flags.gaps.is_empty() && !reported {
        let state = if verdict.value.is_some() { "provisional" } else { "no result" };
        add("gaps", format!("{state}: {}", flags.gaps.join("; ")), !counts);
    }
    let mut rules: Vec<&str> = flags.warnings.iter().map(|warning| warning.rule).collect();
    rules.sort_unstable();
    rules.dedup();
    for rule in rules {
        let own = flags.warnings.iter().filter(|warning| warning.rule == rule);
        add(rule, own.map(|warning| &*warning.message).collect::<Vec<_>>().join("; "), !counts);
    }
    if !flags.unexplained.is_empty() && verdict.value.is_some() {
        add("reasons", format!("nothing is recorded to support {}", listed(&flags.unexplained)), true);
    }
    remarks
}

pub fn check(subject: &Subject<'_>, found: &mut Vec<Finding>) {
    let Subject { session, scenario, .. } = *subject;
    let facts = |verdict: &Quantity| verdict.value.map_or("no result".into(), figure);
    for event in scenario.events.iter() {
        found.extend(methods_differ(subject, event));
        for sheet in event.sources().filter_map(Sheet::of) {
            let verdict = sheet.verdict(Case::of(session, scenario, event));
            for (matter, message, mild) in remarks(sheet, &verdict, sheet.method() == Some(event.governing())) {
                found.push(Finding::on(event, Rule::MethodInput, &matter, facts(&verdict), message).hint_if(mild));
            }
        }
    }
    let (no_event, is_first) = (Event::default(), session.scenarios.at(0).is_some_and(|first| first.id == scenario.id));
    let case = Case { solver, ..Case::of(session, scenario, &no_event) };
    for sheet in SHEETS.iter().filter(|sheet| sheet.method().is_none() && sheet.is_used(case)) {
        if is_first || matches!(sheet.scope, Scope::Scenario(_)) {
            let verdict = sheet.verdict(case);
            for (matter, message, mild) in remarks(sheet, &verdict, true) {
                // The gaps of the series are its events', which have findings of their own.
                let mild = mild || sheet.key == methods::risk::series::SHEET.key;
                found.push(
                    Finding::new(Rule::MethodInput, &matter, Spot::OtherMethods, facts(&verdict), message)
                        .hint_if(mild),
                );
            }
        }
    }
}

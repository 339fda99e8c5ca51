//! The reasonableness check (§6.6): what to reconsider, and whether the analyst has answered it.

mod completeness;
mod finding;
pub mod methods;
mod model;
mod opinions;
mod outdated_numbers;
mod plans;
mod spar_h_time;
mod time;
mod too_low;
mod wording;
mod worksheets;

pub use finding::{Finding, Rule, Spot, Standing, Weight};
use rustc_hash::FxHashMap;
pub use wording::Wording;

use super::{
    timeline::schedule,
    trees::{Solution, solve},
};
use crate::model::{Id, Response, Scenario, Session};

/// What a rule looks at.
pub struct Subject<'a> {
    pub session: &'a Session,
    pub scenario: &'a Scenario,
    pub solution: &'a Solution,
}

/// The findings of one scenario, warnings first, in the order of what they could do to the result.
/// Those about the whole study come with the first scenario.
pub fn findings(session: &Session, scenario: &Scenario, solution: &Solution) -> Vec<Finding> {
    let subject = Subject {
        session,
        scenario,
        solution,
    };
    let mut found = Vec::new();
    worksheets::check(&subject, &mut found);
    model::check(&subject, &mut found);
    let schedule = schedule(scenario);
    time::check(scenario, &schedule, &mut found);
    spar_h_time::check(scenario, &schedule, &mut found);
    too_low::check(&subject, &mut found);
    opinions::check(&subject, &mut found);
    methods::check(&subject, &mut found);
    found.extend(plans::check(scenario));
    completeness::check(&subject, &mut found);
    outdated_numbers::check(&subject, &mut found);
    let responses: FxHashMap<&Id, &Response> = scenario
        .responses
        .iter()
        .map(|response| (&response.id, response))
        .collect();
    for finding in &mut found {
        let quotes_figures = matches!(
            finding.rule,
            Rule::BoundApplied | Rule::StandsOut | Rule::OperatorsDiffer
        );
        let rests_on_total = finding.rule == Rule::StandsOut && solution.failure.is_provisional();
        let provisional = finding
            .events
            .iter()
            .filter_map(|id| solution.event(id))
            .any(|one| one.is_provisional());
        if quotes_figures && (provisional || rests_on_total) {
            finding.message += " The figures are provisional.";
        }
        finding.take_answer(responses.get(&finding.key).copied());
    }
    found.sort_by_key(|finding| (finding.weight, finding.distance_from_the_result()));
    found
}

/// Replacing a name changes the digests that answers and the confirmed timeline rest on. So the private
/// session says which findings stand and which are answered; no word is taken from it.
pub fn restore_standing(published: &mut Vec<Finding>, session: &Session, scenario: &Scenario) {
    if session
        .participants
        .iter()
        .all(|one| one.name.is_empty() || one.may_name)
    {
        return;
    }
    let private = findings(session, scenario, &solve(session, scenario));
    let answered: FxHashMap<&Id, bool> = private
        .iter()
        .map(|finding| (&finding.key, finding.is_answered()))
        .collect();
    published.retain(|finding| answered.contains_key(&finding.key));
    for finding in published {
        if let Standing::Answered(reason) | Standing::Lapsed(reason) = finding.standing.clone() {
            let holds = answered.get(&finding.key) == Some(&true);
            finding.standing = if holds {
                Standing::Answered(reason)
            } else {
                Standing::Lapsed(reason)
            };
        }
    }
}

//! What the report needs and the study does not have yet (§8, §13.5).

use super::{Finding, Rule, Spot, Subject, Wording, wording::and_more};
use crate::{
    analysis::sign_off::Approval,
    model::{AssumptionStatus, Choice, Conflict, List, Measure, Method, Scenario, fingerprint},
};

pub fn check(subject: &Subject<'_>, found: &mut Vec<Finding>) {
    let Subject {
        session,
        scenario,
        solution,
    } = subject;
    for (event, quantity) in scenario.events.iter().zip(&solution.events) {
        if quantity.value.is_none() {
            let gaps = quantity.flags.gaps.join("; ");
            found.push(Finding::on(
                event,
                Rule::Incomplete,
                "result",
                "no result",
                format!("there is no result: {gaps}"),
            ));
        } else if !solution.is_modelled(&event.id) {
            let message = Wording::with_advice(
                "it is in no tree, so it does not count in the total",
                "Add it to one, or delete it",
            );
            found.push(Finding {
                spot: Spot::Tree,
                ..Finding::on(event, Rule::Incomplete, "tree", "in no tree", message)
            });
        }
    }
    found.extend(
        scenario
            .measures
            .iter()
            .flat_map(|measure| idle_what_ifs(subject, measure)),
    );
    definition(scenario, found);
    found.extend(conflicts("conflicts", &scenario.conflicts));
    if session
        .scenarios
        .at(0)
        .is_some_and(|first| first.id == scenario.id)
    {
        study(subject, found);
    }
}

/// A what-if that was scored for another method than the one that now gives the event's probability.
fn idle_what_ifs(subject: &Subject<'_>, measure: &Measure) -> Vec<Finding> {
    let idle = measure.what_if.iter().filter_map(|(id, change)| {
        let event = subject.scenario.events.get(id)?;
        let levels = change.petro_hra.ratings().any(|(_, rating)| rating.level.is_some());
        let misfits = [(levels, Method::PetroHra), (change.probability.is_some(), Method::Given)];
        let (_, method) = misfits.into_iter().find(|(scored, method)| *scored && *method != event.governing())?;
        let message = Wording::with_advice(format!("the what-if of \"{}\" is for the source {method}, but the event's is {}, so it does not count",
            measure.label(),
            event.governing()
        ), "Score it again");
        let finding = Finding::on(event, Rule::Incomplete, &format!("what-if/{}", measure.id), method.key(), message);
        Some(Finding { spot: Spot::Measures, ..finding }.hint_if(true))
    });
    idle.collect()
}

fn conflicts(matter: &str, conflicts: &List<Conflict>) -> Option<Finding> {
    let ids: Vec<&str> = conflicts.iter().map(|conflict| &*conflict.id).collect();
    let more = and_more(ids.len());
    let message = format!(
        "Settle the merge conflict at {}{more}",
        conflicts.at(0)?.place
    );
    let finding = Finding::new(
        Rule::Incomplete,
        matter,
        Spot::Study,
        fingerprint(&ids.join(" ")),
        &message,
    );
    // No section of the guideline is about merging.
    Some(Finding {
        message: format!("{message}."),
        ..finding
    })
}

/// One finding for all the items that are missing, pointing at the first.
fn missing(matter: &str, lead: &str, items: &[(bool, &str, Spot)]) -> Option<Finding> {
    let absent = || items.iter().filter(|(absent, ..)| *absent);
    let names = absent()
        .map(|(_, name, _)| *name)
        .collect::<Vec<_>>()
        .join(", ");
    let (.., spot) = absent().next()?;
    Some(Finding::new(
        Rule::Incomplete,
        matter,
        spot.clone(),
        names.as_str(),
        format!("{lead} {names}"),
    ))
}

fn definition(scenario: &Scenario, found: &mut Vec<Finding>) {
    let timeline = &scenario.timeline;
    found.extend(missing(
        "criteria",
        "State",
        &[(
            scenario.success.is_empty(),
            "what counts as success",
            Spot::Criteria,
        )],
    ));
    let required = [
        (
            scenario.summary.is_empty() && scenario.description.is_empty(),
            "a description",
            Spot::Criteria,
        ),
        (
            scenario.qra_context.is_empty(),
            "its context in the QRA",
            Spot::Criteria,
        ),
        (
            scenario.assumptions.is_empty(),
            "assumptions",
            Spot::Assumptions,
        ),
        (scenario.tasks.is_empty(), "a task analysis", Spot::Tasks),
        (
            timeline.available.is_some() && timeline.basis.is_empty(),
            "the basis of the time available",
            Spot::Timeline,
        ),
        (scenario.events.is_empty(), "failure events", Spot::Tree),
        (
            scenario.measures.is_empty(),
            "recommendations",
            Spot::Measures,
        ),
    ];
    found.extend(missing(
        "scenario",
        "For the report, the scenario lacks",
        &required,
    ));
    let assumed = scenario
        .assumptions
        .iter()
        .filter(|one| one.status == AssumptionStatus::Open)
        .map(|one| &*one.text);
    found.extend(open_items(
        "assumptions",
        "Confirm or reject",
        Spot::Assumptions,
        assumed.collect(),
    ));
    let actions = scenario
        .actions
        .iter()
        .filter(|action| !action.done)
        .map(|action| &*action.text);
    found.extend(
        open_items("actions", "Follow up", Spot::Actions, actions.collect())
            .map(|finding| finding.hint_if(true)),
    );
}

fn open_items(matter: &str, verb: &str, spot: Spot, texts: Vec<&str>) -> Option<Finding> {
    let more = and_more(texts.len());
    let message = format!("{verb} the open {matter}: \"{}\"{more}", texts.first()?);
    Some(Finding::new(
        Rule::Incomplete,
        matter,
        spot,
        fingerprint(&texts.join("\n")),
        message,
    ))
}

fn study(subject: &Subject<'_>, found: &mut Vec<Finding>) {
    let session = subject.session;
    let review = &subject.session.review;
    found.extend(conflicts("study-conflicts", &session.conflicts));
    let required = [
        (session.scope.is_empty(), "scope", Spot::Study),
        (session.limitations.is_empty(), "limitations", Spot::Study),
        (
            session.uncertainties.is_empty(),
            "uncertainties",
            Spot::Study,
        ),
        (
            session.data_collection.is_empty(),
            "how the data were collected",
            Spot::Study,
        ),
        (
            session.data_analysis.is_empty(),
            "how they were analysed",
            Spot::Study,
        ),
        (
            session.documents.is_empty(),
            "documents reviewed",
            Spot::Documents,
        ),
    ];
    found.extend(missing(
        "study",
        "For the report, the study lacks",
        &required,
    ));
    let reviews = [
        (
            review.reviewer.is_empty(),
            "an expert's review",
            Spot::Review,
        ),
        (review.approved.is_none(), "a sign-off", Spot::Review),
    ];
    found.extend(missing("review", "The results lack", &reviews));
    if let Approval::Lapsed { changes, .. } = Approval::of(session, Some(subject.solution)) {
        let message = match changes.totals_differ {
            true => {
                format!(
                    "The results have changed since the sign-off, which was for \"{}\"",
                    review.approved_results
                )
            }
            false => format!(
                "What the results rest on has changed since the sign-off: {}",
                changes.listed()
            ),
        };
        let facts = format!("{} {}", changes.totals, changes.listed());
        found.push(Finding::new(
            Rule::Incomplete,
            "sign-off",
            Spot::Review,
            facts,
            Wording::with_advice(message, "Sign off again"),
        ));
    }
}

//! Rules about the methods other than Petro-HRA, and the trees that their sheets ask for.

use super::{Finding, Rule, Spot, Subject, Wording};
use crate::{
    analysis::{
        cross_checks::{disagreement, side_by_side},
        tools::map_tools_in_use,
    },
    methods::{
        self, Quantity,
        sheet::{Case, Sheet, listed},
    },
    model::{Choice, Event, Method, figure},
};

fn methods_differ(subject: &Subject<'_>, event: &Event) -> Option<Finding> {
    event
        .sources()
        .find(|method| *method != event.governing())?;
    let results = side_by_side(subject.session, subject.scenario, subject.solution, event);
    let [low, high] = disagreement(&results)?;
    let message = Wording::with_advice(
        format!(
            "{} gives {} and {} gives {}, over 10 times apart",
            low.0,
            low.1.shown(),
            high.0,
            high.1.shown()
        ),
        "Find the judgement that they differ on",
    );
    let fact =
        |(method, result): &(Method, Quantity)| format!("{} {}", method.key(), result.shown());
    Some(Finding::on(
        event,
        Rule::MethodsDiffer,
        "",
        format!("{} and {}", fact(low), fact(high)),
        message,
    ))
}

/// The matter and message of each finding, and whether it is only a hint.
fn remarks(sheet: &Sheet, verdict: &Quantity, counts: bool) -> Vec<(String, String, bool)> {
    let flags = &verdict.flags;
    let title = sheet.about().title;
    let mut remarks = Vec::new();
    let mut add = |matter: &str, message: String, mild| {
        remarks.push((
            format!("{}/{matter}", sheet.key),
            format!("{title}: {message}"),
            mild,
        ));
    };
    // An event with no result is reported once, whatever its method.
    let reported = counts && sheet.method().is_some() && verdict.value.is_none();
    if !flags.gaps.is_empty() && !reported {
        let state = if verdict.value.is_some() {
            "provisional"
        } else {
            "no result"
        };
        add(
            "gaps",
            format!("{state}: {}", flags.gaps.join("; ")),
            !counts,
        );
    }
    let mut rules: Vec<&str> = flags.warnings.iter().map(|warning| warning.rule).collect();
    rules.sort_unstable();
    rules.dedup();
    for rule in rules {
        let own = flags.warnings.iter().filter(|warning| warning.rule == rule);
        add(
            rule,
            own.map(|warning| &*warning.message)
                .collect::<Vec<_>>()
                .join("; "),
            !counts,
        );
    }
    if !flags.unexplained.is_empty() && verdict.value.is_some() {
        add(
            "reasons",
            format!(
                "nothing is recorded to support {}",
                listed(&flags.unexplained)
            ),
            true,
        );
    }
    remarks
}

pub fn check(subject: &Subject<'_>, found: &mut Vec<Finding>) {
    let Subject {
        session, scenario, ..
    } = *subject;
    let facts = |verdict: &Quantity| verdict.value.map_or("no result".into(), figure);
    for event in scenario.events.iter() {
        found.extend(methods_differ(subject, event));
        for sheet in event.sources().filter_map(Sheet::of) {
            let verdict = sheet.verdict(Case::of(session, scenario, event));
            for (matter, message, mild) in
                remarks(sheet, &verdict, sheet.method() == Some(event.governing()))
            {
                found.push(
                    Finding::on(event, Rule::MethodInput, &matter, facts(&verdict), message)
                        .hint_if(mild),
                );
            }
        }
    }
    let of_tool = |sheet: &Sheet, case: Case<'_>| -> Vec<Finding> {
        let verdict = sheet.verdict(case);
        let finding = |(matter, message, mild): (String, String, bool)| {
            // The gaps of the series are its events', which have findings of their own.
            let mild = mild || sheet.key == methods::risk::series::SHEET.key;
            Finding::new(
                Rule::MethodInput,
                &matter,
                Spot::OtherMethods,
                facts(&verdict),
                message,
            )
            .hint_if(mild)
        };
        remarks(sheet, &verdict, true)
            .into_iter()
            .map(finding)
            .collect()
    };
    found.extend(
        map_tools_in_use(session, scenario, of_tool)
            .into_iter()
            .flatten(),
    );
}

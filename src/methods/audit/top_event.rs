//! The frequency of the top event with nominal HEPs, and with those adjusted to each audited facility.

use super::{adjustment, error::AuditError, name, words, worksheet};
use crate::{
    methods::{
        Quantity, facility,
        sheet::{Bar, Case, Flags, Form, Piece, Scope, Sheet, exact, named, no_parts, point_value},
    },
    model::{Given, Method, Probability, Scenario, figure, methods::Cause, percent},
};

pub static SHEET: Sheet = Sheet {
    key: "top_event",
    scope: Scope::Scenario(is_compared),
    words,
    assess,
    explain,
    form,
    parts: no_parts,
    distribution: point_value,
};

fn is_compared(scenario: &Scenario) -> bool {
    !scenario.methods.other_causes.is_empty()
        || (scenario.event_tree.frequency.is_some() && facility::bears_on(scenario))
}

/// How often a year this scenario fails, and how often the other causes happen.
pub fn frequencies(case: Case<'_>, flags: &mut Flags) -> Result<(f64, f64), AuditError> {
    let initiating = case
        .scenario
        .event_tree
        .frequency
        .ok_or(AuditError::NoFrequency)?;
    let failure = case.solved().failure;
    let probability = failure.value.ok_or_else(|| AuditError::ScenarioUnsolved {
        gaps: failure.flags.gaps.clone(),
    })?;
    if failure.is_provisional() {
        flags.gap("the scenario's result is provisional");
    }
    let causes = &case.scenario.methods.other_causes;
    if causes.iter().any(|cause| cause.frequency.is_none()) {
        flags.gap("a lower limit, as one of the other causes has no frequency");
    }
    let others = causes
        .iter()
        .filter_map(|cause| cause.frequency)
        .fold(0.0, |sum, one| sum + one.get());
    Ok((initiating.get() * probability, others))
}

fn assess(case: Case<'_>) -> Quantity {
    Quantity::reach(|flags| {
        let (own, others) = frequencies(case, flags)?;
        let working = format!(
            "{} from this scenario + {} from other causes = {}",
            exact(own),
            exact(others),
            figure(own + others)
        );
        Ok(Quantity::of(own + others, working))
    })
}

/// With each adjusted HEP put back to its nominal value.
pub fn unadjusted(scenario: &Scenario) -> Scenario {
    let mut scenario = scenario.clone();
    for event in scenario
        .events
        .iter_mut()
        .filter(|event| event.governing() == Method::HumanFactors)
    {
        let nominal = event
            .human_factors
            .as_ref()
            .and_then(|sheet| adjustment::nominal(sheet).ok());
        event.given = Some(Given {
            probability: nominal.and_then(Probability::new),
            ..Given::default()
        });
        event.method = Some(Method::Given);
    }
    scenario
}

fn explain(case: Case<'_>) -> Vec<Piece> {
    let own = super::of_scenario(case.session, case.scenario)
        .ok()
        .map(|audit| &audit.id);
    let facilities = case.session.methods.audits.iter().map(|audit| {
        let mut scenario = case.scenario.clone();
        scenario.methods.audit = Some(audit.id.clone());
        (
            name(case.session, audit),
            scenario,
            case.measure.filter(|_| own == Some(&audit.id)),
        )
    });
    let variants = [("Nominal HEPs".to_owned(), unadjusted(case.scenario), None)]
        .into_iter()
        .chain(facilities);
    let mut rows = Vec::new();
    let mut bars = Vec::new();
    let mut nominal = None;
    for (index, (name, scenario, measure)) in variants.enumerate() {
        let mut flags = Flags::default();
        let Ok((own, others)) = frequencies(
            Case {
                scenario: &scenario,
                measure,
                ..case
            },
            &mut flags,
        ) else {
            rows.push(vec![name, "no result".into()]);
            continue;
        };
        nominal = nominal.or((index == 0 && own > 0.0).then_some(own));
        let shown = |value: f64| Quantity::show(Some(value), !flags.gaps.is_empty());
        let ratio = nominal
            .map(|nominal| figure(own / nominal))
            .unwrap_or_default();
        let share = if own > 0.0 {
            percent(own / (own + others))
        } else {
            String::new()
        };
        bars.push(Bar::new(&name, own + others, shown(own + others)));
        rows.push(vec![name, shown(own), ratio, shown(own + others), share]);
    }
    let causes = case.scenario.methods.other_causes.iter().enumerate();
    let causes =
        causes.map(|(index, cause)| [named(&cause.title, "Cause", index), frequency_of(cause)]);
    vec![
        Piece::table(
            "Frequencies a year",
            &[
                "HEPs",
                "This scenario",
                "Ratio to nominal",
                "Top event",
                "Importance (FV)",
            ],
            rows,
        ),
        Piece::bars("Top event by facility", "Frequency a year", bars),
        Piece::table("Other causes", &["Cause", "A year"], causes),
    ]
}

fn frequency_of(cause: &Cause) -> String {
    cause
        .frequency
        .map_or("not given".into(), |frequency| frequency.to_string())
}

fn form(case: Case<'_>, form: &mut Form) {
    form.number(
        "frequency",
        "Initiating frequency a year",
        &at!(case.scenario_slot(), event_tree.frequency),
    );
    worksheet::facility_row(case, form);
    form.heading("Other causes of the top event");
    form.list(
        "cause",
        &at!(case.methods_slot(), other_causes),
        |cause| (cause.title.clone(), frequency_of(cause)),
        |form, cause| {
            form.text("title", "Cause", &at!(cause, title));
            form.number("cause", "Frequency a year", &at!(cause, frequency));
        },
    );
}

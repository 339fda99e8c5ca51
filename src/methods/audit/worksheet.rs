//! The audit's pages, one for each factor, and its outputs.

use std::rc::Rc;

use super::{
    Standing, attributes_of, band, error::AuditError, index, name, of_scenario, standing, tables,
    title, weights,
};
use crate::{
    methods::{
        panel::{self, Panel},
        sheet::{Act, Alternative, Bar, Case, Flags, Form, InputSlot, Piece, Plot, Style, listed},
    },
    model::{
        Choice, Item, Session, figure,
        methods::{Attribute, Audit, AuditRatings, Named},
    },
};

fn meaning(attribute: Attribute, index: usize) -> Option<String> {
    Some(
        tables()
            .attributes
            .get(&attribute)?
            .levels
            .get(index)?
            .to_string(),
    )
}

fn result(session: &Session, audit: &Audit) -> String {
    let verdict = index(session, audit);
    verdict.value.map_or(verdict.shown(), |index| {
        format!(
            "{index:.1} %, {}{}",
            band(index).to_lowercase(),
            if verdict.flags.gaps.is_empty() {
                ""
            } else {
                ", provisional"
            }
        )
    })
}

pub(super) fn explain(case: Case<'_>) -> Vec<Piece> {
    let session = case.session;
    let audits = &case.session.methods.audits;
    let weights = weights::in_use(session, &mut Flags::default()).unwrap_or_default();
    let summary = audits.iter().map(|audit| {
        let flags = index(session, audit).flags;
        let assessors = panel::members(&audit.assessors, "Assessor");
        let remarks = [flags.gaps, flags.notes].concat().join("; ");
        [
            name(session, audit),
            result(session, audit),
            listed(assessors.into_iter().map(|(_, name)| name)),
            remarks,
        ]
    });
    let mut pieces = vec![Piece::table(
        "Quality index",
        &["Facility", "Index", "Assessors", "Remarks"],
        summary,
    )];
    for audit in audits.iter() {
        let mut rows = Vec::new();
        let mut bars = Vec::new();
        for (attribute, weight) in Attribute::ALL.iter().copied().zip(&weights) {
            let (level, meaning) = match standing(audit, attribute) {
                Standing::Unrated => ("not rated".into(), None),
                Standing::NotApplicable => ("not applicable".into(), None),
                Standing::Rated(level) => {
                    bars.push(Bar::figure(title(attribute), level.value));
                    (
                        level.shown(),
                        meaning(attribute, level.value as usize - 1)
                            .filter(|_| level.value.fract() == 0.0),
                    )
                }
            };
            let why = audit
                .ratings
                .get(&attribute)
                .map(|held| held.why.to_string());
            rows.push([
                title(attribute),
                figure(*weight),
                level,
                meaning.unwrap_or_default(),
                why.unwrap_or_default(),
            ]);
        }
        let name = name(session, audit);
        pieces.push(Piece::chart(
            format!("{name}: levels from 1 (poor) to 5 (excellent)"),
            Plot::Bars {
                unit: "Level",
                bars,
                limit: Some((3.0, "industry average")),
            },
        ));
        pieces.push(Piece::table(
            format!("Attributes of {name}"),
            &["Attribute", "Weight", "Level", "Meaning", "Evidence"],
            rows,
        ));
    }
    pieces
}

/// The audit's ratings, which a measure can re-rate if this is the scenario's facility.
pub(super) fn ratings_slot(case: Case<'_>, audit: &Audit) -> InputSlot<AuditRatings> {
    let baseline = at!(at!(case.study_slot(), audits).item(audit), ratings);
    match of_scenario(case.session, case.scenario) {
        Ok(own) if own.id == audit.id => case.rerated(baseline, |rerating| &mut rerating.audit),
        _ => baseline,
    }
}

pub(super) fn level_rows(
    form: &mut Form,
    audit: &Audit,
    ratings: &InputSlot<AuditRatings>,
    attribute: Attribute,
    assessors: &Panel,
) {
    let pooled = match standing(audit, attribute) {
        Standing::Rated(level) => Some(level),
        _ => None,
    };
    let names = (&*format!("level-{}", attribute.key()), &*title(attribute));
    panel::rows(
        form,
        names,
        &ratings.key(&attribute),
        (assessors, pooled),
        |form, key, label, slot| {
            form.choice(key, label, slot)
            .help("How well does the plant handle this? Average stands for the industry's average.")
            .describe(|index| Some((String::new(), meaning(attribute, index)?)))
        },
    );
}

/// Which facility the scenario is set in, once there is a choice.
pub(super) fn facility_row(case: Case<'_>, form: &mut Form) {
    let audits = &case.session.methods.audits;
    if audits.len() > 1 && !case.scenario.id.is_empty() {
        let offered = audits
            .iter()
            .map(|audit| Alternative::new(&audit.id, &name(case.session, audit)));
        form.pick(
            "audit",
            "This scenario is set in",
            &at!(case.methods_slot(), audit).as_key(),
            offered.collect(),
        );
    }
}

fn audit_rows(case: Case<'_>, form: &mut Form, audit: &Audit) {
    let slot = at!(case.study_slot(), audits).item(audit);
    let ratings = ratings_slot(case, audit);
    let assessors = panel::members(&audit.assessors, "Assessor");
    form.text("facility", "Facility", &at!(slot, title));
    form.fact("Index", result(case.session, audit));
    for (factor, heading) in &tables().factors {
        let open = attributes_of(factor)
            .filter(|one| matches!(standing(audit, *one), Standing::Unrated))
            .count();
        let state = if open == 0 {
            "rated".into()
        } else {
            format!("{open} to rate")
        };
        form.page(factor, format!("{factor} {heading}"), state, |form| {
            form.styled(Style::Levels);
            for attribute in attributes_of(factor) {
                level_rows(form, audit, &ratings, attribute, &assessors);
            }
        });
    }
    form.list(
        "assessor",
        &at!(slot, assessors),
        |one: &Named| (one.title.clone(), String::new()),
        |form, one| {
            form.text("title", "Role or alias", &at!(one, title));
        },
    );
}

/// Refused while a scenario names the audit, which would otherwise pass silently to another facility's.
fn removal(audit: &Audit) -> Act {
    let id = audit.id.clone();
    Rc::new(move |session, _| {
        let user = session
            .scenarios
            .iter()
            .find(|scenario| scenario.methods.audit.as_ref() == Some(&id));
        if let Some(scenario) = user.filter(|_| session.methods.audits.len() > 1) {
            return Err(AuditError::FacilityInUse {
                scenario: scenario.label().into(),
            }
            .into());
        }
        session.methods.audits.take(&id);
        Ok(())
    })
}

pub(super) fn form(case: Case<'_>, form: &mut Form) {
    for (index, audit) in case.session.methods.audits.iter().enumerate() {
        let key = format!("facility{}", index + 1);
        let remove = case.measure.is_none().then(|| removal(audit));
        form.removable_page(
            &key,
            name(case.session, audit),
            result(case.session, audit),
            remove,
            |form| audit_rows(case, form, audit),
        );
    }
    add_facility_row(case, form);
    facility_row(case, form);
}

pub(super) fn add_facility_row(case: Case<'_>, form: &mut Form) {
    form.action(
        "add_facility",
        "Audit a facility",
        &case.session_slot(),
        |session, id| {
            // Scenarios that relied on there being one audit stay with it.
            if let (1, Some(only)) = (session.methods.audits.len(), session.methods.audits.at(0)) {
                for scenario in session
                    .scenarios
                    .iter_mut()
                    .filter(|one| crate::methods::facility::bears_on(one))
                {
                    scenario.methods.audit = Some(only.id.clone());
                }
            }
            session.methods.audits.push(Audit::with_id(id.clone()));
        },
    );
}

//! What a sign-off covers, and whether it still stands (§8).

use std::collections::BTreeSet;

use serde_json::{Value, json};

use super::{
    trees::{Solution, solve},
    value_tree,
};
use crate::model::{Date, Event, Id, Keyed, Review, Session, Text, fingerprint};

const STUDY: &str = "study";

/// Whether the sign-off still covers the study.
#[derive(Clone, Debug, PartialEq)]
pub enum Approval {
    NotSigned,
    Stands(Date),
    Lapsed { signed: Date, changes: Changes },
}

/// What has changed since the sign-off.
#[derive(Clone, Debug, PartialEq)]
pub struct Changes {
    /// Every scenario's total as it is now.
    pub totals: String,
    pub totals_differ: bool,
    /// The keys of the digests that differ.
    pub parts: Vec<Id>,
}

/// Every scenario's result in one line.
fn totals(session: &Session, first: Option<&Solution>) -> String {
    let total = |(place, scenario)| match first.filter(|_| place == 0) {
        Some(solution) => solution.failure.shown(),
        None => solve(session, scenario).failure.shown(),
    };
    let totals = session
        .scenarios
        .iter()
        .zip(session.scenarios.iter().enumerate().map(total));
    totals
        .map(|(scenario, total)| format!("{}: {total}", scenario.id))
        .collect::<Vec<_>>()
        .join("; ")
}

/// Whatever its type does not mark as a mere account; and, of the words, those that the results hold only under.
fn digests(session: &Session) -> Keyed<Id, Text> {
    let mut inputs = value_tree::of(session)
        .ok()
        .and_then(|tree| value_tree::inputs(&tree, &[]))
        .unwrap_or_default();
    let mut parts: Vec<(String, Value)> = Vec::new();
    let scenarios = inputs
        .as_object_mut()
        .and_then(|study| study.shift_remove("scenarios"));
    let mut add = |owner: &str, fields: &Value| {
        let fields = fields.as_object().into_iter().flatten();
        parts.extend(fields.map(|(key, value)| (format!("{owner}/{key}"), value.clone())));
    };
    add(STUDY, &inputs);
    for (scenario, inputs) in session
        .scenarios
        .iter()
        .zip(value_tree::items(scenarios.as_ref()))
    {
        let assumed: Vec<&Text> = scenario.assumptions.iter().map(|one| &one.text).collect();
        add(&scenario.id, inputs);
        let reasoned = |event: &Event| Event {
            operators: Default::default(),
            ..event.clone()
        };
        let events: Vec<Event> = scenario.events.iter().map(reasoned).collect();
        let words = json!({
            "definition": [scenario.success, scenario.failure, scenario.criterion.source],
            "wording_of_assumptions": assumed,
            "events_and_their_reasons": [events, scenario.event_tree, scenario.gates],
            "conclusions": scenario.conclusions,
        });
        add(&scenario.id, &words);
    }
    let conflicts = session
        .all_conflicts()
        .filter(|(_, conflict)| conflict.field_kind().may_bear_on_results());
    let conflicts: Vec<&Id> = conflicts.map(|(_, conflict)| &conflict.id).collect();
    add(
        STUDY,
        &json!({"merge_conflicts": conflicts, "approver": session.review.approver, "conclusions": session.conclusions}),
    );
    parts
        .into_iter()
        .map(|(key, value)| (key.as_str().into(), fingerprint(&value.to_string())))
        .collect()
}

/// The review as it is once the study has been signed off today.
pub fn signed(session: &Session, today: Date) -> Review {
    let approved_results = totals(session, None).into();
    Review {
        approved: Some(today),
        approved_results,
        approved_inputs: digests(session),
        ..session.review.clone()
    }
}

pub fn withdrawn(review: &Review) -> Review {
    Review {
        approved: None,
        approved_results: Text::default(),
        approved_inputs: Keyed::default(),
        ..review.clone()
    }
}

impl Approval {
    /// Of the session as it is stored, since replacing names would change the digests. A sign-off is held only against
    /// what it recorded. `first` saves solving the first scenario again.
    pub fn of(session: &Session, first: Option<&Solution>) -> Self {
        let review = &session.review;
        let Some(signed) = review.approved else {
            return Self::NotSigned;
        };
        let totals = totals(session, first);
        let totals_differ =
            !review.approved_results.is_empty() && totals != *review.approved_results;
        let then = &review.approved_inputs;
        let now = if then.is_empty() {
            Keyed::default()
        } else {
            digests(session)
        };
        let keys: BTreeSet<&Id> = then.iter().chain(now.iter()).map(|(key, _)| key).collect();
        let parts: Vec<Id> = keys
            .into_iter()
            .filter(|key| then.get(key) != now.get(key))
            .cloned()
            .collect();
        if !totals_differ && parts.is_empty() {
            return Self::Stands(signed);
        }
        Self::Lapsed {
            signed,
            changes: Changes {
                totals,
                totals_differ,
                parts,
            },
        }
    }

    pub fn stands(&self) -> bool {
        matches!(self, Self::Stands(_))
    }

    pub fn key(&self) -> &'static str {
        match self {
            Self::NotSigned => "not-signed",
            Self::Stands(_) => "approved",
            Self::Lapsed { .. } => "lapsed",
        }
    }

    /// Who approved and when, and then the words that say it no longer holds.
    pub fn in_words(&self, approver: &str) -> [String; 2] {
        let by = |date: &Date| {
            if approver.is_empty() {
                date.to_string()
            } else {
                format!("{approver}, {date}")
            }
        };
        match self {
            Self::NotSigned if approver.is_empty() => ["Not yet approved.".into(), String::new()],
            Self::NotSigned => [
                format!("Not yet approved. Approver: {approver}"),
                String::new(),
            ],
            Self::Stands(date) => [by(date), String::new()],
            Self::Lapsed { signed, changes } => {
                let what = if changes.totals_differ {
                    "The results have"
                } else {
                    "What the results rest on has"
                };
                [
                    by(signed) + ".",
                    format!(
                        "{what} changed since, and {} not approved.",
                        if changes.totals_differ {
                            "are"
                        } else {
                            "they are"
                        }
                    ),
                ]
            }
        }
    }

    /// Why a report or workbook is a draft, if it is.
    pub fn draft_because(&self, has_unanswered_warnings: bool) -> Option<&'static str> {
        match self {
            _ if has_unanswered_warnings => {
                Some("The reasonableness check has unanswered warnings.")
            }
            Self::NotSigned => Some("It has not been signed off."),
            Self::Lapsed { .. } => Some("It has changed since it was signed off."),
            Self::Stands(_) => None,
        }
    }
}

impl Changes {
    /// Such as `event tree, timeline`.
    pub fn listed(&self) -> String {
        let name = |key: &Id| match key.rsplit('/').next().unwrap_or_default() {
            "id" => "scenarios".to_owned(),
            part => part.replace('_', " "),
        };
        self.parts
            .iter()
            .map(name)
            .collect::<BTreeSet<String>>()
            .into_iter()
            .collect::<Vec<_>>()
            .join(", ")
    }
}

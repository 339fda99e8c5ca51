//! The reasonableness check, with the analyst's answers and the operators' own estimates.

use rustc_hash::FxHashMap;

use super::Case;
use super::words::{lines, named, shown};
use crate::analysis::checks::{Finding, Standing, findings};
use crate::analysis::trees::solve;
use crate::model::{Id, Scenario, Session, is_default};
use crate::report::document::Block;
use crate::report::table::{Column, Table, row};
use crate::report::text::Text;

/// Replacing a name changes the digests that answers and the confirmed timeline rest on. So the private
/// session says which findings stand and which are answered; no word is taken from it.
pub fn restore_standing(case: &mut Case, session: &Session, scenario: &Scenario) {
    if session.participants.iter().all(|one| one.name.is_empty() || one.may_name) {
        return;
    }
    let private = findings(session, scenario, &solve(session, scenario));
    let answered: FxHashMap<&Id, bool> =
        private.iter().map(|finding| (&finding.key, finding.is_answered())).collect();
    case.findings.retain(|finding| answered.contains_key(&finding.key));
    for finding in &mut case.findings {
        if let Standing::Answered(reason) | Standing::Lapsed(reason) = finding.standing.clone() {
            let holds = answered.get(&finding.key) == Some(&true);
            finding.standing =
                if holds { Standing::Answered(reason) } else { Standing::Lapsed(reason) };
        }
    }
}

pub fn section(case: &Case) -> Vec<Block> {
    let row = |finding: &Finding| {
        let open = if finding.is_open_warning() {
            Text::bold("Unanswered.")
        } else {
            "Unanswered.".into()
        };
        let answer = match &finding.standing {
            Standing::Open => open,
            Standing::Answered(reason) => reason.into(),
            Standing::Lapsed(reason) => {
                lines([open, named("Answered before the facts changed", reason)])
            }
        };
        let events = Text::join(finding.events.iter().map(|id| case.event_tag(id)), ", ");
        let rule = lines([
            Text::bold(finding.rule.to_string()),
            finding.weight.to_string().into(),
            events,
        ]);
        row![rule, &finding.message, answer].at(case.anchor("finding", &finding.key))
    };
    let columns = Column::texts([("Check", 2.0), ("Finding", 5.0), ("Analyst's answer", 4.0)]);
    let outcome = if case.findings.is_empty() {
        "It found nothing."
    } else {
        "A warning needs a change or an answer; a hint is advice."
    };
    vec![
        Block::heading_at(2, "Reasonableness check", case.part("check")),
        Block::paragraph(format!(
            "The program checked the scores and the model for gaps, double counting, outlying HEPs and disagreement \
             with the timeline or the operators (§6.6). {outcome}"
        )),
        Table::new("Findings", columns, case.findings.iter().map(row)).into(),
        operators(case).into(),
    ]
}

fn operators(case: &Case) -> Table {
    let events = case.scenario.events.iter().zip(&case.solution.events);
    let rows =
        events.filter(|(event, _)| !is_default(&event.operators)).map(|(event, quantity)| {
            let view = &event.operators;
            row![
                case.event_link(&event.id),
                quantity.shown(),
                shown(view.estimate),
                shown(view.rank),
                &view.comment
            ]
        });
    let columns = [
        Column::text("Event", 4.0),
        Column::number("Calculated", 1.2),
        Column::number("Operators' estimate", 1.2),
        Column::number("Their rank", 0.8),
        Column::text("Comment", 4.0),
    ];
    Table::new(case.study.marked("The operators' own view"), columns, rows)
}

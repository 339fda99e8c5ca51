//! The reasonableness check, with the analyst's answers and the operators' own estimates.

use super::{
    Case,
    words::{lines, named, sentence, shown},
};
use crate::{
    analysis::checks::{Finding, Rule, Standing},
    model::is_default,
    report::{
        document::Block,
        table::{Column, Table, row},
        text::Text,
    },
};

/// What the analysts made of the check, without its advice to them.
pub fn for_the_client(case: &Case) -> Vec<Block> {
    let row = |finding: &Finding| {
        let response = match &finding.standing {
            Standing::Answered(reason) => reason.into(),
            _ if finding.is_open_warning() && finding.rule != Rule::Incomplete => {
                Text::bold("Still open.")
            }
            _ => return None,
        };
        let facts = sentence(&finding.observation);
        Some(row![Text::bold(finding.rule.to_string()), facts, response])
    };
    let is_incomplete = case
        .findings
        .iter()
        .any(|finding| finding.rule == Rule::Incomplete && finding.is_open_warning());
    let incomplete = is_incomplete.then(|| {
        row![
            Text::bold("Incomplete"),
            "Parts of the study are not yet recorded or confirmed.",
            Text::bold("Still open.")
        ]
    });
    let columns = Column::texts([("Matter", 2.0), ("What was found", 4.5), ("Response", 5.0)]);
    let matters = Table::new(
        "Matters raised by the check",
        columns,
        case.findings.iter().filter_map(row).chain(incomplete),
    );
    Block::section(
        Block::heading(2, "Reasonableness check"),
        [matters.into(), operators(case).into()],
    )
}

pub fn section(case: &Case) -> Vec<Block> {
    let row = |finding: &Finding| {
        let open = if finding.is_open_warning() {
            Text::bold("Unanswered.")
        } else {
            "Unanswered hint.".into()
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
    let rows = events
        .filter(|(event, _)| !is_default(&event.operators))
        .map(|(event, quantity)| {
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

//! The usability scale and the checklists that give evidence for a PSF.

use super::{
    Case,
    words::{checks, shown},
};
use crate::{
    analysis::evidence::{usability_score, usability_summary},
    model::{Checklist, Choice, Questionnaire, evidence::Citation},
    report::{
        diagram::even_parts,
        document::Block,
        table::{Column, Table, TableRow},
    },
    templates::aids,
};

const FORMS_ACROSS: usize = 6;

pub fn record(case: &Case) -> Vec<Block> {
    let checklist = |&list: &Checklist| {
        let answers = case.scenario.aids.checklists.get(&list);
        let table =
            answers.map(|answers| checks(list.label(), "Problem", answers, aids().checklist(list)));
        Block::section(
            Block::heading_at(
                3,
                list.label(),
                case.evidence_anchor(&Citation::Checklist(list)),
            ),
            table,
        )
    };
    usability(case)
        .into_iter()
        .chain(Checklist::ALL.iter().flat_map(checklist))
        .collect()
}

fn usability(case: &Case) -> Vec<Block> {
    let forms: Vec<(&Questionnaire, usize)> =
        case.scenario.aids.usability.iter().zip(1..).collect();
    if forms.is_empty() {
        return Vec::new();
    }
    let table = |forms: &[(&Questionnaire, usize)]| {
        let people = forms.iter().map(|(form, number)| {
            let name = case.study.session.speaker(form.participant.as_ref());
            Column::number(name.map_or(format!("Form {number}"), str::to_owned), 1.0)
        });
        let row = |title: &str, cell: &dyn Fn(&Questionnaire) -> String| {
            TableRow::new(
                [title.to_owned()]
                    .into_iter()
                    .chain(forms.iter().map(|(form, _)| cell(form))),
            )
        };
        let statements = aids().usability.iter().map(|statement| {
            row(&statement.text, &|form| {
                shown(
                    form.answers
                        .get(&statement.id)
                        .copied()
                        .flatten()
                        .map(|answer| answer as u8 + 1),
                )
            })
        });
        let scores = row("Score", &|form| {
            usability_score(form).map_or("incomplete".into(), |score| score.to_string())
        });
        let columns = [Column::text("Statement", 6.0)].into_iter().chain(people);
        Table::new(
            "Agreement, from 1 (strongly disagree) to 5 (strongly agree)",
            columns,
            statements.chain([scores.strong_if(true)]),
        )
        .into()
    };
    let mut blocks = vec![
        Block::heading_at(
            3,
            "Usability scale",
            case.evidence_anchor(&Citation::Usability),
        ),
        Block::paragraph(shown(usability_summary(case.scenario))),
    ];
    // Each form is one person's opinion, under their alias.
    blocks.extend(
        case.study.in_full_only(
            even_parts(&forms, FORMS_ACROSS)
                .map(table)
                .collect::<Vec<Block>>(),
        ),
    );
    blocks.push(Block::small("After the System Usability Scale (§14.1.1). The statements are reworded, so scores may not match its published norms."));
    blocks
}

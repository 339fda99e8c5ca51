//! Step 1: what the scenario is, what was assumed, and how it could deviate.

use super::{
    Case,
    words::{asked, in_prompt_order, lines, named, required, required_section, shown},
};
use crate::{
    model::{AssumptionStatus, Deviation},
    report::{
        document::Block,
        table::{Column, Table, row},
        text::Text,
    },
    templates::{PromptList, prompts},
};

pub fn description(case: &Case) -> Vec<Block> {
    let scenario = case.scenario;
    let base = scenario
        .derived_from
        .as_ref()
        .map(|id| case.study.scenario_link(id));
    let facts = [
        (
            "Scenario",
            if scenario.description.is_empty() {
                required(&scenario.summary)
            } else {
                (&scenario.summary).into()
            },
        ),
        ("Deviation of", base.unwrap_or_default()),
        ("Context in the QRA", required(&scenario.qra_context)),
        ("Success", required(&scenario.success)),
        ("Failure", required(&scenario.failure)),
    ];
    let form = in_prompt_order(&scenario.description, &prompts().description)
        .into_iter()
        .map(|(_, title, topic)| {
            let remarks = lines([Text::from(&topic.comments), named("Action", &topic.actions)]);
            row![Text::bold(title), &topic.description, remarks]
        });
    let topics = [
        Column::text("Topic", 2.0),
        Column::text("Description", 5.0),
        Column::text("Comments and actions", 3.0),
    ];
    let meeting = in_prompt_order(&scenario.meeting, &prompts().meeting).into_iter();
    let meeting = meeting.map(|(id, _, answer)| row![asked(&prompts().meeting, id), answer]);
    vec![
        Block::heading_at(2, "Description", case.part("description")),
        Block::facts(facts),
        Table::new("Scenario description", topics, form).into(),
        Table::new(
            "Questions at the opening meetings",
            [Column::text("Question", 4.0), Column::text("Answer", 5.0)],
            meeting,
        )
        .into(),
    ]
}

pub fn assumptions(case: &Case) -> Vec<Block> {
    let scenario = case.scenario;
    let assumptions = scenario
        .assumptions
        .iter()
        .zip(1_usize..)
        .map(|(assumption, number)| {
            let status = Text::from(assumption.status.to_string());
            let status = if assumption.status == AssumptionStatus::Open {
                status.emboldened()
            } else {
                status
            };
            row![
                number.to_string(),
                &assumption.text,
                required(&assumption.basis),
                status
            ]
        });
    let columns = [
        Column::text("No.", 0.5),
        Column::text("Assumption", 5.0),
        Column::text("Basis", 4.0),
        Column::text("Status", 1.0),
    ];
    let assumptions = Table::new("Assumptions", columns, assumptions);
    let actions = scenario.actions.iter().map(|action| {
        row![
            &action.text,
            &action.owner,
            shown(action.due),
            &action.outcome,
            if action.done {
                "done".into()
            } else {
                Text::bold("open")
            }
        ]
    });
    let columns = [
        Column::text("Action", 4.0),
        Column::text("Owner", 2.0),
        Column::text("Due", 1.2),
        Column::text("Outcome", 4.0),
        Column::text("Status", 1.0),
    ];
    let mut blocks = required_section(
        Block::heading_at(2, "Assumptions", case.part("assumptions")),
        [assumptions.into()],
    );
    blocks.push(Table::new("Actions from the analysis", columns, actions).into());
    blocks
}

pub fn deviations(case: &Case) -> Vec<Block> {
    let prompts = prompts();
    let row = |deviation: &Deviation| {
        let guideword = deviation
            .guideword
            .as_ref()
            .map_or("", |id| prompts.guidewords.title_of(id));
        let traits = Text::join(
            deviation
                .characteristics
                .iter()
                .map(|id| prompts.characteristics.title_of(id)),
            ", ",
        );
        let what = [
            Text::bold(&*deviation.title),
            (&deviation.description).into(),
            named("Guideword", guideword),
            named("Characteristics", traits),
        ];
        let screening = in_prompt_order(&deviation.screening, &prompts.screening).into_iter();
        let screening = screening.map(|(_, title, check)| {
            named(
                title,
                Text::join([&*shown(check.answer), &*check.note], ". "),
            )
        });
        let analysed = deviation
            .scenario
            .as_ref()
            .map(|id| Text::from("See ").then(case.study.scenario_link(id)));
        let decision = Text::bold(shown(deviation.decision)).or("not decided");
        row![
            lines(what),
            lines(screening),
            lines([
                decision,
                (&deviation.reason).into(),
                analysed.unwrap_or_default()
            ])
        ]
    };
    let columns = [
        Column::text("Deviation", 4.0),
        Column::text("Screening", 3.5),
        Column::text("Decision", 3.0),
    ];
    let table = Table::new(
        "Deviations and their screening",
        columns,
        case.scenario.deviations.iter().map(row),
    );
    Block::section(Block::heading(2, "Deviations considered"), [table.into()])
}

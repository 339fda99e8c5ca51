//! Step 1: the forms that define the scenario.

use crate::{
    model::{Assumption, AssumptionStatus, Id, OpenAction},
    templates::{Prompt, prompts},
    tui::{
        page::{Action, Collection, Context, Field, Page, Row, Tone},
        screen::Screen,
        screens::scenario::scenarios,
    },
};

pub fn criterion_rows(context: &Context<'_>) -> [Row; 5] {
    let scenario = context.scenario_slot();
    [
        Row::gap(),
        Row::heading("Acceptance criterion"),
        Row::value("Highest probability", part!(scenario.criterion.probability))
            .help("The highest failure probability that is acceptable, if the QRA sets one."),
        Row::value("Highest frequency", part!(scenario.criterion.frequency))
            .help("The most failures a year that are acceptable. It needs the initiating frequency, under 5o."),
        Row::text("Its source", part!(scenario.criterion.source)).help("Who set it, and where."),
    ]
}

pub fn criteria(context: &Context<'_>) -> Page {
    let scenario = context.scenario_slot();
    let origin = scenario
        .derived_from
        .as_ref()
        .and_then(|id| context.session.scenarios.get(id));
    let is_proposed =
        origin.is_some_and(|origin| scenarios::title_of_variant(origin) == scenario.title);
    Page::form(
        "Scenario and criteria",
        "What the scenario is, and where success ends and failure begins (§13.5).",
    )
    .rows([
        Row::of_field(Field::text("Title", part!(scenario.title)).proposed_if(is_proposed))
            .help("Such as: Gas leak in the compressor module."),
        Row::text("Summary", part!(scenario.summary))
            .help("What happens, what the operators must do and when, and how hard that is."),
        Row::text("Success", part!(scenario.success)).help("What must be achieved, and by when."),
        Row::text("Failure", part!(scenario.failure))
            .help("What counts as failure, including too late or only in part."),
        Row::text("Place in the QRA", part!(scenario.qra_context))
            .help("The event or branch of the risk model that takes this result."),
    ])
    .rows(criterion_rows(context))
}

pub fn meeting(context: &Context<'_>) -> Page {
    let scenario = context.scenario_slot();
    let answers = part!(scenario.meeting);
    Page::form(
        "Meeting questions",
        "For the kick-off and scenario meetings. Come back to those nobody could answer (Table 1).",
    )
    .summary(format!(
        "{} of {} answered",
        answers.iter().count(),
        prompts().meeting.len()
    ))
    .rows(
        prompts()
            .meeting
            .iter()
            .map(|prompt| Row::prompt(prompt, answers.under(&prompt.id))),
    )
}

pub fn description(context: &Context<'_>) -> Page {
    let scenario = context.scenario_slot();
    let topics = part!(scenario.description);
    let rows = |prompt: &Prompt| {
        let topic = topics.under(&prompt.id);
        let extra = |name: &str, slot, help: &str| {
            Row::text(name, slot)
                .prefix("  ")
                .key(format!("{}/{name}", prompt.id))
                .help(help)
        };
        [
            Row::prompt(prompt, part!(topic.description)),
            extra(
                "comments",
                part!(topic.comments),
                "Assumptions and remarks on this topic.",
            ),
            extra(
                "actions",
                part!(topic.actions),
                "What is uncertain and must be found out.",
            ),
        ]
    };
    Page::form(
        "Description form",
        "The scenario topic by topic, each with comments and actions (Table 3).",
    )
    .summary(format!(
        "{} of {} topics",
        topics.iter().count(),
        prompts().description.len()
    ))
    .rows(prompts().description.iter().flat_map(rows))
}

fn assumption_list(context: &Context<'_>) -> Collection<Assumption> {
    let scenario = context.scenario_slot();
    Collection::new(
        part!(scenario.assumptions),
        "assumption",
        Screen::Assumption,
    )
}

pub fn assumptions(context: &Context<'_>) -> Page {
    let rows = assumption_list(context).rows(|assumption| {
        let status = part!(assumption.status).at;
        let confirmed = assumption.status == AssumptionStatus::Confirmed;
        let confirm = Action::yes_and_no(
            ["confirm", "open again"],
            Some(confirmed),
            move |workshop, yes| {
                let chosen = if yes {
                    AssumptionStatus::Confirmed
                } else {
                    AssumptionStatus::Open
                };
                workshop.change(&status, "an assumption", |status| *status = chosen);
            },
        );
        Row::new(&assumption.text, assumption.status)
            .tone_if(assumption.status == AssumptionStatus::Open, Tone::Strong)
            .actions(confirm)
            .help(&assumption.text)
            .help(&assumption.basis)
    });
    Page::list(
        "Assumptions",
        "What the analysis takes for granted. An open one is a finding until it is confirmed or rejected.",
    )
    .rows(rows)
}

pub fn assumption(context: &Context<'_>, id: &Id) -> Option<Page> {
    let list = assumption_list(context);
    let assumption = list.item(id)?;
    let page = Page::form(
        "Assumption",
        "One thing that the analysis takes for granted.",
    )
    .rows([
        Row::text("Assumption", part!(assumption.text)),
        Row::text("Basis", part!(assumption.basis))
            .help("Why it is reasonable, or who confirmed it."),
        Row::setting("Status", part!(assumption.status)),
    ]);
    Some(page.rows(list.another()).actions(list.neighbours(id)))
}

fn action_list(context: &Context<'_>) -> Collection<OpenAction> {
    let scenario = context.scenario_slot();
    Collection::new(part!(scenario.actions), "action", Screen::Action)
}

pub fn actions(context: &Context<'_>) -> Page {
    let rows = action_list(context).rows(|action| {
        let done = part!(action.done).at;
        let tick = Action::yes_and_no(
            ["done", "open again"],
            Some(action.done),
            move |workshop, yes| workshop.change(&done, "an action", |done| *done = yes),
        );
        let due = action.due.map(|due| format!("  {due}")).unwrap_or_default();
        Row::new(&action.text, format!("{}{due}", action.owner))
            .prefix(if action.done { "[x] " } else { "[ ] " })
            .actions(tick)
            .help(&action.text)
            .help(&action.outcome)
    });
    Page::list(
        "Open actions",
        "What someone must find out or do before the study is finished.",
    )
    .rows(rows)
}

pub fn action(context: &Context<'_>, id: &Id) -> Option<Page> {
    let list = action_list(context);
    let action = list.item(id)?;
    let page = Page::form("Action", "One thing to follow up.").rows([
        Row::text("Action", part!(action.text)),
        Row::text("Owner", part!(action.owner)),
        Row::value("Due", part!(action.due)).help("A date, such as 2015-05-01."),
        Row::flag("Done", part!(action.done)),
        Row::text("Outcome", part!(action.outcome)),
    ]);
    Some(page.rows(list.another()).actions(list.neighbours(id)))
}

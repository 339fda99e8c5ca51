//! The screens that only lead to others.

use crate::{
    analysis::evidence::usability_summary,
    model::{AssumptionStatus, Checklist, Choice},
    templates::{aids, prompts},
    tui::{
        command::Command,
        page::{Context, Page, Row, Tone},
        screen::{Screen, Step},
        screens::{
            data::{interviews, walkthrough},
            progress::Progress,
        },
    },
};

fn of(done: usize, all: usize) -> String {
    format!("{done} of {all}")
}

fn tally(number: usize) -> String {
    if number == 0 {
        "none".into()
    } else {
        number.to_string()
    }
}

fn with_open(all: usize, open: usize) -> String {
    if open == 0 {
        tally(all)
    } else {
        format!("{all}, {open} open")
    }
}

/// With the `*` of the top line.
fn marking_what_is_open(context: &Context<'_>, step: Step, mut page: Page) -> Page {
    let progress = Progress::of(context);
    for row in &mut page.rows {
        if progress
            .open(step)
            .iter()
            .any(|(_, screen)| row.link.as_ref() == Some(screen))
        {
            row.value.push_str(" *");
            row.value_tone = Some(Tone::Open);
        }
    }
    page
}

pub fn definition(context: &Context<'_>) -> Page {
    let Context {
        session, scenario, ..
    } = context;
    let assumed = scenario
        .assumptions
        .iter()
        .filter(|one| one.status == AssumptionStatus::Open)
        .count();
    let pending = scenario
        .actions
        .iter()
        .filter(|action| !action.done)
        .count();
    let page = Page::form(
        "Scenario definition",
        "Step 1: agree what is analysed, and what counts as success (§1).",
    )
    .rows([
        Row::place(Command::Study, session.title.or("not filled in")),
        Row::place(Command::Criteria, scenario.title.or("not filled in")),
        Row::place(
            Command::Meeting,
            of(scenario.meeting.iter().count(), prompts().meeting.len()),
        ),
        Row::place(Command::Documents, tally(session.documents.len())),
        Row::place(
            Command::Description,
            of(
                scenario.description.iter().count(),
                prompts().description.len(),
            ),
        ),
        Row::place(
            Command::Assumptions,
            with_open(scenario.assumptions.len(), assumed),
        ),
        Row::place(Command::Actions, with_open(scenario.actions.len(), pending)),
        Row::place(Command::Deviations, tally(scenario.deviations.len())),
        Row::place(Command::Scenarios, tally(session.scenarios.len())),
    ]);
    marking_what_is_open(context, Step::Scenario, page)
}

pub fn data(context: &Context<'_>) -> Page {
    let Context {
        session, scenario, ..
    } = context;
    let steps: Vec<bool> = scenario
        .outline()
        .iter()
        .filter(|step| step.is_active_leaf())
        .map(|step| walkthrough::is_walked(step.task))
        .collect();
    let checklist = |list: &Checklist| {
        let answered = scenario
            .aids
            .checklists
            .get(list)
            .map_or(0, |checks| checks.iter().count());
        Row::link(
            list,
            of(answered, aids().checklist(*list).len()),
            Screen::Checklist(*list),
        )
        .prefix("    ")
    };
    let page = Page::form(
        "Data collection",
        "Step 2: what the operators say, show and estimate (§2).",
    )
    .rows([
        Row::place(Command::Participants, tally(session.participants.len())),
        Row::place(Command::Interviews, tally(scenario.interviews.len())),
        Row::place(
            Command::Walkthrough,
            of(steps.iter().filter(|walked| **walked).count(), steps.len()) + " steps",
        ),
        Row::place(Command::Runs, tally(scenario.runs.len())),
        Row::place(
            Command::Timeline,
            format!("time required {}", context.schedule().required_range()),
        ),
        Row::place(Command::Notes, tally(scenario.notes.len())),
        Row::place(Command::Day, ""),
        Row::place(Command::Parked, tally(interviews::parked_count(scenario))),
        Row::place(Command::Questions, tally(scenario.questions.len())),
        Row::place(Command::Pictures, tally(scenario.figures.len())),
        Row::gap(),
        Row::heading("Optional aids"),
        Row::place(
            Command::Usability,
            usability_summary(scenario).unwrap_or("none".into()),
        ),
    ])
    .rows(Checklist::ALL.iter().map(checklist));
    marking_what_is_open(context, Step::Data, page)
}

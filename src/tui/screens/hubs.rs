//! The screens that only lead to others.

use crate::{
    analysis::evidence::usability_summary,
    model::{AssumptionStatus, Checklist, Choice},
    templates::{aids, prompts},
    tui::{
        command::Command,
        page::{Action, Context, Page, Para, Row, Tone},
        screen::{Screen, Step},
        screens::{
            data::{interviews, walkthrough},
            progress::Progress,
        },
    },
};

pub fn overview(context: &Context<'_>) -> Page {
    let progress = Progress::of(context);
    let step = |(step, number): (&Step, usize)| {
        let (open, done) = (progress.listed(*step), progress.open(*step).is_empty());
        let row = Row::link(format!("{number} {step}"), if done { "nothing left to do" } else { &open }, step.screen());
        let first = progress
            .open(*step)
            .first()
            .map(|(_, screen)| Action::go(Command::OpenDetails, screen.clone()).on("the first item that is left"));
        row.tone_if(done, Tone::Faint).actions(first)
    };
    let about = "The seven steps of Petro-HRA and the report, with what is still open in each. Take them in any order; \
        a * on the top line marks a step with something open.";
    let scenario = format!("{} ({} in this session)", context.scenario.label(), context.session.scenarios.len());
    let illustrative = context
        .session
        .illustrative
        .then(|| Para::faint("An illustrative study: its numbers must not enter a decision."));
    Page::form(context.session.title.or("Untitled study"), about)
        .summary(if context.preferences.blind { String::new() } else { context.total() })
        .rows(Step::ALL.iter().zip(1..).map(step))
        .rows([Row::gap(), Row::link("Scenario", scenario, Screen::Scenarios)])
        .footer(illustrative)
}

fn of(done: usize, all: usize) -> String {
    format!("{done} of {all}")
}

fn tally(number: usize) -> String {
    if number == 0 { "none".into() } else { number.to_string() }
}

fn with_open(all: usize, open: usize) -> String {
    if open == 0 { tally(all) } else { format!("{all}, {open} open") }
}

pub fn definition(context: &Context<'_>) -> Page {
    let Context { session, scenario, .. } = context;
    let assumed = scenario.assumptions.iter().filter(|one| one.status == AssumptionStatus::Open).count();
    let pending = scenario.actions.iter().filter(|action| !action.done).count();
    Page::form("Scenario definition", "Step 1: agree what is analysed, and what counts as success (§1).").rows([
        Row::place(Command::Study, session.title.or("not filled in")),
        Row::place(Command::Criteria, scenario.title.or("not filled in")),
        Row::place(Command::Meeting, of(scenario.meeting.iter().count(), prompts().meeting.len())),
        Row::place(Command::Documents, tally(session.documents.len())),
        Row::place(Command::Description, of(scenario.description.iter().count(), prompts().description.len())),
        Row::place(Command::Assumptions, with_open(scenario.assumptions.len(), assumed)),
        Row::place(Command::Actions, with_open(scenario.actions.len(), pending)),
        Row::place(Command::Deviations, tally(scenario.deviations.len())),
        Row::place(Command::Scenarios, tally(session.scenarios.len())),
    ])
}

pub fn data(context: &Context<'_>) -> Page {
    let Context { session, scenario, .. } = context;
    let steps: Vec<bool> = scenario
        .outline()
        .iter()
        .filter(|step| step.is_active_leaf())
        .map(|step| walkthrough::is_walked(step.task))
        .collect();
    let checklist = |list: &Checklist| {
        let answered = scenario.aids.checklists.get(list).map_or(0, |checks| checks.iter().count());
        Row::link(list, of(answered, aids().checklist(*list).len()), Screen::Checklist(*list)).prefix("    ")
    };
    Page::form("Data collection", "Step 2: what the operators say, show and estimate (§2).")
        .rows([
            Row::place(Command::Participants, tally(session.participants.len())),
            Row::place(Command::Interviews, tally(scenario.interviews.len())),
            Row::place(
                Command::Walkthrough,
                of(steps.iter().filter(|walked| **walked).count(), steps.len()) + " steps",
            ),
            Row::place(Command::Runs, tally(scenario.runs.len())),
            Row::place(Command::Timeline, format!("time required {}", context.schedule().required_spaced())),
            Row::place(Command::Notes, tally(scenario.notes.len())),
            Row::place(Command::Day, ""),
            Row::place(Command::Parked, tally(interviews::parked_count(scenario))),
            Row::place(Command::Questions, tally(scenario.questions.len())),
            Row::gap(),
            Row::heading("Optional aids"),
            Row::place(Command::Usability, usability_summary(scenario).unwrap_or("none".into())),
        ])
        .rows(Checklist::ALL.iter().map(checklist))
}

//! The screens that only lead to others.

use super::{Screen, Step, interviews, progress::Progress, walkthrough};
use crate::{
    analysis::evidence::usability_summary,
    model::{AssumptionStatus, Checklist, Choice},
    templates::{aids, prompts},
    tui::page::{Action, Context, Page, Para, Row, Tone},
};

pub fn overview(context: &Context<'_>) -> Page {
    let progress = Progress::of(context);
    let step = |(step, number): (&Step, usize)| {
        let (open, done) = (progress.listed(*step), progress.open(*step).is_empty());
        let row = Row::link(format!("{number} {step}"), if done { "nothing left to do" } else { &open }, step.screen());
        let first = progress
            .open(*step)
            .first()
            .map(|(_, screen)| Action::go('o', "first open item", "Go to the first open item", screen.clone()));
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

/// A row that its letter opens from anywhere on the page, once `with_shortcuts` has seen it.
fn entry(key: char, label: &'static str, state: impl ToString, screen: Screen) -> Row {
    Row::link(label, state, screen.clone()).prefix(format!("{key}  ")).action(Action::go(key, "", label, screen))
}

fn with_shortcuts(mut page: Page) -> Page {
    page.actions = page.rows.iter_mut().flat_map(|row| row.actions.split_off(row.actions.len().min(1))).collect();
    page
}

pub fn definition(context: &Context<'_>) -> Page {
    let Context { session, scenario, .. } = context;
    let assumed = scenario.assumptions.iter().filter(|one| one.status == AssumptionStatus::Open).count();
    let pending = scenario.actions.iter().filter(|action| !action.done).count();
    let page = Page::form("Scenario definition", "Step 1: agree what is analysed, and what counts as success (§1).")
        .rows([
            entry('s', "Study details", session.title.or("not filled in"), Screen::Study),
            entry('c', "Scenario and criteria", scenario.title.or("not filled in"), Screen::Criteria),
            entry(
                'm',
                "Meeting questions",
                of(scenario.meeting.iter().count(), prompts().meeting.len()),
                Screen::Meeting,
            ),
            entry('r', "Documents reviewed", tally(session.documents.len()), Screen::Documents),
            entry(
                'f',
                "Description form",
                of(scenario.description.iter().count(), prompts().description.len()),
                Screen::Description,
            ),
            entry('a', "Assumptions", with_open(scenario.assumptions.len(), assumed), Screen::Assumptions),
            entry('o', "Open actions", with_open(scenario.actions.len(), pending), Screen::Actions),
            entry('v', "Deviation scenarios", tally(scenario.deviations.len()), Screen::Deviations),
            entry('l', "All scenarios", tally(session.scenarios.len()), Screen::Scenarios),
        ]);
    with_shortcuts(page)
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
        Row::link(list, of(answered, aids().checklist(*list).len()), Screen::Checklist(*list)).prefix("   ")
    };
    let page = Page::form("Data collection", "Step 2: what the operators say, show and estimate (§2).")
        .rows([
            entry('p', "Participants", tally(session.participants.len()), Screen::Participants),
            entry('i', "Interviews", tally(scenario.interviews.len()), Screen::Interviews),
            entry(
                'w',
                "Walk-through",
                of(steps.iter().filter(|walked| **walked).count(), steps.len()) + " steps",
                Screen::Walkthrough,
            ),
            entry('r', "Timed runs", tally(scenario.runs.len()), Screen::Runs),
            entry('t', "Timeline", format!("time required {}", context.schedule().required_spaced()), Screen::Timeline),
            entry('n', "Notes", tally(scenario.notes.len()), Screen::Notes),
            entry('f', "Parked questions", tally(interviews::parked_count(scenario)), Screen::Parked),
            entry('o', "Our own questions", tally(scenario.questions.len()), Screen::Questions),
            Row::gap(),
            Row::heading("Optional aids"),
            entry('u', "Usability scale", usability_summary(scenario).unwrap_or("none".into()), Screen::Usability),
        ])
        .rows(Checklist::ALL.iter().map(checklist));
    with_shortcuts(page)
}

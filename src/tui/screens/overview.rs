//! The study at a glance.

use super::findings_panel::worst_findings;
use crate::{
    analysis::{
        evidence::{Evidence, all_said},
        overview::modelled,
        reduction::stakes,
        timeline::{Schedule, schedule},
        tools::{ToolResult, tool_results},
        trees::{Solution, solve},
    },
    methods::Quantity,
    model::{Choice, Event, Scenario, percent},
    text_layout::{bars, text::count},
    tui::{
        command::Command,
        page::{Action, Cell, Context, Layout, Page, Panel, Para, Previews, Row, Tone, Toned},
        screen::{Screen, Step},
        screens::{
            charts::TimelineChart,
            progress::{Progress, Standing, with_its_key},
        },
    },
};

const STEP_NAMES: usize = 10;
const STATES: usize = 6;
const RESULTS: usize = 20;

/// What a step that is done holds.
fn contents(context: &Context<'_>, step: Step) -> String {
    let Context {
        session, scenario, ..
    } = context;
    let counted = |parts: &[(usize, &str)]| {
        let parts = parts.iter().filter(|(number, _)| *number > 0);
        parts
            .map(|(number, noun)| count(*number, noun))
            .collect::<Vec<_>>()
            .join(", ")
    };
    match step {
        Step::Scenario => counted(&[
            (session.documents.len(), "document"),
            (scenario.assumptions.len(), "assumption"),
        ]),
        Step::Data => counted(&[
            (session.participants.len(), "participant"),
            (scenario.interviews.len(), "interview"),
            (scenario.runs.len(), "timed run"),
            (scenario.notes.len(), "note"),
        ]),
        Step::Tasks => count(scenario.outline().len(), "step"),
        Step::Errors => count(scenario.errors.len(), "error"),
        Step::Model => counted(&[
            (scenario.events.len(), "event"),
            (scenario.gates.len(), "gate"),
        ]),
        Step::Score => counted(&[(
            context
                .findings()
                .iter()
                .filter(|one| one.is_answered())
                .count(),
            "answered finding",
        )]),
        Step::Reduce => count(scenario.measures.len(), "measure"),
        Step::Report => "signed off".into(),
    }
}

fn step_row(context: &Context<'_>, progress: &Progress, step: Step, cells: usize) -> Row {
    let (state, text) = match progress.standing(step) {
        Standing::Done => (
            Toned::new(Tone::Done, "done"),
            Toned::new(Tone::Faint, contents(context, step)),
        ),
        Standing::Begun => (
            Toned::new(Tone::Open, "open"),
            Toned::plain(progress.listed(step)),
        ),
        Standing::NotBegun => (
            Toned::new(Tone::Faint, "to do"),
            Toned::new(Tone::Faint, progress.listed(step)),
        ),
        Standing::Hidden => (
            Toned::default(),
            Toned::new(Tone::Faint, "hidden in blind mode"),
        ),
    };
    let first = progress
        .open(step)
        .first()
        .map(|(_, screen)| screen.clone());
    Row::of_cells([
        Cell::plain(STEP_NAMES, format!("{} {step}", step as usize + 1)),
        Cell::of(STATES, state),
        Cell::of(cells.saturating_sub(STEP_NAMES + STATES + 2), text),
    ])
    .opens(step.screen())
    .actions(
        first.map(|screen| {
            Action::go(Command::OpenDetails, screen).on("the first item that is left")
        }),
    )
}

fn margin(schedule: &Schedule) -> Option<Toned> {
    let required = format!(
        "Takes {}",
        schedule.required.map(|_| schedule.required_range())?
    );
    let available = schedule
        .available
        .map(|time| format!(" of {time} available"))
        .unwrap_or_default();
    let line = Toned::new(Tone::Faint, required + &available);
    Some(match &schedule.suggestion {
        Some(one) => line
            .then(Tone::Faint, ": ")
            .then(Tone::of_level(Some(one.level)), one.level),
        None => line,
    })
}

fn driver_rows(scenario: &Scenario, solution: &Solution, cells: usize, most: usize) -> Vec<Row> {
    let stakes = stakes(scenario, solution);
    let weighed = modelled(scenario, solution)
        .filter_map(|(event, _)| Some((event, *stakes.get(&event.id)?)));
    let mut drivers: Vec<(&Event, f64)> = weighed.filter(|(_, stake)| *stake > 0.0).collect();
    drivers.sort_by(|one, other| other.1.total_cmp(&one.1));
    let is_provisional = solution.failure.is_provisional();
    let bar_cells = cells / 5;
    let row = |(event, stake): (&Event, f64)| {
        Row::of_cells([
            Cell::plain(cells.saturating_sub(bar_cells + RESULTS + 2), event.label()).led_by("  "),
            Cell::new(
                bar_cells,
                if is_provisional {
                    Tone::Provisional
                } else {
                    Tone::Bar
                },
                bars::slim(&bars::linear(stake, bar_cells)),
            ),
            Cell::new(
                RESULTS,
                Tone::Faint,
                format!(
                    "{}{} at stake",
                    percent(stake),
                    if is_provisional { "?" } else { "" }
                ),
            ),
        ])
        .key("")
    };
    drivers.into_iter().take(most).map(row).collect()
}

/// A scenario with no events, such as a muster, may have results from the other methods.
fn other_results(context: &Context<'_>, scenario: &Scenario, cells: usize) -> Vec<Row> {
    if !scenario.events.is_empty() {
        return Vec::new();
    }
    let row = |tool: ToolResult| {
        let name = Toned::new(Tone::Plain, &tool.name);
        let result = Toned::new(Tone::of_result(&tool.quantity), tool.quantity.shown());
        Row::of_cells([
            Cell::of(cells.saturating_sub(RESULTS + 1), name).led_by("  "),
            Cell::of(RESULTS, result),
        ])
        .key("")
    };
    tool_results(context.session, scenario)
        .into_iter()
        .map(row)
        .collect()
}

fn scenario_rows(context: &Context<'_>, scenario: &Scenario, cells: usize) -> Vec<Row> {
    let is_on_screen = scenario.id == context.scenario.id;
    let has_company = context.session.scenarios.len() > 1;
    let id = scenario.id.clone();
    let switch = Action::new(Command::Open, move |workshop| {
        workshop.switch_scenario(id.clone(), Screen::Overview)
    });
    let title = Toned::new(Tone::Strong, scenario.label());
    let title = title.then(
        Tone::Faint,
        if is_on_screen && has_company {
            " (now)"
        } else {
            ""
        },
    );
    let row = |result: Toned| {
        let row = Row::of_cells([
            Cell::of(cells.saturating_sub(RESULTS + 1), title),
            Cell::of(RESULTS, result),
        ]);
        let row = row
            .key(format!("scenario {}", scenario.id))
            .about(scenario.label());
        match is_on_screen {
            true => row
                .opens(Screen::Scenarios)
                .previewing(Previews::Other(Screen::Criteria)),
            false => row.action(switch.on("this scenario")),
        }
    };
    if context.preferences.blind || super::team::independent::scoring(context).is_some() {
        return vec![row(Toned::default())];
    }
    let solved: Option<Solution> = (!is_on_screen).then(|| solve(context.session, scenario));
    let solution = solved.as_ref().unwrap_or_else(|| context.solution());
    let total: &Quantity = &solution.failure;
    let result = Toned::new(
        if scenario.events.is_empty() {
            Tone::Faint
        } else {
            Tone::of_result(total)
        },
        total.shown(),
    );
    let margin = margin(&schedule(scenario))
        .map(|margin| Row::of_cells([Cell::of(cells, margin).led_by("  ")]).key(""));
    // The lines that are left for each scenario, beside the steps, the frame and the panels.
    let room = context
        .lines
        .saturating_sub(if context.is_wide() { 24 } else { 19 })
        / context.session.scenarios.len();
    let drivers = driver_rows(
        scenario,
        solution,
        cells,
        room.saturating_sub(2).clamp(1, 5),
    );
    [row(result)]
        .into_iter()
        .chain(drivers)
        .chain(other_results(context, scenario, cells))
        .chain(margin)
        .collect()
}

fn latest_words(context: &Context<'_>) -> Panel {
    let mut said: Vec<Evidence> = all_said(context.session, context.scenario);
    said.sort_by_key(|one| one.at);
    let para = |one: &Evidence| {
        let time = Toned::new(
            Tone::Faint,
            one.at.map(|at| at.time_of_day() + " ").unwrap_or_default(),
        );
        let line = time
            .followed_by(context.speaker_lead(one.speaker.as_ref()))
            .then(Tone::Plain, one.marked_text());
        Para {
            one_line: !context.is_wide(),
            ..line.into()
        }
    };
    Panel::new(
        "Latest notes and answers (2d)",
        said.iter().rev().take(context.lines / 2).map(para),
    )
}

fn panels(context: &Context<'_>, progress: &Progress, cells: usize) -> Vec<Panel> {
    let mut panels: Vec<Panel> = Vec::new();
    if context.is_wide() {
        let next = progress
            .all_open()
            .take(6)
            .map(|open| Para::from(Toned::plain("- ").followed_by(with_its_key(open))));
        panels.push(Panel::new("Next", next));
        let may_show_results =
            !context.preferences.blind && super::team::independent::scoring(context).is_none();
        panels.push(Panel::new(
            "Acceptance (7)",
            may_show_results
                .then(|| super::reduce::acceptance(context))
                .flatten(),
        ));
        let chart = TimelineChart::new(context.schedule(), cells, context.preferences.blind);
        let lines = chart
            .lines(1)
            .into_iter()
            .filter(|_| context.schedule().required.is_some());
        // The last lines hold the margin, so a long timeline loses its first steps instead.
        let mut lines: Vec<Para> = lines.map(|line| Para::from(line).on_one_line()).collect();
        lines.drain(lines.len().min(1)..lines.len().saturating_sub(9).max(lines.len().min(1)));
        panels.push(Panel::new("Time (2t)", lines));
    }
    if !context.preferences.blind {
        if super::team::independent::scoring(context).is_none() {
            panels.push(worst_findings(context));
        }
        panels.push(latest_words(context));
    }
    panels
}

pub fn page(context: &Context<'_>) -> Page {
    let progress = Progress::of(context);
    let cells = if context.is_wide() {
        (context.columns / 2).saturating_sub(3)
    } else {
        context.width
    };
    let about = "The seven steps of Petro-HRA and the report, to take in any order, and every scenario's result. A * on the \
        top line marks a step that is begun and not done. At stake is the part of the result that would go if the event \
        never failed.";
    let illustrative = "An illustrative study: its numbers must not enter a decision.";
    let page = Page::new(
        Layout::Dashboard,
        context.session.title.or("Untitled study"),
        about,
    )
    .rows(
        Step::ALL
            .iter()
            .map(|step| step_row(context, &progress, *step, cells)),
    )
    .row(Row::gap())
    .rows(
        context
            .session
            .scenarios
            .iter()
            .flat_map(|scenario| scenario_rows(context, scenario, cells)),
    )
    .footer(
        context
            .session
            .illustrative
            .then(|| Para::faint(illustrative)),
    );
    let page = if context.preferences.blind {
        page
    } else {
        page.with_total(context)
    };
    panels(context, &progress, cells)
        .into_iter()
        .fold(page, Page::panel)
}

//! While an analyst scores alone, their own worksheets stand in for the study's and every other score is hidden.

use crate::{
    methods::petro_hra,
    model::{Choice, Event, Id, Psf, Scenario, Scoring, Worksheet},
    tui::{
        command::Command,
        page::{Action, Context, Page, Para, Row, Tone, Workshop},
        screen::{Screen, Step, TeamScreen},
        screens::score::petro_hra::{scored::Scored, scoring_page, with_neighbours},
    },
};

/// The keys of the rows that an analyst who has finished is led to.
pub const ADD: &str = "+ Score independently";
pub const CONSENSUS: &str = "Compare and agree";

/// What comes after one analyst has finished.
pub fn next_row(scenario: &Scenario) -> &'static str {
    if scenario.scorings.len() > 1 {
        CONSENSUS
    } else {
        ADD
    }
}

/// The unfinished scoring of the analyst at the keyboard. Someone else's, from a merged copy, hides nothing.
pub fn scoring<'a>(context: &Context<'a>) -> Option<(&'a Scenario, &'a Scoring)> {
    let is_open = |one: &&Scoring| one.in_progress && one.analyst == context.preferences.analyst;
    let mut scenarios = std::iter::once(context.scenario).chain(context.session.scenarios.iter());
    scenarios.find_map(|scenario| Some((scenario, scenario.scorings.iter().find(is_open)?)))
}

/// The worksheets are about to be someone else's, who must not start on the row where the last one stopped.
pub fn hand_over(workshop: &mut dyn Workshop) {
    for event in workshop.scenario().events.clone().iter() {
        workshop.forget_cursor(Screen::Worksheet(event.id.clone()));
    }
    workshop.go_to_step(Step::Score);
    workshop.forget_cursor(Screen::Score);
}

fn events(scenario: &Scenario) -> impl Iterator<Item = &Event> + Clone {
    scenario
        .events
        .iter()
        .filter(|event| event.worksheet().is_some() || event.petro_hra.is_some())
}

/// Such as `12 of 45`.
pub fn progress(scenario: &Scenario, scoring: &Scoring) -> String {
    let sheets = events(scenario).filter_map(|event| scoring.worksheets.get(&event.id));
    let scored: usize = sheets
        .map(|sheet| Psf::ALL.len() - sheet.unscored().count())
        .sum();
    format!("{scored} of {}", events(scenario).count() * Psf::ALL.len())
}

fn finish(id: &Id) -> Action {
    let id = id.clone();
    Action::new(Command::Finish, move |workshop: &mut dyn Workshop| {
        if workshop.edit_scenario("finish scoring", |scenario| {
            scenario
                .scorings
                .get_mut(&id)
                .map(|scoring| scoring.in_progress = false)
        }) {
            if workshop.scenario().scorings.len() > 1 {
                // Whoever types next may be either of them.
                workshop.preferences_mut().analyst = Default::default();
            }
            hand_over(workshop);
            workshop.go_to_row(TeamScreen::Analysts.into(), next_row(workshop.scenario()));
        }
    })
    .on("scoring alone, and hand over")
}

fn list(context: &Context<'_>, scoring: &Scoring) -> Page {
    let row = |event: &Event| {
        let own = scoring.worksheets.get(&event.id);
        let result = own.map_or("not scored".into(), |sheet| {
            petro_hra::quantify(sheet).shown()
        });
        Row::link(event.label(), result, Screen::Worksheet(event.id.clone()))
            .key(&event.id)
            .tone_if(
                own.is_none_or(|sheet| sheet.unscored().next().is_some()),
                Tone::Open,
            )
            .help(&event.description)
    };
    let about = "Your own levels, before any discussion (§18.3.1). Other analysts' scores and the study's results are hidden until you finish.";
    Page::list(format!("{} scores alone", scoring.label()), about)
        .summary(progress(context.scenario, scoring) + " scored")
        .rows(events(context.scenario).map(row))
        .rows([
            Row::gap(),
            Row::button("Finish and hand over", &finish(&scoring.id)),
        ])
        .footer([Para::faint("All other scores are hidden until you finish.")])
        .action(finish(&scoring.id))
}

fn sheet(context: &Context<'_>, scoring: &Scoring, id: &Id) -> Option<Page> {
    let scenario = context.scenario_slot();
    let event = events(context.scenario).find(|event| event.id == *id)?;
    let own = part!(scenario.scorings).item(&scoring.id)?;
    let scored = Scored {
        sheet: part!(own.worksheets).under(id),
        event: id.clone(),
        beneath: Worksheet::default(),
        checked: false,
    };
    let page = scoring_page(
        format!("{} alone: {}", scoring.label(), event.label()),
        scored,
    );
    Some(with_neighbours(page, events(context.scenario), id).action(finish(&scoring.id)))
}

/// A list of what may be shown, so that a new screen is hidden until someone has thought about it.
fn holds_no_score(screen: &Screen) -> bool {
    use Screen::*;
    let of_results = matches!(
        screen,
        Scenarios | SideBySide | Deviations | Deviation(_) | Method(_)
    );
    match screen {
        Start | Overview => true,
        Team(screen) => screen.is_safe_when_blind(),
        _ => !of_results && screen.step().is_some_and(|step| step <= Step::Errors),
    }
}

pub fn instead(
    context: &Context<'_>,
    (scenario, scoring): (&Scenario, &Scoring),
    screen: &Screen,
    page: Page,
) -> Page {
    let id = scenario.id.clone();
    let is_here = scenario.id == context.scenario.id;
    let back = Action::new(Command::Done, move |workshop| {
        workshop.switch_scenario(id.clone(), Screen::Score)
    });
    match screen {
        Screen::Overview => Page {
            summary: format!("{} scores alone", scoring.label()),
            summary_tone: None,
            working: Vec::new(),
            ..page
        },
        Screen::Worksheet(id) if is_here => {
            sheet(context, scoring, id).unwrap_or_else(|| list(context, scoring))
        }
        Screen::Score | Screen::Team(TeamScreen::Analysts) if is_here => list(context, scoring),
        _ if holds_no_score(screen) => page,
        _ => Page::list(
            "Hidden while you score alone",
            "This screen could give away other scores.",
        )
        .row(Row::button(
            "Back to your scores",
            &back.on("your own scores"),
        ))
        .rows(is_here.then(|| Row::button("Finish and hand over", &finish(&scoring.id)))),
    }
}

//! Who scores independently, on this laptop or another (§18.3.1).

use std::path::Path;

use super::{TeamScreen, history, independent, reuse::ask_for_study};
use crate::{
    analysis::team::consensus::as_scoring,
    model::{Id, Item, Scenario, Scoring, Session, Text, links},
    sketch::text::count,
    tui::{
        App,
        page::{Action, Context, Field, Page, Row},
        terminal::Key,
    },
};

const ADD: &str = "+ Score independently";
const CONSENSUS: &str = "Compare and agree";

/// What comes after one analyst has finished.
pub fn next_row(scenario: &Scenario) -> &'static str {
    if scenario.scorings.len() > 1 { CONSENSUS } else { ADD }
}

/// Goes on with the analyst's scores, or begins them.
fn begin(app: &mut App, analyst: Text) {
    let held = app.scenario().scorings.iter().find(|one| one.analyst == analyst).map(|one| one.id.clone());
    let id = held.unwrap_or_else(|| app.fresh_id("scoring"));
    if app.edit_scenario("score independently", |scenario| {
        let scoring = scenario.scorings.entry(&id)?;
        (scoring.analyst, scoring.in_progress) = (analyst.clone(), true);
        Some(())
    }) {
        app.prefer(|preferences| preferences.analyst = analyst);
        independent::hand_over(app);
    }
}

fn ask_who(app: &mut App) {
    let field = Field::command("Who scores now? A name, initials or role", "", |app, typed| {
        if typed.is_empty() {
            return Err("Type a name, or press Esc.".into());
        }
        let known = app.scenario().scorings.iter().find(|one| one.analyst.to_lowercase() == typed.to_lowercase());
        begin(app, known.map_or(typed.into(), |one| one.analyst.clone()));
        Ok(())
    });
    app.ask(field.suggesting(history::known_analysts(&app.context())));
}

fn stem(path: &Path) -> Text {
    (*path.file_stem().unwrap_or_default().to_string_lossy()).into()
}

/// Takes the other file's independent scores. An analyst who simply filled in the worksheets of their copy,
/// there or here, is named after the file.
fn take_scores(app: &mut App, path: &Path, other: Session) -> Result<(), String> {
    let here = app.scenario().clone();
    let only = other.scenarios.at(0).filter(|_| other.scenarios.len() == 1);
    let there = other.scenarios.get(&here.id).or(only).ok_or("That file does not have this scenario.")?;
    let is_new = |one: &&Scoring| here.scorings.get(&one.id).is_none_or(|held| held.in_progress && held != *one);
    let mut taken: Vec<Scoring> = there.scorings.iter().filter(is_new).cloned().collect();
    if there.scorings.is_empty() {
        let held = here.scorings.iter().find(|one| one.analyst == stem(path));
        let id = held.map(|one| one.id.clone()).unwrap_or_else(|| app.fresh_id("scoring"));
        taken.push(Scoring { id, ..as_scoring(there, stem(path)) });
    }
    taken.retain(|one| one.worksheets.iter().any(|(event, _)| here.events.get(event).is_some()));
    if taken.is_empty() {
        return Err("That file has no new scores for this scenario's events.".into());
    }
    let name = app.context().preferences.analyst.or(&app.file().map(stem).unwrap_or("This file".into())).into();
    let own = Scoring { id: app.fresh_id("scoring"), ..as_scoring(&here, name) };
    let keeps_own = here.scorings.is_empty() && taken.len() == 1 && !own.worksheets.is_empty();
    let mut left_out = 0;
    let done = app.edit("take scores from a file", |session| {
        let scorings = &mut session.scenarios.get_mut(&here.id).ok_or("The scenario is gone.")?.scorings;
        for scoring in keeps_own.then_some(&own).into_iter().chain(&taken) {
            scorings.entry(&scoring.id).into_iter().for_each(|held| *held = scoring.clone());
        }
        left_out = links::cut_dangling(session).len();
        Ok(())
    });
    if done {
        let names: Vec<&str> = taken.iter().map(Scoring::label).collect();
        let rest = match left_out {
            0 => String::new(),
            _ => format!(
                " Left out {} to events or notes that only that file has; a merge brings those.",
                count(left_out, "reference")
            ),
        };
        app.select(next_row(app.scenario()));
        app.say(format!("Took the scores of {}.{rest}", names.join(", ")));
    }
    Ok(())
}

fn scoring_row(context: &Context<'_>, scoring: &Scoring) -> Row {
    let (analyst, id, scenario): (_, Id, _) = (scoring.analyst.clone(), scoring.id().clone(), context.scenario_slot());
    let state = if scoring.in_progress { ", not finished" } else { "" };
    let delete = Action::delete(move |app| {
        app.delete("analyst's scores", |session| scenario.at.get(session).map(|one| drop(one.scorings.take(&id))))
    });
    Row::new(scoring.label(), format!("{} scored{state}", independent::progress(context.scenario, scoring)))
        .key(&scoring.id)
        .action(Action::new(Key::Enter, "go on", "Go on scoring as this analyst", move |app| {
            begin(app, analyst.clone())
        }))
        .action(delete)
        .help("Enter shows this analyst's own scores, and hides all others.")
}

pub fn page(context: &Context<'_>) -> Page {
    let scorings = &context.scenario.scorings;
    let add = Action::new('a', "score", "Score independently, as a new analyst", ask_who);
    let take = Action::new('t', "take", "Take another analyst's scores from their file", |app| {
        ask_for_study(app, "The other analyst's file", take_scores)
    });
    let consensus = (scorings.len() > 1).then(|| {
        Row::link(CONSENSUS, "", TeamScreen::Consensus(None).into())
            .help("Shows everyone's levels, the differences first. Open it when all have finished.")
    });
    let about = "Each analyst chooses levels alone; then they compare and agree. The report keeps both (§18.3.1).";
    Page::list("Independent scoring", about)
        .rows(scorings.iter().map(|scoring| scoring_row(context, scoring)))
        .row(Row::button(ADD, &add).help(
            "Take turns at this keyboard, or score in two copies of the file. No other score is shown meanwhile.",
        ))
        .row(
            Row::button("+ Take scores from another file", &take)
                .help("Only the scores are taken. To bring notes and edits too, merge the two copies."),
        )
        .rows(consensus)
        .actions([add, take].map(|action| Action { hint: "", ..action }))
}

/// Someone who works alone only meets a key.
pub fn on_the_event_list(context: &Context<'_>, page: Page) -> Page {
    let names: Vec<&str> = context.scenario.scorings.iter().map(Scoring::label).collect();
    let link = Row::link("Independent scoring", names.join(", "), TeamScreen::Analysts.into());
    page.rows((!names.is_empty()).then_some(link)).action(Action::go(
        't',
        "team",
        "Score as a team: each alone, then agree",
        TeamScreen::Analysts.into(),
    ))
}

//! Who scores independently, on this laptop or another (§18.3.1).

use std::path::Path;

use crate::{
    analysis::team::consensus::as_scoring,
    model::{AnyError, Gone, Id, Item, Scoring, Session, Text, links},
    text_layout::text::count,
    tui::{
        command::Command,
        page::{Action, Context, Field, InputError, Page, Row, Workshop},
        screen::TeamScreen,
        screens::team::{history, independent, reuse},
    },
};

/// Goes on with the analyst's scores, or begins them.
fn begin(workshop: &mut dyn Workshop, analyst: Text) {
    let held = workshop
        .scenario()
        .scorings
        .iter()
        .find(|one| one.analyst == analyst)
        .map(|one| one.id.clone());
    let id = held.unwrap_or_else(|| workshop.fresh_id("scoring"));
    if workshop.edit_scenario("score independently", |scenario| {
        let scoring = scenario.scorings.entry(&id)?;
        scoring.analyst = analyst.clone();
        scoring.in_progress = true;
        Some(())
    }) {
        workshop.preferences_mut().analyst = analyst;
        independent::hand_over(workshop);
    }
}

fn ask_who(workshop: &mut dyn Workshop) {
    let field = Field::command(
        "Who scores now? A name, initials or role",
        "",
        |workshop, typed| {
            if typed.is_empty() {
                return Err(InputError::NoName.into());
            }
            let known = workshop
                .scenario()
                .scorings
                .iter()
                .find(|one| one.analyst.to_lowercase() == typed.to_lowercase());
            let analyst = known.map_or(typed.into(), |one| one.analyst.clone());
            begin(workshop, analyst);
            Ok(())
        },
    );
    let field = field.suggesting(history::known_analysts(&workshop.context()));
    workshop.ask(field);
}

fn stem(path: &Path) -> Text {
    (*path.file_stem().unwrap_or_default().to_string_lossy()).into()
}

/// Takes the other file's independent scores. An analyst who simply filled in the worksheets of their copy,
/// there or here, is named after the file.
fn take_scores(workshop: &mut dyn Workshop, path: &Path, other: Session) -> Result<(), AnyError> {
    let here = workshop.scenario().clone();
    let only = other.scenarios.at(0).filter(|_| other.scenarios.len() == 1);
    let there = other
        .scenarios
        .get(&here.id)
        .or(only)
        .ok_or(InputError::ScenarioNotInFile)?;
    let is_new = |one: &&Scoring| {
        here.scorings
            .get(&one.id)
            .is_none_or(|held| held.in_progress && held != *one)
    };
    let mut taken: Vec<Scoring> = there.scorings.iter().filter(is_new).cloned().collect();
    if there.scorings.is_empty() {
        let held = here.scorings.iter().find(|one| one.analyst == stem(path));
        let id = held
            .map(|one| one.id.clone())
            .unwrap_or_else(|| workshop.fresh_id("scoring"));
        taken.push(Scoring {
            id,
            ..as_scoring(there, stem(path))
        });
    }
    taken.retain(|one| {
        one.worksheets
            .iter()
            .any(|(event, _)| here.events.get(event).is_some())
    });
    if taken.is_empty() {
        return Err(InputError::NoNewScores.into());
    }
    let name = workshop
        .context()
        .preferences
        .analyst
        .or(&workshop.file().map(stem).unwrap_or("This file".into()))
        .into();
    let own = Scoring {
        id: workshop.fresh_id("scoring"),
        ..as_scoring(&here, name)
    };
    let keeps_own = here.scorings.is_empty() && taken.len() == 1 && !own.worksheets.is_empty();
    let mut left_out = 0;
    let done = workshop.edit("take scores from a file", |session| {
        let scorings = &mut session
            .scenarios
            .get_mut(&here.id)
            .ok_or(Gone("scenario"))?
            .scorings;
        for scoring in keeps_own.then_some(&own).into_iter().chain(&taken) {
            if let Some(held) = scorings.entry(&scoring.id) {
                *held = scoring.clone();
            }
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
        workshop.select(independent::next_row(workshop.scenario()));
        workshop.say(format!("Took the scores of {}.{rest}", names.join(", ")));
    }
    Ok(())
}

fn scoring_row(context: &Context<'_>, scoring: &Scoring) -> Row {
    let analyst = scoring.analyst.clone();
    let id: Id = scoring.id().clone();
    let scenario = context.scenario_slot();
    let state = if scoring.in_progress {
        ", not finished"
    } else {
        ""
    };
    let delete = Action::delete(move |workshop| {
        workshop.delete("analyst's scores", |session| {
            scenario
                .at
                .get(session)
                .map(|one| drop(one.scorings.take(&id)))
        })
    });
    Row::new(
        scoring.label(),
        format!(
            "{} scored{state}",
            independent::progress(context.scenario, scoring)
        ),
    )
    .key(&scoring.id)
    .action(
        Action::new(Command::ScoreAlone, move |workshop| {
            begin(workshop, analyst.clone())
        })
        .on("this analyst")
        .by_enter(),
    )
    .action(delete)
    .help("Enter shows this analyst's own scores, and hides all others.")
}

pub fn page(context: &Context<'_>) -> Page {
    let scorings = &context.scenario.scorings;
    let add = Action::new(Command::ScoreAlone, ask_who);
    let take = Action::new(Command::TakeScores, |workshop| {
        reuse::ask_for_study(workshop, "The other analyst's file", take_scores)
    });
    let consensus = (scorings.len() > 1).then(|| {
        Row::link(
            independent::CONSENSUS,
            "",
            TeamScreen::Consensus(None).into(),
        )
        .help("Shows everyone's levels, the differences first. Open it when all have finished.")
    });
    let about = "Each analyst chooses levels alone; then they compare and agree. The report keeps both (§18.3.1).";
    Page::list("Independent scoring", about)
        .rows(scorings.iter().map(|scoring| scoring_row(context, scoring)))
        .row(Row::button(independent::ADD, &add).help(
            "Take turns at this keyboard, or score in two copies of the file. No other score is shown meanwhile.",
        ))
        .row(
            Row::button("+ Take scores from another file", &take)
                .help("Only the scores are taken. To bring notes and edits too, merge the two copies."),
        )
        .rows(consensus)
        .action(take)
}

/// Someone who works alone only meets a key.
pub fn on_the_event_list(context: &Context<'_>, page: Page) -> Page {
    let names: Vec<&str> = context
        .scenario
        .scorings
        .iter()
        .map(Scoring::label)
        .collect();
    let link = Row::link(
        "Independent scoring",
        names.join(", "),
        TeamScreen::Analysts.into(),
    );
    page.rows((!names.is_empty()).then_some(link))
        .action(Action::general(Command::Analysts))
}

//! The room's view. It is built from a list of what may be shown, and never from the facilitator's screens, so a new
//! screen or field stays off the projector until someone has thought about it.

mod slides;

use serde::Deserialize;

use super::{
    page::{Para, Preferences, Revealed, Toned},
    screen::{MethodScreen, Place, Screen, Step},
};
use crate::{
    model::{Id, Run, Session, Stamp, privacy},
    store::Sight,
};

/// How a slide's text is placed.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Alignment {
    #[default]
    Centred,
    /// In a column in the middle.
    Prose,
    /// From the top left, across the whole width.
    Figure,
}

/// What the room sees.
#[derive(Default)]
pub struct Slide {
    pub title: String,
    /// Stands opposite the title.
    pub corner: Toned,
    pub paras: Vec<Para>,
    pub alignment: Alignment,
    /// Where it is scrolled to, if no line has the focus.
    pub top: usize,
}

/// The part of the facilitator's bookmark that says where they are.
#[derive(Deserialize)]
struct Cue {
    place: Place,
    row: String,
    preferences: Preferences,
}

/// The state of `hra show`.
#[derive(Default)]
pub struct Room {
    session: Option<Session>,
    cue: Option<Cue>,
}

impl Room {
    pub fn of(sight: Sight) -> Self {
        Self {
            session: sight.session.as_ref().map(privacy::with_aliases),
            cue: sight
                .place
                .and_then(|place| serde_json::from_str(&place).ok()),
        }
    }

    pub fn running_stopwatch(&self) -> Option<&Run> {
        let scenario = self
            .session
            .as_ref()?
            .scenarios
            .get(&self.cue.as_ref()?.place.scenario)?;
        scenario.runs.iter().find(|run| run.running_since.is_some())
    }

    pub fn slide(&self, columns: usize, lines: usize, now: Stamp) -> Slide {
        let Some(session) = &self.session else {
            return slides::waiting("Waiting for the session file.");
        };
        let here = self
            .cue
            .as_ref()
            .and_then(|cue| Some((cue, session.scenarios.get(&cue.place.scenario)?)));
        let Some((cue, scenario)) = here else {
            return slides::waiting(
                "Waiting for the workshop, opened on this file under this user account.",
            );
        };
        let stage = slides::Stage {
            session,
            scenario,
            blind: cue.preferences.blind,
            cells: columns.saturating_sub(2),
            lines: lines.saturating_sub(2),
            now,
        };
        let is_allowed = !stage.blind || cue.place.screen.is_safe_when_blind();
        let slide = is_allowed
            .then(|| following(&stage, cue))
            .flatten()
            .unwrap_or_else(|| stage.title_card());
        stage.framed(slide, self.running_stopwatch())
    }
}

fn following(stage: &slides::Stage<'_>, cue: &Cue) -> Option<Slide> {
    let row = Id::from(cue.row.as_str());
    let revealed = cue.preferences.revealed.as_ref().filter(|_| !stage.blind);
    match (revealed, &cue.place.screen) {
        (
            Some(Revealed::Words {
                said,
                with_speakers,
                ..
            }),
            _,
        ) => Some(stage.words(said, *with_speakers)),
        (Some(Revealed::Results), Screen::Worksheet(event))
            if stage.scores_in_the_open(event, &cue.row) =>
        {
            stage.levels(event, &cue.row, true)
        }
        (Some(Revealed::Results), screen) => {
            Some(stage.results(screen.step() == Some(Step::Reduce)))
        }
        (None, Screen::Meeting) => {
            stage.prompt("Meeting", &crate::templates::prompts().meeting, &row)
        }
        (None, Screen::Description) => stage.prompt(
            "The scenario",
            &crate::templates::prompts().description,
            &row,
        ),
        (None, Screen::Interview(interview)) => stage.question(interview, &row),
        (None, Screen::Tasks | Screen::TaskTable | Screen::Walkthrough | Screen::Errors) => {
            stage.tasks(&row)
        }
        (None, Screen::TaskDiagram) => Some(Slide {
            top: cue.row.parse().unwrap_or(0),
            ..stage.tasks(&Id::default())?
        }),
        (None, Screen::Task(step)) => stage.tasks(step),
        (None, Screen::Error(error)) => {
            stage.tasks(stage.scenario.errors.get(error)?.task.as_ref()?)
        }
        (None, Screen::Walk(step)) => stage.step(step),
        (None, Screen::Run(run)) => stage.clock(run),
        (None, Screen::Timeline | Screen::TimelineStep(_)) => stage.timeline(),
        (
            None,
            Screen::Worksheet(event)
            | Screen::WhatIf { event, .. }
            | Screen::Method(MethodScreen::PetroHra(event)),
        ) => stage.levels(event, &cue.row, false),
        (None, _) => None,
    }
}

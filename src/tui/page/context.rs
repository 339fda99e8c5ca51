//! What a screen is built from.

use std::{
    cell::OnceCell,
    collections::BTreeSet,
    path::Path,
    rc::Rc,
    sync::{Arc, OnceLock},
};

use serde::{Deserialize, Serialize};

use super::{At, Said, Slot, Tone, Toned};
use crate::{
    analysis::{
        checks::{Finding, findings},
        evidence::Dossier,
        timeline::{Schedule, schedule},
        trees::{Solution, solve},
        uncertainty::{JudgedRange, Sampled, sample_while},
    },
    model::{Id, Scenario, Session, Stamp, Task, Text, evidence::Citation, mentions::Numbering},
};

/// How the facilitator is looking at the session. Not part of it, but restored on reopening.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Preferences {
    /// Hides the time available, and all that would give it away.
    pub blind: bool,
    pub folded: BTreeSet<Id>,
    /// The column of the task table that the cursor is in.
    pub column: usize,
    /// Who spoke last.
    pub speaker: Option<Id>,
    /// The stop that the guided tour is at.
    pub tour: Option<usize>,
    /// The analyst at the keyboard, whose name goes into the record of changed scores.
    pub analyst: Text,
    /// Ends when the facilitator moves on.
    pub revealed: Option<Revealed>,
}

/// What the room's view shows only because the facilitator has said so.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Revealed {
    Results,
    /// What was said, for as long as the cursor is on `row`.
    Words {
        row: String,
        said: Vec<Citation>,
        with_speakers: bool,
    },
}

/// Something a picker can offer in place of a typed id.
#[derive(Clone, Debug)]
pub struct Named {
    pub id: Id,
    pub label: String,
    pub help: Text,
}

pub type Names = Rc<[Named]>;

pub fn names<'a, S: ToString>(pairs: impl Iterator<Item = (&'a Id, S)>) -> Names {
    pairs
        .map(|(id, label)| Named {
            id: id.clone(),
            label: label.to_string(),
            help: Text::default(),
        })
        .collect()
}

/// What is worked out from one state of one scenario, each part when first needed.
#[derive(Default)]
pub struct Facts {
    solution: OnceCell<Solution>,
    findings: OnceCell<Vec<Finding>>,
    schedule: OnceCell<Schedule>,
    dossier: OnceCell<Dossier>,
    numbering: OnceCell<Rc<Numbering>>,
    tasks: OnceCell<Names>,
    events: OnceCell<Names>,
    performers: OnceCell<Rc<[Text]>>,
    sampled: OnceCell<Arc<OnceLock<Sampled>>>,
}

pub type Job = Box<dyn FnOnce() + Send>;
/// Does a job while keys go on being answered, and has a `live` page built again after it.
pub type Background = dyn Fn(Job);

/// All that a screen can see.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub session: &'a Session,
    pub scenario: &'a Scenario,
    pub preferences: &'a Preferences,
    pub facts: &'a Facts,
    pub file: Option<&'a Path>,
    /// The cells that a row of a figure may fill.
    pub width: usize,
    /// The width of the terminal.
    pub columns: usize,
    /// And its height.
    pub lines: usize,
    pub now: Stamp,
    pub background: &'a Background,
}

impl<'a> Context<'a> {
    pub fn is_wide(&self) -> bool {
        self.columns >= super::WIDE
    }

    /// Such as `DPO A: `, in that speaker's colour; empty for nobody.
    pub fn speaker_lead(&self, speaker: Option<&Id>) -> Toned {
        let alias = self
            .session
            .speaker(speaker)
            .map(|alias| format!("{alias}: "));
        Toned::default().then(
            Tone::of_speaker(self.session, speaker),
            alias.unwrap_or_default(),
        )
    }

    pub fn session_slot(&self) -> Slot<Session> {
        Slot {
            value: self.session.clone(),
            at: At::new(|session| Some(session)),
        }
    }

    pub fn scenario_slot(&self) -> Slot<Scenario> {
        let id = self.scenario.id.clone();
        Slot {
            value: self.scenario.clone(),
            at: At::new(move |session| session.scenarios.get_mut(&id)),
        }
    }

    pub fn task_slot(&self, task: &Task) -> Slot<Task> {
        let scenario = self.scenario.id.clone();
        let id = task.id.clone();
        Slot {
            value: task.clone(),
            at: At::new(move |session| session.scenarios.get_mut(&scenario)?.task_mut(&id)),
        }
    }

    pub fn said(&self, citation: Citation) -> Said {
        Said {
            scenario: self.scenario.id.clone(),
            citation,
        }
    }

    pub fn solution(&self) -> &'a Solution {
        self.facts
            .solution
            .get_or_init(|| solve(self.session, self.scenario))
    }

    pub fn findings(&self) -> &'a [Finding] {
        self.facts.findings.get_or_init(|| {
            let mut found = findings(self.session, self.scenario, self.solution());
            if !self.scenario.figures.is_empty() {
                crate::store::StudyFolder::of(self.file).add_findings(self.scenario, &mut found);
            }
            found
        })
    }

    /// `None` until they have been worked out in the background. A page that asks must be `live` until then.
    pub fn sampled(&self) -> Option<&'a Sampled> {
        let begin = || {
            let outcome: Arc<OnceLock<Sampled>> = Arc::default();
            let wanted = Arc::downgrade(&outcome);
            let session = self.session.clone();
            let scenario = self.scenario.clone();
            (self.background)(Box::new(move || {
                // The next edit drops these facts, and with them the reason to go on.
                let sampled =
                    sample_while(&session, &scenario, &solve(&session, &scenario), &|| {
                        wanted.strong_count() > 0
                    });
                if let Some(outcome) = wanted.upgrade() {
                    _ = outcome.get_or_init(|| sampled.clone());
                }
            }));
            outcome
        };
        self.facts.sampled.get_or_init(begin).get()
    }

    pub fn schedule(&self) -> &'a Schedule {
        self.facts.schedule.get_or_init(|| schedule(self.scenario))
    }

    pub fn dossier(&self) -> &'a Dossier {
        self.facts
            .dossier
            .get_or_init(|| Dossier::of(self.session, self.scenario))
    }

    pub fn numbering(&self) -> Rc<Numbering> {
        Rc::clone(
            self.facts
                .numbering
                .get_or_init(|| Rc::new(Numbering::of(self.scenario))),
        )
    }

    pub fn tasks(&self) -> Names {
        Rc::clone(self.facts.tasks.get_or_init(|| {
            names(
                self.scenario
                    .outline()
                    .iter()
                    .map(|step| (&step.task.id, step.label())),
            )
        }))
    }

    pub fn task_label(&self, id: Option<&Id>) -> Option<String> {
        self.tasks()
            .iter()
            .find(|task| Some(&task.id) == id)
            .map(|task| task.label.clone())
    }

    pub fn events(&self) -> Names {
        Rc::clone(self.facts.events.get_or_init(|| {
            names(
                self.scenario
                    .events
                    .iter()
                    .map(|event| (&event.id, event.label())),
            )
        }))
    }

    pub fn participants(&self) -> Names {
        names(
            self.session
                .participants
                .iter()
                .map(|one| (&one.id, one.label())),
        )
    }

    /// Everyone named so far as performing a step, and the participants' roles.
    pub fn performers(&self) -> Rc<[Text]> {
        Rc::clone(self.facts.performers.get_or_init(|| {
            let named = self
                .scenario
                .outline()
                .into_iter()
                .map(|step| step.task.who.clone());
            let roles = self.session.participants.iter().map(|one| one.role.clone());
            named
                .chain(roles)
                .collect::<BTreeSet<Text>>()
                .into_iter()
                .collect()
        }))
    }

    /// `Total 0.257`, with its mark if provisional and its judged range if it has one.
    pub fn total(&self) -> String {
        if self.scenario.events.is_empty() {
            String::new()
        } else {
            let range = JudgedRange::of_total(self.scenario, self.solution());
            let range = range
                .ends()
                .map(|_| format!(" ({})", range.shown(false)))
                .unwrap_or_default();
            format!("Total {}{range}", self.solution().failure.shown())
        }
    }
}

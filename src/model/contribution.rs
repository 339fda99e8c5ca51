//! A scribe's words on their way into the facilitator's session. Applying one twice is the same as once.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::{
    Answer, Id, Interview, Item, List, Note, Participant, Scenario, Session, Text,
    evidence::Citation,
    links,
    mentions::{self, DELETED_STEP},
};

/// What a scribe has written, or taken back.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Words {
    Note(Note),
    Answer {
        interview: Id,
        answer: Answer,
    },
    /// The scribe has taken it back.
    Withdrawn(Citation),
}

/// A scribe's words on their way into the session.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Contribution {
    scenario: Id,
    words: Words,
    /// Goes with the words, since what may be printed of them depends on it.
    speaker: Option<Participant>,
}

/// What is new or changed, and the ids of what has gone.
fn differences<'a, T: Item + PartialEq>(
    before: &'a List<T>,
    after: &'a List<T>,
) -> (Vec<&'a T>, Vec<&'a Id>) {
    if before == after {
        return Default::default();
    }
    let mut earlier: FxHashMap<&Id, &T> = before.iter().map(|item| (item.id(), item)).collect();
    let changed = after
        .iter()
        .filter(|item| earlier.remove(item.id()) != Some(*item))
        .collect();
    (changed, earlier.into_keys().collect())
}

fn changed_words(before: &Scenario, after: &Scenario) -> Vec<Words> {
    let (changed, gone) = differences(&before.notes, &after.notes);
    let mut words: Vec<Words> = changed.into_iter().cloned().map(Words::Note).collect();
    words.extend(
        gone.into_iter()
            .map(|id| Words::Withdrawn(Citation::Note(id.clone()))),
    );
    for later in after.interviews.iter() {
        let Some(earlier) = before.interviews.get(&later.id) else {
            continue;
        };
        let (changed, gone) = differences(&earlier.answers, &later.answers);
        let interview = || later.id.clone();
        // A new answer ends the parking of the others by itself.
        let is_only_unparked = |answer: &Answer| {
            earlier.answers.get(&answer.id).is_some_and(|was| {
                Answer {
                    deferred: None,
                    ..was.clone()
                } == *answer
            })
        };
        let changed = changed
            .into_iter()
            .filter(|answer| !is_only_unparked(answer));
        words.extend(changed.map(|answer| Words::Answer {
            interview: interview(),
            answer: answer.clone(),
        }));
        words.extend(gone.into_iter().map(|id| {
            Words::Withdrawn(Citation::Answer {
                interview: interview(),
                question: id.clone(),
            })
        }));
    }
    words
}

fn without_lost_steps(scenario: &Scenario, text: &Text) -> Text {
    let lost = mentions::steps(text).filter(|step| scenario.task(step).is_none());
    lost.fold(text.clone(), |text, step| {
        text.replace(
            &mentions::stored_form(&step),
            &format!("{DELETED_STEP}unknown)"),
        )
        .into()
    })
}

impl Contribution {
    pub fn new(session: &Session, scenario: &Id, words: Words) -> Self {
        let speaker = match &words {
            Words::Note(Note { speaker, .. })
            | Words::Answer {
                answer: Answer { speaker, .. },
                ..
            } => speaker.as_ref(),
            Words::Withdrawn(_) => None,
        };
        let speaker = speaker.and_then(|id| session.participants.get(id)).cloned();
        Self {
            scenario: scenario.clone(),
            words,
            speaker,
        }
    }

    /// Every difference in the notes and answers.
    pub fn between(before: &Session, after: &Session) -> Vec<Self> {
        let of_scenario = |later: &Scenario| {
            let words = before
                .scenarios
                .get(&later.id)
                .map(|earlier| changed_words(earlier, later));
            words
                .into_iter()
                .flatten()
                .map(|words| Self::new(after, &later.id, words))
                .collect::<Vec<Self>>()
        };
        after.scenarios.iter().flat_map(of_scenario).collect()
    }

    /// A later contribution about the same thing replaces an earlier one.
    pub fn subject(&self) -> Citation {
        match &self.words {
            Words::Note(note) => Citation::Note(note.id.clone()),
            Words::Answer { interview, answer } => Citation::Answer {
                interview: interview.clone(),
                question: answer.id.clone(),
            },
            Words::Withdrawn(citation) => citation.clone(),
        }
    }

    pub fn scenario(&self) -> &Id {
        &self.scenario
    }

    pub fn text(&self) -> Option<&str> {
        match &self.words {
            Words::Note(Note { text, .. })
            | Words::Answer {
                answer: Answer { text, .. },
                ..
            } => Some(text),
            Words::Withdrawn(_) => None,
        }
    }

    /// A scenario, interview or speaker that has gone meanwhile is made again, so that the words have a place.
    pub fn apply(&self, session: &mut Session) {
        if let Words::Withdrawn(citation) = &self.words {
            let mut without = session.clone();
            let removed = without
                .scenarios
                .get_mut(&self.scenario)
                .and_then(|scenario| scenario.remove_said(citation));
            // What a level cites stays.
            if removed.is_some() && links::cut_dangling(&mut without.clone()).is_empty() {
                *session = without;
            }
            return;
        }
        if let Some(speaker) = self
            .speaker
            .as_ref()
            .filter(|speaker| session.participants.get(&speaker.id).is_none())
        {
            session.participants.push(speaker.clone());
        }
        let Some(scenario) = session.scenarios.entry(&self.scenario) else {
            return;
        };
        let text = without_lost_steps(scenario, &self.text().unwrap_or_default().into());
        match self.words.clone() {
            Words::Note(note) => scenario.notes.entry(&note.id).into_iter().for_each(|held| {
                *held = Note {
                    text: text.clone(),
                    ..note.clone()
                }
            }),
            Words::Answer { interview, answer } => scenario
                .interviews
                .entry(&interview)
                .into_iter()
                .for_each(|held| {
                    put(
                        held,
                        Answer {
                            text: text.clone(),
                            ..answer.clone()
                        },
                    )
                }),
            Words::Withdrawn(_) => {}
        }
    }
}

fn put(interview: &mut Interview, answer: Answer) {
    match interview.answers.get_mut(&answer.id) {
        Some(held) => *held = answer,
        None => interview.record(answer),
    }
}

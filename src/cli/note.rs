//! `hra note`.

use std::{
    io::{self, Read, Write},
    path::PathBuf,
};

use super::{scenario, warn};
use crate::{
    analysis::agenda::agenda,
    model::{
        Answer, AnyError, Contribution, Id, Ids, Interview, Note, Scenario, Stamp, Words,
        mentions::{Numbering, idle_tag},
        squash,
    },
    store,
};

/// Why the words were not added.
#[derive(Debug, thiserror::Error)]
enum NoteError {
    #[error("there is no interview yet. Add one in the workshop, under 2i")]
    NoInterview,
    #[error("`{wanted}` does not name one interview")]
    UnknownInterview { wanted: String },
    #[error("`{wanted}` does not name one prompt. Give its number, from 1 to {prompts}")]
    UnknownPrompt { wanted: String, prompts: usize },
    #[error("`{name}` is not the alias of one participant")]
    UnknownSpeaker { name: String },
    #[error("--speaker names one person, and the text begins with the alias of another")]
    TwoSpeakers,
    #[error("there are no words to add")]
    NoWords,
}

/// The arguments of `hra note`.
#[derive(clap::Args)]
pub struct Args {
    /// The session file, which may be open in the workshop
    file: PathBuf,
    /// The words, with any tags; read from standard input if left out
    text: Vec<String>,
    /// The id or title of the scenario, if there are several
    #[arg(long)]
    scenario: Option<String>,
    /// A participant's alias. Beginning the text with the alias and a colon does the same
    #[arg(long, value_name = "ALIAS")]
    speaker: Option<String>,
    /// When it was said, such as 14:05 or "2015-04-17 14:05" [default: now]
    #[arg(long, value_name = "TIME")]
    at: Option<String>,
    /// These are the speaker's own words, which are only printed with their permission
    #[arg(long, conflicts_with = "answer")]
    verbatim: bool,
    /// Add it as an answer to this prompt, by its number in the guide or its title
    #[arg(long, value_name = "PROMPT")]
    answer: Option<String>,
    /// The id or title of the interview that the answer is from [default: the last]
    #[arg(long, requires = "answer")]
    interview: Option<String>,
}

fn interview<'a>(scenario: &'a Scenario, wanted: Option<&str>) -> Result<&'a Interview, NoteError> {
    let Some(wanted) = wanted else {
        return scenario.interviews.last().ok_or(NoteError::NoInterview);
    };
    let mut named = scenario
        .interviews
        .iter()
        .filter(|one| *one.id == *wanted || squash(&one.title) == squash(wanted));
    named
        .next()
        .filter(|_| named.next().is_none())
        .ok_or(NoteError::UnknownInterview {
            wanted: wanted.into(),
        })
}

/// An answer with no words yet.
fn answer_to(
    scenario: &Scenario,
    interview: &Interview,
    wanted: &str,
) -> Result<Answer, NoteError> {
    let agenda = agenda(scenario, interview);
    let numbered = agenda.iter().zip(1_usize..);
    let mut named = numbered.filter(|(asked, number)| {
        number.to_string() == wanted || squash(&asked.title) == squash(wanted)
    });
    let (asked, _) = named
        .next()
        .filter(|_| named.next().is_none())
        .ok_or_else(|| NoteError::UnknownPrompt {
            wanted: wanted.into(),
            prompts: agenda.len(),
        })?;
    Ok(Answer {
        prompt: Some(asked.id.clone()),
        ..asked.blank_answer()
    })
}

fn words_given(text: &[String]) -> Result<String, AnyError> {
    if !text.is_empty() {
        return Ok(text.join(" "));
    }
    let mut bytes: Vec<u8> = Vec::new();
    io::stdin().read_to_end(&mut bytes)?;
    Ok(store::decode(&bytes)
        .map_err(|why| store::Error::new("standard input", why))?
        .replace("\r\n", "\n")
        .replace('\r', "\n"))
}

pub fn run(args: Args, out: &mut dyn Write) -> Result<(), AnyError> {
    let mut session = store::load(&args.file)?.with_a_scenario();
    let scenario = scenario::named(&mut session, args.scenario.as_deref())?.clone();
    let unknown = |name: &str| NoteError::UnknownSpeaker { name: name.into() };
    let speaker = args.speaker.as_deref().map(|name| {
        session
            .participant_called(name)
            .ok_or_else(|| unknown(name))
    });
    let now = Stamp::now().to_the_second();
    let at = Some(
        args.at
            .as_deref()
            .map_or(Ok(now), |at| now.retyped_as_past(at, now))?,
    );
    let blank: Option<(&Id, Answer)> = match &args.answer {
        Some(prompt) => {
            let interview = interview(&scenario, args.interview.as_deref())?;
            Some((&interview.id, answer_to(&scenario, interview, prompt)?))
        }
        None => None,
    };
    let numbering = Numbering::of(&scenario);
    let mut ids = Ids::default();
    let speaker = speaker.transpose()?;
    let turns = session.turns(&words_given(&args.text)?, speaker);
    if speaker.is_some()
        && turns
            .first()
            .is_some_and(|(first, _)| first.as_ref() != speaker)
    {
        return Err(NoteError::TwoSpeakers.into());
    }
    let speakers: Vec<&str> = turns
        .iter()
        .map(|(by, _)| session.speaker(by.as_ref()).unwrap_or("none"))
        .collect();
    let receipt = format!(
        "Added to {}. Speaker: {}.",
        scenario.label(),
        speakers.join(", ")
    );
    let idle_tags: Vec<String> = turns
        .iter()
        .filter_map(|(_, said)| idle_tag(&numbering.store(said)))
        .collect();
    let contribution = |(speaker, said): (Option<Id>, String)| {
        let text = numbering.store(&said);
        let words = match blank.clone() {
            Some((interview, blank)) => {
                let answer = Answer {
                    id: ids.fresh("answer"),
                    text,
                    speaker,
                    at,
                    ..blank
                };
                Words::Answer {
                    interview: interview.clone(),
                    answer,
                }
            }
            None => {
                let id = ids.fresh("note");
                let verbatim = args.verbatim;
                Words::Note(Note {
                    id,
                    at,
                    speaker,
                    place: "hra note".into(),
                    text,
                    verbatim,
                    paraphrase: Default::default(),
                })
            }
        };
        Contribution::new(&session, &scenario.id, words)
    };
    let contributions: Vec<Contribution> = turns.into_iter().map(contribution).collect();
    if contributions.is_empty() {
        return Err(NoteError::NoWords.into());
    }
    store::contribute(&args.file, &contributions)?;
    for idle in &idle_tags {
        warn(idle);
    }
    Ok(writeln!(out, "{receipt}")?)
}

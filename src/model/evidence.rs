//! What a substantiation can cite.

use std::{fmt, str::FromStr};

use super::{Checklist, Choice, Id, IdError, Mark, Run, UnknownWord};

/// Why a text is not a citation.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum CitationError {
    #[error(transparent)]
    Id(#[from] IdError),
    #[error(transparent)]
    ChecklistItem(#[from] UnknownWord),
    #[error("`{text}` is not a citation. Write {FORMS}")]
    UnknownForm { text: String },
}

/// Stored as `note:ID`, `answer:INTERVIEW/ANSWER`, `observation:TOPIC`, `step:ID`, `mark:RUN/MARK`, `checklist:NAME`,
/// `figure:ID`, `timeline` or `usability`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Citation {
    Note(Id),
    Answer {
        interview: Id,
        question: Id,
    },
    Observation(Id),
    /// What the walk-through found at a task step.
    Step(Id),
    /// What was said at a moment of a timed run.
    Mark {
        run: Id,
        mark: Id,
    },
    Figure(Id),
    Checklist(Checklist),
    Timeline,
    Usability,
}

impl Citation {
    pub fn of_mark(run: &Run, mark: &Mark) -> Self {
        Self::Mark {
            run: run.id.clone(),
            mark: mark.id.clone(),
        }
    }

    pub fn noun(&self) -> &'static str {
        match self {
            Self::Note(_) => "note",
            Self::Answer { .. } => "answer",
            Self::Mark { .. } => "remark",
            _ => "evidence",
        }
    }

    /// What it names, if that is an item that can be deleted.
    pub fn item_kind(&self) -> Option<&'static str> {
        match self {
            Self::Note(_) | Self::Answer { .. } => Some("note or answer"),
            Self::Step(_) => Some("task step"),
            Self::Figure(_) => Some("picture"),
            Self::Mark { .. } => Some("mark of a timed run"),
            Self::Observation(_) | Self::Checklist(_) | Self::Timeline | Self::Usability => None,
        }
    }
}

impl fmt::Display for Citation {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Note(id) => write!(formatter, "note:{id}"),
            Self::Answer {
                interview,
                question,
            } => {
                write!(formatter, "answer:{interview}/{question}")
            }
            Self::Observation(topic) => write!(formatter, "observation:{topic}"),
            Self::Step(id) => write!(formatter, "step:{id}"),
            Self::Figure(id) => write!(formatter, "figure:{id}"),
            Self::Mark { run, mark } => write!(formatter, "mark:{run}/{mark}"),
            Self::Checklist(list) => write!(formatter, "checklist:{}", list.key()),
            Self::Timeline => formatter.write_str("timeline"),
            Self::Usability => formatter.write_str("usability"),
        }
    }
}

const FORMS: &str = "note:ID, answer:INTERVIEW/ANSWER, observation:TOPIC, step:ID, mark:RUN/MARK, checklist:NAME, figure:ID, timeline or usability";

impl FromStr for Citation {
    type Err = CitationError;

    fn from_str(text: &str) -> Result<Self, CitationError> {
        let (kind, rest) = text.trim().split_once(':').unwrap_or((text.trim(), ""));
        match (kind, rest.split_once('/')) {
            ("note", _) => Ok(Self::Note(rest.parse()?)),
            ("answer", Some((interview, question))) => Ok(Self::Answer {
                interview: interview.parse()?,
                question: question.parse()?,
            }),
            ("observation", _) => Ok(Self::Observation(rest.parse()?)),
            ("step", _) => Ok(Self::Step(rest.parse()?)),
            ("figure", _) => Ok(Self::Figure(rest.parse()?)),
            ("mark", Some((run, mark))) => Ok(Self::Mark {
                run: run.parse()?,
                mark: mark.parse()?,
            }),
            ("checklist", _) => Ok(Self::Checklist(rest.parse()?)),
            ("timeline", _) => Ok(Self::Timeline),
            ("usability", _) => Ok(Self::Usability),
            _ => Err(CitationError::UnknownForm { text: text.into() }),
        }
    }
}

stored_as_text!(Citation, FORMS, Citation::to_string);
account_values!(Citation);

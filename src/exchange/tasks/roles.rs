//! What a column can hold, and the headings that say so.

use super::durations::unit_in;
use crate::model::{Task, Text, squash};

/// A column of the task table other than the number and the title.
pub struct Field {
    pub heading: &'static str,
    pub of: fn(&mut Task) -> &mut Text,
    /// Other headings, without case, spacing or punctuation.
    synonyms: &'static str,
}

const fn field(
    heading: &'static str,
    of: fn(&mut Task) -> &mut Text,
    synonyms: &'static str,
) -> Field {
    Field {
        heading,
        of,
        synonyms,
    }
}

#[rustfmt::skip]
pub const FIELDS: [Field; 10] = [
    field("Plan", |task| &mut task.plan, "planer"),
    field("Cue", |task| &mut task.cue, "trigger initiatingcue stimulus indication signal utløser"),
    field("Feedback", |task| &mut task.feedback, "systemfeedback systemresponse response tilbakemelding"),
    field("HMI", |task| &mut task.hmi, "mmi display control interface equipment tool skjerm utstyr"),
    field("Who", |task| &mut task.who, "personresponsible responsibleperson responsible responsibility person personnel role actor agent operator performer performedby doneby owner ansvarlig ansvar hvem rolle utførtav"),
    field("Procedure", |task| &mut task.procedure, "document documentation procedureref procedurereference sop prosedyre dokument"),
    field("Difficulties", |task| &mut task.difficulties, "difficulty problem challenge utfordringer"),
    field("Assumptions", |task| &mut task.assumptions, "assumption uncertainty uncertainties antakelser antagelser forutsetninger"),
    field("Notes", |task| &mut task.notes, "note comment remark observation merknad merknader kommentar kommentarer notat notater"),
    field("Screened out", |task| &mut task.screened_out, "screenedoutbecause reasonscreenedout"),
];

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    Number,
    /// The title of a step. Of several such columns, each holds the sub-steps of the one before.
    Title,
    /// The title, unless another column is.
    Description,
    /// The level of the step, as a number.
    Depth,
    Scenario,
    /// An index into `FIELDS`.
    Field(usize),
    /// Goes to the step's notes, after its heading.
    Other,
    Duration,
    /// What can go wrong in the step.
    Error,
    /// The kind of error, such as SHERPA's `A8`.
    ErrorMode,
    Consequence,
    Recovery,
    /// Goes to the error's note, after its heading.
    AboutTheError,
}

impl Role {
    /// Those that the user can give to a column.
    pub fn choices() -> impl Iterator<Item = Self> {
        let of_errors = [
            Self::Error,
            Self::ErrorMode,
            Self::Consequence,
            Self::Recovery,
            Self::AboutTheError,
        ];
        [Self::Title, Self::Number, Self::Depth]
            .into_iter()
            .chain((0..FIELDS.len()).map(Self::Field))
            .chain([Self::Other, Self::Duration])
            .chain(of_errors)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Number => "Number",
            Self::Title | Self::Description => "Title",
            Self::Depth => "Level",
            Self::Scenario => "Scenario",
            Self::Field(field) => FIELDS[field].heading,
            Self::Other => "Labelled note",
            Self::Duration => "Duration",
            Self::Error => "Error",
            Self::ErrorMode => "Error mode",
            Self::Consequence => "Consequence",
            Self::Recovery => "Recovery",
            Self::AboutTheError => "Error note",
        }
    }

    pub(super) fn is_of_an_error(self) -> bool {
        matches!(
            self,
            Self::Error
                | Self::ErrorMode
                | Self::Consequence
                | Self::Recovery
                | Self::AboutTheError
        )
    }
}

const ROLES: [(Role, &str); 11] = [
    (
        Role::Number,
        "op opno no nr num number id ref stepno stepnr stepnumber stepid stepref taskno tasknr tasknumber taskid taskref taskstepno htano htaref hta wbs item itemno index nummer stegnr trinnnr oppgavenr",
    ),
    (
        Role::Title,
        "processstep instruction task step taskstep subtask substep maintask subgoal phase action activity operation title name taskname stepname tasktitle steptitle operatoraction level1 level2 level3 level4 level5 level6 oppgave deloppgave steg trinn handling aktivitet",
    ),
    (
        Role::Description,
        "description desc taskdescription stepdescription taskstepdescription descriptionoftask detail beskrivelse oppgavebeskrivelse",
    ),
    (Role::Depth, "level depth indent outlinelevel nivå"),
    (Role::Scenario, "scenario"),
    (
        Role::Duration,
        "duration timerequired requiredtime timetaken estimatedtime tasktime varighet tidsbruk",
    ),
    (
        Role::Error,
        "error humanerror potentialerror possibleerror credibleerror errordescription descriptionoferror failure humanfailure potentialhumanfailure failuremode potentialfailuremode deviation whatcouldgowrong feil feilhandling",
    ),
    (
        Role::ErrorMode,
        "errormode errortype errorcode guideword feilmodus ledeord",
    ),
    (
        Role::Consequence,
        "consequence likelyconsequence potentialconsequence effect failureeffect potentialeffect potentialeffectsoffailure potentialeffectoffailure konsekvens",
    ),
    (
        Role::Recovery,
        "recovery errorrecovery recoveryopportunity recoveryopportunities recoverystep potentialtorecover",
    ),
    (
        Role::AboutTheError,
        "cause potentialcause potentialcausesoffailure potentialcauseoffailure remedy remedialstrategy remedialmeasure recommendedaction currentcontrol safeguard psf pif årsak",
    ),
];

pub fn role(heading: &str) -> Option<Role> {
    let exactly = |text: &str| {
        let key = squash(text);
        let is = |name: &str| name == key || key.strip_suffix('s') == Some(name);
        let among = |names: &str| names.split(' ').any(is);
        let field = || {
            FIELDS
                .iter()
                .position(|one| is(&squash(one.heading)) || among(one.synonyms))
        };
        ROLES
            .iter()
            .find(|(_, names)| among(names))
            .map(|(role, _)| *role)
            .or_else(|| field().map(Role::Field))
    };
    match heading.trim() {
        long if long.len() > 60 => None,
        // A bare `Time` is as often the time of day.
        timed
            if ["time", "tid", "duration"].iter().any(|word| {
                timed
                    .to_lowercase()
                    .split(|c: char| !c.is_alphabetic())
                    .next()
                    == Some(word)
            }) && unit_in(timed).is_some()
                && !squash(timed).contains("available") =>
        {
            Some(Role::Duration)
        }
        "#" | "№" => Some(Role::Number),
        numbered if numbered.ends_with('#') => exactly(numbered).map(|_| Role::Number),
        // `Cue / Feedback` and `Who (role)` go by their first part.
        other => exactly(other).or_else(|| {
            exactly(
                other
                    .split(['/', '(', '&', '\n'])
                    .next()?
                    .split(" and ")
                    .next()?,
            )
        }),
    }
}

//! The names of the screens, and how they stand to the steps.

mod methods;
mod team;

pub use methods::{MethodScreen, Open};
use serde::{Deserialize, Serialize};
pub use team::TeamScreen;

use crate::model::{Checklist, Choice, Id, Leg, Psf};

/// A screen of one scenario.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Place {
    pub scenario: Id,
    pub screen: Screen,
}

choice! {
    /// The eight steps of a study.
    pub enum Step {
        Scenario = "scenario", "Scenario";
        Data = "data", "Data";
        Tasks = "tasks", "Tasks";
        Errors = "errors", "Errors";
        Model = "model", "Model";
        Score = "score", "Score";
        Reduce = "reduce", "Reduce";
        Report = "report", "Report";
    }
}

impl Step {
    pub fn screen(self) -> Screen {
        match self {
            Self::Scenario => Screen::Definition,
            Self::Data => Screen::Data,
            Self::Tasks => Screen::Tasks,
            Self::Errors => Screen::Errors,
            Self::Model => Screen::Tree,
            Self::Score => Screen::Score,
            Self::Reduce => Screen::Reduce,
            Self::Report => Screen::Report,
        }
    }
}

/// Which of all that was said the day's view shows.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Narrowing {
    Everything,
    Untagged,
    Speaker(Option<Id>),
    Factor(Psf),
    Step(Id),
}

/// Every screen, with the item that it is about.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Screen {
    Start,
    Overview,
    Definition,
    Study,
    Documents,
    Document(Id),
    Scenarios,
    SideBySide,
    Criteria,
    Meeting,
    Description,
    Assumptions,
    Assumption(Id),
    Actions,
    Action(Id),
    Deviations,
    Deviation(Id),
    Data,
    Participants,
    Participant(Id),
    NamePlaces,
    Interviews,
    Interview(Id),
    Answer {
        interview: Id,
        answer: Id,
    },
    Day(Narrowing),
    Parked,

    Questions,
    Question(Id),
    Notes,
    Note(Id),
    Walkthrough,
    Walk(Id),
    Runs,
    Run(Id),
    /// A run that is typed in from paper, as durations or else as clock times.
    RunEntry {
        run: Id,
        by_duration: bool,
    },
    Timeline,
    TimelineStep(Id),
    TimeAvailable,
    Candidate(Id),
    Usability,
    Questionnaire(Id),
    Checklist(Checklist),
    Tasks,
    TaskTable,
    TaskDiagram,
    Task(Id),
    Errors,
    Error(Id),
    Tree,
    Branch(Vec<Leg>),
    EndStates,
    EndState(Id),
    Events,
    Event(Id),
    FaultTrees,
    FaultTree(Id),
    CutSets(Id),
    Score,
    Worksheet(Id),
    Findings,
    Heps,
    Sensitivity,
    Uncertainty,
    Review,
    Reduce,
    Impact,
    Priorities,
    Measure(Id),
    WhatIf {
        measure: Id,
        event: Id,
    },
    Report,
    FullReport,
    Conclusions,
    DocumentControl,
    Revision(Id),
    Abbreviations,
    Pictures,
    Picture(Id),
    Method(MethodScreen),
    Team(TeamScreen),
}

impl Screen {
    /// Where Esc leads when there is no screen to go back to. It always ends at the overview.
    pub fn above(&self) -> Self {
        use Screen::*;
        match self {
            Start => Start,
            Overview | Definition | Data | Tasks | Errors | Tree | Score | Reduce | Report => {
                Overview
            }
            Study | Documents | Scenarios | SideBySide | Criteria | Meeting | Description
            | Assumptions | Actions | Deviations => Definition,
            Document(_) => Documents,
            Assumption(_) => Assumptions,
            Action(_) => Actions,
            Deviation(_) => Deviations,
            Participants | Interviews | Day(_) | Parked | Questions | Notes | Walkthrough
            | Runs | Timeline | Usability | Checklist(_) => Data,
            Participant(_) | NamePlaces => Participants,
            Interview(_) => Interviews,
            Answer { interview, .. } => Interview(interview.clone()),
            Question(_) => Questions,
            Note(_) => Notes,
            Walk(_) => Walkthrough,
            Run(_) => Runs,
            RunEntry { run, .. } => Run(run.clone()),
            TimelineStep(_) | TimeAvailable | Candidate(_) => Timeline,
            Questionnaire(_) => Usability,
            TaskTable | TaskDiagram | Task(_) => Tasks,
            Error(_) => Errors,
            Branch(_) | EndStates | Events | FaultTrees => Tree,
            EndState(_) => EndStates,
            Event(_) => Events,
            FaultTree(_) | CutSets(_) => FaultTrees,
            Worksheet(_) | Findings | Heps | Sensitivity | Uncertainty | Review => Score,
            Impact | Priorities | Measure(_) | WhatIf { .. } => Reduce,
            FullReport | Conclusions | DocumentControl | Abbreviations => Report,
            Revision(_) => DocumentControl,
            Pictures => Data,
            Picture(_) => Pictures,
            Method(screen) => screen.above(),
            Team(screen) => screen.above(),
        }
    }

    pub fn step(&self) -> Option<Step> {
        let own = Step::ALL
            .iter()
            .copied()
            .find(|step| step.screen() == *self);
        own.or_else(|| Some(self.above()).filter(|above| above != self)?.step())
    }

    /// Shows the same whichever scenario is open.
    pub fn is_of_the_study(&self) -> bool {
        use Screen::*;
        matches!(
            self,
            Start
                | Study
                | Documents
                | Document(_)
                | Participants
                | Participant(_)
                | Scenarios
                | Review
                | Report
                | FullReport
                | DocumentControl
                | Revision(_)
                | Abbreviations
        )
    }

    /// Holds no text of its own, and is costly to build, so search passes it by.
    pub fn only_repeats_others(&self) -> bool {
        use Screen::*;
        matches!(
            self,
            Report
                | FullReport
                | Sensitivity
                | CutSets(_)
                | Walk(_)
                | TaskTable
                | TaskDiagram
                | Day(_)
                | NamePlaces
                | Uncertainty
        ) || matches!(self, Team(screen) if screen.only_repeats_others())
    }

    /// Whether it can be built for a preview while the cursor passes by.
    pub fn is_quick_to_build(&self) -> bool {
        use Screen::*;
        !matches!(
            self,
            Report | FullReport | CutSets(_) | Team(TeamScreen::Library | TeamScreen::Elsewhere(_))
        )
    }

    /// A list of what may be shown, so that a new screen is hidden until someone has thought about it.
    pub fn is_safe_when_blind(&self) -> bool {
        use Screen::*;
        let own = matches!(
            self,
            Start
                | Overview
                | Data
                | Participants
                | Participant(_)
                | Walkthrough
                | Walk(_)
                | Runs
                | Run(_)
                | RunEntry { .. }
                | Timeline
                | TimelineStep(_)
                | Tasks
                | TaskDiagram
        );
        own || matches!(self, Team(screen) if screen.is_safe_when_blind())
    }

    /// The failure event that it is about.
    pub fn event(&self) -> Option<&Id> {
        match self {
            Self::Event(id) | Self::Worksheet(id) | Self::WhatIf { event: id, .. } => Some(id),
            Self::Method(
                MethodScreen::Sources(id) | MethodScreen::PetroHra(id) | MethodScreen::Given(id),
            ) => Some(id),
            Self::Method(MethodScreen::Sheet(open) | MethodScreen::Working(open)) => {
                Some(&open.event).filter(|id| !id.is_empty())
            }
            _ => None,
        }
    }

    /// The task step that it is about.
    pub fn task(&self) -> Option<&Id> {
        match self {
            Self::Task(id) | Self::Walk(id) => Some(id),
            _ => None,
        }
    }
}

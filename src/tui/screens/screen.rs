//! The names of the screens, and how they stand to the steps.

use serde::{Deserialize, Serialize};

use super::{methods, team};
use crate::{
    analysis::checks::Spot,
    model::{Checklist, Choice, Id, Leg},
};

choice! {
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

    pub fn purpose(self) -> &'static str {
        match self {
            Self::Scenario => "Scenario: define it",
            Self::Data => "Data: interview, walk through, time",
            Self::Tasks => "Tasks: outline the steps",
            Self::Errors => "Errors: find what can go wrong",
            Self::Model => "Model: build the event tree",
            Self::Score => "Score: rate the PSFs of each event",
            Self::Reduce => "Reduce: propose measures",
            Self::Report => "Report: preview it",
        }
    }
}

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
    Interviews,
    Interview(Id),
    Parked,
    Questions,
    Question(Id),
    Notes,
    Note(Id),
    Walkthrough,
    Walk(Id),
    Runs,
    Run(Id),
    Timeline,
    TimelineStep(Id),
    TimeAvailable,
    Candidate(Id),
    Usability,
    Questionnaire(Id),
    Checklist(Checklist),
    Tasks,
    TaskTable,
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
    Review,
    Reduce,
    Impact,
    Priorities,
    Measure(Id),
    WhatIf { measure: Id, event: Id },
    Report,
    Method(methods::MethodScreen),
    Team(team::TeamScreen),
}

impl Screen {
    /// Where Esc leads when there is no screen to go back to. It always ends at the overview.
    pub fn above(&self) -> Self {
        use Screen::*;
        match self {
            Start => Start,
            Overview | Definition | Data | Tasks | Errors | Tree | Score | Reduce | Report => Overview,
            Study | Documents | Scenarios | SideBySide | Criteria | Meeting | Description | Assumptions | Actions
            | Deviations => Definition,
            Document(_) => Documents,
            Assumption(_) => Assumptions,
            Action(_) => Actions,
            Deviation(_) => Deviations,
            Participants | Interviews | Parked | Questions | Notes | Walkthrough | Runs | Timeline | Usability
            | Checklist(_) => Data,
            Participant(_) => Participants,
            Interview(_) => Interviews,
            Question(_) => Questions,
            Note(_) => Notes,
            Walk(_) => Walkthrough,
            Run(_) => Runs,
            TimelineStep(_) | TimeAvailable | Candidate(_) => Timeline,
            Questionnaire(_) => Usability,
            TaskTable | Task(_) => Tasks,
            Error(_) => Errors,
            Branch(_) | EndStates | Events | FaultTrees => Tree,
            EndState(_) => EndStates,
            Event(_) => Events,
            FaultTree(_) | CutSets(_) => FaultTrees,
            Worksheet(_) | Findings | Heps | Sensitivity | Review => Score,
            Impact | Priorities | Measure(_) | WhatIf { .. } => Reduce,
            Method(screen) => screen.above(),
            Team(screen) => screen.above(),
        }
    }

    pub fn step(&self) -> Option<Step> {
        let own = Step::ALL.iter().copied().find(|step| step.screen() == *self);
        own.or_else(|| Some(self.above()).filter(|above| above != self)?.step())
    }

    /// Shows the same whichever scenario is open.
    pub fn is_of_the_study(&self) -> bool {
        use Screen::*;
        matches!(
            self,
            Start | Study | Documents | Document(_) | Participants | Participant(_) | Scenarios | Review | Report
        )
    }

    /// Holds no text of its own, and is costly to build, so search passes it by.
    pub fn only_repeats_others(&self) -> bool {
        use Screen::*;
        matches!(self, Report | Sensitivity | CutSets(_) | Walk(_) | TaskTable)
            || matches!(self, Team(screen) if screen.only_repeats_others())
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
                | Timeline
                | TimelineStep(_)
                | Tasks
        );
        own || matches!(self, Team(screen) if screen.is_safe_when_blind())
    }

    /// The screen and row where a finding is put right.
    pub fn of_spot(spot: &Spot) -> (Self, &str) {
        let screen = match spot {
            Spot::Event(id, Some(psf)) => return (Self::Worksheet(id.clone()), psf.key()),
            Spot::Operators(id) => {
                return (Self::Event(id.clone()), super::events::OPERATORS_ESTIMATE);
            }
            Spot::Event(id, None) => Self::Worksheet(id.clone()),
            Spot::Study => Self::Study,
            Spot::Criteria => Self::Criteria,
            Spot::Documents => Self::Documents,
            Spot::Assumptions => Self::Assumptions,
            Spot::Actions => Self::Actions,
            Spot::Tasks => Self::Tasks,
            Spot::Task(id) => return (Self::Tasks, id),
            Spot::Timeline => Self::Timeline,
            Spot::Error(id) => Self::Error(id.clone()),
            Spot::Tree => Self::Tree,
            Spot::Branch(path) => Self::Branch(path.clone()),
            Spot::Consensus(id) => team::consensus_of(id),
            Spot::Review => Self::Review,
            Spot::Measures => Self::Reduce,
            Spot::OtherMethods => methods::home(),
        };
        (screen, "")
    }
}

/// The screens that the palette offers, besides the steps.
pub fn by_name() -> Vec<(&'static str, Screen)> {
    use Screen::*;
    let own = [
        ("Study details", Study),
        ("Scenario, success and failure criteria", Criteria),
        ("Meeting questions", Meeting),
        ("Documents reviewed", Documents),
        ("Description form", Description),
        ("Assumptions", Assumptions),
        ("Open actions", Actions),
        ("Deviation scenarios", Deviations),
        ("Scenarios: add, derive, delete", Scenarios),
        ("Compare scenarios side by side", SideBySide),
        ("Participants", Participants),
        ("Interviews", Interviews),
        ("Parked questions", Parked),
        ("Our own questions", Questions),
        ("Notes", Notes),
        ("Walk-through", Walkthrough),
        ("Stopwatch: timed runs", Runs),
        ("Timeline", Timeline),
        ("Time available", TimeAvailable),
        ("Usability scale", Usability),
        ("Task table (TTA)", TaskTable),
        ("Event tree", Tree),
        ("Events", Events),
        ("End states and initiating event", EndStates),
        ("Fault trees", FaultTrees),
        ("Reasonableness check", Findings),
        ("HEP overview", Heps),
        ("Sensitivity", Sensitivity),
        ("Review and sign-off", Review),
        ("Impact criteria", Impact),
        ("Priorities for error reduction", Priorities),
        ("Measures", Reduce),
    ];
    let checklists = crate::model::Checklist::ALL.iter().map(|list| (list.label(), Checklist(*list)));
    own.into_iter().chain(checklists).chain(methods::by_name()).chain(team::by_name()).collect()
}

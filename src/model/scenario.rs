//! One accident scenario and its definition (step 1).

use macro_rules_attribute::apply;

use super::{
    Aids, Branch, Check, Conflict, Date, Event, EventTree, Frequency, Gate, HumanError, Id,
    Interview, Keyed, Level, Links, List, Measure, Note, Origin, Picture, Probability, Psf,
    Question, Response, Run, ScoreChange, Scoring, Task, Taxonomy, Text, Timeline,
    methods::ScenarioMethods,
};

/// Maps here are keyed by the id of a prompt in `templates/prompts.yaml`.
#[apply(item)]
pub struct Scenario {
    pub id: Id,
    pub title: Text,
    /// The scenario that this one is a deviation of.
    pub derived_from: Option<Id>,
    /// What was taken from other studies.
    pub origins: List<Origin>,
    /// Left by a merge.
    pub conflicts: List<Conflict>,
    pub summary: Text,
    /// Where the result enters the quantitative risk assessment.
    pub qra_context: Text,
    pub criterion: Criterion,
    pub success: Text,
    pub failure: Text,
    /// Answers to the meeting questions.
    pub meeting: Keyed<Id, Text>,
    pub description: Keyed<Id, Topic>,
    pub assumptions: List<Assumption>,
    pub actions: List<OpenAction>,
    pub deviations: List<Deviation>,
    /// Interview questions of our own, asked beside the guide's.
    pub questions: List<Question>,
    pub interviews: List<Interview>,
    pub notes: List<Note>,
    /// What was seen under each walk-through topic.
    pub observations: Keyed<Id, Text>,
    pub aids: Aids,
    pub figures: List<Picture>,
    /// Step 0 of the task analysis.
    pub goal: Text,
    /// Plan 0: the order of the top-level tasks.
    pub plan: Text,
    pub tasks: List<Task>,
    pub runs: List<Run>,
    pub timeline: Timeline,
    pub taxonomy: Taxonomy,
    pub errors: List<HumanError>,
    pub events: List<Event>,
    pub gates: List<Gate>,
    pub event_tree: EventTree,
    pub scorings: List<Scoring>,
    /// By event id: the levels that the analysts agreed on where they differed. The reasons are in the worksheets.
    pub consensus: Keyed<Id, Keyed<Psf, Option<Level>>>,
    /// Answers to findings of the reasonableness check.
    pub responses: List<Response>,
    /// The impact criteria; yes calls for further analysis.
    pub impact: Keyed<Id, Check>,
    pub measures: List<Measure>,
    pub discussion: Text,
    pub conclusions: Text,
    pub methods: ScenarioMethods,
    /// Oldest first.
    pub score_changes: List<ScoreChange>,
}

impl Scenario {
    pub fn label(&self) -> &str {
        self.title.or("Untitled scenario")
    }

    /// The tree's branches. Without any, the events that feed no gate are taken in series, in file order.
    pub fn main_line(&self) -> List<Branch> {
        if !self.event_tree.branches.is_empty() {
            return self.event_tree.branches.clone();
        }
        let inputs: rustc_hash::FxHashSet<&Id> = self
            .gates
            .iter()
            .flat_map(|gate| gate.inputs.iter())
            .collect();
        self.events
            .iter()
            .filter(|event| !inputs.contains(&event.id))
            .map(|event| Branch::of(&event.id))
            .collect()
    }
}

/// The most that is acceptable. The result must be within each limit that is given.
#[apply(record)]
pub struct Criterion {
    pub probability: Option<Probability>,
    /// Of failure, per year.
    pub frequency: Option<Frequency>,
    pub source: Text,
}

/// One row of the description form (Table 3).
#[apply(account)]
pub struct Topic {
    pub description: Text,
    pub comments: Text,
    pub actions: Text,
}

choice! {
    /// Whether an assumption has been checked.
    #[derive(Default)]
    pub enum AssumptionStatus {
        #[default]
        Open = "open", "open";
        Confirmed = "confirmed", "confirmed";
        Rejected = "rejected", "rejected";
    }
}

/// Something that the analysis takes for granted.
#[apply(item)]
pub struct Assumption {
    pub id: Id,
    pub text: Text,
    pub basis: Text,
    pub status: AssumptionStatus,
}

/// Something that someone must do after the workshop.
#[apply(account_item)]
pub struct OpenAction {
    pub id: Id,
    pub text: Text,
    pub owner: Text,
    pub due: Option<Date>,

    pub outcome: Text,
    pub done: bool,
}

choice! {
    /// What is done about a deviation from the scenario.
    pub enum DeviationDecision {
        Analyse = "analyse" | "analyze", "analyse further";
        Combined = "combined", "combined with another";
        ScreenedOut = "screened-out", "screened out";
    }
}

/// A way in which the scenario could differ from what the operators expect (§14.4).
#[apply(account_item)]
pub struct Deviation {
    pub id: Id,
    pub title: Text,
    pub guideword: Option<Id>,
    pub description: Text,
    pub characteristics: Links,
    pub screening: Keyed<Id, Check>,
    pub decision: Option<DeviationDecision>,
    pub reason: Text,
    /// The scenario in which it is analysed.
    pub scenario: Option<Id>,
}

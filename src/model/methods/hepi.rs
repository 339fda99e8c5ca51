//! HEPI: one person in one muster.

use macro_rules_attribute::apply;

use super::{Chance, Count, Improvement, Levels, Points, Proportion, Scale, Score, Shading};
use crate::model::{Choice, Id, Keyed, List, Text};

/// An event that takes its probability from an action of the scenario's muster.
#[apply(rated)]
pub struct Hepi {
    pub action: Option<Id>,
    /// Takes the action's HEP after its mitigation.
    pub mitigated: bool,
}

/// A scenario's HEPI assessment.
#[apply(record)]
pub struct Muster {
    pub person: Text,
    pub answers: Levels<Questionnaire>,
    /// Typed points for a row, or a typed total for a question. They override the answers.
    pub points: Keyed<MusterQuestion, Option<Points>>,
    /// Divides each action's weights by their sum.
    pub renormalise: bool,
    /// What holds for every action of a phase, unless the action says otherwise.
    pub phases: Keyed<MusterPhase, PhaseJudgement>,
    pub actions: List<MusterAction>,
}

choice! {
    /// The questions about a muster.
    pub enum MusterQuestion {
        Initiator = "initiator" | "q1", "Q1 Initiator";
        ImmediateRisk = "immediate_risk" | "q2", "Q2 Immediate risk";
        Weather = "weather" | "q3", "Q3 Weather";
        Sky = "sky" | "q3a", "Q3a Sky";
        Wind = "wind" | "q3b", "Q3b Wind";
        Temperature = "temperature" | "q3c", "Q3c Temperature";
        Time = "time" | "q4", "Q4 Time of day";
        Job = "job" | "q5", "Q5 Job";
        Experience = "experience" | "q6", "Q6 Experience";
        TimeOffshore = "time_offshore" | "q6a", "Q6a Time offshore";
        Hitches = "hitches" | "q6b", "Q6b Hitches";
        PastMusters = "past_musters" | "q6c", "Q6c Past musters";
        Familiarity = "familiarity" | "q7", "Q7 Task familiarity";
        JobComplexity = "job_complexity" | "q8", "Q8 Job complexity";
        Escalation = "escalation" | "q9", "Q9 Job escalates event";
        Whereabouts = "whereabouts" | "q10", "Q10 Whereabouts";
        Location = "location" | "q10a", "Q10a Event location";
        Egress = "egress" | "q10b", "Q10b Egress route";
        OnBoard = "on_board" | "q11", "Q11 Personnel on board";
        Training = "training" | "q12", "Q12 Special training";
        FirstAid = "first_aid" | "q12a", "Q12a First aid";
        GasDetection = "gas_detection" | "q12b", "Q12b Gas detection";
        Rescue = "rescue" | "q12c", "Q12c Rescue";
        FireFighting = "fire_fighting" | "q12d", "Q12d Fire fighting";
    }
}

impl MusterQuestion {
    /// Such as `Q3a`, from the name that it may also be typed by.
    pub fn number(self) -> String {
        let [_, short, ..] = self.spellings() else {
            return String::new();
        };
        short.replace('q', "Q")
    }
}

/// Those questions and their answers, as a scale.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Questionnaire;

const TRAINED: &[&str] = &["trained", "lacking"];

impl Scale for Questionnaire {
    #[rustfmt::skip]
    const FACTORS: &'static [(&'static str, &'static [&'static str])] = &[
        ("initiator", &["drill", "man-overboard", "gas-release", "fire", "fire-and-explosion",
            "ship-collision", "spill", "helicopter-crash", "man-down"]),
        ("immediate_risk", &["none", "may-hinder", "threatens-life"]),
        ("sky", &["sun-or-cloud", "rain", "snow", "snow-storm", "heavy-fog"]),
        ("wind", &["none", "windy", "significant", "hurricane", "tornado"]),
        ("temperature", &["extreme-cold", "very-cold", "freezing", "mild", "hot"]),
        ("time", &["day", "night", "crew-change", "small-hours"]),
        ("job", &["operator", "engineer", "maintenance", "administration", "kitchen", "cleaning"]),
        ("time_offshore", &["under-6-months", "under-4-years", "4-to-10-years", "over-10-years"]),
        ("hitches", &["regular", "irregular", "rare"]),
        ("past_musters", &["none", "up-to-5", "over-5"]),
        ("familiarity", &["routine", "infrequent", "new"]),
        ("job_complexity", &["simple", "somewhat-complex", "very-complex", "needs-a-team"]),
        ("escalation", &["will-not", "might", "will"]),
        ("location", &["elsewhere", "same-deck", "close-by"]),
        ("egress", &["unaffected", "may-be-affected", "affected"]),
        ("on_board", &["under-25", "25-to-75", "over-75"]),
        ("first_aid", TRAINED),
        ("gas_detection", TRAINED),
        ("rescue", TRAINED),
        ("fire_fighting", TRAINED),
    ];
}

choice! {
    /// HEPI's six factors.
    pub enum MusterPsf {
        Stress = "stress" | "S", "Stress";
        Complexity = "complexity" | "C", "Complexity";
        Training = "training" | "T", "Training";
        Experience = "experience" | "X", "Experience";
        Event = "event" | "E", "Event factors";
        Atmospheric = "atmospheric" | "A", "Atmospheric factors";
    }
}

choice! {
    /// The stages of a muster.
    pub enum MusterPhase {
        Awareness = "awareness", "awareness";
        Evaluation = "evaluation", "evaluation";
        Egress = "egress", "egress";
        Recovery = "recovery", "recovery";
    }
}

choice! {
    /// Who or what the main consequence falls on.
    pub enum Affected {
        Egress = "egress", "own egress";
        Others = "others", "others on board";
        Initiator = "initiator", "the initiator";
        Health = "health", "health";
    }
}

choice! {
    /// How bad a failed muster action is.
    pub enum MusterHarm {
        Critical = "critical" | "1", "1 critical";
        High = "high" | "2", "2 high";
        Medium = "medium" | "3", "3 medium";
        Low = "low" | "4", "4 low";
    }
}

/// One thing that a person must do in a muster.
#[apply(item)]
pub struct MusterAction {
    pub id: Id,
    /// Finds the action's imported curves.
    pub number: Option<Count>,
    pub title: Text,
    pub phase: Option<MusterPhase>,
    /// The workshop's own weights and ratings, where they differ from its phase's. Any of them sets the curves aside.
    pub judged: Keyed<MusterPsf, Reading>,
    pub why: Text,
    pub consequence: Option<Affected>,
    pub severity: Option<MusterHarm>,
    pub measures: Text,
    /// How much of the way to its optimal rating the measures take each factor, in per cent.
    pub improvements: Keyed<MusterPsf, Option<Improvement>>,
    pub severity_after: Option<MusterHarm>,
}

/// The judgements that a phase's actions share.
#[apply(record)]
pub struct PhaseJudgement {
    pub judged: Keyed<MusterPsf, Reading>,
    pub why: Text,
    pub consequence: Option<Affected>,
    pub severity: Option<MusterHarm>,
}

/// A factor's weight and rating.
#[apply(record)]
pub struct Reading {
    pub weight: Option<Proportion>,
    pub rating: Option<Score>,
    pub optimal: Option<Score>,
}

/// A point on an imported curve.
#[apply(record)]
pub struct CurvePoint {
    pub weight: Option<Proportion>,
    pub rating: Option<Score>,
}

/// By action number, factor and ranking.
pub type Curves = Keyed<Count, Keyed<MusterPsf, Keyed<Points, CurvePoint>>>;

/// The reference data that every muster of a study shares.
#[apply(record)]
pub struct HepiData {
    pub curves_source: Text,
    pub curves: Curves,
    pub lines: Keyed<SliBand, SliLine>,
    pub risk_matrix: Shading,
}

choice! {
    /// A range of the success index.
    pub enum SliBand {
        Low = "low", "low";
        Mid = "mid", "mid";
        High = "high", "high";
    }
}

/// Two anchors that calibrate one band.
#[apply(record)]
pub struct SliLine {
    pub first: LineAnchor,
    pub second: LineAnchor,
    pub source: Text,
}

/// A point that fixes the line from index to HEP.
#[apply(record)]
pub struct LineAnchor {
    pub sli: Option<Score>,
    pub hep: Option<Chance>,
}

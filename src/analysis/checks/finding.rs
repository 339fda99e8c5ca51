//! The rules of the reasonableness check, and what they find.

use super::wording::Wording;
use crate::model::{Choice, Event, Id, Leg, Psf, Response, Text};

choice! {
    /// What the reasonableness check looks for.
    pub enum Rule {
        Unscored = "unscored", "Not scored";
        Unsubstantiated = "unsubstantiated", "No reason given";
        HighHep = "high-hep", "High HEP";
        BoundApplied = "bound-applied", "Bound applied";
        StandsOut = "stands-out", "Stands out";
        DoubleCountPair = "double-count-pair", "Counted twice?";
        DoubleCountEvents = "double-count-events", "Counted in several events";
        TimeMismatch = "time-mismatch", "Time against the timeline";
        SparHTime = "spar-h-time", "SPAR-H against the timeline";
        TooLow = "too-low", "Too good to be true";
        ShortTime = "short-time", "Under 2 minutes";
        StressVsTraining = "stress-vs-training", "Stress despite training";
        AnalystsDiffer = "analysts-differ", "Analysts differ";
        OperatorsDiffer = "operators-differ", "Operators differ";
        OneSideCited = "one-side-cited", "One side cited";
        DependenceMissing = "dependence-missing", "Dependence missing";
        ErrorUnmodelled = "error-unmodelled", "Error not modelled once";
        StaleTimeline = "stale-timeline", "Timeline out of date";
        Incomplete = "incomplete", "Incomplete";
        OutdatedNumber = "outdated-number", "Number in the text";
        Picture = "picture", "Picture cannot be printed";
        MethodsDiffer = "methods-differ", "Methods differ";
        MethodInput = "method-input", "Check the method's input";
    }
}

impl Rule {
    /// The section of the guideline; empty for the rules of other methods.
    pub fn section(self) -> &'static str {
        match self {
            Self::Unscored => "§6.5",
            Self::Unsubstantiated | Self::OneSideCited => "§6.2.3",
            Self::HighHep => "§7.3.1, §19.2.1",
            Self::BoundApplied => "§6.2.4",
            Self::StandsOut | Self::AnalystsDiffer | Self::OperatorsDiffer => "§6.6",
            Self::DoubleCountPair => "§6.4",
            Self::SparHTime | Self::TooLow => "§20.1",
            Self::DoubleCountEvents => "§5.1.3, §6.3.1",
            Self::TimeMismatch | Self::ShortTime => "§6.3.1",
            Self::StressVsTraining => "§6.3.2",
            Self::DependenceMissing => "§5.4.1",
            Self::ErrorUnmodelled => "§10.5",
            Self::StaleTimeline => "§18.1.3",
            Self::Incomplete => "§8, §13.5",
            Self::MethodsDiffer | Self::MethodInput | Self::OutdatedNumber | Self::Picture => "",
        }
    }
}

choice! {
    /// How much a finding matters.
    pub enum Weight {
        Warning = "warning", "warning";
        Hint = "hint", "hint";
    }
}

/// Where a finding is put right.
#[derive(Clone, Debug, PartialEq)]
pub enum Spot {
    Study,
    Criteria,
    Documents,
    Assumptions,
    Actions,
    Tasks,
    Task(Id),
    Timeline,
    Error(Id),
    Tree,
    Branch(Vec<Leg>),
    Event(Id, Option<Psf>),
    Operators(Id),
    Consensus(Id),
    Review,
    Conclusions,
    Picture(Id),
    Measures,
    /// The tools of the other methods.
    OtherMethods,
}

/// Whether the analyst has answered a finding.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Standing {
    #[default]
    Open,
    Answered(Text),
    /// Was answered like this, but the facts have changed since.
    Lapsed(Text),
}

/// One thing that the reasonableness check has found.
#[derive(Clone, Debug)]
pub struct Finding {
    pub rule: Rule,
    pub weight: Weight,
    /// The same for as long as it is the same matter; an answer is stored under it.
    pub key: Id,
    pub events: Vec<Id>,
    /// The factors whose levels may count one influence twice.
    pub counted_twice: Vec<Psf>,
    /// Names the event, says what to reconsider and cites the section.
    pub message: String,
    /// The start of the message: what was found, without the advice.
    pub observation: String,
    /// How much of the message is the title of its event.
    pub(super) title_length: usize,
    /// What an answer rests on. Holds no title, so that renaming does not make it lapse.
    pub facts: Text,
    pub spot: Spot,
    pub standing: Standing,
}

impl Finding {
    /// A warning. `matter` tells it from others of the same rule.
    pub fn new(
        rule: Rule,
        matter: &str,
        spot: Spot,
        facts: impl Into<Text>,
        wording: impl Into<Wording>,
    ) -> Self {
        let Wording {
            observation,
            sequel,
        } = wording.into();
        let message = format!("{observation}{sequel}");
        let section = if rule.section().is_empty() {
            String::new()
        } else {
            format!(" ({})", rule.section())
        };
        Self {
            rule,
            weight: Weight::Warning,
            key: format!("{}/{matter}", rule.key())
                .trim_end_matches('/')
                .into(),
            events: Vec::new(),
            counted_twice: Vec::new(),
            message: format!("{}{section}.", message.trim_end_matches('.')),
            observation,
            facts: facts.into(),
            title_length: 0,
            spot,
            standing: Standing::Open,
        }
    }

    /// The message, where the event's title is already in view.
    pub fn without_title(&self) -> &str {
        &self.message[self.title_length..]
    }

    /// A warning about one event, whose title leads the message.
    pub fn on(
        event: &Event,
        rule: Rule,
        matter: &str,
        facts: impl Into<Text>,
        wording: impl Into<Wording>,
    ) -> Self {
        let matter = format!("{}/{matter}", event.id);
        let mut wording: Wording = wording.into();
        wording.observation = format!("{}: {}", event.label(), wording.observation);
        Self {
            events: vec![event.id.clone()],
            title_length: event.label().len() + ": ".len(),
            ..Self::new(
                rule,
                &matter,
                Spot::Event(event.id.clone(), None),
                facts,
                wording,
            )
        }
    }

    /// Points at one factor of its event's worksheet.
    pub fn at(self, psf: Psf) -> Self {
        let spot = self
            .events
            .first()
            .map(|event| Spot::Event(event.clone(), Some(psf)));
        Self {
            spot: spot.unwrap_or(self.spot),
            ..self
        }
    }

    pub fn counting_twice(self, psfs: &[Psf]) -> Self {
        Self {
            counted_twice: psfs.to_vec(),
            ..self
        }
    }

    pub fn hint_if(self, mild: bool) -> Self {
        Self {
            weight: if mild { Weight::Hint } else { Weight::Warning },
            ..self
        }
    }

    /// Lower for what could move the result further: first what leaves out a factor of ten or more, then what could
    /// be out by a level, and last what only concerns the record. The order is ours.
    pub fn distance_from_the_result(&self) -> u8 {
        match (self.rule, &self.spot) {
            (Rule::TimeMismatch | Rule::SparHTime | Rule::TooLow, _) => 0,
            (
                Rule::DependenceMissing
                | Rule::ErrorUnmodelled
                | Rule::Unscored
                | Rule::MethodInput,
                _,
            ) => 1,
            (Rule::Incomplete, Spot::Timeline | Spot::Tree | Spot::Event(..)) => 1,
            (
                Rule::ShortTime | Rule::StaleTimeline | Rule::MethodsDiffer | Rule::AnalystsDiffer,
                _,
            ) => 2,
            (Rule::DoubleCountPair | Rule::DoubleCountEvents | Rule::StressVsTraining, _) => 3,
            (
                Rule::OneSideCited | Rule::OperatorsDiffer | Rule::StandsOut | Rule::BoundApplied,
                _,
            ) => 4,
            (Rule::Unsubstantiated | Rule::HighHep | Rule::OutdatedNumber, _) => 5,
            (Rule::Incomplete | Rule::Picture, _) => 6,
        }
    }

    pub fn take_answer(&mut self, response: Option<&Response>) {
        self.standing = match response.filter(|response| !response.reason.is_empty()) {
            Some(response) if response.facts == self.facts => {
                Standing::Answered(response.reason.clone())
            }
            Some(response) => Standing::Lapsed(response.reason.clone()),
            None => Standing::Open,
        };
    }

    pub fn is_answered(&self) -> bool {
        matches!(self.standing, Standing::Answered(_))
    }

    pub fn is_open_warning(&self) -> bool {
        self.weight == Weight::Warning && !self.is_answered()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_full_stop_in_a_title_does_not_cut_the_observation_short() {
        let event = Event {
            title: "No. 2 pump is not stopped".into(),
            ..Event::default()
        };
        let finding = Finding::on(
            &event,
            Rule::HighHep,
            "",
            "",
            Wording::with_advice("\"Sec. 4\" is aimed at it", "Answer this"),
        );
        assert_eq!(
            finding.observation,
            "No. 2 pump is not stopped: \"Sec. 4\" is aimed at it"
        );
    }
}

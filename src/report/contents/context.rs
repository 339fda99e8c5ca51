//! What every part of the report is written from, and the links between the parts.

use rustc_hash::FxHashMap;

use super::evidence::{self, Item};
use crate::{
    analysis::{
        acceptance::Acceptance,
        checks::{Finding, findings},
        methods_used::MethodsUsed,
        reduction::{Appraiser, Gain},
        sign_off::Approval,
        timeline::{Schedule, schedule},
        tools::{ToolResult, tool_results},
        trees::Solution,
        uncertainty::{Sampled, sample},
    },
    model::{Event, HumanError, Id, Measure, Numbered, Scenario, Session, evidence::Citation},
    report::{
        Edition, Order,
        text::{Anchor, Text},
    },
};

/// What every chapter is written from.
pub struct Study<'a> {
    /// Already prepared for publication.
    pub session: &'a Session,
    /// The width of figures drawn in characters.
    pub columns: usize,
    pub approval: Approval,
    pub order: &'a Order,
    pub methods: MethodsUsed,
    titles: FxHashMap<&'a Id, &'a str>,
}

impl<'a> Study<'a> {
    pub fn new(session: &'a Session, order: &'a Order, approval: Approval, columns: usize) -> Self {
        let titles = session
            .scenarios
            .iter()
            .map(|scenario| (&scenario.id, scenario.label()))
            .collect();
        Self {
            session,
            columns,
            titles,
            approval,
            order,
            methods: MethodsUsed::of(session),
        }
    }

    pub fn is_for_client(&self) -> bool {
        self.order.edition == Edition::Client
    }

    /// What is only for those who work with the program, and which the client's edition leaves out.
    pub fn in_full_only<T: Default>(&self, content: T) -> T {
        if self.is_for_client() {
            T::default()
        } else {
            content
        }
    }

    /// A caption or result, marked if the study is only an example.
    pub fn marked(&self, text: &str) -> String {
        if self.session.illustrative {
            format!("{text} (illustrative)")
        } else {
            text.to_owned()
        }
    }

    pub fn scenario_link(&self, id: &Id) -> Text {
        Text::link(
            self.titles.get(id).copied().unwrap_or(id),
            anchor(id, "part", "top"),
        )
    }
}

/// One scenario of the study.
pub struct Case<'a> {
    pub study: &'a Study<'a>,
    pub scenario: &'a Scenario,
    pub solution: &'a Solution,
    pub schedule: Schedule,
    pub findings: Vec<Finding>,
    /// Each measure by itself, the largest gain first, and the chosen ones together.
    pub measures: Vec<(&'a Measure, Gain<'a>)>,
    pub chosen: Option<Gain<'a>>,
    pub tools: Vec<ToolResult>,
    /// `None` in a preview.
    pub sampled: Option<Sampled>,
    /// Each error's number, and the errors that feed each event.
    errors: FxHashMap<&'a Id, usize>,
    feeding: FxHashMap<&'a Id, Vec<&'a HumanError>>,
    pub(super) evidence: FxHashMap<Citation, Item>,
    events: FxHashMap<&'a Id, (usize, &'a Event)>,
    steps: FxHashMap<&'a Id, Numbered<'a>>,
}

fn anchor(scenario: &Id, kind: &str, id: &str) -> Anchor {
    Anchor::new(format!("{scenario}\n{kind}\n{id}"))
}

impl<'a> Case<'a> {
    pub fn new(study: &'a Study<'a>, scenario: &'a Scenario, solution: &'a Solution) -> Self {
        let events = scenario
            .events
            .iter()
            .enumerate()
            .map(|(index, event)| (&event.id, (index, event)));
        let mut feeding: FxHashMap<&Id, Vec<&HumanError>> = FxHashMap::default();
        for error in scenario.errors.iter() {
            for event in error.events.iter() {
                feeding.entry(event).or_default().push(error);
            }
        }
        let appraiser = Appraiser::new(study.session, scenario, solution);
        let schedule = schedule(scenario);
        Self {
            study,
            scenario,
            solution,
            findings: findings(study.session, scenario, solution),
            measures: appraiser.ranked(),
            chosen: appraiser.chosen(),
            sampled: (!study.order.is_preview).then(|| sample(study.session, scenario, solution)),
            errors: scenario
                .errors
                .iter()
                .map(|error| &error.id)
                .zip(1..)
                .collect(),
            feeding,
            evidence: evidence::index(study, scenario, &schedule),
            tools: tool_results(study.session, scenario),
            schedule,
            events: events.collect(),
            steps: scenario.outline_index(),
        }
    }

    pub fn acceptance(&self) -> Option<Acceptance> {
        Acceptance::of(self.scenario, self.solution, self.chosen.as_ref())
    }

    pub fn error_tag(&self, id: &Id) -> Text {
        self.errors
            .get(id)
            .map(|number| Text::link(format!("H{number}"), self.anchor("error", id)))
            .unwrap_or_default()
    }

    /// The errors that feed an event.
    pub fn errors_of(&self, event: &Id, separator: &str) -> Text {
        let errors = self.feeding.get(event).into_iter().flatten();
        Text::join(
            errors.map(|error| {
                self.error_tag(&error.id)
                    .then(format!(" {}", error.label()))
            }),
            separator,
        )
    }

    /// The place of one item of this scenario.
    pub fn anchor(&self, kind: &str, id: &str) -> Anchor {
        anchor(&self.scenario.id, kind, id)
    }

    /// The place of one of this scenario's sections.
    pub fn part(&self, name: &str) -> Anchor {
        self.anchor("part", name)
    }

    pub fn event(&self, id: &Id) -> Option<&'a Event> {
        self.events.get(id).map(|found| found.1)
    }

    pub fn position(&self, event: &Id) -> Option<usize> {
        self.events.get(event).map(|found| found.0)
    }

    /// Such as `E2`: the report's short name for an event.
    pub fn tag(&self, id: &Id) -> String {
        self.position(id)
            .map_or_else(|| id.to_string(), |index| format!("E{}", index + 1))
    }

    /// The short name and the title.
    pub fn event_name(&self, id: &Id) -> String {
        format!(
            "{} {}",
            self.tag(id),
            self.event(id).map_or("", Event::label)
        )
    }

    /// Any text as a link to the event's worksheet.
    pub fn to_event(&self, id: &Id, text: impl AsRef<str>) -> Text {
        Text::link(text, self.anchor("event", id))
    }

    pub fn event_tag(&self, id: &Id) -> Text {
        self.to_event(id, self.tag(id))
    }

    pub fn event_link(&self, id: &Id) -> Text {
        self.event_tag(id)
            .then(format!(" {}", self.event(id).map_or("", Event::label)))
    }

    pub fn step(&self, id: &Id) -> Option<&Numbered<'a>> {
        self.steps.get(id)
    }

    pub fn task_link(&self, id: &Id) -> Text {
        let link = |step: &Numbered| {
            Text::link(&step.number, self.anchor("task", id))
                .then(format!(" {}", step.task.label()))
        };
        self.step(id).map(link).unwrap_or_default()
    }
}

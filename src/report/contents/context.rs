//! What every part of the report is written from, and the links between the parts.

use rustc_hash::FxHashMap;

use super::evidence::{self, Item};
use crate::model::{Event, Id, Numbered, Scenario, Session, evidence::Citation};
use crate::report::text::{Anchor, Text};

pub struct Study<'a> {
    /// Already prepared for publication.
    pub session: &'a Session,
    /// The width of figures drawn in characters.
    pub columns: usize,
    titles: FxHashMap<&'a Id, &'a str>,
}

impl<'a> Study<'a> {
    pub fn new(session: &'a Session, columns: usize) -> Self {
        let titles =
            session.scenarios.iter().map(|scenario| (&scenario.id, scenario.label())).collect();
        Self { session, columns, titles }
    }

    pub fn scenario_link(&self, id: &Id) -> Text {
        Text::link(self.titles.get(id).copied().unwrap_or(id), anchor(id, "part", "top"))
    }
}

/// One scenario of the study.
pub struct Case<'a> {
    pub study: &'a Study<'a>,
    pub scenario: &'a Scenario,
    pub(super) evidence: FxHashMap<Citation, Item>,
    events: FxHashMap<&'a Id, (usize, &'a Event)>,
    steps: FxHashMap<&'a Id, Numbered<'a>>,
}

fn anchor(scenario: &Id, kind: &str, id: &str) -> Anchor {
    Anchor::new(format!("{scenario}\n{kind}\n{id}"))
}

impl<'a> Case<'a> {
    pub fn new(study: &'a Study<'a>, scenario: &'a Scenario) -> Self {
        let events =
            scenario.events.iter().enumerate().map(|(index, event)| (&event.id, (index, event)));
        let evidence = evidence::index(study.session, scenario);
        Self {
            study,
            scenario,
            evidence,
            events: events.collect(),
            steps: scenario.outline_index(),
        }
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

    /// Such as `E2`: the report's short name for an event.
    pub fn tag(&self, id: &Id) -> String {
        self.events.get(id).map_or_else(|| id.to_string(), |found| format!("E{}", found.0 + 1))
    }

    /// The short name and the title.
    pub fn event_name(&self, id: &Id) -> String {
        format!("{} {}", self.tag(id), self.event(id).map_or("", Event::label))
    }

    /// Any text as a link to the event's worksheet.
    pub fn to_event(&self, id: &Id, text: impl AsRef<str>) -> Text {
        Text::link(text, self.anchor("event", id))
    }

    pub fn event_tag(&self, id: &Id) -> Text {
        self.to_event(id, self.tag(id))
    }

    pub fn event_link(&self, id: &Id) -> Text {
        self.event_tag(id).then(format!(" {}", self.event(id).map_or("", Event::label)))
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

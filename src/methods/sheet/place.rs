//! Where a worksheet is open, and the stored values that it is bound to.

use super::{Case, Form, InputSlot, Scope, Sheet, Solver};
use crate::{
    methods::Rerated,
    model::{
        Assessments, Event, Id, Measure, Scenario, Session,
        methods::{Rerating, ScenarioMethods, StudyMethods},
    },
};

/// What a worksheet is opened on.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct SheetLocation {
    pub scenario: Id,
    pub event: Id,
    /// Edits are stored as this measure's re-rating, and what it cannot re-rate is read-only.
    pub measure: Option<Id>,
}

/// The data of a `SheetLocation`, with its measure applied.
pub struct Opened {
    study: Rerated,
    event: Event,
    measure: Option<Measure>,
    solver: Solver,
}

impl SheetLocation {
    pub fn open(&self, session: &Session, solver: Solver) -> Opened {
        let scenario = session
            .scenarios
            .get(&self.scenario)
            .cloned()
            .unwrap_or_default();
        let measure = self
            .measure
            .as_ref()
            .and_then(|id| scenario.measures.get(id))
            .cloned();
        let study = match &measure {
            Some(measure) => Rerated::new(session, &scenario, measure),
            None => Rerated {
                session: session.clone(),
                scenario,
            },
        };
        let event = study
            .scenario
            .events
            .get(&self.event)
            .cloned()
            .unwrap_or_default();
        Opened {
            study,
            event,
            measure,
            solver,
        }
    }
}

impl Opened {
    pub fn case(&self) -> Case<'_> {
        let Rerated { session, scenario } = &self.study;
        let event = &self.event;
        let measure = self.measure.as_ref();
        Case {
            session,
            scenario,
            event,
            measure,
            solver: self.solver,
        }
    }
}

impl Sheet {
    /// The rows of one page, such as `element1.`, or with `None` those of every page.
    pub fn rows(&self, case: Case<'_>, page: Option<&str>) -> Form {
        let mut form = Form::new((self.words)(), page, case.measure.is_some());
        if self.is_unconfirmed(case) {
            let (scenario, label) = (case.scenario_slot(), "Confirm this copy for this scenario");
            let flag = match self.scope {
                Scope::Event(_) => at!(at!(scenario, events).item(case.event), unconfirmed),
                _ => at!(scenario, methods.unconfirmed),
            };
            let confirmed = flag.within(false, |unconfirmed, change| {
                let mut confirmed = false;
                change(&mut confirmed);
                *unconfirmed = !confirmed;
            });
            form.toggle("confirm", label, &confirmed);
        }
        (self.form)(case, &mut form);
        form
    }
}

impl Case<'_> {
    fn stored_scenario(self) -> InputSlot<Scenario> {
        let id = self.scenario.id.clone();
        InputSlot::new(self.scenario.clone(), move |session, change| {
            session.scenarios.get_mut(&id).into_iter().for_each(change);
        })
    }

    fn baseline<T: 'static>(self, slot: InputSlot<T>) -> InputSlot<T> {
        if self.measure.is_some() {
            InputSlot::fixed(slot.value)
        } else {
            slot
        }
    }

    pub fn session_slot(self) -> InputSlot<Session> {
        self.baseline(InputSlot::new(self.session.clone(), |session, change| {
            change(session)
        }))
    }

    pub fn study_slot(self) -> InputSlot<StudyMethods> {
        at!(self.session_slot(), methods)
    }

    pub fn scenario_slot(self) -> InputSlot<Scenario> {
        self.baseline(self.stored_scenario())
    }

    pub fn methods_slot(self) -> InputSlot<ScenarioMethods> {
        at!(self.scenario_slot(), methods)
    }

    /// `baseline`, or under a measure the same value bound to a part of its re-rating.
    pub fn rerated<T: 'static>(
        self,
        baseline: InputSlot<T>,
        part: impl Fn(&mut Rerating) -> &mut T + 'static,
    ) -> InputSlot<T> {
        let Some(measure) = self.measure else {
            return baseline;
        };
        let rerating = at!(self.stored_scenario(), methods.with_measure).key(&measure.id);
        rerating.within(baseline.value, move |held, change| change(part(held)))
    }

    /// The event's assessment by one method; see `assessment!`.
    pub fn assessment<T: Default + Clone + PartialEq + 'static>(
        self,
        own: fn(&mut Event) -> &mut Option<T>,
        rerated: fn(&mut Assessments) -> &mut Option<T>,
    ) -> InputSlot<T> {
        let id = self.event.id.clone();
        let value = own(&mut self.event.clone()).take();
        if self.measure.is_some() {
            let slot = self.rerated(InputSlot::fixed(value), move |all| {
                rerated(all.events.entry(id.clone()))
            });
            return slot.within(slot.value.clone().unwrap_or_default(), |held, change| {
                change(held.get_or_insert_default());
                held.take_if(|changes| *changes == T::default());
            });
        }
        let slot = self.scenario_slot().within(value, move |scenario, change| {
            if let Some(event) = scenario.events.get_mut(&id) {
                // An event's first assessment gives its probability; any further one is a cross-check.
                if event.sources().next().is_some() && own(event).is_none() {
                    event.pin_method();
                }
                change(own(event));
            }
        });
        slot.or_default()
    }
}

//! Which methods a study has made use of, so that no report names another.

use crate::{
    methods::{
        SHEETS,
        sheet::{Case, Scope, Sheet},
    },
    model::{Event, Method, Scenario, Session},
};

/// The methods that a study's results come from.
pub struct MethodsUsed {
    pub petro_hra: bool,
    pub sheets: Vec<&'static Sheet>,
    /// For a human failure, and not only for hardware.
    pub given_values: bool,
}

pub fn uses_petro_hra(scenario: &Scenario) -> bool {
    scenario
        .events
        .iter()
        .any(|event| event.petro_hra.is_some() || event.worksheet().is_some())
}

fn is_partly_by_slim(event: &Event) -> bool {
    let mut elements = event.therp.iter().flat_map(|therp| therp.elements.iter());
    elements.any(|element| {
        element.nominal.is_none() && element.printed.is_none() && !element.slim.ratings.is_empty()
    })
}

impl MethodsUsed {
    pub fn of(session: &Session) -> Self {
        let no_event = Event::default();
        let events = || {
            session
                .scenarios
                .iter()
                .flat_map(|scenario| scenario.events.iter())
        };
        let is_used = |sheet: &&Sheet| match sheet.scope {
            Scope::Event(Method::Slim) => {
                events().any(|event| event.has(Method::Slim) || is_partly_by_slim(event))
            }
            Scope::Event(method) => events().any(|event| event.has(method)),
            _ => session
                .scenarios
                .iter()
                .any(|scenario| sheet.is_used(Case::of(session, scenario, &no_event))),
        };
        Self {
            petro_hra: session.scenarios.iter().any(uses_petro_hra),
            sheets: SHEETS.iter().copied().filter(is_used).collect(),
            given_values: events()
                .any(|event| !event.hardware && event.governing() == Method::Given),
        }
    }

    /// Those that give probabilities, with `petro_hra` as the name of that one.
    pub fn named(&self, petro_hra: &str) -> String {
        let own = self.sheets.iter().filter(|sheet| sheet.method().is_some());
        let mut others: Vec<String> = own.map(|sheet| sheet.about().title.to_string()).collect();
        if others.is_empty() && !self.petro_hra {
            others.extend(
                self.sheets
                    .iter()
                    .map(|sheet| sheet.about().title.to_string()),
            );
        }
        let names = self
            .petro_hra
            .then(|| petro_hra.to_owned())
            .into_iter()
            .chain(others);
        let names: Vec<String> = names
            .chain(
                self.given_values
                    .then(|| "Values from other sources".into()),
            )
            .collect();
        if names.is_empty() {
            "None yet".into()
        } else {
            names.join("; ")
        }
    }
}

//! The text of an open session. Only the scenarios that changed are written anew, since a long burst of work on the
//! saver's thread holds up the echo of a key.

use std::thread;

use crate::{
    model::{Item, List, Scenario, Session, links},
    store::to_yaml,
    yaml,
};

/// The last key of a session.
const SCENARIOS: &str = "scenarios:\n";

/// Writes a session as YAML, and keeps the text of unchanged scenarios.
#[derive(Default)]
pub struct Serialiser {
    /// All that a scenario can refer to: the session, with just the ids of its scenarios.
    frame: Session,
    written: Vec<(Scenario, String)>,
}

impl Serialiser {
    /// Should an edit ever leave a reference to something that is gone, it is left out, so that the file still opens.
    pub fn write(&mut self, session: &Session) -> String {
        let stub = |scenario: &Scenario| Scenario::with_id(scenario.id.clone());
        let frame = Session {
            scenarios: session.scenarios.iter().map(stub).collect(),
            ..session.clone()
        };
        if frame != self.frame {
            self.written.clear();
        }
        let mut earlier = std::mem::take(&mut self.written).into_iter();
        let kept = |scenario: &Scenario| {
            earlier
                .next()
                .filter(|(held, _)| held == scenario)
                .map(|(_, text)| text)
        };
        let kept: Vec<Option<String>> = session.scenarios.iter().map(kept).collect();

        let changed = session.scenarios.iter().zip(&kept);
        let changed = changed.map(|(scenario, kept)| {
            if kept.is_some() {
                stub(scenario)
            } else {
                scenario.clone()
            }
        });
        let mut sound = Session {
            scenarios: changed.collect(),
            ..frame.clone()
        };
        thread::yield_now();
        links::cut_dangling(&mut sound);
        let texts = sound
            .scenarios
            .iter()
            .zip(kept)
            .map(|(scenario, kept)| kept.unwrap_or_else(|| entry(scenario)));
        self.frame = frame;
        self.written = session.scenarios.iter().cloned().zip(texts).collect();

        let head = to_yaml(&Session {
            scenarios: List::default(),
            ..sound
        });
        let key = if self.written.is_empty() {
            ""
        } else {
            SCENARIOS
        };
        let parts: Vec<&str> = [&*head, key]
            .into_iter()
            .chain(self.written.iter().map(|(_, text)| &**text))
            .collect();
        thread::yield_now();
        parts.concat()
    }
}

/// One scenario as it stands in the file.
fn entry(scenario: &Scenario) -> String {
    thread::yield_now();
    let alone = Session {
        scenarios: List::from_iter([scenario.clone()]),
        ..Session::default()
    };
    yaml::write(&alone).split_off(SCENARIOS.len())
}

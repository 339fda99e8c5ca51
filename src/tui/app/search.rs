//! Search goes through the pages themselves, so that whatever can be typed can be found, and nothing hidden is.

use std::collections::{HashSet, VecDeque};

use super::App;
use crate::tui::{
    command::Command,
    page::{Context, Facts, Page, Pick, Picker, Preferences},
    screen::{Place, Screen},
    screens,
};

impl App {
    /// Visits every page that can be reached in every scenario, the one on screen first.
    pub fn each_page(&self, mut visit: impl FnMut(&Context<'_>, &Place, &Page)) {
        let preferences = Preferences { folded: Default::default(), ..self.preferences.clone() };
        let others = self.session.scenarios.iter().filter(|scenario| scenario.id != self.place().scenario);
        let mut seen: HashSet<Screen> = HashSet::new();
        for scenario in std::iter::once(self.scenario()).chain(others) {
            let facts = Facts::default();
            let context = Context { scenario, facts: &facts, preferences: &preferences, ..self.context() };
            let named = Command::ALL.iter().filter_map(|command| command.declaration().screen.clone());
            let mut pending: VecDeque<Screen> = named.collect();
            seen.retain(Screen::is_of_the_study);
            while let Some(screen) = pending.pop_front() {
                if screen.only_repeats_others() || !seen.insert(screen.clone()) {
                    continue;
                }
                if let Some(page) = screens::page(&context, &screen) {
                    pending.extend(page.rows.iter().filter_map(|row| row.link.clone()));
                    visit(&context, &Place { scenario: scenario.id.clone(), screen }, &page);
                }
            }
        }
    }

    pub(super) fn open_search(&mut self) {
        let mut picks = Vec::new();
        self.each_page(|context, place, page| {
            let rows = page.rows.iter().filter(|row| row.link.is_none());
            let fields = rows.flat_map(|row| {
                let reason = row.reason.as_ref().map(|reason| &reason.field);
                row.field.iter().chain(reason).map(move |field| (row, field))
            });
            for (row, field) in fields.filter(|(_, field)| !field.text.is_empty()) {
                let (target, key) = (place.clone(), row.key.clone());
                let elsewhere =
                    (place.scenario != self.place().scenario).then(|| format!("{}: ", context.scenario.label()));
                let pick = Pick::new(&field.text, move |workshop| workshop.jump(target.clone(), &key));
                let place = format!("{}{}: {}", elsewhere.unwrap_or_default(), page.title, field.name);
                picks.push(pick.note(&field.name).help(place).help(&field.text));
            }
        });
        self.pick(Picker { opened_by: Some(Command::Search), ..Picker::new("Search the session", picks).by_words() });
    }
}

//! Search goes through the pages themselves, so that whatever can be typed can be found, and nothing hidden is.

use std::collections::{HashSet, VecDeque};

use super::App;
use crate::{
    model::Id,
    tui::{
        command::Command,
        editor::Editor,
        page::{Context, Facts, Field, Page, Pick, Picker, Preferences, Row},
        screen::{Place, Screen},
        screens,
    },
};

/// The last search, so that it can be stepped through.
#[derive(Clone)]
pub struct Searched {
    pub query: String,
    /// The place, among the hits, of the one that was last gone to.
    hit: usize,
    /// The scenario that it was begun in.
    from: Id,
}

impl App {
    /// Visits every page that can be reached in every scenario, the one on screen first.
    pub fn each_page(&self, mut visit: impl FnMut(&Context<'_>, &Place, &Page)) {
        let preferences = Preferences {
            folded: Default::default(),
            ..self.preferences.clone()
        };
        let others = self
            .session
            .scenarios
            .iter()
            .filter(|scenario| scenario.id != self.place().scenario);
        let mut seen: HashSet<Screen> = HashSet::new();
        for scenario in std::iter::once(self.scenario()).chain(others) {
            let facts = Facts::default();
            let context = Context {
                scenario,
                facts: &facts,
                preferences: &preferences,
                ..self.context()
            };
            let named = Command::ALL
                .iter()
                .filter_map(|command| command.declaration().screen.clone());
            let mut pending: VecDeque<Screen> = named.collect();
            pending.extend(screens::data::answers::forms(scenario));
            seen.retain(Screen::is_of_the_study);
            while let Some(screen) = pending.pop_front() {
                if screen.only_repeats_others() || !seen.insert(screen.clone()) {
                    continue;
                }
                if let Some(page) = screens::page(&context, &screen) {
                    pending.extend(page.rows.iter().filter_map(|row| row.link.clone()));
                    visit(
                        &context,
                        &Place {
                            scenario: scenario.id.clone(),
                            screen,
                        },
                        &page,
                    );
                }
            }
        }
    }

    /// Visits every field that has text, once.
    pub(super) fn each_field(
        &self,
        mut visit: impl FnMut(&Context<'_>, &Place, &Page, &Row, &Field),
    ) {
        self.each_page(|context, place, page| {
            for row in page.rows.iter().filter(|row| row.link.is_none()) {
                let fields = row
                    .field
                    .iter()
                    .chain(row.reason.as_ref().map(|reason| &reason.field));
                for field in fields.filter(|field| !field.text.is_empty()) {
                    visit(context, place, page, row, field);
                }
            }
        });
    }

    /// The scenario that the search began in comes first, so that a hit keeps its number when it leads to another.
    fn search_picker(&self, query: &str) -> Picker {
        let mut picks: Vec<(Option<usize>, Pick)> = Vec::new();
        self.each_field(|context, place, page, row, field| {
            let target = place.clone();
            let key = row.key.clone();
            let elsewhere = (place.scenario != self.place().scenario)
                .then(|| format!("{}: ", context.scenario.label()));
            let pick = Pick::new(&field.text, move |workshop| {
                workshop.jump(target.clone(), &key)
            });
            let elsewhere = elsewhere.unwrap_or_default();
            let told = format!("{elsewhere}{}: {}", page.title, field.name);
            let note = format!("{elsewhere}{}", field.name);
            let scenario = self
                .session
                .scenarios
                .position(&place.scenario)
                .filter(|_| !place.screen.is_of_the_study());
            picks.push((scenario, pick.note(&note).help(told).help(&field.text)));
        });
        let first = self
            .searched
            .as_ref()
            .map_or(&self.place().scenario, |searched| &searched.from);
        let first = self.session.scenarios.position(first);
        picks.sort_by_key(|(scenario, _)| (*scenario != first, *scenario));
        let picker = Picker::new(
            "Search the session",
            picks.into_iter().map(|(_, pick)| pick),
        );
        let mut picker = Picker {
            opened_by: Some(Command::Search),
            query: Editor::new(query),
            ..picker.by_words()
        };
        picker.narrow();
        picker
    }

    pub(super) fn open_search(&mut self) {
        let here = self.place().scenario.clone();
        let last = self.searched.as_mut().map(|searched| {
            searched.from = here;
            searched.query.clone()
        });
        let mut picker = self.search_picker(&last.unwrap_or_default());
        // Left in the box, words that no longer match would be filed as a note.
        if picker.shown.is_empty() {
            picker = self.search_picker("");
        }
        picker.query.selected = true;
        self.pick(picker);
    }

    pub(super) fn remember_search(&mut self, query: &str, hit: usize) {
        self.searched = Some(Searched {
            query: query.into(),
            hit,
            from: self.place().scenario.clone(),
        });
    }

    /// Goes round from the last hit to the first, and back.
    pub(super) fn step_through_hits(&mut self, by: isize) {
        self.close_layers();
        let Some(Searched { query, hit, from }) = self.searched.clone() else {
            return self.open_search();
        };
        let picker = self.search_picker(&query);
        let hits = picker.shown.len();
        let hit = (hit + hits)
            .saturating_add_signed(by)
            .checked_rem(hits)
            .unwrap_or(0);
        let Some(pick) = picker.option(hit) else {
            return self.say(format!("Nothing holds \"{query}\" now."));
        };
        (pick.run)(self);
        self.say(format!(
            "Hit {} of {hits} for \"{query}\". F3 goes on, F4 back.",
            hit + 1
        ));
        self.searched = Some(Searched { query, hit, from });
    }
}

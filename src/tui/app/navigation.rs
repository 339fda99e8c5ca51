//! Where the user is, and how they got there.

use std::collections::HashMap;

use super::{App, built::Built};
use crate::{
    model::Id,
    tui::{
        page::{Facts, Layout, Page, Revealed, Row},
        screen::{Place, Screen, Step},
    },
};

/// How many screens back Esc can go.
const TRAIL: usize = 30;

/// The selected row of one screen.
#[derive(Clone, Debug, Default)]
pub struct Cursor {
    /// The row's key, which wins over `index` while the row exists.
    pub key: String,
    pub index: usize,
    /// The first row on screen.
    pub top: usize,
}

/// The screen on show, the way back, and what has been built for it.
pub struct Navigation {
    pub place: Place,
    pub trail: Vec<Place>,
    /// A run of levels has sent the cursor back for their reasons, and it has not been moved since.
    pub collecting_reasons: bool,
    /// The screen that Esc has just left, whose row gets the cursor.
    left: Option<Screen>,
    cursors: HashMap<Place, Cursor>,
    pub(super) built: Built,
}

impl Navigation {
    pub fn at(place: Place) -> Self {
        Self {
            place,
            trail: Vec::new(),
            collecting_reasons: false,
            left: None,
            cursors: HashMap::new(),
            built: Built::default(),
        }
    }

    pub fn forget_page(&mut self) {
        self.built = Built::default();
    }

    pub fn selected_key(&self) -> String {
        self.cursors
            .get(&self.place)
            .map(|cursor| cursor.key.clone())
            .unwrap_or_default()
    }
}

/// The selectable row nearest to `index`, looking first in the given direction.
fn nearest_row(rows: &[Row], index: usize, forwards: bool) -> Option<usize> {
    let index = index.min(rows.len().checked_sub(1)?);
    let after = || (index..rows.len()).find(|index| rows[*index].is_selectable());
    let before = || (0..=index).rfind(|index| rows[*index].is_selectable());
    if forwards {
        after().or_else(before)
    } else {
        before().or_else(after)
    }
}

impl App {
    pub fn place(&self) -> &Place {
        &self.navigation.place
    }

    /// The cursor as it was last put, which may be on a row that has moved since.
    pub fn cursor(&self) -> Cursor {
        self.navigation
            .cursors
            .get(self.place())
            .cloned()
            .unwrap_or_default()
    }

    pub fn cursor_mut(&mut self) -> &mut Cursor {
        self.navigation
            .cursors
            .entry(self.navigation.place.clone())
            .or_default()
    }

    /// Puts the cursor on its row of a page that has changed. If what the page showed is gone, this first falls back
    /// to a screen that exists.
    pub fn settle_on_page(&mut self) {
        while !self.navigation.built.is_settled {
            self.leave_a_deleted_scenario();
            if self.existing_page().is_none() {
                self.back();
                continue;
            }
            self.put_cursor(&self.page(), self.selected_index(), true);
            self.navigation.left = None;
            self.navigation.built.is_settled = true;
        }
    }

    fn leave_a_deleted_scenario(&mut self) {
        let Some(first) = self
            .session
            .scenarios
            .at(0)
            .filter(|_| self.scenario().id.is_empty())
        else {
            return;
        };
        let screen = match self.place().screen {
            Screen::Scenarios => Screen::Scenarios,
            _ => Screen::Overview,
        };
        self.arrive(Place {
            scenario: first.id.clone(),
            screen,
        });
    }

    /// The place of the cursor among the rows of the page.
    pub fn selected_index(&self) -> usize {
        let cursor = self.cursor();
        if self.navigation.built.is_settled {
            return cursor.index;
        }
        let page = self.page();
        let wanted = if cursor.key.is_empty() {
            page.start.as_ref()
        } else {
            Some(&cursor.key)
        };
        let index = page
            .rows
            .iter()
            .position(|row| Some(&row.key) == wanted)
            .unwrap_or(cursor.index);
        // `[` and `]` may have led from the item that was opened to another.
        let left = &self.navigation.left;
        let leads_there = |row: &Row| left.is_some() && row.link == *left;
        let moved = page
            .rows
            .iter()
            .position(leads_there)
            .filter(|_| !page.rows.get(index).is_some_and(leads_there));
        nearest_row(&page.rows, moved.unwrap_or(index), true).unwrap_or(cursor.index)
    }

    fn put_cursor(&mut self, page: &Page, index: usize, forwards: bool) {
        if let Some(index) = nearest_row(&page.rows, index, forwards) {
            let cursor = self.cursor_mut();
            cursor.index = index;
            cursor.key.clone_from(&page.rows[index].key);
            let is_left_behind = |revealed: &mut Revealed| matches!(revealed, Revealed::Words { row, .. } if *row != page.rows[index].key);
            self.preferences.revealed.take_if(is_left_behind);
        }
    }

    pub fn selected_row(&self) -> Option<Row> {
        self.page()
            .rows
            .get(self.selected_index())
            .filter(|row| row.is_selectable())
            .cloned()
    }

    /// The screen that the row under the cursor leads to.
    pub fn previewed(&self) -> Option<Screen> {
        self.page()
            .rows
            .get(self.selected_index())?
            .previewed()
            .cloned()
    }

    /// Moves by this many rows, and says whether the cursor moved.
    pub fn step_cursor(&mut self, by: isize) -> bool {
        self.settle_on_page();
        self.navigation.collecting_reasons = false;
        let page = self.page();
        let from = self.selected_index();
        let last_top = if page.layout == Layout::Reader {
            page.rows.len().saturating_sub(self.page_lines())
        } else {
            usize::MAX
        };
        self.put_cursor(&page, from.saturating_add_signed(by).min(last_top), by > 0);
        self.selected_index() != from
    }

    pub(super) fn forget_cursor(&mut self, screen: Screen) {
        self.navigation.cursors.remove(&self.here(screen));
        self.navigation.forget_page();
    }

    /// The lines that a page key moves by.
    pub fn page_lines(&self) -> usize {
        self.room.lines.saturating_sub(6).max(1)
    }

    /// Puts the cursor on the row with this key, once there is one.
    pub fn select(&mut self, key: &str) {
        key.clone_into(&mut self.cursor_mut().key);
        self.navigation.collecting_reasons = false;
        self.navigation.left = None;
        self.navigation.forget_page();
    }

    fn arrive(&mut self, place: Place) {
        if place.scenario != self.place().scenario {
            self.facts = Facts::default();
        }
        // On another screen it may well be someone else who speaks, or the facilitator.
        self.preferences
            .speaker
            .take_if(|_| place != self.navigation.place);
        self.preferences.revealed = None;
        self.navigation.place = place;
        self.navigation.collecting_reasons = false;
        self.navigation.left = None;
        self.navigation.forget_page();
    }

    fn here(&self, screen: Screen) -> Place {
        Place {
            scenario: self.place().scenario.clone(),
            screen,
        }
    }

    /// Opens a screen; Esc comes back.
    pub fn go(&mut self, screen: Screen) {
        self.jump(self.here(screen), "");
    }

    pub fn jump(&mut self, place: Place, row: &str) {
        let Navigation {
            trail,
            place: current,
            ..
        } = &mut self.navigation;
        trail.push(current.clone());
        // Coming round to a screen on the trail closes the loop, so that Esc never goes in circles.
        trail.truncate(
            trail
                .iter()
                .position(|earlier| *earlier == place)
                .unwrap_or(trail.len()),
        );
        trail.drain(..trail.len().saturating_sub(TRAIL));
        self.arrive(place);
        if !row.is_empty() {
            self.select(row);
        }
    }

    /// Opens a screen beside this one; Esc goes where it would have gone from here.
    pub fn replace(&mut self, screen: Screen) {
        self.arrive(self.here(screen));
    }

    pub fn go_to_step(&mut self, step: Step) {
        self.navigation.trail.clear();
        self.replace(step.screen());
    }

    pub fn switch_scenario(&mut self, scenario: Id, screen: Screen) {
        self.navigation.trail.clear();
        self.arrive(Place { scenario, screen });
    }

    pub fn back(&mut self) {
        let above = self.here(self.place().screen.above());
        let left = self.place().screen.clone();
        let place = self.navigation.trail.pop().unwrap_or(above);
        self.arrive(place);
        self.navigation.left = Some(left);
    }
}

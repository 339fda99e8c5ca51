//! Where the user is, how they got there, and the page that shows it.

use std::{collections::HashMap, rc::Rc};

use super::App;
use crate::{
    model::Id,
    tui::{
        page::{Context, Facts, Layout, Page, Para, Revealed, Row},
        screen::{Place, Screen, Step},
        screens::{self, progress::Progress},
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

/// A page that was built to be shown in small.
struct Preview {
    screen: Screen,
    width: usize,
    page: Option<Rc<Page>>,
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
    /// Kept until something changes, so that a typed key costs no analysis.
    page: Option<Rc<Page>>,
    detail: Option<(usize, Rc<[Para]>)>,
    preview: Option<Preview>,
    progress: Option<Rc<Progress>>,
}

impl Navigation {
    pub fn at(place: Place) -> Self {
        Self {
            place,
            trail: Vec::new(),
            collecting_reasons: false,
            left: None,
            cursors: HashMap::new(),
            page: None,
            detail: None,
            preview: None,
            progress: None,
        }
    }

    pub fn forget_page(&mut self) {
        self.page = None;
        self.detail = None;
        self.preview = None;
        self.progress = None;
    }

    pub fn has_a_live_preview(&self) -> bool {
        self.preview
            .as_ref()
            .and_then(|preview| preview.page.as_ref())
            .is_some_and(|page| page.live)
    }

    pub fn built_page(&self) -> Option<&Page> {
        self.page.as_deref()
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

    pub fn cursor_mut(&mut self) -> &mut Cursor {
        self.navigation
            .cursors
            .entry(self.navigation.place.clone())
            .or_default()
    }

    /// The page on screen. If what it showed is gone, this falls back to a screen that exists.
    pub fn page(&mut self) -> Rc<Page> {
        loop {
            if let Some(page) = &self.navigation.page {
                return Rc::clone(page);
            }
            if let Some(first) = self
                .session
                .scenarios
                .at(0)
                .filter(|_| self.scenario().id.is_empty())
            {
                let screen = if self.place().screen == Screen::Scenarios {
                    Screen::Scenarios
                } else {
                    Screen::Overview
                };
                self.arrive(Place {
                    scenario: first.id.clone(),
                    screen,
                });
            }
            match screens::page(&self.context(), &self.place().screen) {
                Some(page) => {
                    let left = self.navigation.left.take();
                    let cursor = self.cursor_mut();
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
                    let leads_there = |row: &Row| left.is_some() && row.link == left;
                    let moved = page
                        .rows
                        .iter()
                        .position(leads_there)
                        .filter(|_| !page.rows.get(index).is_some_and(leads_there));
                    self.put_cursor(&page, moved.unwrap_or(index), true);
                    self.navigation.page = Some(Rc::new(page));
                }
                None => self.back(),
            }
        }
    }

    fn put_cursor(&mut self, page: &Page, index: usize, forwards: bool) {
        if let Some(index) = nearest_row(&page.rows, index, forwards) {
            let cursor = self.cursor_mut();
            (cursor.index, cursor.key) = (index, page.rows[index].key.clone());
            let is_left_behind = |revealed: &mut Revealed| matches!(revealed, Revealed::Words { row, .. } if *row != page.rows[index].key);
            self.preferences.revealed.take_if(is_left_behind);
        }
    }

    pub fn selected_row(&mut self) -> Option<Row> {
        let page = self.page();
        page.rows
            .get(self.cursor_mut().index)
            .filter(|row| row.is_selectable())
            .cloned()
    }

    pub fn detail(&mut self) -> Rc<[Para]> {
        let page = self.page();
        let index = self.cursor_mut().index;
        match &self.navigation.detail {
            Some((shown, paras)) if *shown == index => Rc::clone(paras),
            _ => {
                let paras: Rc<[Para]> = page
                    .rows
                    .get(index)
                    .map(|row| row.paras(&self.context()))
                    .unwrap_or_default()
                    .into();
                self.navigation.detail = Some((index, Rc::clone(&paras)));
                paras
            }
        }
    }

    /// The screen that the row under the cursor leads to.
    pub fn previewed(&mut self) -> Option<Screen> {
        self.page()
            .rows
            .get(self.cursor_mut().index)?
            .previewed()
            .cloned()
    }

    /// Its page, built for this width.
    pub fn preview(&mut self, screen: &Screen, width: usize) -> Option<Rc<Page>> {
        if self
            .navigation
            .preview
            .as_ref()
            .is_none_or(|held| held.screen != *screen || held.width != width)
        {
            let page = screens::page(
                &Context {
                    width,
                    columns: width,
                    ..self.context()
                },
                screen,
            )
            .map(Rc::new);
            self.navigation.preview = Some(Preview {
                screen: screen.clone(),
                width,
                page,
            });
        }
        self.navigation.preview.as_ref()?.page.clone()
    }

    pub fn progress(&mut self) -> Rc<Progress> {
        let progress = self
            .navigation
            .progress
            .take()
            .unwrap_or_else(|| Rc::new(Progress::of(&self.context())));
        Rc::clone(self.navigation.progress.insert(progress))
    }

    /// Moves by this many rows, and says whether the cursor moved.
    pub fn step_cursor(&mut self, by: isize) -> bool {
        self.navigation.collecting_reasons = false;
        let page = self.page();
        let from = self.cursor_mut().index;
        let last_top = if page.layout == Layout::Reader {
            page.rows.len().saturating_sub(self.page_lines())
        } else {
            usize::MAX
        };
        self.put_cursor(&page, from.saturating_add_signed(by).min(last_top), by > 0);
        self.cursor_mut().index != from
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

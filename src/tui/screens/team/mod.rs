//! The screens of team work and the library.

use serde::{Deserialize, Serialize};

use super::Screen;
use crate::tui::page::{Context, Page};

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum TeamScreen {}

impl TeamScreen {
    pub fn above(&self) -> Screen {
        match *self {}
    }
}

pub fn page(_context: &Context<'_>, screen: &TeamScreen) -> Option<Page> {
    match *screen {}
}

/// Adds rows and actions to the other screens.
pub fn extend(_context: &Context<'_>, _screen: &Screen, page: Page) -> Page {
    page
}

pub fn by_name() -> Vec<(&'static str, Screen)> {
    Vec::new()
}

impl TeamScreen {
    pub fn only_repeats_others(&self) -> bool {
        match *self {}
    }

    pub fn is_safe_when_blind(&self) -> bool {
        match *self {}
    }
}

pub fn consensus_of(event: &crate::model::Id) -> Screen {
    Screen::Worksheet(event.clone())
}

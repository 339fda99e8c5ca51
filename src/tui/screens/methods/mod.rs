//! The screens of the methods other than Petro-HRA.

use serde::{Deserialize, Serialize};

use super::Screen;
use crate::tui::page::{Context, Page};

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum MethodScreen {}

impl MethodScreen {
    pub fn above(&self) -> Screen {
        match *self {}
    }
}

pub fn page(_context: &Context<'_>, screen: &MethodScreen) -> Option<Page> {
    match *screen {}
}

/// Adds rows and actions to the other screens.
pub fn extend(_context: &Context<'_>, _screen: &Screen, page: Page) -> Page {
    page
}

pub fn by_name() -> Vec<(&'static str, Screen)> {
    Vec::new()
}

/// Where a finding about the other methods' tools leads.
pub fn home() -> Screen {
    Screen::Score
}

/// The worksheet of an event that Petro-HRA does not score, if its method has one.
pub fn worksheet(_context: &Context<'_>, _event: &crate::model::Event) -> Option<Page> {
    None
}

/// How such an event would be judged with a measure in place, if its method has a worksheet for that.
pub fn what_if(
    _context: &Context<'_>,
    _measure: &crate::model::Measure,
    _event: &crate::model::Event,
) -> Option<Page> {
    None
}

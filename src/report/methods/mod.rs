//! The sections of the methods other than Petro-HRA.

use super::contents::{Case, Study};
use super::document::Block;
use crate::model::Event;

/// Follows the event's worksheet, under its heading of level 3. Use minor headings.
pub fn event(_case: &Case, _event: &Event) -> Vec<Block> {
    Vec::new()
}

/// Follows the scenario's worksheets. Start with a heading of level 2.
pub fn scenario(_case: &Case) -> Vec<Block> {
    Vec::new()
}

/// Follows the last scenario. Start with a heading of level 1.
pub fn study(_study: &Study) -> Vec<Block> {
    Vec::new()
}

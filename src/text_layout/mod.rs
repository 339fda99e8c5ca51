//! Figures drawn with characters, for the screen and for text reports. None relies on colour.

pub(crate) mod bars;
pub(crate) mod digits;
pub(crate) mod event_tree;
pub(crate) mod gantt;
pub(crate) mod hierarchy;
pub(crate) mod line_breaks;
pub(crate) mod ranges;
pub mod text;

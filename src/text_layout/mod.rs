//! Figures drawn with characters, for the screen and for text reports. None relies on colour.

pub mod bars;
pub mod digits;
pub mod event_tree;
pub mod gantt;
pub mod hierarchy;
pub mod line_breaks;
pub mod ranges;
pub mod text;

//! Timeline, trees, checks and reduction: pure functions of the session.

pub mod trees;

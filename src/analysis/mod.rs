//! Timeline, trees, checks and reduction: pure functions of the session.

pub(crate) mod abbreviations;
pub(crate) mod acceptance;
pub(crate) mod agenda;
pub mod checks;
pub mod cross_checks;
pub mod evidence;
pub(crate) mod magnitude;
pub(crate) mod methods_used;
pub(crate) mod overview;
pub mod reduction;
pub(crate) mod runs;
pub(crate) mod sensitivity;
pub mod sign_off;
pub(crate) mod status;
pub mod team;
pub mod time_level;
pub mod timeline;
pub(crate) mod tools;
pub mod trees;
pub mod uncertainty;
pub(crate) mod unsettled;
mod value_tree;

//! Timeline, trees, checks and reduction: pure functions of the session.

pub mod abbreviations;
pub mod acceptance;
pub mod agenda;
pub mod checks;
pub mod cross_checks;
pub mod evidence;
pub mod magnitude;
pub mod methods_used;
pub mod overview;
pub mod reduction;
pub mod runs;
pub mod sensitivity;
pub mod sign_off;
pub mod status;
pub mod team;
pub mod time_level;
pub mod timeline;
pub mod tools;
pub mod trees;
pub mod uncertainty;
pub mod unsettled;
mod value_tree;

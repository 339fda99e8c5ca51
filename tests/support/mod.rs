//! What the unit tests and the integration tests share.
#![allow(dead_code, unused_imports, reason = "each kind of test uses a part")]

pub mod methods;
pub mod team;
pub mod trees;

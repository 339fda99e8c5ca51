//! The Open-PSA Model Exchange Format, which QRA tools read and write.

mod adopt;
mod common_cause;
mod definitions;
mod expression;
mod formula;
mod functions;
mod read;
mod sequences;
mod write;

pub use read::{Model, Source, read};
pub use write::{Values, write};

/// The attributes in which an export says what the format has no place for.
mod attribute {
    pub const PROGRAM: &str = "written-by";
    pub const HUMAN: &str = "human";
    pub const PROVISIONAL: &str = "provisional";
}

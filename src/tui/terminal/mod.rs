//! The terminal and the process: input, output, signals. It knows nothing of sessions.

mod program;

pub use program::{Input, Key, Program};

//! The terminal and the process: input, output, signals. It knows nothing of sessions.

#[cfg(any(test, not(unix)))]
mod console_keys;
mod decoder;
pub(crate) mod keys;

mod byte_backend;
mod message;
mod output;
mod program;
mod run;
mod sequence;
#[cfg_attr(unix, path = "source_unix.rs")]
#[cfg_attr(not(unix), path = "source_console.rs")]
mod source;

pub use byte_backend::ByteBackend;
pub use decoder::Decoder;
pub use program::{Input, Program};
pub use run::{Link, is_interactive, run};

pub use super::{
    key::{Key, Mouse},
    look::Look,
};

#[cfg(test)]
mod tests;

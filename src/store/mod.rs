//! Session files: reading them, and keeping them safe.

mod atomic;
mod encoding;
mod error;
mod file;
pub mod recent;
pub mod starters;

pub use atomic::write_atomically;
pub use encoding::decode;
pub use error::Error;
pub use file::{LARGEST, create, load, parse, read, to_yaml};
pub use recent::state_folder;

//! Session files: reading them, and keeping them safe.

mod atomic;
mod autosave;
mod durable;
mod encoding;
mod error;
mod file;
mod house_style;
pub mod library;
pub mod pictures;
pub mod recent;
pub mod starters;

pub use atomic::write_atomically;
pub use autosave::{
    Autosaver, Follower, Onlooker, Sight, Status, Version, Waker, contribute,
    has_waiting_contributions, last_place,
};
pub use encoding::{EncodingError, decode, utf8_or_western};
pub use error::Error;
pub use file::{LARGEST, create, load, parse, read, to_yaml};
pub use house_style::HouseStyle;
pub use pictures::StudyFolder;
pub use recent::state_folder;

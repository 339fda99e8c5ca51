//! The workshop, driven by keys.

mod any_keys;
#[cfg(unix)]
mod day;
mod definition;
mod editing;
mod entry_line;
mod frame;

mod interviews;
mod manual;
mod modelling;
mod mouse;
mod moving_text;
mod picture;
mod rework;
pub mod rig;
mod room;
mod scoring;
mod screens;
#[cfg(unix)]
mod scribe;
pub mod sentences;
mod tasks;
mod timing;
mod voices;
#[cfg(unix)]
mod whole;

//! The workshop, driven by keys.

mod any_keys;
#[cfg(unix)]
mod day;
mod definition;
mod editing;
mod entry_line;
mod frame;
mod imports;
mod interviews;
mod manual;
mod modelling;
mod moving_text;
mod rework;
pub mod rig;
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

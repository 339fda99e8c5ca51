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
mod rework;
pub mod rig;
mod scoring;
mod screens;
pub mod sentences;
mod tasks;
mod timing;
#[cfg(unix)]
mod whole;

//! The workshop, driven by keys.

mod any_keys;
mod definition;
mod editing;
mod frame;
mod interviews;
mod manual;
mod modelling;
pub mod rig;
mod scoring;
mod screens;
mod tasks;
mod timing;
#[cfg(unix)]
mod whole;

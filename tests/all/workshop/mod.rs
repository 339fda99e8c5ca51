//! The workshop, driven by keys.
#![allow(dead_code)]

pub mod rig;

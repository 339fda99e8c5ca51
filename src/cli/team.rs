//! The commands for team work and reuse.

use std::io::Write;

use super::{Failure, Verdict};

#[derive(clap::Subcommand)]
pub enum Command {}

pub fn run(command: Command, _out: &mut dyn Write) -> Result<Verdict, Failure> {
    match command {}
}

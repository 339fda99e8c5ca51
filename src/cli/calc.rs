//! `hra calc`.

use std::{
    io::{self, Write},
    path::PathBuf,
};

use super::Failure;
use crate::{
    analysis::{timeline::schedule, tools::tool_results, trees::solve},
    exchange,
    methods::Quantity,
    model::{Scenario, Session, figure, privacy},
    sketch::{event_tree, text::ascii_glyph},
    store,
};

#[derive(clap::Args)]
pub struct Args {
    /// The session file
    file: PathBuf,
    /// Print JSON, in seconds and at full precision
    #[arg(long)]
    json: bool,
}

pub fn print_working(quantity: &Quantity, indent: &str, out: &mut dyn Write) -> io::Result<()> {
    let gaps = quantity.gaps.iter().map(|gap| format!("Provisional: {gap}"));
    let mut lines = quantity.working.lines().map(str::to_owned).chain(gaps).chain(quantity.caveats.iter().cloned());
    lines.try_for_each(|line| writeln!(out, "{indent}{line}"))
}

fn print_scenario(session: &Session, scenario: &Scenario, ascii: bool, out: &mut dyn Write) -> io::Result<()> {
    let (solution, schedule) = (solve(session, scenario), schedule(scenario));
    writeln!(out, "\n{}\n  Failure probability: {}", scenario.title.or(&scenario.id), solution.failure.shown())?;
    if let Some(frequency) = solution.failure_frequency {
        writeln!(
            out,
            "  Failures a year: {}{}",
            figure(frequency),
            if solution.failure.is_provisional() { " provisional" } else { "" }
        )?;
    }
    print_working(&solution.failure, "    ", out)?;
    for (event, quantity) in scenario.events.iter().zip(&solution.events) {
        writeln!(out, "  {}: {}", event.label(), quantity.shown())?;
        print_working(quantity, "    ", out)?;
    }
    for tool in tool_results(session, scenario) {
        writeln!(out, "  {}: {}", tool.name, tool.quantity.shown())?;
        print_working(&tool.quantity, "    ", out)?;
    }
    if !solution.branches.is_empty() {
        writeln!(out)?;
        for line in event_tree::chart(scenario, &solution, 78) {
            writeln!(
                out,
                "  {}",
                line.chars().map(|glyph| ascii_glyph(glyph).filter(|_| ascii).unwrap_or(glyph)).collect::<String>()
            )?;
        }
    }
    if schedule.required.is_some() || schedule.available.is_some() {
        writeln!(out, "\n  Time required (low/likely/high): {}", schedule.required_text())?;
        writeln!(out, "  Time available: {}", schedule.available.map_or("not set".into(), |time| time.to_string()))?;
    }
    match schedule.suggestion {
        Some(suggestion) => {
            writeln!(out, "  Suggested Time level: {}\n    {}", suggestion.level, suggestion.why)
        }
        None => Ok(()),
    }
}

pub fn run(Args { file, json }: Args, ascii: bool, out: &mut dyn Write) -> Result<(), Failure> {
    let session = store::load(&file)?;
    if json {
        return Ok(writeln!(out, "{:#}", exchange::results::json(&session))?);
    }
    let session = privacy::for_publication(&session);
    writeln!(
        out,
        "{}{}",
        session.title.or("Untitled study"),
        if session.illustrative { " (illustrative: not for decisions)" } else { "" }
    )?;
    Ok(session.scenarios.iter().try_for_each(|scenario| print_scenario(&session, scenario, ascii, out))?)
}

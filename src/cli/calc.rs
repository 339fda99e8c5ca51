//! `hra calc`.

use std::{
    io::{self, Write},
    path::PathBuf,
};

use crate::{
    analysis::{
        acceptance::Acceptance,
        reduction::Appraiser,
        timeline::schedule,
        tools::{beside_event, tool_results},
        trees::solve,
        uncertainty::{JudgedRange, PERCENTILES_ARE, Percentiles, sample},
    },
    exchange,
    methods::{Quantity, sheet::FurtherResult},
    model::{AnyError, Scenario, Session, figure, privacy},
    store,
    text_layout::{event_tree, text::ascii_glyph},
};

/// The arguments of `hra calc`.
#[derive(clap::Args)]
pub struct Args {
    /// The session file
    file: PathBuf,
    /// Print JSON, in seconds and at full precision
    #[arg(long)]
    json: bool,
    /// Add the percentiles of each scenario and event, by our default distributions
    #[arg(long)]
    uncertainty: bool,
}

pub fn print_working(quantity: &Quantity, indent: &str, out: &mut dyn Write) -> io::Result<()> {
    let gaps = quantity
        .flags
        .gaps
        .iter()
        .map(|gap| format!("Provisional: {gap}"));
    let mut lines = quantity
        .working
        .lines()
        .map(str::to_owned)
        .chain(gaps)
        .chain(quantity.caveats());
    lines.try_for_each(|line| writeln!(out, "{indent}{line}"))
}

fn print_percentiles(
    percentiles: Percentiles,
    is_provisional: bool,
    indent: &str,
    out: &mut dyn Write,
) -> io::Result<()> {
    let [median, mean] = [percentiles.median, percentiles.mean].map(Percentiles::figure);
    let middle = if percentiles.has_spread() {
        format!(" (median {median}, mean {mean})")
    } else {
        String::new()
    };
    writeln!(
        out,
        "{indent}5th to 95th percentile: {}{middle}",
        percentiles.shown(is_provisional)
    )
}

fn print_further(results: &[FurtherResult], out: &mut dyn Write) -> io::Result<()> {
    results.iter().try_for_each(|one| {
        writeln!(
            out,
            "    {}: {}",
            one.title,
            one.quantity.shown_with_its_limit()
        )
    })
}

fn print_scenario(
    session: &Session,
    scenario: &Scenario,
    ascii: bool,
    uncertainty: bool,
    out: &mut dyn Write,
) -> io::Result<()> {
    let solution = solve(session, scenario);
    let schedule = schedule(scenario);
    writeln!(
        out,
        "\n{}\n  Failure probability: {}",
        scenario.title.or(&scenario.id),
        solution.failure.shown()
    )?;
    if let Some(frequency) = solution.failure_frequency {
        writeln!(
            out,
            "  Failures a year: {}{}",
            figure(frequency),
            if solution.failure.is_provisional() {
                " provisional"
            } else {
                ""
            }
        )?;
    }
    print_working(&solution.failure, "    ", out)?;
    let is_provisional = solution.failure.is_provisional();
    let sampled = uncertainty.then(|| sample(session, scenario, &solution));
    if solution.failure.value.is_some() {
        writeln!(
            out,
            "  Judged range: {}",
            JudgedRange::of_total(scenario, &solution).shown(is_provisional)
        )?;
    }
    if let Some((sampled, total)) = sampled
        .as_ref()
        .and_then(|sampled| Some((sampled, sampled.total?)))
    {
        print_percentiles(total, is_provisional, "  ", out)?;
        sampled
            .caveat(scenario)
            .iter()
            .try_for_each(|caveat| writeln!(out, "    {caveat}"))?;
    }
    let appraiser = Appraiser::new(session, scenario, &solution);
    let chosen = appraiser.chosen();
    if let Some(acceptance) = Acceptance::of(scenario, &solution, chosen.as_ref()) {
        writeln!(out, "  Acceptance criterion {}", acceptance.shown())?;
    }
    for (place, (event, quantity)) in scenario.events.iter().zip(&solution.events).enumerate() {
        writeln!(out, "  {}: {}", event.label(), quantity.shown())?;
        print_working(quantity, "    ", out)?;
        if let range @ JudgedRange::Between { .. } = JudgedRange::of_event(event) {
            writeln!(
                out,
                "    Judged range: {}",
                range.shown(quantity.is_provisional())
            )?;
        }
        if let Some(own) = sampled
            .as_ref()
            .and_then(|sampled| sampled.events[place].percentiles)
        {
            print_percentiles(own, quantity.is_provisional(), "    ", out)?;
        }
        print_further(&beside_event(session, scenario, &solution, event), out)?;
    }
    for tool in tool_results(session, scenario) {
        writeln!(out, "  {}: {}", tool.name, tool.quantity.shown())?;
        print_working(&tool.quantity, "    ", out)?;
        print_further(&tool.parts, out)?;
    }
    for (measure, gain) in appraiser.ranked() {
        writeln!(out, "  Measure \"{}\": {}", measure.label(), gain.shown())?;
    }
    chosen
        .iter()
        .try_for_each(|gain| writeln!(out, "  The chosen measures together: {}", gain.shown()))?;
    if !solution.branches.is_empty() {
        writeln!(out)?;
        for line in event_tree::chart(scenario, &solution, 78) {
            writeln!(
                out,
                "  {}",
                line.chars()
                    .map(|glyph| ascii_glyph(glyph).filter(|_| ascii).unwrap_or(glyph))
                    .collect::<String>()
            )?;
        }
    }
    if schedule.required.is_some() || schedule.available.is_some() {
        writeln!(
            out,
            "\n  Time required (low/likely/high): {}",
            schedule.required_text()
        )?;
        writeln!(
            out,
            "  Time available: {}",
            schedule
                .available
                .map_or("not set".into(), |time| time.to_string())
        )?;
    }
    match schedule.suggestion {
        Some(suggestion) => {
            writeln!(
                out,
                "  Suggested Time level: {}\n    {}",
                suggestion.level, suggestion.why
            )
        }
        None => Ok(()),
    }
}

pub fn run(
    Args {
        file,
        json,
        uncertainty,
    }: Args,
    ascii: bool,
    out: &mut dyn Write,
) -> Result<(), AnyError> {
    let session = store::load(&file)?;
    if json {
        return Ok(writeln!(
            out,
            "{:#}",
            exchange::results::json(&session, uncertainty)
        )?);
    }
    let session = privacy::for_publication(&session);
    writeln!(
        out,
        "{}{}",
        session.title.or("Untitled study"),
        if session.illustrative {
            " (illustrative: not for decisions)"
        } else {
            ""
        }
    )?;
    session
        .scenarios
        .iter()
        .try_for_each(|scenario| print_scenario(&session, scenario, ascii, uncertainty, out))?;
    if uncertainty {
        writeln!(out, "\n{PERCENTILES_ARE}")?;
    }
    Ok(())
}

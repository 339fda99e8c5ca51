//! `hra compare`.

use std::{
    io::{self, Write},
    path::{Path, PathBuf},
};

use super::{error::TeamError, quoted};
use crate::{
    analysis::{
        team::{
            changes::{self, Change, Difference},
            consensus::{Panel, as_scoring, panels},
        },
        timeline::schedule,
        trees::{Solution, solve},
    },
    methods::Quantity,
    model::{AnyError, Choice, Psf, Scenario, Scoring, Session, privacy, significant},
    store,
    text_layout::text::count,
};

const FAR_APART: &str = "  ! more than 10x apart";

/// The arguments of `hra compare`.
#[derive(clap::Args)]
pub struct Args {
    /// One analyst's file, or the earlier revision
    a: PathBuf,
    /// The other's, or the later one. Without it, the independent scores within A are compared
    b: Option<PathBuf>,
}

/// A scenario as one file has it.
#[derive(Clone, Copy)]
struct Side<'a> {
    name: &'a str,
    session: &'a Session,
    scenario: &'a Scenario,
}

/// The independent scores of both files. With fewer than two, a file that has none speaks through its worksheets.
fn voices(sides: &[Side<'_>]) -> Vec<Scoring> {
    let mut voices: Vec<Scoring> = Vec::new();
    for scoring in sides.iter().flat_map(|side| side.scenario.scorings.iter()) {
        match voices.iter_mut().find(|held| held.id == scoring.id) {
            Some(held) if !scoring.worksheets.is_empty() => *held = scoring.clone(),
            Some(_) => {}
            None => voices.push(scoring.clone()),
        }
    }
    if voices.len() == 1 {
        let without = sides
            .iter()
            .filter(|side| side.scenario.scorings.is_empty());
        voices.extend(without.map(|side| as_scoring(side.scenario, side.name.into())));
    }
    voices
}

fn print_panel(panel: &Panel<'_>, with_agreed: bool, out: &mut dyn Write) -> io::Result<()> {
    let heps = panel.sheets.iter().zip(panel.heps());
    let heps: Vec<String> = heps
        .map(|((who, _), hep)| format!("{who} {}", hep.shown()))
        .collect();
    let flag = if panel.is_far_apart() { FAR_APART } else { "" };
    writeln!(
        out,
        "    {}: {}{flag}",
        panel.event.label(),
        heps.join(", ")
    )?;
    for psf in panel.differences() {
        writeln!(out, "      {}", psf.short())?;
        let own = panel
            .sheets
            .iter()
            .map(|(who, sheet)| (*who, sheet.rating(psf)));
        let outcome = if panel.agreed(psf).is_some() {
            "Agreed"
        } else {
            "On the worksheet"
        };
        let agreed = panel
            .standing(psf)
            .filter(|_| with_agreed)
            .map(|rating| (outcome, Some(rating)));
        for (who, rating) in own.chain(agreed) {
            let level = rating
                .and_then(|rating| rating.level)
                .map_or("not scored", Choice::label);
            let why = rating
                .filter(|rating| !rating.why.is_empty())
                .map(|rating| quoted(&rating.why));
            writeln!(
                out,
                "{}",
                format!("        {who}: {level}  {}", why.unwrap_or_default()).trim_end()
            )?;
        }
    }
    Ok(())
}

/// The events with most to discuss come first.
fn print_scores(
    title: &str,
    scenario: &Scenario,
    voices: &[Scoring],
    with_agreed: bool,
    out: &mut dyn Write,
) -> io::Result<()> {
    let mut panels = panels(scenario, &voices.iter().collect::<Vec<_>>());
    panels
        .sort_by_cached_key(|panel| (!panel.is_far_apart(), panel.differences().next().is_none()));
    let differing: usize = panels.iter().map(|panel| panel.differences().count()).sum();
    if !with_agreed && differing == 0 {
        return Ok(());
    }
    writeln!(
        out,
        "  {title}: they differ on {differing} of {} factors",
        panels.len() * Psf::ALL.len()
    )?;
    panels.retain(|panel| with_agreed || panel.differences().next().is_some());
    panels
        .iter()
        .try_for_each(|panel| print_panel(panel, with_agreed, out))
}

fn movement(old: Option<&Quantity>, new: Option<&Quantity>) -> String {
    let [was, is] = [old, new].map(|side| side.map_or("absent".into(), Quantity::shown));
    match old
        .and_then(|old| old.value)
        .zip(new.and_then(|new| new.value))
    {
        Some((old, new)) if old == new && was == is => format!("{is} in both"),
        Some((old, new)) if old > 0.0 && old != new => {
            format!("{was} -> {is} (x{})", significant(new / old, 3))
        }
        _ => format!("{was} -> {is}"),
    }
}

fn print_results(a: Side<'_>, b: Side<'_>, out: &mut dyn Write) -> io::Result<()> {
    let [old, new] = [a, b].map(|side| solve(side.session, side.scenario));
    let totals = old.failure.value.zip(new.failure.value);
    let far = totals.is_some_and(|(old, new)| crate::analysis::magnitude::far_apart(old, new));
    let flag = |far: bool| if far { FAR_APART } else { "" };
    writeln!(
        out,
        "  Total: {}{}",
        movement(Some(&old.failure), Some(&new.failure)),
        flag(far)
    )?;
    let yearly =
        |one: &Solution| Quantity::show(one.failure_frequency, one.failure.is_provisional());
    let required = [a, b].map(|side| schedule(side.scenario).required_text());
    for (name, [was, is]) in [
        ("Time required", required),
        ("Failures a year", [yearly(&old), yearly(&new)]),
    ] {
        if was != is {
            writeln!(out, "  {name}: {was} -> {is}")?;
        }
    }
    let [was, is] =
        [a, b].map(|side| crate::analysis::tools::tool_results(side.session, side.scenario));
    for tool in was.iter().chain(
        is.iter()
            .filter(|new| was.iter().all(|old| old.key != new.key)),
    ) {
        let [old, new] = [&was, &is].map(|tools| {
            tools
                .iter()
                .find(|one| one.key == tool.key)
                .map(|one| &one.quantity)
        });
        writeln!(out, "  {}: {}", tool.name, movement(old, new))?;
    }
    for shift in changes::shifts((a.scenario, &old), (b.scenario, &new)) {
        let label = shift.event.label();
        let far = shift.is_far_apart();
        writeln!(
            out,
            "  {label}: {}{}",
            movement(shift.old, shift.new),
            flag(far)
        )?;
        if shift.alone.is_some() {
            let unsure =
                old.failure.is_provisional() || shift.new.is_some_and(Quantity::is_provisional);
            writeln!(
                out,
                "    alone, this makes the total {}",
                Quantity::show(shift.alone, unsure)
            )?;
        }
    }
    Ok(())
}

fn print_changes(changes: &[Change], scenario: &str, out: &mut dyn Write) -> io::Result<()> {
    let own: Vec<&Change> = changes
        .iter()
        .filter(|change| change.scenario == scenario)
        .collect();
    if !own.is_empty() {
        writeln!(out, "  {}:", count(own.len(), "change"))?;
    }
    own.into_iter().try_for_each(
        |Change {
             place, difference, ..
         }| match difference {
            Difference::Added => writeln!(out, "    added {place}"),
            Difference::Removed => writeln!(out, "    removed {place}"),
            Difference::Moved => writeln!(out, "    moved {place}"),
            Difference::Changed(old, new) => {
                writeln!(out, "    {place}: {} -> {}", quoted(old), quoted(new))
            }
        },
    )
}

fn within_one(name: &str, session: &Session, out: &mut dyn Write) -> Result<(), AnyError> {
    let scored = || {
        session
            .scenarios
            .iter()
            .filter(|scenario| scenario.scorings.len() > 1)
    };
    if scored().next().is_none() {
        return Err(TeamError::NothingToCompare { name: name.into() }.into());
    }
    for scenario in scored() {
        writeln!(out, "\n{}", scenario.label())?;
        print_scores(
            "Independent scores",
            scenario,
            &voices(&[Side {
                name,
                session,
                scenario,
            }]),
            true,
            out,
        )?;
    }
    Ok(())
}

pub fn run(Args { a, b }: Args, out: &mut dyn Write) -> Result<(), AnyError> {
    let read = |path: &Path| {
        store::load(path).map(|session| (privacy::for_publication(&session), session))
    };
    let mark = |session: &Session| {
        if session.illustrative {
            " (illustrative: not for decisions)"
        } else {
            ""
        }
    };
    let (old, private) = read(&a)?;
    let Some(b) = b else {
        writeln!(out, "{}{}", a.display(), mark(&old))?;
        return within_one(&a.display().to_string(), &old, out);
    };
    let (mut new, other) = read(&b)?;
    writeln!(
        out,
        "A: {}{}\nB: {}{}",
        a.display(),
        mark(&old),
        b.display(),
        mark(&new)
    )?;
    // Two files begun from the same starter give their one scenario different ids.
    if let (Some(only), 1, 1) = (
        old.scenarios.at(0),
        old.scenarios.len(),
        new.scenarios.len(),
    ) {
        for scenario in new.scenarios.iter_mut() {
            scenario.id = only.id.clone();
        }
    }
    let changes = changes::between(&old, &new)?;
    for scenario in new.scenarios.iter() {
        writeln!(out, "\n{}", scenario.label())?;
        let Some(earlier) = old.scenarios.get(&scenario.id) else {
            writeln!(
                out,
                "  Only in B. Total: {}",
                solve(&new, scenario).failure.shown()
            )?;
            continue;
        };
        let sides = [
            Side {
                name: "A",
                session: &old,
                scenario: earlier,
            },
            Side {
                name: "B",
                session: &new,
                scenario,
            },
        ];
        let independent = voices(&sides);
        if independent.len() > 1 {
            print_scores("Independent scores", scenario, &independent, true, out)?;
        }
        print_results(sides[0], sides[1], out)?;
        let own = sides.map(|side| as_scoring(side.scenario, side.name.into()));
        print_scores("Worksheets", scenario, &own, false, out)?;
        print_changes(&changes, &scenario.id, out)?;
    }
    for gone in old
        .scenarios
        .iter()
        .filter(|scenario| new.scenarios.get(&scenario.id).is_none())
    {
        writeln!(
            out,
            "\n{}\n  Only in A. Total: {}",
            gone.label(),
            solve(&old, gone).failure.shown()
        )?;
    }
    if changes.iter().any(|change| change.scenario.is_empty()) {
        writeln!(out, "\nThe study as a whole")?;
        print_changes(&changes, "", out)?;
    }
    match (changes.is_empty(), private == other) {
        (true, true) => writeln!(out, "\nThe two are the same.")?,
        (true, false) => writeln!(
            out,
            "\nThey differ only in ids, the record of changes, or names and words that are withheld."
        )?,
        (false, _) => {}
    }
    Ok(())
}

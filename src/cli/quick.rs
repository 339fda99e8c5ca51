//! `hra quick`: one worksheet, with no file.

use std::{io::Write, path::PathBuf};

use super::{Interface, quick_error::SettingError, quick_method, workshop};
use crate::{
    analysis::{
        checks::{Rule, findings},
        trees::solve,
    },
    model::{
        AnyError, Choice, Event, Level, Method, Psf, Session, Stamp, Worksheet, parse_number,
        squash,
    },
    store,
    templates::petro_hra::{Multiplier, factor, grade},
    tui::{Opening, app::quick_session, screen::Screen},
};

/// The arguments of `hra quick`.
#[derive(clap::Args)]
pub struct Args {
    /// A level by name or by its multiplier, such as procedures=low-negative, training=5 or hmi=0,5;
    /// rest=nominal sets all the others. With none, the worksheet opens on screen
    #[arg(value_name = "PSF=LEVEL")]
    settings: Vec<String>,
    /// The method, if not Petro-HRA: heart, spar_h, slim, therp, human_factors, hepi or heie. Its settings
    /// are its own, such as task=F epc15=0.4; an unknown one lists them
    #[arg(long, value_name = "NAME")]
    method: Option<Method>,
    /// Also save it as a new session
    #[arg(long, short = 'o', visible_alias = "output", value_name = "FILE")]
    save: Option<PathBuf>,
}

fn no_such_level(psf: Psf, typed: &str) -> SettingError {
    let levels = factor(psf)
        .levels
        .iter()
        .map(|grade| format!("{} ({})", grade.level.key(), grade.multiplier));
    SettingError::UnknownLevel {
        psf,
        typed: typed.into(),
        levels: levels.collect(),
    }
}

/// A level by its name, or by its multiplier; x1 is nominal.
fn level_of(psf: Psf, typed: &str) -> Result<Level, SettingError> {
    let wanted = match parse_number(typed.trim().trim_start_matches(['x', 'X', '×'])) {
        Ok(times) => Multiplier::Times(times),
        Err(_) if ["certain", "hep1"].contains(&squash(typed).as_str()) => Multiplier::Certain,
        Err(_) => {
            return psf
                .accept(typed.parse().map_err(|_| no_such_level(psf, typed))?)
                .map_err(|_| no_such_level(psf, typed));
        }
    };
    factor(psf)
        .levels
        .iter()
        .find(|grade| grade.multiplier == wanted)
        .map(|grade| grade.level)
        .ok_or_else(|| no_such_level(psf, typed))
}

fn worksheet(settings: &[String]) -> Result<Worksheet, AnyError> {
    let mut sheet = Worksheet::default();
    let mut rest = None;
    for setting in settings {
        let (name, level) = setting
            .split_once('=')
            .ok_or_else(|| SettingError::NotALevel {
                setting: setting.into(),
            })?;
        if squash(name) == "rest" {
            rest = Some(level);
            continue;
        }
        let psf: Psf = name.parse()?;
        if sheet.level(psf).is_some() {
            return Err(SettingError::GivenTwice {
                key: psf.key().into(),
            }
            .into());
        }
        sheet.set(psf, Some(level_of(psf, level)?))?;
    }
    for (psf, level) in sheet
        .clone()
        .unscored()
        .filter_map(|psf| Some((psf, rest?)))
    {
        sheet.set(psf, Some(level_of(psf, level)?))?;
    }
    Ok(sheet)
}

fn print(session: &Session, ascii: bool, out: &mut dyn Write) -> Result<(), AnyError> {
    for scenario in session.scenarios.iter() {
        let solution = solve(session, scenario);
        for (event, quantity) in scenario.events.iter().zip(&solution.events) {
            writeln!(out, "HEP {} ({})\n", quantity.shown(), event.governing())?;
            let Some(sheet) = event.worksheet() else {
                quick_method::print(session, ascii, out)?;
                continue;
            };
            for &psf in Psf::ALL {
                let grade = sheet.level(psf).and_then(|level| grade(psf, level));
                let (level, times) = grade
                    .map_or(("not scored", Multiplier::Times(1.0)), |grade| {
                        (grade.level.label(), grade.multiplier)
                    });
                writeln!(out, "  {:<22}{level:<26}{times}", psf.short())?;
            }
            writeln!(out)?;
            super::calc::print_working(quantity, "  ", out)?;
        }
        let relevant = |rule: Rule| {
            ![
                Rule::MethodInput,
                Rule::Unscored,
                Rule::Unsubstantiated,
                Rule::Incomplete,
            ]
            .contains(&rule)
        };
        for finding in findings(session, scenario, &solution)
            .iter()
            .filter(|finding| relevant(finding.rule))
        {
            super::check::print_finding(finding, out)?;
        }
    }
    Ok(())
}

pub fn run(
    Args {
        settings,
        method,
        save,
    }: Args,
    interface: Interface,
    out: &mut dyn Write,
) -> Result<(), AnyError> {
    let date = Some(Stamp::now().date());
    let session = match method.filter(|method| *method != Method::PetroHra) {
        Some(method) => quick_method::session(method, &settings, date)?,
        None => quick_session(
            Event {
                petro_hra: Some(worksheet(&settings)?),
                ..Event::default()
            },
            date,
        ),
    };
    if let Some(file) = &save {
        store::create(file, &session)?;
    }
    if settings.is_empty() {
        return workshop(
            save.map_or_else(
                || Opening::Unfiled(Box::new(session), Screen::Worksheet("event".into())),
                Opening::File,
            ),
            interface,
            out,
        );
    }
    print(&session, interface.ascii, out)?;
    Ok(save.map_or(Ok(()), |file| {
        writeln!(out, "\nSaved as {}", file.display())
    })?)
}

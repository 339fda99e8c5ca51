//! `hra import`: task steps or fault trees into a session.

use std::{io::Write, path::PathBuf, sync::Arc};

use encoding_rs::Encoding;

use crate::{
    exchange::{
        import::{Options, Source},
        tasks::{ChoiceError, Role},
    },
    model::{AnyError, Ids, Item, Scenario, squash},
    store::{self, Autosaver, Status},
};

/// Why an option's value cannot be read.
#[derive(Debug, thiserror::Error)]
enum OptionError {
    #[error("use a name such as windows-1250, iso-8859-2 or macintosh")]
    Encoding,
    #[error("write COLUMN=KIND, where KIND is skip, {}", column_kinds())]
    Column,
}

/// The arguments of `hra import`.
#[derive(Debug, Default, clap::Args)]
pub struct Args {
    /// The session file
    pub file: PathBuf,
    /// Task steps (.docx, .xlsx, .csv, .tsv, .md, .txt, .opml, .mm) or fault trees (Open-PSA .xml)
    pub source: PathBuf,
    /// The id or title of the scenario to import into, if there are several
    #[arg(long, value_name = "ID")]
    pub scenario: Option<String>,
    /// The sheet to read, or the scenario within a sheet that has several
    #[arg(long, value_name = "NAME")]
    pub sheet: Option<String>,
    /// Say what a column holds, by heading or letter: --column Actor=who --column D=duration --column E=skip
    #[arg(long, value_name = "COLUMN=KIND", value_parser = column)]
    pub column: Vec<(String, Option<Role>)>,
    /// The encoding of a text file that is neither Unicode nor Windows-1252, such as windows-1250
    #[arg(long, value_name = "NAME", value_parser = encoding)]
    pub encoding: Option<&'static Encoding>,
    /// Let the file's gates and given probabilities replace those with the same ids
    #[arg(long)]
    pub replace: bool,
    /// The value of <system-mission-time> in an Open-PSA file
    #[arg(long, value_name = "HOURS", value_parser = super::tree::hours)]
    pub mission_time: Option<f64>,
    /// Show what would be imported, and change nothing
    #[arg(long)]
    pub dry_run: bool,
}

fn encoding(name: &str) -> Result<&'static Encoding, OptionError> {
    Encoding::for_label_no_replacement(name.as_bytes()).ok_or(OptionError::Encoding)
}

fn column_kinds() -> String {
    let kinds: Vec<String> = Role::choices()
        .map(|role| role.name().to_lowercase().replace(' ', "-"))
        .collect();
    kinds.join(", ")
}

fn column(text: &str) -> Result<(String, Option<Role>), OptionError> {
    let (name, kind) = text.rsplit_once('=').ok_or(OptionError::Column)?;
    let role = Role::choices().find(|role| squash(role.name()) == squash(kind));
    if role.is_none() && squash(kind) != "skip" {
        return Err(OptionError::Column);
    }
    Ok((name.into(), role))
}

pub fn run(args: Args, out: &mut dyn Write) -> Result<(), AnyError> {
    let mut source = Source::read(
        &args.source,
        Options {
            encoding: args.encoding,
            mission_time: args.mission_time,
        },
    )?;
    let refuse = |why: String| store::Error::new(args.file.display(), why);
    let (mut autosaver, mut session) = if args.dry_run {
        (None, store::load(&args.file)?)
    } else {
        Autosaver::open(&args.file, Arc::new(|| ()))
            .map(|(autosaver, session)| (Some(autosaver), session))?
    };
    match autosaver.as_ref().map(Autosaver::status) {
        Some(Status::ReadOnly { holder }) => {
            return Err(refuse(format!(
                "it is open in a workshop ({holder}). Import from there, or close it first"
            ))
            .into());
        }
        Some(Status::ChangedOutside) => {
            return Err(refuse(
                "it has unsaved work from an earlier workshop. Open it and settle that first"
                    .into(),
            )
            .into());
        }
        _ => {}
    }
    let mut ids = Ids::default();
    if session.scenarios.is_empty() {
        session
            .scenarios
            .push(Scenario::with_id(ids.fresh("scenario")));
    }
    let scenario = super::scenario::named(&mut session, args.scenario.as_deref())
        .map_err(|why| store::Error::new(args.file.display(), why))?;
    let in_source = |why: ChoiceError| store::Error::new(args.source.display(), why);
    let part = source
        .choose(args.sheet.as_deref(), scenario)
        .map_err(in_source)?;
    for (name, role) in &args.column {
        let table = source
            .task_part(part)
            .ok_or_else(|| in_source(ChoiceError::NotTaskSteps))?;
        source.assign(part, table.column_named(name).map_err(in_source)?, *role);
    }
    let imported = source.import(part, scenario, args.replace, &mut || ids.fresh("step"))?;
    let preview = imported.preview(scenario);
    let title = scenario.label().to_owned();
    *scenario = imported.scenario;

    let notice = autosaver.as_mut().and_then(Autosaver::take_notice);
    if let Some(autosaver) = autosaver {
        autosaver.save(session);
        autosaver.close()?;
        writeln!(out, "Imported {} into \"{title}\".", imported.summary)?;
    } else {
        preview
            .iter()
            .try_for_each(|line| writeln!(out, "{line}"))?;
        writeln!(
            out,
            "\nWould import {} into \"{title}\". Nothing was changed.",
            imported.summary
        )?;
    }
    Ok(imported
        .remarks
        .iter()
        .chain(&notice)
        .try_for_each(|remark| writeln!(out, "{remark}"))?)
}

//! The subcommands.

mod calc;
mod check;
pub mod export;
pub mod import;
mod new;
mod note;
mod print;
mod quick;
mod quick_error;
mod quick_method;
mod report;
mod scenario;
mod team;
pub mod tree;

use std::{
    io::{self, Write},
    path::PathBuf,
    process::ExitCode,
};

use clap::{CommandFactory, Parser, Subcommand};

use crate::{
    model::{AnyError, clean, nearest},
    store::starters,
    tui::{self, KeyMode, Opening},
};

/// Why no command was run, or its output was lost.
#[derive(Debug, thiserror::Error)]
enum CommandError {
    #[error("HRA_KEYS: {0}")]
    KeyMode(crate::model::UnknownWord),
    #[error("cannot write the output: {error}")]
    Output { error: io::Error },
    #[error("`{}` stands before the command. Write the command first", file.display())]
    FileBeforeCommand { file: PathBuf },
    #[error("`{typed}` is neither a file nor a command. Did you mean `hra {command}`?")]
    Mistyped { typed: String, command: String },
}

/// How a command that was carried out ends.
#[derive(Clone, Copy, PartialEq)]
enum Verdict {
    Done = 0,
    /// There are unanswered warnings, or conflicts.
    NeedsAttention = 1,
}

/// Human reliability analysis for workshops, in the terminal.
///
/// With no arguments it shows the start screen. Inside, ? lists the keys and Ctrl-P finds any command.
///
/// Exit status: 0 done; 1 check has unanswered warnings, or merge has conflicts; 2 bad input or usage.
#[derive(Parser)]
#[command(
    name = "hra",
    version,
    override_usage = "hra [OPTIONS] [FILE]\n       hra [OPTIONS] <COMMAND>"
)]
pub struct Cli {
    /// The session to open in the workshop; offers to create it if it is missing
    file: Option<PathBuf>,
    /// Join the workshop on FILE as its scribe: follow it live, and add notes and answers
    #[arg(long, requires = "file")]
    join: bool,
    #[command(subcommand)]
    command: Option<Command>,
    /// Draw with ASCII characters only
    #[arg(long, global = true)]
    ascii: bool,
    /// A folder with your company's prompts.yaml and starters/ [default: $HRA_TEMPLATES]
    #[arg(long, global = true, value_name = "DIR")]
    templates: Option<PathBuf>,
    /// When a command's letter acts: on `enter`, so that no sentence can run one, or at once with `instant`
    /// [default: $HRA_KEYS, or enter]
    #[arg(long, global = true, value_name = "WHEN")]
    keys: Option<KeyMode>,
    /// Use the mouse wheel and clicks, in place of the terminal's own text selection [default: on if $HRA_MOUSE is 1]
    #[arg(long, global = true)]
    mouse: bool,
}

/// How the workshop is to draw, and to take keys.
#[derive(Clone, Copy)]
struct Interface {
    ascii: bool,
    keys: Option<KeyMode>,
    mouse: bool,
}

#[derive(Subcommand)]
enum Command {
    /// Open a copy of the drive-off example
    Demo,
    /// Write a new session; never overwrites
    New(new::Args),
    /// Score one event with no file: on screen, or from levels given here
    Quick(quick::Args),
    /// Show the room what it should confirm, following the workshop on FILE; never writes
    Show {
        /// The session that the facilitator has open, or will open, under the same user account
        file: PathBuf,
    },
    /// Print all results
    Calc(calc::Args),
    /// Print the findings of the reasonableness check
    Check(check::Args),
    /// Write the report
    Report(report::Args),
    /// Write a sheet to print: the interview guide, worksheets, task steps, a timing sheet or the open actions
    Print(print::Args),
    /// Add a note or an answer, also while the workshop has the file open
    Note(note::Args),
    /// Write results or trees for the QRA team
    Export(export::Args),
    /// Add task steps or fault trees from another file
    Import(import::Args),
    /// Solve the fault trees of an Open-PSA file
    Tree(tree::Args),
    #[command(flatten)]
    Team(team::Command),
    /// Print a completion script for a shell
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
    /// Print the manual page, in roff
    Man,
    /// Print the JSON Schema of session files
    Schema,
}

/// Everything printed passes through `clean`, so that no file can send control characters to the terminal.
pub fn main() -> ExitCode {
    let mut printed: Vec<u8> = Vec::new();
    let outcome = run(Cli::parse(), &mut printed);
    let written = io::stdout()
        .lock()
        .write_all(clean(&String::from_utf8_lossy(&printed)).as_bytes());
    // A reader that has closed the pipe has what it wanted.
    let unwritten = written
        .err()
        .filter(|error| error.kind() != io::ErrorKind::BrokenPipe);
    match unwritten.map_or(outcome, |error| Err(CommandError::Output { error }.into())) {
        Ok(verdict) => ExitCode::from(verdict as u8),
        Err(error) => {
            warn(&error.to_string());
            ExitCode::from(2)
        }
    }
}

fn warn(message: &str) {
    writeln!(io::stderr(), "hra: {}", clean(message)).ok();
}

fn run(
    Cli {
        file,
        join,
        command,
        ascii,
        templates,
        keys,
        mouse,
    }: Cli,
    out: &mut dyn Write,
) -> Result<Verdict, AnyError> {
    if let Some(folder) = templates.or_else(|| {
        std::env::var_os("HRA_TEMPLATES")
            .filter(|name| !name.is_empty())
            .map(PathBuf::from)
    }) {
        starters::use_company_folder(&folder)?;
    }
    let interface = Interface {
        ascii,
        keys,
        mouse: mouse || std::env::var_os("HRA_MOUSE").is_some_and(|value| value == "1"),
    };
    match (command, file) {
        (Some(_), Some(file)) => {
            return Err(CommandError::FileBeforeCommand { file }.into());
        }
        (None, None) => workshop(Opening::Start, interface, out)?,
        (None, Some(file)) if join => workshop(Opening::Join(file), interface, out)?,
        (None, Some(file)) => {
            workshop(Opening::File(not_a_mistyped_command(file)?), interface, out)?
        }
        (Some(Command::Demo), _) => workshop(Opening::Demo, interface, out)?,
        (Some(Command::New(args)), _) => new::run(args, out)?,
        (Some(Command::Quick(args)), _) => quick::run(args, interface, out)?,
        (Some(Command::Show { file }), _) => _ = tui::show(&file, ascii)?,
        (Some(Command::Calc(args)), _) => calc::run(args, ascii, out)?,
        (Some(Command::Check(args)), _) => return check::run(args, out),
        (Some(Command::Report(args)), _) => report::run(args, ascii, out)?,
        (Some(Command::Print(args)), _) => print::run(args, ascii, out)?,
        (Some(Command::Note(args)), _) => note::run(args, out)?,
        (Some(Command::Export(args)), _) => export::run(args, out)?,
        (Some(Command::Import(args)), _) => import::run(args, out)?,
        (Some(Command::Tree(args)), _) => tree::run(args, out)?,
        (Some(Command::Team(command)), _) => return team::run(command, out),
        (Some(Command::Completions { shell }), _) => {
            clap_complete::generate(shell, &mut Cli::command(), "hra", out)
        }
        (Some(Command::Man), _) => manual(out)?,
        (Some(Command::Schema), _) => {
            out.write_all(include_bytes!("../../docs/session.schema.json"))?
        }
    }
    Ok(Verdict::Done)
}

/// One page, with a section for each command.
fn manual(out: &mut dyn Write) -> io::Result<()> {
    let mut cli = Cli::command().disable_help_subcommand(true);
    cli.build();
    let page = clap_mangen::Man::new(cli.clone());
    page.render_title(out)?;
    page.render_name_section(out)?;
    page.render_synopsis_section(out)?;
    page.render_description_section(out)?;
    page.render_options_section(out)?;
    for command in cli.get_subcommands() {
        let page = clap_mangen::Man::new(command.clone());
        let mut section = Vec::new();
        page.render_synopsis_section(&mut section)?;
        page.render_description_section(&mut section)?;
        page.render_options_section(&mut section)?;
        write!(
            out,
            ".SH \"HRA {}\"\n{}",
            command.get_name().to_uppercase(),
            String::from_utf8_lossy(&section).replace(".SH ", ".SS ")
        )?;
    }
    Ok(())
}

fn not_a_mistyped_command(file: PathBuf) -> Result<PathBuf, AnyError> {
    let cli = Cli::command();
    let typed = file.to_string_lossy();
    let guess = nearest(&typed, cli.get_subcommands().map(clap::Command::get_name));
    match guess.filter(|_| !file.exists() && file.extension().is_none()) {
        Some(command) => Err(CommandError::Mistyped {
            typed: typed.into(),
            command: command.into(),
        }
        .into()),
        None => Ok(file),
    }
}

fn key_mode_of_environment() -> Result<KeyMode, AnyError> {
    match std::env::var("HRA_KEYS")
        .ok()
        .filter(|name| !name.is_empty())
    {
        Some(name) => Ok(name.parse().map_err(CommandError::KeyMode)?),
        None => Ok(KeyMode::Enter),
    }
}

fn workshop(opening: Opening, interface: Interface, out: &mut dyn Write) -> Result<(), AnyError> {
    let key_mode = interface.keys.map_or_else(key_mode_of_environment, Ok)?;
    if let Err(message) = tui::terminal::is_interactive() {
        if let Opening::File(file) | Opening::Join(file) = &opening {
            crate::store::load(file)?;
        }
        return Err(message.into());
    }
    if let Some(farewell) = tui::run(opening, interface.ascii, key_mode, interface.mouse)? {
        writeln!(out, "{farewell}")?;
    }
    Ok(())
}

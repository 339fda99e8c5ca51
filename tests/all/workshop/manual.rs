//! The reference pages are made from the program, so they cannot fall behind. `HRA_UPDATE=1` rewrites them.

use clap::CommandFactory;
use hra_workshop::{
    cli::Cli,
    model::Choice,
    tui::command::{Command, Group, TEXT_KEYS},
};

use super::{picture, rig::Rig};

fn keep_current(path: &str, wanted: &str) {
    if std::env::var_os("HRA_UPDATE").is_some() {
        std::fs::write(path, wanted).unwrap();
    }
    let held = std::fs::read_to_string(path)
        .unwrap_or_default()
        .replace("\r\n", "\n");
    assert!(
        held == wanted,
        "{path} is out of date: run the tests with HRA_UPDATE=1"
    );
}

fn table(title: &str, rows: impl IntoIterator<Item = (String, String)>) -> String {
    let code = |keys: &str| {
        if keys.is_empty() {
            "–".into()
        } else {
            keys.split(' ')
                .map(|key| format!("`{key}`"))
                .collect::<Vec<_>>()
                .join(" ")
        }
    };
    let rows: String = rows
        .into_iter()
        .map(|(keys, help)| format!("| {} | {help} |\n", code(&keys)))
        .collect();
    format!("\n## {title}\n\n| Key | Does |\n|---|---|\n{rows}")
}

#[test]
fn the_key_reference_is_current() {
    let mut page = "# Keys\n\nA letter, digit or pair such as `2i` is typed as the whole [entry line](guide.md#typing-is-always-typing) and \
        entered. Named keys and the signs `? / : = [ ]` act at once. A command with no key is a row of its screen, or is in \
        the row's menu (`Right`) and the palette (`Ctrl-P`). `?` lists what applies where you are. This page is generated \
        from the program's table of commands.\n"
        .to_owned();
    for group in Group::ALL {
        let commands = Command::ALL
            .iter()
            .filter(|command| command.group() == *group);
        page += &table(
            group.label(),
            commands.map(|command| {
                (
                    command.key_names().join(" "),
                    command.declaration().help(None),
                )
            }),
        );
    }
    page += &table(
        "In every field",
        TEXT_KEYS.map(|(keys, help)| (keys.to_owned(), help.to_owned())),
    );
    keep_current("docs/keys.md", &page);
}

#[test]
fn the_command_reference_is_current() {
    let mut cli = Cli::command().disable_help_subcommand(true);
    let mut page = format!(
        "# Commands\n\nThis page is generated from the program.\n\n```text\n{}```\n",
        cli.clone().render_help()
    );
    for command in cli.get_subcommands_mut() {
        let name = format!("hra {}", command.get_name());
        let help = command
            .clone()
            .bin_name(&name)
            .disable_help_flag(true)
            .render_help();
        page += &format!("\n## {name}\n\n```text\n{help}```\n");
    }
    keep_current("docs/commands.md", &page);
}

#[cfg(feature = "schema")]
#[test]
fn the_schema_is_current() {
    keep_current(
        "docs/session.schema.json",
        &format!("{:#}\n", hra_workshop::model::schema()),
    );
}

#[test]
fn the_readmes_picture_is_current() {
    let screen = Rig::example()
        .resize(136, 36)
        .command(Command::Overview)
        .keys("<Down><Down><Down><Down><Down>")
        .buffer();
    keep_current("docs/overview.svg", &picture::svg(&screen, &picture::DARK));
}

#[test]
fn the_readmes_screenshot_is_current() {
    let screen = Rig::example()
        .command(Command::ScoreStep)
        .keys("<Down><Enter><Down><Down><Down><Down>2")
        .screen();
    let readme = std::fs::read_to_string("README.md")
        .unwrap()
        .replace("\r\n", "\n");
    let (before, rest) = readme.split_once("```text\n").unwrap();
    // The test's session has no file; the example has.
    let screen = screen.replace("no file: Ctrl-S", "          saved");
    keep_current(
        "README.md",
        &format!(
            "{before}```text\n{screen}```{}",
            rest.split_once("```").unwrap().1
        ),
    );
}

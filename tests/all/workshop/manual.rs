//! The reference pages are made from the program, so they cannot fall behind. `HRA_UPDATE=1` rewrites them.

use clap::CommandFactory;
use hra_workshop::{
    cli::Cli,
    store,
    tui::{
        app::{EDITOR_KEYS, everywhere},
        page::Action,
    },
};

use super::{rig::Rig, screens::visit};

fn keep_current(path: &str, wanted: &str) {
    if std::env::var_os("HRA_UPDATE").is_some() {
        std::fs::write(path, wanted).unwrap();
    }
    let held = std::fs::read_to_string(path).unwrap_or_default().replace("\r\n", "\n");
    assert!(held == wanted, "{path} is out of date: run the tests with HRA_UPDATE=1");
}

fn table(title: &str, rows: impl IntoIterator<Item = (String, String)>) -> String {
    let code = |keys: &str| {
        if keys.is_empty() {
            "palette".into()
        } else {
            keys.split(' ').map(|key| format!("`{key}`")).collect::<Vec<_>>().join(" ")
        }
    };
    let rows: String = rows.into_iter().map(|(keys, help)| format!("| {} | {help} |\n", code(&keys))).collect();
    format!("\n## {title}\n\n| Key | Does |\n|---|---|\n{rows}")
}

fn described(action: &Action) -> (String, String) {
    (action.key_names(), action.help.to_owned())
}

#[test]
fn the_key_reference_is_current() {
    let mut rig = Rig::of(store::load("tests/data/format-1.yaml".as_ref()).unwrap());
    let mut page = "# Keys\n\n`?` lists the keys of the row you are on, and `Right` offers them as a menu. On a text field, any letter that is \
        no command starts typing. Keys with `Ctrl` also work while you type. This page is generated from the program.\n"
        .to_owned();
    page += &table("Everywhere", everywhere(&rig.app).iter().map(described));
    page += &table("While typing", EDITOR_KEYS.map(|(keys, help)| (keys.to_owned(), help.to_owned())));
    let in_every_list = [
        "Add one",
        "Delete it",
        "Move it up",
        "Move it down",
        "Go to the previous one",
        "Go to the next one",
        "Answer yes",
        "Answer no",
    ];
    let mut common: Vec<(String, String)> = Vec::new();
    let mut screens: Vec<(String, Vec<(String, String)>)> = Vec::new();
    visit(&mut rig, |rig| {
        let (shown, mut own) = (rig.app.page(), Vec::new());
        let typing = shown.rows.iter().flat_map(|row| row.field.iter().flat_map(|field| &field.actions));
        let typing = typing.map(|action| (action.key_names(), format!("While typing: {}", action.help.to_lowercase())));
        let actions = shown
            .rows
            .iter()
            .flat_map(|row| &row.actions)
            .chain(&shown.actions)
            .filter(|action| !action.help.is_empty());
        let pressed = actions.map(described).filter(|(keys, _)| !keys.starts_with("Enter"));
        let level = |(keys, help): (String, String)| {
            if keys.parse::<u8>().is_ok() {
                ("1 2 …".into(), "Choose that level or answer, and go on".into())
            } else {
                (keys, help)
            }
        };
        for entry in pressed.map(level).chain(typing) {
            let list = if in_every_list.contains(&entry.1.as_str()) { &mut common } else { &mut own };
            if !list.contains(&entry) {
                list.push(entry);
            }
        }
        let name = format!("{:?}", rig.app.place().screen).replace("Method(", "").replace("Team(", "");
        let name = name.split(|c: char| !c.is_alphabetic()).next().unwrap().chars().enumerate();
        let name: String = name
            .map(|(at, c)| if at > 0 && c.is_uppercase() { format!(" {}", c.to_lowercase()) } else { c.into() })
            .collect();
        if !own.is_empty() && screens.iter().all(|(held, keys)| *held != name && *keys != own) {
            screens.push((name, own));
        }
    });
    page += &table("In lists and forms", common);
    page.extend(screens.into_iter().map(|(name, rows)| table(&name, rows)));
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
        let help = command.clone().bin_name(&name).disable_help_flag(true).render_help();
        page += &format!("\n## {name}\n\n```text\n{help}```\n");
    }
    keep_current("docs/commands.md", &page);
}

#[cfg(feature = "schema")]
#[test]
fn the_schema_is_current() {
    keep_current("docs/session.schema.json", &format!("{:#}\n", hra_workshop::model::schema()));
}

#[test]
fn the_readmes_screenshot_is_current() {
    let screen = Rig::example().keys("6<Down><Enter><Down><Down><Down><Down>").screen();
    let readme = std::fs::read_to_string("README.md").unwrap().replace("\r\n", "\n");
    let (before, rest) = readme.split_once("```text\n").unwrap();
    // The test's session has no file; the example has.
    let screen = screen.replace("no file: Ctrl-S", "          saved").replace("  s save", "");
    keep_current("README.md", &format!("{before}```text\n{screen}```{}", rest.split_once("```").unwrap().1));
}

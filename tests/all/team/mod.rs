//! Two analysts, and a library of past studies.

mod commands;
mod every_field;
mod library;
mod merging;
mod properties;
mod screens;
#[cfg(unix)]
mod terminal;
mod tools;

use std::{fs, path::PathBuf, process::Command};

use hra_workshop::{model::Session, store};

/// The guideline's drive-off: five events in series, of which `diagnose` is scored.
const DRIVE_OFF: &str = include_str!("../../data/drive-off.yaml");
const EVERY_FIELD: &str = include_str!("../../data/format-1.yaml");

fn session(text: &str) -> Session {
    store::parse(text.as_bytes(), "test.yaml").unwrap()
}

#[track_caller]
fn edited(text: &str, edits: &[(&str, &str)]) -> String {
    edits.iter().fold(text.to_owned(), |text, (old, new)| {
        assert!(text.contains(old), "`{old}` is not there to edit");
        text.replacen(old, new, 1)
    })
}

/// A working folder for the commands.
struct Folder(tempfile::TempDir);

impl Folder {
    fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        for (name, text) in files {
            folder.write(name, text);
        }
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, text: &str) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), text).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// The exit code, and all that was printed.
    fn run(&self, program: &str, arguments: &[&str]) -> (i32, String) {
        let mut command = Command::new(program);
        command.args(arguments).current_dir(self.0.path());
        command
            .env_remove("HRA_LIBRARY")
            .env_remove("HRA_TEMPLATES");
        command
            .env("GIT_CONFIG_GLOBAL", self.path("none"))
            .env("GIT_CONFIG_NOSYSTEM", "1");
        let output = command.output().unwrap();
        (
            output.status.code().unwrap(),
            String::from_utf8([output.stdout, output.stderr].concat()).unwrap(),
        )
    }

    fn hra(&self, arguments: &[&str]) -> (i32, String) {
        self.run(env!("CARGO_BIN_EXE_hra"), arguments)
    }
}

#[track_caller]
fn holds(text: &str, parts: &[&str]) {
    let flat = text.split_whitespace().collect::<Vec<_>>().join(" ");
    for part in parts {
        assert!(flat.contains(part), "`{part}` is not in\n{text}");
    }
}

#[track_caller]
fn lacks(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(!text.contains(part), "`{part}` is in\n{text}");
    }
}

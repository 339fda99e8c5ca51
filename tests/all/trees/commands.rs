//! `hra import` and `hra export` as programs.

use std::{process::Output, sync::Arc};

use hra_workshop::store::Autosaver;

use super::*;
use crate::field::pty::Desk;

const STUDY: &str = "format: 1\nscenarios: [{id: leak, title: Gas leak}, {id: kick}]\n";

fn desk() -> Desk {
    let desk = Desk::new();
    desk.write("study.yaml", STUDY);
    desk.write("tasks.csv", "No,Task\n1,Detect\n1.1,Hear\n");
    desk
}

fn run(desk: &Desk, words: &str) -> Output {
    desk.run(&words.split(' ').collect::<Vec<_>>())
}

#[track_caller]
fn says(output: Output, code: i32, words: &[&str]) {
    assert_eq!(output.status.code(), Some(code), "{output:?}");
    mentions(
        String::from_utf8_lossy(if code == 0 {
            &output.stdout
        } else {
            &output.stderr
        }),
        words,
    );
}

fn autosaver(desk: &Desk) -> (Autosaver, Session) {
    Autosaver::open_with_state(&desk.path("study.yaml"), desk.state.path(), Arc::new(|| ()))
        .unwrap()
}

#[test]
fn an_import_is_saved_and_the_earlier_file_is_kept() {
    let desk = desk();
    says(
        run(&desk, "import study.yaml tasks.csv --scenario gas-leak"),
        0,
        &["Imported 2 task steps into \"Gas leak\""],
    );
    let (autosaver, session) = autosaver(&desk);
    assert_eq!(first(&session).outline()[1].label(), "1.1 Hear");
    assert!(
        autosaver
            .versions()
            .iter()
            .any(|version| autosaver.read_version(version).unwrap() == study(STUDY))
    );
}

#[test]
fn an_import_that_fails_or_is_only_tried_changes_nothing() {
    let desk = desk();
    desk.write("open.csv", "No,Task\n1,\"Detect\n");
    says(
        run(&desk, "import study.yaml tasks.csv"),
        2,
        &["--scenario", "`leak` (Gas leak)"],
    );
    says(
        run(&desk, "import study.yaml open.csv --scenario leak"),
        2,
        &["open.csv, line 2"],
    );
    says(
        run(&desk, "import study.yaml study.yaml"),
        2,
        &["`.yaml` files cannot be imported"],
    );
    says(
        run(
            &desk,
            "import study.yaml tasks.csv --scenario leak --dry-run",
        ),
        0,
        &["  1.1 Hear"],
    );
    let workshop = autosaver(&desk);
    says(
        run(&desk, "import study.yaml tasks.csv --scenario leak"),
        2,
        &["open in a workshop"],
    );
    drop(workshop);
    assert_eq!(desk.read("study.yaml"), STUDY);
}

#[test]
fn another_code_page_can_be_named() {
    let desk = desk();
    desk.write(
        "tasks.csv",
        encoding_rs::WINDOWS_1250
            .encode("No,Task\n1,Zamknąć zawór")
            .0,
    );
    says(
        run(
            &desk,
            "import study.yaml tasks.csv --scenario leak --dry-run --encoding windows-1250",
        ),
        0,
        &["1 Zamknąć zawór"],
    );
}

#[test]
fn an_export_is_solved_by_hra_tree() {
    let desk = desk();
    desk.write("study.yaml", include_str!("../../data/recovery.yaml"));
    says(
        run(&desk, "export study.yaml -o out.XML"),
        0,
        &["Wrote out.XML"],
    );
    says(run(&desk, "tree out.XML"), 0, &["leak-failure: 0.0299499"]);
    says(
        run(&desk, "export study.yaml -o study.yaml"),
        2,
        &["not an export format"],
    );
}

//! Importing and pasting inside the workshop.

use hra_workshop::{
    exchange::open_psa,
    tui::{command::Command, screen::Screen, terminal::Input},
};

use super::*;
use crate::workshop::rig::Rig;

const TASKS: &str = "tasks: [{id: a, title: Detect}, {id: b, title: Act}]";

fn on(screen: Screen, keys: &str) -> Rig {
    let mut rig = Rig::of(one_scenario(keys));
    rig.app.go(screen);
    rig
}

fn steps(rig: &Rig) -> Vec<String> {
    rig.scenario()
        .outline()
        .iter()
        .map(|step| step.label())
        .collect()
}

fn import(rig: &mut Rig, name: &str, contents: impl AsRef<[u8]>) {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join(name), contents).unwrap();
    rig.keys(&format!(
        "<C-p>import<Enter>{}<Enter>",
        folder.path().join(name).display()
    ));
}

#[test]
fn a_paste_goes_after_the_cursor_or_where_a_new_step_was_begun() {
    let mut rig = on(Screen::Tasks, TASKS);
    rig.row("Detect")
        .input(Input::Paste("Decide\n\tAsk".into()))
        .sees("Added 2 task steps");
    assert_eq!(steps(&rig), ["1 Detect", "2 Decide", "2.1 Ask", "3 Act"]);
    rig.keys("<C-z>")
        .row("Detect")
        .command(Command::AddBeneath)
        .input(Input::Paste("1. Hear\n2. See".into()));
    assert_eq!(steps(&rig), ["1 Detect", "1.1 Hear", "1.2 See", "2 Act"]);
    rig.sees("Numbers have changed");
}

#[test]
fn a_file_is_previewed_and_a_note_filed_meanwhile_survives() {
    let mut rig = on(Screen::Tasks, TASKS);
    let table = "No;Task;Who;Colour\n1;Report;OIM;red\n1.1;Call";
    import(&mut rig, "tasks.csv", table);
    rig.sees("Import 2 task steps?")
        .sees("  3.1 Call")
        .sees("Who: OIM")
        .sees("`Colour`")
        .keys("<Esc>");
    assert_eq!(steps(&rig).len(), 2);
    import(&mut rig, "tasks.csv", table);
    rig.keys("<C-n>")
        .enter("Said in passing")
        .sees("Import 2 task steps?")
        .keys("<Enter>");
    assert_eq!((steps(&rig).len(), rig.scenario().notes.len()), (4, 1));
    rig.keys("<C-z>");
    assert_eq!((steps(&rig).len(), rig.scenario().notes.len()), (2, 1));
}

#[test]
fn the_palette_finds_what_reads_a_file_from_any_screen() {
    for (typed, screen, question) in [
        ("import", "Task hierarchy", "Import: choose a file"),
        ("procedure", "Task hierarchy", "Import: choose a file"),
        ("import trees", "Fault trees", "Import: choose a file"),
        ("merge another", "Merge conflicts", "The other copy"),
        (
            "take scores",
            "Independent scoring",
            "The other analyst's file",
        ),
    ] {
        on(Screen::Overview, TASKS)
            .palette(typed)
            .sees(screen)
            .sees(question);
    }
}

#[test]
fn the_palette_lists_an_import_once_on_its_own_screen() {
    let mut rig = on(Screen::Tasks, TASKS);
    rig.keys("<C-p>import");
    assert_eq!(rig.screen().matches("Import task steps").count(), 1);
}

#[test]
fn fault_trees_are_previewed_and_a_bad_file_changes_nothing() {
    let mut rig = on(Screen::FaultTrees, TASKS);
    import(&mut rig, "bad.xml", "<opsa-mef><include/></opsa-mef>");
    rig.sees("Nothing was imported")
        .sees("`<include>`")
        .keys("<Esc>");
    assert!(rig.scenario().gates.is_empty());
    import(
        &mut rig,
        "leak.xml",
        open_psa::write(&recovery(), open_psa::Values::Points),
    );
    rig.sees("no-sound = OR horn, power")
        .keys("<Enter>")
        .sees("0.0299");
}

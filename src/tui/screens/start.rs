//! The start screen.

use std::path::{Path, PathBuf};

use super::Screen;
use crate::{
    store::recent,
    tui::{
        App, Opening,
        app::{quick_session, typed_path},
        page::{Action, Field, Page, Pick, Picker, Row},
        terminal::Key,
    },
};

/// The file by its name and folder.
fn opening(path: &Path) -> Pick {
    let (name, target) = (path.file_name().unwrap_or_default().to_string_lossy(), path.to_owned());
    let open = move |app: &mut App| app.open(&target).unwrap_or_else(|error| app.complain(error));
    Pick::new(name, open).note(path.parent().unwrap_or(Path::new("")).display())
}

fn files(heading: &str, paths: &[PathBuf]) -> Vec<Row> {
    let row = |path: &PathBuf| {
        let Pick { label, note, run, .. } = opening(path);
        let open = Action::new(Key::Enter, "open", "Open this session", move |app| run(app));
        Row::new(label, note).key(format!("{heading}{}", path.display())).action(open)
    };
    let lead = [Row::gap(), Row::heading(heading)].into_iter().filter(|_| !paths.is_empty());
    lead.chain(paths.iter().map(row)).collect()
}

pub fn page() -> Page {
    let new = Action::new('n', "new", "Start a new session", |app| app.offer_starters("Start from", None));
    let example = Action::new('e', "example", "Open a copy of the example", |app| {
        app.open_example().unwrap_or_else(|error| app.complain(error))
    });
    let quick = Action::new('c', "quick check", "Score one event, with no file", |app| {
        let session = quick_session(Default::default(), Some(app.now().date()));
        app.begin(Opening::Unfiled(Box::new(session), Screen::Worksheet("event".into())))
            .unwrap_or_else(|error| app.complain(error));
    });
    let open = Action::new('o', "open by name", "Open a file by its name", |app| {
        app.ask(Field::command("File to open", "", |app, typed| app.open(&typed_path(typed, "yaml")?)));
    });
    let (recent, mut nearby) = (recent::list(), recent::nearby(Path::new(".")));
    nearby.retain(|path| !path.canonicalize().is_ok_and(|path| recent.contains(&path)));
    let listed = Picker::new("Open a session", recent.iter().chain(&nearby).map(|path| opening(path)));
    let find = Action::new('/', "", "Find a session by its name", move |app| app.pick(listed.clone()));
    let undo = Action::new(Key::Ctrl('z'), "", "", |app| app.say("Nothing to undo or redo: no session is open."));
    Page::list("Human reliability workshop", "Start a session, or go on with one. Everything is saved as you type.")
        .row(Row::button("New session", &new).showing("blank, or from a starter"))
        .row(Row::button("Drive-off example", &example).showing("a complete study, with a tour"))
        .row(Row::button("Quick check", &quick).showing("one worksheet, no file"))
        .row(Row::button("Open a file", &open))
        .rows(files("Recent", &recent))
        .rows(files("In this folder", &nearby))
        .actions([new, example, quick, open, find, undo.also(Key::Ctrl('y'))])
}

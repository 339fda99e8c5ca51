//! The start screen.

use std::path::{Path, PathBuf};

use super::Screen;
use crate::{
    store::recent,
    tui::{
        App, Opening,
        app::{quick_session, typed_path},
        page::{Action, Field, Page, Row},
        terminal::Key,
    },
};

fn files(heading: &str, paths: &[PathBuf]) -> Vec<Row> {
    let row = |path: &PathBuf| {
        let (name, target) = (path.file_name().unwrap_or_default().to_string_lossy(), path.clone());
        let open = move |app: &mut App| app.open(&target).unwrap_or_else(|error| app.complain(error));
        let folder = path.parent().unwrap_or(Path::new("")).display();
        Row::new(name, folder).key(format!("{heading}{}", path.display())).action(Action::new(
            Key::Enter,
            "open",
            "Open this session",
            open,
        ))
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
    Page::list("Human reliability workshop", "Start a session, or go on with one. Everything is saved as you type.")
        .row(Row::button("New session", &new).showing("blank, or from a starter"))
        .row(Row::button("Drive-off example", &example).showing("a complete study, with a tour"))
        .row(Row::button("Quick check", &quick).showing("one worksheet, no file"))
        .row(Row::button("Open a file", &open))
        .rows(files("Recent", &recent))
        .rows(files("In this folder", &nearby))
        .actions([new, example, quick, open])
}

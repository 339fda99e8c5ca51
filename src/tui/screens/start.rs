//! The start screen.

use std::path::{Path, PathBuf};

use crate::{
    store::recent,
    tui::{
        command::Command,
        page::{Action, FileRequest, Page, Row, Workshop},
    },
};

fn files(heading: &str, paths: &[PathBuf]) -> Vec<Row> {
    let row = |path: &PathBuf| {
        let request = FileRequest::Open(path.clone());
        let open = move |workshop: &mut dyn Workshop| {
            workshop
                .request_file(request.clone())
                .unwrap_or_else(|error| workshop.complain(error))
        };
        Row::new(
            path.file_name().unwrap_or_default().to_string_lossy(),
            path.parent().unwrap_or(Path::new("")).display(),
        )
        .key(format!("{heading}{}", path.display()))
        .action(Action::new(Command::Open, open).on("this session"))
    };
    let lead = [Row::gap(), Row::heading(heading)]
        .into_iter()
        .filter(|_| !paths.is_empty());
    lead.chain(paths.iter().map(row)).collect()
}

pub fn page() -> Page {
    let recent = recent::list();
    let mut nearby = recent::nearby(Path::new("."));
    nearby.retain(|path| !path.canonicalize().is_ok_and(|path| recent.contains(&path)));
    let button = |label: &str, command: Command| Row::button(label, &Action::general(command));
    let page = Page::list(
        "Human reliability workshop",
        "Start a session, or go on with one. Everything is saved as you type.",
    )
    .row(button("New session", Command::NewSession).showing("blank, or from a starter"))
    .row(button("Drive-off example", Command::OpenExample).showing("a complete study, with a tour"))
    .row(button("Quick check", Command::QuickCheck).showing("one worksheet, no file"))
    .row(button("Open a file", Command::OpenFile))
    .rows(files("Recent", &recent))
    .rows(files("In this folder", &nearby));
    Page {
        narrows: true,
        ..page
    }
}

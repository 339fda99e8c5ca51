//! The report: its preview, and exporting it.

use std::path::Path;

use crate::{
    publish::{self, FORMATS},
    report::{TextOptions, preview_with},
    store,
    tui::{
        command::Command,
        page::{Action, Context, Field, Layout, Page, Pick, Picker, Row, Tone, Workshop},
        paths::{typed_path, unused_path},
    },
};

/// A name beside the session that nothing has yet, so that a report someone has commented on is not overwritten.
fn suggested(workshop: &dyn Workshop, extension: &str) -> String {
    let beside = workshop.file().filter(|file| !file.starts_with(store::state_folder())).and_then(Path::parent);
    let stem = workshop.file().and_then(Path::file_stem).map_or("report".into(), |stem| stem.to_string_lossy());
    unused_path(beside.unwrap_or(Path::new("")), &stem, extension).display().to_string()
}

pub fn export(workshop: &mut dyn Workshop) {
    let picks = FORMATS.iter().map(|&(extension, name)| {
        let ask = move |workshop: &mut dyn Workshop| {
            workshop.ask(Field::command(
                format!("Write {name} to"),
                suggested(workshop, extension),
                move |workshop, typed| {
                    let path = typed_path(typed, extension)?;
                    match &publish::to_file(workshop.session(), workshop.file(), &path)?[..] {
                        [] => workshop.say(format!("Wrote {}", path.display())),
                        warnings => workshop.complain(format!("Wrote {}. {}", path.display(), warnings.join(" "))),
                    }
                    Ok(())
                },
            ));
        };
        Pick::new(name, ask).note(format!(".{extension}"))
    });
    workshop.pick(Picker::new("Export", picks));
}

pub fn preview(context: &Context<'_>) -> Page {
    let lines =
        preview_with(context.session, TextOptions { width: context.columns.saturating_sub(3).min(130), ascii: false });
    let headings: Vec<(String, String)> = lines
        .iter()
        .enumerate()
        .filter_map(|(number, line)| {
            Some((
                number.to_string(),
                format!("{}{}", "  ".repeat(usize::from(line.heading.filter(|level| *level <= 3)?) - 1), line.text),
            ))
        })
        .collect();
    let contents = Action::new(Command::Contents, move |workshop| {
        let picks =
            headings.iter().cloned().map(|(key, title)| Pick::new(title, move |workshop| workshop.select(&key)));
        workshop.pick(Picker::new("Contents", picks).by_words());
    });
    let rows = lines
        .into_iter()
        .enumerate()
        .map(|(number, line)| Row::new(line.text, "").key(number).tone_if(line.heading.is_some(), Tone::Strong));
    Page::new(
        Layout::Reader,
        "Report preview",
        "The report as text. PDF, Word and HTML hold the same, with drawn figures.",
    )
    .with_total(context)
    .rows(rows)
    .action(Action::general(Command::Export).by_enter())
    .action(contents)
}

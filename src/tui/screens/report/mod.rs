//! The report: its preview, exporting it, and the sheets to print.

pub(crate) mod abbreviations;
pub(crate) mod conclusions;
pub(crate) mod control;

use std::{path::Path, rc::Rc};

use crate::{
    model::Choice,
    publish::{self, FORMATS},
    report::{
        self, Edition, TextOptions,
        handouts::{Handout, Order},
    },
    store,
    tui::{
        command::Command,
        page::{Action, Context, Field, Layout, Page, Pick, Picker, Row, Tone, Workshop},
        paths::{typed_path, unused_path},
    },
};

/// A name beside the session that nothing has yet, so that a report someone has commented on is not overwritten.
fn suggested(workshop: &dyn Workshop, ending: &str, extension: &str) -> String {
    let beside = workshop
        .file()
        .filter(|file| !file.starts_with(store::state_folder()))
        .and_then(Path::parent);
    let stem = workshop
        .file()
        .and_then(Path::file_stem)
        .map_or("report".into(), |stem| stem.to_string_lossy());
    unused_path(
        beside.unwrap_or(Path::new("")),
        &format!("{stem}{ending}"),
        extension,
    )
    .display()
    .to_string()
}

type Write = Rc<dyn Fn(&dyn Workshop, &Path) -> Result<Vec<String>, store::Error>>;

/// Asks for the file's name, to which `ending` is added in the suggestion.
fn format_pick(name: &'static str, extension: &'static str, ending: String, write: Write) -> Pick {
    let ask = move |workshop: &mut dyn Workshop| {
        let write = Rc::clone(&write);
        let submit = move |workshop: &mut dyn Workshop, typed: &str| {
            let path = typed_path(typed, extension)?;
            match &write(workshop, &path)?[..] {
                [] => workshop.say(format!("Wrote {}", path.display())),
                warnings => {
                    workshop.complain(format!("Wrote {}. {}", path.display(), warnings.join(" ")))
                }
            }
            Ok(())
        };
        workshop.ask(Field::command(
            format!("Write {name} to"),
            suggested(workshop, &ending, extension),
            submit,
        ));
    };
    Pick::new(name, ask).note(format!(".{extension}"))
}

const CLIENT_FORMATS: [(&str, &str); 3] = [
    ("pdf", "Client edition, PDF"),
    ("docx", "Client edition, Word"),
    ("html", "Client edition, HTML"),
];

pub fn export(workshop: &mut dyn Workshop) {
    let write: Write =
        Rc::new(|workshop, path| publish::to_file(workshop.session(), workshop.file(), path));
    let for_client: Write = Rc::new(|workshop, path| {
        publish::edition_to_file(workshop.session(), Edition::Client, workshop.file(), path)
    });
    let client = |(extension, name): (&'static str, &'static str)| {
        format_pick(name, extension, String::new(), Rc::clone(&for_client))
    };
    let other = |(extension, name): (&'static str, &'static str)| {
        let is_a_report = report::Format::from_extension(extension).is_some();
        format_pick(
            name,
            extension,
            if is_a_report { "-full" } else { "" }.into(),
            Rc::clone(&write),
        )
    };
    let picks = CLIENT_FORMATS
        .map(client)
        .into_iter()
        .chain(FORMATS.map(|format| other((format.extension, format.contents))));
    let deviates: Write =
        Rc::new(|workshop, path| publish::with_deviates(workshop.session(), workshop.file(), path));
    let deviates = format_pick(
        "Open-PSA trees, with uncertainty",
        "xml",
        "-uncertainty".into(),
        deviates,
    );
    workshop.pick(Picker::new("Export", picks.chain([deviates])));
}

fn offer_formats(workshop: &mut dyn Workshop, handout: Handout) {
    let write: Write = Rc::new(move |workshop, path| {
        let scenario = Some(workshop.scenario().id.clone()).filter(|_| handout != Handout::Actions);
        let order = Order {
            handout,
            scenario,
            blind: workshop.context().preferences.blind,
        };
        publish::handout(workshop.session(), &order, workshop.file(), path)
    });
    let picks = publish::document_formats().into_iter().map(|format| {
        format_pick(
            format.name,
            format.extension,
            format!("-{}", handout.key()),
            Rc::clone(&write),
        )
    });
    workshop.pick(Picker::new(handout, picks));
}

pub fn print(workshop: &mut dyn Workshop) {
    let picks = Handout::ALL
        .iter()
        .map(|&handout| Pick::new(handout, move |workshop| offer_formats(workshop, handout)));
    workshop.pick(Picker::new(
        "Print",
        picks.chain([Pick::new("The report, as PDF or in another format", export)]),
    ));
}

pub fn preview(context: &Context<'_>, edition: Edition) -> Page {
    let options = TextOptions {
        width: context.columns.saturating_sub(3).min(130),
        ascii: false,
    };
    let lines = report::preview_as(
        context.session,
        report::Order::new(edition, context.file),
        options,
    );
    let other_edition = if edition == Edition::Client {
        Command::FullReport
    } else {
        Command::ReportStep
    };
    let headings: Vec<(String, String)> = lines
        .iter()
        .enumerate()
        .filter_map(|(number, line)| {
            Some((
                number.to_string(),
                format!(
                    "{}{}",
                    "  ".repeat(usize::from(line.heading.filter(|level| *level <= 3)?) - 1),
                    line.text
                ),
            ))
        })
        .collect();
    let contents = Action::new(Command::Contents, move |workshop| {
        let picks = headings
            .iter()
            .cloned()
            .map(|(key, title)| Pick::new(title, move |workshop| workshop.select(&key)));
        workshop.pick(Picker::new("Contents", picks).by_words());
    });
    let rows = lines.into_iter().enumerate().map(|(number, line)| {
        Row::new(line.text, "")
            .key(number)
            .tone_if(line.heading.is_some(), Tone::Strong)
    });
    Page::new(
        Layout::Reader,
        format!("Report preview: {edition}"),
        "The report as text. PDF, Word and HTML hold the same, with drawn figures.",
    )
    .with_total(context)
    .rows(rows)
    .action(Action::general(Command::Export).by_enter())
    .action(contents)
    .actions(
        [
            Command::Conclusions,
            Command::DocumentControl,
            Command::Abbreviations,
            other_edition,
        ]
        .map(Action::general),
    )
}

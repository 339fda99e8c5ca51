//! The notes taken so far.

use crate::{
    model::{Id, Note, evidence::Citation},
    text_layout::text::count,
    tui::{
        command::Command,
        page::{Action, Collection, Context, Page, Para, Previews, Row, Tone},
        screen::Screen,
        screens::data::{note_text, turning},
    },
};

fn collection(context: &Context<'_>) -> Collection<Note> {
    let scenario = context.scenario_slot();
    Collection::new(part!(scenario.notes), "note", Screen::Note)
}

fn origin(note: &Note) -> String {
    note.at
        .iter()
        .map(ToString::to_string)
        .chain([note.place.to_string()])
        .collect::<Vec<_>>()
        .join("  ")
}

pub fn list(context: &Context<'_>) -> Page {
    let list = collection(context);
    let numbering = context.numbering();
    let rows = context.scenario.notes.iter().rev().map(|note| {
        let text = numbering.show(&note.text);
        Row::toned(
            context
                .speaker_lead(note.speaker.as_ref())
                .then(Tone::Plain, &text),
            "",
        )
        .opens(Screen::Note(note.id.clone()))
        .previewing(Previews::Nothing)
        .key(&note.id)
        .about("")
        .prefix(note.at.map(|at| at.time_of_day() + " ").unwrap_or_default())
        .action(list.delete(&note.id))
        .action(turning::action(
            context.said(Citation::Note(note.id.clone())),
        ))
        .standing_for(context.said(Citation::Note(note.id.clone())))
        .detail([Para::faint(origin(note)), Para::plain(text)])
    });
    let add = Action::new(Command::Add, |workshop| workshop.perform(Command::Note)).on("a note");
    Page::list(
        "Notes",
        "Newest first. Ctrl-N takes a note from any screen; #procedures tags a PSF and @2.1 a task step.",
    )
    .summary(count(context.scenario.notes.len(), "note"))
    .row(Row::button("+ Take a note", &add))
    .rows(rows)
    .action(add)
}

pub fn form(context: &Context<'_>, id: &Id) -> Option<Page> {
    let list = collection(context);
    let one = list.item(id)?;
    let said = context.said(Citation::Note(id.clone()));
    let page = Page::form(
        "Note",
        "One note. A step tag follows its step when the outline is renumbered.",
    )
    .summary(origin(&one))
    .rows([
        Row::of_field(note_text::field(context, one.value.clone())).standing_for(said.clone()),
        Row::one_of("Speaker", part!(one.speaker), context.participants()),
        note_text::time_row(context, part!(one.at)),
        Row::flag("Verbatim", part!(one.verbatim)).help(
            "The speaker's own words: the report prints them only if the speaker may be quoted.",
        ),
        Row::text("Paraphrase", part!(one.paraphrase))
            .help("The gist in your own words. Reports print it if the speaker may not be quoted."),
    ]);
    Some(
        page.actions(list.neighbours(id))
            .action(turning::action(said)),
    )
}

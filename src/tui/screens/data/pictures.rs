//! Photographs, screenshots and drawings.

use crate::{
    model::{FileName, Id, Picture},
    store::StudyFolder,
    tui::{
        command::Command,
        page::{Action, Collection, Context, Field, Page, Para, Row, Tone, Workshop},
        paths::typed_path,
        screen::Screen,
        screens::data::note_text::complete_psf_tag,
    },
};

fn collection(context: &Context<'_>) -> Collection<Picture> {
    let scenario = context.scenario_slot();
    Collection::new(part!(scenario.figures), "picture", Screen::Picture)
}

/// Copies the file into the study's folder, and hands its new name on.
fn ask_for_file(workshop: &mut dyn Workshop, then: impl Fn(&mut dyn Workshop, FileName) + 'static) {
    workshop.ask(Field::command(
        "The picture's file, PNG or JPEG",
        "",
        move |workshop, typed| {
            // A terminal puts quotes around a file that is dropped on it.
            let source = typed_path(typed.trim().trim_matches('\''), "jpg")?;
            let file = StudyFolder::of(workshop.file()).add(&source)?;
            then(workshop, file);
            Ok(())
        },
    ));
}

fn add(workshop: &mut dyn Workshop) {
    ask_for_file(workshop, |workshop, file| {
        let id = workshop.fresh_id("picture");
        let picture = Picture {
            id: id.clone(),
            file: Some(file),
            ..Picture::default()
        };
        workshop.change_scenario("the pictures", |scenario| scenario.figures.push(picture));
        workshop.select(&id);
        workshop.go(Screen::Picture(id));
        workshop.say("Copied beside the study, without its location data. Type its caption.");
    });
}

pub fn list(context: &Context<'_>) -> Page {
    let folder = StudyFolder::of(context.file);
    let pictures = collection(context);
    let add = Action::new(Command::Add, add).on("a picture");
    let row = |picture: &Picture| {
        let fault = folder.check(picture).err().map(|fault| fault.to_string());
        Row::link(
            picture.label(),
            fault.unwrap_or_default(),
            Screen::Picture(picture.id.clone()),
        )
        .key(&picture.id)
        .value_tone(Tone::Warning)
        .actions([add.clone(), pictures.delete(&picture.id)])
        .actions(pictures.moves(&picture.id))
    };
    Page::list(
        "Pictures",
        "Numbered figures of the report, which a level can cite as evidence.",
    )
    .rows(context.scenario.figures.iter().map(row))
    .row(Row::button("+ Add a picture", &add))
    .footer([Para::faint(
        "They are kept in the folder \"pictures\" beside the study. Send it along with the file.",
    )])
}

pub fn form(context: &Context<'_>, id: &Id) -> Option<Page> {
    let pictures = collection(context);
    let picture = pictures.item(id)?;
    let fault = StudyFolder::of(context.file).check(&picture).err();
    let at = part!(picture.file).at;
    let replace = Action::new(Command::Choose, move |workshop| {
        let at = at.clone();
        ask_for_file(workshop, move |workshop, file| {
            workshop.change(&at, "the picture", |held| *held = Some(file))
        });
    });
    let file = picture
        .file
        .as_ref()
        .map(FileName::to_string)
        .unwrap_or_default();
    let page = Page::form("Picture", "One picture. Have those in it agreed to that?")
        .rows([
            Row::of_field(
                Field::text("Caption", part!(picture.caption)).completing(complete_psf_tag),
            )
            .help("What it shows. A tag such as #hmi puts it beside that factor when you score."),
            Row::new("File", file).action(replace.on("another file")),
        ])
        .footer(fault.map(|fault| Para::warning(format!("It cannot be printed: {fault}."))));
    Some(page.actions(pictures.neighbours(id)))
}

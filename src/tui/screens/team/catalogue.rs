//! How this study is found in a library (Appendix A).

use super::{TeamScreen, reuse};
use crate::{
    model::{Choice, Hazard, is_default},
    tui::page::{Action, Context, Page, Pick, Picker, Row},
};

/// Adds rows to the first step's list, each with its letter.
pub fn on_the_definition(context: &Context<'_>, page: Page) -> Page {
    let state = if is_default(&context.session.library) { "optional" } else { "filled in" };
    let link = |screen: TeamScreen, label, state| Some(Row::link(label, state, screen.into()));
    let entries = [
        ('u', "Reused work", reuse::link(context)),
        ('e', "Library entry", link(TeamScreen::Catalogue, "Library entry, lessons", state)),
        ('p', "Past studies", link(TeamScreen::Library, "Past studies", "search and reuse")),
    ];
    entries.into_iter().fold(page, |page, (key, help, row)| {
        let screen = row.as_ref().and_then(|row| row.link.clone());
        page.rows(row.map(|row| row.prefix(format!("{key}  "))))
            .actions(screen.map(|screen| Action::go(key, "", help, screen)))
    })
}

pub fn page(context: &Context<'_>) -> Page {
    let study = context.session_slot();
    let hazards = part!(study.library.hazards);
    let picker = move |name: &str| {
        let picks = Hazard::ALL.iter().map(|&hazard| {
            let at = hazards.at.clone();
            let toggle = move |held: &mut Vec<Hazard>| {
                let chosen = |one: &Hazard| held.contains(one) != (*one == hazard);
                *held = Hazard::ALL.iter().copied().filter(chosen).collect();
            };
            Pick::new(hazard, move |app| app.change(&at, "the hazard situations", toggle))
                .marked(hazards.contains(&hazard))
        });
        Picker::new(name, picks).several()
    };
    Page::form(
        "Library entry",
        "What later studies will find this one by, and what they should learn from it (Appendix A).",
    )
    .rows([
        Row::choice("Facility family", part!(study.library.facility_family))
            .help("Onshore, fixed, floating or mobile."),
        Row::choice("Facility type", part!(study.library.facility_type)).help("The kind of installation or vessel."),
        Row::picking("Hazard situations", study.library.hazards_text(), picker)
            .help("The defined situations of hazard and accident (DSHA) that the study bears on."),
        Row::text("Lessons learned", part!(study.library.lessons))
            .help("What you would do differently, and which information turned out to matter most."),
    ])
}

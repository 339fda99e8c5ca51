//! How this study is found in a library (Appendix A).

use crate::{
    model::{Choice, Hazard, is_default},
    tui::{
        command::Command,
        page::{Context, Page, Pick, Picker, Row},
        screens::team::reuse,
    },
};

/// Adds rows to the first step's list.
pub fn on_the_definition(context: &Context<'_>, page: Page) -> Page {
    let state = if is_default(&context.session.library) {
        "optional"
    } else {
        "filled in"
    };
    page.rows(reuse::link(context)).rows([
        Row::place(Command::Catalogue, state),
        Row::place(Command::Library, "search and reuse"),
    ])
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
            Pick::new(hazard, move |workshop| {
                workshop.change(&at, "the hazard situations", toggle)
            })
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

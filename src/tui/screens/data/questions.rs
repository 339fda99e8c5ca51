//! The questions of our own, which join the guide's prompts.

use crate::{
    model::{Id, Psf, Question},
    tui::{
        page::{Collection, Context, Page, Row},
        screen::Screen,
    },
};

fn collection(context: &Context<'_>) -> Collection<Question> {
    let scenario = context.scenario_slot();
    Collection::new(part!(scenario.questions), "question", Screen::Question)
}

pub fn list(context: &Context<'_>) -> Page {
    let rows = collection(context).rows(|question| {
        Row::new(&question.text, question.psf.map_or("", Psf::short)).help(&question.text)
    });
    Page::list(
        "Our own questions",
        "Asked in every interview of this scenario, at the end of their topic.",
    )
    .rows(rows)
}

pub fn form(context: &Context<'_>, id: &Id) -> Option<Page> {
    let list = collection(context);
    let question = list.item(id)?;
    let page = Page::form("Question", "A question of our own.").rows([
        Row::text("Question", part!(question.text)),
        Row::choice("PSF", part!(question.psf))
            .help("The factor that its answers are evidence for."),
    ]);
    Some(page.rows(list.another()).actions(list.neighbours(id)))
}

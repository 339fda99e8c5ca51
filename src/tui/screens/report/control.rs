//! The report's number, revisions and signatures.

use crate::{
    model::{Id, Revision},
    store::HouseStyle,
    tui::{
        command::Command,
        page::{Collection, Context, Page, Row},
        screen::Screen,
    },
};

fn history(context: &Context<'_>) -> Collection<Revision> {
    let study = context.session_slot();
    Collection::new(part!(study.document.history), "revision", Screen::Revision)
}

pub fn page(context: &Context<'_>) -> Page {
    let study = context.session_slot();
    let control = part!(study.document);
    let otherwise = |stand_in: &str, whose: &str| match stand_in {
        "" => format!("Left empty, it is {whose}."),
        _ => format!("Left empty, it is {whose}: {stand_in}."),
    };
    let revision =
        |one: &Revision| Row::new(format!("Revision {}", one.revision), &one.description);
    Page::form(
        "Document control",
        "Printed on the title page and the one after it.",
    )
    .rows([
        Row::text("Number", part!(control.number))
            .help("The document's number, which is on every page."),
        Row::text("Revision", part!(control.revision)).help("Such as A or 02."),
        Row::text("Issuer", part!(control.issuer)).help(otherwise(
            &HouseStyle::in_use().issuer,
            "the one in company.yaml",
        )),
        Row::text("Classification", part!(control.classification))
            .help("Such as Confidential. It is on every page."),
        Row::text("Distribution", part!(control.distribution)).help("Who gets the report."),
        Row::text("Prepared by", part!(control.prepared_by))
            .help(otherwise(&study.analysts, "the analysts")),
        Row::value("Prepared on", part!(control.prepared)),
        Row::text("Checked by", part!(control.checked_by))
            .help(otherwise(&study.review.reviewer, "the reviewer")),
        Row::value("Checked on", part!(control.checked)),
        Row::place(Command::Review, &study.review.approver),
        Row::gap(),
        Row::heading("Revision history"),
    ])
    .rows(history(context).rows(|one| revision(one)))
}

pub fn revision(context: &Context<'_>, id: &Id) -> Option<Page> {
    let list = history(context);
    let one = list.item(id)?;
    let page = Page::form("Revision", "One issue of the report.").rows([
        Row::text("Revision", part!(one.revision)).help("Such as A or 02."),
        Row::value("Date", part!(one.date)),
        Row::text("Description", part!(one.description))
            .help("Why it was issued, or what changed."),
        Row::text("By", part!(one.by)),
    ]);
    Some(page.rows(list.another()).actions(list.neighbours(id)))
}

//! What all scenarios of a study share.

use crate::{
    analysis::{
        checks::{Finding, Spot},
        sign_off::{self, Approval},
    },
    model::{Document, GUIDELINE, Id, Participant, Text, privacy},
    templates::{Prompt, prompts},
    text_layout::text::count,
    tui::{
        command::Command,
        page::{Action, Collection, Context, Field, Page, Para, Row, Slot, Tone},
        screen::Screen,
    },
};

pub fn details(context: &Context<'_>) -> Page {
    let study = context.session_slot();
    Page::form(
        "Study details",
        "The title page, and the parts of the report that §8 requires of the study as a whole.",
    )
    .rows([
        Row::text("Title", part!(study.title)).help("The title of the report."),
        Row::text("Facility", part!(study.facility)).help("The installation or rig."),
        Row::text("Client", part!(study.client)).help("Who the report is for."),
        Row::value("Date", part!(study.date)).help("Such as 2015-04-17 or 17.04.2015."),
        Row::text("Analysts", part!(study.analysts))
            .help("Who does the analysis. Printed as typed."),
        Row::text("Scope", part!(study.scope))
            .help("What the analysis covers, its context and its boundaries."),
        Row::text("Limitations", part!(study.limitations))
            .help("What it does not cover, or could not do."),
        Row::text("Uncertainties", part!(study.uncertainties))
            .help("Where the data or the judgements are weak."),
        Row::text("Data collection", part!(study.data_collection))
            .help("How the data were gathered, and how typical the participants are of the crews."),
        Row::text("Data analysis", part!(study.data_analysis))
            .help("How the material was sorted and turned into levels."),
        Row::text("Departures", part!(study.departures))
            .help(format!("Any departure from {GUIDELINE}.")),
        Row::flag("Illustrative", part!(study.illustrative))
            .help("Marks every report as an example whose numbers must not enter a decision."),
    ])
}

fn titles(prompts: &[Prompt]) -> std::rc::Rc<[Text]> {
    prompts.iter().map(|prompt| prompt.title.clone()).collect()
}

fn listed(prompts: &[Prompt]) -> String {
    titles(prompts)
        .iter()
        .map(|title| &**title)
        .collect::<Vec<_>>()
        .join("; ")
}

fn document_list(context: &Context<'_>) -> Collection<Document> {
    let study = context.session_slot();
    Collection::new(part!(study.documents), "document", Screen::Document)
}

pub fn documents(context: &Context<'_>) -> Page {
    Page::list(
        "Documents reviewed",
        "Every document that informed the analysis; the report lists them as references (§1.2).",
    )
    .rows(
        document_list(context)
            .rows(|document| Row::new(document.title.or("Untitled"), &document.reference)),
    )
    .footer([Para::faint(format!(
        "Worth asking for: {}.",
        listed(&prompts().documents)
    ))])
}

pub fn document(context: &Context<'_>, id: &Id) -> Option<Page> {
    let list = document_list(context);
    let document = list.item(id)?;
    let kind = prompts()
        .documents
        .iter()
        .find(|kind| document.title.starts_with(&*kind.title));
    let page = Page::form("Document", "A document that was reviewed.").rows([
        Row::of_field(
            Field::text("Title", part!(document.title)).suggesting(titles(&prompts().documents)),
        ),
        Row::text("Reference", part!(document.reference)).help("Document number and revision."),
        Row::text("Findings", part!(document.findings)).help(
            kind.map_or("What it told you, and what it left open.", |kind| {
                &kind.text
            }),
        ),
    ]);
    Some(page.rows(list.another()).actions(list.neighbours(id)))
}

fn participant_list(context: &Context<'_>) -> Collection<Participant> {
    let study = context.session_slot();
    Collection::new(
        part!(study.participants),
        "participant",
        Screen::Participant,
    )
}

pub fn participants(context: &Context<'_>) -> Page {
    let row = |one: &Slot<Participant>| {
        let keep = Action::delete(|workshop| {
            workshop.complain(
                "Not deleted: the report needs this entry to withhold their name or their words.",
            )
        });
        Row::new(
            one.label(),
            if one.alias.is_empty() { "" } else { &one.role },
        )
        .actions(privacy::protects(context.session, &one.id).then_some(keep))
    };
    Page::list(
        "Participants",
        "Who takes part. Screens and reports show them by alias or role.",
    )
    .summary(count(context.session.participants.len(), "participant"))
    .rows(participant_list(context).rows(row))
    .rows(super::name_places::link(context))
    .footer([Para::faint(format!(
        "Try to hear several of: {}.",
        listed(&prompts().roles)
    ))])
}

pub fn participant(context: &Context<'_>, id: &Id) -> Option<Page> {
    let list = participant_list(context);
    let one = list.item(id)?;
    let page = Page::form("Participant", "One participant, and what they have agreed to (§8).").rows([
        Row::of_field(Field::text("Role", part!(one.role)).suggesting(titles(&prompts().roles)))
            .help("Such as Control room operator. Reports print it, so a name belongs under Name."),
        Row::text("Alias", part!(one.alias)).help("A short label for notes and the report, such as CRO A."),
        Row::text("Name", part!(one.name))
            .help("Optional, with any nicknames. Wherever it is typed, reports and exports print the alias instead."),
        Row::text("Experience", part!(one.experience)).help("In the role, and on this facility."),
        Row::flag("May be named", part!(one.may_name))
            .help("Yes only if they have agreed that the report prints their name."),
        Row::flag("May be quoted", part!(one.may_quote)).help(
            "Yes only if they have agreed that the report prints their answers in full and their verbatim remarks.",
        ),
    ]);
    Some(page.rows(list.another()).actions(list.neighbours(id)))
}

pub fn review(context: &Context<'_>) -> Page {
    let study = context.session_slot();
    let review = part!(study.review);
    let at = review.at.clone();
    let sign = Action::new(Command::Yes, move |workshop| {
        let signed = sign_off::signed(workshop.session(), workshop.now().date());
        if workshop.session().review.approver.is_empty() {
            return workshop.complain("First fill in who signs off.");
        }
        workshop.change(&at, "the sign-off", |review| *review = signed);
    });
    let at = review.at.clone();
    let withdraw = Action::new(Command::No, move |workshop| {
        workshop.change(&at, "the sign-off", |review| {
            *review = sign_off::withdrawn(review)
        });
    });
    let (state, tone) = match Approval::of(context.session, None) {
        Approval::NotSigned => ("not signed off".into(), Tone::Open),
        Approval::Stands(date) => (format!("signed off on {date}"), Tone::Done),
        Approval::Lapsed { signed, .. } => (
            format!("lapsed: signed off on {signed}, and changed since"),
            Tone::Warning,
        ),
    };
    let is_lapse = |finding: &&Finding| tone == Tone::Warning && finding.spot == Spot::Review;
    let lapsed = context.findings().iter().filter(is_lapse);
    Page::form(
        "Review and sign-off",
        "An expert goes over the results (§6.6); a senior analyst or the client approves them (§8).",
    )
    .rows([
        Row::text("Reviewed by", part!(review.reviewer))
            .help("The role of the expert: ideally an operator who knows the facility and the study."),
        Row::value("Review date", part!(review.date)),
        Row::text("Comments", part!(review.comments))
            .help("Are the HEPs and their order realistic? Do the assumptions hold?"),
        Row::text("Changes made", part!(review.changes)).help("What was changed because of the review."),
        Row::text("Signed off by", part!(review.approver)).help("The role of whoever approves the study."),
        Row::new("Sign off", state).value_tone(tone)
            .action(sign.on("sign off"))
            .actions(review.approved.map(|_| withdraw.on("withdraw")))
            .help("y and Enter record today's date, the results and all that they rest on. Any later change to those ends the sign-off."),
    ])
    .footer(lapsed.map(|finding| Para::warning(&finding.message)))
}

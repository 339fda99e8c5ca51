//! The title page and document control.

use super::{
    Case, Study, requirements, summary,
    words::{capitalised, required, shown},
};
use crate::{
    analysis::sign_off::Approval,
    model::{GUIDELINE, PROGRAM, is_default},
    report::{
        document::{Block, Cover},
        table::{Column, Table, row},
        text::Text,
        write::share_of_a_page,
    },
};

pub fn of(study: &Study, cases: &[Case]) -> Cover {
    let session = study.session;
    let control = &session.document;
    let issued = control
        .history
        .iter()
        .filter_map(|revision| revision.date)
        .chain(session.date)
        .max();
    let reviewed = Text::from(&session.review.reviewer).or("Not yet reviewed.");
    let mut blocks = vec![Block::facts([
        ("Facility", required(&session.facility)),
        ("Client", (&session.client).into()),
        (
            "Issued by",
            control.issuer.or(&study.order.style.issuer).into(),
        ),
        ("Document", number_and_revision(study).into()),
        ("Classification", (&control.classification).into()),
        ("Date", required(shown(issued))),
        (
            "Date of the study",
            shown(session.date.filter(|_| session.date != issued)).into(),
        ),
        (
            "Analysts",
            if !is_default(control) && control.prepared_by.is_empty() {
                Text::default()
            } else {
                required(&session.analysts)
            },
        ),
        ("Reviewed by", study.in_full_only(reviewed)),
        ("Approval", requirements::approval(study)),
        ("Method", study.methods.named(GUIDELINE).into()),
        ("Program", study.in_full_only(PROGRAM).into()),
    ])];
    blocks.extend(summary::warnings(study, cases));
    let unanswered = cases.iter().any(|case| {
        case.findings
            .iter()
            .any(|finding| finding.is_open_warning())
    });
    let why_a_draft = study.approval.draft_because(unanswered);
    blocks.extend(why_a_draft.map(|why| Block::warning(Text::bold("Draft.").then(" ").then(why))));
    let marks = [
        (session.illustrative, "illustrative"),
        (summary::unsettled(cases) > 0, "provisional"),
        (why_a_draft.is_some(), "draft"),
    ];
    let status = Text::join(marks.iter().filter(|mark| mark.0).map(|mark| mark.1), ", ");
    let footer = [
        number_and_revision(study),
        control.classification.to_string(),
        session.facility.to_string(),
        shown(issued),
        study.in_full_only(PROGRAM).into(),
    ];
    // On the title page if there is room, which leaves the next to the contents.
    const ROOM_BELOW_THE_TITLE: f32 = 0.5;
    let mut control_blocks = document_control(study);
    if share_of_a_page(&blocks) + share_of_a_page(&control_blocks) <= ROOM_BELOW_THE_TITLE {
        blocks.append(&mut control_blocks);
    }
    Cover {
        title: session.title.or("Untitled study").into(),
        subtitle: "Human reliability analysis: appendix to the quantitative risk assessment".into(),
        blocks,
        control: control_blocks,
        authors: session.analysts.to_string(),
        date: issued,
        style: study.order.style.clone(),
        status: capitalised(&status.plain()),
        footer: Text::join(footer, "  ·  ").plain(),
        is_handout: false,
    }
}

fn number_and_revision(study: &Study) -> String {
    let control = &study.session.document;
    let revision = (!control.revision.is_empty()).then(|| format!("revision {}", control.revision));
    Text::join([&*control.number, &shown(revision)], ", ").plain()
}

fn document_control(study: &Study) -> Vec<Block> {
    let session = study.session;
    let control = &session.document;
    let review = &session.review;
    let checked = if control.checked_by.is_empty() {
        (&review.reviewer, control.checked.or(review.date))
    } else {
        (&control.checked_by, control.checked)
    };
    let approved = match &study.approval {
        Approval::Stands(date) => date.to_string().into(),
        Approval::NotSigned => Text::bold("Not yet approved"),
        Approval::Lapsed { .. } => Text::bold("Not approved as it is now"),
    };
    let signatures = [
        (
            "Prepared",
            control.prepared_by.or(&session.analysts),
            shown(control.prepared).into(),
        ),
        ("Checked", &**checked.0, shown(checked.1).into()),
        ("Approved", &*review.approver, approved),
    ];
    // With no document control, the facts above say it all.
    let signatures = signatures
        .into_iter()
        .filter(|(_, by, _)| !by.is_empty() && !is_default(control))
        .map(|(step, by, date)| row![Text::bold(step), by, date]);
    let history = control
        .history
        .iter()
        .map(|one| row![&one.revision, shown(one.date), &one.description, &one.by]);
    vec![
        Table::new(
            "",
            Column::texts([("", 1.0), ("By", 2.0), ("Date", 1.0)]),
            signatures,
        )
        .into(),
        Table::new(
            "",
            Column::texts([
                ("Revision", 0.8),
                ("Date", 1.0),
                ("Description", 4.0),
                ("By", 2.0),
            ]),
            history,
        )
        .into(),
        Block::facts([("Distribution", &control.distribution)]),
    ]
}

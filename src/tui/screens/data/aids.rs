//! The usability scale and the checklists, which feed the evidence for their PSFs.

use crate::{
    analysis::evidence::{checklist_summary, usability_score, usability_summary},
    model::{Checklist, Choice, Id, Questionnaire},
    templates::{Prompt, aids},
    tui::{
        page::{Collection, Context, Page, Para, Row},
        screen::Screen,
    },
};

fn collection(context: &Context<'_>) -> Collection<Questionnaire> {
    let scenario = context.scenario_slot();
    Collection::new(
        part!(scenario.aids.usability),
        "form",
        Screen::Questionnaire,
    )
    .preparing(|_, _| {})
    .only_added_by_command()
}

fn score(form: &Questionnaire) -> String {
    usability_score(form).map_or_else(
        || {
            format!(
                "no score: {} of {} answered",
                form.answers.iter().count(),
                aids().usability.len()
            )
        },
        |score| format!("{score} of 100"),
    )
}

pub fn questionnaires(context: &Context<'_>) -> Page {
    let rows = collection(context).rows(|form| {
        Row::new(
            context
                .session
                .speaker(form.participant.as_ref())
                .unwrap_or("Anonymous"),
            score(form),
        )
    });
    Page::list("Usability scale", "Ten statements about the HMI for each operator, scored from 0 to 100 (§14.1.1). The result is evidence for the HMI factor.")
        .summary(usability_summary(context.scenario).unwrap_or_default())
        .rows(rows)
        .footer([Para::faint("The statements are in our own words, so the scale's published norms may not apply.")])
}

pub fn questionnaire(context: &Context<'_>, id: &Id) -> Option<Page> {
    let form = collection(context).item(id)?;
    let answers = part!(form.answers);
    let row = |statement: &Prompt| {
        Row::numbered(&statement.title, answers.under(&statement.id))
            .key(&statement.id)
            .help(&statement.text)
    };
    let page = Page::form(
        "Usability scale",
        "Read out each statement. 1 is strongly disagree and 5 strongly agree.",
    )
    .worksheet()
    .summary(score(&form))
    .row(Row::one_of(
        "Participant",
        part!(form.participant),
        context.participants(),
    ))
    .rows(aids().usability.iter().map(row));
    Some(page)
}

pub fn checklist(context: &Context<'_>, list: Checklist) -> Page {
    let scenario = context.scenario_slot();
    let checks = part!(scenario.aids.checklists).under(&list);
    Page::form(
        list.label(),
        "Yes means a problem. What you find is shown as evidence when its PSF is scored.",
    )
    .summary(format!("Evidence for {}", list.psf().short()))
    .rows(
        aids()
            .checklist(list)
            .iter()
            .map(|item| Row::check(item, &checks.under(&item.id))),
    )
    .footer([Para::faint(checklist_summary(context.scenario, list))])
}

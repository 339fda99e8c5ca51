//! The time available, and other candidates for it.

use crate::{
    analysis::{overview::timed_action, time_level::suggest},
    model::{Candidate, Id},
    tui::{
        page::{Collection, Context, Page, Row},
        screen::Screen,
        screens::data::timeline,
    },
};

fn candidates(context: &Context<'_>) -> Collection<Candidate> {
    let scenario = context.scenario_slot();
    Collection::new(
        part!(scenario.timeline.candidates),
        "candidate time",
        Screen::Candidate,
    )
    .only_added_by_command()
}

pub fn form(context: &Context<'_>) -> Page {
    let scenario = context.scenario_slot();
    let mut available = Row::time(timeline::TIME_AVAILABLE, part!(scenario.timeline.available));
    if let Some(field) = &mut available.field {
        field.needs_more_than_a_digit = true;
    }
    let required = context.schedule().settled();
    let rows = candidates(context).rows(|candidate| {
        let level = required
            .zip(candidate.available)
            .map(|(required, available)| format!("{}: ", suggest(required, available).level));
        Row::new(
            candidate
                .available
                .map_or("?".into(), |time| time.to_string()),
            format!(
                "{}{}",
                level.unwrap_or_default(),
                candidate.basis.or("no basis given")
            ),
        )
    });
    let carrier = timed_action(context.scenario).map(|(event, _)| {
        Row::link(
            "Score Time on",
            event.label(),
            Screen::Worksheet(event.id.clone()),
        )
    });
    Page::form(
        "Time available",
        "From the start of the event to the point where action no longer helps (§18.1.4).",
    )
    .rows([
        available.help("Counted from the physical start of the event, such as 90 s or 5 min."),
        Row::text("Basis", part!(scenario.timeline.basis))
            .help("Where the figure comes from, and what happens when it runs out."),
        Row::text("First cue", part!(scenario.timeline.cue))
            .help("What first tells the operators that something is wrong."),
    ])
    .rows(carrier)
    .rows([
        Row::gap(),
        Row::heading("Other candidate times, tabled under Sensitivity"),
    ])
    .rows(rows)
    .footer(timeline::verdict(context))
}

pub fn candidate(context: &Context<'_>, id: &Id) -> Option<Page> {
    let list = candidates(context);
    let candidate = list.item(id)?;
    let page = Page::form(
        "Candidate time",
        "Another time available, to see what the total would be (§18.1.6 to §18.1.8).",
    )
    .rows([
        Row::time("Time available", part!(candidate.available)),
        Row::text("Basis", part!(candidate.basis)),
    ]);
    Some(page.actions(list.neighbours(id)))
}

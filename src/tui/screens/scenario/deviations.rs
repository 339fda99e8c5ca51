//! Deviation scenarios (§14.4).

use crate::{
    model::{Choice, Deviation, DeviationDecision, Id},
    templates::prompts,
    tui::{
        command::Command,
        page::{Action, Collection, Context, Named, Page, Para, Row, Slot},
        screen::Screen,
        screens::scenario::scenarios,
    },
};

fn collection(context: &Context<'_>) -> Collection<Deviation> {
    let scenario = context.scenario_slot();
    Collection::new(part!(scenario.deviations), "deviation", Screen::Deviation)
}

pub fn list(context: &Context<'_>) -> Page {
    let guidewords: Vec<&str> = prompts()
        .guidewords
        .iter()
        .map(|word| &*word.title)
        .collect();
    let row = |one: &Slot<Deviation>| {
        Row::new(
            one.title.or("Untitled"),
            one.decision.map_or("not screened", Choice::label),
        )
    };
    Page::list("Deviation scenarios", "Ways the scenario could differ from what the operators expect. \"It depends\" in an interview often points to one.")
        .rows(collection(context).rows(row))
        .row(Row::link("Compare scenarios side by side", "", Screen::SideBySide))
        .footer([Para::faint(format!("Try each guideword on the event and its course: {}.", guidewords.join("; ")))])
}

pub fn form(context: &Context<'_>, id: &Id) -> Option<Page> {
    let list = collection(context);
    let deviation = list.item(id)?;
    let screening = part!(deviation.screening);
    let analysed = match deviation
        .scenario
        .as_ref()
        .and_then(|id| context.session.scenarios.get(id))
    {
        Some(scenario) => {
            let id = scenario.id.clone();
            let open = Action::new(Command::Open, move |workshop| {
                workshop.switch_scenario(id.clone(), Screen::Overview)
            });
            Row::new("Analysed in", "")
                .action(open.on("the derived scenario"))
                .showing(scenario.label())
        }
        None => {
            let at = deviation.at.clone();
            let title = deviation.title.clone();
            let derive = Action::new(Command::Derive, move |workshop| {
                scenarios::derive(workshop, title.clone(), |session, id| {
                    at.get(session).map(|one| {
                        (one.scenario, one.decision) =
                            (Some(id.clone()), Some(DeviationDecision::Analyse))
                    })
                });
            });
            Row::button("+ Derive a scenario for it", &derive.on("this deviation"))
                .help(scenarios::DERIVING)
        }
    };
    let page = Page::form(
        "Deviation",
        "Describe one deviation, screen it, and analyse it as a scenario of its own if it matters.",
    )
    .rows([
        Row::text("Title", part!(deviation.title)).help("Such as: Slow drive-off, or Night shift."),
        Row::text("Description", part!(deviation.description))
            .help("What differs, and how the response would differ."),
        Row::one_of(
            "Guideword",
            part!(deviation.guideword),
            Named::of_prompts(&prompts().guidewords),
        ),
        Row::many_of(
            "Characteristics",
            part!(deviation.characteristics),
            Named::of_prompts(&prompts().characteristics),
        )
        .help("What about it would give the operators trouble."),
        Row::heading("Screening"),
    ])
    .rows(
        prompts()
            .screening
            .iter()
            .map(|prompt| Row::check(prompt, &screening.under(&prompt.id))),
    )
    .rows([
        Row::choice("Decision", part!(deviation.decision)),
        Row::text("Reason", part!(deviation.reason)),
        analysed,
    ]);
    Some(page.actions(list.neighbours(id)))
}

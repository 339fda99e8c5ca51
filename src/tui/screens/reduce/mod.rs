//! Step 7: impact, priorities and measures.

use crate::{
    analysis::{
        acceptance::Acceptance,
        overview::main_drivers,
        reduction::{self, Appraiser, COMBINING_RULE, Gain, RANKING_RULE},
    },
    methods::Quantity,
    model::{Choice, Event, Id, Item, Links, Measure, MeasureStatus, Method, Psf, YesNo, percent},
    templates::prompts,
    text_layout::text::clip,
    tui::{
        command::Command,
        page::{Action, Collection, Context, Page, Para, Pick, Picker, Row, Slot, Tone, names},
        screen::Screen,
        screens::score::{
            methods,
            petro_hra::{self, scored::Scored},
        },
    },
};

fn collection(context: &Context<'_>) -> Collection<Measure> {
    let scenario = context.scenario_slot();
    Collection::new(part!(scenario.measures), "measure", Screen::Measure)
}

fn appraiser<'a>(context: &Context<'a>) -> Appraiser<'a> {
    Appraiser::new(context.session, context.scenario, context.solution())
}

fn changes(gain: &Gain<'_>) -> Vec<Para> {
    gain.events
        .iter()
        .map(|change| {
            Para::plain(format!(
                "{}: {} -> {}",
                change.event.label(),
                change.before.shown(),
                change.after.shown()
            ))
        })
        .collect()
}

/// How a total with measures comes about. The baseline's own working is on the event tree.
fn working_of(gain: &Gain<'_>) -> Vec<Para> {
    let mut paras = vec![Para::strong(format!("Total {}", gain.shown()))];
    paras.extend(changes(gain));
    paras.push(Para::plain(match gain.events.is_empty() {
        true => "It has no what-if score, so the total is not worked out again.",
        false => {
            "The second figure is the event tree solved again with these probabilities in place of the first ones."
        }
    }));
    paras
}

/// The result before and after the chosen measures, against the criterion.
pub fn acceptance(context: &Context<'_>) -> Option<Para> {
    let held = Acceptance::of(
        context.scenario,
        context.solution(),
        appraiser(context).chosen().as_ref(),
    )?;
    let tone = match held.before.is_met() {
        Some(true) if !held.before.is_provisional => Tone::Done,
        Some(false) => Tone::Warning,
        Some(true) | None => Tone::Open,
    };
    Some(Para::new(tone, format!("Criterion {}.", held.shown())))
}

pub fn measures(context: &Context<'_>) -> Page {
    let list = collection(context);
    let appraiser = appraiser(context);
    let scenario = context.scenario;
    let rows = appraiser
        .ranked()
        .into_iter()
        .filter_map(|(measure, gain)| {
            let slot = list.item(&measure.id)?;
            let chosen = part!(slot.chosen).at;
            let choose = Action::yes_and_no(
                ["choose", "leave out"],
                Some(measure.chosen),
                move |workshop, yes| {
                    workshop.change(&chosen, "the chosen set", |chosen| *chosen = yes)
                },
            );
            let working = working_of(&gain);
            let facts = [
                measure.kind.map_or("", Choice::label),
                measure.status.label(),
                &measure.owner,
            ];
            let row = Row::link(
                measure.label(),
                gain.shown(),
                Screen::Measure(measure.id.clone()),
            )
            .key(&measure.id)
            .prefix(if measure.chosen { "[x] " } else { "[ ] " })
            .tone_if(measure.status == MeasureStatus::Rejected, Tone::Faint)
            .with_working(move |_| working.clone())
            .actions(choose)
            .actions([list.add(), list.delete(&measure.id)])
            .detail([
                Para::strong(measure.label()),
                Para::faint(
                    facts
                        .into_iter()
                        .filter(|fact| !fact.is_empty())
                        .collect::<Vec<_>>()
                        .join(", "),
                ),
            ]);
            Some(row.detail(changes(&gain)))
        });
    let together = appraiser.chosen().map(|gain| {
        let working = working_of(&gain);
        Row::new("The chosen set together", gain.shown())
            .with_working(move |_| working.clone())
            .tone(Tone::Strong)
            .detail(changes(&gain))
            .help(COMBINING_RULE)
    });
    let answers = || scenario.impact.iter().filter_map(|(_, check)| check.answer);
    let impact = format!(
        "{} of {} answered, {} met",
        answers().count(),
        prompts().impact.len(),
        answers().filter(|answer| *answer == YesNo::Yes).count()
    );
    Page::list(
        "Error reduction",
        "Measures ranked by what they do to the total. What-if scores never change the baseline (§7).",
    )
    .with_total(context)
    .rows([
        Row::link("Impact criteria", impact, Screen::Impact)
            .help("Four questions that decide whether an error reduction analysis is needed."),
        Row::link("Which events to work on", "", Screen::Priorities)
            .help("The events ranked by their weight in the result, and by severity."),
        Row::gap(),
        Row::heading("Measures, by effect on the total"),
    ])
    .rows(rows)
    .rows(together)
    .row(list.add_row())
    .footer(acceptance(context))
    .action(list.add())
}

pub fn impact(context: &Context<'_>) -> Page {
    let scenario = context.scenario_slot();
    let checks = part!(scenario.impact);
    let ranked = reduction::priorities(context.scenario, context.solution());
    let solution = context.solution();
    let own = ranked
        .iter()
        .filter_map(|one| Some((one.event, solution.event(&one.event.id)?)));
    let highest = own.min_by(|a, b| {
        b.1.value
            .unwrap_or(0.0)
            .total_cmp(&a.1.value.unwrap_or(0.0))
    });
    let raised = ranked
        .iter()
        .filter_map(|one| Some((one.event, solution.most_dependent(&one.event.id)?)));
    let raised = raised.min_by(|a, b| {
        b.1.probability
            .unwrap_or(0.0)
            .total_cmp(&a.1.probability.unwrap_or(0.0))
    });
    let facts = [
        highest.map(|(event, own)| format!("Highest HEP: {} ({}).", own.shown(), event.label())),
        raised.map(|(event, branch)| {
            format!(
                "Dependence raises \"{}\" to {}.",
                event.label(),
                Quantity::show(branch.probability, branch.provisional)
            )
        }),
        ranked
            .iter()
            .filter_map(|one| one.severity)
            .max()
            .map(|severity| format!("Worst end state: {severity}.")),
        checks
            .iter()
            .any(|(_, check)| check.answer == Some(YesNo::Yes))
            .then(|| {
                "At least one criterion is met, so assess the contribution and consider measures."
                    .into()
            }),
    ];
    Page::form(
        "Impact criteria",
        "Yes to any of these calls for a closer assessment or an error reduction analysis (§19.2.1).",
    )
    .with_total(context)
    .rows(prompts().impact.iter().map(|criterion| Row::check(criterion, &checks.under(&criterion.id))))
    .rows(super::scenario::definition::criterion_rows(context))
    .footer(acceptance(context))
    .footer(facts.into_iter().flatten().map(Para::plain))
}

pub fn priorities(context: &Context<'_>) -> Page {
    let rows = reduction::priorities(context.scenario, context.solution())
        .into_iter()
        .zip(1_usize..)
        .map(|(one, rank)| {
            let event = one.event.id.clone();
            let add = Action::new(Command::Add, move |workshop| {
                let id = workshop.fresh_id("measure");
                let feeding = workshop.scenario().errors.iter().filter(|error| {
                    error.events.contains(&event) && error.analyse == Some(YesNo::Yes)
                });
                let measure = Measure {
                    errors: Links(feeding.map(|error| error.id.clone()).collect()),
                    ..Measure::with_id(id.clone())
                };
                if workshop
                    .change_scenario("add a measure", |scenario| scenario.measures.push(measure))
                {
                    workshop.open_new_item(Screen::Measure(id.clone()), move |scenario| {
                        scenario.measures.take(&id)
                    });
                }
            });
            Row::new(
                one.event.label(),
                format!(
                    "{}{}",
                    one.stake
                        .map(|stake| percent(stake) + " at stake, ")
                        .unwrap_or_default(),
                    one.severity.map_or("not rated", Choice::label)
                ),
            )
            .key(&one.event.id)
            .prefix(format!("{rank}. "))
            .actions([
                add.on("a measure against this event").by_enter(),
                Action::go(Command::Worksheet, Screen::Worksheet(one.event.id.clone())),
            ])
            .detail(Para::labelled(
                "HEP",
                &context.solution().shown_as_counted(&one.event.id),
            ))
            .detail(Para::labelled("Drivers", &main_drivers(one.event)))
        });
    Page::list("Which events to work on", RANKING_RULE)
        .with_total(context)
        .rows(rows)
        .footer([Para::faint(RANKING_RULE)])
}

fn psfs_row(measure: &Slot<Measure>) -> Row {
    let psfs = part!(measure.psfs);
    Row::picking(
        "PSFs it improves",
        psfs.iter()
            .map(|psf| psf.short())
            .collect::<Vec<_>>()
            .join(", "),
        move |name| {
            let picks = Psf::ALL.iter().map(|&psf| {
                let at = psfs.at.clone();
                let toggle = move |held: &mut Vec<Psf>| {
                    *held = Psf::ALL
                        .iter()
                        .copied()
                        .filter(|other| held.contains(other) != (*other == psf))
                        .collect()
                };
                Pick::new(psf.short(), move |workshop| {
                    workshop.change(&at, "the PSFs of a measure", toggle)
                })
                .marked(psfs.contains(&psf))
            });
            Picker::new(name, picks).several()
        },
    )
}

pub fn measure(context: &Context<'_>, id: &Id) -> Option<Page> {
    let list = collection(context);
    let measure = list.item(id)?;
    let gain = appraiser(context).gain(&[&measure]);
    let screen = |event: &Id| Screen::WhatIf {
        measure: id.clone(),
        event: event.clone(),
    };
    let scores = measure.what_if.iter().filter_map(|(event, _)| {
        let change = gain.events.iter().find(|change| change.event.id == *event);
        let shown = change.map_or("no change".into(), |change| {
            format!("{} -> {}", change.before.shown(), change.after.shown())
        });
        let at = part!(measure.what_if).at;
        let gone = event.clone();
        let delete = Action::delete(move |workshop| {
            workshop.delete("what-if score", |session| {
                at.get(session)
                    .map(|scores| scores.retain(|event, _| *event != gone))
            })
        });
        let label = clip(context.scenario.events.get(event)?.label(), 200);
        Some(
            Row::link("  What if", format!("{label}: {shown}"), screen(event))
                .key(format!("what-if {event}"))
                .action(delete),
        )
    });
    let owner = id.clone();
    let add = Action::new(Command::AddWhatIf, move |workshop| {
        let context = workshop.context();
        let events = context
            .scenario
            .events
            .iter()
            .filter(|event| event.governing() != Method::FaultTree);
        let mut events: Vec<(f64, &Event)> = events
            .map(|event| {
                (
                    reduction::stake(context.solution(), &event.id).unwrap_or(0.0),
                    event,
                )
            })
            .collect();
        events.sort_by(|a, b| b.0.total_cmp(&a.0));
        let picks = events.into_iter().map(|(_, event)| {
            let screen = Screen::WhatIf {
                measure: owner.clone(),
                event: event.id.clone(),
            };
            Pick::new(event.label(), move |workshop| workshop.go(screen.clone()))
                .note(context.solution().shown_as_counted(&event.id))
        });
        let picker = Picker::new("Which event does it change?", picks);
        workshop.pick(picker);
    });
    let errors = names(
        context
            .scenario
            .errors
            .iter()
            .map(|error| (&error.id, error.label())),
    );
    let page = Page::form(
        "Measure",
        "A measure against one error, or a strategy for the whole task (§19.3, §19.4).",
    )
    .summary(if gain.events.is_empty() {
        "No what-if score yet".into()
    } else {
        format!("Total {}", gain.shown())
    })
    .rows([
        Row::text("Measure", part!(measure.title)).help("What is to be done, in a line."),
        Row::text("Description", part!(measure.description))
            .help("How it works on the error or the PSF."),
        Row::text("Owner", part!(measure.owner)),
        Row::value("Due", part!(measure.due)).help("A date, such as 2015-05-01."),
        Row::button("+ What-if score", &add)
            .help("Re-score an event as it would be with the measure in place."),
    ])
    .rows(scores)
    .rows(methods::measure_rows(context, id))
    .rows([
        Row::choice("Kind", part!(measure.kind)),
        Row::many_of("Errors it targets", part!(measure.errors), errors),
        psfs_row(&measure),
        Row::setting("Status", part!(measure.status)),
        Row::flag("In the chosen set", part!(measure.chosen))
            .help("The chosen measures are also calculated together."),
    ]);
    Some(Page {
        working: working_of(&gain).split_off(1),
        ..page.action(add.quiet_if(true)).actions(list.neighbours(id))
    })
}

pub fn what_if(context: &Context<'_>, measure: &Id, event: &Id) -> Option<Page> {
    let measure = collection(context).item(measure)?;
    let event = context.scenario.events.get(event)?;
    let change = part!(measure.what_if).under(&event.id);
    let title = format!("What if: {}", event.label());
    if let Some(beneath) = event.worksheet() {
        let page = petro_hra::scoring_page(
            title,
            Scored {
                sheet: part!(change.petro_hra),
                event: event.id.clone(),
                beneath,
                checked: false,
            },
        );
        let about = "Set only the factors that the measure changes, and say why; a level in brackets is the baseline's. Delete goes back to it.";
        return Some(Page { about, ..page });
    }
    methods::what_if(context, &measure, event).or_else(|| {
        let gain = appraiser(context).gain(&[&measure]);
        let page = Page::form(title, "The event's probability with the measure in place.")
            .summary(format!("Total {}", gain.shown()))
            .row(Row::fixed(
                "Now",
                context.solution().event(&event.id)?.shown(),
            ))
            .rows([
                Row::value("With the measure", part!(change.probability)),
                Row::text("Why", part!(change.why)),
            ]);
        Some(Page {
            working: working_of(&gain).split_off(1),
            ..page
        })
    })
}

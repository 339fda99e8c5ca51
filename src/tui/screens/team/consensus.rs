//! The analysts' levels side by side, and the level that they agree on (§18.3.1).

use std::rc::Rc;

use crate::{
    analysis::team::consensus::{Panel, panels},
    model::{Choice, Event, Gone, Id, Level, Psf, Rating, Scenario, Scoring},
    templates::petro_hra::factor,
    text_layout::text::{count, fit},
    tui::{
        command::Command,
        page::{
            Action, At, Cell, Choices, Context, Page, Para, Reason, Row, Slot, Store, TextGoes,
            Tone, Workshop,
        },
        screen::{Screen, TeamScreen},
        screens::score::petro_hra::scored::{brief, level_choices, reason_of},
    },
};

/// One factor of one event.
struct Matter {
    scenario: Id,
    event: Id,
    psf: Psf,
}

fn panel<'a>(scenario: &'a Scenario, event: &Id) -> Option<Panel<'a>> {
    Panel::of(scenario, scenario.events.get(event)?)
}

/// The event's own rating, which is the consensus.
fn rating_mut(event: &mut Event, psf: Psf) -> &mut Rating {
    if event.worksheet().is_none() {
        event.pin_method();
    }
    event.petro_hra.get_or_insert_default().rating_mut(psf)
}

impl Matter {
    fn at(&self) -> At<Rating> {
        let scenario = self.scenario.clone();
        let event = self.event.clone();
        let psf = self.psf;
        At::new(move |session| {
            Some(rating_mut(
                session
                    .scenarios
                    .get_mut(&scenario)?
                    .events
                    .get_mut(&event)?,
                psf,
            ))
        })
    }

    /// The reason begins as that of those who chose the level, unless someone has written one for the consensus.
    fn agree(&self, scenario: &mut Scenario, level: Level) -> Option<()> {
        let panel = panel(scenario, &self.event)?;
        let pooled = panel.pooled(self.psf, level);
        let borrowed = panel
            .standing(self.psf)
            .and_then(|held| Some(panel.pooled(self.psf, held.level?)));
        *scenario.consensus.entry(self.event.clone()).entry(self.psf) = Some(level);
        let rating = rating_mut(scenario.events.get_mut(&self.event)?, self.psf);
        rating.choose(Some(level));
        if rating.why.is_empty() || borrowed.as_ref().is_some_and(|one| one.why == rating.why) {
            rating.explain(pooled.why);
        }
        if rating.cites.is_empty() || borrowed.is_some_and(|one| one.cites == rating.cites) {
            rating.cites = pooled.cites;
        }
        Some(())
    }

    /// The levels of the worksheet, each with those who chose it.
    fn choices(self: &Rc<Self>, panel: &Panel<'_>) -> Choices {
        let storing = |level: Level| -> Store {
            let matter = Rc::clone(self);
            Rc::new(move |session| {
                let agreed = session
                    .scenarios
                    .get_mut(&matter.scenario)
                    .and_then(|scenario| matter.agree(scenario, level));
                agreed.ok_or_else(|| Gone("event").into())
            })
        };
        let mut choices = level_choices(
            self.psf,
            panel.agreed(self.psf).and_then(|rating| rating.level),
            storing,
        );
        for (option, grade) in choices.options.iter_mut().zip(&factor(self.psf).levels) {
            let by = panel
                .sheets
                .iter()
                .filter(|(_, sheet)| sheet.level(self.psf) == Some(grade.level));
            option.effect = format!(
                "{}  {}",
                by.map(|(who, _)| *who).collect::<Vec<&str>>().join(", "),
                option.effect
            );
        }
        choices
    }

    /// A difference that is settled wants a reason beyond those that the analysts brought.
    fn reason(&self, panel: &Panel<'_>) -> Reason {
        let value = panel
            .event
            .petro_hra
            .as_ref()
            .and_then(|sheet| sheet.rating(self.psf))
            .cloned()
            .unwrap_or_default();
        let agreed = panel
            .agreed(self.psf)
            .and_then(|rating| rating.level)
            .filter(|_| panel.is_disputed(self.psf));
        let is_borrowed =
            agreed.is_some_and(|level| panel.pooled(self.psf, level).why == value.why);
        let reason = reason_of(
            self.psf,
            Slot {
                value,
                at: self.at(),
            },
            false,
        );
        Reason {
            wanted: reason.wanted || is_borrowed,
            ..reason
        }
    }

    fn describe(&self, context: &Context<'_>) -> Vec<Para> {
        let Some(panel) = panel(context.scenario, &self.event) else {
            return Vec::new();
        };
        let own = panel
            .sheets
            .iter()
            .filter_map(|(who, sheet)| Some((*who, sheet.rating(self.psf)?)));
        let outcome = if panel.agreed(self.psf).is_some() {
            "Agreed"
        } else {
            "On the worksheet"
        };
        let said = own
            .chain(panel.standing(self.psf).map(|rating| (outcome, rating)))
            .map(|(who, rating)| {
                let level = rating.level.map_or("not scored", Level::label);
                Para::plain(format!(
                    "{who}, {level}: {}",
                    rating.why.or("no reason given")
                ))
            });
        said.chain([Para::faint(heps(&panel))]).collect()
    }
}

fn heps(panel: &Panel<'_>) -> String {
    let heps = panel
        .sheets
        .iter()
        .zip(panel.heps())
        .map(|((who, _), hep)| format!("{who} {}", hep.shown()));
    format!("HEP: {}", heps.collect::<Vec<_>>().join(", "))
}

fn line(context: &Context<'_>, label: &str, cells: Vec<String>) -> String {
    let room = (context.width.saturating_sub(21) / cells.len().max(1)).clamp(7, 18);
    cells.iter().fold(fit(label, 20), |line, cell| {
        line + " " + &fit(cell, room - 1)
    })
}

fn row(context: &Context<'_>, panel: &Panel<'_>, psf: Psf) -> Row {
    let scenario = context.scenario.id.clone();
    let event = panel.event.id.clone();
    let matter = Rc::new(Matter {
        scenario,
        event,
        psf,
    });
    let agreed = panel.agreed(psf);
    let outcome = match (agreed, panel.standing(psf)) {
        (Some(rating), _) => brief(psf, rating.level),
        (None, Some(rating)) => format!("? {}", brief(psf, rating.level)),
        (None, None) => "?".into(),
    };
    let cells = panel
        .levels(psf)
        .map(|level| brief(psf, level))
        .chain([outcome])
        .collect();
    let shown = Rc::clone(&matter);
    Row::new(line(context, psf.short(), cells), "")
        .key(format!("{}/{}", panel.event.id, psf.key()))
        .tone_if(agreed.is_none(), Tone::Warning)
        .about(format!("{} of {}", psf.short(), panel.event.label()))
        .choosing(matter.choices(panel))
        .explained(matter.reason(panel))
        .text_goes(if agreed.is_some() {
            TextGoes::ToReason
        } else {
            TextGoes::ToNote
        })
        .action(Action::go(
            Command::Worksheet,
            Screen::Worksheet(panel.event.id.clone()),
        ))
        .describe(move |context| shown.describe(context))
}

/// The factors where all chose the same level, and the worksheet does not have it yet.
fn undisputed(panel: &Panel<'_>) -> Vec<(Psf, Rating)> {
    let open = Psf::ALL
        .iter()
        .filter(|psf| panel.agreed(**psf).is_none() && !panel.is_disputed(**psf));
    open.filter_map(|&psf| Some((psf, panel.pooled(psf, panel.unanimous(psf)?))))
        .collect()
}

fn accept(workshop: &mut dyn Workshop) {
    let scenario = workshop.scenario();
    let levels = scenario
        .events
        .iter()
        .map(|event| Panel::of(scenario, event).as_ref().map(undisputed));
    let levels: Vec<_> = levels.map(Option::unwrap_or_default).collect();
    let accepted = count(levels.iter().map(Vec::len).sum(), "level");
    if workshop.change_scenario("accept the undisputed levels", |scenario| {
        for (event, levels) in scenario.events.iter_mut().zip(levels) {
            for (psf, pooled) in levels {
                let rating = rating_mut(event, psf);
                let why = [&*rating.why, &*pooled.why].join("\n").into();
                let cites = if rating.cites.is_empty() {
                    &pooled.cites
                } else {
                    &rating.cites
                }
                .clone();
                *rating = Rating {
                    why,
                    cites,
                    ..pooled
                };
            }
        }
    }) {
        workshop.say(format!("Accepted {accepted} that all analysts chose."));
    }
}

pub fn page(context: &Context<'_>, from: Option<&Id>) -> Page {
    let about = "Where the analysts differ comes first. The agreed level and its reason go into the event's worksheet; each analyst's own stay for the report (§18.3.1).";
    let scorings: Vec<&Scoring> = context.scenario.scorings.iter().collect();
    let page = Page::list("Consensus", about);
    if scorings.len() < 2 {
        return page.row(Row::link(
            "First, two analysts score independently",
            "",
            TeamScreen::Analysts.into(),
        ));
    }
    let mut panels = panels(context.scenario, &scorings);
    panels.sort_by_cached_key(|panel| !panel.is_far_apart());
    let section = |differing: bool| {
        panels.iter().flat_map(move |panel| {
            let psfs = Psf::ALL
                .iter()
                .filter(|psf| panel.is_disputed(**psf) == differing);
            let mut rows: Vec<Row> = psfs.map(|psf| row(context, panel, *psf)).collect();
            let lead = match (differing, panel.is_far_apart()) {
                (true, true) => "Differ, HEPs over 10x apart",
                (true, false) => "Differ",
                (false, _) => "Alike",
            };
            if !rows.is_empty() {
                rows.insert(0, Row::heading(format!("{lead}: {}", panel.event.label())));
            }
            rows
        })
    };
    let differences = || {
        panels.iter().flat_map(|panel| {
            Psf::ALL
                .iter()
                .filter(|psf| panel.is_disputed(**psf))
                .map(move |psf| (panel, *psf))
        })
    };
    let open = || differences().filter(|(panel, psf)| panel.agreed(*psf).is_none());
    let start = differences()
        .find(|(panel, _)| Some(&panel.event.id) == from)
        .or(open().next());
    let waiting = panels
        .iter()
        .map(|panel| undisputed(panel).len())
        .sum::<usize>();
    let accept = Action::new(Command::AcceptAlike, accept);
    let unfinished = scorings.iter().filter(|one| one.in_progress);
    let names = scorings
        .iter()
        .map(|one| one.label().to_owned())
        .chain(["Agreed".into()]);
    page.worksheet()
        .summary(format!(
            "{} of {} to agree",
            open().count(),
            count(differences().count(), "difference")
        ))
        .heading([Cell::new(
            context.width,
            Tone::Faint,
            line(context, "", names.collect()),
        )])
        .rows(section(true))
        .rows((waiting > 0).then(|| {
            Row::button(
                format!("+ Accept the {} that all chose", count(waiting, "level")),
                &accept,
            )
            .key("accept")
        }))
        .rows(section(false))
        .footer(unfinished.map(|one| Para::warning(format!("{} has not finished.", one.label()))))
        .actions((waiting > 0).then_some(accept))
        .starting_at(start.map(|(panel, psf)| format!("{}/{}", panel.event.id, psf.key())))
}

//! The analysts' levels side by side, and the level that they agree on (§18.3.1).

use std::rc::Rc;

use super::{TeamScreen, history};
use crate::{
    analysis::team::consensus::{Panel, panels},
    model::{Choice, Event, Id, Level, Psf, Rating, Scenario, Scoring},
    sketch::text::{count, fit},
    templates::petro_hra::factor,
    tui::{
        App,
        page::{Action, At, Context, Field, Page, Para, Pick, Picker, Row, Slot, Tone},
        screens::{Screen, worksheet::brief},
        terminal::Key,
    },
};

/// One factor of one event.
struct Matter {
    scenario: Id,
    event: Id,
    psf: Psf,
}

type OnMatter = Box<dyn Fn(&mut App, &Rc<Matter>)>;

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
        let (scenario, event, psf) = (self.scenario.clone(), self.event.clone(), self.psf);
        At::new(move |session| Some(rating_mut(session.scenarios.get_mut(&scenario)?.events.get_mut(&event)?, psf)))
    }

    fn ask_why(&self, app: &mut App) {
        let sheet = app.scenario().events.get(&self.event).and_then(|event| event.petro_hra.as_ref());
        let value = sheet.and_then(|sheet| sheet.rating(self.psf)).cloned().unwrap_or_default();
        let name = format!("Why {} is {}", self.psf.short(), value.level.map_or("agreed", Level::label));
        let rating = Slot { value, at: self.at() };
        let onward = Action::new(Key::Enter, "next", "Keep it and go to the next factor", |app| {
            if app.finish_draft() {
                app.step_cursor(1);
            }
        });
        app.ask(Field::reason(name, rating).action(onward));
    }

    /// The reason begins as that of those who chose the level, unless someone has written one for the consensus.
    fn agree(&self, app: &mut App, level: Level) {
        let Some(panel) = panel(app.scenario(), &self.event) else { return };
        let pooled = panel.pooled(self.psf, level);
        let borrowed = panel.standing(self.psf).and_then(|held| Some(panel.pooled(self.psf, held.level?)));
        if app.edit_scenario(&format!("agree on {}", self.psf.short()), |scenario| {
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
        }) {
            self.ask_why(app);
        }
    }

    fn choose(self: &Rc<Self>, app: &mut App) {
        let Some(panel) = panel(app.scenario(), &self.event) else { return };
        let agreed = panel.agreed(self.psf).and_then(|rating| rating.level);
        let first = agreed.or(panel.levels(self.psf).flatten().next());
        let picks = factor(self.psf).levels.iter().map(|grade| {
            let (matter, level) = (Rc::clone(self), grade.level);
            let by = panel.sheets.iter().filter(|(_, sheet)| sheet.level(self.psf) == Some(level));
            let by: Vec<&str> = by.map(|(who, _)| *who).collect();
            Pick::new(level, move |app| matter.agree(app, level))
                .note(format!("{}  {}", by.join(", "), grade.multiplier))
                .help(&grade.meaning)
                .marked(agreed == Some(level))
        });
        let cursor = factor(self.psf).levels.iter().position(|grade| Some(grade.level) == first);
        let picker = Picker::new(format!("Agreed level of {}", self.psf.short()), picks);
        app.pick(Picker { cursor: cursor.unwrap_or(0), ..picker });
    }

    fn describe(&self, context: &Context<'_>) -> Vec<Para> {
        let Some(panel) = panel(context.scenario, &self.event) else { return Vec::new() };
        let own = panel.sheets.iter().filter_map(|(who, sheet)| Some((*who, sheet.rating(self.psf)?)));
        let outcome = if panel.agreed(self.psf).is_some() { "Agreed" } else { "On the worksheet" };
        let said = own.chain(panel.standing(self.psf).map(|rating| (outcome, rating))).map(|(who, rating)| {
            let level = rating.level.map_or("not scored", Level::label);
            Para::plain(format!("{who}, {level}: {}", rating.why.or("no reason given")))
        });
        said.chain([Para::faint(heps(&panel))]).collect()
    }
}

fn heps(panel: &Panel<'_>) -> String {
    let heps = panel.sheets.iter().zip(panel.heps()).map(|((who, _), hep)| format!("{who} {}", hep.shown()));
    format!("HEP: {}", heps.collect::<Vec<_>>().join(", "))
}

fn line(context: &Context<'_>, label: &str, cells: Vec<String>) -> String {
    let room = (context.width.saturating_sub(21) / cells.len().max(1)).clamp(7, 18);
    cells.iter().fold(fit(label, 20), |line, cell| line + " " + &fit(cell, room - 1))
}

fn row(context: &Context<'_>, panel: &Panel<'_>, psf: Psf) -> Row {
    let (scenario, event) = (context.scenario.id.clone(), panel.event.id.clone());
    let (matter, agreed) = (Rc::new(Matter { scenario, event, psf }), panel.agreed(psf));
    let outcome = match (agreed, panel.standing(psf)) {
        (Some(rating), _) => brief(psf, rating.level),
        (None, Some(rating)) => format!("? {}", brief(psf, rating.level)),
        (None, None) => "?".into(),
    };
    let cells = panel.levels(psf).map(|level| brief(psf, level)).chain([outcome]).collect();
    let with = |key: Key, hint, help, run: OnMatter| {
        let matter = Rc::clone(&matter);
        Action::new(key, hint, help, move |app| run(app, &matter))
    };
    // The digits are those of the worksheet. None may jump to another step.
    let digits = ('1'..='9')
        .zip(psf.levels().filter(|level| level.standing() == *level).map(Some).chain(std::iter::repeat(None)))
        .map(|(digit, level)| {
            let run = move |app: &mut App, matter: &Rc<Matter>| match level {
                Some(level) => matter.agree(app, level),
                None => app.say("There is no such level. Enter lists them."),
            };
            with(digit.into(), "", level.map_or("", Level::label), Box::new(run))
        });
    let shown = Rc::clone(&matter);
    Row::new(line(context, psf.short(), cells), "")
        .key(format!("{}/{}", panel.event.id, psf.key()))
        .tone_if(agreed.is_none(), Tone::Warning)
        .action(with(
            Key::Enter,
            "agree",
            "Choose the agreed level, and give the reason",
            Box::new(|app, matter| matter.choose(app)),
        ))
        .action(with(
            'w'.into(),
            "why",
            "Give the reason for the agreed level",
            Box::new(|app, matter| matter.ask_why(app)),
        ))
        .actions(digits)
        .actions([('n', Level::Nominal), ('x', Level::NotApplicable), ('i', Level::InsufficientInformation)].map(
            |(key, level)| with(key.into(), "", level.label(), Box::new(move |app, matter| matter.agree(app, level))),
        ))
        .action(Action::go('o', "", "Open the event's worksheet", Screen::Worksheet(panel.event.id.clone())))
        .describe(move |context| shown.describe(context))
}

/// The factors where all chose the same level, and the worksheet does not have it yet.
fn undisputed(panel: &Panel<'_>) -> Vec<(Psf, Rating)> {
    let open = Psf::ALL.iter().filter(|psf| panel.agreed(**psf).is_none() && !panel.is_disputed(**psf));
    open.filter_map(|&psf| Some((psf, panel.pooled(psf, panel.unanimous(psf)?)))).collect()
}

fn accept(app: &mut App) {
    let scenario = app.scenario();
    let levels = scenario.events.iter().map(|event| Panel::of(scenario, event).as_ref().map(undisputed));
    let levels: Vec<_> = levels.map(Option::unwrap_or_default).collect();
    let accepted = count(levels.iter().map(Vec::len).sum(), "level");
    if app.change_scenario("accept the undisputed levels", |scenario| {
        for (event, levels) in scenario.events.iter_mut().zip(levels) {
            for (psf, pooled) in levels {
                let rating = rating_mut(event, psf);
                let why = [&*rating.why, &*pooled.why].join("\n").into();
                let cites = if rating.cites.is_empty() { &pooled.cites } else { &rating.cites }.clone();
                *rating = Rating { why, cites, ..pooled };
            }
        }
    }) {
        app.say(format!("Accepted {accepted} that all analysts chose."));
    }
}

pub fn page(context: &Context<'_>, from: Option<&Id>) -> Page {
    let about = "Where the analysts differ comes first. The agreed level and its reason go into the event's worksheet; each analyst's own stay for the report (§18.3.1).";
    let (scorings, page): (Vec<&Scoring>, _) =
        (context.scenario.scorings.iter().collect(), Page::list("Consensus", about));
    if scorings.len() < 2 {
        return page.row(Row::link("First, two analysts score independently", "", TeamScreen::Analysts.into()));
    }
    let mut panels = panels(context.scenario, &scorings);
    panels.sort_by_cached_key(|panel| !panel.is_far_apart());
    let section = |differing: bool| {
        panels.iter().flat_map(move |panel| {
            let psfs = Psf::ALL.iter().filter(|psf| panel.is_disputed(**psf) == differing);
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
        panels
            .iter()
            .flat_map(|panel| Psf::ALL.iter().filter(|psf| panel.is_disputed(**psf)).map(move |psf| (panel, *psf)))
    };
    let open = || differences().filter(|(panel, psf)| panel.agreed(*psf).is_none());
    let start = differences().find(|(panel, _)| Some(&panel.event.id) == from).or(open().next());
    let waiting = panels.iter().map(|panel| undisputed(panel).len()).sum::<usize>();
    let accept = Action::new('y', "accept alike", "Accept every level that all analysts chose", accept);
    let unfinished = scorings.iter().filter(|one| one.in_progress);
    let names = scorings.iter().map(|one| one.label().to_owned()).chain(["Agreed".into()]);
    page.summary(format!("{} of {} to agree", open().count(), count(differences().count(), "difference")))
        .heading(line(context, "", names.collect()))
        .rows(section(true))
        .rows((waiting > 0).then(|| {
            Row::button(format!("+ Accept the {} that all chose", count(waiting, "level")), &accept).key("accept")
        }))
        .rows(section(false))
        .footer(unfinished.map(|one| Para::warning(format!("{} has not finished.", one.label()))))
        .actions((waiting > 0).then_some(accept))
        .action(history::naming())
        .starting_at(start.map(|(panel, psf)| format!("{}/{}", panel.event.id, psf.key())))
}

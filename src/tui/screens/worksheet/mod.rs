//! Step 6: the nine factors of one event, one key a level.

mod citing;
mod keys;
mod panel;

use std::rc::Rc;

use self::{keys::factor_actions, panel::describe};

use super::{Screen, events, methods};
use crate::{
    analysis::overview::is_final_action,
    methods::petro_hra::{self},
    model::{Choice, Event, Id, Level, Method, Psf, Rating, Worksheet},
    sketch::text::clip,
    templates::petro_hra::grade,
    tui::{
        App,
        page::{Action, Context, Field, Layout, Page, Para, Row, Slot, Tone},
    },
};

/// A worksheet being scored: an event's own, an analyst's, or a what-if.
pub struct Scored {
    pub sheet: Slot<Worksheet>,
    pub event: Id,
    /// The levels that hold where `sheet` has none, as the baseline does for a what-if.
    pub beneath: Worksheet,
    /// Shows the check's findings, which are about the event's own worksheet.
    pub checked: bool,
}

impl Scored {
    /// The levels that count.
    pub fn effective(&self) -> Worksheet {
        let mut sheet = self.sheet.value.clone();
        for (psf, rating) in self.beneath.ratings().filter(|(psf, _)| self.sheet.level(*psf).is_none()) {
            *sheet.rating_mut(psf) = rating.clone();
        }
        sheet
    }

    fn rating(&self, psf: Psf) -> Slot<Rating> {
        self.sheet.part(self.sheet.rating(psf).cloned().unwrap_or_default(), move |sheet| Some(sheet.rating_mut(psf)))
    }

    fn why(&self, psf: Psf) -> Field {
        Field::reason(format!("Why: {}", psf.short()), self.rating(psf))
    }

    fn set(&self, app: &mut App, psf: Psf, level: Option<Level>) {
        if app.edit(format!("score {}", psf.short()), |session| self.sheet.at.get(session)?.set(psf, level))
            && let Some(level) = level
        {
            let before = self.sheet.level(psf).filter(|before| *before != level);
            // A reason that was given for another level needs another look.
            let wants_reason = before.is_some() || self.sheet.rating(psf).is_none_or(|rating| rating.why.is_empty());
            let advice = if wants_reason { " w now gives the reason for it." } else { "" };
            app.answered_row(wants_reason);
            match before {
                // Said loudly, because on other screens the same digit goes to a step.
                Some(before) => {
                    app.complain(format!("{} changed from {before} to {level}. Ctrl-Z undoes it.", psf.short()))
                }
                None => app.say(format!("{}: {level}.{advice}", psf.short())),
            }
        }
    }

    /// The factor just scored, while the cursor is on the next.
    fn just_scored(context: &Context<'_>, cursor: Psf) -> Option<Psf> {
        let row = &context.answered?.row;
        Psf::ALL.iter().copied().find(|psf| psf.key() == row && *psf != cursor)
    }

    /// The Time level that the timeline gives, if this is an action that carries it.
    fn suggested_time(&self, context: &Context<'_>) -> Option<Level> {
        let is_final = is_final_action(context.scenario, &self.event);
        context.schedule().suggestion.as_ref().filter(|_| is_final).map(|suggestion| suggestion.level)
    }

    /// Nominal for all that is left, but not against the timeline.
    fn score_rest(&self, app: &mut App) {
        let open = self.effective().level(Psf::Time).is_none();
        let suggested = self.suggested_time(&app.context()).filter(|level| open && level.is_negative());
        let scored = app.edit("score the rest as nominal", |session| {
            let (sheet, effective) = (self.sheet.at.get(session)?, self.effective());
            let mut rest = effective.unscored().filter(|psf| suggested.is_none() || *psf != Psf::Time);
            rest.try_for_each(|psf| sheet.set(psf, Some(Level::Nominal)))
        });
        // Nothing is "just scored" any more.
        app.step_cursor(0);
        if let Some(level) = suggested.filter(|_| scored) {
            app.select(Psf::Time.key());
            app.complain(format!("Time is left for you, because the timeline suggests {level}."));
        }
    }
}

/// At most 14 cells, such as `v.high neg x50`.
pub fn brief(psf: Psf, level: Option<Level>) -> String {
    let name = match level {
        None => return "not scored".into(),
        Some(Level::Nominal) => return "nominal".into(),
        Some(Level::NotApplicable) => return "n/a".into(),
        Some(Level::InsufficientInformation) => return "no information".into(),
        Some(Level::ExtremelyHighNegative) => "extreme",
        Some(Level::VeryHighNegative) => "v.high neg",
        Some(Level::HighNegative) => "high neg",
        Some(Level::ModerateNegative) => "mod neg",
        Some(Level::LowNegative) => "low neg",
        Some(Level::VeryLowNegative) => "v.low neg",
        Some(Level::LowPositive) => "low pos",
        Some(Level::ModeratePositive) => "mod pos",
    };
    level.and_then(|level| grade(psf, level)).map_or(name.into(), |grade| format!("{name} {}", grade.multiplier))
}

/// The nine rows and their working, for any worksheet.
pub fn scoring_page(title: String, scored: Scored) -> Page {
    let (quantity, scored) = (petro_hra::quantify(&scored.effective()), Rc::new(scored));
    let row = |&psf: &Psf| {
        let (level, inherited, shown) = (scored.sheet.level(psf), scored.beneath.level(psf), Rc::clone(&scored));
        let unconfirmed = scored.sheet.rating(psf).is_some_and(|rating| rating.unconfirmed);
        let (value, tone) = match (level, inherited) {
            (None, Some(_)) => {
                (format!("({})", brief(psf, inherited).rsplit(' ').next().unwrap_or_default()), Tone::Faint)
            }
            _ if unconfirmed => (format!("?{}", brief(psf, level)), Tone::Warning),
            _ => (brief(psf, level), if level.is_none() { Tone::Warning } else { Tone::Plain }),
        };
        let row = Row::new(psf.short(), format!("{value:<14}")).key(psf.key()).tone(tone);
        row.actions(factor_actions(&scored, psf))
            .editing(scored.why(psf))
            .describe(move |context| describe(context, &shown, psf))
    };
    let rows: Vec<Row> = Psf::ALL.iter().map(row).collect();
    let about = "A digit sets the level and moves to the next factor, so nine keys score the event. Until a factor is scored it counts as x1 \
        (our default) and the HEP is provisional. Judge its effect on performance, not its mere presence (§6.2.3).";
    let driver = petro_hra::drivers(&scored.beneath).first().map(|(psf, _)| *psf);
    let start = driver.or(scored.effective().unscored().next()).map(|psf| psf.key().to_owned());
    let rest = Action::new(
        'N',
        if quantity.is_provisional() { "rest nominal" } else { "" },
        "Score every factor that is left as nominal",
        move |app| scored.score_rest(app),
    );
    // The number and its mark come first if the working has to be cut.
    let mark = if quantity.is_provisional() { " provisional" } else { "" };
    let working =
        if quantity.working.len() + mark.len() > 50 { quantity.shown() } else { format!("{}{mark}", quantity.working) };
    let page = Page::new(Layout::Split(38), title, about).summary(working).rows(rows).action(rest).starting_at(start);
    Page { working: Para::working(&quantity), ..page }
}

/// The event's own Petro-HRA worksheet, also when it is only a cross-check.
pub fn own(context: &Context<'_>, event: &Slot<Event>, title: String) -> Page {
    let sheet = event.part(event.petro_hra.clone().unwrap_or_default(), |event| {
        if event.worksheet().is_none() {
            event.pin_method();
        }
        Some(event.petro_hra.get_or_insert_default())
    });
    let page =
        scoring_page(title, Scored { sheet, event: event.id.clone(), beneath: Worksheet::default(), checked: true });
    page.actions(context.file.is_none().then(|| Action::new('s', "save", "Save it as a session", App::ask_save_as)))
}

pub fn page(context: &Context<'_>, id: &Id) -> Option<Page> {
    let (event, all) = (events::collection(context).item(id)?, &context.scenario.events);
    let page = match event.worksheet() {
        Some(_) => {
            let place = if all.len() > 1 { format!("{}/{} ", all.position(id)? + 1, all.len()) } else { String::new() };
            own(context, &event, format!("{place}{}", clip(event.label(), 200)))
        }
        None => methods::worksheet(context, &event).or_else(|| events::form(context, id))?,
    };
    let scored = |other: &&Event| other.id == *id || !matches!(other.governing(), Method::Given | Method::FaultTree);
    let screens = all.iter().filter(scored).map(|event| Screen::Worksheet(event.id.clone()));
    let turning = Action::neighbours("event", screens, &Screen::Worksheet(id.clone()));
    let mut page =
        Page { actions: turning.iter().filter(|_| all.len() > 1).cloned().chain(page.actions).collect(), ..page };
    if event.worksheet().is_some() {
        page.actions.extend([
            Action::go('c', "", "Go to the reasonableness check", Screen::Findings),
            Action { keys: Vec::new(), ..Action::go(' ', "", "Open the event's details", Screen::Event(id.clone())) },
        ]);
    }
    Some(page)
}

//! The nine factors of one event, a key a level.

mod citing;
mod doubting;
mod panel;
pub(crate) mod scored;

use std::rc::Rc;

use crate::{
    methods::petro_hra,
    model::{Choice, Event, Id, Psf, Scenario, Session, Worksheet},
    templates::petro_hra::{factor, grade},
    tui::{
        command::Command,
        page::{Action, Context, Layout, Page, Para, Row, Slot, Tone},
        screen::Screen,
        screens::score::petro_hra::scored::{Scored, brief},
    },
};

fn making_final(event: &Id) -> Action {
    let id = event.clone();
    Action::new(Command::MakeFinal, move |workshop| {
        let mark = |scenario: &mut Scenario| {
            scenario
                .events
                .iter_mut()
                .for_each(|event| event.final_action = event.id == id)
        };
        if workshop.change_scenario("choose the final action", mark) {
            workshop.say("This is now the one final action.");
        }
    })
}

fn guidance(psf: Psf) -> Action {
    Action::new(Command::Guidance, move |workshop| {
        let factor = factor(psf);
        let mut paras = vec![
            Para::plain(&factor.definition),
            Para::default(),
            Para::plain(&factor.advice),
            Para::default(),
        ];
        for grade in &factor.levels {
            paras.extend([
                Para::strong(format!("{} ({})", grade.level, grade.multiplier)),
                Para::plain(&grade.meaning),
            ]);
        }
        workshop.show(psf.to_string(), paras, None);
    })
}

fn factor_row(scored: &Rc<Scored>, psf: Psf) -> Row {
    let level = scored.sheet.level(psf);
    let inherited = scored
        .beneath
        .level(psf)
        .and_then(|level| grade(psf, level));
    let unconfirmed = scored
        .sheet
        .rating(psf)
        .is_some_and(|rating| rating.unconfirmed);
    let (value, tone) = match (level, inherited) {
        (None, Some(grade)) => (format!("({})", grade.multiplier), Tone::Faint),
        _ if unconfirmed => (format!("?{}", brief(psf, level)), Tone::Provisional),
        _ => (brief(psf, level), Tone::of_level(level)),
    };
    let is_doubted = scored
        .sheet
        .rating(psf)
        .is_some_and(|rating| rating.doubts().next().is_some());
    let value = if is_doubted {
        format!("{value}~")
    } else {
        value
    };
    let shown = Rc::clone(scored);
    let row = Row::new(psf.short(), format!("{value:<14}"))
        .key(psf.key())
        .value_tone(tone)
        .choosing(scored.choices(psf))
        .explained(scored.reason(psf))
        .actions([citing::cite_any(scored, psf), guidance(psf)])
        .actions(scored.checked.then(|| doubting::action(scored, psf)))
        .actions((psf == Psf::Time && scored.checked).then(|| making_final(&scored.event)))
        .describe(move |context| panel::describe(context, &shown, psf));
    Row {
        citables: Some(citing::citables(scored, psf)),
        ..row
    }
}

/// The nine rows and their working, for any worksheet.
pub fn scoring_page(title: String, scored: Scored) -> Page {
    let quantity = petro_hra::quantify(&scored.effective());
    let scored = Rc::new(scored);
    let rows: Vec<Row> = Psf::ALL
        .iter()
        .map(|psf| factor_row(&scored, *psf))
        .collect();
    let about = "Type a key for each factor from the cursor down, such as nnn335nxn, and Enter. Until a factor is scored it counts as x1 \
        (our default) and the HEP is provisional. Judge its effect on performance, not its mere presence (§6.2.3).";
    let driver = petro_hra::drivers(&scored.beneath)
        .first()
        .map(|(psf, _)| *psf);
    let start = driver
        .or(scored.effective().unscored().next())
        .map(|psf| psf.key().to_owned());
    let rest = Action::new(Command::RestNominal, move |workshop| {
        scored.score_rest(workshop)
    })
    .quiet_if(!quantity.is_provisional());
    // The number and its mark come first if the working has to be cut.
    let mark = if quantity.is_provisional() {
        " provisional"
    } else {
        ""
    };
    let working = if quantity.working.len() + mark.len() > 50 {
        quantity.shown()
    } else {
        format!("{}{mark}", quantity.working)
    };
    let page = Page::new(Layout::Split(38), title, about)
        .worksheet()
        .summary(working)
        .rows(rows)
        .action(rest);
    Page {
        working: Para::working(&quantity),
        summary_tone: Some(Tone::of_result(&quantity)),
        ..page.starting_at(start)
    }
}

/// The event's own Petro-HRA worksheet, also when it is only a cross-check.
pub fn own(event: &Slot<Event>, title: String) -> Page {
    let sheet = event.part(event.petro_hra.clone().unwrap_or_default(), |event| {
        if event.worksheet().is_none() {
            event.pin_method();
        }
        Some(event.petro_hra.get_or_insert_default())
    });
    let page = scoring_page(
        title,
        Scored {
            sheet,
            event: event.id.clone(),
            beneath: Worksheet::default(),
            checked: true,
        },
    );
    // A reason alone would begin a cross-check, which has a result of its own.
    let is_begun = event.worksheet().is_some() || event.petro_hra.is_some();
    Page {
        keeps_results: Some(Rc::new(move |_: &Context<'_>, _: &Session| is_begun)),
        ..page
    }
}

/// `[` and `]`, and a last row that leads to the next event's worksheet.
pub fn with_neighbours<'a>(
    page: Page,
    events: impl Iterator<Item = &'a Event> + Clone,
    here: &Id,
) -> Page {
    let screens = events
        .clone()
        .map(|event| Screen::Worksheet(event.id.clone()));
    let is_alone = events.clone().nth(1).is_none();
    let turning = Action::neighbours("event", screens, &Screen::Worksheet(here.clone()))
        .map(|turn| turn.quiet_if(is_alone));
    let next = events
        .skip_while(|event| event.id != *here)
        .nth(1)
        .filter(|_| page.is_worksheet)
        .map(|next| {
            let screen = Screen::Worksheet(next.id.clone());
            let go = Action::new(Command::Done, move |workshop| {
                workshop.replace(screen.clone())
            })
            .on("the next event");
            Row::button("Next event", &go).help(next.label())
        });
    page.rows(next).actions(turning)
}

//! Who changed which score, and all else that team work adds to a worksheet.

use std::rc::Rc;

use crate::{
    analysis::{overview::events_by_id, team::consensus::Panel, unsettled::Unsettled},
    model::{Choice, Id, Psf, ScoreChange, Text},
    tui::{
        command::Command,
        page::{Action, Context, Field, Page, Para, Row, Workshop},
        screens::{
            score::petro_hra::scored::brief,
            team::{conflicts, library},
        },
    },
};

/// On a worksheet; the record has them all.
const LATEST: usize = 2;

pub fn known_analysts(context: &Context<'_>) -> Rc<[Text]> {
    let scorers = context
        .scenario
        .scorings
        .iter()
        .map(|one| one.analyst.clone());
    let listed = context.session.analysts.split([',', ';']).map(Text::from);
    scorers
        .chain(listed)
        .collect::<std::collections::BTreeSet<_>>()
        .into_iter()
        .collect()
}

pub fn ask_who_is_at_the_keyboard(workshop: &mut dyn Workshop) {
    let context = workshop.context();
    let field = Field::command(
        "Who is at the keyboard?",
        context.preferences.analyst.clone(),
        |workshop, typed| {
            workshop.preferences_mut().analyst = typed.into();
            Ok(())
        },
    );
    let field = field.suggesting(known_analysts(&context));
    workshop.ask(field);
}

fn told(change: &ScoreChange) -> String {
    let by = if change.by.is_empty() {
        String::new()
    } else {
        format!("{}, ", change.by)
    };
    format!("{by}{}: {}", change.when(), change.movement())
}

pub fn page(context: &Context<'_>) -> Page {
    let study = context.session_slot();
    let events = events_by_id(context.scenario);
    let row = |change: &ScoreChange| {
        let event = events
            .get(&change.event)
            .map_or("a deleted event", |event| event.label());
        Row::new(
            format!("{}, {}", change.score_label(), change.movement()),
            change.when(),
        )
        .prefix(if change.by.is_empty() {
            String::new()
        } else {
            format!("{}: ", change.by)
        })
        .key(&change.id)
        .detail([
            Para::strong(format!("{event}: {}", change.score_label())),
            Para::plain(told(change)),
        ])
    };
    let about = "Every change to a score that was made in the workshop, the latest first. Undo takes its entry back too.";
    Page::list("Who changed which score", about)
        .row(
            Row::button("At the keyboard", &Action::general(Command::NameAnalyst))
                .showing(context.preferences.analyst.or("nobody named yet"))
                .help("Kept on this computer only. With a name, the first choice of each level is recorded too."),
        )
        .row(Row::flag("Print this record in the report", part!(study.report_score_changes)))
        .row(Row::gap())
        .rows(context.scenario.score_changes.iter().rev().map(row))
}

/// The analysts' own levels, once they have all finished, and the latest changes.
fn of_factor(context: &Context<'_>, event: &Id, psf: Psf) -> Vec<Para> {
    let scenario = context.scenario;
    let finished =
        scenario.scorings.len() > 1 && scenario.scorings.iter().all(|one| !one.in_progress);
    let panel = scenario
        .events
        .get(event)
        .filter(|_| finished)
        .and_then(|event| Panel::of(scenario, event));
    let own = panel.map(|panel| {
        let levels = panel
            .sheets
            .iter()
            .map(|(who, sheet)| format!("{who} {}", brief(psf, sheet.level(psf))));
        format!("Alone: {}", levels.collect::<Vec<_>>().join(", "))
    });
    let changes = scenario
        .score_changes
        .iter()
        .rev()
        .filter(|one| one.event == *event && &*one.score == psf.key());
    own.into_iter()
        .chain(changes.take(LATEST).map(told))
        .map(|text| Para::faint(text).placed_below())
        .collect()
}

pub fn on_a_worksheet(context: &Context<'_>, event: &Id, mut page: Page) -> Page {
    let is_petro_hra = context
        .scenario
        .events
        .get(event)
        .is_some_and(|event| event.worksheet().is_some());
    for row in page.rows.iter_mut().filter(|_| is_petro_hra) {
        let Ok(psf) = Psf::parse(&row.key) else {
            continue;
        };
        let own = row.describe.take();
        let event = event.clone();
        row.describe = Some(Rc::new(move |context| {
            let mut paras: Vec<Para> = own.iter().flat_map(|own| own(context)).collect();
            let after_why = paras
                .iter()
                .position(|para| para.below)
                .map_or(paras.len(), |at| at + 1);
            paras.splice(after_why..after_why, of_factor(context, &event, psf));
            paras
        }));
    }
    let mut changes = context
        .scenario
        .score_changes
        .iter()
        .rev()
        .filter(|one| one.event == *event);
    if let Some(change) = changes.next().filter(|_| !is_petro_hra) {
        page.footer.push(Para::faint(format!(
            "Last change, to {}: {}",
            change.score_label(),
            told(change)
        )));
    }
    // A worksheet works out its own result, which knows nothing of these doubts.
    if let Some(doubt) = Unsettled::of(context.session, context.scenario).event(event) {
        page.summary = context
            .solution()
            .event(event)
            .map(|result| result.shown())
            .unwrap_or_default();
        page.footer
            .push(Para::warning(format!("Provisional: {doubt}.")));
        page.working
            .push(Para::warning(format!("Provisional: {doubt}")));
        page.actions.push(conflicts::opening(context));
    }
    page.action(library::looking_elsewhere(event))
}

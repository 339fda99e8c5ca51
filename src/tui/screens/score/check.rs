//! The reasonableness check.

use crate::{
    analysis::checks::{Finding, Spot, Standing, Weight},
    model::{Choice, Response, Text},
    text_layout::text::count,
    tui::{
        command::Command,
        page::{Action, Context, Field, Page, Para, Row, Tone},
        screen::{MethodScreen, Screen, TeamScreen},
        screens::model::events,
    },
};

/// The screen and row where a finding is put right.
fn place_of(spot: &Spot) -> (Screen, &str) {
    let screen = match spot {
        Spot::Event(id, Some(psf)) => return (Screen::Worksheet(id.clone()), psf.key()),
        Spot::Operators(id) => return (Screen::Event(id.clone()), events::OPERATORS_ESTIMATE),
        Spot::Event(id, None) => Screen::Worksheet(id.clone()),
        Spot::Study => Screen::Study,
        Spot::Criteria => Screen::Criteria,
        Spot::Documents => Screen::Documents,
        Spot::Assumptions => Screen::Assumptions,
        Spot::Actions => Screen::Actions,
        Spot::Tasks => Screen::Tasks,
        Spot::Task(id) => return (Screen::Tasks, id),
        Spot::Timeline => Screen::Timeline,
        Spot::Error(id) => Screen::Error(id.clone()),
        Spot::Tree => Screen::Tree,
        Spot::Branch(path) => Screen::Branch(path.clone()),
        Spot::Consensus(id) => TeamScreen::Consensus(Some(id.clone())).into(),
        Spot::Review => Screen::Review,
        Spot::Conclusions => Screen::Conclusions,
        Spot::Picture(id) => Screen::Picture(id.clone()),
        Spot::Measures => Screen::Reduce,
        Spot::OtherMethods => MethodScreen::Home.into(),
    };
    (screen, "")
}

fn answer_field(context: &Context<'_>, finding: &Finding) -> Field {
    let scenario = context.scenario_slot();
    let responses = part!(scenario.responses).at;
    let key = finding.key.clone();
    let facts = finding.facts.clone();
    let current = if let Standing::Answered(reason) = &finding.standing {
        reason.clone()
    } else {
        Text::default()
    };
    Field::prose("Why it can stand", current, move |session, typed| {
        let responses = responses.get(session)?;
        let response = Response {
            id: key.clone(),
            reason: typed.text.into(),
            facts: facts.clone(),
            at: Some(typed.at.to_the_second()),
        };
        if response.reason.is_empty() {
            drop(responses.take(&key))
        } else {
            responses
                .entry(&key)
                .into_iter()
                .for_each(|held| *held = response.clone())
        }
        Ok(())
    })
}

fn row(context: &Context<'_>, finding: &Finding) -> Row {
    let (screen, place) = place_of(&finding.spot);
    let place = place.to_owned();
    let (mark, earlier, verdict) = match &finding.standing {
        Standing::Open if finding.weight == Weight::Hint => (
            " -  ",
            None,
            Some(Para::faint("A hint: it needs no answer.")),
        ),
        Standing::Open => ("[ ] ", None, None),
        Standing::Answered(reason) => (
            "[x] ",
            None,
            Some(Para::strong(format!("Answered: {reason}"))),
        ),
        Standing::Lapsed(reason) => (
            "[!] ",
            Some(reason.clone()),
            Some(Para::warning(format!(
                "The facts have changed since this answer: {reason}"
            ))),
        ),
    };
    let field = answer_field(context, finding);
    let field = field.action(Action::keep_and("next finding", |workshop| {
        _ = workshop.step_cursor(1)
    }));
    let asked = field.clone();
    let answer = Action::new(Command::Why, move |workshop| {
        workshop.ask(asked.clone());
        workshop.type_text(earlier.as_deref().unwrap_or_default(), false);
    });
    // An answer silences a warning, so it takes `w`: a stray sentence must not do that.
    Row::new(finding.rule, &finding.message)
        .key(&finding.key)
        .prefix(mark)
        .tone_if(finding.is_answered(), Tone::Faint)
        .action(
            Action::new(Command::Open, move |workshop| {
                workshop.go_to_row(screen.clone(), &place)
            })
            .on("the place where it is put right"),
        )
        .action(answer)
        .holding(field)
        .help(&finding.message)
        .detail(verdict)
}

pub fn page(context: &Context<'_>) -> Page {
    let section = |weight: Weight, heading: &str| {
        let rows: Vec<Row> = context
            .findings()
            .iter()
            .filter(|finding| finding.weight == weight)
            .map(|finding| row(context, finding))
            .collect();
        (!rows.is_empty())
            .then(|| Row::heading(heading))
            .into_iter()
            .chain(rows)
    };
    let open = context
        .findings()
        .iter()
        .filter(|finding| finding.is_open_warning());
    let hints = context
        .findings()
        .iter()
        .filter(|finding| finding.weight == Weight::Hint && !finding.is_answered());
    let about = "Put each finding right, or answer it with w and a reason; both go in the report. An answer lapses when the facts behind it change (§6.6).";
    Page::form("Reasonableness check", about)
        .summary(format!(
            "{}, {}",
            count(open.clone().count(), "unanswered warning"),
            count(hints.count(), "hint")
        ))
        .rows(section(Weight::Warning, "Warnings"))
        .rows(section(Weight::Hint, "Hints"))
        .rows([
            Row::gap(),
            Row::link("HEP overview", "", Screen::Heps),
            Row::link("Review and sign-off", "", Screen::Review),
        ])
        .starting_at(open.map(|finding| finding.key.to_string()).next())
}

//! The reasonableness check.

use super::Screen;
use crate::{
    analysis::checks::{Finding, Standing, Weight},
    model::{Response, Text},
    sketch::text::count,
    tui::{
        App,
        page::{Action, Context, Field, Page, Para, Row, Tone},
        terminal::Key,
    },
};

fn answer_field(context: &Context<'_>, finding: &Finding) -> Field {
    let scenario = context.scenario_slot();
    let (responses, key, facts) = (part!(scenario.responses).at, finding.key.clone(), finding.facts.clone());
    let current = if let Standing::Answered(reason) = &finding.standing { reason.clone() } else { Text::default() };
    Field::prose("Why it can stand", current, move |session, typed| {
        let responses = responses.get(session)?;
        let response =
            Response { id: key.clone(), reason: typed.text.into(), facts: facts.clone(), at: Some(typed.at) };
        if response.reason.is_empty() {
            drop(responses.take(&key))
        } else {
            responses.entry(&key).into_iter().for_each(|held| *held = response.clone())
        }
        Ok(())
    })
}

fn row(context: &Context<'_>, finding: &Finding) -> Row {
    let (screen, place) = Screen::of_spot(&finding.spot);
    let place = place.to_owned();
    let (mark, earlier, verdict) = match &finding.standing {
        Standing::Open if finding.weight == Weight::Hint => {
            (" -  ", None, Some(Para::faint("A hint: it needs no answer.")))
        }
        Standing::Open => ("[ ] ", None, None),
        Standing::Answered(reason) => ("[x] ", None, Some(Para::strong(format!("Answered: {reason}")))),
        Standing::Lapsed(reason) => (
            "[!] ",
            Some(reason.clone()),
            Some(Para::warning(format!("The facts have changed since this answer: {reason}"))),
        ),
    };
    let field = answer_field(context, finding);
    let field = field.action(Action::new(Key::Enter, "next finding", "Keep the answer and go on", |app| {
        _ = app.finish_draft() && app.step_cursor(1)
    }));
    let asked = field.clone();
    let answer = Action::new('w', "answer", "Answer it with a reason", move |app: &mut App| {
        app.ask(asked.clone());
        app.draft().zip(earlier.as_ref()).into_iter().for_each(|(draft, earlier)| draft.editor.insert(earlier));
    });
    Row::new(finding.rule, &finding.message)
        .key(&finding.key)
        .prefix(mark)
        .tone_if(finding.is_answered(), Tone::Faint)
        .action(Action::new(Key::Enter, "go there", "Go to the place where it is put right", move |app| {
            app.go_to_row(screen.clone(), &place)
        }))
        .action(answer)
        .editing(field)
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
        (!rows.is_empty()).then(|| Row::heading(heading)).into_iter().chain(rows)
    };
    let open = context.findings().iter().filter(|finding| finding.is_open_warning());
    let hints = context.findings().iter().filter(|finding| finding.weight == Weight::Hint && !finding.is_answered());
    let about = "Put each finding right, or answer it with a reason; both go in the report. An answer lapses when the facts behind it change (§6.6).";
    Page::form("Reasonableness check", about)
        .summary(format!("{}, {}", count(open.clone().count(), "unanswered warning"), count(hints.count(), "hint")))
        .rows(section(Weight::Warning, "Warnings"))
        .rows(section(Weight::Hint, "Hints"))
        .rows([
            Row::gap(),
            Row::link("HEP overview", "", Screen::Heps),
            Row::link("Review and sign-off", "", Screen::Review),
        ])
        .starting_at(open.map(|finding| finding.key.to_string()).next())
}

//! Merging another copy into this one, and settling what a merge could not decide.

use std::path::Path;

use crate::{
    analysis::{
        team::{
            merge::merge,
            settle::{Decision, present, settle},
        },
        unsettled::{Reach, reach},
    },
    model::{AnyError, Conflict, Id, Session},
    store,
    text_layout::text::count,
    tui::{
        command::Command,
        page::{Action, Context, Field, Page, Para, Row, Tone, Workshop},
        paths::typed_path,
        screen::{Screen, TeamScreen},
        screens::team::reuse,
    },
};

pub fn link(context: &Context<'_>) -> Option<Row> {
    let open = context.session.all_conflicts().count();
    let row = Row::link(
        "Merge conflicts",
        format!("{open} to settle"),
        TeamScreen::Conflicts.into(),
    );
    (open > 0).then(|| row.tone(Tone::Warning))
}

/// To the screen that lifts a doubt about an event.
pub fn opening(context: &Context<'_>) -> Action {
    match context.session.all_conflicts().next() {
        Some(_) => Action::general(Command::Conflicts),
        None => Action::general(Command::Origins),
    }
}

fn merge_in(
    workshop: &mut dyn Workshop,
    base: Option<&Session>,
    theirs: &Session,
    their_file: &Path,
) -> Result<(), AnyError> {
    let mut merged = merge(base, workshop.session(), theirs)?;
    let folder = store::StudyFolder::of(workshop.file());
    folder.fetch_all(
        &mut merged,
        &[
            (workshop.session(), folder.clone()),
            (theirs, store::StudyFolder::of(Some(their_file))),
        ],
    )?;
    let open = merged.all_conflicts().count();
    let same = merged == *workshop.session();
    if workshop.edit("merge another copy", |session| {
        *session = merged;
        Ok(())
    }) {
        workshop.step_cursor(isize::MIN);
        workshop.say(match (same, open) {
            (true, _) => "That copy holds nothing new.".into(),
            (_, 0) => "Merged with no conflict. Ctrl-Z takes it back.".into(),
            _ => {
                format!(
                    "Merged, with {} to settle. Ctrl-Z takes it back.",
                    count(open, "conflict")
                )
            }
        });
    }
    Ok(())
}

fn ask_for_base(
    workshop: &mut dyn Workshop,
    their_file: &Path,
    theirs: Session,
) -> Result<(), AnyError> {
    let their_file = their_file.to_owned();
    let name = "The file that both began from; leave empty if you do not have it";
    workshop.ask(Field::command(name, "", move |workshop, typed| {
        let base = if typed.is_empty() {
            None
        } else {
            Some(store::load(&typed_path(typed, "yaml")?)?)
        };
        merge_in(workshop, base.as_ref(), &theirs, &their_file)
    }));
    Ok(())
}

fn effect(conflict: &Conflict) -> Para {
    match reach(conflict) {
        Reach::Words => Para::faint("No result depends on it."),
        _ => Para::warning("The results that depend on it are provisional."),
    }
}

pub fn list(context: &Context<'_>) -> Page {
    let several = context.session.scenarios.len() > 1;
    let rows = context.session.all_conflicts().map(|(scenario, conflict)| {
        let within = scenario
            .filter(|_| several)
            .map(|one| format!("{}: ", one.label()));
        let screen = TeamScreen::Conflict(scenario.map(|one| one.id.clone()), conflict.id.clone());
        let bears = if reach(conflict) == Reach::Words {
            "words"
        } else {
            "results"
        };
        Row::link(
            format!("{}{}", within.unwrap_or_default(), conflict.place),
            bears,
            screen.into(),
        )
        .about("")
        .key(format!(
            "{}/{}",
            scenario.map_or("", |one| &one.id),
            conflict.id
        ))
        .help(format!("{}: {}.", conflict.place, conflict.kind))
        .detail(
            Para::labelled("Kept", &conflict.kept)
                .into_iter()
                .chain(Para::labelled("Other", &conflict.other)),
        )
    });
    let take = Action::new(Command::Merge, |workshop| {
        reuse::ask_for_study(workshop, "The other copy", ask_for_base)
    });
    let open = context.session.all_conflicts().count();
    Page::list("Merge conflicts", "What two copies of the study disagree on. Both sides are kept until you choose.")
        .summary(if open == 0 { "none to settle".into() } else { format!("{open} to settle") })
        .rows(rows)
        .row(
            Row::button("+ Merge another copy into this one", &take).help(
                "Notes are united and separate edits both survive. With no base file, nothing counts as deleted.",
            ),
        )
        .action(take)
}

pub fn form(context: &Context<'_>, scenario: Option<&Id>, id: &Id) -> Option<Page> {
    let is_it = |(holder, one): &(Option<&crate::model::Scenario>, &Conflict)| {
        holder.map(|holder| &holder.id) == scenario && one.id == *id
    };
    let (_, conflict) = context.session.all_conflicts().find(is_it)?;
    let choice = |label: &str, text: &str, decision: Decision| {
        let scenario = scenario.cloned();
        let id = id.clone();
        let decide = Action::new(Command::Settle, move |workshop| {
            if workshop.edit("settle a conflict", |session| {
                *session = settle(session, scenario.as_ref(), &id, decision)?;
                Ok(())
            }) {
                workshop.go(Screen::from(TeamScreen::Conflicts));
                workshop.say("Settled. Ctrl-Z takes it back.");
            }
        });
        let shown = if conflict.nested || conflict.is_deletion() {
            text.replace('\n', "; ")
        } else {
            text.into()
        };
        Row::button(label, &decide).showing(shown).help(text)
    };
    let now = present(context.session, scenario, conflict);
    let rows = match conflict.is_deletion() {
        true => [
            choice("Keep it", now.or("(it is gone)"), Decision::Keep),
            choice("Delete it", "With every link to it", Decision::Other),
        ],
        false => [
            choice("Keep this", now.or("(not set)"), Decision::Keep),
            choice(
                "Take the other",
                conflict.other.or("(not set)"),
                Decision::Other,
            ),
        ],
    };
    let joined = format!("{now}\n{}", conflict.other);
    let is_prose = !conflict.nested
        && !now.is_empty()
        && !conflict.other.is_empty()
        && reach(conflict) == Reach::Words;
    let page = Page::form(
        "Merge conflict",
        "Choose what holds. What you do not choose leaves the file; = shows a side in full.",
    )
    .rows(rows)
    .rows(is_prose.then(|| choice("Keep both", &joined, Decision::Both)))
    .footer([
        Para::strong(format!("{}: {}.", conflict.place, conflict.kind)),
        effect(conflict),
    ]);
    Some(page)
}

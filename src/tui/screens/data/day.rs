//! All that was said, in every scenario, in order of time: for tagging and filing in the evening.

use std::rc::Rc;

use super::{answers, note_text, turning};
use crate::{
    analysis::evidence::{Evidence, all_said},
    model::{Choice, Id, Note, Psf, Scenario, Text, evidence::Citation, mentions},
    text_layout::text::count,
    tui::{
        command::Command,
        page::{
            Action, Context, Facts, Field, Page, Para, Pick, Picker, Previews, Row, TextGoes, Tone,
            Workshop,
        },
        screen::{Narrowing, Place, Screen},
    },
};

fn admits(narrowing: &Narrowing, said: &Evidence) -> bool {
    match narrowing {
        Narrowing::Everything => true,
        Narrowing::Untagged => said.psfs.is_empty() && said.steps.is_empty(),
        Narrowing::Speaker(speaker) => said.speaker == *speaker,
        Narrowing::Factor(psf) => said.psfs.contains(psf),
        Narrowing::Step(step) => said.steps.contains(step),
    }
}

fn narrowings(context: &Context<'_>) -> Vec<(Narrowing, String)> {
    let general = [
        (Narrowing::Everything, "Everything"),
        (Narrowing::Untagged, "Untagged"),
    ];
    let mut all: Vec<(Narrowing, String)> = general
        .map(|(narrowing, name)| (narrowing, name.to_owned()))
        .into();
    let people = context.session.participants.iter();
    all.extend(people.map(|one| {
        (
            Narrowing::Speaker(Some(one.id.clone())),
            format!("Said by {}", one.label()),
        )
    }));
    all.push((Narrowing::Speaker(None), "With no speaker".into()));
    all.extend(
        Psf::ALL
            .iter()
            .map(|psf| (Narrowing::Factor(*psf), format!("Factor {}", psf.short()))),
    );
    all.extend(context.tasks().iter().map(|step| {
        (
            Narrowing::Step(step.id.clone()),
            format!("Step {}", step.label),
        )
    }));
    all
}

/// What has no time comes first.
fn everything_said<'a>(context: &Context<'a>) -> Vec<(&'a Scenario, Evidence)> {
    let of_scenario = |scenario: &'a Scenario| {
        all_said(context.session, scenario)
            .into_iter()
            .map(move |said| (scenario, said))
    };
    let mut all: Vec<(&Scenario, Evidence)> = context
        .session
        .scenarios
        .iter()
        .flat_map(of_scenario)
        .collect();
    all.sort_by_key(|(_, said)| said.at);
    all
}

fn offer_narrowings(workshop: &mut dyn Workshop) {
    let context = workshop.context();
    let all = everything_said(&context);
    let picks = narrowings(&context).into_iter().map(|(narrowing, name)| {
        let admitted = all
            .iter()
            .filter(|(_, said)| admits(&narrowing, said))
            .count();
        Pick::new(name, move |workshop| {
            workshop.replace(Screen::Day(narrowing.clone()))
        })
        .note(admitted)
    });
    let picker = Picker::new("Show only", picks);
    workshop.pick(picker);
}

/// A line of tags alone joins what was said. Any other line is the facilitator's, and becomes a note of its own.
fn tagging(context: &Context<'_>, citation: &Citation, narrowing: &Narrowing) -> Field {
    let scenario = context.scenario_slot().at;
    let citation = citation.clone();
    let numbering = context.numbering();
    let field = Field::prose("Tags", Text::default(), move |session, typed| {
        let (speaker, said) = session
            .named_speaker(typed.text)
            .map_or((typed.speaker.clone(), typed.text), |(by, said)| {
                (Some(by), said)
            });
        let scenario = scenario.get(session)?;
        let stored = numbering.store(said);
        match scenario
            .said_mut(&citation)
            .filter(|_| speaker.is_none() && mentions::is_only_tags(&stored))
        {
            Some(text) => *text = format!("{text} {stored}").into(),
            None => scenario.notes.push(Note {
                id: typed.id.clone(),
                at: Some(typed.at.to_the_second()),
                place: TITLE.into(),
                text: stored,
                speaker,
                verbatim: false,
                paraphrase: Default::default(),
            }),
        }
        Ok(())
    });
    // Among the untagged the row goes, and the next one comes under the cursor by itself.
    let rows = isize::from(*narrowing != Narrowing::Untagged);
    let notes = |workshop: &dyn Workshop| {
        workshop
            .session()
            .scenarios
            .iter()
            .map(|one| one.notes.len())
            .sum::<usize>()
    };
    let keep = move |workshop: &mut dyn Workshop| {
        let before = notes(workshop);
        match workshop.finish_typing().is_kept() {
            true if notes(workshop) > before => {
                workshop.say("That is more than tags, so it is a note of its own.")
            }
            true => _ = workshop.step_cursor(rows),
            false => {}
        }
    };
    let onward = Action::new(Command::KeepAndGoOn, keep).on("next");
    note_text::completing_tags(context, field.creating("note").action(onward))
}

/// Its own form, or the row of its run.
fn home(citation: &Citation) -> Option<(Screen, Id)> {
    Some(match citation.clone() {
        Citation::Note(id) => (Screen::Note(id), Id::default()),
        Citation::Answer {
            interview,
            question,
        } => (
            Screen::Answer {
                interview,
                answer: question,
            },
            Id::default(),
        ),
        Citation::Mark { run, mark } => (Screen::Run(run), mark),
        _ => return None,
    })
}

fn disagreeing(context: &Context<'_>, citation: &Citation) -> Option<Action> {
    let Citation::Answer {
        interview,
        question,
    } = citation
    else {
        return None;
    };
    let scenario = context.scenario_slot();
    let interview = part!(scenario.interviews).item(interview)?;
    Some(answers::disagreeing(&part!(interview.answers).item(question)?).quiet_if(true))
}

/// `context` is that of the scenario in which it was said.
fn row(
    context: &Context<'_>,
    said: &Evidence,
    narrowing: &Narrowing,
    is_on_screen: bool,
) -> Option<Row> {
    let (screen, key) = home(&said.citation)?;
    let scenario = &context.scenario.id;
    let place = Place {
        scenario: scenario.clone(),
        screen: screen.clone(),
    };
    let open = Action::new(Command::Open, move |workshop| {
        workshop.jump(place.clone(), &key)
    });
    let tone = if said.dispute.is_some() {
        Tone::Warning
    } else {
        Tone::Plain
    };
    let factors = said.psfs.iter().map(|psf| psf.short().to_owned());
    let steps = said
        .steps
        .iter()
        .filter_map(|step| context.task_label(Some(step)));
    let under: Vec<String> = factors.chain(steps).collect();
    let filed = if under.is_empty() {
        "untagged".into()
    } else {
        under.join(", ")
    };
    let item = context.said(said.citation.clone());
    let row = Row::toned(
        context
            .speaker_lead(said.speaker.as_ref())
            .then(tone, said.marked_text()),
        said.citation.noun(),
    )
    .value_tone(Tone::Faint)
    .previewing(Previews::Nothing)
    .key(format!("{scenario}/{}", said.citation))
    .about("")
    .prefix(said.at.map_or("--:--".into(), |at| at.time_of_day()) + " ")
    .text_goes(TextGoes::To(
        "tags, or a note",
        Rc::new(tagging(context, &said.citation, narrowing)),
    ))
    .actions([
        open,
        turning::action(item.clone()),
        note_text::deleting(item.clone()),
    ])
    .standing_for(item)
    .actions(disagreeing(context, &said.citation))
    .detail([
        Para::faint(format!("{}  ·  {filed}", said.source)),
        Para::faint(&said.question).on_one_line(),
    ])
    .help(&said.text);
    Some(Row {
        link: is_on_screen.then_some(screen),
        ..row
    })
}

const TITLE: &str = "The day";

pub fn page(context: &Context<'_>, narrowing: &Narrowing) -> Option<Page> {
    let (_, shown) = narrowings(context)
        .into_iter()
        .find(|(listed, _)| listed == narrowing)?;
    let narrow = Action::new(Command::Narrow, offer_narrowings);
    let mut rows = vec![Row::button(format!("Showing: {shown}"), &narrow).key("showing")];
    let all = everything_said(context);
    let admitted: Vec<&(&Scenario, Evidence)> = all
        .iter()
        .filter(|(_, said)| admits(narrowing, said))
        .collect();
    let day = |said: &Evidence| said.at.map(|at| at.date());
    for stretch in admitted.chunk_by(|a, b| a.0.id == b.0.id && day(&a.1) == day(&b.1)) {
        let (scenario, first) = stretch[0];
        let date = day(first).map_or("No time".into(), |date| date.to_string());
        rows.push(Row::heading(format!("{date}, {}", scenario.label())));
        let facts = Facts::default();
        let own = Context {
            scenario,
            facts: &facts,
            ..*context
        };
        let is_on_screen = scenario.id == context.scenario.id;
        rows.extend(
            stretch
                .iter()
                .filter_map(|(_, said)| row(&own, said, narrowing, is_on_screen)),
        );
    }
    let about =
        "Answers, notes and remarks in order of time. Type #procedures or @2.1 on a row to tag it.";
    let first = rows
        .iter()
        .skip(1)
        .find(|row| row.is_selectable())
        .map(|row| row.key.clone());
    let summary = match narrowing {
        Narrowing::Everything => count(all.len(), "item"),
        _ => format!("{} of {}", admitted.len(), all.len()),
    };
    Some(
        Page::list(TITLE, about)
            .summary(summary)
            .rows(rows)
            .action(narrow)
            .starting_at(first),
    )
}

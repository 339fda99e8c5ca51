//! The answers to one prompt: taking them down, and correcting one.

use std::{collections::BTreeSet, rc::Rc};

use super::{note_text, turning};
use crate::{
    analysis::{agenda::Asked, evidence::Dispute},
    model::{Answer, Deferral, Id, Interview, Scenario, Text},
    tui::{
        command::Command,
        page::{
            Action, Context, Field, Matching, Page, Panel, Para, Pick, Picker, Row, Slot, TextGoes,
            Tone, Toned, Workshop,
        },
        screen::Screen,
    },
};

/// Goes to the next prompt, and goes on typing if typing was going on and that prompt has no answer.
fn turn(workshop: &mut dyn Workshop, by: isize, between: impl FnOnce(&mut dyn Workshop)) {
    let typing = workshop.is_typing();
    if typing && !workshop.finish_typing().is_kept() {
        return;
    }
    between(workshop);
    let is_open_prompt = |field: Field| field.follows_speaker;
    if !workshop.step_cursor(by) {
        workshop.say("That was the last prompt.");
    } else if typing
        && workshop
            .selected_row()
            .and_then(|row| row.field)
            .is_some_and(is_open_prompt)
    {
        workshop.edit_row();
    }
}

fn deferring(interview: &Slot<Interview>, asked: &Asked) -> [Action; 2] {
    [
        (Command::Skip, Deferral::Skipped),
        (Command::Park, Deferral::Parked),
    ]
    .map(|(command, deferral)| {
        let at = interview.at.clone();
        let blank = asked.blank_answer();
        let toggle = move |interview: &mut Interview| {
            let is_set = interview.deferral(blank.prompt()) == Some(deferral);
            interview.defer(&blank, (!is_set).then_some(deferral));
        };
        Action::new(command, move |workshop| {
            turn(workshop, 1, |workshop| {
                workshop.change(&at, "a prompt", &toggle)
            })
        })
        .on("this prompt")
    })
}

/// Always for a new answer, so that nobody's words are taken over by the next speaker.
fn new_answer(context: &Context<'_>, interview: &Slot<Interview>, asked: &Asked) -> Field {
    let at = interview.at.clone();
    let blank = asked.blank_answer();
    let numbering = context.numbering();
    let field = Field::prose("Answer", Text::default(), move |session, typed| {
        for (place, (speaker, said)) in session
            .turns(typed.text, typed.speaker.as_ref())
            .into_iter()
            .enumerate()
        {
            at.get(session)?.record(Answer {
                id: if place == 0 {
                    typed.id.clone()
                } else {
                    format!("{}-{place}", typed.id).as_str().into()
                },
                prompt: Some(blank.id.clone()),
                text: numbering.store(&said),
                speaker,
                at: Some(typed.at.to_the_second()),
                ..blank.clone()
            });
        }
        Ok(())
    });
    let only_speaker = if let [only] = &interview.participants[..] {
        Some(only.clone())
    } else {
        None
    };
    let is_first = interview.answers_to(&asked.id).next().is_none();
    let another = |workshop: &mut dyn Workshop| {
        if workshop.finish_typing().is_kept() {
            workshop.edit_row();
        }
    };
    let mut field =
        note_text::completing_tags(context, field.creating("answer").spoken_by(only_speaker))
            .action(
                Action::new(Command::KeepAndGoOn, |workshop| turn(workshop, 1, |_| {}))
                    .on("next prompt"),
            )
            .action(Action::new(Command::AnotherAnswer, another))
            .action(Action::new(Command::PreviousPrompt, |workshop| {
                turn(workshop, -1, |_| {})
            }))
            .action(Action::new(Command::NextPrompt, |workshop| {
                turn(workshop, 1, |_| {})
            }));
    field
        .actions
        .extend(deferring(interview, asked).into_iter().rev());
    Field {
        follows_speaker: is_first,
        ..field
    }
}

fn text_field(context: &Context<'_>, answer: &Slot<Answer>) -> Field {
    note_text::tagged_field(context, "Answer", part!(answer.text))
}

/// Such as `DPO A: in three manuals`.
fn with_speaker(context: &Context<'_>, answer: &Answer) -> String {
    let speaker = context
        .session
        .speaker(answer.speaker.as_ref())
        .map(|speaker| format!("{speaker}: "));
    speaker.unwrap_or_default() + &context.numbering().show(&answer.text)
}

/// What Enter does on a prompt that has answers. Typing in this list adds one, as it does on the row.
fn adding_or_correcting(context: &Context<'_>, answers: &[Slot<Answer>]) -> Action {
    let correct = |answer: &Slot<Answer>| {
        let field = text_field(context, answer);
        let said = with_speaker(context, answer);
        Pick::new(format!("Correct: {said}"), move |workshop| {
            workshop.ask(field.clone())
        })
        .help(said)
    };
    let add = Pick::new("Add another answer", |workshop| workshop.edit_row());
    let picks: Vec<Pick> = std::iter::once(add)
        .chain(answers.iter().map(correct))
        .collect();
    let offer = move |workshop: &mut dyn Workshop| {
        workshop.pick(Picker {
            matching: Matching::None("another answer"),
            ..Picker::new("This prompt has been answered", picks.clone())
        })
    };
    Action::new(Command::Edit, offer).on("an answer, or add one")
}

pub fn disagreeing(answer: &Slot<Answer>) -> Action {
    let at = part!(answer.disagrees).at;
    let disagrees = answer.disagrees;
    let toggle = move |workshop: &mut dyn Workshop| {
        workshop.change(&at, "a disagreement", |held| *held = !disagrees)
    };
    Action::new(Command::Disagree, toggle).on(if disagrees {
        "no longer disagrees"
    } else {
        "disagrees"
    })
}

fn answer_lines(context: &Context<'_>, interview: &Interview, answer: &Answer) -> [Para; 2] {
    let speaker = answer.speaker.as_ref();
    let record = [
        context
            .session
            .speaker(speaker)
            .map(|alias| Toned::new(Tone::of_speaker(context.session, speaker), alias)),
        answer
            .at
            .map(|at| Toned::new(Tone::Faint, at.time_of_day())),
        Dispute::of(interview, answer)
            .map(|dispute| Toned::new(Tone::Warning, dispute.to_string().to_lowercase())),
    ];
    let record = record
        .into_iter()
        .flatten()
        .reduce(|line, next| line.then(Tone::Faint, ", ").followed_by(next));
    [
        record.unwrap_or_default().into(),
        Para::plain(context.numbering().show(&answer.text)),
    ]
}

/// The latest first, so that what was just said stays in view as the prompts go by.
pub fn so_far(context: &Context<'_>, interview: &Interview, agenda: &[Asked]) -> Panel {
    let mut answers: Vec<&Answer> = interview
        .answers
        .iter()
        .filter(|answer| !answer.text.is_empty())
        .collect();
    answers.sort_by_key(|answer| answer.at);
    answers.reverse();
    let mut paras: Vec<Para> = Vec::new();
    for same in answers[..answers.len().min(context.lines)]
        .chunk_by(|one, next| one.prompt() == next.prompt())
    {
        let asked = agenda.iter().find(|asked| asked.id == *same[0].prompt());
        paras.extend(asked.map(|asked| Para::faint(&asked.title).on_one_line()));
        let said = |answer: &&Answer| {
            context
                .speaker_lead(answer.speaker.as_ref())
                .then(Tone::Plain, context.numbering().show(&answer.text))
        };
        paras.extend(same.iter().map(said).map(Para::from));
    }
    Panel::new("So far, the latest first", paras)
}

pub fn prompt_row(
    context: &Context<'_>,
    interview: &Slot<Interview>,
    asked: &Asked,
    place: String,
) -> Row {
    let list = part!(interview.answers);
    let answers: Vec<Slot<Answer>> = interview
        .answers_to(&asked.id)
        .map(|answer| list.slot_of(answer))
        .collect();
    let deferral = interview.deferral(&asked.id);
    let mark = match (deferral, answers.len()) {
        (Some(Deferral::Parked), _) => "P".into(),
        (Some(Deferral::Skipped), _) => "-".into(),
        _ if interview.is_disputed(&asked.id) => "!".into(),
        (None, 0) => " ".into(),
        (None, 1) => "x".into(),
        (None, several) => several.min(9).to_string(),
    };
    let field = new_answer(context, interview, asked);
    let on_last = answers.last().into_iter().flat_map(|last| {
        let form = screen_of(interview, last);
        let speakers: BTreeSet<&Option<Id>> =
            answers.iter().map(|answer| &answer.speaker).collect();
        [
            adding_or_correcting(context, &answers),
            disagreeing(last).quiet_if(speakers.len() < 2),
            Action::go(Command::OpenDetails, form).on("the last answer, with its speaker and time"),
        ]
    });
    let said = answers
        .last()
        .map(|last| context.said(interview.citation(last)));
    Row {
        said,
        ..Row::new(&asked.title, "")
    }
    .key(&asked.id)
    .prefix(format!("[{mark}] "))
    .tone(match deferral {
        Some(Deferral::Parked) => Tone::Open,
        Some(Deferral::Skipped) => Tone::Faint,
        None if interview.is_disputed(&asked.id) => Tone::Warning,
        None if answers.is_empty() => Tone::Plain,
        None => Tone::Done,
    })
    .actions(on_last)
    .editing(field.clone())
    .text_goes(TextGoes::To(
        if answers.is_empty() {
            "answer"
        } else {
            "another answer"
        },
        Rc::new(field),
    ))
    .actions(deferring(interview, asked))
    .detail([
        Para::faint(place),
        Para::strong(&asked.text),
        Para::plain(" "),
    ])
    .detail(deferral.map(Para::faint))
    .detail(
        answers
            .iter()
            .flat_map(|answer| answer_lines(context, interview, answer)),
    )
}

/// For search, since no row of an interview links to them.
pub fn forms(scenario: &Scenario) -> impl Iterator<Item = Screen> {
    scenario.interviews.iter().flat_map(|interview| {
        interview
            .answers
            .iter()
            .map(|answer| screen_of(interview, answer))
    })
}

fn screen_of(interview: &Interview, answer: &Answer) -> Screen {
    Screen::Answer {
        interview: interview.id.clone(),
        answer: answer.id.clone(),
    }
}

pub fn form(context: &Context<'_>, interview: &Id, id: &Id) -> Option<Page> {
    let scenario = context.scenario_slot();
    let interview = part!(scenario.interviews).item(interview)?;
    let answer = part!(interview.answers).item(id)?;
    let screen = |answer: &Answer| screen_of(&interview, answer);
    let with_words = interview
        .answers
        .iter()
        .filter(|other| !other.text.is_empty() || other.id == *id);
    let said = context.said(interview.citation(&answer));
    let page = Page::form("Answer", "One answer, with who gave it and when.")
        .summary(interview.label())
        .rows([
            Row::fixed("Question", &answer.question),
            Row::of_field(text_field(context, &answer)).standing_for(said.clone()),
            Row::one_of("Speaker", part!(answer.speaker), context.participants()),
            note_text::time_row(context, part!(answer.at)),
            Row::flag("Disagrees", part!(answer.disagrees))
                .help("It goes against the other answers to this prompt. Scoring and the report then say so."),
            Row::text("Paraphrase", part!(answer.paraphrase))
                .help("The gist in your own words. Reports print it if the speaker may not be quoted."),
        ])
        .actions(Action::neighbours("answer", with_words.map(screen), &screen(&answer)))
        .action(turning::action(said.clone()))
        .action(note_text::deleting(said));
    Some(page)
}

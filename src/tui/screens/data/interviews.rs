//! Interviews: the guide's prompts and our own, one at a time.

use std::rc::Rc;

use crate::{
    model::{Answer, Deferral, Id, Interview, Item, Psf, Question, Scenario, Text},
    sketch::text::count,
    templates::prompts,
    tui::{
        command::Command,
        page::{
            Action, Collection, Context, Field, Finished, Layout, Page, Para, Row, Slot, TextGoes, Tone, Workshop,
            is_numbered_title, numbered_title,
        },
        screen::Screen,
    },
};

const NOUN: &str = "Interview";

/// A question as it is put, wherever it comes from.
#[derive(Clone)]
struct Asked {
    id: Id,
    title: Text,
    text: Text,
    psf: Option<Psf>,
    topic: &'static str,
}

/// The guide's prompts with our own at the end of their topic, then anything answered under other prompts.
fn agenda(scenario: &Scenario, interview: &Interview) -> Vec<Asked> {
    let topic = |psf: Option<Psf>, otherwise: &'static str| psf.map_or(otherwise, Psf::short);
    let guide = prompts().interview.iter().map(|prompt| {
        let general = if &*prompt.group == "errors" { "Errors" } else { "The task" };
        Asked {
            id: prompt.id.clone(),
            title: prompt.title.clone(),
            text: prompt.text.clone(),
            psf: prompt.psf(),
            topic: topic(prompt.psf(), general),
        }
    });
    let mut agenda: Vec<Asked> = guide.collect();
    let own = scenario.questions.iter().map(|question| (&question.id, &question.text, question.psf));
    for (id, text, psf) in own.chain(interview.answers.iter().map(|answer| (&answer.id, &answer.question, answer.psf)))
    {
        if agenda.iter().all(|asked| asked.id != *id) {
            let asked = Asked {
                id: id.clone(),
                title: text.or(id).into(),
                text: text.clone(),
                psf,
                topic: topic(psf, "The task"),
            };
            let last_of_topic = agenda.iter().rposition(|held| held.topic == asked.topic);
            agenda.insert(last_of_topic.map_or(agenda.len(), |index| index + 1), asked);
        }
    }
    agenda
}

fn collection(context: &Context<'_>) -> Collection<Interview> {
    let (scenario, number) = (context.scenario_slot(), context.scenario.interviews.len() + 1);
    Collection::new(part!(scenario.interviews), "interview", Screen::Interview).preparing(move |interview, now| {
        (interview.title, interview.started) = (numbered_title(NOUN, number), Some(now.to_the_second()))
    })
}

fn answered(interview: &Interview) -> usize {
    interview.answers.iter().filter(|answer| !answer.text.is_empty()).count()
}

fn is_parked(answer: &&Answer) -> bool {
    answer.deferred == Some(Deferral::Parked)
}

pub fn parked_count(scenario: &Scenario) -> usize {
    scenario.interviews.iter().flat_map(|interview| interview.answers.iter()).filter(is_parked).count()
}

pub fn list(context: &Context<'_>) -> Page {
    let rows = collection(context).rows(|interview| {
        let started = interview.started.map(|at| format!("{at}, ")).unwrap_or_default();
        Row::new(interview.label(), format!("{started}{}", count(answered(interview), "answer")))
    });
    Page::list("Interviews", "One for each person or group. Answers appear beside their PSF when you score.").rows(rows)
}

/// The answer to one prompt, which comes into being when it is first changed.
fn answer_slot(interview: &Slot<Interview>, asked: &Asked) -> Slot<Answer> {
    let blank = Answer { question: asked.text.clone(), psf: asked.psf, ..Answer::with_id(asked.id.clone()) };
    interview.part(interview.answers.get(&asked.id).unwrap_or(&blank).clone(), move |interview| {
        if interview.answers.get(&blank.id).is_none() {
            interview.answers.push(blank.clone());
        }
        interview.answers.get_mut(&blank.id)
    })
}

/// Goes to the next prompt, and goes on typing if typing was going on.
fn turn(workshop: &mut dyn Workshop, by: isize, between: impl FnOnce(&mut dyn Workshop)) {
    let typing = workshop.is_typing();
    if typing && !workshop.finish_typing().is_kept() {
        return;
    }
    between(workshop);
    let is_open_prompt = |field: Field| field.speaker.is_some() && field.text.is_empty();
    if !workshop.step_cursor(by) {
        workshop.say("That was the last prompt.");
    } else if typing && workshop.selected_row().and_then(|row| row.field).is_some_and(is_open_prompt) {
        workshop.edit_row();
    }
}

fn prompt_row(context: &Context<'_>, interview: &Slot<Interview>, asked: &Asked, place: String) -> Row {
    let answer = answer_slot(interview, asked);
    let defer = |command: Command, deferral: Deferral| {
        let at = answer.at.clone();
        let toggle = move |answer: &mut Answer| {
            answer.deferred = Some(deferral).filter(|deferral| answer.deferred != Some(*deferral))
        };
        Action::new(command, move |workshop| turn(workshop, 1, |workshop| workshop.change(&at, "a prompt", toggle)))
            .on("this prompt")
    };
    let at = answer.at.clone();
    let field = Field::prose("Answer", answer.text.clone(), move |session, typed| {
        let answer = at.get(session)?;
        (answer.text, answer.speaker, answer.deferred) = (typed.text.into(), typed.speaker.clone(), None);
        answer.at.get_or_insert(typed.at.to_the_second());
        Ok(())
    });
    let field = field
        .spoken_by(answer.speaker.clone().or_else(|| {
            if let ([only], true) = (&interview.participants[..], answer.text.is_empty()) {
                Some(only.clone())
            } else {
                None
            }
        }))
        .action(Action::new(Command::KeepAndGoOn, |workshop| turn(workshop, 1, |_| {})).on("next prompt"))
        .action(defer(Command::Park, Deferral::Parked))
        .action(defer(Command::Skip, Deferral::Skipped))
        .action(Action::new(Command::PreviousPrompt, |workshop| turn(workshop, -1, |_| {})))
        .action(Action::new(Command::NextPrompt, |workshop| turn(workshop, 1, |_| {})));
    let mark = match answer.deferred {
        Some(Deferral::Parked) => "[P] ",
        Some(Deferral::Skipped) => "[-] ",
        None if answer.text.is_empty() => "[ ] ",
        None => "[x] ",
    };
    let speaker = context.session.speaker(answer.speaker.as_ref()).map(str::to_owned);
    let record: Vec<String> = speaker
        .into_iter()
        .chain(answer.value.at.map(|at| at.time_of_day()))
        .chain(answer.deferred.map(|how| how.to_string()))
        .collect();
    Row::new(&asked.title, "")
        .key(&asked.id)
        .prefix(mark)
        .editing(field.clone())
        .text_goes(TextGoes::To("answer", Rc::new(field.appending())))
        .actions([defer(Command::Skip, Deferral::Skipped), defer(Command::Park, Deferral::Parked)])
        .detail([
            Para::faint(place),
            Para::strong(&asked.text),
            Para::plain(" "),
            Para::faint(record.join(", ")),
            Para::plain(&answer.text),
        ])
}

fn add_question(context: &Context<'_>, psf: Option<Psf>) -> Action {
    let scenario = context.scenario_slot();
    let questions = part!(scenario.questions).at;
    let add = move |workshop: &mut dyn Workshop| {
        let id = workshop.fresh_id("question");
        let key = id.clone();
        let questions = questions.clone();
        let field = Field::prose("Your question", Text::default(), move |session, typed| {
            questions.get(session).map(|list| list.push(Question { id: id.clone(), text: typed.text.into(), psf }))
        });
        let ask = move |workshop: &mut dyn Workshop| {
            if workshop.finish_typing() == Finished::Filled {
                workshop.select(&key);
                workshop.edit_row();
            }
        };
        workshop.ask(field.action(Action::new(Command::KeepAndGoOn, ask).on("answer")));
    };
    Action::new(Command::Add, add).on("a question of your own to this topic")
}

fn title_row(interview: &Slot<Interview>, first_open: Option<String>) -> Row {
    let onward = Action::keep_and("prompts", move |workshop| first_open.iter().for_each(|key| workshop.select(key)));
    let title = Field::text("Title", part!(interview.title)).proposed_if(is_numbered_title(&interview.title, NOUN));
    Row::of_field(title.action(onward)).showing("").help(interview.label())
}

pub fn guide(context: &Context<'_>, id: &Id) -> Option<Page> {
    let interview = collection(context).item(id)?;
    let agenda = agenda(context.scenario, &interview);
    let who = Row::many_of("Who takes part", part!(interview.participants), context.participants());
    let who_detail = if context.session.participants.is_empty() {
        "Nobody is listed yet: add them under 2 Data, Participants.".into()
    } else {
        who.value.clone()
    };
    let next = agenda.iter().find(|asked| interview.answers.get(&asked.id).is_none()).map(|asked| asked.id.to_string());
    let mut rows = vec![
title_row(&interview, next.clone()),
        who.showing("").help(who_detail).help("The report prints the answers in full only for those who may be quoted; otherwise only the answers you cite."),
    ];
    for (index, asked) in agenda.iter().enumerate() {
        if index == 0 || agenda[index - 1].topic != asked.topic {
            rows.push(Row::heading(asked.topic));
        }
        let place = format!("{}: prompt {} of {}", asked.topic, index + 1, agenda.len());
        rows.push(prompt_row(context, &interview, asked, place).action(add_question(context, asked.psf)));
    }
    let topic_starts: Vec<Id> = agenda.chunk_by(|a, b| a.topic == b.topic).map(|topic| topic[0].id.clone()).collect();
    let topics = [(Command::Previous, -1), (Command::Next, 1)].map(|(command, by)| {
        let starts = topic_starts.clone();
        let turn = move |workshop: &mut dyn Workshop| {
            while workshop.step_cursor(by)
                && workshop.selected_row().is_some_and(|row| !starts.contains(&row.key.as_str().into()))
            {}
        };
        Action::new(command, turn).on("topic")
    });
    let deferred = |how: Deferral| interview.answers.iter().filter(|answer| answer.deferred == Some(how)).count();
    let summary = format!(
        "{} of {} answered, {} skipped, {} parked",
        answered(&interview),
        agenda.len(),
        deferred(Deferral::Skipped),
        deferred(Deferral::Parked)
    );
    let about = "Type the answer; Enter goes on to the next prompt. While typing, Tab changes the speaker (Table 5).";
    Some(
        Page::new(Layout::Split(33), interview.label(), about)
            .summary(summary)
            .rows(rows)
            .actions(topics)
            .starting_at(next),
    )
}

pub fn parked(context: &Context<'_>) -> Page {
    let rows = context.scenario.interviews.iter().flat_map(|interview| {
        interview.answers.iter().filter(is_parked).map(|answer| {
            let (screen, key) = (Screen::Interview(interview.id.clone()), answer.id.clone());
            let go = Action::new(Command::Open, move |workshop| workshop.go_to_row(screen.clone(), &key));
            Row::new(answer.question.or(&answer.id), interview.label())
                .key(format!("{}/{}", interview.id, answer.id))
                .action(go.on("the prompt"))
                .help(&answer.question)
                .help(&answer.text)
        })
    });
    let nothing = (parked_count(context.scenario) == 0)
        .then(|| Row::fixed("Nothing is parked. In an interview, Ctrl-F parks a prompt.", "").tone(Tone::Faint));
    Page::list("Parked questions", "Prompts put aside for follow-up. Answering one takes it off this list.")
        .rows(rows)
        .rows(nothing)
}

fn question_list(context: &Context<'_>) -> Collection<Question> {
    let scenario = context.scenario_slot();
    Collection::new(part!(scenario.questions), "question", Screen::Question)
}

pub fn questions(context: &Context<'_>) -> Page {
    let rows = question_list(context)
        .rows(|question| Row::new(&question.text, question.psf.map_or("", Psf::short)).help(&question.text));
    Page::list("Our own questions", "Asked in every interview of this scenario, at the end of their topic.").rows(rows)
}

pub fn question(context: &Context<'_>, id: &Id) -> Option<Page> {
    let list = question_list(context);
    let question = list.item(id)?;
    let page = Page::form("Question", "A question of our own.").rows([
        Row::text("Question", part!(question.text)),
        Row::choice("PSF", part!(question.psf)).help("The factor that its answers are evidence for."),
    ]);
    Some(page.rows(list.another()).actions(list.neighbours(id)))
}

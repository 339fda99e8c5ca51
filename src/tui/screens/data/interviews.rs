//! Interviews: the guide's prompts and our own, one at a time.

use super::answers;
use crate::{
    analysis::agenda::agenda,
    model::{Answer, Deferral, Id, Interview, Psf, Question, Scenario, Text},
    text_layout::text::count,
    tui::{
        command::Command,
        page::{
            Action, Collection, Context, Field, Finished, Layout, Page, Row, Slot, Tone, Workshop,
            is_numbered_title, numbered_title,
        },
        screen::Screen,
    },
};

const NOUN: &str = "Interview";

fn collection(context: &Context<'_>) -> Collection<Interview> {
    let scenario = context.scenario_slot();
    let number = context.scenario.interviews.len() + 1;
    Collection::new(part!(scenario.interviews), "interview", Screen::Interview).preparing(
        move |interview, now| {
            (interview.title, interview.started) =
                (numbered_title(NOUN, number), Some(now.to_the_second()))
        },
    )
}

fn answered(interview: &Interview) -> usize {
    interview
        .answers
        .iter()
        .filter(|answer| !answer.text.is_empty())
        .count()
}

fn is_parked(answer: &&Answer) -> bool {
    answer.deferred == Some(Deferral::Parked)
}

pub fn parked_count(scenario: &Scenario) -> usize {
    scenario
        .interviews
        .iter()
        .flat_map(|interview| interview.answers.iter())
        .filter(is_parked)
        .count()
}

pub fn list(context: &Context<'_>) -> Page {
    let rows = collection(context).rows(|interview| {
        let started = interview
            .started
            .map(|at| format!("{at}, "))
            .unwrap_or_default();
        Row::new(
            interview.label(),
            format!("{started}{}", count(answered(interview), "answer")),
        )
    });
    Page::list(
        "Interviews",
        "One for each person or group. Answers appear beside their PSF when you score.",
    )
    .rows(rows)
}

fn add_question(context: &Context<'_>, psf: Option<Psf>) -> Action {
    let scenario = context.scenario_slot();
    let questions = part!(scenario.questions).at;
    let add = move |workshop: &mut dyn Workshop| {
        let id = workshop.fresh_id("question");
        let key = id.clone();
        let questions = questions.clone();
        let field = Field::prose("Your question", Text::default(), move |session, typed| {
            questions.get(session).map(|list| {
                list.push(Question {
                    id: id.clone(),
                    text: typed.text.into(),
                    psf,
                })
            })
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
    let onward = Action::keep_and("prompts", move |workshop| {
        first_open.iter().for_each(|key| workshop.select(key))
    });
    let title = Field::text("Title", part!(interview.title))
        .proposed_if(is_numbered_title(&interview.title, NOUN));
    Row::of_field(title.action(onward))
        .showing("")
        .help(interview.label())
}

pub fn guide(context: &Context<'_>, id: &Id) -> Option<Page> {
    let interview = collection(context).item(id)?;
    let agenda = agenda(context.scenario, &interview);
    let who = Row::many_of(
        "Who takes part",
        part!(interview.participants),
        context.participants(),
    );
    let who_detail = if context.session.participants.is_empty() {
        "Nobody is listed yet: add them under 2 Data, Participants.".into()
    } else {
        who.value.clone()
    };
    let is_answered = |prompt: &Id| interview.answers_to(prompt).next().is_some();
    let next = agenda
        .iter()
        .find(|asked| !is_answered(&asked.id) && interview.deferral(&asked.id).is_none())
        .map(|asked| asked.id.to_string());
    let permission = "The report prints the answers in full only for those who may be quoted; otherwise only the answers you cite.";
    let mut rows = vec![
        title_row(&interview, next.clone()),
        who.showing("").help(who_detail).help(permission),
    ];
    for (index, asked) in agenda.iter().enumerate() {
        if index == 0 || agenda[index - 1].topic != asked.topic {
            rows.push(Row::heading(asked.topic));
        }
        let place = format!("{}: prompt {} of {}", asked.topic, index + 1, agenda.len());
        rows.push(
            answers::prompt_row(context, &interview, asked, place)
                .action(add_question(context, asked.psf)),
        );
    }
    let topic_starts: Vec<Id> = agenda
        .chunk_by(|a, b| a.topic == b.topic)
        .map(|topic| topic[0].id.clone())
        .collect();
    let topics = [(Command::Previous, -1), (Command::Next, 1)].map(|(command, by)| {
        let starts = topic_starts.clone();
        let turn = move |workshop: &mut dyn Workshop| {
            while workshop.step_cursor(by)
                && workshop
                    .selected_row()
                    .is_some_and(|row| !starts.contains(&row.key.as_str().into()))
            {}
        };
        Action::new(command, turn).on("topic")
    });
    let deferred = |how: Deferral| {
        interview
            .answers
            .iter()
            .filter(|answer| answer.deferred == Some(how))
            .count()
    };
    let summary = format!(
        "{} of {} answered, {} skipped, {} parked",
        agenda.iter().filter(|asked| is_answered(&asked.id)).count(),
        agenda.len(),
        deferred(Deferral::Skipped),
        deferred(Deferral::Parked)
    );
    let about = "Type the answer; Enter goes on to the next prompt, and Ctrl-R to another answer. Begin with an alias and a colon, or press Tab, to say who speaks (Table 5).";
    Some(
        Page::new(Layout::Split(33), interview.label(), about)
            .summary(summary)
            .rows(rows)
            .panel(answers::so_far(context, &interview, &agenda))
            .actions(topics)
            .starting_at(next),
    )
}

pub fn parked(context: &Context<'_>) -> Page {
    let rows = context.scenario.interviews.iter().flat_map(|interview| {
        interview.answers.iter().filter(is_parked).map(|answer| {
            let screen = Screen::Interview(interview.id.clone());
            let key = answer.prompt().clone();
            let go = Action::new(Command::Open, move |workshop| {
                workshop.go_to_row(screen.clone(), &key)
            });
            Row::new(answer.question.or(answer.prompt()), interview.label())
                .key(format!("{}/{}", interview.id, answer.id))
                .action(go.on("the prompt"))
                .help(&answer.question)
                .help(context.numbering().show(&answer.text))
        })
    });
    let nothing = (parked_count(context.scenario) == 0).then(|| {
        Row::fixed(
            "Nothing is parked. In an interview, Ctrl-F parks a prompt.",
            "",
        )
        .tone(Tone::Faint)
    });
    Page::list(
        "Parked questions",
        "Prompts put aside for follow-up. Answering one takes it off this list.",
    )
    .rows(rows)
    .rows(nothing)
}

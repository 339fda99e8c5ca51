//! Step 2: the notes, interviews, observations and timed runs that the judgements rest on.

use rustc_hash::FxHashMap;

use super::{
    Case, aids,
    evidence::{Listed, Wording, standing},
    words::{asked, in_prompt_order, lines, moment, shown},
};
use crate::{
    model::{
        Answer, Deferral, Id, Interview, MarkKind, Run,
        evidence::Citation,
        mentions::{Numbering, spelled_out},
    },
    report::{
        document::Block,
        table::{Column, Table, row},
        text::Text,
    },
    templates::prompts,
};

pub fn section(case: &Case) -> Vec<Block> {
    let scenario = case.scenario;
    let listed = Listed::of(case.study, scenario);
    let mut blocks = Block::section(Block::heading(3, "Notes"), [notes(case, &listed)]);
    blocks.extend(
        scenario
            .interviews
            .iter()
            .zip(1..)
            .flat_map(|(each, number)| interview(case, &listed, each, number)),
    );
    blocks.extend(Block::section(
        Block::heading(3, "Walk-through observations"),
        [observations(case, &listed)],
    ));
    blocks.extend(Block::section(
        Block::heading(3, "Timed runs"),
        scenario.runs.iter().flat_map(|each| run(case, each)),
    ));
    blocks.extend(aids::record(case));
    if case.study.is_for_client() && !blocks.is_empty() {
        blocks.insert(0, Block::paragraph("This is the evidence that the worksheets cite, under its number in the workshop's record. The analysts hold the rest."));
    }
    let title = if case.study.is_for_client() {
        "Evidence"
    } else {
        scenario.label()
    };
    Block::section(Block::heading_at(2, title, case.part("evidence")), blocks)
}

fn notes(case: &Case, listed: &Listed) -> Block {
    let numbering = Numbering::of(case.scenario);
    let rows = case
        .scenario
        .notes
        .iter()
        .filter(|note| listed.has(&Citation::Note(note.id.clone())))
        .map(|note| {
            let citation = Citation::Note(note.id.clone());
            let speaker = shown(case.study.session.speaker(note.speaker.as_ref()));
            let wording = Wording::of(&note.text, &note.paraphrase);
            let words = wording.printed(&numbering);
            let quoted = note.verbatim
                && matches!(wording, Wording::Own(_))
                && !words.starts_with(['"', '“']);
            let text = if quoted {
                format!("“{words}”")
            } else {
                words
            };
            row![
                case.evidence_tag(&citation),
                case.study.in_full_only(moment(note.at)),
                speaker,
                text,
                case.study.in_full_only(&*note.place)
            ]
            .at(case.evidence_anchor(&citation))
        });
    let columns = [
        ("No.", 0.5),
        ("Time", 1.2),
        ("Speaker", 1.4),
        ("Note", 6.5),
        ("Taken at", 1.6),
    ];
    Table::new("Workshop notes", Column::texts(columns), rows).into()
}

fn interview(case: &Case, listed: &Listed, interview: &Interview, number: usize) -> Vec<Block> {
    let session = case.study.session;
    let guide = |id: &Id| prompts().interview.iter().find(|prompt| prompt.id == *id);
    let question = |answer: &Answer| {
        let own = case
            .scenario
            .questions
            .get(answer.prompt())
            .map(|own| &own.text);
        let known = guide(answer.prompt()).map(|prompt| &prompt.text).or(own);
        answer
            .question
            .or(known.map_or(answer.prompt(), |text| text))
            .to_owned()
    };
    let topics = |wanted: &dyn Fn(&Answer) -> bool| {
        let topic = |answer: &Answer| match guide(answer.prompt()) {
            Some(prompt) if answer.deferred.is_none() => prompt.title.to_string(),
            _ => question(answer),
        };
        let mut topics: Vec<String> = interview
            .answers
            .iter()
            .filter(|answer| wanted(answer))
            .map(topic)
            .collect();
        topics.dedup();
        Text::join(topics, "; ")
    };
    let withheld =
        topics(&|answer| !answer.text.is_empty() && !listed.has_answer(interview, answer));
    let facts = Block::facts([
        ("Held", moment(interview.started).into()),
        (
            "With",
            Text::join(
                interview
                    .participants
                    .iter()
                    .filter_map(|id| session.speaker(Some(id))),
                ", ",
            ),
        ),
        (
            "The participants disagreed on",
            topics(&|answer| answer.disagrees && !answer.text.is_empty()),
        ),
        (
            "Asked, with no permission to print the answers",
            case.study.in_full_only(withheld),
        ),
        (
            "Parked for follow-up",
            case.study
                .in_full_only(topics(&|answer| answer.deferred == Some(Deferral::Parked))),
        ),
        (
            "Skipped",
            case.study
                .in_full_only(topics(&|answer| answer.deferred == Some(Deferral::Skipped))),
        ),
    ]);
    let numbering = Numbering::of(case.scenario);
    let mut last_prompt: Option<&Id> = None;
    let rows = interview
        .answers
        .iter()
        .filter(|answer| listed.has_answer(interview, answer))
        .map(|answer| {
            let citation = interview.citation(answer);
            let asked = match last_prompt.replace(answer.prompt()) == Some(answer.prompt()) {
                true => "The same question".into(),
                false => lines([
                    Text::bold(shown(answer.psf.map(|psf| psf.short()))),
                    question(answer).into(),
                ]),
            };
            let said = lines([
                Text::bold(standing(listed, interview, answer)),
                Wording::of(&answer.text, &answer.paraphrase)
                    .printed(&numbering)
                    .into(),
            ]);
            let speaker = shown(session.speaker(answer.speaker.as_ref()));
            let time = case
                .study
                .in_full_only(shown(answer.at.map(|at| at.time_of_day())));
            row![
                case.evidence_tag(&citation),
                asked,
                said,
                lines([speaker, time])
            ]
            .at(case.evidence_anchor(&citation))
        });
    let columns = Column::texts([
        ("No.", 0.5),
        ("Question", 4.0),
        ("Answer", 5.0),
        ("Speaker", 1.2),
    ]);
    let table = Table::new(format!("Answers in interview {number}"), columns, rows);
    let numbered = format!("Interview {number}");
    let title = Text::join(
        [
            &*numbered,
            if *interview.title == *numbered {
                ""
            } else {
                &interview.title
            },
        ],
        ": ",
    )
    .plain();
    if case.study.is_for_client() && table.rows.is_empty() {
        return Vec::new();
    }
    Block::section(Block::heading(3, title), [facts, table.into()])
}

fn observations(case: &Case, listed: &Listed) -> Block {
    let topics = &prompts().walkthrough;
    let rows = in_prompt_order(&case.scenario.observations, topics)
        .into_iter()
        .filter(|(id, ..)| listed.has(&Citation::Observation((*id).clone())))
        .map(|(id, _, text)| {
            let citation = Citation::Observation(id.clone());
            row![
                case.evidence_tag(&citation),
                asked(topics, id),
                spelled_out(text)
            ]
            .at(case.evidence_anchor(&citation))
        });
    Table::new(
        "Observations",
        Column::texts([("No.", 0.5), ("Topic", 4.0), ("Observation", 6.0)]),
        rows,
    )
    .into()
}

fn run(case: &Case, run: &Run) -> Vec<Block> {
    let laps: FxHashMap<&Id, _> = run
        .laps()
        .into_iter()
        .map(|(mark, took)| (&mark.id, took))
        .collect();
    let numbering = Numbering::of(case.scenario);
    let rows = run.marks.iter().map(|mark| {
        let step = mark
            .task
            .as_ref()
            .map(|id| case.task_link(id))
            .unwrap_or_default();
        let took = match laps.get(&mark.id) {
            Some(Some(took)) => took.to_string(),
            _ if mark.kind == MarkKind::Step => "not ended".into(),
            _ => String::new(),
        };
        row![
            mark.at.to_string(),
            mark.kind.to_string(),
            lines([step, numbering.spelled_out(&mark.text).into()]),
            took
        ]
        .at(case.evidence_anchor(&Citation::of_mark(run, mark)))
    });
    let columns = [
        Column::number("At", 1.0),
        Column::text("Mark", 1.0),
        Column::text("Step or remark", 7.0),
        Column::number("Took", 1.2),
    ];
    let excluded = if run.excluded {
        "left out of the timeline"
    } else {
        ""
    };
    let caption = Text::join(
        [
            &format!("Times of {}", run.label()),
            &moment(run.started),
            excluded,
        ],
        ", ",
    )
    .plain();
    vec![Table::new(caption, columns, rows).into()]
}

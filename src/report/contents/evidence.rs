//! Step 2: the notes, interviews, observations and timed runs that the judgements rest on.

use rustc_hash::FxHashMap;

use super::words::{asked, excerpt, in_prompt_order, lines, moment, shown};
use super::{Case, aids};
use crate::analysis::evidence::{Dispute, checklist_summary, found_at, remarks, timeline_summary, usability_summary};
use crate::analysis::timeline::Schedule;
use crate::model::evidence::Citation;
use crate::model::mentions::{Numbering, spelled_out};
use crate::model::privacy::WITHHELD;
use crate::model::{Answer, Checklist, Choice, Deferral, Id, Interview, MarkKind, Run, Scenario, Session};
use crate::report::document::Block;
use crate::report::table::{Column, Table, row};
use crate::report::text::{Anchor, Text};
use crate::templates::prompts;

/// Something that a substantiation can cite.
pub struct Item {
    /// Such as `N3`.
    tag: String,
    /// Who said it and how it begins.
    gist: String,
}

const GIST: usize = 180;

pub fn index(session: &Session, scenario: &Scenario, schedule: &Schedule) -> FxHashMap<Citation, Item> {
    let said = |tag: String, by: Option<&str>, text: &str| Item {
        tag,
        gist: by.map(|by| format!("{by}: ")).unwrap_or_default() + &excerpt(&spelled_out(text), GIST),
    };
    let (mut items, numbering) = (FxHashMap::default(), Numbering::of(scenario));
    for (note, number) in scenario.notes.iter().zip(1_usize..) {
        // A note in the analyst's words must not read as a quotation.
        let by = session
            .speaker(note.speaker.as_ref())
            .map(|by| if note.verbatim { by.into() } else { format!("Noted from {by}") });
        let item = said(format!("N{number}"), by.as_deref(), &numbering.spelled_out(&note.text));
        items.insert(Citation::Note(note.id.clone()), item);
    }
    for (interview, first) in scenario.interviews.iter().zip(1_usize..) {
        for (answer, second) in interview.answers.iter().filter(|answer| is_printed(answer)).zip(1_usize..) {
            let speaker = session.speaker(answer.speaker.as_ref());
            let mut item = said(format!("I{first}.{second}"), speaker, &numbering.spelled_out(&answer.text));
            item.gist += &beside_others(interview, first, answer);
            items.insert(interview.citation(answer), item);
        }
    }
    for ((id, title, text), number) in
        in_prompt_order(&scenario.observations, &prompts().walkthrough).into_iter().zip(1_usize..)
    {
        items.insert(Citation::Observation(id.clone()), said(format!("O{number}"), Some(title), text));
    }
    for step in scenario.outline() {
        let item = found_at(step.task).map(|text| said(format!("Step {}", step.number), None, &text));
        items.extend(item.map(|item| (Citation::Step(step.task.id.clone()), item)));
    }
    items.extend(
        remarks(scenario)
            .map(|remark| (remark.citation, said(remark.source, None, &numbering.spelled_out(&remark.text)))),
    );
    for &list in Checklist::ALL {
        items.insert(
            Citation::Checklist(list),
            Item { tag: list.to_string(), gist: excerpt(&checklist_summary(scenario, list), GIST) },
        );
    }
    items.extend(timeline_summary(schedule).map(|gist| (Citation::Timeline, Item { tag: "Timeline".into(), gist })));
    items.insert(Citation::Usability, Item { tag: "Usability scale".into(), gist: shown(usability_summary(scenario)) });
    items
}

fn is_printed(answer: &Answer) -> bool {
    !answer.text.is_empty() && &*answer.text != WITHHELD
}

/// Two printed answers must not seem to dispute each other when it is a third that does.
fn standing(interview: &Interview, answer: &Answer) -> String {
    let is_dissent_printed = interview.answers_to(answer.prompt()).any(|other| other.disagrees && is_printed(other));
    match Dispute::of(interview, answer) {
        Some(Dispute::Disputed) if !is_dissent_printed => "Disputed by an answer that is not printed".into(),
        dispute => shown(dispute),
    }
}

/// So that one answer is never read as the voice of the room. `number` is the interview's.
fn beside_others(interview: &Interview, number: usize, answer: &Answer) -> String {
    let printed = interview.answers.iter().filter(|other| is_printed(other)).zip(1_usize..);
    let others = printed.filter(|(other, _)| other.prompt() == answer.prompt() && other.id != answer.id);
    let is_disputed = interview.is_disputed(answer.prompt());
    let others = others.filter(|(other, _)| !is_disputed || other.disagrees != answer.disagrees);
    let tags: Vec<String> = others.map(|(_, place)| format!("I{number}.{place}")).collect();
    match (is_disputed, tags.join(", ")) {
        (true, tags) if tags.is_empty() => " (The participants disagreed.)".into(),
        (true, tags) => format!(" (The participants disagreed: see {tags}.)"),
        (false, tags) if tags.is_empty() => tags,
        (false, tags) => format!(" (See also {tags}.)"),
    }
}

impl Case<'_> {
    pub(super) fn evidence_anchor(&self, citation: &Citation) -> Anchor {
        match citation {
            Citation::Timeline => self.part("timeline"),
            Citation::Step(id) => self.anchor("task", id),
            _ => self.anchor("evidence", &citation.to_string()),
        }
    }

    fn evidence_tag(&self, citation: &Citation) -> &str {
        self.evidence.get(citation).map_or("", |item| &item.tag)
    }

    /// A link to the evidence, followed by how it begins.
    pub fn cite(&self, citation: &Citation) -> Text {
        match self.evidence.get(citation) {
            Some(item) => {
                Text::from("[").then(Text::link(&item.tag, self.evidence_anchor(citation))).then("] ").then(&item.gist)
            }
            None => "[The cited evidence is empty.]".into(),
        }
    }
}

pub fn record(case: &Case) -> Vec<Block> {
    let scenario = case.scenario;
    let mut blocks = Block::section(Block::heading(3, "Notes"), [notes(case)]);
    blocks.extend(scenario.interviews.iter().zip(1..).flat_map(|(each, number)| interview(case, each, number)));
    blocks.extend(Block::section(Block::heading(3, "Walk-through observations"), [observations(case)]));
    blocks
        .extend(Block::section(Block::heading(3, "Timed runs"), scenario.runs.iter().flat_map(|each| run(case, each))));
    blocks.extend(aids::record(case));
    Block::section(Block::heading_at(2, scenario.label(), case.part("evidence")), blocks)
}

fn notes(case: &Case) -> Block {
    let numbering = Numbering::of(case.scenario);
    let rows = case.scenario.notes.iter().map(|note| {
        let citation = Citation::Note(note.id.clone());
        let speaker = shown(case.study.session.speaker(note.speaker.as_ref()));
        let words = numbering.spelled_out(&note.text);
        let quoted = note.verbatim && words != WITHHELD && !words.starts_with(['"', '“']);
        let text = if quoted { format!("“{words}”") } else { words };
        row![case.evidence_tag(&citation), moment(note.at), speaker, text, &note.place]
            .at(case.evidence_anchor(&citation))
    });
    let columns = [("No.", 0.5), ("Time", 1.2), ("Speaker", 1.4), ("Note", 6.5), ("Taken at", 1.6)];
    Table::new("Workshop notes", Column::texts(columns), rows).into()
}

fn interview(case: &Case, interview: &Interview, number: usize) -> Vec<Block> {
    let session = case.study.session;
    let guide = |id: &Id| prompts().interview.iter().find(|prompt| prompt.id == *id);
    let question = |answer: &Answer| {
        let own = case.scenario.questions.get(answer.prompt()).map(|own| &own.text);
        let known = guide(answer.prompt()).map(|prompt| &prompt.text).or(own);
        answer.question.or(known.map_or(answer.prompt(), |text| text)).to_owned()
    };
    let topics = |wanted: &dyn Fn(&Answer) -> bool| {
        let topic = |answer: &Answer| match guide(answer.prompt()) {
            Some(prompt) if answer.deferred.is_none() => prompt.title.to_string(),
            _ => question(answer),
        };
        let mut topics: Vec<String> = interview.answers.iter().filter(|answer| wanted(answer)).map(topic).collect();
        topics.dedup();
        Text::join(topics, "; ")
    };
    let withheld = topics(&|answer| &*answer.text == WITHHELD);
    let facts = Block::facts([
        ("Held", moment(interview.started).into()),
        ("With", Text::join(interview.participants.iter().filter_map(|id| session.speaker(Some(id))), ", ")),
        ("The participants disagreed on", topics(&|answer| answer.disagrees && !answer.text.is_empty())),
        ("Asked, with no permission to print the answers", withheld),
        ("Parked for follow-up", topics(&|answer| answer.deferred == Some(Deferral::Parked))),
        ("Skipped", topics(&|answer| answer.deferred == Some(Deferral::Skipped))),
    ]);
    let numbering = Numbering::of(case.scenario);
    let mut last_prompt: Option<&Id> = None;
    let rows = interview.answers.iter().filter(|answer| is_printed(answer)).map(|answer| {
        let citation = interview.citation(answer);
        let asked = match last_prompt.replace(answer.prompt()) == Some(answer.prompt()) {
            true => "The same question".into(),
            false => lines([Text::bold(shown(answer.psf.map(|psf| psf.short()))), question(answer).into()]),
        };
        let said = lines([Text::bold(standing(interview, answer)), numbering.spelled_out(&answer.text).into()]);
        let speaker = shown(session.speaker(answer.speaker.as_ref()));
        let time = shown(answer.at.map(|at| at.time_of_day()));
        row![case.evidence_tag(&citation), asked, said, lines([speaker, time])].at(case.evidence_anchor(&citation))
    });
    let columns = Column::texts([("No.", 0.5), ("Question", 4.0), ("Answer", 5.0), ("Speaker", 1.2)]);
    let table = Table::new(format!("Answers in interview {number}"), columns, rows);
    let numbered = format!("Interview {number}");
    let title =
        Text::join([&*numbered, if *interview.title == *numbered { "" } else { &interview.title }], ": ").plain();
    Block::section(Block::heading(3, title), [facts, table.into()])
}

fn observations(case: &Case) -> Block {
    let topics = &prompts().walkthrough;
    let rows = in_prompt_order(&case.scenario.observations, topics).into_iter().map(|(id, _, text)| {
        let citation = Citation::Observation(id.clone());
        row![case.evidence_tag(&citation), asked(topics, id), spelled_out(text)].at(case.evidence_anchor(&citation))
    });
    Table::new("Observations", Column::texts([("No.", 0.5), ("Topic", 4.0), ("Observation", 6.0)]), rows).into()
}

fn run(case: &Case, run: &Run) -> Vec<Block> {
    let laps: FxHashMap<&Id, _> = run.laps().into_iter().map(|(mark, took)| (&mark.id, took)).collect();
    let numbering = Numbering::of(case.scenario);
    let rows = run.marks.iter().map(|mark| {
        let step = mark.task.as_ref().map(|id| case.task_link(id)).unwrap_or_default();
        let took = match laps.get(&mark.id) {
            Some(Some(took)) => took.to_string(),
            _ if mark.kind == MarkKind::Step => "not ended".into(),
            _ => String::new(),
        };
        row![mark.at.to_string(), mark.kind.to_string(), lines([step, numbering.spelled_out(&mark.text).into()]), took]
            .at(case.evidence_anchor(&Citation::of_mark(run, mark)))
    });
    let columns = [
        Column::number("At", 1.0),
        Column::text("Mark", 1.0),
        Column::text("Step or remark", 7.0),
        Column::number("Took", 1.2),
    ];
    let excluded = if run.excluded { "left out of the timeline" } else { "" };
    let caption = Text::join([run.label(), &moment(run.started), excluded], ", ").plain();
    vec![Table::new(caption, columns, rows).into()]
}

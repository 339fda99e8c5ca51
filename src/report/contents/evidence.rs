//! Step 2: the notes, interviews, observations and timed runs that the judgements rest on.

use rustc_hash::FxHashMap;

use super::words::{asked, excerpt, in_prompt_order, lines, moment, shown};
use super::{Case, aids};
use crate::analysis::evidence::{checklist_summary, found_at, remarks, timeline_summary, usability_summary};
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
            let item = said(format!("I{first}.{second}"), session.speaker(answer.speaker.as_ref()), &answer.text);
            items.insert(citation(interview, answer), item);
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
    items.extend(remarks(scenario).map(|remark| (remark.citation, said(remark.source, None, &remark.text))));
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

fn citation(interview: &Interview, answer: &Answer) -> Citation {
    Citation::Answer { interview: interview.id.clone(), question: answer.id.clone() }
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
        let known = guide(&answer.id).map(|prompt| &prompt.text).or(case
            .scenario
            .questions
            .get(&answer.id)
            .map(|own| &own.text));
        answer.question.or(known.map_or(&answer.id, |text| text)).to_owned()
    };
    let topics = |wanted: &dyn Fn(&Answer) -> bool| {
        let topic = |answer: &Answer| match guide(&answer.id) {
            Some(prompt) if answer.deferred.is_none() => prompt.title.to_string(),
            _ => question(answer),
        };
        Text::join(interview.answers.iter().filter(|answer| wanted(answer)).map(topic), "; ")
    };
    let withheld = topics(&|answer| &*answer.text == WITHHELD);
    let facts = Block::facts([
        ("Held", moment(interview.started).into()),
        ("With", Text::join(interview.participants.iter().filter_map(|id| session.speaker(Some(id))), ", ")),
        ("Asked, with no permission to print the answers", withheld),
        ("Parked for follow-up", topics(&|answer| answer.deferred == Some(Deferral::Parked))),
        ("Skipped", topics(&|answer| answer.deferred == Some(Deferral::Skipped))),
    ]);
    let rows = interview.answers.iter().filter(|answer| is_printed(answer)).map(|answer| {
        let citation = citation(interview, answer);
        let asked = lines([Text::bold(shown(answer.psf.map(|psf| psf.short()))), question(answer).into()]);
        let speaker = shown(session.speaker(answer.speaker.as_ref()));
        row![case.evidence_tag(&citation), asked, spelled_out(&answer.text), speaker]
            .at(case.evidence_anchor(&citation))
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
    let rows = run.marks.iter().map(|mark| {
        let step = mark.task.as_ref().map(|id| case.task_link(id)).unwrap_or_default();
        let took = match laps.get(&mark.id) {
            Some(Some(took)) => took.to_string(),
            _ if mark.kind == MarkKind::Step => "not ended".into(),
            _ => String::new(),
        };
        row![mark.at.to_string(), mark.kind.to_string(), lines([step, spelled_out(&mark.text).into()]), took]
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

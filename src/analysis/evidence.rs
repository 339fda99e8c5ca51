//! The notes, answers, observations and aids that bear on each factor.

use rustc_hash::FxHashMap;

use super::timeline::{Schedule, schedule};
use crate::{
    model::{
        Agreement, Answer, Checklist, Id, Interview, Psf, Questionnaire, Scenario, Session, Stamp,
        Task, YesNo,
        evidence::Citation,
        mentions::{self, Numbering},
        significant,
    },
    templates::{PromptList, aids, prompts},
};

/// Something said or seen that a judgement can cite.
#[derive(Clone, Debug)]
pub struct Evidence {
    pub citation: Citation,
    /// Who said it, or where it was recorded.
    pub source: String,
    /// The question that it answers, if any.
    pub question: String,
    pub text: String,
    pub psfs: Vec<Psf>,
    /// The task steps that it mentions.
    pub steps: Vec<Id>,
    pub speaker: Option<Id>,
    pub at: Option<Stamp>,
    pub dispute: Option<Dispute>,
    pub opposed: Vec<Citation>,
}

choice! {
    /// How an answer stands in a disagreement over its prompt.
    pub enum Dispute {
        Disputed = "disputed", "Disputed";
        Disagrees = "disagrees", "Disagrees";
    }
}

impl Dispute {
    pub fn of(interview: &Interview, answer: &Answer) -> Option<Self> {
        let side = if answer.disagrees {
            Self::Disagrees
        } else {
            Self::Disputed
        };
        interview.is_disputed(answer.prompt()).then_some(side)
    }
}

impl Evidence {
    fn new(
        citation: Citation,
        source: String,
        text: String,
        psfs: impl IntoIterator<Item = Psf>,
    ) -> Self {
        Self {
            citation,
            source,
            text,
            psfs: psfs.into_iter().collect(),
            question: String::new(),
            steps: Vec::new(),
            speaker: None,
            at: None,
            dispute: None,
            opposed: Vec::new(),
        }
    }

    /// Of a text that may hold tags.
    fn tagged(citation: Citation, source: String, stored: &str, numbering: &Numbering) -> Self {
        let steps = mentions::steps(stored).collect();
        Self {
            steps,
            ..Self::new(
                citation,
                source,
                numbering.show(stored),
                mentions::psfs(stored),
            )
        }
    }

    /// Its text, after a word for any disagreement over it.
    pub fn marked_text(&self) -> String {
        self.dispute.map_or_else(
            || self.text.clone(),
            |dispute| format!("{dispute}: {}", self.text),
        )
    }
}

/// Everything citable in a scenario.
pub struct Dossier {
    pub items: Vec<Evidence>,
    index: FxHashMap<Citation, usize>,
}

impl Dossier {
    pub fn of(session: &Session, scenario: &Scenario) -> Self {
        let mut items = spoken(session, scenario);
        for (topic, text) in scenario.observations.iter() {
            let psf = prompts()
                .walkthrough
                .iter()
                .find(|prompt| prompt.id == *topic)
                .and_then(|prompt| prompt.psf());
            let source = format!("Walk-through, {}", prompts().walkthrough.title_of(topic));
            let psfs = psf.into_iter().chain(mentions::psfs(text));
            items.push(Evidence::new(
                Citation::Observation(topic.clone()),
                source,
                text.to_string(),
                psfs,
            ));
        }
        items.extend(scenario.outline().iter().filter_map(|step| {
            let text = found_at(step.task)?;
            let source = format!("Walk-through, step {}", step.number);
            let psfs = mentions::psfs(&text);
            Some(Evidence {
                question: step.label(),
                ..Evidence::new(Citation::Step(step.task.id.clone()), source, text, psfs)
            })
        }));
        items.extend(remarks(scenario));
        items.extend(scenario.figures.iter().map(|figure| {
            let citation = Citation::Figure(figure.id.clone());
            Evidence::new(
                citation,
                "Picture".into(),
                figure.label().into(),
                mentions::psfs(&figure.caption),
            )
        }));
        if let Some(text) = timeline_summary(&schedule(scenario)) {
            items.push(Evidence::new(
                Citation::Timeline,
                "Timeline".into(),
                text,
                [Psf::Time],
            ));
        }
        if let Some(text) = usability_summary(scenario) {
            items.push(Evidence::new(
                Citation::Usability,
                "Usability scale".into(),
                text,
                [Psf::Hmi],
            ));
        }
        for (&list, _) in scenario.aids.checklists.iter() {
            let text = checklist_summary(scenario, list);
            items.push(Evidence::new(
                Citation::Checklist(list),
                list.to_string(),
                text,
                [list.psf()],
            ));
        }
        Self {
            index: items
                .iter()
                .enumerate()
                .map(|(index, item)| (item.citation.clone(), index))
                .collect(),
            items,
        }
    }

    pub fn get(&self, citation: &Citation) -> Option<&Evidence> {
        self.items.get(*self.index.get(citation)?)
    }

    pub fn about(&self, psf: Psf) -> impl Iterator<Item = &Evidence> {
        self.items
            .iter()
            .filter(move |item| item.psfs.contains(&psf))
    }
}

/// A step's difficulties, and whatever else about it is tagged with a factor.
pub fn found_at(task: &Task) -> Option<String> {
    let others = [
        &task.cue,
        &task.feedback,
        &task.hmi,
        &task.procedure,
        &task.notes,
    ];
    let tagged = others
        .into_iter()
        .filter(|text| !mentions::psfs(text).is_empty());
    let parts: Vec<&str> = std::iter::once(&task.difficulties)
        .chain(tagged)
        .map(|text| &**text)
        .filter(|text| !text.is_empty())
        .collect();
    (!parts.is_empty()).then(|| parts.join("; "))
}

/// What was typed during the timed runs.
pub fn remarks(scenario: &Scenario) -> impl Iterator<Item = Evidence> {
    let numbering = Numbering::of(scenario);
    let marks = scenario
        .runs
        .iter()
        .flat_map(|run| run.marks.iter().map(move |mark| (run, mark)));
    marks
        .filter(|(_, mark)| !mark.text.is_empty())
        .map(move |(run, mark)| {
            let source = format!("{}, {}", run.label(), mark.at.clock());
            Evidence {
                at: run.time_of(mark),
                ..Evidence::tagged(Citation::of_mark(run, mark), source, &mark.text, &numbering)
            }
        })
}

pub fn timeline_summary(schedule: &Schedule) -> Option<String> {
    let available = schedule.required.and(schedule.available)?;
    Some(format!(
        "{} required, {available} available",
        schedule.required_range()
    ))
}

/// The notes, answers and remarks.
pub fn all_said(session: &Session, scenario: &Scenario) -> Vec<Evidence> {
    spoken(session, scenario)
        .into_iter()
        .chain(remarks(scenario))
        .collect()
}

pub fn said(session: &Session, scenario: &Scenario, citation: &Citation) -> Option<Evidence> {
    all_said(session, scenario)
        .into_iter()
        .find(|said| said.citation == *citation)
}

fn spoken(session: &Session, scenario: &Scenario) -> Vec<Evidence> {
    let numbering = Numbering::of(scenario);
    let notes = scenario.notes.iter().map(|note| {
        let who = session.speaker(note.speaker.as_ref()).unwrap_or("Note");
        let source = note.at.map_or_else(
            || who.to_owned(),
            |at| format!("{who}, {}", at.time_of_day()),
        );
        let evidence = Evidence::tagged(
            Citation::Note(note.id.clone()),
            source,
            &note.text,
            &numbering,
        );
        Evidence {
            speaker: note.speaker.clone(),
            at: note.at,
            ..evidence
        }
    });
    let answers = scenario.interviews.iter().flat_map(|interview| {
        interview
            .answers
            .iter()
            .filter(|answer| !answer.text.is_empty())
            .map(|answer| {
                let source = session
                    .speaker(answer.speaker.as_ref())
                    .unwrap_or(interview.label())
                    .to_owned();
                let prompt = prompts()
                    .interview
                    .iter()
                    .find(|prompt| prompt.id == *answer.prompt());
                let own = scenario.questions.get(answer.prompt());
                let topic = own
                    .and_then(|question| question.psf)
                    .or(answer.psf)
                    .or_else(|| prompt?.psf());
                let asked = prompt
                    .map(|prompt| &prompt.text)
                    .or(own.map(|question| &question.text));
                let evidence =
                    Evidence::tagged(interview.citation(answer), source, &answer.text, &numbering);
                Evidence {
                    question: answer.question.or(asked.map_or("", |text| text)).to_owned(),
                    psfs: topic.into_iter().chain(evidence.psfs).collect(),
                    speaker: answer.speaker.clone(),
                    at: answer.at,
                    dispute: Dispute::of(interview, answer),
                    opposed: interview.opposed_to(answer),
                    ..evidence
                }
            })
    });
    notes.chain(answers).collect()
}

/// The System Usability Scale score from 0 to 100, if all ten statements are answered.
pub fn usability_score(form: &Questionnaire) -> Option<f64> {
    let points = aids()
        .usability
        .iter()
        .enumerate()
        .map(|(index, statement)| {
            let agreement = (*form.answers.get(&statement.id)?)? as u32;
            Some(if index % 2 == 0 {
                agreement
            } else {
                Agreement::StronglyAgree as u32 - agreement
            })
        });
    points
        .sum::<Option<u32>>()
        .map(|points| f64::from(points) * 2.5)
}

pub fn usability_summary(scenario: &Scenario) -> Option<String> {
    let scores: Vec<f64> = scenario
        .aids
        .usability
        .iter()
        .filter_map(usability_score)
        .collect();
    let mean = significant(scores.iter().sum::<f64>() / scores.len() as f64, 3);
    let complete = scores.len();
    let all = scenario.aids.usability.len();
    (complete > 0).then(|| format!("Mean score {mean} of 100; {complete} of {all} forms complete."))
}

pub fn checklist_summary(scenario: &Scenario, list: Checklist) -> String {
    let items = aids().checklist(list);
    let checks = || {
        scenario
            .aids
            .checklists
            .get(&list)
            .into_iter()
            .flat_map(|checks| checks.iter())
    };
    let problems = checks()
        .filter(|(_, check)| check.answer == Some(YesNo::Yes))
        .map(|(id, check)| {
            if check.note.is_empty() {
                items.title_of(id).to_owned()
            } else {
                format!("{} ({})", items.title_of(id), check.note)
            }
        });
    let problems = problems.collect::<Vec<_>>().join("; ");
    let verdict = if problems.is_empty() {
        "No problem found".to_owned()
    } else {
        format!("Problems: {problems}")
    };
    format!(
        "{verdict}. {} of {} checked.",
        checks().filter(|(_, check)| check.answer.is_some()).count(),
        items.len()
    )
}

//! The questions of an interview, in the order in which they are put.

use crate::{
    model::{Answer, Id, Interview, Item, Psf, Scenario, Text},
    templates::prompts,
};

/// A question as it is put, wherever it comes from.
#[derive(Clone)]
pub struct Asked {
    pub id: Id,
    pub title: Text,
    pub text: Text,
    pub psf: Option<Psf>,
    pub topic: &'static str,
}

/// The guide's prompts with our own at the end of their topic, then anything answered under other prompts.
pub fn agenda(scenario: &Scenario, interview: &Interview) -> Vec<Asked> {
    let topic = |psf: Option<Psf>, otherwise: &'static str| psf.map_or(otherwise, Psf::short);
    let guide = prompts().interview.iter().map(|prompt| {
        let general = if &*prompt.group == "errors" {
            "Errors"
        } else {
            "The task"
        };
        Asked {
            id: prompt.id.clone(),
            title: prompt.title.clone(),
            text: prompt.text.clone(),
            psf: prompt.psf(),
            topic: topic(prompt.psf(), general),
        }
    });
    let mut agenda: Vec<Asked> = guide.collect();
    let own = scenario
        .questions
        .iter()
        .map(|question| (&question.id, &question.text, question.psf));
    for (id, text, psf) in own.chain(
        interview
            .answers
            .iter()
            .map(|answer| (answer.prompt(), &answer.question, answer.psf)),
    ) {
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

impl Asked {
    /// An answer to it with no words yet.
    pub fn blank_answer(&self) -> Answer {
        Answer {
            question: self.text.clone(),
            psf: self.psf,
            ..Answer::with_id(self.id.clone())
        }
    }
}

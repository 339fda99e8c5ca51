//! Interviews: the prompts that were put, and each answer to them.

use macro_rules_attribute::apply;

use super::{Id, Item, Links, List, Psf, Stamp, Text, evidence::Citation};

/// A prompt that the analyst has added.
#[apply(account_item)]
pub struct Question {
    pub id: Id,
    pub text: Text,
    /// The factor that the answers are evidence for.
    pub psf: Option<Psf>,
}

/// One sitting with some of the participants.
#[apply(personal_item)]
pub struct Interview {
    pub id: Id,
    pub title: Text,
    pub started: Option<Stamp>,
    pub participants: Links,
    pub answers: List<Answer>,
}

choice! {
    /// Why a prompt has no answer yet.
    pub enum Deferral {
        Skipped = "skipped", "skipped";
        Parked = "parked", "parked";
    }
}

/// What one speaker said to a prompt.
#[apply(item)]
pub struct Answer {
    pub id: Id,
    /// The id of the guide's prompt or of the scenario's own question. Left out, it is the same as `id`.
    pub prompt: Option<Id>,
    /// The question as it was asked, kept in case the prompts change.
    pub question: Text,
    /// The factor that it is evidence for.
    pub psf: Option<Psf>,
    pub text: Text,
    pub deferred: Option<Deferral>,
    pub speaker: Option<Id>,
    pub at: Option<Stamp>,
    /// It goes against the other answers to its prompt.
    pub disagrees: bool,
    /// The gist in the analyst's words, printed where the speaker's own may not be.
    pub paraphrase: Text,
}

impl Answer {
    pub fn prompt(&self) -> &Id {
        self.prompt.as_ref().unwrap_or(&self.id)
    }
}

impl Interview {
    pub fn label(&self) -> &str {
        self.title.or("Interview")
    }

    pub fn citation(&self, answer: &Answer) -> Citation {
        Citation::Answer {
            interview: self.id.clone(),
            question: answer.id.clone(),
        }
    }

    /// Those that have words.
    pub fn answers_to<'a>(&'a self, prompt: &'a Id) -> impl Iterator<Item = &'a Answer> + Clone {
        self.answers
            .iter()
            .filter(move |answer| answer.prompt() == prompt && !answer.text.is_empty())
    }

    pub fn is_disputed(&self, prompt: &Id) -> bool {
        self.answers_to(prompt).any(|answer| answer.disagrees)
    }

    /// The answers on the other side of a disagreement.
    pub fn opposed_to(&self, answer: &Answer) -> Vec<Citation> {
        let opposed = self
            .answers_to(answer.prompt())
            .filter(|other| other.disagrees != answer.disagrees);
        opposed.map(|other| self.citation(other)).collect()
    }

    pub fn deferral(&self, prompt: &Id) -> Option<Deferral> {
        self.answers
            .iter()
            .filter(|answer| answer.prompt() == prompt)
            .find_map(|answer| answer.deferred)
    }

    fn last_place_of(&self, prompt: &Id) -> Option<usize> {
        self.answers
            .iter()
            .rposition(|answer| answer.prompt() == prompt)
    }

    /// `blank` is an answer with no words, which carries the deferral if the prompt has no other.
    pub fn defer(&mut self, blank: &Answer, deferral: Option<Deferral>) {
        let prompt = blank.prompt();
        if self.deferral(prompt).is_some() {
            for held in self
                .answers
                .iter_mut()
                .filter(|held| held.prompt() == prompt)
            {
                held.deferred = None;
            }
        }
        match self
            .last_place_of(prompt)
            .and_then(|last| self.answers.at_mut(last))
        {
            Some(last) => last.deferred = deferral,
            None if deferral.is_some() => self.answers.push(Answer {
                deferred: deferral,
                ..blank.clone()
            }),
            None => {}
        }
    }

    /// Adds an answer after the others to its prompt, which is then no longer parked or skipped.
    pub fn record(&mut self, answer: Answer) {
        self.defer(&Answer::with_id(answer.prompt().clone()), None);
        let place = self
            .last_place_of(answer.prompt())
            .map_or(self.answers.len(), |last| last + 1);
        self.answers.insert(place, answer);
    }
}

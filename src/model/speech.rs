//! What was said in the workshop, whether it is held as a note, an answer or a remark in a timed run.

use super::{Id, Item, MarkKind, Scenario, Session, Text, clean, evidence::Citation};

impl Session {
    /// Every screen shows a scenario, and every note is in one. It only reaches the file with the first edit.
    pub fn with_a_scenario(mut self) -> Self {
        if self.scenarios.is_empty() {
            self.scenarios.push(Scenario::with_id("scenario".into()));
        }
        self
    }

    /// The one participant who goes by this name.
    pub fn participant_called(&self, name: &str) -> Option<&Id> {
        let plain = |name: &str| {
            clean(name)
                .split_whitespace()
                .collect::<Vec<&str>>()
                .join(" ")
                .to_lowercase()
        };
        let name = plain(name);
        let mut called = self
            .participants
            .iter()
            .filter(|one| plain(one.label()) == name);
        called
            .next()
            .filter(|_| called.next().is_none())
            .map(|one| &one.id)
    }

    /// `DPO A: it is in three manuals` names its own speaker.
    pub fn named_speaker<'a>(&self, text: &'a str) -> Option<(Id, &'a str)> {
        let (name, said) = text
            .split_once(':')
            .filter(|(_, said)| !said.trim().is_empty())?;
        Some((self.participant_called(name)?.clone(), said.trim_start()))
    }

    /// The text as one turn for each line that names a speaker. What comes before any name is `speaker`'s.
    pub fn turns(&self, text: &str, speaker: Option<&Id>) -> Vec<(Option<Id>, String)> {
        let mut turns: Vec<(Option<Id>, String)> = Vec::new();
        for line in text.trim().lines() {
            match (self.named_speaker(line), turns.last_mut()) {
                (Some((named, said)), _) => turns.push((Some(named), said.to_owned())),
                (None, Some((_, said))) => *said = format!("{said}\n{line}"),
                (None, None) => turns.push((speaker.cloned(), line.to_owned())),
            }
        }
        turns
    }
}

impl Scenario {
    pub fn said_mut(&mut self, citation: &Citation) -> Option<&mut Text> {
        Some(match citation {
            Citation::Note(id) => &mut self.notes.get_mut(id)?.text,
            Citation::Answer {
                interview,
                question,
            } => {
                &mut self
                    .interviews
                    .get_mut(interview)?
                    .answers
                    .get_mut(question)?
                    .text
            }
            Citation::Mark { run, mark } => &mut self.runs.get_mut(run)?.marks.get_mut(mark)?.text,
            _ => return None,
        })
    }

    /// A mark that also times something only loses its words. Follow with `cut_dangling`.
    pub fn remove_said(&mut self, citation: &Citation) -> Option<()> {
        *self.said_mut(citation)? = Text::default();
        match citation {
            Citation::Note(id) => drop(self.notes.take(id)),
            Citation::Answer {
                interview,
                question,
            } => drop(self.interviews.get_mut(interview)?.answers.take(question)),
            Citation::Mark { run, mark } => self
                .runs
                .get_mut(run)?
                .marks
                .retain(|held| held.id != *mark || held.kind != MarkKind::Remark),
            _ => {}
        }
        Some(())
    }
}

//! Copy, cut and paste. Text that is cut stays where it is until it has been pasted, so that nothing can lose it.

use super::{App, Draft, DraftRole, Layer};
use crate::{
    analysis::evidence::{self, all_said},
    model::{AnyError, Id, Session, Stamp, Text, evidence::Citation, links, mentions, privacy},
    text_layout::text::clip,
    tui::{
        key::Key,
        page::{Destination, Field, Row, Said, TextGoes, Typed},
    },
};

/// Why text that was cut stays where it was.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
enum MoveError {
    #[error("The text has changed since it was cut, so it was only copied.")]
    ChangedSince,
    #[error("It is cited by {holder}, so it was only copied.")]
    Cited { holder: String },
}

/// What was copied, and what is still to go to the terminal.
#[derive(Default)]
pub struct Clipboard {
    held: Option<Clip>,
    /// For the user's own clipboard, until the terminal has been told.
    pub outgoing: Option<String>,
}

/// Copied text, with who said it and when.
#[derive(Clone)]
pub struct Clip {
    /// As it was shown.
    text: String,
    /// With its step tags as links into `scenario`.
    stored: Text,
    scenario: Id,
    speaker: Option<Id>,
    at: Option<Stamp>,
    /// It is somebody's own words.
    is_verbatim: bool,
    /// A report would withhold it.
    is_private: bool,
    /// What pasting takes away. A copy has nothing.
    source: Option<Source>,
}

/// Where cut text is to be taken from.
#[derive(Clone)]
enum Source {
    Said(Said),
    /// A field that held `whole`, and is to keep only `rest`.
    Field {
        field: Field,
        speaker: Option<Id>,
        whole: Text,
        rest: Text,
    },
}

impl Source {
    fn of_field(field: &Field, speaker: Option<Id>, whole: &str, rest: &str) -> Option<Self> {
        let can_be_cut = field.is_prose() && field.creates.is_none();
        can_be_cut.then(|| Self::Field {
            field: field.clone(),
            speaker,
            whole: whole.into(),
            rest: rest.into(),
        })
    }
}

impl Clip {
    fn lend_speaker_and_time(&self, draft: &mut Draft) {
        draft.speaker.clone_from(&self.speaker);
        draft.began = self.at.unwrap_or(draft.began);
        draft.field.follows_speaker = false;
    }

    /// `heir` is what the text has become, which takes over its citations.
    fn take_from_source(
        &self,
        session: &mut Session,
        heir: Option<&Said>,
        now: Stamp,
    ) -> Result<(), AnyError> {
        match &self.source {
            Some(Source::Said(said)) => {
                said.text()
                    .get(session)
                    .ok()
                    .filter(|text| **text == self.stored)
                    .ok_or(MoveError::ChangedSince)?;
                let scenario = session
                    .scenarios
                    .get_mut(&said.scenario)
                    .ok_or(MoveError::ChangedSince)?;
                if let Some(heir) = heir.filter(|heir| heir.scenario == said.scenario) {
                    scenario.recite(&said.citation, &heir.citation);
                }
                scenario.remove_said(&said.citation);
                let cited = links::cut_dangling(&mut session.clone()).into_iter().next();
                cited.map_or(Ok(()), |link| {
                    Err(MoveError::Cited {
                        holder: link.holder,
                    }
                    .into())
                })
            }
            Some(Source::Field {
                field,
                speaker,
                whole,
                rest,
            }) => {
                let Destination::Prose(store) = &field.destination else {
                    return Ok(());
                };
                let write = |session: &mut Session, text: &str| {
                    store(
                        session,
                        &Typed {
                            text,
                            speaker: speaker.clone(),
                            at: now,
                            id: &Id::default(),
                        },
                    )
                };
                let before = session.clone();
                // A field cannot be read again, but writing the same text back changes nothing.
                write(session, whole)
                    .ok()
                    .filter(|()| *session == before)
                    .ok_or(MoveError::ChangedSince)?;
                write(session, rest)
            }
            None => Ok(()),
        }
    }
}

impl App {
    fn plain_clip(&self, text: &str, source: Option<Source>) -> Option<Clip> {
        (!text.trim().is_empty()).then(|| Clip {
            text: text.trim().to_owned(),
            stored: self.context().numbering().store(text),
            scenario: self.place().scenario.clone(),
            speaker: None,
            at: None,
            is_verbatim: false,
            is_private: false,
            source,
        })
    }

    fn said_clip(&self, said: Said) -> Option<Clip> {
        let scenario = self.session.scenarios.get(&said.scenario)?;
        let found = evidence::said(&self.session, scenario, &said.citation)?;
        Some(Clip {
            text: found.text,
            stored: said.text().get(&mut self.session.clone()).ok()?.clone(),
            scenario: said.scenario.clone(),
            speaker: found.speaker,
            at: found.at,
            is_verbatim: match &said.citation {
                Citation::Note(id) => scenario.notes.get(id)?.verbatim,
                other => matches!(other, Citation::Answer { .. }),
            },
            is_private: privacy::may_not_be_printed(&self.session, scenario, &said.citation),
            source: Some(Source::Said(said)),
        })
    }

    fn row_clip(&self, row: Row) -> Option<Clip> {
        if let Some(said) = row.said {
            return self.said_clip(said);
        }
        let reason = row.reason.map(|reason| reason.field);
        match reason
            .into_iter()
            .chain(row.field)
            .find(|field| !field.text.is_empty())
        {
            Some(field) => {
                let source =
                    Source::of_field(&field, field.speaker.clone().flatten(), &field.text, "");
                self.plain_clip(&field.text, source)
            }
            None => self.plain_clip(&format!("{}  {}", row.label, row.value), None),
        }
    }

    /// From the cursor to the end, or all of it if the cursor is at the end.
    fn draft_clip(&self, draft: &Draft) -> Option<Clip> {
        let whole = draft.editor.text();
        let before = draft.editor.before_cursor();
        let rest = if before == whole { "" } else { before };
        let source = Source::of_field(&draft.field, draft.speaker.clone(), whole, rest);
        self.plain_clip(
            &whole[rest.len()..],
            source.filter(|_| draft.line().is_none()),
        )
    }

    pub(super) fn copy(&mut self, cutting: bool) {
        let found = match self.layers.last() {
            Some(Layer::Draft(draft)) => self.draft_clip(draft),
            Some(Layer::Popup(sheet)) => {
                let lines: Vec<&str> = sheet.paras.iter().map(|para| &*para.text).collect();
                self.plain_clip(&lines.join("\n"), None)
            }
            Some(Layer::Picker(_)) => None,
            None => self.selected_row().and_then(|row| self.row_clip(row)),
        };
        let Some(mut found) = found else {
            return self.say("There is no text here to copy.");
        };
        found.source.take_if(|_| !cutting);
        let start = clip(&found.text, 24);
        if found.source.is_some() {
            self.close_layers();
            self.say(format!(
                "Cut \"{start}\". It stays here until Ctrl-V moves it."
            ));
        } else {
            self.say(format!("Copied \"{start}\". Ctrl-V pastes it."));
        }
        self.clipboard = Clipboard {
            outgoing: Some(found.text.clone()),
            held: Some(found),
        };
    }

    fn text_for_here(&self, clip: &Clip) -> String {
        match self.session.scenarios.get(&clip.scenario) {
            Some(scenario) if scenario.id == self.place().scenario => {
                self.context().numbering().show(&clip.stored)
            }
            Some(scenario) => mentions::with_steps_by_title(scenario, &clip.stored),
            None => clip.text.clone(),
        }
    }

    /// Stores the text where typing on this row would, except that it joins a field which has text already.
    fn enter_on_row(&mut self, text: &str, clip: &Clip) {
        let row = self.selected_row().unwrap_or_default();
        match row
            .field
            .filter(|field| field.is_prose() && !field.is_proposal && !field.text.is_empty())
        {
            Some(field) if matches!(row.text_goes, TextGoes::ToEmptyField) => {
                self.open_draft(
                    field.joining(|old, new| format!("{old} {new}")),
                    DraftRole::Opened,
                    None,
                );
                self.type_text(text);
            }
            _ => {
                self.enter_text(text, true);
                if let Some(draft) = self.draft_mut() {
                    clip.lend_speaker_and_time(draft);
                }
                self.press_in_line(Key::Enter);
            }
        }
        self.close_layers();
        self.ends_a_paragraph = false;
    }

    /// The note, answer or remark that the session has and `before` has not.
    fn said_since(&self, before: &Session) -> Option<Said> {
        self.session.scenarios.iter().find_map(|scenario| {
            let earlier = all_said(
                before,
                before
                    .scenarios
                    .get(&scenario.id)
                    .filter(|earlier| *earlier != scenario)?,
            );
            let mut citations = all_said(&self.session, scenario)
                .into_iter()
                .map(|said| said.citation);
            let citation =
                citations.find(|citation| earlier.iter().all(|said| said.citation != *citation))?;
            Some(Said {
                scenario: scenario.id.clone(),
                citation,
            })
        })
    }

    fn keep_verbatim(&mut self, heir: &Said) {
        let Citation::Note(id) = &heir.citation else {
            return;
        };
        self.edit("mark a note as verbatim", |session| {
            let note = session
                .scenarios
                .get_mut(&heir.scenario)
                .and_then(|scenario| scenario.notes.get_mut(id));
            if let Some(note) = note {
                note.verbatim = true;
            }
            Ok(())
        });
    }

    pub(super) fn paste_held(&mut self) {
        let Some(clip) = self.clipboard.held.clone() else {
            return self
                .say("Nothing to paste. Ctrl-D copies the text of a row, and Ctrl-X cuts it.");
        };
        let text = self.text_for_here(&clip);
        if self.layers.is_empty() {
            let before = self.session.clone();
            let serial = self.history.serial;
            self.enter_on_row(&text, &clip);
            return self.complete_paste(&clip, &before, serial);
        }
        let was_blank = self.draft_mut().is_none_or(|draft| draft.is_blank());
        self.paste(&text);
        let Some(draft) = self.draft_mut().filter(|draft| draft.field.is_prose()) else {
            return;
        };
        let has_a_speaker = draft.field.speaker.is_some();
        if was_blank && has_a_speaker && clip.at.is_some() {
            clip.lend_speaker_and_time(draft);
        }
        let changes_speaker =
            has_a_speaker && clip.speaker.is_some() && clip.speaker != draft.speaker;
        draft.pasted = Some((clip, text));
        if changes_speaker {
            self.complain(
                "Someone else said that, and here it becomes this speaker's. Ctrl-Z takes it out.",
            );
        }
    }

    /// Once the text is stored, which the session `before` and the history at `serial` did not have.
    pub(super) fn complete_paste(&mut self, clip: &Clip, before: &Session, serial: u64) {
        if self.session == *before {
            return;
        }
        let heir = self.said_since(before);
        for heir in heir.iter().filter(|_| clip.is_verbatim) {
            self.keep_verbatim(heir);
        }
        let now = self.now();
        let taken = self.try_edit("cut".into(), |session| {
            clip.take_from_source(session, heir.as_ref(), now)
        });
        self.history.join_since(serial, "paste");
        self.clipboard.held = Some(Clip {
            source: None,
            ..clip.clone()
        });
        let stays_private =
            heir.is_some_and(|heir| self.said_clip(heir).is_some_and(|new| new.is_private));
        match taken {
            _ if clip.is_private && !stays_private => self.complain(privacy::PUT_IT_IN_YOUR_WORDS),
            Err(why) => self.complain(why),
            Ok(()) if clip.source.is_some() => self.say("Moved. Ctrl-Z takes it back."),
            Ok(()) => {}
        }
    }
}

//! The quick note: from any screen, without leaving it.

use super::{App, Draft};
use crate::{
    model::{
        Choice, Id, Note, Psf, Session,
        mentions::{self, Numbering},
        nearest,
    },
    tui::{
        page::{Action, Completion, Context, Field, Names},
        screens::Screen,
        terminal::Key,
    },
};

/// The tags that the word before the cursor could become.
fn complete_tag(tasks: &Names, before: &str) -> Vec<Completion> {
    let word = before.rsplit([' ', '\n', '(']).next().unwrap_or_default();
    let offer = |tag: String, label: String| Completion { replaces: word.len(), text: tag + " ", label };
    let typed = word.get(1..).unwrap_or_default().to_lowercase();
    if word.starts_with('#') {
        let fits = |psf: &&Psf| psf.tag().starts_with(&typed) || psf.key().starts_with(&typed);
        let mut found: Vec<&Psf> = Psf::ALL.iter().filter(fits).collect();
        if found.is_empty() {
            let meant = nearest(&typed, Psf::ALL.iter().map(|psf| psf.tag()));
            found.extend(Psf::ALL.iter().filter(|psf| Some(psf.tag()) == meant));
        }
        found.sort_by_key(|psf| !psf.tag().starts_with(&typed));
        // All nine fit on a line only without their sign.
        let sign = if typed.is_empty() { "" } else { "#" };
        found.into_iter().map(|psf| offer(format!("#{}", psf.tag()), format!("{sign}{}", psf.tag()))).collect()
    } else if word.starts_with('@') {
        let by_number = typed.starts_with(|c: char| c.is_ascii_digit());
        let fits = |label: &&String| {
            if by_number { label.starts_with(&typed) } else { label.to_lowercase().contains(&typed) }
        };
        let number = |label: &str| format!("@{}", label.split(' ').next().unwrap_or_default());
        tasks
            .iter()
            .map(|task| &task.label)
            .filter(fits)
            .take(50)
            .map(|label| offer(number(label), format!("@{label}")))
            .collect()
    } else {
        Vec::new()
    }
}

/// `DPO A: it is in three manuals` names its own speaker.
fn named_speaker<'a>(session: &Session, text: &'a str) -> Option<(Id, &'a str)> {
    let (name, said) = text.split_once(": ").filter(|(_, said)| !said.trim().is_empty())?;
    let mut named = session.participants.iter().filter(|one| one.label().to_lowercase() == name.trim().to_lowercase());
    named.next().filter(|_| named.next().is_none()).map(|one| (one.id.clone(), said))
}

/// The text of a note, whether it exists yet or not.
pub fn field(context: &Context<'_>, note: Note) -> Field {
    let (numbering, tasks, scenario) = (context.numbering(), context.tasks(), context.scenario.id.clone());
    let (shown, speaker) = (numbering.show(&note.text), note.speaker.clone());
    let field = Field::prose("Note", shown.into(), move |session, typed| {
        let named = named_speaker(session, typed.text);
        let (speaker, text) =
            named.map_or((typed.speaker.clone(), typed.text), |(speaker, said)| (Some(speaker), said));
        let notes = &mut session.scenarios.get_mut(&scenario).ok_or("The scenario no longer exists.")?.notes;
        if notes.get(&note.id).is_none() {
            notes.push(Note { at: Some(typed.at), ..note.clone() });
        }
        notes
            .get_mut(&note.id)
            .into_iter()
            .for_each(|held| (held.text, held.speaker) = (numbering.store(text), speaker.clone()));
        Ok(())
    });
    field.spoken_by(speaker).completing(move |before| complete_tag(&tasks, before))
}

/// Says what the note was filed under, and which of its tags lead nowhere.
fn receipt(numbering: &Numbering, typed: &str) -> String {
    let stored = numbering.store(typed);
    let psfs = mentions::psfs(typed).into_iter().map(|psf| psf.short().to_owned());
    let steps = mentions::steps(&stored).filter_map(|id| Some(format!("step {}", numbering.number(&id)?)));
    let under: Vec<String> = psfs.chain(steps).collect();
    let idle =
        stored.split_whitespace().find_map(|word| match word.trim_end_matches([',', '.']).split_at_checked(1)? {
            ("#", tag) if tag.starts_with(char::is_alphabetic) && mentions::psfs(word).is_empty() => {
                Some(format!(" #{tag} is no PSF."))
            }
            ("@", tag) if tag.starts_with(char::is_alphanumeric) => Some(format!(" @{tag} is no step number.")),
            _ => None,
        });
    let filed = if under.is_empty() { "Note filed.".into() } else { format!("Note filed under {}.", under.join(", ")) };
    filed + &idle.map(|idle| idle + " Ctrl-N, Up corrects it.").unwrap_or_default()
}

/// A last word that is no tag yet becomes the only one on offer, if that begins alike.
fn take_evident_tag(draft: &mut Draft) {
    let (before, [only]) = (draft.editor.before_cursor(), &draft.completions[..]) else { return };
    let word = before.get(before.len().saturating_sub(only.replaces)..).unwrap_or_default().to_lowercase();
    if word.starts_with('#')
        && word.get(..3).is_some_and(|start| only.text.starts_with(start))
        && mentions::psfs(&word).is_empty()
    {
        draft.editor.replace_before(only.replaces, &only.text);
    }
}

fn filing() -> Action {
    Action::new(Key::Enter, "file it", "File the note and carry on", |app| {
        app.draft().into_iter().for_each(take_evident_tag);
        let typed = app.draft().filter(|draft| draft.is_changed()).map(|draft| draft.editor.text().to_owned());
        if let (true, Some(typed)) = (app.finish_draft(), typed) {
            app.say(receipt(&app.context().numbering(), &typed));
        }
    })
}

impl App {
    pub fn start_note(&mut self) {
        self.start_note_with("");
    }

    /// `tags` are typed in already.
    pub fn start_note_with(&mut self, tags: &str) {
        if self.place().screen == Screen::Start
            && let Err(error) = self.start_session_for_note()
        {
            return self.complain(error);
        }
        // A second Ctrl-N files the note being typed and starts another.
        if self.draft().is_some_and(|draft| draft.row.is_none() && draft.field.name == "Note") {
            self.finish_draft();
        }
        let step = self.place().screen.step().map(|step| format!("{}: ", step.label())).unwrap_or_default();
        // A remark in the middle of an answer is most likely by whoever is answering.
        let speaker = self.draft().and_then(|draft| draft.speaker.clone());
        let place = format!("{step}{}", self.page().title).into();
        let note = Note { id: self.fresh_id("note"), place, speaker, ..Note::default() };
        let recall = self.scenario().notes.last().cloned().map(|last| {
            Action::new(Key::Up, "last note", "In an empty note: correct the last one", move |app| {
                if app.draft().is_some_and(|draft| draft.is_blank()) && app.finish_draft() {
                    app.ask(field(&app.context(), last.clone()).action(filing()));
                }
            })
        });
        let mut field = field(&self.context(), note).action(filing());
        field.actions.extend(recall);
        self.ask(field);
        self.type_text(tags);
    }
}

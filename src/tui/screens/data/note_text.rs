//! The text of a note: its tags, its speaker, and the receipt for it.

use crate::{
    model::{
        Choice, Id, Note, Psf, Session,
        mentions::{self, Numbering},
        nearest,
    },
    tui::page::{Completion, Context, Field, Names},
};

/// For text where only `#` tags count.
pub fn complete_psf_tag(before: &str) -> Vec<Completion> {
    complete_tag(&Names::default(), before)
}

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
    tied_field(context, note, None)
}

/// The same for a note that gets the tag of this task step.
pub fn tied_field(context: &Context<'_>, note: Note, step: Option<Id>) -> Field {
    let (numbering, tasks, scenario) = (context.numbering(), context.tasks(), context.scenario.id.clone());
    let (shown, speaker) = (numbering.show(&note.text), note.speaker.clone());
    let field = Field::prose("Note", shown.into(), move |session, typed| {
        let named = named_speaker(session, typed.text);
        let (speaker, text) =
            named.map_or((typed.speaker.clone(), typed.text), |(speaker, said)| (Some(speaker), said));
        let tag = step.as_ref().and_then(|step| numbering.number(step)).map(|number| format!(" @{number}"));
        let text = format!("{}{}", text.trim(), tag.unwrap_or_default());
        let notes = &mut session.scenarios.get_mut(&scenario).ok_or("The scenario no longer exists.")?.notes;
        if notes.get(&note.id).is_none() {
            notes.push(Note { at: Some(typed.at.to_the_second()), ..note.clone() });
        }
        notes
            .get_mut(&note.id)
            .into_iter()
            .for_each(|held| (held.text, held.speaker) = (numbering.store(&text), speaker.clone()));
        Ok(())
    });
    Field { is_note: true, ..field.spoken_by(speaker).completing(move |before| complete_tag(&tasks, before)) }
}

/// Says what the note was filed under, and which of its tags lead nowhere.
pub fn receipt(numbering: &Numbering, typed: &str) -> String {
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

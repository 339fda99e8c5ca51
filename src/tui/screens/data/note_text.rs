//! The text of a note: its tags, its speaker, and the receipt for it.

use crate::{
    model::{
        Choice, Gone, Id, Note, Psf, Stamp, Text,
        mentions::{self, Numbering},
        nearest,
    },
    tui::page::{Action, Completion, Context, Field, Named, Names, Row, Said, Slot, Workshop},
};

/// For text where only `#` tags count.
pub fn complete_psf_tag(before: &str) -> Vec<Completion> {
    complete_tag(&Names::default(), &Numbering::default(), before)
}

/// The tags that the word before the cursor could become.
fn complete_tag(tasks: &Names, numbering: &Numbering, before: &str) -> Vec<Completion> {
    let word = before.rsplit([' ', '\n', '(']).next().unwrap_or_default();
    let offer = |tag: String, label: String| Completion {
        replaces: word.len(),
        text: tag + " ",
        label,
    };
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
        found
            .into_iter()
            .map(|psf| offer(format!("#{}", psf.tag()), format!("{sign}{}", psf.tag())))
            .collect()
    } else if word.starts_with('@') {
        let by_number = typed.starts_with(|c: char| c.is_ascii_digit());
        let number = |task: &Named| numbering.number(&task.id).unwrap_or_default();
        let fits = |task: &&Named| {
            if by_number {
                number(task).starts_with(&typed)
            } else {
                task.label.to_lowercase().contains(&typed)
            }
        };
        tasks
            .iter()
            .filter(fits)
            .take(50)
            .map(|task| offer(format!("@{}", number(task)), format!("@{}", task.label)))
            .collect()
    } else {
        Vec::new()
    }
}

/// A field for a text that holds tags, which `slot` holds in their stored form.
pub fn tagged_field(context: &Context<'_>, name: &str, slot: Slot<Text>) -> Field {
    let numbering = context.numbering();
    let field = Field::prose(name, numbering.show(&slot).into(), move |session, typed| {
        slot.at
            .get(session)
            .map(|text| *text = numbering.store(typed.text))
    });
    completing_tags(context, field)
}

pub fn completing_tags(context: &Context<'_>, field: Field) -> Field {
    let tasks = context.tasks();
    let numbering = context.numbering();
    field.completing(move |before| complete_tag(&tasks, &numbering, before))
}

pub fn deleting(said: Said) -> Action {
    let Said { scenario, citation } = said;
    let noun = citation.noun();
    let delete = move |workshop: &mut dyn Workshop| {
        workshop.delete(noun, |session| {
            let removed = session
                .scenarios
                .get_mut(&scenario)
                .and_then(|scenario| scenario.remove_said(&citation));
            removed.ok_or_else(|| Gone(noun).into())
        })
    };
    Action::delete(delete).on(format!("this {noun}"))
}

/// When it was said. A time alone keeps the day.
pub fn time_row(context: &Context<'_>, slot: Slot<Option<Stamp>>) -> Row {
    let known = slot.unwrap_or(context.now);
    let now = context.now;
    let field = Field::parsed(
        "Time",
        slot.map(|at| at.to_string()).unwrap_or_default(),
        move |session, typed| {
            let typed = Some(typed.trim()).filter(|typed| !typed.is_empty());
            *slot.at.get(session)? = typed
                .map(|typed| known.retyped_as_past(typed, now))
                .transpose()?;
            Ok(())
        },
    );
    Row::of_field(field).help("When it was said, such as 14:05 or 2015-04-17 14:05.")
}

/// The text of a note, whether it exists yet or not.
pub fn field(context: &Context<'_>, note: Note) -> Field {
    tied_field(context, note, None)
}

/// The same for a note that gets the tag of this task step.
pub fn tied_field(context: &Context<'_>, note: Note, step: Option<Id>) -> Field {
    let numbering = context.numbering();
    let scenario = context.scenario.id.clone();
    let shown = numbering.show(&note.text);
    let speaker = note.speaker.clone();
    let field = Field::prose("Note", shown.into(), move |session, typed| {
        let named = session.named_speaker(typed.text);
        let (speaker, text) = named
            .map_or((typed.speaker.clone(), typed.text), |(speaker, said)| {
                (Some(speaker), said)
            });
        let tag = step
            .as_ref()
            .and_then(|step| numbering.number(step))
            .map(|number| format!(" @{number}"));
        let text = format!("{}{}", text.trim(), tag.unwrap_or_default());
        let notes = &mut session
            .scenarios
            .get_mut(&scenario)
            .ok_or(Gone("scenario"))?
            .notes;
        if notes.get(&note.id).is_none() {
            notes.push(Note {
                at: Some(typed.at.to_the_second()),
                ..note.clone()
            });
        }
        if let Some(held) = notes.get_mut(&note.id) {
            held.text = numbering.store(&text);
            held.speaker = speaker.clone();
        }
        Ok(())
    });
    Field {
        is_note: true,
        ..completing_tags(context, field.spoken_by(speaker))
    }
}

/// Says what the note was filed under, and which of its tags lead nowhere.
pub fn receipt(numbering: &Numbering, typed: &str) -> String {
    let stored = numbering.store(typed);
    let psfs = mentions::psfs(typed)
        .into_iter()
        .map(|psf| psf.short().to_owned());
    let steps =
        mentions::steps(&stored).filter_map(|id| Some(format!("step {}", numbering.number(&id)?)));
    let under: Vec<String> = psfs.chain(steps).collect();
    let filed = if under.is_empty() {
        "Note filed.".into()
    } else {
        format!("Note filed under {}.", under.join(", "))
    };
    filed
        + &mentions::idle_tag(&stored)
            .map(|idle| format!(" {idle} Ctrl-N, Up corrects it."))
            .unwrap_or_default()
}

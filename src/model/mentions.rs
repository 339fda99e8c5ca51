//! Tags in notes. A step is typed and shown as `@2.1` but stored as `@[id]`, so that renumbering breaks nothing.

use rustc_hash::FxHashMap;

use super::{Choice, Id, List, Psf, Scenario, Task, Text};

/// Stands in a note or plan for a step that is gone, followed by its title and a closing bracket.
pub const DELETED_STEP: &str = "(deleted step: ";

/// The factor whose tag begins the text, and the tag's length. Three letters of a tag are enough.
fn leading_psf(text: &str) -> Option<(usize, Psf)> {
    let end = text
        .find(|c: char| !c.is_alphabetic() && c != '_')
        .unwrap_or(text.len());
    let psf = Psf::ALL.iter().copied().find(|psf| {
        psf.spellings()
            .iter()
            .any(|name| name.eq_ignore_ascii_case(&text[..end]))
            || (end >= 3 && psf.tag().starts_with(&text[..end].to_lowercase()))
    });
    Some((end, psf?))
}

/// The step number that begins the text, unless it runs on into a word as `2m` does.
fn leading_number(text: &str) -> Option<&str> {
    let end = text
        .find(|c: char| !c.is_ascii_digit() && c != '.')
        .unwrap_or(text.len());
    let number = text[..end].trim_end_matches('.');
    (!number.is_empty() && !text[number.len()..].starts_with(char::is_alphabetic)).then_some(number)
}

/// The factors that a note is tagged with.
pub fn psfs(text: &str) -> Vec<Psf> {
    text.split('#')
        .skip(1)
        .filter_map(leading_psf)
        .map(|(_, psf)| psf)
        .collect()
}

/// With the factors' names, for readers who do not know the tags. A tag may be part of the sentence, so it keeps its place.
pub fn spelled_out(text: &str) -> String {
    rewrite(text, '#', |rest| {
        leading_psf(rest).map(|(used, psf)| (used, format!("[{}]", psf.short())))
    })
}

/// For a reader who should not notice the tags: those at the end go, and the others become ordinary words.
pub fn as_prose(shown: &str) -> String {
    let factor =
        |rest: &str| leading_psf(rest).map(|(used, _)| (used, rest[..used].replace('_', " ")));
    let step =
        |rest: &str| leading_number(rest).map(|number| (number.len(), format!("step {number}")));
    rewrite(
        &rewrite(without_closing_tags(shown), '#', factor),
        '@',
        step,
    )
}

/// The steps that a stored note mentions.
pub fn steps(text: &str) -> impl Iterator<Item = Id> {
    text.split("@[")
        .skip(1)
        .filter_map(|rest| Some(rest.split_once(']')?.0.into()))
}

fn is_a_tag(word: &str) -> bool {
    let word = word.trim_end_matches(',');
    match word.split_at_checked(1) {
        Some(("#", tag)) => leading_psf(tag).is_some_and(|(used, _)| used == tag.len()),
        Some(("@", step)) => {
            leading_number(step) == Some(step) || (step.starts_with('[') && step.ends_with(']'))
        }
        _ => false,
    }
}

/// Says of the first tag in a stored text that leads nowhere why that is.
pub fn idle_tag(stored: &str) -> Option<String> {
    stored.split_whitespace().find_map(|word| {
        match word.trim_end_matches([',', '.']).split_at_checked(1)? {
            ("#", tag) if tag.starts_with(char::is_alphabetic) && psfs(word).is_empty() => {
                Some(format!("#{tag} is no PSF."))
            }
            ("@", tag) if tag.starts_with(char::is_alphanumeric) => {
                Some(format!("@{tag} is no step number."))
            }
            _ => None,
        }
    })
}

pub fn is_only_tags(text: &str) -> bool {
    text.split_whitespace().all(is_a_tag)
}

/// A tag before the end may be part of the sentence, and stays.
pub fn without_closing_tags(text: &str) -> &str {
    match text.trim_end().rsplit_once(char::is_whitespace) {
        Some((before, last)) if is_a_tag(last) => without_closing_tags(before),
        _ => text.trim_end(),
    }
}

pub fn stored_form(step: &Id) -> String {
    format!("@[{step}]")
}

/// Translates between the two forms, for one state of the outline.
#[derive(Clone, Default)]
pub struct Numbering {
    numbers: FxHashMap<Id, String>,
    ids: FxHashMap<String, Id>,
}

impl Numbering {
    pub fn of(scenario: &Scenario) -> Self {
        let numbers: FxHashMap<Id, String> = scenario
            .outline()
            .into_iter()
            .map(|step| (step.task.id.clone(), step.number))
            .collect();
        Self {
            ids: numbers
                .iter()
                .map(|(id, number)| (number.clone(), id.clone()))
                .collect(),
            numbers,
        }
    }

    pub fn number(&self, step: &Id) -> Option<&str> {
        self.numbers.get(step).map(String::as_str)
    }

    pub fn show(&self, stored: &str) -> String {
        rewrite(stored, '@', |rest| {
            let (id, _) = rest.strip_prefix('[')?.split_once(']')?;
            Some((id.len() + 2, format!("@{}", self.numbers.get(&id.into())?)))
        })
    }

    /// A note as shown, with its steps spelled out as well.
    pub fn spelled_out(&self, shown: &str) -> String {
        rewrite(&spelled_out(shown), '@', |rest| {
            let number = leading_number(rest).filter(|number| self.ids.contains_key(*number))?;
            Some((number.len(), format!("[step {number}]")))
        })
    }

    /// A number that is no step stays as typed.
    pub fn store(&self, typed: &str) -> Text {
        let link = |rest: &str| {
            let number = leading_number(rest)?;
            Some((number.len(), stored_form(self.ids.get(number)?)))
        };
        rewrite(typed, '@', link).into()
    }
}

/// Offers what follows each `sign` to `replace`, which gives the length it used and the new text.
fn rewrite(text: &str, sign: char, replace: impl Fn(&str) -> Option<(usize, String)>) -> String {
    let mut parts = text.split(sign);
    let first = parts.next().unwrap_or_default().to_owned();
    parts.fold(first, |done, rest| {
        let (used, new) = replace(rest).unwrap_or((0, sign.into()));
        done + &new + &rest[used..]
    })
}

impl Scenario {
    /// Every text that can hold step tags: the notes, the answers and the remarks.
    pub fn tagged_texts_mut(&mut self) -> impl Iterator<Item = &mut Text> {
        let notes = self.notes.iter_mut().map(|note| &mut note.text);
        let answers = self
            .interviews
            .iter_mut()
            .flat_map(|interview| interview.answers.iter_mut());
        let marks = self.runs.iter_mut().flat_map(|run| run.marks.iter_mut());
        notes
            .chain(answers.map(|answer| &mut answer.text))
            .chain(marks.map(|mark| &mut mark.text))
    }

    /// Puts other words where a step is tagged, and counts the texts that this changes.
    pub fn replace_mentions(&mut self, step: &Id, words: &str) -> usize {
        let mention = stored_form(step);
        let mentioning = self
            .tagged_texts_mut()
            .filter(|text| text.contains(&mention));
        mentioning
            .map(|text| *text = text.replace(&mention, words).into())
            .count()
    }
}

/// A stored text for use outside its scenario, where a step's number would mean another step.
pub fn with_steps_by_title(scenario: &Scenario, stored: &str) -> String {
    rewrite(stored, '@', |rest| {
        let (id, _) = rest.strip_prefix('[')?.split_once(']')?;
        Some((
            id.len() + 2,
            format!("(step: {})", scenario.task(&id.into())?.label()),
        ))
    })
}

/// Changes all but the links to steps, whose ids are no words.
pub fn outside_links(stored: &str, change: impl Fn(&str) -> String) -> String {
    let mut parts = stored.split("@[");
    let first = change(parts.next().unwrap_or_default());
    parts.fold(first, |done, part| match part.split_once(']') {
        Some((id, rest)) => format!("{done}@[{id}]{}", change(rest)),
        None => format!("{done}@[{}", change(part)),
    })
}

/// Turns the step numbers in hand-written notes into links.
pub fn link_typed_numbers(scenario: &mut Scenario) {
    if scenario.notes.iter().any(|note| note.text.contains('@')) {
        let numbering = Numbering::of(scenario);
        for note in scenario.notes.iter_mut() {
            note.text = numbering.store(&note.text);
        }
    }
}

/// In every text that can hold tags, once its steps are shown as numbers.
pub fn turn_tags_into_prose(scenario: &mut Scenario) {
    fn of_steps(steps: &mut List<Task>) {
        for step in steps.iter_mut() {
            let Task {
                cue,
                feedback,
                hmi,
                procedure,
                difficulties,
                notes,
                steps,
                ..
            } = step;
            for text in [cue, feedback, hmi, procedure, difficulties, notes] {
                *text = as_prose(text).into();
            }
            of_steps(steps);
        }
    }
    for text in scenario.tagged_texts_mut() {
        *text = as_prose(text).into();
    }
    let topics: Vec<Id> = scenario
        .observations
        .iter()
        .map(|(topic, _)| topic.clone())
        .collect();
    for topic in topics {
        let text = scenario.observations.entry(topic);
        *text = as_prose(text).into();
    }
    of_steps(&mut scenario.tasks);
}

//! Tags in notes. A step is typed and shown as `@2.1` but stored as `@[id]`, so that renumbering breaks nothing.

use rustc_hash::FxHashMap;

use super::{Choice, Id, Psf, Scenario, Text};

/// The factors that a note is tagged with. Four letters of a tag are enough.
pub fn psfs(text: &str) -> Vec<Psf> {
    let word = |rest: &str| -> Option<Psf> {
        let end = rest.find(|c: char| !c.is_alphabetic() && c != '_').unwrap_or(rest.len());
        Psf::ALL.iter().copied().find(|psf| {
            psf.spellings().iter().any(|name| name.eq_ignore_ascii_case(&rest[..end]))
                || (end >= 4 && psf.tag().starts_with(&rest[..end].to_lowercase()))
        })
    };
    text.split('#').skip(1).filter_map(word).collect()
}

/// The steps that a stored note mentions.
pub fn steps(text: &str) -> impl Iterator<Item = Id> {
    text.split("@[").skip(1).filter_map(|rest| Some(rest.split_once(']')?.0.into()))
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
        let numbers: FxHashMap<Id, String> =
            scenario.outline().into_iter().map(|step| (step.task.id.clone(), step.number)).collect();
        Self { ids: numbers.iter().map(|(id, number)| (number.clone(), id.clone())).collect(), numbers }
    }

    pub fn show(&self, stored: &str) -> String {
        rewrite(stored, |rest| {
            let (id, _) = rest.strip_prefix('[')?.split_once(']')?;
            Some((id.len() + 2, format!("@{}", self.numbers.get(&id.into())?)))
        })
    }

    /// A number that is no step, or that runs on into a word (`@2m`), stays as typed.
    pub fn store(&self, typed: &str) -> Text {
        let link = |rest: &str| {
            let end = rest.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(rest.len());
            let number = rest[..end].trim_end_matches('.');
            let id = self.ids.get(number).filter(|_| !rest[number.len()..].starts_with(char::is_alphabetic))?;
            Some((number.len(), stored_form(id)))
        };
        rewrite(typed, link).into()
    }
}

/// Offers what follows each `@` to `replace`, which gives the length it used and the new text.
fn rewrite(text: &str, replace: impl Fn(&str) -> Option<(usize, String)>) -> String {
    let mut parts = text.split('@');
    let first = parts.next().unwrap_or_default().to_owned();
    parts.fold(first, |done, rest| match replace(rest) {
        Some((used, new)) => done + &new + &rest[used..],
        None => done + "@" + rest,
    })
}

/// Turns the step numbers in hand-written notes into links.
pub fn link_typed_numbers(scenario: &mut Scenario) {
    if scenario.notes.iter().any(|note| note.text.contains('@')) {
        let numbering = Numbering::of(scenario);
        scenario.notes.iter_mut().for_each(|note| note.text = numbering.store(&note.text));
    }
}

//! What may leave the workshop (§8): people by role or alias, their own words only with permission.

use rustc_hash::{FxHashMap, FxHashSet};
use unicode_segmentation::UnicodeSegmentation;

use super::{Conflict, Id, Participant, Scenario, Session, Text, Texts, evidence::Citation, mentions::Numbering};

pub const WITHHELD: &str = "(Withheld: no permission to quote is recorded.)";

/// The session as every report and export must see it. Step links in notes become numbers.
pub fn for_publication(session: &Session) -> Session {
    let mut public = session.clone();
    let quotable: FxHashSet<&Id> = session.participants.iter().filter(|one| one.may_quote).map(|one| &one.id).collect();
    for scenario in public.scenarios.iter_mut() {
        withhold_words(scenario, &quotable);
        scenario.conflicts.iter_mut().for_each(withhold_sides);
        let numbering = Numbering::of(scenario);
        scenario.notes.iter_mut().for_each(|note| note.text = numbering.show(&note.text).into());
    }
    public.participants.iter_mut().filter(|one| !one.may_name).for_each(|one| one.name = Text::default());
    public.conflicts.iter_mut().for_each(withhold_sides);
    let names = Names::of(session);
    if !names.0.is_empty() {
        public.each_text(&mut |text| {
            if let Some(replaced) = names.replace(text) {
                *text = replaced;
            }
        });
    }
    public
}

/// Who said the other side of a conflict, and what they allow, is not settled either.
fn withhold_sides(conflict: &mut Conflict) {
    let personal = ["participants", "notes", "interviews", "scenarios"];
    if conflict.at.first().is_none_or(|part| personal.contains(&&**part)) {
        for side in [&mut conflict.kept, &mut conflict.other] {
            *side = if side.is_empty() { "" } else { "(withheld)" }.into();
        }
    }
}

/// The participants, each also under the name that the other side of a conflict gives them.
fn known_people(session: &Session) -> Vec<Participant> {
    let mut people: Vec<Participant> = session.participants.iter().cloned().collect();
    for conflict in session.conflicts.iter() {
        if let ["participants", id, "name"] = conflict.path()[..]
            && let Some(one) = session.participants.get(&id.into())
        {
            people.push(Participant { name: conflict.other.clone(), ..one.clone() });
        }
    }
    people
}

/// A whole interview is a transcript. Without everyone's permission only the answers cited as evidence stay.
fn withhold_words(scenario: &mut Scenario, quotable: &FxHashSet<&Id>) {
    let sheets = scenario.events.iter().filter_map(|event| event.petro_hra.as_ref());
    let cited: FxHashSet<&Citation> =
        sheets.flat_map(|sheet| sheet.ratings()).flat_map(|(_, rating)| &rating.cites).collect();
    // Nobody's permission covers words that two copies of the study put in different mouths.
    let unsure = scenario.conflicts.iter().filter_map(|conflict| match &conflict.at[..] {
        [.., item, field] if &**field == "speaker" => Some(item),
        _ => None,
    });
    let unsure: FxHashSet<&Id> = unsure.collect();
    for interview in scenario.interviews.iter_mut() {
        let everyone =
            !interview.participants.is_empty() && interview.participants.iter().all(|id| quotable.contains(id));
        for answer in interview.answers.iter_mut().filter(|answer| !answer.text.is_empty()) {
            let permitted = answer.speaker.as_ref().map_or(everyone, |speaker| quotable.contains(speaker));
            let citation = Citation::Answer { interview: interview.id.clone(), question: answer.id.clone() };
            if (!permitted || unsure.contains(&answer.id)) && !cited.contains(&citation) {
                answer.text = WITHHELD.into();
            }
        }
    }
    for note in scenario.notes.iter_mut().filter(|note| note.verbatim) {
        if unsure.contains(&note.id) || !note.speaker.as_ref().is_some_and(|speaker| quotable.contains(speaker)) {
            note.text = WITHHELD.into();
        }
    }
}

/// Each word of each protected name, in lower case, with what stands in for it.
struct Names(FxHashMap<String, String>);

fn words(text: &str) -> impl Iterator<Item = &str> {
    // Apostrophes and full stops split too, so that "Kari's" and "kari.nordmann" are found.
    text.split_word_bounds().flat_map(|piece| {
        let mut rest = piece;
        std::iter::from_fn(move || {
            let letters = rest.chars().next()?.is_alphabetic();
            let (word, tail) = rest.split_at(rest.find(|c: char| c.is_alphabetic() != letters).unwrap_or(rest.len()));
            rest = tail;
            Some(word)
        })
    })
}

impl Names {
    fn of(session: &Session) -> Self {
        let parts = |one: &Participant| -> Vec<String> {
            let initial = |word: &&str| word.len() == 1;
            words(&one.name)
                .filter(|word| word.starts_with(char::is_alphabetic) && !initial(word))
                .map(str::to_lowercase)
                .collect()
        };
        let people = known_people(session);
        let protected = || people.iter().filter(|one| !one.may_name);
        let all: FxHashSet<String> = protected().flat_map(parts).collect();
        let mut names: FxHashMap<String, String> = FxHashMap::default();
        for (one, number) in protected().zip(1_usize..) {
            let safe =
                |label: &&Text| !label.is_empty() && !words(label).any(|word| all.contains(&word.to_lowercase()));
            let label = [&one.alias, &one.role].into_iter().find(safe);
            let label = label.map_or_else(|| format!("Participant {number}"), Text::to_string);
            for part in parts(one) {
                let held = names.entry(part).or_insert_with(|| label.clone());
                if *held != label {
                    // Two people share the word, so it must not be pinned on either.
                    *held = Self::SHARED.into();
                }
            }
        }
        Self(names)
    }

    const SHARED: &str = "a participant";

    fn stand_in(&self, word: &str) -> Option<(&str, &'static str)> {
        let lower = word.to_lowercase();
        // Nordic and German possessives have no apostrophe. The capital keeps "marks" from matching Mark.
        let possessive = || self.0.get(lower.strip_suffix('s').filter(|_| word.starts_with(char::is_uppercase))?);
        self.0.get(&lower).map(|label| (label.as_str(), "")).or_else(|| Some((possessive()?.as_str(), "'s")))
    }

    /// The text with each run of name words as one stand-in, if it holds any.
    fn replace(&self, text: &str) -> Option<Text> {
        // Most texts name nobody, and cutting them into words is what takes the time.
        let lower = text.is_ascii().then(|| text.to_ascii_lowercase());
        if lower.is_some_and(|lower| !self.0.keys().any(|name| lower.contains(name))) {
            return None;
        }
        let (mut result, mut changed) = (String::with_capacity(text.len()), false);
        // The stand-in just written: where it starts and ends, and what it is.
        let mut run: Option<(usize, usize, &str)> = None;
        for word in words(text) {
            let Some((mut label, ending)) = self.stand_in(word) else {
                result.push_str(word);
                continue;
            };
            let joins = |(_, end, held): &(usize, usize, &str)| {
                matches!(&result[*end..], "" | " " | "-" | ".")
                    && (*held == label || [*held, label].contains(&Self::SHARED))
            };
            if let Some((start, _, held)) = run.filter(joins) {
                result.truncate(start);
                label = if label == Self::SHARED { held } else { label };
            }
            run = Some((result.len(), result.len() + label.len(), label));
            result.extend([label, ending]);
            changed = true;
        }
        changed.then(|| result.into())
    }
}

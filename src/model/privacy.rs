//! What may leave the workshop (§8): people by role or alias, their own words only with permission.

use rustc_hash::FxHashSet;

pub use super::names::DoubtfulPlace;
use super::{
    Conflict, Id, Scenario, Session, Text, Texts,
    evidence::Citation,
    mentions::{self, Numbering},
    names::Names,
};

pub const WITHHELD: &str = "(Withheld: no permission to quote is recorded.)";

/// The session as every report and export must see it. Step links in notes become numbers.
pub fn for_publication(session: &Session) -> Session {
    let mut public = prepared(session, CitedWords::Unattributed);
    replace_names(&mut public, &Names::of(session));
    public
}

/// As the client's edition must see it: with nobody's words unless they have agreed, and with no tags.
pub fn for_client(session: &Session) -> Session {
    let mut public = prepared(session, CitedWords::Withheld);
    replace_names(&mut public, &Names::of(session));
    public
        .scenarios
        .iter_mut()
        .for_each(mentions::turn_tags_into_prose);
    public
}

/// What becomes of an answer that is cited as evidence, when its speaker may not be quoted.
#[derive(Clone, Copy, PartialEq)]
enum CitedWords {
    Unattributed,
    Withheld,
}

/// For publication, but for the names in its text.
fn prepared(session: &Session, cited_words: CitedWords) -> Session {
    let mut public = session.clone();
    let quotable = quotable(session);
    for scenario in public.scenarios.iter_mut() {
        withhold_words(scenario, &quotable, cited_words);
        scenario.conflicts.iter_mut().for_each(withhold_sides);
        let numbering = Numbering::of(scenario);
        for text in scenario.tagged_texts_mut() {
            *text = numbering.show(text).into();
        }
    }
    for one in public.participants.iter_mut().filter(|one| !one.may_name) {
        one.name = Text::default();
    }
    public.conflicts.iter_mut().for_each(withhold_sides);
    public
}

/// The session with nothing withheld, but with an alias for each name that may not be given.
pub fn with_aliases(session: &Session) -> Session {
    let mut aliased = session.clone();
    replace_names(&mut aliased, &Names::of(session));
    aliased
}

fn replace_names(session: &mut Session, names: &Names) {
    if !names.is_empty() {
        session.each_text(&mut |text| {
            if let Some(replaced) = names.replace(text) {
                *text = replaced;
            }
        });
    }
}

fn quotable(session: &Session) -> FxHashSet<&Id> {
    session
        .participants
        .iter()
        .filter(|one| one.may_quote)
        .map(|one| &one.id)
        .collect()
}

/// Who said the other side of a conflict, and what they allow, is not settled either.
fn withhold_sides(conflict: &mut Conflict) {
    if !conflict.field_kind().may_be_printed() {
        for side in [&mut conflict.kept, &mut conflict.other] {
            *side = if side.is_empty() { "" } else { "(withheld)" }.into();
        }
    }
}

pub const PUT_IT_IN_YOUR_WORDS: &str = "Its speaker has not agreed to be quoted, and the report prints this text. Put it in your own words.";

/// Whether a report leaves out the words of this note or answer.
pub fn may_not_be_printed(session: &Session, scenario: &Scenario, said: &Citation) -> bool {
    let mut public = scenario.clone();
    withhold_words(&mut public, &quotable(session), CitedWords::Unattributed);
    public
        .said_mut(said)
        .is_some_and(|text| &**text == WITHHELD)
}

/// A whole interview is a transcript. Without everyone's permission at most the answers cited as evidence stay.
/// A paraphrase stays only where it stands for words that are withheld.
fn withhold_words(scenario: &mut Scenario, quotable: &FxHashSet<&Id>, cited_words: CitedWords) {
    let sheets = scenario
        .events
        .iter()
        .filter_map(|event| event.petro_hra.as_ref());
    let cited: FxHashSet<&Citation> = sheets
        .flat_map(|sheet| sheet.ratings())
        .flat_map(|(_, rating)| &rating.cites)
        .collect();
    // Nobody's permission covers words that two copies of the study put in different mouths.
    let unsure = scenario
        .conflicts
        .iter()
        .filter_map(|conflict| match &conflict.at[..] {
            [.., item, field] if &**field == "speaker" => Some(item),
            _ => None,
        });
    let unsure: FxHashSet<&Id> = unsure.collect();
    for interview in scenario.interviews.iter_mut() {
        let everyone = !interview.participants.is_empty()
            && interview
                .participants
                .iter()
                .all(|id| quotable.contains(id));
        let mut hides_a_speaker = false;
        for answer in interview
            .answers
            .iter_mut()
            .filter(|answer| !answer.text.is_empty())
        {
            let permitted = answer
                .speaker
                .as_ref()
                .map_or(everyone, |speaker| quotable.contains(speaker));
            if permitted && !unsure.contains(&answer.id) {
                answer.paraphrase = Text::default();
                continue;
            }
            let citation = Citation::Answer {
                interview: interview.id.clone(),
                question: answer.id.clone(),
            };
            let is_printed = cited_words == CitedWords::Unattributed
                && cited.contains(&citation)
                && answer.paraphrase.is_empty();
            hides_a_speaker |= cited.contains(&citation) || !answer.paraphrase.is_empty();
            // The time of day would tell those who were there who spoke.
            answer.speaker = None;
            answer.at = None;
            if !is_printed {
                answer.text = WITHHELD.into();
            }
        }
        if hides_a_speaker {
            (interview.participants, interview.title) = Default::default();
        }
    }
    for note in scenario.notes.iter_mut() {
        let permitted = !unsure.contains(&note.id)
            && note
                .speaker
                .as_ref()
                .is_some_and(|speaker| quotable.contains(speaker));
        if !permitted {
            note.speaker = None;
        }
        if note.verbatim && !permitted {
            note.text = WITHHELD.into();
        } else {
            note.paraphrase = Text::default();
        }
    }
}

/// Each once, in the order of the file.
pub fn doubtful_places(session: &Session) -> Vec<DoubtfulPlace> {
    let names = Names::of(session);
    let mut places: Vec<DoubtfulPlace> = Vec::new();
    if !names.is_empty() {
        let mut seen: FxHashSet<Id> = FxHashSet::default();
        prepared(session, CitedWords::Unattributed).each_text(&mut |text| {
            places.extend(
                names
                    .doubtful_places(text)
                    .into_iter()
                    .filter(|place| seen.insert(place.key.clone())),
            );
        });
    }
    places
}

/// What whoever hands the publication over should know about it.
pub fn warnings(session: &Session) -> Vec<String> {
    let names = Names::of(session);
    let quotable = quotable(session);
    let mut public = session.clone();
    for scenario in public.scenarios.iter_mut() {
        withhold_words(scenario, &quotable, CitedWords::Unattributed);
    }
    let ids = public.scenarios.iter().flat_map(|scenario| {
        let items = scenario
            .events
            .iter()
            .map(|event| &event.id)
            .chain(scenario.gates.iter().map(|gate| &gate.id));
        let items = items.chain(scenario.event_tree.end_states.iter().map(|state| &state.id));
        let keys = scenario
            .meeting
            .iter()
            .map(|(id, _)| id)
            .chain(scenario.description.iter().map(|(id, _)| id));
        let steps = scenario.timeline.steps.iter().map(|step| &step.id);
        items
            .chain(keys)
            .chain(steps)
            .chain(scenario.observations.iter().map(|(id, _)| id))
            .chain([&scenario.id])
    });
    // Ids the program made are random letters, which could spell a short name by chance.
    let naming: Vec<&str> = ids
        .filter(|id| !id.looks_generated() && names.replace(id).is_some())
        .map(|id| &**id)
        .collect();
    let answers = public
        .scenarios
        .iter()
        .flat_map(|scenario| scenario.interviews.iter())
        .flat_map(|one| one.answers.iter());
    let withheld = answers
        .filter(|answer| &*answer.text == WITHHELD && answer.paraphrase.is_empty())
        .count();
    let open: Vec<DoubtfulPlace> = doubtful_places(session)
        .into_iter()
        .filter(|place| !place.is_settled)
        .collect();
    let warnings = [
        (!naming.is_empty())
            .then(|| format!("Ids are printed as they are, and these hold a name: {}.", naming.join(", "))),
        open.first().map(|first| {
            format!(
                "Places where a participant's name may be an ordinary word, or the reverse: {}, such as \"{}\". Settle them in the workshop, under 2k.",
                open.len(),
                first.around
            )
        }),
        (withheld > 0).then(|| format!("Interview answers left out for lack of permission to quote: {withheld}. You can give one a paraphrase to print instead.")),
    ];
    warnings.into_iter().flatten().collect()
}

/// Whether the report relies on this entry to withhold a name or words.
pub fn protects(session: &Session, participant: &Id) -> bool {
    let Some(one) = session.participants.get(participant) else {
        return false;
    };
    let spoke = session
        .scenarios
        .iter()
        .flat_map(|scenario| scenario.interviews.iter())
        .any(|interview| {
            let answered = interview
                .answers
                .iter()
                .any(|answer| answer.speaker.as_ref() == Some(participant));
            answered
                || (interview.participants.contains(participant) && !interview.answers.is_empty())
        });
    (!one.may_name && !one.name.is_empty()) || (!one.may_quote && spoke)
}

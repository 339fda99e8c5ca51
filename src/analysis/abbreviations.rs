//! The abbreviations that a study uses, and which of them it has not explained.

use std::collections::BTreeSet;

use crate::model::{Session, Texts, privacy};

/// Those that the report brings in by itself.
pub const BUILT_IN: [(&str, &str); 15] = [
    ("AHP", "analytic hierarchy process"),
    ("EPC", "error-producing condition"),
    ("HEART", "human error assessment and reduction technique"),
    ("HEIE", "human error in industrial emergencies"),
    ("HEP", "human error probability"),
    ("HEPI", "human error probability index"),
    ("HMI", "human-machine interface"),
    ("HRA", "human reliability analysis"),
    ("PSF", "performance shaping factor"),
    ("QRA", "quantitative risk assessment"),
    (
        "SHERPA",
        "systematic human error reduction and prediction approach",
    ),
    ("SLI", "success likelihood index"),
    ("SLIM", "success likelihood index method"),
    (
        "SPAR-H",
        "standardized plant analysis risk, human reliability analysis",
    ),
    ("THERP", "technique for human error rate prediction"),
];

/// Words of two to six capitals, without a plural s. A tag such as `PT-101` or a document number is none.
pub fn found_in(text: &str) -> impl Iterator<Item = &str> {
    let words = text.split(|letter: char| !letter.is_alphanumeric() && !"-/".contains(letter));
    let words = words.filter(|word| !word.contains(char::is_numeric));
    let parts = words.flat_map(|word| {
        let is_whole = BUILT_IN.iter().any(|(term, _)| *term == word);
        word.split(move |letter: char| !is_whole && "-/".contains(letter))
    });
    let is_capitals = |word: &&str| {
        word.chars()
            .all(|letter| letter.is_uppercase() || letter == '-')
    };
    parts
        .map(|word| word.strip_suffix('s').unwrap_or(word))
        .filter(is_capitals)
        .filter(|word| (2..=6).contains(&word.chars().count()))
}

/// In what a report can print, in the order of the alphabet.
pub fn unexplained(session: &Session) -> Vec<String> {
    let mut public = privacy::for_publication(session);
    (public.document.number, public.abbreviations) = Default::default();
    let mut used: BTreeSet<String> = BTreeSet::new();
    public.each_text(&mut |text| used.extend(found_in(text).map(str::to_owned)));
    let own = session
        .abbreviations
        .iter()
        .filter(|one| !one.meaning.is_empty())
        .map(|one| &*one.term);
    // The table of participants gives an alias beside its role.
    let described = session
        .participants
        .iter()
        .filter(|one| !one.role.is_empty() && one.role != one.alias);
    let aliases = described.flat_map(|one| {
        found_in(&one.alias).filter(|term| !found_in(&one.role).any(|used| used == *term))
    });
    for term in own.chain(aliases).chain(BUILT_IN.map(|(term, _)| term)) {
        _ = used.remove(term);
    }
    used.into_iter().collect()
}

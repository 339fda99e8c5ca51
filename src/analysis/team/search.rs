//! What one study of a library holds of what is looked for.

use std::cell::LazyCell;

use rustc_hash::FxHashSet;

use crate::{
    analysis::trees::solve,
    model::{Choice, Event, Id, Method, Scenario, Session, Text, Texts, Worksheet, privacy},
};

const AFTER_TITLE: &str = ":\n";

/// What to look for in past studies.
#[derive(Clone, Debug, PartialEq)]
pub enum Query {
    /// Each must be in the item or in what its study is indexed under, and one in the item. None finds every study.
    Words(Vec<String>),
    /// Events whose titles share words with this one.
    Like(String),
}

impl Query {
    pub fn wanted(&self) -> &[String] {
        if let Self::Words(words) = self {
            words
        } else {
            &[]
        }
    }

    pub fn words(typed: &str) -> Self {
        Self::Words(
            Text::from(typed)
                .to_lowercase()
                .split_whitespace()
                .map(str::to_owned)
                .collect(),
        )
    }
}

/// One thing found in a past study.
#[derive(Clone, Debug, Default)]
pub struct Hit {
    /// Such as `event` or `note`.
    pub kind: &'static str,
    pub scenario: Option<Id>,
    pub text: Text,
    /// The probability of an event or scenario, with its marks.
    pub result: String,
    pub sheet: Option<Worksheet>,
    /// For `Query::Like`: the share of the two titles' words that both have.
    pub likeness: f64,
}

/// A study with what was found in it, all as it may be published.
#[derive(Clone, Debug)]
pub struct Found {
    pub title: String,
    pub facility: Text,
    /// Facility, family, type, hazard situations and date.
    pub index: String,
    pub lessons: Text,
    pub hits: Vec<Hit>,
}

fn index(session: &Session) -> String {
    let library = &session.library;
    let parts = [
        &*session.facility,
        library.facility_family.map_or("", Choice::label),
        library.facility_type.map_or("", Choice::label),
        &library.hazards_text(),
        &session
            .date
            .map(|date| date.to_string())
            .unwrap_or_default(),
    ];
    parts
        .into_iter()
        .filter(|part| !part.is_empty())
        .collect::<Vec<_>>()
        .join("; ")
}

/// The first letters of each word that says something, so that "recognise" meets "recognised".
fn stems(title: &str) -> FxHashSet<String> {
    const EMPTY: [&str; 16] = [
        "the", "not", "and", "for", "are", "too", "from", "with", "does", "goes", "was", "fail",
        "fails", "failed", "failure", "operator",
    ];
    let lower = title.to_lowercase();
    let words = lower.split(|letter: char| !letter.is_alphanumeric());
    let words = words.filter(|word| word.chars().count() > 2 && !EMPTY.contains(word));
    words
        .map(|word| word.trim_end_matches('s').chars().take(5).collect())
        .collect()
}

fn likeness(one: &FxHashSet<String>, other: &FxHashSet<String>) -> f64 {
    one.intersection(other).count() as f64 / one.union(other).count().max(1) as f64
}

/// The words of a query, less those that the study's index has.
struct Wanted<'a> {
    words: &'a [String],
    needed: Vec<&'a String>,
}

fn texts(mut record: impl Texts) -> Vec<Text> {
    let mut all = Vec::new();
    record.each_text(&mut |text| all.push(text.clone()));
    all
}

impl Wanted<'_> {
    /// The first part, with any other in which a word was found.
    fn within(&self, parts: &[&str]) -> Option<Text> {
        let lower: Vec<String> = parts.iter().map(|part| part.to_lowercase()).collect();
        let has = |word: &String| lower.iter().any(|part| part.contains(word));
        (self.needed.iter().copied().all(has) && self.words.iter().any(has)).then(|| {
            let adds = |part: &str| {
                self.words
                    .iter()
                    .any(|word| part.contains(word) && !lower[0].contains(word))
            };
            let more = parts.iter().zip(&lower).find(|(_, lower)| adds(lower));
            more.map_or(parts[0].into(), |(part, _)| {
                format!("{}{AFTER_TITLE}{part}", parts[0]).into()
            })
        })
    }

    fn in_event(&self, event: &Event) -> Option<Text> {
        let reasons = event
            .petro_hra
            .iter()
            .flat_map(Worksheet::ratings)
            .map(|(_, one)| &*one.why);
        let by_petro_hra_alone = event.sources().all(|source| source == Method::PetroHra);
        let others = if by_petro_hra_alone {
            Vec::new()
        } else {
            texts(event.clone())
        };
        let others = others.iter().map(|text| &**text);
        self.within(
            &[event.label(), &event.description]
                .into_iter()
                .chain(reasons)
                .chain(others)
                .collect::<Vec<_>>(),
        )
    }

    fn in_records(&self, session: &Session, scenario: &Scenario) -> Vec<(&'static str, Text)> {
        let mut found = Vec::new();
        let mut look = |kind, parts: &[&str]| {
            let shown = self
                .within(parts)
                .filter(|text| !text.contains(privacy::WITHHELD));
            found.extend(shown.map(|text| (kind, text)));
        };
        for task in scenario.tasks.iter().flat_map(|task| task.family()) {
            look(
                "step",
                &[
                    task.label(),
                    &task.cue,
                    &task.hmi,
                    &task.difficulties,
                    &task.notes,
                ],
            );
        }
        for one in scenario.errors.iter() {
            look("error", &[one.label(), &one.consequence]);
        }
        for one in scenario.measures.iter() {
            look("measure", &[one.label(), &one.description]);
        }
        for one in scenario.assumptions.iter() {
            look("assumption", &[&one.text]);
        }
        for note in scenario.notes.iter() {
            look("note", &[&note.text]);
        }
        for (_, seen) in scenario.observations.iter() {
            look("note", &[seen]);
        }
        let answers = scenario
            .interviews
            .iter()
            .flat_map(|interview| interview.answers.iter());
        for answer in answers {
            look("answer", &[&answer.text]);
        }
        let first = session
            .scenarios
            .at(0)
            .is_some_and(|first| first.id == scenario.id);
        let of_study = if first {
            texts(session.methods.clone())
        } else {
            Vec::new()
        };
        for text in texts(scenario.methods.clone()).iter().chain(&of_study) {
            look("method", &[text]);
        }
        for origin in scenario.origins.iter() {
            look("reused", &[&origin.label()]);
        }
        found
    }
}

fn in_scenario(
    session: &Session,
    scenario: &Scenario,
    query: &Query,
    wanted: &Wanted<'_>,
) -> Vec<Hit> {
    let solution = LazyCell::new(|| solve(session, scenario));
    let marked = |result: String| {
        if session.illustrative {
            result + " (illustrative)"
        } else {
            result
        }
    };
    let hit = |kind, text| Hit {
        kind,
        text,
        scenario: Some(scenario.id.clone()),
        ..Hit::default()
    };
    let of_event = |(place, event): (usize, &Event), text, likeness| Hit {
        result: marked(solution.events[place].shown()),
        sheet: event.worksheet(),
        likeness,
        ..hit("event", text)
    };
    let events = scenario.events.iter().enumerate();
    if let Query::Like(title) = query {
        let own = stems(title);
        let scored = events.map(|one| (one, likeness(&own, &stems(one.1.label()))));
        let alike = scored.filter(|(_, likeness)| *likeness > 0.0);
        return alike
            .map(|(one, likeness)| of_event(one, one.1.label().into(), likeness))
            .collect();
    }
    let topics = scenario
        .description
        .iter()
        .map(|(_, topic)| &*topic.description);
    let own = [
        scenario.label(),
        &scenario.summary,
        &scenario.goal,
        &scenario.success,
        &scenario.failure,
    ];
    let itself = wanted.within(&own.into_iter().chain(topics).collect::<Vec<_>>());
    let itself = itself.map(|text| Hit {
        result: marked(solution.failure.shown()),
        ..hit("scenario", text)
    });
    let events = events.filter_map(|one| Some(of_event(one, wanted.in_event(one.1)?, 0.0)));
    let records = wanted
        .in_records(session, scenario)
        .into_iter()
        .map(|(kind, text)| hit(kind, text));
    itself.into_iter().chain(events).chain(records).collect()
}

pub fn search(private: &Session, query: &Query) -> Option<Found> {
    let session = privacy::for_publication(private);
    let title = session.title.or("Untitled study").to_owned();
    let index = index(&session);
    let heading = format!("{title} {index} {}", session.client).to_lowercase();
    let words = query.wanted();
    let wanted = Wanted {
        words,
        needed: words
            .iter()
            .filter(|word| !heading.contains(*word))
            .collect(),
    };
    let own = [
        ("lesson", &session.library.lessons),
        ("scope", &session.scope),
    ];
    let own = own.into_iter().filter_map(|(kind, text)| {
        Some(Hit {
            kind,
            text: wanted.within(&[text])?,
            ..Hit::default()
        })
    });
    let within = session
        .scenarios
        .iter()
        .flat_map(|one| in_scenario(&session, one, query, &wanted));
    let hits: Vec<Hit> = own.chain(within).collect();
    let is_itself = matches!(query, Query::Words(_)) && wanted.needed.is_empty();
    (is_itself || !hits.is_empty()).then(|| Found {
        title,
        facility: session.facility.clone(),
        index,
        lessons: session.library.lessons.clone(),
        hits,
    })
}

impl Hit {
    /// On one line: its title, and the text from a few words before the first that was looked for.
    pub fn excerpt(&self, query: &Query) -> String {
        const LEAD: usize = 4;
        let (title, text) = self
            .text
            .split_once(AFTER_TITLE)
            .unwrap_or(("", &self.text));
        let words: Vec<&str> = text.split_whitespace().collect();
        let is_wanted = |word: &&str| {
            query
                .wanted()
                .iter()
                .any(|one| word.to_lowercase().contains(one))
        };
        let from = words
            .iter()
            .position(is_wanted)
            .filter(|first| *first > 2 * LEAD)
            .map_or(0, |first| first - LEAD);
        let title = if title.is_empty() {
            String::new()
        } else {
            title.replace('\n', " ") + ": "
        };
        format!(
            "{title}{}{}",
            if from > 0 { "... " } else { "" },
            words[from..].join(" ")
        )
    }
}

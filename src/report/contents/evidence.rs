//! Which evidence a report prints, under which number, and how a worksheet cites it.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    Case, Study,
    words::{excerpt, in_prompt_order, lines, named, shown},
};
use crate::{
    analysis::{
        evidence::{
            Dispute, checklist_summary, found_at, remarks, timeline_summary, usability_summary,
        },
        timeline::Schedule,
    },
    model::{
        Answer, Checklist, Choice, Interview, Scenario,
        evidence::Citation,
        mentions::{Numbering, as_prose, spelled_out},
        privacy::WITHHELD,
    },
    report::text::{Anchor, Text},
    templates::prompts,
};

/// Something that a substantiation can cite.
pub struct Item {
    /// Such as `N3`.
    tag: String,
    /// Who said it and how it begins.
    gist: String,
}

const GIST: usize = 180;

/// What a reader is given of a note or an answer.
pub(super) enum Wording<'a> {
    Own(&'a str),
    Paraphrase(&'a str),
    OnRecord,
}

impl<'a> Wording<'a> {
    pub(super) fn of(text: &'a str, paraphrase: &'a str) -> Self {
        match (text, paraphrase) {
            (WITHHELD, "") => Self::OnRecord,
            (WITHHELD, paraphrase) => Self::Paraphrase(paraphrase),
            (text, _) => Self::Own(text),
        }
    }

    pub(super) fn printed(&self, numbering: &Numbering) -> String {
        match self {
            Self::Own(text) => numbering.spelled_out(text),
            Self::Paraphrase(text) => format!("In the analysts' words: {text}"),
            Self::OnRecord => {
                "On record with the analysts, who have no permission to quote it.".into()
            }
        }
    }
}

/// The notes, answers and observations that a report prints: in the client's edition, only the evidence.
pub(super) struct Listed(Option<FxHashSet<Citation>>);

impl Listed {
    pub(super) fn of(study: &Study, scenario: &Scenario) -> Self {
        let sheets = scenario
            .events
            .iter()
            .filter_map(|event| event.petro_hra.as_ref());
        let what_ifs = scenario
            .measures
            .iter()
            .flat_map(|measure| measure.what_if.iter())
            .map(|(_, one)| &one.petro_hra);
        let ratings = sheets.chain(what_ifs).flat_map(|sheet| sheet.ratings());
        let mut cited: FxHashSet<Citation> = ratings
            .flat_map(|(_, rating)| rating.cites.clone())
            .collect();
        for interview in scenario.interviews.iter() {
            let answers = interview
                .answers
                .iter()
                .filter(|answer| cited.contains(&interview.citation(answer)));
            let opposed: Vec<Citation> = answers
                .flat_map(|answer| interview.opposed_to(answer))
                .collect();
            cited.extend(opposed);
        }
        Self(study.is_for_client().then_some(cited))
    }

    pub(super) fn has(&self, citation: &Citation) -> bool {
        self.0.as_ref().is_none_or(|cited| cited.contains(citation))
    }

    pub(super) fn has_answer(&self, interview: &Interview, answer: &Answer) -> bool {
        let is_told = !matches!(
            Wording::of(&answer.text, &answer.paraphrase),
            Wording::OnRecord
        );
        !answer.text.is_empty()
            && self.has(&interview.citation(answer))
            && (is_told || self.0.is_some())
    }
}

pub fn index(study: &Study, scenario: &Scenario, schedule: &Schedule) -> FxHashMap<Citation, Item> {
    let session = study.session;
    let listed = Listed::of(study, scenario);
    let said = |tag: String, by: Option<&str>, text: &str| Item {
        tag,
        gist: by.map(|by| format!("{by}: ")).unwrap_or_default()
            + &excerpt(&spelled_out(text), GIST),
    };
    let mut items = FxHashMap::default();
    let numbering = Numbering::of(scenario);
    for (note, number) in scenario.notes.iter().zip(1_usize..) {
        // A note in the analyst's words must not read as a quotation.
        let by = session.speaker(note.speaker.as_ref()).map(|by| {
            if note.verbatim {
                by.into()
            } else {
                format!("Noted from {by}")
            }
        });
        let item = said(
            format!("N{number}"),
            by.as_deref(),
            &Wording::of(&note.text, &note.paraphrase).printed(&numbering),
        );
        items.insert(Citation::Note(note.id.clone()), item);
    }
    for (interview, first) in scenario.interviews.iter().zip(1_usize..) {
        for (answer, second) in numbered(interview) {
            let speaker = session.speaker(answer.speaker.as_ref());
            let mut item = said(
                format!("I{first}.{second}"),
                speaker,
                &Wording::of(&answer.text, &answer.paraphrase).printed(&numbering),
            );
            item.gist += &beside_others(&listed, interview, first, answer);
            items.insert(interview.citation(answer), item);
        }
    }
    for ((id, title, text), number) in
        in_prompt_order(&scenario.observations, &prompts().walkthrough)
            .into_iter()
            .zip(1_usize..)
    {
        items.insert(
            Citation::Observation(id.clone()),
            said(format!("O{number}"), Some(title), text),
        );
    }
    for step in scenario.outline() {
        // Without its tags a step no longer shows which of its texts were cited, and the task table has them all.
        let item = found_at(step.task)
            .or(study.is_for_client().then(String::new))
            .map(|text| said(format!("Step {}", step.number), None, &text));
        items.extend(item.map(|item| (Citation::Step(step.task.id.clone()), item)));
    }
    items.extend(remarks(scenario).map(|remark| {
        (
            remark.citation,
            said(remark.source, None, &numbering.spelled_out(&remark.text)),
        )
    }));
    for &list in Checklist::ALL {
        items.insert(
            Citation::Checklist(list),
            Item {
                tag: list.to_string(),
                gist: excerpt(&checklist_summary(scenario, list), GIST),
            },
        );
    }
    for picture in scenario.figures.iter() {
        items.insert(
            Citation::Figure(picture.id.clone()),
            said(String::new(), None, &as_prose(picture.label())),
        );
    }
    items.extend(timeline_summary(schedule).map(|gist| {
        (
            Citation::Timeline,
            Item {
                tag: "Timeline".into(),
                gist,
            },
        )
    }));
    items.insert(
        Citation::Usability,
        Item {
            tag: "Usability scale".into(),
            gist: shown(usability_summary(scenario)),
        },
    );
    items
}

/// Printed or not, so that an answer has one number in both editions.
fn numbered(interview: &Interview) -> impl Iterator<Item = (&Answer, usize)> {
    interview
        .answers
        .iter()
        .filter(|answer| !answer.text.is_empty())
        .zip(1..)
}

/// Two printed answers must not seem to dispute each other when it is a third that does.
pub(super) fn standing(listed: &Listed, interview: &Interview, answer: &Answer) -> String {
    let is_dissent_printed = interview
        .answers_to(answer.prompt())
        .any(|other| other.disagrees && listed.has_answer(interview, other));
    match Dispute::of(interview, answer) {
        Some(Dispute::Disputed) if !is_dissent_printed => {
            "Disputed by an answer that is not printed".into()
        }
        dispute => shown(dispute),
    }
}

/// So that one answer is never read as the voice of the room. `number` is the interview's.
fn beside_others(listed: &Listed, interview: &Interview, number: usize, answer: &Answer) -> String {
    let printed = numbered(interview).filter(|(other, _)| listed.has_answer(interview, other));
    let others =
        printed.filter(|(other, _)| other.prompt() == answer.prompt() && other.id != answer.id);
    let is_disputed = interview.is_disputed(answer.prompt());
    let others = others.filter(|(other, _)| !is_disputed || other.disagrees != answer.disagrees);
    let tags: Vec<String> = others
        .map(|(_, place)| format!("I{number}.{place}"))
        .collect();
    match (is_disputed, tags.join(", ")) {
        (true, tags) if tags.is_empty() => " (The participants disagreed.)".into(),
        (true, tags) => format!(" (The participants disagreed: see {tags}.)"),
        (false, tags) if tags.is_empty() => tags,
        (false, tags) => format!(" (See also {tags}.)"),
    }
}

impl Case<'_> {
    pub(super) fn evidence_anchor(&self, citation: &Citation) -> Anchor {
        match citation {
            Citation::Timeline => self.part("timeline"),
            Citation::Step(id) => self.anchor("task", id),
            _ => self.anchor("evidence", &citation.to_string()),
        }
    }

    pub(super) fn evidence_tag(&self, citation: &Citation) -> &str {
        self.evidence.get(citation).map_or("", |item| &item.tag)
    }

    /// The client's edition prints each piece once, and elsewhere only refers to it.
    pub fn cite_all(&self, citations: &[Citation]) -> Text {
        if !self.study.is_for_client() {
            return lines(citations.iter().map(|citation| self.cite(citation)));
        }
        named(
            "Evidence",
            Text::join(
                citations
                    .iter()
                    .map(|citation| self.evidence_link(citation)),
                ", ",
            ),
        )
    }

    fn evidence_link(&self, citation: &Citation) -> Text {
        match citation {
            Citation::Figure(id)
                if self
                    .scenario
                    .figures
                    .get(id)
                    .is_some_and(|one| self.study.order.folder.check(one).is_ok()) =>
            {
                Text::reference(self.evidence_anchor(citation))
            }
            Citation::Figure(_) => "a picture that is missing".into(),
            _ => Text::link(self.evidence_tag(citation), self.evidence_anchor(citation)),
        }
    }

    /// A link to the evidence, followed by how it begins.
    fn cite(&self, citation: &Citation) -> Text {
        match self.evidence.get(citation) {
            Some(item) => Text::from("[")
                .then(self.evidence_link(citation))
                .then("] ")
                .then(&item.gist),
            None => "[The cited evidence is empty.]".into(),
        }
    }
}

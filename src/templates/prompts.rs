//! Questions, guidewords and checklists.

use std::sync::{LazyLock, OnceLock};

use serde::Deserialize;

use crate::{
    model::{Checklist, Choice, Id, Psf, Taxonomy, Text},
    yaml,
};

/// A question or guideword to read out.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Prompt {
    pub id: Id,
    pub title: Text,
    #[serde(default)]
    pub text: Text,
    #[serde(default)]
    pub group: Text,
}

impl Prompt {
    /// The factor that an interview prompt is about.
    pub fn psf(&self) -> Option<Psf> {
        Psf::ALL
            .iter()
            .copied()
            .find(|psf| psf.key() == &*self.group)
    }
}

/// Looks up prompts by id.
pub trait PromptList {
    /// The title of the prompt with this id. A session may have been written with other prompts, so the id stands in.
    fn title_of<'a>(&'a self, id: &'a Id) -> &'a str;
}

impl PromptList for [Prompt] {
    fn title_of<'a>(&'a self, id: &'a Id) -> &'a str {
        self.iter()
            .find(|prompt| prompt.id == *id)
            .map_or(id, |prompt| &prompt.title)
    }
}

/// All the prompts, ours and the company's.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Prompts {
    pub meeting: Vec<Prompt>,
    pub documents: Vec<Prompt>,
    pub description: Vec<Prompt>,
    pub roles: Vec<Prompt>,
    pub walkthrough: Vec<Prompt>,
    pub interview: Vec<Prompt>,
    pub timing: Vec<Prompt>,
    pub guidewords: Vec<Prompt>,
    pub characteristics: Vec<Prompt>,
    pub screening: Vec<Prompt>,
    pub impact: Vec<Prompt>,
}

impl Prompts {
    fn built_in() -> Self {
        yaml::built_in(include_str!("../../templates/prompts.yaml"))
    }

    fn sections_mut(&mut self) -> [&mut Vec<Prompt>; 11] {
        [
            &mut self.meeting,
            &mut self.documents,
            &mut self.description,
            &mut self.roles,
            &mut self.walkthrough,
            &mut self.interview,
            &mut self.timing,
            &mut self.guidewords,
            &mut self.characteristics,
            &mut self.screening,
            &mut self.impact,
        ]
    }

    /// A prompt of the other set replaces the one with its id, or else follows the last of its group.
    pub fn overlaid_with(mut self, mut other: Self) -> Self {
        for (section, additions) in self.sections_mut().into_iter().zip(other.sections_mut()) {
            for prompt in additions.drain(..) {
                if let Some(held) = section.iter_mut().find(|held| held.id == prompt.id) {
                    *held = prompt;
                } else {
                    let last_of_group = section.iter().rposition(|held| held.group == prompt.group);
                    section.insert(
                        last_of_group.map_or(section.len(), |index| index + 1),
                        prompt,
                    );
                }
            }
        }
        self
    }
}

static PROMPTS: OnceLock<Prompts> = OnceLock::new();

pub fn prompts() -> &'static Prompts {
    PROMPTS.get_or_init(Prompts::built_in)
}

/// Takes effect only before the first use of `prompts`.
pub fn use_company_prompts(company: Prompts) {
    PROMPTS.get_or_init(|| Prompts::built_in().overlaid_with(company));
}

/// The guidewords of each taxonomy.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct ErrorModes {
    sherpa: Vec<Prompt>,
    tracer: Vec<Prompt>,
    idheas: Vec<Prompt>,
}

pub fn error_modes(taxonomy: Taxonomy) -> &'static [Prompt] {
    static MODES: LazyLock<ErrorModes> =
        LazyLock::new(|| yaml::built_in(include_str!("../../templates/errors.yaml")));
    match taxonomy {
        Taxonomy::Sherpa => &MODES.sherpa,
        Taxonomy::Tracer => &MODES.tracer,
        Taxonomy::Idheas => &MODES.idheas,
    }
}

/// A guideword of any taxonomy.
pub fn error_mode(id: &Id) -> Option<&'static Prompt> {
    Taxonomy::ALL
        .iter()
        .flat_map(|taxonomy| error_modes(*taxonomy))
        .find(|mode| mode.id == *id)
}

/// The items of the checklists.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct AidPrompts {
    /// In the standard order: the first and every other one are positive.
    pub usability: Vec<Prompt>,
    heuristics: Vec<Prompt>,
    complexity: Vec<Prompt>,
    teamwork: Vec<Prompt>,
}

impl AidPrompts {
    pub fn checklist(&self, list: Checklist) -> &[Prompt] {
        match list {
            Checklist::Heuristics => &self.heuristics,
            Checklist::Complexity => &self.complexity,
            Checklist::Teamwork => &self.teamwork,
        }
    }
}

pub fn aids() -> &'static AidPrompts {
    static AIDS: LazyLock<AidPrompts> =
        LazyLock::new(|| yaml::built_in(include_str!("../../templates/aids.yaml")));
    &AIDS
}

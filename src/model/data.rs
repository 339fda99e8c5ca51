//! What people said and what was seen (step 2).

use macro_rules_attribute::apply;

use super::{Id, Keyed, List, Psf, Stamp, Text, YesNo};

/// Something said or noticed during the workshop.
#[apply(personal_item)]
pub struct Note {
    pub id: Id,
    pub at: Option<Stamp>,
    pub speaker: Option<Id>,
    /// The screen it was taken on.
    pub place: Text,
    /// May hold tags: `#procedures` for a factor, `@[id]` for a task step.
    pub text: Text,
    /// The speaker's own words, which are only printed with their permission.
    pub verbatim: bool,
    /// The gist in the analyst's words, printed where the speaker's own may not be.
    pub paraphrase: Text,
}

/// A yes-or-no question with room for the reason.
#[apply(account)]
pub struct Check {
    pub answer: Option<YesNo>,
    pub note: Text,
}

choice! {
    /// An answer on the five-point scale.
    pub enum Agreement {
        StronglyDisagree = "strongly-disagree" | "1", "strongly disagree";
        Disagree = "disagree" | "2", "disagree";
        Neutral = "neutral" | "3", "neutral";
        Agree = "agree" | "4", "agree";
        StronglyAgree = "strongly-agree" | "5", "strongly agree";
    }
}

/// One person's answers on the usability scale.
#[apply(item)]
pub struct Questionnaire {
    pub id: Id,
    pub participant: Option<Id>,
    pub answers: Keyed<Id, Option<Agreement>>,
}

choice! {
    /// The checklists that aid scoring.
    pub enum Checklist {
        Heuristics = "heuristics", "Usability heuristics";
        Complexity = "complexity", "Complexity factors";
        Teamwork = "teamwork", "Teamwork factors";
    }
}

impl Checklist {
    pub fn psf(self) -> Psf {
        match self {
            Self::Heuristics => Psf::Hmi,
            Self::Complexity => Psf::TaskComplexity,
            Self::Teamwork => Psf::Teamwork,
        }
    }
}

/// Keyed by the ids in `templates/aids.yaml`. In a checklist, yes means a problem.
#[apply(account)]
pub struct Aids {
    pub usability: List<Questionnaire>,
    pub checklists: Keyed<Checklist, Keyed<Id, Check>>,
}

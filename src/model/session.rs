//! The study as a whole: what its scenarios share.

use std::str::FromStr;

use macro_rules_attribute::apply;

use super::{
    Abbreviation, Catalogue, Conflict, Date, DocumentControl, Id, Keyed, List, Scenario, Text,
    YesNo, methods::StudyMethods,
};

/// Why the format that a file names cannot be read.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum FormatError {
    #[error("format `{newer}` is newer than this program, which reads format 1. Upgrade hra")]
    Newer { newer: u32 },
    #[error("`{text}` is not a format version. Write `format: 1`")]
    NotAVersion { text: String },
}

/// The edition of the guideline that every constant and § number refers to.
pub const GUIDELINE: &str = "The Petro-HRA Guideline, IFE/HR/E-2017/001 (2017)";

/// The program and its version, as reports and exports name it.
pub const PROGRAM: &str = concat!("hra ", env!("CARGO_PKG_VERSION"));

/// The version of the file format. Only the one this program writes can be held.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Format;

impl Format {
    pub const CURRENT: u32 = 1;
}

impl FromStr for Format {
    type Err = FormatError;

    fn from_str(text: &str) -> Result<Self, FormatError> {
        match text.trim().parse::<u32>() {
            Ok(Self::CURRENT) => Ok(Self),
            Ok(newer @ 2..) => Err(FormatError::Newer { newer }),
            _ => Err(FormatError::NotAVersion { text: text.into() }),
        }
    }
}

stored_as_text!(Format, "the format version, 1", |_: &Format| {
    Format::CURRENT
});
without_text!(Format);

/// A whole study, as one file holds it.
#[apply(record)]
pub struct Session {
    /// Required in a file; `Session::new` sets it.
    pub format: Option<Format>,
    pub title: Text,
    pub facility: Text,
    pub client: Text,
    pub date: Option<Date>,
    pub analysts: Text,
    /// The edition of the method that the study was begun under.
    pub guideline: Text,
    /// An example, whose numbers must not enter a decision.
    pub illustrative: bool,
    pub document: DocumentControl,
    pub introduction: Text,
    pub scope: Text,
    pub limitations: Text,
    pub uncertainties: Text,
    /// How the data were collected (§8).
    pub data_collection: Text,
    /// How the data were analysed (§8).
    pub data_analysis: Text,
    /// Departures from the method (§8).
    pub departures: Text,
    pub discussion: Text,
    pub conclusions: Text,
    pub abbreviations: List<Abbreviation>,
    pub participants: List<Participant>,
    /// For each place where a protected name may be an ordinary word, whether it is the name. Keyed by a digest.
    pub name_places: Keyed<Id, NamePlace>,
    pub documents: List<Document>,
    pub review: Review,
    /// How the study is found in a library (Appendix A).
    pub library: Catalogue,
    /// The report lists who changed which score.
    pub report_score_changes: bool,
    /// Left by a merge, outside any one scenario.
    pub conflicts: List<Conflict>,
    pub methods: StudyMethods,
    pub scenarios: List<Scenario>,
}

impl Session {
    pub fn new() -> Self {
        Self {
            format: Some(Format),
            guideline: GUIDELINE.into(),
            ..Self::default()
        }
    }

    /// How a participant is shown: by alias or role, never by name.
    pub fn speaker(&self, id: Option<&Id>) -> Option<&str> {
        self.participants.get(id?).map(Participant::label)
    }
}

/// Someone who takes part in the workshop.
#[apply(personal_item)]
pub struct Participant {
    pub id: Id,
    pub role: Text,
    pub alias: Text,
    /// The real name and any nicknames, separated by commas. Reports replace them with the alias.
    pub name: Text,
    pub experience: Text,
    /// Permission to print the name.
    pub may_name: bool,
    /// Permission to print transcripts and verbatim quotes.
    pub may_quote: bool,
}

impl Participant {
    pub fn label(&self) -> &str {
        self.alias.or(self.role.or("Participant"))
    }
}

/// Whether a word in some place is a participant's name.
#[apply(account)]
pub struct NamePlace {
    pub is_the_name: Option<YesNo>,
}

/// A document that the study rests on.
#[apply(account_item)]
pub struct Document {
    pub id: Id,
    pub title: Text,
    /// Document number and revision.
    pub reference: Text,
    pub findings: Text,
}

/// The expert review of the results (§6.6) and the sign-off (§8).
#[apply(account)]
pub struct Review {
    pub reviewer: Text,
    pub date: Option<Date>,
    pub comments: Text,
    /// What was changed because of the review.
    pub changes: Text,
    pub approver: Text,
    pub approved: Option<Date>,
    /// The results as they stood at sign-off, so that a later change shows.
    pub approved_results: Text,
    /// A digest of each part that the results rested on then, such as `drive-off/event_tree`.
    pub approved_inputs: Keyed<Id, Text>,
}

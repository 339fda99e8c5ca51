//! What a report needs besides the study: its number and revisions, its abbreviations and its pictures.

use std::{convert::Infallible, fmt, str::FromStr};

use macro_rules_attribute::apply;

use super::{Date, Id, List, Text};

/// Who approved it is in the review, with the sign-off.
#[apply(account)]
pub struct DocumentControl {
    pub number: Text,
    pub revision: Text,
    /// Left out, the company's from its templates folder.
    pub issuer: Text,
    pub classification: Text,
    pub distribution: Text,
    /// Left out, the analysts.
    pub prepared_by: Text,
    pub prepared: Option<Date>,
    /// Left out, the reviewer.
    pub checked_by: Text,
    pub checked: Option<Date>,
    pub history: List<Revision>,
}

/// One issue of the report.
#[apply(account_item)]
pub struct Revision {
    pub id: Id,
    pub revision: Text,
    pub date: Option<Date>,
    pub description: Text,
    pub by: Text,
}

/// A short form that the study uses.
#[apply(account_item)]
pub struct Abbreviation {
    pub id: Id,
    pub term: Text,
    pub meaning: Text,
}

/// A photograph, screenshot or drawing.
#[apply(account_item)]
pub struct Picture {
    pub id: Id,
    /// A PNG or JPEG file, relative to the session and within its folder.
    pub file: Option<FileName>,
    /// May hold the tag of a factor, such as `#hmi`.
    pub caption: Text,
}

impl Picture {
    pub fn label(&self) -> &str {
        self.caption.or("Picture with no caption")
    }
}

/// No `Text`, so that replacing a word or a name never cuts the link to the file.
#[derive(Clone, Debug, PartialEq)]
pub struct FileName(Text);

impl FromStr for FileName {
    type Err = Infallible;

    fn from_str(text: &str) -> Result<Self, Infallible> {
        Ok(Self(text.into()))
    }
}

impl fmt::Display for FileName {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}

stored_as_text!(
    FileName,
    "a file name, such as pictures/panel.jpg",
    FileName::to_string
);
account_values!(FileName);

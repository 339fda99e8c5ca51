//! The report: one document model and one diagram model, and a thin writer per format.

pub(crate) mod contents;
pub mod diagram;
pub mod document;
pub(crate) mod drafts;
mod figures;
mod font;
pub mod handouts;
pub(crate) mod look;

pub mod table;

pub mod text;
mod wrap;
mod write;

use std::path::Path;

use document::Document;

use crate::{
    model::{PROGRAM, Session},
    store::{HouseStyle, StudyFolder},
};

choice! {
    /// Whom the report is for.
    pub enum Edition {
        Full = "full", "full edition";
        Client = "client", "client edition";
    }
}

/// Which report is wanted, and what it needs from outside the session.
#[derive(Clone, Debug)]
pub struct Order {
    pub edition: Edition,
    pub folder: StudyFolder,
    pub style: HouseStyle,
    /// Leaves out percentiles and pictures, since it is built while a key waits.
    pub is_preview: bool,
}

impl Order {
    pub fn new(edition: Edition, session_file: Option<&Path>) -> Self {
        Self {
            edition,
            folder: StudyFolder::of(session_file),
            style: HouseStyle::in_use(),
            is_preview: false,
        }
    }
}

/// The file formats of the report.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Format {
    Text,
    Markdown,
    Html,
    Pdf,
    Word,
}

impl Format {
    pub const ALL: [Self; 5] = [
        Self::Text,
        Self::Markdown,
        Self::Html,
        Self::Pdf,
        Self::Word,
    ];

    /// In any letter case, with or without the dot.
    pub fn from_extension(extension: &str) -> Option<Self> {
        match extension
            .trim_start_matches('.')
            .to_ascii_lowercase()
            .as_str()
        {
            "markdown" => Some(Self::Markdown),
            "htm" => Some(Self::Html),
            other => Self::ALL
                .into_iter()
                .find(|format| format.extension() == other),
        }
    }

    pub fn extension(self) -> &'static str {
        match self {
            Self::Text => "txt",
            Self::Markdown => "md",
            Self::Html => "html",
            Self::Pdf => "pdf",
            Self::Word => "docx",
        }
    }
}

/// A finished report, and what its writer had to warn of.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Rendered {
    pub bytes: Vec<u8>,
    /// What the user should know about the file, such as letters that could not be drawn.
    pub warnings: Vec<String>,
}

impl From<String> for Rendered {
    fn from(text: String) -> Self {
        Self {
            bytes: text.into_bytes(),
            warnings: Vec::new(),
        }
    }
}

/// Why a report could not be written.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("the PDF could not be made: {0}")]
    Pdf(String),
    #[error("the Word file could not be made: {0}")]
    Word(String),
}

/// One line of the report as the workshop shows it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct PreviewLine {
    pub text: String,
    /// The level, from 1 to 4, on the first line of a heading.
    pub heading: Option<u8>,
}

/// How plain text is laid out.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct TextOptions {
    /// In display cells.
    pub width: usize,
    /// Draws rules, charts and signs in ASCII.
    pub ascii: bool,
}

impl Default for TextOptions {
    fn default() -> Self {
        Self {
            width: 80,
            ascii: false,
        }
    }
}

pub fn render(session: &Session, format: Format) -> Result<Rendered, Error> {
    render_as(session, &Order::new(Edition::Full, None), format)
}

pub fn render_as(session: &Session, order: &Order, format: Format) -> Result<Rendered, Error> {
    write(
        &document_as(session, order, TextOptions::default().width),
        format,
    )
}

pub fn write(document: &Document, format: Format) -> Result<Rendered, Error> {
    match format {
        Format::Text => Ok(write_text(document, TextOptions::default()).into()),
        Format::Markdown => Ok(write::markdown::write(document).into()),
        Format::Html => Ok(write::html::write(document).into()),
        Format::Pdf => write::pdf::write(document),
        Format::Word => write::word::write(document),
    }
}

/// The text report with a width or character set of the caller's choice.
pub fn render_text(session: &Session, options: TextOptions) -> String {
    write_text(
        &document(session, options.width.max(write::plain::NARROWEST)),
        options,
    )
}

pub fn write_text(document: &Document, options: TextOptions) -> String {
    joined(write::plain::write(document, options))
}

pub fn preview(session: &Session, width: usize) -> Vec<PreviewLine> {
    preview_as(
        session,
        Order::new(Edition::Full, None),
        TextOptions {
            width,
            ascii: false,
        },
    )
}

pub fn preview_as(session: &Session, order: Order, options: TextOptions) -> Vec<PreviewLine> {
    let columns = options.width.max(write::plain::NARROWEST);
    write::plain::write(
        &contents::build(
            session,
            &Order {
                is_preview: true,
                ..order
            },
            columns,
        ),
        options,
    )
}

/// The report of a session, less what the privacy rules withhold. Figures in characters are `columns` wide.
pub fn document(session: &Session, columns: usize) -> Document {
    document_as(session, &Order::new(Edition::Full, None), columns)
}

pub fn document_as(session: &Session, order: &Order, columns: usize) -> Document {
    contents::build(session, order, columns)
}

fn joined(lines: Vec<PreviewLine>) -> String {
    lines.into_iter().map(|line| line.text + "\n").collect()
}

//! The zip archive of XML parts that an Office file is.

use std::io::{Cursor, Read};

use roxmltree::{Document, Node, ParsingOptions};

/// Why a part of a Word or Excel file cannot be had.
#[derive(Debug, thiserror::Error)]
pub enum PackageError {
    #[error(transparent)]
    Zip(#[from] zip::result::ZipError),
    #[error(transparent)]
    Unpacking(#[from] std::io::Error),
    #[error(transparent)]
    Encoding(#[from] crate::store::EncodingError),
    #[error(transparent)]
    Xml(#[from] roxmltree::Error),
    #[error(transparent)]
    Cells(#[from] calamine::XlsxError),
    #[error("the file is too large. Copy the task steps to a file of their own")]
    TooLarge,
    #[error("it has no text")]
    NoText,
}

const LARGEST_UNPACKED: u64 = 256 << 20;
const MOST_NODES: u32 = 10_000_000;

/// A zip archive, or the container of older and of encrypted Office files.
pub fn is_binary(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0")
}

/// An open Office file.
pub struct Package<'a>(zip::ZipArchive<Cursor<&'a [u8]>>);

impl<'a> Package<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, PackageError> {
        let archive = zip::ZipArchive::new(Cursor::new(bytes))?;
        if archive
            .decompressed_size()
            .is_some_and(|size| size > u128::from(LARGEST_UNPACKED))
        {
            return Err(PackageError::TooLarge);
        }
        Ok(Self(archive))
    }

    /// `None` if it has no such part.
    pub fn part(&mut self, name: &str) -> Result<Option<String>, PackageError> {
        let Ok(file) = self.0.by_name(name) else {
            return Ok(None);
        };
        let mut bytes: Vec<u8> = Vec::new();
        file.take(LARGEST_UNPACKED).read_to_end(&mut bytes)?;
        Ok(Some(crate::store::decode(&bytes)?.into_owned()))
    }

    pub fn part_or_empty(&mut self, name: &str) -> Result<String, PackageError> {
        Ok(self.part(name)?.unwrap_or_else(|| "<empty/>".into()))
    }
}

pub fn parse(xml: &str) -> Result<Document<'_>, PackageError> {
    let options = ParsingOptions {
        nodes_limit: MOST_NODES,
        ..ParsingOptions::default()
    };
    Ok(Document::parse_with_options(xml, options)?)
}

pub type Element<'a> = Node<'a, 'a>;

/// Names are compared without their namespace, which differs between strict and transitional files.
pub fn children<'a>(parent: Element<'a>, name: &'static str) -> impl Iterator<Item = Element<'a>> {
    parent
        .children()
        .filter(move |node| node.tag_name().name() == name)
}

pub fn descendants<'a>(
    parent: Element<'a>,
    name: &'static str,
) -> impl Iterator<Item = Element<'a>> {
    parent
        .descendants()
        .filter(move |node| node.tag_name().name() == name)
}

pub fn child<'a>(parent: Element<'a>, name: &'static str) -> Option<Element<'a>> {
    children(parent, name).next()
}

pub fn attribute<'a>(element: Element<'a>, name: &str) -> Option<&'a str> {
    element
        .attributes()
        .find(|one| one.name() == name)
        .map(|one| one.value())
}

/// The `val` of a child.
pub fn setting<'a>(parent: Element<'a>, name: &'static str) -> Option<&'a str> {
    attribute(child(parent, name)?, "val")
}

/// `None` if the switch is not mentioned.
pub fn switch(parent: Element, name: &'static str) -> Option<bool> {
    child(parent, name)
        .map(|element| !matches!(attribute(element, "val"), Some("0" | "false" | "off")))
}

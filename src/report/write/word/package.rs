//! The parts of an Office Open XML package, and the lists that tie them together.

use std::io::{Cursor, Write};

use quick_xml::escape::escape;
use zip::{CompressionMethod, ZipWriter, write::SimpleFileOptions};

use super::xml::{DECLARATION, RELATIONSHIPS};
use crate::report::{PROGRAM, document::Cover};

const PACKAGE: &str = "http://schemas.openxmlformats.org/package/2006";
const MEDIA_TYPES: [(&str, &str); 7] = [
    ("png", "image/png"),
    ("jpeg", "image/jpeg"),
    ("jpg", "image/jpeg"),
    ("gif", "image/gif"),
    ("svg", "image/svg+xml"),
    ("emf", "image/x-emf"),
    ("wmf", "image/x-wmf"),
];

/// A link from one part to another.
#[derive(Clone)]
pub struct Relationship {
    pub id: String,
    pub kind: String,
    pub target: String,
    pub is_external: bool,
}

impl Relationship {
    fn new(id: &str, kind: &str, target: String) -> Self {
        Self {
            id: id.into(),
            kind: format!("{RELATIONSHIPS}/{kind}"),
            target,
            is_external: false,
        }
    }

    pub fn is(&self, kind: &str) -> bool {
        self.kind
            .strip_prefix(RELATIONSHIPS)
            .and_then(|rest| rest.strip_prefix('/'))
            == Some(kind)
    }
}

/// One file inside the archive.
struct Part {
    /// Also the id by which the document refers to it.
    name: String,
    kind: &'static str,
    xml: String,
    links: Vec<Relationship>,
}

/// Its first part is the document.
pub struct Package {
    parts: Vec<Part>,
    media: Vec<(String, Vec<u8>)>,
}

impl Package {
    pub fn new(document: String) -> Self {
        let main = Part {
            name: "document".into(),
            kind: "document.main",
            xml: document,
            links: Vec::new(),
        };
        Self {
            parts: vec![main],
            media: Vec::new(),
        }
    }

    pub fn media_type(extension: &str) -> Option<&'static str> {
        MEDIA_TYPES
            .iter()
            .find(|(known, _)| *known == extension)
            .map(|(_, kind)| *kind)
    }

    pub fn add(&mut self, name: &str, kind: &'static str, xml: String) {
        self.parts[0]
            .links
            .push(Relationship::new(name, kind, format!("{name}.xml")));
        self.parts.push(Part {
            name: name.into(),
            kind,
            xml,
            links: Vec::new(),
        });
    }

    pub fn add_theme(&mut self, xml: String) {
        self.add("theme", "theme", xml);
    }

    /// Gives its name, as a relationship's target.
    pub fn add_media(&mut self, bytes: Vec<u8>, extension: &str) -> String {
        let name = format!("media/picture{}.{extension}", self.media.len() + 1);
        self.media.push((name.clone(), bytes));
        name
    }

    /// The document knows them as `picture1` and onwards.
    pub fn add_picture(&mut self, bytes: Vec<u8>, extension: &str) {
        let target = self.add_media(bytes, extension);
        self.parts[0].links.push(Relationship::new(
            &format!("picture{}", self.media.len()),
            "image",
            target,
        ));
    }

    pub fn text_of(&self, name: &str) -> &str {
        self.parts
            .iter()
            .find(|part| part.name == name)
            .map_or("", |part| &part.xml)
    }

    pub fn replace(&mut self, name: &str, xml: String) {
        for part in self.parts.iter_mut().filter(|part| part.name == name) {
            part.xml.clone_from(&xml);
        }
    }

    pub fn replace_all_of_kind(&mut self, kind: &str, xml: &str, links: &[Relationship]) {
        for part in self.parts.iter_mut().filter(|part| part.kind == kind) {
            xml.clone_into(&mut part.xml);
            part.links = links.to_vec();
        }
    }

    /// For markup with quotes in it, which nobody's text can be mistaken for, since that has its quotes escaped.
    pub fn replace_everywhere(&mut self, old: &str, new: &str) {
        for part in &mut self.parts {
            part.xml = part.xml.replace(old, new);
        }
    }

    pub fn zipped(&self, cover: &Cover) -> zip::result::ZipResult<Vec<u8>> {
        let properties = Relationship {
            kind: format!("{PACKAGE}/relationships/metadata/core-properties"),
            ..Relationship::new("core", "", "docProps/core.xml".into())
        };
        let roots = [
            Relationship::new("document", "officeDocument", "word/document.xml".into()),
            properties,
        ];
        let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
        let options = SimpleFileOptions::default()
            .compression_method(CompressionMethod::Deflated)
            .last_modified_time(zip::DateTime::default());
        let mut write = |name: &str, bytes: &[u8]| -> zip::result::ZipResult<()> {
            zip.start_file(name, options)?;
            Ok(zip.write_all(bytes)?)
        };
        write("[Content_Types].xml", self.content_types().as_bytes())?;
        write("_rels/.rels", relationships(&roots).as_bytes())?;
        write("docProps/core.xml", core_properties(cover).as_bytes())?;
        for part in &self.parts {
            write(&format!("word/{}.xml", part.name), part.xml.as_bytes())?;
            if !part.links.is_empty() {
                write(
                    &format!("word/_rels/{}.xml.rels", part.name),
                    relationships(&part.links).as_bytes(),
                )?;
            }
        }
        for (name, bytes) in &self.media {
            write(&format!("word/{name}"), bytes)?;
        }
        Ok(zip.finish()?.into_inner())
    }

    fn content_types(&self) -> String {
        let entry = |part: &Part| {
            let family = if part.kind == "theme" {
                ""
            } else {
                "wordprocessingml."
            };
            format!(
                r#"<Override PartName="/word/{}.xml" ContentType="application/vnd.openxmlformats-officedocument.{family}{}+xml"/>"#,
                part.name, part.kind
            )
        };
        let entries: String = self.parts.iter().map(entry).collect();
        let media = MEDIA_TYPES
            .map(|(extension, kind)| {
                format!(r#"<Default Extension="{extension}" ContentType="{kind}"/>"#)
            })
            .concat();
        format!(
            r#"{DECLARATION}<Types xmlns="{PACKAGE}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>{media}<Override PartName="/docProps/core.xml" ContentType="application/vnd.openxmlformats-package.core-properties+xml"/>{entries}</Types>"#
        )
    }
}

fn relationships(all: &[Relationship]) -> String {
    let entry = |one: &Relationship| {
        let [id, kind, target] = [&one.id, &one.kind, &one.target].map(escape);
        let mode = if one.is_external {
            r#" TargetMode="External""#
        } else {
            ""
        };
        format!(r#"<Relationship Id="{id}" Type="{kind}" Target="{target}"{mode}/>"#)
    };
    let entries: String = all.iter().map(entry).collect();
    format!(
        r#"{DECLARATION}<Relationships xmlns="{PACKAGE}/relationships">{entries}</Relationships>"#
    )
}

fn core_properties(cover: &Cover) -> String {
    let title = escape(&cover.title);
    let authors = escape(if cover.authors.is_empty() {
        PROGRAM
    } else {
        &cover.authors
    });
    format!(
        r#"{DECLARATION}<cp:coreProperties xmlns:cp="{PACKAGE}/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>{title}</dc:title><dc:creator>{authors}</dc:creator></cp:coreProperties>"#
    )
}

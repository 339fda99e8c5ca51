//! Takes the styles, the header and the footer of a company's own Word file.

use std::io::{Cursor, Read};

use quick_xml::escape::escape;
use roxmltree::{Document, Node};
use zip::ZipArchive;

use super::{
    package::{Package, Relationship},
    xml::RELATIONSHIPS,
};

const WORD: &str = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
/// Ours: no part of a template is anywhere near this large.
const LARGEST_PART: u64 = 20_000_000;

/// Why the company's Word file cannot be used.
#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("it is no Word file. Save it as .docx")]
    NotWord(#[from] zip::result::ZipError),
    #[error("it is damaged: {0}")]
    Unreadable(#[from] std::io::Error),
    #[error("it is damaged: {0}")]
    BadXml(#[from] roxmltree::Error),
    #[error("it is not saved in Word's usual format. Save it as a plain Word Document")]
    UnusualFormat,
    #[error("its header or footer holds an object that is no picture. Take that out")]
    UnusualObject,
}

/// The company's Word file, opened.
pub struct CompanyFile<'a>(ZipArchive<Cursor<&'a [u8]>>);

fn children<'a>(node: Node<'a, 'a>, name: &'a str) -> impl Iterator<Item = Node<'a, 'a>> {
    node.descendants()
        .filter(move |node| node.has_tag_name((WORD, name)))
}

/// A style's id and its name. Word translates the id, so styles are matched by name.
fn identity<'a>(style: Node<'a, 'a>) -> Option<(&'a str, String)> {
    let name = children(style, "name").next()?.attribute((WORD, "val"))?;
    Some((style.attribute((WORD, "styleId"))?, name.to_lowercase()))
}

/// Their lists are not taken along, so no paragraph may refer to one.
fn without_lists(xml: &str) -> Result<String, Error> {
    let mut kept = xml.to_owned();
    let document = Document::parse(xml)?;
    let lists: Vec<Node> = children(document.root(), "numPr").collect();
    for list in lists.iter().rev() {
        kept.replace_range(list.range(), "");
    }
    Ok(kept)
}

fn with_at_the_end(xml: &str, root: &str, addition: &str) -> Result<String, Error> {
    let (start, end) = xml.split_at(
        xml.rfind(&format!("</w:{root}>"))
            .ok_or(Error::UnusualFormat)?,
    );
    Ok([start, addition, end].concat())
}

impl<'a> CompanyFile<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, Error> {
        Ok(Self(ZipArchive::new(Cursor::new(bytes))?))
    }

    fn bytes(&mut self, target: &str) -> Result<Vec<u8>, Error> {
        let name = target
            .strip_prefix('/')
            .map_or_else(|| format!("word/{target}"), str::to_owned);
        let mut bytes: Vec<u8> = Vec::new();
        self.0
            .by_name(&name)?
            .take(LARGEST_PART)
            .read_to_end(&mut bytes)?;
        Ok(bytes)
    }

    fn text(&mut self, target: &str) -> Result<String, Error> {
        let text = String::from_utf8(self.bytes(target)?).map_err(|_| Error::UnusualFormat)?;
        Ok(text.trim_start_matches('\u{feff}').to_owned())
    }

    fn relationships(&mut self, part: &str) -> Result<Vec<Relationship>, Error> {
        let Ok(xml) = self.text(&format!(
            "_rels/{}.rels",
            part.rsplit('/').next().unwrap_or(part)
        )) else {
            return Ok(Vec::new());
        };
        let read = |node: Node| {
            Some(Relationship {
                id: node.attribute("Id")?.into(),
                kind: node.attribute("Type")?.into(),
                target: node.attribute("Target")?.into(),
                is_external: node.attribute("TargetMode") == Some("External"),
            })
        };
        Ok(Document::parse(&xml)?
            .descendants()
            .filter_map(read)
            .collect())
    }

    /// Theirs, with those of ours that they lack. Our other parts then use their ids.
    pub fn lend_styles(&mut self, package: &mut Package) -> Result<(), Error> {
        let theirs = without_lists(&self.text("styles.xml")?)?;
        let ours = package.text_of("styles").to_owned();
        let their_document = Document::parse(&theirs)?;
        let known: Vec<(&str, String)> = children(their_document.root(), "style")
            .filter_map(identity)
            .collect();
        let our_document = Document::parse(&ours)?;
        let mut lacking = String::new();
        let mut renamed: Vec<(&str, &str)> = Vec::new();
        for (style, (id, name)) in
            children(our_document.root(), "style").filter_map(|one| Some((one, identity(one)?)))
        {
            match known
                .iter()
                .find(|one| one.1 == name)
                .or_else(|| known.iter().find(|one| one.0 == id))
            {
                Some((their_id, _)) => renamed.push((id, their_id)),
                None => lacking += &ours[style.range()],
            }
        }
        package.replace("styles", with_at_the_end(&theirs, "styles", &lacking)?);
        for (ours, theirs) in renamed.into_iter().filter(|(ours, theirs)| ours != theirs) {
            for element in ["pStyle", "rStyle", "basedOn", "next"] {
                let named = |id: &str| format!(r#"<w:{element} w:val="{}"/>"#, escape(id));
                package.replace_everywhere(&named(ours), &named(theirs));
            }
        }
        // Their styles may name a font or colour only by its place in the theme.
        let theme = self
            .relationships("document.xml")?
            .into_iter()
            .find(|one| one.is("theme"));
        if let Some(theme) = theme {
            package.add_theme(self.text(&theme.target)?);
        }
        Ok(())
    }

    /// `kind` is `header` or `footer`, and `ours` a paragraph that is added so that a draft is still marked as one.
    pub fn lend_margin(
        &mut self,
        package: &mut Package,
        kind: &str,
        ours: &str,
    ) -> Result<(), Error> {
        let main = self.text("document.xml")?;
        let document = Document::parse(&main)?;
        let name = format!("{kind}Reference");
        let references = children(document.root(), &name)
            .filter(|one| one.attribute((WORD, "type")) == Some("default"));
        let wanted = references
            .last()
            .and_then(|one| one.attribute((RELATIONSHIPS, "id")));
        let Some(part) = self
            .relationships("document.xml")?
            .into_iter()
            .find(|one| Some(&*one.id) == wanted)
        else {
            return Ok(());
        };
        let root = if kind == "header" { "hdr" } else { "ftr" };
        let xml = with_at_the_end(&without_lists(&self.text(&part.target)?)?, root, ours)?;
        let mut links = self.relationships(&part.target)?;
        for link in links.iter_mut().filter(|link| !link.is_external) {
            let extension = link
                .target
                .rsplit('.')
                .next()
                .unwrap_or_default()
                .to_lowercase();
            let is_a_picture = link.is("image") && Package::media_type(&extension).is_some();
            let bytes = is_a_picture
                .then(|| self.bytes(&link.target))
                .ok_or(Error::UnusualObject)??;
            link.target = package.add_media(bytes, &extension);
        }
        package.replace_all_of_kind(kind, &xml, &links);
        Ok(())
    }
}

//! The styles and automatic numbers of a Word file, which its paragraphs only refer to.

use rustc_hash::FxHashMap;

use super::{
    hierarchy::Marker,
    number::Number,
    package::{Element, attribute, child, children, setting},
};

const LEVELS: usize = 9;

/// A document's styles, by id.
pub struct Styles<'a>(FxHashMap<&'a str, Element<'a>>);

impl<'a> Styles<'a> {
    pub fn of(root: Element<'a>) -> Self {
        Self(
            children(root, "style")
                .filter_map(|style| Some((attribute(style, "styleId")?, style)))
                .collect(),
        )
    }

    /// The style of this id, and those that it is based on.
    fn lineage(&self, id: Option<&str>) -> impl Iterator<Item = Element<'a>> {
        let first = id.and_then(|id| self.0.get(id)).copied();
        // A damaged file may base a style on itself.
        std::iter::successors(first, |style| {
            self.0.get(setting(*style, "basedOn")?).copied()
        })
        .take(20)
    }

    /// The properties of a paragraph or a run: its own first, then those of its styles.
    pub fn properties(&self, element: Element<'a>) -> Vec<Element<'a>> {
        let (properties, style) = if element.tag_name().name() == "p" {
            ("pPr", "pStyle")
        } else {
            ("rPr", "rStyle")
        };
        let own = child(element, properties);
        let inherited = self
            .lineage(own.and_then(|own| setting(own, style)))
            .filter_map(|style| child(style, properties));
        own.into_iter().chain(inherited).collect()
    }

    /// Of a built-in style it is English in every language.
    pub fn name(&self, paragraph: Element<'a>) -> String {
        let id = child(paragraph, "pPr").and_then(|own| setting(own, "pStyle"));
        self.lineage(id)
            .next()
            .and_then(|style| setting(style, "name"))
            .or(id)
            .unwrap_or_default()
            .to_lowercase()
    }
}

/// A paragraph's place in an automatic list.
pub struct Item {
    pub marker: Marker,
    pub number: Option<Number>,
    pub level: usize,
    /// In twentieths of a point.
    pub indent: Option<usize>,
}

/// A document's automatic lists, and how far each has counted.
pub struct Lists<'a> {
    root: Element<'a>,
    /// By abstract list, since the lists that share one count on from each other.
    counters: FxHashMap<&'a str, [Option<u32>; LEVELS]>,
    begun: Vec<(&'a str, usize)>,
}

pub fn indent_of(properties: Element) -> Option<usize> {
    let indent = child(properties, "ind")?;
    attribute(indent, "left")
        .or(attribute(indent, "start"))?
        .parse()
        .ok()
}

fn with<'a>(
    parent: Element<'a>,
    name: &'static str,
    key: &str,
    value: &str,
) -> Option<Element<'a>> {
    children(parent, name).find(|one| attribute(*one, key) == Some(value))
}

impl<'a> Lists<'a> {
    pub fn of(root: Element<'a>) -> Self {
        Self {
            root,
            counters: FxHashMap::default(),
            begun: Vec::new(),
        }
    }

    /// Counts the paragraph, so call it once for each.
    pub fn next(&mut self, properties: &[Element<'a>]) -> Option<Item> {
        let references = || properties.iter().filter_map(|one| child(*one, "numPr"));
        let id = references().find_map(|reference| setting(reference, "numId"))?;
        let list = with(self.root, "num", "numId", id)?;
        let definition = self.definition(list)?;
        let style = properties.first().and_then(|own| setting(*own, "pStyle"));
        let by_style = || {
            children(definition, "lvl")
                .find(|level| style.is_some() && setting(*level, "pStyle") == style)
                .and_then(|level| attribute(level, "ilvl"))
        };
        let level = references()
            .find_map(|reference| setting(reference, "ilvl"))
            .or_else(by_style)
            .unwrap_or("0");
        let changes = with(list, "lvlOverride", "ilvl", level);
        let format = changes
            .and_then(|changes| child(changes, "lvl"))
            .or(with(definition, "lvl", "ilvl", level))?;
        let level = level
            .parse::<usize>()
            .ok()
            .filter(|level| *level < LEVELS)?;

        let counters = self
            .counters
            .entry(attribute(definition, "abstractNumId")?)
            .or_default();
        let restart = changes
            .and_then(|changes| setting(changes, "startOverride"))
            .filter(|_| !self.begun.contains(&(id, level)));
        if restart.is_some() {
            self.begun.push((id, level));
            counters[level] = None;
        }
        let start = restart
            .or(setting(format, "start"))
            .and_then(|start| start.parse().ok())
            .unwrap_or(1);
        counters[level] = Some(counters[level].map_or(start, |last| last.saturating_add(1)));
        counters[level + 1..].fill(None);

        let shown = setting(format, "lvlText").unwrap_or_default();
        let parts = (0..=level).filter(|above| shown.contains(&format!("%{}", above + 1)));
        let number: Number = parts.map(|above| counters[above].unwrap_or(1)).collect();
        let marker = match setting(format, "numFmt").unwrap_or("decimal") {
            "none" => return None,
            "lowerLetter" | "upperLetter" if number.len() == 1 => Marker::Letter,
            "lowerRoman" | "upperRoman" if number.len() == 1 => Marker::Roman,
            _ if number.is_empty() => Marker::Bullet(level),
            _ => Marker::Number,
        };
        Some(Item {
            marker,
            number: (marker == Marker::Number).then_some(number),
            level,
            indent: child(format, "pPr").and_then(indent_of),
        })
    }

    fn definition(&self, list: Element<'a>) -> Option<Element<'a>> {
        let own = with(
            self.root,
            "abstractNum",
            "abstractNumId",
            setting(list, "abstractNumId")?,
        )?;
        let Some(style) = setting(own, "numStyleLink") else {
            return Some(own);
        };
        children(self.root, "abstractNum").find(|other| setting(*other, "styleLink") == Some(style))
    }
}

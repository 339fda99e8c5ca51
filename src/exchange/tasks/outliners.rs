//! The files of outliners (OPML) and of mind maps (FreeMind, Freeplane).

use super::{
    document::{Document, Line},
    error::ReadError,
    hierarchy::Marker,
    number::Number,
    package::{self, Element, attribute, child, children, descendants},
};

pub fn is_one(text: &str) -> bool {
    let mut reader = quick_xml::Reader::from_str(text.trim_start());
    loop {
        use quick_xml::events::Event;
        match reader.read_event() {
            Ok(Event::Start(root) | Event::Empty(root)) => {
                return ["opml", "map"].contains(&root.local_name().as_ref());
            }
            Ok(Event::Text(text)) if !text.trim().is_empty() => return false,
            Ok(Event::Eof) | Err(_) => return false,
            Ok(_) => {}
        }
    }
}

pub fn read(text: &str) -> Result<Document, ReadError> {
    // FreeMind writes this entity of HTML, which XML does not have.
    let text = text.trim_start().replace("&nbsp;", "&#160;");
    let xml = package::parse(&text).map_err(ReadError::Outline)?;
    let root = xml.root_element();
    let is_map = root.has_tag_name("map");
    let mut document = Document::default();
    let title = child(root, "head")
        .and_then(|head| child(head, "title"))
        .map(words)
        .filter(|title| !title.is_empty());
    document.lines.extend(title.map(|text| Line {
        text,
        number: Some(Number::new()),
        ..Line::default()
    }));
    for (place, node) in (1..).zip(descendants(root, if is_map { "node" } else { "outline" })) {
        let depth = node
            .ancestors()
            .skip(1)
            .filter(|above| above.tag_name() == node.tag_name())
            .take(100)
            .count();
        let (title, notes) = if is_map {
            of_map_node(node)
        } else {
            of_outline(node)
        };
        let is_goal = is_map && depth == 0 && child(node, "node").is_some();
        let text = "  ".repeat(depth) + title.trim();
        document.lines.push(Line {
            place,
            text,
            marker: Some(Marker::Bullet(0)),
            number: is_goal.then(Number::new),
            is_prose: false,
            notes: notes.join("\n"),
        });
    }
    document.unit = super::hierarchy::Unit::Item;
    Ok(document)
}

fn of_outline(node: Element) -> (String, Vec<String>) {
    const OF_THE_PROGRAM: [&str; 7] = [
        "text",
        "type",
        "created",
        "isComment",
        "isBreakpoint",
        "_complete",
        "_status",
    ];
    let title = attribute(node, "text")
        .or(attribute(node, "title"))
        .unwrap_or_default();
    let columns = node
        .attributes()
        .filter(|one| !OF_THE_PROGRAM.contains(&one.name()) && one.value() != title);
    let note = |one: roxmltree::Attribute| {
        if one.name() == "_note" {
            one.value().into()
        } else {
            format!("{}: {}", one.name(), one.value())
        }
    };
    (title.into(), columns.map(note).collect())
}

fn of_map_node(node: Element) -> (String, Vec<String>) {
    let (titles, notes): (Vec<Element>, Vec<Element>) = children(node, "richcontent")
        .partition(|content| attribute(*content, "TYPE") == Some("NODE"));
    let title = attribute(node, "TEXT")
        .map(str::to_owned)
        .or(titles.into_iter().next().map(words));
    let pair = |one: Element| {
        Some(format!(
            "{}: {}",
            attribute(one, "NAME")?,
            attribute(one, "VALUE")?
        ))
    };
    (
        title.unwrap_or_default(),
        notes
            .into_iter()
            .map(words)
            .chain(children(node, "attribute").filter_map(pair))
            .collect(),
    )
}

fn words(element: Element) -> String {
    let piece = |node: Element<'_>| -> String {
        if node.is_text() {
            node.text().unwrap_or_default().into()
        } else if ["p", "br", "li"].contains(&node.tag_name().name()) {
            " ".into()
        } else {
            String::new()
        }
    };
    let text: String = element.descendants().map(piece).collect();
    text.split_whitespace().collect::<Vec<&str>>().join(" ")
}

//! The small pieces of WordprocessingML. Word insists on the schema's order of elements.

use quick_xml::escape::escape;

use crate::report::text::{Anchor, Role, Text};

pub const RELATIONSHIPS: &str =
    "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
pub const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
pub const TAB: &str = "<w:r><w:tab/></w:r>";
pub const FIELD_END: &str = r#"<w:r><w:fldChar w:fldCharType="end"/></w:r>"#;
pub const KEEP_NEXT: &str = "<w:keepNext/>";

/// A whole part, inside its root element.
pub fn part(root: &str, content: &str) -> String {
    format!(
        r#"{DECLARATION}<w:{root} xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:r="{RELATIONSHIPS}" xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing">{content}</w:{root}>"#
    )
}

/// Word measures in twentieths of a point.
pub fn twips(points: f32) -> i32 {
    (points * 20.0).round() as i32
}

pub fn paragraph(style: &str, properties: &str, runs: &str) -> String {
    format!(r#"<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{runs}</w:p>"#)
}

pub fn run(text: &str) -> String {
    styled_run("", text)
}

pub fn styled_run(properties: &str, text: &str) -> String {
    let text = escape(text).replace('\n', r#"</w:t><w:br/><w:t xml:space="preserve">"#);
    let properties = if properties.is_empty() {
        String::new()
    } else {
        format!("<w:rPr>{properties}</w:rPr>")
    };
    format!(r#"<w:r>{properties}<w:t xml:space="preserve">{text}</w:t></w:r>"#)
}

pub fn runs(text: &Text) -> String {
    let spans = text.spans().iter().map(|span| {
        let bold = if span.bold { "<w:b/>" } else { "" };
        match &span.link {
            Some(to) if span.role == Role::Reference => {
                field_start(&format!(r"REF {} \h \* MERGEFORMAT", to.as_str()))
                    + &styled_run(bold, &span.text)
                    + FIELD_END
            }
            Some(to) => link(
                to,
                &styled_run(
                    &format!(r#"<w:rStyle w:val="Hyperlink"/>{bold}"#),
                    &span.text,
                ),
            ),
            None => styled_run(bold, &span.text),
        }
    });
    spans.collect()
}

pub fn link(to: &Anchor, runs: &str) -> String {
    format!(
        r#"<w:hyperlink w:anchor="{}">{runs}</w:hyperlink>"#,
        to.as_str()
    )
}

pub fn bookmark(anchor: &Anchor, runs: &str) -> String {
    let name = anchor.as_str();
    // A finished document numbers its anchors, so the number is unique too.
    let id = name.trim_start_matches(char::is_alphabetic);
    format!(r#"<w:bookmarkStart w:id="{id}" w:name="{name}"/>{runs}<w:bookmarkEnd w:id="{id}"/>"#)
}

pub fn field_start(instruction: &str) -> String {
    format!(
        r#"<w:r><w:fldChar w:fldCharType="begin"/></w:r><w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r><w:r><w:fldChar w:fldCharType="separate"/></w:r>"#
    )
}

/// A field with the value that it shows until it is updated.
pub fn field(instruction: &str, value: usize) -> String {
    field_start(instruction) + &run(&value.to_string()) + FIELD_END
}

/// "Table 3. Title", with a number that Word keeps in sequence.
pub fn caption(
    kind: &str,
    number: usize,
    first_part: bool,
    anchor: Option<&Anchor>,
    title: &str,
) -> String {
    let repeat = if first_part { "" } else { r"\c " };
    let number = field(&format!(r"SEQ {kind} {repeat}\* ARABIC"), number);
    let name = run(&format!("{kind} ")) + &number;
    anchor
        .filter(|_| first_part)
        .map_or(name.clone(), |anchor| bookmark(anchor, &name))
        + &run(&format!(". {title}"))
}

pub fn shading(colour: impl std::fmt::Display) -> String {
    format!(r#"<w:shd w:val="clear" w:color="auto" w:fill="{colour}"/>"#)
}

/// One side of a border; its width is in points.
pub fn border(side: &str, width: f32, space: u8, colour: impl std::fmt::Display) -> String {
    format!(
        r#"<w:{side} w:val="single" w:sz="{}" w:space="{space}" w:color="{colour}"/>"#,
        (width * 8.0) as u32
    )
}

pub fn right_tab(at: f32, leader: &str) -> String {
    format!(
        r#"<w:tab w:val="right" w:leader="{leader}" w:pos="{}"/>"#,
        twips(at)
    )
}

//! Named styles and numbering, so that a client can restyle and extend the report in Word.

use super::xml::{KEEP_NEXT, border, part, right_tab, shading, twips};
use crate::report::{
    document::{Heading, Tone},
    look::{BULLET_INDENT, CELL_PADDING, Colour, GAP, Paper, Style, heading_indent},
};

/// The automatic lists that the report uses.
#[derive(Clone, Copy)]
pub enum List {
    Chapters = 1,
    Bullets,
    Appendices,
}

/// A paragraph's place in a list; the first level is 0.
pub fn numbered(level: u8, list: List) -> String {
    format!(
        r#"<w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="{}"/></w:numPr>"#,
        list as u8
    )
}

pub fn styles() -> String {
    let mut out = format!(
        r#"<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial"/><w:sz w:val="19"/><w:lang w:val="en-GB"/></w:rPr></w:rPrDefault></w:docDefaults><w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/><w:pPr><w:widowControl/></w:pPr></w:style><w:style w:type="character" w:styleId="Hyperlink"><w:name w:val="Hyperlink"/><w:rPr><w:color w:val="{}"/></w:rPr></w:style>"#,
        Colour::BLUE
    );
    let plain = [
        ("BodyText", "Body Text", Style::BODY),
        ("SmallPrint", "Small Print", Style::SMALL),
        ("TableText", "Table Text", Style::CELL),
        (
            "TableHeading",
            "Table Heading",
            Style::CELL.coloured(Colour::WHITE),
        ),
        ("FigureCaption", "Figure Caption", Style::FIGURE_CAPTION),
        ("Title", "Title", Style::TITLE),
        ("Subtitle", "Subtitle", Style::SUBTITLE),
        ("Footer", "footer", Style::SMALL),
    ];
    out.extend(plain.map(|(id, name, look)| Named::new(id, name, look).xml()));
    out.extend(special().iter().map(Named::xml));
    out.extend((1..=Heading::MINOR).map(|level| heading(level).xml()));
    out += &format!(
        r#"<w:style w:type="paragraph" w:styleId="Figure"><w:name w:val="Figure"/><w:basedOn w:val="Normal"/><w:pPr>{KEEP_NEXT}<w:spacing w:before="{}"/></w:pPr></w:style>"#,
        twips(GAP)
    );
    part("styles", &(out + &table()))
}

/// A paragraph style, with the properties that the schema puts before and after its spacing.
struct Named {
    id: String,
    name: String,
    look: Style,
    after: f32,
    early: String,
    late: String,
}

impl Named {
    fn new(id: &str, name: &str, look: Style) -> Self {
        let (early, late) = Default::default();
        Self {
            id: id.into(),
            name: name.into(),
            look,
            after: 0.0,
            early,
            late,
        }
    }

    fn with(self, early: impl Into<String>, late: impl Into<String>) -> Self {
        Self {
            early: early.into(),
            late: late.into(),
            ..self
        }
    }

    fn xml(&self) -> String {
        let Self {
            id,
            name,
            look,
            early,
            late,
            ..
        } = self;
        let [before, after, line] = [look.before, self.after, look.leading].map(twips);
        let bold = if look.bold { "<w:b/>" } else { "" };
        let next = if id.starts_with("Heading") {
            r#"<w:next w:val="BodyText"/>"#
        } else {
            ""
        };
        format!(
            r#"<w:style w:type="paragraph" w:styleId="{id}"><w:name w:val="{name}"/><w:basedOn w:val="Normal"/>{next}<w:qFormat/><w:pPr>{early}<w:spacing w:before="{before}" w:after="{after}" w:line="{line}" w:lineRule="exact"/>{late}</w:pPr><w:rPr>{bold}<w:color w:val="{}"/><w:sz w:val="{}"/></w:rPr></w:style>"#,
            look.colour,
            (look.size * 2.0) as u32
        )
    }
}

fn special() -> Vec<Named> {
    let entry = |level: u8, look| {
        let indent = twips(heading_indent(1));
        let end = right_tab(Paper::Portrait.text_width(), "dot");
        Named::new(&format!("TOC{level}"), &format!("toc {level}"), look).with(
            format!(r#"<w:tabs><w:tab w:val="left" w:pos="{indent}"/>{end}</w:tabs>"#),
            format!(r#"<w:ind w:left="{indent}" w:hanging="{indent}"/>"#),
        )
    };
    let callout = |id, tone: Tone| {
        let (bar, ground) = tone.colours();
        let sides = [
            ("top", 0.5, 4, ground),
            ("left", 3.0, 8, bar),
            ("bottom", 0.5, 4, ground),
            ("right", 0.5, 7, ground),
        ];
        let sides = sides
            .map(|(side, width, space, colour)| border(side, width, space, colour))
            .concat();
        Named::new(
            id,
            id,
            Style {
                before: GAP,
                ..Style::BODY
            },
        )
        .with(
            format!("<w:keepLines/><w:pBdr>{sides}</w:pBdr>{}", shading(ground)),
            r#"<w:ind w:left="220" w:right="160"/>"#,
        )
    };
    let rule = format!(
        "<w:pBdr>{}</w:pBdr>",
        border("bottom", 0.5, 3, Colour::RULE)
    );
    let thin = |leading| Style {
        size: 1.0,
        leading,
        ..Style::CELL
    };
    vec![
        entry(1, Style::CHAPTER_ENTRY),
        entry(2, Style::SECTION_ENTRY),
        callout("Result", Tone::Result),
        callout("Warning", Tone::Warning),
        Named::new(
            "Header",
            "header",
            Style {
                before: 0.0,
                ..Style::SMALL
            },
        )
        .with(rule, ""),
        Named::new("TableGap", "Table Gap", thin(GAP)).with(KEEP_NEXT, ""),
        Named::new("SectionEnd", "Section End", thin(1.0)),
        Named::new("ListBullet", "List Bullet", Style::ITEM).with(numbered(0, List::Bullets), ""),
        Named {
            after: CELL_PADDING.1,
            ..Named::new("Caption", "caption", Style::CAPTION).with(KEEP_NEXT, "")
        },
        Named {
            after: 4.0,
            ..Named::new("TOCHeading", "TOC Heading", Style::heading(1)).with(chapter_rule(), "")
        },
    ]
}

fn chapter_rule() -> String {
    format!(
        "<w:pBdr>{}</w:pBdr>",
        border("bottom", 1.0, 3, Colour::NAVY)
    )
}

fn heading(level: u8) -> Named {
    let numbering = numbered(level - 1, List::Chapters);
    let (early, after) = match level {
        1 => (format!("{numbering}{}", chapter_rule()), 4.0),
        Heading::MINOR => (String::new(), 0.0),
        _ => (numbering, 0.0),
    };
    let named = Named::new(
        &format!("Heading{level}"),
        &format!("heading {level}"),
        Style::heading(level),
    );
    let outline = format!(r#"<w:outlineLvl w:val="{}"/>"#, level - 1);
    Named {
        after,
        ..named.with(format!("{KEEP_NEXT}<w:keepLines/>{early}"), outline)
    }
}

fn table() -> String {
    let rules = ["bottom", "insideH"]
        .map(|side| border(side, 0.5, 0, Colour::RULE))
        .concat();
    let (beside, above) = CELL_PADDING;
    let padding = [
        ("top", above),
        ("left", beside),
        ("bottom", above),
        ("right", beside),
    ]
    .map(|(side, width)| format!(r#"<w:{side} w:w="{}" w:type="dxa"/>"#, twips(width)))
    .concat();
    format!(
        r#"<w:style w:type="table" w:styleId="ReportTable"><w:name w:val="Report Table"/><w:tblPr><w:tblBorders>{rules}</w:tblBorders><w:tblCellMar>{padding}</w:tblCellMar></w:tblPr></w:style>"#
    )
}

pub fn numbering() -> String {
    let level = |index: u8, format: &str, style: &str, text: &str, indent: f32| {
        let style = if style.is_empty() {
            String::new()
        } else {
            format!(r#"<w:pStyle w:val="{style}"/>"#)
        };
        format!(
            r#"<w:lvl w:ilvl="{index}"><w:start w:val="1"/><w:numFmt w:val="{format}"/>{style}<w:lvlText w:val="{text}"/><w:lvlJc w:val="left"/><w:pPr><w:ind w:left="{0}" w:hanging="{0}"/></w:pPr></w:lvl>"#,
            twips(indent)
        )
    };
    let depths = [(1, "%1"), (2, "%1.%2"), (3, "%1.%2.%3")];
    let appendices = depths.map(|(at, text)| {
        level(
            at - 1,
            if at == 1 { "upperLetter" } else { "decimal" },
            "",
            text,
            heading_indent(at),
        )
    });
    let headings = depths.map(|(at, text)| {
        level(
            at - 1,
            "decimal",
            &format!("Heading{at}"),
            text,
            heading_indent(at),
        )
    });
    let lists = [
        (List::Chapters as u8, headings.concat()),
        (
            List::Bullets as u8,
            level(0, "bullet", "ListBullet", "•", BULLET_INDENT),
        ),
        (List::Appendices as u8, appendices.concat()),
    ];
    let definitions = lists.iter().map(|(id, levels)| {
        format!(
            r#"<w:abstractNum w:abstractNumId="{id}"><w:multiLevelType w:val="multilevel"/>{levels}</w:abstractNum>"#
        )
    });
    let uses = lists
        .iter()
        .map(|(id, _)| format!(r#"<w:num w:numId="{id}"><w:abstractNumId w:val="{id}"/></w:num>"#));
    part("numbering", &definitions.chain(uses).collect::<String>())
}

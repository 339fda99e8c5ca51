//! One HTML file that needs nothing else. It is also well-formed XML.

use quick_xml::escape::escape;

use super::svg;
use crate::report::{
    document::{Block, Document, Tone, caption},
    look::{Align, Colour, Paper},
    table::{Table, TableRow},
    text::{Anchor, Text},
};

pub fn write(document: &Document) -> String {
    let cover = &document.cover;
    let title = escape(&cover.title);
    let (body, front) = match cover.is_handout {
        true => (
            "<body class=\"handout\">",
            format!(
                "<header class=\"small\">{title} <b>{}</b></header>\n",
                escape(&cover.status)
            ),
        ),
        false => ("<body>", front(document)),
    };
    let mut out = format!(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\"/>\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n\
         <meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\"/>\n\
         <title>{title}</title>\n<style>\n{}{}</style>\n</head>\n{body}\n{front}<main>\n",
        variables(&cover.status, cover.colour()),
        include_str!("report.css"),
    );
    for (paper, blocks) in document.runs() {
        out += if paper == Paper::Landscape {
            "<div class=\"wide\">\n"
        } else {
            "<div>\n"
        };
        out.extend(blocks.iter().map(|each| block(each, paper)));
        out += "</div>\n";
    }
    out + &format!(
        "</main>\n<footer>{}</footer>\n</body>\n</html>\n",
        escape(&cover.footer)
    )
}

/// The title and the contents.
fn front(document: &Document) -> String {
    let cover = &document.cover;
    let title = escape(&cover.title);
    let subtitle = escape(&cover.subtitle);
    let details: String = cover
        .blocks
        .iter()
        .chain(&cover.control)
        .map(|each| block(each, Paper::Portrait))
        .collect();
    let logo = document
        .logo
        .as_ref()
        .map(|logo| format!("<p>{}</p>\n", svg::write(logo, "Logo")))
        .unwrap_or_default();
    let mut out = format!(
        "<header>\n{logo}<div class=\"band\"><h1>{title}</h1><p>{subtitle}</p></div>\n{details}</header>\n\
         <nav aria-label=\"Contents\">\n<h2>Contents</h2>\n"
    );
    for heading in document.contents() {
        out += &format!(
            "<a class=\"level{}\" href=\"#{}\"><span>{}</span> {}</a>\n",
            heading.level,
            heading.anchor.as_str(),
            heading.number,
            escape(&heading.title)
        );
    }
    out + "</nav>\n"
}

fn variables(status: &str, main_colour: Colour) -> String {
    let colours = [
        ("ink", Colour::INK),
        ("navy", main_colour),
        ("blue", Colour::BLUE),
        ("sky", Colour::SKY),
        ("mist", Colour::MIST),
        ("grey", Colour::GREY),
        ("rule", Colour::RULE),
        ("amber", Colour::AMBER),
        ("cream", Colour::CREAM),
    ];
    let colours: String = colours
        .iter()
        .map(|(name, colour)| format!("--{name}: #{colour}; "))
        .collect();
    let status: String = status
        .chars()
        .filter(|c| c.is_alphanumeric() || " ,".contains(*c))
        .collect();
    format!(":root {{ {colours}--status: \"{status}\"; }}\n")
}

fn block(block: &Block, paper: Paper) -> String {
    match block {
        Block::Heading(heading) => {
            let tag = heading.level + 1;
            let id = heading.anchor.as_str();
            let class = if heading.starts_page {
                " class=\"page\""
            } else {
                ""
            };
            format!(
                "<h{tag} id=\"{id}\"{class}>{}</h{tag}>\n",
                escape(heading.numbered())
            )
        }
        Block::Paragraph(text) => format!("<p>{}</p>\n", inline(text)),
        Block::Small(text) => format!("<p class=\"small\">{}</p>\n", inline(text)),
        Block::Callout(tone, text) => {
            let class = if *tone == Tone::Warning {
                "callout warning"
            } else {
                "callout"
            };
            format!("<p class=\"{class}\">{}</p>\n", inline(text))
        }
        Block::List(items) => {
            let items: String = items
                .iter()
                .map(|item| format!("<li>{}</li>\n", inline(item)))
                .collect();
            format!("<ul>\n{items}</ul>\n")
        }
        Block::Facts(table) | Block::Table(table) => grid(table, paper),
        Block::Figure(figure) => {
            let part = |(index, diagram)| {
                let title = caption("Figure", figure.number, &figure.part_caption(index))
                    .unwrap_or_default();
                let drawing = svg::write(diagram, &title);
                let id = id_attribute(figure.anchor.as_ref().filter(|_| index == 0));
                format!(
                    "<figure{id}>{drawing}<figcaption>{}</figcaption></figure>\n",
                    escape(&title)
                )
            };
            figure.parts.iter().enumerate().map(part).collect()
        }
    }
}

fn id_attribute(anchor: Option<&Anchor>) -> String {
    anchor
        .map(|anchor| format!(" id=\"{}\"", anchor.as_str()))
        .unwrap_or_default()
}

fn grid(table: &Table, paper: Paper) -> String {
    let row = |row: &TableRow, tag: &str| {
        let class = if row.shaded { " class=\"shaded\"" } else { "" };
        let cells = row.cells.iter().zip(&table.columns).map(|(cell, column)| {
            let class = match column.align {
                Align::Left if column.indent > 0.0 => " class=\"apart\"",
                Align::Left => "",
                Align::Centre => " class=\"centre\"",
                Align::Right => " class=\"right\"",
            };
            format!("<{tag}{class}>{}</{tag}>", inline(cell))
        });
        let room = (row.room > 0)
            .then(|| format!(" style=\"height:{:.1}em\"", 1.3 * row.room as f32 + 0.6));
        let class = class.to_owned() + &room.unwrap_or_default();
        format!(
            "<tr{}{class}>{}</tr>\n",
            id_attribute(row.anchor.as_ref()),
            cells.collect::<String>()
        )
    };
    let mut out = format!(
        "<div class=\"table{}\"{}><table>\n",
        if table.is_form { " form" } else { "" },
        id_attribute(table.anchor.as_ref())
    );
    if let Some(caption) = caption("Table", table.number, &table.caption) {
        out += &format!("<caption>{}</caption>\n", escape(&caption));
    }
    out += "<colgroup>";
    for width in table.widths(paper.text_width()) {
        out += &format!(
            "<col style=\"width:{:.1}%\"/>",
            100.0 * width / paper.text_width()
        );
    }
    out += "</colgroup>\n";
    out.extend(
        table
            .header()
            .map(|header| format!("<thead>{}</thead>\n", row(&header, "th"))),
    );
    out += "<tbody>\n";
    out.extend(table.rows.iter().map(|each| row(each, "td")));
    out + "</tbody>\n</table></div>\n"
}

fn inline(text: &Text) -> String {
    let spans = text.spans().iter().map(|span| {
        let mut html = escape(&span.text).replace('\n', "<br/>");
        if span.bold {
            html = format!("<b>{html}</b>");
        }
        match &span.link {
            Some(anchor) => format!("<a href=\"#{}\">{html}</a>", anchor.as_str()),
            None => html,
        }
    });
    spans.collect()
}

//! Markdown, as CommonMark with GitHub's tables.

use crate::report::{
    document::{Block, Document, caption},
    look::Align,
    table::{Table, TableRow},
    text::{Anchor, Text},
};

pub fn write(document: &Document) -> String {
    let cover = &document.cover;
    let mut parts = vec![format!("# {}", escape(&cover.title))];
    if cover.is_handout {
        if !cover.status.is_empty() {
            parts.push(line(&(&cover.status).into()));
        }
    } else {
        parts.extend(front(document));
    }
    parts.extend(document.blocks().iter().map(block));
    parts.join("\n\n") + "\n"
}

fn front(document: &Document) -> Vec<String> {
    let cover = &document.cover;
    let mut parts = vec![line(&(&cover.subtitle).into())];
    parts.extend(cover.blocks.iter().chain(&cover.control).map(block));
    let entries = document.contents().map(|heading| {
        let indent = "  ".repeat(usize::from(heading.level) - 1);
        format!(
            "{indent}- [{}](#{})",
            escape(&heading.numbered()),
            heading.anchor.as_str()
        )
    });
    parts.extend([
        "## Contents".to_owned(),
        entries.collect::<Vec<_>>().join("\n"),
    ]);
    parts
}

fn block(block: &Block) -> String {
    let titled = |caption: Option<String>, anchor: &Option<Anchor>, body: String| match caption {
        Some(caption) => {
            format!(
                "{}{}\n\n{body}",
                anchor.as_ref().map(target).unwrap_or_default(),
                line(&Text::bold(caption))
            )
        }
        None => body,
    };
    match block {
        Block::Heading(heading) => {
            let marks = "#".repeat(usize::from(heading.level) + 1);
            format!(
                "{}\n\n{marks} {}",
                target(&heading.anchor),
                escape(&heading.numbered())
            )
        }
        Block::Paragraph(text) | Block::Small(text) => line(text),
        Block::Callout(_, text) => format!("> {}", line(text)),
        Block::List(items) => bullets(items.iter().cloned()),
        Block::Facts(table) => bullets(
            table
                .rows
                .iter()
                .map(|row| Text::join(row.cells.clone(), ": ")),
        ),
        Block::Table(table) => titled(
            caption("Table", table.number, &table.caption),
            &table.anchor,
            grid(table),
        ),
        Block::Figure(figure) => {
            let drawing = figure.plain.join("\n");
            let ticks = drawing.split(|c| c != '`').map(str::len).max().unwrap_or(0);
            let fence = "`".repeat(ticks.max(2) + 1);
            let body = format!("{fence}text\n{drawing}\n{fence}");
            titled(
                caption("Figure", figure.number, &figure.caption),
                &figure.anchor,
                body,
            )
        }
    }
}

fn bullets(items: impl Iterator<Item = Text>) -> String {
    items
        .map(|item| format!("- {}", line(&item)))
        .collect::<Vec<_>>()
        .join("\n")
}

fn grid(table: &Table) -> String {
    let join = |cells: Vec<String>| format!("| {} |", cells.join(" | "));
    let body = |row: &TableRow| {
        let mut cells: Vec<String> = row.cells.iter().map(inline).collect();
        if let (Some(anchor), Some(first)) = (&row.anchor, cells.first_mut()) {
            first.insert_str(0, &target(anchor));
        }
        if let Some(last) = cells.last_mut() {
            *last += &"<br>".repeat(row.room);
        }
        join(cells)
    };
    let rule = |align| match align {
        Align::Left => "---".to_owned(),
        Align::Centre => ":-:".to_owned(),
        Align::Right => "--:".to_owned(),
    };
    let mut lines = vec![
        join(
            table
                .columns
                .iter()
                .map(|column| escape(&column.title))
                .collect(),
        ),
        join(
            table
                .columns
                .iter()
                .map(|column| rule(column.align))
                .collect(),
        ),
    ];
    lines.extend(table.rows.iter().map(body));
    lines.join("\n")
}

fn target(anchor: &Anchor) -> String {
    format!("<a id=\"{}\"></a>", anchor.as_str())
}

/// Text at the start of a line, where a dash or a number would begin a list.
fn line(text: &Text) -> String {
    let mut line = inline(text).trim_start().to_owned();
    let digits = line.bytes().take_while(u8::is_ascii_digit).count();
    let marks: &[char] = if digits == 0 {
        &['-', '+', '=']
    } else {
        &['.', ')']
    };
    let after_mark = line[digits..].strip_prefix(marks);
    if after_mark.is_some_and(|rest| digits == 0 || rest.is_empty() || rest.starts_with(' ')) {
        line.insert(digits, '\\');
    }
    line
}

fn inline(text: &Text) -> String {
    let mut out = String::new();
    for (index, span) in text.spans().iter().enumerate() {
        let core = span.text.trim();
        let (before, after) = span.text.split_once(core).unwrap_or_default();
        let mut marked = escape(core);
        if span.bold && !core.is_empty() {
            // Asterisks only count as emphasis at the edge of a word.
            let next = text
                .spans()
                .get(index + 1)
                .and_then(|next| next.text.chars().next());
            let opens = !before.is_empty() || out.is_empty() || out.ends_with([' ', '>']);
            let closes = !after.is_empty() || next.is_none_or(|c| " \n:,.".contains(c));
            marked = if opens && closes {
                format!("**{marked}**")
            } else {
                format!("<b>{marked}</b>")
            };
        }
        if let Some(anchor) = &span.link {
            marked = format!("[{marked}](#{})", anchor.as_str());
        }
        out.extend([escape(before), marked, escape(after)]);
    }
    out
}

fn escape(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for (at, c) in text.char_indices() {
        let starts_address =
            (c == ':' && text[at..].starts_with("://")) || (c == '.' && out.ends_with("www"));
        match c {
            '\n' => out.push_str("<br>"),
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '&' => out.push_str("&amp;"),
            _ if starts_address || "\\`*_[]|~#!$".contains(c) => out.extend(['\\', c]),
            _ => out.push(c),
        }
    }
    out
}

//! What lies over the page: a field being typed into, a picker, or a popup to read.

use super::{
    GUTTER, body,
    canvas::{Canvas, Region, lines_of},
    rows,
};
use crate::{
    model::Session,
    text_layout::text::{clip, width},
    tui::{
        app::{App, Draft, Layer, Popup, Target},
        page::{Layout, Matching, Page, Picker, Tone},
    },
};

/// Draws the layer on top, and the page in the room that is left.
pub fn draw(app: &mut App, page: &Page, canvas: &mut Canvas<'_>, mut region: Region) {
    let session = app.session().clone();
    let lowest = app.layers.len() == 1;
    let mut whole_page = true;
    match app.layers.last_mut() {
        Some(Layer::Popup(popup)) => return draw_popup(canvas, region, popup),
        Some(Layer::Picker(picker)) => {
            let wanted = picker.picks.len().max(2)
                + if picker.has_query() { 3 } else { 1 }
                + detail_lines(picker);
            let tall = picker.matching == Matching::Words || region.height < 10;
            let lines = if tall {
                region.height
            } else {
                wanted.min((region.height * 3 / 4).max(15))
            };
            draw_picker(canvas, region.take_bottom(lines), picker);
            whole_page = false;
        }
        Some(Layer::Draft(draft)) => {
            if !draft.completions.is_empty() {
                draw_completions(canvas, region.take_bottom(1).inset(), draft);
            }
            if draft.line().is_none() && !(lowest && rows::is_inline(page, draft)) {
                draw_draft(canvas, &mut region, &session, draft, true);
                whole_page = draft.row.is_some() && page.layout != Layout::Figure;
            }
            // What was being typed when a note was begun stays in view.
            if let [Layer::Draft(under), _] = &mut app.layers[..]
                && !rows::is_inline(page, under)
            {
                draw_draft(canvas, &mut region, &session, under, false);
            }
        }
        None => {}
    }
    body::draw(app, page, canvas, region, whole_page);
}

fn draw_draft(
    canvas: &mut Canvas<'_>,
    region: &mut Region,
    session: &Session,
    draft: &mut Draft,
    focused: bool,
) {
    draft.editor.cells = region.inset().width.max(1);
    let (least, most) = if focused {
        (
            1 + usize::from(draft.field.is_prose()),
            (region.height / 2).max(2),
        )
    } else {
        (1, 2)
    };
    let lines = draft.editor.layout().lines.len().clamp(least, most);
    rows::editor(
        canvas,
        region.take_bottom(lines).inset(),
        &draft.editor,
        focused,
    );
    let speaker = draft.speaker_shown(session).unwrap_or("none");
    let speaker = draft
        .field
        .speaker
        .as_ref()
        .map(|_| format!(" (speaker: {speaker})"))
        .unwrap_or_default();
    canvas.rule(
        region.take_bottom(1),
        &format!("{}{speaker}", draft.field.name),
    );
}

fn draw_completions(canvas: &mut Canvas<'_>, mut line: Region, draft: &Draft) {
    for (index, completion) in draft
        .completions
        .iter()
        .enumerate()
        .skip(draft.completion.saturating_sub(1))
    {
        let chosen = index == draft.completion;
        let label = if chosen {
            format!("[{}]", clip(&completion.label, 36))
        } else {
            clip(&completion.label, 24)
        };
        canvas.text(
            line.take_left(width(&label) + 1),
            &label,
            if chosen { Tone::Focus } else { Tone::Faint },
        );
    }
}

fn detail_lines(picker: &Picker) -> usize {
    if picker
        .picks
        .iter()
        .take(50)
        .any(|pick| !pick.detail.is_empty())
    {
        5
    } else {
        0
    }
}

/// A long label from just before the first word searched for, so that the match is in view.
fn around_match(label: &str, query: &str, cells: usize) -> String {
    let word = query
        .split_whitespace()
        .next()
        .unwrap_or_default()
        .to_lowercase();
    let starts = label
        .char_indices()
        .filter(|(_, c)| c.is_whitespace())
        .map(|(at, c)| at + c.len_utf8());
    match label
        .to_lowercase()
        .find(&word)
        .filter(|at| at + word.len() + 8 > cells)
    {
        Some(at) => format!(
            "…{}",
            &label[starts
                .take_while(|start| start + cells / 3 <= at)
                .last()
                .unwrap_or(0)..]
        ),
        None => label.to_owned(),
    }
}

fn draw_query(canvas: &mut Canvas<'_>, mut query: Region, picker: &Picker) {
    canvas.right(
        &mut query,
        &format!(
            "{} of {}",
            picker
                .shown
                .iter()
                .filter(|index| **index < picker.picks.len())
                .count(),
            picker.picks.len()
        ),
        Tone::Faint,
    );
    let lead = if picker.invent.is_some() {
        "Find or new: "
    } else {
        "Find: "
    };
    canvas.text(query.take_left(lead.len()), lead, Tone::Faint);
    canvas.text(query, picker.query.text(), Tone::Plain);
    canvas.put_cursor(query, (0, width(picker.query.before_cursor())));
}

fn draw_picker(canvas: &mut Canvas<'_>, mut region: Region, picker: &Picker) {
    canvas.rule(region.take_top(1), &picker.title);
    if picker.has_query() {
        draw_query(canvas, region.take_top(1).inset(), picker);
    }
    let has_keys = picker.picks.iter().any(|pick| pick.key.is_some());
    if region.height > 2 + detail_lines(picker) && detail_lines(picker) > 0 {
        let mut panel = region.take_bottom(detail_lines(picker));
        canvas.rule(panel.take_top(1), "");
        let detail = picker
            .option(picker.cursor)
            .map(|pick| pick.detail)
            .unwrap_or_default();
        canvas.cut_lines(panel.inset(), &lines_of(&detail, panel.inset().width), "");
    }
    if picker.shown.is_empty() {
        let hint = picker.invent.as_ref().map_or(
            "Nothing to choose from yet.",
            |_| "Type a name to add the first.",
        );
        canvas.text(
            region.inset(),
            if picker.picks.is_empty() {
                hint
            } else {
                "Nothing matches."
            },
            Tone::Faint,
        );
    }
    let first = picker.cursor - picker.cursor % region.height.max(1);
    for (line, pick) in
        (first..first + region.height).map_while(|line| Some((line, picker.option(line)?)))
    {
        let mut row = region.take_top(1);
        let chosen = line == picker.cursor;
        canvas.target(row, Target::Pick(line));
        canvas.text(
            row.take_left(GUTTER),
            if chosen { ">" } else { "" },
            Tone::Heading,
        );
        if has_keys {
            canvas.text(
                row.take_left(3),
                &pick.key.map(String::from).unwrap_or_default(),
                Tone::Key,
            );
        }
        row.take_right(1);
        let note = clip(
            &pick.note,
            (row.width / 3).max(row.width.saturating_sub(width(&pick.label) + 8)),
        );
        canvas.right(&mut row, &note, Tone::Faint);
        let label = match (picker.several, pick.marked) {
            (true, marked) => format!("[{}] {}", if marked { 'x' } else { ' ' }, pick.label),
            (false, true) => format!("{} (now)", pick.label),
            _ if picker.matching == Matching::Words => {
                around_match(&pick.label, picker.query.text(), row.width)
            }
            _ => pick.label,
        };
        canvas.text(row, &label, if chosen { Tone::Focus } else { Tone::Plain });
    }
}

fn draw_popup(canvas: &mut Canvas<'_>, mut region: Region, popup: &mut Popup) {
    let mut title = region.take_top(1).inset();
    let text = region.inset();
    let lines = lines_of(&popup.paras, text.width.min(120));
    popup.top = popup.top.min(lines.len().saturating_sub(text.height));
    if lines.len() > text.height {
        canvas.right(
            &mut title,
            &format!(
                "lines {}-{} of {}",
                popup.top + 1,
                popup.top + text.height,
                lines.len()
            ),
            Tone::Faint,
        );
    }
    canvas.text(title, &popup.title, Tone::Heading);
    canvas.lines(text, &lines[popup.top..]);
}

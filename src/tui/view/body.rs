//! The rows of a page and the detail of the one under the cursor.

use super::{
    GUTTER, WIDE,
    canvas::{Canvas, Region, lines_of},
    detail_width,
};
use crate::{
    sketch::text::{clip, fit, width, wrap},
    tui::{
        app::{App, Draft, EntryLine, Layer},
        command::Command,
        editor::Editor,
        page::{Layout, Page, Para, Row, Tone},
    },
};

/// Lines of a value shown in a form before it is cut.
const VALUE_LINES: usize = 3;

/// Whether the draft is drawn in its row rather than in a panel of its own.
pub fn is_inline(page: &Page, draft: &Draft) -> bool {
    let fits = page.layout == Layout::Form || (page.layout == Layout::List && !draft.field.is_value());
    draft.is_in_its_row() && fits && draft.field.speaker.is_none()
}

pub fn draw(app: &mut App, page: &Page, canvas: &mut Canvas<'_>, mut region: Region, with_detail: bool) {
    let (columns, detail) = (region.width, app.detail());
    let beside = match page.layout {
        Layout::Split(cells) => {
            Some(columns.saturating_sub(cells.min(columns / 2 + 4) + columns.saturating_sub(80) / 4))
        }
        Layout::Reader => None,
        _ => (columns >= WIDE).then(|| detail_width(columns)),
    };
    if let Some(cells) = beside {
        let mut panel = region.take_right(cells);
        canvas.upright(panel.take_left(1));
        let (below, beside): (Vec<Para>, Vec<Para>) = detail.iter().cloned().partition(|para| para.below);
        canvas.paras(panel.inset(), &beside, ": = shows all");
        if !below.is_empty() {
            let mut panel = region.take_bottom(region.height.saturating_sub(page.rows.len()));
            canvas.rule(panel.take_top(1), "");
            canvas.paras(panel.inset(), &below, ": = shows all");
        }
    }
    let footer = lines_of(&page.footer, region.inset().width).len();
    if beside.is_none() && with_detail && page.rows.iter().any(Row::has_detail) {
        // At least a fixed height, so that long lists do not jump as the cursor moves.
        let spare = region
            .height
            .saturating_sub(page.rows.len() + footer + 2)
            .min(lines_of(&detail, region.inset().width).len());
        let least = if page.layout == Layout::Figure { 2 + usize::from(footer < 3) } else { region.height / 4 };
        let mut panel = region
            .take_bottom(1 + if page.layout == Layout::Form { least.max(spare.min(6)) } else { least.max(spare) });
        canvas.rule(panel.take_top(1), "");
        canvas.paras(panel.inset(), &detail, ": = shows all");
    }
    if footer > 0 && with_detail {
        let least = if page.layout == Layout::Figure { 5 } else { 2 };
        let panel = region.take_bottom(footer.min(region.height.saturating_sub(page.rows.len() + 1).max(least)));
        canvas.paras(panel.inset(), &page.footer, ": = shows all");
    }
    if let Some(heading) = &page.heading {
        let mut line = region.take_top(1);
        line.take_left(GUTTER);
        canvas.text(line, heading, Tone::Faint);
    }
    region.take_right(1);
    match entry_line(app).filter(|line| !line.found.is_empty()) {
        Some(line) => found_rows(line, page, canvas, region),
        None => rows(app, page, canvas, region),
    }
}

fn entry_line(app: &App) -> Option<&EntryLine> {
    match app.layers.first()? {
        Layer::Draft(draft) => draft.line(),
        _ => None,
    }
}

/// The rows that the entry line narrows a long list to.
fn found_rows(line: &EntryLine, page: &Page, canvas: &mut Canvas<'_>, mut region: Region) {
    let columns = Columns::of(page, region.width);
    let first = line.highlighted.unwrap_or(0).saturating_sub(region.height.saturating_sub(1));
    for (place, index) in line.found.iter().enumerate().skip(first).take(region.height) {
        let here = line.highlighted == Some(place);
        let mut cells = region.take_top(1);
        canvas.text(cells.take_left(GUTTER), if here { ">" } else { "" }, Tone::Strong);
        columns.draw(canvas, cells, &page.rows[*index], here);
    }
}

struct Columns {
    layout: Layout,
    /// The cells of the label in a form, or of the value in a list.
    fixed: usize,
    all: usize,
}

impl Columns {
    fn of(page: &Page, cells: usize) -> Self {
        let all = cells.saturating_sub(GUTTER);
        // A choice counts while it is empty too, so that the column stands still as the form fills.
        let is_choice = |row: &Row| row.choices.is_some() || row.enter_command() == Some(Command::Choose);
        let paired = page.rows.iter().filter(|row| row.field.is_some() || !row.value.is_empty() || is_choice(row));
        let labels = || paired.clone().map(|row| width(&row.prefix) + width(&row.label) + 2).max().unwrap_or(0);
        let values = || paired.clone().map(|row| width(&row.value)).max().unwrap_or(0);
        let fixed = match page.layout {
            Layout::Form => labels().min(all * 2 / 5),
            Layout::List | Layout::Split(_) => values().min((all / 2).max(all.saturating_sub(labels()))),
            Layout::Figure | Layout::Reader => 0,
        };
        Self { layout: page.layout, fixed, all }
    }

    /// Where a row's text is typed: its offset and width.
    fn typing(&self, row: &Row) -> (usize, usize) {
        let offset = if self.layout == Layout::Form { self.fixed } else { width(&row.prefix) }.min(self.all);
        (offset, (self.all - offset).max(1))
    }

    fn value_lines(&self, row: &Row) -> Vec<String> {
        let cells = self.typing(row).1;
        // No more of a long value is wrapped than can be shown.
        let mut lines = wrap(&row.value[..row.value.floor_char_boundary(cells * 4 * (VALUE_LINES + 1))], cells);
        if lines.len() > VALUE_LINES {
            let rest = lines.split_off(VALUE_LINES - 1).join(" ");
            lines.push(clip(&format!("{rest} …"), cells));
        }
        lines
    }

    fn height(&self, row: &Row) -> usize {
        if self.layout == Layout::Form { self.value_lines(row).len() } else { 1 }
    }

    fn draw(&self, canvas: &mut Canvas<'_>, mut region: Region, row: &Row, selected: bool) {
        let label = format!("{}{}", row.prefix, row.label);
        let style = if selected && self.layout != Layout::Figure { Canvas::selected() } else { canvas.style(row.tone) };
        match self.layout {
            Layout::Form if row.field.is_some() || !row.value.is_empty() => {
                canvas.styled(region.take_left(self.fixed), &clip(&label, self.fixed.saturating_sub(1)), style);
                let lines: Vec<(String, Tone)> =
                    self.value_lines(row).into_iter().map(|line| (line, row.tone)).collect();
                canvas.lines(region, &lines);
            }
            Layout::List | Layout::Split(_) if !row.value.is_empty() => {
                canvas.text(region.take_right(self.fixed), &row.value, row.tone);
                region.take_right(1);
                canvas.styled(region, &label, style);
            }
            Layout::Figure if selected => canvas.text(region, &label, Tone::Strong),
            _ => canvas.styled(region, &label, style),
        }
    }
}

/// Draws the part of the text that holds the cursor.
pub fn editor(canvas: &mut Canvas<'_>, mut region: Region, editor: &Editor, focused: bool) {
    let layout = editor.layout();
    let first = (layout.cursor.0 + 1).saturating_sub(region.height.max(1));
    if focused {
        canvas.put_cursor(region, (layout.cursor.0 - first, layout.cursor.1));
    }
    if editor.text().is_empty() {
        return canvas.text(region, &"_".repeat(region.width.min(20)), Tone::Faint);
    }
    for line in layout.lines.iter().skip(first).take(region.height) {
        let style = if editor.selected { Canvas::selected() } else { canvas.style(Tone::Plain) };
        canvas.styled(region.take_top(1), line.trim_end(), style);
    }
}

fn rows(app: &mut App, page: &Page, canvas: &mut Canvas<'_>, mut region: Region) {
    let (columns, selected, focused) = (Columns::of(page, region.width), app.cursor().index, app.layers.len() == 1);
    let mut top = app.cursor().top.min(selected);
    let previewed: Vec<Row> = entry_line(app).map(EntryLine::previewed).unwrap_or_default();
    let mut typing = match (app.layers.first_mut(), page.rows.get(selected)) {
        (Some(Layer::Draft(draft)), Some(row)) if is_inline(page, draft) => {
            draft.editor.cells = columns.typing(row).1;
            Some(&draft.editor)
        }
        _ => None,
    };
    let typed_lines = typing.map(|editor| editor.layout().lines.len());
    let height =
        |index: usize| typed_lines.filter(|_| index == selected).unwrap_or_else(|| columns.height(&page.rows[index]));
    let first_showing = |last: usize| {
        let mut used = 0;
        let fits = |index: &usize| {
            used += height(*index);
            used <= region.height
        };
        (0..=last).rev().take_while(fits).last().unwrap_or(last)
    };
    if page.layout == Layout::Reader {
        top = selected;
    } else if let Some(last) = page.rows.len().checked_sub(1) {
        // The rows around it that the cursor passes over come into view with it, and so does the next row.
        let passed_over = |index: &usize| !page.rows[*index].is_selectable();
        let (here, above) = (selected.min(last), (0..selected.min(last)).rev().take_while(passed_over).last());
        let below = (here + 1..=last).take_while(passed_over).last().unwrap_or(here);
        top =
            top.min(above.unwrap_or(here)).max(first_showing((below + 1).min(last))).min(first_showing(last)).min(here);
        top = top.max(first_showing(here));
    }
    let (whole, mut next) = (region, top);
    while let Some(row) = page.rows.get(next).filter(|_| region.height > 0) {
        let here = next == selected && row.is_selectable() && page.layout != Layout::Reader;
        let mut line = region.take_top(height(next));
        let pending = previewed.iter().find(|pending| pending.key == row.key);
        let mark = match (pending, here) {
            (Some(_), _) => "?",
            (None, true) => ">",
            (None, false) => "",
        };
        canvas.text(line.take_left(GUTTER), mark, Tone::Strong);
        match typing.take_if(|_| here) {
            Some(text) => {
                let offset = columns.typing(row).0;
                let lead = if page.layout == Layout::Form {
                    fit(&format!("{}{}", row.prefix, row.label), offset.saturating_sub(1))
                } else {
                    row.prefix.clone()
                };
                canvas.text(line.take_left(offset), &lead, Tone::Strong);
                editor(canvas, line, text, focused);
            }
            None => columns.draw(canvas, line, pending.unwrap_or(row), here || pending.is_some()),
        }
        next += 1;
    }
    let edge = Region { x: whole.x + whole.width, width: usize::from(whole.width > 0), ..whole };
    canvas.text(edge, if top > 0 { "↑" } else { "" }, Tone::Faint);
    canvas.text({ edge }.take_bottom(1), if next < page.rows.len() { "↓" } else { "" }, Tone::Faint);
    app.cursor().top = top;
}

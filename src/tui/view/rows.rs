//! The rows of a page, scrolled to the cursor, with the one that is being typed into.

use super::{
    GUTTER,
    canvas::{Canvas, Region},
    grid::Grid,
};
use crate::{
    text_layout::text::fit,
    tui::{
        app::{App, Draft, EntryLine, Layer, Target},
        editor::Editor,
        page::{Layout, Page, Row, Tone},
    },
};

/// Whether the draft is drawn in its row rather than in a panel of its own.
pub fn is_inline(page: &Page, draft: &Draft) -> bool {
    let fits =
        page.layout == Layout::Form || (page.layout == Layout::List && !draft.field.is_value());
    draft.is_in_its_row() && fits && draft.field.speaker.is_none()
}

fn entry_line(app: &App) -> Option<&EntryLine> {
    match app.layers.first()? {
        Layer::Draft(draft) => draft.line(),
        _ => None,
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
        canvas.text(
            region.take_top(1),
            line.trim_end(),
            if editor.selected {
                Tone::Focus
            } else {
                Tone::Plain
            },
        );
    }
}

/// The rows of one page, laid out for a region of a given width.
pub struct Rows<'a> {
    page: &'a Page,
    grid: Grid,
    selected: usize,
    /// The lines of the text that is being typed in the selected row.
    typed_lines: Option<usize>,
}

impl<'a> Rows<'a> {
    /// They wrap as far as lets them all fit in `lines`.
    pub fn new(app: &mut App, page: &'a Page, width: usize, lines: usize) -> Self {
        let grid = Grid::new(page, width.saturating_sub(GUTTER + 1), lines);
        let selected = app.selected_index();
        let typed_lines = match (app.layers.first_mut(), page.rows.get(selected)) {
            (Some(Layer::Draft(draft)), Some(row)) if is_inline(page, draft) => {
                draft.editor.cells = grid.typing(row).1;
                Some(draft.editor.layout().lines.len())
            }
            _ => None,
        };
        Self {
            page,
            grid,
            selected,
            typed_lines,
        }
    }

    fn height_of(&self, index: usize) -> usize {
        let typed = self.typed_lines.filter(|_| index == self.selected);
        typed.unwrap_or_else(|| self.grid.height(&self.page.rows[index]))
    }

    /// The lines that they take, up to `most`.
    pub fn height(&self, most: usize) -> usize {
        if self.page.rows.len() >= most {
            return most;
        }
        (0..self.page.rows.len())
            .map(|index| self.height_of(index))
            .sum::<usize>()
            .min(most)
    }

    /// The first row on screen, as near to what it was as keeps the cursor in view.
    fn top(&self, before: usize, lines: usize) -> usize {
        let rows = &self.page.rows;
        let Some(last) = rows
            .len()
            .checked_sub(1)
            .filter(|_| self.page.layout != Layout::Reader)
        else {
            return self.selected;
        };
        let first_showing = |last: usize| {
            let mut used = 0;
            let fits = |index: &usize| {
                used += self.height_of(*index);
                used <= lines
            };
            (0..=last).rev().take_while(fits).last().unwrap_or(last)
        };
        // The rows around it that the cursor passes over come into view with it, and so does the next row.
        let passed_over = |index: &usize| !rows[*index].is_selectable();
        let here = self.selected.min(last);
        let above = (0..here)
            .rev()
            .take_while(passed_over)
            .last()
            .unwrap_or(here);
        let below = (here + 1..=last)
            .take_while(passed_over)
            .last()
            .unwrap_or(here);
        let top = before.min(above).max(first_showing((below + 1).min(last)));
        if top == 0 {
            0
        } else {
            top.min(first_showing(last))
                .min(here)
                .max(first_showing(here))
        }
    }

    pub fn draw(&self, app: &mut App, canvas: &mut Canvas<'_>, mut region: Region) {
        let mut edge = region.take_right(1);
        if let Some(line) = entry_line(app).filter(|line| !line.found.is_empty()) {
            return self.draw_found(line, canvas, region);
        }
        let top = self.top(app.cursor().top, region.height);
        app.cursor_mut().top = top;
        let previewed: Vec<Row> = entry_line(app)
            .map(EntryLine::previewed)
            .unwrap_or_default();
        let mut next = top;
        while let Some(row) = self.page.rows.get(next).filter(|_| region.height > 0) {
            let mut lines = region.take_top(self.height_of(next));
            let has_cursor = row.is_selectable() && self.page.layout != Layout::Reader;
            if has_cursor {
                canvas.target(lines, Target::Row(next));
            }
            let is_here = has_cursor && next == self.selected;
            let pending = previewed.iter().find(|pending| pending.key == row.key);
            let mark = match (pending, is_here) {
                (Some(_), _) => "?",
                (None, true) => ">",
                (None, false) => "",
            };
            canvas.text(lines.take_left(GUTTER), mark, Tone::Heading);
            match app
                .layers
                .first()
                .filter(|_| is_here && self.typed_lines.is_some())
            {
                Some(Layer::Draft(draft)) => {
                    self.draw_typing(canvas, lines, row, draft, app.layers.len() == 1)
                }
                _ => self.grid.draw(
                    canvas,
                    lines,
                    pending.unwrap_or(row),
                    is_here || pending.is_some(),
                ),
            }
            next += 1;
        }
        canvas.text(edge, if top > 0 { "↑" } else { "" }, Tone::Faint);
        canvas.text(
            edge.take_bottom(1),
            if next < self.page.rows.len() {
                "↓"
            } else {
                ""
            },
            Tone::Faint,
        );
    }

    fn draw_typing(
        &self,
        canvas: &mut Canvas<'_>,
        mut lines: Region,
        row: &Row,
        draft: &Draft,
        focused: bool,
    ) {
        let offset = self.grid.typing(row).0;
        let lead = match self.page.layout {
            Layout::Form => fit(
                &format!("{}{}", row.prefix, row.label),
                offset.saturating_sub(1),
            ),
            _ => row.prefix.clone(),
        };
        canvas.text(lines.take_left(offset), &lead, Tone::Heading);
        editor(canvas, lines, &draft.editor, focused);
    }

    /// The rows that the entry line narrows a long list to.
    fn draw_found(&self, line: &EntryLine, canvas: &mut Canvas<'_>, mut region: Region) {
        let first = line
            .highlighted
            .unwrap_or(0)
            .saturating_sub(region.height.saturating_sub(1));
        for (place, index) in line
            .found
            .iter()
            .enumerate()
            .skip(first)
            .take(region.height)
        {
            let is_here = line.highlighted == Some(place);
            let mut cells = region.take_top(1);
            canvas.text(
                cells.take_left(GUTTER),
                if is_here { ">" } else { "" },
                Tone::Heading,
            );
            self.grid
                .draw(canvas, cells, &self.page.rows[*index], is_here);
        }
    }
}

//! Writing clipped, styled text into the frame.

use ratatui::{buffer::Buffer, layout::Rect, style::Style};

use super::theme;
use crate::{
    model::clean,
    text_layout::text::{ascii_glyph, clip, width},
    tui::{
        app::Target,
        look::Look,
        page::{Para, Tone, Toned},
    },
};

/// A rectangle of cells.
#[derive(Clone, Copy, Debug, Default)]
pub struct Region {
    pub x: usize,
    pub y: usize,
    pub width: usize,
    pub height: usize,
}

impl Region {
    pub fn take_top(&mut self, lines: usize) -> Self {
        let taken = Self {
            height: lines.min(self.height),
            ..*self
        };
        (self.y, self.height) = (self.y + taken.height, self.height - taken.height);
        taken
    }

    pub fn take_bottom(&mut self, lines: usize) -> Self {
        let height = lines.min(self.height);
        self.height -= height;
        Self {
            y: self.y + self.height,
            height,
            ..*self
        }
    }

    pub fn take_left(&mut self, cells: usize) -> Self {
        let taken = Self {
            width: cells.min(self.width),
            ..*self
        };
        (self.x, self.width) = (self.x + taken.width, self.width - taken.width);
        taken
    }

    pub fn take_right(&mut self, cells: usize) -> Self {
        let width = cells.min(self.width);
        self.width -= width;
        Self {
            x: self.x + self.width,
            width,
            ..*self
        }
    }

    fn area(self) -> Rect {
        Rect::new(
            self.x as u16,
            self.y as u16,
            self.width as u16,
            self.height as u16,
        )
    }

    /// Without a cell on either side.
    pub fn inset(mut self) -> Self {
        self.take_left(1);
        self.take_right(1);
        self
    }
}

/// Paragraphs as lines. A wrapped one hangs under the text after its key or mark.
pub fn lines_of(paras: &[Para], cells: usize) -> Vec<Toned> {
    first_lines_of(paras, cells, usize::MAX)
}

/// Stops soon after `enough`, so that a long panel costs no more than what is seen of it.
pub fn first_lines_of(paras: &[Para], cells: usize, enough: usize) -> Vec<Toned> {
    let mut lines: Vec<Toned> = Vec::new();
    for para in paras {
        if lines.len() > enough {
            break;
        }
        let whole = Toned {
            text: para.text.clone(),
            tone: para.tone,
            accents: para.accents.clone(),
        };
        if para.one_line {
            lines.push(whole.clipped(cells));
            continue;
        }
        let after_key = para
            .text
            .get(..19)
            .and_then(|start| start.rfind("  "))
            .map(|at| at + 2);
        let hang = after_key.or(["! ", "- ", "+ "]
            .iter()
            .any(|mark| para.text.starts_with(mark))
            .then_some(2));
        let hang = hang.filter(|hang| *hang < cells / 2).unwrap_or(0);
        let lead = whole.part(0..hang);
        let indent = Toned::new(para.tone, " ".repeat(width(&lead.text)));
        let wrapped = whole
            .part(hang..whole.text.len())
            .wrapped(cells.saturating_sub(indent.text.len()), usize::MAX);
        let leads = std::iter::once(lead).chain(std::iter::repeat(indent));
        lines.extend(
            leads
                .zip(wrapped)
                .map(|(lead, line)| lead.followed_by(line)),
        );
    }
    lines
}

/// The frame that is being drawn.
pub struct Canvas<'a> {
    buffer: &'a mut Buffer,
    look: Look,
    pub cursor: Option<(u16, u16)>,
    /// What a click would hit.
    pub targets: Vec<(Rect, Target)>,
}

impl<'a> Canvas<'a> {
    pub fn new(buffer: &'a mut Buffer, look: Look) -> Self {
        Self {
            buffer,
            look,
            cursor: None,
            targets: Vec::new(),
        }
    }

    pub fn target(&mut self, region: Region, target: Target) {
        self.targets.push((region.area(), target));
    }

    /// Writes on the first line of the region.
    pub fn text(&mut self, region: Region, text: &str, tone: Tone) {
        if region.height == 0 || region.width == 0 {
            return;
        }
        // Text is clean when it is stored; file names and system messages are not.
        let mut line = clip(&clean(text), region.width);
        if self.look.ascii {
            line = line
                .chars()
                .map(|glyph| ascii_glyph(glyph).unwrap_or(glyph))
                .collect();
        }
        self.buffer.set_stringn(
            region.x as u16,
            region.y as u16,
            line,
            region.width,
            self.style(tone),
        );
    }

    /// Replaces whatever style lies beneath.
    fn style(&self, tone: Tone) -> Style {
        Style::reset().patch(theme::style(tone, self.look))
    }

    pub fn tint(&mut self, region: Region, tone: Tone) {
        self.buffer.set_style(region.area(), self.style(tone));
    }

    pub fn toned(&mut self, region: Region, line: &Toned) {
        self.text(region, &line.text, line.tone);
        for accent in &line.accents {
            let mut rest = { region }.take_top(1);
            rest.take_left(line.text.get(..accent.range.start).map_or(0, width));
            self.tint(
                rest.take_left(line.text.get(accent.range.clone()).map_or(0, width)),
                accent.tone,
            );
        }
    }

    pub fn centred(&mut self, mut region: Region, line: &Toned) {
        region.take_left(region.width.saturating_sub(width(&line.text)) / 2);
        self.toned(region, line);
    }

    /// Writes at the right edge, and leaves the region what is free to the left of it.
    pub fn right(&mut self, region: &mut Region, text: &str, tone: Tone) {
        if !text.is_empty() {
            let place = region.take_right(width(text));
            self.text(place, text, tone);
            region.take_right(2);
        }
    }

    pub fn lines(&mut self, mut region: Region, lines: &[Toned]) {
        for line in lines.iter().take(region.height) {
            self.toned(region.take_top(1), line);
        }
    }

    /// As many lines as fit; the last says so if there are more, with `more` for the way to them.
    pub fn cut_lines(&mut self, mut region: Region, lines: &[Toned], more: &str) {
        if lines.len() > region.height && region.height > 1 {
            let last = region.take_bottom(1);
            self.text(
                last,
                &format!("… {} more lines{more}", lines.len() - region.height),
                Tone::Faint,
            );
        }
        self.lines(region, lines);
    }

    /// A horizontal rule, with a title if one is given.
    pub fn rule(&mut self, mut region: Region, title: &str) {
        self.text(region, &"─".repeat(region.width), Tone::Faint);
        if !title.is_empty() {
            region.take_left(1);
            self.text(region, &format!(" {title} "), Tone::Heading);
        }
    }

    /// An upright rule that hangs from the horizontal one above it.
    pub fn upright(&mut self, mut region: Region) {
        let above = Region {
            y: region.y.saturating_sub(1),
            ..region
        };
        if self
            .buffer
            .cell((above.x as u16, above.y as u16))
            .is_some_and(|cell| cell.symbol() == "─")
        {
            self.text(above, "┬", Tone::Faint);
        }
        while region.height > 0 {
            self.text(region.take_top(1), "│", Tone::Faint);
        }
    }

    pub fn put_cursor(&mut self, region: Region, (line, column): (usize, usize)) {
        let edge = usize::from(self.buffer.area.width).saturating_sub(1);
        if line < region.height && region.width > 0 {
            self.cursor = Some((
                (region.x + column).min(edge) as u16,
                (region.y + line) as u16,
            ));
        }
    }
}

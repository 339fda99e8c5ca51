//! Writing clipped, styled text into the frame.

use ratatui::{
    buffer::Buffer,
    style::{Color, Modifier, Style},
};

use crate::{
    model::clean,
    sketch::text::{ascii_glyph, clip, width, wrap},
    tui::{
        look::Look,
        page::{Para, Tone},
    },
};

#[derive(Clone, Copy, Debug, Default)]
pub struct Region {
    pub x: usize,
    pub y: usize,
    pub width: usize,
    pub height: usize,
}

impl Region {
    pub fn take_top(&mut self, lines: usize) -> Self {
        let taken = Self { height: lines.min(self.height), ..*self };
        (self.y, self.height) = (self.y + taken.height, self.height - taken.height);
        taken
    }

    pub fn take_bottom(&mut self, lines: usize) -> Self {
        let height = lines.min(self.height);
        self.height -= height;
        Self { y: self.y + self.height, height, ..*self }
    }

    pub fn take_left(&mut self, cells: usize) -> Self {
        let taken = Self { width: cells.min(self.width), ..*self };
        (self.x, self.width) = (self.x + taken.width, self.width - taken.width);
        taken
    }

    pub fn take_right(&mut self, cells: usize) -> Self {
        let width = cells.min(self.width);
        self.width -= width;
        Self { x: self.x + self.width, width, ..*self }
    }

    /// Without a cell on either side.
    pub fn inset(mut self) -> Self {
        self.take_left(1);
        self.take_right(1);
        self
    }
}

/// Paragraphs as lines. A wrapped one hangs under the text after its key or mark.
pub fn lines_of(paras: &[Para], cells: usize) -> Vec<(String, Tone)> {
    let lines = |para: &Para| -> Vec<String> {
        if para.one_line {
            return vec![clip(&para.text, cells)];
        }
        let after_key = para.text.get(..19).and_then(|start| start.rfind("  ")).map(|at| at + 2);
        let hang = after_key.or(["! ", "- ", "+ "].iter().any(|mark| para.text.starts_with(mark)).then_some(2));
        let (lead, text) = para.text.split_at(hang.filter(|hang| *hang < cells / 2).unwrap_or(0));
        let leads = std::iter::once(lead.to_owned()).chain(std::iter::repeat(" ".repeat(width(lead))));
        leads.zip(wrap(text, cells.saturating_sub(width(lead)).max(1))).map(|(lead, line)| lead + &line).collect()
    };
    paras.iter().flat_map(|para| lines(para).into_iter().map(|line| (line, para.tone))).collect()
}

pub struct Canvas<'a> {
    buffer: &'a mut Buffer,
    look: Look,
    pub cursor: Option<(u16, u16)>,
}

impl<'a> Canvas<'a> {
    pub fn new(buffer: &'a mut Buffer, look: Look) -> Self {
        Self { buffer, look, cursor: None }
    }

    /// Only the terminal's own red is ever used, since it shows on both light and dark backgrounds.
    pub fn style(&self, tone: Tone) -> Style {
        match tone {
            Tone::Plain => Style::new(),
            Tone::Faint => Style::new().add_modifier(Modifier::DIM),
            Tone::Warning if self.look.colour => Style::new().fg(Color::Red),
            Tone::Strong | Tone::Warning => Style::new().add_modifier(Modifier::BOLD),
        }
    }

    pub fn selected() -> Style {
        Style::new().add_modifier(Modifier::REVERSED)
    }

    /// Writes on the first line of the region.
    pub fn styled(&mut self, region: Region, text: &str, style: Style) {
        if region.height == 0 || region.width == 0 {
            return;
        }
        // Text is clean when it is stored; file names and system messages are not.
        let mut line = clip(&clean(text), region.width);
        if self.look.ascii {
            line = line.chars().map(|glyph| ascii_glyph(glyph).unwrap_or(glyph)).collect();
        }
        self.buffer.set_stringn(region.x as u16, region.y as u16, line, region.width, style);
    }

    pub fn text(&mut self, region: Region, text: &str, tone: Tone) {
        self.styled(region, text, self.style(tone));
    }

    /// Writes at the right edge, and leaves the region what is free to the left of it.
    pub fn right(&mut self, region: &mut Region, text: &str, tone: Tone) {
        if !text.is_empty() {
            let place = region.take_right(width(text));
            self.text(place, text, tone);
            region.take_right(2);
        }
    }

    pub fn lines(&mut self, mut region: Region, lines: &[(String, Tone)]) {
        for (line, tone) in lines.iter().take(region.height) {
            self.text(region.take_top(1), line, *tone);
        }
    }

    /// As many lines as fit; the last says so if there are more.
    pub fn paras(&mut self, mut region: Region, paras: &[Para], more: &str) {
        let lines = lines_of(paras, region.width);
        if lines.len() > region.height && region.height > 1 {
            let last = region.take_bottom(1);
            self.text(last, &format!("… {} more lines{more}", lines.len() - region.height), Tone::Faint);
        }
        self.lines(region, &lines);
    }

    /// A horizontal rule, with a title if one is given.
    pub fn rule(&mut self, mut region: Region, title: &str) {
        self.text(region, &"─".repeat(region.width), Tone::Faint);
        if !title.is_empty() {
            region.take_left(1);
            self.styled(region, &format!(" {title} "), self.style(Tone::Strong).remove_modifier(Modifier::DIM));
        }
    }

    pub fn upright(&mut self, mut region: Region) {
        while region.height > 0 {
            self.text(region.take_top(1), "│", Tone::Faint);
        }
    }

    pub fn put_cursor(&mut self, region: Region, (line, column): (usize, usize)) {
        let edge = usize::from(self.buffer.area.width).saturating_sub(1);
        if line < region.height && region.width > 0 {
            self.cursor = Some(((region.x + column).min(edge) as u16, (region.y + line) as u16));
        }
    }
}
